"""The allowable stresses of a key, from its yield strength and a factor of safety."""

from solver.engine import Option, Quantity, Relation, Rule
from solver.topics._criteria import governing
from solver.topics._material import FIXED_SAFETY, other_names_of

QUANTITIES = [
    Quantity("yield_strength", "sigma_y", "MPa", "Yield strength of the key", usual=(150, 1500)),
    Quantity("shear_strength", "tau_y", "MPa", "Yield strength in shear"),
    Quantity("compressive_strength", "sigma_yc", "MPa", "Yield strength in compression"),
    FIXED_SAFETY,
    Quantity("shear_safety", "n_1", "", "Factor of safety in shear", usual=(1, 8)),
    Quantity("crushing_safety", "n_2", "", "Factor of safety in crushing", usual=(1, 8)),
]

OPTIONS = [
    Option(
        "theory",
        "Theory of failure",
        {"max-shear": "maximum shear stress", "distortion-energy": "distortion energy"},
        default="max-shear",
        reason="It is the safer of the two for a ductile steel.",
        also=other_names_of("max-shear", "distortion-energy"),
    ),
    Option(
        "crushing_strength",
        "Strength in crushing",
        {"tensile": "the same as in tension", "stated": "as stated"},
        implied_by={"stated": ("compressive_strength",), "tensile": ("yield_strength",)},
    ),
]

TRESCA, MISES = {"theory": "max-shear"}, {"theory": "distortion-energy"}
TENSILE, STATED = {"crushing_strength": "tensile"}, {"crushing_strength": "stated"}

ALLOWABLE: list[Rule] = [
    Relation("tau_y = 0.5*sigma_y", weight=0.5, when=TRESCA),
    Relation("tau_y = sigma_y/sqrt(3)", weight=0.5, when=MISES),
    Relation("tau_k = tau_y/n_s", "Allowable shear stress", weight=0.5),
    Relation("sigma_c = sigma_y/n_s", "Allowable crushing stress", weight=0.5, when=TENSILE),
    Relation("sigma_c = sigma_yc/n_s", "Allowable crushing stress", weight=0.5, when=STATED),
    Relation("n_1 = tau_y/tau_k'"),
    Relation("n_2 = sigma_y/sigma_c'", when=TENSILE),
    Relation("n_2 = sigma_yc/sigma_c'", when=STATED),
]

GOVERNING: list[Rule] = [
    governing("n_s = min(tau_y/tau_k', sigma_y/sigma_c')", when=TENSILE),
    governing("n_s = min(tau_y/tau_k', sigma_yc/sigma_c')", when=STATED),
    governing("sigma_y = n_s*max(2*tau_k', sigma_c')", when=TRESCA | TENSILE),
    governing("sigma_y = n_s*max(sqrt(3)*tau_k', sigma_c')", when=MISES | TENSILE),
]
