"""Files as the first release stored them still open whole. They are never edited or written again."""

import math
import shutil
from pathlib import Path

import pytest

import solver
from tests.pages import text_of

pytestmark = pytest.mark.filterwarnings("error::solver.StepmarkWarning")

# A1 has 1.5 marks by a person's decision, 2 for a right step, and half of 2 for a carried one. A person corrected the
# one wrong line of A2, and A3 handed nothing in.
MARKS = {"A1": 4.5, "A2": 6, "A3": None}


@pytest.fixture(autouse=True)
def stored(tmp_path, monkeypatch):
    monkeypatch.chdir(shutil.copytree(Path(__file__).with_name("format-1"), tmp_path / "moved"))
    monkeypatch.setattr("solver.scans.reading.read_pages", lambda *_: pytest.fail("the saved reading was not used"))


def test_a_paper_with_a_question_of_each_kind():
    solutions = {each.id.removeprefix("stored/"): each for each in solver.solve("paper.yaml")}
    assert [each.marks for each in solutions.values()] == [4, 4, 4, 2, 1, 3, 2, 6]
    assert not any(each.warnings for each in solutions.values())
    wire = math.sqrt(8 * 1200 * 5 * (19 / 16 + 0.615 / 5) / (math.pi * 420))
    assert solutions["1"].value("least_wire_diameter", "mm") == pytest.approx(wire)
    assert solutions["1"].value("bore", "mm") == pytest.approx(6 * 7 + 2 * 2)
    assert solutions["2"].value("second.load", "lbf") == pytest.approx(90 / 1.5 * 2)
    dressed = 200 * math.exp(0.275 * math.radians(160))
    assert solutions["3"].value("case_1.tight_tension", "N") == pytest.approx(dressed)
    assert solutions["beam"].value("sigma", "MPa") == pytest.approx(6 * 2400 * 1350 / (45 * 125**2))
    picked = solver.to_json([solutions["4"], solutions["5"]])["solutions"]
    assert [each["steps"][-1]["option"] for each in picked] == ["c", "b"]


def test_the_paper_prints_with_its_look_and_all_its_words():
    solutions = solver.solve("paper.yaml")
    booklet = text_of(solver.booklet(solutions, "booklet.pdf", engine="typst", look="look.yaml"))
    paper = text_of(solver.paper(solutions, "paper.pdf", engine="typst"))
    for words in ("Example Institute", "The bore", "The ends do not matter", "applied gradually", "natural frequency"):
        assert words in booklet
    for words in ("ME301", "1 hour", "Answer every question but one", "CO1", "Piston rod"):
        assert words in paper


def test_the_roster():
    papers = solver.make_variants("beam.yaml", roster="class.csv", folder="again", workers=1).papers
    assert list(papers) == list(MARKS)
    assert "Third Student" in text_of(papers["A3"])


def test_the_manifest_and_a_review_file():
    checker = solver.Checker("beam.yaml", manifest="manifest.json", student="A2")
    assert checker.check("scripts/A2.png", review="graded/reviews/A2.yaml").awarded == MARKS["A2"]


def awarded(review):
    return {each["id"]: each["result"] and each["result"]["awarded"] for each in review.students()}


def test_the_graded_folder_opens_without_the_scripts():
    shutil.rmtree("scripts")
    review = solver.ClassReview("graded")
    assert awarded(review) == MARKS
    assert [review.report(student).awarded for student in ("A1", "A2")] == [MARKS["A1"], MARKS["A2"]]
    assert "Only the point" in text_of(review.publish("A1"))
    assert review.crop("A2", 1).startswith(b"\xff\xd8")


def test_grading_again_keeps_every_decision():
    before = Path("graded/gradebook.csv").read_bytes()
    marks = solver.grade("beam.yaml", scripts="scripts", folder="graded", carried_credit=0.5, workers=1)
    assert (marks.unread, marks.absent) == ([], ["A3"])
    assert awarded(solver.ClassReview("graded")) == MARKS
    assert all(
        new.startswith(old)
        for old, new in zip(before.splitlines(), marks.gradebook.read_bytes().splitlines(), strict=True)
    )
