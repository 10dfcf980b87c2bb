"""A knuckle joint cut along its pin, and its single eye seen along the pin."""

import math

from solver.sketches._parts import mirrored, relative
from solver.sketches.pen import DOWN, UP, Pen, arc_points, polar
from solver.sketches.view import View

_ROD = 12.0


def draw(pen: Pen, view: View) -> None:
    unit = view.size("rod_diameter", view.size("pin_diameter", 25))
    bore = relative(view, "pin_diameter", unit, 1, 0.6, 1.6)
    rod, pin = _ROD / 2, _ROD * bore / 2
    eye = rod * relative(view, "eye_diameter", unit, 2, bore + 0.6, 2.8)
    head = min(rod * relative(view, "head_diameter", unit, 1.5 * bore, bore + 0.3, 2.6), eye - 0.6)
    inner = rod * relative(view, "eye_thickness", unit, 1.25, 1.1, 1.7)
    outer = inner + _ROD * relative(view, "fork_thickness", unit, 0.75, 0.5, 1)
    top = outer + _ROD * relative(view, "head_thickness", unit, 0.5, 0.3, 0.6)
    left, right = -eye - 22, eye + 11

    along = [left, -eye - 14, -eye - 6, eye, eye, -eye - 2.5]
    pen.shape(*mirrored(*map(complex, along, [rod, rod, outer, outer, inner, inner])), fill="hatch")
    pen.shape(*mirrored(*map(complex, [-eye, eye, eye + 3, right], [inner, inner, rod, rod])), fill="back-hatch")
    pen.box(complex(-head, -outer), complex(head, -top), "back-hatch")
    pen.box(complex(-pin, outer), complex(pin, -top - 2))
    pen.box(complex(-head, outer), complex(head, top))
    pen.circle(DOWN * (outer + top) / 2, 1, "grey")
    pen.centre_line(left, right, 1)
    pen.centre_line(UP * top, DOWN * (top + 2), 1.5)
    pen.arrow(left - 1, left - 9, view.symbol("load"), label_tip=True)
    pen.arrow(right + 1, right + 8, view.symbol("load"), label_tip=True)

    pen.width(complex(-head, top), complex(head, top), top + 5, view.label("head_diameter"))
    pen.width(complex(-pin, -top - 2), complex(pin, -top - 2), -top - 7, view.label("pin_diameter"))
    pen.leader(complex(left + 3, rod), view.label("rod_diameter"), UP - 0.4, outer - rod + 2)
    pen.height(complex(eye, inner), complex(eye, outer), eye + 6, view.label("fork_thickness"))
    pen.height(complex(head, -outer), complex(head, -top), eye + 6, view.label("head_thickness"))
    pen.height(complex(eye, inner), complex(eye, -inner), right + 15, view.label("eye_thickness"))
    pen.label(complex(left, -top), view.label("load"), DOWN)

    centre, neck = right + 36 + eye, math.degrees(math.asin(rod / eye))
    end = centre + eye + 7
    pen.shape(complex(end, rod), *arc_points(centre, eye, neck, 360 - neck), complex(end, -rod))
    pen.circle(centre, pin, "hatch")
    pen.centre_cross(centre, eye)
    pen.width(centre + polar(eye, 180), centre + eye, -eye - 6, view.label("eye_diameter"))
