"""A curved beam with its load, and its critical section with the stress across it."""

import math

from solver.sketches.pen import DOWN, LEFT, RIGHT, UP, Pen, arc_points, polar
from solver.sketches.view import View, clamp

_OUTER, _DEPTH, _STRESS = 24.0, 36.0, 13.0


def draw(pen: Pen, view: View) -> None:
    depth = view.size("depth", 50)
    inner = view.size("inner_radius", depth)
    _beam(pen, view, _OUTER * clamp(inner / (inner + depth), 0.3, 0.85))
    left = complex(_OUTER + 46, 16)
    half = _section(pen, view, left, depth)
    _stresses(pen, view, left - 1j * (half + _STRESS + 12), clamp(inner / depth, 0.1, 30))


def _beam(pen: Pen, view: View, inner: float) -> None:
    """The centre of curvature is the origin, and the critical section lies to its right."""
    loading, opening = view.option("loading"), view.option("action") != "closing"
    middle, at = (inner + _OUTER) / 2, 90 if loading == "ring-at-load" else 0
    if loading.startswith("ring"):
        pen.ring(0, inner, _OUTER, "white")
        pen.circle(0, middle, style="centre")
        _loads(pen, view, 0, opening)
    elif loading == "moment":
        pen.ring(0, inner, _OUTER, "white", -60, 60)
        pen.arc(0, middle, -63, 63, "centre")
        for side in (1, -1):
            sweep = (side * 215, side * 85) if opening else (side * 85, side * 215)
            pen.turning(polar(middle, side * 60), (_OUTER - inner) / 2 + 3, *sweep, view.symbol("moment"))
    elif opening and not view.size("offset", 0) and view.option("section") in ("trapezium", "triangle"):
        _hook(pen, view, inner)
    else:
        offset = clamp(view.size("offset", 0) / view.size("outer_radius", 100) * _OUTER, -0.7 * inner, 26)
        end = -max(offset, 0) - 4
        outside, inside = arc_points(0, _OUTER, -90, 90), arc_points(0, inner, 90, -90)
        pen.shape(end - 1j * _OUTER, *outside, end + 1j * _OUTER, end + 1j * inner, *inside, end - 1j * inner)
        pen.line(end - 1j * middle, *arc_points(0, middle, -90, 90), end + 1j * middle, style="centre")
        _loads(pen, view, -offset, opening)
        if offset > 3:
            pen.line(complex(-offset, -inner), complex(-offset, inner), style="centre")
            pen.width(complex(-offset, -_OUTER), 0, -_OUTER - 4, view.label("offset"))
    pen.centre_cross(0, 0.5)
    pen.line(polar(inner, at), polar(_OUTER, at), style="heavy")
    pen.label(polar(_OUTER, at), "X", 1 + 1j if at else RIGHT, 1.5)
    for name, radius, angle in (("inner_radius", inner, 35), ("outer_radius", _OUTER, -35)):
        pen.line(0, polar(_OUTER + 4, angle), style="thin")
        pen.head(polar(radius, angle), polar(1, angle))
        pen.label(polar(_OUTER + 4, angle), view.label(name), RIGHT)


def _hook(pen: Pen, view: View, inner: float) -> None:
    depth, top = _OUTER - inner, _OUTER + 6
    shank = min(0.3 * depth, 0.6 * inner)
    back = [polar(inner + depth * (1 - 0.75 * max(0, (-angle - 60) / 130) ** 2), angle) for angle in range(-190, 1, 5)]
    neck = [polar(inner + depth * (1 - 0.3 * (angle / 60) ** 2), angle) for angle in range(5, 61, 5)]
    throat = arc_points(0, inner, 90, -190)
    collar = max(neck[-1].imag, inner) + shank + 1
    stem = complex(shank, collar), complex(shank, top), complex(-shank, top), complex(-shank, inner + shank)
    pen.shape(*back, *neck, *stem, *throat)
    pen.arrow(1j * top, 1j * (top + 9), view.symbol("load"), label_tip=True)
    pen.arrow(-1j * inner, -1j * (_OUTER + 10), view.label("load"), label_tip=True)


def _loads(pen: Pen, view: View, x: float, opening: bool) -> None:
    for up, text in ((UP, view.label("load")), (DOWN, view.symbol("load"))):
        near, far = x + up * _OUTER, x + up * (_OUTER + 11)
        pen.arrow(*((near, far) if opening else (far, near)), text, label_tip=opening)


def _profile(view: View, depth: float) -> list[complex]:
    """Half the outline from the inner fibre to the outer, in depths."""

    def share(name: str, otherwise: float, least: float = 0.05, most: float = 1.3) -> float:
        return clamp(view.size(name, otherwise * depth) / depth, least, most)

    shape = view.option("section")
    if shape in ("circle", "tube", "ellipse"):
        squash = share("width", 0.6) if shape == "ellipse" else 1
        return [
            complex(point.real, point.imag * squash) / _DEPTH for point in arc_points(_DEPTH / 2, _DEPTH / 2, 180, 0)
        ]
    if shape == "rectangle":
        return [0.5j * share("width", 0.5), 1 + 0.5j * share("width", 0.5)]
    inner, outer = 0.5j * share("inner_width", 0.7), 0.5j * share("outer_width", 0.3)
    if shape in ("trapezium", "triangle"):
        return [inner, 1 + outer * (shape == "trapezium")]
    web, flange = 0.5j * share("web", 0.15), share("inner_flange", 0.2, most=0.5)
    far = 1 - share("outer_flange", 0.2, most=0.45)
    beyond = [1 + web] if shape == "t" else [far + web, far + outer, 1 + outer]
    return [inner, flange + inner, flange + web, *beyond]


def _section(pen: Pen, view: View, left: complex, depth: float) -> float:
    """Returns half its greatest width."""
    shape = view.option("section")
    upper = [point * _DEPTH for point in _profile(view, depth)]
    half = max(point.imag for point in upper)
    pen.shape(*(left + point for point in upper), *(left + point.conjugate() for point in upper[::-1]), fill="hatch")
    if shape == "tube":
        pen.circle(left + _DEPTH / 2, _DEPTH / 2 * clamp(view.size("bore", 0.6 * depth) / depth, 0.1, 0.92), "white")
    pen.centre_line(left, left + _DEPTH, 2)
    round_bar = shape in ("circle", "tube")
    size = view.label("diameter" if round_bar else "depth")
    pen.width(left + upper[0], left + upper[-1], left.imag + half + 5, size)
    if not round_bar:
        widest = max(upper, key=lambda point: point.imag) if shape == "ellipse" else upper[0]
        name = "width" if shape in ("rectangle", "ellipse") else "inner_width"
        pen.height(left + widest, left + widest.conjugate(), left.real - 5, view.label(name))
    if shape in ("trapezium", "i", "t"):
        name = "web" if shape == "t" else "outer_width"
        pen.height(left + upper[-1], left + upper[-1].conjugate(), left.real + _DEPTH + 6, view.label(name))
    pen.label(left + complex(_DEPTH / 2, -half), "Section at X", DOWN, 2)
    return half


def _stresses(pen: Pen, view: View, left: complex, radius: float) -> None:
    """`radius` is that of the inner fibre, in depths. The stress varies as a hyperbola, with tension upwards."""
    if not (view.shows("inner_stress") and view.shows("outer_stress")):
        return
    first, last = view.size("inner_stress", 1), view.size("outer_stress", -1)
    scale = _STRESS / (max(abs(first), abs(last)) or math.inf)
    curve = [
        left + complex(_DEPTH * x, scale * (first + (last - first) * x * (radius + 1) / (radius + x)))
        for x in (step / 24 for step in range(25))
    ]
    pen.shape(left, *curve, left + _DEPTH, fill="grey")
    pen.label(curve[0], view.label("inner_stress"), LEFT)
    pen.label(curve[-1], view.label("outer_stress"), RIGHT)
