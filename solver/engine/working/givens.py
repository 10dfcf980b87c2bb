"""Entering what a question states in the ledger: its options, its amounts, and its formulas."""

from __future__ import annotations

import math
import re
from collections.abc import Mapping
from dataclasses import replace
from functools import lru_cache

from solver.engine.implicit import ImplicitQuantity, free_symbol, gravity_in
from solver.engine.problem import Formula, FromEarlierParts, MassOrWeight, Problem, Stated
from solver.engine.quantity import Option, Quantity
from solver.engine.sizes import StatedRounding
from solver.engine.working import finding
from solver.engine.working.consistency import data_meet
from solver.engine.working.implied_ratios import state_implied_ratios
from solver.engine.working.ledger import AS_CHOSEN, NOTHING, Fact, Ledger
from solver.engine.working.recording import calculate
from solver.errors import InputError
from solver.maths.evaluation import NoValueError
from solver.maths.notations import TEXT
from solver.maths.parser import parse
from solver.maths.symbols import subscripted
from solver.maths.tree import Node, Sym, symbols_in
from solver.maths.units import Amount, convert, format_amount
from solver.trace.solution import Entry
from solver.trace.steps import Calculation, Choice, Value

_FAR_FROM_USUAL = 2.0
_PLAIN_DECIMAL = re.compile(r"[−+0-9.,]+(?![0-9.,]|\s?[:/½¼¾]| [0-9t])")
"""Not a ratio or a fraction, such as 3:1, 3 to 1 or 14½, which the Given list shows as written too."""


class Givens:
    """Making one fills the ledger. It then holds the Given list, any warnings, and the options to work case by case."""

    def __init__(self, problem: Problem, ledger: Ledger) -> None:
        self.topic, self.ledger = ledger.topic, ledger
        self.warnings: list[str] = []
        self.cases: list[tuple[str, tuple[str, ...]]] = []
        self._entries: dict[str, Entry] = {}
        self._default_options(problem.named)
        for section, chosen in ((problem.given, False), (problem.choose, True)):
            for name, stated in section.items():
                self._state(name, stated, chosen)
        for name, stated in problem.at_once:
            self._work_at_once(self.topic.by_name[name], stated, name in problem.choose)
        if self.topic.own_rules:
            state_implied_ratios(ledger)
        self._options_that_the_data_imply()
        self.entries = tuple(self._entries[name] for name in problem.given if name in self._entries)

    def _default_options(self, named: set[str]) -> None:
        for option in self.topic.options:
            if implied := [choice for choice, names in option.implied_by.items() if not named.isdisjoint(names)]:
                self.ledger.settings[option.name] = implied[0]
            elif option.default:
                self._set_option(option, option.default, option.reason)

    def _options_that_the_data_imply(self) -> None:
        ledger = self.ledger
        for option in self.topic.options:
            for choice, conditions in option.implied_when.items():
                if option.name not in ledger.stated and any(data_meet(ledger, each) for each in conditions):
                    ledger.settings[option.name] = choice
                    ledger.unprinted.pop(option.name, None)

    def _set_option(self, option: Option, choice: str, why: str) -> None:
        self.ledger.settings[option.name] = choice
        self.ledger.unprinted[option.name] = _assumed(option, choice, why)

    def _state(self, name: str, stated: Stated, chosen: bool) -> None:
        ledger = self.ledger
        if isinstance(stated, Amount):
            quantity = self.topic.by_name[name]
            unit = ledger.units[quantity.symbol]
            value = ledger.taken_value(quantity, convert(stated.value, stated.unit, unit) * unit.scale)
            self._put_in_force(quantity, value, chosen)
            same = math.isclose(stated.value, value.exact) and _PLAIN_DECIMAL.match(stated.written)
            self._entries[name] = Entry(name, quantity.title, quantity.symbol, value, "" if same else stated.written)
        elif isinstance(stated, FromEarlierParts):
            quantity = self.topic.by_name[name]
            is_copy = isinstance(stated.formula, Sym)
            symbol = quantity.symbol + "'" * (quantity.symbol in stated.inputs and not is_copy)
            value = self._worked(quantity, stated.formula, stated.inputs, stated.why, 0 if is_copy else 1, symbol)
            self._put_in_force(quantity, value._replace(symbol=quantity.symbol), chosen)
        elif isinstance(stated, Formula):
            quantity = self.topic.by_name[name]
            ledger.stated.add(quantity.symbol)
            ledger.related |= {quantity.symbol}
            if not stated.is_conversion:
                text = TEXT.formula(stated.tree)
                self._entries[name] = Entry(name, quantity.title, quantity.symbol, None, text, stated.tree)
        elif isinstance(stated, StatedRounding):
            ledger.pins[ledger.symbol(name)] = None
        elif not isinstance(stated, MassOrWeight):
            self._state_option(self.topic.option_named[name], stated, chosen)

    def _state_option(self, option: Option, choices: tuple[str, ...], chosen: bool) -> None:
        name = option.name
        self.ledger.stated.add(name)
        self._set_option(option, choices[0], AS_CHOSEN)
        if len(choices) > 1:
            self.cases.append((name, choices))
        if len(choices) > 1 or not chosen:
            del self.ledger.unprinted[name]
        self._entries[name] = Entry(name, option.title, text="; ".join(map(option.wording, choices)))

    def _put_in_force(self, quantity: Quantity, value: Value, chosen: bool, lineage: frozenset[str] = NOTHING) -> None:
        ledger, symbol = self.ledger, quantity.symbol
        self._check_range(quantity, value)
        ledger.stated.add(symbol)
        if chosen and (quantity.sizes or symbol in ledger.must_round):
            ledger.pins[symbol] = value
            return
        ledger.facts[symbol] = Fact(value, lineage=lineage)
        if chosen:
            ledger.chosen.add(symbol)
        if chosen and not lineage:
            ledger.unprinted[symbol] = Choice(
                kind="assumption",
                name=quantity.name,
                title=quantity.title,
                why=AS_CHOSEN,
                value=value,
                subject=quantity.name,
            )

    def _work_at_once(self, quantity: Quantity, stated: Formula | MassOrWeight, chosen: bool) -> None:
        """The result stands as a given would: as a limit in a design, and in place of any table."""
        ledger = self.ledger
        if isinstance(stated, MassOrWeight):
            stated, inputs = self._weighing(quantity, stated)
        else:
            inputs = {}
        sources = [symbol for symbol in symbols_in(stated.tree) if symbol not in inputs]
        inputs |= {symbol: finding.find(ledger, symbol) for symbol in sources}
        why = stated.why if quantity.sizes is None or not chosen else ""
        value = self._worked(quantity, stated.tree, inputs, why, 0.25 if stated.is_conversion else 0.5)
        ledger.related -= {quantity.symbol}
        self._put_in_force(quantity, value, chosen, ledger.resting_on(value, sources, False).lineage)
        for source in sources:
            other = self.topic.by_symbol[source]
            if isinstance(other, ImplicitQuantity) and other.stands_for == quantity.name:
                self._make_follow(source, quantity.symbol)

    def _make_follow(self, symbol: str, leader: str) -> None:
        """A given radius yields to a rounded size just when its diameter does."""
        facts = self.ledger.facts
        if leader in facts:
            facts[symbol] = Fact(facts[symbol].value, True, frozenset({leader}), frozenset({leader}))
        else:
            del facts[symbol]

    def _weighing(self, quantity: Quantity, stated: MassOrWeight) -> tuple[Formula, dict[str, Value]]:
        letter, kind, sign = ("m", "mass", "*") if stated.is_mass else ("W", "weight", "/")
        symbol = free_symbol((letter, subscripted(letter, quantity.symbol.replace("_", ""))), self.topic.by_symbol)
        amount = stated.amount
        value = Value(
            next(self.ledger.keys), f"{kind}_of_{quantity.name}", symbol, amount.value, amount.value, amount.unit
        )
        self._entries[quantity.name] = Entry(quantity.name, f"{quantity.title}, as a {kind}", symbol, value)
        why = "The weight of the given mass." if stated.is_mass else "The mass that has the given weight."
        text = f"{symbol}{sign}{gravity_in(self.topic).symbol}"
        return Formula(text, parse(text), why), {symbol: value}

    def _worked(
        self, quantity: Quantity, formula: Node, inputs: Mapping[str, Value], why: str, weight: float, symbol: str = ""
    ) -> Value:
        try:
            value, tree = calculate(self.ledger, quantity, formula, inputs, symbol or quantity.symbol)
        except NoValueError as error:
            raise InputError(f"the formula for {quantity.name} {error}", "Check it.", about=[quantity.name]) from None
        step = Calculation(name=quantity.name, value=value, formula=formula, working=tree, inputs=inputs)
        self.ledger.write(replace(step, title=quantity.title, why=why, weight=weight))
        return value

    def _check_range(self, quantity: Quantity, value: Value) -> None:
        name = quantity.name
        if not quantity.allows(value.si):
            raise InputError(
                f"{name} is {value}, but it must be {quantity.range_in_words}", "Check its sign and unit.", about=[name]
            )
        if quantity.whole and abs(value.exact - round(value.exact)) > 1e-6:
            raise InputError(f"{name} is {value}, but it must be a whole number", "Round it.", about=[name])
        if quantity.usual and value.si != 0 and not quantity.is_usual(value.si, _FAR_FROM_USUAL):
            least, most = (format_amount(end, quantity.unit) for end in quantity.usual)
            self.warnings.append(f"{name} is {value}, far from the usual {least} to {most}; check it for a misprint")


@lru_cache(maxsize=1024)
def _assumed(option: Option, choice: str, why: str) -> Choice:
    return Choice(
        kind="assumption",
        name=option.name,
        title=option.title,
        why=why,
        subject=option.name,
        option=choice,
        wording=option.wording(choice),
    )
