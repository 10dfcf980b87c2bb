"""Marking a typed answer in a test, and answers that several tests change. Their numbers are worked by calculator."""

from functools import cache

import solver

SPRING, BELT, CONE, JOURNAL = (f"vtu-18me62-2023/{label}" for label in ("1c", "2a", "7a", "9b"))

GOOD_CONE = """\
Dm = 250 - 60 sin 14 = 235.5 mm
Fa = 2 x 286000 x sin 14/(0.18 x 235.5) = 3264 N
p = 3264/(3.14 x 235.5 x 60 x sin 14) = 0.304 MPa
Di = 235.5 - 60 sin 14 = 221 mm
pmax = 3264/(3.14 x 221 x 60 x sin 14) = 0.324 MPa
"""
THICKER_WIRE = """\
K = (4x6-1)/(4x6-4) + 0.615/6 = 1.2525
d = sqrt(8 x 500 x 6 x 1.2525/(pi x 350)) = 5.23 mm, say 6 mm
D = 6 x 6 = 36 mm
n = 20 x 82700 x 6^4/(8 x 500 x 36^3) = 11.49 ≈ 12
"""


@cache
def checker(reference, **settings):
    return solver.Checker(reference, **settings)


def marked(reference, text, **settings):
    """The result, and its steps by name."""
    (result,) = checker(reference, **settings).check_text(text).results
    return result, {step.name: step for step in result.steps}


def verdicts(steps):
    return {name: step.verdict for name, step in steps.items() if step.verdict != "missing"}


def wrong_lines(result):
    return sorted({step.line.number for step in result.steps if step.verdict == "wrong"})


def assert_full_marks(reference, text):
    result, _ = marked(reference, text)
    assert [(item.name, item.reason) for item in result.items if item.awarded < item.marks] == []
    assert wrong_lines(result) == []


def question_file(folder, text):
    (folder / "q.yaml").write_text(text, encoding="utf-8")
    return folder / "q.yaml"
