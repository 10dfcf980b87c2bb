"""The longitudinal seam of a boiler, laid flat, in plan and in section."""

from solver.sketches.pen import Pen
from solver.sketches.rivets._seams import draw_longitudinal
from solver.sketches.view import View


def draw(pen: Pen, view: View) -> None:
    draw_longitudinal(pen, view)
