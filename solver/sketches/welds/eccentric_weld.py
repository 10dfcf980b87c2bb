"""A pattern of welds with its centroid and its load; in bending, from the side as well."""

from itertools import pairwise

from solver.sketches.pen import DOWN, UP, Pen, arc_points, polar
from solver.sketches.view import View, clamp

_BEAD, _LARGEST = 2.0, 34.0
_RUNS: dict[str, list[tuple[complex, ...]]] = {
    "line": [(0, 1j)],
    "double-line": [(0, 1j), (1, 1 + 1j)],
    "two-vertical": [(0, 1j), (1, 1 + 1j)],
    "two-horizontal": [(0, 1), (1j, 1 + 1j)],
    "channel": [(1, 0, 1j, 1 + 1j)],
    "channel-reversed": [(0, 1, 1 + 1j, 1j)],
    "angle": [(0, 1j, 1 + 1j)],
    "angle-reversed": [(1j, 1 + 1j, 1)],
    "u": [(0, 1j, 1 + 1j, 1)],
    "box": [(0, 1, 1 + 1j, 1j, 0)],
    "i-section": [(0, 1), (0.5, 0.5 + 1j), (1j, 1 + 1j)],
    "circle": [tuple(0.5 + 0.5j + point / _LARGEST for point in arc_points(0, _LARGEST / 2))],
}
"""In a unit square, with the origin at its bottom left."""
_POINTS = {
    "line": (1j, None),
    "angle": (1 + 1j, 0),
    "angle-reversed": (1, 1j),
    "channel-reversed": (1 + 1j, 1j),
    "u": (1, None),
    "circle": (1 + 0.5j, None),
}
"""Points A and B, likewise, where A is not the top right corner alone."""


def draw(pen: Pen, view: View) -> None:
    pattern = view.option("pattern") or "channel"
    depth = view.size("depth", 1.4 * view.size("width", 70))
    shape = 1 if pattern == "circle" else clamp(view.size("width", depth / 1.4) / depth, 0.5, 1.7)
    height = _LARGEST / max(1, shape**0.6)
    width = {"line": 0, "double-line": 6}.get(pattern, shape * height)

    def placed(point: complex) -> complex:
        return complex(point.real * width, point.imag * height)

    runs = [[placed(point) for point in run] for run in _RUNS[pattern]]
    pieces = [pair for run in runs for pair in pairwise(run)]
    centroid = sum((a + b) / 2 * abs(b - a) for a, b in pieces) / sum(abs(b - a) for a, b in pieces)
    is_bent = view.option("loading") == "bending"
    reach = width + clamp(height * view.size("overhang", view.size("eccentricity", 0)) / depth, 34, 52)
    if not is_bent:
        nose = 0 if _is_inclined(view) else 0.6
        back = width / 2 if pattern == "circle" else 0
        pen.shape(back, back + UP * height, complex(reach + 3, height), complex(reach + 3, nose * height), width + 6)
    elif pattern not in ("circle", "line", "i-section"):
        pen.box(0, complex(width, height))
    if pattern == "circle":
        pen.circle(centroid, height / 2, "white")
        pen.ring(centroid, height / 2 - _BEAD / 2, height / 2 + _BEAD / 2, "grey")
    else:
        for start, end in pieces:
            pen.bar(start, end, _BEAD, "grey")
    pen.circle(centroid, 0.7, "black")
    pen.label(centroid + 1 - 0.5j, "$G$", 1 - 0.5j)
    pen.height(-1, -1 + UP * height, -7, view.label("depth"))
    if pattern not in ("circle", "line", "double-line"):
        pen.width(DOWN, width + DOWN, -8, view.label("width"))
    pen.label(complex(width / 2, -14), f"Fillets, {view.label('leg')}", DOWN)
    if is_bent:
        _from_the_side(pen, view, width + 28, height)
        return
    for letter, point in zip("AB", _POINTS.get(pattern, (1 + 1j, None)), strict=True):
        if point is not None and not _is_inclined(view):
            at = placed(point)
            pen.line(centroid, at, style="hidden")
            outwards = complex(1 if letter == "A" else -1, 1 if at.imag > height / 2 + 1 else -1)
            pen.label(at + outwards, f"${letter}$", outwards, 0.6)
    _load_in_the_plane(pen, view, complex(width, height), centroid, reach, depth)


def _load_in_the_plane(pen: Pen, view: View, corner: complex, centroid: complex, reach: float, depth: float) -> None:
    """`corner` is the top right of the pattern, whose true height is `depth`."""
    width, height = corner.real, corner.imag
    if view.size("load", 1) == 0:
        pen.turning(centroid, width / 2 + 16, 25, -15, view.label("moment"))
        return
    top = complex(reach, height)
    if _is_inclined(view):
        top = complex(reach, clamp(centroid.imag + height * view.size("load_height", 0) / depth, 0.1 * height, height))
        _inclined_load(pen, view, top)
    else:
        pen.arrow(top + 18j, top, view.label("load"))
    above_the_load = top + (1j if _is_inclined(view) else 6j)
    if view.shows("overhang") and "eccentricity" not in view.figure.given:
        pen.width(corner + 6j, above_the_load, height + 10, view.label("overhang"))
    else:
        pen.width(centroid, above_the_load, height + 10, view.label("eccentricity"))


def _is_inclined(view: View) -> bool:
    return view.option("direction") == "inclined"


def _inclined_load(pen: Pen, view: View, point: complex) -> None:
    bearing = view.size("load_angle", 30) - 90
    pen.pin(point)
    pen.arrow(point, point + polar(27, bearing), view.label("load"), label_tip=True)
    if abs(bearing + 90) > 5:
        pen.line(point, point + 24 * DOWN, style="thin")
        pen.angle(point, 21, min(bearing, -90), max(bearing, -90), view.symbol("load_angle"))


def _from_the_side(pen: Pen, view: View, wall: float, height: float) -> None:
    end = wall + 48
    pen.box(complex(wall - 5, -7), complex(wall, height + 7), "hatch")
    pen.box(wall, complex(end + 2, height))
    if view.option("pattern") != "two-horizontal":
        pen.box(wall, complex(wall + _BEAD, height), "grey")
    if view.option("pattern") not in ("line", "double-line", "two-vertical"):
        top = complex(wall, height)
        pen.shape(top, top + 3, top + 3 * UP, fill="grey")
        if view.option("pattern") not in ("u", "angle", "angle-reversed"):
            pen.shape(wall, wall + 3, wall + 3 * DOWN, fill="grey")
    if view.size("load", 1) == 0:
        pen.turning(complex(end, height / 2), 10, 60, -60, view.label("moment"))
        return
    if _is_inclined(view):
        level = 0.5 + clamp(view.size("load_height", 0) / view.size("depth", 100), -0.4, 0.4)
        _inclined_load(pen, view, complex(end, height * level))
    else:
        pen.arrow(complex(end, height + 14), complex(end, height), view.label("load"))
    pen.width(complex(wall, -7), end, -11, view.label("eccentricity", "overhang"))
