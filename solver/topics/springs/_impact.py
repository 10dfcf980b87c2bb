"""Helical springs that share a load, or that stop a moving or a falling body."""

from dataclasses import replace

from solver.engine import Assume, Option, Quantity, Relation
from solver.topics._common import GRAVITY, STANDARD_GRAVITY

QUANTITIES = [
    Quantity("springs", "z", "", "Number of springs", aliases=("number_of_springs",), usual=(1, 12)),
    Quantity("total_load", "F_t", "N", "Load on all the springs"),
    Quantity("total_energy", "U_t", "J", "Energy of the blow", aliases=("impact_energy", "kinetic_energy")),
    Quantity("weight", "W", "N", "Weight of the body", aliases=("falling_weight",)),
    Quantity("moving_mass", "M", "kg", "Mass of the body", aliases=("falling_mass",)),
    Quantity("velocity", "v", "m/s", "Speed of the body", aliases=("impact_velocity",), usual=(0.2, 10)),
    Quantity("drop", "h", "mm", "Height of the fall", aliases=("height",), at_least=0),
    replace(GRAVITY, symbol="g_n"),
]

OPTIONS = [
    Option(
        "blow",
        "Blow",
        {"level": "from a body moving on the level", "falling": "from a falling body"},
        implied_by={"falling": ("drop",), "level": ("velocity",)},
    ),
]

RULES = [
    Relation("F = F_t/z", weight=0.5),
    Relation("U = U_t/z", weight=0.5),
    Relation("W = g_n*M", weight=0.5),
    Relation("U_t = M*v^2/2", weight=1.5, when={"blow": "level"}),
    Relation("U_t = W*(h + y)", why="The body falls until the spring stops it.", weight=1.5, when={"blow": "falling"}),
    Relation("v = sqrt(2*g_n*h)", when={"blow": "falling"}),
    replace(STANDARD_GRAVITY, text="g_n = 9.81[m/s^2]", weight=0),
    Assume("z = 1", why="There is one spring.", weight=0, unless=("F_t",)),
]
