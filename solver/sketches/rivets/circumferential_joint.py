"""The lap seam round a boiler, laid flat, in plan and in section."""

from solver.sketches.pen import Pen
from solver.sketches.rivets._seams import Seam, draw_seam
from solver.sketches.view import View, clamp


def draw(pen: Pen, view: View) -> None:
    rows = round(clamp(view.size("rows", 2), 1, 4))
    draw_seam(pen, view, Seam("lap", rows, view.option("pattern") == "zig-zag"), view.symbol("end_load"))
