"""A helical spring whose load rises and falls between `F_1` and `F`."""

from solver.engine import Assume, Option, Quantity, Relation

ABOUT = (
    "The modified Soderberg line of Bhandari and Khurmi takes the endurance limit for a stress from zero to its peak, "
    "and the other lines take that for a reversed stress. For Shigley's working, use `stress_formula: bergstrasser` "
    "and `mean_correction: full`, with the wire's strength as $A/d^x$."
)

LOADING = Option(
    "loading",
    "Loading",
    ("static", "fluctuating"),
    default="static",
    reason="No endurance limit is given.",
    implied_by={
        "fluctuating": (
            "endurance_limit",
            "endurance_ratio",
            "tested_amplitude",
            "mean_load",
            "load_amplitude",
            "mean_stress",
            "stress_amplitude",
            "criterion",
            "fatigue_wire",
        )
    },
    # The product is known only if a least load, an ultimate strength and a factor of safety all are.
    implied_when={"fluctuating": ("F_1*sigma_u*n_s >= 0",)},
)

QUANTITIES = [
    Quantity("mean_load", "F_m", "N", "Mean load"),
    Quantity("load_amplitude", "F_a", "N", "Load amplitude", aliases=("variable_load",)),
    Quantity("shear_factor", "K_s", "", "Direct shear factor", at_least=1),
    Quantity("mean_stress", "tau_m", "MPa", "Mean shear stress"),
    Quantity("stress_amplitude", "tau_a", "MPa", "Stress amplitude", aliases=("variable_stress",)),
    Quantity("endurance_limit", "tau_e", "MPa", "Endurance limit in shear", usual=(150, 800)),
    Quantity("ultimate_shear_strength", "tau_u", "MPa", "Ultimate strength in shear", usual=(400, 1900)),
    Quantity("endurance_ratio", "r_e", "", "Endurance limit over ultimate strength", below=1, usual=(0.1, 0.4)),
    Quantity("tested_amplitude", "S_a", "MPa", "Endurance amplitude in a test", usual=(150, 500)),
    Quantity("tested_mean", "S_m", "MPa", "Mean stress in that test", usual=(200, 700)),
]

OPTIONS = [
    LOADING,
    Option(
        "criterion",
        "Fatigue line",
        {
            "modified-soderberg": "modified Soderberg",
            "soderberg": "Soderberg",
            "goodman": "Goodman",
            "gerber": "Gerber",
        },
        default="modified-soderberg",
        reason="Spring wire is tested from zero to a peak stress.",
    ),
    Option(
        "mean_correction",
        "Factor on the mean stress",
        {"direct-shear": "direct shear only", "full": "the same as on the amplitude"},
        default="direct-shear",
        reason="Curvature raises the stress only locally.",
    ),
    Option(
        "fatigue_wire", "Wire", ("cold-drawn", "oil-tempered"), default="cold-drawn", reason="The usual spring wire."
    ),
]

STATIC, FLUCTUATING = {"loading": "static"}, {"loading": "fluctuating"}
COLD_DRAWN = FLUCTUATING | {"fatigue_wire": "cold-drawn"}
OIL_TEMPERED = FLUCTUATING | {"fatigue_wire": "oil-tempered"}
MODIFIED = FLUCTUATING | {"criterion": "modified-soderberg"}
SODERBERG = FLUCTUATING | {"criterion": "soderberg"}
GOODMAN = FLUCTUATING | {"criterion": "goodman"}
GERBER = FLUCTUATING | {"criterion": "gerber"}
_USUAL = "Usual for this wire; unverified."

RULES = [
    Relation("F_m = (F + F_1)/2", weight=0.5, when=FLUCTUATING),
    Relation("F_a = (F - F_1)/2", weight=0.5, when=FLUCTUATING),
    Relation("K_s = 1 + 0.5/C", weight=0.5, when=FLUCTUATING),
    Relation("tau_m = 8*F_m*C*K_s/(pi*d^2)", when=FLUCTUATING | {"mean_correction": "direct-shear"}),
    Relation("tau_m = 8*F_m*C*K/(pi*d^2)", when=FLUCTUATING | {"mean_correction": "full"}),
    Relation("tau_a = 8*F_a*C*K/(pi*d^2)", when=FLUCTUATING),
    Relation("n_s = 1/((tau_m - tau_a)/tau_y + 2*tau_a/tau_e)", weight=2.5, when=MODIFIED),
    Relation("n_s = 1/(tau_m/tau_y + tau_a/tau_e)", weight=2.5, when=SODERBERG),
    Relation("n_s = 1/(tau_m/tau_u + tau_a/tau_e)", weight=2.5, when=GOODMAN),
    Relation("n_s = 2/(tau_a/tau_e + sqrt((tau_a/tau_e)^2 + (2*tau_m/tau_u)^2))", weight=2.5, when=GERBER),
    Relation("tau_e = S_a/(1 - S_m/tau_y)", when=SODERBERG),
    Relation("tau_e = S_a/(1 - S_m/tau_u)", when=GOODMAN),
    Relation("tau_e = S_a/(1 - (S_m/tau_u)^2)", when=GERBER),
    Relation("tau_e = r_e*sigma_u", weight=0.5, when=FLUCTUATING),
    Assume("tau_y = 0.42*sigma_u", why=_USUAL, unless=("r_y",), when=COLD_DRAWN),
    Assume("tau_y = 0.45*sigma_u", why=_USUAL, unless=("r_y",), when=OIL_TEMPERED),
    Assume("tau_e = 0.21*sigma_u", why=_USUAL, unless=("r_e",), when=COLD_DRAWN | MODIFIED),
    Assume("tau_e = 0.22*sigma_u", why=_USUAL, unless=("r_e",), when=OIL_TEMPERED | MODIFIED),
    Assume("tau_u = 0.67*sigma_u", why="Usual for spring wire; unverified.", when=FLUCTUATING),
]
