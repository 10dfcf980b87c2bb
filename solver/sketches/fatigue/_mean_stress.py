"""The diagram of amplitude against mean stress."""

import math
from collections.abc import Sequence

from solver.sketches.fatigue._axes import Axes
from solver.sketches.pen import DOWN, Pen
from solver.sketches.view import View

_NAMES = {
    "goodman": "Goodman",
    "soderberg": "Soderberg",
    "gerber": "Gerber",
    "asme-elliptic": "ASME ellipse",
    "modified-goodman": "Goodman and yield",
    "level": "Endurance and yield",
}
_DIAGRAM = 58 + 38j
_SHARES = [step / 40 for step in range(41)]


def _boundary(criterion: str, endurance: float, yielding: float, ultimate: float) -> list[tuple[float, float]]:
    if criterion == "gerber":
        return [(ultimate * s, endurance * (1 - s * s)) for s in _SHARES]
    if criterion == "asme-elliptic":
        return [(yielding * math.sin(s * math.pi / 2), endurance * math.cos(s * math.pi / 2)) for s in _SHARES]
    if criterion == "modified-goodman":
        return [(yielding * s, min(endurance * (1 - yielding * s / ultimate), yielding * (1 - s))) for s in _SHARES]
    if criterion == "level":
        return [(yielding * s, min(endurance, yielding * (1 - s))) for s in _SHARES]
    end = yielding if criterion == "soderberg" else ultimate
    return [(end * s, endurance * (1 - s)) for s in _SHARES]


def mean_stress_diagram(
    pen: Pen,
    view: View,
    origin: complex,
    criteria: Sequence[str],
    working: complex,
    strengths: tuple[str, str, str] = ("endurance_limit", "yield_strength", "ultimate_strength"),
    kind: str = "Stress",
) -> None:
    """`working` is the mean and the amplitude that the criterion takes; 0 if they are unknown."""
    limit, elastic, breaking = strengths
    endurance = view.size(limit, 0.3 * view.size(breaking, 1.4 * view.size(elastic, 500)))
    yielding = view.size(elastic, 0.7 * view.size(breaking, 3 * endurance))
    ultimate = view.size(breaking, max(1.4 * yielding, 1.5 * endurance))
    if working.real < 0:
        _compressive_side(pen, view, origin, working, endurance, yielding)
        return
    to_ultimate = not {"goodman", "gerber", "modified-goodman"}.isdisjoint(criteria)
    to_yield = not {"soderberg", "asme-elliptic", "modified-goodman", "level"}.isdisjoint(criteria)
    widest = max(ultimate if to_ultimate else yielding, working.real)
    axes = Axes(pen, origin, _DIAGRAM, (0, 1.04 * widest), (0, 1.12 * max(endurance, working.imag)))
    axes.draw("", f"{kind} amplitude")
    pen.label(origin + axes.size.real + 4, "Mean", 0.3 + 1j, 1.5)
    axes.tick_up(endurance, view.label(limit))
    if to_ultimate:
        axes.tick_across(ultimate, view.label(breaking), (0.1 if to_yield else -0.2) - 1j)
    if to_yield:
        axes.tick_across(yielding, view.label(elastic), -0.3 - 1j)
    if "modified-goodman" in criteria:
        pen.line(axes.at(0, endurance), axes.at(ultimate, 0), style="hidden")
    steep = working.imag / endurance > working.real / widest
    for index, criterion in enumerate(criteria):
        points = [axes.at(*point) for point in _boundary(criterion, endurance, yielding, ultimate)]
        pen.line(*points)
        pen.leader(points[(27 if steep else 8) + 2 * index], _NAMES[criterion], 1 + 1j, 6 + 3 * index)
    if working and view.answers:
        point = axes.mark(working.real, working.imag)
        reach = point - origin
        stretch = min(axes.size.real / max(reach.real, 1e-6), axes.size.imag / max(reach.imag, 1e-6))
        pen.line(origin, origin + reach * min(stretch, 1.2 * max(1, view.size("factor_of_safety", 2))), style="force")
        pen.leader(point, "Working point", 1 - 0.15j if steep else -0.3 + 1j, 5)


def _compressive_side(
    pen: Pen, view: View, origin: complex, working: complex, endurance: float, yielding: float
) -> None:
    """The mean is drawn by its size, so that the diagram keeps its place on the page."""
    axes = Axes(
        pen, origin, _DIAGRAM, (0, 1.04 * max(yielding, -working.real)), (0, 1.12 * max(endurance, working.imag))
    )
    axes.draw("", "Stress amplitude")
    pen.label(origin + 0.4 * axes.size.real, "Compressive mean", DOWN, 2)
    axes.tick_up(endurance, view.label("endurance_limit"))
    axes.tick_across(yielding, view.label("yield_strength"))
    knee = axes.at(yielding - endurance, endurance)
    pen.line(axes.at(0, endurance), knee, axes.at(yielding, 0))
    pen.leader((knee + axes.at(yielding, 0)) / 2, "Yield", 1 + 1j, 6)
    if view.answers:
        pen.leader(axes.mark(-working.real, working.imag), "Working point", 1 - 0.4j, 5)
