"""A shaft welded to a plate, from the side and from its end."""

from solver.sketches._parts import relative
from solver.sketches.pen import DOWN, UP, Pen, polar
from solver.sketches.view import View


def draw(pen: Pen, view: View) -> None:
    diameter, radius, loading = view.size("diameter", 50), 10.0, view.option("loading")
    leg = 2 * radius * relative(view, "leg", diameter, 0.2, 0.13, 0.3)
    end = 2 * radius * relative(view, "arm", diameter, 2, 1.6, 2.6)
    pen.box(-5 - 21j, 21j, "hatch")
    pen.box(DOWN * radius, complex(end, radius))
    for side in (UP, DOWN):
        pen.shape(side * radius, side * (radius + leg), leg + side * radius, fill="grey")
    pen.centre_line(-5, end, 2)
    pen.height(
        complex(end, -radius), complex(end, radius), end + (7 if loading == "torsion" else 22), view.label("diameter")
    )
    pen.leader(complex(leg / 2, radius + leg / 2), view.label("leg"), 1 + 1j, 7)
    if loading == "axial":
        pen.arrow(end, end + 12, view.label("load"), label_tip=True)
    elif loading != "torsion" and view.shows("moment") and not view.size("load", 0):
        pen.turning(end, 8, 60, -60, view.label("moment"))
    elif loading != "torsion":
        pen.arrow(complex(end, radius + 13), complex(end, radius), view.label("load"))
        pen.width(-21j, complex(end, -radius), -25, view.label("arm"))

    centre = end + 54
    pen.circle(centre, radius + leg, "grey")
    pen.circle(centre, radius, "hatch")
    pen.centre_cross(centre, radius + leg)
    pen.leader(centre + polar(radius + leg, -50), view.label("throat"), 1 - 1j, 6)
    if loading in ("torsion", "combined"):
        pen.turning(centre, radius + leg + 5, 130, 50, view.label("torque"))
