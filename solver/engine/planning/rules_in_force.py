"""Which of a topic's rules give way to a question's own."""

from collections.abc import Mapping, Sequence

from solver.engine.lookup import Lookup
from solver.engine.planning.cancelling import fixed_despite, trial_value
from solver.engine.planning.moves import chain
from solver.engine.quantity import Quantity
from solver.engine.rules import Assume, Handbook, OwnRelation, Relation, Rule
from solver.maths.tree import Sym


def without_replaced(rules: list[Rule], quantities: Mapping[str, Quantity]) -> list[Rule]:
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
    at_hand = inputs.union(chain(tuple(rule for rule in relations if subject not in rule.symbols), inputs))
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
    reached = chain(relations, frozenset(known))
    beside = dict.fromkeys(name for rule in relations if subject in rule.symbols for name in rule.symbols)
    others = [[quantities[name]] for name in beside if name != subject and name not in known and name not in reached]
    for free in ([], *others):
        for fixed in fixed_despite(free, relations, known):
            if fixed.symbol == subject:
                return [move.relation for move in fixed.route]
    return []
