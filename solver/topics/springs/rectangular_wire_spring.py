"""Helical compression springs of rectangular or square wire."""

from solver.engine import Assume, Multiples, Option, Quantity, Relation, Require, Topic, Worksheet
from solver.topics.springs import _coil

HALF_MILLIMETRES = Multiples(0.5, "mm", "half millimetre")

QUANTITIES = [
    Quantity("load", "F", "N", "Axial load", aliases=("max_load", "force"), usual=(10, 5e5)),
    _coil.SHEAR_STRESS,
    _coil.FACTOR_OF_SAFETY,
    _coil.SHEAR_STRENGTH,
    _coil.DEFLECTION,
    _coil.STIFFNESS,
    _coil.ENERGY,
    Quantity(
        "thickness", "t", "mm", "Short side of the wire", aliases=("side",), usual=(1, 50), sizes=HALF_MILLIMETRES
    ),
    Quantity("width", "b", "mm", "Long side of the wire", usual=(1, 80)),
    Quantity("width_ratio", "k_b", "", "Long side over short", at_least=1, usual=(1, 4)),
    Quantity("radial_side", "w", "mm", "Side across the axis", usual=(1, 80)),
    Quantity("axial_side", "h", "mm", "Side along the axis", usual=(1, 80)),
    _coil.INDEX,
    _coil.MEAN_DIAMETER,
    _coil.OUTER_DIAMETER,
    _coil.STRESS_FACTOR,
    _coil.SHEAR_MODULUS,
    _coil.ACTIVE_COILS,
    Quantity("total_coils", "i_t", "", "Total coils", aliases=("total_turns",)),
    Quantity("solid_length", "l_s", "mm", "Solid length"),
    Quantity("free_length", "l_0", "mm", "Free length"),
]

OPTIONS = [
    Option(
        "long_side",
        "Long side of the wire",
        {"axial": "along the axis", "radial": "across the axis"},
        default="axial",
        reason="The wire is easier to coil so.",
    ),
    _coil.STRESS_FORMULA,
    Option(
        "deflection_formula",
        "Torsion constant",
        {"thin-side": "from the cube of the short side", "polar": "from the polar moment"},
        default="thin-side",
        reason="It is close to the exact solution for any proportion.",
    ),
]

AXIAL, RADIAL = {"long_side": "axial"}, {"long_side": "radial"}

RULES = [
    Relation("b = k_b*t", weight=0.5),
    Relation("w = t", weight=0, when=AXIAL),
    Relation("h = b", weight=0, when=AXIAL),
    Relation("w = b", weight=0, when=RADIAL),
    Relation("h = t", weight=0, when=RADIAL),
    Relation("D = C*w", weight=0.5),
    Relation("D_o = D + w", weight=0.5),
    *_coil.STRESS_FACTORS,
    Relation("tau = K*F*D*(1.5*b + 0.9*t)/(b^2*t^2)", weight=2.5),
    Relation("n_s = tau_y/tau"),
    Relation("y = 2.45*F*D^3*i/(G*t^3*(b - 0.56*t))", weight=2, when={"deflection_formula": "thin-side"}),
    Relation("y = 2.83*F*D^3*i*(b^2 + t^2)/(G*b^3*t^3)", weight=2, when={"deflection_formula": "polar"}),
    Relation("k = F/y"),
    Relation("U = F*y/2"),
    Relation("l_s = i_t*h", weight=0.5),
    _coil.STEEL_IN_SHEAR,
    Assume("i_t = i + 2", why="The ends are squared and ground."),
    _coil.WITH_LENGTH_TO_SPARE,
    Require("b >= t", "the width is the long side of the wire, and the thickness the short side"),
    Require("D > w", _coil.OPEN_COIL.says),
    _coil.ROOM_TO_DEFLECT,
]


def design(sheet: Worksheet) -> None:
    """The wire, the coils and the length of the spring."""
    sheet.section("Wire")
    sheet.adopt("thickness")
    sheet.report("thickness", "width", "mean_diameter")
    sheet.check_limit("shear_stress", "The wire is strong enough.", "The wire is overstressed.")
    _coil.adopt_coils(sheet, "solid_length")
    sheet.find("solid_length", "deflection")
    sheet.report("active_coils", "total_coils", "free_length")


TOPIC = Topic(
    "rectangular-wire-spring",
    "Helical spring of rectangular wire",
    QUANTITIES,
    RULES,
    OPTIONS,
    procedures={"design": design},
    about="For square wire, give `width_ratio: 1`. The index is the mean diameter over the side that lies across the "
    "axis. The formulas are the usual fits to Saint-Venant's solution for a rectangle in torsion, and the stress can "
    "be 4 % low. The distortion of the wire in coiling is neglected.",
)
