"""A pair of spur gears in mesh, the pinion on edge, and the force between the teeth."""

import math

from solver.sketches.gears._wheels import drawn_ratio, half_tooth_angle, wheel_name
from solver.sketches.pen import DOWN, LEFT, RIGHT, UP, Pen, polar
from solver.sketches.view import View, clamp


def _teeth(pen: Pen, centre: complex, radius: float, teeth: int, first: float) -> None:
    """Involute teeth, the first of them centred at the angle `first`."""
    module = 2 * radius / teeth
    radii = (radius + module * share for share in (-1.25, -0.5, 0.25, 1))
    flank = [(at, half_tooth_angle(teeth, 20, at / radius)) for at in radii]
    tooth = [(at, -half) for at, half in flank] + flank[::-1]
    outline = (centre + polar(at, first + 360 * k / teeth + half) for k in range(teeth) for at, half in tooth)
    pen.shape(*outline, fill="")
    pen.circle(centre, radius, style="centre")
    pen.centre_line(centre + DOWN * (radius + module), centre + UP * (radius + module), 2)


def _rack(pen: Pen, view: View) -> tuple[float, float, float]:
    radius, teeth = 17.0, round(clamp(view.size("pinion_teeth", 18), 12, 30))
    module = 2 * radius / teeth
    pitch, count = math.pi * module, teeth // 4
    tooth = ((0.1, 1.25), (0.36, -1), (0.64, -1), (0.9, 1.25))
    face = [complex(radius + x * module, pitch * (k + y)) for k in range(-count, count) for y, x in tooth]
    back = radius + 1.25 * module + 5
    pen.shape(*face, complex(back, face[-1].imag), complex(back, face[0].imag))
    pen.centre_line(complex(radius, face[0].imag), complex(radius, face[-1].imag), 2)
    _teeth(pen, 0, radius, teeth, 0)
    pen.circle(0, 2, "hatch")
    pen.turning(0, radius + module + 4, 95, 135, view.label("pinion_speed"))
    pen.height(DOWN * radius, UP * radius, -radius - module - 6, view.label("pinion_diameter"))
    pen.label(complex(-2, -radius - module - 3), wheel_name(view, "pinion"), DOWN + LEFT)
    return radius, module, back


def _mesh(pen: Pen, view: View) -> tuple[float, float, float]:
    """Returns the pinion's pitch radius, the height of a tooth above it, and the drawing's right-hand edge."""
    internal = view.option("mesh") == "internal"
    ratio = max(drawn_ratio(view), 2.6 if internal else 1)
    teeth = round(clamp(view.size("pinion_teeth", 18), 12, 60 / ratio))
    gear_teeth = round(teeth * ratio)
    large = min(24, 36 * ratio / (1 + ratio))
    small, tip = large * teeth / gear_teeth, 2 * large / gear_teeth
    gear = complex(small - large if internal else small + large)
    rim = large + tip + (3 if internal else 0)
    left, right = min(-small - tip, gear.real - rim), gear.real + rim
    _teeth(pen, 0, small, teeth, 0)
    pen.circle(0, 2, "hatch")
    pen.centre_line(left, right, 2)
    pen.width(DOWN * (small + tip + 1), gear + DOWN * (large + tip + 1), -rim - 7, view.label("centre_distance"))
    if internal:
        _teeth(pen, gear, large, gear_teeth, 0)
        pen.circle(gear, rim)
        pen.height(DOWN * small, UP * small, right + 5, view.label("pinion_diameter"))
        pen.height(gear + DOWN * large, gear + UP * large, left - 5, view.label("gear_diameter"))
        pen.leader(polar(small + tip, 70), wheel_name(view, "pinion"), polar(1, 60), 20)
        pen.label(gear + UP * rim, wheel_name(view, "gear"), UP + LEFT, 3)
        return small, tip, right + 20
    _teeth(pen, gear, large, gear_teeth, 180 + 180 / gear_teeth)
    pen.circle(gear, 3, "hatch")
    pen.turning(0, small + tip + 4, 95, 135, view.label("pinion_speed"))
    pen.turning(gear, large * 0.55, 80, 15, view.symbol("gear_speed"))
    pen.height(DOWN * small, UP * small, left - 6, view.label("pinion_diameter"))
    pen.height(gear + DOWN * large, gear + UP * large, right + 9, view.label("gear_diameter"))
    pen.label(complex(-2, -small - tip - 3), wheel_name(view, "pinion"), DOWN + LEFT)
    pen.label(gear + UP * (rim + 2), wheel_name(view, "gear"), UP)
    return small, tip, right + 9


def _forces(pen: Pen, view: View, corner: complex) -> None:
    """The pinion's push on the gear, where the pitch point moves upwards."""
    rise, angle = 26, clamp(view.size("pressure_angle", 20), 14, 30)
    run = rise * math.tan(math.radians(angle))
    tip = corner + complex(run, rise)
    pen.line(corner + UP * rise, tip, corner + run, style="thin")
    pen.arrow(corner, corner + UP * rise, view.symbol("tangential_force"), label_tip=True)
    pen.arrow(corner, corner + RIGHT * run, view.symbol("radial_force"), label_tip=True)
    pen.arrow(corner, tip, view.symbol("normal_force"), label_tip=True)
    pen.arc(corner, 16, 90 - angle, 90, style="thin")
    pen.leader(corner + polar(16, 90 - angle / 2), view.label("pressure_angle"), polar(1, -10), run + 2)
    pen.label(corner + run / 2, "Force on the gear", DOWN, 4)


def draw(pen: Pen, view: View) -> None:
    radius, tip, edge = _rack(pen, view) if view.option("mesh") == "rack" else _mesh(pen, view)
    edge += 11
    if view.shows("face_width"):
        face = clamp(2 * radius * view.size("face_width", 1) / view.size("pinion_diameter", 2), 4, 10)
        top = UP * (radius + tip)
        pen.box(complex(edge - 3, -2), complex(edge + face + 3, 2))
        pen.box(edge - top, edge + face + top)
        for y in (-radius, 0, radius):
            pen.centre_line(complex(edge, y), complex(edge + face, y), 2 if y else 5)
        pen.width(edge + top, edge + face + top, max(top.imag + 6, 14), view.label("face_width"))
        edge += face + 12
    _forces(pen, view, complex(edge, -20))
