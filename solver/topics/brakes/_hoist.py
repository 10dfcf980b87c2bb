"""A load that hangs from a hoist drum, and the torque that it puts on a brake."""

from solver.engine import Option, Quantity, Relation
from solver.topics._common import radius_of

DIAMETER = Quantity("hoist_diameter", "D_h", "mm", "Hoist drum diameter", aliases=("hoist_drum", "barrel_diameter"))
RADIUS, HALF_THE_DIAMETER = radius_of(DIAMETER, "r_h")

QUANTITIES = [
    DIAMETER,
    RADIUS,
    Quantity("load", "W", "N", "Load on the hoist"),
    Quantity("hoist_speed", "v_h", "m/s", "Speed of the load", aliases=("lowering_speed",)),
    Quantity("gear_ratio", "i", "", "Brake speed over hoist drum speed"),
]

OPTIONS = [
    Option(
        "hoist_drive",
        "Hoist drum",
        {"direct": "on the brake's shaft", "geared": "geared to the brake"},
        implied_by={"geared": ("gear_ratio",), "direct": tuple(quantity.name for quantity in QUANTITIES)},
    )
]

DIRECT, GEARED = {"hoist_drive": "direct"}, {"hoist_drive": "geared"}
RULES = [
    HALF_THE_DIAMETER,
    Relation("M_t = W*D_h/2", why="The hoist drum and the brake drum share a shaft.", when=DIRECT),
    Relation("M_t = W*D_h/(2*i)", why="Losses in the gears are neglected.", when=GEARED),
    Relation("v_h = v*D_h/D", when=DIRECT),
    Relation("v_h = v*D_h/(i*D)", when=GEARED),
]
