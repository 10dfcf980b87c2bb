"""The motor and the flywheel of a press, a shear or a riveter."""

from solver.engine import Assume, Handbook, Quantity, Relation, Require, Topic, Worksheet
from solver.topics.dynamics import _wheel

QUANTITIES = [
    Quantity("hole_diameter", "d", "mm", "Diameter of the hole", usual=(5, 150)),
    Quantity("plate_thickness", "t_s", "mm", "Thickness of the plate", usual=(1, 50)),
    Quantity("cut_length", "l", "mm", "Length of the cut", aliases=("perimeter",)),
    Quantity("sheared_area", "A_s", "mm^2", "Area sheared"),
    Quantity("shear_strength", "tau_u", "MPa", "Ultimate shear strength", usual=(100, 700)),
    Quantity("force", "F", "kN", "Greatest punching force", aliases=("punching_force", "load")),
    Quantity("energy_per_area", "e", "J/mm^2", "Energy for each unit of area sheared", aliases=("specific_energy",)),
    Quantity("energy", "E", "J", "Energy of one operation", aliases=("energy_per_hole", "energy_per_stroke", "work")),
    Quantity("rate", "f", "1/min", "Rate of working", aliases=("strokes", "holes", "operations"), usual=(2, 120)),
    Quantity("cycle_time", "t_c", "s", "Time from one operation to the next"),
    Quantity("punching_time", "t_p", "s", "Time of one operation", aliases=("operation_time",)),
    Quantity("punching_angle", "theta_p", "deg", "Crank angle of one operation", below=360),
    Quantity("stroke", "s", "mm", "Stroke of the punch", usual=(30, 400)),
    Quantity("working_share", "x", "", "Share of the cycle spent working", at_least=0, below=1),
    Quantity("efficiency", "eta", "", "Mechanical efficiency", at_most=1, usual=(0.6, 1)),
    Quantity("power", "P", "kW", "Power of the motor", aliases=("motor_power",), usual=(0.2, 200)),
    Quantity("motor_energy", "E_m", "J", "Energy from the motor during the operation", at_least=0),
    Quantity("gear_ratio", "i", "", "Turns of the flywheel for each operation", usual=(1, 40)),
    *_wheel.QUANTITIES,
]

OPTIONS = _wheel.OPTIONS

RULES = [
    Relation("l = pi*d", weight=0.5),
    Relation("A_s = l*t_s", weight=0.5),
    Relation("F = tau_u*A_s"),
    Relation("E = e*A_s"),
    Relation("t_c = 1/f", weight=0.5),
    Relation("P = E/(eta*t_c)", weight=1.5),
    Relation("x = t_p/t_c"),
    Relation("x = theta_p/360°"),
    Relation("E_m = x*E"),
    Relation("E_m = eta*P*t_p"),
    Relation("Delta_E = E - E_m", why="The flywheel supplies what the motor does not.", weight=1.5),
    Relation("n = i/t_c", weight=0.5),
    Assume("eta = 1", why="Friction is neglected.", weight=0),
    Handbook("E = F*t_s/2", why="The force falls evenly to zero through the plate.", weight=1.5, reversible=True),
    Handbook("x = t_s/(2*s)", why="The punch is taken to move at a steady speed.", reversible=True),
    *_wheel.RULES,
    Require("t_c > t_p", "an operation must take less than the whole cycle"),
]


def design(sheet: Worksheet) -> None:
    """The power of the motor and the size of the flywheel."""
    sheet.section("Energy and power")
    sheet.find("energy")
    if sheet.can_find("power"):
        sheet.report("power")
    sheet.report("energy_fluctuation")
    _wheel.size_the_wheel(sheet)


TOPIC = Topic(
    "punching-press",
    "Flywheel of a punching press",
    QUANTITIES,
    RULES,
    OPTIONS,
    procedures={"design": design},
    about="A steady motor drives a machine that works in short bursts. Write a rate as `30 /min`. The share of the "
    "cycle spent working follows from a time, a crank angle or the stroke; give `working_share: 0` if the flywheel is "
    "to supply all the energy. Friction adds to the motor's power but not to the fluctuation of energy. Speeds are "
    "the flywheel's own, and its sizes are named as in `flywheel`.",
)
