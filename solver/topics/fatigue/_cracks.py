"""A through crack in a wide plate under tension."""

from solver.engine import Assume, Option, Quantity

TOUGHNESS = Quantity(
    "toughness", "K_c", "MPa*m^0.5", "Fracture toughness", aliases=("fracture_toughness",), usual=(0.5, 250)
)
GEOMETRY_FACTOR = Quantity("geometry_factor", "Y", "", "Geometry factor", usual=(0.6, 4))

CRACK = Option(
    "crack",
    "Crack",
    {"central": "central", "edge": "at an edge"},
    default="central",
    reason="No other position is stated.",
)
CENTRAL, EDGE = {"crack": "central"}, {"crack": "edge"}

WIDE_PLATE = [
    Assume("Y = 1", why="For a short central crack in a wide plate.", when=CENTRAL),
    Assume("Y = 1.12", why="For a short edge crack in a wide plate.", allowed=(1.1, 1.13), when=EDGE),
]
