"""A round rod in its socket or sleeve, cut across the slot of its cotter."""

from solver.sketches.pen import DOWN, Pen
from solver.sketches.view import View


def across_the_slot(
    pen: Pen, view: View, centre: float, radii: dict[str, float], half_thickness: float, tip: float
) -> None:
    """`radii` has the inner part and then the outer, each by the name of its diameter. The cotter ends at `tip`."""
    inner, outer = radii.values()
    pen.circle(centre, outer, "hatch")
    pen.circle(centre, inner, "back-hatch")
    pen.box(complex(centre - half_thickness, -tip), complex(centre + half_thickness, tip), "grey")
    pen.centre_cross(centre, outer)
    pen.width(complex(centre - half_thickness, tip), complex(centre + half_thickness, tip), tip + 4, "")
    pen.label(complex(centre, tip + 5.5), view.label("cotter_thickness"))
    for (name, radius), drop in zip(radii.items(), (4, 12), strict=True):
        pen.width(centre - radius, centre + radius, -tip - drop, "")
        pen.label(complex(centre, -tip - drop - 1.6), view.label(name), DOWN, 0.4)
