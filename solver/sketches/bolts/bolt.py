"""A bolt through two flanges, with its thread enlarged."""

from solver.sketches._parts import relative
from solver.sketches.pen import DOWN, UP, Pen
from solver.sketches.view import View

_DEPTH_OVER_PITCH = 0.6134


def draw(pen: Pen, view: View) -> None:
    diameter, radius = view.size("diameter", 20), 6.0
    core = radius * relative(view, "core_diameter", diameter, 0.82, 0.7, 0.86)
    pen.box(-18j, 11 + 18j, "hatch")
    pen.box(11 - 18j, 22 + 18j, "back-hatch")
    pen.box(DOWN * (radius + 0.8), 22 + UP * (radius + 0.8))
    pen.box(DOWN * radius, 39 + UP * radius)
    for side in (UP, DOWN):
        pen.line(15 + side * core, 39 + side * core, style="thin")
    pen.line(15 + DOWN * radius, 15 + UP * radius)
    for start, end in ((-8, 0), (22, 32)):
        pen.box(start - 11j, end + 11j)
        pen.box(start - 5.5j, end + 5.5j)
    pen.centre_line(-8, 39, 1)
    pen.arrow(-9, -18, view.symbol("bolt_load"), label_tip=True)
    pen.arrow(40, 49, view.symbol("bolt_load"), label_tip=True)
    pen.label(11 - 19j, view.label("bolt_load"), DOWN)
    _thread(pen, view, core / radius)


def _thread(pen: Pen, view: View, core_ratio: float) -> None:
    left, crest, teeth = 72, 16.0, 6
    root = crest * core_ratio
    pitch = (crest - root) / _DEPTH_OVER_PITCH
    profile = [
        complex(left + pitch * (tooth + share), height)
        for tooth in range(teeth)
        for share, height in ((0, root), (0.17, root), (0.52, crest), (0.65, crest), (1, root))
    ]
    lower = [complex(2 * left + teeth * pitch - point.real, -point.imag) for point in profile]
    right = left + teeth * pitch
    pen.shape(*profile, *lower, fill="hatch")
    pen.centre_line(left, right, 2)
    first = complex(left + 2.58 * pitch, crest)
    pen.width(first, first + pitch, crest + 4, view.label("pitch"))
    pen.height(complex(right, root), complex(right, -root), right + 9, view.label("core_diameter"))
    pen.height(
        complex(right - pitch / 2, crest), complex(right - pitch / 2, -crest), right + 17, view.label("diameter")
    )
