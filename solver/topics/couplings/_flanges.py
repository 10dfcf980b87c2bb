"""The two keyed halves of a flange coupling, rigid or flexible."""

from solver.engine import Quantity, Worksheet
from solver.topics._criteria import stress
from solver.topics.couplings import _coupling, _design

HUB, _HUB_QUANTITIES = _coupling.body("hub")
FLANGE = stress(
    "flange_shear_stress", "tau_f", "Flange shear stress", "flange", "cast_iron_shear_stress", usual=(4, 100)
)

QUANTITIES = [
    *_coupling.QUANTITIES,
    *_HUB_QUANTITIES,
    Quantity("flange_thickness", "t_f", "mm", "Flange thickness"),
    Quantity("outer_diameter", "D_o", "mm", "Outer diameter", aliases=("flange_diameter",)),
    *FLANGE.quantities,
]

RULES = [
    *_coupling.RULES,
    *_coupling.body_rules(HUB, keys=1, length=1.5),
    _coupling.from_cast_iron(FLANGE),
    *FLANGE.rules("2*M_t/(pi*D^2*t_f)", why="Where it meets the hub.", at_limit=_coupling.AT_LIMIT),
]


def design_halves(sheet: Worksheet) -> None:
    _design.design_shaft(sheet)
    _design.design_body(sheet, HUB, like=FLANGE)
    _design.design_key(sheet, "hub", keys=1)
    sheet.section("Flange")
    _design.borrow(sheet, FLANGE, HUB, _design.ONE_CASTING)
    _design.verify(sheet, "flange_thickness", FLANGE)
