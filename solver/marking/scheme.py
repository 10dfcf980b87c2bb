"""A solution made ready for marking: what each step is called, what it rests on, and how to work it again."""

from __future__ import annotations

import math
from collections.abc import Callable, Iterator, Mapping
from dataclasses import dataclass
from functools import cached_property, lru_cache
from itertools import combinations

from solver.bank.lines.topic import topic_of
from solver.bank.question import Question
from solver.bank.solving import parts_of
from solver.engine import Quantity, Topic
from solver.engine.quantity import in_sentence
from solver.marking.digits import Digits
from solver.marking.names import Names, names_of
from solver.marking.reading.arithmetic import numbers_in, value_or_none
from solver.maths.evaluation import evaluate, imbalance
from solver.maths.notations import TEXT
from solver.maths.numbers import rounded
from solver.maths.roots import find_roots
from solver.maths.tree import Sym, symbols_in, walk
from solver.maths.units import format_amount
from solver.trace.solution import Solution
from solver.trace.steps import Calculation, Choice, Root, Step, Value

Values = Mapping[int, float]
"""The student's values by key, each in its own unit. A value that is left out is the right one."""
_ROUNDING, _SENSITIVE, _WIDEST_SWING = 0.0025, 0.015, 0.03
"""If an input moves by the first share and a result by over the second, it may be out by that, up to the third."""
_MOST_MIXED = 3
"""With more inputs of the student's own than this, no mixture of them and the right ones is tried."""


def full_name(part: str, name: str) -> str:
    return f"{part}.{name}" if part else name


@dataclass(frozen=True, eq=False)
class Target:
    """A number that an answer may state: a step's result, a given, or any other quantity of the topic."""

    value: Value
    names: Names
    title: str
    step: Step | None = None
    quantity: Quantity | None = None
    part: str = ""

    @property
    def called(self) -> str:
        """Its name within a sentence."""
        return f"the {in_sentence(self.title)}" if self.title else TEXT.name(self.value.symbol)

    def amount(self, number: float) -> str:
        return format_amount(rounded(number, 4), self.value.unit)

    @property
    def is_a_count(self) -> bool:
        return not self.value.unit.text and self.value.exact % 1 == 0

    @cached_property
    def inputs(self) -> tuple[Value, ...]:
        return tuple(self.step.inputs.values()) if isinstance(self.step, Calculation | Root) else ()

    @cached_property
    def _input_keys(self) -> tuple[int, ...]:
        return tuple(value.key for value in self.inputs)

    @cached_property
    def bound(self) -> Value | None:
        """For a size that is adopted, the worked value that it is rounded from."""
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

    def follow_ons(self, values: Values) -> Iterator[tuple[float, Values]]:
        """What it comes to from the student's values, all of them and then with some left right, and those used."""
        own = [key for key in self._input_keys if key in values]
        for count in range(len(own) if len(own) <= _MOST_MIXED else 1):
            for left_right in combinations(own, count):
                used = {key: values[key] for key in own if key not in left_right}
                if (result := self.replay(used)) is not None:
                    yield result, used


def _nearest_root(step: Root, numbers: dict[str, float]) -> float | None:
    def gap(guess: float) -> float:
        values = numbers | {step.unknown: guess}
        for link in step.workings[:-1]:
            values[symbols_in(link.left)[0]] = evaluate(link.right, values)
        return imbalance(step.workings[-1], values)

    near = step.value.exact
    # From a thousandth of the right value to a thousand times it, and never exactly on it.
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
        self.data = Digits(given.value.exact for given in self.givens)
        self.others = [*self.givens, *self.trials, *self._off_the_path()]
        """What a student may rightly write for no marks."""
        self.progress = {target: at / max(len(self.steps) - 1, 1) for at, target in enumerate(self.steps)}
        """How far through the solution each step is, from 0 to 1."""
        self.by_name = {target.step.name: target for target in self.steps if target.step}
        self.by_key = {target.value.key: target for target in (*self.others, *self.steps)}

    def _target(self, name: str, title: str, value: Value, step: Step | None = None) -> Target:
        part = name.rpartition(".")[0]
        quantity = self.topics[part].by_name.get(value.quantity) if part in self.topics else None
        title = quantity.title if quantity and step and step.kind == "trial" else title
        if quantity:
            own = [quantity.name, quantity.title, *quantity.aliases]
        else:
            own = [value.quantity] if len(value.quantity) > 3 else []  # A shorter name is a symbol.
        symbols = (value.symbol, quantity.symbol) if quantity else (value.symbol,)
        return Target(value, names_of(symbols, (title, *own), name, title), title, step, quantity, part)

    def _off_the_path(self) -> Iterator[Target]:
        """The quantities that were worked out only for a sketch. Their keys count down from -1."""
        key = 0
        for figure in self.solution.figures:
            for part, topic in self.topics.items():
                for name, size in figure.sizes.items() if topic.name == figure.topic else ():
                    if name not in figure.printed and (quantity := topic.by_name.get(name)):
                        key -= 1
                        value = Value(key, name, quantity.symbol, size, size, quantity.unit)
                        yield self._target(full_name(part, name), quantity.title, value)

    def sources(self, target: Target) -> list[Target]:
        """The steps and givens that it takes its inputs from."""
        return [self.by_key[value.key] for value in target.inputs if value.key in self.by_key]

    def bound_of(self, target: Target) -> Target | None:
        return self.by_key.get(target.bound.key) if target.bound else None

    def parents(self, target: Target) -> list[Target]:
        """Its sources, or the value that it is rounded from."""
        return [*self.sources(target), *filter(None, [self.bound_of(target)])]

    @cached_property
    def ancestors(self) -> dict[Target, frozenset[Target]]:
        """All that each step rests on, through the sizes that were rounded too."""
        found: dict[Target, frozenset[Target]] = {}
        for target in self.steps:
            direct = self.parents(target)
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
        return {each.value.key: aims[name] for each in self.steps if (name := (each.part, each.value.quantity)) in aims}
