"""Fibre ropes that carry power between grooved pulleys."""

from dataclasses import replace

from solver.engine import WHOLE_MILLIMETRES, WHOLE_NUMBERS, Assume, Quantity, Relation, Topic, Worksheet
from solver.topics.drives import _belts, _grooves, _layout


def _of_a_rope(quantity: Quantity) -> Quantity:
    def reworded(text: str) -> str:
        return text.replace("belt", "rope").replace("Belt", "Rope")

    return replace(quantity, title=reworded(quantity.title), aliases=tuple(map(reworded, quantity.aliases)))


QUANTITIES = [
    *map(_of_a_rope, (*_belts.QUANTITIES, _layout.CENTRE_DISTANCE, _layout.LENGTH, _belts.STRESS)),
    *_grooves.QUANTITIES,
    Quantity("rope_diameter", "d_r", "mm", "Rope diameter", usual=(10, 70), sizes=WHOLE_MILLIMETRES),
    Quantity("girth", "G", "mm", "Girth of a rope", aliases=("circumference",), usual=(30, 220)),
    Quantity("mass_coefficient", "k_m", "kg/m^3", "Mass per metre over girth squared", usual=(40, 100)),
    Quantity("tension_coefficient", "k_T", "MPa", "Greatest tension over girth squared", usual=(0.08, 0.3)),
    Quantity("ropes", "z", "", "Number of ropes", aliases=("number_of_ropes",), usual=(1, 40), sizes=WHOLE_NUMBERS),
    Quantity("power_per_rope", "P_1", "kW", "Power per rope", usual=(1, 100)),
]

OPTIONS = [*_belts.OPTIONS, _grooves.PULLEYS]

RULES = [
    *(replace(rule, why=rule.why.replace("belt", "rope")) for rule in _grooves.GRIP),
    Relation("A = pi*d_r^2/4", weight=0.5),
    Relation("G = pi*d_r", weight=0.5),
    Relation("m = k_m*G^2", weight=0.5),
    Relation("T = k_T*G^2", weight=0.5),
    Relation("T_1 = (k_T - k_m*v^2)*G^2", weight=1.5),
    *_grooves.POWER,
    _belts.HALF_A_TURN,
    *_layout.RULES,
    *_belts.RULES,
    Assume("beta = 45°", why="The usual groove for a rope.", allowed=(40, 60)),
    replace(
        _belts.NO_CENTRIFUGAL_TENSION,
        why="The mass of the rope is not given, so it is neglected.",
        unless=(*_belts.NO_CENTRIFUGAL_TENSION.unless, "k_m"),
    ),
    *_grooves.SHARING,
    Assume("z = 1", why="No number is given, so there is one rope.", weight=0),
]


def design(sheet: Worksheet) -> None:
    """The number of ropes."""
    sheet.section("One rope")
    sheet.find(_grooves.demand(sheet))
    sheet.find_if_possible("velocity", "lap")
    sheet.report("power_per_rope")
    _grooves.choose_number(sheet, "ropes")


TOPIC = Topic(
    "rope-drive",
    "Fibre rope drive",
    QUANTITIES,
    RULES,
    OPTIONS,
    procedures={"design": design, "shaft_loads": _grooves.shaft_loads},
    about="Cotton or manila ropes in grooved pulleys, at the point of slip. Tensions and masses are for one rope; the "
    "power, the torques and the load on the shaft are for all of them. A rule such as 'a rope of girth $G$ metres has "
    "a mass of $53*G^2$ kg/m' is given as its coefficient. `wire-rope` covers hoisting. Outside `design`, the number "
    "of ropes is rounded up in a step of its own, which the other results do not use.",
)
