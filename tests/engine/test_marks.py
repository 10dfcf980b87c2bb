"""Sharing out marks, and the scheme that is worked out from a trace."""

import pytest
from hypothesis import given
from hypothesis import strategies as st

import solver
from solver.bank.references import whole_bank
from solver.engine.marks import marks_by_step, shared_out
from solver.trace.steps import Remark
from tests.support import solution_of, solve_text

SHAFT = """
topic: shaft
given: {power: 20 kW, speed: 200 rpm, bending_moment: 500 N*m, shear_stress: 42 MPa}
find: design
"""
WEIGHTS = st.lists(st.sampled_from([0.25, 1, 2, 5]), min_size=1, max_size=12)


@given(WEIGHTS, st.integers(0, 30))
def test_marks_are_whole_where_the_total_allows_and_follow_the_weights(weights, spare):
    marks = shared_out(weights, len(weights) + spare)
    assert sum(marks) == len(weights) + spare and all(each >= 1 and each % 1 == 0 for each in marks)
    pairs = list(zip(weights, marks, strict=True))
    assert all(own >= other for weight, own in pairs for lighter, other in pairs if weight > lighter)


@given(WEIGHTS, st.integers(0, 60))
def test_the_worth_of_single_steps_is_in_halves_that_sum_exactly(weights, halves):
    steps = [Remark(name=str(index), weight=weight) for index, weight in enumerate(weights)]
    worth = marks_by_step(steps, halves / 2, {})
    assert sum(worth.values()) == halves / 2
    assert all(abs(worth[step.name] - halves / 2 * step.weight / sum(weights)) < 0.5 for step in steps)


@pytest.mark.parametrize("question", [question.id for question in whole_bank()])
def test_a_scheme_is_short_and_adds_up(question):
    solution = solution_of(question)
    names = [name for item in solution.scheme for name in item.steps]
    assert sum(item.marks for item in solution.scheme) == sum(step.marks for step in solution.steps) == solution.marks
    assert {step.name: step.marks for step in solution.steps if step.marks} == {
        item.name: item.marks for item in solution.scheme
    }
    assert len(names) == len(set(names)) and all(item.title for item in solution.scheme)
    if not solution.fixed_marks:
        assert len(solution.scheme) <= (7 if solution.marks <= 12 else 10)
        assert solution.marks % 1 or all(item.marks % 1 == 0 for item in solution.scheme)


def test_a_check_after_rounding_up_and_a_factor_of_1_earn_nothing():
    marks = {step.name: step.marks for step in solve_text(SHAFT).steps}
    assert marks["diameter"] and marks["equivalent_torque"] and not marks["induced_shear_stress"]
    steps = "[{name: P, formula: k*F, unit: N}, {name: s, formula: P/A, unit: MPa}]"
    plain = solve_text(f"given: {{k: 1, F: 20 kN, A: 50 mm^2}}\nsteps: {steps}\nmarks: 4")
    assert [(item.name, item.marks) for item in plain.scheme] == [("s", 4)]


def test_a_question_may_write_its_own_scheme():
    own = "scheme:\n- {title: Loads, steps: [torque, equivalent_torque], marks: 3}\n- {steps: diameter, marks: 7}"
    (solution,) = solver.to_json([solve_text(SHAFT + own)])["solutions"]
    assert [(each["name"], each["marks"]) for each in solution["scheme"]] == [("equivalent_torque", 3), ("diameter", 7)]
    assert solution["scheme"][0]["title"] == "Loads" and "torque" in solution["scheme"][0]["steps"]


def test_a_step_keeps_the_marks_that_step_marks_gives_it():
    marks = {step.name: step.marks for step in solve_text(SHAFT + "step_marks: {torque: 2.5}").steps}
    assert (marks["torque"], sum(marks.values())) == (2.5, 10)


@pytest.mark.parametrize(
    ("scheme", "cause"),
    [
        ("[{steps: torgue, marks: 2}]", "no step named 'torgue'.*Did you mean torque"),
        ("[{steps: torque, marks: 12}]", "add up to 12, but the question has 10"),
        ("[{steps: torque, marks: 2}, {steps: torque, marks: 1}]", "given marks twice"),
        ("[{steps: torque}]", "marks"),
        ("[torque]", "needs steps and marks"),
    ],
)
def test_a_faulty_scheme_is_refused_with_its_line(scheme, cause):
    with pytest.raises(solver.InputError, match=f"(?s){cause}") as raised:
        solve_text(f"{SHAFT}scheme: {scheme}")
    assert raised.value.place.line
