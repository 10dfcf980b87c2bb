"""Cone clutches."""

from solver.engine import WHOLE_MILLIMETRES, Notice, Option, Quantity, Relation, Topic, Worksheet
from solver.topics._common import radius_of, rim_velocity
from solver.topics.clutches import _capacity, _faces, _rotor
from solver.topics.clutches._faces import PRESSURE, WEAR
from solver.topics.shafts import _mounting

MEAN_DIAMETER = Quantity("mean_diameter", "D_m", "mm", "Mean diameter", usual=(50, 900), sizes=WHOLE_MILLIMETRES)
MEAN_RADIUS, HALF_THE_MEAN = radius_of(MEAN_DIAMETER, "R_m")

QUANTITIES = [
    *_faces.QUANTITIES,
    *_capacity.QUANTITIES,
    MEAN_DIAMETER,
    MEAN_RADIUS,
    Quantity(
        "face_angle",
        "alpha",
        "deg",
        "Semi-cone angle",
        aliases=("semi_cone_angle", "semi_angle"),
        below=90,
        usual=(7, 30),
    ),
    Quantity("cone_angle", "beta", "deg", "Included angle of the cone", aliases=("included_angle",), below=180),
    Quantity("face_width", "b", "mm", "Face width", aliases=("width",), usual=(15, 200), sizes=WHOLE_MILLIMETRES),
    Quantity("axial_length", "l", "mm", "Axial length of the face"),
    Quantity("diameter_to_width", "q", "", "Mean diameter over face width", usual=(3, 10)),
    Quantity("radius_to_width", "q_r", "", "Mean radius over face width", usual=(1.5, 5)),
    Quantity("normal_force", "F_n", "N", "Normal force"),
    Quantity("engaging_force", "F_e", "N", "Axial force to engage", aliases=("engagement_force",)),
    Quantity("releasing_force", "F_d", "N", "Axial force to disengage", aliases=("disengaging_force",), above=None),
    Quantity(
        "mean_pressure",
        "p",
        "MPa",
        "Average normal pressure",
        aliases=("pressure", "normal_pressure", "average_pressure", "allowable_pressure"),
        usual=(0.05, 1.5),
        limit="max",
    ),
    Quantity(
        "max_pressure",
        "p_max",
        "MPa",
        "Greatest normal pressure",
        aliases=("peak_pressure",),
        usual=(0.05, 1.5),
        limit="max",
    ),
    Quantity("velocity", "v", "m/s", "Mean rim speed", aliases=("peripheral_speed",)),
    *_mounting.QUANTITIES,
    *_rotor.STARTING,
]

OPTIONS = [
    _faces.THEORY,
    *_capacity.OPTIONS,
    Option(
        "engagement",
        "Friction along the face",
        {"full": "counted in full", "quarter": "a quarter of it counted", "none": "neglected"},
        default="full",
        reason="It resists the cone as it slides home.",
    ),
]

RULES = [
    *_capacity.friction_torque("mu*F_a*D_m/(2*sin(alpha))", WEAR),
    *_capacity.friction_torque("mu*F_a*(D_o^3 - D_i^3)/(3*(D_o^2 - D_i^2)*sin(alpha))", PRESSURE),
    *_capacity.friction_torque("mu*pi*p*(D_o^3 - D_i^3)/(12*sin(alpha))", _capacity.SIZING_A_NEW_LINING),
    *_capacity.RULES,
    Relation("alpha = beta/2", weight=0.25),
    Relation("D_m = (D_o + D_i)/2", weight=0.5),
    Relation("D_m = D_o - b*sin(alpha)"),
    Relation("D_i = D_m - b*sin(alpha)"),
    Relation("b = (D_o - D_i)/(2*sin(alpha))"),
    Relation("l = b*cos(alpha)", weight=0.5),
    HALF_THE_MEAN,
    Relation("D_m = q*b", weight=0.5),
    Relation("R_m = q_r*b", weight=0.5),
    Relation("F_a = F_n*sin(alpha)"),
    Relation("F_n = pi*D_m*b*p", weight=2),
    Relation("F_a = pi*D_m*b*p*sin(alpha)", weight=2),
    Relation("F_a = pi*D_i*b*p_max*sin(alpha)", why="The pressure is greatest at the small end.", weight=2, when=WEAR),
    Relation("p_max = p", weight=0.5, when=PRESSURE),
    Relation("F_e = F_n*(sin(alpha) + mu*cos(alpha))", weight=1.5, when={"engagement": "full"}),
    Relation("F_e = F_n*(sin(alpha) + 0.25*mu*cos(alpha))", weight=1.5, when={"engagement": "quarter"}),
    Relation("F_e = F_n*sin(alpha)", when={"engagement": "none"}),
    Relation("F_d = F_n*(mu*cos(alpha) - sin(alpha))"),
    rim_velocity("v", "D_m", "n"),
    *_faces.RULES,
    Notice("F_d <= 0[N]", "No pull is needed: the cone frees itself when the spring is lifted."),
]


def design(sheet: Worksheet) -> None:
    """The size of the cone, and the axial forces."""
    _mounting.design(sheet)
    sheet.section("Cone")
    sheet.find_if_possible("torque")
    if not sheet.can_find("face_angle"):
        sheet.decide("face_angle", 12.5, "A usual angle: a much smaller one makes the cone stick.", weight=0)
    if not sheet.can_find("face_width"):
        sheet.decide("diameter_to_width", 6, "A usual proportion, since no size is given.", weight=0)
    if not any(map(sheet.has, ("outer_diameter", "outer_radius", "inner_diameter", "inner_radius"))):
        sheet.adopt("mean_diameter")
    sheet.adopt("face_width")
    sheet.report("mean_diameter", "face_width", "outer_diameter", "inner_diameter")
    sheet.section("Forces")
    sheet.report("axial_force", "engaging_force")
    _capacity.check(sheet)


TOPIC = Topic(
    "cone-clutch",
    "Cone clutch",
    QUANTITIES,
    RULES,
    OPTIONS,
    procedures={"design": design},
    about="A cone at the point of slip. The face angle lies between the face and the axis, and the face width is "
    "measured along the slope. The axial force holds the clutch in; the force to engage it also overcomes friction "
    "along the face. A plain `pressure` is the average one. A rotor is brought from rest to `speed`.",
)
