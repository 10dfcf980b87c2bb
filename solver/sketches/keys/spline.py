"""A splined shaft in its hub, seen along the shaft and from the side."""

import math

from solver.sketches.keys._parts import torque
from solver.sketches.pen import DOWN, UP, Pen, arc_points, polar
from solver.sketches.view import View, clamp

_MAJOR, _HUB, _APART = 16.0, 22.0, 78.0


def draw(pen: Pen, view: View) -> None:
    major = view.size("major_diameter", view.size("minor_diameter", 50) / 0.82)
    minor = _MAJOR * clamp(view.size("minor_diameter", 0.82 * major) / major, 0.7, 0.88)
    count = round(clamp(view.size("splines", 8), 3, 24))
    root_pitch = 2 * minor * math.sin(math.pi / count)
    width = root_pitch * clamp(
        2 * _MAJOR * view.size("width", major / 64 * root_pitch) / major / root_pitch, 0.35, 0.65
    )
    pen.circle(0, _HUB, "hatch")
    pen.shape(*_profile(minor, width, count), fill="grey")
    pen.centre_cross(0, _HUB)
    corner = complex(width / 2, math.sqrt(_MAJOR**2 - width**2 / 4))
    pen.width(-corner.conjugate(), corner, _HUB + 6, view.label("width"))
    torque(pen, view, _HUB)
    pen.label(DOWN * (_HUB + 4), view.label("splines"), DOWN)

    half = _MAJOR * clamp(view.size("length", 1.2 * major) / major, 0.5, 1.6)
    left, right = _APART - half - 7, _APART + half + 7
    pen.bar(left, right, 2 * _MAJOR, "grey")
    for side in (UP, DOWN):
        pen.line(left + side * minor, right + side * minor, style="thin")
        pen.box(_APART - half + side * _MAJOR, _APART + half + side * _HUB, "hatch")
    pen.centre_line(left, right)
    pen.width(_APART - half + UP * _HUB, _APART + half + UP * _HUB, _HUB + 6, view.label("length"))
    for step, radius, name in ((7, minor, "minor_diameter"), (14, _MAJOR, "major_diameter")):
        pen.height(right + UP * radius, right + DOWN * radius, right + step, view.label(name))
    if "shifting_force" in view.figure.sizes:
        start = _APART + DOWN * (_HUB + 5)
        pen.arrow(start - 7, start + 7, view.label("shifting_force"), label_tip=True)


def _profile(minor: float, width: float, count: int) -> list[complex]:
    """Parallel flanks, with one spline at the top."""
    tip, root = (math.degrees(math.asin(width / 2 / radius)) for radius in (_MAJOR, minor))
    points = []
    for middle in (90 + 360 * step / count for step in range(count)):
        points += [polar(_MAJOR, middle - tip), polar(_MAJOR, middle), polar(_MAJOR, middle + tip)]
        points += arc_points(0, minor, middle + root, middle + 360 / count - root)
    return points
