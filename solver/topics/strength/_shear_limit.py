"""An allowable shear stress, given as such or as a strength and a factor of safety."""

from collections.abc import Iterable

from solver.engine import Quantity, Relation, Worksheet
from solver.topics._material import FACTOR_OF_SAFETY, YIELD_STRENGTH
from solver.topics._shear_theory import SHEAR_THEORY, in_shear

QUANTITIES = [
    Quantity(
        "shear_strength", "S_s", "MPa", "Strength in shear", aliases=("ultimate_shear_strength", "shear_yield_strength")
    ),
    YIELD_STRENGTH,
    FACTOR_OF_SAFETY,
]
OPTIONS = [SHEAR_THEORY]
RULES = [Relation("n_s = S_s/tau"), *in_shear("S_s", "S_y")]


def limits_set(sheet: Worksheet, names: Iterable[str]) -> list[str]:
    """Those of these limits that the question sets, counting `shear_stress` if it follows from a strength."""
    by_strength = sheet.has("factor_of_safety") and (sheet.has("shear_strength") or sheet.has("yield_strength"))
    return [name for name in names if sheet.has(name) or (name == "shear_stress" and by_strength)]
