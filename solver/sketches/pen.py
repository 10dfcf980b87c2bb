"""The drafting kit. A point is a complex number, x + yj, in millimetres on the page; angles are in degrees."""

from __future__ import annotations

import cmath
import math
from collections.abc import Iterator, Sequence
from itertools import pairwise
from typing import Literal, NamedTuple

from solver.sketches.labels import Label, Placed, Spot, place
from solver.sketches.lettering import lettering

Style = Literal["outline", "heavy", "thin", "centre", "hidden", "force", "none"]
Fill = Literal["", "white", "grey", "black", "accent", "hatch", "back-hatch"]

UP, DOWN, LEFT, RIGHT = 1j, -1j, -1 + 0j, 1 + 0j
_HATCH_PITCH = 1.5


class Stroke(NamedTuple):
    points: Sequence[complex]
    style: Style
    fill: Fill = ""
    closed: bool = False

    @property
    def path(self) -> Sequence[complex]:
        """Its points, and the first again if it is closed."""
        return (*self.points, self.points[0]) if self.closed else self.points


def polar(radius: float, angle: float) -> complex:
    return cmath.rect(radius, math.radians(angle))


def direction(vector: complex) -> complex:
    return vector / abs(vector) if vector else RIGHT


def arc_points(centre: complex, radius: float, start: float = 0, end: float = 360) -> list[complex]:
    count = max(2, math.ceil(abs(end - start) / (4 if radius > 5 else 15)))
    return [centre + polar(radius, start + (end - start) * step / count) for step in range(count + 1)]


def _hatching(points: Sequence[complex], angle: float) -> Iterator[tuple[complex, complex]]:
    turn = polar(1, angle)
    edges = list(pairwise(point / turn for point in (*points, points[0])))
    heights = [start.imag for start, _ in edges]
    for step in range(math.ceil(min(heights) / _HATCH_PITCH), math.ceil(max(heights) / _HATCH_PITCH)):
        y = step * _HATCH_PITCH
        cuts = sorted(
            (a + (b - a) * (y - a.imag) / (b - a).imag).real for a, b in edges if (a.imag > y) != (b.imag > y)
        )
        yield from ((complex(a, y) * turn, complex(b, y) * turn) for a, b in zip(cuts[::2], cuts[1::2], strict=True))


class Pen:
    """Later strokes cover earlier ones. Labels are placed last, clear of every line."""

    def __init__(self) -> None:
        self.strokes: list[Stroke] = []
        self.placed: list[Placed] = []
        self._labels: list[Label] = []

    # Shapes

    def line(self, *points: complex, style: Style = "outline") -> None:
        self.strokes.append(Stroke(points, style))

    def shape(self, *points: complex, fill: Fill = "white", style: Style = "outline") -> None:
        if fill in ("hatch", "back-hatch"):
            self.strokes.append(Stroke(points, "none", "white", True))
            self.strokes += [Stroke(line, "thin") for line in _hatching(points, 45 if fill == "hatch" else -45)]
            fill = ""
        self.strokes.append(Stroke(points, style, fill, True))

    def box(self, corner: complex, opposite: complex, fill: Fill = "white", style: Style = "outline") -> None:
        others = complex(opposite.real, corner.imag), complex(corner.real, opposite.imag)
        self.shape(corner, others[0], opposite, others[1], fill=fill, style=style)

    def bar(self, start: complex, end: complex, width: float, fill: Fill = "white") -> None:
        """A lever, link or shaft between two points."""
        across = direction(end - start) * 1j * width / 2
        self.shape(start + across, end + across, end - across, start - across, fill=fill)

    def circle(self, centre: complex, radius: float, fill: Fill = "", style: Style = "outline") -> None:
        self.shape(*arc_points(centre, radius)[:-1], fill=fill, style=style)

    def arc(self, centre: complex, radius: float, start: float, end: float, style: Style = "outline") -> None:
        self.line(*arc_points(centre, radius, start, end), style=style)

    def ring(self, centre: complex, inner: float, outer: float, fill: Fill, start: float = 0, end: float = 360) -> None:
        """An annulus, or a sector of one such as a brake shoe."""
        points = (*arc_points(centre, outer, start, end), *arc_points(centre, inner, end, start))
        self.shape(*points, fill=fill, style="none" if end - start == 360 else "outline")
        if end - start == 360:
            self.circle(centre, inner)
            self.circle(centre, outer)

    def centre_line(self, start: complex, end: complex, overrun: float = 3) -> None:
        beyond = direction(end - start) * overrun
        self.line(start - beyond, end + beyond, style="centre")

    def centre_cross(self, centre: complex, radius: float) -> None:
        for axis in (RIGHT, UP):
            self.centre_line(centre - axis * radius, centre + axis * radius, 2)

    def ground(self, start: complex, end: complex) -> None:
        """A fixed surface, hatched on the right of the way from start to end."""
        depth = direction(end - start) * -2j
        self.shape(start, end, end + depth, start + depth, fill="hatch", style="none")
        self.line(start, end)

    def pin(self, centre: complex) -> None:
        self.circle(centre, 0.9, "white")

    def pivot(self, centre: complex, towards: complex = DOWN) -> None:
        """A pin on a fixed bracket, whose base lies in the direction `towards`."""
        base, across = centre + towards * 5, towards * 1j
        self.shape(centre, base - across * 2.8, base + across * 2.8)
        self.ground(base - across * 4.5, base + across * 4.5)
        self.pin(centre)

    # Arrows

    def head(self, tip: complex, along: complex, force: bool = False) -> None:
        """An arrowhead. A force's is larger than a dimension's, and in colour."""
        back = direction(along) * (2.8 if force else 2.1)
        width = 0.26j if force else 0.17j
        self.shape(
            tip, tip - back * (1 + width), tip - back * (1 - width), fill="accent" if force else "black", style="none"
        )

    def arrow(self, tail: complex, tip: complex, text: str = "", label_tip: bool = False) -> None:
        """A force or a velocity. The label goes at the tail, unless it is the tip that is free."""
        along = direction(tip - tail)
        self.line(tail, tip - along * 2, style="force")
        self.head(tip, along, force=True)
        end, outwards = (tip, along) if label_tip else (tail, -along)
        beside = [Spot(point, along * side, 1.4) for point in (end, (tail + tip) / 2) for side in (1j, -1j)]
        self._add_label(text, [Spot(end, outwards), *beside])

    def turning(self, centre: complex, radius: float, start: float, end: float, text: str = "") -> None:
        """A rotation or a torque, from one angle to the other: anticlockwise if `end` is the greater."""
        short = math.copysign(math.degrees(2.6 / radius), end - start)
        self.arc(centre, radius, start, end - short * 0.8, style="force")
        self.head(centre + polar(radius, end), polar(1, end) - polar(1, end - short), force=True)
        angles = ((start + end) / 2, start, end)
        self._add_label(text, [Spot(centre + polar(radius, a), polar(s, a), 1.3) for s in (1, -1) for a in angles])

    # Dimensions and labels

    def dimension(self, start: complex, end: complex, at: complex, text: str, along: complex | None = None) -> None:
        """The distance between two points, measured in the direction `along` on a line through the point `at`."""
        axis = direction(along or end - start)
        first, second = (at + axis * ((point - at) / axis).real for point in (start, end))
        for point, foot in ((start, first), (end, second)):
            if abs(foot - point) > 1.2:
                self.line(point + direction(foot - point) * 0.9, foot + direction(foot - point) * 1.4, style="thin")
        axis, length, middle = direction(second - first or axis), abs(second - first), (first + second) / 2
        cramped = length < 6
        overrun = axis * (4 if cramped else 0)
        self.line(first - overrun, second + overrun, style="thin")
        self.head(first, axis if cramped else -axis)
        self.head(second, -axis if cramped else axis)
        vertical = abs(axis.real) < 1e-6
        across = LEFT if vertical else axis * (1j if axis.real > 0 else -1j)
        outwards = across if ((middle - (start + end) / 2) / across).real >= 0 else -across
        spots = []
        if (room := length - lettering(text).width) > 1:
            shifts = (0, 0.25, -0.25, 0.45, -0.45)
            spots = [Spot(middle + axis * room * s, side, 0.6, vertical) for s in shifts for side in (across, -across)]
        ends = [Spot(second + overrun, axis, 1.4), Spot(first - overrun, -axis, 1.4)]
        spots += [Spot(middle, outwards, 1.2), Spot(middle, outwards, 2.2), *ends, Spot(middle, -outwards, 1.2)]
        self._add_label(text, spots)

    def width(self, start: complex, end: complex, y: float, text: str) -> None:
        """A horizontal dimension at the height y."""
        self.dimension(start, end, complex(0, y), text, RIGHT)

    def height(self, start: complex, end: complex, x: float, text: str) -> None:
        """A vertical dimension at x."""
        self.dimension(start, end, complex(x, 0), text, UP)

    def angle(self, vertex: complex, radius: float, start: float, end: float, text: str) -> None:
        """An angle's arc, anticlockwise from start to end. Its two arms are drawn separately."""
        step = math.degrees(2 / radius)
        inwards = step if end - start > 3 * step else -step
        overrun = 0 if inwards > 0 else 2 * step
        self.arc(vertex, radius, start - overrun, end + overrun, style="thin")
        for at, back in ((start, start + inwards), (end, end - inwards)):
            self.head(vertex + polar(radius, at), polar(1, at) - polar(1, back))
        angles = [start + (end - start) * share for share in (0.5, 0.3, 0.7, 0.15, 0.85)]
        spots = [Spot(vertex + polar(radius, a), polar(side, a)) for side in (1, -1) for a in angles]
        ends = ((end + overrun, 1j), (start - overrun, -1j))
        self._add_label(text, spots + [Spot(vertex + polar(radius, a), polar(1, a) * side) for a, side in ends])

    def label(self, point: complex, text: str, side: complex = UP, gap: float = 1.0) -> None:
        """Text beside a point, or centred on it if `side` is 0."""
        self._add_label(text, [Spot(point, side, gap)])

    def leader(self, point: complex, text: str, side: complex, length: float = 8) -> None:
        """Text at the end of a thin arrow that points at something."""
        self._add_label(text, [Spot(point, side, length, False, point)])

    def _add_label(self, text: str, spots: Sequence[Spot]) -> None:
        if text:
            self._labels.append(Label(text, spots))

    def place_labels(self) -> None:
        self.placed = place(self._labels, (stroke.path for stroke in self.strokes))
        for tip, tail in (label.leader for label in self.placed if label.leader):
            self.line(tip, tail, style="thin")
            self.head(tip, tip - tail)
