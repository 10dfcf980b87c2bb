"""The flywheel of an engine or a machine, from its turning-moment diagram."""

from solver.engine import Handbook, Option, Quantity, Relation, Topic, Worksheet
from solver.topics._common import POWER, power_and_torque
from solver.topics.dynamics import _areas, _corners, _harmonics, _pulse, _wheel

QUANTITIES = [
    POWER,
    Quantity("mean_torque", "T_m", "N*m", "Mean torque", aliases=("torque",)),
    Quantity("cycle_angle", "theta_c", "deg", "Crank angle of one cycle", usual=(90, 1440)),
    Quantity("work_per_cycle", "W", "J", "Work per cycle", aliases=("work",)),
    Quantity(
        "energy_coefficient",
        "C_e",
        "",
        "Coefficient of fluctuation of energy",
        aliases=("energy_fluctuation_coefficient", "coefficient_of_fluctuation_of_energy"),
        usual=(0.02, 2.5),
    ),
    Quantity("excess_torque", "T_e", "N*m", "Accelerating torque", aliases=("starting_torque",), above=None),
    Quantity("acceleration", "alpha", "rad/s^2", "Angular acceleration", aliases=("angular_acceleration",), above=None),
    Quantity("max_acceleration", "alpha_max", "rad/s^2", "Greatest angular acceleration"),
    Quantity("time", "t_a", "s", "Time to reach speed from rest", aliases=("starting_time",)),
    *_wheel.QUANTITIES,
    Quantity("torque_scale", "s_T", "N*m/mm", "Scale of torque"),
    Quantity("angle_scale", "s_theta", "deg/mm", "Scale of crank angle"),
    Quantity("energy_scale", "s_E", "J/mm^2", "Scale of energy"),
    Quantity("peak_torque", "T_p", "N*m", "Peak torque", aliases=("max_torque",)),
    *_areas.QUANTITIES,
    *_harmonics.QUANTITIES,
    *_pulse.QUANTITIES,
    *_corners.QUANTITIES,
]


OPTIONS = [
    Option(
        "cycle",
        "Cycle",
        {"two-stroke": "one revolution", "four-stroke": "two revolutions"},
        default="two-stroke",
        reason="As in a steam engine or a two-stroke engine.",
        implied_by={"four-stroke": ("expansion_ratio", "expansion_area")},
    ),
    *_wheel.OPTIONS,
    Option(
        "diagram",
        "Turning-moment diagram",
        {
            "areas": "measured areas",
            "harmonic": "a harmonic torque against a steady load",
            "two-harmonics": "a harmonic torque against a harmonic load",
            "pulse": "one pulse in each cycle",
            "corners": "straight lines between corners",
        },
        implied_by={
            "areas": ("area_1", "area_range"),
            "corners": ("torque_1", "torque_2"),
            "two-harmonics": ("load_sine_torque",),
            "harmonic": ("sine_torque", "cosine_torque", "torque_amplitude"),
            "pulse": (
                "peak_torque",
                "pulse_work",
                "expansion_ratio",
                "pulse_ratio",
                "ramp_angle",
                "dwell_angle",
                "expansion_area",
            ),
        },
    ),
    *_areas.OPTIONS,
    *_corners.OPTIONS,
]

RULES = [
    power_and_torque(torque="T_m"),
    Relation("W = T_m*theta_c"),
    Relation("Delta_E = C_e*W", weight=1.5),
    Relation("alpha = T_e/I"),
    Relation("omega = alpha*t_a"),
    Relation("s_E = s_T*s_theta"),
    Handbook("theta_c = 360°", weight=0, when={"cycle": "two-stroke"}),
    Handbook("theta_c = 720°", why="A four-stroke cycle takes two turns.", weight=0.5, when={"cycle": "four-stroke"}),
    *_areas.RULES,
    *_harmonics.RULES,
    *_pulse.RULES,
    *_corners.RULES,
    *_wheel.RULES,
]


def design(sheet: Worksheet) -> None:
    """The fluctuation of energy and the size of the flywheel."""
    sheet.section("Fluctuation of energy")
    sheet.report("energy_fluctuation")
    _wheel.size_the_wheel(sheet)


TOPIC = Topic(
    "flywheel",
    "Flywheel",
    QUANTITIES,
    RULES,
    OPTIONS,
    procedures={"design": design},
    about="The fluctuation of energy is given, or follows from its coefficient or from a diagram. Areas are listed in "
    "order as `area_1`, `area_2` and so on, negative below the mean torque, with scales such as `600 N*m/mm` and `3 "
    "deg/mm`. A harmonic torque is $T_m + T_s*sin(j*theta) + T_c*cos(j*theta)$; with `load_sine_torque` it works "
    "against $T_m + T_l*sin(theta)$. A pulse is a triangle, a trapezium or a rectangle, of the engine's torque or of "
    "the load's, and is taken to be the largest loop. Any diagram of straight lines is given by its corners over one "
    "whole cycle, as `angle_1`, `torque_1` and so on; a jump is two corners at one angle. For a four-stroke engine, "
    "give the areas of all four strokes as positive numbers, or `expansion_ratio`. `speed_fluctuation` is the whole "
    "range over the mean, and for ±2 % give `speed_deviation: 2 %`. `diameter` is a rim's mean diameter or a disc's "
    "outside diameter. `mass` is the whole inertia placed at the radius of gyration, and `rim_mass` is the rim's share "
    "of it. The arms are not designed. For a press or a riveter, see `punching-press`.",
)
