"""A line of numbers, and what it comes to."""

from __future__ import annotations

import math
from collections.abc import Callable, Sequence
from dataclasses import dataclass
from functools import cached_property

from solver.maths.evaluation import NoValueError, evaluate
from solver.maths.numbers import is_usable
from solver.maths.printing import is_in_degrees
from solver.maths.tree import INVERSE_TRIGONOMETRIC, PI, Call, Node, Num, Op, children, number, walk, with_children


def value_or_none(tree: Node, values: dict[str, float] | None = None) -> float | None:
    try:
        value = evaluate(tree, values or {})
    except (NoValueError, KeyError):
        return None
    return value if is_usable(value) else None


def without_degrees(node: Node) -> Node:
    """What a calculator left in radians works out."""
    if isinstance(node, Call) and node.function in ("radians", "degrees"):
        return without_degrees(node.arguments[0])
    return with_children(node, without_degrees)


def _inverses_in_degrees(node: Node) -> Node:
    node = with_children(node, _inverses_in_degrees)
    return Call("degrees", (node,)) if isinstance(node, Call) and node.function in INVERSE_TRIGONOMETRIC else node


def numbers_in(tree: Node) -> list[float]:
    """The numbers that were put in, without exponents and the tens of scientific notation."""
    if isinstance(tree, Op) and tree.op == "^":
        if tree.left == number(10):
            return []
        return numbers_in(tree.left) + (
            numbers_in(tree.right) if not isinstance(tree.right, Num) or tree.right.value % 1 else []
        )
    if isinstance(tree, Num):
        return [] if tree == PI else [tree.value]
    return [value for child in children(tree) for value in numbers_in(child)]


@dataclass(frozen=True)
class Arithmetic:
    text: str
    readings: Sequence[Node]
    """The ways in which it can be read, likeliest first. None, for an equation that could not be solved."""
    operands: tuple[float, ...]
    earlier: Arithmetic | None = None
    """The line that was simplified to this one."""

    @cached_property
    def trees(self) -> list[Node]:
        """An inverse sine may be meant in degrees or in radians."""
        trees = list(self.readings)
        for tree in self.readings:
            if is_in_degrees(tree):
                trees.append(Call("degrees", (tree,)))
            elif any(isinstance(part, Call) and part.function in INVERSE_TRIGONOMETRIC for part in walk(tree)):
                trees.append(_inverses_in_degrees(tree))
        return trees

    @cached_property
    def results(self) -> list[float]:
        return [value for tree in self.trees if (value := value_or_none(tree)) is not None]

    @cached_property
    def all_operands(self) -> tuple[float, ...]:
        return self.operands + (self.earlier.all_operands if self.earlier else ())

    def results_with(self, change: Callable[[float], float]) -> list[float]:
        """What it comes to when each of its numbers is changed."""

        def changed(node: Node) -> Node:
            if isinstance(node, Num) and node != PI:
                return number(new) if math.isfinite(new := change(node.value)) else node
            return with_children(node, changed)

        return [value for tree in self.trees if (value := value_or_none(changed(tree))) is not None]

    def swing(self, operand: float, factor: float) -> float:
        """By what share the result moves when one of its numbers is multiplied by the factor."""
        moved = self.results_with(lambda each: each * factor if each == operand else each)
        return abs(moved[0] / self.results[0] - 1) if moved and self.results and self.results[0] else 0.0
