"""A cracked plate, beside the growth of its crack."""

from solver.sketches.fatigue._axes import Axes
from solver.sketches.fatigue._cracks import cracked_plate
from solver.sketches.pen import Pen
from solver.sketches.view import View, clamp


def draw(pen: Pen, view: View) -> None:
    cracked_plate(pen, view, view.label("stress_range", "max_stress"), view.label("initial_size"))
    initial = view.size("initial_size", 1)
    growth = clamp(view.size("final_size", 8 * initial) / initial, 1.5, 30)
    power = 1 - clamp(view.size("paris_exponent", 3), 2.02, 6) / 2
    axes = Axes(pen, 52 - 19j, 56 + 38j, (0, 1.05), (0, 1.05 * growth))
    axes.draw("Cycles", "Crack size")
    sizes = [growth ** (step / 40) for step in range(41)]
    pen.line(*(axes.at((size**power - 1) / (growth**power - 1), size) for size in sizes))
    axes.mark(1, growth)
    axes.tick_up(1, view.label("initial_size"))
    axes.tick_up(growth, view.label("final_size"))
    axes.tick_across(1, view.label("cycles"))
