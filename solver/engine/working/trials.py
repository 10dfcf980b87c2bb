"""Fixing a size or an option by decision, and trying one after another until a design passes."""

from __future__ import annotations

from collections.abc import Callable, Sequence
from dataclasses import dataclass, replace
from typing import Literal, TypeAlias

from solver.engine.quantity import Quantity
from solver.engine.sizes import Multiples, Series, round_to
from solver.engine.working import finding
from solver.engine.working.ledger import AS_CHOSEN, Fact, Ledger
from solver.engine.working.recording import establish
from solver.engine.working.rounding import release_fixed_limits
from solver.errors import InputError
from solver.maths.units import parse_unit
from solver.trace.steps import Check, Choice, Excerpt

_MOST_TRIALS = 400
_JUST_UNDER = 0.9999

Candidate: TypeAlias = float | str
"""A size in the quantity's declared unit, or a choice of an option."""


def settle(
    ledger: Ledger,
    name: str,
    choice: Candidate,
    kind: Literal["look-up", "decision", "trial"],
    why: str,
    table: Excerpt | None = None,
    weight: float = 0.0,
    title: str = "",
) -> None:
    """Put a choice in force and print it, dropping whatever rested on the one before."""
    symbol = ledger.symbol(name)
    ledger.forget(symbol)
    step = Choice(kind=kind, name=name, subject=name, why=why, table=table, weight=weight)
    if isinstance(choice, str):
        option = ledger.topic.option_named[name]
        ledger.settings[name] = choice
        ledger.unprinted.pop(name, None)
        ledger.write(replace(step, title=title or option.title, option=choice, wording=option.wording(choice)), {name})
        return
    quantity = ledger.topic.by_name[name]
    value = ledger.taken_value(quantity, choice * quantity.unit.scale)
    ledger.write(replace(step, title=title or quantity.title, value=value), {symbol})
    establish(ledger, symbol, Fact(value))
    release_fixed_limits(ledger)


def _multiples_spanning(steps: Multiples, sizes: Sequence[float], quantity: Quantity) -> list[float]:
    """The sizes that a question rounds to, over the range and in the order of those that the topic would try."""
    scale = quantity.unit.scale
    found = [round_to(steps, min(sizes) * scale, "up") or 0.0]
    while found[-1] < max(sizes) * scale and len(found) < _MOST_TRIALS:
        found.append(found[-1] + steps.step * parse_unit(steps.unit).scale)
    return sorted((size / scale for size in found), reverse=sizes[0] > sizes[-1])


@dataclass(frozen=True)
class Trials:
    ledger: Ledger
    name: str
    passes: Callable[[Ledger], bool]
    """Does the working and the checks of one trial."""

    def run(self, candidates: Sequence[Candidate] | None, why: str, rejections_shown: int) -> bool:
        ledger, name = self.ledger, self.name
        symbol, quantity = ledger.symbol(name), ledger.topic.by_name.get(name)
        series = quantity.sizes if quantity and isinstance(quantity.sizes, Series) else None
        if symbol in ledger.related and finding.planner_for(ledger).plan(symbol, assuming=False):
            finding.find(ledger, symbol)
        pin = ledger.pins.pop(symbol, None)
        if pin is None and (symbol in ledger.facts or (quantity is None and symbol in ledger.stated)):
            ledger.use([symbol])
            self.passes(ledger)
            return True
        if candidates is None:
            assert quantity and series, f"{name} has no standard sizes to try"
            candidates = [size / quantity.unit.scale for size in series.values]
        if quantity and quantity.stated_rounding and (steps := quantity.stated_rounding.sizes) and not pin:
            candidates, series = _multiples_spanning(steps, [float(each) for each in candidates], quantity), None
        if quantity and pin:
            kept: Candidate | None = pin.si / quantity.unit.scale
            smaller = [each for each in candidates if float(each) * quantity.unit.scale < pin.si * _JUST_UNDER][-1:]
            failed = [each for each in smaller if self._outcome(each) is False]
            why = AS_CHOSEN
        else:
            failed, kept = self._first_to_pass(candidates)
        if kept is None:
            return False
        shown = failed[len(failed) - rejections_shown :] if len(failed) > rejections_shown else failed
        for count, candidate in enumerate(shown, 1):
            skipped = "Each size before this fails too." if count == 1 and len(failed) > len(shown) else ""
            self._print_rejected(candidate, count, skipped)
        settle(ledger, name, kept, "trial", why, series.excerpt if series else None, 0.5, f"Trial {len(shown) + 1}")
        self.passes(ledger)
        return True

    def _outcome(self, candidate: Candidate) -> bool | None:
        """None if the candidate is not even possible."""
        scratch = self.ledger.scratch()
        try:
            settle(scratch, self.name, candidate, "trial", "")
            return self.passes(scratch)
        except InputError as error:
            if "find" in error.about:  # Too little data, which no other candidate would mend.
                raise
            return None

    def _first_to_pass(self, candidates: Sequence[Candidate]) -> tuple[list[Candidate], Candidate | None]:
        failed: list[Candidate] = []
        for candidate in candidates:
            outcome = self._outcome(candidate)
            if outcome:
                return failed, candidate
            if outcome is False:
                failed.append(candidate)
        return failed, None

    def _print_rejected(self, candidate: Candidate, count: int, why: str) -> None:
        ledger, symbol = self.ledger, self.ledger.symbol(self.name)
        before, start, tag = ledger.scratch(), len(ledger.written), f"trial_{count}"
        ledger.tags[symbol] = tag
        settle(ledger, self.name, candidate, "trial", why, None, 0, f"Trial {count}")
        self.passes(ledger)
        for index, entry in enumerate(ledger.written[start:], start):
            if tag in entry.tag or isinstance(entry.step, Check):
                ledger.written[index] = entry._replace(step=replace(entry.step, rejected=True, weight=0))
        ledger.forget(symbol)
        del ledger.tags[symbol]
        ledger.facts = before.facts | ledger.facts
        ledger.limits, ledger.released, ledger.pins = before.limits, before.released, before.pins
        ledger.settings = before.settings
