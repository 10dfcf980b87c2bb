import pytest

import solver
from solver import InputError
from tests.pages import assert_within_margins, text_of
from tests.support import solve_text

NUMERIC = """\
marks: 2
topic: flat-belt
given: {tension_ratio: 3, lap: 180 deg}
find: friction
options: [0.20, 0.25, 0.30, 0.35]
"""
MATCHING = """\
marks: 1
text: Match them.
lists: {Part: [Boiler shell, Piston rod], Joint: [Cotter, Rivets, Splines]}
options: [A-1 B-2, A-2 B-1]
key: (B)
explanation: Plates are riveted.
"""
ASSERTION = "marks: 1\nassertion: It is so.\nreason: It is not.\nkey: c\nexplanation: See above.\n"


def test_the_solver_picks_the_option_and_gives_it_all_the_marks():
    answer = solve_text(NUMERIC).steps[-1]
    assert (answer.letter, answer.marks) == ("d", 2)  # ln 3 / pi = 0.3497
    assert solve_text(NUMERIC, tension_ratio="2.2").steps[-1].letter == "b"


@pytest.mark.parametrize(
    ("text", "cause"),
    [
        (NUMERIC.replace("0.35", "0.40"), "no option fits"),
        (NUMERIC.replace("0.30", "0.3494"), "two options fit"),
        (NUMERIC.replace("0.35", "0.35 mm"), "cannot be compared"),
        (MATCHING.replace("(B)", "e"), "the key is"),
        (ASSERTION.replace("reason: It is not.\n", ""), "needs its reason"),
        ("points: [It is so.]\noptions: [1, 2]", "nothing is worked out"),
        ("points: [It is so.]\nexplanation: None.", "needs options"),
        ("key: a\nexplanation: None.", "needs options"),
    ],
    ids=lambda value: value[:20],
)
def test_options_that_cannot_be_right_are_refused(text, cause):
    with pytest.raises(InputError, match=cause):
        solve_text(text)


def test_each_kind_prints(engine, tmp_path):
    pdf = solver.booklet(
        [solve_text(text) for text in (NUMERIC, MATCHING, ASSERTION)], tmp_path / "q.pdf", engine=engine
    )
    for expected in (
        "(d) 0.35",
        "B. Piston rod",
        "3. Splines",
        "Reason (R): It is not.",
        "(c) A is true and R is false",
    ):
        assert expected in text_of(pdf)
    assert_within_margins(pdf)


def test_the_answer_takes_the_marks_that_the_steps_state():
    text = "given: {a: 2 mm}\nsteps: [{name: b, formula: 2*a, marks: 4}]\nmarks: 4\noptions: [4 mm, 8 mm]"
    assert [step.marks for step in solve_text(text).steps] == [0, 4]


def test_an_explanation_follows_the_working():
    assert solve_text(NUMERIC + "explanation: The belt is about to slip.").steps[-1].why.endswith("about to slip.")
