"""What all riveted joints share: the plate, the rivet and its hole, and the three allowable stresses."""

import math
from collections.abc import Mapping
from dataclasses import replace

from solver.engine import (
    WHOLE_MILLIMETRES,
    Assume,
    Handbook,
    Option,
    Quantity,
    Relation,
    Require,
    Rule,
    Series,
    Table,
    Worksheet,
)
from solver.topics._material import FIXED_SAFETY
from solver.topics._options import When
from solver.topics._proportions import size

RIVETS = Table(__file__, "rivet_sizes.csv")
HOLES = Series(RIVETS, "d", "standard hole")
BY_THE_CODE = "By the boiler code as textbooks quote it; unverified."
CRUSHING, NO_CRUSHING = {"crushing": "counted"}, {"crushing": "ignored"}


def force(name: str, symbol: str, title: str, *aliases: str) -> Quantity:
    return Quantity(name, symbol, "N", title, aliases=aliases, usual=(1e3, 3e6))


def stress(name: str, symbol: str, title: str, *aliases: str) -> Quantity:
    return Quantity(name, symbol, "MPa", title, aliases=aliases, usual=(20, 700))


HOLE = Quantity("hole_diameter", "d", "mm", "Hole diameter", aliases=("diameter", "hole"), usual=(5, 50), sizes=HOLES)
RIVET = Quantity("rivet_diameter", "d_r", "mm", "Rivet diameter", aliases=("shank_diameter",), usual=(5, 48))
THICKNESS = Quantity(
    "plate_thickness", "t", "mm", "Plate thickness", aliases=("thickness",), usual=(3, 50), sizes=WHOLE_MILLIMETRES
)
MARGIN = size("margin", "m", "Margin", "edge_distance", "marginal_pitch")
DOUBLE_SHEAR = Quantity("double_shear_factor", "k", "", "Double shear factor", at_least=1, at_most=2, usual=(1.75, 2))
MIN_PITCH = Quantity("min_pitch", "p_min", "mm", "Least pitch")
BACK_PITCH = size("back_pitch", "p_b", "Distance between rows", "transverse_pitch", "row_pitch")
BEARING_STRESS = Quantity("bearing_stress", "sigma_b", "MPa", "Bearing on the rivets")

PLATE_QUANTITIES = [
    THICKNESS,
    HOLE,
    RIVET,
    Quantity("unwin_constant", "k_u", "", "Constant in Unwin's formula", usual=(6, 6.3)),
    MARGIN,
    stress("tensile_stress", "sigma_t", "Allowable tension", "allowable_tensile_stress"),
    stress("shear_stress", "tau", "Allowable shear", "allowable_shear_stress"),
    stress(
        "crushing_stress",
        "sigma_c",
        "Allowable crushing",
        "allowable_crushing_stress",
        "allowable_bearing_stress",
        "compressive_stress",
    ),
    stress("ultimate_tensile_stress", "sigma_u", "Ultimate tension", "tensile_strength", "ultimate_strength"),
    stress("ultimate_shear_stress", "tau_u", "Ultimate shear"),
    stress("ultimate_crushing_stress", "sigma_cu", "Ultimate crushing", "compressive_strength"),
    FIXED_SAFETY,
]
WORKING_STRESSES = [
    Quantity("plate_stress", "sigma_p", "MPa", "Tension in the plate", aliases=("tearing_stress",)),
    Quantity("rivet_stress", "tau_r", "MPa", "Shear in the rivets", aliases=("rivet_shear_stress",)),
    BEARING_STRESS,
]
STRENGTHS = [
    force("shearing_strength", "P_s", "Strength in shear", "shear_strength", "shearing_resistance"),
    force("crushing_strength", "P_c", "Strength in crushing", "crushing_resistance", "bearing_strength"),
    force("strength", "P_j", "Strength of the joint", "joint_strength", "safe_load"),
    force("solid_strength", "P_0", "Strength of the solid plate", "solid_plate_strength"),
    force("rupture_load", "P_u", "Load that breaks the joint", "ultimate_load"),
]

PATTERN = Option("pattern", "Riveting", ("zig-zag", "chain"), default="zig-zag", reason="It lets the rows lie closest.")
SIZING = Option(
    "sizes",
    "Rivet sizes",
    {"standard": "standard boiler rivets", "whole-millimetre": "any whole millimetre"},
    default="standard",
    reason="The rivets are bought from stock.",
)
BASIS = Option(
    "rivet_section",
    "Rivets shear and crush on",
    {"hole": "the diameter of the hole", "shank": "the diameter of the shank"},
    default="hole",
    reason="A driven rivet fills its hole.",
)
CRUSHING_COUNTS = Option(
    "crushing",
    "Crushing",
    {"counted": "counted", "ignored": "not counted"},
    default="ignored",
    reason="No crushing stress is given.",
    implied_by={"counted": ("crushing_stress", "ultimate_crushing_stress", "crushing_strength")},
    implied_when={"counted": ("sigma_b > 0",)},
)

MATERIALS = [
    Relation("sigma_t = sigma_u/n_s", weight=0.5),
    Relation("tau = tau_u/n_s", weight=0.5),
    Relation("sigma_c = sigma_cu/n_s", weight=0.5),
]
UNFACTORED = Assume(
    "n_s = 1", why="None is given, so the strengths are those at failure.", unless=("sigma_t", "tau", "sigma_c", "P")
)
USUAL_MARGIN = Handbook("m = 1.5*d", why="So that the edge of the plate does not tear out.", weight=0.5)
ROOM_FOR_HEADS = Handbook("p_min = 2*d", why="To leave room for forming the heads.", weight=0.5)
PLATE_BETWEEN_HOLES = Require("p > d", "the holes must leave some plate between them")
_FILLED = "The rivet is taken as the same size as its hole."
HOLE_RULES: list[Rule] = [
    Assume("d = d_r", why=_FILLED, weight=0),
    Assume("d_r = d", why=_FILLED, weight=0),
    Require("d >= d_r", "the rivet must pass through its hole"),
]


def unwin(*unless: str, when: When | None = None) -> list[Assume]:
    """Unwin's formula, with the usual constant unless the question gives its own."""
    return [
        Assume(
            f"d = {constant}*sqrt(t)",
            why="Unwin's formula.",
            weight=1,
            holds_in={"d": "mm", "t": "mm"},
            unless=("d_r", *unless, *given),
            when=when or {},
        )
        for constant, given in (("6", ["k_u"]), ("k_u", []))
    ]


def on_the_rivet(rule: Relation) -> list[Relation]:
    """The rule for each diameter on which a rivet may be taken to shear and crush, which is `{d}` in its formula."""
    return [
        replace(rule, text=str(rule.text).format(d=symbol), when={**rule.when, "rivet_section": basis})
        for basis, symbol in (("hole", "d"), ("shank", "d_r"))
    ]


def adopt_hole(sheet: Worksheet, *conditions: str) -> None:
    """Size the hole, and where it is a standard one, name the rivet that goes with it."""
    if sheet.has("hole_diameter") or sheet.has("rivet_diameter"):
        sheet.report("hole_diameter")
        return
    chosen = sheet.states("hole_diameter")
    standard = not chosen and sheet.option("sizes") == "standard"
    hole = sheet.adopt("hole_diameter", *conditions, sizes=HOLES if standard else WHOLE_MILLIMETRES)
    sheet.report("hole_diameter")
    for row in RIVETS.rows if standard else ():
        if math.isclose(float(row["d"]), hole):
            sheet.decide("rivet_diameter", float(row["d_r"]), "The rivet for that hole.", weight=0)
            sheet.report("rivet_diameter")


def check_room_for_heads(sheet: Worksheet) -> None:
    """Printed only where it fails."""
    if sheet.find("pitch") < sheet.peek("min_pitch"):
        sheet.check("p >= p_min", "", "There is too little room for the heads.")


def name_the_weakest(sheet: Worksheet, modes: Mapping[str, str]) -> None:
    """`modes` has the words for each strength that has been worked out."""
    strengths = {words: sheet.find(name) for name, words in modes.items() if sheet.has(name)}
    if strengths:
        sheet.conclude(f"The joint would fail first by {min(strengths, key=strengths.__getitem__)}.")
