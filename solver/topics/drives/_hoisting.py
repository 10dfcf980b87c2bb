"""Choosing a wire rope, or the number of ropes."""

from dataclasses import replace

from solver.engine import Table, Worksheet
from solver.errors import InputError
from solver.topics._series import SeriesWhere

DIAMETERS = SeriesWhere(Table(__file__, "rope_diameters.csv"), "d", "standard rope", cells={"series": "metric"})
INCH_DIAMETERS = replace(DIAMETERS, noun="standard inch rope", cells={"series": "inch"})
MOST_ROPES = 40

LIMITS = (
    "design_factor",
    "steady_safety",
    "starting_safety",
    "factor_of_safety",
    "fatigue_safety",
    "stress",
    "pressure",
)


def design(sheet: Worksheet) -> None:
    """The size of the rope, its loads and its factors of safety."""
    sheet.section("Rope")
    sheet.find("load")
    if not sheet.states("rope_diameter") and len(limits := _stated_limits(sheet)) > 1:
        if not sheet.try_sizes("rope_diameter", _meets_limits, _diameters(sheet)):
            sheet.no_design("no rope meets every limit", "Use a larger sheave or more ropes.", *limits)
        sheet.report("rope_diameter", *limits)
        return
    _refuse_if_no_rope_works(sheet)
    sheet.adopt("rope_diameter", sizes=_stock(sheet))
    sheet.report("rope_diameter")
    loads(sheet)


def rope_count(sheet: Worksheet) -> None:
    """How many ropes of the given size are needed."""
    sheet.section("Each rope")
    sheet.find("rope_diameter", "breaking_load", "bending_load")
    sheet.section("Number of ropes")
    limits = _stated_limits(sheet)
    if not sheet.try_sizes("ropes", _meets_limits, range(1, MOST_ROPES + 1)):
        sheet.no_design(f"{MOST_ROPES} ropes are not enough", "Use a thicker rope or a larger sheave.", *limits)
    sheet.report("ropes", *limits)


def loads(sheet: Worksheet) -> None:
    """The loads on the rope, and its factors of safety."""
    sheet.section("Loads")
    sheet.find("static_load", "bending_load")
    accelerates = any(map(sheet.states, ("acceleration", "acceleration_time", "acceleration_distance")))
    starts = any(map(sheet.states, ("slack", "starting_safety", "design_factor")))
    if accelerates:
        sheet.find("acceleration_load")
    if starts:
        sheet.find("starting_load")
    sheet.section("Safety")
    wanted = {"steady_safety": accelerates and starts, "starting_safety": starts, "factor_of_safety": True}
    for name in LIMITS:
        if sheet.states(name) or wanted.get(name):
            sheet.check_limit(name)
            sheet.report(name)


def _stock(sheet: Worksheet) -> SeriesWhere:
    in_inches = sheet.ledger.units[sheet.symbol("rope_diameter")].text == "inch"
    return INCH_DIAMETERS if in_inches else DIAMETERS


def _diameters(sheet: Worksheet) -> list[float]:
    """In mm."""
    return [size * 1000 for size in _stock(sheet).values]


def _stated_limits(sheet: Worksheet) -> list[str]:
    if limits := [name for name in LIMITS if sheet.states(name)]:
        return limits
    raise InputError("too little data to size the ropes", "Give factor_of_safety.", about=["find"])


def _meets_limits(sheet: Worksheet) -> bool:
    return all(map(sheet.check_limit, _stated_limits(sheet)))


def _refuse_if_no_rope_works(sheet: Worksheet) -> None:
    """Strength grows as the square of the diameter, but so does the rope's weight, and bending grows as the cube."""
    if sheet.states("rope_diameter") or not sheet.states("factor_of_safety") or sheet.can_find("rope_diameter"):
        return
    trials = []
    for diameter in _diameters(sheet):
        trial = sheet.scratch()
        try:
            trial.decide("rope_diameter", diameter, "")
            trial.check_limit("factor_of_safety")
        except InputError:
            continue
        trials.append(trial)
    best = max(trials, key=lambda trial: trial.find("factor_of_safety"), default=None)
    if best is None or best.is_sound:
        return
    cause = (
        f"no rope reaches a factor of safety of {sheet.printed('factor_of_safety')}. The best is "
        f"{best.printed('factor_of_safety')}, with a rope of {best.printed('rope_diameter')}: a thicker one "
        "spends its extra strength on"
    )
    if sheet.states("sheave_diameter") and best.find("bending_load") > best.find("rope_weight"):
        fix = "Use a larger sheave or a more flexible rope."
        sheet.no_design(f"{cause} bending round so small a sheave", fix, "sheave_diameter")
    fix = "Lower the factor, or use stronger wire."
    sheet.no_design(f"{cause} its own weight and its bending", fix, "factor_of_safety")
