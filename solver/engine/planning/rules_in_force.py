"""The rules that a plan may use, sorted by kind, once a question's own formulas have replaced the topic's."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from functools import cached_property

from solver.engine.lookup import Lookup
from solver.engine.planning.cancelling import fixed_whatever, trial_value
from solver.engine.planning.moves import Edge, OneWay, reachable
from solver.engine.quantity import Quantity
from solver.engine.rules import Assume, Handbook, Notice, OwnRelation, Relation, Require, Rule
from solver.maths.tree import Sym


@dataclass(frozen=True, eq=False)
class RulesInForce:
    """A topic's rules under one choice of its options."""

    relations: tuple[Relation, ...]
    fallbacks: Mapping[str, tuple[Assume | Lookup, ...]]
    """By the symbol that they give, in the topic's order."""
    requirements: tuple[Require, ...]
    notices: tuple[Notice, ...]

    @cached_property
    def conditions_on(self) -> dict[str, list[Require | Notice]]:
        found: dict[str, list[Require | Notice]] = {}
        conditions: list[Require | Notice] = [*self.requirements, *self.notices]
        for rule in conditions:
            for symbol in rule.symbols:
                found.setdefault(symbol, []).append(rule)
        return found

    @cached_property
    def neighbours(self) -> dict[str, set[str]]:
        """For each symbol, those that share a rule with it or can rule out what is assumed of it."""
        found: dict[str, set[str]] = {}
        edges: list[Edge] = [*self.relations, *(OneWay(*entry) for entry in self.fallbacks.items())]
        for edge in edges:
            for symbol in edge.symbols:
                found.setdefault(symbol, set()).update(edge.symbols)
        for subject, alternatives in self.fallbacks.items():
            found[subject].update(symbol for rule in alternatives if isinstance(rule, Assume) for symbol in rule.unless)
        return found


def rules_in_force(rules: list[Rule], quantities: Mapping[str, Quantity]) -> RulesInForce:
    rules = _without_replaced(rules, quantities)
    fallbacks: dict[str, tuple[Assume | Lookup, ...]] = {}
    for rule in rules:
        if isinstance(rule, Assume | Lookup) and rule.subject:
            fallbacks[rule.subject] = (*fallbacks.get(rule.subject, ()), rule)
    return RulesInForce(
        tuple(rule for rule in rules if isinstance(rule, Relation) and not isinstance(rule, Assume)),
        fallbacks,
        tuple(rule for rule in rules if isinstance(rule, Require)),
        tuple(rule for rule in rules if isinstance(rule, Notice)),
    )


def _without_replaced(rules: list[Rule], quantities: Mapping[str, Quantity]) -> list[Rule]:
    """Leaves out those of the topic's rules that give way to the question's own."""
    for own in [rule for rule in rules if isinstance(rule, OwnRelation)]:
        # A rule of thumb between the very quantities that the question relates could only contradict it.
        rules = [rule for rule in rules if not (isinstance(rule, Assume) and set(rule.symbols) == set(own.symbols))]
        if own.replaces:
            gone = _formulas_for(own, rules, quantities)
            rules = [rule for rule in rules if rule not in gone]
    return rules


def _formulas_for(own: OwnRelation, rules: Sequence[Rule], quantities: Mapping[str, Quantity]) -> list[Rule]:
    """Of several formulas for the subject, the most alike goes, with any relation that says the same another way."""
    subject = own.subject
    relations = [rule for rule in rules if isinstance(rule, Relation) and not isinstance(rule, Assume | OwnRelation)]
    inputs = frozenset(own.symbols) - {subject}
    at_hand = inputs.union(reachable(tuple(rule for rule in relations if subject not in rule.symbols), inputs))
    guesses = [
        rule
        for rule in rules
        if isinstance(rule, Assume | Lookup) and rule.subject == subject
        if not (isinstance(rule, Assume) and _puts_it_to_use(rule) and at_hand.isdisjoint(rule.symbols))
    ]
    rivals = {
        rule: len(at_hand.intersection(rule.symbols)) / len(rule.symbols)
        for rule in relations
        if rule.subject == subject
    }
    gone = [rule for rule in rivals if rivals[rule] == max(rivals.values())]
    for symbols in [own.symbols, *(rule.symbols for rule in gone)]:
        known = {name: trial_value(quantities[name], at) for at, name in enumerate(symbols) if name != subject}
        while route := _route(subject, tuple(rule for rule in relations if rule not in gone), known, quantities):
            gone.append(max(reversed(route), key=lambda rule: len(rule.symbols)))
    return [*guesses, *gone]


def _puts_it_to_use(rule: Assume) -> bool:
    """A formula that is used in reverse, or one that sets the subject to its limit, is no rival."""
    return (isinstance(rule, Handbook) and rule.reversible) or isinstance(rule.equation.right, Sym)


def _route(
    subject: str | None, relations: tuple[Relation, ...], known: Mapping[str, float], quantities: Mapping[str, Quantity]
) -> list[Relation]:
    """The relations by which the known values fix the subject, if they do, even through an unknown that cancels."""
    reached = reachable(relations, frozenset(known))
    beside = dict.fromkeys(name for rule in relations if subject in rule.symbols for name in rule.symbols)
    others = [[quantities[name]] for name in beside if name != subject and name not in known and name not in reached]
    for free in ([], *others):
        for fixed in fixed_whatever(free, relations, known):
            if fixed.symbol == subject:
                return [move.relation for move in fixed.route]
    return []
