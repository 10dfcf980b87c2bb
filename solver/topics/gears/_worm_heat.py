"""The heat that a worm drive makes, and what its housing can shed."""

from solver.engine import Assume, Handbook, Option, Quantity, Relation, Worksheet

QUANTITIES = [
    Quantity("heat_generated", "H_g", "W", "Heat generated", aliases=("power_loss",), at_least=0),
    Quantity("housing_area", "A", "m^2", "Area of the housing", usual=(0.03, 10)),
    Quantity("heat_transfer_coefficient", "h", "W/m^2/K", "Heat transfer coefficient", usual=(8, 400)),
    Quantity("temperature_rise", "Delta_t", "K", "Temperature rise", usual=(10, 90), at_least=0, limit="max"),
    Quantity("ambient_temperature", "t_a", "degC", "Air temperature", above=-273, usual=(0, 50)),
    Quantity("oil_temperature", "t", "degC", "Oil temperature", above=-273, usual=(40, 110), limit="max"),
    Quantity("permissible_rise", "Delta_t_p", "K", "Permissible rise", usual=(25, 70)),
    Quantity("heat_dissipated", "H_d", "W", "Heat that can be shed"),
    Quantity("thermal_power", "P_h", "kW", "Power for heat", aliases=("thermal_capacity",)),
    Quantity("agma_power", "P_a", "kW", "AGMA thermal limit"),
]

OPTIONS = [
    Option(
        "rise_limit",
        "Permissible rise",
        {"stated": "the temperature rise that is given", "separate": "apart from the rise that the losses cause"},
        implied_by={
            "separate": ("power", "output_power", "worm_torque", "wheel_torque", "heat_generated"),
            "stated": ("temperature_rise", "oil_temperature"),
        },
    ),
    Option("cooling_area", "Area that sheds heat", {"projected": "the projected areas of the worm and the wheel"}),
]

RULES = [
    Relation("H_g = P*(1 - eta)"),
    Relation("Delta_t = H_g/(h*A)"),
    Relation("t = t_a + Delta_t", weight=0.5),
    Relation("H_d = h*A*Delta_t_p"),
    Relation("P_h = H_d/(1 - eta)"),
    Relation("P_a = 3650*a^1.7/(i + 5)", why="The constant is unverified.", holds_in={"P_a": "kW", "a": "m"}),
    Handbook("A = pi*(d_1^2 + d_2^2)/4", when={"cooling_area": "projected"}),
    Handbook("A = 14.4*a^1.7", why="The AGMA area for a plain housing; unverified.", holds_in={"A": "m^2", "a": "m"}),
    Assume("h = 15[W/m^2/K]", why="Still air round the housing, with no fan; unverified.", allowed=(10, 18)),
    Handbook("Delta_t_p = Delta_t", why="The rise that is given.", weight=0, when={"rise_limit": "stated"}),
    Assume("Delta_t_p = 50[K]", why="This keeps the oil below about 90 °C in a hot room.", allowed=(35, 65)),
]

LIMITS = ("oil_temperature", "temperature_rise")


def heat_balance(sheet: Worksheet) -> None:
    """The heat generated, and whether the housing can shed it."""
    sheet.report("heat_generated")
    cool = "The housing sheds the heat unaided."
    hot = "The housing cannot shed the heat: add fins, a fan or an oil cooler."
    if limit := next(filter(sheet.states, LIMITS), None):
        sheet.check_limit(limit, cool, hot)
    else:
        sheet.check("H_g <= H_d", cool, hot, decisive=False)
    sheet.report("temperature_rise")


def needs_cooling(sheet: Worksheet) -> bool:
    """Beside a stated limit, too much heat fails the design instead."""
    return not any(map(sheet.states, LIMITS)) and sheet.find("heat_generated") > sheet.find("heat_dissipated")
