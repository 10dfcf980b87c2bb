"""A gib and cotter joint cut along its axis, and across its slot."""

from solver.sketches._parts import mirrored, relative
from solver.sketches.pen import DOWN, UP, Pen
from solver.sketches.view import View

_SIDE = 15.0


def draw(pen: Pen, view: View) -> None:
    """The strap comes from the left, so the gib lies against its ends, on the right."""
    unit, half = view.size("rod_side", 40), _SIDE / 2
    outer = half + _SIDE * relative(view, "strap_thickness", unit, 0.5, 0.3, 0.7)
    slot = _SIDE * relative(view, "rod_end", unit, 0.7, 0.5, 0.9)
    face = slot + _SIDE * relative(view, "total_width", unit, 1.8, 1.3, 2)
    mouth = face + _SIDE * relative(view, "strap_end", unit, 0.6, 0.5, 0.9)
    split, left, right, tip = slot + 0.45 * (face - slot), -22, mouth + 13, outer + 3.5
    strap = ((left, half), (-13, half), (-8, outer), (mouth, outer), (mouth, half), (-1.5, half))
    pen.shape(*mirrored(*(complex(*point) for point in strap)), fill="hatch")
    pen.box(DOWN * half, complex(right, half), "back-hatch")
    gib = ((face + 4, tip), (face + 4, outer), (face, outer), (face, -outer), (face + 4, -outer), (face + 4, -tip))
    pen.shape(complex(split + 1, tip), *(complex(*point) for point in gib), complex(split - 1, -tip))
    pen.shape(
        complex(slot, tip + 3),
        complex(split + 1.2, tip + 3),
        complex(split - 1, -tip),
        complex(slot, -tip),
        fill="grey",
    )
    pen.label((split + face) / 2 + 4j, "Gib", 0)
    pen.centre_line(left, right, 1)
    pen.arrow(left - 1, left - 8, view.symbol("load"), label_tip=True)
    pen.arrow(right + 1, right + 8, view.symbol("load"), label_tip=True)
    pen.width(complex(slot, -tip), complex(face, -tip), -tip - 7, view.label("total_width"))
    pen.width(UP * outer, complex(slot, tip + 3), tip + 7, view.label("rod_end"))
    pen.width(complex(face, tip), complex(mouth, outer), tip + 7, view.label("strap_end"))

    centre = right + 26
    thickness = half * relative(view, "cotter_thickness", unit, 0.25, 0.15, 0.5)
    pen.box(centre - half + DOWN * outer, centre + half + UP * outer, "hatch")
    pen.box(centre - half + DOWN * half, centre + half + UP * half, "back-hatch")
    pen.box(complex(centre - thickness, -tip), complex(centre + thickness, tip), "grey")
    pen.width(complex(centre - thickness, tip), complex(centre + thickness, tip), tip + 4, "")
    pen.label(complex(centre, tip + 5.5), view.label("cotter_thickness"))
    pen.width(complex(centre - half, -outer), complex(centre + half, -outer), -tip - 7, view.label("rod_side"))
    pen.height(
        complex(centre + half, half), complex(centre + half, outer), centre + half + 5, view.label("strap_thickness")
    )
