"""A single block pressed on a drum by a lever."""

from solver.engine import Notice, Option, Quantity, Relation, Require, Topic, Worksheet
from solver.topics.brakes import _blocks, _lever

QUANTITIES = [
    *_blocks.QUANTITIES,
    *_lever.QUANTITIES,
    Quantity("friction_force", "F_t", "N", "Friction force", aliases=("tangential_force", "braking_force")),
    Quantity("normal_force", "F_n", "N", "Normal force"),
    Quantity("reaction_along", "R_x", "N", "Pivot reaction along the lever"),
    Quantity("reaction_across", "R_y", "N", "Pivot reaction across the lever", above=None),
    Quantity("hinge_reaction", "R", "N", "Pivot reaction", aliases=("pivot_reaction",)),
]

OPTIONS = [
    Option(
        "rotation",
        "Rotation",
        {
            "clockwise": "clockwise",
            "anticlockwise": "anticlockwise",
            "self-energising": "friction helping",
            "de-energising": "friction opposing",
        },
        default="de-energising",
        reason="This way round needs the greater operating force.",
    ),
    Option(
        "pivot",
        "Pivot",
        {
            "above": "above the line of friction",
            "below": "below the line of friction",
            "in-line": "on the line of friction",
        },
        default="above",
        reason="As in the sketch.",
    ),
    *_blocks.OPTIONS,
]

HELPING = (
    {"rotation": "anticlockwise", "pivot": "above"},
    {"rotation": "clockwise", "pivot": "below"},
    {"rotation": "self-energising"},
)
OPPOSING = (
    {"rotation": "clockwise", "pivot": "above"},
    {"rotation": "anticlockwise", "pivot": "below"},
    {"rotation": "de-energising"},
)
OFFSET = {"pivot": ("above", "below")}

RULES = [
    Relation("M_t = F_t*r", weight=1.5),
    Relation("F_t = mu'*F_n", weight=1.5),
    *(
        Relation(
            "F*l = F_n*a - F_t*c",
            why="Moments about the pivot: friction helps to apply the brake.",
            weight=2.5,
            when=OFFSET | when,
        )
        for when in HELPING
    ),
    *(
        Relation(
            "F*l = F_n*a + F_t*c",
            why="Moments about the pivot: friction opposes the operating force.",
            weight=2.5,
            when=OFFSET | when,
        )
        for when in OPPOSING
    ),
    Relation("F*l = F_n*a", why="Moments about the pivot: friction has none.", weight=2.5, when={"pivot": "in-line"}),
    Relation("c = e - r", weight=0.5, when={"pivot": "above"}),
    Relation("c = r - e", weight=0.5, when={"pivot": "below"}),
    Relation("R_x = F_t", weight=0.5),
    Relation("R_y = F_n - F", weight=0.5),
    Relation("R = sqrt(R_x^2 + R_y^2)"),
    Relation("p = F_n/A"),
    *_blocks.RULES,
    *_lever.RULES,
    Require("e >= r", "a pivot nearer the centre line than the rim is needs pivot: below", when={"pivot": "above"}),
    Notice("F <= 0[N]", "The brake is self-locking: friction applies it with no operating force."),
]


def design(sheet: Worksheet) -> None:
    """The operating force, and the size of the brake."""
    _blocks.design(sheet)
    _lever.design(sheet)


TOPIC = Topic(
    "block-brake",
    "Block brake",
    QUANTITIES,
    RULES,
    OPTIONS,
    procedures={"design": design},
    about="The lever lies above the drum with its pivot on the left, and is pushed down. For a figure drawn another "
    "way, state the rotation as `self-energising` or `de-energising`. A block of more than 60° takes the equivalent "
    "coefficient of a pivoted long shoe, unless `shoe` says otherwise. An operating force of zero or less means that "
    "the brake is self-locking.",
)
