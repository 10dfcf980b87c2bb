"""The shaft with its loads, beside its diagram of amplitude against mean stress."""

from solver.sketches.fatigue._mean_stress import mean_stress_diagram
from solver.sketches.fatigue._members import HALF_LENGTH, bar, cycle_in_words, cycle_labels, end_loads
from solver.sketches.pen import DOWN, UP, Pen
from solver.sketches.view import View

_ORIGIN = 58 - 19j
_IN_TORSION = {
    "torsion": "soderberg",
    "torsion-goodman": "goodman",
    "torsion-gerber": "gerber",
    "torsion-modified-goodman": "level",
}


def draw(pen: Pen, view: View) -> None:
    criteria = view.choices("criterion")
    if view.figure.sizes and "present" not in (view.option("bending"), view.option("torsion")):
        for row, name in enumerate(("stress", "cross_stress", "shear_stress")):
            for line, text in enumerate(cycle_labels(view, name)):
                pen.label(complex(5, 15 - 12 * row - 5 * line), text, 0)
    else:
        _shaft(pen, view)
    if criteria[0].startswith("torsion"):
        lines = [_IN_TORSION[each] for each in criteria if each in _IN_TORSION]
        strengths = "shear_endurance_limit", "shear_yield_strength", "shear_ultimate_strength"
        working = _working(view, "shear_stress", "shear_notch_factor")
        mean_stress_diagram(pen, view, _ORIGIN, lines, working, strengths, "Shear stress")
    elif criteria[0].startswith("max"):
        mean_stress_diagram(
            pen, view, _ORIGIN, ["soderberg"], _working(view, "stress", "notch_factor"), kind="Normal stress"
        )
    else:
        working = complex(view.size("von_mises_mean", 0), view.size("von_mises_amplitude", 0))
        lines = [each for each in criteria if not each.startswith(("torsion", "max"))]
        mean_stress_diagram(pen, view, _ORIGIN, lines, working, kind="Von Mises")


def _shaft(pen: Pen, view: View) -> None:
    half, _ = bar(pen, view, "round", dimension_at=0)
    if view.option("section") == "hollow":
        for y in (-0.6 * half, 0.6 * half):
            pen.line(complex(-HALF_LENGTH, y), complex(HALF_LENGTH, y), style="hidden")
    bare = not view.figure.sizes
    if bare or view.option("torsion") == "present":
        end_loads(pen, "torsion", HALF_LENGTH - 8, half + 1, "")
        pen.label(12 * UP, cycle_in_words(view, "torque") or "$T$", UP)
    if (bare or view.option("bending") == "present") and not view.option("criterion").startswith("torsion"):
        end_loads(pen, "bending", HALF_LENGTH + 1, half, "$M$")
        pen.label(14 * DOWN, cycle_in_words(view, "moment"), DOWN)
        pen.label(19 * DOWN, cycle_in_words(view, "axial_load"), DOWN)


def _working(view: View, stress: str, factor: str) -> complex:
    notch = view.size(factor, 1)
    on_mean = notch if view.option("notch_acts_on") == "both" else 1
    mean = view.size(f"mean_{stress}", 0)
    if mean < 0:
        mean = 0 if view.option("compressive_mean") == "ignored" else -mean
    return complex(on_mean * mean, notch * view.size(f"{stress}_amplitude", 0))
