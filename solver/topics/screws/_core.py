"""The stresses in the core of a screw, from its load, its torque and the pull on its handle."""

from solver.engine import Option, Quantity, Relation
from solver.topics._material import LEAST_SAFETY

LIMITS = ("compressive_stress", "max_shear_stress", "principal_stress", "von_mises_stress")

QUANTITIES = [
    Quantity("torsional_stress", "tau", "MPa", "Torsional stress"),
    Quantity(
        "max_shear_stress", "tau_max", "MPa", "Greatest shear stress", aliases=("allowable_shear_stress",), limit="max"
    ),
    Quantity("principal_stress", "sigma_1", "MPa", "Principal stress", aliases=("max_principal_stress",), limit="max"),
    Quantity("von_mises_stress", "sigma_e", "MPa", "Equivalent stress", limit="max"),
    Quantity(
        "compressive_stress",
        "sigma",
        "MPa",
        "Direct stress",
        aliases=("direct_stress", "tensile_stress", "axial_stress"),
        limit="max",
    ),
    Quantity("yield_strength", "sigma_y", "MPa", "Yield strength"),
    LEAST_SAFETY,
    Quantity("principal_safety", "n_1", "", "Safety on the principal stress", usual=(1, 10)),
    Quantity("overhang", "l_o", "mm", "Handle's height above the nut"),
    Quantity("overhang_bending_stress", "sigma_o", "MPa", "Bending stress above the nut"),
    Quantity("overhang_torsional_stress", "tau_o", "MPa", "Torsional stress above the nut"),
    Quantity("overhang_shear_stress", "tau_om", "MPa", "Greatest shear above the nut"),
]

BODY_TORQUE = Option(
    "body_torque",
    "Torque on the core",
    {"total": "the whole torque", "thread": "the thread torque alone", "collar": "the collar torque alone"},
    default="total",
    reason="This is safe wherever the collar lies.",
)

SAFETY = Relation("n_s = sigma_y/(2*tau_max)", why="By the maximum shear stress theory.")

RULES = [
    Relation("sigma = 4*W/(pi*d_c^2)"),
    Relation("tau = 16*T/(pi*d_c^3)", when={"body_torque": "total"}),
    Relation("tau = 16*T_t/(pi*d_c^3)", when={"body_torque": "thread"}),
    Relation("tau = 16*T_c/(pi*d_c^3)", when={"body_torque": "collar"}),
    Relation("tau_max = sqrt((sigma/2)^2 + tau^2)", weight=1.5),
    Relation("sigma_1 = sigma/2 + sqrt((sigma/2)^2 + tau^2)"),
    Relation("sigma_e = sqrt(sigma^2 + 3*tau^2)", why="By the distortion energy theory."),
    SAFETY,
    Relation("n_1 = sigma_y/sigma_1"),
    Relation("sigma_o = 32*F_h*l_o/(pi*d_c^3)", why="One hand on the handle bends the screw."),
    Relation("tau_o = 16*T/(pi*d_c^3)"),
    Relation("tau_om = sqrt((sigma_o/2)^2 + tau_o^2)", why="In a clamp this part carries no axial load.", weight=1.5),
]
