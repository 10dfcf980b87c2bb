"""Comparing numbers by their digits, whatever their power of ten."""

import math
from bisect import bisect_left
from collections.abc import Iterable
from functools import lru_cache

SAME_NUMBER = 0.006
"""A value that is rounded to three figures stays within this share of itself."""


def close(value: float, other: float, tolerance: float) -> bool:
    return abs(value - other) <= tolerance * abs(other) + 1e-300


def tens_apart(value: float, other: float, tolerance: float) -> int | None:
    """The power of ten by which one is the other, 0 included; None if their digits differ. Signs are ignored."""
    if not (0 < abs(value) < math.inf and 0 < abs(other) < math.inf):
        return 0 if value == other else None
    logarithm = math.log10(abs(value)) - math.log10(abs(other))
    power = round(logarithm)
    return power if abs(logarithm - power) <= tolerance * math.log10(math.e) + 1e-12 else None


def same_but_for_a_prefix(value: float, other: float, tolerance: float) -> bool:
    """As a value is the same in mm and in m, or in Pa and in MPa."""
    return tens_apart(value, other, tolerance) in (0, 3, -3, 6, -6)


@lru_cache(maxsize=65536)
def digits_of(value: float, figures: int = 10) -> str:
    return (
        ""
        if not math.isfinite(value)
        else f"{abs(value):.{figures - 1}e}".partition("e")[0].replace(".", "").rstrip("0")
    )


def is_distinctive(value: float) -> bool:
    """Whether it is unlikely to turn up by chance."""
    return len(digits_of(value)) > 2


def miscopy_of(value: float, original: float, swaps_only: bool = False) -> bool:
    """Whether two neighbouring digits were swapped, or else one digit was changed."""
    if not original or not 0.1 < value / original < 10:
        return False
    for figures in range(max(2, len(digits_of(value))), 7):
        first, second = (digits_of(each, figures).ljust(figures, "0") for each in (value, original))
        differ = [at for at in range(figures) if first[at] != second[at]]
        swapped = len(differ) == 2 and differ[1] == differ[0] + 1 and sorted(first) == sorted(second)
        same_size = math.floor(math.log10(abs(value))) == math.floor(math.log10(abs(original)))
        is_whole = len(digits_of(original)) <= figures or len(digits_of(value)) == figures > 2
        if (
            same_size
            and is_whole
            and (swapped or (len(differ) == 1 and not swaps_only and len(digits_of(original)) > 1))
        ):
            return True
    return False


def is_swapped(value: float, original: float) -> bool:
    return len(digits_of(value)) == len(digits_of(original)) and miscopy_of(value, original, swaps_only=True)


def swaps_of(value: float) -> list[float]:
    """A distinctive number with each pair of its first three digits swapped in turn."""
    digits = digits_of(value)
    swapped = (digits[:at] + digits[at + 1] + digits[at] + digits[at + 2 :] for at in range(min(len(digits), 3) - 1))
    return [value * int(each) / int(digits) for each in swapped if each != digits and is_distinctive(value)]


class Digits:
    """Some numbers, among which another can be looked for by its digits alone."""

    def __init__(self, values: Iterable[float], tolerance: float = SAME_NUMBER) -> None:
        logarithms = {math.log10(abs(value)) % 1 for value in values if 0 < abs(value) < math.inf}
        self._logarithms = sorted(each + turn for each in logarithms for turn in (-1, 0, 1))
        self._slack = tolerance * math.log10(math.e)

    def __contains__(self, value: float) -> bool:
        if not 0 < abs(value) < math.inf:
            return False
        wanted = math.log10(abs(value)) % 1
        at = bisect_left(self._logarithms, wanted - self._slack)
        return at < len(self._logarithms) and self._logarithms[at] <= wanted + self._slack
