"""A riveted splice in a flat bar, in plan and in section, with its rows numbered."""

from solver.sketches._parts import mirrored, rivet_in_plan
from solver.sketches.pen import UP, Pen
from solver.sketches.rivets._seams import TAIL, section
from solver.sketches.view import View, clamp

_HALF_WIDTH, _MARGIN = 17.0, 5.0


def _rows(view: View) -> list[int]:
    """How many rivets to draw in each row, from the outside."""
    rows: list[int] = []
    is_chain = view.option("pattern") == "chain"
    left = round(view.size("rivets", 6) + 0.499)
    while left > 0 and len(rows) < 6:
        usual = rows[-1] + (not is_chain) if rows else 1 + is_chain
        rows.append(round(clamp(view.size(f"row_{len(rows) + 1}", usual), 1, min(left, 6))))
        left -= rows[-1]
    return rows or [1]


def draw(pen: Pen, view: View) -> None:
    rows, joint = _rows(view), view.option("joint")
    back, across = min(9, 30 / max(1, len(rows) - 1)), 2 * _HALF_WIDTH / (max(rows) + 0.2)
    bore = view.size("hole_diameter", 20)
    radius = clamp(_HALF_WIDTH * bore / view.size("width", 10 * bore), 1.3, min(2.2, back / 3.4))
    span = 2 * _MARGIN + (len(rows) - 1) * back
    edge, sides = (span / 2, (1,)) if joint == "lap" else (span, (1, -1))
    columns = [-edge + _MARGIN + row * back for row in range(len(rows))]
    top, end = UP * _HALF_WIDTH, edge + TAIL
    pen.box(-end - top, end + top)
    if joint == "lap":
        pen.line(edge - top, edge + top)
        pen.line(-edge - top, -edge + top, style="hidden")
    else:
        widest = columns[rows.index(max(rows))]
        tip = UP * min(_HALF_WIDTH, across * rows[0] / 2) if rows[0] < max(rows) else top
        pen.shape(*mirrored(-edge + tip, widest - 3 + top, 3 - widest + top, edge + tip))
        pen.line(-top, top, style="hidden")
    for number, (x, count) in enumerate(zip(columns, rows, strict=True), 1):
        pen.centre_line(x - top, x + top, 2)
        pen.label(x + top + 2j, str(number))
        for side in sides:
            for place in range(count):
                rivet_in_plan(pen, complex(side * x, (place - (count - 1) / 2) * across), radius)
    pen.arrow(-end, -end - 9, view.symbol("load"), label_tip=True)
    pen.arrow(end, end + 9, view.label("load"), label_tip=True)
    pen.height(-end + 8 - top, -end + 8 + top, -end + 8, view.label("width"))
    corner = complex(max(side * x for x in columns for side in sides), 0)
    count = rows[-1] if joint == "lap" else rows[0]
    hole = corner + UP * ((count - 1) / 2 * across + radius)
    pen.leader(hole, view.label("hole_diameter", "rivet_diameter"), 0.6 + 1j, _HALF_WIDTH - hole.imag + 8)

    section(pen, view, joint, [side * x for x in columns for side in sides], edge, radius, bore)
