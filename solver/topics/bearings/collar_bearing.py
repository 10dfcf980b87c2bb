"""Thrust bearings that slide: collars, and flat or conical pivots."""

from solver.engine import (
    WHOLE_MILLIMETRES,
    WHOLE_NUMBERS,
    Assume,
    Option,
    Quantity,
    Relation,
    Require,
    Topic,
    Worksheet,
)
from solver.topics._common import SPEED, power_and_torque, radius_of

OUTER = Quantity(
    "outer_diameter",
    "D",
    "mm",
    "Outer diameter",
    aliases=("collar_diameter", "pivot_diameter", "diameter"),
    usual=(20, 1000),
    sizes=WHOLE_MILLIMETRES,
)
INNER = Quantity("inner_diameter", "d", "mm", "Inner diameter", at_least=0, usual=(0, 800))
(OUTER_RADIUS, HALF_THE_OUTER), (INNER_RADIUS, HALF_THE_INNER) = radius_of(OUTER, "R"), radius_of(INNER, "r")

QUANTITIES = [
    Quantity("load", "W", "N", "Axial load", aliases=("thrust", "axial_load"), usual=(100, 2e6)),
    OUTER,
    INNER,
    OUTER_RADIUS,
    INNER_RADIUS,
    Quantity("diameter_ratio", "k", "", "Outer over inner diameter", above=1, usual=(1.2, 3)),
    Quantity("collars", "z", "", "Number of collars", aliases=("number_of_collars",), sizes=WHOLE_NUMBERS),
    Quantity("cone_angle", "beta", "deg", "Included angle of the cone", below=180, usual=(60, 150)),
    Quantity("semi_cone_angle", "alpha", "deg", "Semi-cone angle", below=90, usual=(30, 75)),
    Quantity(
        "pressure",
        "p",
        "MPa",
        "Bearing pressure",
        aliases=("bearing_pressure", "allowable_pressure"),
        usual=(0.1, 15),
        limit="max",
    ),
    Quantity("friction", "mu", "", "Coefficient of friction", aliases=("friction_coefficient",), usual=(0.005, 0.2)),
    Quantity("friction_radius", "R_f", "mm", "Friction radius"),
    Quantity("friction_torque", "M_t", "N*m", "Friction torque", aliases=("torque",)),
    SPEED,
    Quantity("power_loss", "P", "kW", "Power lost", aliases=("power", "heat_generated")),
    Quantity("velocity", "v", "m/s", "Mean rubbing speed", aliases=("rubbing_velocity",)),
]

OPTIONS = [
    Option(
        "theory",
        "Theory",
        {"uniform-pressure": "uniform pressure", "uniform-wear": "uniform wear"},
        default="uniform-pressure",
        reason="It describes a new bearing, and gives the greater loss.",
    ),
    Option(
        "faces",
        "Faces that bear",
        {"one": "one", "counted": "one for each collar"},
        default="one",
        reason="No number of collars is given.",
        implied_by={"counted": ("collars", "design")},
    ),
    Option(
        "shape",
        "Shape of the face",
        ("flat", "conical"),
        default="flat",
        reason="No cone angle is given.",
        implied_by={"conical": ("cone_angle", "semi_cone_angle")},
    ),
]

PROJECTED = "The mean pressure, on the projected area."
RULES = [
    HALF_THE_OUTER,
    HALF_THE_INNER,
    Relation("D = k*d", weight=0.5),
    Relation("alpha = beta/2", weight=0.25),
    Relation("p = 4*W/(pi*(D^2 - d^2))", why=PROJECTED, weight=1.5, when={"faces": "one"}),
    Relation("p = 4*W/(pi*z*(D^2 - d^2))", why=PROJECTED, weight=1.5, when={"faces": "counted"}),
    Relation("R_f = (D^3 - d^3)/(3*(D^2 - d^2))", weight=1.5, when={"theory": "uniform-pressure"}),
    Relation("R_f = (D + d)/4", when={"theory": "uniform-wear"}),
    Relation("M_t = mu*W*R_f", weight=2, when={"shape": "flat"}),
    Relation("M_t = mu*W*R_f/sin(alpha)", weight=2, when={"shape": "conical"}),
    power_and_torque(),
    Relation("v = pi*(D + d)*n/2"),
    Assume("d = 0[mm]", why="A solid pivot, since no inner diameter is given.", unless=("k",)),
    Require("D > d", "the outer diameter must exceed the inner diameter"),
]


def design(sheet: Worksheet) -> None:
    """The size of the bearing, and its friction."""
    sheet.section("Size")
    sized = all(sheet.can_find(f"{edge}_diameter", assuming=False) for edge in ("outer", "inner"))
    size = "collars" if sized and sheet.has("pressure") and not sheet.has("collars") else "outer_diameter"
    if size != "collars":
        sheet.decide("collars", 1, "One face takes the load.", weight=0)
    sheet.adopt(size)
    sheet.report(size)
    sheet.find("pressure")
    sheet.check_limit("pressure")
    if sheet.can_find("friction_torque"):
        sheet.section("Friction")
        sheet.report("friction_torque", *filter(sheet.can_find, ["power_loss"]))


TOPIC = Topic(
    "collar-bearing",
    "Collar or pivot bearing",
    QUANTITIES,
    RULES,
    OPTIONS,
    procedures={"design": design},
    about="A footstep, a conical pivot or a set of collars under a thrust, with a known coefficient of friction. The "
    "inner diameter of a collar is that of its shaft. More collars lower the pressure and leave the torque unchanged. "
    "A design rounds the number of collars up where both diameters are known; asking for `collars` does not.",
)
