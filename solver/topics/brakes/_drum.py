"""What every drum brake has: a drum, the torque on it, and the heat that it makes."""

from solver.engine import WHOLE_MILLIMETRES, Quantity, Relation
from solver.topics._common import POWER, SPEED, power_and_torque, radius_of, rim_velocity
from solver.topics.clutches import _rotor
from solver.topics.clutches._faces import FRICTION

DIAMETER = Quantity(
    "drum_diameter", "D", "mm", "Drum diameter", aliases=("diameter", "wheel_diameter"), usual=(80, 2000)
)
RADIUS, HALF_THE_DIAMETER = radius_of(DIAMETER, "r")

QUANTITIES = [
    POWER,
    SPEED,
    DIAMETER,
    RADIUS,
    Quantity("torque", "M_t", "N*m", "Braking torque", aliases=("braking_torque",)),
    FRICTION,
    Quantity("velocity", "v", "m/s", "Rubbing speed", aliases=("rubbing_velocity",)),
    Quantity("heat", "H", "kW", "Heat generated", aliases=("heat_generated",)),
    Quantity("mean_heat", "H_m", "kW", "Mean rate of heating in a stop"),
    *_rotor.STOPPING,
]

LEVER = [
    Quantity(
        "effort",
        "F",
        "N",
        "Operating force",
        aliases=("operating_force", "actuating_force", "lever_force", "spring_force"),
        above=None,
        usual=(20, 20000),
    ),
    Quantity(
        "lever_length", "l", "mm", "Arm of the operating force", aliases=("lever", "effort_arm"), usual=(50, 2000)
    ),
]

GREATEST_PRESSURE = Quantity(
    "max_pressure",
    "p_max",
    "MPa",
    "Greatest pressure",
    aliases=("pressure", "allowable_pressure"),
    usual=(0.2, 2),
    limit="max",
)
LINING = [
    Quantity(
        "width",
        "w",
        "mm",
        "Lining width",
        aliases=("lining_width", "face_width"),
        usual=(20, 300),
        sizes=WHOLE_MILLIMETRES,
    ),
    GREATEST_PRESSURE,
]

RULES = [
    power_and_torque(),
    HALF_THE_DIAMETER,
    rim_velocity("v", "D", "n"),
    Relation("H = 2*pi*n*M_t", why="All the work done against friction turns to heat."),
    Relation("H_m = H/2", why="The drum slows evenly to rest.", weight=0.5),
    *_rotor.RULES,
    *_rotor.driven_by("M_t", {}),
]
