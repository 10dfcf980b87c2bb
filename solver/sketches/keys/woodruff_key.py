"""A Woodruff key in its seat, seen along the shaft and from the side."""

import math

from solver.sketches.keys._parts import hub_from_the_side, in_diameters, torque
from solver.sketches.pen import UP, Pen, arc_points
from solver.sketches.view import View

_RADIUS, _HUB, _APART, _HALF = 16.0, 24.0, 78.0, 18.0
_DIAMETER = 2 * _RADIUS


def draw(pen: Pen, view: View) -> None:
    radius = _DIAMETER * in_diameters(view, "key_radius", 0.4, 0.3, 0.5)
    width = _DIAMETER * in_diameters(view, "key_width", 0.2, 0.12, 0.3)
    height = min(_DIAMETER * in_diameters(view, "key_height", 0.33, 0.26, 0.45), radius)
    top = _RADIUS + _DIAMETER * in_diameters(view, "projection", 0.1, 0.07, 0.12)
    pen.circle(0, _HUB, "hatch")
    pen.circle(0, _RADIUS, "back-hatch")
    low, high = complex(-width / 2, top - height), complex(width / 2, top)
    pen.box(low, high, "grey")
    pen.centre_cross(0, _HUB)
    pen.width(-high.conjugate(), high, _HUB + 6, view.label("key_width"))
    pen.height(-low.conjugate(), high, _HUB + 6, view.label("key_height"))
    torque(pen, view, _HUB)

    pen.bar(_APART - _HALF - 6, _APART + _HALF + 6, 2 * _RADIUS)
    hub_from_the_side(pen, _APART, _HALF, _RADIUS, _HUB)
    pen.box(complex(_APART - _HALF, _RADIUS), complex(_APART + _HALF, top))
    spread = math.degrees(math.acos(1 - height / radius))
    edge = arc_points(complex(_APART, top - height + radius), radius, 270 - spread, 270 + spread)
    pen.shape(*edge, fill="grey")
    end = _APART + _HALF + 6
    pen.centre_line(_APART - _HALF - 6, end)
    pen.leader(edge[2 * len(edge) // 5], view.label("key_diameter", "key_radius"), -0.1 - 1j, 13)
    pen.height(end + UP * _RADIUS, complex(_APART, top - height), end + 6, view.label("seat_depth"))
    pen.width(-_RADIUS, _RADIUS, -_HUB - 7, view.label("shaft_diameter"))
