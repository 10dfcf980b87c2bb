"""Drawing one student's numbers for a question, until they give a sound design."""

import hashlib
import json
from collections.abc import Iterable, Mapping, Sequence
from contextlib import suppress
from typing import NamedTuple

from solver.bank.question import Question
from solver.bank.solving import solve_question
from solver.engine.quantity import Option, Quantity
from solver.errors import InputError
from solver.maths.prose import plain_prose
from solver.maths.units import Amount, convert, convertible, read_amount
from solver.trace.solution import Solution
from solver.variants.givens import Given, givens_of, restated
from solver.variants.ranges import Range, ranges_of
from solver.variants.roster import comparable_id

MAX_DRAWS = 60
_DRAWS_OF_EVERYTHING = 20
"""After these, automatic ranges leave the geometry alone and change only the duty."""


class Variant(NamedTuple):
    values: dict[str, str]
    """As `--set` takes them. An empty one gives up a pinned choice."""
    solution: Solution
    doubt: str = ""
    """Why it is less sound than the original."""


def _solve_variant(question: Question, values: dict[str, str]) -> Solution:
    return solve_question(restated(question, values), values)


class Drawer:
    """A question's ranges and its original solution. Make one, and use it for the whole class."""

    def __init__(self, question: Question) -> None:
        self.question = question
        self.original = solve_question(question)
        is_numeric = not self.original.options and any(part.kind in ("topic", "steps") for part in question.parts)
        self.givens = givens_of(question) if is_numeric else []
        self.ranges = ranges_of(question, self.givens) if is_numeric else []
        self.remark = ""
        """Why a numeric question is the same for everybody, unless it asks to be."""
        if is_numeric and "vary" not in question.fields:
            if "figure" in question.fields:
                self.ranges, self.remark = [], "its own picture cannot follow new ones; say what may change under vary:"
            elif not self.ranges:
                self.remark = "its text shows no given that can change; write each as {name}"
        self._pins, self._unpinned = self._loose_pins()

    def _loose_pins(self) -> tuple[list[Given], Solution]:
        """The pinned numbers that the text hides and that the topic could choose, and the solution when it does."""
        pins, unpinned = list[Given](), self.original
        for given in self.givens if self.ranges else ():
            if given.pinned and given.amount and not given.shown:
                with suppress(InputError):
                    unpinned = _solve_variant(self.question, _without([*pins, given]))
                    pins.append(given)
        return pins, unpinned

    def draw(self, seed: int, student: str) -> Variant:
        if not self.ranges:
            return Variant({}, self.original)
        doubtful, reason = None, ""
        tried: list[dict[str, str]] = []
        for attempt in range(MAX_DRAWS):
            drawn = self._drawn(seed, student, attempt)
            if drawn in tried:
                continue
            tried.append(drawn)
            try:
                variant = self._solved(drawn)
            except InputError as error:
                reason = error.cause
                continue
            if not variant.doubt:
                return variant
            # Where the question as set fails a check, showing that may be its point.
            if _failures(variant.solution) <= _failures(self.original):
                doubtful = doubtful or variant
            reason = variant.doubt
        if doubtful:
            return doubtful
        cause = f"no draw for {self.question.id} gave a sound design. In the last, {reason}"
        raise self.question.fields["vary"].error(cause, "Set narrower ranges under vary:.")

    def _drawn(self, seed: int, student: str, attempt: int) -> dict[str, str]:
        """A hash picks each value, so that it depends on nothing else: not the roster, nor the version of Python."""
        ranges = self.ranges
        if attempt >= _DRAWS_OF_EVERYTHING:
            ranges = [each for each in ranges if each.declared or each.is_duty] or ranges
        drawn: dict[str, str] = {}
        for each in ranges:
            label = json.dumps([seed, comparable_id(student), self.question.id, each.givens[0].keys[0], attempt])
            ticket = int.from_bytes(hashlib.sha256(label.encode()).digest())
            values = each.values if each.declared else self._in_order(each, drawn)
            if values:
                drawn |= {key: values[ticket % len(values)] for given in each.givens for key in given.keys}
        return drawn

    def _in_order(self, each: Range, drawn: Mapping[str, str]) -> Sequence[str]:
        """The values that leave a given on its own side of each like one, so that a bore stays inside its shaft."""
        own, values = each.givens[0], each.values
        assert own.amount
        for other in self.givens:
            was = other.amount
            if was and other is not own and convertible(was.unit, own.amount.unit) and (side := _side(own.amount, was)):
                now = read_amount(drawn[other.keys[0]], was.unit) if other.keys[0] in drawn else was
                values = tuple(value for value in values if _side(read_amount(value, own.amount.unit), now) == side)
        return values

    def _solved(self, drawn: dict[str, str]) -> Variant:
        """A pin stands in for the choice that the topic would make, and fits while that choice is unchanged."""
        if not self._pins:
            return self._judged(drawn)
        afresh = self._judged(drawn | _without(self._pins))
        stale = [pin for pin in self._pins if _chosen(pin, afresh.solution) != _chosen(pin, self._unpinned)]
        if stale == self._pins:
            return afresh
        # The other pinned sizes are kept if the design is sound with them, and otherwise are given up too.
        with_sizes = [pin for pin in self._pins if pin in stale or (isinstance(pin.item, Quantity) and pin.item.sizes)]
        if stale != with_sizes:
            with suppress(InputError):
                if not (variant := self._judged(drawn | _without(stale))).doubt:
                    return variant
        return self._judged(drawn | _without(with_sizes))

    def _judged(self, values: dict[str, str]) -> Variant:
        solution = _solve_variant(self.question, values)
        return Variant(values, solution, next(iter(self._doubts(solution)), ""))

    def _doubts(self, solution: Solution) -> list[str]:
        """What is wrong with this solution, or makes it a different kind of question from the original."""
        doubts = [f"a check fails: {plain_prose(check.why)}" for check in solution.failed_checks]
        if len(solution.warnings) > len(self.original.warnings):
            doubts += [warning for warning in solution.warnings if warning not in self.original.warnings]
        # A drawn option, such as the direction of rotation, may rightly change a sign or bring a caution.
        if any(isinstance(each.givens[0].item, Option) for each in self.ranges):
            return doubts
        if len(cautions := _cautions(solution)) > len(_cautions(self.original)):
            doubts += cautions
        before = {entry.name: entry.value.exact for entry in self.original.results if entry.value}
        for entry in solution.results:
            if entry.value and entry.value.exact * before.get(entry.name, 0) < 0:
                doubts.append(f"{entry.name} has changed its sign")
        return doubts


def _without(pins: Iterable[Given]) -> dict[str, str]:
    return {key: "" for pin in pins for key in pin.keys}


def _chosen(pin: Given, solution: Solution) -> float | None:
    part, dot, name = pin.keys[0].rpartition(".")
    steps = (step for step in reversed(solution.steps) if step.name.startswith(part + dot) and not step.rejected)
    return next((step.value.printed for step in steps if step.value and step.value.quantity == name), None)


def _side(amount: Amount, other: Amount) -> int:
    """1 if it is above the other, -1 if below, and 0 if they are equal."""
    value = convert(other.value, other.unit, amount.unit)
    return (amount.value > value) - (amount.value < value)


def _failures(solution: Solution) -> set[str]:
    return {check.title for check in solution.failed_checks}


def _cautions(solution: Solution) -> list[str]:
    return [plain_prose(step.why) for step in solution.steps if step.kind == "caution" and not step.rejected]
