"""Warnings of what a question states and its answer does not heed: idle givens, broken limits and missed aims."""

from solver.engine.planning.loop_solver import AGREEMENT
from solver.engine.rules import Assume, Handbook, Relation, Rule
from solver.engine.working.finding import planner_for
from solver.engine.working.ledger import Ledger
from solver.engine.working.rounding import is_unreleased
from solver.maths.evaluation import NoValueError, compare
from solver.maths.numbers import rounded
from solver.maths.units import format_amount

_FAR_FROM_AIM = 2.0


def _idle_givens(ledger: Ledger) -> set[str]:
    others = ledger.chosen, ledger.related, ledger.used, ledger.limits, ledger.pins, ledger.topic.option_named
    return ledger.stated.difference(*others)


def givens_of_other_methods(ledger: Ledger) -> list[str]:
    """A warning for each given that a stated choice leaves idle. A default choice is printed, with its reason."""
    idle, warnings = _idle_givens(ledger), []
    for symbol in sorted(idle.difference(ledger.rules.neighbours, ledger.rules.conditions_on) if idle else ()):
        rules = (rule for rule in ledger.topic.rules if isinstance(rule, Relation) and symbol in rule.symbols)
        against = (
            f"{option} is {ledger.settings[option]}"
            for rule in rules
            for option, wanted in rule.when.items()
            if option in ledger.stated and not Rule(when={option: wanted}).applies(ledger.settings)
        )
        if reason := next(against, ""):
            warnings.append(f"{ledger.topic.by_symbol[symbol].name} is not used when {reason}")
    return warnings


def overridden_givens(ledger: Ledger) -> list[str]:
    """A warning for each given that does nothing, because what it would lead to is given too."""
    given, idle = ledger.stated - ledger.chosen - ledger.related, _idle_givens(ledger)
    if not idle:
        return []
    rules = (*ledger.rules.relations, *(rule for own in ledger.rules.fallbacks.values() for rule in own))
    overriders = {
        ledger.topic.by_symbol[symbol].name: ledger.topic.by_symbol[rule.subject].name
        for rule in rules
        if isinstance(rule, Relation) and rule.subject and rule.subject in given and rule.subject in ledger.used
        for symbol in rule.symbols
        if symbol in idle and _was_meant_for(rule, symbol, ledger)
    }
    return [
        f"{name} is not used, because {subject} is given; leave {subject} out to have it worked out"
        for name, subject in overriders.items()
    ]


def _was_meant_for(rule: Relation, symbol: str, ledger: Ledger) -> bool:
    """A factor is given only to be used. A size or a speed may just describe the part, unless it completes a fit."""
    complete = all(name in ledger.facts for name in rule.symbols)
    if ledger.topic.by_symbol[symbol].unit_text:
        return complete and isinstance(rule, Handbook)
    return isinstance(rule, Assume) or (symbol in ledger.rules.fallbacks and not complete)


def broken_limits(ledger: Ledger) -> list[str]:
    """A ceiling or a floor that no step used, and that the topic's usual assumptions would put the answer beyond."""
    warnings = []
    for quantity in ledger.topic.limits:
        symbol = quantity.symbol
        if quantity.limit == "target" or symbol in ledger.used or symbol not in ledger.stated:
            continue
        if is_unreleased(ledger, symbol) and (actual := _afresh(ledger, symbol)) is not None:
            limit = ledger.facts[symbol].value
            if not compare("<=" if quantity.limit == "max" else ">=", actual, limit.si, AGREEMENT):
                amount = format_amount(rounded(actual / limit.unit.scale, 3), limit.unit)
                fix = "; to meet it as a limit, use find: design" * ("design" in ledger.topic.procedures)
                warnings.append(f"{quantity.name} is not used, and with the usual assumptions comes to {amount}{fix}")
    return warnings


def missed_aims(ledger: Ledger) -> list[str]:
    """An aim that gave way by more than any rounding explains, because other givens fix it."""
    warnings = []
    for symbol in filter(ledger.released.__contains__, ledger.limits):
        quantity, aim = ledger.topic.by_symbol[symbol], ledger.limits[symbol]
        if quantity.limit == "target" and aim.si and symbol in ledger.facts and symbol not in ledger.giving_way:
            actual = ledger.facts[symbol].value
            if not 1 / _FAR_FROM_AIM < actual.si / aim.si < _FAR_FROM_AIM:
                warnings.append(f"{quantity.name} comes to {actual}, far from the {aim} stated; check the other givens")
    return warnings


def _afresh(ledger: Ledger, symbol: str) -> float | None:
    trial = ledger.scratch()
    trial.release(symbol)
    planner = planner_for(trial)
    try:
        return planner.value(symbol) if planner.plan(symbol) else None
    except NoValueError:
        return None
