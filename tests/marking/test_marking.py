"""Settings, units, whole scripts and the `check` command."""

import json
import os
from pathlib import Path

import pytest

from benchmarks.marking import measure
from solver.bank.references import whole_bank
from tests.marking.answers import CONE, GOOD_CONE, THICKER_WIRE, checker, marked
from tests.pages import assert_within_margins, text_of


def test_ordinary_rounding_is_no_error():
    assert marked(CONE, GOOD_CONE)[0].awarded == 10


def test_the_penalties_and_the_tolerance_are_settings():
    assert marked(CONE, GOOD_CONE.replace("3264 N", "3264 kN"))[0].awarded == 9.5
    assert marked(CONE, GOOD_CONE.replace("3264 N", "3264"))[0].awarded == 10
    assert marked(CONE, GOOD_CONE.replace("3264 N", "3264"), missing_unit_penalty=1)[0].awarded == 9
    a_little_out = GOOD_CONE.replace("= 0.324 MPa", "= 0.336 MPa")
    assert (marked(CONE, a_little_out)[0].awarded, marked(CONE, a_little_out, tolerance=0.05)[0].awarded) == (9, 10)


def test_a_wrong_unit_never_earns_more_than_the_right_one():
    slipped = "Dm = 235.5 mm\nFa = 2 x 286000 x sin 14/(0.18 x 235.5) = 326.4 N\n"
    slipped += "p = 326.4/(pi x 235.5 x 60 x sin 14) = 0.0304 kPa"
    assert marked(CONE, slipped)[1]["mean_pressure"].awarded == 2.5
    assert marked(CONE, slipped, carried_credit=0)[1]["mean_pressure"].awarded == 0


@pytest.mark.parametrize(
    ("line", "step", "verdict"),
    [
        ("Fa = 733.9 lb", "axial_force", "correct"),  # 3264.6 N / 4.4482
        ("p = 3.1 kg/cm2", "mean_pressure", "correct"),  # 0.304 MPa / 0.098067
        ("p = 0.304 n/mm²", "mean_pressure", "correct"),
        ("Fa = 3264 Nt", "axial_force", "correct"),
        ("Fa = 2 T", "axial_force", "missing"),
    ],
)
def test_a_weight_may_stand_for_a_force_and_an_unknown_unit_is_passed_over(line, step, verdict):
    assert marked(CONE, line)[1][step].verdict == verdict


def test_a_first_step_that_shows_no_working_is_not_taken_for_data():
    answer = "A = 68.9 mm\nB = 70 mm\nC = 4 x 1500/(70 x sqrt(1 + 0.5^2)) = 76.67\nH = 1/(1 - 0.0044 x 76.67) = 1.509"
    assert marked("examples/hollow-shaft", answer)[1]["least_diameter"].verdict == "correct"


@pytest.mark.parametrize(
    ("answer", "verdict"),
    [
        ("d", "correct"),
        ("Ans: (d)", "correct"),
        ("mu = ln 3/pi = 0.35", "correct"),
        ("Option b", "wrong"),
        ("c or d", "confirm"),
    ],
)
def test_multiple_choice(tmp_path, answer, verdict):
    question = "marks: 2\ntopic: flat-belt\ngiven: {tension_ratio: 3, lap: 180 deg}\nfind: friction\n"
    (tmp_path / "q.yaml").write_text(question + "options: [0.20, 0.25, 0.30, 0.35]")
    assert marked(tmp_path / "q.yaml", answer)[1]["answer"].verdict == verdict


def test_a_script_is_split_by_its_labels_and_the_better_choice_counts():
    script = f"Q7 a)\n{GOOD_CONE}\n8b) T = 20000 x 0.325 = 6500 N-m\n\n## 1(c)\n{THICKER_WIRE}"
    report = checker("VTU 18ME62").check_text(script)
    results = {result.id.rpartition("/")[2]: result for result in report.results}
    assert {label for label, result in results.items() if result.attempted} == {"7a", "8b", "1c"}
    assert (results["7a"].counted, results["8b"].counted, results["8b"].awarded > 0) == (True, False, True)
    assert (report.marks, report.awarded) == (100, 10 + results["1c"].awarded)


def test_check_prints_json_and_writes_a_report(stepmark, engine):
    Path("a.txt").write_text(
        GOOD_CONE.replace("0.304 MPa", r"3.04 MPa \input{x} #panic() 100%") + "q = ((", encoding="utf-16"
    )
    code, out, _ = stepmark("check", CONE, "a.txt", "--json", "-o", "report.pdf", "--engine", engine)
    (result,) = json.loads(out)["results"]
    assert (code, result["awarded"], result["pending"], len(result["unread"])) == (0, 8, 0, 1)
    keys = {"name", "verdict", "slip", "written", "expected", "unit", "marks", "awarded", "reason"}
    assert keys <= result["steps"][0].keys() & result["items"][0].keys()
    assert all(expected in text_of("report.pdf") for expected in ("ten times", "#panic()", "could not be read"))
    assert_within_margins("report.pdf")
    assert "power-of-ten" in stepmark("check", CONE, "a.txt")[1]


@pytest.mark.parametrize(
    ("data", "cause"),
    [
        (b" \n", "empty"),
        (b"\x89PNG\0\1\2", "not a text file"),
        (b"x = 1\n" * 99999, "over"),
        (b"{\\rtf1 x}", "rich text"),
    ],
    ids=len,
)
def test_unusable_answers_are_refused(stepmark, data, cause):
    Path("a.txt").write_bytes(data)
    code, _, errors = stepmark("check", CONE, "a.txt")
    assert code == 2
    assert "a.txt" in errors and cause in errors


@pytest.mark.skipif(not hasattr(os, "mkfifo"), reason="there are no named pipes here")
def test_a_stream_is_refused_unread(stepmark):
    os.mkfifo("a.txt")
    code, _, errors = stepmark("check", CONE, "a.txt")
    assert code == 2 and "a.txt: this is a stream" in errors


def test_nothing_in_an_answer_is_executed(tmp_path):
    result, _ = marked(CONE, f"Fa = __import__('pathlib').Path('{tmp_path}/x').touch() = 9^9^9^9")
    assert (result.awarded, list(tmp_path.iterdir())) == (0, [])


@pytest.mark.parametrize("question", [question.id for question in whole_bank()])
def test_a_generated_correct_answer_loses_no_mark(question):
    counts, misses = measure(question, correct_answers=1, share=0)
    assert counts["lost"] == 0, misses
