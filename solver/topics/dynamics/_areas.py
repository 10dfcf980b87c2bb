"""The fluctuation of energy from the measured areas of a turning-moment diagram."""

from solver.engine import Notice, Option, Quantity, Relation, Require, Rule

NUMBERS = range(1, 13)

QUANTITIES = [
    *(Quantity(f"area_{i}", f"A_{i}", "mm^2", f"Area {i}", above=None) for i in NUMBERS),
    *(Quantity(f"level_{i}", f"S_{i}", "mm^2", f"Running total after area {i}", above=None) for i in NUMBERS),
    Quantity("highest_level", "S_max", "mm^2", "Highest total", above=None),
    Quantity("lowest_level", "S_min", "mm^2", "Lowest total", above=None),
    Quantity("area_range", "Delta_S", "mm^2", "Highest total less lowest"),
]

OPTIONS = [
    Option(
        "areas",
        "Number of areas",
        [str(count) for count in NUMBERS[1:]],
        implied_by={str(count): (f"area_{count}",) for count in reversed(NUMBERS[1:])},
    ),
]

AREAS = {"diagram": "areas"}


def _closing(count: int) -> list[Rule]:
    totals, when = ", ".join(f"S_{i}" for i in NUMBERS[:count]), {"areas": str(count)}
    return [
        Relation(f"S_max = max({totals})", when=when),
        Relation(f"S_min = min({totals})", when=when),
        Require(
            f"abs(S_{count}) <= Delta_S/4",
            "the areas of one cycle must add up to zero, with those below the mean torque negative",
            when=when,
        ),
        Notice(f"abs(S_{count}) > Delta_S/50", "The areas do not quite add up to zero; check them.", when=when),
    ]


RULES = [
    Relation("S_1 = A_1", weight=0, when=AREAS),
    *(Relation(f"S_{i} = S_{i - 1} + A_{i}", weight=0.2, when=AREAS) for i in NUMBERS[1:]),
    *(rule for count in NUMBERS[1:] for rule in _closing(count)),
    Relation("Delta_S = S_max - S_min", when=AREAS),
    Relation("Delta_E = s_E*Delta_S", weight=1.5, when=AREAS),
]
