"""The notched part under its load, beside the stress across its least section."""

from solver.sketches.fatigue._members import bar, end_loads
from solver.sketches.pen import DOWN, RIGHT, UP, Pen, arc_points
from solver.sketches.view import View, clamp

_HALF_LENGTH, _PLOT = 28.0, 62.0


def draw(pen: Pen, view: View) -> None:
    section, loading = view.option("section"), view.option("loading")
    if section in ("wide-plate", "ellipse"):
        half, inner = 14.0, _wide_plate(pen, view, section)
        ends = half
    else:
        left, right = bar(pen, view, section, _HALF_LENGTH, 8)
        half, ends = left if section.startswith("plate") else 8, max(left, right)
        inner = half * clamp(view.size("hole_ratio", 0.3), 0.15, 0.75) if section == "plate-with-hole" else 0
    names = {"axial": "load", "bending": "moment", "torsion": "torque"}
    kinds = [kind for kind in names if view.option(kind) == "present"] if loading == "combined" else [loading]
    for index, kind in enumerate(kinds):
        reach = _HALF_LENGTH + (10 * index if kind != "axial" else 0)
        end_loads(pen, kind, reach, min(ends, 9), view.symbol(names[kind]) if len(kinds) == 1 else "")
    pen.label((ends + 10) * UP, ",  ".join(view.label(names[kind]) for kind in kinds if view.shows(names[kind])), UP)
    if loading != "combined":
        _distribution(pen, view, inner, half, linear=loading != "axial")


def _wide_plate(pen: Pen, view: View, section: str) -> float:
    shape = view.size("semi_axis_along", 1) / view.size("semi_axis_across", 2) if section == "ellipse" else 1
    shape = clamp(shape, 0.2, 3)
    across = 7 if shape < 1 else 5 / clamp(shape / 1.5, 1, 2)
    pen.box(complex(-_HALF_LENGTH, -14), complex(_HALF_LENGTH, 14))
    pen.shape(*(complex(point.real * shape, point.imag) for point in arc_points(0, across)))
    pen.centre_line(-_HALF_LENGTH, _HALF_LENGTH, 1.5)
    pen.centre_line(across * DOWN, across * UP, 1.5)
    if section == "ellipse":
        pen.height(0, across * UP, -across * shape - 4, view.label("semi_axis_across"))
        pen.width(0, across * shape, -across - 3, view.label("semi_axis_along"))
    return across


def _distribution(pen: Pen, view: View, inner: float, outer: float, linear: bool) -> None:
    """The peak is at the edge of a hole, or else at the surface. The shape of the curve is schematic."""
    peak = clamp(view.size("concentration_factor", 2) if view.answers else 2, 1, 4)
    nominal = 22 / peak
    for side in (1, -1):
        sense = side if linear else 1
        start = _PLOT + (10 if linear else 0)
        curve = []
        for step in range(21):
            y = inner + (outer - inner) * step / 20
            nearness = 1 - step / 20 if inner else step / 20
            floor = max(0.4, 1 - (peak - 1) / 6)
            stress = nominal * (floor + (peak - floor) * nearness**6) * (y / outer if linear else 1)
            curve.append(complex(start + sense * stress, side * y))
        foot, head = complex(start, side * inner), complex(start, side * outer)
        pen.shape(foot, *curve, head, fill="grey", style="thin")
        pen.line(foot + (0 if linear else nominal), head + sense * nominal, style="hidden")
        if side == 1:
            pen.label(curve[0 if inner else -1], view.label("max_stress"), RIGHT)
            pen.leader(head + nominal, view.label("nominal_stress"), 0.3 + 1j, 5)
    pen.label(complex(_PLOT + 10, -outer - 3), "Stress across the least section", DOWN)
