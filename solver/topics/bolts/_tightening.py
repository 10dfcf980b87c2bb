"""A tightened bolt and the members that it clamps, as two springs."""

from solver.engine import Assume, Handbook, Quantity, Relation

CLOSED, OPEN = {"joint": ("closed", "taken-closed")}, {"joint": "open"}

QUANTITIES = [
    Quantity("cover_diameter", "D", "mm", "Diameter under pressure", aliases=("cylinder_diameter",)),
    Quantity("pressure", "p_i", "MPa", "Pressure on the cover", aliases=("max_pressure",)),
    Quantity("preload", "F_i", "N", "Preload", aliases=("initial_tension", "initial_load"), usual=(200, 2e6)),
    Quantity("preload_stress", "sigma_i", "MPa", "Stress from tightening", aliases=("initial_stress",)),
    Quantity("bolt_stiffness", "k_b", "N/mm", "Stiffness of a bolt"),
    Quantity("member_stiffness", "k_m", "N/mm", "Stiffness of the members"),
    Quantity("stiffness_ratio", "r", "", "Members' stiffness over the bolt's", usual=(0.5, 10)),
    Quantity("joint_constant", "C", "", "Bolt's share of the load", aliases=("gasket_factor",), at_most=1),
    Quantity("separating_load", "P_0", "N", "Load that opens the joint", aliases=("separation_load",)),
    Quantity("torque_coefficient", "K", "", "Torque coefficient", aliases=("nut_factor",), usual=(0.1, 0.3)),
    Quantity("torque", "T", "N*m", "Tightening torque", aliases=("tightening_torque", "wrench_torque")),
    Quantity("thread_friction", "mu", "", "Friction in the thread", aliases=("friction",), usual=(0.05, 0.3)),
    Quantity("collar_friction", "mu_c", "", "Friction under the nut", at_least=0, usual=(0.05, 0.3)),
    Quantity("mean_diameter", "d_m", "mm", "Mean diameter of the thread"),
    Quantity("lead_angle", "lambda", "deg", "Lead angle", aliases=("helix_angle",), below=30, usual=(1, 5)),
]

RELATIONS = [
    Relation("P = pi*D^2*p_i/4"),
    Relation("C = k_b/(k_b + k_m)"),
    Relation("C = 1/(1 + r)"),
    Relation("P_0 = n*F_i/(1 - C)"),
    Relation("T = K*F_i*d"),
    Relation("d_m = (d + d_c)/2", weight=0.5),
    Relation("lambda = atan(p/(pi*d_m))"),
]

ASSUMPTIONS = [
    Assume("K = 0.2", why="Usual for dry steel threads; unverified.", allowed=(0.15, 0.3), unless=("mu",)),
    Handbook(
        "K = d_m/(2*d)*(tan(lambda) + mu/cos(30°))/(1 - mu*tan(lambda)/cos(30°)) + 0.625*mu_c",
        why="Friction in a 60° thread, and under a nut whose mean bearing diameter is $1.25*d$.",
        weight=2,
    ),
    Assume("mu_c = mu", why="The nut bears on a surface like that of the thread."),
]


def fluid_tight(*unless: str) -> Handbook:
    why = "A rule of thumb for a fluid-tight joint; unverified."
    return Handbook("F_i = 2840*d", why=why, holds_in={"F_i": "N", "d": "mm"}, unless=unless)
