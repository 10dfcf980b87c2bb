"""The fluctuation of energy where the torque has one pulse in each cycle, as in a four-stroke engine."""

from solver.engine import Assume, Quantity, Relation, Require

STROKES = ("suction", "compression", "expansion", "exhaust")

QUANTITIES = [
    Quantity("base_torque", "T_0", "N*m", "Torque between pulses", aliases=("min_torque",), at_least=0),
    Quantity("ramp_angle", "theta_r", "deg", "Angle of rise and fall together", at_least=0, usual=(20, 720)),
    Quantity("dwell_angle", "theta_d", "deg", "Angle at the peak torque", at_least=0, usual=(10, 720)),
    Quantity("pulse_work", "W_p", "J", "Work of the pulse", aliases=("expansion_work", "power_stroke_work")),
    *(Quantity(f"{stroke}_area", f"A_{stroke[:3]}", "mm^2", f"Area of {stroke}", at_least=0) for stroke in STROKES),
    Quantity("rise_angle", "theta_p", "deg", "Angle from the pulse's start to its peak", at_least=0, usual=(10, 360)),
    Quantity("min_speed_angle", "theta_1", "deg", "Angle at which the torque rises past its mean", at_least=0),
    Quantity("max_speed_angle", "theta_2", "deg", "Angle at which it falls past its mean"),
    Quantity("other_work", "W_o", "J", "Net work of the other strokes", above=None),
    Quantity("expansion_ratio", "r_e", "", "Work of expansion over work of compression", above=1, usual=(2, 5)),
    Quantity("pulse_ratio", "r_p", "", "Work of the pulse over work per cycle", usual=(0.2, 2)),
]

PULSE = {"diagram": "pulse"}
RULES = [
    Relation("W_p = (T_p - T_0)*(theta_d + theta_r/2)", weight=1.5, when=PULSE),
    Relation("W = T_0*theta_c + W_p + W_o", when=PULSE),
    Relation("W_p = r_e*W/(r_e - 1)", why="Suction and exhaust are neglected.", when=PULSE),
    Relation("W_p = r_p*W", when=PULSE),
    Relation("W_p = s_E*A_exp", when=PULSE),
    Relation("W_o = -s_E*(A_suc + A_com + A_exh)", when=PULSE),
    Relation("theta_1 = theta_p*(T_m - T_0)/(T_p - T_0)", when=PULSE),
    Relation("theta_2 = theta_d + theta_r - (theta_r - theta_p)*(T_m - T_0)/(T_p - T_0)", when=PULSE),
    Relation(
        "Delta_E = (T_p - T_m)*(theta_d + theta_r*(T_p - T_m)/(2*(T_p - T_0)))",
        why="The part of the pulse above the mean torque.",
        weight=2.5,
        when=PULSE,
    ),
    Relation("alpha_max = (T_p - T_m)/I", when=PULSE),
    Assume(
        "theta_r = 180°",
        why="The pulse is a triangle over one stroke.",
        weight=0,
        unless=("theta_d", "T_0"),
        when=PULSE,
    ),
    Assume("theta_r = 0°", why="The torque rises and falls at once.", weight=0, when=PULSE),
    Assume("theta_d = 0°", why="The torque does not stay at its peak.", weight=0, when=PULSE),
    Assume("T_0 = 0[N*m]", why="The pulse rises from zero.", weight=0, when=PULSE),
    Assume("W_o = 0[J]", why="No other stroke does work.", weight=0, unless=("r_e", "r_p", "A_exp"), when=PULSE),
    Require("T_p > T_m", "the peak torque must exceed the mean", when=PULSE),
    Require("T_m > T_0", "the mean torque must exceed the torque between pulses", when=PULSE),
    Require("theta_r + theta_d <= theta_c", "the pulse must fit within one cycle", when=PULSE),
]
