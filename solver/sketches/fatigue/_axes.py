"""Axes for a plot that is drawn with the pen."""

import math
from dataclasses import dataclass

from solver.maths.numbers import superscript
from solver.sketches.pen import DOWN, LEFT, RIGHT, UP, Pen
from solver.sketches.view import clamp


@dataclass(frozen=True)
class Axes:
    """A box on the page, and the range of values along each side of it."""

    pen: Pen
    origin: complex
    size: complex
    across: tuple[float, float]
    up: tuple[float, float]

    def at(self, x: float, y: float) -> complex:
        """A value beyond the box is held at its edge."""
        (left, right), (bottom, top) = self.across, self.up
        across, up = clamp((x - left) / (right - left), 0, 1), clamp((y - bottom) / (top - bottom), 0, 1)
        return self.origin + complex(across * self.size.real, up * self.size.imag)

    def draw(self, across: str, up: str) -> None:
        for length, way, text in ((self.size.real, RIGHT, across), (self.size.imag, UP, up)):
            end = self.origin + way * (length + 4)
            self.pen.line(self.origin, end, style="thin")
            self.pen.head(end, way)
            self.pen.label(end, text, way)

    def tick_across(self, x: float, text: str, side: complex = DOWN) -> None:
        point = self.at(x, self.up[0])
        self.pen.line(point, point + DOWN, style="thin")
        self.pen.label(point + DOWN, text, side, 0.7)

    def tick_up(self, y: float, text: str) -> None:
        point = self.at(self.across[0], y)
        self.pen.line(point, point + LEFT, style="thin")
        self.pen.label(point + LEFT, text, LEFT, 0.7)

    def decades_across(self) -> None:
        """For an axis whose values are common logarithms."""
        for power in range(math.ceil(self.across[0]), math.floor(self.across[1]) + 1):
            self.tick_across(power, f"10{superscript(str(power))}")

    def mark(self, x: float, y: float) -> complex:
        """A point, with a broken line to each axis."""
        point = self.at(x, y)
        self.pen.line(self.at(self.across[0], y), point, self.at(x, self.up[0]), style="hidden")
        self.pen.circle(point, 0.7, "accent", "none")
        return point
