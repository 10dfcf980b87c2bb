"""Checks on an equation that an author wrote, and the unit of its result."""

import re
from collections.abc import Mapping

from solver.bank.fields import Field, placed
from solver.engine import Quantity
from solver.errors import InputError
from solver.maths.dimensions import (
    check_dimensions,
    describe,
    describe_unit,
    dimension_of,
    temperature_level,
    usual_unit,
)
from solver.maths.notations import TEXT
from solver.maths.parser import parse
from solver.maths.printing import is_in_degrees
from solver.maths.substitution import working
from solver.maths.tree import (
    CALCULUS,
    INVERSE_TRIGONOMETRIC,
    PI,
    Call,
    Comparison,
    Node,
    Num,
    Op,
    Sym,
    children,
    symbols_in,
    walk,
)
from solver.maths.units import DIMENSIONLESS, Unit, convert, convertible, parse_unit

_CONSTANT = re.compile(r"((?:(?<![^(,])-)?[0-9.]+(?:[eE][+-]?[0-9]+)?)(?:\[([^\]]*)\]|°)")
"""A number with a unit, and with its own minus sign where that is no subtraction."""
_TOO_MANY_RADIANS = 7
"""More than a full turn: a bare number this large beside an angle was meant in degrees."""


def result_unit(name: str, stated: Field, equation: Comparison, units: Mapping[str, Unit]) -> Unit:
    """The unit that the author states, if it fits, or else the usual one."""
    if equation.left != Sym(name) or name in symbols_in(equation.right):
        unit = parse_unit(stated.word())
        check_dimensions(equation, {**units, name: unit})
        return unit
    found, level = dimension_of(equation.right, units), temperature_level(equation.right, units)
    if not stated.value:
        angle = found == DIMENSIONLESS and is_in_degrees(working(equation.right, units, parse_unit("rad")))
        unit = parse_unit("degC" if level else "deg") if level or angle else usual_unit(found)
    else:
        with placed(stated):
            unit = parse_unit(stated.word())
    if unit.is_temperature and not level:
        unit = parse_unit("K" if unit.text == "degC" else "delta_degF")
    if unit.dimension != found:
        cause = f"{TEXT.formula(equation.right)} is {describe(found)}, but {unit.text} is {describe_unit(unit)}"
        instead = f"use a unit such as {usual}" if (usual := usual_unit(found).text) else "leave the unit out"
        raise InputError(cause, f"Check the formula and the givens' units, or {instead}.")
    if unit.text == "degF":
        raise InputError("a temperature is worked in °C", "Write unit: degC.")
    check_dimensions(equation, {**units, name: unit})
    return unit


def with_full_turns(equation: Comparison, units: Mapping[str, Unit]) -> Comparison:
    """`n = omega/i`, asked in rpm from rad/s, is a conversion, and needs the 2 pi that its author left out."""
    if not isinstance(equation.left, Sym) or PI in walk(equation.right):
        return equation
    result = units[equation.left.name]
    sources = [units[name] for name in symbols_in(equation.right) if units[name].turns or units[name].angles]
    kinds = {(unit.turns, unit.angles) for unit in sources if unit.dimension == result.dimension}
    if kinds != {(result.angles, result.turns)} or result.turns == result.angles:
        return equation
    return equation._replace(right=Op("/" if result.turns else "*", equation.right, parse("2*pi")))


def checked_text(subject: Quantity, text: str, units: Mapping[str, Unit]) -> str:
    """A formula for a quantity, with any conversion between turns and radians that its author left out."""
    wanted, units = subject.unit, {**units, subject.symbol: subject.unit}
    text = _CONSTANT.sub(lambda match: _counted_alike(match, wanted), text)
    right = parse(text)
    if subject.symbol in symbols_in(right):
        raise InputError(
            f"the formula for {subject.name} holds {subject.name} itself", "Put such an equation under relations:."
        )
    if (found := dimension_of(right, units)) != wanted.dimension:
        cause = f"{subject.name} must be {describe_unit(wanted)}, but {TEXT.formula(right)} is {describe(found)}"
        raise InputError(cause, "Check the formula, and give each constant its unit.")
    if wanted.text == "deg" and not symbols_in(right) and not _holds_an_angle(right, units):
        raise InputError(f"{subject.name} is an angle, but {text} has no unit", "Write the unit, as in 0.6*360°.")
    equation = Comparison("=", Sym(subject.symbol), right)
    turned = with_full_turns(equation, units).right
    return f"({text}){turned.op}(2*pi)" if turned != right and isinstance(turned, Op) else text


def _counted_alike(constant: re.Match[str], wanted: Unit) -> str:
    """A constant in rad/s must be in rpm to stand for a speed in rpm, and one in °F must be in °C."""
    unit = parse_unit("deg" if constant[2] is None else constant[2])
    differs = (unit.turns, unit.angles) != (wanted.turns, wanted.angles) and (unit.turns or unit.angles)
    if convertible(unit, wanted) and (differs or (unit.text == "degF" and wanted.is_temperature)):
        return f"{convert(float(constant[1]), unit, wanted):.7g}[{wanted.text}]"
    return constant[0]


def check_equation(equation: Comparison, units: Mapping[str, Unit]) -> None:
    check_dimensions(equation, units)
    parts = [part for side in children(equation) for part in walk(side)]
    for part in parts:
        if isinstance(part, Call) and part.function in CALCULUS:
            raise InputError(f"only a derivation may use {part.function}", "Write out its result.")
    for pair in (
        children(each) for each in (equation, *parts) if isinstance(each, Comparison | Op) and each.op in "=+-"
    ):
        for number, other in (pair, pair[::-1]):
            is_bare = isinstance(number, Num) and not number.unit and number.value >= _TOO_MANY_RADIANS
            if is_bare and PI not in walk(other) and _holds_an_angle(other, units):
                written = TEXT.formula(number)
                raise InputError(f"{written} stands beside an angle, but has no unit", f"Write {written}°.")


def _holds_an_angle(node: Node, units: Mapping[str, Unit]) -> bool:
    if isinstance(node, Call) and node.function not in ("min", "max", "abs"):
        return node.function in INVERSE_TRIGONOMETRIC
    if isinstance(node, Num | Sym):
        unit = units[node.name] if isinstance(node, Sym) else parse_unit(node.unit)
        return node == PI or (bool(unit.angles) and unit.dimension == DIMENSIONLESS)
    return any(_holds_an_angle(child, units) for child in children(node))
