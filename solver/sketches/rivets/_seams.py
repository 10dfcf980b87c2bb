"""A riveted seam in plan, with its section beneath. The load is horizontal, so each row stands upright."""

from collections.abc import Sequence
from typing import NamedTuple

from solver.sketches._parts import relative, rivet_in_plan
from solver.sketches.pen import DOWN, UP, Fill, Pen, arc_points
from solver.sketches.view import View, clamp

_HALF_HEIGHT, TAIL, _SECTION_LEVEL = 20.0, 17.0, -34.0


class Seam(NamedTuple):
    joint: str
    rows: int
    is_staggered: bool
    is_half: bool = False
    """Whether the outer row has every other rivet left out."""


class _Layer(NamedTuple):
    left: float
    right: float
    bottom: float
    top: float
    fill: Fill


def section(
    pen: Pen, view: View, joint: str, columns: Sequence[float], edge: float, radius: float, bore: float
) -> tuple[complex, float]:
    """The plates and rivets cut through, for holes of `bore` that are drawn with `radius`.

    `edge` is where the lap or the cover ends. Returns the foot of the left plate's end, and its thickness as drawn.
    """
    plate = clamp(2 * radius * view.size("plate_thickness", 0.7 * bore) / bore, 2.4, 4)
    layers = _layers(joint, columns, edge, plate)
    for left, right, bottom, top, fill in layers:
        pen.box(complex(left, _SECTION_LEVEL + bottom), complex(right, _SECTION_LEVEL + top), fill)
    head = [complex(point.real, 0.75 * point.imag) for point in arc_points(0, 1.5 * radius, 0, 180)]
    for x in columns:
        pierced = [layer for layer in layers if layer.left < x < layer.right]
        under = complex(x, _SECTION_LEVEL + min(layer.bottom for layer in pierced))
        over = complex(x, _SECTION_LEVEL + max(layer.top for layer in pierced))
        upper = [over + radius, *(over + point for point in head), over - radius]
        pen.shape(*upper, *(under + over - point for point in upper))
        pen.centre_line(under, over, radius + 1.5)
    end = complex(-edge - TAIL, _SECTION_LEVEL + layers[0].bottom)
    pen.height(end + 3, end + 3 + UP * plate, end.real + 3, "")
    pen.label(end + 3 + DOWN * 4.5, view.label("plate_thickness"), DOWN)
    return end, plate


def _layers(joint: str, columns: Sequence[float], edge: float, plate: float) -> list[_Layer]:
    """The left plate first."""
    if joint == "lap":
        return [_Layer(-edge - TAIL, edge, 0, plate, "hatch"), _Layer(-edge, edge + TAIL, -plate, 0, "back-hatch")]
    half, cover = plate / 2, _cover(joint, plate)
    layers = [
        _Layer(-edge - TAIL, 0, -half, half, "hatch"),
        _Layer(0, edge + TAIL, -half, half, "hatch"),
        _Layer(-edge, edge, half, half + cover, "back-hatch"),
    ]
    if joint != "single-cover":
        reach = sum(sorted(columns)[-2:]) / 2 if joint == "unequal-covers" and len(columns) > 2 else edge
        layers.append(_Layer(-reach, reach, -half - cover, -half, "back-hatch"))
    return layers


def _cover(joint: str, plate: float) -> float:
    return (1.125 if joint == "single-cover" else 0.7) * plate


def draw_seam(pen: Pen, view: View, seam: Seam, load: str) -> None:
    pitch = view.size("pitch", (6 if seam.is_half else 3.3) * view.size("hole_diameter", 20))
    step = 18.0 if seam.is_half else 13.0
    bore = view.size("hole_diameter", view.size("rivet_diameter", pitch / (6 if seam.is_half else 3.3)))
    radius = clamp(step * bore / pitch / 2, 1.4, 2.2)
    back = clamp(step * relative(view, "back_pitch", pitch, 0.6, 0.3, 1), 7.5, 10)
    margin = max(6.2, 3 * radius)
    span = 2 * margin + (seam.rows - 1) * back
    is_lap = seam.joint == "lap"
    edge = span / 2 if is_lap else span
    columns = [-edge + margin + row * back for row in range(seam.rows)]
    pen.box(complex(-edge - TAIL, -_HALF_HEIGHT), complex(edge + TAIL, _HALF_HEIGHT))
    plate_ends = [(-edge, False), (edge, True)] if is_lap else [(-edge, True), (edge, True), (0, False)]
    for x, is_seen in plate_ends:
        pen.line(complex(x, -_HALF_HEIGHT), complex(x, _HALF_HEIGHT), style="outline" if is_seen else "hidden")
    sides = (1,) if is_lap else (1, -1)
    for row, x in enumerate(columns):
        for side in sides:
            pen.centre_line(complex(side * x, -_HALF_HEIGHT), complex(side * x, _HALF_HEIGHT), 0)
            for y in _levels(seam, row, step):
                rivet_in_plan(pen, complex(side * x, y), radius)

    first = complex(columns[0], step / 2)
    pen.height(first, first.conjugate(), -edge - 5, "")
    pen.leader(complex(-edge - 5, step / 4), view.label("pitch"), -1 + 0.25j, TAIL - 1)
    last = complex(columns[-1] if is_lap else -columns[0], 0)
    last += UP * max(_levels(seam, seam.rows - 1 if is_lap else 0, step))
    pen.leader(last + radius, view.label("hole_diameter", "rivet_diameter"), 1 + 0.2j, margin + TAIL + 2)
    top = UP * _HALF_HEIGHT
    pen.width(last.real + top, edge + top, _HALF_HEIGHT + 4, view.label("margin"))
    if seam.rows > 1:
        pen.width(columns[0] + top, columns[1] + top, _HALF_HEIGHT + 10, view.label("back_pitch"))

    end, plate = section(pen, view, seam.joint, [side * x for x in columns for side in sides], edge, radius, bore)
    if not is_lap:
        corner = complex(edge, _SECTION_LEVEL + plate / 2 + _cover(seam.joint, plate))
        pen.leader(corner, view.label("cover_thickness"), 1 + 0.6j, 7)
    pull = end + UP * plate / 2
    pen.arrow(pull - 1, pull - 10, load, label_tip=True)
    other = complex(-pull.real, pull.imag - plate if is_lap else pull.imag)
    pen.arrow(other + 1, other + 10, load, label_tip=True)


def _levels(seam: Seam, row: int, step: float) -> list[float]:
    spacing = step / 2 if seam.is_half and row else step
    first = step / 2 + (spacing / 2 if seam.is_staggered and row % 2 else 0)
    return [y for count in range(-5, 4) if abs(y := first + count * spacing) < _HALF_HEIGHT - 3]


def draw_longitudinal(pen: Pen, view: View) -> None:
    is_half, count = view.option("outer_row") == "half", view.size("rivets_per_pitch", 2)
    rows = round(clamp(view.size("rows", (count + 1.1) / 2 if is_half else count), 1, 4))
    draw_seam(
        pen, view, Seam(view.option("joint"), rows, view.option("pattern") == "zig-zag", is_half), view.symbol("load")
    )
