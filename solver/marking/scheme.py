"""A solution made ready for marking: what each step is called, what it rests on, and how to work it again."""

from __future__ import annotations

import math
from collections.abc import Callable, Iterator, Mapping
from dataclasses import dataclass
from functools import cached_property, lru_cache

from solver.bank.lines.topic import topic_of
from solver.bank.question import Question
from solver.bank.solving import parts_of
from solver.engine import Quantity, Topic
from solver.marking.names import Names, names_of
from solver.marking.reading.arithmetic import numbers_in, value_or_none
from solver.maths.evaluation import evaluate, imbalance
from solver.maths.roots import find_roots
from solver.maths.tree import Sym, symbols_in, walk
from solver.trace.solution import Solution
from solver.trace.steps import Calculation, Choice, Root, Step, Value

Values = Mapping[int, float]
"""The student's values by key, each in its own unit. A value that is left out is the right one."""
_ROUNDING, _SENSITIVE, _WIDEST_SWING = 0.0025, 0.015, 0.03


@dataclass(frozen=True, eq=False)
class Target:
    """A number that an answer may state: a step's result, a given, or any other quantity of the topic."""

    value: Value
    names: Names
    title: str
    step: Step | None = None
    quantity: Quantity | None = None
    part: str = ""

    @cached_property
    def inputs(self) -> tuple[Value, ...]:
        return tuple(self.step.inputs.values()) if isinstance(self.step, Calculation | Root) else ()

    @cached_property
    def _input_keys(self) -> tuple[int, ...]:
        return tuple(value.key for value in self.inputs)

    @cached_property
    def bound(self) -> Value | None:
        return self.step.bound if isinstance(self.step, Choice) else None

    @cached_property
    def is_a_copy(self) -> bool:
        """Whether it only takes over another value, as in d_p = d."""
        return isinstance(self.step, Calculation) and isinstance(self.step.working, Sym)

    @cached_property
    def constants(self) -> list[float]:
        return numbers_in(self.step.working) if isinstance(self.step, Calculation) else []

    @cached_property
    def operand_count(self) -> float:
        if not isinstance(self.step, Calculation):
            return math.inf
        return len(self.constants) + sum(isinstance(part, Sym) for part in walk(self.step.working))

    @cached_property
    def _root(self) -> Callable[[tuple[tuple[str, float], ...]], float | None]:
        step = self.step
        assert isinstance(step, Root)
        return lru_cache(maxsize=64)(lambda numbers: _nearest_root(step, dict(numbers)))

    def replay(self, values: Values) -> float | None:
        """Its result from these values; None if they give none."""
        step = self.step
        if not isinstance(step, Calculation | Root) or values.keys().isdisjoint(self._input_keys):
            return self.value.exact
        numbers = {symbol: values.get(value.key, value.exact) for symbol, value in step.inputs.items()}
        return (
            value_or_none(step.working, numbers)
            if isinstance(step, Calculation)
            else self._root(tuple(numbers.items()))
        )


def _nearest_root(step: Root, numbers: dict[str, float]) -> float | None:
    def gap(guess: float) -> float:
        values = numbers | {step.unknown: guess}
        for link in step.workings[:-1]:
            values[symbols_in(link.left)[0]] = evaluate(link.right, values)
        return imbalance(step.workings[-1], values)

    near = step.value.exact
    roots = find_roots(gap, sorted(near * 1.003 * 10 ** (power / 6) for power in range(-18, 19)))
    return min(roots, key=lambda root: max(root / near, near / root), default=None)


class Scheme:
    def __init__(self, question: Question, solution: Solution) -> None:
        self.question, self.solution = question, solution
        self.topics: dict[str, Topic] = {
            part.name: topic_of(part) for part in parts_of(question) if part.kind == "topic"
        }
        worked = [self._target(step.name, step.title, step.value, step) for step in solution.steps if step.value]
        self.steps = [target for target in worked if target.step and not target.step.rejected]
        self.trials = [target for target in worked if target.step and target.step.rejected]
        self.givens = [self._target(entry.name, entry.title, entry.value) for entry in solution.given if entry.value]
        self.others = [*self.givens, *self.trials, *self._off_the_path()]
        """What a student may rightly write for no marks."""
        self.progress = {target: at / max(len(self.steps) - 1, 1) for at, target in enumerate(self.steps)}
        self.by_key = {target.value.key: target for target in (*self.others, *self.steps)}

    def _target(self, name: str, title: str, value: Value, step: Step | None = None) -> Target:
        part = name.rpartition(".")[0]
        quantity = self.topics[part].by_name.get(value.quantity) if part in self.topics else None
        title = quantity.title if quantity and step and step.kind == "trial" else title
        own = (
            (quantity.name, quantity.title, *quantity.aliases)
            if quantity
            else (value.quantity,) * (len(value.quantity) > 3)
        )
        symbols = (value.symbol, quantity.symbol) if quantity else (value.symbol,)
        return Target(value, names_of(symbols, (title, *own), name, title), title, step, quantity, part)

    def _off_the_path(self) -> Iterator[Target]:
        key = 0
        for figure in self.solution.figures:
            for part, topic in self.topics.items():
                for name in figure.sizes.keys() - figure.printed.keys() if topic.name == figure.topic else ():
                    if quantity := topic.by_name.get(name):
                        key, size = key - 1, figure.sizes[name]
                        value = Value(key, name, quantity.symbol, size, size, quantity.unit)
                        yield self._target(f"{part}.{name}".lstrip("."), quantity.title, value)

    def sources(self, target: Target) -> list[Target]:
        """The steps and givens that it takes its inputs from."""
        return [self.by_key[value.key] for value in target.inputs if value.key in self.by_key]

    @cached_property
    def ancestors(self) -> dict[Target, frozenset[Target]]:
        """All that each step rests on, through the sizes that were rounded too."""
        found: dict[Target, frozenset[Target]] = {}
        for target in self.steps:
            bound = [self.by_key[target.bound.key]] if target.bound and target.bound.key in self.by_key else []
            direct = self.sources(target) + bound
            found[target] = frozenset(direct).union(*(found.get(each, ()) for each in direct))
        return found

    @cached_property
    def swing(self) -> dict[Target, float]:
        """How far a very sensitive result, such as a fatigue life, moves when a value behind it is rounded."""

        def of(step: Target) -> float:
            worked = [each.value for each in self.sources(step) if each.inputs and not each.is_a_copy]
            moved = (step.replay({value.key: value.exact * (1 + _ROUNDING)}) for value in worked)
            return max((abs(each / step.value.exact - 1) for each in moved if each), default=0.0)

        swings = {step: of(step) for step in self.steps if isinstance(step.step, Calculation) and step.value.exact}
        return {step: min(swing, _WIDEST_SWING) for step, swing in swings.items() if swing > _SENSITIVE}

    @cached_property
    def nominal(self) -> dict[int, float]:
        """For the actual value of something that the question gives as an aim, the value given."""
        aims = {
            (given.part, given.value.quantity): given.value.exact
            for given in self.givens
            if given.quantity and given.quantity.limit == "target"
        }
        return {t.value.key: aims[t.part, t.value.quantity] for t in self.steps if (t.part, t.value.quantity) in aims}
