"""A straight bar, built in at its left end, with whichever loads it carries at the right."""

from solver.sketches.pen import DOWN, UP, Pen, arc_points
from solver.sketches.view import View

HALF = 5.0


def built_in(pen: Pen, left: float, right: float, half: float = HALF) -> None:
    pen.box(complex(left, -half), complex(right, half))
    pen.ground(complex(left, half + 6), complex(left, -half - 6))
    pen.centre_line(left, right, 1.5)


def torque_arrow(pen: Pen, x: float, radius: float, sense: int = 1) -> None:
    """Round a horizontal axis, seen from the side."""
    ring = [complex(x + 0.3 * p.real, sense * p.imag) for p in arc_points(0, radius, -130, 130)]
    pen.line(*ring, style="force")
    pen.head(ring[-1] - 0.6 - sense * 1.8j, -0.35 - sense * 1j, force=True)


def axial_arrow(pen: Pen, view: View, at: complex, outwards: complex, labelled: bool = True) -> None:
    pushed = view.size("axial_load", 1) < 0 or "compressive_load" in view.figure.given
    name = "compressive_load" if pushed and view.shows("compressive_load") else "axial_load"
    text = view.label(name) if labelled else ""
    if pushed:
        pen.arrow(at + outwards * 12, at, text)
    else:
        pen.arrow(at, at + outwards * 12, text, label_tip=True)


def end_loads(pen: Pen, view: View, right: float, shear_only: bool = False) -> None:
    """With `shear_only`, the pull and the bending are left for the caller to draw."""
    kinds = ("axial", "bending", "torsion", "direct_shear")
    present = [kind for kind in kinds if view.option(kind) == "present"]
    if not present and not view.figure.sizes:
        present = list(kinds[:3])
    if "axial" in present and not shear_only:
        axial_arrow(pen, view, right, 1)
    if "bending" in present and not shear_only:
        pen.turning(right - 3, HALF + 5, -55, 55)
        pen.label(complex(right + 3, HALF + 4), view.label("bending_moment"), 0.6 + 1j)
    if "torsion" in present:
        torque_arrow(pen, right - 13, HALF + 3)
        pen.label(right - 13 + (HALF + 3) * DOWN, view.label("torque", "power"), 0.2 - 1j, 1.5)
    if "direct_shear" in present:
        pen.arrow(right - 31 + (HALF + 12) * UP, right - 31 + HALF * UP, view.label("shear_load"))
