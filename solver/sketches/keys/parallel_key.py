"""A keyed hub, seen along the shaft and in a section through the key."""

import cmath

from solver.sketches.keys._parts import hub_from_the_side, in_diameters, keyed_section, torque
from solver.sketches.pen import Pen
from solver.sketches.view import View, clamp

_RADIUS, _HUB, _APART = 12.0, 20.0, 85.0
_DIAMETER = 2 * _RADIUS


def draw(pen: Pen, view: View) -> None:
    width = _DIAMETER * in_diameters(view, "key_width", 0.28, 0.15, 0.4)
    length = _DIAMETER * in_diameters(view, "key_length", 1.4, 0.3, 2)
    height = _DIAMETER * in_diameters(
        view, "key_height", 0.28 if view.option("key_section") == "square" else 0.18, 0.12, 0.35
    )
    pen.circle(0, _HUB, "hatch")
    low, high = keyed_section(pen, 0, _RADIUS, width, height)
    keys = int(clamp(view.size("keys", 1), 1, 4))
    corners = low, complex(high.real, low.imag), high, complex(low.real, high.imag)
    for other in range(1, keys):
        pen.shape(*(corner * cmath.rect(1, cmath.tau * other / keys) for corner in corners), fill="grey")
    pen.centre_cross(0, _HUB)
    pen.width(complex(low.real, high.imag), high, _HUB + 6, view.label("key_width", "key_side"))
    pen.height(complex(high.real, low.imag), high, _HUB + 6, view.label("key_height"))
    pen.width(-_RADIUS, _RADIUS, -_HUB - 7, view.label("shaft_diameter"))
    torque(pen, view, _HUB)

    half = max(length / 2 + 2, 12)
    pen.bar(_APART - half - 9, _APART + half + 9, 2 * _RADIUS)
    hub_from_the_side(pen, _APART, half, _RADIUS, _HUB)
    left, right = complex(_APART - length / 2, high.imag), complex(_APART + length / 2, high.imag)
    pen.box(complex(left.real, low.imag), right, "grey")
    if keys % 2 == 0:
        pen.box(complex(left.real, -low.imag), right.conjugate(), "grey")
    pen.centre_line(_APART - half - 9, _APART + half + 9)
    pen.width(left, right, _HUB + 6, view.label("key_length"))
