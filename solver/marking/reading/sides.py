"""What stands between two equals signs: a result, a line of numbers, a formula, or a name."""

from __future__ import annotations

import re
from functools import lru_cache
from typing import NamedTuple

from solver.marking.reading.arithmetic import numbers_in
from solver.marking.reading.expressions import is_prose, read_expression
from solver.marking.reading.results import NUMBER, SYMBOL, Result, read_result
from solver.marking.reading.units import split_unit
from solver.maths.tree import Node, Sym, symbols_in

_NUMBERED_SYMBOL = re.compile(r"[A-Za-z]{1,2}[0-9]{2}")
"""As C10, which is no product."""
_IN_AN_UNKNOWN = re.compile(
    rf"(?P<number>{NUMBER.pattern}) ?(?P<sign>[*/]?) ?(?![eE][-+]?[0-9])"
    rf"(?P<symbol>{SYMBOL.pattern})(?![\w/])(?:\^(?P<power>[2-4]))?(?P<rest>.*)"
)
_BRACKETED = re.compile(rf"^\(([0-9.]+ ?/? ?{SYMBOL.pattern}(?:\^[2-4])?)\)(?= [A-Za-z]|$)")
"""As in (38.6/t) N."""
_OTHER_UNITS = ("Ω", "V", "A", "C")
"""No question is set in these, so the number is taken as it stands."""
ALWAYS_UNITS = ("N", "W", "J", "K", "V")


class Side(NamedTuple):
    text: str
    result: Result | None = None
    readings: tuple[Node, ...] = ()
    """The ways in which it can be read as a formula or as numbers, likeliest first."""
    power: float = 0
    """That of the unknown in which its result is left."""

    @property
    def symbols(self) -> tuple[str, ...]:
        return symbols_in(self.readings[0]) if self.readings else ()

    @property
    def may_be_in_metres(self) -> bool:
        return (
            self.symbols == ("m",)
            and self.power > 0
            and bool(self.result and self.result.unit)
            and self.text.count("m") == 1
        )

    @property
    def is_arithmetic(self) -> bool:
        return bool(self.readings) and not self.result and not self.symbols

    @property
    def is_name(self) -> bool:
        is_one_symbol = not self.readings or isinstance(self.readings[0], Sym) or _NUMBERED_SYMBOL.fullmatch(self.text)
        return not self.result and bool(is_one_symbol)


@lru_cache(maxsize=4096)
def read_side(text: str, symbols: frozenset[str] = frozenset()) -> Side:
    """`symbols` are those that the answer gives values to: with t among them, 2t is no weight."""
    text = _BRACKETED.sub(r"\1", text.strip().rstrip(".,"))
    result = read_result(text)
    if result and result.rest in _OTHER_UNITS and result.rest not in symbols and text.endswith(f" {result.rest}"):
        return Side(text, result)
    if in_an_unknown := _in_an_unknown(text, symbols, result):
        return in_an_unknown
    if result:
        words = result.rest.split()
        is_product = not result.unit and words and all(map(SYMBOL.fullmatch, words)) and not any(map(is_prose, words))
        is_unknown_unit = (
            len(words) == 1
            and len(words[0]) > 1
            and words[0].isalpha()
            and words[0].isascii()
            and words[0] not in symbols
            and text.endswith(f" {words[0]}")
        )
        is_of_symbols = re.fullmatch(r"[0-9.]+ ?[tlhgsd](?: [^\W\d]\w?)+|[0-9.]+d\b.*", text)
        if not (is_product or is_of_symbols) or is_unknown_unit:
            return Side(text, result)
    return Side(text, readings=_readings(text, symbols))


def _readings(text: str, symbols: frozenset[str]) -> tuple[Node, ...]:
    found = read_expression(text, symbols=symbols)
    if found is None or (found.rest and (isinstance(found.tree, Sym) or found.rest[0] in "+-*/^)=")):
        return ()
    if found.rest[:1].isalpha() and not text.endswith(f" {found.rest}"):
        return ()
    if symbols_in(found.tree) and found.rest[:1] not in "(,[_" and not numbers_in(found.tree):
        return ()
    loose = read_expression(text, loosely=True, symbols=symbols) if "/" in text or "log" in text else None
    return (found.tree, loose.tree) if loose and loose.tree != found.tree else (found.tree,)


def _in_an_unknown(text: str, symbols: frozenset[str], plain: Result | None) -> Side | None:
    """As 12323/m or 32.67d² N. In 10 m the letter may be either, so the unit is kept as well."""
    match = _IN_AN_UNKNOWN.fullmatch(text)
    if not match or not (coefficient := read_result(match["number"])):
        return None
    symbol, (unit, rest) = match["symbol"], split_unit(match["rest"])
    if symbol == "π" or (symbol in ("x", "X") and match["rest"]):
        return None
    is_a_unit = (
        plain
        and plain.unit
        and (
            symbol in ALWAYS_UNITS
            or (len(symbol) > 1 and symbol != "mn")
            or symbol not in symbols
            or (unit is None and rest)
        )
    )
    if is_a_unit or (symbol not in symbols and len(symbol.partition("_")[0].rstrip("0123456789")) > 1):
        return None
    if re.match(r"[-+*/^(0-9]|\S{1,2}(?:$|[\s*/^+-])", rest):
        return None
    power = int(match["power"] or 1) * (-1 if match["sign"] == "/" else 1)
    may_be_a_unit = plain.unit if plain and symbol == "m" and plain.rest == rest and not unit else None
    if may_be_a_unit and abs(coefficient.value) < 1:
        return None
    readings = _readings(text.removesuffix(match["rest"]), symbols | {symbol})
    return Side(text, coefficient._replace(unit=unit or may_be_a_unit, rest=rest), readings, power)
