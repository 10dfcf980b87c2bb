"""Sizing the section of a member for every limit that a question sets."""

import math

from solver.engine import Worksheet
from solver.topics.strength._sections import CIRCULAR

_LARGEST_TRIAL = 20
"""As a multiple of the first size tried."""


def design_section(sheet: Worksheet, stress: str, *further: str) -> None:
    """Size the section for a factor of safety, an allowable `stress` and any `further` limits, and check it."""
    sheet.section("Size")
    size = _size_to_find(sheet)
    limits = list(filter(sheet.states, ("factor_of_safety", stress, *further)))
    is_free = not sheet.states(size) and any(map(sheet.has, limits))
    if is_free and len(limits) > 1 and not _is_enough(sheet.scratch(), size, limits):
        _try_larger_sizes(sheet, size, limits)
        report_sizes(sheet, size)
    else:
        sheet.adopt(size)
        report_sizes(sheet, size)
        sheet.section("Check")
        _meets(sheet, limits)
    sheet.report(*limits or [stress])


def report_sizes(sheet: Worksheet, size: str) -> None:
    """The dimension that was settled, and those that follow from it."""
    following = {"hollow": ("inner_diameter",), "rectangular": ("depth",), "elliptical": ("depth",)}
    sheet.report(size, *(name for name in following.get(sheet.option("section"), ()) if not sheet.states(name)))


def _size_to_find(sheet: Worksheet) -> str:
    shape = sheet.option("section")
    if shape == "other":
        sheet.no_design("the section has no shape to size", "Give `section`, or ask for the property instead.")
    if shape in CIRCULAR:
        return "diameter"
    if shape == "square":
        return "side"
    return "depth" if sheet.has("width") else "width"


def _meets(sheet: Worksheet, limits: list[str], fails: str = "") -> bool:
    verdicts = [sheet.check_limit(limit, fails=fails) for limit in limits]
    return all(verdicts)


def _is_enough(trial: Worksheet, size: str, limits: list[str]) -> bool:
    """Only one of the limits sets the size, and it need not be the one that governs."""
    trial.adopt(size)
    return _meets(trial, limits)


def _try_larger_sizes(sheet: Worksheet, size: str, limits: list[str]) -> None:
    smallest = math.ceil(sheet.least(size))
    sizes = range(smallest, _LARGEST_TRIAL * smallest)
    why = "The size worked out above does not meet every limit."
    if not sheet.try_sizes(size, lambda trial: _meets(trial, limits, "The section is too small."), sizes, why):
        sheet.no_design("no size meets every limit", "Check the limits and their units.", *limits)
