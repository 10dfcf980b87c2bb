"""The state of a solution as it is being written: what is known, what that rests on, and the steps so far."""

from __future__ import annotations

import itertools
import math
from collections.abc import Collection, Iterable, Iterator, Mapping
from dataclasses import dataclass, field, replace
from functools import lru_cache
from typing import NamedTuple

from solver.engine.planning.rules_in_force import RulesInForce
from solver.engine.precision import DRIFT, is_short
from solver.engine.quantity import Quantity
from solver.engine.rules import OwnRelation
from solver.engine.topic import Topic
from solver.maths.numbers import FIGURES, rounded
from solver.maths.units import Unit
from solver.trace.steps import Step, Value

NOTHING: frozenset[str] = frozenset()
AS_CHOSEN = "As chosen for this question."
_STEPS_THAT_MAY_SHARE_ROWS = 3


class Fact(NamedTuple):
    """A value in force. The sets hold symbols, and the names of options."""

    value: Value
    derived: bool = False
    """Worked out from a relation, as against given, assumed or chosen."""
    basis: frozenset[str] = NOTHING
    """What it was worked out from, back to the nearest givens and decisions."""
    lineage: frozenset[str] = NOTHING
    """Everything that it depends on, through decisions too."""
    at_no_margin: bool = False
    """Found from an assumed equality, such as teeth that are just strong enough, which can give way to a rounding."""


class Written(NamedTuple):
    """A step, and the number of the section that it stands in."""

    section: int
    step: Step
    tag: str = ""
    """Tells it from the same step in another trial or case."""


@dataclass
class Ledger:
    """Quantities are known here by their symbols, and options by their names."""

    topic: Topic
    units: Mapping[str, Unit]
    """The unit that each symbol prints in."""
    figures: int = FIGURES
    finer: Mapping[int, int] = field(default_factory=dict)
    keys: Iterator[int] = field(default_factory=itertools.count)
    """These three, and `drifted`, are as in `Numbering`."""
    facts: dict[str, Fact] = field(default_factory=dict)
    """The values in force."""
    limits: dict[str, Value] = field(default_factory=dict)
    """Givens that gave way to a rounded size, and the values that had been worked out from them."""
    released: set[str] = field(default_factory=set)
    """Those of the limits that were givens."""
    settings: dict[str, str] = field(default_factory=dict)
    """The choice in force for each option."""
    unprinted: dict[str, Step] = field(default_factory=dict)
    """Choices and default options, which are printed when first used."""
    pins: dict[str, Value | None] = field(default_factory=dict)
    """Sizes that the question chooses, held back until the size needed is known. None asks for the standard size."""
    stated: set[str] = field(default_factory=set)
    """All that the question gives or chooses."""
    chosen: set[str] = field(default_factory=set)
    """Values under `choose:` that are in force from the start, in place of their own formulas."""
    asked: frozenset[str] = NOTHING
    sought: frozenset[str] = NOTHING
    """What is asked for, once no procedure is at work: the data are to fix it if any assumption lets them."""
    related: frozenset[str] = NOTHING
    """What the question states only through a formula, so that nothing is to be assumed of it."""
    must_round: frozenset[str] = NOTHING
    """Rounded at the question's word, even where the data leave no freedom."""
    giving_way: frozenset[str] = NOTHING
    """Givens whose actual values are asked for, so that they are the first to yield to a rounded size."""
    overriding: frozenset[str] = NOTHING
    """Rounded with no given yielding, so that the data need no longer agree with them."""
    used: set[str] = field(default_factory=set)
    tags: dict[str, str] = field(default_factory=dict)
    """For a size on trial or an option worked case by case, what is added to the names of steps that rest on it."""
    sections: list[str] = field(default_factory=lambda: [""])
    written: list[Written] = field(default_factory=list)
    drifted: bool = False
    _last_rules: tuple[Topic, dict[str, str], RulesInForce] | None = None

    @property
    def rules(self) -> RulesInForce:
        last = self._last_rules
        if last is None or last[0] is not self.topic or last[1] != self.settings:
            last = self._last_rules = self.topic, dict(self.settings), self.topic.rules_under(self.settings)
        return last[2]

    def symbol(self, name: str) -> str:
        """What it is known by here: a quantity by its symbol, and an option by its name."""
        return name if name in self.topic.option_named else self.topic.by_name[name].symbol

    def values(self) -> dict[str, float]:
        return {symbol: (value := fact.value).exact * value.unit.scale for symbol, fact in self.facts.items()}

    def scratch(self) -> Ledger:
        """A copy on which to try something without printing it."""
        twin = object.__new__(Ledger)
        vars(twin).update({k: v.copy() if type(v) in (dict, set, list) else v for k, v in vars(self).items()})
        twin.keys = itertools.count(-1, -1)
        return twin

    def new_value(self, quantity: Quantity, si: float, symbol: str = "", worked: float | None = None) -> Value:
        """`worked` is what a calculator gives from the printed inputs. It prints, unless it has drifted."""
        unit, key = self.units[quantity.symbol], next(self.keys)
        exact, figures = float(f"{si / unit.scale:.15g}"), self.finer.get(key, self.figures)
        if worked is not None and figures > FIGURES and is_short(exact) and rounded(worked) == rounded(exact):
            figures = FIGURES
        printed = rounded(exact if worked is None else worked, figures)
        if not math.isclose(printed, exact, rel_tol=DRIFT):
            self.drifted |= si != 0
            printed = rounded(exact, figures)
        return Value(key, quantity.name, symbol or quantity.symbol, exact, printed, unit)

    def taken_value(self, quantity: Quantity, si: float) -> Value:
        """A given or a choice. It keeps all its figures unless they run on, as after a conversion."""
        value = self.new_value(quantity, si)
        if value.printed == value.exact:
            return value
        short = rounded(value.exact, 9)
        return value._replace(printed=short) if math.isclose(short, value.exact, rel_tol=1e-13) else value

    def resting_on(self, value: Value, sources: Iterable[str], derived: bool) -> Fact:
        """A fact that knows all that these sources rest on."""
        basis = set(sources)
        lineage = set(basis)
        for fact in [self.facts[name] for name in basis if name in self.facts]:
            lineage |= fact.lineage
            if fact.derived:
                basis |= fact.basis
        return Fact(value, derived, frozenset(basis), frozenset(lineage))

    def use(self, names: Iterable[str]) -> None:
        """Note that these are used, and print any choice among them that has not been printed."""
        for name in names:
            self.used.add(name)
            if name in self.unprinted:
                self.written.append(Written(len(self.sections) - 1, self.unprinted.pop(name)))

    def write(self, step: Step, lineage: Collection[str] = ()) -> None:
        tag = "_".join(tag for name, tag in self.tags.items() if name in lineage) if self.tags else ""
        self.written.append(Written(len(self.sections) - 1, self._sharing_rows(step), tag))

    def _sharing_rows(self, step: Step) -> Step:
        """Look-ups that follow one another in the same rows of a table show those rows once."""
        new = step.table
        if not new or len(new.rows) < 2:
            return step
        for index in reversed(range(len(self.written))[-_STEPS_THAT_MAY_SHARE_ROWS:]):
            old = self.written[index].step.table
            if old and old.title == new.title and [row[0] for row in old.rows] == [row[0] for row in new.rows]:
                extra = [at for at, heading in enumerate(new.header) if heading not in old.header]
                header, *rows = (
                    (*cells, *(more[at] for at in extra))
                    for cells, more in zip((old.header, *old.rows), (new.header, *new.rows), strict=True)
                )
                widened = replace(self.written[index].step, table=old._replace(header=header, rows=tuple(rows)))
                self.written[index] = self.written[index]._replace(step=widened)
                return replace(step, table=new._replace(header=(), rows=()), why="From the same rows.")
        return step

    def forget(self, name: str) -> None:
        """Drop a value, and all that depends on it or on the option of that name."""
        self.facts = {s: fact for s, fact in self.facts.items() if s != name and name not in fact.lineage}

    def drop(self, rule: OwnRelation) -> None:
        """Work on without one of the question's relations."""
        self.topic = _without(self.topic, rule)

    def release(self, symbol: str) -> None:
        """Turn a given into a limit, so that its actual value can be worked out."""
        self.released.add(symbol)
        for name, fact in list(self.facts.items()):
            if name == symbol or (fact.derived and symbol in fact.basis):
                self.limits.setdefault(name, self.facts.pop(name).value)


@lru_cache(maxsize=256)
def _without(topic: Topic, own: OwnRelation) -> Topic:
    return replace(topic, rules=tuple(rule for rule in topic.rules if rule is not own))
