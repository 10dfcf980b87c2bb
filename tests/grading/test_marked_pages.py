"""The margin of a marked page. The reading is given, so the recogniser is not run."""

from pathlib import Path

import pytest
from PIL import Image

import solver
from solver.documents.content.composer import Composer
from solver.documents.content.marked_pages import sign_of
from solver.documents.content.report import report_blocks
from solver.documents.typesetting.html import HTML
from solver.grading.review_file import save_review
from solver.grading.scripts import digest_of
from solver.trace.script import Box, Decision, Line, Page, Script
from solver.trace.verdicts import MarkedStep
from tests.scripts import ANSWER, QUESTION


@pytest.fixture
def margin(tmp_path):
    def notes(written, question=QUESTION, **decisions):
        file, photo, review = (Path(tmp_path, name) for name in ("beam.yaml", "page.png", "review.yaml"))
        file.write_text(question)
        Image.new("L", (500, 700), 255).save(photo)
        lines = [Line(text, at, Box(100, 150 * at, 800, 150 * at + 50)) for at, text in enumerate(written, 1)]
        save_review(review, Script((Page(photo, digest_of(photo), 1, tuple(lines)),), {"quiz/beam": decisions}))
        blocks = report_blocks(solver.Checker(file).check(photo, review=review), Composer(HTML))
        (page,) = (block for block in blocks if block.template == "marked_page")
        return {note["title"]: note for note in page.fields["notes"]}

    return notes


def test_a_step_that_is_folded_into_a_line_has_its_marks_beside_that_line(margin):
    notes = margin([ANSWER[0], "sigma = 3240000 x 62.5/(45 x 125^3/12) = 27.65 MPa"])
    assert [(title, note["marks"]) for title, note in notes.items()] == [
        ("Bending moment", "1/1"),
        ("Second moment of area", "1/1"),
        ("Bending stress", "2/2"),
    ]
    assert "line 2" in notes["Second moment of area"]["reason"]


def test_a_person_s_marks_and_notes_are_in_the_margin(margin):
    notes = margin(ANSWER[:3], M=Decision(1, "Neatly done."), sigma=Decision(1.5, "No sketch."), y=Decision(2))
    assert notes["Bending moment"]["reason"] == "Correct. Neatly done."
    assert notes["Bending stress"]["reason"] == "Part marks. No sketch."
    assert notes["Tip deflection"]["marks"] == "2/2"


def test_a_step_that_is_refused_crosses_a_sound_line_only_if_it_was_written_there():
    sound = MarkedStep("M", "", "correct", 1, 1, written=3240)
    sought, written = (MarkedStep("y", "", "wrong", 2, written=value, reviewed=True) for value in (None, 12.98))
    assert [sign_of(steps) for steps in ([sound, sought], [sound, written], [sought])] == ["correct", "wrong", "wrong"]


def test_a_step_with_no_title_goes_by_its_name(margin):
    assert "sigma" in margin(ANSWER, QUESTION.replace("title: Bending stress, ", ""))
