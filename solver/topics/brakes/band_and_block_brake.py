"""Band brakes that are lined with separate blocks."""

from dataclasses import replace

from solver.engine import Assume, Option, Quantity, Relation, Require, Topic
from solver.topics.brakes import _band_levers, _bands, _hoist

QUANTITIES = [
    *_bands.QUANTITIES,
    *_band_levers.QUANTITIES,
    replace(_band_levers.OTHER_ARM, at_least=0),
    Quantity("blocks", "z", "", "Number of blocks", aliases=("number_of_blocks",), usual=(4, 24)),
    Quantity("block_angle", "theta", "deg", "Angle of each block", below=90, usual=(8, 30)),
    Quantity("block_ratio", "R_b", "", "Tension ratio across a block", above=1, usual=(1.02, 1.3)),
    Quantity("block_thickness", "h", "mm", "Block thickness", at_least=0),
    Quantity("band_diameter", "D_b", "mm", "Diameter at the band", aliases=("effective_diameter",)),
    *_bands.SHAFT,
]


OPTIONS = [
    _band_levers.ROTATION,
    Option(
        "lever_kind",
        "Lever",
        {"simple": "one end anchored at the fulcrum", **_band_levers.TWO_ARMED_KINDS},
        default="simple",
        reason="Only one arm is given.",
        implied_by={"differential": ("other_arm", "tight_arm", "slack_arm")},
    ),
    _band_levers.LOCKING,
    *_hoist.OPTIONS,
]

ON_THE_FULCRUM = "Only one arm is given, so the other end is anchored at the fulcrum."
RULES = [
    Relation("R_b = (1 + mu*tan(theta/2))/(1 - mu*tan(theta/2))", weight=1.5),
    Relation("R = R_b^z"),
    Relation("D_b = D + 2*h", weight=0.5),
    Relation("M_t = F_t*D_b/2"),
    *_bands.RULES,
    *_band_levers.RULES,
    *(replace(rule, when={**rule.when, "lever_kind": "simple"}) for rule in _band_levers.SIMPLE),
    *_band_levers.TWO_ARMED,
    Assume("h = 0[mm]", why="The blocks are thin beside the drum."),
    Assume("b = 0[mm]", why=ON_THE_FULCRUM, unless=("a_1",), when=_band_levers.SLACK_PULLED),
    Assume("b = 0[mm]", why=ON_THE_FULCRUM, unless=("a_2",), when=_band_levers.TIGHT_PULLED),
    Require("z*theta <= 360°", "the blocks must fit round the drum"),
]

TOPIC = Topic(
    "band-and-block-brake",
    "Band and block brake",
    QUANTITIES,
    RULES,
    OPTIONS,
    about="The lever and its rotations are those of the simple and differential band brakes. The tensions act at the "
    "band, outside the blocks.",
)
