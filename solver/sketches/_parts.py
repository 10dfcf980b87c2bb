"""Proportions, outlines and fasteners that the sketches of several families share."""

from solver.sketches.pen import Fill, Pen, direction
from solver.sketches.view import View, clamp


def relative(view: View, name: str, to: float, usual: float, least: float, most: float) -> float:
    """A size as a multiple of another, `to`: the `usual` one if it is unknown, and kept within what can be drawn."""
    return clamp(view.size(name, usual * to) / to, least, most)


def mirrored(*points: complex) -> list[complex]:
    """The whole outline of a part that is symmetrical about the horizontal axis, from its upper half."""
    return [*points, *(point.conjugate() for point in reversed(points))]


def rivet_in_plan(pen: Pen, centre: complex, radius: float, fill: Fill = "white") -> None:
    pen.circle(centre, radius, fill)
    for axis in (1, 1j):
        pen.line(centre - axis * (radius + 0.8), centre + axis * (radius + 0.8), style="thin")


def bolt_in_elevation(pen: Pen, head: complex, nut: complex, radius: float) -> None:
    """A bolt whose head bears at one point and whose nut bears at another."""
    along = direction(nut - head)
    pen.bar(head, nut + along * 2.4 * radius, 2 * radius)
    pen.bar(head, head - along * 1.3 * radius, 3.6 * radius)
    pen.bar(nut, nut + along * 1.6 * radius, 3.6 * radius)
    pen.centre_line(head - along * 1.3 * radius, nut + along * 2.4 * radius, 1)
