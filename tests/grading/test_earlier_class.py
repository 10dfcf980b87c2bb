"""A class that was marked step by step by the first release, and is opened or graded again now."""

import json
import shutil
from pathlib import Path

import pytest

import solver
from tests.marking.answers import GOOD_CONE, SPRING
from tests.support import ROOT


@pytest.fixture
def stored(tmp_path, monkeypatch):
    monkeypatch.chdir(shutil.copytree(ROOT / "tests" / "promises" / "format-1", tmp_path / "class"))


def totals():
    return {each["id"]: each["result"]["awarded"] for each in solver.ClassReview("graded").students() if each["result"]}


@pytest.fixture
def marked_harder(stored):
    """As if that release had refused a step that is credited now."""
    result = json.loads(Path("graded/results/A1.json").read_text(encoding="utf-8"))
    (answer,) = result["results"]
    step = next(each for each in answer["steps"] if each["name"] == "Z")
    step.update(verdict="missing", awarded=0)
    result["awarded"] = answer["awarded"] = 2.5
    Path("graded/results/A1.json").write_text(json.dumps(result), encoding="utf-8")


def test_it_opens_with_the_marks_that_it_had(marked_harder):
    assert totals()["A1"] == solver.ClassReview("graded").report("A1").awarded == 2.5


def test_setting_one_step_s_marks_changes_no_other(marked_harder):
    assert solver.ClassReview("graded").set_marks("A1", "stored/beam", "sigma", 2).awarded == 3.5
    assert totals()["A1"] == 3.5


def test_grading_again_lists_each_total_that_changes_and_keeps_the_gradebook(marked_harder, stepmark, tmp_path):
    before, folder = (tmp_path / "class/graded/gradebook.csv").read_bytes(), tmp_path / "class"
    arguments = (folder / "beam.yaml", folder / "scripts", "-o", folder / "graded", "--carried-credit", 0.5)
    code, out, _ = stepmark("grade", *arguments, "--workers", 1)
    assert code == 0 and "The total of A1 has changed from 2.5 to 4.5." in out and "total of A2" not in out
    assert before in [each.read_bytes() for each in (folder / "graded").glob("gradebook?*")]


@pytest.fixture
def reviewed(tmp_path):
    """Marks an answer with a review file of format 1, whose marks are for single steps."""

    def marked(reference, answer, marks):
        (tmp_path / "a.txt").write_text(answer)
        checker, review = solver.Checker(reference), tmp_path / "r.yaml"
        checker.check(tmp_path / "a.txt", review=review)
        text = review.read_text(encoding="utf-8").replace("format: 2", "format: 1").replace("\nstep_marks:", "\n#")
        review.write_text(text.replace("\nmarks:", f"\nmarks:\n  {reference}: {marks}", 1), encoding="utf-8")
        return checker.check(tmp_path / "a.txt", review=review).results[0]

    return marked


def test_a_decision_on_a_step_is_carried_to_its_item_in_proportion(reviewed):
    result = reviewed("vtu-18me62-2023/7a", GOOD_CONE, "{axial_force: {marks: 0, note: Copied.}}")
    item = next(each for each in result.items if each.name == "axial_force")
    assert (item.awarded, item.reviewed, item.reason, result.awarded) == (0, True, "Copied.", 10 - item.marks)


def test_a_decision_on_a_step_that_no_item_has_is_offered_for_a_second_look(reviewed):
    result = reviewed(SPRING, "K = 1.2525", "{actual_shear_stress: {marks: 0.5, note: Nearly.}}")
    assert any(note.startswith("Look again") and "Nearly." in note for note in result.notes)


def test_set_marks_takes_the_name_of_a_step_within_an_item(tmp_path):
    (tmp_path / "scripts").mkdir()
    (tmp_path / "scripts" / "s1.txt").write_text("K = (4 x 6 - 1)/(4 x 6 - 4) + 0.615/6 = 1.2525")
    solver.grade(SPRING, scripts=tmp_path / "scripts", folder=tmp_path / "out", workers=1)
    review = solver.ClassReview(tmp_path / "out")
    (result,) = review.set_marks("s1", SPRING, "least_wire_diameter", 1, "On the back.").results
    item = next(each for each in result.items if "least_wire_diameter" in each.steps)
    assert (item.name, item.reviewed, item.reason) == ("wire_diameter", True, "On the back.") and item.awarded > 0
    assert review.set_marks("s1", SPRING, "least_wire_diameter", None).awarded == 1
