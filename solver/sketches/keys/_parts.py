"""Pieces that drawings of keys and couplings share."""

from solver.sketches.pen import DOWN, UP, Pen
from solver.sketches.view import View, clamp


def in_diameters(view: View, name: str, usual: float, least: float, most: float) -> float:
    """A size over the diameter of the shaft, kept within what can be drawn."""
    diameter = view.size("shaft_diameter", 50)
    return clamp(view.size(name, usual * diameter) / diameter, least, most)


def hub_from_the_side(pen: Pen, centre: float, half_length: float, bore: float, outside: float) -> None:
    """In section. `bore` and `outside` are radii."""
    for side in (UP, DOWN):
        pen.box(centre - half_length + side * bore, centre + half_length + side * outside, "hatch")


def torque(pen: Pen, view: View, hub: float) -> None:
    """Round a hub of that radius at the origin."""
    pen.turning(0, hub + 4, 150, 210, view.label("torque"))


def keyed_section(pen: Pen, centre: complex, radius: float, width: float, height: float) -> tuple[complex, complex]:
    """A shaft's end with its key. Returns the key's lower left and upper right corners."""
    pen.circle(centre, radius, "back-hatch")
    middle, half = centre + UP * (radius**2 - width**2 / 4) ** 0.5, complex(width, height) / 2
    pen.box(middle - half, middle + half, "grey")
    return middle - half, middle + half
