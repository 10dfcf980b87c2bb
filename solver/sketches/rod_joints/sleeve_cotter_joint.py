"""A sleeve and cotter joint cut along its axis, and across a slot."""

from solver.sketches._parts import mirrored, relative
from solver.sketches.pen import DOWN, UP, Pen
from solver.sketches.rod_joints._slots import across_the_slot
from solver.sketches.view import View

_END = 16.0


def draw(pen: Pen, view: View) -> None:
    unit = view.size("end_diameter", 1.25 * view.size("rod_diameter", 30))
    end, sleeve = _END / 2, _END / 2 * relative(view, "sleeve_diameter", unit, 1.6, 1.35, 2)
    rod = end * relative(view, "rod_diameter", unit, 0.8, 0.5, 0.92)
    slot = _END * relative(view, "rod_end", unit, 0.6, 0.35, 0.7)
    face = slot + _END * relative(view, "cotter_width", unit, 0.9, 0.6, 1)
    mouth = face + _END * relative(view, "sleeve_end", unit, 0.6, 0.35, 0.7)
    tip, far = sleeve + 4, mouth + 13
    pen.box(complex(-mouth, -sleeve), complex(mouth, sleeve), "hatch")
    for side in (1, -1):
        outline = ((0.3, end), (mouth + 2, end), (mouth + 5, rod), (far, rod))
        pen.shape(*mirrored(*(complex(side * x, y) for x, y in outline)), fill="back-hatch")
        wedge = ((slot - 0.7, tip), (face, tip), (face, -tip), (slot + 0.7, -tip))
        pen.shape(*(complex(side * x, y) for x, y in wedge), fill="grey")
        pen.arrow(side * (far + 1), side * (far + 8), view.symbol("load"), label_tip=True)
    pen.centre_line(-far, far, 1)
    pen.width(complex(-face, tip), complex(-slot, tip), tip + 4, "")
    pen.label(complex(-(face + slot) / 2, tip + 5.5), view.label("cotter_width"))
    pen.width(complex(face, tip), complex(mouth, sleeve), tip + 4, view.label("sleeve_end"))
    pen.width(DOWN * sleeve, complex(slot, -tip), -tip - 4, view.label("rod_end"))
    pen.width(complex(-mouth, -sleeve), complex(mouth, -sleeve), -tip - 13, view.label("sleeve_length"))
    pen.leader(complex(3 - far, rod), view.label("rod_diameter"), UP - 0.5, sleeve - rod + 3)

    centre = far + 17 + sleeve
    thickness = end * relative(view, "cotter_thickness", unit, 0.25, 0.15, 0.5)
    across_the_slot(pen, view, centre, {"end_diameter": end, "sleeve_diameter": sleeve}, thickness, tip)
