"""A rigid flange coupling in section."""

from solver.sketches.couplings._parts import SHAFT, diameters, half_coupling, scaled, shafts
from solver.sketches.pen import Fill, Pen
from solver.sketches.view import View


def draw(pen: Pen, view: View) -> None:
    if view.option("flange") == "marine":
        _forged(pen, view)
    else:
        _keyed(pen, view)


def _forged(pen: Pen, view: View) -> None:
    """With no hub to draw, the shaft is drawn larger."""
    radius = SHAFT
    circle, outer = scaled(view, "bolt_circle", 1.6, 1.5, 1.8), scaled(view, "outer_diameter", 2.2, 2.1, 2.4)
    thickness = 2 * scaled(view, "flange_thickness", 0.33, 0.2, 0.45)
    bolt = 2 * scaled(view, "bolt_diameter", 0.18, 0.1, 0.2)
    reach = thickness + 20
    for side in (-1, 1):
        fill: Fill = "hatch" if side < 0 else "back-hatch"
        upper = [
            complex(side * x, y) for x, y in ((0, outer), (thickness, outer), (thickness, radius), (reach, radius))
        ]
        pen.shape(*upper, *(point.conjugate() for point in reversed(upper)), fill=fill)
    _bolts(pen, circle, thickness, bolt)
    pen.centre_line(-reach, reach)
    pen.height(complex(-reach, radius), complex(-reach, -radius), -reach - 8, view.label("shaft_diameter"))
    diameters(
        pen,
        view,
        reach + 9,
        (complex(thickness + 6, circle), "bolt_circle"),
        (complex(thickness, outer), "outer_diameter"),
    )
    pen.width(1j * outer, complex(thickness, outer), outer + 6, view.label("flange_thickness"))
    pen.leader(
        complex(-thickness - 2.6, circle), f"{view.label('bolt_diameter')}, {view.label('bolts')}", -1 + 0.4j, 12
    )


def _bolts(pen: Pen, circle: float, thickness: float, bolt: float) -> None:
    for axis in (circle * 1j, circle * -1j):
        pen.bar(axis - thickness, axis + thickness + 4, bolt, "grey")
        for side in (-1, 1):
            pen.bar(axis + side * thickness, axis + side * (thickness + 2.6), 1.7 * bolt, "grey")
        pen.centre_line(axis - thickness - 3, axis + thickness + 4, 2)


def _keyed(pen: Pen, view: View) -> None:
    hub = complex(scaled(view, "hub_length", 1.5, 1.3, 2.6), scaled(view, "hub_diameter", 2, 1.7, 2.3) / 2)
    circle = max(scaled(view, "bolt_circle", 3, 2.6, 3.6) / 2, hub.imag + 5)
    thickness, bolt = scaled(view, "flange_thickness", 0.5, 0.3, 0.7), scaled(view, "bolt_diameter", 0.22, 0.15, 0.3)
    protected = view.option("flange") != "unprotected"
    flange, rim = complex(thickness, circle + 7.5), 5 if protected else 0
    for side in (-1, 1):
        half_coupling(pen, 0, side, hub, flange, rim)
    shafts(pen, view, -hub.real, hub.real)
    _bolts(pen, circle, thickness, bolt)
    sizes = (hub, "hub_diameter"), (complex(thickness + 6, circle), "bolt_circle"), (flange + rim, "outer_diameter")
    diameters(pen, view, hub.real + 17, *sizes)
    pen.width(-hub, -1j * flange.imag, -flange.imag - 7, view.label("hub_length"))
    pen.width(1j * flange.imag, flange, flange.imag + 6, view.label("flange_thickness"))
    head = complex(-thickness - 2.6, circle - bolt / 2)
    pen.leader(head, f"{view.label('bolt_diameter')}, {view.label('bolts')}", -1 + 0.15j, 14)
    if protected:
        corner = -(flange + rim).conjugate()
        pen.leader(corner - 1.2j, view.label("rim_thickness"), -1 + 0.5j)
