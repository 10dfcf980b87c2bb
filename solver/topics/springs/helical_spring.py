"""Close-coiled helical compression springs of round wire.

This file is the spring under a steady load. `_coil` has what every coiled spring shares, such as its diameters and
Wahl's factor, and `_in_service`, `_impact` and `_fatigue` add what only some questions ask.
"""

from dataclasses import replace

from solver.engine import Assume, Notice, Option, Quantity, Relation, Require, Topic, Worksheet
from solver.topics._common import radius_of
from solver.topics.springs import _coil, _fatigue, _impact, _in_service

MEAN_RADIUS, HALF_THE_DIAMETER = radius_of(_coil.MEAN_DIAMETER, "R")

# When a size is rounded, the first limit behind it gives way. Those on strength are listed first, so that rounding the
# wire moves the stress and not the deflection.
QUANTITIES = [
    Quantity("load", "F", "N", "Axial load", aliases=("max_load", "force"), usual=(1, 2e5)),
    _coil.SHEAR_STRESS,  # tau
    _coil.FACTOR_OF_SAFETY,  # n_s
    Quantity("stress_ratio", "r_u", "", "Stress over ultimate strength", below=1, usual=(0.25, 0.6), limit="max"),
    _coil.DEFLECTION,  # y
    _coil.STIFFNESS,  # k
    _coil.SHEAR_MODULUS,  # G
    *_coil.COIL,  # C, d, D, D_o, D_i
    MEAN_RADIUS,
    _coil.STRESS_FACTOR,  # K
    _coil.ULTIMATE_STRENGTH,  # sigma_u
    _coil.SHEAR_STRENGTH,  # tau_y
    _coil.ACTIVE_COILS,  # i
    Quantity("total_coils", "i_t", "", "Total coils", aliases=("total_turns",)),
    Quantity("solid_length", "l_s", "mm", "Solid length"),
    Quantity("coil_gap", "g", "mm", "Gap between loaded coils", aliases=("gap_between_coils",), at_least=0),
    Quantity("clearance", "a", "mm", "Total clearance at full load", aliases=("clash_allowance",), at_least=0),
    Quantity("free_length", "l_0", "mm", "Free length", limit="target"),
    Quantity("pitch", "p", "mm", "Pitch"),
    Quantity("energy", "U", "J", "Energy stored", aliases=("resilience",), limit="target"),
    Quantity("min_load", "F_1", "N", "Least working load", aliases=("preload",), at_least=0),
    Quantity(
        "initial_deflection",
        "y_1",
        "mm",
        "Compression as fitted",
        aliases=("initial_compression",),
        at_least=0,
        limit="target",
    ),
    _coil.TRAVEL,  # s
    Quantity("wire_length", "l_w", "mm", "Length of wire"),
    Quantity("density", "rho", "kg/m^3", "Density", usual=(4000, 9000)),
    Quantity("mass", "m", "kg", "Mass of the spring"),
    *_in_service.QUANTITIES,
    *_impact.QUANTITIES,
    *_fatigue.QUANTITIES,
]

OPTIONS = [
    Option(
        "ends",
        "Ends",
        {
            "squared-ground": "squared and ground",
            "squared": "squared",
            "plain-ground": "plain and ground",
            "plain": "plain",
            "ignored": "ignored, so that every coil is active",
        },
        default="squared-ground",
        reason="They seat the spring square to its load.",
        only_if_stated=("ignored",),
    ),
    _coil.STRESS_FORMULA,
    _coil.WIRE_SIZES,
    Option(
        "pitch_formula",
        "Rule for the pitch",
        {"by-ends": "measured over the active coils", "total-coils": "free length over one less than the total coils"},
        default="by-ends",
        reason="The end coils are left out.",
    ),
    *_impact.OPTIONS,
    *_fatigue.OPTIONS,
    *_in_service.OPTIONS,
]

STATIC, BY_ENDS = _fatigue.STATIC, {"pitch_formula": "by-ends"}
USUAL_GAP = Assume("g = 1[mm]", why="So that the coils do not clash.", allowed=(0.1, 2))

RULES = [
    # Stress
    *_coil.STRESS_FACTORS,
    Relation("tau = 8*F*D*K/(pi*d^3)", weight=2),
    Relation("tau = 8*F*C*K/(pi*d^2)", weight=2),
    Relation("n_s = tau_y/tau", when=STATIC),
    *_coil.DIAMETERS,
    HALF_THE_DIAMETER,
    # Deflection
    Relation("y = 8*F*D^3*i/(G*d^4)", weight=2),
    Relation("k = F/y"),
    Relation("k = G*d^4/(8*D^3*i)", weight=2),
    Relation("k = (F - F_1)/s"),
    Relation("U = F*y/2"),
    # Coils and lengths
    Relation("i_t = i + 2", weight=0.5, when={"ends": ("squared-ground", "squared")}),
    Relation("i_t = i + 1", weight=0.5, when={"ends": "plain-ground"}),
    Relation("i_t = i", weight=0.5, when={"ends": ("plain", "ignored")}),
    Relation("l_s = i_t*d", when={"ends": ("squared-ground", "plain-ground", "ignored")}),
    Relation("l_s = (i_t + 1)*d", when={"ends": ("squared", "plain")}),
    Relation("a = (i_t - 1)*g", weight=0.5),
    Relation("l_0 = l_s + y + a"),
    Relation("p = (l_0 - 2*d)/i", when={"ends": "squared-ground"} | BY_ENDS),
    Relation("p = (l_0 - 3*d)/i", when={"ends": "squared"} | BY_ENDS),
    Relation("p = l_0/(i + 1)", when={"ends": "plain-ground"} | BY_ENDS),
    Relation("p = (l_0 - d)/i", when={"ends": "plain"} | BY_ENDS),
    Relation("p = l_0/i", when={"ends": "ignored"} | BY_ENDS),
    Relation("p = l_0/(i_t - 1)", when={"pitch_formula": "total-coils"}),
    Relation("l_w = pi*D*i_t"),
    Relation("m = rho*pi*d^2*l_w/4"),
    # What only some questions ask
    *_in_service.RULES,
    *_impact.RULES,
    *_fatigue.RULES,
    # What to assume for want of data, in order of preference
    Assume(
        "tau = 0.5*sigma_u",
        "Allowable shear stress",
        why="Half the ultimate strength, for a static load.",
        unless=("r_u", "r_y"),
        when=STATIC,
    ),
    _coil.STEEL_IN_SHEAR,
    # Any of these will do. Given a length, a deflection and a stress all three, the gap is what they leave.
    replace(USUAL_GAP, unless=("xi", "l_0", "p", "l_1", "l_2")),
    replace(USUAL_GAP, unless=("xi", "y")),
    replace(USUAL_GAP, unless=("xi", "tau", "n_s", "r_u")),
    Assume("rho = 7850[kg/m^3]", why="Steel.", allowed=(7800, 7900)),
    # What no spring breaks
    _coil.OPEN_COIL,
    Require("l_0 > l_s", "the free length must exceed the solid length"),
    Require("F > F_1", "the load must exceed the least working load"),
    Notice(
        "l_0 > 4*D", "The spring is more than four diameters long, so guide it on a rod or in a tube against buckling."
    ),
]


def design(sheet: Worksheet) -> None:
    """The wire, the coils and the lengths of the spring."""
    unprinted = sheet.scratch()
    is_fluctuating, is_struck = unprinted.option("loading") == "fluctuating", bool(unprinted.option("blow"))
    _coil.design_wire(sheet, "shear_stress")
    if is_fluctuating:
        sheet.check_limit("factor_of_safety")
        if not sheet.can_find("active_coils"):
            sheet.report("wire_diameter", "mean_diameter")
            return
    _coil.adopt_coils(sheet, "solid_length", "wire_length")
    sheet.find("total_coils", "deflection", "stiffness")
    if is_struck:
        sheet.find("load")
    sheet.report("wire_diameter", "mean_diameter", "active_coils", "total_coils")
    sheet.section("Lengths")
    sheet.report("solid_length", "free_length")
    sheet.find("clearance")
    sheet.report("pitch")


TOPIC = Topic(
    "helical-spring",
    "Helical compression spring",
    QUANTITIES,
    RULES,
    OPTIONS,
    procedures={"design": design},
    about="Close-coiled springs of round wire under a steady load, a fluctuating load or a blow. The load and the "
    "energy are those of one spring. Wire is taken from the standard wire gauge, and in whole millimetres above 12.7 "
    "mm; `wire_sizes: millimetres` makes a design use them throughout. End conditions follow the usual table, with "
    "one inactive coil for plain and ground ends; choose `total_coils` for another count. Give `loading: fluctuating` "
    f"where the endurance limit is to come from the ultimate strength. {_fatigue.ABOUT}",
)
