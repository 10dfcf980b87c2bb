"""An allowable stress, given as such or as a strength and a factor of safety."""

from solver.engine import Quantity, Relation, Worksheet

STRENGTH = Quantity(
    "strength",
    "S",
    "MPa",
    "Strength",
    aliases=("yield_strength", "ultimate_strength", "tensile_strength"),
    usual=(100, 1800),
)
FACTOR_OF_SAFETY = Quantity("factor_of_safety", "n_s", "", "Factor of safety", usual=(1, 8), limit="min")
FROM_STRENGTH = Relation("n_s = S/sigma")

MODULUS = Quantity("elastic_modulus", "E", "MPa", "Young's modulus", aliases=("youngs_modulus",), usual=(6e4, 2.2e5))
POISSON = Quantity("poisson_ratio", "nu", "", "Poisson's ratio", at_least=0, at_most=0.5, usual=(0.2, 0.35))


def allowable(title: str, *aliases: str) -> Quantity:
    return Quantity("stress", "sigma", "MPa", title, aliases=("allowable_stress", "max_stress", *aliases), limit="max")


def check_strength(sheet: Worksheet, part: str) -> None:
    sheet.check_limit("stress", f"The {part} is strong enough.", f"The {part} is overstressed.")
    sheet.check_limit("factor_of_safety")
