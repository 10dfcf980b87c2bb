"""Whether the values in force can all be true at once."""

from collections.abc import Iterable, Mapping
from functools import lru_cache

from solver.engine.planning.cancelling import work_out
from solver.engine.planning.loop_solver import AGREEMENT
from solver.engine.planning.moves import Direct, Link, reachable, route_to
from solver.engine.planning.rules_in_force import RulesInForce
from solver.engine.rules import Relation
from solver.engine.working import diagnosis
from solver.engine.working.ledger import Ledger
from solver.maths.evaluation import NoValueError, holds, imbalance
from solver.maths.parser import parse_comparison
from solver.maths.tree import symbols_in


def implied_values(ledger: Ledger) -> dict[str, float]:
    """All that follows from the values in force, in SI. Raises if they contradict each other or are impossible."""
    rules, values = ledger.rules, ledger.values()
    moves, spare = _routes(rules, frozenset(values), frozenset(ledger.chosen))
    work_out(moves, values)
    try:
        for requirement in rules.requirements:
            known = all(map(values.__contains__, requirement.symbols))
            if known and not all(holds(comparison, values) for comparison in requirement.comparisons):
                raise diagnosis.impossible(ledger, requirement, values, moves)
    except NoValueError:
        pass
    for relation in spare:
        if not all(map(values.__contains__, relation.symbols)):
            continue
        try:
            gap = imbalance(relation.equation, values)
        except NoValueError:
            continue
        if abs(gap) > AGREEMENT and not _follows_a_rounding(ledger, relation.symbols, moves):
            raise diagnosis.contradiction(ledger, relation, moves, gap)
    quantities = ledger.topic.by_symbol
    return {symbol: value for symbol, value in values.items() if quantities[symbol].allows(value)}


@lru_cache(maxsize=1024)
def _routes(
    rules: RulesInForce, known: frozenset[str], chosen: frozenset[str]
) -> tuple[Mapping[str, Link], tuple[Relation, ...]]:
    """The way to all that follows, and the relations that it could break. A chosen value overrides its own formula."""
    relations = tuple(rule for rule in rules.relations if rule.subject not in chosen)
    moves = reachable(relations, known)
    solved = {m.relation for m in moves.values() if isinstance(m, Direct) and m.symbol == m.relation.subject}
    reached = known.union(moves)
    return moves, tuple(rule for rule in relations if rule not in solved and reached.issuperset(rule.symbols))


def _follows_a_rounding(ledger: Ledger, symbols: Iterable[str], moves: Mapping[str, Link]) -> bool:
    behind = set(diagnosis.symbols_behind(moves, symbols))
    behind = behind.union(*(ledger.facts[symbol].lineage for symbol in behind if symbol in ledger.facts))
    return not ledger.overriding.isdisjoint(behind)


def data_meet(ledger: Ledger, condition: str) -> bool:
    """Whether a condition is known to hold of what follows from the values in force."""
    comparison = parse_comparison(condition)
    symbols, moves = symbols_in(comparison), reachable(ledger.rules.relations, frozenset(ledger.facts))
    if not all(symbol in ledger.facts or symbol in moves for symbol in symbols):
        return False
    values = work_out({symbol: moves[symbol] for symbol in route_to(moves, symbols)}, ledger.values())
    return values.keys() >= set(symbols) and holds(comparison, values)
