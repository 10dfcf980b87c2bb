"""A preloaded bolt through its members, and the diagram of their forces against their stretch."""

from solver.sketches._parts import bolt_in_elevation
from solver.sketches.pen import DOWN, LEFT, RIGHT, UP, Pen
from solver.sketches.view import View, clamp

_GRIP, _PRELOAD, _BASE = 12.0, 24.0, 58.0


def draw(pen: Pen, view: View) -> None:
    pen.box(-19, 19 + UP * _GRIP, "hatch")
    pen.box(-19, 19 + DOWN * _GRIP, "back-hatch")
    if view.option("gasket") == "counted":
        pen.box(-19 - 0.8j, 19 + 0.8j, "black")
    pen.box(-4.6 + DOWN * _GRIP, 4.6 + UP * _GRIP)
    bolt_in_elevation(pen, UP * _GRIP, DOWN * _GRIP, 3.8)
    for side in (UP, DOWN):
        pen.arrow(13 + side * _GRIP, 13 + side * (_GRIP + 11), view.symbol("load_per_bolt"), label_tip=True)
    pen.height(-19 + UP * _GRIP, -19 + DOWN * _GRIP, -24, view.label("grip"))
    pen.leader(-3.8 + DOWN * (_GRIP + 7.5), view.label("diameter"), -1 - 0.5j, 6)
    _joint_diagram(pen, view, 50 - 20j)


def _joint_diagram(pen: Pen, view: View, origin: complex) -> None:
    """The bolt's line rises to the preload, and the members' falls from it. Extreme proportions are eased."""
    is_open = view.option("joint") == "open"
    share = 0.25 if is_open else clamp(view.size("joint_constant", 0.3), 0.25, 0.6)
    relief = clamp((1 - share) * view.size("load_per_bolt", 0.8) / view.size("preload", 1), 0.5, 0.65)
    apex, end = origin + complex(_BASE * (1 - share), _PRELOAD), origin + _BASE
    member = end + 3 if is_open else apex + (end - apex) * relief
    bolt = origin + (apex - origin) * (member - origin).real / (apex - origin).real
    top = max(bolt.imag - origin.imag, _PRELOAD + 8) + 4
    pen.line(origin + UP * top, origin, end + 12, style="thin")
    pen.head(origin + UP * top, UP)
    pen.head(end + 12, RIGHT)
    pen.label(origin + UP * top, "Force")
    pen.label(end + 2, "Deflection", DOWN, 1.5)
    pen.line(origin, bolt)
    pen.line(apex, end)
    pen.label((origin + apex) / 2, "Bolt", 1 - 1j)
    pen.label(((apex if is_open else member) + end) / 2, "Members", 1 + 0.4j, 1.5)
    for point, name in ((apex, "preload"), (bolt, "bolt_load")):
        pen.line(complex(origin.real, point.imag), point, style="hidden")
        pen.circle(point, 0.6, "black")
        pen.label(complex(origin.real, point.imag), view.label(name), LEFT)
    pen.height(member, bolt, bolt.real + 7, view.symbol("load_per_bolt"))
    pen.circle(member, 0.6, "black")
