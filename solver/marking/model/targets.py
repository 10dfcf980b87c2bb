"""A value that an answer may state, and how it follows from others."""

from __future__ import annotations

import math
from collections.abc import Callable, Sequence
from dataclasses import dataclass, field
from functools import cached_property
from typing import Literal, TypeAlias

from solver.engine import Quantity
from solver.engine.quantity import in_sentence
from solver.engine.sizes import round_to, sizes_at
from solver.marking.names import Names
from solver.maths.evaluation import or_nan
from solver.maths.numbers import rounded
from solver.maths.roots import reach
from solver.maths.tree import symbols_in
from solver.maths.units import Unit, format_amount
from solver.trace.steps import Calculation, Root, Step

Work: TypeAlias = Callable[[Sequence[float]], float]
"""From the values of all of a model's targets, each in its own unit."""
Role: TypeAlias = Literal["given", "worked", "open", "size", "aside"]
"""An open value is assumed or looked up. An aside is a quantity of the topic that the solution has no step for."""


@dataclass(eq=False)
class Target:
    name: str
    title: str
    role: Role
    exact: float
    unit: Unit
    names: Names
    quantity: Quantity | None = None
    step: Step | None = None
    inputs: tuple[Target, ...] = ()
    work: Work | None = None
    constants: tuple[float, ...] = ()
    """The numbers in its formula."""
    settles: str = ""
    """For an aside that makes a check or sizes a part in another way, the step that it stands for."""
    sizes: Target | None = None
    """For a least value, the size that is rounded from it."""
    latitude: tuple[float, float] | None = None
    """The least and the most that a student may take for it, as multiples of the solution's value."""
    unsaid: tuple[float, float] | None = None
    """The same, for a value that the student takes without writing it down."""
    index: int = 0
    behind: set[Target] = field(default_factory=set)
    """All that it rests on."""

    @property
    def called(self) -> str:
        """Its name within a sentence."""
        return f"the {in_sentence(self.title)}" if self.title else self.name.rpartition(".")[2]

    @property
    def stands_for(self) -> str:
        """The name of the step that a line earns by stating it, if there is one."""
        return self.name if self.step else self.settles

    @cached_property
    def hangs_on_a_trial(self) -> bool:
        """Whether it is a dimension of a part that is picked from a list, as a thread's core diameter is."""
        is_a_dimension = self.unit.dimension == (1, 0, 0, 0) and (self.step is None or self.step.weight <= 0.5)
        return is_a_dimension and any(each.role == "size" and not each.work for each in self.behind)

    @property
    def is_asked(self) -> bool:
        """As itself, or as the size that is rounded from it."""
        return any(each and each.step and each.step.asked for each in (self, self.sizes))

    @property
    def is_a_count(self) -> bool:
        return bool(self.quantity and self.quantity.whole) or (self.role == "size" and not self.unit.text)

    def amount(self, number: float) -> str:
        return format_amount(rounded(number, 4), self.unit) if math.isfinite(number) else "no real value"

    def can_be(self, number: float) -> bool:
        if self.quantity:
            return self.quantity.allows(number * self.unit.scale) or (self.is_a_count and number > 0)
        return bool(number)


def replaying(step: Calculation | Root, inputs: Sequence[Target]) -> Work:
    places = [(symbol, target.index) for symbol, target in zip(step.inputs, inputs, strict=True)]
    if isinstance(step, Calculation):
        formula = or_nan(step.working)
        return lambda values: formula({symbol: values[at] for symbol, at in places})
    links = [(symbols_in(link.left)[0], or_nan(link.right)) for link in step.workings[:-1]]
    left, right = (or_nan(side) for side in step.workings[-1][1:])

    def root(values: Sequence[float]) -> float:
        numbers = {symbol: values[at] for symbol, at in places}

        def balance(guess: float) -> float:
            numbers[step.unknown] = guess
            for symbol, link in links:
                numbers[symbol] = link(numbers)
            return left(numbers) / other if (other := right(numbers)) else left(numbers) + 1

        return reach(balance, step.value.exact, 1.0)

    return root


def needed(size: Target, values: Sequence[float]) -> float:
    """The worked value that governs a size, in the size's unit."""
    bounds = [values[each.index] * each.unit.scale / size.unit.scale for each in size.inputs]
    return min(bounds) if size.quantity and size.quantity.rounding == "down" else max(bounds)


def rounding(size: Target) -> Work:
    def work(values: Sequence[float]) -> float:
        least, quantity = needed(size, values), size.quantity
        if not (quantity and quantity.sizes and math.isfinite(least)):
            return size.exact
        sizes = sizes_at(quantity.sizes, least * size.unit.scale, size.unit)
        return (round_to(sizes, least * size.unit.scale, quantity.rounding) or math.nan) / size.unit.scale

    return work
