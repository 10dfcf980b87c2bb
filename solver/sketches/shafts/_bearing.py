"""A bearing on a shaft."""

from solver.sketches.pen import UP, Pen


def bearing(pen: Pen, centre: complex, radius: float) -> None:
    """A bush in section, on a shaft of that radius."""
    for side in (1, -1):
        pen.box(centre - 3 + UP * side * radius, centre + 3 + UP * side * (radius + 2.5), "hatch")
