"""For a part that is judged by one stress, whose limit is given as such or as a strength and a factor of safety."""

from solver.engine import Quantity, Relation, Worksheet
from solver.topics._material import FACTOR_OF_SAFETY

FROM_STRENGTH = Relation("n_s = S/sigma")


def quantities(title: str, *aliases: str) -> list[Quantity]:
    """The stress, under the title and the further names that the topic has for it, with the strength and the factor."""
    strengths = ("yield_strength", "ultimate_strength", "tensile_strength")
    return [
        Quantity("stress", "sigma", "MPa", title, aliases=("allowable_stress", "max_stress", *aliases), limit="max"),
        Quantity("strength", "S", "MPa", "Strength", aliases=strengths, usual=(100, 1800)),
        FACTOR_OF_SAFETY,
    ]


def check(sheet: Worksheet, part: str) -> None:
    sheet.check_limit("stress", f"The {part} is strong enough.", f"The {part} is overstressed.")
    sheet.check_limit("factor_of_safety")
