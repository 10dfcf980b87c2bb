"""The heat that a journal bearing makes, what its housing sheds, and the oil that carries off the rest."""

from solver.engine import Assume, Handbook, Notice, Option, Quantity, Relation, Require, Worksheet

QUANTITIES = [
    Quantity("heat_generated", "H_g", "W", "Heat generated"),
    Quantity("oil_temperature", "t_o", "degC", "Oil temperature", aliases=("operating_temperature",), above=-60),
    Quantity("ambient_temperature", "t_a", "degC", "Air temperature", aliases=("room_temperature",), above=-60),
    Quantity("bearing_temperature", "t_b", "degC", "Surface temperature", aliases=("surface_temperature",), above=-60),
    Quantity("surface_rise", "Delta_T", "K", "Surface rise over the air"),
    Quantity("dissipation_coefficient", "C", "W/m^2/K", "Dissipation coefficient", usual=(140, 1400)),
    Quantity("dissipation_constant", "K", "", "Dissipation constant", usual=(0.25, 0.5)),
    Quantity("housing_area", "A_h", "m^2", "Surface of the housing"),
    Quantity("housing_coefficient", "h_c", "W/m^2/K", "Heat transfer coefficient"),
    Quantity("heat_dissipated", "H_d", "W", "Heat dissipated"),
    Quantity("cooling", "H_c", "W", "Artificial cooling", aliases=("artificial_cooling",), above=None),
    Quantity("oil_rise", "Delta_t", "K", "Temperature rise of the oil", aliases=("temperature_rise",)),
    Quantity("oil_flow", "m", "kg/s", "Mass flow of oil", aliases=("mass_flow", "oil_mass_flow"), at_least=0),
]

OPTIONS = [
    Option(
        "dissipation_formula",
        "Dissipation formula",
        {"squared-rise": "loss as the square of the temperature rise", "coefficient": "loss in proportion to the rise"},
        default="squared-rise",
        reason="No dissipation coefficient is given.",
        implied_by={"coefficient": ("dissipation_coefficient",)},
    ),
    Option("ventilation", "Surroundings", {"still-air": "still air", "ventilated": "well ventilated"}),
    Option(
        "oil_carries",
        "Heat carried by the oil",
        {"excess": "the oil carries the excess heat", "all": "the oil carries all the heat"},
        default="excess",
        reason="The housing still loses heat to the air.",
    ),
]

SQUARED, COEFFICIENT = {"dissipation_formula": "squared-rise"}, {"dissipation_formula": "coefficient"}
VENTILATED, EXCESS = {"ventilation": "ventilated"}, {"oil_carries": "excess"}
RULES = [
    Relation("H_g = mu*W*v", weight=1.5),
    Relation("H_g = P", weight=0.5),
    Relation("Delta_T = t_b - t_a", weight=0.5),
    Relation("H_d = C*L*d*Delta_T", weight=1.5),
    Relation("H_d = h_c*A_h*Delta_T", weight=1.5),
    Relation("H_c = H_g - H_d"),
    Relation("m = H_g/(c_p*Delta_t)", weight=1.5, when={"oil_carries": "all"}),
    Relation("m = rho*Q", weight=0.5),
    Handbook(
        "Delta_T = (t_o - t_a)/2",
        why="The surface is about midway in temperature between the oil and the air.",
        reversible=True,
    ),
    Assume("K = 0.273", why="For a heavy, well ventilated bearing; unverified.", when=SQUARED | VENTILATED),
    Assume("K = 0.475", why="For a bearing in still air.", allowed=(0.47, 0.49), when=SQUARED),
    Handbook(
        "H_d = (Delta_T + 18)^2*L*d/K",
        weight=1.5,
        holds_in={"H_d": "W", "Delta_T": "K", "L": "m", "d": "m"},
        reversible=True,
        unless=("C", "h_c"),
        when=SQUARED,
    ),
    Assume(
        "C = 945[W/m^2/K]",
        why="Mid-range, if well ventilated; unverified.",
        allowed=(490, 1400),
        when=COEFFICIENT | VENTILATED,
    ),
    Assume("C = 280[W/m^2/K]", why="Mid-range, for still air; unverified.", allowed=(140, 420), when=COEFFICIENT),
    Handbook("m = H_c/(c_p*Delta_t)", valid="H_c > 0[W]", weight=1.5, when=EXCESS),
    Handbook("m = 0[kg/s]", why="No oil is needed for cooling.", valid="H_c <= 0[W]", when=EXCESS),
    Handbook("H_c = m*c_p*Delta_t", valid="m > 0[kg/s]", weight=1.5, when=EXCESS),
    Handbook("Delta_t = H_c/(m*c_p)", valid="m > 0[kg/s]", weight=1.5, when=EXCESS),
    Require("t_o > t_a", "the oil must be warmer than the air"),
    Notice("H_c < 0", "The bearing can shed more heat than it generates, so it needs no artificial cooling."),
]


def work_out(sheet: Worksheet) -> None:
    sheet.section("Heat balance")
    sheet.report("heat_generated")
    if not sheet.states("surface_rise"):
        sheet.decide("ambient_temperature", 30, "A warm workshop.", weight=0)
        if not sheet.states("bearing_temperature"):
            sheet.decide("oil_temperature", 60, "Oil thins quickly above this.", weight=0)
    sheet.report("heat_dissipated")
    if not sheet.check("H_d >= H_g", "No artificial cooling is needed.", "The bearing must be cooled.", decisive=False):
        sheet.report("cooling")
        if sheet.states("oil_rise"):
            sheet.report("oil_flow")
