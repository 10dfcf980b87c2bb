"""A jacket shrunk on a tube, which then holds a pressure."""

from solver.engine import Quantity, Relation, Topic, Worksheet
from solver.topics.cylinders import _fits
from solver.topics.cylinders._fits import DIFFERENT, INNER_WALL, OUTER_WALL, SAME

PLACES = {
    "tube_bore": "tube's bore",
    "tube_outside": "tube's outside",
    "jacket_bore": "jacket's bore",
    "jacket_outside": "jacket's outside",
}


def _at_each_place(name: str, symbol: str, title: str) -> list[Quantity]:
    return [
        Quantity(f"{place}_{name}", f"{symbol}{i}", "MPa", f"{title}, {words}", above=None)
        for i, (place, words) in enumerate(PLACES.items(), 1)
    ]


QUANTITIES = [
    *_fits.quantities("jacket", "tube"),
    Quantity("pressure", "p_w", "MPa", "Working pressure", aliases=("internal_pressure",), usual=(5, 600)),
    Quantity("added_pressure", "p_a", "MPa", "Rise in the contact pressure"),
    Quantity("final_contact_pressure", "p_f", "MPa", "Contact pressure when working"),
    *_at_each_place("pressure_stress", "sigma_w", "Hoop stress of the pressure"),
    *_at_each_place("resultant", "sigma_h", "Resultant"),
]

OPTIONS = [_fits.materials("jacket", "tube")]

WHOLE_WALL = "(d_o^2 - d_i^2)"
RULES = [
    *_fits.hollow_rules({}),
    Relation(f"sigma_w1 = p_w*(d_o^2 + d_i^2)/{WHOLE_WALL}", why="The two act as one thick cylinder.", when=SAME),
    Relation(f"sigma_w2 = p_w*d_i^2*(d_o^2 + d^2)/(d^2*{WHOLE_WALL})", when=SAME),
    Relation("sigma_w3 = sigma_w2", weight=0, when=SAME),
    Relation(f"sigma_w4 = 2*p_w*d_i^2/{WHOLE_WALL}", when=SAME),
    Relation(f"p_a = p_w*d_i^2*{OUTER_WALL}/(d^2*{WHOLE_WALL})", when=SAME),
    Relation(
        f"p_a = 2*p_w*d_i^2/({INNER_WALL}*(E_i/E_o*(C_o + nu_o) + C_i - nu_i))",
        why="The two grow alike at the joint.",
        when=DIFFERENT,
    ),
    Relation(f"sigma_w1 = (p_w*(d^2 + d_i^2) - 2*p_a*d^2)/{INNER_WALL}", when=DIFFERENT),
    Relation(f"sigma_w2 = (2*p_w*d_i^2 - p_a*(d^2 + d_i^2))/{INNER_WALL}", when=DIFFERENT),
    Relation(f"sigma_w3 = p_a*(d_o^2 + d^2)/{OUTER_WALL}", when=DIFFERENT),
    Relation(f"sigma_w4 = 2*p_a*d^2/{OUTER_WALL}", when=DIFFERENT),
    Relation("p_f = p + p_a", weight=0.5),
    *(Relation(f"sigma_h{i} = sigma_{i} + sigma_w{i}", weight=0.5) for i in range(1, 5)),
    *_fits.RULES,
]


def stresses(sheet: Worksheet) -> None:
    """The hoop stresses in the tube and the jacket."""
    sheet.section("Stresses of the fit")
    sheet.find("contact_pressure")
    if not sheet.can_find("pressure"):
        sheet.report(*(f"{place}_stress" for place in PLACES))
        return
    sheet.find(*(f"{place}_stress" for place in PLACES))
    sheet.section("Stresses of the working pressure")
    sheet.find(*(f"{place}_pressure_stress" for place in PLACES))
    sheet.section("Resultant stresses")
    sheet.report(*(f"{place}_resultant" for place in PLACES))


TOPIC = Topic(
    "compound-cylinder",
    "Compound cylinder",
    QUANTITIES,
    RULES,
    OPTIONS,
    procedures={"stresses": stresses},
    about="Two elastic cylinders with no axial stress. `contact_pressure` is that of the fit alone, and "
    "`interference` is on the diameter. At each of the four surfaces the hoop stress of the fit and that of the "
    "working pressure add up to the resultant, positive in tension.",
)
