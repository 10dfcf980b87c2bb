import json

import pytest

import solver
from solver import InputError
from tests.support import ROOT, solve_text

SPRING = """\
id: quiz/spring
topic: helical-spring
marks: 4
text: A load of {load} on a spring of index {index}, at 75 °C.
given:
  load: 500 N
  index: 6
  wire_diameter: 5 mm
find: [shear_stress]
"""
STRESS = 8 * 500 * 6 * 1.2525 / (3.14159265359 * 25)

CANTILEVER = """\
marks: 3
given: {F: 2 kN, L: 1.5 m, E: 200 GPa, b: 40 mm, h: 120 mm}
steps:
  - {name: I, title: Second moment of area, formula: b*h^3/12, unit: mm^4, marks: 1}
  - {name: delta, title: Tip deflection, formula: F*L^3/(3*E*I), unit: mm, marks: 2}
"""

DERIVATION = """\
symbols:
  F: Load [N]
  k: Stiffness [N/mm]
  x: Deflection [mm]
  y: Final deflection [mm]
  U: Energy [J]
derive:
  - premise: F = k*x
  - premise: U = integral(F, x, 0, y)
  - line: U = k*y^2/2
"""


@pytest.mark.parametrize(
    ("text", "old", "new", "line", "cause", "fix"),
    [
        (SPRING, "  load:", "  laod:", 6, "nothing named 'laod'", "load"),
        (SPRING, "500 N", "500 mm", 6, "must be a force", "N"),
        (SPRING, "500 N", "500", 6, "no unit", "500 N"),
        (SPRING, "500 N", "500 kg/m", 6, "must be a force", "N"),
        (SPRING, "500 N", "-500 N", 6, "must be above 0", "sign"),
        (SPRING, "500 N", "500 Newtonz", 6, "unknown unit", "newton"),
        (SPRING, "  index: 6\n", "  index: 6\n  index: 7\n", 8, "twice", "Remove"),
        (SPRING, "  index: 6\n", "  index: 6\n  C: 7\n", 8, "twice", "Remove"),
        (SPRING, "  wire_diameter: 5 mm\n", "", 8, "too little data", "wire_diameter"),
        (SPRING, "  index: 6\n", "  index: 6\n  mean_diameter: 50 mm\n", 8, "contradict", "leave one out"),
        (SPRING, "index: 6", "outer_diameter: 8 mm", 8, "wider than its wire", "outer_diameter"),
        (SPRING, "helical-spring", "helical-sprung", 2, "no topic", "helical-spring"),
        (SPRING, "[shear_stress]", "[shear_stres]", 9, "cannot find", "shear_stress"),
        (SPRING, "marks: 4", "marks: 4.2", 3, "not a number of marks", "half"),
        (SPRING, "given:", "gvien:", 5, "unknown key", "given"),
        (SPRING, "{load}", "{laod}", 4, "not a given", "load"),
        (SPRING, "  index", "\tindex", 7, "not valid YAML", "tabs"),
        (SPRING, "find:", "choose: {ends: welded}\nfind:", 9, "not a choice", "squared"),
        (SPRING, "find:", "step_marks: {wahl: 1}\nfind:", 9, "no step named", "wahl_factor"),
        (SPRING, "marks: 4", "format: 2\nnew_key: 1\nmarks: 4", 3, "reads format 1, not 2", "Update"),
        (SPRING, "marks: 4", "format: one\nmarks: 4", 3, "reads format 1, not one", "format: 1"),
        (SPRING, "index: 6", "index: 6 : 1", 7, "not valid YAML", "3:1"),
        (SPRING, "find:", "choose: {shear_modulus: 80,000 MPa}\nfind:", 9, "stands alone", "quotes"),
        (SPRING, "find:", "units: [us]\nfind:", 9, "single value", ""),
        (SPRING, "500 N", "1e110 N", 6, "not a usable number", "exponent"),
        (SPRING, "500 N", "2*1e-110 N", 6, "not a usable number", "exponent"),
        (SPRING, "500 N", "1" * 101 + " N", 6, "too long", "power of ten"),
        (SPRING, "500 N", "12 × 10-6 /K", 6, "power of ten", "2.1e5"),
        (SPRING, "5 mm", "5 mm dia", 8, "unknown unit 'dia'", "only a unit"),
        (SPRING, "id:", " id:", 1, "first key is indented", "space"),
        (SPRING, "id:", "{\\rtf1 id:", 1, "rich text", "plain text"),
        (CANTILEVER, "200 GPa", "30e6 lb/in2", 5, "but mm is a length", "write lbf"),
        (CANTILEVER, "3*E*I", "0·3*E*I", 5, "a point or a product", "*"),
        (CANTILEVER, "40 mm", "0 mm", 5, "divides by zero", "b"),
        (CANTILEVER, "h^3", "h^2", 4, "is a length cubed", "Check the formula"),
        (CANTILEVER, "3*E*I", "3*E*J", 5, "J is neither given", "given"),
        (CANTILEVER, "marks: 3", "marks: 2", 1, "add up to 3", "Change"),
        (DERIVATION, "y^2/2", "y^2/3", 10, "does not follow", "Correct"),
        (DERIVATION, "F = k*x", "F = k*x^2", 8, "is a force", "units"),
    ],
    ids=lambda value: str(value)[:16],
)
def test_bad_input_names_the_line_the_cause_and_a_fix(text, old, new, line, cause, fix):
    with pytest.raises(InputError) as caught:
        solve_text(text.replace(old, new))
    assert cause in caught.value.cause
    assert fix in caught.value.fix
    assert caught.value.place == ("q.yaml", line)


@pytest.mark.parametrize("encoding", ["utf-8", "utf-8-sig", "utf-16", "utf-16-le", "cp1252"])
def test_a_file_reads_the_same_however_it_was_saved(tmp_path, encoding):
    saved = SPRING.replace("given", "Given").replace("wire_diameter", "Wire Diameter").replace("500 N", "“500\u00a0N” ")
    (tmp_path / "q.yaml").write_bytes(saved.replace("\n", "\r\n").encode(encoding))
    (solution,) = solver.solve(tmp_path / "q.yaml")
    assert solution.value("shear_stress", "MPa") == pytest.approx(STRESS)
    assert solution.text == "A load of 500 N on a spring of index 6, at 75 °C."


@pytest.mark.parametrize(
    "data",
    [b"", b"\x00\x01\x02\x89PNG", b"[" * 5000, b"- a\n- b", b"a: *b", "a: °×".encode() + b"\xe9", b"#" * 3_000_000],
    ids=len,
)
def test_a_file_that_is_no_question_is_refused_by_name(tmp_path, data):
    (tmp_path / "q.yaml").write_bytes(data)
    with pytest.raises(InputError, match=r"q\.yaml"):
        solver.solve(tmp_path / "q.yaml")


def test_a_question_with_its_own_steps():
    solution = solve_text(CANTILEVER)
    assert solution.value("delta", "mm") == pytest.approx(2000 * 1500**3 / (3 * 200000 * 40 * 120**3 / 12))
    assert [(step.marks, step.asked) for step in solution.steps] == [(1, False), (2, True)]
    assert solve_text(CANTILEVER, F="4 kN").value("delta") == pytest.approx(2 * solution.value("delta"))


def test_a_step_may_be_an_equation_in_its_unknown():
    solution = solve_text("given: {a: 10}\nsteps:\n- {name: z, formula: a^2 = z^3 + z}")
    assert solution.value("z") ** 3 + solution.value("z") == pytest.approx(100)


@pytest.mark.parametrize(
    ("given", "formula", "unit", "value"),
    [
        ("{d: 1 m, n: 60 rpm}", "pi*d*n", "m/s", 3.14159),
        ("{r: 1 m, w: 10 rad/s}", "w*r", "m/s", 10),
        ("{w: 10 rad/s}", "w", "rpm", 95.493),
        ("{n: 60 rpm}", "n", "rad/s", 6.28319),
        ("{n: 60 rpm}", "2*pi*n", "rad/s", 6.28319),
        ("{t1: 75 degC, t2: 95 degF}", "t1 - t2", "degC", 40),
        ("{mu: 0.3, theta: 150 deg}", "e^(mu*theta)", "", 2.19328),
        ("{a: 1 m, b: 1000 mm}", "90° - atan(a/b)/3", "", 75),
    ],
)
def test_rotation_and_temperature_in_own_steps(given, formula, unit, value):
    solution = solve_text(f"given: {given}\nsteps:\n- {{name: x, formula: {formula}, unit: '{unit}'}}")
    assert solution.value("x") == pytest.approx(value, rel=1e-5)


def test_a_sound_derivation_builds():
    assert [step.kind for step in solve_text(DERIVATION).steps] == ["premise", "premise", "derived"]


@pytest.mark.parametrize("name", ["wahl_factor", "Wahl Factor"])
def test_a_question_may_set_its_own_marks(name):
    solution = solve_text(SPRING + f"step_marks: {{{name}: 3}}")
    assert {step.name: step.marks for step in solution.steps if step.marks} == {"wahl_factor": 3, "shear_stress": 1}


def test_a_value_far_from_usual_gets_a_warning():
    assert "index is 60" in solve_text(SPRING, index="60").warnings[0]


def test_a_question_in_us_units_is_answered_in_them():
    value = solve_text(SPRING, load="100 lbf", wire_diameter="0.2 in").steps[-1].value
    assert (value.exact, value.unit.text) == (pytest.approx(8 * 100 * 6 * 1.2525 / (3.14159265 * 0.04)), "psi")


def test_a_part_takes_an_earlier_parts_result():
    solution = solve_text(
        """\
given: {index: 6}
parts:
  - {name: first, topic: helical-spring, given: {load: 500 N, wire_diameter: 5 mm}, find: shear_stress}
  - name: second
    topic: helical-spring
    given: {load: 2*first.load, shear_stress: first.shear_stress}
    find: wire_diameter
"""
    )
    assert solution.value("second.wire_diameter") == pytest.approx(5 * 2**0.5)


def test_a_repeated_line_of_a_layout_is_refused():
    with pytest.raises(InputError, match="twice") as caught:
        solve_text("topic: gear-train\nlayout:\n  - A meshes B\n  - A meshes B\nfind: speed_b")
    assert caught.value.place.line == 4


@pytest.mark.parametrize("file", ["q.yaml", "paper.yaml"])
def test_a_paper_of_a_later_format_is_refused_before_its_new_keys(tmp_path, file):
    (tmp_path / "q.yaml").write_text(SPRING, encoding="utf-8")
    (tmp_path / "paper.yaml").write_text("new_key: 1\nformat: 2")
    with pytest.raises(InputError, match=r"paper.yaml:2: this Stepmark reads format 1, not 2"):
        solver.solve(tmp_path / file)


def test_marks_may_be_left_out_only_where_every_point_has_its_own(tmp_path):
    (tmp_path / "q.yaml").write_text("points: [{text: One., marks: 2}, {text: Two., marks: 1}]")
    assert solver.solve(tmp_path / "q.yaml")[0].marks == 3
    (tmp_path / "q.yaml").write_text("points: [{text: One., marks: 2}, Two.]")
    with pytest.raises(InputError, match="marks is missing"):
        solver.solve(tmp_path / "q.yaml")


def test_a_part_may_be_named_in_capitals():
    text = """\
parts:
  - {name: A, topic: shaft, given: {power: 1 kW, speed: 100 rpm}, find: torque}
  - {name: B, topic: shaft, given: {torque: 2*A.torque, speed: 100 rpm}, find: power}
"""
    assert solve_text(text, **{"A.power": "3 kW"}).value("b.power", "kW") == pytest.approx(6)


def test_the_manual_names_every_key_of_the_schema():
    records = json.loads((ROOT / "solver" / "question.schema.json").read_bytes())["definitions"].values()
    manual = (ROOT / "docs" / "writing-a-question.md").read_text(encoding="utf-8")
    assert [key for each in records for key in each.get("properties", ()) if f"`{key}`" not in manual] == []


def test_a_word_is_inserted_in_any_letter_case_and_a_symbol_is_not():
    solution = solve_text(SPRING.replace("{load}", "{gap}") + "define: {Gap: 2 mm}")
    assert solution.text.startswith("A load of 2 mm")
    assert "{f}" in solve_text(CANTILEVER + "text: Under {f}.").text
