"""Shapes that several joints share."""

from solver.sketches.pen import DOWN, Fill, Pen, direction
from solver.sketches.view import View, clamp


def relative(view: View, name: str, to: float, usual: float, least: float, most: float) -> float:
    """A size as a multiple of another."""
    return clamp(view.size(name, usual * to) / to, least, most)


def mirrored(*points: complex) -> list[complex]:
    """The whole outline of a part that is symmetrical about the horizontal axis, from its upper half."""
    return [*points, *(point.conjugate() for point in reversed(points))]


def fillet_section(pen: Pen, view: View, root: complex) -> None:
    """A fillet, enlarged, with its leg and throat."""
    leg = 14
    pen.box(root - 10 - 5j, root + leg + 6, "hatch")
    pen.box(root - 10, root + leg * 1j, "back-hatch")
    pen.shape(root, root + leg, root + leg * 1j, fill="grey")
    face = root + leg * (0.5 + 0.5j)
    pen.dimension(root, face, root, "")
    pen.leader(face, view.label("throat"), 0.5 + 1j, 8)
    pen.width(root - 5j, root + leg - 5j, root.imag - 10, "")
    pen.label(root + leg / 2 - 11.5j, view.label("leg"), DOWN)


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
