"""Rivets under an eccentric load in the plane of the joint."""

from solver.engine import Assume, Quantity, Relation, Topic, Worksheet
from solver.topics._material import LEAST_SAFETY
from solver.topics._shear_theory import SHEAR_THEORY, in_shear
from solver.topics.fastener_groups import _groups
from solver.topics.rivets import _rivets

EXAMPLE = ("3 rows of 2",)

QUANTITIES = [
    _rivets.HOLE,
    _rivets.RIVET,
    Quantity("area", "A", "mm^2", "Area of a rivet", aliases=("rivet_area",)),
    Quantity("shear_planes", "m", "", "Shear planes of a rivet", usual=(1, 2)),
    Quantity(
        "shear_stress",
        "tau",
        "MPa",
        "Shear stress",
        aliases=("allowable_shear_stress", "max_shear_stress"),
        usual=(20, 400),
        limit="max",
    ),
    Quantity("shear_strength", "tau_y", "MPa", "Strength in shear"),
    Quantity("yield_strength", "sigma_y", "MPa", "Strength in tension"),
    LEAST_SAFETY,
    _rivets.THICKNESS,
    Quantity("bearing_stress", "sigma_b", "MPa", "Bearing on the rivet"),
    _rivets.stress("crushing_stress", "sigma_c", "Allowable crushing", "allowable_crushing_stress"),
]

OPTIONS = [_groups.DIRECTION, SHEAR_THEORY, _rivets.SIZING]

RULES = [
    Relation("tau = R/(m*A)", weight=1.5),
    Relation("A = pi*d^2/4"),
    Relation("n_s = tau_y/tau"),
    Relation("sigma_b = R/(d*t)"),
    Assume("m = 1", why="The rivets are in single shear.", weight=0),
    *in_shear("tau_y", "sigma_y"),
    *_rivets.HOLE_RULES,
    Assume("sigma_b = sigma_c", why="The plate is stressed to its limit in crushing.", unless=("t",), weight=0),
]


def design(sheet: Worksheet) -> None:
    """The size of the rivets."""
    _groups.forces(sheet)
    sheet.section("Size of the rivets")
    _rivets.adopt_hole(sheet)
    limit = "factor_of_safety" if sheet.states("factor_of_safety") else "shear_stress"
    sheet.check_limit(limit, "The rivets are strong enough in shear.", "The rivets would shear.")
    if sheet.has("crushing_stress") and sheet.has("plate_thickness"):
        sheet.check("sigma_b <= sigma_c", "The rivets do not crush.", "The rivets would crush: use larger ones.")


def for_layout(layout: tuple[str, ...]) -> Topic:
    quantities, rules = _groups.quantities_and_rules(layout)
    return Topic(
        "rivet-group",
        "Eccentrically loaded rivets",
        [*quantities, *QUANTITIES],
        [*rules, *RULES],
        OPTIONS,
        procedures={"design": design, "forces": _groups.forces},
        about=f"Equal rivets, which fill their holes, under a load in the plane of the joint. {_groups.ABOUT}",
        layout=layout,
        for_layout=for_layout,
    )


TOPIC = for_layout(EXAMPLE)
