"""A screw as a column of its core diameter, by Euler's formula or Johnson's."""

from solver.engine import Assume, Handbook, Option, Quantity, Relation, Worksheet
from solver.topics._material import ELASTIC_MODULUS, STEEL_MODULUS

QUANTITIES = [
    Quantity("column_length", "l_c", "mm", "Unsupported length", aliases=("unsupported_length",), usual=(50, 5000)),
    Quantity("end_fixity", "C", "", "End fixity coefficient", at_most=4, usual=(0.25, 4)),
    ELASTIC_MODULUS,
    Quantity("slenderness", "lambda", "", "Slenderness ratio"),
    Quantity("limiting_slenderness", "lambda_0", "", "Limiting slenderness"),
    Quantity("buckling_load", "W_cr", "N", "Buckling load", aliases=("critical_load",)),
    Quantity("buckling_factor", "n_b", "", "Factor against buckling"),
]

FORMULA = Option("column_formula", "Column formula", {"euler": "Euler's formula", "johnson": "Johnson's formula"})
JOHNSON = "W_cr = pi/4*d_c^2*sigma_y*(1 - sigma_y*lambda^2/(4*C*pi^2*E))"
EULER = "W_cr = C*pi^3*E*d_c^2/(4*lambda^2)"

RULES = [
    Relation("lambda = 4*l_c/d_c", why="The radius of gyration is a quarter of the core diameter."),
    Relation("lambda_0 = sqrt(2*C*pi^2*E/sigma_y)", why="Where Johnson's parabola meets Euler's curve."),
    Relation("n_b = W_cr/W"),
    Assume("C = 0.25", why="Fixed at the nut and free at the load, as in a jack."),
    STEEL_MODULUS,
    Handbook(EULER, weight=2, reversible=True, when={"column_formula": "euler"}),
    Handbook(JOHNSON, weight=2, reversible=True, when={"column_formula": "johnson"}),
    Handbook(JOHNSON, why="Johnson's formula, for a short column.", valid="lambda < lambda_0", weight=2),
    Handbook(EULER, why="Euler's formula, for a long column.", valid="lambda >= lambda_0", weight=2),
]


def buckling(sheet: Worksheet) -> None:
    """The load at which the screw buckles."""
    sheet.section("Buckling")
    sheet.report("buckling_load")
    if sheet.can_find("load"):
        sheet.report("buckling_factor")
        sheet.check("W_cr > W", "The screw does not buckle.", "The screw buckles.")
