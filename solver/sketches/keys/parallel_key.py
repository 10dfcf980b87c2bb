"""A keyed hub, seen along the shaft and in a section through the key."""

import cmath

from solver.sketches.pen import DOWN, UP, Pen
from solver.sketches.shafts._parts import keyed_section
from solver.sketches.view import View, clamp

_RADIUS, _HUB, _APART = 12.0, 20.0, 85.0


def draw(pen: Pen, view: View) -> None:
    diameter = view.size("shaft_diameter", 50)

    def scaled(name: str, usual: float, least: float, most: float) -> float:
        return 2 * _RADIUS * clamp(view.size(name, usual * diameter) / diameter, least, most)

    width, length = scaled("key_width", 0.28, 0.15, 0.4), scaled("key_length", 1.4, 0.3, 2)
    height = scaled("key_height", 0.28 if view.option("key_section") == "square" else 0.18, 0.12, 0.35)
    pen.circle(0, _HUB, "hatch")
    low, high = keyed_section(pen, 0, _RADIUS, width, height)
    keys = int(clamp(view.size("keys", 1), 1, 4))
    corners = low, complex(high.real, low.imag), high, complex(low.real, high.imag)
    for other in range(1, keys):
        pen.shape(*(corner * cmath.rect(1, cmath.tau * other / keys) for corner in corners), fill="grey")
    pen.centre_cross(0, _HUB)
    pen.width(complex(low.real, high.imag), high, _HUB + 6, view.label("key_width", "key_side"))
    pen.height(complex(high.real, low.imag), high, _HUB + 6, view.label("key_height"))
    pen.turning(0, _HUB + 4, 150, 210, view.label("torque"))

    half = max(length / 2 + 2, 12)
    pen.bar(_APART - half - 9, _APART + half + 9, 2 * _RADIUS)
    for side in (UP, DOWN):
        pen.box(_APART - half + side * _RADIUS, _APART + half + side * _HUB, "hatch")
    left, right = complex(_APART - length / 2, high.imag), complex(_APART + length / 2, high.imag)
    pen.box(complex(left.real, low.imag), right, "grey")
    if keys % 2 == 0:
        pen.box(complex(left.real, -low.imag), right.conjugate(), "grey")
    pen.centre_line(_APART - half - 9, _APART + half + 9)
    pen.width(left, right, _HUB + 6, view.label("key_length"))
    end = _APART + half + 9
    pen.height(end + UP * _RADIUS, end + DOWN * _RADIUS, end + 8, view.label("shaft_diameter"))
