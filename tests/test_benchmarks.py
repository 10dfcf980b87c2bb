"""Each benchmark runs, at a tiny size, and prints its figures. What they come to is not tested."""

import re
import subprocess
import sys

import pytest

from benchmarks.penmanship import Hand
from tests.support import ROOT

pytestmark = pytest.mark.skipif(sys.platform == "win32", reason="the benchmarks need Linux or macOS")


def printed_by(benchmark, *arguments):
    command = [sys.executable, "-m", f"benchmarks.{benchmark}", *map(str, arguments)]
    run = subprocess.run(command, cwd=ROOT, capture_output=True, encoding="utf-8")
    assert run.returncode == 0, run.stderr
    return run.stdout


def test_speed_has_a_verdict_on_each_target():
    assert len(re.findall(r"\| (?:yes|NO) \|", printed_by("speed", "--trial"))) == 8


def test_marking():
    assert re.search(r"[1-9]\d* slips planted in 1 questions", printed_by("marking", "vtu-18me62-2023/7a"))


def test_examiner():
    assert "% slips found at their line" in " ".join(
        printed_by("examiner", "benchmarks/labelled/derivations-1").split()
    )


def test_web():
    assert "2 questions, elapsed: spring" in printed_by("web", "vtu-18me62-2023/7a")


def test_scanned_marking():
    assert re.search(r"[1-9]\d* items that earn their marks", printed_by("scanned_marking", "--answers", 1))


def test_handwriting(tmp_path):
    Hand().pages(["d = 25.4 mm"])[0].crop((0, 0, 700, 400)).save(tmp_path / "page.png")
    (tmp_path / "numbers.tsv").write_text("file\tvalue\trole\tx\ty\npage.png\t25.4\tresult\t260\t155\n")
    assert "1 results: read 100%" in printed_by("handwriting", tmp_path, "--photos", 0, "--no-timing")
