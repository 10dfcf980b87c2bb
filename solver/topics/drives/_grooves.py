"""Belts or ropes that run side by side in grooves, and share the power."""

from dataclasses import replace

from solver.engine import Handbook, Option, Quantity, Relation, Worksheet
from solver.topics._common import capstan
from solver.topics.drives import _belts, _layout

QUANTITIES = [
    Quantity("groove_angle", "beta", "deg", "Groove angle", aliases=("groove",), below=180, usual=(30, 60)),
    Quantity("half_groove_angle", "alpha", "deg", "Half the groove angle", below=90, usual=(15, 30)),
    Quantity("virtual_friction", "mu_v", "", "Virtual friction", usual=(0.3, 1.5)),
    Quantity("capacity", "P_c", "kW", "Capacity of the drive"),
]

PULLEYS = Option(
    "pulleys",
    "Pulleys",
    {"grooved": "both grooved", "v-flat": "the larger one flat"},
    default="grooved",
    reason="Slip then starts on the smaller.",
)

GRIP = [
    Relation("beta = 2*alpha", weight=0.25),
    Relation("mu_v = mu/sin(beta/2)", why="The belt wedges in its groove."),
    replace(capstan(friction="mu_v"), when={"pulleys": "grooved"}),
    Relation(
        "R = exp(min(mu_v*theta, mu*theta_L))", why="The pulley that grips less governs.", when={"pulleys": "v-flat"}
    ),
]

POWER = [
    Relation("P_1 = F*v", weight=1.5),
    Relation("P_c = z*P_1", weight=1.5),
    Relation("P_d = C_s*P"),
    Relation("M_t2 = M_t*d_2/d_1"),
    Relation("P_m = 2*z*T*v_m*(1 - 1/R)/3", weight=2),
    *_belts.shaft_loads("z"),
    *_layout.speed_ratio({}),
    _layout.AT_THE_RIM,
]

SHARING = [
    Handbook("P = z*P_1", reversible=True, unless=("C_s", "P_d"), weight=1.5),
    Handbook("P_d = z*P_1", reversible=True, weight=1.5),
    Handbook("M_t2 = P/(2*pi*n_2)", reversible=True),
]


def demand(sheet: Worksheet) -> str:
    """The name of the power to be carried."""
    return "design_power" if sheet.states("service_factor") or sheet.states("design_power") else "power"


def choose_number(sheet: Worksheet, name: str) -> None:
    """`name` is `belts` or `ropes`."""
    sheet.section(f"Number of {name}")
    enough = f"P_c >= {sheet.symbol(demand(sheet))}"
    sheet.adopt(name, enough)
    sheet.report(name)
    if sheet.states(name):
        sheet.check(enough, f"The {name} carry the power.", f"The {name} would slip or be overloaded.")


def shaft_loads(sheet: Worksheet) -> None:
    """The pull of the drive on each shaft, and the torque on the driven one."""
    sheet.section("Loads on the shaft")
    sheet.report("shaft_load", "driven_torque")
