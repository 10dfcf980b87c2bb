"""The model of one solution: its targets in order, and their values under a student's choices and slips."""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from functools import cache, cached_property
from typing import NamedTuple

from solver.bank.lines.topic import topic_of
from solver.bank.question import Question
from solver.bank.solving import parts_of
from solver.engine import Topic
from solver.marking.model.asides import other_quantities, other_ways_to_check, with_factors_taken_early
from solver.marking.model.latitude import allow_choices
from solver.marking.model.targets import Role, Target, replaying, rounding
from solver.marking.names import names_of
from solver.marking.reading.arithmetic import numbers_in
from solver.trace.solution import Solution
from solver.trace.steps import Calculation, Check, Choice, Root, Step, Value
from solver.trace.support import assured_by, bounds_of, part_of


def _role(step: Step) -> Role:
    if step.kind in ("standard-size", "trial"):
        return "size"
    return "worked" if step.kind in ("calculation", "root") else "open"


def _bounds(size: Choice, earlier: Sequence[Step]) -> list[Value]:
    return [each.value for each in bounds_of(size, earlier) if each.value] or list(filter(None, [size.bound]))


class Confirmation(NamedTuple):
    """A check that only confirms a size, and the least sizes that come from the same limit."""

    check: str
    sides: list[Target]
    bounds: list[str]


class Model:
    def __init__(self, question: Question, solution: Solution) -> None:
        self.question, self.solution = question, solution
        self.topics: dict[str, Topic] = {
            part.name: topic_of(part) for part in parts_of(question) if part.kind == "topic"
        }
        self.targets: list[Target] = []
        """Each comes after those that it is worked from."""
        self._between = cache(self._worked_between)
        self.by_key: dict[int, Target] = {}
        for entry in solution.given:
            if entry.value:
                self._add(self._target(entry.name, entry.title, entry.value, "given"), entry.value)
        steps = [step for step in solution.steps if not step.rejected]
        for at, step in enumerate(steps):
            if step.value:
                self._add_step(step, step.value, steps[:at])
        self.steps = [target for target in self.targets if target.step]
        self.givens = [target for target in self.targets if target.role == "given"]
        self.required = {name for item in solution.scheme for name in item.required}
        self.is_a_design = any(not entry.symbol for entry in solution.find)
        allow_choices(self.targets, self.topics, question.fields["text"].word(), solution)
        for part, topic in self.topics.items():
            own = [target for target in self.targets if part_of(target.name) == part or target.role == "given"]
            for aside in other_quantities(part, topic, own, solution):
                self._add(aside)
        for aside in other_ways_to_check(self.steps, steps, self.by_key, self.value_with):
            self._add(aside)
        for aside in with_factors_taken_early(self.steps, self.value_with):
            self._add(aside)
        self.by_name = {target.name: target for target in self.targets}
        assured = assured_by(solution.sections)
        self.confirmations = [
            Confirmation(step.name, self.sides_of(step), assured[step.name])
            for step in steps
            if isinstance(step, Check) and step.name in assured
        ]

    def sides_of(self, check: Check) -> list[Target]:
        return [side for value in (check.left, check.right) if (side := self.by_key.get(value.key))]

    def _target(self, name: str, title: str, value: Value, role: Role, step: Step | None = None) -> Target:
        topic = self.topics.get(part_of(name))
        quantity = topic.by_name.get(value.quantity) if topic else None
        title = quantity.title if quantity and step and step.kind == "trial" else title
        if quantity:
            own = [quantity.name, quantity.title, *quantity.aliases]
        else:
            own = [value.quantity] if len(value.quantity) > 3 else []  # A shorter name is a symbol.
        names = names_of((value.symbol, quantity.symbol if quantity else value.symbol), (title, *own), name, title)
        return Target(name if step else f"{name} as given", title, role, value.exact, value.unit, names, quantity, step)

    def _add(self, target: Target, value: Value | None = None) -> Target:
        target.index = len(self.targets)
        target.behind = set(target.inputs).union(*(each.behind for each in target.inputs))
        self.targets.append(target)
        if value:
            self.by_key.setdefault(value.key, target)
        return target

    def _holding(self, value: Value, part: str) -> Target:
        """A datum that several parts share is listed once, and has another key in each."""
        if value.key not in self.by_key:
            alike = (each for each in self.targets if each.role == "given" and each.exact == value.exact)
            twin = next((each for each in alike if value.symbol.replace("_", "") in each.names.symbols), None)
            name = f"{part}.{value.quantity}" if part else value.quantity
            self.by_key[value.key] = twin or self._add(self._target(name, "", value, "given"))
        return self.by_key[value.key]

    def _add_step(self, step: Step, value: Value, earlier: Sequence[Step]) -> None:
        target = self._target(step.name, step.title, value, _role(step), step)
        if isinstance(step, Calculation | Root):
            target.inputs = tuple(self._holding(each, part_of(step.name)) for each in step.inputs.values())
            target.work = replaying(step, target.inputs)
            target.constants = tuple(numbers_in(step.working)) if isinstance(step, Calculation) else ()
        elif isinstance(step, Choice) and (bounds := _bounds(step, earlier)):
            target.inputs = tuple(self._holding(each, part_of(step.name)) for each in bounds)
            target.role, target.work = "size", rounding(target) if step.bound else None
            for bound in target.inputs:
                bound.sizes = target
        self._add(target, value)

    @cached_property
    def exact(self) -> list[float]:
        return [target.exact for target in self.targets]

    def values(self, chosen: Mapping[str, float], slips: Mapping[str, float]) -> list[float]:
        """With some targets set to the values `chosen`, and some multiplied by the factors in `slips`."""
        values, moved = self.exact[:], set[Target]()
        for target in self.targets if chosen or slips else ():
            if target.name in chosen:
                values[target.index] = chosen[target.name]
            elif target.work and not moved.isdisjoint(target.inputs):
                values[target.index] = target.work(values)
            values[target.index] *= slips.get(target.name, 1)
            if values[target.index] != target.exact:
                moved.add(target)
        return values

    def value_with(self, wanted: Target, changed: Target, value: float, values: Sequence[float] = ()) -> float:
        """One target's value when another is changed. Sizes stay, and a student's own values keep their proportion."""
        values = values or [target.exact for target in self.targets]
        trial = list(values)
        trial[changed.index] = value
        for target in self._between(changed, wanted):
            assert target.work
            before = target.work(values)
            trial[target.index] = target.work(trial) * (values[target.index] / before if before else 1)
        return trial[wanted.index]

    def _worked_between(self, first: Target, last: Target) -> list[Target]:
        between = (each for each in (*last.behind, last) if first in each.behind and each.work and each.role != "size")
        return sorted(between, key=lambda each: each.index)
