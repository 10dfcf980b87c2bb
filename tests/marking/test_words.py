"""Derivations, conclusions and descriptive answers."""

import pytest

from solver.marking.awarding.conclusions import says_it_passes
from tests.marking.answers import marked, question_file, wrong_lines

PETROFF = "vtu-18me62-2023/9a"
BY_RADIUS = """Let r be the radius of the journal, c the radial clearance and N the speed in rev/s.
U = 2 π r N
τ = μ U/c = 2 π r μ N/c
A = 2 π r l
T = τ A r = 4 π^2 r^3 l μ N/c
P = W/(2 r l)
T = f W r = 2 r^2 f l P
f = 2 π^2 (μ N/P)(r/c)"""
SHAFT = """
marks: 4
topic: shaft
text: A shaft of diameter {diameter} carries {torque}. Is it safe for {shear_stress}?
given: {torque: 500 N*m, diameter: 35 mm, shear_stress: 42 MPa}
find: design
"""


def test_a_derivation_in_other_symbols_and_by_the_radius_earns_its_marks():
    result, _ = marked(PETROFF, BY_RADIUS)
    assert result.awarded >= 0.75 * result.marks and wrong_lines(result) == []


def test_a_line_that_does_not_follow_from_the_student_s_own_is_named():
    result, _ = marked(PETROFF, BY_RADIUS.replace("4 π^2 r^3", "2 π^2 r^3").replace("f = 2 π^2", "f = π^2"))
    assert wrong_lines(result) == [5] and 0 < result.awarded < marked(PETROFF, BY_RADIUS)[0].awarded


@pytest.mark.parametrize("answer", ["F = m*a", "V = I R\nE = m c^2"])
def test_a_formula_from_elsewhere_earns_nothing(answer):
    assert marked(PETROFF, answer)[0].awarded == 0


def test_the_result_alone_is_no_derivation():
    assert marked(PETROFF, BY_RADIUS.splitlines()[-1])[0].awarded <= 2


@pytest.mark.parametrize(
    ("text", "passes"),
    [
        ("Hence the design is safe.", True),
        ("so the rod does not fail", True),
        ("It is not unsafe.", True),
        ("The rod is unsafe for this load.", False),
        ("It is not safe, so take a larger one.", False),
        ("The tooth fails in wear.", False),
        ("The safe load is 4 kN.", None),
        ("To be safe the stress must be below 60 MPa.", None),
    ],
)
def test_a_conclusion_is_read_rightly(text, passes):
    assert says_it_passes(text) is passes


@pytest.mark.parametrize(("words", "is_right"), [("is unsafe for this load", True), ("does not fail", False)])
def test_a_conclusion_is_held_against_the_values_written(tmp_path, words, is_right):
    result, _ = marked(question_file(tmp_path, SHAFT), f"s = 16 x 500000/(pi x 35^3) = 59.4 MPa\nThe shaft {words}.")
    assert (result.awarded == 4) is is_right


def test_each_key_point_is_shown_its_best_sentence_and_stays_pending():
    answer = """Resilience is the energy that a spring stores.
    When every coil touches the next, the spring is at its solid length. Active coils are free to twist."""
    result, steps = marked("vtu-18me62-2023/1a", answer)
    assert (result.awarded, result.pending) == (0, 5)
    shown = [steps[f"point_{count}"].line.text for count in (1, 3, 5)]
    assert [text.split()[0] for text in shown] == ["Active", "When", "Resilience"]
