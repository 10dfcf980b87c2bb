"""The film of a journal bearing, from Raimondi and Boyd's table: its thickness, flow, pressure and warming."""

from solver.engine import Handbook, Lookup, Option, Quantity, Relation, Require, Rule, Table

PERFORMANCE = Table(__file__, "raimondi_boyd.csv")
LONG_BEARING = Table(__file__, "raimondi_boyd_long.csv")
RATIOS = PERFORMANCE.choices("L/d")

QUANTITIES = [
    Quantity("volume_flow", "Q", "litre/min", "Volume flow of oil"),
    Quantity("side_flow", "Q_s", "litre/min", "Side leakage", aliases=("side_leakage",), at_least=0),
    Quantity("film_thickness", "h_0", "mm", "Least film thickness", aliases=("min_film_thickness",)),
    Quantity("film_ratio", "h_r", "", "Least film over radial clearance", aliases=("film_variable",), at_most=1),
    Quantity("eccentricity", "e", "mm", "Eccentricity", at_least=0),
    Quantity("eccentricity_ratio", "epsilon", "", "Eccentricity ratio", aliases=("attitude",), at_least=0, below=1),
    Quantity("attitude_angle", "phi", "deg", "Attitude angle"),
    Quantity("friction_variable", "f_v", "", "Friction variable"),
    Quantity("flow_variable", "q_v", "", "Flow variable"),
    Quantity("side_flow_ratio", "q_s", "", "Share of the flow that leaks", at_least=0, at_most=1),
    Quantity("pressure_ratio", "p_r", "", "Mean over peak pressure", at_most=1),
    Quantity("max_pressure", "p_max", "MPa", "Peak film pressure"),
    Quantity("film_temperature_rise", "Delta_t_f", "K", "Temperature rise through the film"),
    Quantity("inlet_temperature", "t_i", "degC", "Inlet temperature", above=-60),
    Quantity("mean_temperature", "t_m", "degC", "Mean temperature of the film", above=-60),
    Quantity("outlet_temperature", "t_e", "degC", "Outlet temperature", above=-60),
]

OPTIONS = [
    Option(
        "table_length_ratio",
        "Length over diameter in the table",
        (*RATIOS, "infinite"),
        default="1",
        reason="The rows for a square bearing are used.",
        implied_when={"0.5": ("lambda < 0.7",), "0.25": ("lambda < 0.35",)},
    ),
    Option(
        "leakage_heat",
        "Oil that leaks from the ends",
        {"full": "warmed as much as the rest", "half": "warmed half as much as the rest"},
        default="full",
        reason="All the oil is taken to leave at one temperature.",
    ),
    Option(
        "flow_basis",
        "Flow of oil",
        {"film": "what the film draws in", "cooling": "what carries off the heat"},
        implied_by={"film": ("speed", "velocity", "sommerfeld_number", "flow_variable")},
        implied_when={"cooling": ("Delta_t > 0[K]",)},
    ),
]


TABULATED = {"friction_formula": "raimondi-boyd"}
FINITE = TABULATED | {"table_length_ratio": RATIOS}
INFINITE = TABULATED | {"table_length_ratio": "infinite"}
BY_EQUATION = {"friction_formula": ("mckee", "mckee-handbook", "petroff")}
BY_LENGTH = {"L/d": "table_length_ratio"}
VARIABLES = ("epsilon", "phi", "f_v", "q_v", "q_s", "p_r")


def _warming(leakage: str, flow: str) -> list[Rule]:
    when = {"leakage_heat": leakage}
    return [
        Handbook(
            f"Delta_t_f = 8.3*p*f_v/({flow})",
            why="The oil carries off all the heat. The constant is for 860 kg/m³ and 1760 J/(kg·K).",
            holds_in={"Delta_t_f": "K", "p": "MPa"},
            unless=("c_p", "rho"),
            reversible=True,
            weight=1.5,
            when=when,
        ),
        Handbook(
            f"Delta_t_f = 4*pi*p*f_v/(rho*c_p*{flow})",
            why="The oil carries off all the heat.",
            reversible=True,
            weight=1.5,
            when=when,
        ),
    ]


FLOW_BESIDE_AN_EQUATION = [
    Lookup("q_v", PERFORMANCE, by="S", and_by="lambda", and_by_column="L/d", when=BY_EQUATION | {"flow_basis": "film"}),
    Lookup("q_s", PERFORMANCE, by="S", and_by="lambda", and_by_column="L/d", when=BY_EQUATION),
]
"""Listed last, so that a flow which is to carry off the heat comes from the heat balance."""

RULES = [
    Relation("h_0 = c_r*(1 - epsilon)"),
    Relation("h_r = 1 - epsilon", weight=0.5),
    Relation("e = epsilon*c_r", weight=0.5),
    Relation("Q = q_v*r*c_r*n*L"),
    Relation("Q_s = q_s*Q"),
    Relation("p_max = p/p_r"),
    Relation("t_m = t_i + Delta_t_f/2", weight=0.5),
    Relation("t_e = t_i + Delta_t_f", weight=0.5),
    Lookup("S", PERFORMANCE, by="epsilon", row=BY_LENGTH, when=FINITE),
    Lookup("S", LONG_BEARING, by="epsilon", when=INFINITE),
    *(Lookup(symbol, PERFORMANCE, by="S", row=BY_LENGTH, when=FINITE) for symbol in VARIABLES),
    *(Lookup(symbol, LONG_BEARING, by="S", when=INFINITE) for symbol in VARIABLES),
    *(
        Lookup(symbol, PERFORMANCE, by="S", and_by="lambda", and_by_column="L/d", when=BY_EQUATION)
        for symbol in ("epsilon", "phi", "p_r")
    ),
    *_warming("full", "q_v"),
    *_warming("half", "q_v*(1 - q_s/2)"),
    *(
        Require(
            f"0.95*{ratio} <= lambda <= 1.05*{ratio}",
            f"the table's rows are for a length ratio of {ratio} (set table_length_ratio to 1, 0.5, 0.25 or infinite)",
            when=TABULATED | {"table_length_ratio": ratio},
        )
        for ratio in RATIOS
    ),
]
