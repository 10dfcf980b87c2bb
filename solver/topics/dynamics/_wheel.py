"""A flywheel: its speeds, its inertia, and the size and stress of a rim or a disc."""

from solver.engine import WHOLE_MILLIMETRES, Assume, Multiples, Option, Quantity, Relation, Require, Worksheet
from solver.topics._common import GRAVITY, STANDARD_GRAVITY, radius_of, rim_velocity
from solver.topics._material import POISSON_RATIO

DIAMETER = Quantity(
    "diameter",
    "D",
    "mm",
    "Diameter",
    aliases=("mean_diameter", "rim_diameter", "flywheel_diameter"),
    usual=(150, 5000),
    sizes=Multiples(10, "mm", "multiple of 10 mm"),
    rounding="down",
)
RADIUS, HALF_THE_DIAMETER = radius_of(DIAMETER, "R")

QUANTITIES = [
    Quantity("speed", "n", "rpm", "Mean speed", aliases=("mean_speed", "flywheel_speed"), usual=(40, 6000)),
    Quantity("max_speed", "n_1", "rpm", "Greatest speed", aliases=("speed_before",), usual=(40, 6000)),
    Quantity("min_speed", "n_2", "rpm", "Least speed", aliases=("speed_after",), at_least=0, usual=(30, 6000)),
    Quantity("speed_range", "Delta_n", "rpm", "Range of speed", aliases=("speed_drop",)),
    Quantity("angular_velocity", "omega", "rad/s", "Mean angular velocity"),
    Quantity(
        "speed_fluctuation",
        "C_s",
        "",
        "Coefficient of fluctuation of speed",
        aliases=("speed_fluctuation_coefficient", "coefficient_of_fluctuation_of_speed", "total_speed_variation"),
        at_most=2,
        limit="target",
        usual=(0.002, 0.3),
    ),
    Quantity(
        "speed_deviation",
        "delta",
        "",
        "Swing either side of the mean speed",
        at_most=1,
        limit="target",
        usual=(0.001, 0.15),
    ),
    Quantity("steadiness", "m_s", "", "Coefficient of steadiness", usual=(3, 500)),
    Quantity(
        "energy_fluctuation",
        "Delta_E",
        "J",
        "Fluctuation of energy",
        aliases=("fluctuation_of_energy", "max_energy_fluctuation", "excess_energy"),
    ),
    Quantity("kinetic_energy", "E_k", "J", "Mean kinetic energy"),
    Quantity("inertia", "I", "kg*m^2", "Moment of inertia", aliases=("moment_of_inertia",)),
    Quantity("mass", "m", "kg", "Mass of the flywheel", aliases=("flywheel_mass",)),
    Quantity("weight", "W_f", "N", "Weight of the flywheel"),
    GRAVITY,
    Quantity("gyration", "k", "m", "Radius of gyration", aliases=("radius_of_gyration",), usual=(0.05, 3)),
    DIAMETER,
    RADIUS,
    Quantity("outer_diameter", "D_o", "mm", "Outside diameter", usual=(150, 5000)),
    Quantity("inner_diameter", "D_i", "mm", "Inside diameter of the rim", usual=(100, 5000)),
    Quantity("rim_share", "q", "", "Rim's share of the inertia", at_most=1, usual=(0.8, 1)),
    Quantity("rim_inertia", "I_r", "kg*m^2", "Moment of inertia of the rim"),
    Quantity("rim_mass", "m_r", "kg", "Mass of the rim"),
    Quantity("rim_area", "A", "mm^2", "Section of the rim", aliases=("cross_section",)),
    Quantity("thickness", "t", "mm", "Thickness", aliases=("rim_thickness",), usual=(10, 400), sizes=WHOLE_MILLIMETRES),
    Quantity("width", "b", "mm", "Width of the rim", aliases=("rim_width",), usual=(20, 800), sizes=WHOLE_MILLIMETRES),
    Quantity("width_ratio", "k_b", "", "Width over thickness", aliases=("width_to_thickness_ratio",), usual=(0.6, 5)),
    Quantity("density", "rho", "kg/m^3", "Density", usual=(2500, 9000)),
    Quantity(
        "velocity",
        "v",
        "m/s",
        "Rim speed",
        aliases=("rim_speed", "rim_velocity", "max_rim_speed"),
        usual=(4, 150),
        limit="max",
    ),
    Quantity("velocity_before", "v_1", "m/s", "Rim speed before the energy is drawn", usual=(4, 150)),
    Quantity("velocity_after", "v_2", "m/s", "Rim speed after it", usual=(4, 150)),
    Quantity("stress", "sigma", "MPa", "Centrifugal stress", aliases=("hoop_stress", "allowable_stress"), limit="max"),
    POISSON_RATIO,
    Quantity("arms", "z", "", "Number of arms", aliases=("spokes",), usual=(4, 12)),
    Quantity("bending_stress", "sigma_b", "MPa", "Bending stress between rigid arms"),
    Quantity("total_stress", "sigma_r", "MPa", "Resultant stress in the rim"),
]


OPTIONS = [
    Option(
        "wheel",
        "Flywheel",
        {"rim": "a thin rim on arms", "disc": "a solid disc"},
        default="rim",
        reason="Its mass lies at the mean radius.",
    ),
]

RIM, DISC = {"wheel": "rim"}, {"wheel": "disc"}
RULES = [
    Relation("omega = 2*pi*n", weight=0.5),
    Relation("n = (n_1 + n_2)/2", weight=0.5),
    Relation("C_s = (n_1 - n_2)/n"),
    Relation("n_1 = n*(1 + C_s/2)"),
    Relation("n_2 = n*(1 - C_s/2)"),
    Relation("Delta_n = n_1 - n_2", weight=0.5),
    Relation("Delta_n = C_s*n", weight=0.5),
    Relation("C_s = 2*delta", weight=0.5),
    Relation("m_s = 1/C_s", weight=0.5),
    Relation("Delta_E = I*omega^2*C_s", weight=2),
    Relation("Delta_E = 2*pi^2*I*(n_1^2 - n_2^2)", why="The kinetic energy given up.", weight=2),
    Relation("E_k = I*omega^2/2"),
    Relation("Delta_E = 2*E_k*C_s"),
    Relation("I = m*k^2", weight=1.5),
    Relation("W_f = m*g", weight=0.5),
    HALF_THE_DIAMETER,
    rim_velocity(diameter="D"),
    Relation("v = (v_1 + v_2)/2", weight=0.5),
    Relation("C_s = (v_1 - v_2)/v"),
    Relation("Delta_E = m*v^2*C_s", weight=2, when=RIM),
    Relation("k = D/2", weight=0.5, when=RIM),
    Relation("D_o = D + t", weight=0.5, when=RIM),
    Relation("D_i = D - t", weight=0.5, when=RIM),
    Relation("I_r = q*I", weight=0.5, when=RIM),
    Relation("m_r = q*m", weight=0.5, when=RIM),
    Relation("m_r = pi*D*A*rho", weight=1.5, when=RIM),
    Relation("A = b*t", when=RIM),
    Relation("b = k_b*t", weight=0.5, when=RIM),
    Relation("sigma = rho*v^2", weight=1.5, when=RIM),
    Relation("sigma_b = pi^2*sigma*D/(z^2*t)", why="The rim is a beam built in at each arm.", when=RIM),
    Relation("sigma_r = 3*sigma/4 + sigma_b/4", why="The arms stretch three quarters as far as a free rim.", when=RIM),
    Relation("D = D_o", weight=0, when=DISC),
    Relation("I = m*D^2/8", weight=1.5, when=DISC),
    Relation("m = rho*pi*D^2*t/4", weight=1.5, when=DISC),
    Relation("sigma = (3 + nu)*rho*v^2/8", why="At the centre of the disc.", weight=1.5, when=DISC),
    Assume("q = 1", why="The hub and the arms are neglected.", weight=0, when=RIM),
    Assume("rho = 7200[kg/m^3]", why="Cast iron.", allowed=(7100, 7300), weight=0, when=RIM),
    Assume("rho = 7850[kg/m^3]", why="Steel.", allowed=(7800, 7900), weight=0, when=DISC),
    Assume("nu = 0.3", why="Steel.", weight=0, when=DISC),
    STANDARD_GRAVITY,
    Require("n_1 > n_2", "the greatest speed must exceed the least"),
    Require("D > t", "the rim must be thinner than its diameter", when=RIM),
]


def size_the_wheel(sheet: Worksheet) -> None:
    """As much of the wheel as the data fix."""
    sheet.section("Inertia")
    if not sheet.can_find("mass"):
        sheet.report("inertia")
        return
    sheet.find_if_possible("inertia")
    rim = sheet.scratch().option("wheel") == "rim"
    if not sheet.can_find("diameter") or (sheet.states("gyration") and not sheet.states("density")):
        sheet.report("mass")
        return
    sheet.section("Rim" if rim else "Disc")
    sheet.report("diameter", "rim_mass" if rim else "mass")
    if rim and not sheet.can_find("thickness"):
        sheet.decide("width_ratio", 2, "No proportion is given; a rim is often twice as wide as it is thick.", weight=0)
    for name in ("thickness", "width") if rim else ("thickness",):
        if not sheet.has(name):
            sheet.adopt(name, sizes=WHOLE_MILLIMETRES)
        sheet.report(name)
    if sheet.can_find("stress"):
        sheet.find("stress")
        sheet.check_limit("velocity")
        sheet.check_limit("stress")
