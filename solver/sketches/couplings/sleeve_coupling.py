"""A sleeve coupling in section."""

from solver.sketches.couplings._parts import sleeve
from solver.sketches.keys._parts import keyed_section
from solver.sketches.pen import DOWN, UP, Pen
from solver.sketches.view import View


def draw(pen: Pen, view: View) -> None:
    keyed = view.option("fastening") != "pin"
    half, radius = sleeve(pen, view, keyed)
    if not keyed:
        for x in (-half / 2, half / 2):
            top, bottom = x + UP * (radius + 1.5), x + DOWN * (radius + 1.5)
            pen.shape(top - 2, top + 2, bottom + 1.5, bottom - 1.5, fill="grey")
            pen.centre_line(top, bottom, 1.5)
        pen.leader(half / 2 + 2 + UP * (radius + 1), view.label("pin_diameter"), 1 + 1j)
        return
    centre = half + radius + 30
    pen.circle(centre, radius, "hatch")
    low, high = keyed_section(pen, centre, 7, 4, 2.6)
    pen.centre_cross(centre, radius)
    pen.width(complex(low.real, high.imag), high, radius + 6, view.label("key_width"))
    pen.height(complex(high.real, low.imag), high, centre + radius + 4, view.label("key_height"))
