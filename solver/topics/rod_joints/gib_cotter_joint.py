"""Gib-and-cotter joints between square rods, one of which ends in a strap."""

from solver.engine import Handbook, Quantity, Relation, Require, Topic, Worksheet
from solver.topics._proportions import size
from solver.topics._shear_theory import SHEAR_THEORY
from solver.topics.rod_joints import _cotters, _rods
from solver.topics.rod_joints._failure import Joint, Mode

SIDE = size("rod_side", "x", "Side of the rod", "side", "strap_width")
JOINT = Joint(
    "cotter",
    [
        Mode("rod_tensile", "Tension in the rod", "sigma_r", "x^2", "sigma_t", "rod_side"),
        Mode("slot_tensile", "Tension across the slot", "sigma_1", "x*(x - t)", "sigma_t", "rod_side"),
        Mode("rod_crushing", "Crushing of the rod", "sigma_c1", "x*t", "sigma_c", "rod_side"),
        Mode("rod_shear", "Shear of the rod end", "tau_1", "2*l_1*x", "tau", "rod_end"),
        Mode("strap_tensile", "Tension in the strap", "sigma_2", "2*t_1*(x - t)", "sigma_t", "strap_thickness"),
        Mode("strap_crushing", "Crushing of the strap", "sigma_c2", "2*t_1*t", "sigma_c", "strap_thickness"),
        Mode("strap_shear", "Shear of the strap ends", "tau_2", "4*l_2*t_1", "tau", "strap_end"),
        Mode("cotter_shear", "Shear of gib and cotter", "tau_3", "2*B*t", "tau_k", "total_width"),
    ],
    SIDE,
)

COTTER_RULE, FOR_ITS_WIDTH = _cotters.of_given_width("B")

QUANTITIES = [
    *JOINT.quantities(),
    size("cotter_thickness", "t", "Cotter thickness"),
    size("total_width", "B", "Width of gib and cotter"),
    Quantity("gib_width", "b_1", "mm", "Gib width"),
    Quantity("cotter_width", "b", "mm", "Cotter width"),
    size("strap_thickness", "t_1", "Strap thickness"),
    size("rod_end", "l_1", "Rod end length"),
    size("strap_end", "l_2", "Strap end length"),
]

OPTIONS = [COTTER_RULE, SHEAR_THEORY, JOINT.checking()]

RULES = [
    *JOINT.relations(),
    Relation("B = b + b_1", weight=0.25),
    *_rods.RULES,
    *_cotters.CONFINED_CRUSHING,
    FOR_ITS_WIDTH,
    Handbook("t = x/4", why="The usual proportion.", weight=0.5),
    Handbook("b_1 = 0.55*B", why="The usual share for one gib; unverified.", weight=0.25),
    Handbook("x = sqrt(P/sigma_t)", why="From tension in the solid rod alone."),
    Handbook("B = P/(2*t*tau_k)", why="From double shear alone."),
    Handbook("t_1 = P/(2*(x - t)*sigma_t)", why="From tension across the slot alone."),
    Handbook("l_1 = P/(2*x*tau)", why="From double shear of the end alone."),
    Handbook("l_2 = P/(4*t_1*tau)", why="From double shear of the ends alone."),
    Require("x > t", "the slot must leave some of the rod"),
]

PARTS = {
    "Rod": ("rod_side", "cotter_thickness", "rod_end"),
    "Strap": ("strap_thickness", "strap_end"),
    "Gib and cotter": ("total_width",),
}


def design(sheet: Worksheet) -> None:
    """The sizes of the rod, strap, gib and cotter."""
    JOINT.size_parts(sheet, PARTS)
    sheet.report("gib_width", "cotter_width")


TOPIC = Topic(
    "gib-cotter-joint",
    "Gib and cotter joint",
    QUANTITIES,
    RULES,
    OPTIONS,
    procedures={"design": design, "check": JOINT.check, "load": JOINT.safe_load, "factor_of_safety": JOINT.safety},
    about="A square rod held in a strap of the same width by one gib and a cotter, with eight ways to fail. `design` "
    "sizes each part for its strength, `check` judges given sizes, and `load` and `factor_of_safety` find the weakest "
    "section. `design` also provides for the slot in the rod, which some books overlook; `rod_side` asked for by name "
    "is that of the solid rod.",
)
