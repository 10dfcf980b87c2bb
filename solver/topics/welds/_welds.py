"""What all fillet welds share: the leg, the throat, and the shear that the throat may carry."""

from solver.engine import WHOLE_MILLIMETRES, Assume, Quantity, Relation, Worksheet
from solver.topics._shear_theory import in_shear

LOAD = Quantity("load", "P", "N", "Load", aliases=("force", "pull"), usual=(200, 5e6))
PER_LENGTH = Quantity("load_per_length", "q", "N/mm", "Load per unit length", aliases=("strength_per_length",))
TOTAL_LENGTH = Quantity("total_length", "L", "mm", "Total effective length")
ALLOWANCE = Quantity("allowance", "a", "mm", "End allowance", at_least=0, usual=(0, 25))

FILLET_QUANTITIES = [
    Quantity(
        "leg", "h", "mm", "Leg", aliases=("weld_leg", "weld_size", "size"), usual=(2, 40), sizes=WHOLE_MILLIMETRES
    ),
    Quantity("throat", "t", "mm", "Throat", aliases=("throat_thickness",), usual=(1.4, 30)),
    Quantity(
        "shear_stress",
        "tau",
        "MPa",
        "Shear stress",
        aliases=("allowable_shear_stress", "max_shear_stress"),
        usual=(10, 400),
        limit="max",
    ),
    Quantity("shear_strength", "tau_y", "MPa", "Strength in shear", aliases=("strength",)),
    Quantity("yield_strength", "sigma_y", "MPa", "Strength in tension", aliases=("tensile_strength",)),
    Quantity("factor_of_safety", "n_s", "", "Factor of safety", usual=(1, 8), limit="min"),
]

THROAT = Relation("t = 0.707*h")
ON_THE_STRENGTH = [Relation("n_s = tau_y/tau"), *in_shear("tau_y", "sigma_y")]
FILLET_RULES = [THROAT, *ON_THE_STRENGTH]
USUAL_ALLOWANCE = Assume("a = 12.5[mm]", why="For starting and stopping the bead.", allowed=(10, 15))


def size_leg(sheet: Worksheet, *other_limits: str) -> None:
    """The size of the weld."""
    sheet.section("Size of the weld")
    sheet.adopt("leg")
    limit = next(filter(sheet.states, ("factor_of_safety", "shear_stress", *other_limits)), "shear_stress")
    sheet.check_limit(limit, "The weld is strong enough.", "The weld is overstressed.")
    sheet.report("leg")
