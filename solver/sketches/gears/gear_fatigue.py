"""Three teeth of a spur gear, with the load on the middle one and the stress at its root."""

import math

from solver.sketches.gears._wheels import half_tooth_angle
from solver.sketches.pen import DOWN, Pen, arc_points, polar
from solver.sketches.view import View, clamp

_MODULE = 11.0
_FILLET = 0.3 * _MODULE


def draw(pen: Pen, view: View) -> None:
    name = "gear_teeth" if view.option("member") == "gear" else "pinion_teeth"
    teeth, angle = clamp(view.size(name, 20), 12, 150), float(view.option("pressure_angle"))
    pitch = _MODULE * teeth / 2
    centre, root = pitch * DOWN, pitch - 1.25 * _MODULE

    def half_angle(radius: float) -> float:
        fillet = _FILLET * (1 - math.sqrt(1 - max(0, 1 - (radius - root) / _FILLET) ** 2))
        return half_tooth_angle(teeth, angle, radius / pitch) + math.degrees(fillet / radius)

    def flank(radius: float, side: int, tooth: int = 0) -> complex:
        return centre + polar(radius, 90 - tooth * 360 / teeth - side * half_angle(radius))

    radii = [root + 2.25 * _MODULE * (step / 20) ** 2 for step in range(21)]
    edge = 540 / teeth
    outline = [flank(r, side, tooth) for tooth in (-1, 0, 1) for side in (-1, 1) for r in radii[::-side]]
    rim = arc_points(centre, root - 7, 90 - edge, 90 + edge)
    ends = centre + polar(root, 90 + edge), centre + polar(root, 90 - edge)
    pen.shape(ends[0], *outline, ends[1], *rim, fill="grey", style="none")
    pen.line(ends[0], *outline, ends[1])
    pen.arc(centre, pitch, 90 - edge, 90 + edge, "centre")
    load = flank(pitch, -1)
    pen.arrow(load - 12, load)
    pen.leader(load - 8, view.label("tangential_load"), -0.1 + 1j, 15)
    pen.leader(flank(radii[4], -1), view.label("bending_stress"), -0.3 - 1j, 12)
    pen.width(flank(pitch, 1), flank(pitch, 1, 1), _MODULE + 5, view.label("circular_pitch"))
    for row, each in enumerate((name, "module", "face_width")):
        pen.label(complex(60, 6 - 5 * row), view.label(each), 1)
