"""Laminated leaf springs, with or without extra full-length leaves."""

from solver.engine import (
    WHOLE_MILLIMETRES,
    WHOLE_NUMBERS,
    Assume,
    Handbook,
    Option,
    Quantity,
    Relation,
    Require,
    Topic,
    Worksheet,
)
from solver.topics.springs import _coil

QUANTITIES = [
    Quantity("load", "W", "N", "Load on the spring", aliases=("central_load",), usual=(200, 3e5)),
    Quantity("total_load", "W_t", "N", "Load on all the springs"),
    Quantity("springs", "z", "", "Number of springs", aliases=("number_of_springs",), usual=(1, 8)),
    Quantity("end_load", "F", "N", "Load at each eye"),
    Quantity("span", "l", "mm", "Span", aliases=("length", "overall_length"), usual=(300, 2000)),
    Quantity("band_width", "l_b", "mm", "Width of the clamp", aliases=("band", "bolt_spacing"), at_least=0),
    Quantity("arm", "L", "mm", "Length of the cantilever", aliases=("half_length",), usual=(150, 1000)),
    Quantity("leaves", "n", "", "Number of leaves", aliases=("plates",), usual=(1, 25), sizes=WHOLE_NUMBERS),
    Quantity("full_length_leaves", "n_f", "", "Extra full-length leaves", at_least=0, usual=(0, 4)),
    Quantity("graduated_leaves", "n_g", "", "Graduated leaves", usual=(1, 22)),
    Quantity(
        "thickness", "t", "mm", "Leaf thickness", aliases=("leaf_thickness",), usual=(3, 25), sizes=WHOLE_MILLIMETRES
    ),
    Quantity("width", "b", "mm", "Leaf width", aliases=("leaf_width",), usual=(25, 150), sizes=WHOLE_MILLIMETRES),
    Quantity("width_ratio", "k_b", "", "Width over thickness", aliases=("width_to_thickness_ratio",), usual=(3, 15)),
    Quantity("depth_ratio", "k_h", "", "Total depth over width", aliases=("depth_to_width_ratio",), usual=(0.5, 4)),
    Quantity("deflection", "y", "mm", "Deflection", usual=(5, 250), limit="target"),
    _coil.STIFFNESS,
    Quantity(
        "stress",
        "sigma",
        "MPa",
        "Bending stress",
        aliases=("bending_stress", "allowable_stress", "full_length_stress"),
        usual=(150, 1000),
        limit="max",
    ),
    Quantity("graduated_stress", "sigma_g", "MPa", "Stress, graduated leaves"),
    Quantity("yield_strength", "sigma_y", "MPa", "Yield strength", usual=(600, 1900)),
    _coil.FACTOR_OF_SAFETY,
    _coil.ELASTIC_MODULUS,
    Quantity("full_length_load", "F_f", "N", "Load, full-length leaves"),
    Quantity("graduated_load", "F_g", "N", "Load, graduated leaves"),
    Quantity("nip", "c", "mm", "Initial nip", aliases=("initial_nip", "initial_gap")),
    Quantity("nip_load", "F_b", "N", "Load to close the nip", aliases=("nip_closing_load", "bolt_load", "preload")),
    _coil.ENERGY,
    Quantity("camber", "h", "mm", "Camber"),
    Quantity("radius", "R", "mm", "Radius of the leaves", aliases=("radius_of_curvature",), usual=(300, 10000)),
    Quantity("effective_length", "l_e", "mm", "Effective length"),
    Quantity("depth", "H", "mm", "Depth of the stack", aliases=("total_depth",)),
    Quantity("length_step", "Delta_l", "mm", "Step in length from leaf to leaf"),
    Quantity("shortest_leaf", "l_1", "mm", "Length of the shortest leaf"),
    Quantity("eye_diameter", "d", "mm", "Bore of the eye", aliases=("pin_diameter",), sizes=WHOLE_MILLIMETRES),
    Quantity("bearing_pressure", "p_b", "MPa", "Bearing pressure on the pin", usual=(3, 20), limit="max"),
    Quantity("master_length", "l_m", "mm", "Length of the master leaf, with its eyes"),
    Quantity("falling_weight", "Q", "N", "Weight that falls on the spring"),
    Quantity("drop", "h_f", "mm", "Height of the fall", at_least=0),
]

OPTIONS = [
    Option("form", "Form", ("semi-elliptic", "cantilever"), default="semi-elliptic", reason="The usual form."),
    Option(
        "stack",
        "Leaves",
        {"graduated": "all graduated", "plain": "not nipped", "nipped": "nipped to equal stress"},
        default="graduated",
        reason="No extra full-length leaves are given.",
        implied_by={"nipped": ("nip", "nip_load"), "plain": ("full_length_leaves",)},
    ),
    Option(
        "clamp",
        "Clamp",
        {"band": "a band", "u-bolts": "U-bolts"},
        default="band",
        reason="The leaves do not bend within it.",
    ),
    Option(
        "master_leaf",
        "Master leaf",
        {"graduated": "counted as graduated", "full-length": "counted as full-length"},
        default="graduated",
        reason="The full-length leaves are extra to it.",
    ),
    Option(
        "radius_formula",
        "Radius",
        {"exact": "of the arc through the eyes", "approximate": "for a shallow arc"},
        default="exact",
        reason="It holds for any camber.",
    ),
]

SEMI, CANTILEVER = {"form": "semi-elliptic"}, {"form": "cantilever"}
GRADUATED, PLAIN, NIPPED = {"stack": "graduated"}, {"stack": "plain"}, {"stack": "nipped"}
MIXED, EQUAL_STRESS = {"stack": ("plain", "nipped")}, {"stack": ("graduated", "nipped")}

RULES = [
    Relation("W = W_t/z", weight=0.5),
    Relation("F = W/2", weight=0.5, when=SEMI),
    Relation("F = W", weight=0, when=CANTILEVER),
    Relation("L = (l - l_b)/2", weight=0.5, when=SEMI | {"clamp": "band"}),
    Relation("L = (l - 2*l_b/3)/2", why="U-bolts hold two thirds of their spacing.", when=SEMI | {"clamp": "u-bolts"}),
    Relation("L = l", weight=0, when=CANTILEVER),
    Relation("n = n_f + n_g", weight=0.5, when=MIXED),
    Relation("n = n_g", weight=0, when=GRADUATED),
    Relation("b = k_b*t", weight=0.5),
    Relation("b = n*t/k_h", weight=0.5),
    Relation("sigma = 6*F*L/(n*b*t^2)", weight=2.5, when=EQUAL_STRESS),
    Relation("sigma = 18*F*L/((3*n_f + 2*n_g)*b*t^2)", why="In the full-length leaves.", weight=2.5, when=PLAIN),
    Relation("sigma_g = 2*sigma/3", when=PLAIN),
    Relation("sigma_g = sigma", weight=0.5, when=EQUAL_STRESS),
    Relation("n_s = sigma_y/sigma"),
    Relation("y = 6*F*L^3/(E*n*b*t^3)", weight=2, when=GRADUATED),
    Relation("y = 12*F*L^3/((3*n_f + 2*n_g)*E*b*t^3)", weight=2, when=MIXED),
    Relation("y = sigma*L^2/(E*t)", weight=2, when=GRADUATED),
    Relation("y = 2*sigma*L^2/(3*E*t)", weight=2, when=PLAIN),
    Relation("y = 2*n*sigma*L^2/((3*n_f + 2*n_g)*E*t)", weight=2, when=NIPPED),
    Relation("k = W/y"),
    Relation("U = W*y/2"),
    Relation("F_f = 3*n_f*F/(3*n_f + 2*n_g)", when=PLAIN),
    Relation("F_f = n_f*F/n", when=NIPPED),
    Relation("F_g = F - F_f", weight=0.5, when=MIXED),
    Relation("c = 2*F*L^3/(E*n*b*t^3)", weight=2, when=NIPPED),
    Relation("F_b = 2*n_f*n_g*F/(n*(3*n_f + 2*n_g))", weight=2, when=NIPPED | SEMI),
    Relation("F_b = n_f*n_g*F/(n*(3*n_f + 2*n_g))", weight=2, when=NIPPED | CANTILEVER),
    Relation("R = (l^2/4 + h^2)/(2*h)", when=SEMI | {"radius_formula": "exact"}),
    Relation("R = l^2/(8*h)", when=SEMI | {"radius_formula": "approximate"}),
    Relation("R = (l^2 + h^2)/(2*h)", when=CANTILEVER | {"radius_formula": "exact"}),
    Relation("R = l^2/(2*h)", when=CANTILEVER | {"radius_formula": "approximate"}),
    Relation("l_e = 2*L", weight=0.5, when=SEMI),
    Relation("l_e = L", weight=0, when=CANTILEVER),
    Relation("H = n*t", weight=0.5),
    Relation("Delta_l = l_e/n_g", when={"master_leaf": "graduated"}),
    Relation("Delta_l = l_e/(n_g + 1)", when={"master_leaf": "full-length"}),
    Relation("l_1 = Delta_l + l - l_e", weight=0.5),
    Relation("p_b = F/(d*b)"),
    Relation("l_m = l + 2*pi*(d + t)", when=SEMI),
    Relation("U = Q*(h_f + y)", why="The weight falls until the spring stops it.", weight=1.5),
    Assume("l_b = 0[mm]", why="No clamp is given, so the whole span bends.", weight=0, when=SEMI),
    _coil.STEEL_IN_BENDING,
    Handbook("h = y", why="The spring is to be flat under its load.", weight=0.5),
    Require("n_f > 0", "with no extra full-length leaves, leave their number out", when=MIXED),
    Require("l > l_b", "the clamp must be shorter than the spring"),
]


def design(sheet: Worksheet) -> None:
    """The section of the leaves, their stress and the deflection."""
    sheet.section("Leaves")
    sheet.find("end_load", "arm")
    for name in ("thickness", "width", "leaves"):
        sheet.adopt(name)
    sheet.report("thickness", "width", "leaves")
    sheet.section("Stress and deflection")
    sheet.check_limit("stress", "The leaves are strong enough.", "The leaves are overstressed.")
    sheet.check_limit("factor_of_safety")
    sheet.report("stress", "deflection")
    if sheet.option("stack") == "nipped":
        sheet.section("Nip")
        sheet.report("nip", "nip_load")


def lengths(sheet: Worksheet) -> None:
    """The length of each leaf."""
    sheet.section("Lengths of the leaves")
    sheet.report("shortest_leaf", "length_step")
    steps = sheet.peek("effective_length") / sheet.peek("length_step")
    if abs(steps - round(steps)) > 1e-6:
        sheet.no_design("the leaves must be a whole number", "Give leaves, or add design to find:.", "leaves")
    sheet.conclude(
        f"From {sheet.printed('shortest_leaf')}, each leaf is {sheet.printed('length_step')} longer than the last, "
        f"until leaf {round(steps)} reaches the full span."
    )
    if sheet.can_find("master_length"):
        sheet.report("master_length")


TOPIC = Topic(
    "leaf-spring",
    "Leaf spring",
    QUANTITIES,
    RULES,
    OPTIONS,
    procedures={"design": design, "lengths": lengths},
    about="A semi-elliptic spring is worked as two cantilevers, and its load is the whole load at the centre. The "
    "master leaf counts among the graduated leaves. Extra full-length leaves are stressed half as much again as the "
    "others unless they are nipped: give `stack: nipped` for that. Where a book counts the master leaf as "
    "full-length, keep its numbers and give `master_leaf: full-length`, which changes only their lengths. Under a "
    "falling weight, `load` is the steady load of the same effect. Friction between the leaves is neglected.",
)
