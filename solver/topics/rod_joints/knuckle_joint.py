"""Knuckle joints: a single eye, a fork and a pin."""

from solver.engine import Assume, Handbook, Option, Quantity, Relation, Require, Topic, Worksheet
from solver.topics._proportions import size
from solver.topics._shear_theory import SHEAR_THEORY
from solver.topics.rod_joints import _rods
from solver.topics.rod_joints._failure import ROD, Joint, Mode
from solver.topics.rod_joints._rods import BY_STRENGTH

JOINT = Joint(
    "pin",
    [
        ROD,
        Mode("pin_shear", "Shear of the pin", "tau_p", "pi*d_1^2/2", "tau_k", "pin_diameter", "tau_p = 2*P/(pi*d_1^2)"),
        Mode(
            "pin_bending",
            "Bending of the pin",
            "sigma_b",
            "pi*d_1^3/(16*(t_1/3 + t/4))",
            "sigma_k",
            "pin_diameter",
            "sigma_b = 32*M/(pi*d_1^3)",
            only_if=("pin_fit", "loose"),
        ),
        Mode("eye_crushing", "Crushing of the eye", "sigma_ce", "d_1*t", "sigma_c", "pin_diameter"),
        Mode("fork_crushing", "Crushing of the fork", "sigma_cf", "2*d_1*t_1", "sigma_c", "pin_diameter"),
        Mode("eye_shear", "Shear of the eye", "tau_e", "(d_2 - d_1)*t", "tau", "eye_diameter"),
        Mode("eye_tensile", "Tension in the eye", "sigma_e", "(d_2 - d_1)*t", "sigma_t", "eye_diameter"),
        Mode("fork_shear", "Shear of the fork", "tau_f", "2*(d_2 - d_1)*t_1", "tau", "eye_diameter"),
        Mode("fork_tensile", "Tension in the fork", "sigma_f", "2*(d_2 - d_1)*t_1", "sigma_t", "eye_diameter"),
    ],
)

QUANTITIES = [
    *JOINT.quantities(),
    Quantity("pin_diameter", "d_1", "mm", "Pin diameter", aliases=("pin",), sizes=_rods.ROD_SIZES),
    size("eye_diameter", "d_2", "Eye diameter", "eye_outside_diameter"),
    size("eye_thickness", "t", "Eye thickness"),
    size("fork_thickness", "t_1", "Fork leg thickness"),
    size("head_diameter", "d_3", "Pin head diameter", "collar_diameter"),
    size("head_thickness", "t_2", "Pin head thickness", "collar_thickness"),
    Quantity("pin_moment", "M", "N*mm", "Moment on the pin", aliases=("bending_moment",)),
]

OPTIONS = [
    _rods.method("proportions", "A size that fails its check is enlarged."),
    Option(
        "pin_fit",
        "Fit of the pin",
        {"loose": "loose, so that it bends", "tight": "tight, so that bending is neglected"},
        default="loose",
        reason="The joint must be free to turn.",
    ),
    Option(
        "pin_rule",
        "Pin sized",
        {"for-its-eyes": "for the given eye and fork"},
        # A product is known only if all its factors are.
        implied_when={"for-its-eyes": ("P*t*t_1 > 0",)},
    ),
    SHEAR_THEORY,
    JOINT.checking(),
]

RULES = [
    *JOINT.relations(),
    Relation("M = P/2*(t_1/3 + t/4)", why="The pin is loose, so it bears unevenly on the fork."),
    *_rods.RULES,
    *_rods.crushing(1, "The pin turns in the eye, so no more is allowed than in tension."),
    Handbook(
        "d_1 = max(cbrt(32*M/(pi*sigma_k)), sqrt(2*P/(pi*tau_k)))",
        why="From bending or double shear.",
        unless=("d",),
        weight=2,
        when={"pin_rule": "for-its-eyes", "pin_fit": "loose"},
    ),
    Handbook(
        "d_1 = sqrt(2*P/(pi*tau_k))",
        why="From double shear alone.",
        unless=("d",),
        weight=2,
        when={"pin_rule": "for-its-eyes", "pin_fit": "tight"},
    ),
    _rods.ROD_FOR_TENSION,
    *_rods.proportions("d_1 = d", "d_2 = 2*d_1"),
    *(
        Assume(formula, why="The usual proportion.", weight=0.25)
        for formula in ("t = 1.25*d", "t_1 = 0.75*d", "d_3 = 1.5*d_1", "t_2 = 0.5*d")
    ),
    Handbook("d_1 = sqrt(2*P/(pi*tau_k))", why="From double shear alone.", when=BY_STRENGTH),
    Handbook("d_2 = d_1 + P/(t*tau)", why="From shear of the eye alone.", when=BY_STRENGTH),
    Require("d_2 > d_1", "the eye must be wider than its pin"),
    Require("d_3 > d_1", "the head must be wider than its pin"),
]

PARTS = {
    "Rods": ("rod_diameter",),
    "Pin": ("eye_thickness", "fork_thickness", "pin_diameter"),
    "Eye and fork": ("eye_diameter",),
    "Head and collar of the pin": ("head_diameter", "head_thickness"),
}


def design(sheet: Worksheet) -> None:
    """The sizes of the rods, pin, eye and fork."""
    for title, names in PARTS.items():
        sheet.section(title)
        sheet.option("method")
        for name in names:
            JOINT.size(sheet, name)
    sheet.report(*(name for names in PARTS.values() for name in names))


TOPIC = Topic(
    "knuckle-joint",
    "Knuckle joint",
    QUANTITIES,
    RULES,
    OPTIONS,
    procedures={"design": design, "check": JOINT.check, "load": JOINT.safe_load, "factor_of_safety": JOINT.safety},
    about="A forked joint in tension, with nine ways to fail. `design` provides for them all, `check` judges given "
    "sizes, and `load` and `factor_of_safety` find the weakest section. With `method: proportions` stated, "
    "these three fill in missing sizes. Unless `pin_fit` is `tight`, the pin bends. A size asked "
    "for by name is the usual proportion, or under `method: strength` comes from shear alone. Given "
    "the thicknesses of the eye and the fork and no rod, the pin is sized for bending and shear.",
)
