"""Ball and roller bearings: their life, reliability and rating."""

from solver.engine import Assume, Handbook, Lookup, Option, Quantity, Relation, Table, Topic, Worksheet
from solver.topics._common import SPEED, power_and_torque
from solver.topics.bearings import _duty_cycle, _equivalent_load, _selection, _step_loads

SERVICE_FACTORS = Table(__file__, "service_factors.csv")

QUANTITIES = [
    *_equivalent_load.QUANTITIES,
    Quantity(
        "service_factor", "K_s", "", "Service factor", aliases=("application_factor", "load_factor"), usual=(1, 3)
    ),
    Quantity("design_load", "P_d", "N", "Design load"),
    SPEED,
    Quantity("life", "L", "Mrev", "Life in revolutions", aliases=("life_revolutions",)),
    Quantity("life_hours", "L_h", "hour", "Life in hours", aliases=("hours",)),
    Quantity("hours_per_day", "h_d", "hour", "Running time a day", at_most=24),
    Quantity("hours_per_week", "h_w", "hour", "Running time a week", at_most=168),
    Quantity("days_per_week", "d_w", "", "Working days a week", at_most=7),
    Quantity("days_per_year", "d_y", "", "Working days a year", at_most=366),
    Quantity("weeks_per_year", "w_y", "", "Working weeks a year", at_most=53),
    Quantity("years", "y", "year", "Years of service", aliases=("life_years",)),
    Quantity("distance", "s", "km", "Distance travelled"),
    Quantity("wheel_diameter", "D_w", "mm", "Wheel diameter"),
    Quantity("life_exponent", "k", "", "Life exponent", at_least=2, at_most=4),
    Quantity(
        "dynamic_rating",
        "C",
        "kN",
        "Dynamic load rating",
        aliases=("dynamic_load_rating", "dynamic_capacity", "dynamic_load_capacity", "rating", "required_rating"),
    ),
    Quantity("static_rating", "C_0", "kN", "Static load rating", aliases=("static_load_rating", "static_capacity")),
    Quantity("static_safety", "s_0", "", "Static factor of safety"),
    Quantity("reliability", "R", "percent", "Reliability", below=100, usual=(50, 99.9)),
    Quantity("reliability_factor", "a_1", "", "Life factor for reliability"),
    Quantity("weibull_slope", "b", "", "Weibull slope", usual=(1, 1.6)),
    Quantity("rating_life", "L_10", "Mrev", "Rating life", aliases=("l10_life",)),
    Quantity("rating_life_hours", "L_10h", "hour", "Rating life in hours"),
    Quantity("median_life", "L_50", "Mrev", "Median life", aliases=("average_life",)),
    Quantity("median_life_hours", "L_50h", "hour", "Median life in hours", aliases=("average_life_hours",)),
    Quantity("bearings", "z", "", "Bearings in the system", aliases=("number_of_bearings",), usual=(1, 8)),
    Quantity("system_reliability", "R_s", "percent", "Reliability of the system", below=100),
    Quantity("catalogue_hours", "L_Rh", "hour", "Catalogue life in hours"),
    Quantity("catalogue_speed", "n_R", "rpm", "Catalogue speed"),
    Quantity("catalogue_life", "L_R", "Mrev", "Catalogue life"),
    Quantity("catalogue_load", "C_R", "kN", "Catalogue rating"),
    Quantity("other_rating", "C_B", "kN", "Rating of the other bearing"),
    Quantity("new_load", "P'", "N", "New equivalent load"),
    Quantity("load_change", "r", "", "New load over old"),
    Quantity("new_life", "L'", "Mrev", "Life at the new load"),
    Quantity("new_life_hours", "L_h'", "hour", "Hours at the new load"),
    *_selection.QUANTITIES,
    Quantity("friction", "mu", "", "Coefficient of friction", usual=(0.001, 0.005)),
    Quantity("friction_torque", "M_t", "N*m", "Friction torque"),
    Quantity("power_loss", "H", "W", "Power lost"),
    Quantity("balls", "z_b", "", "Number of balls", aliases=("number_of_balls",)),
    Quantity("ball_diameter", "d_b", "mm", "Ball diameter"),
    Quantity("stribeck_constant", "k_0", "MPa", "Load on a ball over its diameter squared"),
    *_duty_cycle.QUANTITIES,
    *_step_loads.QUANTITIES,
]

OPTIONS = [
    Option("bearing_type", "Type of bearing", ("ball", "roller", "thrust-ball", "thrust-roller"), aliases=("type",)),
    Option("service", "Service", SERVICE_FACTORS.choices("service"), aliases=("shock",)),
    Option(
        "reliability_model",
        "Scatter of life",
        {"two-parameter": "Weibull, two parameters", "three-parameter": "Weibull, three parameters"},
        default="two-parameter",
        reason="It counts on no guaranteed least life.",
    ),
    *_selection.OPTIONS,
    *_equivalent_load.OPTIONS,
    *_duty_cycle.OPTIONS,
    *_step_loads.OPTIONS,
]

TWO, THREE = {"reliability_model": "two-parameter"}, {"reliability_model": "three-parameter"}
BALLS, ROLLERS = ({"bearing_type": (kind, f"thrust-{kind}")} for kind in ("ball", "roller"))
SCATTER = ("R", "a_1")
RULES = [
    Relation("P_d = K_s*P"),
    Relation("L = n*L_h", weight=1.5),
    Relation("L_h = h_w*w_y*y", holds_in={"y": "year"}),
    Relation("L_h = h_d*d_y*y", holds_in={"y": "year"}),
    Relation("h_w = h_d*d_w", weight=0.5),
    Relation("L = s/(pi*D_w)"),
    Relation("L_10 = (C/(K_s*P))^k", weight=2, holds_in={"L_10": "Mrev"}),
    Relation("L_10 = n*L_10h"),
    Relation("L = a_1*L_10"),
    Relation("L_h = a_1*L_10h"),
    Relation("L_50 = n*L_50h"),
    Relation("a_1 = (ln(1/R)/ln(1/0.9))^(1/b)", weight=2, when=TWO),
    Relation("a_1 = 0.02 + 4.439*ln(1/R)^(1/b)", why="The constants are unverified.", weight=2, when=THREE),
    Relation("R_s = R^z"),
    Relation("L_R = n_R*L_Rh"),
    Relation("C = C_R*L_R^(1/k)", weight=2, holds_in={"L_R": "Mrev"}),
    Relation("r = P'/P", weight=0.5),
    Relation("L' = L/r^k", weight=2),
    Relation("L_h' = L_h/r^k", weight=2, why="At the same speed."),
    Relation("s_0 = C_0/P_0"),
    Relation("M_t = mu*P*d/2", why="The coefficient is referred to the bore."),
    power_and_torque("H"),
    Relation("C_0 = k_0*d_b^2*z_b/5", why="By Stribeck's equation."),
    *_duty_cycle.RULES,
    Assume("k = 10/3", why="For a roller bearing.", allowed=(3.3, 3.34), when=ROLLERS),
    Assume("k = 3", why="For a ball bearing.", when=BALLS),
    Assume("k = 3", why="For a ball bearing."),
    Lookup("K_s", SERVICE_FACTORS, row={"service": "service"}),
    Assume("K_s = 1", why="The load is steady."),
    Assume("w_y = 52", why="It runs all the year round.", allowed=(50, 52.2)),
    Assume("d_y = 300", why="A usual working year.", allowed=(250, 365)),
    Assume("b = 1.17", why="The usual fit to tests on bearings; unverified.", when=TWO),
    Assume("b = 1.483", why="The usual fit to tests on bearings; unverified.", when=THREE),
    *_selection.RULES,
    *_equivalent_load.RULES,
    *_step_loads.RULES,
    Handbook("L_50 = 5*L_10", why="Half of the bearings reach five times the rating life.", reversible=True),
    Handbook("C_R = K_s*P*(L/L_R)^(1/k)", weight=2, unless=SCATTER, reversible=True),
    Handbook("L = (C/(K_s*P))^k", weight=2, holds_in={"L": "Mrev"}, unless=SCATTER, reversible=True),
    Assume("a_1 = 1", why="Lives are rating lives, which nine bearings in ten reach.", unless=("R",)),
]


def compare(sheet: Worksheet) -> None:
    """Which of two bearings can carry the greater load."""
    sheet.section("Rating for a million revolutions")
    sheet.report("dynamic_rating")
    sheet.section("Comparison")
    first = sheet.check("C >= C_B", "", "", "Ratings compared", decisive=False)
    verdict = f"The {'first' if first else 'second'} bearing can carry more"
    if sheet.printed("dynamic_rating") == sheet.printed("other_rating"):
        verdict = "The two can carry the same load"
    ratings = f"{sheet.printed('dynamic_rating')} for the first against {sheet.printed('other_rating')} for the second"
    sheet.conclude(f"{verdict}: on the same basis, the ratings are {ratings}.", weight=1)


TOPIC = Topic(
    "rolling-bearing",
    "Rolling bearing",
    QUANTITIES,
    RULES,
    OPTIONS,
    procedures={"select": _selection.select, "design": _selection.select, "compare": compare},
    about="Ball and roller bearings. The dynamic rating is for a million revolutions at 90 % reliability, and a life "
    "is at that reliability unless another is given. The service factor multiplies the equivalent load in the "
    "life equation. X and Y are looked up from the static rating for deep-groove ball bearings; give them for "
    "any other radial bearing. Name a catalogue bearing as `bearing` to use its ratings. For a duty cycle, give each "
    "step's equivalent load, or its radial and axial loads, with its speed and its duration or share of the time, or "
    "with its revolutions. For a load that varies smoothly, give `min_load`, `max_load` and `load_variation`; the "
    "two sine shapes take the cubic mean, for rollers too.",
)
