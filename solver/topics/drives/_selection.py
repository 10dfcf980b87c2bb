"""What the selection of a flat belt and of V-belts from a catalogue share: the duty, the pulleys and the layout."""

from dataclasses import replace

from solver.engine import Multiples, Quantity, Relation, Series, Table, Worksheet
from solver.topics._common import POWER
from solver.topics.drives import _belts, _layout

PULLEYS = Series(
    Table(__file__, "pulley_diameters.csv"), "d", "standard pulley", beyond=Multiples(100, "mm", "multiple of 100 mm")
)
STANDARD_PULLEYS = [float(row["d"]) for row in PULLEYS.table.rows]


def _for_selection(quantity: Quantity) -> Quantity:
    """Pulleys come in standard sizes, and the speeds give way to them."""
    if quantity in (_layout.DRIVER, _layout.DRIVEN):
        return replace(quantity, sizes=PULLEYS, rounding="nearest")
    return replace(quantity, limit="target") if quantity.name in ("driven_speed", "ratio", "velocity") else quantity


QUANTITIES = [
    POWER,
    *_belts.DUTY,
    *map(_for_selection, _layout.QUANTITIES),
    Quantity("capacity", "P_c", "kW", "Power that the drive can carry"),
]

RULES = [_layout.AT_THE_RIM, *_layout.RULES, *_layout.speed_ratio({}), Relation("P_d = C_s*P")]


def fixes_a_pulley(sheet: Worksheet) -> bool:
    names = ("driver_diameter", "driven_diameter", "velocity")
    return any(sheet.states(name) or sheet.can_find(name, assuming=False) for name in names)


def size_pulleys(sheet: Worksheet) -> None:
    """A pulley that the speeds fix is left as it comes, unless the question chooses it or asks for a standard one."""
    for name in ("driver_diameter", "driven_diameter"):
        if not sheet.has(name) and (sheet.states(name) or sheet.can_find(name)):
            sheet.report(name)
    if sheet.states("driven_speed") and not sheet.has("driven_speed"):
        sheet.report("driven_speed")
