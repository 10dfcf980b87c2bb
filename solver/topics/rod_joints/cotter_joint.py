"""Socket-and-spigot cotter joints."""

from dataclasses import replace

from solver.engine import Assume, Handbook, Option, Quantity, Relation, Require, Topic, Worksheet
from solver.topics._proportions import round_up, size
from solver.topics._shear_theory import SHEAR_THEORY
from solver.topics.rod_joints import _cotters, _rods
from solver.topics.rod_joints._cotters import SLOTTED_ROD, SLOTTED_SOCKET
from solver.topics.rod_joints._failure import ROD, Joint, Mode
from solver.topics.rod_joints._rods import BY_STRENGTH

JOINT = Joint(
    "cotter",
    [
        ROD,
        Mode(
            "spigot_tensile",
            "Tension in the spigot",
            "sigma_1",
            SLOTTED_ROD,
            "sigma_t",
            "spigot_diameter",
            f"P = ({SLOTTED_ROD})*sigma_1",
        ),
        Mode("spigot_crushing", "Crushing of the spigot", "sigma_c1", "d_1*t", "sigma_c", "spigot_diameter"),
        Mode(
            "socket_tensile",
            "Tension in the socket",
            "sigma_2",
            SLOTTED_SOCKET,
            "sigma_t",
            "socket_diameter",
            f"P = ({SLOTTED_SOCKET})*sigma_2",
            "The socket would tear across its slot.",
        ),
        Mode(
            "socket_crushing",
            "Crushing of the socket",
            "sigma_c2",
            "(d_3 - d_1)*t",
            "sigma_c",
            "socket_collar_diameter",
            why="The cotter would crush the socket's collar.",
        ),
        Mode(
            "socket_shear",
            "Shear of the socket end",
            "tau_2",
            "2*l*(d_3 - d_1)",
            "tau",
            "socket_end",
            why="The end would shear out along two planes.",
        ),
        Mode(
            "spigot_shear",
            "Shear of the spigot end",
            "tau_1",
            "2*l_1*d_1",
            "tau",
            "spigot_end",
            why="The end would shear out along two planes.",
        ),
        Mode(
            "collar_crushing",
            "Crushing of the collar",
            "sigma_c3",
            "pi/4*(d_4^2 - d_1^2)",
            "sigma_c",
            "spigot_collar_diameter",
            "sigma_c3 = 4*P/(pi*(d_4^2 - d_1^2))",
            "A push would crush the collar against the socket.",
        ),
        Mode(
            "collar_shear",
            "Shear of the collar",
            "tau_3",
            "pi*d_1*t_1",
            "tau",
            "spigot_collar_thickness",
            why="A push would shear the collar off.",
        ),
        Mode("cotter_shear", "Shear of the cotter", "tau_4", "2*b*t", "tau_k", "cotter_width"),
        Mode(
            "cotter_bending",
            "Bending of the cotter",
            "sigma_b",
            "4*t*b^2/(d_1 + 2*d_3)",
            "sigma_k",
            "cotter_width",
            "sigma_b = P*(d_1 + 2*d_3)/(4*t*b^2)",
            "The moment $P/2*((d_3 - d_1)/6 + d_1/4)$ acts on a section modulus of $t*b^2/6$.",
        ),
    ],
)

QUANTITIES = [
    *JOINT.quantities(),
    Quantity("spigot_diameter", "d_1", "mm", "Spigot diameter", sizes=_cotters.EVEN_MILLIMETRES),
    size("socket_diameter", "d_2", "Socket diameter", "socket_outside_diameter"),
    size("socket_collar_diameter", "d_3", "Socket collar diameter"),
    size("spigot_collar_diameter", "d_4", "Spigot collar diameter"),
    size("spigot_collar_thickness", "t_1", "Spigot collar thickness"),
    size("cotter_thickness", "t", "Cotter thickness"),
    size("cotter_width", "b", "Cotter width"),
    size("spigot_end", "l_1", "Spigot end length", "spigot_end_length"),
    size("socket_end", "l", "Socket end length", "socket_collar_thickness"),
    Quantity("thickness_ratio", "k_t", "", "Cotter thickness over spigot diameter", below=0.78, usual=(0.2, 0.35)),
    Quantity("width_ratio", "k_b", "", "Cotter width over thickness", usual=(2, 8)),
    Quantity("cotter_moment", "M", "N*mm", "Moment on the cotter", aliases=("bending_moment",)),
]

OPTIONS = [
    _rods.method("strength", "Each part is sized for the way in which it would fail."),
    Option(
        "cotter_rule",
        "Rule for the cotter",
        {
            "spigot": "as thick as a quarter of the spigot",
            "rod": "as thick as 0.31 of the rod",
            "crushing": "thick enough not to crush the spigot",
            "shear": "thick enough not to shear at its width",
        },
        default="spigot",
        reason="The usual proportion.",
        # A product is known only if all its factors are.
        implied_when={"crushing": ("P*d_1*sigma_c > 0",), "shear": ("P*b > 0",)},
        only_if_stated=("crushing", "shear"),
    ),
    SHEAR_THEORY,
    JOINT.checking(),
]

_BY_SHEAR, _BY_CRUSHING = (BY_STRENGTH | {"cotter_rule": rule} for rule in ("shear", "crushing"))

RULES = [
    *JOINT.relations(),
    Relation("M = P/2*((d_3 - d_1)/6 + d_1/4)", why="The socket bears on it with a triangular load."),
    Relation("t = k_t*d_1", weight=0.5),
    Relation("b = k_b*t", weight=0.5),
    *_rods.RULES,
    *_cotters.CONFINED_CRUSHING,
    _rods.ROD_FOR_TENSION,
    Handbook("t = P/(2*b*tau_k)", why="From double shear of the cotter alone.", unless=("k_t", "k_b"), when=_BY_SHEAR),
    Handbook("t = P/(d_1*sigma_c)", why="From crushing alone.", unless=("k_t", "sigma_t"), when=_BY_CRUSHING),
    Handbook("t = d_1/4", weight=0.5, unless=("k_t",), when={**BY_STRENGTH, "cotter_rule": ("spigot", "crushing")}),
    Assume("t = 0.31*d", why="The usual proportion.", weight=0.25, unless=("k_t",)),
    *(replace(rule, when=BY_STRENGTH) for rule in _cotters.SLOTTED_DIAMETERS),
    Handbook("d_3 = d_1 + P/(t*sigma_c)", why="From crushing against the cotter alone.", when=BY_STRENGTH),
    Handbook("d_4 = sqrt(d_1^2 + 4*P/(pi*sigma_c))", why="From crushing of the collar alone.", when=BY_STRENGTH),
    Handbook("t_1 = P/(pi*d_1*tau)", why="From shear of the collar alone.", when=BY_STRENGTH),
    Handbook("b = P/(2*t*tau_k)", why="From double shear of the cotter alone.", when=BY_STRENGTH),
    Handbook("l_1 = P/(2*d_1*tau)", why="From double shear of the end alone.", when=BY_STRENGTH),
    Handbook("l = P/(2*(d_3 - d_1)*tau)", why="From double shear of the end alone.", when=BY_STRENGTH),
    *_rods.proportions("d_1 = 1.21*d", "d_2 = 1.75*d", "d_3 = 2.4*d", "d_4 = 1.5*d"),
    *_rods.proportions("t_1 = 0.45*d", "b = 1.6*d", "l_1 = 0.75*d", "l = 0.75*d"),
    Require("pi*d_1/4 > t", "the slot must leave some of the spigot"),
    Require("d_2 > d_1", "the socket must be wider than the spigot"),
    Require("d_3 > d_1", "the socket's collar must be wider than the spigot"),
    Require("d_4 > d_1", "the spigot's collar must be wider than the spigot"),
    _cotters.TOO_THIN_FOR_BOTH,
]

THINNEST = {"spigot_end": 0.75, "socket_end": 0.75, "spigot_collar_thickness": 0.45}
"""In rod diameters. Shear alone would leave these too thin to stand the driving of the cotter."""

PARTS = {
    "Spigot": (
        "spigot_diameter",
        "cotter_thickness",
        "spigot_end",
        "spigot_collar_diameter",
        "spigot_collar_thickness",
    ),
    "Socket": ("socket_diameter", "socket_collar_diameter", "socket_end"),
    "Cotter": ("cotter_width",),
}


def design(sheet: Worksheet) -> None:
    """The sizes of the rods, spigot, socket and cotter."""
    sheet.section("Rods")
    sheet.option("method")
    if sheet.scratch().option("cotter_rule") == "shear" and not sheet.states("cotter_thickness"):
        sheet.decide("cotter_rule", "spigot", "The usual proportion; the given width is checked afterwards.", weight=0)
    JOINT.size(sheet, "rod_diameter")
    for title, names in PARTS.items():
        sheet.section(title)
        if title == "Spigot" and _thickness_comes_first(sheet):
            round_up(sheet, "cotter_thickness")
        for name in names:
            if name == "cotter_thickness":
                sheet.find(name)
            else:
                JOINT.size(sheet, name, THINNEST.get(name, 0))
    sheet.report("rod_diameter", *(name for names in PARTS.values() for name in names))


def _thickness_comes_first(sheet: Worksheet) -> bool:
    if sheet.states("thickness_ratio"):
        return False
    if sheet.states("cotter_thickness"):
        return True
    return sheet.option("method") == "proportions" or sheet.option("cotter_rule") in ("rod", "shear")


TOPIC = Topic(
    "cotter-joint",
    "Cotter joint",
    QUANTITIES,
    RULES,
    OPTIONS,
    procedures={"design": design, "check": JOINT.check, "load": JOINT.safe_load, "factor_of_safety": JOINT.safety},
    about="A socket-and-spigot joint under an axial load, with eleven ways to fail. `design` provides for them all and "
    "checks each, and keeps the ends and the spigot's collar no thinner than their usual proportions. "
    "`check` judges given sizes, and `load` and `factor_of_safety` find the weakest section. A size asked for "
    "by name comes from the one mode that its step names, so a cotter of given width is as thick as shear needs. "
    "The cotter bends under a uniform load from the spigot "
    "and a triangular load from the socket. The stress from driving the cotter home is left to the factor of "
    "safety.",
)
