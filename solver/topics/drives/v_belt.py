"""V-belts, and fibre ropes that run in grooves."""

from dataclasses import replace

from solver.engine import (
    WHOLE_NUMBERS,
    Assume,
    Handbook,
    Lookup,
    Multiples,
    Option,
    Quantity,
    Relation,
    Topic,
    Worksheet,
)
from solver.topics.drives import _belts, _grooves, _layout
from solver.topics.drives._v_belts import BY_SECTION, LAP_FACTOR, SECTIONS, choose_section

QUANTITIES = [
    *_belts.QUANTITIES,
    replace(_layout.CENTRE_DISTANCE, limit="target"),
    replace(_layout.LENGTH, sizes=Multiples(10, "mm", "multiple of 10 mm"), rounding="nearest"),
    _belts.STRESS,
    *_grooves.QUANTITIES,
    Quantity("top_width", "w", "mm", "Top width", aliases=("width",), usual=(8, 40)),
    Quantity("bottom_width", "w_b", "mm", "Bottom width", usual=(4, 25)),
    Quantity("thickness", "t", "mm", "Belt thickness", aliases=("depth",), usual=(5, 25)),
    Quantity("rope_diameter", "d_r", "mm", "Rope diameter", usual=(10, 60)),
    Quantity(
        "belts",
        "z",
        "",
        "Number of belts",
        aliases=("number_of_belts", "ropes", "number_of_ropes"),
        usual=(1, 30),
        sizes=WHOLE_NUMBERS,
    ),
    Quantity("power_per_belt", "P_1", "kW", "Power per belt", aliases=("power_per_rope",), usual=(0.2, 100)),
    Quantity("rating", "P_r", "kW", "Rating of one belt", aliases=("rated_power",), usual=(0.2, 100)),
    Quantity("length_factor", "k_L", "", "Length factor", usual=(0.8, 1.2)),
    Quantity("lap_factor", "k_theta", "", "Lap factor", aliases=("arc_factor",), usual=(0.65, 1)),
]

OPTIONS = [
    *_belts.OPTIONS,
    Option("section", "Section", SECTIONS.choices("section")),
    _grooves.PULLEYS,
]

RULES = [
    *_grooves.GRIP,
    Relation("A = (w + w_b)*t/2", weight=0.5),
    Relation("A = pi*d_r^2/4", weight=0.5),
    Relation("P_1 = P_r*k_L*k_theta", weight=1.5),
    *_grooves.POWER,
    _belts.HALF_A_TURN,
    *_layout.RULES,
    *_belts.RULES,
    Assume("beta = 40°", why="The standard angle of a V-belt.", allowed=(34, 40)),
    Lookup("w", SECTIONS, row=BY_SECTION),
    Lookup("t", SECTIONS, row=BY_SECTION),
    Handbook("w_b = w - 2*t*tan(beta/2)", weight=0.5),
    Lookup("m", SECTIONS, row=BY_SECTION),
    _belts.NO_CENTRIFUGAL_TENSION,
    LAP_FACTOR,
    Assume("k_L = 1", why="The belt is of the length at which it is rated.", allowed=(0.8, 1.2)),
    *_grooves.SHARING,
    Assume("z = 1", why="No number is given, so there is one belt.", weight=0),
]


def design(sheet: Worksheet) -> None:
    """The number of belts."""
    demand = _grooves.demand(sheet)
    sheet.section("Layout")
    sheet.find(demand)
    sized = any(map(sheet.states, ("section", "area", "top_width", "rope_diameter", "max_tension", "rating")))
    if sheet.states("stress") and not sized:
        choose_section(sheet, demand)
    if sheet.states("length"):
        sheet.adopt("length")
        sheet.report("centre_distance")
    sheet.find_if_possible("velocity", "lap")
    sheet.section("One belt")
    sheet.report("power_per_belt")
    _grooves.choose_number(sheet, "belts")


TOPIC = Topic(
    "v-belt",
    "V-belt drive",
    QUANTITIES,
    RULES,
    OPTIONS,
    procedures={"design": design, "shaft_loads": _grooves.shaft_loads},
    about="V-belts, or fibre ropes, in grooved pulleys. Tensions, areas and masses are for one belt; the power, the "
    "torques and the load on the shaft are for all of them. Diameters are pitch diameters. The power of a belt comes "
    "from its allowable tension, or from a maker's rating. Where a standard length is chosen, the "
    "centre distance gives way. `v-belt-selection` has the standard lengths and the handbook's ratings. Outside "
    "`design`, the number of belts is rounded up in a step of its own, which the other results do not use.",
)
