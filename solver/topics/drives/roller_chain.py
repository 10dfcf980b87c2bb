"""Roller chain drives."""

import math
from collections.abc import Sequence

from solver.engine import (
    WHOLE_NUMBERS,
    Assume,
    Handbook,
    Lookup,
    Multiples,
    Notice,
    Option,
    Quantity,
    Relation,
    Require,
    Topic,
    Worksheet,
)
from solver.errors import InputError
from solver.topics._common import POWER, power_and_torque, rim_velocity
from solver.topics._teeth import count_teeth
from solver.topics.drives import _chain_ratings, _chain_strength, _sprockets
from solver.topics.drives._chain_strength import BY_CHAIN, CHAINS

EVEN_NUMBERS = Multiples(2, "", "even number")
SMOOTH_TEETH = 19


def _teeth(sprocket: str, symbol: str, most: int, *aliases: str) -> Quantity:
    name, title = f"{sprocket}_teeth", f"Teeth on the {sprocket}"
    return Quantity(
        name, symbol, "", title, aliases=aliases, above=3, usual=(9, most), sizes=WHOLE_NUMBERS, rounding="nearest"
    )


QUANTITIES = [
    POWER,
    _teeth("driver", "z_1", 60, "teeth"),
    _teeth("driven", "z_2", 150),
    Quantity("pitch", "p", "mm", "Pitch", aliases=("chain_pitch",), usual=(6, 80)),
    Quantity("roller_diameter", "d_r", "mm", "Roller diameter", usual=(4, 50)),
    Quantity("driver_diameter", "d_1", "mm", "Driver's pitch diameter", aliases=("pitch_diameter",), usual=(30, 800)),
    Quantity("driven_diameter", "d_2", "mm", "Driven pitch diameter", usual=(30, 2000)),
    Quantity("driver_outside_diameter", "d_a1", "mm", "Driver's outside diameter"),
    Quantity("driven_outside_diameter", "d_a2", "mm", "Driven outside diameter"),
    Quantity("driver_root_diameter", "d_f1", "mm", "Driver's root diameter"),
    Quantity("driven_root_diameter", "d_f2", "mm", "Driven root diameter"),
    Quantity("pitch_angle", "theta", "deg", "Pitch angle of the driver", below=120, usual=(6, 40)),
    Quantity(
        "centre_distance",
        "a",
        "mm",
        "Centre distance",
        aliases=("center_distance", "approximate_centre_distance"),
        usual=(150, 5000),
        limit="target",
    ),
    Quantity("centre_pitches", "a_p", "", "Centre distance in pitches", usual=(20, 80), limit="target"),
    Quantity(
        "links",
        "L_n",
        "",
        "Number of links",
        aliases=("number_of_links",),
        usual=(50, 300),
        sizes=EVEN_NUMBERS,
        rounding="nearest",
    ),
    Quantity("sag_allowance", "s", "mm", "Allowance for sag", at_least=0, usual=(0, 10)),
    Quantity("mounting_distance", "a_m", "mm", "Centre distance, less sag", usual=(150, 5000)),
    Quantity("free_links", "X", "", "Links less the mean teeth", usual=(40, 200)),
    Quantity("length", "L", "mm", "Chain length", aliases=("chain_length",)),
    Quantity("driver_speed", "n_1", "rpm", "Driving sprocket speed", aliases=("speed", "speed_rpm"), usual=(10, 5000)),
    Quantity("driven_speed", "n_2", "rpm", "Driven sprocket speed", usual=(5, 5000), limit="target"),
    Quantity(
        "ratio", "i", "", "Speed ratio", aliases=("speed_ratio", "velocity_ratio"), usual=(0.2, 8), limit="target"
    ),
    Quantity("velocity", "v", "m/s", "Mean chain speed", aliases=("chain_speed",), usual=(0.2, 25)),
    Quantity("max_velocity", "v_max", "m/s", "Greatest chain speed", usual=(0.2, 25)),
    Quantity("min_velocity", "v_min", "m/s", "Least chain speed", usual=(0.2, 25)),
    Quantity("speed_variation", "delta", "percent", "Variation in speed", below=50, usual=(0.1, 8)),
    Quantity("torque", "M_t", "N*m", "Torque on the driver"),
    Quantity("driven_torque", "M_t2", "N*m", "Torque on the driven"),
    *_chain_ratings.QUANTITIES,
    *_sprockets.QUANTITIES,
    *_chain_strength.QUANTITIES,
]

OPTIONS = [
    Option("chain", "Chain", CHAINS.choices("chain")),
    *_chain_ratings.OPTIONS,
    *_chain_strength.OPTIONS,
]

RULES = [
    Relation("i = n_1/n_2", weight=0.5),
    Relation("i = z_2/z_1", weight=0.5),
    Relation("d_1 = p/sin(180°/z_1)"),
    Relation("d_2 = p/sin(180°/z_2)"),
    Relation("d_f1 = d_1 - d_r", weight=0.5),
    Relation("d_f2 = d_2 - d_r", weight=0.5),
    Relation("theta = 360°/z_1", weight=0.5),
    Relation("a = a_p*p", weight=0.5),
    Relation("L_n = 2*a/p + (z_1 + z_2)/2 + ((z_2 - z_1)/(2*pi))^2*p/a", weight=2),
    Relation("X = L_n - (z_1 + z_2)/2", weight=0.5),
    Relation("a = p*(X + sqrt(X^2 - 8*((z_2 - z_1)/(2*pi))^2))/4", weight=2),
    Relation("a_m = a - s", weight=0.5),
    Relation("L = L_n*p", weight=0.5),
    Relation("v = z_1*p*n_1"),
    rim_velocity("v_max", "d_1", "n_1"),
    Relation("v_min = v_max*cos(180°/z_1)"),
    Relation("delta = 1 - cos(180°/z_1)", why="The chain rises and falls as each link seats."),
    power_and_torque("P", "M_t", "n_1"),
    power_and_torque("P", "M_t2", "n_2"),
    Lookup("p", CHAINS, row=BY_CHAIN),
    Lookup("d_r", CHAINS, row=BY_CHAIN),
    Lookup("b", CHAINS, row=BY_CHAIN),
    Handbook("d_a1 = d_1 + 0.8*d_r", weight=0.5),
    Handbook("d_a2 = d_2 + 0.8*d_r", weight=0.5),
    Assume("s = 0.002*a", why="The slack side needs a little sag.", allowed=(0, 5)),
    *_sprockets.RULES,
    *_chain_strength.RULES,
    *_chain_ratings.RULES,
    Require("2*a > d_1 + d_2", "the sprockets must not touch"),
    Notice("i > 7", "A ratio above 7 is better made in two stages."),
]


def design(sheet: Worksheet) -> None:
    """The sprockets, the chain, its length and the exact centre distance."""
    sheet.section("Teeth")
    _choose_teeth(sheet)
    sheet.section("Chain")
    _choose_chain(sheet)
    sheet.report("pitch", "driver_diameter", "driven_diameter")
    sheet.section("Length")
    if not sheet.states("links") and not sheet.can_find("links"):
        sheet.decide("centre_pitches", 40, "Between 30 and 50 pitches is usual.")
    even_links(sheet)
    if sheet.can_find("factor_of_safety"):
        sheet.section("Strength")
        sheet.check_limit("factor_of_safety")
        sheet.check_limit("bearing_pressure")
        sheet.report("factor_of_safety")


def even_links(sheet: Worksheet) -> None:
    """An even number of links, and the centre distance that it gives."""
    sheet.adopt("links")
    sheet.report("links", "length", "centre_distance")


def _choose_teeth(sheet: Worksheet) -> None:
    if not sheet.states("driver_teeth") and not sheet.can_find("driver_teeth"):
        why = f"With {SMOOTH_TEETH} teeth on the smaller sprocket, a chain runs smoothly and lasts."
        sheet.decide("driver_teeth", round(SMOOTH_TEETH / min(sheet.find("ratio"), 1)), why)
    for name in ("driver_teeth", "driven_teeth"):
        count_teeth(sheet, name)
        sheet.report(name)


def _choose_chain(sheet: Worksheet) -> None:
    if sheet.find("driver_teeth") > sheet.find("driven_teeth"):
        sheet.decide("smaller_sprocket", "driven", "The drive raises the speed.", weight=0)
    elif sheet.can_find("tooth_factor") and not sheet.states("tooth_factor"):
        sheet.decide("smaller_sprocket", "driver", "The drive does not raise the speed.", weight=0)
    if sheet.states("working_factor"):
        if not sheet.can_find("pitch"):
            _select_by_speed(sheet)
        elif sheet.states("rating"):
            _is_rated(sheet)
        _count_strands(sheet)
        return
    if loaded := sheet.can_find("required_rating"):
        sheet.report("required_rating")
    if not sheet.can_find("pitch"):
        _select_by_rating(sheet)
    elif sheet.states("rating") or (loaded and sheet.option("chain") in _rated_chains(sheet.scratch())):
        _is_rated(sheet)


def _rated_chains(sheet: Worksheet) -> Sequence[str]:
    if sheet.option("ratings") == "table":
        return _chain_ratings.RATINGS.choices("chain")
    return [name for name in CHAINS.choices("chain") if name.endswith("A")]


def _is_rated(sheet: Worksheet) -> bool:
    return sheet.check("P_r >= P_n", "The chain carries the power.", "The chain is too light.")


def _suits(sheet: Worksheet) -> bool:
    return _is_rated(sheet) and (not sheet.states("factor_of_safety") or sheet.check_limit("factor_of_safety"))


def _select_by_rating(sheet: Worksheet) -> None:
    if sheet.states("rating"):
        cause = "a rating is given, but not the chain that it belongs to"
        raise InputError(cause, "Give chain or pitch too, or remove the rating.", about=["rating"])
    if not sheet.try_sizes("chain", _suits, _rated_chains(sheet)):
        sheet.no_design("no chain in the table is enough at this speed", "Give more strands.", "required_rating")
    sheet.report("chain")


def _select_by_speed(sheet: Worksheet) -> None:
    largest = sheet.find("largest_pitch")
    rows = [row for row in CHAINS.rows if row["chain"].endswith("B") and float(row["p"]) <= largest]
    if not rows:
        sheet.no_design("no chain in the table is fine enough for this speed", "Give the pitch.", "largest_pitch")
    sheet.decide("chain", rows[-1]["chain"], "The largest that the speed allows.", CHAINS.excerpt(rows[-1:]))
    sheet.report("chain")


def _count_strands(sheet: Worksheet) -> None:
    needed = sheet.find("pull", "allowable_pull", "strands_needed")
    sheet.decide("strands", math.ceil(round(needed, 6)), "Rounded up to a whole number.")
    if sheet.states("strands"):
        sheet.check("j >= j_min", "The strands carry the pull.", "The chain is too light.")
    sheet.report("strands")


TOPIC = Topic(
    "roller-chain",
    "Roller chain drive",
    QUANTITIES,
    RULES,
    OPTIONS,
    procedures={"design": design, "even_links": even_links},
    about="A roller chain on two sprockets. `design` and `even_links` round the links to the nearest even number, "
    "and the centre distance gives way; so does asking for `rounded_links` and `actual_centre_distance`. "
    "With no pitch given, `design` chooses an A-series chain by the ANSI rating formulas, or a B-series "
    "chain with `ratings: table`; a chain of that series that is named is checked against its rating. With a "
    "`working_factor` it follows the data handbooks instead: the pitch comes from the speed, and the strands from the "
    "breaking load. Give `tooth_factor: 1` where a book has none. ANSI chain 40 is 08A, 50 is 10A, and so on.",
)
