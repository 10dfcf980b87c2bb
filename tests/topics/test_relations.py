"""Properties of every rule of every topic. A new topic is covered with no code of its own."""

import math
import random

import pytest
import sympy

from solver.bank.lines.topic import named_topic
from solver.engine import Assume, Lookup, Notice, Relation, Require
from solver.maths.algebra import solve_for
from solver.maths.dimensions import check_dimensions
from solver.maths.evaluation import NoValueError, evaluate, imbalance
from solver.maths.notations import as_python
from solver.maths.prose import unreadable_formulas
from solver.maths.roots import find_roots, scan_points
from solver.maths.substitution import working
from solver.maths.symbolic import to_sympy
from solver.maths.tree import symbols_in
from solver.maths.unit_table import US_COUNTERPARTS
from solver.maths.units import parse_unit
from solver.topics import load_topic, topic_modules
from tests.support import CALCULATOR, every_question

LAID_OUT = [
    named_topic(part) for question in every_question().values() for part in question.parts if "layout" in part.fields
]
TOPICS = dict.fromkeys([*map(load_topic, topic_modules()), *LAID_OUT])
each_topic = pytest.mark.parametrize("topic", TOPICS, ids=lambda topic: topic.name)


def relations_of(topic):
    return [rule for rule in topic.rules if isinstance(rule, Relation)]


def draw(quantity, dice):
    low, high = quantity.bounds
    for _ in range(50):
        if quantity.allows(value := quantity.typical * math.exp(dice.uniform(-1.2, 1.2))):
            return value
    return dice.uniform(low, high)


def points_on(topic, relation, count=2):
    """Values that satisfy the relation, each within its quantity's range."""
    dice, points = random.Random(str(relation.text)), []
    last = next(s for s in relation.symbols if solve_for(relation.equation, s) is not None)
    for _ in range(3000):
        values = {symbol: draw(topic.by_symbol[symbol], dice) for symbol in relation.symbols}
        try:
            values[last] = evaluate(solve_for(relation.equation, last), values)
            if topic.by_symbol[last].allows(values[last]) and abs(imbalance(relation.equation, values)) < 1e-9:
                points.append(values)
        except NoValueError:
            continue
        if len(points) == count:
            return points
    pytest.fail(f"no values in range satisfy {relation.text}; give its quantities their usual ranges")


@each_topic
def test_names_are_sound(topic):
    assert topic_modules()[topic.name] and topic.about
    names = [name for item in (*topic.quantities, *topic.options) for name in (item.name, *item.aliases)]
    assert not {name for name in names if names.count(name) > 1}
    assert len(topic.by_symbol) == len(topic.quantities)
    assert not topic.by_symbol.keys() & topic.option_named.keys()
    assert all(option.reason and option.default in option.choices for option in topic.options if option.default)
    assert all(procedure.__doc__ for procedure in topic.procedures.values())
    for rule in topic.rules:
        for name, wanted in rule.when.items():
            assert set([wanted] if isinstance(wanted, str) else wanted) <= set(topic.option_named[name].choices)
        assert not isinstance(rule, Assume) or rule.subject, rule.text
        assert type(rule) is not Assume or rule.why, rule.text
        assert not unreadable_formulas(getattr(rule, "why", "") + getattr(rule, "says", ""))


@each_topic
def test_dimensions_agree(topic):
    units = {quantity.symbol: quantity.unit for quantity in topic.quantities}
    for rule in topic.rules:
        if isinstance(rule, Lookup):
            assert rule.table.title and rule.table.source
            assert rule.table.unit(rule.column or rule.subject).dimension == units[rule.subject].dimension
            assert not rule.by or rule.table.unit(rule.by_column or rule.by).dimension == units[rule.by].dimension
            continue
        for comparison in rule.comparisons if isinstance(rule, Require | Notice) else (rule.equation, *rule.validity):
            check_dimensions(comparison, units)


@each_topic
def test_solving_for_each_unknown_returns_the_value_put_in(topic):
    for relation in relations_of(topic):
        for values in points_on(topic, relation):
            for symbol in relation.symbols:
                formula, quantity = solve_for(relation.equation, symbol), topic.by_symbol[symbol]
                if formula is not None and evaluate(formula, values) == pytest.approx(values[symbol], rel=1e-6):
                    continue
                points = scan_points(*quantity.bounds, abs(quantity.typical))
                roots = find_roots(
                    lambda guess, v=values, s=symbol, r=relation: imbalance(r.equation, v | {s: guess}), points
                )
                # min() and max() ignore an input that does not govern, so any value of it is a root.
                ignored = len(roots) > 6
                assert ignored or any(math.isclose(root, values[symbol], rel_tol=1e-5) for root in roots), (
                    relation.text,
                    symbol,
                    values,
                )


@each_topic
def test_sympy_confirms_every_rearrangement(topic):
    """The rearranged formula, put back in, leaves nothing to 40 figures."""
    for relation in relations_of(topic):
        residue = to_sympy(relation.equation.left) - to_sympy(relation.equation.right)
        (values,) = points_on(topic, relation, 1)
        point = {sympy.Symbol(name, positive=True): sympy.Float(value, 60) for name, value in values.items()}
        size = abs(to_sympy(relation.equation.left).xreplace(point).evalf(60)) + max(map(abs, values.values()))
        for symbol in relation.symbols:
            if (formula := solve_for(relation.equation, symbol)) is not None:
                root = {sympy.Symbol(symbol, positive=True): to_sympy(formula).xreplace(point).evalf(60)}
                assert abs(residue.xreplace(point | root).evalf(60)) <= 1e-40 * size, (relation.text, symbol)


@each_topic
@pytest.mark.parametrize("system", ["declared", "us", "mixed"])
def test_the_substituted_line_gives_the_result(topic, system):
    dice = random.Random(topic.name)
    others = {"mm": "m", "N": "kN", "MPa": "GPa", "kW": "W", "N*m": "N*mm", "deg": "rad", "rpm": "rps", "m/s": "m/min"}

    def unit_of(quantity):
        swaps = US_COUNTERPARTS if system == "us" else others if system == "mixed" and dice.random() < 0.5 else {}
        return parse_unit(swaps.get(quantity.unit.text, quantity.unit.text))

    for relation in relations_of(topic):
        units = {symbol: unit_of(topic.by_symbol[symbol]) for symbol in relation.symbols}
        (values,) = points_on(topic, relation, 1)
        for symbol in relation.symbols:
            if (formula := solve_for(relation.equation, symbol)) is not None:
                shown = {name: values[name] / units[name].scale for name in symbols_in(formula)}
                line = as_python(working(formula, units, units[symbol]), shown)
                expected = evaluate(formula, values) / units[symbol].scale
                assert eval(line, CALCULATOR) == pytest.approx(expected, rel=1e-3 if system == "us" else 1e-6), (
                    relation.text,
                    line,
                )
