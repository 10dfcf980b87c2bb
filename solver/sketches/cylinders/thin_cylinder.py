"""A shell in section under its pressure, and an element of a cylinder's wall."""

from solver.sketches.cylinders._walls import pressure
from solver.sketches.pen import DOWN, LEFT, RIGHT, UP, Pen, arc_points, polar
from solver.sketches.view import View, clamp

_BORE, _HALF_LENGTH = 19.0, 30.0


def draw(pen: Pen, view: View) -> None:
    diameter = view.size("diameter", 1000)
    outside = _BORE + clamp(2 * _BORE * view.size("thickness", diameter / 40) / diameter, 1.2, 4)
    pen.ring(0, _BORE, outside, "grey")
    pressure(pen, _BORE, 5)
    pen.label(0, view.label("pressure"), 0)
    pen.width(-_BORE, _BORE, -outside - 7, view.label("diameter"))
    pen.leader(polar(outside, 120), view.label("thickness"), polar(1, 120), 6)
    centre = outside + _HALF_LENGTH + 22
    if view.option("shape") == "sphere":
        pen.circle(centre, outside, "white")
        across = "stress"
    else:
        dome = [complex(0.35 * point.real + _HALF_LENGTH, point.imag) for point in arc_points(0, outside, -90, 90)]
        pen.shape(*(centre + point for point in dome), *(centre - point for point in dome))
        for x in (centre - _HALF_LENGTH, centre + _HALF_LENGTH):
            pen.line(complex(x, -outside), complex(x, outside), style="thin")
        corner = complex(centre, -outside)
        pen.width(corner - _HALF_LENGTH, corner + _HALF_LENGTH, -outside - 7, view.label("length"))
        across = "longitudinal_stress"
    pen.box(centre - 3 - 3j, centre + 3 + 3j, "grey")
    for way, text in ((UP, view.symbol("stress")), (RIGHT, view.symbol(across)), (DOWN, ""), (LEFT, "")):
        pen.arrow(centre + 3 * way, centre + 11 * way, text, label_tip=True)
