"""Fillet welds under a load that swings between two values."""

from solver.engine import Handbook, Option, Quantity, Relation, Require, Rule
from solver.topics._options import When
from solver.topics._shear_theory import in_shear

FLUCTUATING = {"loading": "fluctuating"}
NAMES_OF_A_RANGE = ("min_load", "mean_load", "load_amplitude", "criterion")

QUANTITIES = [
    Quantity("min_load", "P_min", "N", "Least load", above=None),
    Quantity("mean_load", "P_m", "N", "Mean load", at_least=0),
    Quantity("load_amplitude", "P_a", "N", "Load amplitude", aliases=("alternating_load", "variable_load")),
    Quantity("mean_stress", "s_m", "MPa", "Mean stress on the throat", at_least=0),
    Quantity("stress_amplitude", "s_a", "MPa", "Amplitude, with its concentration", aliases=("alternating_stress",)),
    Quantity("shear_endurance_limit", "tau_e", "MPa", "Endurance limit in shear", usual=(30, 300)),
    Quantity("ultimate_shear_strength", "tau_u", "MPa", "Ultimate strength in shear", usual=(120, 700)),
]

CRITERION = Option(
    "criterion",
    "Fatigue line",
    {"goodman": "Goodman", "soderberg": "Soderberg", "gerber": "Gerber"},
    default="goodman",
    reason="The usual line for design.",
    implied_by={
        "goodman": ("ultimate_strength", "ultimate_shear_strength"),
        "soderberg": ("yield_strength", "shear_strength"),
    },
)


def _lines(when: When, factor: str, endurance: str, strength: str) -> list[Rule]:
    """`strength` is the stem of the yield and ultimate strengths that the throat is held to."""
    when = {**when, **FLUCTUATING}
    gerber = f"n_s = 2/(s_a/{endurance} + sqrt((s_a/{endurance})^2 + (2*s_m/{strength}_u)^2))"
    rules: list[Rule] = [
        Relation(f"s_a = {factor}*P_a/A", why="Concentration counts on the alternating stress only.", when=when),
        Relation(gerber, weight=2.5, when={**when, "criterion": "gerber"}),
    ]
    for line, static in (("goodman", f"{strength}_u"), ("soderberg", f"{strength}_y")):
        on_it = {**when, "criterion": line}
        rules += [
            Relation(f"n_s = 1/(s_m/{static} + s_a/{endurance})", weight=2.5, when=on_it),
            Relation(f"A = n_s*(P_m/{static} + {factor}*P_a/{endurance})", weight=3, when=on_it),
        ]
    return rules


RELATIONS: list[Rule] = [
    Relation("P_m = (P + P_min)/2", weight=0.5, when=FLUCTUATING),
    Relation("P_a = (P - P_min)/2", weight=0.5, when=FLUCTUATING),
    Relation("s_m = P_m/A", when=FLUCTUATING),
    *_lines({"arrangement": ("parallel", "combined")}, "K_p", "tau_e", "tau"),
    *_lines({"arrangement": "transverse", "transverse_basis": "shear"}, "K_t", "tau_e", "tau"),
    *_lines({"arrangement": "transverse", "transverse_basis": "tension"}, "K_t", "S_e", "sigma"),
    Require("P > P_min", "the least load must be less than the greatest", when=FLUCTUATING),
]

ASSUMPTIONS: list[Rule] = [
    *in_shear("tau_e", "S_e", FLUCTUATING),
    *in_shear("tau_u", "sigma_u", FLUCTUATING),
    *in_shear("tau_y", "sigma_y", FLUCTUATING),
    Handbook("tau = P/A", why="At the greatest load.", when=FLUCTUATING),
]
