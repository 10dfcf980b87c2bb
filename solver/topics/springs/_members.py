"""One helical spring among several, whose symbols carry its number."""

import re
from dataclasses import replace

from solver.engine import Quantity, Relation, Require, Rule
from solver.topics.springs import _coil

QUANTITIES = [
    Quantity("load", "F", "N", "Load"),
    Quantity("deflection", "y", "mm", "Deflection"),
    Quantity("stiffness", "k", "N/mm", "Stiffness"),
    Quantity("energy", "U", "J", "Energy stored"),
    _coil.INDEX,
    _coil.WIRE_DIAMETER,
    _coil.MEAN_DIAMETER,
    _coil.ACTIVE_COILS,
    _coil.STRESS_FACTOR,
    Quantity("shear_stress", "tau", "MPa", "Shear stress"),
]

RELATIONS = [
    Relation("F = k*y"),
    Relation("k = G*d^4/(8*D^3*i)", weight=1.5),
    Relation("U = F*y/2"),
    Relation("D = C*d", weight=0.5),
    *_coil.STRESS_FACTORS,
    Relation("tau = 8*F*C*K/(pi*d^2)", weight=1.5),
]

_OWN_SYMBOL = re.compile(rf"\b({'|'.join(quantity.symbol for quantity in QUANTITIES)})\b")


def quantities(number: int, name: str, title: str) -> list[Quantity]:
    """`name` and `title` are patterns with a place for the quantity's own, as in "outer_{}"."""
    return [
        replace(
            each,
            name=name.format(each.name),
            symbol=f"{each.symbol}_{number}",
            title=title.format(each.title),
            aliases=(),
        )
        for each in QUANTITIES
    ]


def rules(number: int) -> list[Rule]:
    def numbered(formula: object) -> str:
        return _OWN_SYMBOL.sub(rf"\1_{number}", str(formula))

    return [
        *(replace(relation, text=numbered(relation.text), title="") for relation in RELATIONS),
        Require(numbered(_coil.OPEN_COIL.text), _coil.OPEN_COIL.says),
    ]
