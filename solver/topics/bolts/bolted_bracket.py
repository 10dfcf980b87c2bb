"""A bolted bracket or base that its load tends to tilt about one edge."""

from solver.engine import Assume, Handbook, Option, Quantity, Relation, Require, Rule, Topic, Worksheet
from solver.topics._material import LEAST_SAFETY
from solver.topics._shear_theory import SHEAR_THEORY, in_shear
from solver.topics.bolts import _stresses, _threads
from solver.topics.bolts._threads import on_section

ROWS = {"one-row": 1, "two-rows": 2, "three-rows": 3, "four-rows": 4}
_ALSO_CALLED = {1: ("far_distance", "upper_bolt_distance"), 2: ("near_distance", "lower_bolt_distance")}
_OF_A_CIRCLE = ("flange_diameter", "bolt_circle_diameter", "load_radius")


def _force(name: str, symbol: str, title: str, *aliases: str) -> Quantity:
    return Quantity(name, symbol, "N", title, aliases=aliases, usual=(200, 1e6))


def _length(name: str, symbol: str, title: str, *aliases: str) -> Quantity:
    return Quantity(name, symbol, "mm", title, aliases=aliases, usual=(15, 2500))


QUANTITIES = [
    _force("load", "P", "Load", "force"),
    _length("eccentricity", "e", "Arm about the tilting edge", "arm"),
    Quantity("load_angle", "alpha", "deg", "Angle between load and base", below=90, usual=(15, 75)),
    Quantity("pull_arm", "e_a", "mm", "Arm of the pull along the bolts", above=None),
    Quantity("moment", "M", "N*mm", "Tilting moment"),
    Quantity("bolts", "n", "", "Number of bolts", aliases=("number_of_bolts",), whole=True, usual=(2, 16)),
    *(
        _length(f"distance_{row}", f"l_{row}", f"Row {row} from the edge", *_ALSO_CALLED.get(row, ()))
        for row in ROWS.values()
    ),
    *(
        Quantity(f"bolts_{row}", f"n_{row}", "", f"Bolts in row {row}", whole=True, usual=(1, 4))
        for row in ROWS.values()
    ),
    _length("flange_diameter", "D", "Diameter of the flange", "base_diameter"),
    _length("bolt_circle_diameter", "D_b", "Diameter of the bolt circle", "pitch_circle_diameter"),
    Quantity("load_radius", "L", "mm", "Load from the axis of the base", usual=(200, 8000)),
    Quantity("bolt_angle", "phi", "deg", "Worst bolt from the plane of the load", at_least=0, below=90),
    Quantity("force_per_distance", "w", "N/mm", "Tension per unit distance"),
    _force("direct_tension", "F_d", "Direct tension in a bolt", "direct_load"),
    _force("tilting_tension", "F_t", "Tension from tilting", "secondary_tension"),
    _force("bolt_load", "F", "Greatest tension in a bolt", "max_bolt_tension", "max_tension"),
    _force("bolt_shear", "F_s", "Shear on a bolt", "direct_shear"),
    *_stresses.EQUIVALENT_LOADS,
    _stresses.TENSILE_STRESS,
    _stresses.SHEAR_STRESS,
    _stresses.STRENGTH,
    _stresses.SHEAR_STRENGTH,
    LEAST_SAFETY,
    *_threads.QUANTITIES,
]

OPTIONS = [
    Option(
        "loading",
        "Direction of the load",
        {
            "perpendicular": "perpendicular to the bolts",
            "parallel": "parallel to the bolts",
            "inclined": "inclined to the bolts",
            "tilting": "only tilting the base",
        },
        default="perpendicular",
        reason="As on a wall bracket, so the bolts carry shear as well as tension.",
        implied_by={
            "inclined": ("load_angle",),
            "parallel": ("direct_tension",),
            "perpendicular": ("bolt_shear", "shear_stress", "equivalent_tension", "equivalent_shear"),
            "tilting": _OF_A_CIRCLE,
        },
    ),
    Option(
        "base",
        "Bolts",
        {name: f"in {name.replace('-', ' ')}" for name in ROWS} | {"circle": "on a circle"},
        default="one-row",
        reason="No other row is given.",
        implied_by={"circle": _OF_A_CIRCLE}
        | {name: (f"distance_{row}",) for name, row in reversed(ROWS.items()) if row > 1},
    ),
    Option(
        "position",
        "Plane of the load",
        {"through-a-bolt": "through a bolt", "between-bolts": "midway between two bolts"},
        default="through-a-bolt",
        reason="That is the worst case.",
    ),
    _stresses.THEORY,
    SHEAR_THEORY,
    _threads.ON_THE_CORE,
]

CIRCLE, INCLINED = {"base": "circle"}, {"loading": "inclined"}
PULLED_ONLY = {"loading": ("parallel", "tilting")}
_RIGID = "The base is rigid, so each bolt stretches in proportion to its distance from the edge."


def _in_rows(name: str, count: int) -> list[Rule]:
    rows, when = range(1, count + 1), {"base": name}
    squares, distances = " + ".join(f"n_{row}*l_{row}^2" for row in rows), ", ".join(f"l_{row}" for row in rows)
    return [
        Relation(f"w = M/({squares})", why=_RIGID, weight=2, when=when),
        Relation(f"F_t = w*max({distances})" if count > 1 else "F_t = w*l_1", when=when),
        Relation(f"n = {' + '.join(f'n_{row}' for row in rows)}", weight=0, when=when),
        Assume("n_1 = 2", why="The bolts are in pairs.", unless=("n",), weight=0, when=when),
        *([Assume(f"n_1 = n/{count}", why="The rows are alike.", weight=0, when=when)] if count > 1 else []),
    ]


RULES = [
    Relation("M = P*e", when={"loading": ("perpendicular", "parallel", "tilting")}),
    Relation("M = P*cos(alpha)*e + P*sin(alpha)*e_a", when=INCLINED),
    Relation("F_s = P/n", when={"loading": "perpendicular"}),
    Relation("F_s = P*cos(alpha)/n", when=INCLINED),
    Relation("F_d = P/n", when={"loading": "parallel"}),
    Relation("F_d = P*sin(alpha)/n", when=INCLINED),
    Relation("F = F_d + F_t", when={"loading": ("parallel", "inclined")}),
    Relation("F = F_t", weight=0, when={"loading": "perpendicular"}),
    Relation("F = F_t", why="The bolts are taken to carry no direct load.", weight=0, when={"loading": "tilting"}),
    *(rule for name, count in ROWS.items() for rule in _in_rows(name, count)),
    Relation("e = L - D/2", why="The base tilts about its rim.", when=CIRCLE),
    Relation("F_t = 4*M*(D + D_b*cos(phi))/(n*(2*D^2 + D_b^2))", why=_RIGID, weight=3, when=CIRCLE),
    *on_section(Relation("sigma_t = F/{A}", weight=2, when=PULLED_ONLY)),
    Relation("n_s = sigma_y/sigma_t", when=PULLED_ONLY),
    *_threads.RELATIONS,
    *(Handbook(f"n_{row} = n_1", weight=0) for row in ROWS.values() if row > 1),
    Handbook("phi = 0°", weight=0, when=CIRCLE | {"position": "through-a-bolt"}),
    Handbook("phi = 180°/n", weight=0.5, when=CIRCLE | {"position": "between-bolts"}),
    Assume("e_a = 0[mm]", why="The pull along the bolts passes through the middle of the group.", when=INCLINED),
    *in_shear("tau_y", "sigma_y"),
    *_threads.ASSUMPTIONS,
    *_stresses.combined({"loading": ("perpendicular", "inclined")}),
    Require("floor(n_1 + 0.001) >= n_1 - 0.001", "each row needs a whole number of bolts, so give bolts_1"),
    Require("D > D_b", "the bolts must lie within the flange"),
    Require("n >= 3", "the formula for a circle needs three bolts or more", when=CIRCLE),
]


def design(sheet: Worksheet) -> None:
    """The size of the bolts."""
    sheet.section("Forces on the worst bolt")
    sheet.report("bolt_load")
    is_sheared = sheet.option("loading") in ("perpendicular", "inclined")
    if is_sheared:
        sheet.find("bolt_shear")
    _stresses.size_bolt(sheet, "combined" if is_sheared else "tension")


TOPIC = Topic(
    "bolted-bracket",
    "Bolted bracket",
    QUANTITIES,
    RULES,
    OPTIONS,
    procedures={"design": design},
    about="Equal bolts, with no preload, in a rigid bracket that tends to tilt about one edge. `distance_1` to "
    "`distance_4` place the rows from that edge; a round base takes `flange_diameter` and `bolt_circle_diameter`. "
    "A load perpendicular to the bolts adds shear, and one parallel to them adds direct tension. Use `tilting` where "
    "dowels take the shear or the load presses the base down, as on a pillar crane; it is the default for a round "
    "base. An inclined load has the arm `eccentricity` for its part along the base, and `pull_arm` for its part along "
    "the bolts. For a load in the plane of the joint, see `bolt-group`.",
)
