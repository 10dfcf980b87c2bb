"""An institution's own look, and a question's own figures."""

import pypdfium2
import pytest
from PIL import Image

import solver
from solver import InputError
from tests.pages import assert_within_margins, text_of
from tests.support import solve_text

SVG = '<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 200 100">{}</svg>'
RED_SVG = SVG.format('<rect width="200" height="100" fill="red"/>')


@pytest.fixture
def folder(tmp_path):
    (tmp_path / "quiz").mkdir()
    return tmp_path / "quiz"


def question(folder, figure):
    (folder / "q.yaml").write_text(f"marks: 2\noutcome: CO3\ntext: Name it.\npoints: [A beam.]\nfigure: {figure}")
    return solver.solve(folder)


def red_pixels(pdf):
    colours = pypdfium2.PdfDocument(pdf)[0].render().to_pil().convert("RGB").getcolors(1 << 24)
    return sum(count for count, (red, green, blue) in colours if red > 200 and green < 90 and blue < 90)


@pytest.mark.parametrize("name", ["a b#%.png", "photo.JPG", "drawing.svg", "really-a-png.jpg"])
def test_a_figure_prints(folder, name, engine):
    if name.endswith(".svg"):
        (folder / name).write_text(RED_SVG)
    else:
        kind, mode = ("JPEG", "CMYK") if name == "photo.JPG" else ("PNG", "P")
        Image.new("RGB", (300, 2000), "red").convert(mode).save(folder / name, kind)
    solutions = question(folder, f"{{file: '{name}', caption: A 5% beam, width: 4 cm}}")
    for write in (solver.paper, solver.booklet):
        pdf = write(solutions, folder / "out.pdf", engine=engine)
        assert red_pixels(pdf) > 5000
        assert "A 5% beam" in text_of(pdf)
        assert_within_margins(pdf)


def test_a_figure_that_the_engine_cannot_draw_is_named_by_its_question(folder, engine):
    levels = "".join(f'<g id="a{at + 1}">' + f'<use href="#a{at}"/>' * 10 + "</g>" for at in range(9))
    (folder / "a.svg").write_text(SVG.format(f'<defs><rect id="a0"/>{levels}</defs><use href="#a9"/>'))
    with pytest.raises(InputError, match=r"the picture \S*of-q cannot be drawn"):
        solver.paper(question(folder, "a.svg"), folder / "out.pdf", engine=engine)


def test_the_look_and_the_outcome_print(folder, engine):
    (folder / "logo.svg").write_text(RED_SVG)
    (folder / "look.yaml").write_text("institution: R & D College\ncourse: B.E. #\nlogo: logo.svg\npaper_size: Letter")
    pdf = solver.paper(question(folder, "[]"), folder / "out.pdf", engine=engine, look=folder / "look.yaml")
    assert all(expected in text_of(pdf) for expected in ("R & D College", "B.E.", "CO3"))
    assert red_pixels(pdf) > 1000
    assert pypdfium2.PdfDocument(pdf)[0].get_size() == pytest.approx((612, 792), abs=0.5)
    assert_within_margins(pdf)


@pytest.mark.parametrize(
    ("look", "cause"),
    [("paper_size: a9", "no paper size"), ("colour: red", "unknown key"), ("logo: none.png", "no file none.png")],
)
def test_a_bad_look_is_named(folder, look, cause):
    (folder / "look.yaml").write_text(look)
    with pytest.raises(InputError, match=rf"look.yaml:1: .*{cause}"):
        solver.paper(question(folder, "[]"), folder / "out.pdf", look=folder / "look.yaml")


@pytest.mark.parametrize("name", ["../outside.svg", "{outside}", "link.svg", "up/outside.svg"])
def test_a_figure_comes_only_from_the_questions_folder(folder, name):
    outside = folder.parent / "outside.svg"
    outside.write_text(RED_SVG)
    (folder / "link.svg").symlink_to(outside)
    (folder / "up").symlink_to(folder.parent)
    with pytest.raises(InputError, match="lies outside"):
        question(folder, name.format(outside=outside))


def test_a_question_that_is_in_no_file_can_read_no_picture(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    (tmp_path / "a.svg").write_text(RED_SVG)
    with pytest.raises(InputError, match="no folder"):
        solve_text("points: [A point.]\nfigure: a.svg")


@pytest.mark.parametrize(
    ("name", "content", "cause"),
    [
        ("a.gif", "GIF89a", "not a PNG, JPEG or SVG"),
        ("a.png", "words", "damaged"),
        ("a.svg", "<svg", "not an SVG"),
        ("a.svg", '<svg xmlns="http://www.w3.org/2000/svg"/>', "size"),
        ("a.svg", SVG.format('<image href="../outside.png"/>'), "link to another file"),
        ("a.svg", SVG.format("<script/>"), "script"),
    ],
)
def test_a_bad_picture_is_named(folder, name, content, cause):
    (folder / name).write_text(content)
    with pytest.raises(InputError, match=rf"q.yaml:5: .*{cause}"):
        question(folder, name)
