"""A tooth loaded at its tip, with the parabola of uniform strength inside it."""

from solver.sketches.pen import DOWN, LEFT, UP, Pen, arc_points, polar
from solver.sketches.view import View, clamp

_HALF = 13.0


def draw(pen: Pen, view: View) -> None:
    height = 2 * _HALF * clamp(view.size("height", 1.05) / view.size("thickness", 1), 0.85, 1.4)
    shares = [step / 12 for step in range(13)]
    flank = [complex(_HALF * (1 - s / 2 + 0.5 * s**2 - 0.6 * s**3), height * s) for s in reversed(shares)]
    fillet = arc_points(_HALF + polar(5, 14), 5, 194, 270)
    side = [*flank, *fillet[1:], fillet[-1] + 8]
    pen.line(*(-point.conjugate() for point in reversed(side)), *side)
    across = [step / 12 for step in range(-12, 13)]
    pen.line(*(complex(_HALF * x, height * (1 - x**2)) for x in across), style="hidden")
    pen.line(-_HALF, _HALF, style="thin")
    pen.centre_line(DOWN * 5, UP * height)
    corner = -flank[0].conjugate()
    pen.arrow(corner + LEFT * 20, corner, view.label("tangential_force"))
    pen.width(DOWN * 3 - _HALF, DOWN * 3 + _HALF, -13, view.label("thickness"))
    pen.height(_HALF, flank[0], _HALF + 18, view.label("height"))
    pen.leader(complex(-_HALF / 2, 0), "Weakest section", polar(1, 160), 18)
    pen.leader(complex(_HALF * 0.4, height * 0.84), "Parabola of uniform strength", polar(1, 60), 13)

    left, face = _HALF + 42, 34
    pen.box(complex(left, 0), complex(left + face, 2 * _HALF), "hatch")
    pen.width(left, left + face, -7, view.label("face_width"))
    pen.height(left + face, complex(left + face, 2 * _HALF), left + face + 6, view.symbol("thickness"))
    pen.label(complex(left + face / 2, 2 * _HALF), "Weakest section", UP, 2)
