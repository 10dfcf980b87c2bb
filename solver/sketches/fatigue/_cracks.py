"""A cracked plate in tension, centred on the origin."""

from solver.sketches.pen import UP, Pen, arc_points
from solver.sketches.view import View

_HALF_WIDTH, _HALF_HEIGHT = 20, 14


def cracked_plate(pen: Pen, view: View, stress: str, size: str) -> None:
    pen.box(complex(-_HALF_WIDTH, -_HALF_HEIGHT), complex(_HALF_WIDTH, _HALF_HEIGHT))
    for side in (1, -1):
        for x in range(-16, 17, 8):
            pen.arrow(complex(x, side * _HALF_HEIGHT), complex(x, side * (_HALF_HEIGHT + 7)))
    pen.label((_HALF_HEIGHT + 7) * UP, stress, UP)
    if view.option("crack") == "edge":
        start = -_HALF_WIDTH
        pen.shape(start + 0.8j, start + 10, start - 0.8j, fill="black")
        pen.width(start, start + 10, -5, size)
    else:
        pen.shape(*(complex(point.real, 0.09 * point.imag) for point in arc_points(0, 8)), fill="black")
        pen.centre_line(-5j, 5j, 1)
        pen.width(0, 8, -5, size)
