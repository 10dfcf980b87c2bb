"""A cotter joint cut along its axis, and across its slot."""

from solver.sketches._parts import mirrored, relative
from solver.sketches.pen import DOWN, UP, Pen
from solver.sketches.rod_joints._slots import across_the_slot
from solver.sketches.view import View


def draw(pen: Pen, view: View) -> None:
    unit = view.size("spigot_diameter", 1.21 * view.size("rod_diameter", 25))
    socket = relative(view, "socket_diameter", unit, 1.45, 1.2, 1.7)
    rim = relative(view, "socket_collar_diameter", unit, 2, socket + 0.2, 2.6)
    scale = min(40 / rim, 19)
    spigot, socket, rim = scale / 2, scale * socket / 2, scale * rim / 2
    rod = spigot * relative(view, "rod_diameter", unit, 0.83, 0.45, 0.95)
    collar = spigot * relative(view, "spigot_collar_diameter", unit, 1.25, 1.15, 1.6)
    slot = scale * relative(view, "spigot_end", unit, 0.6, 0.2, 0.7)
    face = slot + scale * relative(view, "cotter_width", unit, 1.2, 0.7, 1.4)
    mouth = face + scale * relative(view, "socket_end", unit, 0.6, 0.2, 0.7)
    back = mouth + scale * relative(view, "spigot_collar_thickness", unit, 0.37, 0.12, 0.5)
    left, right, tip = -19, back + 13, rim + 4

    half = [left, -9, -6, face - 3, face - 3, mouth, mouth, -1.5]
    heights = [rod, rod, socket, socket, rim, rim, spigot, spigot]
    pen.shape(*mirrored(*map(complex, half, heights)), fill="hatch")
    half, heights = [0, mouth, mouth, back, back, right], [spigot, spigot, collar, collar, rod, rod]
    pen.shape(*mirrored(*map(complex, half, heights)), fill="back-hatch")
    for side in (1j, -1j):
        pen.box(slot - 1.5 + side * spigot, slot + 1 + side * socket)
    pen.box(face - 1 - spigot * 1j, face + 1.2 + spigot * 1j)
    pen.shape(complex(slot - 0.8, tip), complex(face, tip), complex(face, -tip), complex(slot + 0.8, -tip), fill="grey")
    pen.centre_line(left, right, 1)
    pen.arrow(left - 1, left - 9, view.symbol("load"), label_tip=True)
    pen.arrow(right + 1, right + 9, view.symbol("load"), label_tip=True)

    pen.width(complex(slot, tip), complex(face, tip), tip + 4, "")
    pen.label(complex((slot + face) / 2, tip + 5.5), view.label("cotter_width"))
    pen.width(complex(mouth, rim), complex(back, collar), rim + 4, view.label("spigot_collar_thickness"))
    pen.width(DOWN * socket, complex(slot, -tip), -tip - 4, view.label("spigot_end"))
    pen.width(complex(face, -tip), complex(mouth, -rim), -tip - 9, view.label("socket_end"))
    pen.leader(complex(left + 4, rod), view.label("rod_diameter"), UP - 0.3, socket - rod + 4)
    pen.height(complex(back, collar), complex(back, -collar), right + 15, view.label("spigot_collar_diameter"))
    pen.height(complex(mouth, rim), complex(mouth, -rim), right + 24, view.label("socket_collar_diameter"))
    pen.label(complex(left, -tip), view.label("load"), DOWN)

    centre = right + 31 + socket
    thickness = spigot * relative(view, "cotter_thickness", unit, 0.25, 0.15, 0.5)
    across_the_slot(pen, view, centre, {"spigot_diameter": spigot, "socket_diameter": socket}, thickness, tip)
