"""Rearranging an equation for one unknown, on the tree, so that the result still reads like the formula."""

import math
from collections.abc import Container, Mapping, Sequence
from fractions import Fraction
from functools import lru_cache, reduce
from typing import TypeAlias

from solver.maths.dimensions import constant_value
from solver.maths.tree import (
    ONE,
    ROOTS,
    ZERO,
    Call,
    Comparison,
    Neg,
    Node,
    Num,
    Op,
    Sym,
    children,
    is_bare_unit,
    number,
    replace,
    signed_terms,
    symbols_in,
    walk,
    with_children,
)

Polynomial: TypeAlias = dict[Fraction, Node]
"""Coefficients by power of the unknown. Powers may be negative or fractional."""

_MAX_TERMS = 8
_INVERSES = {"sin": "asin", "cos": "acos", "tan": "atan", "asin": "sin", "acos": "cos", "atan": "tan"}
_INVERSES |= {"exp": "ln", "ln": "exp"}
_CONSTANT: Polynomial = {Fraction(0): ONE}


@lru_cache(maxsize=8192)
def solve_for(equation: Comparison, unknown: str) -> Node | None:
    """A formula for the unknown, by the principal root where there are several; None if it needs numerical roots."""
    left, right = equation.left, equation.right
    if unknown not in symbols_in(left):
        left, right = right, left
    if unknown in symbols_in(right):
        return _from_two_powers(Comparison("=", left, right), unknown)
    if left == Sym(unknown):
        return right
    while left != Sym(unknown):
        undone = _undo(left, right, unknown)
        if undone is None:
            return _from_two_powers(Comparison("=", left, right), unknown)
        left, right = undone
    return tidy(right)


def eliminated(equation: Comparison, formulas: Sequence[tuple[str, Node]]) -> Comparison:
    """The equation without the symbols that the formulas give. A formula may use those before it."""
    for symbol, formula in reversed(formulas):
        equation = Comparison("=", *(replace(side, {symbol: formula}) for side in (equation.left, equation.right)))
    return equation


def growth(node: Node, degrees: Mapping[str, float]) -> float:
    """The power of k by which a formula grows when each named symbol grows by k to its degree; NaN if there is none."""
    if degrees.keys().isdisjoint(symbols_in(node)):
        return 0.0
    if isinstance(node, Sym):
        return degrees[node.name]
    first, *rest = (growth(child, degrees) for child in children(node))
    kind = node.op if isinstance(node, Op) else node.function if isinstance(node, Call) else "-"
    if kind in ("*", "/"):
        return first + rest[0] if kind == "*" else first - rest[0]
    if kind in ("+", "-", "abs", "min", "max"):
        return first if all(math.isclose(first, other, abs_tol=1e-9) for other in rest) else math.nan
    if kind in ROOTS:
        return first / ROOTS[kind]
    if kind == "^" and (power := constant_value(children(node)[1])) is not None:
        return first * power
    return math.nan if any((first, *rest)) else 0.0


def vanishes(node: Node, zeros: Container[str]) -> bool:
    """Whether a formula is plainly zero when these symbols are, whatever the others come to."""
    if isinstance(node, Sym):
        return node.name in zeros
    if not isinstance(node, Op) or node.op == "^":
        return False
    if node.op == "*":
        return vanishes(node.left, zeros) or vanishes(node.right, zeros)
    return vanishes(node.left, zeros) and (node.op == "/" or vanishes(node.right, zeros))


def has_zero_divisor(node: Node, zeros: Container[str]) -> bool:
    return any(isinstance(part, Op) and part.op == "/" and vanishes(part.right, zeros) for part in walk(node))


def _undo(side: Node, other: Node, unknown: str) -> tuple[Node, Node] | None:
    """Move the outermost operation of `side` across the equals sign."""
    if isinstance(side, Neg):
        return side.operand, Neg(other)
    if isinstance(side, Call):
        inside = side.arguments[0]
        if side.function in ROOTS:
            return inside, Op("^", other, number(ROOTS[side.function]))
        if side.function == "log10":
            return inside, Op("^", number(10), other)
        return (inside, Call(_INVERSES[side.function], (other,))) if side.function in _INVERSES else None
    assert isinstance(side, Op)
    on_left, on_right = unknown in symbols_in(side.left), unknown in symbols_in(side.right)
    if on_left and on_right:
        return None
    inside, rest = (side.left, side.right) if on_left else (side.right, side.left)
    if side.op in "+*":
        return inside, Op("-" if side.op == "+" else "/", other, rest)
    if side.op in "-/":
        return inside, Op("+" if side.op == "-" else "*", other, rest) if on_left else Op(side.op, rest, other)
    if on_right:
        logarithm = Call("log10", (other,))
        return inside, logarithm if rest == number(10) else Op("/", Call("ln", (other,)), Call("ln", (rest,)))
    power = _rational(rest)
    return inside, _root(other, power) if power else Op("^", other, Op("/", ONE, rest))


def _rational(node: Node) -> Fraction | None:
    value = constant_value(node)
    if value is None or abs(value) > 12:
        return None
    fraction = Fraction(value).limit_denominator(6)
    return fraction if abs(fraction - value) < 1e-12 else None


def _root(node: Node, degree: Fraction) -> Node:
    if degree < 0:
        return _root(Op("/", ONE, node), -degree)
    for function, own in ROOTS.items():
        if degree == own:
            return Call(function, (node,))
    return _raised(node, 1 / degree)


def _raised(node: Node, power: Fraction) -> Node:
    if power == 1:
        return node
    top = number(power.numerator)
    return Op("^", node, top if power.denominator == 1 else Op("/", top, number(power.denominator)))


def _from_two_powers(equation: Comparison, unknown: str) -> Node | None:
    """An unknown that stands several times can still be isolated if the equation is a x^p + b x^q = 0."""
    polynomial = as_polynomial(equation, unknown)
    if polynomial is None or len(polynomial) != 2:
        return None
    (low, lower), (high, higher) = sorted(polynomial.items())
    return tidy(_root(Op("/", Neg(lower), higher), high - low))


def as_polynomial(equation: Comparison, unknown: str) -> Polynomial | None:
    """The equation as a sum of powers of the unknown that equals zero, if it is one."""
    ratio = _ratio(Op("-", equation.left, equation.right), unknown)
    if ratio is None:
        return None
    terms = {power: tidy(coefficient) for power, coefficient in ratio[0].items()}
    return {power: coefficient for power, coefficient in terms.items() if coefficient != ZERO}


def _ratio(node: Node, unknown: str) -> tuple[Polynomial, Polynomial] | None:
    """The formula as one polynomial over another, if it is so and they are short."""
    if unknown not in symbols_in(node):
        return {Fraction(0): node}, _CONSTANT
    if isinstance(node, Sym):
        return {Fraction(1): ONE}, _CONSTANT
    if isinstance(node, Neg):
        return _ratio(Op("*", Neg(ONE), node.operand), unknown)
    if isinstance(node, Call):
        degree = ROOTS.get(node.function)
        return _ratio_power(node.arguments[0], Fraction(1, degree), unknown) if degree else None
    assert isinstance(node, Op)
    if node.op == "^":
        power = _rational(node.right)
        return _ratio_power(node.left, power, unknown) if power else None
    left, right = _ratio(node.left, unknown), _ratio(node.right, unknown)
    if left is None or right is None:
        return None
    (a, b), (c, d) = left, right
    if node.op in "*/":
        top, bottom = (_product(a, c), _product(b, d)) if node.op == "*" else (_product(a, d), _product(b, c))
    elif b == d:
        top, bottom = _sum(a, c, node.op), b
    else:
        top, bottom = _sum(_product(a, d), _product(c, b), node.op), _product(b, d)
    if len(bottom) == 1 and bottom != _CONSTANT:
        ((power, coefficient),) = bottom.items()
        top, bottom = _product(top, {-power: Op("/", ONE, coefficient)}), _CONSTANT
    return (top, bottom) if len(top) + len(bottom) <= _MAX_TERMS else None


def _ratio_power(base: Node, power: Fraction, unknown: str) -> tuple[Polynomial, Polynomial] | None:
    ratio = _ratio(base, unknown)
    if ratio is not None and len(ratio[0]) == 1 and ratio[1] == _CONSTANT:
        ((own, coefficient),) = ratio[0].items()
        return {own * power: ONE if coefficient == ONE else _root(coefficient, 1 / power)}, _CONSTANT
    if ratio is None or power not in (2, 3, 4):
        return None
    return reduce(_product, [ratio[0]] * int(power)), reduce(_product, [ratio[1]] * int(power))


def _sum(first: Polynomial, second: Polynomial, op: str = "+") -> Polynomial:
    total = dict(first)
    for power, term in second.items():
        total[power] = Op(op, total[power], term) if power in total else term if op == "+" else Neg(term)
    return total


def _product(first: Polynomial, second: Polynomial) -> Polynomial:
    total: Polynomial = {}
    for power, left in first.items():
        row = {
            power + other: right if left == ONE else left if right == ONE else Op("*", left, right)
            for other, right in second.items()
        }
        total = _sum(total, row)
    return total


@lru_cache(maxsize=8192)
def tidy(node: Node) -> Node:
    """The same value with one fraction bar a product, like terms gathered and needless signs gone."""
    if isinstance(node, Op) and node.op in "+-":
        return _tidy_sum(node)
    if isinstance(node, Neg | Op):
        return _Product(node).tree()
    return with_children(node, tidy)


def _tidy_sum(node: Node) -> Node:
    gathered: dict[Node, Fraction] = {}
    for outer, whole in signed_terms(node):
        for sign, term in signed_terms(tidy(whole), outer):
            product = _Product(term)
            count, product.count = product.count * sign, Fraction(1)
            gathered[product.tree()] = gathered.get(product.tree(), Fraction(0)) + count
    terms = [(count > 0, _Product(term, abs(count)).tree()) for term, count in gathered.items() if count]
    if not terms:
        return ZERO
    (leading, total), *rest = sorted(terms, key=lambda term: not term[0])
    for positive, term in rest:
        total = Op("+" if positive == leading else "-", total, term)
    return total if leading else Neg(total)


class _Product:
    """A product as a rational count and whole powers of its factors, in their order."""

    def __init__(self, node: Node, count: Fraction = Fraction(1)) -> None:
        self.count = count
        self.powers: dict[Node, int] = {}
        self.gather(node, 1)

    def gather(self, node: Node, power: int) -> None:
        exponent = _rational(node.right) if isinstance(node, Op) and node.op == "^" else None
        if isinstance(node, Neg):
            self.count *= (-1) ** abs(power)
            self.gather(node.operand, power)
        elif isinstance(node, Op) and node.op in "*/":
            self.gather(node.left, power)
            self.gather(node.right, power if node.op == "*" else -power)
        elif isinstance(node, Op) and exponent and exponent.denominator == 1 and abs(power * exponent) <= 24:
            self.gather(node.left, power * int(exponent))
        elif isinstance(node, Num) and not node.unit and node.value % 1 == 0 and (node.value or power > 0):
            self.count *= Fraction(int(node.value)) ** power
        else:
            factor = with_children(node, tidy) if isinstance(node, Op) and node.op == "^" else tidy(node)
            if factor != node and (isinstance(factor, Neg | Num) or (isinstance(factor, Op) and factor.op in "*/")):
                self.gather(factor, power)
            else:
                self.powers[factor] = self.powers.get(factor, 0) + power

    def tree(self) -> Node:
        if not self.count:
            return ZERO
        negative, powers = self.count < 0, dict(self.powers)
        difference = next((f for f, p in powers.items() if isinstance(f, Op) and f.op == "-" and p % 2), None)
        if negative and difference is not None:
            turned = _tidy_sum(Op("-", ZERO, difference))
            powers[turned] = powers.get(turned, 0) + powers.pop(difference)
            negative = False
        top = _multiplied(abs(self.count.numerator), [(f, p) for f, p in powers.items() if p > 0])
        bottom = _multiplied(self.count.denominator, [(f, -p) for f, p in powers.items() if p < 0])
        whole = top if bottom == ONE else Op("/", top, bottom)
        return Neg(whole) if negative else whole


def _multiplied(count: int, powers: list[tuple[Node, int]]) -> Node:
    """Numbers first and functions last, as in 2 π d sin α."""

    def rank(factor: Node) -> int:
        return 3 if is_bare_unit(factor) else 0 if isinstance(factor, Num) else 2 if isinstance(factor, Call) else 1

    factors = [_raised(factor, Fraction(power)) for factor, power in sorted(powers, key=lambda each: rank(each[0]))]
    if count != 1 or not factors:
        factors.insert(0, number(count))
    return reduce(lambda left, right: Op("*", left, right), factors)
