"""Long shoes outside a drum, each fixed to its lever."""

from solver.engine import Require, Topic
from solver.topics.brakes import _hinged_shoes

QUANTITIES = _hinged_shoes.QUANTITIES

OPTIONS = [_hinged_shoes.arrangement("leading", "One shoe, which the rotation helps to apply.")]

RULES = [*_hinged_shoes.RULES, Require("a > r", "the hinge must lie outside the drum")]

TOPIC = Topic(
    "long-shoe-brake",
    "Long shoe brake",
    QUANTITIES,
    RULES,
    OPTIONS,
    about=f"Long shoes outside a drum, each rigid with its lever. {_hinged_shoes.CONVENTIONS}",
)
