"""The sizes in which a thing is made. Values here are in SI."""

from __future__ import annotations

import math
from dataclasses import dataclass
from functools import cached_property
from typing import Literal, NamedTuple, TypeAlias

from solver.engine.tables import Table
from solver.maths.units import Unit, parse_unit
from solver.trace.steps import Excerpt

Rounding: TypeAlias = Literal["up", "down", "nearest"]

# A worked value that prints as a standard size is that size.
_SLACK = 3e-5


@dataclass(frozen=True, eq=False)
class Series:
    """The sizes in one column of a table."""

    table: Table
    column: str
    noun: str = "standard size"
    beyond: Multiples | None = None
    """The sizes to use above the table's largest."""

    @cached_property
    def values(self) -> list[float]:
        scale = self.table.unit(self.column).scale
        return sorted({float(row[self.column]) * scale for row in self.table.rows})

    @property
    def excerpt(self) -> Excerpt | None:
        return self.table.excerpt()

    def around(self, value: float) -> list[float]:
        return self.values


@dataclass(frozen=True, eq=False)
class Multiples:
    """Every multiple of a step: `Multiples(5, "mm", "multiple of 5 mm")`."""

    step: float
    unit: str
    noun: str
    excerpt: None = None
    less: float = 0.0
    """Taken off each multiple, as 1 is off the even numbers to give the odd ones."""

    def around(self, value: float) -> list[float]:
        scale = parse_unit(self.unit).scale
        step, less = self.step * scale, self.less * scale
        below = math.floor(value / step)
        first = below - 1 if value < 0 else max(below - 1, 1)
        return [count * step - less for count in range(first, first + 4)]


Sizes: TypeAlias = Series | Multiples


class StatedRounding(NamedTuple):
    """How one question rounds a quantity. What it leaves out is as the topic has it."""

    direction: Rounding | None = None
    sizes: Multiples | None = None


WHOLE_NUMBERS = Multiples(1, "", "whole number")
WHOLE_MILLIMETRES = Multiples(1, "mm", "whole millimetre")
_SIXTEENTHS = Multiples(1 / 16, "inch", "sixteenth of an inch, since the work is in inches")
_SIXTY_FOURTHS = Multiples(1 / 64, "inch", "sixty-fourth of an inch, since the work is in inches")
_SMALL_IN_INCHES = 0.25 * 0.0254


def sizes_at(sizes: Sizes, value: float, unit: Unit) -> Sizes:
    """The sizes that serve for a value which prints in this unit."""
    if _is_imperial(unit) and _is_metric_stock(sizes):
        return _SIXTY_FOURTHS if value < _SMALL_IN_INCHES else _SIXTEENTHS
    if isinstance(sizes, Series) and sizes.beyond and value * (1 - _SLACK) > sizes.values[-1]:
        return sizes.beyond
    return sizes


def _is_imperial(unit: Unit) -> bool:
    lengths = parse_unit("inch"), parse_unit("ft")
    return any(unit.dimension == each.dimension and math.isclose(unit.scale, each.scale) for each in lengths)


def _is_metric_stock(sizes: Sizes) -> bool:
    """A series with nothing beyond it lists parts, such as threads or modules, that are made in no other size."""
    steps = sizes.beyond if isinstance(sizes, Series) else sizes
    return steps is not None and not _is_imperial(parse_unit(steps.unit))


def round_to(sizes: Sizes, value: float, rounding: Rounding) -> float | None:
    """The size to adopt for a worked value; None if the sizes do not reach it."""
    candidates = sizes.around(value)
    if rounding == "up":
        return min((size for size in candidates if size >= value * (1 - _SLACK)), default=None)
    if rounding == "down":
        return max((size for size in candidates if size <= value * (1 + _SLACK)), default=None)
    return min(reversed(candidates), key=lambda size: round(abs(size / value - 1), 9)) if value else None
