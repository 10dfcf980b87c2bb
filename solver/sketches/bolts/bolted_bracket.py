"""A bracket from the side, with the edge about which it tilts, and its base seen along the bolts."""

from solver.sketches._parts import bolt_in_elevation, relative, rivet_in_plan
from solver.sketches.pen import DOWN, UP, Pen, polar
from solver.sketches.view import View, clamp
from solver.topics.bolts.bolted_bracket import ROWS

_HEIGHT, _PLATE, _REACH = 46.0, 4.0, 42.0
_BASE_CENTRE = _REACH + 52


def draw(pen: Pen, view: View) -> None:
    if view.option("base") == "circle":
        _round_base(pen, view)
    else:
        _base_with_rows(pen, view)


def _levels(view: View) -> list[tuple[int, float]]:
    """Each row's number and its height above the edge, kept far enough apart to draw."""
    count = ROWS[view.option("base")]
    distances = {row: view.size(f"distance_{row}", 100 * (count + 0.2 - row)) for row in range(1, count + 1)}
    levels, floor = [], 5.0
    for place, row in enumerate(sorted(distances, key=distances.__getitem__)):
        ceiling = _HEIGHT - 5 - 8 * (count - 1 - place)
        levels.append((row, clamp((_HEIGHT - 5) * distances[row] / max(distances.values()), floor, ceiling)))
        floor = levels[-1][1] + 8
    return levels


def _side(pen: Pen, view: View, heights: list[float]) -> None:
    """The wall is on the left, and the tilting edge at the origin."""
    loading, top = view.option("loading"), UP * _HEIGHT
    pen.box(-5 - 5j, top + 4j, "hatch")
    if loading == "parallel":
        hook = complex(_REACH - 14, _HEIGHT + 12)
        pen.shape(_PLATE, _PLATE + top, hook - 3 + 3j, hook + 3 + 3j, hook + 3 - 5j)
        pen.pin(hook)
        pen.arrow(hook + 1, hook + 14, view.label("load"), label_tip=True)
        pen.height(_PLATE, hook + 3, hook.real + 8, view.label("eccentricity"))
    else:
        hook = complex(_REACH, 0.62 * _HEIGHT)
        pen.shape(_PLATE, _PLATE + top, hook + 3 + 4j, hook + 3 - 4j)
        pen.pin(hook)
        pull = polar(15, (view.size("load_angle", 30) if loading == "inclined" else 0) - 90)
        pen.arrow(hook + pull / 15, hook + pull, view.label("load") if loading == "inclined" else "", label_tip=True)
        if loading != "inclined":
            pen.label(hook + pull + 1 + 2j, view.label("load"), 1)
        pen.width(top + 4j, hook + 4j, _HEIGHT + 9, view.label("eccentricity"))
    pen.box(0, _PLATE + top, "grey")
    for height in heights:
        bolt_in_elevation(pen, complex(-5, height), complex(_PLATE, height), 1.2)
    pen.circle(0, 0.7, "black")
    pen.leader(0.5 - 0.5j, "Tilting edge", 1 - 0.7j, 9)


def _round_base(pen: Pen, view: View) -> None:
    middle, outer = complex(_BASE_CENTRE, _HEIGHT / 2), _HEIGHT / 2
    flange = view.size("flange_diameter", 1.3 * view.size("bolt_circle_diameter", 500))
    radius = outer * relative(view, "bolt_circle_diameter", flange, 0.78, 0.55, 0.82)
    _side(pen, view, [outer - radius, outer + radius])
    count = round(clamp(view.size("bolts", 4), 3, 16))
    pen.circle(middle, outer)
    pen.circle(middle, radius, style="centre")
    pen.centre_cross(middle, outer)
    for at in range(count):
        turned = (at + 0.5 * (view.option("position") == "between-bolts")) / count
        rivet_in_plan(pen, middle + polar(radius, 90 + 360 * turned), 1.6)
    pen.width(middle - radius, middle + radius, _HEIGHT + 5, view.label("bolt_circle_diameter"))
    pen.width(middle - outer, middle + outer, -6, view.label("flange_diameter"))


def _base_with_rows(pen: Pen, view: View) -> None:
    levels = _levels(view)
    _side(pen, view, [height for _, height in levels])
    pen.box(_BASE_CENTRE - 13, _BASE_CENTRE + 13 + UP * _HEIGHT)
    for place, (row, height) in enumerate(levels):
        count = round(clamp(view.size(f"bolts_{row}", view.size("bolts_1", 2)), 1, 4))
        for at in range(count):
            rivet_in_plan(pen, complex(_BASE_CENTRE + (at - (count - 1) / 2) * 16 / max(1, count - 1), height), 1.6)
        x = _BASE_CENTRE + 18 + 7 * place
        pen.height(
            _BASE_CENTRE + 13,
            complex(_BASE_CENTRE + 9, height),
            x,
            view.label(f"distance_{row}") if height > 24 else "",
        )
        if height <= 24:
            pen.label(complex(x, -1 - 5 * place), view.label(f"distance_{row}"), DOWN)
    if view.shows("diameter"):
        pen.label(_BASE_CENTRE + UP * (_HEIGHT + 1), view.label("diameter"))
