"""What springs share: their steel and their duty, and for a coil its wire, diameters and stress factor."""

from dataclasses import replace

from solver.engine import (
    WHOLE_MILLIMETRES,
    WHOLE_NUMBERS,
    Assume,
    Option,
    Quantity,
    Relation,
    Require,
    Series,
    Table,
    Worksheet,
)
from solver.engine.sizes import Sizes
from solver.topics import _material

WIRE_GAUGES = Series(Table(__file__, "wire_gauges.csv"), "d", "standard wire gauge", beyond=WHOLE_MILLIMETRES)

SHEAR_MODULUS = replace(_material.SHEAR_MODULUS, usual=(25e3, 90e3))
ELASTIC_MODULUS = replace(_material.ELASTIC_MODULUS, usual=(1e5, 2.2e5))
INDEX = Quantity("index", "C", "", "Spring index", aliases=("spring_index",), above=1, usual=(4, 12))
WIRE_DIAMETER = Quantity("wire_diameter", "d", "mm", "Wire diameter", usual=(0.3, 60), sizes=WIRE_GAUGES)
MEAN_DIAMETER = Quantity("mean_diameter", "D", "mm", "Mean coil diameter", aliases=("coil_diameter",), usual=(3, 500))
OUTER_DIAMETER = Quantity("outer_diameter", "D_o", "mm", "Outer coil diameter")
INNER_DIAMETER = Quantity("inner_diameter", "D_i", "mm", "Inner coil diameter")
COIL = [INDEX, WIRE_DIAMETER, MEAN_DIAMETER, OUTER_DIAMETER, INNER_DIAMETER]
ACTIVE_COILS = Quantity(
    "active_coils", "i", "", "Active coils", aliases=("active_turns",), usual=(2, 40), sizes=WHOLE_NUMBERS
)
STRESS_FACTOR = Quantity("wahl_factor", "K", "", "Stress factor", aliases=("stress_factor",), at_least=1)
SHEAR_STRESS = Quantity(
    "shear_stress", "tau", "MPa", "Shear stress", aliases=("allowable_shear_stress",), usual=(100, 1200), limit="max"
)
SHEAR_STRENGTH = Quantity("shear_strength", "tau_y", "MPa", "Yield strength in shear", usual=(250, 1500))
ULTIMATE_STRENGTH = Quantity("ultimate_strength", "sigma_u", "MPa", "Ultimate tensile strength", usual=(600, 2800))
DEFLECTION = Quantity("deflection", "y", "mm", "Deflection", aliases=("compression",), usual=(1, 500), limit="target")
STIFFNESS = Quantity("stiffness", "k", "N/mm", "Stiffness", aliases=("rate", "spring_rate"), limit="target")
ENERGY = Quantity("energy", "U", "J", "Energy stored", aliases=("resilience",))
TRAVEL = Quantity("travel", "s", "mm", "Travel between the working loads", aliases=("lift",), limit="target")
FACTOR_OF_SAFETY = replace(_material.FACTOR_OF_SAFETY, usual=(1, 5))

STRESS_FORMULA = Option(
    "stress_formula",
    "Stress correction",
    {
        "wahl": "Wahl's factor",
        "direct-shear": "direct shear only",
        "none": "none",
        "bergstrasser": "Bergsträsser's factor",
    },
    default="wahl",
    reason="It allows for direct shear and for the curvature of the wire.",
    only_if_stated=("none",),
)
WIRE_SIZES = Option("wire_sizes", "Wire sizes", {"gauge": "standard wire gauge", "millimetres": "whole millimetres"})

STRESS_FACTORS = [
    Relation("K = (4*C - 1)/(4*C - 4) + 0.615/C", "Wahl factor", weight=1.5, when={"stress_formula": "wahl"}),
    Relation("K = 1 + 0.5/C", "Direct shear factor", when={"stress_formula": "direct-shear"}),
    Relation("K = 1", weight=0, when={"stress_formula": "none"}),
    Relation("K = (4*C + 2)/(4*C - 3)", "Bergsträsser factor", weight=1.5, when={"stress_formula": "bergstrasser"}),
]
DIAMETERS = [
    Relation("D = C*d", weight=0.5),
    Relation("D_o = D + d", weight=0.5),
    Relation("D_i = D - d", weight=0.5),
]
OPEN_COIL = Require("D > d", "the coil must be wider than its wire")
ROOM_TO_DEFLECT = Require(
    "l_0 >= 0.9999*(l_s + y)", "the free length must leave room for the deflection above the solid length"
)
WITH_LENGTH_TO_SPARE = Assume("l_0 = l_s + 1.15*y", why="With 15 % of the deflection to spare.", weight=1)
STEEL_IN_SHEAR = Assume("G = 80000[MPa]", why="A round value for spring steel.", allowed=(78000, 84000))
STEEL_IN_BENDING = Assume("E = 206000[MPa]", why="Steel.", allowed=(200000, 210000), weight=0)


def wire_sizes(sheet: Worksheet) -> Sizes:
    return WHOLE_MILLIMETRES if sheet.option("wire_sizes") == "millimetres" else WIRE_GAUGES


def adopt_wire(sheet: Worksheet, name: str = "wire_diameter", *meeting: str) -> None:
    sheet.adopt(name, *meeting, sizes=wire_sizes(sheet))


def adopt_coils(sheet: Worksheet, *lengths: str) -> None:
    """Any of the `lengths`, if it is given, fixes the coils and so leaves nothing to round."""
    sheet.section("Coils")
    if round(sheet.adopt("active_coils"), 2) % 1 and any(map(sheet.states, lengths)):
        sheet.remark("The coils are not rounded to a whole number, so that the given length is met exactly.")


def design_wire(sheet: Worksheet, stress: str) -> None:
    sheet.section("Wire")
    if not sheet.has("index") and not sheet.can_find("wire_diameter"):
        sheet.decide("index", 6, "No coil size is given; an index of 6 is easy to wind.", weight=0)
    adopt_wire(sheet)
    sheet.find("mean_diameter", "outer_diameter", "inner_diameter")
    sheet.check_limit(stress, "The wire is strong enough.", "The wire is overstressed.")
