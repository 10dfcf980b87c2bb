"""A bolted plate under an eccentric load."""

from solver.sketches.fastener_groups._groups import draw_group
from solver.sketches.pen import Pen
from solver.sketches.view import View


def draw(pen: Pen, view: View) -> None:
    draw_group(pen, view, "diameter")
