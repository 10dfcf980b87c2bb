"""The S-N line, with points on it."""

import math
from collections.abc import Sequence

from solver.sketches.fatigue._axes import Axes
from solver.sketches.pen import RIGHT, UP, Pen
from solver.sketches.view import View, clamp

_FIRST, _LAST = 2.6, 7.2
"""The ends of the axis, as powers of ten cycles."""


def sn_plot(pen: Pen, view: View, origin: complex, width: float, levels: Sequence[tuple[str, str]]) -> None:
    """`levels` names the stress and the life of each point to mark."""
    endurance = view.size("endurance_limit", 0.4 * view.size("strength_at_1000", 500))
    low, high = math.log10(endurance), math.log10(view.size("strength_at_1000", 2.5 * endurance))
    drop = max(high - low, 1e-3)
    axes = Axes(pen, origin, complex(width, 40), (_FIRST, _LAST), (-0.35, 1.1))
    axes.draw("$N$", "Reversed stress (logarithmic scales)")
    axes.decades_across()
    pen.line(axes.at(_FIRST, 1), axes.at(3, 1), axes.at(3, -1), style="hidden")
    pen.line(axes.at(_FIRST, 0), axes.at(6, 0), axes.at(6, -1), style="hidden")
    pen.line(axes.at(3, 1), axes.at(6, 0), axes.at(_LAST, 0))
    axes.tick_up(1, view.label("strength_at_1000"))
    axes.tick_up(0, view.label("endurance_limit"))
    for stress, life in levels if view.answers else ():
        if view.shows(life):
            power = math.log10(view.size(life, 1e5))
            share = (math.log10(view.size(stress, 0)) - low) / drop if view.size(stress, 0) else (6 - power) / 3
            point = axes.mark(clamp(power, _FIRST, _LAST), share)
            text = ", ".join(view.label(name) for name in (stress, life) if view.shows(name))
            pen.leader(point, text, (RIGHT + 0.6 * UP) if power < 5.8 else (UP + 0.2 * RIGHT), 6)
