"""A formula as it is worked on a calculator: each value in its own unit, and the unit factors written out."""

import math
from collections.abc import Mapping
from functools import lru_cache

from solver.maths.dimensions import constant_value, dimension_of
from solver.maths.numbers import rounded
from solver.maths.tree import (
    ONE,
    PI,
    ROOTS,
    Call,
    Comparison,
    Neg,
    Node,
    Num,
    Op,
    Sym,
    is_bare_unit,
    number,
    symbols_in,
)
from solver.maths.units import DIMENSIONLESS, Unit, parse_unit

_Scaled = tuple[Node, float]
"""A tree, and what its value must be multiplied by to be in SI."""


def working(formula: Node, units: Mapping[str, Unit], result: Unit) -> Node:
    """The tree that gives the result in its unit when each symbol takes its value in its own unit."""
    return _working(formula, tuple(map(units.__getitem__, symbols_in(formula))), result)


@lru_cache(maxsize=4096)
def _working(formula: Node, units: tuple[Unit, ...], result: Unit) -> Node:
    by_name = dict(zip(symbols_in(formula), units, strict=True))
    if result.text == "deg":
        angle = _Scaler(by_name).at(formula, 1.0)
        return _inside_radians(angle) or Call("degrees", (angle,))
    return _Scaler(by_name).at(formula, result.scale)


def working_equation(equation: Comparison, units: Mapping[str, Unit]) -> Comparison:
    """Both sides in the units of the left."""
    scaler = _Scaler(units)
    left, scale = scaler.scaled(equation.left)
    return Comparison(equation.op, left, scaler.at(equation.right, scale))


def _inside_radians(node: Node) -> Node | None:
    return node.arguments[0] if isinstance(node, Call) and node.function == "radians" else None


def _in_degrees(node: Node) -> Node | None:
    """The tree without its factor of π/180, if the whole of it has one. In a ratio of angles the two cancel."""
    if not isinstance(node, Op) or node.op == "^":
        return _inside_radians(node)
    left, right = _in_degrees(node.left), _in_degrees(node.right)
    if node.op in "+-":
        return Op(node.op, left, right) if left and right else None
    if left:
        return Op(node.op, left, node.right)
    return Op("*", node.left, right) if right and node.op == "*" else None


class _Scaler:
    def __init__(self, units: Mapping[str, Unit]) -> None:
        self.units = units

    def at(self, node: Node, scale: float) -> Node:
        tree, own = self.scaled(node, scale)
        return times(tree, own / scale)

    def scaled(self, node: Node, preferred: float | None = None) -> _Scaled:
        if isinstance(node, Num | Sym):
            unit = parse_unit(node.unit) if isinstance(node, Num) else self.units[node.name]
            leaf = node if isinstance(node, Sym) or node == PI else number(node.value)
            return (Call("radians", (leaf,)), 1.0) if unit.text == "deg" else (leaf, unit.scale)
        if isinstance(node, Neg):
            operand, scale = self.scaled(node.operand, preferred)
            return Neg(operand), scale
        if isinstance(node, Call):
            return self.call(node, preferred)
        if node.op in "+-":
            (left, right), scale = self.alike((node.left, node.right), preferred)
            return Op(node.op, left, right), scale
        return self.power(node) if node.op == "^" else self.product(node)

    def alike(self, nodes: tuple[Node, ...], preferred: float | None) -> tuple[list[Node], float]:
        """Terms brought to one unit: the preferred one if any of them is in it, or else the first term's."""
        parts = [self.scaled(node, preferred) for node in nodes]
        scales = [scale for _, scale in parts]
        common = next(
            (s for wanted in (preferred, 1.0) for s in scales if wanted and math.isclose(s, wanted)), scales[0]
        )
        return [times(tree, scale / common) for tree, scale in parts], common

    def product(self, node: Op) -> _Scaled:
        (left, left_scale), (right, right_scale) = self.scaled(node.left), self.scaled(node.right)
        scale = left_scale * right_scale if node.op == "*" else left_scale / right_scale
        if node.op == "/" and is_bare_unit(node.right):
            if (degrees := _inside_radians(left)) and _inside_radians(right):
                return degrees, 1.0
            if right == ONE:
                return times(left, scale), 1.0
        if node.op == "/" and (below := _in_degrees(right)) and (above := _in_degrees(left)):
            return above if below == ONE else Op("/", above, below), scale
        if right == ONE and node.right != ONE:
            return left, scale
        if left == ONE and node.left != ONE and node.op == "*":
            return right, scale
        return Op(node.op, left, right), scale

    def power(self, node: Op) -> _Scaled:
        exponent = constant_value(node.right)
        if exponent is None or dimension_of(node.left, self.units) == DIMENSIONLESS:
            return Op("^", self.at(node.left, 1.0), self.at(node.right, 1.0)), 1.0
        base, scale = self.scaled(node.left)
        return base if base == ONE else Op("^", base, node.right), scale**exponent

    def call(self, node: Call, preferred: float | None) -> _Scaled:
        if node.function in ("abs", "min", "max"):
            arguments, scale = self.alike(node.arguments, preferred)
            return Call(node.function, tuple(arguments)), scale
        if node.function not in ROOTS or dimension_of(node.arguments[0], self.units) == DIMENSIONLESS:
            return Call(node.function, (self.at(node.arguments[0], 1.0),)), 1.0
        degree = ROOTS[node.function]
        inside, scale = self.scaled(node.arguments[0], preferred and preferred**degree)
        return Call(node.function, (inside,)), scale ** (1 / degree)


def times(node: Node, factor: float) -> Node:
    """The tree multiplied by a unit factor, placed where a person would write it."""
    if math.isclose(factor, 1.0):
        return node
    if isinstance(node, Call) and node.function in ROOTS:
        return Call(node.function, (times(node.arguments[0], factor ** ROOTS[node.function]),))
    above, below = _as_ratio(factor)
    top, bottom = (node.left, node.right) if isinstance(node, Op) and node.op == "/" else (node, None)
    if above != 1:
        top = number(above) if top == ONE else Op("*", top, number(above))
    if below != 1:
        bottom = number(below) if bottom is None else Op("*", bottom, number(below))
    return top if bottom is None else Op("/", top, bottom)


def _as_ratio(factor: float) -> tuple[float, float]:
    """1/60000 and 1000/60 rather than their decimals."""
    ratios = [(factor, 1.0) if factor > 1 else (1.0, 1 / factor)]
    ratios += [ratio for each in (60.0, 3600.0, 12.0) for ratio in ((factor * each, each), (each, each / factor))]
    ratios = [ratio for ratio in ratios if min(ratio) >= 1] + [(factor, 1.0), (1.0, 1 / factor)]
    for above, below in ratios:
        if all(math.isclose(part, rounded(part, 4)) for part in (above, below)):
            return rounded(above, 4), rounded(below, 4)
    return (rounded(factor, 7), 1.0) if factor > 1 else (1.0, rounded(1 / factor, 7))
