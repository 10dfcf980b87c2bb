import json
import subprocess
import sys
from pathlib import Path

import pint
import pytest

from solver.topics import topic_modules
from tests.support import CALCULATOR, ROOT


def test_solve_prints_the_working(stepmark):
    code, out, _ = stepmark("solve", "VTU 18ME62 Q1c")
    assert code == 0
    assert "√(8 × 500 × 6 × 1.2525/(π × 350)) = 5.2286 mm" in out


def test_json_has_the_fixed_keys_and_units_that_pint_reads(stepmark):
    registry, printed = pint.UnitRegistry(), json.loads(stepmark("solve", ROOT / "question_bank", "--json")[1])
    assert printed["format"] == 1
    for solution in printed["solutions"]:
        assert all({"name", "value", "unit"} <= given.keys() for given in solution["given"])
        for step in solution["steps"]:
            assert {"name", "kind", "title", "value", "unit", "substitution", "marks"} <= step.keys()
            registry.Unit(step["unit"])
            if step["substitution"]:
                assert eval(step["substitution"], CALCULATOR) == pytest.approx(step["value"], rel=1e-3)


def test_set_solves_again_and_a_failing_choice_is_no_error(stepmark):
    code, out, errors = stepmark("solve", "vtu-18me62-2023/1c", "--set", "load=2 kN", "--json")
    (solution,) = json.loads(out)["solutions"]
    values = {step["name"]: step["value"] for step in solution["steps"]}
    assert (code, solution["passes"]) == (0, False)
    assert "2 kN" in solution["text"]
    assert "a check fails" in errors
    assert values["least_wire_diameter"] == pytest.approx(2 * 5.2286, rel=1e-4)


def test_set_with_no_value_frees_a_choice(stepmark):
    assert "d = 5.385 mm" in stepmark("solve", "vtu-18me62-2023/1c", "--set", "wire_diameter=")[1]


@pytest.mark.parametrize("setting", ["load", "laod=5 N", "load=5", "index=0.5"])
def test_a_bad_setting_exits_2(stepmark, setting):
    code, out, errors = stepmark("solve", "vtu-18me62-2023/1c", "--set", setting)
    assert (code, out) == (2, "")
    assert f"--set {setting}" in errors


@pytest.mark.parametrize("topic", list(topic_modules()))
def test_new_writes_a_file_that_validates(stepmark, topic):
    assert stepmark("new", topic, "-o", "mine.yaml")[0] == 0
    assert stepmark("validate", "mine.yaml")[:2] == (0, "ok  my-questions/mine\n")
    assert "Quantities" in stepmark("topics", topic)[1]


def test_new_overwrites_nothing(stepmark):
    Path("mine.yaml").write_text("precious")
    assert stepmark("new", "flat-belt", "-o", "mine.yaml")[0] == 2
    assert Path("mine.yaml").read_text() == "precious"


def test_validate_reports_every_fault(stepmark):
    Path("a.yaml").write_text("marks: 1\ntopic: nothing\n")
    Path("b.yaml").write_text("marks: [\n")
    Path("c.yaml").write_text("marks: 1\npoints: [Fine.]\n")
    code, out, errors = stepmark("validate", ".")
    assert (code, out) == (2, "ok  c\n")
    assert "a.yaml:2" in errors
    assert "b.yaml:2" in errors


def test_list_and_topics(stepmark):
    assert "vtu-18me62-2023/1c" in stepmark("list")[1]
    assert "helical-spring" in stepmark("topics")[1]


def test_a_booklet_lands_in_output(stepmark):
    assert stepmark("booklet", "VTU 18ME62 Q2a", "--engine", "typst")[0] == 0
    assert Path("output/vtu-18me62-2023-2a.pdf").read_bytes().startswith(b"%PDF")
    assert stepmark("booklet", "VTU 18ME62 Q2a", "-o", "x.docx")[0] == 2


def test_solving_loads_only_what_it_needs():
    script = "import solver, sys; solver.solve('vtu-18me62-2023/1c'); print(*sys.modules)"
    run = subprocess.run([sys.executable, "-c", script], cwd=ROOT, capture_output=True, text=True, check=True)
    assert not {"sympy", "matplotlib", "pint", "jinja2", "solver.topics.drives"} & set(run.stdout.split())


@pytest.mark.parametrize(
    ("typed", "offered"),
    [
        ("new helical-s", ["helical-spring"]),
        ("topics cone", ["cone-clutch"]),
        ("booklet vtu-18me62-2", ["vtu-18me62-2023"]),
        ("check vtu-18me62-2023/7", ["vtu-18me62-2023/7a", "vtu-18me62-2023/7b"]),
        ("solve my-folder/", []),
    ],
)
def test_completion(stepmark, monkeypatch, typed, offered):
    monkeypatch.setenv("_STEPMARK_COMPLETE", "complete_bash")
    monkeypatch.setenv("COMP_WORDS", f"stepmark {typed}")
    monkeypatch.setenv("COMP_CWORD", "2")
    assert stepmark()[1].split() == offered
