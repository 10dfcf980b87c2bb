"""Hydrostatic step bearings: a circular thrust pad that floats on oil pumped into a central recess."""

from solver.engine import Handbook, Option, Quantity, Relation, Require, Topic
from solver.topics._common import SPEED, power_and_torque, radius_of
from solver.topics.bearings import _oil

OUTER = Quantity("outer_diameter", "D_o", "mm", "Outer diameter", aliases=("shaft_diameter",), usual=(50, 1500))
RECESS = Quantity("recess_diameter", "D_i", "mm", "Recess diameter", aliases=("inner_diameter",), usual=(20, 1200))
(OUTER_RADIUS, HALF_THE_OUTER), (RECESS_RADIUS, HALF_THE_RECESS) = radius_of(OUTER, "R_o"), radius_of(RECESS, "R_i")

QUANTITIES = [
    Quantity("load", "W", "N", "Thrust", aliases=("thrust", "axial_load"), usual=(1000, 5e6)),
    OUTER,
    RECESS,
    OUTER_RADIUS,
    RECESS_RADIUS,
    Quantity("recess_ratio", "x", "", "Recess over outer diameter", below=1, usual=(0.3, 0.8)),
    Quantity("supply_pressure", "p_i", "MPa", "Supply pressure", aliases=("recess_pressure",), usual=(0.5, 20)),
    Quantity("film_thickness", "h_0", "mm", "Film thickness", usual=(0.03, 0.3)),
    SPEED,
    *_oil.QUANTITIES,
    Quantity("volume_flow", "Q", "litre/min", "Flow of oil", aliases=("flow", "oil_flow")),
    Quantity("friction_torque", "M_t", "N*m", "Friction torque", aliases=("torque",)),
    Quantity("friction_power", "P_f", "kW", "Power lost in friction"),
    Quantity("pumping_power", "P_p", "kW", "Power lost in pumping"),
    Quantity("power_loss", "P", "kW", "Power lost in all", aliases=("total_power",)),
    Quantity("temperature_rise", "Delta_t", "K", "Temperature rise of the oil", aliases=("oil_rise",)),
    Quantity("best_film_thickness", "h_m", "mm", "Film for the least loss", aliases=("optimum_film_thickness",)),
]

OPTIONS = [Option("film", "Film", {"least-loss": "of the thickness that loses the least power"})]

RULES = [
    HALF_THE_OUTER,
    HALF_THE_RECESS,
    Relation("R_i = x*R_o", weight=0.5),
    Relation("W = pi*p_i*(R_o^2 - R_i^2)/(2*ln(R_o/R_i))", weight=2),
    Relation("Q = pi*p_i*h_0^3/(6*eta*ln(R_o/R_i))", weight=2),
    Relation("M_t = pi^2*eta*n*(R_o^4 - R_i^4)/h_0", why="The deep recess adds no friction.", weight=2),
    power_and_torque("P_f"),
    Relation("P_p = p_i*Q"),
    Relation("P = P_f + P_p", weight=0.5),
    Relation("Delta_t = P/(rho*c_p*Q)", why="All the loss warms the oil.", weight=1.5),
    Relation(
        "h_m = sqrt(2*pi*eta*n*sqrt((R_o^4 - R_i^4)*ln(R_o/R_i))/p_i)",
        why="The loss is least when friction takes three times the pumping power.",
        weight=2,
    ),
    Handbook("h_0 = h_m", weight=0, when={"film": "least-loss"}),
    *_oil.RULES,
    Require("R_o > R_i", "the recess must be smaller than the pad"),
]

TOPIC = Topic(
    "hydrostatic-bearing",
    "Hydrostatic step bearing",
    QUANTITIES,
    RULES,
    OPTIONS,
    about="One circular pad with a central recess, under a steady thrust. The film is of even thickness, its flow is "
    "laminar, and the oil leaves at the pressure of the air. The pump's own losses are left out. "
    "Write a viscosity of 160 SUS as `saybolt_seconds: 160 s`.",
)
