"""A line of numbers, or an equation in one unknown, which can be worked again with other numbers."""

from __future__ import annotations

import math
from collections.abc import Callable, Collection, Mapping, Sequence
from dataclasses import dataclass
from functools import cached_property
from typing import NamedTuple

from solver.maths.evaluation import Values, or_nan
from solver.maths.printing import is_in_degrees
from solver.maths.roots import reach
from solver.maths.tree import (
    INVERSE_TRIGONOMETRIC,
    PI,
    Call,
    Node,
    Num,
    Op,
    Sym,
    children,
    symbols_in,
    walk,
    with_children,
)
from solver.trace.verdicts import Quoted


def _inverses_in_degrees(node: Node) -> Node:
    node = with_children(node, _inverses_in_degrees)
    return Call("degrees", (node,)) if isinstance(node, Call) and node.function in INVERSE_TRIGONOMETRIC else node


def _fixed_parts(tree: Node) -> tuple[Node, ...]:
    """Powers of ten and whole exponents belong to the formula, and are not numbers that were put in."""
    if not (isinstance(tree, Op) and tree.op == "^"):
        return ()
    if isinstance(tree.left, Num) and tree.left.value == 10:
        return tree.left, tree.right
    is_whole = all(part.value % 1 == 0 and part.value < 10 for part in walk(tree.right) if isinstance(part, Num))
    return (tree.right,) if is_whole else ()


def numbers_in(tree: Node) -> list[float]:
    if isinstance(tree, Num):
        return [] if tree == PI else [tree.value]
    fixed = _fixed_parts(tree)
    return [
        value for child in children(tree) if not any(child is each for each in fixed) for value in numbers_in(child)
    ]


class Slot(NamedTuple):
    """A number in a line, wherever it stands."""

    value: float
    is_a_power: bool = False

    @property
    def name(self) -> str:
        return f"{'^' * self.is_a_power}{self.value!r}"


def _with_slots(tree: Node, slots: dict[Slot, None]) -> Node:
    """With a symbol for each number, which is noted in `slots`."""
    slot, fixed = Slot(tree.value) if isinstance(tree, Num) and tree != PI else None, _fixed_parts(tree)
    if (
        isinstance(tree, Op)
        and len(fixed) == 1
        and not symbols_in(tree.right)
        and math.isfinite(power := or_nan(tree.right)({}))
    ):
        slots[Slot(power, True)] = None
        return Op("^", _with_slots(tree.left, slots), Sym(Slot(power, True).name))
    if slot:
        slots[slot] = None
        return Sym(slot.name)
    return with_children(
        tree, lambda child: child if any(child is each for each in fixed) else _with_slots(child, slots)
    )


@dataclass(frozen=True, eq=False)
class Arithmetic:
    readings: Sequence[Node]
    """The ways in which it can be read, likeliest first. For an equation, each is its left side less its right."""
    line: Quoted
    earlier: Arithmetic | None = None
    """The side that was simplified to this one."""
    unknown: str = ""
    near: float = 1.0
    """Which root of an equation is meant."""

    @cached_property
    def operands(self) -> tuple[float, ...]:
        return tuple(dict.fromkeys(numbers_in(self.readings[0])))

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
        return [self.run(reading, {}) for reading in range(len(self.trees))]

    def run(self, reading: int, changed: Mapping[Slot, float]) -> float:
        """What one reading comes to with some of its numbers changed; NaN if nothing."""
        values = self._values | {slot.name: new for slot, new in changed.items()}
        if not self.unknown:
            return self._compiled[0][reading][0](values)
        left, right = self._compiled[0][reading]

        def balance(guess: float) -> float:
            values[self.unknown] = guess
            other = right(values)
            return left(values) / other if other else left(values) + 1

        return reach(balance, self.near, 1.0)

    @cached_property
    def _compiled(self) -> tuple[list[list[Callable[[Values], float]]], dict[Slot, None]]:
        slots: dict[Slot, None] = {}
        sides = (children(tree) if self.unknown else (tree,) for tree in self.trees)
        return [[or_nan(_with_slots(side, slots)) for side in each] for each in sides], slots

    @property
    def slots(self) -> Collection[Slot]:
        return self._compiled[1]

    @cached_property
    def _values(self) -> dict[str, float]:
        return {slot.name: slot.value for slot in self.slots}

    def gives(self, value: float) -> bool:
        return any(math.isclose(each, value, rel_tol=0.01) for each in self.results)
