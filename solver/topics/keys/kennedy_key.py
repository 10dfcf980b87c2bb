"""Kennedy keys: two square keys a quarter of a turn apart, each set on its diagonal."""

import math

from solver.engine import WHOLE_MILLIMETRES, Quantity, Relation, Require, Topic, Worksheet
from solver.topics._criteria import governing
from solver.topics.keys import _key, _steel
from solver.topics.shafts._shafting import TORQUE_RULES

QUANTITIES = [
    *_key.SHAFT_QUANTITIES,
    Quantity("key_side", "b", "mm", "Side of each key", aliases=("key_width", "width"), usual=(4, 80)),
    Quantity("key_length", "l", "mm", "Key length", aliases=("length",), usual=(6, 500), sizes=WHOLE_MILLIMETRES),
    Quantity("key_force", "F_k", "N", "Force on each key"),
    *_key.LENGTHS_NEEDED,
    *_key.LONE_KEY_QUANTITIES,
    *_steel.QUANTITIES,
]

OPTIONS = _steel.OPTIONS

DIAGONAL, FACE = "Each key shears along its diagonal.", "Half of the other diagonal bears on the hub."
RULES = [
    *TORQUE_RULES,
    *_steel.ALLOWABLE,
    Relation("F_k = M_t/d", why="The two keys share the torque."),
    Relation("l_s = M_t/(sqrt(2)*d*b*tau_k)", why=DIAGONAL, weight=2),
    Relation("l_c = sqrt(2)*M_t/(d*b*sigma_c)", why=FACE, weight=2),
    Relation("T_s = sqrt(2)*tau_k*b*l*d", weight=2),
    Relation("T_c = sigma_c*b*l*d/sqrt(2)", weight=2),
    governing("M_t = min(T_s, T_c)"),
    governing("l = max(l_s, l_c)", "The longer governs."),
    *_steel.GOVERNING,
    governing("d = max(M_t/(sqrt(2)*b*l*tau_k), sqrt(2)*M_t/(b*l*sigma_c))", weight=2),
    governing("b = max(M_t/(sqrt(2)*d*l*tau_k), sqrt(2)*M_t/(d*l*sigma_c))", weight=2),
    *_key.SHEAR.rules("M_t/(sqrt(2)*d*b*l)", why=DIAGONAL),
    *_key.CRUSHING.rules("sqrt(2)*M_t/(d*b*l)", why=FACE),
    Require("d > 2*b", "the keys must be less than half as wide as the shaft"),
]


def design(sheet: Worksheet) -> None:
    """The length of the keys."""
    sheet.section("Torque and section")
    if not sheet.states("key_side") and not sheet.states("key_length"):
        sheet.decide(
            "key_side", math.ceil(sheet.find("shaft_diameter") / 4), "About a quarter of the shaft's diameter."
        )
    sheet.find("torque", "key_side", "key_force")
    _key.design_length(sheet, sheet.states("key_length"))
    sheet.report("key_side", "key_length")


TOPIC = Topic(
    "kennedy-key",
    "Kennedy key",
    QUANTITIES,
    RULES,
    OPTIONS,
    procedures={"design": design},
    about="Two square keys a quarter of a turn apart, each with one diagonal along the surface of the shaft. They "
    "share the torque equally, and friction is neglected.",
)
