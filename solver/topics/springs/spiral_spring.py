"""Flat spiral springs, as in a clock."""

from solver.engine import WHOLE_MILLIMETRES, Multiples, Option, Quantity, Relation, Topic, Worksheet
from solver.topics.springs import _coil, _winding

TENTHS = Multiples(0.1, "mm", "tenth of a millimetre")

QUANTITIES = [
    *_winding.QUANTITIES,
    Quantity("width", "b", "mm", "Width of the strip", usual=(2, 100), sizes=WHOLE_MILLIMETRES),
    Quantity("thickness", "t", "mm", "Thickness of the strip", usual=(0.1, 5), sizes=TENTHS),
    Quantity("width_ratio", "k_b", "", "Width over thickness", usual=(3, 60)),
    Quantity("length", "l", "mm", "Length of the strip", usual=(100, 20000)),
]

OPTIONS = [
    Option(
        "outer_end",
        "Outer end",
        ("pinned", "clamped"),
        default="pinned",
        reason="The usual case, and the worse for stress.",
    )
]

RULES = [
    *_winding.RULES,
    Relation(
        "sigma = 12*M/(b*t^2)",
        why="Opposite the pin the moment is twice that on the arbor.",
        weight=2.5,
        when={"outer_end": "pinned"},
    ),
    Relation("sigma = 6*M/(b*t^2)", weight=2.5, when={"outer_end": "clamped"}),
    Relation("theta = 12*M*l/(E*b*t^3)", weight=2.5),
    Relation("k = E*b*t^3/(12*l)", weight=2),
    Relation("b = k_b*t", weight=0.5),
    _coil.STEEL_IN_BENDING,
]


def design(sheet: Worksheet) -> None:
    """The section and the length of the strip."""
    sheet.section("Section")
    for name in ("thickness", "width"):
        sheet.adopt(name)
    sheet.check_limit("stress", "The strip is strong enough.", "The strip is overstressed.")
    sheet.check_limit("factor_of_safety")
    sheet.section("Length")
    sheet.report("thickness", "width", "length")


TOPIC = Topic(
    "spiral-spring",
    "Flat spiral spring",
    QUANTITIES,
    RULES,
    OPTIONS,
    procedures={"design": design},
    about="A strip of many turns that do not touch. `moment` is that on the arbor, and `turns` counts the turns of "
    "the arbor in winding it. The energy is half the moment times the angle.",
)
