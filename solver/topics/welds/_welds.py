"""What welds share: their load and length, a fillet's leg and throat, and the shear that the throat may carry."""

from solver.engine import WHOLE_MILLIMETRES, Assume, Option, Quantity, Relation, Worksheet
from solver.topics._material import LEAST_SAFETY
from solver.topics._shear_theory import in_shear

LOAD = Quantity("load", "P", "N", "Load", aliases=("force", "pull"), usual=(200, 5e6))
PER_LENGTH = Quantity("load_per_length", "q", "N/mm", "Load per unit length", aliases=("strength_per_length",))
TOTAL_LENGTH = Quantity("total_length", "L", "mm", "Total effective length")
ALLOWANCE = Quantity("allowance", "a", "mm", "End allowance", at_least=0, usual=(0, 25))
NORMAL_STRESS = Quantity(
    "normal_stress", "sigma_max", "MPa", "Greatest normal stress", aliases=("max_normal_stress",), limit="max"
)
RUN = Quantity("run", "l_r", "mm", "Length to be laid", aliases=("length_with_allowance",))
THROAT_AREA = Quantity("throat_area", "A", "mm^2", "Throat area")
POLAR_MOMENT = Quantity("polar_moment", "J", "mm^4", "Polar moment of the throat")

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
    LEAST_SAFETY,
]

COMBINATION = Option(
    "combination",
    "Stresses combined by",
    {"max-shear": "maximum shear stress", "vector": "vector sum"},
    default="max-shear",
    reason="The weld metal is ductile.",
)

THROAT = Relation("t = 0.707*h")
ON_THE_STRENGTH = [Relation("n_s = tau_y/tau"), *in_shear("tau_y", "sigma_y")]
FILLET_RULES = [THROAT, *ON_THE_STRENGTH]
USUAL_ALLOWANCE = Assume("a = 12.5[mm]", why="For starting and stopping the bead.", allowed=(10, 15))


def size_leg(sheet: Worksheet, *other_limits: str) -> None:
    """Adopt the leg, and check it against the first limit that the question states."""
    sheet.section("Size of the weld")
    sheet.adopt("leg")
    limit = next(filter(sheet.states, ("factor_of_safety", "shear_stress", *other_limits)), "shear_stress")
    sheet.check_limit(limit, "The weld is strong enough.", "The weld is overstressed.")
    sheet.report("leg")
