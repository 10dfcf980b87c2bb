"""Whether a written number is a given value, allowing for units and for rounding."""

import math
import re
from functools import lru_cache

from solver.marking.digits import close, digits_of, is_distinctive
from solver.marking.reading.claims import Claim
from solver.maths.units import Unit, convert, convertible, parse_unit, read_amount

# What a student who writes no unit may be working in.
_ALIKE = (
    "mm m; mm^2 m^2; mm^3 m^3; mm^4 m^4; N kN; MPa Pa GPa; N*m N*mm kN*m; J kJ N*mm; kW W; deg rad; rpm rps; "
    "N/mm N/m; m/s m/min; megarevolution revolution; kg/s kg/min; Pa*s cP; inch ft"
)
LINE_SLACK = 0.02
"""A line's own numbers are rounded, so it may miss its result by more than a step may miss the right value."""
OVERSIZE = 1.6
"""A size above this many times what is needed is no design."""
_UNIT_FACTORS = (1e3, 1e6, 1e9, 60.0, 3600.0, 6e4, 180 / math.pi, 1e3 / 60)


@lru_cache(maxsize=256)
def _other_scales(unit: Unit) -> tuple[float, ...]:
    if unit.text in ("percent", ""):
        return (100.0,) if unit.text else ()
    family = next((texts.split() for texts in _ALIKE.split(";") if unit.text in texts.split()), [])
    return tuple(convert(1, parse_unit(text), unit) for text in family if text != unit.text)


@lru_cache(maxsize=1024)
def _meant(written: Unit, wanted: Unit) -> Unit | None:
    """What a written unit means where this one is wanted: lb may be a force, and a count of coils is in turns."""
    if convertible(written, wanted) or (not written.text and wanted.turns == 1):
        return written
    as_a_force = read_amount(f"1 {written.text}", wanted).unit if re.search("lb|kg", written.text) else written
    return as_a_force if convertible(as_a_force, wanted) else None


def unit_fits(claim: Claim, unit: Unit) -> bool:
    return claim.unit is None or _meant(claim.unit, unit) is not None


@lru_cache(maxsize=1024)
def scales(claim: Claim, unit: Unit) -> tuple[float, ...]:
    """What to multiply the claim by to have it in this unit, likeliest first."""
    if claim.unit is None:
        may_be_in_another = is_distinctive(claim.value) or claim.has_working or unit.text == "megarevolution"
        return (1.0, *_other_scales(unit)) if may_be_in_another else (1.0,)
    if (written := _meant(claim.unit, unit)) is None:
        return ()
    if unit.is_temperature and claim.value:
        return (convert(claim.value, written, unit) / claim.value,)
    return (convert(1.0, written, unit),)


def says(claim: Claim, scale: float, expected: float, tolerance: float) -> bool:
    """Within the tolerance, or the expected value rounded to the two or more figures that were written."""
    gap = abs(claim.value * scale - expected)
    if gap <= tolerance * abs(expected) or (expected == 0 and gap < 1e-9):
        return True
    rounds_to_it = gap <= 0.5001 * claim.place * abs(scale)
    return rounds_to_it and abs(claim.value) >= 9.99 * claim.place and bool(digits_of(claim.value))


def scale_that_says(claim: Claim, unit: Unit, expected: float, tolerance: float) -> float | None:
    for scale in scales(claim, unit):
        if says(claim, scale, expected, tolerance):
            return scale
    return None


def unit_factor(ratio: float, tolerance: float) -> float | None:
    """The common conversion that the ratio is, either way up."""
    factors = (each for each in _UNIT_FACTORS if ratio > 0 and close(max(ratio, 1 / ratio), each, tolerance))
    return next(factors, None)


def own_result(claim: Claim) -> tuple[int, float] | None:
    """Which reading of its arithmetic gives the claim, and by what unit factor; None if none does."""
    results = list(enumerate(claim.arithmetic.results)) if claim.arithmetic else []
    for index, result in results:
        if says(claim, 1.0, result, LINE_SLACK):
            return index, 1.0
    for index, result in results:
        if result and claim.unit and unit_factor(claim.value / result, LINE_SLACK):
            return index, claim.value / result
    return None


def suits(size: float, needed: float, rounding: str, is_count: bool) -> bool:
    """Whether a size is a sound rounding of the one needed."""
    if (is_count and size % 1) or needed <= 0:
        return False
    low, high = {"up": (0.998, OVERSIZE), "down": (1 / OVERSIZE, 1.002), "nearest": (0.85, 1.15)}[rounding]
    most = max(high * needed, needed + 2) if is_count and rounding == "up" else high * needed
    return low * needed <= size <= most
