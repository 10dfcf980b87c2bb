"""Working a quantity out: planning, carrying the plan out, and adopting a size where one is to be rounded."""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from dataclasses import replace
from functools import lru_cache

from solver.engine.planning.moves import Direct, Link, Loop, OneWay, reachable, route_to
from solver.engine.planning.planner import Planner
from solver.engine.planning.rules_in_force import RulesInForce
from solver.engine.quantity import Quantity, in_sentence
from solver.engine.rules import Assume, Handbook, OwnRelation, Relation, Rewritten
from solver.engine.sizes import Sizes
from solver.engine.working import diagnosis
from solver.engine.working.ledger import Fact, Ledger
from solver.engine.working.recording import Label, record
from solver.engine.working.rounding import is_unreleased, take_size
from solver.maths.parser import parse_comparison
from solver.maths.symbols import subscripted
from solver.maths.tree import Sym
from solver.trace.steps import Value

BOUND_WORDS = {"up": ("least", "min"), "down": ("greatest", "max"), "nearest": ("calculated", "calc")}
"""By the way that a size is rounded, the word and the subscript for its value before that."""


def planner_for(
    ledger: Ledger, extra: Mapping[str, float] | None = None, sizing: str = "", at_limit: str = ""
) -> Planner:
    """`sizing` is the symbol whose bound is sought, and `at_limit` a condition that is then just met."""
    rules = ledger.rules
    if at_limit:
        rules = _at_limit(rules, at_limit)
    settled = ledger.related.union(ledger.released, [s for s, fact in ledger.facts.items() if not fact.derived])
    pinned = {symbol: pin.si for symbol, pin in ledger.pins.items() if pin and symbol != sizing}
    return Planner(
        ledger.topic.by_symbol,
        rules,
        ledger.settings,
        {**ledger.values(), **extra} if extra else ledger.values(),
        settled | {sizing} if at_limit else settled,
        ledger.asked,
        pinned,
        ledger.sought.difference(pinned),
    )


@lru_cache(maxsize=512)
def _at_limit(rules: RulesInForce, condition: str) -> RulesInForce:
    """The rules with the left side of a condition replaced by its right."""
    left, right = _left_symbol(condition), parse_comparison(condition).right
    relations = (Rewritten.of(rule, left, right) if left in rule.symbols else rule for rule in rules.relations)
    return replace(rules, relations=tuple(relations))


def can_find(ledger: Ledger, symbol: str, assuming: bool = True) -> bool:
    if symbol in ledger.facts or _plain_route(ledger.rules, frozenset(ledger.facts), symbol):
        return True
    return planner_for(ledger).plan(symbol, assuming) is not None


def find(ledger: Ledger, symbol: str) -> Value:
    if symbol not in ledger.facts:
        moves = _plain_route(ledger.rules, frozenset(ledger.facts), symbol)
        if ledger.pins.keys().isdisjoint(move.symbol for move in moves):
            for move in moves:
                record(ledger, move, None)
    while symbol not in ledger.facts:
        planner, plan = _planned(ledger, symbol)
        _carry_out(ledger, planner, plan)
    ledger.use([symbol])
    return ledger.facts[symbol].value


@lru_cache(maxsize=4096)
def _plain_route(rules: RulesInForce, known: frozenset[str], symbol: str) -> tuple[Link, ...]:
    """What the planner would try first, relations one at a time, which most steps need no more than."""
    moves = reachable(rules.relations, known)
    return tuple(moves[name] for name in route_to(moves, [symbol]))


def _planned(ledger: Ledger, symbol: str, sizing: str = "", at_limit: str = "") -> tuple[Planner, list[str]]:
    planner = planner_for(ledger, {}, sizing, at_limit)
    plan = planner.plan(symbol)
    if plan is None:
        raise diagnosis.unsolvable(ledger, symbol, planner, lambda extra: planner_for(ledger, extra, sizing, at_limit))
    return planner, plan


def chosen_sizes_passed_by(ledger: Ledger, symbol: str) -> list[str]:
    """The chosen sizes that a symbol would follow from, but that the shortest way from the data alone goes round."""
    chosen = {size: pin.si for size, pin in ledger.pins.items() if pin}
    if not chosen or symbol in ledger.facts or symbol in chosen:
        return []
    unaided, planner = planner_for(ledger).plan(symbol) or [], planner_for(ledger, chosen)
    used = {name for each in planner.plan(symbol) or () if each in planner.moves for name in planner.moves[each].inputs}
    return [size for size in chosen if unaided and size in used and size not in unaided]


def _carry_out(ledger: Ledger, planner: Planner, plan: Sequence[str]) -> bool:
    """False if it stopped at a size that the question chooses, after which the plan is out of date."""
    for symbol in plan:
        if symbol in ledger.pins:
            quantity = ledger.topic.by_symbol[symbol]
            if (
                symbol in planner.pins_taken
                and not _has_own_formula(ledger, symbol)
                and symbol not in ledger.must_round
            ):
                take_size(ledger, quantity, [], quantity.sizes)
            else:
                adopt(ledger, quantity, (), quantity.sizes)
            return False
        record(ledger, planner.moves[symbol], planner.solved.get(symbol))
    return True


def _has_own_formula(ledger: Ledger, symbol: str) -> bool:
    """Whether a handbook's formula gives a chosen size from the data alone, so that the two can be set side by side."""
    planner = planner_for(ledger, sizing=symbol)
    by_handbook = any(isinstance(rule, Handbook) for rule in ledger.rules.fallbacks.get(symbol, ()))
    plan = planner.plan(symbol) if by_handbook else None
    return plan is not None and ledger.pins.keys().isdisjoint(plan[:-1])


def find_bound(
    ledger: Ledger,
    quantity: Quantity,
    condition: str = "",
    one_of_several: bool = False,
    planned: tuple[Planner, list[str]] | None = None,
) -> Fact:
    """The size at which a condition, or else the given limit, is just met. It is printed, but not put in force."""
    word, subscript = BOUND_WORDS[quantity.rounding]
    title = f"{word.capitalize()} {in_sentence(quantity.title)}"
    label = Label(f"{word}_{quantity.name}", title, subscripted(quantity.symbol, subscript))
    if one_of_several:
        criterion = ledger.topic.by_symbol[_left_symbol(condition)]
        label = Label(
            f"{label.name}_for_{criterion.name}", f"{title}, for {in_sentence(criterion.title)}", label.symbol
        )
    planner, plan = planned or _planned(ledger, quantity.symbol, quantity.symbol, condition)
    while not _carry_out(ledger, planner, plan[:-1]):
        planner, plan = _planned(ledger, quantity.symbol, quantity.symbol, condition)
    bound = record(ledger, planner.moves[quantity.symbol], planner.solved.get(quantity.symbol), label)
    for symbol in plan[:-1]:
        if any(isinstance(rule, Rewritten) for rule in _relations_of(planner.moves[symbol])):
            ledger.forget(symbol)
    return bound


def _relations_of(move: Direct | OneWay | Loop) -> list[Relation]:
    if isinstance(move, Loop):
        return [move.closing, *(link.relation for link in move.links if isinstance(link, Direct))]
    return [move.relation] if isinstance(move, Direct) else []


def adopt(ledger: Ledger, quantity: Quantity, conditions: Sequence[str], sizes: Sizes | None) -> None:
    """Work out the size needed and round it, unless the data leave no freedom to."""
    symbol = quantity.symbol
    if symbol in ledger.facts:
        return
    pinned = ledger.pins.get(symbol) is not None
    planner = planner_for(ledger, sizing=symbol)
    plan = planner.plan(symbol, assuming=not conditions)
    planned = (planner, plan) if plan and not conditions else None
    aim = _aim_behind(ledger, planner, plan) if plan and not conditions else None
    if plan and not aim and not _leaves_freedom(ledger, planner, plan):
        if symbol in ledger.must_round:
            conditions = ()
        elif pinned:
            take_size(ledger, quantity, [], sizes)
            return
        else:
            ledger.pins.pop(symbol, None)
            find(ledger, symbol)
            return
    sought = list(conditions) or [""]
    if pinned:
        sought = [each for each in sought if planner_for(ledger, {}, symbol, each).plan(symbol)]
    bounds = [find_bound(ledger, quantity, each, len(sought) > 1, planned) for each in sought]
    take_size(ledger, quantity, bounds, sizes, releasing=not conditions, aim=aim)


def _aim_behind(ledger: Ledger, planner: Planner, plan: Sequence[str]) -> OwnRelation | None:
    """The formula that the question gives for an aim, such as a deflection, if the size is found from it."""
    for rule in ledger.topic.own_rules:
        aim = ledger.topic.by_name.get(rule.source)
        if aim and aim.limit == "target" and aim.symbol in ledger.related and aim.symbol != plan[-1]:
            moves = [planner.moves[symbol] for symbol in plan if symbol in planner.moves]
            facts = [(name, ledger.facts[name]) for move in moves for name in move.inputs if name in ledger.facts]
            worked = any(fact.derived and (name == aim.symbol or aim.symbol in fact.basis) for name, fact in facts)
            if worked or any(rule in _relations_of(move) for move in moves):
                return rule
    return None


def _left_symbol(condition: str) -> str:
    left = parse_comparison(condition).left
    assert isinstance(left, Sym), "a condition to size for has one symbol on its left"
    return left.name


def _leaves_freedom(ledger: Ledger, planner: Planner, plan: Sequence[str]) -> bool:
    """Whether a size may be rounded: it rests on a table, an assumption or a limit, and not on firm data alone."""
    last = planner.moves[plan[-1]]
    if isinstance(last, OneWay) or any(isinstance(rule, Assume) for rule in _relations_of(last)):
        return True
    sources = {name for symbol in plan if symbol in planner.moves for name in planner.moves[symbol].inputs}
    facts = ledger.facts
    sources |= {name for symbol in sources if symbol in facts and facts[symbol].derived for name in facts[symbol].basis}
    quantities = ledger.topic.by_symbol
    return any(name in quantities and quantities[name].limit and name not in ledger.limits for name in sources)


def release_if_workable(ledger: Ledger, symbol: str) -> None:
    """Turn a given into a limit if the other data fix its actual value, which may need assumptions, or a loop."""
    if is_unreleased(ledger, symbol):
        trial = ledger.scratch()
        trial.release(symbol)
        trial.pins.clear()
        if planner_for(trial).plan(symbol):
            ledger.release(symbol)
