"""Sleeve-and-cotter joints: two rod ends in a sleeve, with a cotter through each."""

from solver.engine import Handbook, Quantity, Relation, Require, Topic, Worksheet
from solver.topics._proportions import size
from solver.topics._shear_theory import SHEAR_THEORY
from solver.topics.rod_joints import _cotters, _rods
from solver.topics.rod_joints._cotters import SLOTTED_ROD, SLOTTED_SOCKET
from solver.topics.rod_joints._failure import ROD, Joint, Mode

JOINT = Joint(
    "cotter",
    [
        ROD,
        Mode(
            "end_tensile",
            "Tension in the end",
            "sigma_1",
            SLOTTED_ROD,
            "sigma_t",
            "end_diameter",
            f"P = ({SLOTTED_ROD})*sigma_1",
        ),
        Mode("end_crushing", "Crushing of the end", "sigma_c1", "d_1*t", "sigma_c", "end_diameter"),
        Mode("end_shear", "Shear of the rod end", "tau_1", "2*a*d_1", "tau", "rod_end"),
        Mode(
            "sleeve_tensile",
            "Tension in the sleeve",
            "sigma_2",
            SLOTTED_SOCKET,
            "sigma_t",
            "sleeve_diameter",
            f"P = ({SLOTTED_SOCKET})*sigma_2",
        ),
        Mode("sleeve_crushing", "Crushing of the sleeve", "sigma_c2", "(d_2 - d_1)*t", "sigma_c", "sleeve_diameter"),
        Mode("sleeve_shear", "Shear of the sleeve end", "tau_2", "2*c*(d_2 - d_1)", "tau", "sleeve_end"),
        Mode("cotter_shear", "Shear of the cotter", "tau_3", "2*b*t", "tau_k", "cotter_width"),
    ],
)

COTTER_RULE, FOR_ITS_WIDTH = _cotters.of_given_width("b")

QUANTITIES = [
    *JOINT.quantities(),
    Quantity(
        "end_diameter",
        "d_1",
        "mm",
        "Enlarged end diameter",
        aliases=("spigot_diameter",),
        sizes=_cotters.EVEN_MILLIMETRES,
    ),
    size("sleeve_diameter", "d_2", "Sleeve diameter", "sleeve_outside_diameter"),
    size("cotter_thickness", "t", "Cotter thickness"),
    size("cotter_width", "b", "Cotter width"),
    size("rod_end", "a", "Rod end length"),
    size("sleeve_end", "c", "Sleeve end length"),
    Quantity("sleeve_length", "L", "mm", "Sleeve length"),
]

OPTIONS = [COTTER_RULE, SHEAR_THEORY, JOINT.checking()]

RULES = [
    *JOINT.relations(),
    Relation("L = 2*(a + b + c)", why="With the rods butting together.", weight=0.5),
    *_rods.RULES,
    *_cotters.CONFINED_CRUSHING,
    _rods.ROD_FOR_TENSION,
    FOR_ITS_WIDTH,
    Handbook("t = d_1/4", why="The usual proportion.", weight=0.5),
    *_cotters.SLOTTED_DIAMETERS,
    Handbook("b = P/(2*t*tau_k)", why="From double shear of the cotter alone."),
    Handbook("a = P/(2*d_1*tau)", why="From double shear of the end alone."),
    Handbook("c = P/(2*(d_2 - d_1)*tau)", why="From double shear of the end alone."),
    Require("pi*d_1/4 > t", "the slot must leave some of the rod"),
    Require("d_2 > d_1", "the sleeve must be wider than the rod's end"),
    _cotters.TOO_THIN_FOR_BOTH,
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
    QUANTITIES,
    RULES,
    OPTIONS,
    procedures={"design": design, "check": JOINT.check, "load": JOINT.safe_load, "factor_of_safety": JOINT.safety},
    about="Two rods with enlarged ends, held in a sleeve by a cotter each, with eight ways to fail. `design` sizes "
    "each part for its strength and checks it, `check` judges given sizes, and `load` and `factor_of_safety` find the "
    "weakest section. Bending of the cotters is neglected.",
)
