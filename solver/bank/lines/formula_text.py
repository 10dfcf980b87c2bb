"""A formula as people write it, in names and words, put into a topic's symbols."""

from __future__ import annotations

import re
from collections.abc import Callable
from functools import lru_cache
from typing import NamedTuple, TypeVar

from solver.engine import Quantity, Topic
from solver.engine.implicit import with_implicit
from solver.errors import InputError
from solver.maths.numbers import plain_signs, read_digits, refuse_garbled_numbers, split_number
from solver.maths.parser import MAX_TOKENS, NAME, PI_NAMES, parse_chain
from solver.maths.units import is_unit_word, parse_unit

Result = TypeVar("Result")

_FRACTIONS = {"half": 2, "third": 3, "quarter": 4, "fourth": 4, "fifth": 5, "sixth": 6, "eighth": 8, "tenth": 10}
_COUNTS = {"one": 1, "two": 2, "three": 3, "four": 4, "five": 5, "six": 6, "seven": 7, "eight": 8, "nine": 9, "ten": 10}
_PHRASES: list[tuple[str, str | Callable[[re.Match[str]], str]]] = [
    (r"\b(?:the|equal to|same as)\b", " "),
    (
        rf"\b(?:({'|'.join(_COUNTS)}|a)[ -])?({'|'.join(_FRACTIONS)})s?(?: of)?(?= )",
        lambda match: f"{_COUNTS.get((match[1] or '').lower(), 1)}/{_FRACTIONS[match[2].lower()]}*",
    ),
    (rf"\b({'|'.join(_COUNTS)})(?= times\b)", lambda match: str(_COUNTS[match[1].lower()])),
    (r"\b(?:twice|double)\b(?: of\b)?", "2*"),
    (r"\bthrice\b", "3*"),
    (r"([0-9]*\.?[0-9]+)\s*(?:%|per ?cent) of\b", lambda match: f"{float(match[1]) / 100:.12g}*"),
    (
        r"([0-9]*\.?[0-9]+)\s*(?:%|per ?cent) (?:(more|greater|higher|larger)|less|lower|smaller) than\b",
        lambda match: f"{1 + float(match[1]) / (100 if match[2] else -100):.12g}*",
    ),
    (r"(?<![\w.^])(?<!\^[ -])([0-9.,]+)\s*[x*]\s*10\s*\^\s*([+-]?[0-9]+)(?![0-9.])", r"\1e\2"),
    (r"(?<=[0-9)]) (?:of|x(?= +[\w(]))\b|\btimes\b", "*"),
    (r"\bdivided by\b", "/"),
    (r"\bplus\b", "+"),
    (r"\bminus\b", "-"),
]
_NUMBER = re.compile(
    r"(?P<digits>(?:[0-9]{1,3}(?:,[0-9]{2,3})*,[0-9]{3}(?![0-9])(?:\.[0-9]*)?|[0-9]+\.?[0-9]*|\.[0-9]+))"
    r"(?P<rest>(?:[eE][+-]?[0-9]+)?(?P<unit>\s*\[[^\]]*\]|°(?![CF]))?)"
)
_UNIT_PART = re.compile(r"(?:\s*|[-/.*])(?P<word>°?[^\W\d_]+|%)(?:\^-?[0-9]|[2-4])?(?![\w'(])")
_WORDS = re.compile(rf"{NAME}(?: +{NAME})*")
_PLAIN_PRODUCT = re.compile(r"\s*(?:\w|\()")


class InSymbols(NamedTuple):
    """One reading of a formula."""

    text: str
    topic: Topic
    """Extended with any radius or diameter that the formula names."""


def looks_like_a_formula(text: str) -> bool:
    return bool(
        re.search(r"[_+(=]|^[^0-9]*[*/]|[0-9]\s*\*|/\s*[0-9]| / |(?i:\b(?:times|twice|half|of)\b)", plain_signs(text))
    )


def is_readable(text: str, topic: Topic) -> bool:
    """Whether it is a formula in names that the topic knows, whatever else may be wrong with it."""
    try:
        return bool(parse_chain(_in_symbols(text, topic, True).text))
    except InputError:
        return False


def read_formula(text: str, topic: Topic, check: Callable[[InSymbols], Result]) -> Result:
    """`2 m` may be two metres or two modules. The reading that passes the check is taken, if only one does."""
    passed, errors = [], []
    for reading in dict.fromkeys(_in_symbols(text, topic, units_first) for units_first in (False, True)):
        try:
            passed.append(check(reading))
        except InputError as error:
            errors.append(error)
    if len(passed) > 1:
        fix = "Write a product with *, as in 2*m, and a unit in brackets, as in 2[m]."
        raise InputError(f"in '{text}', a letter could be a unit or a symbol", fix)
    if not passed:
        raise errors[0]
    return passed[0]


@lru_cache(maxsize=512)
def _in_symbols(text: str, topic: Topic, units_first: bool) -> InSymbols:
    if len(text) > 4 * MAX_TOKENS:
        raise InputError(f"the formula '{text[:40]}...' is too long", "Split it into several.")
    refuse_garbled_numbers(text)
    if re.search(r"/\s*[0-9.]+\s*\*\s*10\s*\^", text):
        raise InputError(f"in '{text}', the power of ten could be above the line or below it", "Add brackets.")
    text = plain_signs(text)
    for pattern, plain in _PHRASES:
        text = re.sub(pattern, plain, text, flags=re.IGNORECASE)
    if topic.knows("e") is None:
        text = re.sub(r"\be\s*\^\s*\(", "exp(", text)
    pieces, at, depth = [], 0, 0
    while at < len(text):
        if number := _NUMBER.match(text, at):
            if "," in number["digits"] and depth:
                number = _NUMBER.match(text[: text.index(",", at)], at) or number
            digits, at = number["digits"], number.end()
            unit = "" if number["unit"] else _unit_at(text[at:], topic, units_first)
            at += len(unit)
            piece = (f"{read_digits(digits):.12g}" if "," in digits else digits) + number["rest"]
            split_number(piece.partition("[")[0])  # Refuses a number that is out of all range.
            pieces.append(f"{piece}[{parse_unit(unit.strip()).text}]" if unit else piece)
            pieces.append("*" if re.match(r"\s*(?:[^\W\d]|\()", text[at:]) else "")
        elif words := _WORDS.match(text, at):
            piece, length, topic = _name_at(words[0], text[words.end() :], topic)
            pieces.append(piece)
            at += length
        else:
            depth += {"(": 1, ")": -1}.get(text[at], 0)
            pieces.append(text[at] + "*" * (text[at] == ")" and bool(_PLAIN_PRODUCT.match(text, at + 1))))
            at += 1
    return InSymbols(" ".join("".join(pieces).split()).replace("* ", "*"), topic)


def _unit_at(rest: str, topic: Topic, units_first: bool) -> str:
    """The unit that follows a number. Only a single word, or a word after the first, can be a symbol instead."""
    end = 0
    while (part := _UNIT_PART.match(rest, end)) and (end or part[0][0] not in "-/.*"):
        word = part["word"]
        is_name = topic.knows(word) is not None
        if not is_unit_word(word) or (is_name and not units_first):
            break
        end = part.end()
    return rest[:end]


def _name_at(run: str, after: str, topic: Topic) -> tuple[str, int, Topic]:
    """The longest name that a run of words starts with, as a symbol, and how much of the run it takes."""
    words = list(re.finditer(NAME, run))
    is_call = after.lstrip().startswith("(")
    for last in reversed(words[:8]):
        written, is_whole = run[: last.end()], last is words[-1]
        item = None if written in PI_NAMES else topic.recognises(written)
        times = "*" * (not is_whole or is_call)
        if is_whole and is_call and len(words) == 1 and (item is None or written in ("min", "max")):
            return written, len(written), topic
        if written in PI_NAMES:
            return f"pi{times}", len(written), topic
        if isinstance(item, Quantity):
            return item.symbol + times, len(written), with_implicit(topic, [item])
        if item:
            raise InputError(f"{item.name} is an option, not a number", "Name a quantity.")
    if is_unit_word(run, surely=True):
        raise InputError(f"the unit {run} does not follow a number", f"Write it after its number, as in 2 {run}.")
    raise InputError(f"{topic.name} has nothing named '{run}'", topic.names_near(run))
