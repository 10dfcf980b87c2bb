"""The end of a cylinder in section, and its cover seen along the studs."""

from solver.sketches._parts import bolt_in_elevation, relative, rivet_in_plan
from solver.sketches.pen import DOWN, UP, Pen, polar
from solver.sketches.view import View, clamp

_OUTER = 26.0


def draw(pen: Pen, view: View) -> None:
    outside = view.size("flange_diameter", 1.6 * view.size("cylinder_diameter", 300))
    bore = _OUTER * relative(view, "cylinder_diameter", outside, 0.6, 0.4, 0.6)
    wall, circle = bore + 2.5, (bore + 2.5 + _OUTER) / 2
    for side in (UP, DOWN):
        outline = ((-26, bore), (0, bore), (0, _OUTER), (-5, _OUTER), (-5, wall), (-26, wall))
        pen.shape(*(x + side * y for x, y in outline), fill="hatch")
    pen.box(DOWN * _OUTER, 4.5 + UP * _OUTER, "back-hatch")
    for side in (UP, DOWN):
        bolt_in_elevation(pen, -5 + side * circle, 4.5 + side * circle, 1.1)
        pen.arrow(-8 + side * 0.6 * bore, side * 0.6 * bore)
    pen.arrow(-8, 0, view.symbol("pressure"))
    pen.height(-26 + UP * bore, -26 + DOWN * bore, -30, view.label("cylinder_diameter"))
    pen.label(-12 + DOWN * (_OUTER + 2), view.label("pressure"), DOWN)
    pen.width(UP * _OUTER, 4.5 + UP * _OUTER, _OUTER + 4, view.label("cover_thickness"))

    centre, count = 62.0, round(clamp(view.size("bolts", 8), 3, 28))
    pen.circle(centre, _OUTER)
    pen.circle(centre, bore, style="hidden")
    pen.circle(centre, circle, style="centre")
    pen.centre_cross(centre, _OUTER)
    for at in range(count):
        rivet_in_plan(pen, centre + polar(circle, 360 * at / count), 1.4)
    pen.height(centre + UP * circle, centre + DOWN * circle, centre - _OUTER - 7, view.label("bolt_circle_diameter"))
    pen.leader(centre + circle + 1 + 1j, view.label("diameter"), 1 + 0.8j, 12)
    pen.label(centre + _OUTER + 3 - 8j, view.label("bolts"), 1)
