"""A clamp coupling in section, and its end view with the bolts."""

import math

from solver.sketches.couplings._parts import SHAFT, sleeve
from solver.sketches.keys._parts import keyed_section
from solver.sketches.pen import DOWN, UP, Pen, arc_points
from solver.sketches.view import View


def draw(pen: Pen, view: View) -> None:
    half, radius = sleeve(pen, view)
    radius = max(radius, 15)
    centre, offset = half + radius + 30, (radius + SHAFT / 2) / 2
    wall = offset - 2.8
    lug = arc_points(0, radius, 2, math.degrees(math.asin(5 / radius)))
    quarter = [*lug, wall + 5j, *arc_points(0, radius, math.degrees(math.acos(wall / radius)), 90)]
    outline = [*quarter, *(-point.conjugate() for point in reversed(quarter))]
    for turn in (1, -1):
        pen.shape(*(centre + turn * point for point in outline), fill="hatch")
    keyed_section(pen, centre, SHAFT / 2, 4, 2.6)
    for x in (centre - offset, centre + offset):
        for side in (UP, DOWN):
            pen.bar(x + side * 5, x + side * 7.2, 4.4, "grey")
        pen.bar(x - 5j, x + 5j, 2.4, "grey")
        pen.centre_line(x - 7j, x + 7j, 2)
    pen.centre_cross(centre, radius)
    pen.leader(centre + offset + 2.2 + 6.5j, view.label("bolt_diameter"), 1 + 1j, 9)
    pen.label(centre + DOWN * (radius + 4), f"Bolts: {view.label('bolts')}", DOWN)
