"""A shaft with its load and its torque, beside its cross-section."""

from solver.sketches.pen import DOWN, UP, Pen
from solver.sketches.shafts._bearing import bearing
from solver.sketches.view import View, clamp

_LENGTH, _RADIUS = 72.0, 3.5
_COMPARED = ("solid_diameter", "weight_ratio", "strength_ratio", "stiffness_ratio")


def draw(pen: Pen, view: View) -> None:
    sizes = view.figure.sizes
    if view.option("loading") == "torsion" and "torque" not in sizes and any(map(view.shows, _COMPARED)):
        _compared(pen, view)
        return
    pen.bar(0, _LENGTH, 2 * _RADIUS)
    if view.option("loading") == "torsion":
        _twisted(pen, view)
    elif {"span", "overhang"} & sizes.keys():
        _on_bearings(pen, view)
    else:
        pen.turning(4, 10, 230, 130, view.label("bending_moment"))
        pen.turning(_LENGTH - 4, 10, -50, 50)
    if view.option("loading") == "axial":
        pen.arrow(10, 24)
        pen.arrow(_LENGTH - 10, _LENGTH - 24)
        pen.label(19 + DOWN * _RADIUS, view.label("axial_load"), DOWN)
    pen.centre_line(0, _LENGTH)
    _section(pen, view, _LENGTH + 32)


def _compared(pen: Pen, view: View) -> None:
    """The solid shaft beside the hollow one."""
    outer = view.size("diameter", 1)
    radius = 10 * clamp(view.size("solid_diameter", outer) / outer, 0.5, 1.4) if "diameter" in view.figure.sizes else 9
    pen.circle(0, radius, "hatch")
    pen.centre_cross(0, radius)
    pen.width(-radius, radius, -max(radius, 10) - 7, view.label("solid_diameter"))
    _section(pen, view, 48)


def _twisted(pen: Pen, view: View) -> None:
    for x, side in ((6, UP), (_LENGTH - 6, DOWN)):
        pen.line(*(x + 2.5 * (1 - (step / 8) ** 2) + side * step for step in range(-8, 7)), style="force")
        pen.head(x + side * 8.5, side - 0.45, force=True)
        pen.label(x + 9j, view.symbol("torque"))
    if {"length", "twist"} & view.figure.sizes.keys():
        pen.width(DOWN * _RADIUS, _LENGTH + DOWN * _RADIUS, -14, view.label("length"))
    if view.shows("twist"):
        pen.label(_LENGTH / 2 + 5j, view.label("twist"))


def _on_bearings(pen: Pen, view: View) -> None:
    support, first = view.option("support"), 5.0
    second = _LENGTH - (32 if support == "overhung" else 5)
    share = clamp(view.size("load_position", 1) / view.size("span", 3), 0.25, 0.75) if support == "offset" else 0.5
    at = _LENGTH - 5 if support == "overhung" else first + share * (second - first)
    for x in (first, second):
        bearing(pen, x, _RADIUS)
    wheel = {"pulley_diameter", "gear_diameter", "belt_pull"} & view.figure.sizes.keys()
    top = 12 if wheel else _RADIUS
    if wheel:
        pen.box(at - 3 - 12j, at + 3 + 12j, "grey")
    if support == "distributed":
        for step in range(9):
            x = first + 6 + step * (second - first - 12) / 8
            pen.arrow(x + UP * (top + 8), x + UP * top, view.label("load") if step == 4 else "")
    else:
        pen.arrow(at + UP * (top + 12), at + UP * top, view.label("load"))
    below, level = DOWN * (_RADIUS + 2.5), -top - 10
    if support == "overhung":
        pen.width(second + below, at + DOWN * top, level, view.label("overhang"))
        return
    if support == "offset":
        pen.width(first + below, at + DOWN * top, level, view.label("load_position"))
    pen.width(first + below, second + below, level - 7 * (support == "offset"), view.label("span"))


def _section(pen: Pen, view: View, centre: complex) -> None:
    radius = 10.0
    pen.circle(centre, radius, "hatch")
    if view.option("section") == "hollow":
        bore = radius * clamp(view.size("diameter_ratio", 0.6), 0.3, 0.88)
        pen.circle(centre, bore, "white")
        pen.height(centre + UP * bore, centre + DOWN * bore, centre.real + radius + 7, view.label("inner_diameter"))
    pen.centre_cross(centre, radius)
    pen.width(centre - radius, centre + radius, -radius - 7, view.label("diameter"))
    if view.option("loading") != "bending":
        pen.turning(centre, radius + 4, 135, 45, view.label("torque"))
