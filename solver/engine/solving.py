"""Working a problem through to a trace: its givens, its procedures, and then what it asks for."""

from __future__ import annotations

import inspect
from collections import Counter
from collections.abc import Iterable, Iterator, Sequence
from functools import lru_cache

from solver.engine.precision import Numbering
from solver.engine.problem import Problem, Staged
from solver.engine.quantity import in_sentence
from solver.engine.sizes import StatedRounding
from solver.engine.topic import Topic
from solver.engine.working import finding
from solver.engine.working.consistency import implied_values
from solver.engine.working.givens import Givens
from solver.engine.working.ledger import NOTHING, Ledger
from solver.engine.working.rounding import is_unreleased, show_whole_count
from solver.engine.working.warnings import broken_limits, givens_of_other_methods, missed_aims, overridden_givens
from solver.engine.worksheet import Worksheet
from solver.maths.symbols import subscripted
from solver.maths.unit_table import US_COUNTERPARTS
from solver.maths.units import Unit, parse_unit
from solver.trace.solution import Entry, Figure, Section, Working
from solver.trace.steps import Choice, Step, Value


def work(problem: Problem, numbering: Numbering) -> Working:
    ledger = Ledger(
        problem.with_relations(), _working_units(problem), numbering.figures, numbering.finer, numbering.keys
    )
    working = _Solver(problem, ledger).solve()
    numbering.drifted |= ledger.drifted
    numbering.steps += working.steps
    return working


def _working_units(problem: Problem) -> dict[str, Unit]:
    own = {
        problem.topic.by_name[name].symbol: unit
        for name, unit in problem.units.items()
        if name in problem.topic.by_name
    }
    return _usual_units(problem.topic, problem.us_units) | own


@lru_cache(maxsize=256)
def _usual_units(topic: Topic, us_units: bool) -> dict[str, Unit]:
    swaps = US_COUNTERPARTS if us_units else {}
    return {
        each.symbol: parse_unit(swaps[each.unit.text]) if each.unit.text in swaps else each.unit
        for each in topic.quantities
    }


class _Solver:
    def __init__(self, problem: Problem, ledger: Ledger) -> None:
        self.problem, self.topic, self.ledger = problem, ledger.topic, ledger
        self.sheet = Worksheet(ledger)
        self.wanted = [each for each in problem.find if each not in self.topic.procedures]
        self.to_round = [
            name
            for name, stated in problem.choose.items()
            if isinstance(stated, StatedRounding)
            or name in problem.given
            or name in problem.staged("unrounded")
            or (name in self.topic.by_name and self.topic.by_name[name].stated_rounding)
        ]
        self.plain_wanted = [each for each in self.wanted if isinstance(each, str)]
        ledger.asked = self._symbols([*self.plain_wanted, *problem.staged("unrounded")])
        ledger.must_round = self._symbols(self.to_round)
        ledger.giving_way = self._symbols(problem.staged("actual"))
        self.givens = Givens(problem, ledger)
        self.cases, self.warnings = self.givens.cases, self.givens.warnings

    def _symbols(self, names: Iterable[str]) -> frozenset[str]:
        return frozenset(map(self.ledger.symbol, names))

    def _answer(self, cases: Sequence[tuple[str, tuple[str, ...]]]) -> None:
        if cases:
            (option, choices), *rest = cases
            for choice in choices:
                with self.sheet.case(option, choice):
                    self._answer(rest)
            return
        ledger = self.ledger
        procedures = [
            self.topic.procedures[each]
            for each in self.problem.find
            if isinstance(each, str) and each in self.topic.procedures
        ]
        if not self.to_round:
            for name in self.problem.staged("actual"):
                finding.release_if_workable(ledger, ledger.symbol(name))
        if procedures:
            for quantity in self.topic.limits:
                if quantity.limit != "target":
                    finding.release_if_workable(ledger, quantity.symbol)
        implied_values(ledger)
        ledger.sought = NOTHING
        for procedure in procedures:
            procedure(self.sheet)
        ledger.sought = ledger.asked
        # A result could otherwise be reached by a route that passes the rounding by.
        for name in self.to_round:
            if self.wanted and self.sheet.can_find(name):
                self._find_in_own_section(name, self.plain_wanted)
        for each in self.wanted:
            self._find_wanted(each)
        for each in self.wanted:
            self._report(each)
        for name in self.problem.also:
            self._find_in_own_section(name, ())

    def _find_wanted(self, wanted: str | Staged) -> None:
        name = wanted if isinstance(wanted, str) else wanted.name
        symbol = self.ledger.symbol(name)
        if wanted == Staged("actual", name) and is_unreleased(self.ledger, symbol):
            for sized in (each.name for each in self.topic.quantities if each.symbol in self.ledger.pins):
                if self.sheet.can_find(sized):
                    self._find_in_own_section(sized, self.plain_wanted)
            self.ledger.release(symbol)
        for size in finding.chosen_sizes_passed_by(self.ledger, symbol):
            self._find_in_own_section(self.topic.by_symbol[size].name, self.plain_wanted)
        self._find_in_own_section(name, self.plain_wanted)

    def _report(self, wanted: str | Staged) -> None:
        if isinstance(wanted, str):
            self.sheet.report(wanted)
        elif wanted.stage == "actual":
            self.sheet.report_step(self._step_of(self.ledger.facts[self.ledger.symbol(wanted.name)].value))
        else:
            self.sheet.report_step(self._before_rounding(wanted.name))

    def _before_rounding(self, name: str) -> Step:
        """The step that gave the value which was rounded, or that gave its only value."""
        ledger, symbol = self.ledger, self.ledger.symbol(name)
        last = self._step_of(ledger.facts[symbol].value)
        if isinstance(last, Choice) and last.bound:
            return self._step_of(last.bound)
        earlier = (entry.step for entry in reversed(ledger.written) if not entry.step.rejected)
        prefixes = tuple(f"{word}_{name}" for word, _ in finding.BOUND_WORDS.values())
        worked = (step for step in earlier if step.value and step.value.quantity == name)
        first = next(
            (step for step in worked if step.name.startswith(prefixes) or step.value == ledger.limits.get(symbol)), None
        )
        if first is None and isinstance(last, Choice):
            self.warnings.append(f"{name} is taken without being worked out, so it has no value before rounding")
        return first or last

    def _step_of(self, value: Value) -> Step:
        self.ledger.use([self.ledger.symbol(value.quantity)])
        steps = (entry.step for entry in reversed(self.ledger.written) if entry.step.value)
        quantity = self.topic.by_name[value.quantity]
        as_given = Step(kind="given", name=quantity.name, title=quantity.title, value=value)
        return next((step for step in steps if step.value and step.value.key == value.key), as_given)

    def _find_in_own_section(self, name: str, wanted: Sequence[str]) -> None:
        """Any of `wanted` that lies on the way to it gets a section first."""
        quantity = self.topic.by_name[name]
        if quantity.symbol in self.ledger.facts:
            return
        if self.problem.in_sections and not self.cases:
            others = [each for each in wanted if each != name and not self.sheet.has(each)]
            plan = finding.planner_for(self.ledger).plan(quantity.symbol) if others else None
            for symbol in plan or ():
                if (earlier := self.topic.by_symbol[symbol].name) in others:
                    self._find_in_own_section(earlier, ())
            self.sheet.section(quantity.title)
        self.sheet.find(name)
        if name in self.plain_wanted:
            show_whole_count(self.ledger, quantity)

    def solve(self) -> Working:
        self._answer(self.cases)
        warnings = (*self.warnings, *self._unheeded())
        figure = self._figure(self.sheet.first_case or self.ledger)
        find = tuple(map(self._to_find, self.problem.find))
        return Working(self.givens.entries, find, self._sections(), tuple(self.sheet.results), (figure,), warnings)

    def _unheeded(self) -> Iterator[str]:
        ledger = self.ledger
        for name in self.problem.choose:
            if not self.cases and ledger.symbol(name) in ledger.unprinted.keys() | ledger.pins.keys():
                yield f"{name} is chosen, but the solution does not use it"
        if not self.sheet.cases:
            yield from givens_of_other_methods(ledger)
        yield from overridden_givens(ledger) + missed_aims(ledger)
        if len(self.wanted) == len(self.problem.find):
            yield from broken_limits(ledger)

    def _sections(self) -> tuple[Section, ...]:
        """The steps under their headings, each with a name of its own and marked if it is a result."""
        ledger = self.ledger
        results = {entry.value.key for entry in self.sheet.results if entry.value}
        options = {entry.name for entry in self.sheet.results if not entry.value}
        sections: list[list[Step]] = [[] for _ in ledger.sections]
        for entry, name in zip(ledger.written, _unique_names(ledger), strict=True):
            step = entry.step
            asked = step.value.key in results if step.value else step.name in options and not step.rejected
            sections[entry.section].append(
                step if name == step.name and not asked else step.but(name=name, asked=asked)
            )
        return tuple(
            Section(title, tuple(steps)) for title, steps in zip(ledger.sections, sections, strict=True) if steps
        )

    def _to_find(self, name: str | Staged) -> Entry:
        if isinstance(name, Staged):
            quantity = self.topic.by_name[name.name]
            if name.stage == "actual":
                return Entry("_".join(name), f"Actual {in_sentence(quantity.title)}", quantity.symbol)
            symbol = subscripted(quantity.symbol, finding.BOUND_WORDS[quantity.rounding][1])
            return Entry("_".join(name), f"{quantity.title}, before rounding", symbol)
        if name in self.topic.procedures:
            return Entry(name, (inspect.getdoc(self.topic.procedures[name]) or name).splitlines()[0].rstrip("."))
        return Entry(name, self.topic.by_name[name].title, self.topic.by_name[name].symbol)

    def _figure(self, ledger: Ledger) -> Figure:
        quantities = self.topic.by_symbol
        printed = ledger.limits | {symbol: fact.value for symbol, fact in ledger.facts.items()}
        sizes = {symbol: value.si for symbol, value in ledger.limits.items()} | implied_values(ledger)
        return Figure(
            self.topic.name,
            {quantities[symbol].name: si / quantities[symbol].unit.scale for symbol, si in sizes.items()},
            {value.quantity: value for value in printed.values()},
            self.topic.symbols,
            {name: tuple(self.sheet.cases.get(name, [choice])) for name, choice in ledger.settings.items()},
            frozenset(self.problem.given).difference(self.problem.worked_out),
            self.topic.layout,
        )


def _unique_names(ledger: Ledger) -> list[str]:
    """A step that recurs keeps its plain name the last time, and is numbered before that."""
    names = [f"{entry.step.name}_{entry.tag}" if entry.tag else entry.step.name for entry in ledger.written]
    totals, seen = Counter(names), Counter[str]()
    for index, name in enumerate(names):
        seen[name] += 1
        if seen[name] < totals[name]:
            names[index] = f"{name}_{seen[name]}"
    return names
