"""The proportions of a worm and its wheel, on shafts at right angles, and how to choose them."""

import math

from solver.engine import WHOLE_NUMBERS, Assume, Handbook, Option, Quantity, Relation, Require, Worksheet
from solver.topics._teeth import count_teeth
from solver.topics.gears._pair import MODULES, STANDARD_MODULES

QUANTITIES = [
    Quantity("starts", "z_1", "", "Starts on the worm", aliases=("worm_starts", "threads"), whole=True, usual=(1, 6)),
    Quantity(
        "wheel_teeth",
        "z_2",
        "",
        "Teeth on the wheel",
        aliases=("teeth", "gear_teeth"),
        usual=(20, 120),
        sizes=WHOLE_NUMBERS,
        rounding="nearest",
    ),
    Quantity("quotient", "q", "", "Diametral quotient", aliases=("diametral_quotient",), above=2.4, usual=(6, 20)),
    Quantity("module", "m", "mm", "Module", aliases=("axial_module",), usual=(1, 25), sizes=MODULES),
    Quantity("normal_module", "m_n", "mm", "Normal module", usual=(1, 25)),
    Quantity("diametral_pitch", "P_d", "1/inch", "Diametral pitch", usual=(1, 24)),
    Quantity("axial_pitch", "p_x", "mm", "Axial pitch", aliases=("pitch", "circular_pitch")),
    Quantity("normal_pitch", "p_n", "mm", "Normal pitch"),
    Quantity("lead", "L", "mm", "Lead"),
    Quantity("normal_lead", "L_n", "mm", "Normal lead"),
    Quantity("lead_angle", "gamma", "deg", "Lead angle", below=90, usual=(2, 45)),
    Quantity("helix_angle", "psi", "deg", "Helix angle of the worm", below=90, usual=(45, 88)),
    Quantity(
        "pressure_angle",
        "alpha",
        "deg",
        "Normal pressure angle",
        aliases=("normal_pressure_angle",),
        below=45,
        usual=(14.5, 30),
    ),
    Quantity("worm_diameter", "d_1", "mm", "Worm pitch diameter", usual=(15, 250)),
    Quantity("wheel_diameter", "d_2", "mm", "Wheel pitch diameter", aliases=("gear_diameter",), usual=(40, 1500)),
    Quantity(
        "centre_distance", "a", "mm", "Centre distance", aliases=("center_distance",), usual=(40, 800), limit="target"
    ),
    Quantity(
        "ratio", "i", "", "Speed ratio", aliases=("speed_ratio", "velocity_ratio"), usual=(5, 100), limit="target"
    ),
    Quantity("trial_worm_diameter", "d_e", "mm", "Trial worm diameter"),
    Quantity("trial_module", "m_e", "mm", "Trial module"),
    Quantity("worm_tip_diameter", "d_a1", "mm", "Worm outside diameter", aliases=("worm_outside_diameter",)),
    Quantity("worm_root_diameter", "d_f1", "mm", "Worm root diameter"),
    Quantity("throat_diameter", "d_a2", "mm", "Wheel throat diameter"),
    Quantity("wheel_root_diameter", "d_f2", "mm", "Wheel root diameter"),
    Quantity("clearance", "c", "mm", "Clearance", usual=(0.2, 5)),
    Quantity("worm_length", "l_1", "mm", "Length of the worm"),
    Quantity("face_width", "b", "mm", "Face width of the wheel", usual=(10, 200)),
    Quantity("effective_face_width", "b_e", "mm", "Effective face width"),
    Quantity("root_length", "l_r", "mm", "Length of a tooth's root"),
]

OPTIONS = [
    Option("proportions", "Proportions", {"least-centre-distance": "for the least centre distance"}),
]

CLOSEST = {"proportions": "least-centre-distance"}
RULES = [
    Relation("i = z_2/z_1", weight=0.5),
    Relation("d_1 = q*m", weight=0.5),
    Relation("d_2 = m*z_2", weight=0.5),
    Relation("a = (d_1 + d_2)/2", weight=0.5),
    Relation("a = m*(q + z_2)/2"),
    Relation("m = 1/P_d", weight=0.5),
    Relation("p_x = pi*m", weight=0.5),
    Relation("L = p_x*z_1", weight=0.5),
    Relation("gamma = atan(z_1/q)"),
    Relation("gamma = atan(L/(pi*d_1))"),
    Relation("psi = 90° - gamma", weight=0.5),
    Relation("m_n = m*cos(gamma)", weight=0.5),
    Relation("p_n = p_x*cos(gamma)", weight=0.5),
    Relation("L_n = L*cos(gamma)", weight=0.5),
    Relation("d_e = a^0.875/1.476", why="A handbook's form of the AGMA proportion.", holds_in={"d_e": "mm", "a": "mm"}),
    Relation("b_e = 2*m*sqrt(q + 1)"),
    Relation("l_r = (d_a1 + 2*c)*asin(b_e/(d_a1 + 2*c))"),
    Relation("gamma = atan(1/cbrt(i))", why="This lead angle gives the least centre distance.", when=CLOSEST),
    Relation("a = L_n*(1/sin(gamma) + i/cos(gamma))/(2*pi)", weight=2, when=CLOSEST),
    Assume("alpha = 20°", why="The usual full-depth tooth.", allowed=(14.5, 25)),
    Handbook("m_e = (2*a - d_e)/z_2", weight=0.5),
    Handbook("d_a1 = d_1 + 2*m", weight=0.5, reversible=True),
    Handbook("d_f1 = d_1 - 2*m*(2.2*cos(gamma) - 1)", weight=0.5),
    Handbook("d_a2 = d_2 + 2*m*(2*cos(gamma) - 1)", weight=0.5),
    Handbook("d_f2 = d_2 - 2*m*(1 + 0.2*cos(gamma))", weight=0.5),
    Handbook("c = 0.2*m*cos(gamma)", weight=0.5),
    Handbook("l_1 = (4.5 + 0.02*z_2)*pi*m", weight=0.5),
    Require("2*a > d_2", "the wheel must leave room for the worm"),
]


USUAL_STARTS = (1, 2, 4, 6)
FAIR_QUOTIENTS = (6, 20)


def choose_teeth(sheet: Worksheet) -> None:
    if not sheet.can_find("starts"):
        ratio = sheet.find("ratio")
        starts = min((count for count in USUAL_STARTS if count * ratio >= 29.5), default=6)
        why = "The fewest of 1, 2, 4 and 6 that give the wheel about 30 teeth or more."
        if sheet.has("centre_distance") and _best_module(sheet, round(starts * ratio)) is None:
            fair = (count for count in (*USUAL_STARTS, 3) if 24 <= count * ratio <= 100)
            if other := next((count for count in fair if _best_module(sheet, round(count * ratio))), None):
                starts, why = other, "With these a standard module suits the centre distance."
        sheet.decide("starts", starts, why)
    sheet.find("starts")
    count_teeth(sheet, "wheel_teeth")


def choose_quotient(sheet: Worksheet) -> None:
    if not sheet.can_find("quotient"):
        sheet.decide("quotient", 10, "A preferred value, which gives a stiff worm.")


def fit_centre_distance(sheet: Worksheet) -> None:
    """Choose the module and the quotient. The centre distance gives way only if no standard module suits it."""
    if any(map(sheet.has, ("module", "quotient", "worm_diameter", "wheel_diameter"))):
        sheet.adopt("module")
        return
    sheet.find("trial_module")
    if module := _best_module(sheet, sheet.find("wheel_teeth")):
        sheet.decide("module", module, "The standard module that brings the worm nearest to its estimate.")
        return
    sheet.decide("quotient", 10, "No standard module suits this centre distance, so it will have to change.")
    wanted = sheet.peek("module")
    nearest = min(STANDARD_MODULES, key=lambda module: abs(module - wanted))
    sheet.decide("module", nearest, "The standard module that changes the centre distance least.")
    sheet.report("centre_distance")


def _best_module(sheet: Worksheet, teeth: float) -> float | None:
    """The standard module that leaves the worm nearest to its estimate, if any leaves a fair worm."""
    span, estimate = 2 * sheet.peek("centre_distance"), sheet.peek("trial_worm_diameter")
    least, most = FAIR_QUOTIENTS
    fair = [module for module in STANDARD_MODULES if least <= span / module - teeth <= most]
    return min(fair, key=lambda module: abs(math.log((span - module * teeth) / estimate)), default=None)


def dimensions(sheet: Worksheet) -> None:
    """The dimensions of the worm and the wheel."""
    sheet.report("worm_diameter", "wheel_diameter", "centre_distance", "lead_angle")
    sheet.report("worm_tip_diameter", "worm_root_diameter", "throat_diameter", "wheel_root_diameter", "worm_length")
