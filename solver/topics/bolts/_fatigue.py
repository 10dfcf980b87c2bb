"""A preloaded bolt whose external load fluctuates."""

from solver.engine import Assume, Handbook, Option, Quantity, Relation, Require, Rule
from solver.topics.bolts._threads import on_section
from solver.topics.bolts._tightening import CLOSED, OPEN

QUANTITIES = [
    Quantity("min_load", "P_min", "N", "Least load on the joint", above=None),
    Quantity("min_pressure", "p_min", "MPa", "Least pressure", at_least=0),
    Quantity("min_bolt_load", "F_min", "N", "Least tension in a bolt"),
    Quantity("mean_load", "F_m", "N", "Mean tension in a bolt", usual=(2e3, 1e6)),
    Quantity("alternating_load", "F_a", "N", "Alternating tension in a bolt", aliases=("load_amplitude",)),
    Quantity("mean_stress", "sigma_m", "MPa", "Mean stress"),
    Quantity("alternating_stress", "sigma_a", "MPa", "Alternating stress", aliases=("stress_amplitude",)),
    Quantity("ultimate_strength", "sigma_u", "MPa", "Ultimate strength", aliases=("tensile_strength",)),
    Quantity("endurance_limit", "sigma_e", "MPa", "Endurance limit", usual=(40, 600)),
    Quantity("notch_factor", "K_f", "", "Fatigue notch factor", aliases=("stress_concentration",), at_least=1),
    Quantity("endurance_factor", "k_e", "", "Factor for size, surface and reliability", at_most=1, usual=(0.4, 1)),
    Quantity("corrected_endurance_limit", "S_e", "MPa", "Endurance limit of the bolt", usual=(40, 300)),
]

OPTIONS = [
    Option(
        "loading",
        "Loading",
        ("static", "fluctuating"),
        default="static",
        reason="No endurance limit is given.",
        implied_by={
            "fluctuating": ("endurance_limit", "corrected_endurance_limit", "notch_factor", "endurance_factor")
        },
    ),
    Option(
        "criterion",
        "Fatigue criterion",
        {
            "goodman": "Goodman, with the preload held",
            "goodman-45": "Goodman, along a 45° line from the preload",
            "goodman-proportional": "Goodman, with the factor on the preload too",
            "soderberg": "Soderberg, with the factor on the preload too",
        },
        default="goodman",
        reason="An overload raises the external load and not the preload.",
    ),
]

GOODMAN, GOODMAN_45, PROPORTIONAL, SODERBERG = (
    {"loading": "fluctuating", "criterion": line}
    for line in ("goodman", "goodman-45", "goodman-proportional", "soderberg")
)

RULES: list[Rule] = [
    Relation("F_min = F_i + C*P_min/n", when=CLOSED),
    Relation("F_min = max(F_i + C*P_min/n, P_min/n)", when=OPEN),
    Relation("F_m = (F + F_min)/2"),
    Relation("F_a = C*(P - P_min)/(2*n)", when=CLOSED),
    Relation("F_a = (F - F_min)/2", when=OPEN),
    *on_section(Relation("sigma_m = F_m/{A}")),
    *on_section(Relation("sigma_a = F_a/{A}")),
    *on_section(Relation("n_s = S_e*(sigma_u*{A} - F_i)/(sigma_u*F_a + S_e*(F_m - F_i))", weight=3, when=GOODMAN)),
    *on_section(Relation("n_s = S_e*(sigma_u*{A} - F_i)/((sigma_u + S_e)*F_a)", weight=3, when=GOODMAN_45)),
    *on_section(Relation("n_s = {A}/(F_m/sigma_u + F_a/S_e)", weight=3, when=PROPORTIONAL)),
    *on_section(Relation("n_s = {A}/(F_m/sigma_y + F_a/S_e)", weight=3, when=SODERBERG)),
    Assume("P_min = 0[N]", why="The load is removed in each cycle.", unless=("p_min",)),
    Handbook("P_min = pi*D^2*p_min/4"),
    Handbook("S_e = k_e*sigma_e/K_f"),
    Assume("K_f = 1", why="The endurance limit already allows for the thread.", weight=0),
    Assume("k_e = 1", why="No other correction is given.", weight=0),
    Assume("sigma_e = 0.5*sigma_u", why="Usual for steel."),
    Require("P > P_min", "the least load must be less than the greatest"),
]
