"""A pattern of fillet welds under an eccentric load, which twists it or bends it."""

from solver.engine import Assume, Option, Quantity, Relation, Topic, Worksheet
from solver.topics._shear_theory import SHEAR_THEORY
from solver.topics.welds import _inclined_load, _pattern_rules, _welds
from solver.topics.welds._inclined_load import DOWNWARDS
from solver.topics.welds._pattern_rules import TORSION
from solver.topics.welds._patterns import PATTERNS


def _per_length(name: str, symbol: str, title: str, *aliases: str) -> Quantity:
    return Quantity(name, symbol, "N/mm", title, aliases=aliases, at_least=0)


def _stress(name: str, symbol: str, title: str, *aliases: str) -> Quantity:
    return Quantity(name, symbol, "MPa", title, aliases=aliases, at_least=0)


QUANTITIES = [
    Quantity("load", "P", "N", "Load", aliases=("force",), at_least=0, usual=(200, 1e6)),
    Quantity("eccentricity", "e", "mm", "Eccentricity", aliases=("arm",), usual=(10, 2000)),
    Quantity("overhang", "a", "mm", "Load beyond the welds", above=None, usual=(10, 2000)),
    Quantity("moment", "M", "N*mm", "Moment", aliases=("torque", "bending_moment", "twisting_moment"), at_least=0),
    Quantity("width", "b", "mm", "Width of the pattern", aliases=("horizontal_length",), usual=(10, 600)),
    Quantity("depth", "d", "mm", "Depth of the pattern", aliases=("vertical_length", "diameter"), usual=(10, 600)),
    *_welds.FILLET_QUANTITIES,
    _welds.TOTAL_LENGTH,
    Quantity("centroid_x", "x_G", "mm", "Centroid from the upright weld"),
    Quantity("centroid_y", "y_G", "mm", "Centroid from the level weld"),
    Quantity("unit_polar_moment", "J_u", "mm^3", "Polar moment of the line"),
    Quantity("unit_second_moment", "I_u", "mm^3", "Second moment of the line"),
    Quantity("unit_section_modulus", "Z_u", "mm^2", "Section modulus of the line"),
    _welds.THROAT_AREA,
    _welds.POLAR_MOMENT,
    Quantity("second_moment", "I", "mm^4", "Second moment of the throat", aliases=("moment_of_inertia",)),
    Quantity("section_modulus", "Z", "mm^3", "Section modulus of the throat"),
    Quantity("radius", "r", "mm", "Radius to A"),
    Quantity("angle", "theta", "deg", "Angle between forces at A", at_least=0, at_most=90),
    Quantity("far_radius", "r_B", "mm", "Radius to B"),
    Quantity("far_angle", "theta_B", "deg", "Angle between forces at B", above=90, below=180),
    _per_length("primary_force", "f_1", "Direct force per length"),
    _per_length("secondary_force", "f_2", "Twisting force at A"),
    _per_length("far_secondary_force", "f_2B", "Twisting force at B"),
    _per_length("bending_force", "f_b", "Bending force per length"),
    _per_length("near_force", "f_A", "Resultant at A"),
    _per_length("far_force", "f_B", "Resultant at B"),
    _per_length("load_per_length", "f", "Greatest force per length", "resultant_force"),
    _stress("direct_stress", "tau_1", "Direct shear stress", "primary_stress", "primary_shear_stress"),
    _stress("torsional_stress", "tau_2", "Torsional stress at A", "secondary_stress", "secondary_shear_stress"),
    _stress("bending_stress", "sigma_b", "Bending stress"),
    _welds.NORMAL_STRESS,
    *_inclined_load.QUANTITIES,
]

OPTIONS = [
    Option("pattern", "Welds", {name: pattern.words for name, pattern in PATTERNS.items()}),
    Option(
        "loading",
        "Direction of the load",
        {"torsion": "in the plane of the welds", "bending": "out of the plane of the welds"},
        default="torsion",
        reason="It twists the pattern about its centroid.",
        implied_by={
            "bending": ("bending_stress", "normal_stress", "section_modulus", "second_moment", "bending_force")
        },
    ),
    _welds.COMBINATION,
    Option("sets", "Sets of welds", {"one": "1", "two": "2"}, default="one", reason="No second plate is mentioned."),
    _inclined_load.DIRECTION,
    SHEAR_THEORY,
]

BENDING = {"loading": "bending"}

RULES = [
    Relation("M = P*e", when=DOWNWARDS | {"sets": "one"}),
    Relation("M = P*e/2", why="On each of the two.", when=DOWNWARDS | {"sets": "two"}),
    Relation("e = a", weight=0, when=BENDING),
    Relation("f_1 = P/L", when={"sets": "one"}),
    Relation("f_1 = P/(2*L)", when={"sets": "two"}),
    Relation("f_2 = M*r/J_u", weight=1.5, when=TORSION),
    Relation("f_b = M/Z_u", weight=1.5, when=BENDING),
    Relation("f = sqrt((f_b/2)^2 + f_1^2)", weight=2, when=BENDING | DOWNWARDS | {"combination": "max-shear"}),
    Relation("f = sqrt(f_b^2 + f_1^2)", weight=2, when=BENDING | DOWNWARDS | {"combination": "vector"}),
    Relation("tau = f/t", weight=1.5),
    Relation("tau_1 = f_1/t"),
    Relation("tau_2 = f_2/t"),
    Relation("sigma_b = f_b/t"),
    Relation("sigma_max = (f_b/2 + sqrt((f_b/2)^2 + f_1^2))/t", weight=2, when=DOWNWARDS),
    Relation("A = t*L"),
    Relation("J = t*J_u"),
    Relation("I = t*I_u"),
    Relation("Z = t*Z_u"),
    *_pattern_rules.RULES,
    *_inclined_load.RULES,
    *_welds.FILLET_RULES,
    Assume("P = 0[N]", why="The moment is a pure couple.", unless=("e", "a")),
]


def design(sheet: Worksheet) -> None:
    """The size of the welds."""
    is_twisted = sheet.option("loading") == "torsion"
    sheet.section("The welds as a line")
    sheet.find("total_length", "unit_polar_moment" if is_twisted else "unit_section_modulus")
    sheet.section("Forces on unit length")
    sheet.find("primary_force", "load_per_length")
    _welds.size_leg(sheet, "normal_stress")


TOPIC = Topic(
    "eccentric-weld",
    "Eccentrically loaded welds",
    QUANTITIES,
    RULES,
    OPTIONS,
    procedures={"design": design},
    about="Fillets of one size, each taken as a line, under a downward load. Turn the figure until it matches a "
    "`pattern`, which is `width` across and `depth` down; a circle takes `diameter`. In torsion the load is on the "
    "right, at `eccentricity` from the centroid or `overhang` beyond the nearest point of the welds, which is A. In "
    "bending it stands `eccentricity` out from the wall. A T welded along its flange and down its web bends as `u`, "
    "and an angle is taken to bend about its horizontal axis. A `moment` alone is a pure couple. "
    "`load_angle` swings the load away from the welds about its point of application, which is `load_height` above the "
    "centroid. Mirror a figure whose load then turns it anticlockwise. "
    "Where two such patterns share the load, give `sets: 2`. Any other pattern can be bent by giving its "
    "`total_length` and `unit_section_modulus`.",
)
