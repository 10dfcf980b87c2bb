"""A result: a number that stands alone, with its unit and any words after it."""

import math
import re
from collections.abc import Iterator
from typing import NamedTuple

from solver.errors import InputError
from solver.marking.reading.expressions import ANGLE, DIGITS, FRACTION_SIGNS, is_prose
from solver.marking.reading.units import split_unit
from solver.maths.numbers import last_place, split_number
from solver.maths.unit_table import MULTIPLIERS
from solver.maths.units import Unit, read_amount

_TEN_TO_A_POWER = r"10\s*(?:\^|\*\*)\s*(?:\(\s*[+-]?\s?[0-9]+\s*\)|[+-]?[0-9]+)"
NUMBER = re.compile(
    rf"[-+]?\s?(?:[0-9]*\s?[{FRACTION_SIGNS}]|(?P<mixed>[0-9]+ [0-9]{{1,2}}/[0-9]{{1,2}}(?![0-9.]))"
    rf"|{DIGITS}(?:[eE][+-]?[0-9]+|\s*[xX*]\s*{_TEN_TO_A_POWER}|\s?(?P<bracketed>\({_TEN_TO_A_POWER}\)))?)"
)
_UNWORKED = re.compile(rf"(?P<top>[0-9]{{1,2}})/(?P<bottom>[0-9]{{1,2}})(?![0-9.])|{_TEN_TO_A_POWER}(?![0-9.])")
_TIMES_PI = re.compile(rf"({DIGITS}) ?(?:π|pi\b)")
_IN_PROSE = re.compile(r"(?<![\w.^/(-])(?:M(?=[0-9]))?(?=-?[0-9])")
_LEADS_TO_A_VALUE = re.compile(
    r"\b(?:is|are|be|say|take|use|adopt|select|choose|provide|try|get|gives|of|as|to|so|with|and|factor|ratio|coefficient)\s*$",
    re.IGNORECASE,
)
_SIZE = r"[0-9]{1,4}(?:\.[0-9]{1,2})?"
_DESIGNATION = re.compile(rf"(?<![\w.]){_SIZE}(?:(?: ?mm)? ?[x*] ?{_SIZE}){{1,2}}(?![0-9^.]|\s*[-+*/x])(?: ?mm)?")
_MULTIPLIER = re.compile(rf"\s*({'|'.join(MULTIPLIERS)})s?\b(?!(?<=million)\s+rev)", re.IGNORECASE)
_MORE_WORKING = re.compile(
    r"[*/^+0-9π√]|[-xX.]\s*(?:[(\[0-9π√]|pi\b|sqrt|sin|cos|tan|exp|(?:max|min|ln|log|abs)\()"
    r"|[-x.]\s?[^\W\d]\w?(?:_\w+)?\s*(?:$|[-+*/^.(])|[(\[](?![^)\]]*[a-z]{3}(?<!sin|cos|tan|qrt))[^)\]]*[0-9]"
    r"|x [^\W\d]\w*\^|[^\W\d]\w{0,4}'?\s*[+*/^(]\s*[\w(]|[^\W\d](?:_?\w)? - (?:[0-9(]|\w{1,3}$)"
    r"|(?:sin|cos|tan|sqrt|ln|pi)(?![a-z])"
)
SYMBOL = re.compile(r"[^\W\d_]{1,3}(?:_[^\W_]+|[0-9])?'?")
_FACTORS = re.compile(rf"(?:{SYMBOL.pattern} +){{1,8}}{SYMBOL.pattern}\w{{0,2}} ?[*/^]|{SYMBOL.pattern} (?:x|\*) [0-9]")
_SHORT_WORDS = {"as", "at", "by", "if", "in", "is", "of", "on", "or", "so", "to"}


class Result(NamedTuple):
    value: float
    place: float
    """What its last digit is worth."""
    unit: Unit | None
    rest: str


def _continues_a_formula(text: str) -> bool:
    """As after the 8 of 8 F D K/(π d³): symbols side by side, and then an operator."""
    match = _FACTORS.match(text)
    return match is not None and not any(is_prose(word) or word in _SHORT_WORDS for word in SYMBOL.findall(match[0]))


def read_result(text: str) -> Result | None:
    number = _number(text)
    if number is None:
        return None
    value, place, unit, rest = number
    if times := _MULTIPLIER.match(rest):
        factor = MULTIPLIERS[times[1].lower()]
        value, place, rest = value * factor, place * factor, rest[times.end() :]
    if unit is None:
        unit, rest = split_unit(rest)
    if unit and rest.startswith("(") and text.endswith(f" {rest}") and rest.rstrip(".").endswith(")"):
        return Result(value, place, unit, rest)
    return None if _MORE_WORKING.match(rest) or _continues_a_formula(rest) else Result(value, place, unit, rest)


def results_in_prose(text: str) -> Iterator[tuple[str, Result]]:
    """Each amount in a sentence, with the words before it. A key of 14 × 9 × 75 has three, and M16 is 16 mm."""
    text = _DESIGNATION.sub(lambda sizes: ", ".join(f"{size} mm" for size in re.findall(_SIZE, sizes[0])), text)
    text, end = re.sub(r"\bM ?([0-9]{1,3})\b(?! mm)", r"size \1 mm", text), 0
    for start in (match.end() for match in _IN_PROSE.finditer(text)):
        result = read_result(text[start:]) if start >= end else None
        if result and (
            result.unit or _LEADS_TO_A_VALUE.search(text[end:start]) or re.match("[a-z]{3}|BHN", result.rest)
        ):
            words = " ".join(NUMBER.split(result.rest, maxsplit=1)[0].split()[:3])
            yield text[end:start], result._replace(rest=words)
            end = len(text) - len(result.rest)


def _number(text: str) -> Result | None:
    """Its `rest` is all that follows the digits."""
    try:
        return _angle(text) or _times_pi(text) or _unworked(text) or _plain_number(text)
    except InputError:
        return None


def _angle(text: str) -> Result | None:
    if not (match := ANGLE.match(text)):
        return None
    value, unit, _ = read_amount(match[0])
    return Result(value, 1 / 60, unit, text[match.end() :].strip())


def _times_pi(text: str) -> Result | None:
    match = _TIMES_PI.match(text)
    if not match or (text[match.end() :] and split_unit(text[match.end() :])[0] is None):
        return None
    return Result(split_number(match[1])[0] * math.pi, 0.0, None, text[match.end() :])


def _unworked(text: str) -> Result | None:
    """A fraction such as 5/20 or 4/3, or a power of ten, is a result if a unit or nothing follows it."""
    if not (match := _UNWORKED.match(text)):
        return None
    top, bottom = int(match["top"] or 0), int(match["bottom"] or 1)
    if top >= bottom and (top > 9 or bottom < 2 or math.gcd(top, bottom) > 1):
        return None
    rest = text[match.end() :]
    is_a_result = split_unit(rest)[0] is not None or not rest
    return Result(split_number(match[0].replace(" ", ""))[0], 0.0, None, rest) if is_a_result else None


def _plain_number(text: str) -> Result | None:
    if not (match := NUMBER.match(text)):
        return None
    digits = match[0].replace(power, f"x{power[1:-1]}") if (power := match["bracketed"]) else match[0]
    digits = digits if match["mixed"] else digits.replace(" ", "")
    return Result(split_number(digits)[0], last_place(digits), None, text[match.end() :])
