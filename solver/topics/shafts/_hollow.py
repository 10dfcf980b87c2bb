"""The section of a shaft, and how a hollow shaft compares with a solid one of the same steel and length."""

from solver.engine import Option, Quantity, Relation, Require
from solver.topics._options import When, names_of

QUANTITIES = [
    Quantity("inner_diameter", "d_i", "mm", "Inner diameter", aliases=("inside_diameter", "bore")),
    Quantity("diameter_ratio", "k", "", "Inner over outer diameter", below=1, usual=(0.3, 0.9)),
    Quantity("outer_to_inner", "k_o", "", "Outer over inner diameter", above=1, usual=(1.1, 3)),
    Quantity("wall_thickness", "t", "mm", "Wall thickness"),
    Quantity("solid_diameter", "d_e", "mm", "Diameter of the solid shaft"),
    Quantity("weight_ratio", "w", "", "Hollow over solid weight", usual=(0.3, 0.95)),
    Quantity("weight_saving", "s", "percent", "Saving in weight", above=None, below=100, usual=(5, 70)),
    Quantity("strength_ratio", "S", "", "Hollow over solid strength", usual=(0.6, 3)),
    Quantity("stiffness_ratio", "Q", "", "Hollow over solid stiffness", aliases=("rigidity_ratio",), usual=(0.6, 5)),
]

OPTIONS = [
    Option(
        "section",
        "Section",
        ("solid", "hollow"),
        default="solid",
        reason="No bore is given.",
        also={"solid": ("round", "circular"), "hollow": ("tube",)},
        implied_by={"hollow": names_of(QUANTITIES)},
    ),
    Option(
        "compared_with",
        "The solid shaft has",
        {
            "same-strength": "the same strength",
            "same-stiffness": "the same stiffness",
            "same-weight": "the same weight",
            "same-diameter": "the same outer diameter",
            "stated": "a diameter of its own",
        },
        default="same-strength",
        reason="It can then do the same work.",
    ),
]

SOLID: When = {"section": "solid"}
HOLLOW: When = {"section": "hollow"}
BORES = (("", SOLID), ("*(1 - k^4)", HOLLOW))
"""The factor by which a bore weakens each section, as it stands in a formula."""

_COMPARISONS = {
    "same-strength": ("d_e = d*cbrt(1 - k^4)", "w = (1 - k^2)/(1 - k^4)^(2/3)", "Q = 1/cbrt(1 - k^4)"),
    "same-stiffness": ("d_e = d*(1 - k^4)^(1/4)", "w = (1 - k^2)/sqrt(1 - k^4)", "S = (1 - k^4)^(1/4)"),
    "same-weight": ("d_e = d*sqrt(1 - k^2)", "S = (1 + k^2)/sqrt(1 - k^2)", "Q = (1 + k^2)/(1 - k^2)"),
    "same-diameter": ("d_e = d", "w = 1 - k^2", "S = 1 - k^4", "Q = 1 - k^4"),
    "stated": ("w = (1 - k^2)*(d/d_e)^2", "S = (1 - k^4)*(d/d_e)^3", "Q = (1 - k^4)*(d/d_e)^4"),
}

RULES = [
    Relation("d_i = k*d", weight=0.5, when=HOLLOW),
    Relation("k = 1/k_o", weight=0.25, when=HOLLOW),
    Relation("t = (d - d_i)/2", weight=0.5, when=HOLLOW),
    *(
        Relation(formula, weight=2, when={**HOLLOW, "compared_with": basis})
        for basis, formulas in _COMPARISONS.items()
        for formula in formulas
    ),
    Relation("s = 1 - w", when=HOLLOW),
    Relation("J = pi*d^4/32", when=SOLID),
    Relation("J = pi*(d^4 - d_i^4)/32", when=HOLLOW),
    Require("d > d_i", "the bore must be smaller than the shaft"),
]
