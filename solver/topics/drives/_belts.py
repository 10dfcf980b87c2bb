"""What flat belts, V-belts and ropes share: the tensions and the power."""

from solver.engine import Assume, Handbook, Option, Quantity, Relation, Require
from solver.topics._common import GRAVITY, POWER, STANDARD_GRAVITY, power_and_torque, rim_velocity
from solver.topics.drives import _layout

STRESS = Quantity("stress", "sigma", "MPa", "Stress in the belt", aliases=("allowable_stress",), usual=(1, 10))

DUTY = [
    Quantity(
        "service_factor",
        "C_s",
        "",
        "Service factor",
        aliases=("load_correction_factor", "overload_factor"),
        usual=(1, 2),
    ),
    Quantity("design_power", "P_d", "kW", "Design power"),
]

QUANTITIES = [
    *DUTY,
    POWER,
    *_layout.QUANTITIES,
    Quantity("friction", "mu", "", "Coefficient of friction", aliases=("friction_coefficient",), usual=(0.1, 0.6)),
    Quantity("torque", "M_t", "N*m", "Driving torque"),
    Quantity("driven_torque", "M_t2", "N*m", "Driven torque"),
    Quantity("area", "A", "mm^2", "Belt section", aliases=("belt_area",)),
    Quantity("density", "rho", "kg/m^3", "Density of the belt", aliases=("belt_density",), usual=(800, 1500)),
    Quantity("mass_per_length", "m", "kg/m", "Mass per metre", at_least=0),
    Quantity(
        "specific_weight", "gamma", "kN/m^3", "Specific weight of the belt", aliases=("weight_density",), usual=(8, 15)
    ),
    Quantity("weight_per_length", "q", "N/m", "Weight per metre"),
    GRAVITY,
    Quantity("max_tension", "T", "N", "Greatest tension"),
    Quantity("centrifugal_tension", "T_c", "N", "Centrifugal tension", at_least=0),
    Quantity("centrifugal_stress", "sigma_c", "MPa", "Centrifugal stress", at_least=0, usual=(0.01, 1.5)),
    Quantity("tight_tension", "T_1", "N", "Tight side driving tension"),
    Quantity("slack_tension", "T_2", "N", "Slack side driving tension"),
    Quantity("slack_total", "T_s", "N", "Whole slack side tension"),
    Quantity("pull", "F", "N", "Net driving force"),
    Quantity("tension_ratio", "R", "", "Tension ratio", above=1),
    Quantity("initial_tension", "T_0", "N", "Initial tension"),
    Quantity("shaft_load", "F_s", "N", "Load on the shaft", aliases=("belt_pull", "bearing_load")),
    Quantity("output_power", "P_2", "kW", "Power at the driven pulley"),
    Quantity("power_lost", "P_l", "kW", "Power lost", above=None, usual=(0, 50)),
    Quantity("efficiency", "eta", "percent", "Efficiency", usual=(85, 100)),
    Quantity("best_velocity", "v_m", "m/s", "Belt speed for the most power", aliases=("velocity_for_max_power",)),
    Quantity("best_speed", "n_m", "rpm", "Pulley speed for the most power", aliases=("speed_for_max_power",)),
    Quantity("max_power", "P_m", "kW", "Greatest possible power"),
    Quantity("best_velocity_at_initial_tension", "v_0", "m/s", "Best speed for the initial tension"),
]

OPTIONS = [
    _layout.DRIVE,
    Option("belt_run", "Run of the belt", ("horizontal", "vertical")),
    Option(
        "pulley_sizes", "Pulleys", {"equal": "of one size"}, implied_when={"equal": ("abs(d_1 - d_2) < 0.001[mm]",)}
    ),
    Option(
        "runs_at",
        "Speed of the belt",
        {
            "best": "the best speed for its greatest tension",
            "best-for-initial-tension": "the best speed for its initial tension",
        },
    ),
    Option(
        "initial_tension_formula",
        "Initial tension",
        {
            "mean": "the mean of the two tensions",
            "driving": "the mean of the driving tensions",
            "barth": "Barth's formula",
        },
        default="mean",
        reason="It is elastic, and its whole length does not change.",
    ),
    Option(
        "shaft_load_formula",
        "Load on the shaft",
        {
            "whole": "the sum of the whole tensions",
            "driving": "the sum of the driving tensions",
            "resultant": "the resultant of the driving tensions",
        },
        default="whole",
        reason="To be safe, the two sides are taken as parallel and their centrifugal tension is counted.",
    ),
]

RULES = [
    Relation("T = sigma*A"),
    Relation("m = rho*A", weight=0.5),
    Relation("rho = gamma/g", weight=0.5),
    Relation("m = q/g", weight=0.5),
    Relation("T_c = m*v^2"),
    Relation("T_1 = T - T_c"),
    Relation("sigma_c = rho*v^2"),
    Relation("T_1 = (sigma - sigma_c)*A"),
    Relation("T_2 = T_1/R"),
    Relation("F = T_1 - T_2", weight=0.5),
    Relation("T_s = T_2 + T_c", weight=0.5),
    Relation("T_0 = (T_1 + T_2)/2 + T_c", when={"initial_tension_formula": "mean"}),
    Relation("T_0 = (T + T_s)/2", when={"initial_tension_formula": "mean"}),
    Relation("T_0 = (T_1 + T_2)/2", when={"initial_tension_formula": "driving"}),
    Relation("2*sqrt(T_0) = sqrt(T) + sqrt(T_s)", weight=2, when={"initial_tension_formula": "barth"}),
    power_and_torque("P", "M_t", "n_1"),
    power_and_torque("P_2", "M_t2", "n_2"),
    Relation("P_l = P - P_2", weight=0.5),
    Relation("eta = P_2/P"),
    Relation("v_0 = sqrt(T_0/(3*m))", why="With the initial tension fixed, the power is greatest at this speed."),
    Relation("v_m = sqrt(T/(3*m))", why="The power is greatest when a third of the tension is centrifugal."),
    Relation("v_m = sqrt(sigma/(3*rho))", why="The power is greatest when a third of the stress is centrifugal."),
    rim_velocity("v_m", "d_1", "n_m"),
    Relation("v = v_m", weight=0, when={"runs_at": "best"}),
    Relation("v = v_0", weight=0, when={"runs_at": "best-for-initial-tension"}),
    STANDARD_GRAVITY,
    Require("T > T_c", "the centrifugal tension must be less than the greatest tension"),
]


def shaft_loads(belts: str = "") -> list[Relation]:
    """`belts` is the symbol for their number, where there may be several."""
    loads = {
        "whole": "(T_1 + T_2 + 2*T_c)",
        "driving": "(T_1 + T_2)",
        "resultant": "sqrt(T_1^2 + T_2^2 - 2*T_1*T_2*cos(theta))",
    }
    times = f"{belts}*" if belts else ""
    return [Relation(f"F_s = {times}{load}", when={"shaft_load_formula": name}) for name, load in loads.items()]


NO_CENTRIFUGAL_TENSION = Assume(
    "T_c = 0[N]", why="The mass of the belt is not given, so it is neglected.", unless=("rho", "m", "gamma", "q")
)
HALF_A_TURN = Handbook(
    "theta = 180°", why="The pulleys are of one size.", weight=0.5, when={"pulley_sizes": "equal", "drive": "open"}
)
