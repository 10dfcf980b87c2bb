"""Cast iron pulleys for flat belts: the rim, the hub and the arms."""

from solver.engine import (
    WHOLE_MILLIMETRES,
    Assume,
    Handbook,
    Lookup,
    Option,
    Quantity,
    Relation,
    Require,
    Table,
    Topic,
    Worksheet,
)
from solver.topics._common import radius_of, rim_velocity
from solver.topics._criteria import size_for, stress
from solver.topics.shafts._shafting import SHAFT_DIAMETER, TORQUE_QUANTITIES, TORQUE_RULES

MARGINS = Table(__file__, "pulley_margins.csv")
ARM = stress("arm_stress", "sigma_b", "Arm stress", "arm", "bending_stress", "allowable_bending_stress", usual=(8, 60))
SHAFT = stress("shear_stress", "tau", "Shaft shear stress", "shaft", "shaft_shear_stress", usual=(20, 400))
DIAMETER = Quantity("diameter", "D", "mm", "Pulley diameter", aliases=("pulley_diameter", "pulley"), usual=(100, 3000))
RADIUS, HALF_THE_DIAMETER = radius_of(DIAMETER, "R")

QUANTITIES = [
    *TORQUE_QUANTITIES,
    DIAMETER,
    RADIUS,
    Quantity("velocity", "v", "m/s", "Rim speed", aliases=("rim_speed",), usual=(2, 45)),
    Quantity("tight_tension", "T_1", "N", "Tight side tension"),
    Quantity("slack_tension", "T_2", "N", "Slack side tension"),
    Quantity("ultimate_strength", "sigma_u", "MPa", "Strength of the cast iron", usual=(100, 400)),
    Quantity("factor_of_safety", "n_s", "", "Factor of safety", usual=(3, 14)),
    Quantity("rim_stress", "sigma_t", "MPa", "Hoop stress in the rim", aliases=("hoop_stress",), usual=(0.1, 15)),
    Quantity("density", "rho", "kg/m^3", "Density of the rim", usual=(2500, 8000)),
    Quantity("belt_width", "b", "mm", "Belt width", usual=(20, 600)),
    Quantity("margin", "e", "mm", "Face beyond the belt"),
    Quantity("face_width", "B", "mm", "Width of the rim", aliases=("rim_width",)),
    Quantity("rim_thickness", "t", "mm", "Thickness of the rim"),
    SHAFT_DIAMETER,
    *SHAFT.quantities,
    Quantity("hub_diameter", "d_h", "mm", "Hub diameter"),
    Quantity("hub_length", "L", "mm", "Hub length"),
    Quantity("arms", "z", "", "Number of arms", aliases=("number_of_arms",), usual=(4, 12)),
    Quantity("arm_moment", "M_b", "N*m", "Moment on an arm", aliases=("bending_moment", "bending_moment_per_arm")),
    Quantity("axis_ratio", "k", "", "Major over minor axis", at_least=1, usual=(1.5, 3)),
    Quantity("minor_axis", "b_1", "mm", "Minor axis at the hub", sizes=WHOLE_MILLIMETRES),
    Quantity("major_axis", "a_1", "mm", "Major axis at the hub"),
    Quantity("taper", "k_t", "", "Axis at the rim over that at the hub", at_most=1, usual=(0.6, 0.9)),
    Quantity("minor_axis_at_rim", "b_2", "mm", "Minor axis at the rim"),
    Quantity("major_axis_at_rim", "a_2", "mm", "Major axis at the rim"),
    Quantity("section_modulus", "Z", "mm^3", "Section modulus of an arm"),
    *ARM.quantities,
]

OPTIONS = [
    Option(
        "face_rule",
        "Width of the face",
        {"margin": "the belt's width and a margin", "ratio": "a quarter more than the belt's"},
        default="margin",
        reason="The belt may wander a little.",
    ),
    Option("belt", "Belt", ("single", "double"), default="single", reason="No second ply is mentioned."),
    Option(
        "arm_length",
        "Length of an arm",
        {"radius": "the radius of the pulley", "from-hub": "from the hub to the rim"},
        default="radius",
        reason="This errs on the safe side.",
    ),
]

HALF = "The belt laps half of the rim, so half of the arms carry the torque."
USUAL = "The usual proportion; unverified."
RULES = [
    *TORQUE_RULES,
    HALF_THE_DIAMETER,
    rim_velocity("v", "D", "n"),
    Relation("M_t = (T_1 - T_2)*D/2"),
    Relation("sigma_b = sigma_u/n_s", "Allowable stress in an arm", weight=0.5),
    Relation("a_2 = k_t*a_1", weight=0.5),
    Relation("b_2 = k_t*b_1", weight=0.5),
    Relation("sigma_t = rho*v^2", weight=1.5),
    Relation("B = b + e", weight=0.5, when={"face_rule": "margin"}),
    Relation("M_b = 2*M_t/z", why=HALF, weight=1.5, when={"arm_length": "radius"}),
    Relation("M_b = 2*M_t*(D - d_h)/(z*D)", why=HALF, weight=1.5, when={"arm_length": "from-hub"}),
    Relation("a_1 = k*b_1", weight=0.5),
    Relation("Z = pi*b_1*a_1^2/32"),
    Assume("rho = 7200[kg/m^3]", why="Cast iron.", allowed=(7000, 7300)),
    Assume("k = 2", why="The usual ellipse.", allowed=(2, 2.5), unless=("a_1", "b_1")),
    Assume("z = 4", why="Usual up to 600 mm.", valid="D <= 600[mm]"),
    Assume("z = 6", why="Usual from 600 to 1500 mm.", valid="600[mm] < D <= 1500[mm]"),
    Assume("z = 8", why="Usual above 1500 mm.", valid="D > 1500[mm]", allowed=(6, 8)),
    Lookup("e", MARGINS, by="b", by_column="b_max", how="up", hold_ends=True),
    Assume("B = 1.25*b", why=USUAL, when={"face_rule": "ratio"}),
    Assume("t = D/300 + 2[mm]", why=USUAL, when={"belt": "single"}),
    Assume("t = D/200 + 6[mm]", why=USUAL, when={"belt": "double"}),
    Assume("d_h = 2*d", why=USUAL),
    Handbook("L = max(pi*d/2, 2*B/3)", why="The usual proportion, and at least two thirds of the rim.", weight=0.5),
    *ARM.rules("32*M_b/(pi*k^2*b_1^3)", why="An ellipse bent about its minor axis."),
    Assume("a_1 = 2*b_1", why="The usual ellipse."),
    Assume("b_1 = a_1/2", why="The usual ellipse."),
    *SHAFT.rules("16*M_t/(pi*d^3)"),
    Assume("k_t = 2/3", why=USUAL, allowed=(0.6, 0.75)),
    Require("T_1 > T_2", "the tight side must pull harder than the slack side"),
    Require("D > d_h", "the hub must be smaller than the pulley"),
    Require("d_h > d", "the hub must be wider than its shaft"),
]


def design(sheet: Worksheet) -> None:
    """The dimensions of the pulley."""
    has_face = sheet.can_find("face_width")
    sheet.section("Rim")
    if not sheet.states("diameter"):
        sheet.report("diameter")
    sheet.report(*(["face_width"] if has_face else []), "rim_thickness")
    if sheet.states("shaft_diameter") or SHAFT.is_limited(sheet):
        sheet.section("Shaft and hub")
        size_for(sheet, "shaft_diameter", [SHAFT])
        if sheet.states("shaft_diameter") and SHAFT.is_limited(sheet):
            SHAFT.check(sheet)
        sheet.report("shaft_diameter", "hub_diameter", *(["hub_length"] if has_face else []))
    arm_section(sheet)


def arm_section(sheet: Worksheet) -> None:
    """The section of the arms, and the plane of its major axis."""
    sheet.section("Arms")
    sheet.find("arm_moment")
    if not ARM.is_limited(sheet):
        sheet.decide("arm_stress", 15, "A usual working stress for cast iron.", weight=0)
    if not sheet.states("major_axis"):
        sheet.decide("axis_ratio", 2, "The usual ellipse.", weight=0)
    size_for(sheet, "minor_axis", [ARM])
    sheet.report("minor_axis", "major_axis")
    if sheet.states("minor_axis") or sheet.states("major_axis"):
        ARM.check(sheet)
    sheet.conclude(
        "The major axis lies in the plane of rotation. The belt bends the arms in that plane, and the section is "
        "strongest that way.",
        weight=1,
    )


TOPIC = Topic(
    "pulley",
    "Flat belt pulley",
    QUANTITIES,
    RULES,
    OPTIONS,
    procedures={"design": design, "arm_section": arm_section},
    about="A cast iron pulley with straight elliptical arms. The hoop stress in the rim can fix its diameter. The rim "
    "and the hub follow the usual proportions, and the shaft is sized for torsion alone; use `shaft` where it is also "
    "bent. `design` gives whatever the data allow, and `arm_section` the arms alone.",
)
