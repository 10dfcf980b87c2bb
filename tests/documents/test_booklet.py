import os
import re

import pypdfium2
import pytest

import solver
from solver import InputError
from solver.bank.references import paper_folders
from solver.errors import StepmarkWarning
from tests.pages import assert_within_margins, bookmarks_of, text_of
from tests.support import solve_text

AWKWARD = r"""
id: quiz/a_b#1
title: 50% & \emph{more}
marks: 2
text: |
  \input{secret.txt} #read("x") $5 and $6, a_b^c ~ <b> "q" -- [x] *y* @z // τ ≤ 5 µm² é
  Averyveryveryveryveryveryveryveryveryveryveryveryveryveryveryveryveryveryveryveryveryveryveryveryverylongword
given: {a_very_long_name: 123456.7 mm, b': -1.2345e-7 m}
steps:
  - name: x
    formula: SUM + (SUM)*b'/(SUM)
    unit: mm
""".replace("SUM", " + ".join(["a_very_long_name"] * 9))


@pytest.fixture
def spring():
    return solver.solve("vtu-18me62-2023/1c")


@pytest.mark.parametrize("paper", list(paper_folders()))
def test_each_paper_builds_with_nothing_past_a_margin(paper, engine, tmp_path):
    solutions = solver.solve(paper)
    pdf = solver.booklet(solutions, tmp_path / "booklet.pdf", engine=engine)
    assert_within_margins(pdf)
    assert len(bookmarks_of(pdf)) >= len(solutions)
    text = text_of(pdf)
    assert not [fault for fault in ("??", "e-0", "--", "_", "$", "U+") if fault in text]


def test_the_page_shows_the_working_and_its_marks(spring, engine, tmp_path):
    text = text_of(solver.booklet(spring, tmp_path / "spring.pdf", engine=engine))
    for expected in ("Question 1(c)", "10 marks", "Given", "Wahl factor", "1.2525", "5.2286", "Results"):
        assert expected in text


def test_users_text_stays_text_and_long_lines_fit(engine, tmp_path):
    pdf = solver.booklet([solve_text(AWKWARD)], tmp_path / "awkward.pdf", engine=engine)
    for typed in (r"\input{secret.txt}", '#read("x")', "$5 and $6", "<b>", "-- [x] *y* @z //", r"50% & \emph{more}"):
        assert typed in text_of(pdf)
    assert_within_margins(pdf)


def test_a_character_that_the_fonts_lack_gets_a_warning(engine, tmp_path):
    with pytest.warns(StepmarkWarning, match="ಕ"):
        solver.booklet([solve_text("text: ಕ\npoints: [A point.]")], tmp_path / "q.pdf", engine=engine)


def test_tex_source_comes_with_its_figures(spring, tmp_path):
    source = solver.booklet(spring, tmp_path / "my spring.tex").read_text()
    (figure,) = tmp_path.glob("*/*.pdf")
    assert f"{{{figure.relative_to(tmp_path).as_posix()}}}" in source
    assert r"\sqrt{\frac{8 F C K}{\pi \tau}}" in source


def test_without_tex_the_embedded_engine_is_used(spring, tmp_path, monkeypatch):
    monkeypatch.setenv("PATH", str(tmp_path))
    assert "Wahl factor" in text_of(solver.booklet(spring, tmp_path / "q.pdf"))
    with pytest.raises(InputError, match="not installed"):
        solver.booklet(spring, tmp_path / "q.pdf", engine="latex")


@pytest.mark.skipif(os.name == "nt", reason="the stand-in for pdflatex is a shell script")
@pytest.mark.parametrize(
    ("log", "explanation"),
    [
        ("! LaTeX Error: File \\`lmodern.sty' not found.", "this TeX lacks lmodern.sty"),
        (
            "!pdfTeX error: Font ec-lmr10 at 600 not found",
            "pdflatex stopped: pdfTeX error: Font ec-lmr10 at 600 not found",
        ),
    ],
)
def test_a_broken_tex_falls_back_with_one_line(stepmark, tmp_path, monkeypatch, log, explanation):
    (tmp_path / "pdflatex").write_text(f'#!/bin/sh\necho "{log}" > main.log\nexit 1\n')
    (tmp_path / "pdflatex").chmod(0o755)
    monkeypatch.setenv("PATH", str(tmp_path))
    code, _, errors = stepmark("booklet", "vtu-18me62-2023/1c", "-o", "q.pdf")
    assert (code, errors) == (0, f"warning: {explanation}, so the embedded engine was used\n")
    assert "Wahl factor" in text_of("q.pdf")


def test_the_running_head_names_the_question_that_the_page_starts_with(engine, tmp_path):
    pdf = solver.booklet(solver.solve("VTU 18ME62 Q7", "VTU 18ME62 Q8"), tmp_path / "q.pdf", engine=engine)
    current = ""
    for number, page in enumerate(pypdfium2.PdfDocument(pdf)):
        text, top = page.get_textpage(), page.get_height() - 62
        head, body = text.get_text_bounded(bottom=top), text.get_text_bounded(top=top).strip()
        opening = re.match(r"(?:Module \d|OR)?\s*(Question \S+)", body)
        assert not number or (opening[1] if opening else current) in head
        current = [current, *re.findall(r"Question \S+", body)][-1]


def test_a_question_with_no_title_is_listed_by_its_first_words(tmp_path):
    solutions = [solve_text(f"id: '{number}'\ntext: Say why {number}.\npoints: [A point.]") for number in range(1, 5)]
    assert text_of(solver.booklet(solutions, tmp_path / "q.pdf", engine="typst")).count("Say why 3.") == 2


def test_the_embedded_engine_refuses_what_would_take_gigabytes(tmp_path):
    solutions = [solve_text(f"points: [{'A point., ' * 100}]")] * 150
    with pytest.raises(InputError, match=r"q.pdf: .*the embedded engine's limit is 500"):
        solver.booklet(solutions, tmp_path / "q.pdf", engine="typst")
    assert not list(tmp_path.iterdir())


def test_a_formula_in_a_papers_title_is_spelt_out_in_its_running_head(tmp_path):
    (tmp_path / "p.yaml").write_text("title: On $sigma$\nquestions: [{marks: 1, points: [A point.]}]")
    page = solver.booklet(solver.solve(tmp_path / "p.yaml"), tmp_path / "p.html").read_text(encoding="utf-8")
    assert "<title>On σ</title>" in page
