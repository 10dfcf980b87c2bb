"""A student's script as it was read: pages of lines, the doubts about their numbers, and a person's decisions."""

from __future__ import annotations

from collections.abc import Iterable, Mapping
from dataclasses import dataclass, field
from pathlib import Path
from typing import NamedTuple, TypeAlias

from solver.errors import Place

NOT_A_NUMBER, STRUCK_OUT = "?", "~"
"""Rival readings that are no value."""


class Box(NamedTuple):
    """From the top left corner. On a `Line` it is in thousandths of the upright page's width and height."""

    left: float
    top: float
    right: float
    bottom: float

    @property
    def width(self) -> float:
        return self.right - self.left

    @property
    def height(self) -> float:
        return self.bottom - self.top

    @property
    def middle(self) -> float:
        return (self.top + self.bottom) / 2

    def overlaps(self, other: Box) -> bool:
        return (
            self.left < other.right and other.left < self.right and self.top < other.bottom and other.top < self.bottom
        )


def box_round(boxes: Iterable[Box]) -> Box:
    lefts, tops, rights, bottoms = zip(*boxes, strict=True)
    return Box(min(lefts), min(tops), max(rights), max(bottoms))


class Doubt(NamedTuple):
    """A number in a line's text, and what else it may say."""

    start: int
    end: int
    rivals: Mapping[str, float]
    """Each other reading with its margin: the log-probability given up to read it so."""


@dataclass(frozen=True)
class Line:
    text: str
    number: int = 0
    box: Box | None = None
    doubts: tuple[Doubt, ...] = ()
    handwritten: bool = False
    legible: bool = True
    correction: str | None = None
    """What a person says that it says."""

    @property
    def wording(self) -> str:
        return self.text if self.correction is None else self.correction

    @property
    def is_certain(self) -> bool:
        return not self.handwritten or self.correction is not None


@dataclass(frozen=True)
class Page:
    file: Path
    digest: str
    """Of the whole file."""
    index: int
    """Its place in the file, from 1; 0 for a text file, which has no picture."""
    lines: tuple[Line, ...]
    turn: float = 0.0
    """Degrees anticlockwise that set the picture upright."""
    fault: str = ""
    """Why it could not be read, or not whole."""
    copy: Path | None = None
    """An upright picture of it, to use in place of the original."""

    @property
    def has_unread_writing(self) -> bool:
        return any(not line.legible and not line.is_certain for line in self.lines)


class Decision(NamedTuple):
    marks: float
    note: str = ""
    place: Place | None = None
    is_on_a_step: bool = False
    """Its marks are out of what one step is worth, and not out of an item's."""


Decisions: TypeAlias = Mapping[str, Mapping[str, Decision]]
"""By question id, and then by the name of the item or the step."""


@dataclass(frozen=True)
class Script:
    pages: tuple[Page, ...]
    decisions: Decisions = field(default_factory=dict)

    @property
    def lines(self) -> list[Line]:
        return [line for page in self.pages for line in page.lines]

    @property
    def pictured(self) -> list[Page]:
        return [page for page in self.pages if page.index]

    def find(self, number: int) -> tuple[Page, Line] | None:
        return next(((page, line) for page in self.pages for line in page.lines if line.number == number), None)
