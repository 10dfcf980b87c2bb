"""How far a student's own sizes, assumptions and handbook values may lie from the solution's."""

from __future__ import annotations

import re
from collections.abc import Mapping, Sequence

from solver.engine import Assume, Lookup, Topic
from solver.marking.model.targets import Target
from solver.marking.reading.arithmetic import numbers_in
from solver.maths.tree import symbols_in
from solver.trace.solution import Solution
from solver.trace.steps import Calculation
from solver.trace.support import part_of

OVERSIZE = 1.6
"""A size above this many times what is needed is no design."""
BOOKS_DIFFER = 0.12
"""By this share, on a proportion or a value that is read from a chart."""
_ANOTHER_BOOK = (0.75, 1.34)
"""Two handbooks differ by up to this much on one table value or empirical formula."""
_A_FREE_CHOICE = (0.3, 3.4)


def is_stated(text: str, name: str, wording: str = "") -> bool:
    """Whether the question's text lays it down, so that it is no free choice."""
    is_in_words = bool(wording) and wording.lower().removesuffix("'s formula") in text.lower()
    return is_in_words or bool(re.search(rf"[{{.]{re.escape(name)}}}", text))


def allow_choices(targets: Sequence[Target], topics: Mapping[str, Topic], text: str, solution: Solution) -> None:
    given = {entry.name.rpartition(".")[2] for entry in solution.given}
    limits = {each.quantity: each for each in targets if each.role == "given" and each.quantity and each.quantity.limit}
    for target in targets:
        topic, quantity = topics.get(part_of(target.name)), target.quantity
        if not (target.step and target.exact):
            continue
        if target.role != "worked" and quantity and is_stated(text, quantity.name):
            target.work = None if target.role == "size" else target.work
            target.role = "worked"
        elif target.role == "size":
            target.latitude = (1 / OVERSIZE, OVERSIZE)
        elif target.role == "open":
            _allow_another_value(target, topic, given)
        elif quantity in limits:
            # The student may go on with the value that was aimed at, in place of the one that rounding gave.
            aim = limits[quantity].exact / target.exact
            target.unsaid = (aim, aim) if 1 / OVERSIZE < aim < OVERSIZE else None
        if target.role == "worked" and topic and not target.sizes and _is_in_handbooks(target, topic):
            is_from_free_choices = any(each.latitude == _A_FREE_CHOICE for each in target.inputs)
            target.latitude = _A_FREE_CHOICE if is_from_free_choices and _is_tabulated(target) else _ANOTHER_BOOK
        elif target.role == "worked" and target.hangs_on_a_trial:
            target.latitude = (1 / OVERSIZE, OVERSIZE)
        elif target.role == "worked" and target.step.weight <= 0.5 and not target.sizes and not target.latitude:
            # A proportion, such as b = 10 m, may be chosen as its ratio or as its result.
            ratios = (each for each in target.inputs if each.role == "open" and not each.unit.text and each.exact != 1)
            target.latitude = next((each.latitude for each in ratios), None)


def _is_tabulated(target: Target) -> bool:
    """Whether it is worked from table values and assumptions alone, so that another book may list it ready."""
    return bool(target.inputs) and all(each.latitude for each in target.inputs) and target.role == "worked"


def _is_in_handbooks(target: Target, topic: Topic) -> bool:
    """Whether it is worked from table values alone, or by an empirical formula, or can be looked up instead."""
    if (
        _is_tabulated(target)
        and any(each.role == "open" for each in target.behind)
        and all(each.role != "size" for each in target.inputs)
    ):
        return True
    own = [
        rule
        for rule in topic.rules
        if isinstance(rule, Assume | Lookup) and target.quantity and rule.subject == target.quantity.symbol
    ]
    formula = target.step.formula if isinstance(target.step, Calculation) else None
    is_empirical = any(
        isinstance(rule, Assume)
        and numbers_in(rule.equation.right)
        and formula
        and set(symbols_in(rule.equation.right)) == set(symbols_in(formula))
        for rule in own
    )
    return is_empirical or any(isinstance(rule, Lookup) for rule in own)


def _allow_another_value(target: Target, topic: Topic | None, given: set[str]) -> None:
    quantity = target.quantity
    rules = [rule for rule in topic.rules if isinstance(rule, Assume | Lookup)] if topic else []
    rules = [rule for rule in rules if quantity and rule.subject == quantity.symbol]
    ranges = [rule.allowed for rule in rules if isinstance(rule, Assume) and rule.allowed]
    is_fixed_by_the_data = any(isinstance(rule, Lookup) and not given.isdisjoint(rule.row.values()) for rule in rules)
    target.latitude = _ANOTHER_BOOK if is_fixed_by_the_data else _A_FREE_CHOICE
    if ranges and quantity:
        low, high = sorted(end * quantity.unit.scale / target.unit.scale / target.exact for end in ranges[0])
        target.unsaid = (low, high)
        target.latitude = (min(low, _ANOTHER_BOOK[0]), max(high, _ANOTHER_BOOK[1]))
    elif target.exact == 1 and not any(isinstance(rule, Lookup) for rule in rules):
        # A plain 1 mostly says that something is absent: one rope, or no factor.
        target.latitude = (0.999, _A_FREE_CHOICE[1])
