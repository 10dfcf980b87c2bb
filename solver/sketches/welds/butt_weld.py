"""A butt weld in section and in plan."""

from solver.sketches.pen import UP, Pen
from solver.sketches.view import View, clamp


def draw(pen: Pen, view: View) -> None:
    half = clamp(40 * view.size("throat", 1) / view.size("length", 8), 3.5, 6)
    double = "top_throat" in view.figure.sizes
    root, foot = (0, half) if double else (-half, 0.6)
    groove = [complex(half, half), complex(0.6, root), complex(foot, -half)]
    flipped = [-point.conjugate() for point in groove]
    pen.shape(*groove, complex(22, -half), complex(22, half), fill="hatch")
    pen.shape(*flipped, complex(-22, -half), complex(-22, half), fill="back-hatch")
    crown = [complex(half * x / 4, half + 1.2 * (1 - (x / 4) ** 2)) for x in range(-3, 4)]
    pen.shape(*groove, *reversed(flipped), *crown, fill="grey")
    pen.height(complex(22, -half), complex(22, half), 27, view.label("throat", "plate_thickness"))

    centre = 85
    pen.box(centre - 20 - 12j, centre + 20 + 12j)
    pen.box(centre - 2 - 12j, centre + 2 + 12j, "grey")
    pen.height(centre - 10 - 12j, centre - 10 + UP * 12, centre - 10, view.label("length"))
    pen.arrow(centre - 20, centre - 29, view.symbol("load"), label_tip=True)
    pen.arrow(centre + 20, centre + 29, view.label("load"), label_tip=True)
