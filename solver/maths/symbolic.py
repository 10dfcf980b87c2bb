"""SymPy's part: deciding whether an equation follows from others. Importing this module is slow, so do it late."""

import operator
import random
from collections.abc import Callable, Iterator
from contextlib import contextmanager
from functools import reduce
from typing import Any

import sympy

from solver.errors import InputError
from solver.maths.algebra import solve_for
from solver.maths.evaluation import FUNCTIONS
from solver.maths.tree import (
    PI,
    Call,
    Comparison,
    Neg,
    Node,
    Num,
    Op,
    Sym,
    number,
    on_both_sides,
    replace,
    symbols_in,
    walk,
)
from solver.maths.units import parse_unit

_MAX_NODES = 2000
MAX_EXPONENT = 50
_MAX_ARGUMENT = 1e6
_MAX_BITS = 100_000
_TAME = ("ln", "log10", "sqrt", "cbrt", "abs", "min", "max", "asin", "acos", "atan", "integral", "diff")
"""Functions that take no longer to work out for a huge argument."""
_OPERATORS: dict[str, Callable[[Any, Any], Any]] = {
    "+": operator.add,
    "-": operator.sub,
    "*": operator.mul,
    "/": operator.truediv,
    "^": operator.pow,
}
_FUNCTIONS: dict[str, Callable[..., Any]] = {
    "ln": sympy.log,
    "log10": lambda value: sympy.log(value, 10),
    "abs": sympy.Abs,
    "min": sympy.Min,
    "max": sympy.Max,
    "ceil": sympy.ceiling,
}


def to_sympy(node: Node) -> Any:
    """The SymPy form of a tree. Symbols stand for sizes, so they are positive."""
    if isinstance(node, Num):
        scale = sympy.pi / 180 if node.unit == "deg" else sympy.Rational(f"{parse_unit(node.unit).scale:.15g}")
        return sympy.pi if node == PI else sympy.Rational(f"{node.value:.15g}") * scale
    if isinstance(node, Sym):
        return sympy.Symbol(node.name, positive=True)
    if isinstance(node, Neg):
        return -to_sympy(node.operand)
    if isinstance(node, Op):
        left, right = to_sympy(node.left), to_sympy(node.right)
        if node.op == "^":
            _refuse_a_huge_power(left, right)
        return _OPERATORS[node.op](left, right)
    arguments = [to_sympy(argument) for argument in node.arguments]
    if node.function not in _TAME:
        _refuse_a_huge_argument(arguments[0])
    if node.function == "integral":
        return _definite_integral(*arguments)
    return (_FUNCTIONS.get(node.function) or getattr(sympy, node.function))(*arguments)


def _refuse_a_huge_power(base: Any, exponent: Any) -> None:
    """SymPy works powers out exactly, in single operations that no limit on time can interrupt."""
    if not exponent.is_Rational:
        return _refuse_a_huge_argument(exponent)
    inner = max((abs(power.exp) for power in base.atoms(sympy.Pow) if power.exp.is_Rational), default=1)
    bits = max((max(abs(each.p), each.q).bit_length() for each in base.atoms(sympy.Rational)), default=0)
    if abs(exponent) > MAX_EXPONENT or abs(exponent) * inner > MAX_EXPONENT**2 or abs(exponent) * bits > _MAX_BITS:
        raise InputError(f"an exponent is above {MAX_EXPONENT}, alone or with those inside it", "Check the formula.")
    return None


def _refuse_a_huge_argument(argument: Any) -> None:
    trial = _at_random(argument)
    if trial.is_number and trial.is_finite and abs(trial) > _MAX_ARGUMENT:
        raise InputError("an exponent, or the argument of a function, runs into millions", "Check the formula.")


def _at_random(expression: Any) -> Any:
    """Its value when each symbol has a value of its own near 1."""
    point = {each: sympy.Float(random.Random(each.name).uniform(0.5, 1.5), 30) for each in expression.free_symbols}
    return expression.xreplace(point).evalf(30)


@contextmanager
def _sympy_may_fail() -> Iterator[None]:
    try:
        yield
    except (InputError, MemoryError):
        raise
    except Exception as error:  # SymPy has no error of its own for a formula with no real value.
        fix = "Check that it has a real value for positive values of its symbols."
        raise InputError(f"SymPy cannot work with this line: {str(error)[:80].strip()}", fix) from None


def _from_sympy(expression: Any) -> Node:
    if expression == sympy.pi:
        return PI
    if expression.is_Symbol:
        return Sym(expression.name)
    if expression.is_Rational:
        top = number(abs(expression.p)) if expression >= 0 else Neg(number(abs(expression.p)))
        return top if expression.q == 1 else Op("/", top, number(expression.q))
    arguments = tuple(_from_sympy(argument) for argument in expression.args)
    if sign := {sympy.Add: "+", sympy.Mul: "*", sympy.Pow: "^"}.get(expression.func):
        return reduce(lambda left, right: Op(sign, left, right), arguments)
    name = "ln" if expression.func == sympy.log else expression.func.__name__.lower()
    if name not in FUNCTIONS:
        raise InputError(f"SymPy cannot work out {expression}", "Add a line that states its value as a premise.")
    return Call(name, arguments)


def _definite_integral(integrand: Any, variable: Any, lower: Any, upper: Any) -> Any:
    if integrand.is_polynomial(variable):
        antiderivative = sympy.Poly(integrand, variable).integrate().as_expr()
        return antiderivative.subs(variable, upper) - antiderivative.subs(variable, lower)
    return sympy.integrate(integrand, (variable, lower, upper), risch=False, meijerg=False, heurisch=False)


def _is_zero(expression: Any) -> bool:
    """Proof by SymPy. A trial with numbers comes first, as `simplify` is slow to give up on what is not zero."""
    if expression == 0:
        return True
    trial = _at_random(expression)
    if not trial.is_number or not trial.is_finite or abs(trial) > 1e-15:
        return False
    return bool(sympy.cancel(expression) == 0 or sympy.simplify(sympy.expand_log(expression, force=True)) == 0)


class Premises:
    """Equations taken as true. Each one eliminates a symbol, and what follows from them then reduces to 0 = 0."""

    def __init__(self) -> None:
        self._eliminated: dict[str, Node] = {}

    def reduced(self, equation: Comparison) -> Comparison:
        return on_both_sides(equation, self._reduce)

    def _reduce(self, node: Node) -> Node:
        for name, formula in self._eliminated.items():
            node = replace(node, {name: formula})
            if sum(1 for _ in walk(node)) > _MAX_NODES:
                raise InputError("the line grows too large to verify", "Split the derivation in two.")
        return node

    @_sympy_may_fail()
    def imply(self, equation: Comparison) -> bool:
        reduced = self.reduced(equation)
        return _is_zero(to_sympy(reduced.left) - to_sympy(reduced.right))

    @_sympy_may_fail()
    def add(self, equation: Comparison) -> None:
        reduced = self.reduced(equation)
        if not (isinstance(reduced.left, Sym) and reduced.left.name not in symbols_in(reduced.right)):
            if self.imply(equation):
                return
            reduced = on_both_sides(reduced, lambda side: _from_sympy(to_sympy(side)))
        for name in _elimination_order(equation, reduced):
            formula = solve_for(reduced, name)
            if formula is not None and to_sympy(formula).is_positive is not False:
                self._eliminated[name] = formula
                return
        cause = "this premise contradicts those before it, or cannot be solved for any of its symbols"
        raise InputError(cause, "Check it, and write it with one symbol alone on the left.")


def _elimination_order(written: Comparison, reduced: Comparison) -> list[str]:
    left = [name for name in symbols_in(written) if name in symbols_in(reduced)]
    return list(dict.fromkeys([*left, *symbols_in(reduced)]))
