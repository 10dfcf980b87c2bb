"""A tube and its jacket in section, and the hoop stress through both."""

from solver.sketches.cylinders._walls import axes, pressure, through_wall
from solver.sketches.pen import LEFT, RIGHT, Pen, polar
from solver.sketches.view import View, clamp
from solver.topics.cylinders.compound_cylinder import PLACES

_OUTSIDE, _WALL, _RANGE = 23.0, 40.0, 46.0


def draw(pen: Pen, view: View) -> None:
    diameter = view.size("diameter", 150)
    joint = _OUTSIDE * clamp(diameter / view.size("outer_diameter", 1.3 * diameter), 0.6, 0.9)
    bore = joint * clamp(view.size("inner_diameter", 0.7 * diameter) / diameter, 0.5, 0.9)
    pen.ring(0, joint, _OUTSIDE, "hatch")
    pen.ring(0, bore, joint, "back-hatch")
    pen.centre_cross(0, _OUTSIDE)
    if view.size("pressure", 0):
        pressure(pen, bore, 4.5)
        pen.leader(polar(bore, 120), view.label("pressure"), polar(1, 120), _OUTSIDE - bore + 5)
    pen.leader(polar(joint, 60), view.label("contact_pressure"), polar(1, 60), _OUTSIDE - joint + 5)
    for row, (name, radius) in enumerate((("inner_diameter", bore), ("diameter", joint), ("outer_diameter", _OUTSIDE))):
        pen.width(-radius, radius, -_OUTSIDE - 8 - 6.5 * row, view.label(name))
    for kind in ("resultant", "stress"):
        names = [f"{place}_{kind}" for place in PLACES]
        if all(map(view.shows, names)):
            _stresses(pen, view, names, (bore, joint, _OUTSIDE))
            return


def _stresses(pen: Pen, view: View, names: list[str], radii: tuple[float, float, float]) -> None:
    values = [view.size(name, 0) for name in names]
    low, high = min(0, *values), max(0, *values)
    scale = _RANGE / (high - low or 1)
    origin = complex(_OUTSIDE + 18, -_OUTSIDE - 6 - scale * low)
    for i in (0, 1):
        curve = [
            origin + complex(14 + _WALL * (point.real - radii[0]) / (radii[2] - radii[0]), scale * point.imag)
            for point in through_wall(radii[i], radii[i + 1], values[2 * i], values[2 * i + 1])
        ]
        feet = (complex(point.real, origin.imag) for point in (curve[-1], curve[0]))
        pen.shape(*curve, *feet, fill="grey")
        pen.label(curve[0], view.symbol(names[2 * i]), LEFT + 0.5j * i)
        pen.label(curve[-1], view.symbol(names[2 * i + 1]), RIGHT)
    axes(pen, origin, _WALL + 26, scale * low, scale * high + 5)
