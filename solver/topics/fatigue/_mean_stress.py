"""How a mean stress lowers the amplitude that a part endures: the criteria of Goodman, Soderberg and others."""

from collections.abc import Sequence

from solver.engine import Option, Quantity, Relation, Require, Rule
from solver.topics._options import told_by_the_data

FACTORS = [
    Quantity("fatigue_factor", "n_f", "", "Factor against fatigue"),
    Quantity("yield_factor", "n_y", "", "Factor against yielding", aliases=("langer_factor",)),
]
ENDURANCE_LEFT = {
    "goodman": "(1 - {mean}/S_ut)",
    "soderberg": "(1 - {mean}/S_y)",
    "gerber": "(1 - ({mean}/S_ut)^2)",
    "asme-elliptic": "sqrt(1 - ({mean}/S_y)^2)",
}
"""The share of the endurance limit that each criterion leaves at a mean stress."""
CRITERIA = {
    "goodman": "Goodman's line",
    "soderberg": "Soderberg's line",
    "gerber": "Gerber's parabola",
    "asme-elliptic": "the ASME ellipse",
    "modified-goodman": "Goodman's line with the yield line",
}

TENSILE, COMPRESSIVE = {"mean": "tensile"}, {"mean": "compressive"}
HARMLESS_MEAN = "A compressive mean does not open cracks, so only the amplitude counts in fatigue."
YIELDS_FIRST = Require("S_y <= S_ut", "the yield strength cannot exceed the ultimate strength")


def sense_option(quantities: Sequence[Quantity]) -> Option:
    negative = {"compressive": ("F_m < 0", "sigma_m < 0")}
    return told_by_the_data(quantities, "mean", "Sense of the mean", {"compressive": ()}, "tensile", negative)


def of_its_sense(mean: str) -> list[Rule]:
    return [
        Require(f"{mean} >= 0", "the mean is taken as tensile unless mean: compressive is given", when=TENSILE),
        Require(f"{mean} <= 0", "a compressive mean is negative", when=COMPRESSIVE),
    ]


def criteria(amplitude: str, mean: str, /, **when: str | tuple[str, ...]) -> list[Rule]:
    """The lines and curves of failure, each reached along a load line through the origin."""
    goodman = f"{amplitude}/S_e + {mean}/S_ut"
    lines = {
        "goodman": f"1/n_s = {goodman}",
        "soderberg": f"1/n_s = {amplitude}/S_e + {mean}/S_y",
        "gerber": f"n_s*{amplitude}/S_e + (n_s*{mean}/S_ut)^2 = 1",
        "asme-elliptic": f"1/n_s^2 = ({amplitude}/S_e)^2 + ({mean}/S_y)^2",
        "modified-goodman": f"1/n_f = {goodman}",
    }
    why = (
        "The notch acts on the amplitude alone: yielding relieves a steady peak."
        if amplitude.startswith("K_f") and mean == "sigma_m"
        else ""
    )
    return [
        *(Relation(text, weight=3, why=why, when={**when, "criterion": name}) for name, text in lines.items()),
        Relation(f"n_y = S_y/({amplitude} + {mean})", when=when),
        Relation("n_s = min(n_f, n_y)", when={**when, "criterion": "modified-goodman"}),
    ]
