"""Small answers, worked by hand, each with one kind of fault."""

import json
import os
from functools import cache
from pathlib import Path

import pytest

import solver
from benchmarks.marking import measure
from solver.bank.references import whole_bank
from tests.pages import assert_within_margins, text_of

SPRING, BELT, CONE = (f"vtu-18me62-2023/{label}" for label in ("1c", "2a", "7a"))

GOOD_CONE = """\
Dm = 250 - 60 sin 14 = 235.5 mm
Fa = 2 x 286000 x sin 14/(0.18 x 235.5) = 3264 N
p = 3264/(3.14 x 235.5 x 60 x sin 14) = 0.304 MPa
Di = 235.5 - 60 sin 14 = 221 mm
pmax = 3264/(3.14 x 221 x 60 x sin 14) = 0.324 MPa
"""
THICKER_WIRE = """\
K = (4x6-1)/(4x6-4) + 0.615/6 = 1.2525
d = sqrt(8 x 500 x 6 x 1.2525/(pi x 350)) = 5.23 mm, say 6 mm
D = 6 x 6 = 36 mm
n = 20 x 82700 x 6^4/(8 x 500 x 36^3) = 11.49 ≈ 12
"""


@cache
def checker(reference, **settings):
    return solver.Checker(reference, **settings)


def marked(reference, text, **settings):
    (result,) = checker(reference, **settings).check_text(text).results
    return result, {step.name: step for step in result.steps}


def verdicts(steps):
    return {name: step.verdict for name, step in steps.items() if step.verdict != "missing"}


def test_ordinary_rounding_is_no_error():
    assert marked(CONE, GOOD_CONE)[0].awarded == 10


def test_one_slip_costs_its_own_step_and_the_rest_is_carried():
    answer = "Dm = 250 - 60 sin 14 = 235.5 mm\nFa = 2 x 286000 x sin 14/(0.18 x 235.5) = 326.4 N\n"
    answer += "p = 326.4/(pi x 235.5 x 60 x sin 14) = 0.0304 MPa\nDi = 235.5 - 60 sin 14 = 221 mm\n"
    answer += "pmax = 326.4/(pi x 221 x 60 x sin 14) = 0.0324 MPa"
    result, steps = marked(CONE, answer)
    assert list(verdicts(steps).values()) == ["correct", "wrong", "carried", "correct", "carried"]
    assert result.awarded == 10 - steps["axial_force"].marks
    halved = marked(CONE, answer, carried_credit=0.5)[0]
    assert halved.awarded == result.awarded - (steps["mean_pressure"].marks + steps["max_pressure"].marks) / 2


@pytest.mark.parametrize(
    ("line", "slip"),
    [
        ("Fa = 2 x 286000 x sin 14/(0.18 x 235.5) = 32640 N", "power-of-ten"),
        ("Fa = 2 x 286000 x sin 14/(0.18 x 235.5) = 13367 N", "radians"),
        ("Fa = 2 x 286000 x sin 14/(0.18 x 235.5) = 3264 kN", "unit"),
        ("Fa = 2 x 286 x sin 14/(0.18 x 235.5) = 3.264 N", "unit"),
        ("Fa = 2 x 268000 x sin 14/(0.18 x 235.5) = 3059 N", "miscopied"),
        ("Fa = 0.18 x 235.5/(2 x 286000 x sin 14) = 0.0003063 N", "inverted"),
        ("Fa = 2 x 286000 x sin 14/(0.18 x 235.5) = -3264 N", "sign"),
        ("Fa = 2 x 286000 x sin 14/(0.18 x 117.75) = 6529 N", "radius-diameter"),
        ("Fa = 2 x 286000/(0.18 x 235.5) = 13494 N", "formula"),
        ("Fa = 2 x 286000 x sin 14/(0.18 x 235.5) = 3750 N", "arithmetic"),
    ],
)
def test_each_kind_of_slip_is_named(line, slip):
    step = marked(CONE, f"Dm = 250 - 60 sin 14 = 235.5 mm\n{line}")[1]["axial_force"]
    assert (step.verdict, step.slip) == ("wrong", slip)


def test_a_slip_on_another_route_is_found_and_what_follows_is_carried():
    answer = """\
v = pi x 0.75 x 500/60 = 19.63 m/s
net stress s = 2.75 - 1000 x 19.63^2/10^6 = 2.365 MPa
e^(0.3 x 2.618) = 2.193
k = 1.193/2.193 = 5.44
P = 2.365 x 5.44 x 19.63 x 125 x 6/1000 = 189.4 kW
"""
    steps = marked(BELT, answer)[1]
    (wrong,) = [step for step in steps.values() if step.verdict == "wrong"]
    assert (wrong.slip, wrong.reason) == ("power-of-ten", "5.44 is ten times 0.544; 1.193/2.193 is less than 1.")
    assert wrong.marks and steps["power"].verdict == "carried"


def test_a_line_that_is_no_step_is_held_against_its_own_numbers():
    assert marked(CONE, GOOD_CONE + "zeta = 17.3 x 4.1 = 91.7")[1]["line_6"].slip == "arithmetic"


@pytest.mark.parametrize(
    ("line", "why"),
    [("Fa = 5000 N", "no working"), ("Fa = 2 x 286000 x sin 14/(0.18 x 235.5) = -5000 N", "impossible")],
)
def test_some_values_do_not_carry(line, why):
    force = line.rpartition("= ")[2].removesuffix(" N")
    answer = f"Dm = 250 - 60 sin 14 = 235.5 mm\n{line}\n"
    answer += f"p = {force}/(pi x 235.5 x 60 x sin 14) = {int(force) / 10739:.4f} MPa"
    step = marked(CONE, answer)[1]["mean_pressure"]
    assert (step.verdict, step.awarded) == ("wrong", 0)
    assert why in step.reason


def test_another_size_that_is_large_enough_is_marked_on_its_own_terms():
    result, steps = marked(SPRING, THICKER_WIRE)
    assert set(verdicts(steps).values()) == {"correct"}
    assert (steps["mean_diameter"].expected, steps["active_coils"].expected) == (36, 12)
    assert "wire diameter 6 mm" in result.notes[0]


def test_a_size_that_is_too_small_is_wrong_and_carries():
    steps = marked(SPRING, THICKER_WIRE.partition("say")[0] + "say 5 mm\nD = 6 x 5 = 30 mm")[1]
    assert (steps["wire_diameter"].verdict, steps["mean_diameter"].verdict) == ("wrong", "carried")
    assert "unsafe" in steps["wire_diameter"].reason


def test_another_named_method_is_no_error():
    steps = marked(SPRING, "Ks = 1 + 0.5/6 = 1.083\nd = sqrt(8 x 500 x 6 x 1.083/(pi x 350)) = 4.862 mm")[1]
    assert verdicts(steps) == {"wahl_factor": "correct", "least_wire_diameter": "correct"}


def test_another_service_factor_in_range_is_no_error():
    steps = marked("vtu-18me62-practice/spur", "Cs = 1.25\nFt = 20000 x 1.25/8.116 = 3080 N")[1]
    assert "wrong" not in verdicts(steps).values()
    assert any(step.expected == pytest.approx(3080, rel=1e-3) for step in steps.values())


def test_a_folded_step_earns_its_marks_and_a_bare_answer_only_its_own():
    folded = marked(CONE, "Fa = 2 x 286000 x sin 14/(0.18 x (250 - 60 sin 14)) = 3264.6 N")[1]
    assert verdicts(folded) == {"mean_diameter": "correct", "axial_force": "correct"}
    assert verdicts(marked(CONE, "Fa = 3264.6 N")[1]) == {"axial_force": "correct"}


@pytest.mark.parametrize(
    "answer",
    [
        "235.48\n3264.6\n0.304\n220.96\n0.324",
        "235.48, 3264.6, 0.304, 220.96, 0.324",
        "\n".join(f"F = {n} N" for n in range(3000, 3500, 20)),
    ],
    ids=len,
)
def test_a_list_of_numbers_earns_nothing(answer):
    assert marked(CONE, answer)[0].awarded == 0


def test_working_from_other_data_earns_nothing_and_says_so():
    answer = "Dm = 410 - 75 sin 11 = 395.7 mm\nFa = 2 x 520000 x sin 11/(0.22 x 395.7) = 2280 N\n"
    answer += "p = 2280/(pi x 395.7 x 75 x sin 11) = 0.1282 MPa\nDi = 395.7 - 75 sin 11 = 381.4 mm"
    result, _ = marked(CONE, answer)
    assert result.awarded == 0
    assert "does not answer" in result.notes[0]


def test_the_penalties_and_the_tolerance_are_settings():
    assert marked(CONE, GOOD_CONE.replace("3264 N", "3264 kN"))[0].awarded == 9.5
    assert marked(CONE, GOOD_CONE.replace("3264 N", "3264"))[0].awarded == 10
    assert marked(CONE, GOOD_CONE.replace("3264 N", "3264"), missing_unit_penalty=1)[0].awarded == 9
    a_little_out = GOOD_CONE.replace("= 0.324 MPa", "= 0.336 MPa")
    assert (marked(CONE, a_little_out)[0].awarded, marked(CONE, a_little_out, tolerance=0.05)[0].awarded) == (7.5, 10)


def test_a_wrong_unit_never_earns_more_than_the_right_one():
    slipped = "Dm = 235.5 mm\nFa = 2 x 286000 x sin 14/(0.18 x 235.5) = 326.4 N\n"
    slipped += "p = 326.4/(pi x 235.5 x 60 x sin 14) = 0.0304 kPa"
    assert marked(CONE, slipped)[1]["mean_pressure"].awarded == 2
    assert marked(CONE, slipped, carried_credit=0)[1]["mean_pressure"].awarded == 0


@pytest.mark.parametrize(
    ("line", "step", "verdict"),
    [
        ("Fa = 733.9 lb", "axial_force", "correct"),  # 3264.6 N / 4.4482
        ("p = 3.1 kg/cm2", "mean_pressure", "correct"),  # 0.304 MPa / 0.098067
        ("p = 0.304 n/mm²", "mean_pressure", "correct"),
        ("Fa = 3264 Nt", "axial_force", "confirm"),
        ("Fa = 2 T", "axial_force", "missing"),
    ],
)
def test_a_weight_may_stand_for_a_force_and_an_unknown_unit_goes_to_a_person(line, step, verdict):
    assert marked(CONE, line)[1][step].verdict == verdict


def test_a_first_step_that_shows_no_working_is_not_taken_for_data():
    answer = "A = 68.9 mm\nB = 70 mm\nC = 4 x 1500/(70 x sqrt(1 + 0.5^2)) = 76.67\nH = 1/(1 - 0.0044 x 76.67) = 1.509"
    assert marked("examples/hollow-shaft", answer)[1]["least_diameter"].verdict == "correct"


def test_a_derivation_is_compared_by_equivalence_and_prose_is_pending():
    steps = marked("vtu-18me62-2023/9a", "A = L π d\nv = n π d\nψ = d/c\nμ = 2π² η n/(p ψ)")[1]
    assert [steps[f"line_{count}"].verdict for count in (2, 4, 6, 11)] == ["correct", "correct", "wrong", "correct"]
    result, _ = marked("vtu-18me62-2023/1a", "Active coils are those that deflect.")
    assert (result.awarded, result.pending) == (0, 5)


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
    assert (code, result["awarded"], result["pending"], len(result["unread"])) == (0, 7.5, 0, 1)
    keys = {"name", "verdict", "slip", "written", "expected", "unit", "marks", "awarded", "reason"}
    assert keys <= result["steps"][0].keys()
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


@pytest.mark.parametrize("load", ["F", "W"])
def test_the_first_number_of_a_formula_is_not_taken_for_miscopied_data(load):
    # 6 x 5.3 is 31.8; the later lines are worked from 42.2 by calculator.
    answer = f"""K = 23/20 + 0.615/6 = 1.2525
    d = sqrt(8 x 500 x 6 x 1.2525/(pi x 350)) = 5.23 mm, say 5.3 mm
    D = 6 x 5.3 = 42.2 mm
    Do = 42.2 + 5.3 = 47.5 mm
    Di = 42.2 - 5.3 = 36.9 mm
    tau = 8 {load} D K/(pi d^3) = 8 x 500 x 42.2 x 1.2525/(pi x 5.3^3) = 452 MPa
    i = 20 x 82700 x 5.3^4/(8 x 500 x 42.2^3) = 4.34, say 5
    y = 8 {load} D^3 i/(G d^4) = 8 x 500 x 42.2^3 x 5/(82700 x 5.3^4) = 23.03 mm
    k = 500/23.03 = 21.71 N/mm
    """
    found = verdicts(marked("vtu-18me62-2023/1c", answer)[1])
    assert [name for name, verdict in found.items() if verdict == "wrong"] == ["mean_diameter"]
    assert found["outer_diameter"] == found["stiffness"] == "carried"
