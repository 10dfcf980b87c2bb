"""Properties of every question in the bank and the worked examples, with their own numbers and with others."""

import math
import random
from dataclasses import replace

import pytest

from solver import InputError
from solver.bank.fields import Field, Record
from solver.bank.lines.find import wanted_by
from solver.bank.lines.precedence import is_adopted
from solver.bank.lines.topic import topic_of
from solver.bank.references import whole_bank
from solver.bank.solving import solve_question
from solver.engine import Handbook
from solver.maths.evaluation import FUNCTIONS, evaluate
from solver.maths.tree import Call, symbols_in, with_children
from solver.sketches import draft
from solver.sketches.ink import extent
from solver.topics import load_topic, topic_modules
from solver.trace.steps import Calculation, Root
from tests.support import assert_prints_what_it_computes, every_question, solution_of

each_question = pytest.mark.parametrize("name", every_question())


def assert_draws_cleanly(figure, answers=True):
    pen = draft(figure, answers)
    assert [label.text for label in pen.placed if not label.clear] == []
    size = extent(pen)[1]
    assert size.real <= 185 and size.imag <= 135, size


def changed_givens(solution, dice, spread):
    values = {}
    for entry in solution.given:
        if entry.value and dice.random() < 0.6:
            number = entry.value.exact * math.exp(dice.uniform(-spread, spread))
            counted = entry.value.exact % 1 == 0 and not entry.value.unit.text
            values[entry.name] = (
                f"{max(1, round(number)) if counted else float(f'{number:.3g}')} {entry.value.unit.text}"
            )
    return values


@each_question
def test_it_prints_what_it_computes(name):
    solution = solution_of(name)
    assert solution.warnings == ()
    assert_prints_what_it_computes(solution)


@each_question
def test_other_numbers_give_a_sound_solution_or_a_clear_error(name):
    dice = random.Random(name)
    for spread in (0.2, 0.2, 0.7, 0.7, 2.5, 2.5, 9):
        try:
            solution = solve_question(every_question()[name], changed_givens(solution_of(name), dice, spread))
        except InputError as error:
            assert error.place and error.fix
            continue
        assert_prints_what_it_computes(solution)
        for figure in solution.figures:
            assert_draws_cleanly(figure)


def inputs_that_govern(step):
    """Its inputs, less those that stand only in the arguments of a max or a min that are passed over."""
    if isinstance(step, Root):
        return step.inputs
    values = {symbol: value.si for symbol, value in step.inputs.items()}

    def governing(node):
        if isinstance(node, Call) and node.function in ("min", "max"):
            return governing(FUNCTIONS[node.function](node.arguments, key=lambda each: evaluate(each, values)))
        return with_children(node, governing)

    return [symbol for symbol in symbols_in(governing(step.formula)) if symbol in step.inputs]


def keeps_its_own_fit(found, topic, forwards):
    """A fit gives way to no route that rests on a rule of thumb, so the result does not lead back to it."""
    fits = [rule.equation.right for rule in topic.rules if isinstance(rule, Handbook)]
    has_a_rule_of_thumb = any(
        isinstance(step, Calculation) and step.kind == "assumption" and step.inputs for step in forwards.steps
    )
    return has_a_rule_of_thumb and isinstance(found, Calculation) and not found.familiar and found.formula in fits


def plain_calculations():
    for name, question in every_question().items():
        part = question.parts[0]
        if (
            part.kind == "topic"
            and not part.name
            and not any(key in part.fields for key in ("choose", "options", "what_if"))
        ):
            topic = topic_of(part)
            is_plain = all(wanted_by(word, topic)[0] in topic.by_name for word in part.fields["find"].words())
            if is_plain and not any(is_adopted(key, topic) for key in part.fields["given"].entries()):
                yield name


@pytest.mark.parametrize("name", list(plain_calculations()))
def test_a_result_and_the_other_givens_lead_back_to_each_given(name):
    question, solution = every_question()[name], solution_of(name)
    (part,), topic = question.parts, topic_of(question.parts[0])
    fields = {topic.lookup(key).name: field for key, field in part.fields["given"].entries().items()}
    if any(isinstance(field.value, list) for field in fields.values()):
        fields = {key: field.items()[-1] for key, field in fields.items()}
    result = next(entry for entry in reversed(solution.results) if entry.value)
    behind = {result.value.key}
    for step in reversed(solution.steps):
        if isinstance(step, Calculation | Root) and step.value.key in behind and step.kind in ("calculation", "root"):
            behind |= {step.inputs[symbol].key for symbol in inputs_that_govern(step)}
    place = part.fields.whole.place
    # A mass that is given for a weight is no quantity of the topic, and cannot be asked for.
    givens = [entry for entry in solution.given if entry.value and entry.value.quantity == entry.name]
    for entry in (entry for entry in givens if entry.value.key in behind):
        given = {key: field for key, field in fields.items() if key != entry.name}
        given[result.name] = Field(result.name, f"{result.value.exact!r} {result.value.unit.text}", place)
        body = {
            **{key: field for key, field in part.fields.fields.items() if key in ("topic", "layout", "marks", "units")},
            "given": Field("given", given, place),
            "find": Field("find", entry.name, place),
        }
        record = Record(part.fields.whole, body)
        try:
            turned = solve_question(replace(question, fields=record, parts=(replace(part, fields=record, base=part),)))
        except InputError as error:
            # A given that the result does not depend on, as where it cancels out.
            assert "too little data" in error.cause or "whole number" in error.cause, (entry.name, str(error))
            continue
        found = next(step for step in turned.steps if step.asked)
        used = {value.quantity for step in turned.steps for value in getattr(step, "inputs", {}).values()}
        if result.name not in used and keeps_its_own_fit(found, topic, solution):
            continue
        if "passed over" not in "".join(step.why for step in turned.steps) and found.kind != "assumption":
            assert found.value.exact == pytest.approx(entry.value.exact, rel=1e-4), entry.name


@each_question
@pytest.mark.parametrize("answers", [True, False])
def test_its_sketch_has_no_label_on_a_line(name, answers):
    for figure in solution_of(name).figures:
        assert_draws_cleanly(figure, answers)


@pytest.mark.parametrize("topic", list(map(load_topic, topic_modules())), ids=lambda topic: topic.name)
def test_each_topic_has_an_example_and_draws_with_no_numbers_under_every_option(topic):
    assert any(
        part.kind == "topic" and topic_of(part).name == topic.name
        for question in whole_bank()
        for part in question.parts
    )
    bare = topic.bare_figure()
    changes = [{option.name: (choice,)} for option in topic.options for choice in list(option.choices)[:6]]
    for change in [{}, *changes]:
        assert_draws_cleanly(replace(bare, options=bare.options | change))
