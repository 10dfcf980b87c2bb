"""Values that the solution has no step for, but that a student on another route may rightly find."""

from __future__ import annotations

import math
from collections.abc import Callable, Iterator, Mapping, Sequence
from itertools import product

from solver.engine import Assume, Handbook, Quantity, Relation, Topic
from solver.marking.model.targets import Target, Work
from solver.marking.names import names_of
from solver.marking.reading.arithmetic import numbers_in
from solver.maths.algebra import solve_for
from solver.maths.evaluation import NoValueError, holds, or_nan
from solver.maths.roots import reach
from solver.maths.tree import Node, symbols_in
from solver.trace.solution import Solution
from solver.trace.steps import Check, Choice, Step
from solver.trace.support import part_of

_ValueWith = Callable[[Target, Target, float, Sequence[float]], float]
_NEAR_THE_CHECK = 3
"""How many steps behind a check a value may lie, for a student to solve the check for it."""


def _settings(part: str, topic: Topic, solution: Solution) -> dict[str, str]:
    settings = {option.name: option.default for option in topic.options if option.default}
    for figure in solution.figures:
        settings |= {name: choices[-1] for name, choices in figure.options.items() if figure.topic == topic.name}
    chosen = (step for step in solution.steps if isinstance(step, Choice) and part_of(step.name) == part)
    return settings | {step.subject: step.option for step in chosen if step.option and not step.rejected}


def other_quantities(part: str, topic: Topic, known: Sequence[Target], solution: Solution) -> Iterator[Target]:
    """Whatever the topic's relations give from the solution's values. Each is to be placed before the next is made."""
    by_symbol = {each.quantity.symbol: each for each in known if each.quantity and each.quantity.symbol in topic.units}
    rules = topic.rules_under(_settings(part, topic, solution))
    formulas = [rule for each in rules.fallbacks.values() for rule in each if isinstance(rule, Handbook)]
    waiting, count = [*rules.relations, *formulas], 0
    while count < len(by_symbol):
        count = len(by_symbol)
        for rule in waiting[:]:
            unknown = [symbol for symbol in rule.symbols if symbol not in by_symbol]
            if len(unknown) == 1 and (not isinstance(rule, Assume) or rule.subject in unknown):
                waiting.remove(rule)
                if found := _from_relation(part, rule, topic.by_symbol[unknown[0]], by_symbol):
                    by_symbol[unknown[0]] = found
                    yield found


def _in_si(formula: Node, inputs: Mapping[str, Target], scale: float) -> Work:
    function, places = or_nan(formula), [(symbol, each.index, each.unit.scale) for symbol, each in inputs.items()]
    return lambda values: function({symbol: values[at] * size for symbol, at, size in places}) / scale


def _from_relation(part: str, rule: Relation, quantity: Quantity, known: Mapping[str, Target]) -> Target | None:
    if (formula := solve_for(rule.equation, quantity.symbol)) is None:
        return None
    inputs = {symbol: known[symbol] for symbol in symbols_in(formula)}
    si = {symbol: each.exact * each.unit.scale for symbol, each in known.items()}
    value = or_nan(formula)(si)
    try:
        is_valid = all(holds(condition, si | {quantity.symbol: value}) for condition in rule.validity)
    except (NoValueError, KeyError):
        is_valid = False
    if not (is_valid and value and quantity.allows(value)):
        return None
    names = names_of([quantity.symbol], (quantity.name, quantity.title, *quantity.aliases), title=quantity.title)
    name, exact = f"{part}.{quantity.name} aside".lstrip("."), value / quantity.unit.scale
    aside = Target(name, quantity.title, "aside", exact, quantity.unit, names, quantity, inputs=tuple(inputs.values()))
    aside.work, aside.constants = _in_si(formula, inputs, quantity.unit.scale), tuple(numbers_in(formula))
    return aside


def other_ways_to_check(
    targets: Sequence[Target],
    steps: Sequence[Step],
    by_key: Mapping[int, Target],
    value_with: _ValueWith,
) -> Iterator[Target]:
    """A check may be solved for any value in it: for the load that a tooth can bear, and not the stress in it.

    So may the formula for a least size, once the size is chosen.
    """
    pairs = [
        (step.name, by_key[step.left.key], by_key[step.right.key])
        for step in steps
        if isinstance(step, Check) and step.left.key in by_key and step.right.key in by_key
    ]
    pairs += [(bound.name, bound, size) for size in targets if size.role == "size" for bound in size.inputs]
    for name, left, right in pairs:
        near = _near(left) + ([] if right.role == "size" else _near(right))
        tried = [
            each for each in targets if each.role == "size" and not each.inputs and each in left.behind | right.behind
        ]
        for free in dict.fromkeys(near + tried[-1:] * (right.role != "size")):
            if aside := _critical(name, free, left, right, value_with):
                yield aside


def _near(side: Target) -> list[Target]:
    found, layer = list[Target](), [side]
    for _ in range(_NEAR_THE_CHECK):
        layer = [each for target in layer if target.role != "size" for each in target.inputs if each not in found]
        found += layer
    return [each for each in dict.fromkeys(found) if _can_be_solved_for(each)]


def _can_be_solved_for(target: Target) -> bool:
    """A size that is rounded has its least value among the steps already."""
    return bool(target.unit.text or (target.quantity and target.quantity.limit)) and not (
        target.role == "size" and target.inputs
    )


def _critical(name: str, free: Target, left: Target, right: Target, value_with: _ValueWith) -> Target | None:
    """The value at which the two sides meet. Only a trial size is searched for; others must go as a power."""

    def ratio(value: float, values: Sequence[float] = ()) -> float:
        top, bottom = (value_with(side, free, value, values) * side.unit.scale for side in (left, right))
        return top / bottom if top * bottom > 0 else math.nan

    def searched(values: Sequence[float]) -> float:
        return reach(lambda value: ratio(value, values), values[free.index] if values else free.exact, 1.0)

    def by_its_power(values: Sequence[float]) -> float:
        margin = values[right.index] * right.unit.scale / (values[left.index] * left.unit.scale or math.nan)
        return values[free.index] * math.pow(margin, 1 / power) if 1e-9 < margin < 1e9 else math.nan

    now, *raised = (ratio(free.exact * factor) for factor in (1, 1.1, 1.21))
    power = math.log(raised[0] / now, 1.1)
    is_a_power = math.isclose(raised[1] / now, 1.21**power)
    if not (abs(power) > 0.1 and (is_a_power or free.role == "size") and math.isfinite(exact := searched(()))):
        return None
    work, title = by_its_power if is_a_power else searched, f"{free.title or free.name} at the limit"
    inputs = [each for side in (left, right) for each in (side.inputs if side.role == "worked" else (side,))]
    aside = Target(
        f"{free.name} for {name}", title, "aside", exact, free.unit, free.names._replace(step_name=""), work=work
    )
    aside.inputs, aside.settles = (*dict.fromkeys(inputs), left, right), name
    aside.sizes = free if free.role == "size" else None
    return aside


def with_factors_taken_early(targets: Sequence[Target], value_with: _ValueWith) -> Iterator[Target]:
    """A load may be multiplied by its service factor, or its factor of safety, a line before the solution does it."""
    for user in targets:
        factors = [
            each for each in user.inputs if "factor" in each.name and not each.unit.text and each.role != "worked"
        ]
        for factor, value in product(
            factors, (each for each in user.inputs if each.role == "worked" and each.unit.text)
        ):
            by_factor, by_value = (value_with(user, each, each.exact * 1.1, ()) for each in (factor, value))
            if math.isclose(by_factor, by_value) and factor.exact:
                name, exact = f"{value.name} with {factor.name}", value.exact * factor.exact
                aside = Target(name, value.title, "aside", exact, value.unit, value.names, settles=value.name)
                aside.inputs, aside.work = (*value.inputs, factor, value), _product_of(value, factor)
                yield aside


def _product_of(first: Target, second: Target) -> Work:
    return lambda values: values[first.index] * values[second.index]
