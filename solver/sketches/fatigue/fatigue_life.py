"""The loaded part, beside its S-N line."""

from solver.sketches.fatigue._members import loaded_member
from solver.sketches.fatigue._sn_line import sn_plot
from solver.sketches.pen import Pen
from solver.sketches.view import View


def draw(pen: Pen, view: View) -> None:
    loaded_member(pen, view)
    sn_plot(pen, view, 60 - 19j, 54, [("fatigue_strength", "cycles")])
