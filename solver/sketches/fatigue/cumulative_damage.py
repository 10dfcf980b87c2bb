"""The S-N line with each level on it; or, where the lives are given outright, the levels in turn."""

from solver.sketches.fatigue._axes import Axes
from solver.sketches.fatigue._sn_line import sn_plot
from solver.sketches.pen import DOWN, UP, Pen, polar
from solver.sketches.view import View

_BLOCK = 24


def draw(pen: Pen, view: View) -> None:
    levels = range(1, int(view.figure.layout[0].split()[0]) + 1)
    if view.shows("endurance_limit"):
        sn_plot(pen, view, 0, 90, [(f"stress_{i}", f"life_{i}") for i in levels])
        return
    severities = [view.size(f"life_{i}", 10 ** (3 + i)) ** -0.15 for i in levels]
    Axes(pen, 0, complex(_BLOCK * len(levels), 16), (0, 1), (0, 1)).draw("Cycles", "Stress")
    for i, severity in zip(levels, severities, strict=True):
        start, height = _BLOCK * (i - 1), 12 * severity / max(severities)
        pen.line(*(complex(start + step / 4, polar(height, 15 * step).imag) for step in range(4 * _BLOCK + 1)))
        pen.width(start, start + _BLOCK, -16, "")
        pen.label(start + _BLOCK / 2 - 16j, view.label(f"cycles_{i}", f"fraction_{i}"), DOWN)
        pen.label(start + _BLOCK / 2 + 13j, view.label(f"life_{i}"), UP)
