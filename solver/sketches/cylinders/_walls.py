"""Pressure on a round wall, and the stress through it."""

from solver.sketches.pen import RIGHT, UP, Pen, polar


def pressure(pen: Pen, wall: float, length: float) -> None:
    """Arrows on a circle about the origin: from inside it, or from outside if `length` is negative."""
    for angle in range(15, 360, 30 if wall > 12 else 60):
        pen.arrow(polar(wall - length, angle), polar(wall, angle))


def through_wall(start: float, end: float, first: float, last: float) -> list[complex]:
    """Lamé's curve between two radii, as radius + j stress."""
    radii = (start + (end - start) * step / 16 for step in range(17))
    return [complex(r, first + (last - first) * (start**-2 - r**-2) / (start**-2 - end**-2)) for r in radii]


def axes(pen: Pen, origin: complex, length: float, low: float, high: float) -> None:
    pen.line(origin + 1j * low, origin + 1j * high, style="thin")
    pen.line(origin, origin + length, style="thin")
    pen.head(origin + 1j * high, UP)
    pen.head(origin + length, RIGHT)
    pen.label(origin + 1j * high, "Tension")
    pen.label(origin + length, "Radius", RIGHT)
