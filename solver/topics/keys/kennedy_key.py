"""Kennedy keys: two square keys a quarter of a turn apart, each set on its diagonal."""

import math
from dataclasses import replace

from solver.engine import WHOLE_MILLIMETRES, Handbook, Quantity, Relation, Require, Topic, Worksheet
from solver.topics._criteria import size_for
from solver.topics.keys import _key, _steel
from solver.topics.shafts._shafting import SHAFT_DIAMETER, TORQUE_QUANTITIES, TORQUE_RULES

QUANTITIES = [
    *TORQUE_QUANTITIES,
    replace(SHAFT_DIAMETER, aliases=("shaft", "diameter")),
    Quantity("key_side", "b", "mm", "Side of each key", aliases=("key_width", "width"), usual=(4, 80)),
    Quantity("key_length", "l", "mm", "Key length", aliases=("length",), usual=(6, 500), sizes=WHOLE_MILLIMETRES),
    Quantity("key_force", "F_k", "N", "Force on each key"),
    Quantity("length_for_shear", "l_s", "mm", "Key length for shear"),
    Quantity("length_for_crushing", "l_c", "mm", "Key length for crushing"),
    *_key.LONE_KEY_QUANTITIES,
    *_steel.QUANTITIES,
]

DIAGONAL, FACE = "Each key shears along its diagonal.", "Half of the other diagonal bears on the hub."
RULES = [
    *TORQUE_RULES,
    *_steel.ALLOWABLE,
    Relation("F_k = M_t/d", why="The two keys share the torque."),
    Relation("l_s = M_t/(sqrt(2)*d*b*tau_k)", why=DIAGONAL, weight=2),
    Relation("l_c = sqrt(2)*M_t/(d*b*sigma_c)", why=FACE, weight=2),
    Relation("T_s = sqrt(2)*tau_k*b*l*d", weight=2),
    Relation("T_c = sigma_c*b*l*d/sqrt(2)", weight=2),
    Handbook("M_t = min(T_s, T_c)", why="The smaller governs.", valid="T_s > 0[N*m]"),
    Handbook("l = max(l_s, l_c)", why="The longer governs.", valid="l_s > 0[mm]"),
    *_steel.GOVERNING,
    *(
        Handbook(
            f"{size} = max(M_t/(sqrt(2)*{other}*l*tau_k), sqrt(2)*M_t/({other}*l*sigma_c))",
            why="The larger governs.",
            valid="l > 0[mm]",
            weight=2,
        )
        for size, other in ("db", "bd")
    ),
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
    sheet.section("Length")
    given = sheet.states("key_length")
    limited = size_for(sheet, "key_length", [_key.SHEAR, _key.CRUSHING])
    for criterion in (_key.SHEAR, _key.CRUSHING):
        if given or criterion not in limited:
            criterion.check(sheet)
    sheet.report("key_side", "key_length")


TOPIC = Topic(
    "kennedy-key",
    "Kennedy key",
    QUANTITIES,
    RULES,
    _steel.OPTIONS,
    {"design": design},
    about="Two square keys a quarter of a turn apart, each with one diagonal along the surface of the shaft. They "
    "share the torque equally, and friction is neglected.",
)
