"""A hub on its shaft in section, and the hub alone under the contact pressure."""

from solver.sketches.cylinders._walls import pressure
from solver.sketches.pen import Pen, polar
from solver.sketches.view import View, clamp

_OUTSIDE = 21.0


def draw(pen: Pen, view: View) -> None:
    diameter = view.size("diameter", 50)
    radius = _OUTSIDE * clamp(diameter / view.size("outer_diameter", 2 * diameter), 0.35, 0.85)
    pen.ring(0, radius, _OUTSIDE, "hatch")
    pen.centre_cross(0, _OUTSIDE)
    pressure(pen, radius, 4.5)
    pen.leader(polar(radius, 120), view.label("contact_pressure"), polar(1, 120), _OUTSIDE - radius + 6)
    pen.width(-_OUTSIDE, _OUTSIDE, -_OUTSIDE - 8, view.label("outer_diameter"))

    half = clamp(radius * view.size("length", 1.4 * diameter) / diameter, 5, 20)
    centre, end = _OUTSIDE + half + 32, half + 10
    hollow = view.option("shaft") == "hollow"
    pen.box(centre + complex(-end, -radius), centre + complex(end, radius), "back-hatch" if hollow else "white")
    if hollow:
        bore = radius * clamp(view.size("inner_diameter", diameter / 2) / diameter, 0.15, 0.85)
        pen.box(centre + complex(-end, -bore), centre + complex(end, bore))
        pen.height(
            complex(centre - end, -bore), complex(centre - end, bore), centre - end - 6, view.symbol("inner_diameter")
        )
    for up in (1j, -1j):
        pen.box(centre - half + up * radius, centre + half + up * _OUTSIDE, "hatch")
    pen.centre_line(centre - end, centre + end)
    pen.height(complex(centre + end, -radius), complex(centre + end, radius), centre + end + 9, view.label("diameter"))
    pen.width(complex(centre - half, -_OUTSIDE), complex(centre + half, -_OUTSIDE), -_OUTSIDE - 8, view.label("length"))
    pen.leader(complex(centre + half, radius), view.label("interference", "radial_interference"), 1 + 1j, 10)
