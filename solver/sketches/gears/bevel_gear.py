"""A pair of straight bevel gears in section through both shafts."""

import math

from solver.sketches.gears._wheels import drawn_ratio, wheel_name
from solver.sketches.pen import DOWN, RIGHT, Fill, Pen, polar
from solver.sketches.view import View, clamp

_TOOTH = 1.5


def _wheel(pen: Pen, axis: complex, cone: float, slant: float, face: float, fill: Fill) -> complex:
    """The apex is at the origin. Returns the end of the shaft."""
    generator, share = polar(1, cone), 1 - face / slant
    tip, root = (complex(slant, height) * generator for height in (_TOOTH, -1.2 * _TOOTH))
    rim = complex(slant, -2.8 * _TOOTH) * generator
    back, bore = rim.real + 5, 2.2
    hub = min(5.0, rim.imag)
    front = root.real * share + (1.5 if cone > 45 else 0)
    body = [complex(front, bore), complex(front, root.imag * share - (front - root.real * share)), root * share, root]
    body += [rim, complex(rim.real, hub), complex(back, hub), complex(back, bore)]
    pen.bar(axis * front, axis * (back + 4), 2 * bore)
    for mirrored in (False, True):
        for points, filling in ((body, fill), ([root * share, tip * share, tip, root], "white")):
            pen.shape(*((p.conjugate() if mirrored else p) * axis for p in points), fill=filling)
    for side in (cone, -cone):
        pen.centre_line(0, polar(slant, side) * axis, 0)
    pen.centre_line(0, axis * (back + 4), 2)
    return axis * (back + 6)


def draw(pen: Pen, view: View) -> None:
    shafts, ratio = clamp(view.size("shaft_angle", 90), 60, 100), drawn_ratio(view, 3.5)
    turn = polar(1, shafts)
    cone = math.degrees(math.atan2(turn.imag, ratio + turn.real))
    slant = 46 if ratio > 1.6 else 36
    face = slant * clamp(view.size("face_to_cone_distance_ratio", 0.3), 0.2, 0.36)
    gear_axis = turn.conjugate()
    gear_end = _wheel(pen, gear_axis, shafts - cone, slant, face, "back-hatch")
    pinion_end = _wheel(pen, RIGHT, cone, slant, face, "hatch")

    mesh, top, far = (polar(slant, angle) for angle in (-cone, cone, cone - 2 * shafts))
    pen.height(mesh, top, pinion_end.real + 5, view.label("pinion_diameter"))
    pen.dimension(far, mesh, gear_end + gear_axis * 6, view.label("gear_diameter"))
    outwards = polar(1, cone + 90)
    pen.dimension(top * (1 - face / slant), top, top + outwards * 7, view.label("face_width"))
    pen.dimension(0, top, top + outwards * 18, view.label("cone_distance"))
    pen.angle(0, slant * 0.5, 0, cone, view.symbol("pitch_cone_angle"))
    pen.angle(0, 6.5, cone - 2 * shafts, -shafts, "")
    pen.leader(polar(6.5, cone / 2 - 1.5 * shafts), view.label("gear_cone_angle"), polar(1, 150), 16)
    pen.label(pinion_end + 14, wheel_name(view, "pinion"), RIGHT)
    if view.shows("pitch_cone_angle"):
        pen.label(pinion_end + 14 + DOWN * 5, view.label("pitch_cone_angle"), RIGHT)
    pen.label(gear_end + gear_axis * 6, wheel_name(view, "gear"), gear_axis, 3)
