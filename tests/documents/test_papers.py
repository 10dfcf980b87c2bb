"""The question paper, the marking scheme and handouts."""

import re

import pypdfium2
import pytest

import solver
from solver import InputError
from solver.bank.references import paper_folders
from solver.documents.content.composer import Composer
from solver.documents.content.document import Document
from solver.documents.content.handout import STYLES, file_names, handout_blocks
from solver.documents.content.numbering import most_marks, numbers_of
from solver.documents.content.posing import posed
from solver.documents.publishing import publish
from solver.documents.typesetting.templating import Block
from solver.documents.typesetting.typst import TYPST
from tests.documents.test_booklet import AWKWARD
from tests.pages import assert_within_margins, text_of
from tests.support import solve_text

VTU = "vtu-18me62-2023"


def assert_sound(pdf):
    assert_within_margins(pdf)
    assert not [fault for fault in ("??", "e-0", "--", "_", "$", "U+") if fault in text_of(pdf)]


@pytest.mark.parametrize("write", [solver.paper, solver.scheme])
@pytest.mark.parametrize("paper", list(paper_folders()))
def test_each_paper_and_scheme_builds(paper, write, engine, tmp_path):
    assert_sound(write(solver.solve(paper), tmp_path / "out.pdf", engine=engine))


@pytest.mark.parametrize("paper", list(paper_folders()))
def test_each_guided_handout_builds(paper, engine, tmp_path):
    """As one file and with no sketches, which is far quicker than a file each."""

    def compose(composer):
        composer.sketches = False
        for index, solution in enumerate(solver.solve(paper)):
            for name, fields in handout_blocks(solution, composer, "guided"):
                yield Block(name, fields | {"anchor": f"q{index}"})

    publish(Document("Guided", compose), tmp_path / "out.pdf", engine)
    assert_sound(tmp_path / "out.pdf")


def test_the_paper_has_its_heading_modules_and_choices(engine, tmp_path):
    text = text_of(solver.paper(solver.solve(VTU), tmp_path / "paper.pdf", engine=engine, sketches=False))
    for expected in ("Seat number", "Time: 3 hours", "Maximum marks: 100", "one from each module", "Module 5"):
        assert expected in text
    assert len(re.findall(r"\bOR\b", text)) == 5


def test_a_selection_has_its_own_total_and_no_rubric(tmp_path):
    text = text_of(solver.paper(solver.solve(f"{VTU}/1c", f"{VTU}/3", f"{VTU}/4"), tmp_path / "paper.pdf"))
    assert "Maximum marks: 30" in text
    assert "each module" not in text


@pytest.mark.parametrize(
    ("text", "added"),
    [
        ("", "Given: axial load $F$ = 500 N; deflection $y$ = 20 mm. Find: stiffness $k$."),
        ("It carries {load}.", "Given: deflection $y$ = 20 mm."),
        ("It sinks {deflection} under 0.5 kN.", ""),
    ],
)
def test_data_that_the_text_leaves_out_are_added_to_it(text, added):
    solution = solve_text(f"topic: helical-spring\ntext: {text}\ngiven: {{load: 500 N, deflection: 20 mm}}\nfind: rate")
    assert posed(solution).text.removeprefix(solution.text).strip() == added


def test_questions_from_several_papers_are_numbered_afresh():
    solutions = solver.solve(f"{VTU}/3", f"{VTU}/4", "me423-quiz2/3")
    assert numbers_of(solutions) == [("1", ""), ("2", ""), ("3", "")]
    assert most_marks(solutions) == sum(solution.marks for solution in solutions)


def test_the_scheme_gives_values_ranges_and_totals(engine, tmp_path):
    text = text_of(solver.scheme(solver.solve(VTU), tmp_path / "scheme.pdf", engine=engine))
    for expected in ("Least wire diameter", "5.2286", "5.176 to 5.281 mm", "Total 10", "Most that a student can score"):
        assert expected in text


def test_the_accepted_range_follows_the_tolerance(tmp_path):
    spring = solver.solve(f"{VTU}/1c")
    assert "4.967 to 5.49 mm" in text_of(solver.scheme(spring, tmp_path / "scheme.pdf", tolerance=0.05))
    with pytest.raises(InputError, match="tolerance"):
        solver.scheme(spring, tmp_path / "scheme.pdf", tolerance=5)


def test_users_text_stays_text(engine, tmp_path):
    solutions = [solve_text(AWKWARD + r"outcome: '#1 \x'")]
    files = [solver.handouts(solutions, tmp_path, style=style, engine=engine)[0] for style in STYLES]
    for pdf in (solver.paper(solutions, tmp_path / "paper.pdf", engine=engine), *files):
        assert r'\input{secret.txt} #read("x")' in text_of(pdf)
        assert_within_margins(pdf)
    assert r"50% & \emph{more}" in text_of(solver.scheme(solutions, tmp_path / "scheme.pdf", engine=engine))


def test_a_guided_handout_keeps_titles_and_formulas_and_rules_lines(engine, tmp_path):
    (pdf,) = solver.handouts(solver.solve(f"{VTU}/1c"), tmp_path, style="guided", engine=engine)
    assert "Wahl factor" in text_of(pdf)
    assert "0.615" in text_of(pdf)
    page = pypdfium2.PdfDocument(pdf)[1]
    widths = [right - left for left, _, right, _ in (each.get_bounds() for each in page.get_objects())]
    assert sum(330 < width < 340 for width in widths) > 8


def test_a_blank_handout_has_room_in_proportion_to_the_marks():
    solutions = [solve_text(f"marks: {marks}\npoints: [A point.]") for marks in (5, 15)]
    few, many = (list(handout_blocks(each, Composer(TYPST), "blank"))[-1].fields["lines"] for each in solutions)
    assert many == 3 * few


def test_handouts_whose_names_would_clash_are_all_kept():
    solutions = [solve_text(f"id: '{name}'\npoints: [A point.]") for name in ("a/b", "A-b", "../a/b")]
    assert file_names(solutions) == ["a-b", "A-b-2", "a-b-3"]


def test_one_failed_handout_does_not_stop_the_rest(tmp_path):
    solutions = solver.solve(f"{VTU}/1a", f"{VTU}/1b")
    (tmp_path / f"{VTU}-1a-blank.pdf").mkdir()
    with pytest.raises(InputError, match="1 of 2 handouts failed"):
        solver.handouts(solutions, tmp_path, style="blank", engine="typst")
    assert (tmp_path / f"{VTU}-1b-blank.pdf").is_file()


def test_the_commands_write_to_output(stepmark, tmp_path):
    for command in ("paper", "scheme", "handout"):
        assert stepmark(command, "VTU 18ME62 Q7", "VTU 18ME62 Q9", "--engine", "typst")[0] == 0
    names = [f"{VTU}-{name}.pdf" for name in ("7a-worked", "7b-worked", "9a-worked", "9b-worked", "paper", "scheme")]
    assert sorted(file.name for file in (tmp_path / "output").iterdir()) == names
    assert stepmark("handout", f"{VTU}/1c", "--style", "other")[0] == 2


def test_a_question_with_no_text_is_set_by_its_title(tmp_path):
    solver.paper([solve_text("title: Explain surge\npoints: [A resonance.]")], tmp_path / "paper.pdf", engine="typst")
    assert "Explain surge" in text_of(tmp_path / "paper.pdf")


def test_the_scheme_gives_an_item_s_formula_and_what_it_rests_on_and_no_range_for_a_count(tmp_path):
    text = text_of(solver.scheme(solver.solve(f"{VTU}/1c"), tmp_path / "scheme.pdf", engine="typst"))
    assert "0.615" in text and "Rests on" in text and "squared and ground" in text
    assert "12.87 to 13.13" not in text and "10.89 to 11.11" not in text and "Exactly" in text
