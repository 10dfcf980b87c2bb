"""The time that a clutch slips as it engages, and the energy that is lost."""

from solver.engine import Assume, Option, Quantity, Relation, Require, Topic
from solver.topics.clutches import _heat

QUANTITIES = [
    Quantity("torque", "M_t", "N*m", "Friction torque"),
    Quantity("driving_speed", "n_1", "rpm", "Speed of the driving side", aliases=("speed",), usual=(50, 10000)),
    Quantity("driven_speed", "n_2", "rpm", "First speed of the driven side", at_least=0),
    Quantity("common_speed", "n_c", "rpm", "Speed once engaged", aliases=("final_speed",)),
    Quantity("slip_speed", "omega_s", "rad/s", "Speed of slip at first"),
    Quantity("driving_inertia", "I_1", "kg*m^2", "Driving inertia"),
    Quantity("driving_mass", "m_1", "kg", "Driving mass"),
    Quantity("driving_gyration", "k_1", "mm", "Driving radius of gyration"),
    Quantity("driven_inertia", "I_2", "kg*m^2", "Driven inertia", aliases=("inertia",)),
    Quantity("driven_mass", "m_2", "kg", "Driven mass", aliases=("mass",)),
    Quantity("driven_gyration", "k_2", "mm", "Driven radius of gyration", aliases=("radius_of_gyration",)),
    Quantity("acceleration", "alpha_2", "rad/s^2", "Angular acceleration", aliases=("angular_acceleration",)),
    Quantity("retardation", "alpha_1", "rad/s^2", "Angular retardation"),
    Quantity("time", "t", "s", "Time of slip", aliases=("engagement_time",)),
    Quantity("slip_angle", "theta", "rad", "Angle of slip"),
    Quantity("energy", "E", "J", "Energy lost as heat", aliases=("energy_lost", "heat")),
    *_heat.QUANTITIES,
]

OPTIONS = [
    Option(
        "driver",
        "Driving side",
        {"steady": "held at a steady speed", "coasting": "slowed by the clutch"},
        default="steady",
        reason="Its inertia is not given, so the motor is taken to keep it up to speed.",
        implied_by={"coasting": ("driving_inertia", "driving_mass", "driving_gyration", "retardation")},
    ),
]

STEADY, COASTING = {"driver": "steady"}, {"driver": "coasting"}
RULES = [
    Relation("I_1 = m_1*k_1^2"),
    Relation("I_2 = m_2*k_2^2"),
    Relation("omega_s = 2*pi*(n_1 - n_2)"),
    Relation("alpha_2 = M_t/I_2"),
    Relation("alpha_1 = M_t/I_1", when=COASTING),
    Relation("t = omega_s/alpha_2", weight=1.5, when=STEADY),
    Relation(
        "t = I_1*I_2*omega_s/(M_t*(I_1 + I_2))", why="Slip ends when the two speeds meet.", weight=2, when=COASTING
    ),
    Relation("E = I_2*omega_s^2/2", why="The loss does not depend on the torque.", weight=2, when=STEADY),
    Relation(
        "E = I_1*I_2*omega_s^2/(2*(I_1 + I_2))", why="The loss does not depend on the torque.", weight=2, when=COASTING
    ),
    Relation("n_c = n_1", weight=0.5, when=STEADY),
    Relation("n_c = (I_1*n_1 + I_2*n_2)/(I_1 + I_2)", why="Angular momentum is conserved.", weight=1.5, when=COASTING),
    Relation("theta = omega_s*t/2"),
    Relation("E = M_t*theta"),
    _heat.WARMING,
    Assume("n_2 = 0[rpm]", why="The driven side starts from rest."),
    Require("n_1 > n_2", "the driving side must be the faster"),
]

TOPIC = Topic(
    "clutch-engagement",
    "Engagement of a clutch",
    QUANTITIES,
    RULES,
    OPTIONS,
    about="A constant friction torque brings two rotors to one speed, with no load on the driven side. To take the "
    "torque from a plate or a cone, work that clutch as an earlier part of the question.",
)
