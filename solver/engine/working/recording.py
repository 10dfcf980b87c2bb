"""Carrying out one planned move, and writing it into the ledger as a step."""

from __future__ import annotations

import math
from collections.abc import Iterable, Mapping, Sequence
from dataclasses import replace
from typing import NamedTuple

from solver.engine.lookup import Lookup
from solver.engine.planning.loop_solver import Applied, LoopSolver, NoRootError, Solved, applied
from solver.engine.planning.moves import Direct, Link, Loop
from solver.engine.quantity import Quantity, in_sentence
from solver.engine.rules import Assume, Handbook, Notice, OwnRelation, Relation, Require
from solver.engine.working import diagnosis
from solver.engine.working.ledger import Fact, Ledger
from solver.engine.working.polynomials import in_the_unknown, polynomial
from solver.errors import InputError
from solver.maths.evaluation import NoValueError, evaluate, holds
from solver.maths.numbers import rounded
from solver.maths.substitution import working, working_equation
from solver.maths.tree import Comparison, Node, Sym, symbols_in
from solver.maths.units import Unit, format_amount
from solver.trace.steps import Calculation, Choice, Remark, Root, Step, Value

_SIZING_WEIGHT = 1.5
"""The least weight, in sharing out marks, of the step that finds the size needed."""


class Label(NamedTuple):
    """What a step is called, where that is not just its quantity, as in `least_diameter`."""

    name: str
    title: str
    symbol: str


def _label_of(ledger: Ledger, quantity: Quantity) -> Label:
    if quantity.symbol in ledger.limits:
        return Label(f"actual_{quantity.name}", f"Actual {in_sentence(quantity.title)}", quantity.symbol)
    return Label(quantity.name, quantity.title, quantity.symbol)


def record(ledger: Ledger, move: Link | Loop, solved: Solved | None, label: Label | None = None) -> Fact:
    """Work a move out and print it. With a label of its own, the result is not put in force."""
    quantity = ledger.topic.by_symbol[move.symbol]
    try:
        if isinstance(move, Loop):
            assert solved is not None
            fact = _record_loop(ledger, move, solved, label or _label_of(ledger, quantity))
        else:
            values = {symbol: ledger.facts[symbol].value.si for symbol in move.inputs}
            use = applied(move, values, ledger.settings)
            si = evaluate(use.formula, values)
            if not quantity.allows(si):
                return _record_other_root(ledger, move, label, diagnosis.out_of_range(ledger, move, si))
            fact = _record_formula(ledger, move, use, si, label)
    except NoValueError as error:
        return _record_other_root(ledger, move, label, diagnosis.no_value(ledger, move, str(error)))
    if label is None:
        establish(ledger, move.symbol, fact)
    return fact


def establish(ledger: Ledger, symbol: str, fact: Fact) -> None:
    """Put a value in force, and refuse or remark on what it brings about."""
    ledger.facts[symbol] = fact
    for rule in ledger.rules.conditions_on.get(symbol, ()):
        if all(name in ledger.facts for name in rule.symbols):
            values = {name: ledger.facts[name].value.si for name in rule.symbols}
            met = all(holds(comparison, values) for comparison in rule.comparisons)
            if isinstance(rule, Require) and not met:
                raise diagnosis.impossible(ledger, rule, values, {})
            if isinstance(rule, Notice) and met:
                ledger.write(Remark(name="notice", why=rule.says), fact.lineage)


def _record_other_root(ledger: Ledger, move: Link | Loop, label: Label | None, failure: InputError) -> Fact:
    """A rearranged formula gave no value in range. Another root may be in range, or on the very end of it."""
    if isinstance(move, Direct) and move.symbol != move.relation.subject:
        loop = Loop(move.symbol, move.inputs, (), move.relation)
        try:
            if solved := _solver(ledger, loop).solve():
                return record(ledger, loop, solved, label)
        except NoRootError:
            pass
    raise failure from None


def _solver(ledger: Ledger, loop: Loop) -> LoopSolver:
    return LoopSolver(loop, ledger.values(), ledger.topic.by_symbol, ledger.rules.requirements, ledger.settings)


def calculate(
    ledger: Ledger, quantity: Quantity, formula: Node, inputs: Mapping[str, Value], symbol: str
) -> tuple[Value, Node]:
    """A formula's result, both exactly and as a calculator gives it from the printed inputs."""
    si = evaluate(formula, {name: value.si for name, value in inputs.items()})
    return _with_working(ledger, quantity, formula, inputs, symbol, si)


def _with_working(
    ledger: Ledger, quantity: Quantity, formula: Node, inputs: Mapping[str, Value], symbol: str, si: float
) -> tuple[Value, Node]:
    tree = working(formula, {name: value.unit for name, value in inputs.items()}, ledger.units[quantity.symbol])
    try:
        worked = evaluate(tree, {name: value.printed for name, value in inputs.items()})
    except NoValueError:
        worked = math.nan
    return ledger.new_value(quantity, si, symbol, worked), tree


def _inputs(ledger: Ledger, symbols: Iterable[str]) -> dict[str, Value]:
    return {symbol: ledger.facts[symbol].value for symbol in symbols}


def _sentences(*parts: str) -> str:
    return " ".join(dict.fromkeys(part for part in parts if part))


def _record_formula(ledger: Ledger, move: Link, use: Applied, si: float, label: Label | None) -> Fact:
    rule, quantity = use.rule, ledger.topic.by_symbol[move.symbol]
    forward = rule.subject == move.symbol
    name, title, symbol = label or _label_of(ledger, quantity)
    if forward and isinstance(rule, Relation) and rule.title and title == quantity.title:
        title = rule.title
    sources = (*rule.options, *move.inputs)
    ledger.use(sources)
    why = use.why if isinstance(rule, Lookup) else _sentences(rule.why, rule.units_in_words)
    weight = max(rule.weight, _SIZING_WEIGHT) if label else rule.weight / (2 if move.symbol in ledger.limits else 1)
    allowed = _allowed(ledger, quantity, rule.allowed) if isinstance(rule, Assume) else None
    step: Step
    if not symbols_in(use.formula) and isinstance(rule, Assume | Lookup):
        value = ledger.taken_value(quantity, si)._replace(symbol=symbol)
        weight = rule.weight if move.inputs or isinstance(rule, Lookup) else 0.0
        step = Choice(
            kind="assumption" if isinstance(rule, Assume) and _is_assumed(rule) else "look-up",
            name=name,
            title=title,
            why=why,
            value=value,
            table=use.excerpt,
            weight=weight,
            subject=quantity.name,
            allowed=allowed,
        )
    else:
        inputs = _inputs(ledger, symbols_in(use.formula))
        value, tree = _with_working(ledger, quantity, use.formula, inputs, symbol, si)
        step = Calculation(
            kind="look-up" if isinstance(rule, Lookup) else "assumption" if _is_assumed(rule) else "calculation",
            name=name,
            title=title,
            why=why,
            value=value,
            table=use.excerpt,
            weight=weight,
            formula=use.formula,
            working=tree,
            inputs=inputs,
            familiar=() if forward or isinstance(rule, Lookup) else (rule.equation,),
        )
    fact = ledger.resting_on(value, sources, derived=not (forward and (isinstance(rule, Lookup) or _is_assumed(rule))))
    if isinstance(rule, Handbook) and rule.reversible:
        fact = fact._replace(at_no_margin=True)
    ledger.write(step, fact.lineage)
    if isinstance(rule, Relation):
        _caution_outside_range(ledger, rule, move.symbol, fact)
    return fact


def _is_assumed(rule: Relation) -> bool:
    return isinstance(rule, Assume) and not isinstance(rule, Handbook)


def _allowed(ledger: Ledger, quantity: Quantity, allowed: tuple[float, float] | None) -> tuple[float, float] | None:
    factor = quantity.unit.scale / ledger.units[quantity.symbol].scale
    return allowed and (allowed[0] * factor, allowed[1] * factor)


def _caution_outside_range(ledger: Ledger, relation: Relation, symbol: str, fact: Fact) -> None:
    if relation.valid:
        values = ledger.values() | {symbol: fact.value.si}
        bounds = [bound for bound in relation.validity if values.keys() >= set(symbols_in(bound))]
        if not all(holds(bound, values) for bound in bounds):
            why = f"This formula is meant for ${relation.valid}$, and is used here outside that range."
            ledger.write(Remark(kind="caution", name="caution", why=why), fact.lineage)


def _record_loop(ledger: Ledger, loop: Loop, solved: Solved, label: Label) -> Fact:
    quantity = ledger.topic.by_symbol[loop.symbol]
    values = _solver(ledger, loop).around(solved.value)
    uses = [applied(link, values, ledger.settings) for link in loop.links]
    rules = [*(use.rule for use in uses), loop.closing]
    sources = (*(option for rule in rules for option in rule.options), *loop.inputs)
    ledger.use(sources)
    assumed = [
        f"Assumed: ${rule.text}$. {rule.why}".strip()
        for rule in rules
        if isinstance(rule, Relation) and _is_assumed(rule)
    ]
    stated = [f"The question states that ${rule.text}$." for rule in rules if isinstance(rule, OwnRelation)]
    why = _sentences(*stated, *assumed, *(_passed_over(ledger, quantity, *other) for other in solved.passed_over))
    weight = max(rule.weight for rule in rules) + min(len(uses), 2) / 2
    worked = (
        _by_formula(ledger, loop, solved.formula, rules, label)
        if solved.formula
        else _as_root(ledger, loop, solved.value, uses, label)
    )
    step = replace(worked, title=label.title, why=why, weight=weight)
    fact = ledger.resting_on(step.value, sources, derived=True)._replace(at_no_margin=bool(assumed))
    ledger.write(step, fact.lineage)
    _caution_outside_range(ledger, loop.closing, loop.symbol, fact)
    return fact


def _by_formula(
    ledger: Ledger, loop: Loop, formula: Node, rules: Iterable[Relation | Lookup], label: Label
) -> Calculation:
    inputs = _inputs(ledger, symbols_in(formula))
    value, tree = calculate(ledger, ledger.topic.by_symbol[loop.symbol], formula, inputs, label.symbol)
    familiar = tuple(rule.equation for rule in rules if isinstance(rule, Relation))
    return Calculation(name=label.name, value=value, formula=formula, working=tree, inputs=inputs, familiar=familiar)


def _as_root(ledger: Ledger, loop: Loop, si: float, uses: Sequence[Applied], label: Label) -> Root:
    value = ledger.new_value(ledger.topic.by_symbol[loop.symbol], si, label.symbol)
    inputs = _inputs(ledger, loop.inputs)
    links = [Comparison("=", Sym(link.symbol), use.formula) for link, use in zip(loop.links, uses, strict=True)]
    equations = (*links, loop.closing.equation)
    workings = tuple(_working_equation(equation, ledger.units) for equation in equations)
    printed = {symbol: each.printed for symbol, each in inputs.items()}
    return Root(
        name=label.name,
        value=value,
        table=next((use.excerpt for use in uses if use.excerpt), None),
        unknown=loop.symbol,
        equations=equations,
        workings=workings,
        inputs=inputs,
        polynomial=polynomial(workings, loop.symbol, printed),
        in_the_unknown=in_the_unknown(workings, loop.symbol, printed, value.exact),
    )


def _passed_over(ledger: Ledger, quantity: Quantity, root: float, reason: str) -> str:
    unit = ledger.units[quantity.symbol]
    return f"The root {format_amount(rounded(root / unit.scale), unit)} is passed over: {reason}."


def _working_equation(equation: Comparison, units: Mapping[str, Unit]) -> Comparison:
    if isinstance(equation.left, Sym):
        return Comparison("=", equation.left, working(equation.right, units, units[equation.left.name]))
    return working_equation(equation, units)
