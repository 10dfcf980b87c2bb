"""Units: reading them as papers print them, and converting between them.

A revolution counts as 1, so `pi*d*n` at 60 rpm is `pi*d` a second. Only a conversion between revolutions and an
angle brings in 2 pi.
"""

from __future__ import annotations

import math
import re
from functools import cache, lru_cache
from typing import Any, NamedTuple, TypeAlias

from solver.errors import InputError, listed
from solver.maths.numbers import format_number, plain_signs, split_number, superscript
from solver.maths.unit_table import (
    AMBIGUOUS,
    ATOMS,
    BASE_UNITS,
    CELSIUS_AT_ZERO,
    COUNTED_THINGS,
    MILLI_OR_MEGA,
    MULTIPLIERS,
    RUN_TOGETHER,
    SAYBOLT_SECONDS,
    US_UNITS,
    WITH_POINTS,
)

Dimension: TypeAlias = tuple[float, ...]
_Factors: TypeAlias = list[tuple[str, float]]

MAX_UNIT_POWER = 10
DIMENSIONLESS: Dimension = (0, 0, 0, 0)
_TEMPERATURE: Dimension = (0, 0, 0, 1)
_SPELLINGS = {spelling: name for name, atom in ATOMS.items() for spelling in (name, *atom.spellings.split())}
_ANY_CASE = {spelling.lower(): name for spelling, name in _SPELLINGS.items() if name not in MILLI_OR_MEGA}
_RUN_TOGETHER = {joined.lower(): apart for joined, apart in RUN_TOGETHER.items()}
_DOTTED = re.compile(rf"\b(?:{'|'.join(map('[.] ?'.join, WITH_POINTS))})\b[.]?", re.IGNORECASE)
_PHRASES = [
    (re.compile(pattern, re.IGNORECASE), plain)
    for pattern, plain in (
        (r"•", "*"),
        (r"^r/(?=min|s)", "rev/"),
        (r"^of a (?=turn|rev)", ""),
        (r"\b(kilo|mega|centi|milli|horse)[- ]", r"\1"),
        (r"\bin\.(?=\^?[2-4])", "in"),
        (r"^''$", "in"),
        (r"\bmillions? (?:of )?(?:revolutions|revs?)\b", "Mrev"),
        (r"(?:°|\bdeg(?:rees?|\.)?)\s*([CFK])(?:elsius|entigrade|ahrenheit|elvin)?\b", r" deg\1"),
        (r"\bper cent\b", "%"),
        (r"\bper\b", "/"),
        (r"\bkg\s*/\s*ms\b", "kg/m s"),
        (r"\*?√(\w+)", r" \1^0.5"),
        (r"\bsq(?:uare)?\b\.?\s*([a-z]+)", r"\1^2"),
        (r"\bcu(?:bic)?\b\.?\s*([a-z]+)", r"\1^3"),
        (r"\b(kg|lb)[- .]f\b", r"\1f"),
        (r"\b(?-i:m)pa(?=[-*. ]+s)", "mPa"),
        (r"\*\*", "^"),
        (r"\^\s*(?:[({]1/2[)}]|1/2|½)", "^0.5"),
        (r"\^\s*(?:[({]3/2[)}]|3/2)", "^1.5"),
        (r"\^\s*[({]\s*(-?[0-9.]+)\s*[)}]", r"^\1"),
        (r"\.$", ""),
    )
]
_MULTIPLIER = re.compile(rf"(?!millions? (?:of )?rev)({'|'.join(MULTIPLIERS)})s?\b\s*", re.IGNORECASE)
_MINUTES_OF_ARC = re.compile(r"""°\s*([0-5]?[0-9](?:\.[0-9]+)?)'(?:\s*([0-5]?[0-9])(?:"|''))?""")
_AND_INCHES = re.compile(r"""(?:'|ft\.?|feet|foot)[- ]*([0-9]{1,2}(?:\.[0-9]+)?)\s*(?:"|''|in\.?|inch|inches)""")
_TOKEN = re.compile(
    r"\s*(?:(?P<word>(?:[^\W\d]|[°%\"])+|\))(?:\s*\^\s*(?P<power>-?[0-9]{1,2}(?:\.[0-9]+)?)|(?P<digit>-?[1-6])(?![0-9]))?"
    r"|(?P<sign>[-.*/(]|^1(?=\s*/))|(?P<stray>\S))"
)


class Unit(NamedTuple):
    text: str
    """As Pint reads it."""
    printed: str
    scale: float
    """Its size in SI."""
    dimension: Dimension
    """Powers of length, mass, time and temperature."""
    angles: float
    turns: float

    @property
    def is_temperature(self) -> bool:
        """Whether it measures a level on a thermometer, as against a difference."""
        return self.text in ("degC", "degF")

    @property
    def is_us(self) -> bool:
        return not US_UNITS.isdisjoint(re.findall("[A-Za-z]+", self.text))


class Amount(NamedTuple):
    """A value as somebody wrote it."""

    value: float
    unit: Unit
    written: str


@lru_cache(maxsize=2048)
def parse_unit(text: str) -> Unit:
    """A unit from any usual spelling: N-m, MN/m², r.p.m., J/kg K."""
    if len(text) > 60:
        raise InputError(f"'{text[:30]}...' is too long for a unit", "Write a number and its unit, such as 500 N.")
    plain = _plainly_spelt(text)
    if plain.rstrip().endswith(("/", "*")):
        raise InputError(f"the unit '{text}' ends too soon", "Write it like N/mm^2 or N*m.")
    factors = _factors(list(_TOKEN.finditer(plain.strip()))[::-1], text)
    if len(factors) > 1 or (factors and factors[0][1] != 1):
        differences = {"degC": "K", "degF": "delta_degF"}
        factors = [(differences.get(name, name), power) for name, power in factors]
    scale, powers = _in_base_units(factors)
    if not 1e-60 < scale < 1e60:
        raise InputError(f"the unit '{text}' is out of all proportion", "Check its powers.")
    dimension, (angles, turns) = powers[:4], powers[4:]
    if angles and dimension == _TEMPERATURE:
        raise InputError(f"'{text}' reads as an angle times a temperature", "Write °C, °F or K.")
    return Unit(_spell(factors, False), _spell(factors, True), scale, dimension, angles, turns)


def _plainly_spelt(text: str) -> str:
    plain = _DOTTED.sub(lambda dotted: re.sub("[. ]", "", dotted[0]), plain_signs(text).strip())
    for pattern, replacement in _PHRASES:
        plain = pattern.sub(replacement, plain)
    return plain


def _factors(tokens: list[re.Match[str]], text: str, bracketed: bool = False) -> _Factors:
    """Papers mean J/(kg K) by J/kg K, so only an explicit * ends a denominator."""
    factors: _Factors = []
    side = 1
    while tokens:
        token = tokens.pop()
        power = float(token["power"] or token["digit"] or 1)
        if token["stray"] or (token["word"] == ")" and not bracketed):
            raise InputError(f"cannot read the unit '{text}'", "Write it like N/mm^2 or N*m.")
        if token["word"] == ")":
            return [(name, own * power) for name, own in factors]
        if token["sign"] == "(":
            factors += [(name, own * side) for name, own in _factors(tokens, text, bracketed=True)]
        elif token["sign"]:
            side = -1 if token["sign"] == "/" else 1 if token["sign"] == "*" and "*" in text else side
        elif named := _named(token["word"]):
            *first, (last, own) = named
            factors += [(name, each * side) for name, each in (*first, (last, own * power))]
    return factors


def _named(word: str) -> _Factors:
    if word in _SPELLINGS:
        return [(_SPELLINGS[word], 1)]
    if apart := _RUN_TOGETHER.get(word.lower()):
        return _factors(list(_TOKEN.finditer(apart))[::-1], apart)
    if word.lower() in COUNTED_THINGS:
        return []
    return [(_ANY_CASE.get(word.lower(), word), 1)]


def is_unit_word(word: str, surely: bool = False) -> bool:
    """Whether the table knows it. A single letter is as likely to be a symbol, so is not `surely` a unit."""
    if len(word) < 2:
        return word == "N" if surely else word in _SPELLINGS or word == "w"
    lower = word.lower()
    return lower in _ANY_CASE or lower in COUNTED_THINGS or lower in _RUN_TOGETHER


def _in_base_units(factors: _Factors) -> tuple[float, Dimension]:
    scale, powers = 1.0, [0.0] * len(BASE_UNITS)
    for name, power in factors:
        size, own = _atom(name)
        scale *= size**power if abs(power) < MAX_UNIT_POWER else math.inf
        powers = [total + each * power for total, each in zip(powers, own, strict=True)]
    return scale, tuple(powers)


@cache
def _atom(name: str) -> tuple[float, Dimension]:
    if name in BASE_UNITS:
        return 1.0, tuple(float(name == base) for base in BASE_UNITS)
    if name not in ATOMS:
        return _ask_pint(name)
    parts = parse_unit(ATOMS[name].made_of)
    return ATOMS[name].size * parts.scale, (*parts.dimension, parts.angles, parts.turns)


@cache
def _registry() -> Any:
    import pint

    return pint.UnitRegistry()


def _ask_pint(name: str) -> tuple[float, Dimension]:
    if instead := AMBIGUOUS.get(name.lower().removesuffix("s")):
        raise InputError(f"the size of '{name}' differs from country to country", instead)
    from difflib import get_close_matches

    near = get_close_matches(name, _SPELLINGS, n=2, cutoff=0.7)
    fix = f"Did you mean {listed(near, 'or')}?" if near else "Write only a unit, such as mm, N, MPa, kW, rpm or 1/min."
    try:
        base = _registry().Quantity(1.0, _registry().get_name(name)).to_base_units()
    except (AttributeError, TypeError, ValueError):
        raise InputError(f"unknown unit '{name}'", fix) from None
    powers = dict(base.unit_items())
    own = tuple(float(powers.pop(key, 0)) for key in ("meter", "kilogram", "second", "kelvin", "radian", "turn"))
    if powers or own == (*_TEMPERATURE, 0, 0):
        raise InputError(f"'{name}' is not a unit that Stepmark works in", fix)
    return float(base.magnitude), own


def _spell(factors: _Factors, printed: bool) -> str:
    def power_of(name: str, power: float) -> str:
        name = ATOMS[name].printed if printed and name in ATOMS else name
        if power == 1:
            return name
        if printed and power == 0.5:
            return f"√{name}"
        return name + (superscript(f"{power:g}") if printed and power % 1 == 0 else f"^{power:g}")

    times = "·" if printed else "*"
    above = times.join(power_of(name, power) for name, power in factors if power > 0)
    below = [power_of(name, -power) for name, power in factors if power < 0]
    if not below:
        return above
    return f"{above or '1'}/{below[0] if len(below) == 1 else f'({times.join(below)})'}"


def convertible(source: Unit, target: Unit) -> bool:
    same_rotation = source.angles + source.turns == target.angles + target.turns
    return source.dimension == target.dimension and (same_rotation or source.dimension != DIMENSIONLESS)


def convert(value: float, source: Unit, target: Unit) -> float:
    """A value in another unit. A target in °C or °F takes a temperature; one in K takes a difference."""
    if source == target:
        return value
    if target.is_temperature:
        celsius = value * source.scale + CELSIUS_AT_ZERO.get(source.text, 0.0)
        return (celsius - CELSIUS_AT_ZERO[target.text]) / target.scale
    turns_to_angles = source.turns - target.turns
    full_turns = math.tau**turns_to_angles if turns_to_angles == target.angles - source.angles else 1.0
    return float(value * source.scale / target.scale * full_turns)


@lru_cache(maxsize=2048)
def read_amount(text: str, wanted: Unit | None = None) -> Amount:
    """A number and its unit. Where a force is wanted, lb is the pound-force, and so is the kg of kg/cm² a force."""
    value, digits, rest = split_number(text)
    if times := _MULTIPLIER.match(rest):
        value, digits, rest = value * MULTIPLIERS[times[1].lower()], f"{digits} {times[1]}", rest[times.end() :]
    elif arc := _MINUTES_OF_ARC.fullmatch(rest):
        value += math.copysign(float(arc[1]) / 60 + float(arc[2] or 0) / 3600, value)
        return Amount(value, parse_unit("deg"), f"{digits}°{arc[1]}′" + (f"{arc[2]}″" if arc[2] else ""))
    elif inches := _AND_INCHES.fullmatch(rest):
        return Amount(
            value + math.copysign(float(inches[1]) / 12, value), parse_unit("ft"), f"{digits} ft {inches[1]} in"
        )
    unit = parse_unit(rest)
    if wanted is not None and not convertible(unit, wanted):
        weight = parse_unit(re.sub(r"\b(lb\b|kg(?=[*/]))", r"\1f", unit.text))
        unit = weight if convertible(weight, wanted) else unit
    keeps_its_word = rest and (not unit.text or rest.upper() in SAYBOLT_SECONDS)
    return Amount(value, unit, f"{digits} {rest}" if keeps_its_word else with_unit(digits, unit))


@lru_cache(maxsize=1024)
def is_plain_amount(text: str) -> bool:
    """Whether it is one number, with no unit or one from the table, and so is no formula."""
    try:
        rest = split_number(text)[2]
        words = re.findall(r"[^\W\d]+", _plainly_spelt(_MULTIPLIER.sub("", rest)))
        return not rest.startswith("*") and all(map(is_unit_word, words)) and read_amount(text) is not None
    except InputError:
        return False


def with_unit(digits: str, unit: Unit) -> str:
    return f"{digits}{unit.printed}" if unit.text in ("", "deg") else f"{digits} {unit.printed}"


def format_amount(value: float, unit: Unit) -> str:
    return with_unit(format_number(value), unit)
