"""The value of a formula tree."""

import math
import operator
from collections.abc import Callable, Mapping
from functools import lru_cache
from typing import TypeAlias

from solver.maths.tree import (
    INVERSE_TRIGONOMETRIC,
    ROOTS,
    TRIGONOMETRIC,
    Comparison,
    Neg,
    Node,
    Num,
    Op,
    Sym,
    signed_terms,
)
from solver.maths.units import parse_unit

Values: TypeAlias = Mapping[str, float]

_AS_IN_MATH = (*TRIGONOMETRIC, *INVERSE_TRIGONOMETRIC, *ROOTS, "sinh", "cosh", "tanh", "exp", "log10")
FUNCTIONS: dict[str, Callable[..., float]] = {
    **{name: getattr(math, name) for name in _AS_IN_MATH},
    "ln": math.log,
    "abs": abs,
    "min": min,
    "max": max,
    "radians": math.radians,
    "degrees": math.degrees,
    # The nudge keeps 3.0000000000000004 from rounding up to 4.
    "floor": lambda value: float(math.floor(value + 1e-9)),
    "ceil": lambda value: float(math.ceil(value - 1e-9)),
}


class NoValueError(ArithmeticError):
    """A formula has no value for these inputs. The message completes 'the formula ...'."""


def _add(left: float, right: float) -> float:
    total = left + right
    # What is left when equal terms cancel is floating-point noise, and must not be divided by.
    return 0.0 if abs(total) < 1e-14 * abs(left) else total


_OPERATORS: dict[str, Callable[[float, float], float]] = {
    "+": _add,
    "-": lambda left, right: _add(left, -right),
    "*": operator.mul,
    "/": operator.truediv,
    "^": math.pow,
}


@lru_cache(maxsize=8192)
def _compiled(node: Node) -> Callable[[Values], float]:
    if isinstance(node, Num):
        constant = node.value * parse_unit(node.unit).scale
        return lambda values: constant
    if isinstance(node, Sym):
        return operator.itemgetter(node.name)
    if isinstance(node, Neg):
        operand = _compiled(node.operand)
        return lambda values: -operand(values)
    if isinstance(node, Op):
        return _operation(node)
    if node.function not in FUNCTIONS:
        raise NoValueError(f"uses {node.function}, which only a derivation may")
    function, arguments = FUNCTIONS[node.function], [_compiled(argument) for argument in node.arguments]
    if len(arguments) == 1:
        (only,) = arguments
        return lambda values: function(only(values))
    return lambda values: function(*[argument(values) for argument in arguments])


def _operation(node: Op) -> Callable[[Values], float]:
    """A constant operand is held in place, and products and quotients are written out, to save calls."""
    apply, left, right = _OPERATORS[node.op], _compiled(node.left), _compiled(node.right)
    if isinstance(node.right, Num):
        last = right({})
        return lambda values: apply(left(values), last)
    if isinstance(node.left, Num):
        first = left({})
        return (lambda values: first * right(values)) if node.op == "*" else lambda values: apply(first, right(values))
    if node.op == "*":
        return lambda values: left(values) * right(values)
    if node.op == "/":
        return lambda values: left(values) / right(values)
    return lambda values: apply(left(values), right(values))


def evaluate(node: Node, values: Values) -> float:
    """The value of a formula. Numbers written with a unit count in SI."""
    return _value(_compiled(node), values)


def or_nan(node: Node) -> Callable[[Values], float]:
    """The formula as a function, which gives NaN where it has no value."""
    formula = _compiled(node)

    def value(values: Values) -> float:
        try:
            result = formula(values)
        except (ArithmeticError, ValueError):
            return math.nan
        return result if abs(result) < 1e100 else math.nan

    return value


def _value(formula: Callable[[Values], float], values: Values) -> float:
    try:
        result = formula(values)
    except ZeroDivisionError:
        raise NoValueError("divides by zero") from None
    except ValueError:
        raise NoValueError("takes a root, power, logarithm or inverse sine that has no real value") from None
    except OverflowError:
        result = math.inf
    if not math.isfinite(result):
        raise NoValueError("gives a number too large to hold")
    return result + 0.0


def imbalance(equation: Comparison, values: Values) -> float:
    """Left side less right side, as a share of the largest term."""
    terms = [sign * _value(term, values) for sign, term in _terms(equation)]
    return math.fsum(terms) / (max(map(abs, terms)) or 1.0)


@lru_cache(maxsize=4096)
def _terms(equation: Comparison) -> list[tuple[int, Callable[[Values], float]]]:
    return [(sign, _compiled(term)) for sign, term in signed_terms(equation.left) + signed_terms(equation.right, -1)]


def compare(op: str, left: float, right: float, tolerance: float = 1e-9) -> bool:
    if math.isclose(left, right, rel_tol=tolerance):
        return "=" in op
    return ("<" if left < right else ">") in op


def holds(comparison: Comparison, values: Values) -> bool:
    return compare(comparison.op, evaluate(comparison.left, values), evaluate(comparison.right, values))
