"""The lines of a fastener group's layout, and the places that they describe."""

import math
import re
from collections.abc import Sequence
from fractions import Fraction
from typing import Literal, NamedTuple

from solver.errors import InputError

MOST_FASTENERS = 24
_FORMS = "Write '3 rows of 2', 'row of 4', 'column of 4', 'circle of 6', '5 points', or a picture: 'x x x / x . x'."


class Group(NamedTuple):
    kind: Literal["lattice", "circle", "points"]
    size: int
    cells: tuple[tuple[Fraction, Fraction], ...] = ()
    """On a lattice, how many spacings each fastener lies to the right of the centroid, and above it."""
    angles: tuple[float, ...] = ()
    """On a circle, in degrees anticlockwise from the side of the load."""

    def places(self, across: float = 1, up: float = 1) -> list[complex]:
        """Measured from the centroid, given the spacings or the radius."""
        on_circle = [complex(math.cos(math.radians(at)), math.sin(math.radians(at))) * across for at in self.angles]
        return on_circle or [complex(u * across, v * up) for u, v in self.cells]


def read_group(lines: Sequence[str]) -> Group:
    if len(lines) != 1:
        raise InputError("the layout of a group is one line", _FORMS, about=lines[1:2])
    (line,) = lines
    text = " ".join(re.sub(r"\b(rivets|bolts)\b", "", line.lower()).split())
    if group := _named(text, line):
        return group
    if "/" not in text or not re.fullmatch(r"[xo./ ]+", text):
        raise InputError(f"'{line}' does not describe a group of fasteners", _FORMS, about=[line])
    rows = text.replace(" ", "").split("/")
    cells = [(column, -row) for row, marks in enumerate(rows) for column, mark in enumerate(marks) if mark != "."]
    _checked_count(len(cells), line)
    return _lattice(cells)


def _named(text: str, line: str) -> Group | None:
    text = re.sub(r"^(?:a )?row of", "1 row of", re.sub(r"^(?:a )?column of (\d+)", r"\1 rows of 1", text))
    if match := re.fullmatch(r"(\d{1,6}) rows? of (\d{1,6})", text):
        rows, columns = map(int, match.groups())
        _checked_count(rows * columns, line)
        return _lattice([(column, -row) for row in range(rows) for column in range(columns)])
    if match := re.fullmatch(r"(?:a )?circle of (\d{1,6})( turned)?", text):
        count = _checked_count(int(match[1]), line)
        return Group("circle", count, angles=tuple(360 * (at + bool(match[2]) / 2) / count for at in range(count)))
    if match := re.fullmatch(r"(\d{1,6}) points", text):
        return Group("points", _checked_count(int(match[1]), line))
    return None


def _checked_count(count: int, line: str) -> int:
    if not 2 <= count <= MOST_FASTENERS:
        raise InputError(f"a group has 2 to {MOST_FASTENERS} fasteners, and this has {count}", _FORMS, about=[line])
    return count


def _lattice(cells: Sequence[tuple[int, int]]) -> Group:
    across, up = (Fraction(sum(axis), len(cells)) for axis in zip(*cells, strict=True))
    return Group("lattice", len(cells), tuple((column - across, row - up) for column, row in cells))
