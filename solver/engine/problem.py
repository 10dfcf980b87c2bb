"""What a question states and asks, in a topic's terms."""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field
from functools import cached_property, lru_cache
from typing import Literal, NamedTuple, TypeAlias

from solver.engine.implicit import GRAVITY, ImplicitQuantity
from solver.engine.rules import OwnRelation
from solver.engine.sizes import StatedRounding
from solver.engine.topic import Topic
from solver.maths.tree import Node, symbols_in
from solver.maths.units import Amount, Unit
from solver.trace.steps import Value


class FromEarlierParts(NamedTuple):
    """A given that is worked out from the results of earlier parts of the question."""

    formula: Node
    inputs: Mapping[str, Value]
    why: str


class Formula(NamedTuple):
    """A given that is stated in terms of the topic's other symbols, known or not."""

    text: str
    tree: Node
    why: str = OwnRelation.why
    is_conversion: bool = False
    """Whether it only turns a stated radius into the topic's diameter, or the reverse."""


class MassOrWeight(NamedTuple):
    """A mass that is given for a weight, or a weight for a mass."""

    amount: Amount
    is_mass: bool


Stated: TypeAlias = Amount | FromEarlierParts | Formula | MassOrWeight | StatedRounding | tuple[str, ...]
"""A quantity's value or how to round it, or the one or more choices of an option."""


class Staged(NamedTuple):
    """A quantity that is asked for as it was before rounding, or a given as it comes out afterwards."""

    stage: Literal["unrounded", "actual"]
    name: str


@dataclass(frozen=True)
class Problem:
    topic: Topic
    given: Mapping[str, Stated]
    choose: Mapping[str, Stated] = field(default_factory=dict)
    find: Sequence[str | Staged] = ()
    also: Sequence[str] = ()
    """Worked out for a later part of the question, but not asked for."""
    units: Mapping[str, Unit] = field(default_factory=dict)
    us_units: bool = False
    in_sections: bool = True
    """Whether each thing that it asks for gets a heading."""

    @cached_property
    def worked_out(self) -> dict[str, Formula | MassOrWeight]:
        """The givens and choices that take a step of working to become values."""
        stated = (*self.choose.items(), *self.given.items())
        return {name: value for name, value in stated if isinstance(value, Formula | MassOrWeight)}

    def staged(self, stage: str) -> list[str]:
        return [each.name for each in self.find if isinstance(each, Staged) and each.stage == stage]

    @property
    def named(self) -> set[str]:
        """All that it mentions, within its formulas too."""
        topic = self.topic
        names = {
            *self.given,
            *self.choose,
            *self.also,
            *(each if isinstance(each, str) else each.name for each in self.find),
        }
        trees = [stated.tree for stated in self.worked_out.values() if isinstance(stated, Formula)]
        names.update(topic.by_symbol[symbol].name for tree in trees for symbol in symbols_in(tree))
        names.update(topic.by_symbol[symbol].name for rule in topic.own_rules for symbol in rule.symbols)
        return names | {
            each.stands_for for name in names if isinstance(each := topic.by_name.get(name), ImplicitQuantity)
        }

    @cached_property
    def at_once(self) -> list[tuple[str, Formula | MassOrWeight]]:
        """The givens whose formulas hold nothing that has yet to be found or rounded, inputs first."""
        if not self.worked_out:
            return []
        quantities = self.topic.by_name
        stated = [name for name, value in self.given.items() if isinstance(value, Amount | FromEarlierParts)]
        stated += [
            name
            for name, value in self.choose.items()
            if isinstance(value, Amount | FromEarlierParts) and not self._is_size(name)
        ]
        if GRAVITY.name in quantities and GRAVITY.name not in self.worked_out:
            stated.append(GRAVITY.name)
        firm = {quantities[name].symbol for name in stated if quantities[name].limit != "target"}
        order: dict[str, Formula | MassOrWeight] = {}
        for _ in range(len(self.worked_out) + len(self.topic.own_rules)):
            for rule in self.topic.own_rules:
                subject = rule.subject and self.topic.by_symbol[rule.subject].name
                if rule.subject and subject not in self.choose and firm.issuperset(symbols_in(rule.equation.right)):
                    firm.add(rule.subject)
            for name, value in self.worked_out.items():
                is_ready = isinstance(value, MassOrWeight) or firm.issuperset(symbols_in(value.tree))
                if is_ready and not (name in self.given and name in self.choose):
                    order.setdefault(name, value)
                    if name not in self.choose or not self._is_size(name):
                        firm.add(quantities[name].symbol)
        return list(order.items())

    def _is_size(self, name: str) -> bool:
        quantity = self.topic.by_name[name]
        return (
            bool(quantity.sizes or quantity.stated_rounding) or name in self.given or name in self.staged("unrounded")
        )

    def with_relations(self) -> Topic:
        """The topic, with a relation for each given formula that cannot be worked at once."""
        at_once = dict(self.at_once)
        return self.topic.extended(
            rules=[
                _relation(name, f"{self.topic.by_name[name].symbol} = {stated.text}")
                for name, stated in self.worked_out.items()
                if isinstance(stated, Formula) and not stated.is_conversion and name not in at_once
            ]
        )


@lru_cache(maxsize=512)
def _relation(name: str, text: str) -> OwnRelation:
    return OwnRelation(text, weight=0.5, source=name)
