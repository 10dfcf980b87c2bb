"""A thick wall in section, and the hoop and radial stresses through it."""

from solver.sketches.cylinders._walls import axes, pressure, through_wall
from solver.sketches.pen import LEFT, RIGHT, Pen, polar
from solver.sketches.view import View, clamp

_OUTSIDE, _WALL, _RANGE = 23.0, 30.0, 42.0


def draw(pen: Pen, view: View) -> None:
    bore = view.size("inner_diameter", 100)
    ratio = clamp(bore / view.size("outer_diameter", 1.6 * bore), 0.35, 0.9)
    inside, both = _OUTSIDE * ratio, view.option("pressures") == "both"
    inner, outer = view.size("pressure", 1), view.size("external_pressure", 0.3 * both)
    pen.ring(0, inside, _OUTSIDE, "hatch")
    pen.centre_cross(0, _OUTSIDE)
    if inner:
        pressure(pen, inside, 4.5)
        pen.leader(polar(inside, 120), view.label("pressure"), polar(1, 120), _OUTSIDE - inside + 8)
    if both:
        pressure(pen, _OUTSIDE, -5)
        pen.label(polar(_OUTSIDE + 5, 45), view.label("external_pressure"), 1 + 1j)
    pen.width(-inside, inside, -_OUTSIDE - 10, view.label("inner_diameter"))
    pen.width(-_OUTSIDE, _OUTSIDE, -_OUTSIDE - 17, view.label("outer_diameter"))
    if view.shows("inner_hoop_stress") or view.shows("outer_hoop_stress"):
        _stresses(pen, view, ratio, inner, outer)


def _stresses(pen: Pen, view: View, ratio: float, inner: float, outer: float) -> None:
    hoop = view.size("inner_hoop_stress", 2), view.size("outer_hoop_stress", 1)
    low, high = min(0, -inner, -outer, *hoop), max(0, *hoop)
    scale = _RANGE / (high - low or 1)
    origin = complex(_OUTSIDE + 22, -_OUTSIDE - scale * low)
    left = origin + 30
    curves = [
        [
            left + complex(_WALL * (point.real - ratio) / (1 - ratio), scale * point.imag)
            for point in through_wall(ratio, 1, *ends)
        ]
        for ends in (hoop, (-inner, -outer))
    ]
    pen.shape(left, *curves[0], left + _WALL, fill="grey")
    pen.line(left, *curves[1], left + _WALL, style="hidden")
    axes(pen, origin, _WALL + 36, scale * low, scale * high + 5)
    pen.label(curves[0][0], view.label("inner_hoop_stress"), LEFT)
    pen.label(curves[0][-1], view.label("outer_hoop_stress"), RIGHT)
    pen.leader(curves[1][6], view.symbol("radial_stress_there"), 1 - 1j, 6)
