"""A topic: one machine element's quantities, options, rules and design procedures."""

from __future__ import annotations

import re
from collections.abc import Callable, Iterable, Mapping, Sequence
from dataclasses import dataclass, field, replace
from functools import cached_property, lru_cache
from typing import TYPE_CHECKING

from solver.engine.implicit import implicit_quantity
from solver.engine.lookup import Lookup
from solver.engine.planning.rules_in_force import RulesInForce, rules_in_force
from solver.engine.quantity import Option, Quantity
from solver.engine.rules import Assume, OwnRelation, Rule
from solver.engine.synonyms import Vocabulary
from solver.errors import InputError, listed
from solver.maths.units import Unit
from solver.trace.solution import Figure

if TYPE_CHECKING:
    from solver.engine.worksheet import Worksheet


@dataclass(frozen=True, eq=False)
class Topic:
    name: str
    title: str
    quantities: Sequence[Quantity]
    rules: Sequence[Rule]
    options: Sequence[Option] = ()
    procedures: Mapping[str, Callable[[Worksheet], None]] = field(default_factory=dict)
    """What `find:` may name besides quantities. The first line of each one's docstring prints under To find."""
    about: str = ""
    """For the reference: what it covers, its conventions and its limits."""
    layout: tuple[str, ...] = ()
    for_layout: Callable[[tuple[str, ...]], Topic] | None = None
    """For a topic whose quantities depend on an arrangement, such as a train's meshes: builds it from the lines of a
    question's `layout:`. An `InputError` that is `about` one of the lines is reported at that line."""

    @cached_property
    def by_symbol(self) -> dict[str, Quantity]:
        return {quantity.symbol: quantity for quantity in self.quantities}

    @cached_property
    def by_name(self) -> dict[str, Quantity]:
        return {quantity.name: quantity for quantity in self.quantities}

    @cached_property
    def symbols(self) -> Mapping[str, str]:
        """By name."""
        return {quantity.name: quantity.symbol for quantity in self.quantities}

    @cached_property
    def units(self) -> Mapping[str, Unit]:
        """By symbol."""
        return {quantity.symbol: quantity.unit for quantity in self.quantities}

    @cached_property
    def limits(self) -> tuple[Quantity, ...]:
        return tuple(quantity for quantity in self.quantities if quantity.limit)

    @cached_property
    def option_named(self) -> dict[str, Option]:
        return {option.name: option for option in self.options}

    @cached_property
    def assumable(self) -> frozenset[str | None]:
        """The symbols for which it has an assumption or a table."""
        return frozenset(rule.subject for rule in self.rules if isinstance(rule, Assume | Lookup))

    @cached_property
    def names(self) -> dict[str, Quantity | Option]:
        """Every name and alias."""
        items: list[Quantity | Option] = [*self.quantities, *self.options]
        return {name: item for item in items for name in (item.name, *item.aliases)}

    def knows(self, written: str) -> Quantity | Option | None:
        """By its name or an alias, in any letter case, or by its exact symbol."""
        return self.names.get(written) or self.by_symbol.get(written) or self.names.get(plain_name(written))

    @cached_property
    def own_rules(self) -> tuple[OwnRelation, ...]:
        return tuple(rule for rule in self.rules if isinstance(rule, OwnRelation))

    @cached_property
    def vocabulary(self) -> Vocabulary:
        return Vocabulary([*self.quantities, *self.options], self.name)

    def recognises(self, written: str) -> Quantity | Option | None:
        """By a synonym too. It may be an `ImplicitQuantity`, which the topic has to be `extended` with."""
        return self.knows(written) or _recognised(self, written)

    def by_synonym(self, written: str) -> Quantity | Option | None:
        fits = [found] if (found := self.knows(written)) else self.vocabulary.fits(written)
        if len(fits) > 1:
            names = listed((item.name for item in fits), "or")
            raise InputError(f"'{written}' could mean {names}", "Write the one that you mean.", about=[written])
        return fits[0] if fits else None

    def lookup(self, written: str) -> Quantity | Option:
        if found := self.recognises(written):
            return found
        raise InputError(f"{self.name} has nothing named '{written}'", self.names_near(written), about=[written])

    def names_near(self, written: str, others: Iterable[str] = ()) -> str:
        """The fix for a name that it does not have."""
        all_names = f"`stepmark topics {self.name}` lists its names, and define: adds one."
        return self.vocabulary.did_you_mean(plain_name(written), all_names, others)

    def extended(self, quantities: Iterable[Quantity] = (), rules: Iterable[Rule] = ()) -> Topic:
        """With a question's own quantities and rules. A quantity takes the place of one of the same name."""
        added = tuple(quantities), tuple(rules)
        return _extended(self, *added) if any(added) else self

    def bare_figure(self) -> Figure:
        """Its sketch with symbols and no numbers."""
        options = {option.name: (option.default,) for option in self.options if option.default}
        return Figure(self.name, symbols=self.symbols, options=options, layout=self.layout)

    def rules_under(self, settings: Mapping[str, str]) -> RulesInForce:
        return _rules_under(self, frozenset(settings.items()))


@lru_cache(maxsize=2048)
def _recognised(topic: Topic, written: str) -> Quantity | Option | None:
    return topic.by_synonym(written) or implicit_quantity(topic, written)


@lru_cache(maxsize=256)
def _extended(topic: Topic, quantities: tuple[Quantity, ...], rules: tuple[Rule, ...]) -> Topic:
    by_name = topic.by_name | {quantity.name: quantity for quantity in quantities}
    own = [rule for rule in rules if isinstance(rule, OwnRelation)]
    others = [rule for rule in rules if rule not in own]
    return replace(topic, quantities=tuple(by_name.values()), rules=(*own, *topic.rules, *others))


@lru_cache(maxsize=512)
def _rules_under(topic: Topic, settings: frozenset[tuple[str, str]]) -> RulesInForce:
    chosen = dict(settings)
    return rules_in_force([rule for rule in topic.rules if rule.applies(chosen)], topic.by_symbol)


@lru_cache(maxsize=2048)
def plain_name(written: str) -> str:
    """`Wire diameter` and `wire-diameter` are `wire_diameter`."""
    return re.sub(r"[\s_-]+", "_", written.strip().lower())
