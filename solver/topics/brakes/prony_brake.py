"""Absorption dynamometers: the Prony brake and the rope brake."""

from solver.engine import Assume, Handbook, Option, Quantity, Relation, Require, Topic
from solver.topics._common import GRAVITY, POWER, SPEED, STANDARD_GRAVITY, TORQUE, power_and_torque

QUANTITIES = [
    POWER,
    SPEED,
    TORQUE,
    GRAVITY,
    Quantity("force", "W", "N", "Load", aliases=("load", "weight", "scale_reading")),
    Quantity("mass", "m", "kg", "Mass of the load"),
    Quantity("arm_length", "l", "mm", "Length of the arm", aliases=("arm", "lever_length"), usual=(100, 3000)),
    Quantity("tare", "W_0", "N", "Reading with the shaft at rest", at_least=0),
    Quantity("spring_balance", "S", "N", "Spring balance reading", at_least=0),
    Quantity("drum_diameter", "D", "mm", "Drum diameter", aliases=("wheel_diameter",), usual=(100, 3000)),
    Quantity("rope_diameter", "d", "mm", "Rope diameter", at_least=0, usual=(5, 50)),
    Quantity("input_power", "P_i", "kW", "Input power", aliases=("indicated_power",)),
    Quantity("efficiency", "eta", "percent", "Efficiency", at_most=100),
]

OPTIONS = [
    Option(
        "dynamometer",
        "Dynamometer",
        {"prony": "Prony brake", "rope": "rope brake"},
        default="prony",
        reason="The torque is weighed at the end of an arm.",
        implied_by={"prony": ("arm_length",), "rope": ("spring_balance", "rope_diameter")},
    ),
]

PRONY, ROPE = {"dynamometer": "prony"}, {"dynamometer": "rope"}
RULES = [
    power_and_torque(),
    Relation("W = m*g", weight=0.5),
    Relation("M_t = (W - W_0)*l", when=PRONY),
    Relation("M_t = (W - S)*(D + d)/2", when=ROPE),
    Relation("eta = P/P_i"),
    Handbook(
        "M_t = W*l", why="The arm is balanced when the shaft is at rest.", reversible=True, unless=("W_0",), when=PRONY
    ),
    STANDARD_GRAVITY,
    Assume("d = 0[mm]", why="The rope is thin beside the drum.", when=ROPE),
    Require("W > S", "the load must exceed the spring balance reading"),
    Require("W > W_0", "the load must exceed the reading at rest"),
]

TOPIC = Topic(
    "prony-brake",
    "Brake dynamometer",
    QUANTITIES,
    RULES,
    OPTIONS,
    about="The power of a shaft from the torque that a Prony brake or a rope brake weighs. The arm is measured from "
    "the shaft's axis.",
)
