"""Pieces that drawings of couplings share. The shafts meet at the origin."""

from solver.sketches.keys._parts import in_diameters
from solver.sketches.pen import DOWN, UP, Pen
from solver.sketches.view import View

SHAFT = 14.0
"""The diameter of the shaft on the page."""


def scaled(view: View, name: str, usual: float, least: float, most: float) -> float:
    """A size on the page. The three numbers are in shaft diameters."""
    return SHAFT * in_diameters(view, name, usual, least, most)


def shafts(pen: Pen, view: View, left: float, right: float, gap: float = 0, keyed: bool = True) -> None:
    """Both shafts, in a body that reaches from `left` to `right`."""
    for inner, outer, beyond in ((0, left, left - 8), (gap, right, right + 8)):
        pen.bar(inner, beyond, SHAFT)
        if keyed:
            pen.box(inner + UP * (SHAFT / 2 - 1.3), outer + UP * (SHAFT / 2 + 1.3), "grey")
    pen.centre_line(left - 8, right + 8)
    pen.height(left - 8 + UP * SHAFT / 2, left - 8 + DOWN * SHAFT / 2, left - 14, view.label("shaft_diameter"))


def sleeve(pen: Pen, view: View, keyed: bool = True) -> tuple[float, float]:
    """Returns half its length, and its radius."""
    half, radius = scaled(view, "sleeve_length", 3.5, 2.5, 4.5) / 2, scaled(view, "sleeve_diameter", 2.2, 1.5, 3) / 2
    pen.box(complex(-half, -radius), complex(half, radius), "hatch")
    shafts(pen, view, -half, half, keyed=keyed)
    pen.width(complex(-half, -radius), complex(half, -radius), -radius - 8, view.label("sleeve_length"))
    pen.height(complex(half, radius), complex(half, -radius), half + 17, view.label("sleeve_diameter"))
    if keyed:
        pen.width(complex(-half, radius), UP * SHAFT / 2, radius + 6, view.label("key_length"))
    return half, radius


def half_coupling(pen: Pen, face: float, side: int, hub: complex, flange: complex, rim: float = 0) -> None:
    """`hub` and `flange` are each a length and a radius. A protecting rim stands out from the flange by `rim`."""
    edge = [flange] if not rim else [flange + rim, flange + rim - 2.5j, flange - 2.5j]
    outline = [UP * SHAFT / 2, UP * flange.imag, *edge, complex(flange.real, hub.imag), hub, hub.real + UP * SHAFT / 2]
    for up in (1, -1):
        points = (complex(face + side * point.real, up * point.imag) for point in outline)
        pen.shape(*points, fill="hatch" if side < 0 else "back-hatch")


def diameters(pen: Pen, view: View, x: float, *sizes: tuple[complex, str]) -> None:
    """Dimensions across the axis, side by side from x, each from its upper point."""
    for count, (point, name) in enumerate(sizes):
        pen.height(point, point.conjugate(), x + 7.5 * count, view.label(name))
