"""Helical extension springs, with initial tension and end hooks."""

from solver.engine import Assume, Option, Quantity, Relation, Require, Topic, Worksheet
from solver.topics.springs import _coil

QUANTITIES = [
    Quantity("load", "F", "N", "Axial load", aliases=("max_load", "force"), usual=(1, 2e5)),
    Quantity("initial_tension", "F_i", "N", "Initial tension", at_least=0),
    _coil.SHEAR_STRESS,
    _coil.FACTOR_OF_SAFETY,
    Quantity("deflection", "y", "mm", "Extension", aliases=("extension",), usual=(1, 500), limit="target"),
    _coil.STIFFNESS,
    Quantity("min_load", "F_1", "N", "Least working load", at_least=0),
    _coil.TRAVEL,
    Quantity("energy", "U", "J", "Work to stretch it"),
    Quantity("initial_stress", "tau_i", "MPa", "Uncorrected stress of the initial tension"),
    _coil.SHEAR_STRENGTH,
    _coil.ULTIMATE_STRENGTH,
    _coil.SHEAR_MODULUS,
    _coil.ELASTIC_MODULUS,
    *_coil.COIL,
    _coil.STRESS_FACTOR,
    _coil.ACTIVE_COILS,
    Quantity("body_coils", "i_b", "", "Coils in the body", aliases=("body_turns",), usual=(2, 60)),
    Quantity("body_length", "l_b", "mm", "Length of the body"),
    Quantity("free_length", "l_0", "mm", "Free length inside the hooks"),
    Quantity("loaded_length", "l", "mm", "Length under load"),
    Quantity("hook_radius", "r_1", "mm", "Mean radius of the hook"),
    Quantity("bend_radius", "r_2", "mm", "Mean radius of the side bend"),
    Quantity("hook_index", "C_1", "", "Index of the hook", above=1, usual=(3, 14)),
    Quantity("bend_index", "C_2", "", "Index of the side bend", above=1, usual=(2, 14)),
    Quantity("hook_factor", "K_A", "", "Stress factor of the hook", at_least=1),
    Quantity("bend_factor", "K_B", "", "Stress factor of the side bend", at_least=1),
    Quantity("hook_stress", "sigma_A", "MPa", "Tensile stress in the hook"),
    Quantity("bend_stress", "tau_B", "MPa", "Shear stress in the side bend"),
]

OPTIONS = [
    _coil.STRESS_FORMULA,
    Option(
        "hooks",
        "Hooks",
        {"rigid": "rigid", "flexible": "flexible"},
        default="rigid",
        reason="Only the coils of the body are counted as active.",
    ),
    _coil.WIRE_SIZES,
]


RULES = [
    *_coil.STRESS_FACTORS,
    *_coil.DIAMETERS,
    Relation("tau = 8*F*C*K/(pi*d^2)", weight=2),
    Relation("tau_i = 8*F_i*D/(pi*d^3)"),
    Relation("n_s = tau_y/tau"),
    Relation("k = G*d^4/(8*D^3*i)", weight=2),
    Relation("y = (F - F_i)/k"),
    Relation("k = (F - F_1)/s"),
    Relation("U = (F + F_i)*y/2"),
    Relation("i = i_b", weight=0, when={"hooks": "rigid"}),
    Relation("i = i_b + G/E", when={"hooks": "flexible"}),
    Relation("l_b = (i_b + 1)*d", weight=0.5),
    Relation("l = l_0 + y", weight=0.5),
    Relation("C_1 = 2*r_1/d", weight=0.5),
    Relation("C_2 = 2*r_2/d", weight=0.5),
    Relation("K_A = (4*C_1^2 - C_1 - 1)/(4*C_1*(C_1 - 1))"),
    Relation("K_B = (4*C_2 - 1)/(4*C_2 - 4)"),
    Relation("sigma_A = F*(16*K_A*D/(pi*d^3) + 4/(pi*d^2))", why="Bending and direct tension.", weight=2),
    Relation("tau_B = 8*F*D*K_B/(pi*d^3)", weight=1.5),
    Assume("tau = 0.5*sigma_u", "Allowable shear stress", why="Half the ultimate strength, for a static load."),
    Assume("F_i = 0[N]", why="No initial tension is given.", weight=0, unless=("tau_i",)),
    _coil.STEEL_IN_SHEAR,
    _coil.STEEL_IN_BENDING,
    Assume("r_1 = D/2", why="The hook is a full coil turned up.", weight=0),
    Assume("l_0 = l_b + 2*D_i", why="Each hook stands one inside diameter clear of the body.", weight=1),
    _coil.OPEN_COIL,
    Require("l_0 > l_b", "the free length must exceed the length of the body"),
    Require("F > F_i", "the load must exceed the initial tension before the spring stretches"),
    Require("F > F_1", "the load must exceed the least working load"),
    Require("F_1 >= F_i", "the least working load cannot be below the initial tension"),
]


def design(sheet: Worksheet) -> None:
    """The wire, the coils and the length of the spring."""
    _coil.design_wire(sheet, "shear_stress")
    _coil.adopt_coils(sheet, "body_length")
    sheet.find("stiffness", "body_length")
    sheet.report("wire_diameter", "mean_diameter", "active_coils", "stiffness", "free_length")


TOPIC = Topic(
    "extension-spring",
    "Helical extension spring",
    QUANTITIES,
    RULES,
    OPTIONS,
    procedures={"design": design},
    about="A close-wound spring does not stretch until the load passes its initial tension, but the stress is that of "
    "the whole load. `design` sizes the body only; ask for `hook_stress` and `bend_stress` to check the ends. `hooks: "
    "flexible` counts them as part of a coil, as Shigley does. For a blow or a fluctuating load, see "
    "`helical-spring`.",
)
