"""A screw jack in section, part raised: body, nut, screw, head, handle and cup."""

from solver.sketches._parts import relative
from solver.sketches.pen import LEFT, RIGHT, UP, Fill, Pen
from solver.sketches.view import View, clamp

_SCREW = 5.0


def _both_sides(pen: Pen, fill: Fill, *points: complex) -> None:
    pen.shape(*points, fill=fill)
    pen.shape(*(-point.conjugate() for point in points), fill=fill)


def draw(pen: Pen, view: View) -> None:
    """Radii follow the screw's diameter. Heights are shortened, and so is the handle."""
    diameter = view.size("major_diameter", 40)
    nut = _SCREW * relative(view, "nut_outer_diameter", diameter, 1.45, 1.4, 1.8)
    collar = max(_SCREW * relative(view, "nut_collar_diameter", diameter, 1.9, 1.8, 2.4), nut + 2)
    base, head = (
        _SCREW * relative(view, "base_inner_diameter", diameter, 4, 3.6, 5),
        _SCREW * relative(view, "collar_outer_diameter", diameter, 1.75, 1.5, 2.2),
    )
    foot, shoulder, top, wall = 1.6 * base, collar + 4, 40.0, 2.6
    flange = top + 2 * _SCREW * relative(view, "nut_collar_thickness", diameter, 0.25, 0.22, 0.35)
    under = flange - 2 * _SCREW * relative(view, "nut_height", diameter, 1.5, 1.1, 2)
    neck = flange + 15
    crown = neck + 9

    casting = [(nut, top), (shoulder, top), (shoulder, under + 1), (base + wall, 3.5), (foot, 3.5), (foot, 0)]
    casting += [(base, 0), (base, 3.5), (shoulder - wall, under + 1), (nut, under + 1)]
    _both_sides(pen, "hatch", *(complex(*point) for point in casting))
    bush = [(_SCREW - 1, under), (nut, under), (nut, top), (collar, top), (collar, flange), (_SCREW - 1, flange)]
    _both_sides(pen, "back-hatch", *(complex(*point) for point in bush))
    _thread(pen, 13, neck, 2 * _SCREW * clamp(view.size("pitch", diameter / 5) / diameter, 0.22, 0.3))
    pen.box(complex(-_SCREW - 1.5, 11), complex(_SCREW + 1.5, 13))
    pen.bar(complex(-head - 4, neck + 4.5), complex(58, neck + 4.5), 3.4)
    pen.box(complex(-head, neck), complex(head, crown))
    pen.box(complex(-2.2, crown), complex(2.2, crown + 4))
    cup = [(2.2, 0), (head, 0), (head + 6, 8), (head + 3.4, 8), (head - 1, 3), (2.2, 3)]
    _both_sides(pen, "hatch", *(complex(x, crown + y) for x, y in cup))
    pen.centre_line(0, UP * (crown + 4), 2)

    pen.arrow(UP * (crown + 18), UP * (crown + 7), view.label("load"))
    pen.width(UP * (crown + 9), complex(58, neck + 6.2), crown + 11, view.label("handle_length"))
    pen.leader(complex(46, neck + 2.8), view.label("handle_diameter"), 0.4 - 1j, 5)
    pen.leader(complex(-head, crown - 1), view.label("collar_outer_diameter"), LEFT + 0.3j, 14)
    pen.leader(complex(-_SCREW, neck - 4), f"{view.label('major_diameter')},  {view.label('pitch')}", LEFT, 14)
    pen.leader(complex(-collar, (top + flange) / 2), view.label("nut_collar_diameter"), LEFT + 0.2j, 14)
    pen.leader(complex(-nut, under + 0.4), view.label("nut_outer_diameter"), LEFT, 20)
    pen.leader(complex(collar - 1, flange), view.label("nut_collar_thickness"), RIGHT + 0.6j, 9)
    pen.height(complex(nut, under), complex(collar, flange), shoulder + 12, view.label("nut_height"))
    pen.height(complex(foot, 0), complex(shoulder, top), 64, view.label("body_height"))
    pen.width(complex(-base, 0), complex(base, 0), -7, view.label("base_inner_diameter"))
    pen.width(complex(-foot, 0), complex(foot, 0), -14, view.label("base_outer_diameter"))


def _thread(pen: Pen, bottom: float, top: float, pitch: float) -> None:
    turns = round((top - bottom) / pitch)
    pitch = (top - bottom) / turns
    core = _SCREW - pitch / 2
    pen.box(complex(-core, bottom), complex(core, top))
    for turn in range(turns - 1):
        left = complex(-_SCREW, bottom + pitch * (turn + 0.5))
        right, crest = left + 2 * _SCREW + UP * pitch / 2, UP * pitch / 2
        pen.shape(left, right, right + crest, left + crest)
