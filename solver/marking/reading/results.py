"""A result: a number that stands alone, with its unit and any words after it."""

import re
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
_MULTIPLIER = re.compile(rf"\s*({'|'.join(MULTIPLIERS)})s?\b(?!(?<=million)\s+rev)", re.IGNORECASE)
_MORE_WORKING = re.compile(
    r"[*/^+0-9π√]|[-xX.]\s*(?:[(0-9π√]|pi\b|sqrt|sin|cos|tan|exp)|[-x.]\s?[^\W\d]\w?(?:_\w+)?\s*(?:$|[-+*/^.(])|[(\[](?![^)\]]*[a-z]{3}(?<!sin|cos|tan|qrt))[^)\]]*[0-9]"
    r"|[^\W\d]\w{0,4}'?\s*[+*/^(]\s*[\w(]|(?:sin|cos|tan|sqrt|ln|pi)\b"
)
SYMBOL = re.compile(r"[^\W\d_]{1,3}(?:_[^\W_]+|[0-9])?'?")
_FACTORS = re.compile(rf"(?:{SYMBOL.pattern} +){{1,8}}{SYMBOL.pattern} ?[*/^]|{SYMBOL.pattern} (?:x|\*) [0-9]")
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
    return None if _MORE_WORKING.match(rest) or _continues_a_formula(rest) else Result(value, place, unit, rest)


def number_before_letters(text: str) -> float | None:
    """The number of something like 5000 Nt, which is either a formula or a result in a unit that is not known."""
    number = _number(text)
    return number.value if number and re.fullmatch(r"\s*/?(?![xX]\s?[0-9(π])[^\W\d][^=+]{0,20}", number.rest) else None


def _number(text: str) -> Result | None:
    """Its `rest` is all that follows the digits."""
    try:
        return _angle(text) or _unworked(text) or _plain_number(text)
    except InputError:
        return None


def _angle(text: str) -> Result | None:
    if not (match := ANGLE.match(text)):
        return None
    value, unit, _ = read_amount(match[0])
    return Result(value, 1 / 60, unit, text[match.end() :].strip())


def _unworked(text: str) -> Result | None:
    """A proper fraction is a result if it has a unit. So is a power of ten, or if nothing follows it."""
    if not (match := _UNWORKED.match(text)) or (match["top"] and int(match["top"]) >= int(match["bottom"])):
        return None
    rest = text[match.end() :]
    is_a_result = split_unit(rest)[0] is not None or not (match["top"] or rest)
    return Result(split_number(match[0].replace(" ", ""))[0], 0.0, None, rest) if is_a_result else None


def _plain_number(text: str) -> Result | None:
    if not (match := NUMBER.match(text)):
        return None
    digits = match[0].replace(power, f"x{power[1:-1]}") if (power := match["bracketed"]) else match[0]
    digits = digits if match["mixed"] else digits.replace(" ", "")
    return Result(split_number(digits)[0], last_place(digits), None, text[match.end() :])
