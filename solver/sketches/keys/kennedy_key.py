"""Two Kennedy keys in a hub, and one of them drawn out."""

from solver.sketches.keys._parts import in_diameters, torque
from solver.sketches.pen import DOWN, RIGHT, UP, Pen
from solver.sketches.view import View

_RADIUS, _HUB, _APART = 14.0, 24.0, 70.0


def draw(pen: Pen, view: View) -> None:
    side = 2 * _RADIUS * in_diameters(view, "key_side", 0.25, 0.18, 0.3)
    half = side / 2**0.5
    pen.circle(0, _HUB, "hatch")
    pen.circle(0, _RADIUS, "back-hatch")
    for outwards in (UP, RIGHT):
        centre = outwards * (_RADIUS**2 - half**2) ** 0.5
        pen.shape(*(centre + half * 1j**corner for corner in range(4)), fill="grey")
    pen.centre_cross(0, _HUB)
    pen.width(-_RADIUS, _RADIUS, -_HUB - 7, view.label("shaft_diameter"))
    torque(pen, view, _HUB)

    length = 2 * _RADIUS * in_diameters(view, "key_length", 1, 0.6, 1.8)
    top, bottom = _APART + UP * side / 2, _APART + DOWN * side / 2
    pen.box(bottom, top + length, "grey")
    pen.width(top, top + length, side / 2 + 7, view.label("key_length"))
    pen.height(top, bottom, _APART - 7, view.label("key_side"))
    pen.label(bottom + length / 2, "Two square keys", DOWN, 3)
