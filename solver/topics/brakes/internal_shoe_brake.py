"""Internal expanding shoe brakes."""

from solver.engine import Quantity, Relation, Require, Topic
from solver.topics.brakes import _hinged_shoes
from solver.topics.brakes._hinged_shoes import EQUAL_PRESSURE, LEADING, PAIR, TRAILING

QUANTITIES = [
    *_hinged_shoes.QUANTITIES,
    Quantity("force_angle", "gamma", "deg", "Tilt of the operating force", above=-90, below=90, usual=(0, 40)),
    Quantity("reaction_along", "R_x", "N", "Hinge force along its radius", above=None),
    Quantity("reaction_across", "R_y", "N", "Hinge force across its radius", above=None),
    Quantity("hinge_reaction", "R", "N", "Hinge force", aliases=("pivot_reaction", "leading_reaction")),
    Quantity("trailing_reaction_along", "R_x2", "N", "Trailing hinge force, along", above=None),
    Quantity("trailing_reaction_across", "R_y2", "N", "Trailing hinge force, across", above=None),
    Quantity("trailing_reaction", "R_2", "N", "Hinge force, trailing shoe"),
]


OPTIONS = [_hinged_shoes.arrangement("leading-trailing", "One cam or cylinder pushes two like shoes apart.")]

RULES = [
    *_hinged_shoes.RULES,
    Relation("R_x = p_max*w*r*(A - mu*B)/sin(theta_a) - F*sin(gamma)", when=LEADING),
    Relation("R_y = p_max*w*r*(B + mu*A)/sin(theta_a) - F*cos(gamma)", when=LEADING),
    Relation("R_x = p_max*w*r*(A + mu*B)/sin(theta_a) - F*sin(gamma)", when=TRAILING),
    Relation("R_y = p_max*w*r*(B - mu*A)/sin(theta_a) - F*cos(gamma)", when=TRAILING),
    Relation("R_x2 = p_2*w*r*(A + mu*B)/sin(theta_a) - F*sin(gamma)", when=PAIR),
    Relation("R_y2 = p_2*w*r*(B - mu*A)/sin(theta_a) - F*cos(gamma)", when=PAIR),
    Relation("R_x2 = p_max*w*r*(A + mu*B)/sin(theta_a) - F_2*sin(gamma)", when=EQUAL_PRESSURE),
    Relation("R_y2 = p_max*w*r*(B - mu*A)/sin(theta_a) - F_2*cos(gamma)", when=EQUAL_PRESSURE),
    Relation("R = sqrt(R_x^2 + R_y^2)", weight=0.5),
    Relation("R_2 = sqrt(R_x2^2 + R_y2^2)", weight=0.5),
    Require("a < r", "the hinge must lie inside the drum"),
]

TOPIC = Topic(
    "internal-shoe-brake",
    "Internal shoe brake",
    QUANTITIES,
    RULES,
    OPTIONS,
    about=f"Long shoes hinged inside a drum. {_hinged_shoes.CONVENTIONS} The hinge forces need `force_angle`: where "
    "the operating force is square to the brake's line of symmetry, it is the angle from that line to the hinge.",
)
