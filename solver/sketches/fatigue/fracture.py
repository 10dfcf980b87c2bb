"""A cracked plate in tension."""

from solver.sketches.fatigue._cracks import cracked_plate
from solver.sketches.pen import Pen
from solver.sketches.view import View


def draw(pen: Pen, view: View) -> None:
    cracked_plate(pen, view, view.label("stress", "fracture_stress"), view.label("crack_size", "critical_size"))
