"""What single and double block brakes share: a block on a lever, its friction and its size."""

from solver.engine import WHOLE_MILLIMETRES, Assume, Handbook, Option, Quantity, Relation, Worksheet
from solver.topics.brakes import _drum, _hoist
from solver.topics.clutches._faces import check_lining

QUANTITIES = [
    *_drum.QUANTITIES,
    *_drum.LEVER,
    *_hoist.QUANTITIES,
    Quantity(
        "pivot_to_shoe", "a", "mm", "Arm of the normal force", aliases=("hinge_to_block", "block_arm"), usual=(40, 1000)
    ),
    Quantity("shoe_to_effort", "b", "mm", "Block to operating force", aliases=("block_to_effort",)),
    Quantity("offset", "c", "mm", "Arm of the friction force", aliases=("friction_arm",), at_least=0, usual=(0, 300)),
    Quantity(
        "pivot_height", "e", "mm", "Pivot from the drum's centre line", aliases=("pivot_from_centre",), at_least=0
    ),
    Quantity(
        "shoe_angle",
        "theta",
        "deg",
        "Angle of contact",
        aliases=("contact_angle", "block_angle"),
        below=180,
        usual=(20, 130),
    ),
    Quantity("shoe_factor", "K", "", "Long-shoe factor", at_least=1),
    Quantity("equivalent_friction", "mu'", "", "Equivalent coefficient", usual=(0.1, 0.7)),
    Quantity("self_locking_offset", "c_lock", "mm", "Offset for self-locking"),
    Quantity("self_locking_friction", "mu_lock", "", "Coefficient for self-locking"),
    Quantity(
        "width",
        "w",
        "mm",
        "Block width",
        aliases=("block_width", "shoe_width"),
        usual=(20, 300),
        sizes=WHOLE_MILLIMETRES,
    ),
    Quantity("length", "L", "mm", "Block length", aliases=("block_length", "shoe_length")),
    Quantity("length_to_width", "q", "", "Block length over width", usual=(1, 4)),
    Quantity("area", "A", "mm^2", "Bearing area"),
    Quantity(
        "pressure",
        "p",
        "MPa",
        "Bearing pressure",
        aliases=("allowable_pressure", "max_pressure", "block_pressure"),
        usual=(0.1, 2),
        limit="max",
    ),
    Quantity("pv", "pv", "MPa*m/s", "Pressure times speed", limit="max"),
]

OPTIONS = [
    Option("shoe", "Shoe", {"short": "short, with even pressure", "long": "long, and pivoted on its lever"}),
    Option(
        "bearing_length",
        "Bearing length",
        {"chord": "the chord of the block", "arc": "the arc of the block"},
        default="chord",
        reason="The pressure is taken on the projected area.",
    ),
    *_hoist.OPTIONS,
]

LOCKS = "Where friction helps the operating force, this much applies the brake unaided."
RULES = [
    *_drum.RULES,
    *_hoist.RULES,
    Relation("l = a + b", weight=0.5),
    Relation("mu' = 4*mu*sin(theta/2)/(theta + sin(theta))", weight=1.5, when={"shoe": "long"}),
    Relation("mu' = mu", weight=0, when={"shoe": "short"}),
    Relation("mu' = K*mu", weight=0.5),
    Relation(
        "c_lock = a/mu'",
        why="Where friction helps the operating force, an offset of this much or more lets it apply the brake unaided.",
        weight=1.5,
    ),
    Relation("A = w*L"),
    Relation("L = q*w", weight=0.5),
    Relation("pv = p*v"),
    Handbook(
        "K = 4*sin(theta/2)/(theta + sin(theta))",
        why="Over 60°, the pressure falls off towards the ends.",
        valid="theta > 60°",
    ),
    Handbook("K = 1", why="Up to 60°, the pressure is nearly even.", valid="theta <= 60°", weight=0),
    Assume(
        "mu' = mu", why="The block is taken to be short, so that its pressure is even.", unless=("theta",), weight=0
    ),
    Handbook("mu_lock = a/c", why=LOCKS, reversible=True, unless=("theta", "K")),
    Handbook("mu_lock = a/c", why=LOCKS, reversible=True, when={"shoe": "short"}),
    Handbook("mu_lock = a/(K*c)", why=LOCKS, reversible=True),
    Handbook("L = 2*r*sin(theta/2)", valid="theta < 180°", when={"bearing_length": "chord"}),
    Handbook("L = r*theta", valid="theta < 180°", when={"bearing_length": "arc"}),
]


def design(sheet: Worksheet) -> None:
    """The operating force, and the size of the block."""
    if sheet.can_find("effort"):
        sheet.section("Forces")
        sheet.report("effort")
    sheet.section("Block")
    if not sheet.can_find("width"):
        sheet.decide("length_to_width", 2, "A usual proportion, since no size is given.", weight=0)
    sheet.adopt("width")
    sheet.report("width", "length")
    check_lining(sheet, "pressure")
    sheet.check_limit("pv", "The lining will not overheat.", "The lining will overheat.")
