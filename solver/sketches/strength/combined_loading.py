"""The member with its loads, as an offset link, a crank, a bracket or a plain bar, beside its cross-section."""

from solver.sketches.pen import DOWN, LEFT, RIGHT, UP, Pen, polar
from solver.sketches.strength._cross_section import cross_section
from solver.sketches.strength._loaded_bar import HALF, axial_arrow, built_in, end_loads
from solver.sketches.view import View, clamp


def draw(pen: Pen, view: View) -> None:
    beam, eccentric = view.option("beam"), view.option("axial_line") == "eccentric"
    if "crank_radius" in view.figure.printed and beam == "cantilever":
        _crank(pen, view)
    elif beam == "cantilever":
        _bracket(pen, view, eccentric)
    elif beam == "mid-span":
        _span(pen, view)
    elif eccentric:
        _offset_link(pen, view)
    else:
        built_in(pen, -25, 25)
        end_loads(pen, view, 25)
    cross_section(pen, view, 98)


def _offset_link(pen: Pen, view: View) -> None:
    """A load within the section is drawn on the ends of a plain bar."""
    depth = next((view.size(name, 0) for name in ("depth", "diameter", "side") if view.size(name, 0)), 0)
    offset = 2 * HALF * clamp(view.size("eccentricity", 2 * depth) / depth if depth else 2, 0.25, 2.4)
    top = offset + 4 if offset > HALF else HALF
    if top > HALF:
        side = [complex(25, -HALF), complex(25, top), complex(17, top), complex(17, HALF)]
        pen.shape(*side, *(-point.conjugate() for point in reversed(side)))
    else:
        pen.box(complex(-25, -HALF), complex(25, HALF))
    pen.centre_line(-25, 34, 2)
    pen.centre_line(complex(-25, offset), complex(25, offset), 0)
    for outwards in (LEFT, RIGHT):
        axial_arrow(pen, view, outwards * 25 + offset * UP, outwards, outwards == RIGHT)
    pen.height(0, offset * UP, -8, "")
    pen.leader(complex(-8, offset / 2), view.label("eccentricity"), polar(1, 70), top - offset / 2 + 4)
    pen.line(complex(4, -HALF - 3), complex(4, HALF + 2), style="heavy")
    pen.label(complex(4, -HALF - 3), "Section", DOWN)


def _bracket(pen: Pen, view: View, eccentric: bool) -> None:
    built_in(pen, -25, 25)
    point = complex(25, 0)
    if eccentric:
        rise = -15 if view.option("moments") == "opposing" else 15
        rise *= -1 if view.size("axial_load", 1) < 0 else 1
        pen.box(complex(21, HALF if rise > 0 else -HALF), complex(25, rise * 1.15))
        point += rise * UP
        pen.height(complex(21, 0), complex(21, rise), 15, "")
        pen.label(complex(15, rise * 0.7), view.label("eccentricity"), LEFT)
        pen.line(complex(13, rise), point, style="centre")
    if "load_angle" in view.figure.sizes:
        angle = clamp(view.size("load_angle", 45), 15, 165)
        pen.line(point, point + 16, style="centre")
        pen.arrow(point, point + polar(19, -angle), view.label("inclined_load"), label_tip=True)
        pen.angle(point, 12, -angle, 0, view.label("load_angle"))
    else:
        start = complex(25, max(HALF, point.imag * 1.15))
        pen.arrow(start + 12j, start, view.label("transverse_load"))
        if view.option("axial") == "present":
            axial_arrow(pen, view, point, RIGHT)
    end_loads(pen, view, 15, shear_only=True)
    pen.width(complex(-25, -HALF - 6), complex(25, -HALF), -23, view.label("arm"))


def _span(pen: Pen, view: View) -> None:
    pen.box(complex(-25, -HALF), complex(25, HALF))
    pen.centre_line(-25, 25, 1.5)
    pen.arrow((HALF + 12) * UP, HALF * UP, view.label("transverse_load"))
    for x in (-23, 23):
        pen.pivot(complex(x, -HALF - 0.9))
    end_loads(pen, view, 18, shear_only=True)
    if view.option("axial") == "present":
        axial_arrow(pen, view, 25, RIGHT)
    pen.width(complex(-23, -13), complex(23, -13), -21, view.label("span"))


def _crank(pen: Pen, view: View) -> None:
    """Seen along the load, which acts into the page on the crank pin."""
    throw = 42 * clamp(view.size("crank_radius", 1) / view.size("arm", view.size("crank_radius", 1)), 0.45, 0.7)
    pen.box(complex(-28, -HALF), complex(6, HALF))
    for side in (UP, DOWN):
        pen.box(-24 + side * HALF, -12 + side * (HALF + 4), "hatch")
    pen.box(complex(6, -HALF - 2), complex(13, throw + 6))
    pen.box(complex(13, throw - 4), complex(31, throw + 4))
    pen.centre_line(-28, 40, 2)
    pin = complex(23, throw)
    pen.circle(pin, 2.4, "white", "force")
    for way in (polar(2.4, 45), polar(2.4, 135)):
        pen.line(pin - way, pin + way, style="force")
    pen.leader(pin + 2.4j, f"{view.label('transverse_load')}, into the page", polar(1, 80), 7)
    pen.height(complex(31, 0), complex(31, throw), 39, view.label("crank_radius"))
    pen.width(complex(-18, -HALF - 4), pin - 4j, -16, view.label("arm"))
    pen.line(complex(-18, -HALF - 4), complex(-18, HALF + 7), style="centre")
    pen.label(complex(-18, HALF + 7), "Section", UP)
