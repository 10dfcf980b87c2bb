"""What a design procedure writes on. Methods take a topic's names; conditions are written in its symbols."""

from __future__ import annotations

from collections.abc import Callable, Iterator, Sequence
from contextlib import contextmanager
from dataclasses import replace
from typing import NoReturn

from solver.engine.quantity import in_sentence
from solver.engine.sizes import Sizes
from solver.engine.topic import plain_name
from solver.engine.working import diagnosis, finding
from solver.engine.working.consistency import implied_values
from solver.engine.working.ledger import Ledger
from solver.engine.working.rounding import CHECK_TOLERANCE
from solver.engine.working.trials import Candidate, Trials, settle
from solver.errors import InputError
from solver.maths.evaluation import compare, evaluate
from solver.maths.parser import parse_comparison
from solver.maths.symbols import subscripted
from solver.maths.tree import Node, Num, Sym, symbols_in
from solver.trace.solution import Entry
from solver.trace.steps import Check, Excerpt, Remark, Step, Value


class Worksheet:
    """Numbers that go in and out are in the unit that the topic declares, whatever unit they print in."""

    def __init__(self, ledger: Ledger) -> None:
        self.ledger = ledger
        self.results: list[Entry] = []
        self.first_case: Ledger | None = None
        self.cases: dict[str, list[str]] = {}
        self._case_title = ""

    # Reading

    def has(self, name: str) -> bool:
        """Whether it is known by now: given, or worked out."""
        return self.symbol(name) in self.ledger.facts

    def states(self, name: str) -> bool:
        """Whether the question gives or chooses it."""
        return self.symbol(name) in self.ledger.stated

    def can_find(self, name: str, assuming: bool = True) -> bool:
        return finding.can_find(self.ledger, self.symbol(name), assuming)

    def peek(self, name: str) -> float:
        """Its value, without printing the working."""
        return self.scratch().find(name)

    def scratch(self) -> Worksheet:
        """A copy on which to try something without printing it."""
        return Worksheet(self.ledger.scratch())

    def option(self, name: str) -> str:
        """The choice in force, or "" if there is none. A default is printed as an assumption."""
        self.ledger.use([name])
        return self.ledger.settings.get(name, "")

    def printed(self, name: str) -> str:
        """A known value with its unit, for use in a sentence."""
        return str(self.ledger.facts[self.symbol(name)].value)

    # Working

    def section(self, title: str) -> None:
        self.ledger.sections.append(f"{self._case_title}: {in_sentence(title)}" if self._case_title else title)

    def find(self, *names: str) -> float:
        """Work each out, by the shortest way. Returns the last."""
        values = [finding.find(self.ledger, self.symbol(name)) for name in names]
        return values[-1].si / self.ledger.topic.by_name[names[-1]].unit.scale

    def find_if_possible(self, *names: str) -> None:
        for name in names:
            if self.can_find(name):
                self.find(name)

    def least(self, name: str, meeting: str = "") -> float:
        """Print the size at which a condition is just met, without adopting it."""
        quantity = self.ledger.topic.by_name[name]
        return finding.find_bound(self.ledger, quantity, meeting).value.si / quantity.unit.scale

    def adopt(self, name: str, *meeting: str, sizes: Sizes | None = None) -> float:
        """Work out the size needed and take the standard size, or the one that the question chooses.

        With no conditions, the size follows from the given limits, which then give way to actual values.
        With conditions such as "tau_k <= tau", it is the size that meets them all; check them afterwards.
        """
        quantity = self.ledger.topic.by_name[name]
        finding.adopt(self.ledger, quantity, meeting, sizes or quantity.sizes)
        return self.find(name)

    def enlarge(self, name: str, *meeting: str, sizes: Sizes | None = None) -> float:
        """Reject a size that failed a check and adopt one that passes. A size that the question states is kept."""
        if not self.states(name):
            symbol = self.symbol(name)
            stale = {f.value.key for s, f in self.ledger.facts.items() if s == symbol or symbol in f.lineage}
            for index, entry in enumerate(self.ledger.written):
                if isinstance(entry.step, Check) and not stale.isdisjoint((entry.step.left.key, entry.step.right.key)):
                    self.ledger.written[index] = entry._replace(step=replace(entry.step, decisive=False))
            self.ledger.forget(symbol)
            self.adopt(name, *meeting, sizes=sizes)
        return self.find(name)

    def decide(self, name: str, choice: Candidate, why: str, table: Excerpt | None = None, weight: float = 0.5) -> None:
        """Fix a quantity or an option for a reason, unless the question states it."""
        if self.states(name):
            if isinstance(choice, str):
                self.option(name)
            else:
                self.find(name)
        else:
            settle(self.ledger, name, choice, "look-up" if table and table.rows else "decision", why, table, weight)

    def try_sizes(
        self,
        name: str,
        passes: Callable[[Worksheet], bool],
        candidates: Sequence[Candidate] | None = None,
        why: str = "",
        rejections_shown: int = 1,
    ) -> bool:
        """Try candidates in order, by default the standard sizes, until one passes; False if none does.

        `passes` does the working and the checks of one trial. The last trials that failed are printed before the
        one that is kept. A size that the question states is kept, pass or fail.
        """
        trials = Trials(self.ledger, name, lambda ledger: passes(self if ledger is self.ledger else Worksheet(ledger)))
        return trials.run(candidates, why, rejections_shown)

    @contextmanager
    def case(self, option: str, choice: str) -> Iterator[None]:
        """Work under one choice of an option, in a section of its own. What depends on it is dropped afterwards."""
        ledger, wording = self.ledger, self.ledger.topic.option_named[option].wording(choice)
        ledger.forget(option)
        before, outer_title = ledger.scratch(), self._case_title
        ledger.settings[option], ledger.tags[option] = choice, plain_name(choice)
        unprinted = ledger.unprinted.pop(option, None)
        self.cases.setdefault(option, []).append(choice)
        self.section(wording[0].upper() + wording[1:])
        self._case_title = ledger.sections[-1]
        yield
        implied_values(ledger)
        self.first_case = self.first_case or ledger.scratch()
        ledger.forget(option)
        if ledger.released != before.released:
            ledger.facts, ledger.limits, ledger.released = before.facts, before.limits, before.released
            ledger.topic = before.topic
        ledger.settings, ledger.tags, ledger.pins = before.settings, before.tags, before.pins
        ledger.unprinted |= {option: unprinted} if unprinted else {}
        self._case_title = outer_title

    # Judging

    def check(self, condition: str, passes: str, fails: str, title: str = "Check", decisive: bool = True) -> bool:
        """Print both sides of a condition such as "F_w >= F_d", and what follows. Each side is a symbol or a number.

        A condition that only tells two acceptable outcomes apart is not `decisive`.
        """
        wanted, left, right = comparison = parse_comparison(condition)
        sides = self._side(left, right), self._side(right, left)
        name = self.ledger.topic.by_symbol[symbols_in(comparison)[0]].name
        return self._judge(name, title, wanted, sides, (passes, fails), decisive)

    def check_limit(self, name: str, passes: str = "", fails: str = "") -> bool:
        """Work out the actual value of a quantity that was given as a limit, and hold it against that limit."""
        ledger, quantity = self.ledger, self.ledger.topic.by_name[name]
        finding.release_if_workable(ledger, quantity.symbol)
        limit = ledger.limits.get(quantity.symbol)
        if limit is None:
            return True
        ceiling, words = quantity.limit == "max", in_sentence(quantity.title)
        limit = limit._replace(symbol=subscripted(quantity.symbol, "all" if ceiling else "req"))
        passes = passes or f"The {words} is {'within its limit' if ceiling else 'enough'}."
        fails = fails or f"The {words} is too {'high' if ceiling else 'low'}: the design fails."
        sides = finding.find(ledger, quantity.symbol), limit
        return self._judge(name, "Check", "<=" if ceiling else ">=", sides, (passes, fails), True)

    def _side(self, side: Node, other: Node) -> Value:
        if isinstance(side, Sym):
            return finding.find(self.ledger, side.name)
        assert isinstance(side, Num), "each side of a check is one symbol or one number"
        like = self.ledger.topic.by_symbol[symbols_in(other)[0]]
        return self.ledger.taken_value(like, evaluate(side, {}))._replace(symbol="")

    def _judge(
        self, name: str, title: str, wanted: str, sides: tuple[Value, Value], outcomes: tuple[str, str], decisive: bool
    ) -> bool:
        left, right = sides
        met = compare(wanted, left.si, right.si, CHECK_TOLERANCE)
        step = Check(
            name=f"check_{name}",
            title=title,
            why=outcomes[not met],
            weight=0.5,
            left=left,
            right=right,
            wanted=wanted,
            holds=met,
            decisive=decisive,
        )
        self.ledger.write(step, self.ledger.resting_on(left, (left.symbol, right.symbol), True).lineage)
        return met

    @property
    def is_sound(self) -> bool:
        """Whether every decisive check so far has passed, rejected trials aside."""
        checks = (entry.step for entry in self.ledger.written if isinstance(entry.step, Check))
        return all(check.holds or check.rejected or not check.decisive for check in checks)

    def remark(self, text: str) -> None:
        self.ledger.write(Remark(name="remark", why=text), self.ledger.tags)

    def tabulate(self, title: str, caption: str, rows: Sequence[Sequence[str]], weight: float = 1.0) -> None:
        """Print a table of working, whose first row is its header. Cells are prose."""
        table = Excerpt(caption, "", tuple(rows[0]), tuple(map(tuple, rows[1:])))
        self.ledger.write(Remark(name="table", title=title, table=table, weight=weight), self.ledger.tags)

    def conclude(self, text: str, weight: float = 0.0) -> None:
        self.ledger.write(Remark(kind="conclusion", name="conclusion", why=text, weight=weight), self.ledger.tags)

    def no_design(self, why: str, fix: str, *about: str) -> NoReturn:
        """Stop, naming the data that are to blame."""
        names = diagnosis.data_behind(self.ledger, map(self.symbol, about))
        raise InputError(f"no design exists: {why}", fix, about=names)

    def report(self, *names: str) -> None:
        """Find these if need be, box them, and list them in the results."""
        ledger = self.ledger
        for name in names:
            if option := ledger.topic.option_named.get(name):
                entry = Entry(name, option.title, text=option.wording(self.option(name)))
            else:
                quantity = ledger.topic.by_name[name]
                value = finding.find(ledger, quantity.symbol)
                varies = not ledger.facts[quantity.symbol].lineage.isdisjoint(ledger.tags)
                title = f"{quantity.title}, {in_sentence(self._case_title)}" if varies else quantity.title
                entry = Entry(name, title, quantity.symbol, value)
            if entry not in self.results:
                self.results.append(entry)

    def report_step(self, step: Step) -> None:
        """List a step's own result, which need not be the value in force."""
        assert step.value
        title = f"{step.title}, {in_sentence(self._case_title)}" if self._case_title else step.title
        if not any(entry.value == step.value for entry in self.results):
            self.results.append(Entry(step.name, title, step.value.symbol, step.value))

    def symbol(self, name: str) -> str:
        return self.ledger.symbol(name)
