"""The allowable stresses of a shaft, from the strengths of its steel."""

from solver.engine import Assume, Option, Quantity, Relation, Rule
from solver.topics._material import FIXED_SAFETY, other_names_of
from solver.topics._options import When

QUANTITIES = [
    Quantity("yield_strength", "sigma_y", "MPa", "Yield strength", usual=(150, 1500)),
    Quantity("ultimate_strength", "sigma_u", "MPa", "Ultimate tensile strength", usual=(250, 2000)),
    Quantity("shear_strength", "tau_y", "MPa", "Strength in shear", aliases=("ultimate_shear_strength",)),
    FIXED_SAFETY,
    Quantity("keyway_factor", "K_w", "", "Keyway factor", at_most=1, usual=(0.7, 1)),
    Quantity("plain_shear_stress", "tau_0", "MPa", "Allowable shear stress with no keyway", usual=(20, 400)),
]

OPTIONS = [
    Option(
        "theory",
        "Theory of failure",
        {
            "max-shear": "maximum shear stress",
            "max-normal": "maximum normal stress",
            "distortion-energy": "distortion energy",
        },
        default="max-shear",
        reason="It is safe for a ductile steel.",
        also=other_names_of("max-shear", "max-normal", "distortion-energy"),
        implied_by={"max-shear": ("normal_stress", "equivalent_moment", "shear_strength")},
    ),
    Option(
        "basis",
        "Allowable stress from",
        {"yield": "the yield strength", "ultimate": "the ultimate strength", "asme": "the ASME code"},
        default="yield",
        reason="A ductile shaft fails by yielding.",
        implied_by={"asme": ("keyway_factor",), "yield": ("yield_strength",), "ultimate": ("ultimate_strength",)},
        implied_when={"ultimate": ("n_s*K_w*sigma_u > 0[MPa]",), "yield": ("n_s*K_w*sigma_y > 0[MPa]",)},
    ),
    Option(
        "keyway",
        "A keyway",
        {"none": "is not allowed for", "stated": "lowers the allowable stresses"},
        default="none",
        reason="No factor is given for one.",
        implied_by={"stated": ("keyway_factor", "plain_shear_stress"), "none": ("factor_of_safety",)},
    ),
]

_YIELD: When = {"basis": "yield"}
_TWISTED: When = {**_YIELD, "loading": "torsion"}
_SHEAR, _NORMAL = "Allowable shear stress", "Allowable normal stress"


def _over_the_factor(keyway: str, times: str) -> list[Rule]:
    """`times` is the factor for a keyway, as it stands in a formula."""
    when: When = {"keyway": keyway}
    by_normal_stress: When = {"loading": ("combined", "axial"), "theory": ("max-normal", "distortion-energy")}
    return [
        Relation(f"tau = {times}tau_y/n_s", _SHEAR, when=when),
        Relation(f"sigma = {times}sigma_y/n_s", _NORMAL, when={**when, **_YIELD, "loading": "bending"}),
        Relation(f"sigma = {times}sigma_y/n_s", _NORMAL, when={**when, **_YIELD, **by_normal_stress}),
        Relation(f"sigma = {times}sigma_u/n_s", _NORMAL, when={**when, "basis": "ultimate"}),
    ]


RULES = [
    *_over_the_factor("none", ""),
    *_over_the_factor("stated", "K_w*"),
    Relation("tau = K_w*tau_0", _SHEAR, when={"keyway": "stated"}),
    Relation("tau_y = 0.5*sigma_y", weight=0.5, when={**_YIELD, "theory": "max-shear"}),
    Relation("tau_y = sigma_y/sqrt(3)", weight=0.5, when={**_TWISTED, "theory": "distortion-energy"}),
    Relation("tau_y = sigma_y", weight=0.5, when={**_TWISTED, "theory": "max-normal"}),
    Relation(
        "tau = K_w*min(0.3*sigma_y, 0.18*sigma_u)",
        _SHEAR,
        why="The ASME code's rule; unverified.",
        when={"basis": "asme"},
    ),
    *(
        Assume("K_w = 0.75", why="The ASME code takes off a quarter for a keyway; unverified.", weight=0, when=when)
        for when in ({"basis": "asme"}, {"keyway": "stated"})
    ),
]
