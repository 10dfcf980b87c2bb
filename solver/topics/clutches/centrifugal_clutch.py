"""Centrifugal clutches with shoes that slide radially against springs."""

from solver.engine import WHOLE_MILLIMETRES, Assume, Quantity, Relation, Require, Topic, Worksheet
from solver.topics._common import POWER, SPEED, TORQUE, power_and_torque, radius_of
from solver.topics.clutches._faces import FRICTION, check_lining

DIAMETER = Quantity("drum_diameter", "D", "mm", "Inside drum diameter", aliases=("rim_diameter",), usual=(80, 800))
RADIUS, HALF_THE_DIAMETER = radius_of(DIAMETER, "R")

QUANTITIES = [
    POWER,
    SPEED,
    TORQUE,
    FRICTION,
    DIAMETER,
    RADIUS,
    Quantity("shoes", "z", "", "Number of shoes", aliases=("number_of_shoes",), usual=(2, 8)),
    Quantity("shoe_mass", "m", "kg", "Mass of a shoe", aliases=("mass",), usual=(0.1, 20)),
    Quantity(
        "shoe_radius", "r", "mm", "Centre of mass radius", aliases=("shoe_cg_radius", "cg_radius"), usual=(30, 350)
    ),
    Quantity("rest_radius", "r_0", "mm", "Centre of mass radius at rest", usual=(30, 350)),
    Quantity("clearance", "c", "mm", "Radial clearance at rest", at_least=0, usual=(0.5, 10)),
    Quantity("engagement_speed", "n_1", "rpm", "Speed of engagement", usual=(100, 5000)),
    Quantity(
        "engagement_ratio", "x", "", "Engagement over running speed", aliases=("engagement_speed_ratio",), below=1
    ),
    Quantity("angular_speed", "omega", "rad/s", "Angular speed"),
    Quantity("engagement_angular_speed", "omega_1", "rad/s", "Angular speed of engagement"),
    Quantity("centrifugal_force", "F_c", "N", "Centrifugal force"),
    Quantity("spring_force", "F_s", "N", "Spring force at engagement"),
    Quantity("spring_preload", "F_0", "N", "Spring force at rest", at_least=0),
    Quantity("spring_stiffness", "k", "N/mm", "Spring stiffness"),
    Quantity("normal_force", "F_n", "N", "Force of a shoe on the drum"),
    Quantity("friction_force", "F_t", "N", "Friction force on a shoe"),
    Quantity("shoe_angle", "theta", "deg", "Angle of a shoe", aliases=("contact_angle",), below=180, usual=(30, 120)),
    Quantity("shoe_length", "l", "mm", "Shoe length"),
    Quantity("shoe_width", "b", "mm", "Shoe width", aliases=("width",), sizes=WHOLE_MILLIMETRES),
    Quantity(
        "pressure",
        "p",
        "MPa",
        "Lining pressure",
        aliases=("lining_pressure", "allowable_pressure"),
        usual=(0.05, 1.5),
        limit="max",
    ),
]

RULES = [
    power_and_torque(),
    HALF_THE_DIAMETER,
    Relation("omega = 2*pi*n", weight=0.5),
    Relation("omega_1 = x*omega", weight=0.5),
    Relation("omega_1 = 2*pi*n_1", weight=0.5),
    Relation("n_1 = x*n", weight=0.5),
    Relation("r = r_0 + c", weight=0.5),
    Relation("F_c = m*omega^2*r"),
    Relation("F_s = m*omega_1^2*r", why="The spring just balances the centrifugal force as the shoe meets the drum."),
    Relation("F_s = F_0 + k*c"),
    Relation("F_n = F_c - F_s"),
    Relation("F_n = m*r*(omega^2 - omega_1^2)", why="The centrifugal force, less the pull of the spring.", weight=2),
    Relation("F_t = mu*F_n"),
    Relation("M_t = z*F_t*R", weight=1.5),
    Relation("l = R*theta"),
    Relation("p = F_n/(l*b)", weight=1.5),
    Assume("theta = 60°", why="A usual arc for a shoe.", allowed=(50, 80)),
    Require("R > r", "a shoe's centre of mass must lie inside the drum"),
    Require("n > n_1", "the clutch must run faster than its speed of engagement"),
    Require("F_c > F_s", "the centrifugal force must overcome the spring"),
    Require("z*theta <= 360°", "the shoes must fit round the drum"),
]


def design(sheet: Worksheet) -> None:
    """The mass and size of the shoes, and the spring force."""
    sheet.section("Mass of the shoes")
    sheet.report("shoe_mass", "spring_force")
    sheet.section("Size of the shoes")
    if not sheet.can_find("pressure"):
        sheet.decide("pressure", 0.1, "A usual value, for a reasonable life.", weight=0)
    sheet.report("shoe_length")
    sheet.adopt("shoe_width")
    sheet.report("shoe_width")
    check_lining(sheet, "pressure")


TOPIC = Topic(
    "centrifugal-clutch",
    "Centrifugal clutch",
    QUANTITIES,
    RULES,
    procedures={"design": design},
    about="Shoes that slide radially, at the point of slip. The radius to a shoe's centre of mass and the spring "
    "force are those with the shoe touching the drum; their values at rest have names of their own. Gravity is "
    "neglected.",
)
