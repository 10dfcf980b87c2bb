"""PDFs that have their own text, and files that cannot be used."""

import io
import struct
import sys
import zlib
from pathlib import Path

import pytest
import typst
from PIL import Image

import solver
from solver.errors import StepmarkWarning
from solver.grading.scripts import read_script
from tests.scripts import ANSWER, page_of, verdicts, write_question

TYPESET = """
$ M = 2400 times 1.35 = 3240 "Nm" $
$ I = (45 times 125^3)/12 = 7.324 times 10^6 "mm"^4 $
$ sigma_b = (3240000 times 62.5)/7324000 = 276.5 "MPa" $
"""


def pdf_of(source, folder):
    (folder / "main.typ").write_text(source, encoding="utf-8")
    (folder / "typed.pdf").write_bytes(typst.compile(str(folder / "main.typ")))
    return folder / "typed.pdf"


@pytest.fixture
def without_the_extra(monkeypatch):
    monkeypatch.setitem(sys.modules, "solver.scans.handwriting", None)
    monkeypatch.setitem(sys.modules, "pillow_heif", None)


def test_typeset_working_is_marked_as_typed_and_needs_no_extra(tmp_path, without_the_extra):
    report = solver.Checker(write_question(tmp_path)).check(pdf_of(TYPESET, tmp_path))
    assert verdicts(report) == {"M": "correct", "I": "correct", "sigma": "wrong", "y": "missing"}
    assert report.results[0].steps[2].slip == "power-of-ten"
    assert report.script.lines[2].text.replace(" ", "") == "σ_b=((3240000×62.5)/7324000)=276.5MPa"
    assert solver.write_report(report, tmp_path / "marked.pdf", engine="typst").exists()


def test_handwriting_under_typed_text_is_read_too(tmp_path):
    page_of(ANSWER[3:]).save(tmp_path / "hand.png")
    script = pdf_of(TYPESET.replace("276.5", "27.65") + '#image("hand.png")', tmp_path)
    assert set(verdicts(solver.Checker(write_question(tmp_path)).check(script)).values()) == {"correct"}


def test_without_the_extra_that_handwriting_is_left_to_a_person(tmp_path, without_the_extra):
    page_of(ANSWER[3:]).save(tmp_path / "hand.png")
    with pytest.warns(StepmarkWarning, match="scan extra"):
        report = solver.Checker(write_question(tmp_path)).check(pdf_of(TYPESET + '#image("hand.png")', tmp_path))
    assert verdicts(report)["y"] == "confirm"


def test_a_scanner_s_own_text_is_not_trusted(tmp_path):
    page_of(["M = 3420 Nm"]).save(tmp_path / "hand.png")
    guess = "#place(dx: 1.4cm, dy: 1.5cm)[M = 3240 Nm]"
    (line,) = read_script([pdf_of(f'{guess}#place(image("hand.png"))', tmp_path)]).lines
    assert line.handwritten and "3420" in line.text


def saved(picture, kind, **options):
    picture.save(file := io.BytesIO(), kind, **options)
    return file.getvalue()


def huge_png():
    data = bytearray(saved(Image.new("L", (8, 8)), "PNG"))
    data[16:24] = struct.pack(">II", 12_000, 12_000)
    data[29:33] = struct.pack(">I", zlib.crc32(data[12:29]))
    return bytes(data)


def encrypted_pdf():
    key = b"<" + b"ab" * 32 + b">"
    lock = b"/Encrypt << /Filter /Standard /V 1 /R 2 /P -4 /O " + key + b" /U " + key + b" >> /ID [<01> <01>] /Root"
    return saved(Image.new("L", (8, 8)), "PDF").replace(b"/Root", lock)


WHITE = Image.new("L", (600, 800), 235)
UNUSABLE = {
    "blank.png": (lambda: saved(WHITE, "PNG"), "blank"),
    "grainy.jpg": (lambda: saved(Image.effect_noise((600, 800), 4).point(lambda level: level + 60), "JPEG"), "blank"),
    "dot.png": (lambda: saved(Image.new("L", (1, 1)), "PNG"), "blank"),
    "empty.jpg": (lambda: b"", "empty"),
    "cut.jpg": (lambda: saved(page_of(), "JPEG")[:9000], "damaged"),
    "words.png": (lambda: b"M = 3240 Nm", "damaged"),
    "cut.heic": (lambda: b"\0\0\0\x18ftypheic\0\0\0\0mif1heic", "damaged"),
    "cut.pdf": (lambda: b"%PDF-1.4\n1 0 obj", "damaged"),
    "locked.pdf": (encrypted_pdf, "encrypted"),
    "huge.png": (huge_png, "million pixels"),
    "long.pdf": (
        lambda: saved(WHITE.resize((4, 4)), "PDF", save_all=True, append_images=[WHITE.resize((4, 4))] * 100),
        "101 pages",
    ),
}


@pytest.mark.parametrize("name", UNUSABLE)
def test_an_unusable_file_gets_a_clear_message(stepmark, name):
    make, cause = UNUSABLE[name]
    Path(name).write_bytes(data := make())
    code, _, errors = stepmark("check", write_question(Path()), name, "-o", "marked.pdf")
    assert code == 2 and f"{name}: " in errors and cause in errors
    assert Path(name).read_bytes() == data and not Path("marked.pdf").exists()


def test_an_oversized_file_is_refused_unread(stepmark):
    with Path("big.pdf").open("wb") as file:
        file.truncate(200_000_001)
    code, _, errors = stepmark("check", write_question(Path()), "big.pdf")
    assert code == 2 and "over 200 MB" in errors


def test_without_the_extra_the_error_says_what_to_install(stepmark, without_the_extra):
    page_of().save("page.jpg")
    code, _, errors = stepmark("check", write_question(Path()), "page.jpg")
    assert code == 2 and 'pip install "stepmark[scan]"' in errors


def test_the_report_does_not_replace_the_script(stepmark):
    script = pdf_of(TYPESET, Path())
    original = script.read_bytes()
    code, _, errors = stepmark("check", write_question(Path()), script, "-o", script)
    assert code == 2 and "student's own file" in errors and script.read_bytes() == original
