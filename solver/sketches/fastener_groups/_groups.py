"""A group of fasteners with its load, and the forces on the one that carries the most."""

import math

from solver.sketches._parts import rivet_in_plan
from solver.sketches.pen import DOWN, LEFT, RIGHT, UP, Pen, direction, polar
from solver.sketches.view import View, clamp
from solver.topics.fastener_groups._layout import Group, read_group

_HALF_SIZE, _BORDER = 18.0, 7.0


def draw_group(pen: Pen, view: View, diameter: str) -> None:
    """`diameter` names the size of a fastener. The centroid is at the origin."""
    group = read_group(view.figure.layout)
    places = _places(view, group)
    scale = _to_scale(group, places)
    places = [at * scale for at in places]
    left, right = min(at.real for at in places) - _BORDER, max(at.real for at in places) + _BORDER
    bottom, top = min(at.imag for at in places) - _BORDER, max(at.imag for at in places) + _BORDER
    if group.kind == "circle":
        left, right = bottom, top = -_HALF_SIZE - _BORDER, _HALF_SIZE + _BORDER
    is_couple = view.size("load", 1) == 0
    angle = view.size("load_angle", 30) if view.option("direction") == "inclined" else 0
    along = polar(1, angle - 90)
    arm = 40 if angle else clamp(scale * view.size("eccentricity", 60 / scale), right + 22, 72)
    foot = along * 1j * arm

    if is_couple or foot.real < right + 5:
        pen.box(complex(left, bottom), complex(right, top))
    else:
        nose = [complex(foot.real + 4, foot.imag + side) for side in (4, -4)]
        pen.shape(complex(left, top), complex(right, top), *nose, complex(right, bottom), complex(left, bottom))
    if group.kind == "circle":
        pen.circle(0, abs(places[0]), style="centre")
    # Each resultant, for a primary force of one.
    sum_of_squares = sum(abs(at) ** 2 for at in places) or 1
    forces = [along + -1j * at * arm * len(places) / sum_of_squares for at in places]
    worst = max(range(len(places)), key=lambda at: round(abs(places[at] if is_couple else forces[at]), 6))
    _fasteners(pen, places, worst if view.answers else None)
    if is_couple:
        pen.turning(0, math.hypot(right, top) + 3, 25, -25, view.label("moment"))
    else:
        pen.arrow(foot - along * 16, foot, view.label("load"))
        if angle:
            pen.dimension(0, foot, along * 38, view.label("eccentricity"), along * 1j)
        else:
            pen.width(DOWN * 2.5, foot, bottom - 5, view.label("eccentricity"))
    _spacings(pen, view, group, places, complex(left, top))
    if view.shows(diameter):
        pen.label(complex(left, bottom - 8), view.label(diameter), DOWN)
    if view.answers and not is_couple and places[worst]:
        _force_diagram(pen, view, max(foot.real, right) + 34, along, forces[worst] - along, worst + 1)


def _places(view: View, group: Group) -> list[complex]:
    """From the centroid, in the question's millimetres."""
    if group.kind == "circle":
        return group.places(view.size("circle_diameter", 200) / 2)
    if group.kind == "lattice":
        usual = view.size("spacing", view.size("row_spacing", view.size("column_spacing", 100)))
        across = view.size("column_spacing", usual)
        return group.places(across, across * clamp(view.size("row_spacing", usual) / across, 0.5, 2))
    stand_ins = [polar(100, 360 * at / group.size) for at in range(group.size)]
    points = [
        complex(view.size(f"x_{at}", other.real), view.size(f"y_{at}", other.imag))
        for at, other in enumerate(stand_ins, 1)
    ]
    return [point - sum(points) / len(points) for point in points]


def _to_scale(group: Group, places: list[complex]) -> float:
    if group.kind == "circle":
        return _HALF_SIZE / abs(places[0])
    half_height, half_width = max(abs(at.imag) for at in places), max(abs(at.real) for at in places)
    return min(_HALF_SIZE / max(1e-9, half_height), 24 / max(1e-9, half_width), 1e3)


def _fasteners(pen: Pen, places: list[complex], shaded: int | None) -> None:
    gap = min((abs(a - b) for a in places for b in places if a != b), default=20)
    for index, at in enumerate(places):
        rivet_in_plan(pen, at, clamp(gap / 6, 1, 2), "grey" if index == shaded else "white")
        if gap > 8:
            pen.label(at + (-1.3 + 1.3j), str(index + 1), -1 + 1j, 0.5)
    if all(abs(at) > 6 for at in places):
        pen.circle(0, 0.6, "black")
        pen.label(0, "$G$", -1 - 1j)


def _spacings(pen: Pen, view: View, group: Group, places: list[complex], corner: complex) -> None:
    if group.kind == "circle":
        radius = abs(places[0])
        pen.height(UP * radius, DOWN * radius, corner.real - 6, view.label("circle_diameter"))
    elif group.kind == "lattice":
        xs, ys = sorted({at.real for at in places}), sorted({at.imag for at in places}, reverse=True)
        us, vs = zip(*group.cells, strict=True)
        if xs[1:] and min(us) + 1 in us:
            first, second = (complex(x, corner.imag) for x in xs[:2])
            pen.width(first, second, corner.imag + 5, view.label("column_spacing", "spacing"))
        if ys[1:] and max(vs) - 1 in vs:
            first, second = (complex(corner.real, y) for y in ys[:2])
            pen.height(first, second, corner.real - 5, view.label("row_spacing", "spacing"))


def _force_diagram(pen: Pen, view: View, centre: float, primary: complex, secondary: complex, number: int) -> None:
    """The parallelogram, with the shorter side lengthened where it would be too small to read."""
    longest = max(abs(primary), abs(secondary))
    first, second = (direction(force) * max(11, 22 * abs(force) / longest) for force in (primary, secondary))
    start = centre - (first + second).imag / 2 * UP
    pen.circle(start, 1.6, "grey")
    pen.label(start + UP * 2 + LEFT, str(number), -1 + 1j)
    if abs((second / first).imag) < 0.25:
        pen.arrow(start + LEFT * 4, start + LEFT * 4 + first, view.symbol("primary_force"), label_tip=True)
        pen.arrow(start + RIGHT * 4, start + RIGHT * 4 + second, view.symbol("secondary_force"), label_tip=True)
    else:
        pen.line(start + first, start + first + second, start + second, style="hidden")
        pen.arrow(start, start + first, view.symbol("primary_force"), label_tip=True)
        pen.arrow(start, start + second, view.symbol("secondary_force"), label_tip=True)
    pen.arrow(start, start + first + second, view.symbol("max_force"), label_tip=True)
