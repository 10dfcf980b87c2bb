"""The column with its end fixings and its buckled shape, beside its cross-section."""

import math

from solver.sketches.pen import DOWN, LEFT, RIGHT, UP, Pen
from solver.sketches.strength._cross_section import cross_section
from solver.sketches.view import View

_HEIGHT, _BOW, _OFFSET = 44.0, 6.0, 9.0
_FIXED_PINNED_ROOT = 4.4934
"""The least root of tan(x) = x."""
_BY_COEFFICIENT = {0.25: "fixed-free", 1: "pinned", 2: "fixed-pinned", 4: "fixed"}


def _bow(ends: str, x: float) -> float:
    """At a share of the height."""
    k = _FIXED_PINNED_ROOT
    return {
        "fixed": (1 - math.cos(2 * math.pi * x)) / 2,
        "fixed-free": 1 - math.cos(math.pi * x / 2),
        "fixed-pinned": (math.sin(k * x) / k - math.cos(k * x) + 1 - x) / 1.4,
    }.get(ends, math.sin(math.pi * x))


def draw(pen: Pen, view: View) -> None:
    ends, top = view.option("ends"), _HEIGHT * UP
    if ends == "coefficient":
        ends = _BY_COEFFICIENT[min(_BY_COEFFICIENT, key=lambda c: abs(math.log(c / view.size("end_fixity", 1))))]
    pen.line(0, top, style="heavy")
    eccentric = view.option("axial_line") == "eccentric"
    # A held top bows away from the line of the load, and a free one leans towards it.
    bow = -_BOW if eccentric and ends != "fixed-free" else _BOW
    pen.line(*(complex(bow * _bow(ends, step / 30), _HEIGHT * step / 30) for step in range(31)), style="hidden")
    if ends == "pinned":
        pen.pivot(0, DOWN)
    else:
        pen.ground(-7, 7)
    top = _upper_fixing(pen, top, ends, eccentric)
    if eccentric:
        top = _offset_arm(pen, view, top, ends)
    pen.arrow(top + 11j, top, view.label("load", "critical_load"))
    pen.height(-7, complex(-9 if eccentric else -6, _HEIGHT), -14, view.label("length"))
    cross_section(pen, view, complex(62, _HEIGHT / 2))


def _upper_fixing(pen: Pen, top: complex, ends: str, eccentric: bool) -> complex:
    """Returns the point above it."""
    if eccentric and ends in ("pinned", "fixed-pinned"):
        pen.line(top, top - 6)
        pen.ground(top - 6 + 4j, top - 6 - 4j)
        pen.pin(top - 6)
    elif ends != "fixed-free":
        pen.box(top - 2.5, top + 2.5 + 4j, "grey")
        for side in (LEFT, RIGHT):
            pen.ground(top + 3.2 * side + 2j - 4j * side, top + 3.2 * side + 2j + 4j * side)
        if ends != "fixed":
            pen.pin(top)
        top += 4j
    return top


def _offset_arm(pen: Pen, view: View, top: complex, ends: str) -> complex:
    """Returns the point at which the load acts."""
    if ends == "fixed":
        pen.line(top, top + 4j, style="heavy")
        top += 4j
    pen.line(top, top + _OFFSET, style="heavy")
    pen.line(top, top + 9j, style="centre")
    pen.width(top, top + _OFFSET, top.imag + 6, view.label("eccentricity"))
    if ends in ("pinned", "fixed-pinned"):
        pen.pin(top)
    return top + _OFFSET
