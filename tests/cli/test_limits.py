"""Past a limit, the command refuses with exit 2 and the file's name, in a process of capped memory and time."""

import base64
import struct
import subprocess
import sys
import zipfile
import zlib

import pypdfium2
import pytest

from tests.support import ROOT

resource = pytest.importorskip("resource")

MEGABYTES, SECONDS = 1500, 8
SPRING = "vtu-18me62-2023/1c"
POINTS = "marks: 1\npoints: [A point.]\n"
SVG = '<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 9 9">{}</svg>'


def refusal(folder, *arguments, seconds=SECONDS):
    def cap():
        resource.setrlimit(resource.RLIMIT_CPU, (seconds, seconds))
        if sys.platform == "linux":
            resource.setrlimit(resource.RLIMIT_DATA, (MEGABYTES << 20, MEGABYTES << 20))

    environment = {"PYTHONPATH": str(ROOT), "OPENBLAS_NUM_THREADS": "1"}
    command = [sys.executable, "-m", "solver", *arguments]
    run = subprocess.run(command, cwd=folder, env=environment, preexec_fn=cap, capture_output=True, encoding="utf-8")
    assert (run.returncode, run.stdout) == (2, ""), run.stderr[-500:]
    assert run.stderr.startswith("error: ")
    assert len(run.stderr) < 600
    return run.stderr


def formula(text):
    return f"marks: 1\ngiven: {{x: 2 mm}}\nsteps: [{{name: y, formula: '{text}'}}]"


def derivation(line):
    return f"marks: 1\nderive: [{{line: '{line}'}}]"


def aliases(first, levels, each):
    rest = (f"a{level + 1}: &a{level + 1} [{', '.join([f'*a{level}'] * each)}]" for level in range(levels))
    return "\n".join([f"a0: &a0 {first}", *rest])


def png(side):
    """The heading of a picture of this size."""

    def chunk(body):
        return struct.pack(">I", len(body) - 4) + body + struct.pack(">I", zlib.crc32(body))

    return b"\x89PNG\r\n\x1a\n" + chunk(b"IHDR" + struct.pack(">IIBBBBB", side, side, 8, 2, 0, 0, 0)) + chunk(b"IDAT")


QUESTIONS = {
    "size": (POINTS + "#" * 2_000_000, "over 2 MB"),
    "nesting": ("notes: " + "[" * 21 + "]" * 21, "nested more than 20"),
    "endless nesting": ("[" * 1_000_000, "nest"),
    "aliases of aliases": (aliases("x", 12, 9), "over 50000 values"),
    "aliases of a long text": (aliases("x" * 19_000, 3, 9), "over 2000000 characters"),
    "aliases that nest": (aliases("x", 30, 1), "nested more than 20"),
    "an alias of itself": ("notes: &a [*a]", "refers to nothing"),
    "one value": (POINTS + "text: " + "x" * 20_001, "over 20000 characters"),
    "formula": (formula("+".join("x" * 200)), "more than 300 parts"),
    "brackets": (formula("(" * 50 + "x" + ")" * 50), "nested more than 40"),
    "a tower of powers": (formula("9^9^9^9"), "too large"),
    "the power of a unit": (formula("x^1000"), "power of 10 or more"),
    "an exponent in a derivation": (derivation("x = 9^9^9^9"), "above 50"),
    "powers of powers": (derivation("x = (((((9*x)^50)^50)^50)^50)^50"), "above 50"),
    "a tower of exponentials": (derivation("x = sin(exp(exp(exp(4))))"), "millions"),
}


@pytest.mark.parametrize("case", QUESTIONS)
def test_a_question_past_a_limit(tmp_path, case):
    text, cause = QUESTIONS[case]
    (tmp_path / "q.yaml").write_text(text)
    errors = refusal(tmp_path, "solve", "q.yaml")
    assert errors.startswith("error: q.yaml")
    assert cause in errors


def test_solving_time(tmp_path):
    power = "((a + b + c + d + f + g)/9)^50"
    (tmp_path / "q.yaml").write_text(derivation(f"({power} + 1)^2 = {power}*({power} + 2) + 1"))
    assert "q.yaml:1: solving this takes over 10 seconds" in refusal(tmp_path, "solve", "q.yaml", seconds=20)


@pytest.mark.parametrize(
    ("name", "data", "cause"),
    [
        ("a.png", png(8000), "over 60 million pixels"),
        ("a.png", png(100_000), "over 60 million pixels"),
        ("a.png", bytes(20_000_001), "over 20 MB"),
        (
            "a.svg",
            SVG.format(f'<image href="data:image/png;base64,{base64.b64encode(png(6000)).decode()}"/>' * 2),
            "pixels",
        ),
        ("a.svg", SVG.format("<g>" * 5000 + "</g>" * 5000), "nested too deep"),
    ],
    ids=["pixels", "far more pixels", "bytes", "pixels within a drawing", "a drawing's depth"],
)
def test_a_picture_past_a_limit(tmp_path, name, data, cause):
    (tmp_path / name).write_bytes(data.encode() if isinstance(data, str) else data)
    (tmp_path / "q.yaml").write_text(f"{POINTS}figure: {name}")
    errors = refusal(tmp_path, "booklet", "q.yaml")
    assert errors.startswith(f"error: q.yaml:3: {name}")
    assert cause in errors


def test_pages(tmp_path):
    (tmp_path / "q.yaml").write_text("questions:\n" + f"- {{marks: 1, points: [{'A point., ' * 100}]}}\n" * 300)
    assert "q.pdf: the document would run to about" in refusal(tmp_path, "booklet", "q.yaml", "-o", "q.pdf")


@pytest.mark.parametrize("text", ["d = 5\n" * 10_001, "x" * 300_001], ids=["lines", "characters"])
def test_an_answer_past_a_limit(tmp_path, text):
    (tmp_path / "a.txt").write_text(text)
    assert "a.txt: the answer is over" in refusal(tmp_path, "check", SPRING, "a.txt")


def test_a_scan_past_a_limit(tmp_path):
    (tmp_path / "a.png").write_bytes(png(11_000))
    assert "a.png: the picture has over 120 million pixels" in refusal(tmp_path, "check", SPRING, "a.png")
    pages = pypdfium2.PdfDocument.new()
    for _ in range(101):
        pages.new_page(595, 842)
    pages.save(tmp_path / "a.pdf")
    assert "a.pdf: the file has 101 pages" in refusal(tmp_path, "check", SPRING, "a.pdf")


def test_a_roster_past_a_limit(tmp_path):
    (tmp_path / "r.csv").write_text("id\n" + "".join(f"{number}\n" for number in range(50_001)))
    assert "r.csv: the roster has over" in refusal(tmp_path, "variants", SPRING, "--roster", "r.csv")
    with zipfile.ZipFile(tmp_path / "r.xlsx", "w", zipfile.ZIP_DEFLATED) as book:
        book.writestr("xl/sharedStrings.xml", " " * 21_000_000)
    assert "r.xlsx: the workbook unpacks to over" in refusal(tmp_path, "variants", SPRING, "--roster", "r.xlsx")
