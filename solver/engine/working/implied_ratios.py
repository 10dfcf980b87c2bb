"""A relation such as `D_o = 1.25*D_i` fixes the topic's own ratio, which its rules and procedures are written for."""

from solver.engine.implicit import ImplicitQuantity
from solver.engine.planning.cancelling import Fixed, fixed_whatever
from solver.engine.planning.moves import reachable
from solver.engine.quantity import Quantity
from solver.engine.rules import OwnRelation, Relation
from solver.engine.working.ledger import Fact, Ledger
from solver.engine.working.recording import calculate
from solver.maths.tree import Num
from solver.trace.steps import Calculation


def state_implied_ratios(ledger: Ledger) -> None:
    """Each is put in force as a given, and printed when it is first used."""
    quantities = ledger.topic.by_symbol
    for own in ledger.topic.own_rules:
        relations = tuple(rule for rule in ledger.rules.relations if ledger.unprinted.keys().isdisjoint(rule.options))
        firm = {symbol: si for symbol, si in ledger.values().items() if not quantities[symbol].limit}
        free = _free_in(own, relations, frozenset(firm))
        implied: set[str] = set()
        for fixed in fixed_whatever([quantities[symbol] for symbol in free], relations, firm) if free else ():
            plain = reachable(relations, frozenset(firm).union(implied))
            is_open = not any(fixed.symbol in each for each in (plain, ledger.facts, ledger.pins))
            if (
                is_open
                and any(move.relation is own for move in fixed.route)
                and quantities[fixed.symbol].allows(fixed.si)
            ):
                _state(ledger, quantities[fixed.symbol], fixed)
                implied.add(fixed.symbol)
        if implied and not own.replaces:
            _hand_over(ledger, own, relations, frozenset({*firm, *free, *implied}))


def _free_in(own: OwnRelation, relations: tuple[Relation, ...], known: frozenset[str]) -> list[str]:
    """Enough of its unknowns to fix the others."""
    free: list[str] = []
    for symbol in reversed(own.symbols):
        if symbol not in known and symbol not in reachable(relations, known.union(free)):
            free.append(symbol)
    return free


def _hand_over(ledger: Ledger, own: OwnRelation, relations: tuple[Relation, ...], known: frozenset[str]) -> None:
    """Where the topic's ratio says all that the relation does, the question is worked as if that ratio were given."""
    if known.union(reachable(tuple(rule for rule in relations if rule is not own), known)).issuperset(own.symbols):
        source = ledger.topic.by_name.get(own.source)
        ledger.drop(own)
        if source and source.symbol in ledger.related:
            freed = {source.symbol, ledger.symbol(source.stands_for) if isinstance(source, ImplicitQuantity) else ""}
            ledger.related -= freed
            ledger.stated -= freed.difference(ledger.facts, (symbol for symbol, pin in ledger.pins.items() if pin))


def _state(ledger: Ledger, quantity: Quantity, fixed: Fixed) -> None:
    unit = ledger.units[quantity.symbol]
    formula = Num(fixed.si / unit.scale, f"{fixed.si / unit.scale:.12g}", unit.text)
    value, tree = calculate(ledger, quantity, formula, {}, quantity.symbol)
    sources = frozenset(name for move in fixed.route for name in move.relation.options)
    ledger.facts[quantity.symbol] = Fact(value, lineage=sources)
    ledger.stated.add(quantity.symbol)
    ledger.related |= {quantity.symbol}
    ledger.unprinted[quantity.symbol] = Calculation(
        name=quantity.name,
        title=quantity.title,
        value=value,
        formula=formula,
        working=tree,
        inputs={},
        familiar=tuple(move.relation.equation for move in fixed.route),
    )
