"""Two blocks on opposite sides of a drum, on like levers with equal forces."""

from solver.engine import Option, Quantity, Relation, Require, Topic
from solver.topics.brakes import _blocks

QUANTITIES = [
    *_blocks.QUANTITIES,
    Quantity("leading_normal_force", "F_n1", "N", "Normal force, leading shoe", aliases=("normal_force",)),
    Quantity("trailing_normal_force", "F_n2", "N", "Normal force, trailing shoe", aliases=("other_normal_force",)),
    Quantity("leading_friction_force", "F_t1", "N", "Friction force, leading shoe"),
    Quantity("trailing_friction_force", "F_t2", "N", "Friction force, trailing shoe"),
    Quantity("leading_torque", "M_t1", "N*m", "Torque of the leading shoe"),
    Quantity("trailing_torque", "M_t2", "N*m", "Torque of the trailing shoe"),
    Quantity("trailing_pressure", "p_2", "MPa", "Pressure on the trailing shoe"),
    Quantity("leading_reaction", "R_1", "N", "Pivot reaction, leading shoe"),
    Quantity("trailing_reaction", "R_2", "N", "Pivot reaction, trailing shoe"),
]


OPTIONS = [
    Option(
        "pivots",
        "Pivots",
        {"inside": "between the lines of friction", "outside": "outside the lines of friction"},
        default="inside",
        reason="As in the sketch.",
    ),
    *_blocks.OPTIONS,
]

RULES = [
    Relation("c = r - e", weight=0.5, when={"pivots": "inside"}),
    Relation("c = e - r", weight=0.5, when={"pivots": "outside"}),
    Relation(
        "F*l = F_n1*(a - mu'*c)", why="Moments about the pivot: friction helps to apply the leading shoe.", weight=2
    ),
    Relation("F*l = F_n2*(a + mu'*c)", why="Moments about the pivot: friction pushes the trailing shoe off.", weight=2),
    Relation("M_t = mu'*(F_n1 + F_n2)*r", weight=1.5),
    Relation("F_t1 = mu'*F_n1", weight=0.5),
    Relation("F_t2 = mu'*F_n2", weight=0.5),
    Relation("M_t1 = F_t1*r", weight=0.5),
    Relation("M_t2 = F_t2*r", weight=0.5),
    Relation("p = F_n1/A", why="The leading shoe is the more heavily loaded."),
    Relation("p_2 = F_n2/A"),
    Relation("R_1 = sqrt((F_n1 - F)^2 + F_t1^2)"),
    Relation("R_2 = sqrt((F_n2 - F)^2 + F_t2^2)"),
    *_blocks.RULES,
    Require("a > mu'*c", "the leading shoe must not lock itself, or no force controls the brake"),
]

TOPIC = Topic(
    "double-shoe-brake",
    "Double shoe brake",
    QUANTITIES,
    RULES,
    OPTIONS,
    procedures={"design": _blocks.design},
    about="The levers are mirror images and carry the same operating force, so the rotation only decides which shoe "
    "leads. The leading, or self-energising, shoe has the greater pressure. Blocks of more than 60° take the "
    "equivalent coefficient of a pivoted long shoe, unless `shoe` says otherwise.",
)
