"""Whole numbers of teeth, for gears and sprockets."""

import math

from solver.engine import Worksheet


def is_whole(number: float) -> bool:
    return math.isclose(number, round(number), abs_tol=1e-3)


def count_teeth(sheet: Worksheet, name: str) -> None:
    """Work out a number of teeth, with a step for rounding it only if it is not whole already."""
    if sheet.states(name) or not is_whole(sheet.peek(name)):
        sheet.adopt(name)
    sheet.find(name)
