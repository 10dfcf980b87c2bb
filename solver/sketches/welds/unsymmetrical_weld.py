"""An angle on its gusset plate, with the section of the angle."""

from solver.sketches._parts import relative
from solver.sketches.pen import DOWN, UP, Pen
from solver.sketches.view import View, clamp

_WIDTH, _BEAD, _LONGEST = 28.0, 2.2, 44.0


def draw(pen: Pen, view: View) -> None:
    """The heel is at the bottom."""
    width = view.size("width", 100)
    centroid = _WIDTH * relative(view, "heel_distance", width, 0.3, 0.22, 0.7)
    wall = _WIDTH * relative(view, "thickness", width, 0.1, 0.07, 0.16)
    lengths = view.size("heel_length", 7), view.size("toe_length", 3)
    heel, toe = (_LONGEST * clamp(length / max(lengths), 0.25, 1) for length in lengths)
    top, end = UP * _WIDTH, _LONGEST + 26
    pen.box(-10 - 6j, _LONGEST + 2 + top + 6j)
    pen.box(0, end + top)
    pen.line(UP * wall, complex(end, wall))
    pen.box(0, complex(heel, -_BEAD), "grey")
    pen.box(top, toe + top + UP * _BEAD, "grey")
    if view.option("welds") == "sides-and-end":
        pen.box(-_BEAD, top, "grey")
    pen.centre_line(UP * centroid, complex(end, centroid), 0)
    pen.arrow(complex(end, centroid), complex(end + 9, centroid), view.label("load"), label_tip=True)
    pen.width(DOWN * _BEAD, complex(heel, -_BEAD), -12, view.label("heel_length"))
    pen.width(top + UP * _BEAD, toe + top + UP * _BEAD, _WIDTH + 11, view.label("toe_length"))
    pen.leader(complex(heel - 1, -_BEAD), view.label("leg"), 1 - 0.4j, _LONGEST - heel + 8)

    back = end + 46
    outstand = _WIDTH * relative(view, "outstand", width, 0.7, 0.4, 1.1)
    corners = (0, outstand, complex(outstand, wall), complex(wall, wall), wall + top, top)
    pen.shape(*(back + corner for corner in corners), fill="hatch")
    pen.centre_line(complex(back, centroid), complex(back + outstand, centroid), 1)
    pen.height(back, back + top, back - 5, view.label("width"))
    level = complex(back + outstand, centroid)
    pen.height(back + outstand, level, level.real + 4, view.label("heel_distance"))
    pen.height(level, back + wall + top, level.real + 4, view.label("toe_distance"))
