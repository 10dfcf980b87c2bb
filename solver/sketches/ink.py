"""How each style of line and each fill prints, in whatever format."""

from collections.abc import Iterator
from itertools import groupby
from typing import NamedTuple

from solver.sketches.pen import Pen, Stroke

ACCENT = "#1f3f77"
MM_PER_INCH = 25.4
POINTS_PER_MM = 72 / MM_PER_INCH
_MARGIN = 1.0
"""Round a drawing, in millimetres."""


class Ink(NamedTuple):
    width: float
    """In points."""
    dashes: tuple[float, ...] = ()
    """In line widths."""
    colour: str = "black"
    fill: str = "none"


_LINES = {
    "outline": Ink(1.1),
    "heavy": Ink(2.2),
    "thin": Ink(0.4),
    "centre": Ink(0.4, (24, 4, 3, 4)),
    "hidden": Ink(0.6, (5, 3)),
    "force": Ink(1.1, colour=ACCENT),
    "none": Ink(0),
}
_FILLS = {"": "none", "white": "white", "grey": "#d4d4d4", "black": "black", "accent": ACCENT}


def layers(pen: Pen) -> Iterator[tuple[Ink, list[Stroke]]]:
    """From the bottom up. Filled shapes may hide one another, so only runs of unfilled strokes are painted as one."""
    for (fill, style), run in groupby(pen.strokes, lambda stroke: (stroke.fill, stroke.style)):
        ink = _LINES[style]._replace(fill=_FILLS[fill])
        if fill:
            yield from ((ink, [stroke]) for stroke in run)
        else:
            yield ink, list(run)


def extent(pen: Pen) -> tuple[complex, complex]:
    """The lower left corner of the drawing, and its size."""
    points = [point for stroke in pen.strokes for point in stroke.points]
    points += [label.centre + label.half * sign for label in pen.placed for sign in (1, -1)]
    xs, ys = [point.real for point in points], [point.imag for point in points]
    corner = complex(min(xs) - _MARGIN, min(ys) - _MARGIN)
    return corner, complex(max(xs) + _MARGIN, max(ys) + _MARGIN) - corner
