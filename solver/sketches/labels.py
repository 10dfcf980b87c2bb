"""Finding each label a spot that is clear of every line and every other label."""

from __future__ import annotations

import cmath
import math
from collections.abc import Iterable, Iterator, Sequence
from itertools import pairwise
from typing import NamedTuple

from solver.sketches.lettering import lettering

_CLEARANCE = 0.35
_NUDGES = (0.0, 1.5)
"""Added to a label's own gap, in millimetres, when it is tried on other sides of its point."""
_LEADER_LENGTHS = (6.0, 9.0, 13.0, 18.0, 24.0, 32.0)
_TURNS = [cmath.rect(1, math.radians(30 * step * sign)) for step in range(7) for sign in (1, -1)][1:-1]
"""Every 30°, from the least turn either way to the greatest."""


class Spot(NamedTuple):
    """Where a label may go: beside a point, in a direction from it."""

    point: complex
    side: complex
    gap: float = 1.0
    upright: bool = False
    """Turned to read from the right, as beside a vertical dimension."""
    leader_from: complex | None = None


class Label(NamedTuple):
    text: str
    spots: Sequence[Spot]
    """In order of preference."""


class Placed(NamedTuple):
    text: str
    centre: complex
    half: complex
    """Half its width and half its height."""
    upright: bool
    leader: tuple[complex, complex] | None
    clear: bool = True
    """False if there was no clear spot, so that it stands on something."""


class _Line(NamedTuple):
    """Joined points, and the box that holds them."""

    left: float
    right: float
    bottom: float
    top: float
    points: Sequence[complex]


def _at(text: str, spot: Spot) -> Placed:
    _, width, height = lettering(text)
    half = complex(height, width) / 2 if spot.upright else complex(width, height) / 2
    side = spot.side / (abs(spot.side) or 1)
    reach = complex(half.real * _lean(side.real), half.imag * _lean(side.imag))
    anchor = spot.point + side * spot.gap
    leader = None if spot.leader_from is None else (spot.leader_from, anchor - side * 0.8)
    return Placed(text, anchor + reach, half, spot.upright, leader)


def _lean(component: float) -> float:
    """How far a label shifts along one axis, in halves of itself. A slight slant already shifts it fully."""
    return max(-1.0, min(1.0, component * 2.6))


def _all_spots(label: Label) -> Iterator[Spot]:
    """Its own spots, then others round the first, and then ever further off at the end of a leader."""
    yield from label.spots
    first = label.spots[0]
    side = first.side or 1j
    if first.leader_from is None:
        yield from (
            Spot(first.point, side * turn, first.gap + more, first.upright) for more in _NUDGES for turn in _TURNS
        )
    origin = first.point if first.leader_from is None else first.leader_from
    yield from (Spot(origin, side * turn, gap, False, origin) for gap in _LEADER_LENGTHS for turn in _TURNS)


def _line(points: Sequence[complex]) -> _Line:
    xs, ys = [point.real for point in points], [point.imag for point in points]
    return _Line(min(xs), max(xs), min(ys), max(ys), points)


def _crosses(lines: Sequence[_Line], centre: complex, half: complex) -> bool:
    """Whether any line enters a box, by the separating axis test."""
    x, y, width, height = centre.real, centre.imag, half.real + _CLEARANCE, half.imag + _CLEARANCE
    for left, right, bottom, top, points in lines:
        if left > x + width or right < x - width or bottom > y + height or top < y - height:
            continue
        for start, end in pairwise(points):
            middle, reach = (start + end) / 2 - centre, (end - start) / 2
            along, up = abs(reach.real), abs(reach.imag)
            near = abs(middle.real) <= width + along and abs(middle.imag) <= height + up
            if near and abs(middle.real * reach.imag - middle.imag * reach.real) <= width * up + height * along:
                return True
    return False


def _overlap(first: Placed, second: Placed) -> bool:
    offset, both = first.centre - second.centre, first.half + second.half
    return abs(offset.real) < both.real + 3 * _CLEARANCE and abs(offset.imag) < both.imag + _CLEARANCE


def place(labels: Sequence[Label], strokes: Iterable[Sequence[complex]]) -> list[Placed]:
    placed: list[Placed] = []
    lines = [_line(points) for points in strokes if points]

    def is_clear(candidate: Placed) -> bool:
        if any(_overlap(candidate, other) for other in placed) or _crosses(lines, candidate.centre, candidate.half):
            return False
        leader = [_line(candidate.leader)] if candidate.leader else None
        return leader is None or not any(_crosses(leader, other.centre, other.half) for other in placed)

    for label in labels:
        candidates = (_at(label.text, spot) for spot in _all_spots(label))
        chosen = next(filter(is_clear, candidates), None) or _at(label.text, label.spots[0])._replace(clear=False)
        placed.append(chosen)
        if chosen.leader:
            lines.append(_line(chosen.leader))
    return placed
