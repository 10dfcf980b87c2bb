"""What doubts about a reading do to the marks. The readings are written out here, with no recogniser."""

from pathlib import Path

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from solver.bank.question import read_question
from solver.bank.yaml_file import parse_yaml
from solver.grading.assignment import Assignment
from solver.grading.scripts import typed_script
from solver.marking.papers import mark_script
from solver.marking.settings import MarkingSettings
from solver.trace.script import Doubt, Line, Page, Script
from tests.scripts import ANSWER, QUESTION, changed, verdicts

MARKERS = Assignment([read_question(parse_yaml(QUESTION, "q.yaml"), "q")], {}, MarkingSettings()).markers()


def marked(texts, rivals=None, unread=()):
    """`rivals` has the other readings of a number wherever it ends a side."""

    def doubts(text):
        for number, others in (rivals or {}).items():
            if (at := text.find(f"= {number}") + 2) > 1:
                yield Doubt(at, at + len(number), others)

    lines = [Line(text, at, None, tuple(doubts(text)), True, text not in unread) for at, text in enumerate(texts, 1)]
    return mark_script(MARKERS, Script((Page(Path("p.jpg"), "0", 1, tuple(lines)),)))


@pytest.mark.parametrize(
    ("read", "rivals", "verdict"),
    [
        ("27.65", {}, "correct"),
        ("27.65", {"21.65": 2}, "correct"),
        ("21.65", {"27.65": 0.2}, "correct"),
        ("21.65", {"27.65": 0.2, "29.65": 0.1, "22.65": 0.3}, "confirm"),
        ("27.65", {"21.65": 0.1, "29.65": 0.1}, "confirm"),
        ("21.65", {"27.65": 4}, "confirm"),
        ("21.65", {"27.65": 6.5}, "wrong"),
        ("21.65", {"24.65": 1.5}, "confirm"),
        ("21.65", {}, "wrong"),
        ("2765", {}, "confirm"),
        ("27165", {}, "confirm"),
        ("127.65", {"27.65": 0.1}, "confirm"),
        ("276.5", {}, "wrong"),
        ("27-65", {}, "correct"),
        ("Z7.65", {}, "correct"),
    ],
)
def test_the_verdict_follows_how_surely_the_result_is_read(read, rivals, verdict):
    report = marked(changed("27.65", read), {read: rivals} if rivals else {})
    assert verdicts(report) == {"M": "correct", "I": "correct", "sigma": verdict, "y": "correct"}
    assert (report.awarded, report.pending) == {"correct": (6, 0), "confirm": (4, 2), "wrong": (5, 0)}[verdict]


def test_a_point_that_may_be_there_stops_a_whole_number_from_earning():
    assert verdicts(marked(ANSWER, {"3240": {"32.40": 1.5}}))["M"] == "confirm"


@pytest.mark.parametrize(
    ("unit", "verdict"),
    [("mpa", "correct"), ("M9a", "correct"), ("MA", "correct"), ("kPa", "confirm"), ("mm", "confirm")],
)
def test_a_unit_is_only_a_hint(unit, verdict):
    assert verdicts(marked(changed("MPa", unit)))["sigma"] == verdict


@pytest.mark.parametrize("power", ["x106", "× 10^6", "X10^(6)"])
def test_a_power_of_ten_is_read_with_or_without_its_height(power):
    assert verdicts(marked(changed("x 10^6", power)))["I"] == "correct"


def test_a_carried_value_is_looked_for_among_the_readings():
    lines = ["M = 2400 x 1.35 = 3420 Nm", ANSWER[1], "Bending stress = 3420000 x 62.5/7324000 = 24.18 MPa", *ANSWER[3:]]
    found = verdicts(marked(lines, {"24.18": {"29.18": 0.2}, "3420": {"3920": 2}}))
    assert (found["M"], found["sigma"]) == ("wrong", "carried")


def test_what_follows_from_an_unread_line_is_not_called_wrong():
    lines = ["M = 2400 x ,#{", ANSWER[1], "Bending stress = 3420000 x 62.5/7324000 = 29.18 MPa", *ANSWER[3:]]
    found = verdicts(marked(lines, unread=lines[:1]))
    assert (found["M"], found["sigma"]) == ("confirm", "confirm")


def test_misread_working_does_not_spoil_a_right_result():
    report = marked([*changed("125^3", "1253"), "12 x 7 = 34"])
    assert report.awarded == 6 and "wrong" not in verdicts(report).values()


def test_a_slip_whose_name_is_lost_is_not_folded_away():
    assert verdicts(marked(["w = 32.40", *ANSWER[1:]]))["M"] == "confirm"


@pytest.mark.parametrize(
    ("line", "verdict"), [("M = 2980 x 1.1 = 3278 Nm", "confirm"), ("M = 2400 x 1.35 = 3240 mm", "wrong")]
)
def test_sound_arithmetic_alone_is_not_correct_when_typed(line, verdict):
    assert mark_script(MARKERS, typed_script(line)).results[0].steps[0].verdict == verdict


@settings(max_examples=150)
@given(st.lists(st.text('0123456789.,=x^-/()MIy lOe;"', max_size=24), min_size=1, max_size=5))
def test_any_reading_is_marked_within_the_marks(texts):
    report = marked(texts)
    assert 0 <= report.awarded <= report.awarded + report.pending <= 6
