"""Saying why a question cannot be solved, in terms of what its author wrote."""

from __future__ import annotations

from collections.abc import Callable, Iterable, Mapping
from dataclasses import replace
from itertools import combinations, islice

from solver.engine.planning.moves import Direct, Link, Loop, reachable, route_to
from solver.engine.planning.planner import Planner
from solver.engine.quantity import in_sentence
from solver.engine.rules import OwnRelation, Relation, Require
from solver.engine.working.ledger import Ledger
from solver.errors import InputError, listed
from solver.maths.notations import TEXT
from solver.maths.numbers import rounded
from solver.maths.units import format_amount

_MOST_SUGGESTIONS = 6


def _the(ledger: Ledger, symbol: str) -> str:
    title = ledger.topic.by_symbol[symbol].title
    return f"the {in_sentence(title)}" if title else symbol


def _amount(ledger: Ledger, symbol: str, si: float) -> str:
    return format_amount(rounded(si / ledger.units[symbol].scale), ledger.units[symbol])


def data_behind(ledger: Ledger, symbols: Iterable[str]) -> list[str]:
    """The names, among what the question states, that these values were worked out from."""
    nearest = list(symbols)
    sources = {name for symbol in nearest if symbol in ledger.facts for name in ledger.facts[symbol].lineage}
    ordered = dict.fromkeys([*nearest, *(symbol for symbol in ledger.topic.by_symbol if symbol in sources)])
    return [ledger.topic.by_symbol[s].name for s in ordered if s in ledger.stated and s in ledger.topic.by_symbol]


def _check_these(ledger: Ledger, cause: str, symbols: Iterable[str]) -> InputError:
    names = data_behind(ledger, symbols)
    return InputError(
        cause, f"Check the value and unit of {listed(names)}." if names else "Check the data.", about=names
    )


def no_value(ledger: Ledger, move: Link | Loop, problem: str) -> InputError:
    if not isinstance(move, Direct):
        name = ledger.topic.by_symbol[move.symbol].name
        return InputError(
            f"{_the(ledger, move.symbol)} {problem}",
            f"Give {name} under choose:.",
            about=data_behind(ledger, move.inputs),
        )
    values = listed(f"{TEXT.name(symbol)} = {ledger.facts[symbol].value}" for symbol in move.inputs)
    formula = f"{TEXT.name(move.symbol)} = {TEXT.formula(move.formula)}"
    error = _check_these(ledger, f"{formula} {problem}" + (f", with {values}" if values else ""), move.inputs)
    error.about += (ledger.topic.by_symbol[move.symbol].name,)
    if isinstance(move.relation, OwnRelation):
        error.about = (move.relation.source, *error.about)
    return error


def out_of_range(ledger: Ledger, move: Link, si: float) -> InputError:
    must = ledger.topic.by_symbol[move.symbol].range_in_words
    cause = f"these data are impossible: {_the(ledger, move.symbol)} comes to {_amount(ledger, move.symbol, si)}"
    return _check_these(ledger, f"{cause}, and it must be {must}", move.inputs)


def symbols_behind(moves: Mapping[str, Link], symbols: Iterable[str]) -> list[str]:
    """These symbols, and all that the moves to them use."""
    symbols = list(symbols)
    return symbols + [name for symbol in route_to(moves, symbols) for name in moves[symbol].inputs]


def impossible(ledger: Ledger, rule: Require, values: Mapping[str, float], moves: Mapping[str, Link]) -> InputError:
    found = listed(f"{_the(ledger, symbol)} is {_amount(ledger, symbol, values[symbol])}" for symbol in rule.symbols)
    return _check_these(
        ledger, f"these data are impossible: {rule.says}, but {found}", symbols_behind(moves, rule.symbols)
    )


def contradiction(ledger: Ledger, relation: Relation, moves: Mapping[str, Link], gap: float) -> InputError:
    names = data_behind(ledger, symbols_behind(moves, relation.symbols))
    used = [relation, *(m.relation for s in route_to(moves, relation.symbols) if isinstance(m := moves[s], Direct))]
    sources = [rule.source for rule in used if isinstance(rule, OwnRelation)]
    own = [f"the question's {TEXT.formula(rule.equation)}" for rule in used if isinstance(rule, OwnRelation)]
    options = listed(dict.fromkeys(f"{name} is {ledger.settings[name]}" for rule in used for name in rule.options))
    cause = (
        f"{listed([*names, *own])} contradict each other{f' when {options}' if options else ''}: "
        f"the two sides of {TEXT.formula(relation.equation)} differ by {abs(gap):.0%}"
    )
    fix = "Correct one of them, or leave one out so that it is worked out."
    limits = [name for name in names if ledger.topic.by_name[name].limit in ("max", "min")]
    if limits and "design" in ledger.topic.procedures:
        fix += f" To check against {limits[0]} as a limit, use find: design."
    return InputError(cause, fix, about=[*sources, *names[::-1]])


def unsolvable(
    ledger: Ledger, target: str, failed: Planner, planner_with: Callable[[Mapping[str, float]], Planner]
) -> InputError:
    for loop, objection in failed.impossible.items():
        cause = f"these data are impossible: no value of {_the(ledger, loop.symbol)} satisfies "
        cause += TEXT.formula(loop.closing.equation) + (f" ({objection})" if objection else "")
        links = {s: move for s, move in failed.moves.items() if not isinstance(move, Loop)}
        return _check_these(ledger, cause, symbols_behind(links, loop.inputs))
    name = ledger.topic.by_symbol[target].name
    cause = f"too little data to find {_the(ledger, target)} ({name})"

    def fix() -> str:
        if target in ledger.giving_way and not ledger.must_round:
            return f"Nothing is rounded, so {name} stays as given. Ask for a size as rounded_NAME too."
        return _what_to_give(ledger, target, failed, planner_with) + _other_methods(ledger, target, planner_with({}))

    return InputError(cause, fix, about=[name, "find"])


def _what_to_give(
    ledger: Ledger, target: str, failed: Planner, planner_with: Callable[[Mapping[str, float]], Planner]
) -> str:
    quantities = ledger.topic.by_symbol
    reached = frozenset(failed.values).union(failed.moves)
    worked_out = {relation.subject for relation in failed.rules.relations}
    open_symbols = [
        symbol for symbol in quantities if symbol in failed.unknowns and symbol != target and symbol not in ledger.asked
    ]
    # What no formula defines is what a question usually states.
    open_symbols.sort(key=lambda symbol: symbol in worked_out)

    def unlocks(symbol: str) -> bool:
        planner = planner_with({symbol: quantities[symbol].typical})
        return planner.plan(target) is not None or any(target == loop.symbol for loop in planner.impossible)

    helpful = (symbol for symbol in open_symbols if failed.might_reach(target, symbol) and unlocks(symbol))
    enough = [quantities[symbol].name for symbol in islice(helpful, _MOST_SUGGESTIONS)]
    if len(enough) < _MOST_SUGGESTIONS:
        unset = (
            (each.name, next(iter(each.choices))) for each in ledger.topic.options if each.name not in ledger.settings
        )
        enough += [name for name, first in unset if _choice_unlocks(ledger, name, first, target, planner_with({}))]
    if enough and target not in ledger.asked and quantities[target].sizes is None:
        enough.insert(0, quantities[target].name)
    if enough:
        return f"Give {'one of ' if len(enough) > 1 else ''}{listed(enough[:_MOST_SUGGESTIONS], 'or')}."
    for pair in combinations(open_symbols, 2):
        if target in reachable(failed.edges, reached.union(pair)):
            return f"Give, for example, {listed(quantities[symbol].name for symbol in pair)}."
    needed = list(open_symbols)
    for symbol in reversed(open_symbols):
        if target in reachable(failed.edges, reached.union(needed) - {symbol}):
            needed.remove(symbol)
    if target not in reachable(failed.edges, reached.union(needed)):
        return f"Give {quantities[target].name} itself."
    return f"Give, for example, {listed(quantities[symbol].name for symbol in needed)}."


def _other_methods(ledger: Ledger, target: str, planner: Planner) -> str:
    """A further sentence, where the data would do for a choice other than an option's default."""
    choices = (
        f"{option.name}: {choice}"
        for option in ledger.topic.options
        if option.default and option.name not in ledger.stated
        for choice in islice(option.choices, _MOST_SUGGESTIONS)
        if choice != ledger.settings.get(option.name) and _choice_unlocks(ledger, option.name, choice, target, planner)
    )
    found = listed(islice(choices, 2), "or")
    return f" These data would do for {found}, if that is meant." if found else ""


def _choice_unlocks(ledger: Ledger, name: str, choice: str, target: str, planner: Planner) -> bool:
    settings = {**ledger.settings, name: choice}
    return replace(planner, settings=settings, rules=ledger.topic.rules_under(settings)).plan(target) is not None
