"""Helical torsion springs, whose wire is in bending."""

from dataclasses import replace

from solver.engine import Assume, Option, Quantity, Relation, Topic, Worksheet
from solver.topics.springs import _coil, _winding

TURNS_WOUND = replace(_winding.TURNS_WOUND, usual=(0.01, 1))
"""Narrow, so that a count of coils that is given as `turns` draws a warning."""

QUANTITIES = [
    *(TURNS_WOUND if quantity.name == TURNS_WOUND.name else quantity for quantity in _winding.QUANTITIES),
    *_coil.COIL,
    Quantity("stress_factor", "K", "", "Stress factor, inner fibre", aliases=("wahl_factor",), at_least=1),
    Quantity("outer_factor", "K_o", "", "Stress factor, outer fibre", at_most=1),
    Quantity("outer_stress", "sigma_o", "MPa", "Bending stress, outer fibre"),
    replace(_coil.ACTIVE_COILS, aliases=("active_turns", "coils", "number_of_turns")),
    Quantity("body_coils", "i_b", "", "Coils in the body", aliases=("body_turns",), usual=(2, 40)),
    Quantity("leg_length", "l_e", "mm", "Length of both legs together", at_least=0),
    Quantity("wire_length", "l_w", "mm", "Active length of wire"),
    Quantity("wound_diameter", "D_w", "mm", "Mean diameter when wound up"),
]

OPTIONS = [
    Option("wire", "Wire", ("round", "square"), default="round", reason="The usual wire."),
    Option(
        "stress_formula",
        "Stress correction",
        {"wahl": "Wahl's factor", "none": "none"},
        default="wahl",
        reason="It allows for the curvature of the wire.",
        only_if_stated=("none",),
    ),
    Option(
        "rate_formula",
        "Stiffness",
        {"ideal": "by bending alone", "with-friction": "allowing for friction"},
        default="ideal",
        reason="The coils are taken not to rub.",
    ),
    _coil.WIRE_SIZES,
]

ROUND, SQUARE, WAHL = {"wire": "round"}, {"wire": "square"}, {"stress_formula": "wahl"}
IDEAL, RUBBING = {"rate_formula": "ideal"}, {"rate_formula": "with-friction"}

RULES = [
    *_winding.RULES,
    *_coil.DIAMETERS,
    Relation("K = (4*C^2 - C - 1)/(4*C*(C - 1))", weight=1.5, when=ROUND | WAHL),
    Relation("K_o = (4*C^2 + C - 1)/(4*C*(C + 1))", when=ROUND | WAHL),
    Relation("K = (3*C^2 - C - 0.8)/(3*C*(C - 1))", weight=1.5, when=SQUARE | WAHL),
    Relation("K_o = (3*C^2 + C - 0.8)/(3*C*(C + 1))", when=SQUARE | WAHL),
    Relation("K = 1", weight=0, when={"stress_formula": "none"}),
    Relation("K_o = 1", weight=0, when={"stress_formula": "none"}),
    Relation("sigma = 32*M*K/(pi*d^3)", weight=2, when=ROUND),
    Relation("sigma = 6*M*K/d^3", weight=2, when=SQUARE),
    Relation("sigma_o = sigma*K_o/K"),
    Relation("k = E*d^4/(64*D*i)", weight=2, when=ROUND | IDEAL),
    Relation("k = E*d^4/(2*pi*10.8*D*i)", why="10.8 a turn in place of 10.2.", weight=2, when=ROUND | RUBBING),
    Relation("k = E*d^4/(12*pi*D*i)", weight=2, when=SQUARE),
    Relation("i = i_b + l_e/(3*pi*D)", why="A straight leg bends as a third of its length of coil."),
    Relation("l_w = pi*D*i"),
    Relation("D_w = D*i_b/(i_b + n*i_b/i)", why="The body gains its share of the turns."),
    _coil.STEEL_IN_BENDING,
    Assume("l_e = 0[mm]", why="The bending of the legs is neglected.", weight=0),
    _coil.OPEN_COIL,
]


def design(sheet: Worksheet) -> None:
    """The wire and the coils of the spring."""
    _coil.design_wire(sheet, "stress")
    sheet.check_limit("factor_of_safety")
    sheet.report("wire_diameter", "mean_diameter")
    if sheet.can_find("active_coils"):
        _coil.adopt_coils(sheet, "wire_length")
        sheet.report("active_coils", "stiffness", "angle")


TOPIC = Topic(
    "torsion-spring",
    "Helical torsion spring",
    QUANTITIES,
    RULES,
    OPTIONS,
    procedures={"design": design},
    about="A close-coiled spring wound up by a moment about its axis. The stress is that at the inner fibre. For "
    "square wire, `wire_diameter` is the side. Write a stiffness per radian, degree or turn, as `3 N*mm/rad`. "
    "`rate_formula: with-friction` is Shigley's form, for round wire. `turns` is how far it is wound, and "
    "`active_coils` counts its coils. Fatigue is not covered.",
)
