"""Sleeve-and-cotter joints: two rod ends in a sleeve, with a cotter through each."""

from solver.engine import Handbook, Multiples, Quantity, Relation, Require, Topic, Worksheet
from solver.topics._shear_theory import SHEAR_THEORY
from solver.topics.rod_joints._rods import (
    CONFINED_CRUSHING,
    MATERIALS,
    ROD,
    ROD_FOR_TENSION,
    Joint,
    Mode,
    cotter_of_given_width,
    size,
)

SIZES = [
    Quantity(
        "end_diameter",
        "d_1",
        "mm",
        "Enlarged end diameter",
        aliases=("spigot_diameter",),
        sizes=Multiples(2, "mm", "multiple of 2 mm"),
    ),
    size("sleeve_diameter", "d_2", "Sleeve diameter", "sleeve_outside_diameter"),
    size("cotter_thickness", "t", "Cotter thickness"),
    size("cotter_width", "b", "Cotter width"),
    size("rod_end", "a", "Rod end length"),
    size("sleeve_end", "c", "Sleeve end length"),
    Quantity("sleeve_length", "L", "mm", "Sleeve length"),
]

_END, _SLEEVE = "pi/4*d_1^2 - d_1*t", "pi/4*(d_2^2 - d_1^2) - (d_2 - d_1)*t"
JOINT = Joint(
    "cotter",
    [
        ROD,
        Mode("end_tensile", "Tension in the end", "sigma_1", _END, "sigma_t", "end_diameter", f"P = ({_END})*sigma_1"),
        Mode("end_crushing", "Crushing of the end", "sigma_c1", "d_1*t", "sigma_c", "end_diameter"),
        Mode("end_shear", "Shear of the rod end", "tau_1", "2*a*d_1", "tau", "rod_end"),
        Mode(
            "sleeve_tensile",
            "Tension in the sleeve",
            "sigma_2",
            _SLEEVE,
            "sigma_t",
            "sleeve_diameter",
            f"P = ({_SLEEVE})*sigma_2",
        ),
        Mode("sleeve_crushing", "Crushing of the sleeve", "sigma_c2", "(d_2 - d_1)*t", "sigma_c", "sleeve_diameter"),
        Mode("sleeve_shear", "Shear of the sleeve end", "tau_2", "2*c*(d_2 - d_1)", "tau", "sleeve_end"),
        Mode("cotter_shear", "Shear of the cotter", "tau_3", "2*b*t", "tau_k", "cotter_width"),
    ],
)

_FOR_ONE_MODE = {
    "d_1 = 2*t/pi + sqrt((2*t/pi)^2 + 4*P/(pi*sigma_t))": "tension across the slot",
    "d_2 = 2*t/pi + sqrt((d_1 - 2*t/pi)^2 + 4*P/(pi*sigma_t))": "tension across the slot",
    "b = P/(2*t*tau_k)": "double shear of the cotter",
    "a = P/(2*d_1*tau)": "double shear of the end",
    "c = P/(2*(d_2 - d_1)*tau)": "double shear of the end",
}
COTTER_RULE, FOR_ITS_WIDTH = cotter_of_given_width("b")
RULES = [
    *JOINT.relations(),
    Relation("L = 2*(a + b + c)", why="With the rods butting together.", weight=0.5),
    *MATERIALS,
    *CONFINED_CRUSHING,
    ROD_FOR_TENSION,
    FOR_ITS_WIDTH,
    Handbook("t = d_1/4", why="The usual proportion.", weight=0.5),
    *(Handbook(formula, why=f"From {mode} alone.") for formula, mode in _FOR_ONE_MODE.items()),
    Require("pi*d_1/4 > t", "the slot must leave some of the rod"),
    Require("d_2 > d_1", "the sleeve must be wider than the rod's end"),
]

PARTS = {
    "Rods": ("rod_diameter", "end_diameter", "cotter_thickness", "rod_end"),
    "Sleeve": ("sleeve_diameter", "sleeve_end"),
    "Cotters": ("cotter_width",),
}


def design(sheet: Worksheet) -> None:
    """The sizes of the rods, sleeve and cotters."""
    JOINT.size_parts(sheet, PARTS)
    sheet.report("sleeve_length")


TOPIC = Topic(
    "sleeve-cotter-joint",
    "Sleeve and cotter joint",
    [*JOINT.quantities(), *SIZES],
    RULES,
    [COTTER_RULE, SHEAR_THEORY],
    JOINT.procedures(design),
    about="Two rods with enlarged ends, held in a sleeve by a cotter each, with eight ways to fail. `design` sizes "
    "each part for its strength and checks it, `check` judges given sizes, and `load` and `factor_of_safety` find the "
    "weakest section. Bending of the cotters is neglected.",
)
