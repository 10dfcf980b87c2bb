"""The S-N line of a steel, straight on logarithmic scales from a thousand cycles to a million."""

from solver.engine import Assume, Notice, Quantity, Relation, Require

QUANTITIES = [
    Quantity("strength_fraction", "f", "", "Fatigue strength fraction", at_most=1, usual=(0.7, 0.95)),
    Quantity("strength_at_1000", "S_3", "MPa", "Strength at 1000 cycles", usual=(150, 2000)),
    Quantity("sn_coefficient", "a", "MPa", "S-N coefficient", usual=(300, 8000)),
    Quantity("sn_exponent", "b", "", "Slope of the S-N line", above=-2, below=0, usual=(-0.35, -0.04)),
]

CYCLES = Quantity("cycles", "N", "", "Cycles to failure", aliases=("life_in_cycles",), usual=(1e3, 1e6))
HOURS = Quantity("hours", "L_h", "hour", "Life in hours")
LOW_CYCLE = Notice("N < 999", "This is low-cycle fatigue, for which the line does not hold.")

RULES = [
    Relation("S_3 = f*S_ut"),
    Relation("a = S_3^2/S_e", why="The line $S = a*N^b$ joins the strengths at a thousand and a million cycles."),
    Relation("b = -(1/3)*log10(S_3/S_e)"),
    Assume("f = 0.9", why="The usual share of the ultimate strength at 1000 cycles.", allowed=(0.75, 0.9)),
    Require("S_3 > S_e", "the strength at 1000 cycles must exceed the endurance limit"),
]
