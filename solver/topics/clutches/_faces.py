"""What plate clutches, cone clutches and disc brakes share: a friction face between two diameters."""

from dataclasses import replace

from solver.engine import WHOLE_MILLIMETRES, Option, Quantity, Relation, Require, Worksheet
from solver.topics._common import POWER, SPEED, TORQUE, power_and_torque, radius_of

FRICTION = Quantity(
    "friction", "mu", "", "Coefficient of friction", aliases=("friction_coefficient",), usual=(0.05, 0.6)
)
OUTER = Quantity(
    "outer_diameter",
    "D_o",
    "mm",
    "Outer diameter",
    aliases=("outside_diameter", "larger_diameter"),
    usual=(50, 1000),
    sizes=WHOLE_MILLIMETRES,
)
INNER = Quantity(
    "inner_diameter",
    "D_i",
    "mm",
    "Inner diameter",
    aliases=("inside_diameter", "smaller_diameter"),
    usual=(20, 900),
    sizes=WHOLE_MILLIMETRES,
    rounding="nearest",
    prefer=("larger", "the larger needs less lining and less axial force"),
)
OUTER_RADIUS, HALF_THE_OUTER = radius_of(OUTER, "R_o")
INNER_RADIUS, HALF_THE_INNER = radius_of(INNER, "R_i")

THEORY = Option(
    "theory",
    "Theory",
    {"uniform-wear": "uniform wear", "uniform-pressure": "uniform pressure"},
    default="uniform-wear",
    reason="It describes a lining that has run in, and gives the smaller torque.",
)
WEAR, PRESSURE = {"theory": "uniform-wear"}, {"theory": "uniform-pressure"}

QUANTITIES = [
    POWER,
    SPEED,
    TORQUE,
    FRICTION,
    OUTER,
    INNER,
    OUTER_RADIUS,
    replace(INNER_RADIUS, prefer=INNER.prefer),
    Quantity(
        "diameter_ratio", "k", "", "Outer over inner diameter", aliases=("radius_ratio",), above=1, usual=(1.05, 3)
    ),
    Quantity("inner_ratio", "x", "", "Inner over outer diameter", below=1, usual=(0.3, 0.95)),
    Quantity(
        "axial_force",
        "F_a",
        "N",
        "Axial force",
        aliases=("axial_load", "axial_thrust", "spring_force", "clamping_force", "operating_force", "actuating_force"),
        usual=(100, 1e5),
    ),
    Quantity("min_pressure", "p_min", "MPa", "Least pressure"),
]

RULES = [
    power_and_torque(),
    HALF_THE_OUTER,
    HALF_THE_INNER,
    Relation("D_o = k*D_i", weight=0.5),
    Relation("D_i = x*D_o", weight=0.5),
    Relation("p_min = p_max*D_i/D_o", why="The pressure is least at the outer edge.", when=WEAR),
    Relation("p_min = p_max", weight=0, when=PRESSURE),
    Require("D_o > D_i", "the outer diameter must exceed the inner diameter"),
]


def check_lining(sheet: Worksheet, pressure: str) -> bool:
    return sheet.check_limit(pressure, "The lining can bear this pressure.", "The lining is overloaded.")
