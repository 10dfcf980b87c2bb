"""A lap joint in plan, with the section of a fillet."""

from solver.sketches._parts import relative
from solver.sketches.pen import DOWN, LEFT, UP, Pen
from solver.sketches.view import View, clamp

_BEAD = 2.2


def draw(pen: Pen, view: View) -> None:
    arrangement, single = view.option("arrangement"), view.size("welds", 2) == 1
    half, across = 12.5, arrangement == "transverse"
    width = view.size("plate_width", view.size("transverse_length", view.size("length", 1) / 1.3))
    lap = 20 if across else clamp(2 * half * view.size("length", 1.3 * width) / width, 18, 34)
    edge = half if across else half + 5
    left = -16 if arrangement == "parallel" else -35
    pen.box(complex(left, -edge), complex(lap, edge))
    pen.box(complex(0, -half), complex(lap + 18, half))
    pen.line(complex(lap, -half), complex(lap, half), style="hidden")
    pen.arrow(left, left - 9, view.symbol("load"), label_tip=True)
    pen.arrow(lap + 18, lap + 27, view.label("load"), label_tip=True)
    end_weld = "length" if across else "transverse_length"
    reach = half * relative(view, end_weld, width, 1, 0.5, 1) if view.shows("plate_width") else half
    if arrangement != "parallel":
        pen.box(complex(-_BEAD, -reach), UP * reach, "grey")
        pen.height(DOWN * reach, UP * reach, -7, "")
        pen.label(-8, view.label(end_weld), LEFT)
    has_far_weld = not single if across else view.size("transverse_welds", 1) > 1
    if has_far_weld:
        pen.box(complex(lap, -reach), complex(lap + _BEAD, reach), "", "hidden")
        pen.leader(complex(lap + _BEAD / 2, -reach), "Weld on the far side", DOWN + 0.3, edge - reach + 5)
    if not across:
        for side in (UP,) if single else (UP, DOWN):
            pen.box(side * half, lap + side * (half + _BEAD), "grey")
        pen.width(UP * (half + _BEAD), complex(lap, edge), edge + 5, view.label("length"))
    if view.shows("plate_width"):
        pen.height(complex(lap + 12, -half), complex(lap + 12, half), lap + 12, view.label("plate_width"))
    _section(pen, view, lap + 66 - 4j)


def _section(pen: Pen, view: View, root: complex) -> None:
    """A fillet, enlarged, with its leg and throat."""
    leg = 14
    pen.box(root - 10 - 5j, root + leg + 6, "hatch")
    pen.box(root - 10, root + leg * 1j, "back-hatch")
    pen.shape(root, root + leg, root + leg * 1j, fill="grey")
    face = root + leg * (0.5 + 0.5j)
    pen.dimension(root, face, root, "")
    pen.leader(face, view.label("throat"), 0.5 + 1j, 8)
    pen.width(root - 5j, root + leg - 5j, root.imag - 10, "")
    pen.label(root + leg / 2 - 11.5j, view.label("leg"), DOWN)
