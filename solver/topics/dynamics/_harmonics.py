"""The fluctuation of energy under a harmonic torque, against a steady load or a harmonic one."""

from solver.engine import Assume, Handbook, Quantity, Relation, Require

QUANTITIES = [
    Quantity("sine_torque", "T_s", "N*m", "Sine term of the torque", above=None),
    Quantity("cosine_torque", "T_c", "N*m", "Cosine term of the torque", above=None),
    Quantity("order", "j", "", "Order of the harmonic", aliases=("harmonic",), usual=(1, 4)),
    Quantity("torque_amplitude", "T_a", "N*m", "Amplitude of the torque"),
    Quantity("load_sine_torque", "T_l", "N*m", "Sine term of the resisting torque"),
    Quantity("crossing_angle", "theta_0", "deg", "Crank angle at which the torques are equal", below=90),
    Quantity("acceleration_angle", "theta_a", "deg", "Crank angle of greatest acceleration", below=360),
    Quantity("retardation_angle", "theta_b", "deg", "Crank angle of greatest retardation", below=360),
    Quantity("crank_angle", "theta", "deg", "Crank angle", at_least=0, at_most=360),
    Quantity("angle_of_lead", "phi", "deg", "Greatest lead or lag on a steady wheel"),
]

HARMONIC, TWO_HARMONICS = {"diagram": "harmonic"}, {"diagram": "two-harmonics"}
SECOND, THIRD = "1.99 < j < 2.01", "2.99 < j < 3.01"
RULES = [
    Relation("T_a = sqrt(T_s^2 + T_c^2)", when=HARMONIC),
    Relation("Delta_E = 2*T_a/j", why="The area of one loop above the mean torque.", weight=2.5, when=HARMONIC),
    Relation("T_e = T_s*sin(j*theta) + T_c*cos(j*theta)", when=HARMONIC),
    Relation("alpha_max = T_a/I", when=HARMONIC),
    Relation("T_p = T_m + T_a", weight=0.5, when=HARMONIC),
    Relation("phi = T_a/(I*j^2*omega^2)", when=HARMONIC),
    Relation("T_e = T_s*sin(j*theta) - T_l*sin(theta)", when=TWO_HARMONICS),
    Relation("theta_a = 360° - theta_b", weight=0.5, when=TWO_HARMONICS),
    Relation(
        "alpha_max = (T_l*sin(theta_b) - T_s*sin(j*theta_b))/I",
        why="The greatest acceleration and retardation are equal.",
        when=TWO_HARMONICS,
    ),
    Handbook("theta_0 = acos(T_l/(2*T_s))", valid=SECOND, weight=1.5, when=TWO_HARMONICS),
    Handbook("theta_0 = acos(sqrt((T_s + T_l)/(4*T_s)))", valid=THIRD, weight=1.5, when=TWO_HARMONICS),
    Handbook(
        "Delta_E = T_l*(1 + cos(theta_0)) + T_s*(1 - cos(2*theta_0))/2",
        why="The largest loop runs from $theta_0$ to 180°.",
        valid=SECOND,
        weight=2.5,
        when=TWO_HARMONICS,
    ),
    Handbook(
        "Delta_E = 2*T_l*cos(theta_0) - 2*T_s*cos(3*theta_0)/3",
        why="The largest loop runs from $theta_0$ to its supplement.",
        valid=THIRD,
        weight=2.5,
        when=TWO_HARMONICS,
    ),
    Handbook(
        "theta_b = acos((T_l - sqrt(T_l^2 + 32*T_s^2))/(8*T_s))",
        why="Where the slope of the excess torque is zero.",
        valid=SECOND,
        when=TWO_HARMONICS,
    ),
    Handbook("theta_b = 90°", valid=THIRD, weight=0.5, when=TWO_HARMONICS),
    Assume("T_c = 0[N*m]", why="No cosine term is given.", weight=0, unless=("T_a",), when=HARMONIC),
    Assume("T_s = 0[N*m]", why="No sine term is given.", weight=0, unless=("T_a",), when=HARMONIC),
    Require("1.99 < j < 3.01", "against a harmonic load the order must be 2 or 3", when=TWO_HARMONICS),
    Require("abs(T_c) <= 0[N*m]", "against a harmonic load the torque can have no cosine term", when=TWO_HARMONICS),
    Require("T_l < j*T_s", "the load's sine term must be less than the order times the engine's", when=TWO_HARMONICS),
]
