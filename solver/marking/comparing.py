"""Whether a written number is a given value, allowing for units and for rounding."""

import math
import re
from functools import lru_cache

from solver.marking.digits import digits_of, is_distinctive
from solver.marking.reading.claims import Claim
from solver.maths.units import Unit, convert, convertible, parse_unit, read_amount

# What a student who writes no unit may be working in.
_ALIKE = (
    "mm m; mm^2 m^2; mm^3 m^3; mm^4 m^4; N kN; MPa Pa GPa; N*m N*mm kN*m; J kJ N*mm; kW W; deg rad; rpm rps; "
    "N/mm N/m; m/s m/min; megarevolution revolution; kg/s kg/min; Pa*s cP; inch ft"
)


@lru_cache(maxsize=256)
def _other_scales(unit: Unit) -> tuple[float, ...]:
    if unit.text in ("percent", ""):
        return (100.0,) if unit.text else ()
    family = next((texts.split() for texts in _ALIKE.split(";") if unit.text in texts.split()), [])
    return tuple(convert(1, parse_unit(text), unit) for text in family if text != unit.text)


@lru_cache(maxsize=4096)
def conversion(written: Unit, wanted: Unit) -> float | None:
    """Where a force is wanted lb may be one, and a count of coils is in turns."""
    if not written.text and wanted.turns == 1:
        return 1 / wanted.scale
    if not convertible(written, wanted) and re.search("lb|kg", written.text):
        written = read_amount(f"1 {written.text}", wanted).unit
    if not convertible(written, wanted):
        return 1.0 if written.text == "revolution" and not wanted.text else None
    return (
        written.scale / wanted.scale if written.is_temperature or wanted.is_temperature else convert(1, written, wanted)
    )


def scales(claim: Claim, unit: Unit) -> tuple[float, ...]:
    """What to multiply the claim by to have it in this unit, likeliest first."""
    if claim.unit is None:
        may_be_in_another = is_distinctive(claim.value) or claim.has_working or unit.text == "megarevolution"
        return (1.0, *_other_scales(unit)) if may_be_in_another else (1.0,)
    if (factor := conversion(claim.unit, unit)) is None:
        return ()
    if unit.is_temperature and claim.value:
        return (convert(claim.value, claim.unit, unit) / claim.value,)
    return (factor,)


def rounding_of(claim: Claim) -> float:
    """How far rounding may have moved it. The zeros of 62700 need not be figures, but a value keeps two at least."""
    if not claim.value or claim.place == 0:
        return 0.0
    second = 10.0 ** (math.floor(math.log10(abs(claim.value))) - 1)
    last = second * 10.0 ** (2 - len(digits_of(claim.value))) if claim.place >= 1 else claim.place
    return 0.5001 * min(last, second)


def says(claim: Claim, scale: float, expected: float, tolerance: float) -> bool:
    """Within the tolerance, or the expected value rounded to the figures that were written."""
    gap = abs(claim.value * scale - expected)
    return gap <= max(tolerance * abs(expected), min(rounding_of(claim), claim.place / 1.999) * abs(scale), 1e-12)


def scale_that_says(claim: Claim, unit: Unit, expected: float, tolerance: float) -> float | None:
    return next((scale for scale in scales(claim, unit) if says(claim, scale, expected, tolerance)), None)
