"""The gyroscopic couple on a rotor whose axis is turned."""

from solver.engine import Option, Quantity, Relation, Topic, Worksheet
from solver.topics._common import GRAVITY, STANDARD_GRAVITY, radius_of

DIAMETER = Quantity("diameter", "d", "mm", "Disc diameter")
RADIUS, HALF_THE_DIAMETER = radius_of(DIAMETER, "r")

QUANTITIES = [
    Quantity("mass", "m", "kg", "Mass of the rotor"),
    Quantity("gyration", "k", "m", "Radius of gyration", aliases=("radius_of_gyration",), usual=(0.01, 3)),
    DIAMETER,
    RADIUS,
    Quantity("inertia", "I", "kg*m^2", "Moment of inertia", aliases=("moment_of_inertia",)),
    Quantity("spin", "n", "rpm", "Speed of spin", aliases=("speed",), usual=(20, 60000)),
    Quantity("angular_velocity", "omega", "rad/s", "Angular velocity of spin"),
    Quantity("precession", "omega_p", "rad/s", "Rate of precession", aliases=("precession_speed",)),
    Quantity("velocity", "v", "m/s", "Speed of the craft"),
    Quantity("turn_radius", "R", "m", "Radius of the turn"),
    Quantity("pitch_amplitude", "phi", "deg", "Amplitude of pitching", below=90),
    Quantity("pitch_period", "t_p", "s", "Period of pitching"),
    Quantity("pitch_frequency", "omega_1", "rad/s", "Frequency of pitching"),
    Quantity("pitch_acceleration", "alpha", "rad/s^2", "Greatest angular acceleration"),
    Quantity("couple", "C", "N*m", "Gyroscopic couple", aliases=("gyroscopic_couple",)),
    Quantity("overhang", "l", "mm", "Distance from the pivot"),
    Quantity("bearing_span", "L", "mm", "Distance between bearings"),
    Quantity("bearing_force", "F", "N", "Gyroscopic bearing force"),
    Quantity("greater_reaction", "R_1", "N", "Greater reaction"),
    Quantity("lesser_reaction", "R_2", "N", "Lesser reaction", above=None),
    GRAVITY,
]

OPTIONS = [
    Option(
        "rotation",
        "Spin, seen from the rear",
        ("clockwise", "anticlockwise"),
        default="clockwise",
        reason="No sense is stated.",
    ),
    Option(
        "turn",
        "Motion of the front",
        {"left": "turning left", "right": "turning right", "up": "rising", "down": "falling"},
        default="left",
        reason="No sense is stated.",
    ),
]

CENTRAL = "With the rotor midway between its bearings, and the couple in a vertical plane."
RULES = [
    Relation("I = m*k^2"),
    Relation("I = m*r^2/2", why="For a uniform disc."),
    HALF_THE_DIAMETER,
    Relation("omega = 2*pi*n"),
    Relation("C = I*omega*omega_p", weight=2),
    Relation("omega_p = v/R"),
    Relation("omega_1 = 2*pi/t_p"),
    Relation("omega_p = phi*omega_1", "Greatest rate of pitching", why="The pitching is simple harmonic."),
    Relation("alpha = phi*omega_1^2"),
    Relation("C = m*g*l", why="The weight of the overhung rotor supplies the couple."),
    Relation("F = C/L"),
    Relation("R_1 = m*g/2 + F", why=CENTRAL),
    Relation("R_2 = m*g/2 - F"),
    STANDARD_GRAVITY,
]

PUSHED_WITH_CLOCKWISE_SPIN = {"left": "up", "up": "right", "right": "down", "down": "left"}
"""For each motion of the front, the way in which the reaction pushes it."""
EFFECTS = {
    "up": "raise the front and lower the rear",
    "down": "lower the front and raise the rear",
    "left": "swing the front to the left (port)",
    "right": "swing the front to the right (starboard)",
}


def effect(sheet: Worksheet) -> None:
    """The gyroscopic couple and its effect."""
    sheet.section("Gyroscopic couple")
    sheet.report("couple")
    sheet.section("Effect")
    pushed = PUSHED_WITH_CLOCKWISE_SPIN[sheet.option("turn")]
    if sheet.option("rotation") == "anticlockwise":
        pushed = PUSHED_WITH_CLOCKWISE_SPIN[PUSHED_WITH_CLOCKWISE_SPIN[pushed]]
    sheet.conclude(f"The reaction couple tends to {EFFECTS[pushed]}.", weight=1.5)


TOPIC = Topic(
    "gyroscope",
    "Gyroscopic couple",
    QUANTITIES,
    RULES,
    OPTIONS,
    procedures={"effect": effect},
    about="A rotor that precesses at right angles to its spin: on a turntable, overhung from a pivot, or fore and aft "
    "in a ship or an aircraft that turns or pitches. The amplitude of pitching is half the whole swing. The stability "
    "of road vehicles is not covered.",
)
