"""Long shoes, each pivoted at the point about which its friction has no moment."""

from solver.engine import Assume, Quantity, Relation, Topic
from solver.topics.brakes import _drum

QUANTITIES = [
    *_drum.QUANTITIES,
    Quantity("shoes", "z", "", "Number of shoes", aliases=("number_of_shoes",), usual=(1, 2)),
    Quantity(
        "shoe_angle", "theta", "deg", "Angle of contact", aliases=("contact_angle",), at_most=180, usual=(45, 140)
    ),
    Quantity("pivot_distance", "h", "mm", "Pivot from the drum's axis"),
    *_drum.LINING,
    Quantity("normal_force", "F_n", "N", "Radial pivot force", aliases=("radial_reaction",)),
    Quantity("friction_force", "F_t", "N", "Tangential pivot force", aliases=("tangential_reaction",)),
    Quantity("pivot_reaction", "R", "N", "Whole pivot force"),
    Quantity("shoe_torque", "M_t1", "N*m", "Torque of one shoe"),
    Quantity("equivalent_friction", "mu'", "", "Equivalent coefficient"),
]

RULES = [
    Relation(
        "h = 4*r*sin(theta/2)/(theta + sin(theta))",
        why="About this point the friction has no moment, so the shoe does not tip.",
        weight=2,
    ),
    Relation("M_t1 = 2*mu*p_max*w*r^2*sin(theta/2)", weight=2),
    Relation("M_t = z*M_t1", weight=0.5),
    Relation("F_n = p_max*w*r*(theta + sin(theta))/2", weight=1.5),
    Relation("F_t = mu*F_n"),
    Relation("M_t1 = F_t*h"),
    Relation("R = sqrt(F_n^2 + F_t^2)"),
    Relation("mu' = mu*h/r"),
    *_drum.RULES,
    Assume("z = 1", why="A single shoe."),
]

TOPIC = Topic(
    "pivoted-shoe-brake",
    "Pivoted shoe brake",
    QUANTITIES,
    RULES,
    about="Symmetrical shoes whose pressure varies as the cosine of the angle from their middle. For the force on a "
    "lever that carries such a shoe, use `block-brake` or `double-shoe-brake` with its angle of contact.",
)
