"""The loaded part, beside its diagram of amplitude against mean stress."""

from solver.sketches.fatigue._mean_stress import mean_stress_diagram
from solver.sketches.fatigue._members import loaded_member
from solver.sketches.pen import Pen
from solver.sketches.view import View


def draw(pen: Pen, view: View) -> None:
    loaded_member(pen, view)
    notch, acts_on = view.size("notch_factor", 1), view.option("notch_acts_on")
    mean = view.size("mean_stress", 0) * (notch if acts_on == "both" else 1)
    amplitude = view.size("stress_amplitude", 0) * (1 if acts_on == "endurance-limit" else notch)
    mean_stress_diagram(pen, view, 56 - 19j, view.choices("criterion"), complex(mean, amplitude))
