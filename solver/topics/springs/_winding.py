"""A spring that is wound up by a moment, and so works in bending."""

from solver.engine import Quantity, Relation
from solver.topics.springs._coil import ELASTIC_MODULUS, ENERGY, FACTOR_OF_SAFETY, ULTIMATE_STRENGTH

TURNS_WOUND = Quantity("turns", "n", "", "Turns wound", aliases=("winding_turns",), limit="target")

QUANTITIES = [
    Quantity("moment", "M", "N*mm", "Moment", aliases=("torque", "bending_moment")),
    Quantity("load", "F", "N", "Force on the end", aliases=("force",)),
    Quantity("arm", "a", "mm", "Arm of the force", aliases=("lever_arm",)),
    Quantity(
        "stress",
        "sigma",
        "MPa",
        "Bending stress",
        aliases=("bending_stress", "allowable_stress"),
        usual=(100, 1800),
        limit="max",
    ),
    Quantity("yield_strength", "sigma_y", "MPa", "Yield strength", usual=(400, 2400)),
    ULTIMATE_STRENGTH,
    Quantity("yield_ratio", "r_y", "", "Yield over ultimate strength", at_most=1, usual=(0.5, 0.9)),
    FACTOR_OF_SAFETY,
    ELASTIC_MODULUS,
    Quantity("angle", "theta", "deg", "Angle wound", aliases=("angular_deflection", "twist"), limit="target"),
    TURNS_WOUND,
    Quantity("deflection", "y", "mm", "Travel of the force"),
    Quantity("stiffness", "k", "N*mm/rad", "Stiffness", aliases=("rate", "spring_rate"), limit="target"),
    ENERGY,
]

RULES = [
    Relation("M = F*a", weight=0.5),
    Relation("k = M/theta"),
    Relation("n = theta/360°", weight=0.5),
    Relation("y = a*theta", weight=0.5),
    Relation("U = M*theta/2"),
    Relation("sigma_y = r_y*sigma_u", weight=0.5),
    Relation("n_s = sigma_y/sigma"),
]
