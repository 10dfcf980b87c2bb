"""Bars side by side or end to end, under a load or a change of temperature."""

import re
from dataclasses import replace
from functools import partial

from solver.engine import Assume, Handbook, Option, Quantity, Relation, Require, Rule, Topic
from solver.errors import InputError
from solver.topics import _material
from solver.topics._options import When, names_of, told_by_the_data
from solver.topics._sums import sum_over

QUANTITIES = [
    Quantity("load", "F", "N", "Load", aliases=("axial_load", "total_load"), above=None),
    Quantity("length", "L", "mm", "Length", usual=(20, 1e5)),
    Quantity("extension", "delta", "mm", "Change in length", aliases=("elongation",), above=None),
    Quantity("gap", "delta_0", "mm", "Movement that the walls allow", aliases=("support_yield",), at_least=0),
    Quantity("free_expansion", "delta_T", "mm", "Free change in length", above=None),
    Quantity("stiffness", "k", "N/mm", "Stiffness of the whole"),
    Quantity("energy", "U", "J", "Strain energy", aliases=("strain_energy",)),
    replace(_material.ELASTIC_MODULUS, title="Young's modulus of every part"),
    *_material.TEMPERATURES,
]
_OWN_QUANTITIES = {
    "side by side": [Quantity("strain", "epsilon", "", "Common strain", above=None, usual=(-0.01, 0.01))],
    "end to end": [],
    "between walls": [Quantity("joint_load", "P", "N", "Load at the first joint", above=None)],
}
HEATED, UNHEATED = {"heating": "present"}, {"heating": "none"}


def _part_quantities(i: int) -> list[Quantity]:
    def of(name: str, symbol: str, unit: str, title: str, signed: bool = False) -> Quantity:
        return Quantity(f"{name}_{i}", f"{symbol}_{i}", unit, f"{title} part {i}", above=None if signed else 0)

    return [
        of("diameter", "d", "mm", "Diameter of"),
        of("inner_diameter", "c", "mm", "Bore of"),
        of("width", "b", "mm", "Width of"),
        of("thickness", "t", "mm", "Thickness of"),
        of("area", "A", "mm^2", "Area of"),
        replace(of("length", "L", "mm", "Length of"), usual=(10, 1e5)),
        replace(of("elastic_modulus", "E", "MPa", "Young's modulus of"), usual=_material.ELASTIC_MODULUS.usual),
        replace(of("expansion_coefficient", "alpha", "1/K", "Coefficient of"), usual=_material.EXPANSION.usual),
        of("stiffness", "k", "N/mm", "Stiffness of"),
        of("load", "F", "N", "Load in", signed=True),
        of("stress", "sigma", "MPa", "Stress in", signed=True),
        of("extension", "delta", "mm", "Change in length of", signed=True),
    ]


def _part_rules(i: int) -> list[Rule]:
    elastic, free = f"F_{i}/k_{i}", f"alpha_{i}*L_{i}*Delta_T"
    return [
        Relation(f"A_{i} = pi*d_{i}^2/4", when={f"section_{i}": "round"}),
        Relation(f"A_{i} = pi*(d_{i}^2 - c_{i}^2)/4", when={f"section_{i}": "hollow"}),
        Relation(f"A_{i} = b_{i}*t_{i}", when={f"section_{i}": "rectangular"}),
        Relation(f"sigma_{i} = F_{i}/A_{i}"),
        Relation(f"k_{i} = A_{i}*E_{i}/L_{i}"),
        Relation(f"delta_{i} = {elastic}", when=UNHEATED),
        Relation(f"delta_{i} = {free} + {elastic}", weight=1.5, when=HEATED),
        Handbook(f"E_{i} = E", weight=0),
        Require(f"c_{i} < d_{i}", "a bore must be smaller than the outside"),
    ]


def _side_by_side(parts: range) -> list[Rule]:
    alike = "The parts change length together."
    shared, rigidity = {"lengths": "equal"}, sum_over("A_#*E_#", parts)
    return [
        Relation(f"F = {sum_over('F_#', parts)}", why="Equilibrium."),
        Relation(f"k = {sum_over('k_#', parts)}"),
        *(Relation(f"delta_{i} = delta", why=alike, weight=0) for i in parts),
        Relation("delta = F/k", weight=2, when=UNHEATED),
        Relation(f"delta = (F + ({sum_over('k_#*alpha_#*L_#', parts)})*Delta_T)/k", why=alike, weight=3, when=HEATED),
        *(Relation(f"sigma_{i} = E_{i}*epsilon", when=shared | UNHEATED) for i in parts),
        *(Relation(f"sigma_{i} = E_{i}*(epsilon - alpha_{i}*Delta_T)", weight=2, when=shared | HEATED) for i in parts),
        Relation(f"epsilon = F/({rigidity})", why=alike, weight=3, when=shared | UNHEATED),
        Relation(
            f"epsilon = (F + ({sum_over('A_#*E_#*alpha_#', parts)})*Delta_T)/({rigidity})",
            why="The parts change length together, and their loads add up to the whole.",
            weight=3,
            when=shared | HEATED,
        ),
        Relation("delta = epsilon*L", when=shared),
        *(Handbook(f"L_{i} = L", weight=0) for i in parts),
        Assume("F = 0", why="No load is stated.", when=HEATED),
    ]


def _in_series(parts: range, first_carries_the_load: When) -> list[Rule]:
    return [
        Relation(f"delta = {sum_over('delta_#', parts)}", weight=1.5),
        Relation(f"L = {sum_over('L_#', parts)}", weight=0.5),
        Relation(f"k = 1/({sum_over('1/k_#', parts)})"),
        Handbook("F_1 = F", weight=0, reversible=True, when=first_carries_the_load),
        *(Handbook(f"F_{i} = F", weight=0, reversible=True) for i in parts[1:]),
    ]


def _free_expansion(parts: range) -> str:
    return f"({sum_over('alpha_#*L_#', parts)})*Delta_T"


def _end_to_end(parts: range) -> list[Rule]:
    return [*_in_series(parts, {}), Relation(f"delta_T = {_free_expansion(parts)}", weight=1.5, when=HEATED)]


def _between_walls(parts: range) -> list[Rule]:
    loaded, unloaded = {"joint": "loaded"}, {"joint": "unloaded"}
    freed = "With the far wall taken away."
    why = "The walls undo what they do not allow of the free movement."
    return [
        *_in_series(parts, unloaded),
        Relation(f"delta_T = {_free_expansion(parts)}", weight=1.5, when=HEATED | unloaded),
        Relation(f"delta_T = {_free_expansion(parts)} + P/k_1", why=freed, weight=1.5, when=HEATED | loaded),
        Relation("delta_T = P/k_1", why=freed, weight=1.5, when=UNHEATED | loaded),
        Relation("F_1 = F + P", when=loaded),
        Require("abs(F) <= 0", "a load that acts between the walls is a joint_load", when=UNHEATED | unloaded),
        Relation("F = -k*delta_T", why=why, weight=3, when={"walls": "rigid"}),
        Handbook(
            "F = -k*(delta_T - delta_0)", why=why, valid="delta_T > delta_0", weight=3, when={"walls": "yielding"}
        ),
        Handbook(
            "F = -k*(delta_T + delta_0)", why=why, valid="delta_T < -delta_0", weight=3, when={"walls": "yielding"}
        ),
        Handbook("F = 0", why="The bar moves freely.", valid="abs(delta_T) <= delta_0", when={"walls": "yielding"}),
    ]


def _options(quantities: list[Quantity], parts: range, joined: str) -> list[Option]:
    told = partial(told_by_the_data, quantities)
    options = [told("heating", "Change of temperature", {"present": names_of(_material.TEMPERATURES)})]
    for i in parts:
        shapes = {"hollow": (f"inner_diameter_{i}",), "rectangular": (f"width_{i}", f"thickness_{i}")}
        options.append(told(f"section_{i}", f"Section of part {i}", shapes, "round"))
    if joined == "side by side":
        options.append(told("lengths", "Lengths", {"unequal": [f"length_{i}" for i in parts]}, "equal"))
    if joined == "between walls":
        options.append(told("joint", "First joint", {"loaded": ("joint_load",)}, "unloaded"))
        options.append(told("walls", "Walls", {"yielding": ("gap",)}, "rigid"))
    return options


def for_layout(layout: tuple[str, ...]) -> Topic:
    match = re.fullmatch(r"([2-4]) (side by side|in parallel|end to end|in series|between walls)", " ".join(layout))
    if not match:
        fix = "Write [2 side by side], [3 end to end] or [2 between walls], with up to 4 parts."
        raise InputError("the layout must be one line: the number of parts, and how they are joined", fix, about=layout)
    parts = range(1, int(match[1]) + 1)
    joined = {"in parallel": "side by side", "in series": "end to end"}.get(match[2], match[2])
    quantities = [*(quantity for i in parts for quantity in _part_quantities(i)), *QUANTITIES, *_OWN_QUANTITIES[joined]]
    rules = [
        _material.WARMING,
        *{"side by side": _side_by_side, "end to end": _end_to_end, "between walls": _between_walls}[joined](parts),
        *(rule for i in parts for rule in _part_rules(i)),
        Relation(f"U = ({sum_over('F_#^2/k_#', parts)})/2"),
    ]
    return Topic(
        "composite-bar",
        "Composite and stepped bars",
        quantities,
        rules,
        _options(quantities, parts, joined),
        layout=layout,
        about="`layout: [2 side by side]` is a rod in a tube or any parts that stretch together, `[3 end to end]` is "
        "a stepped bar, and `[2 between walls]` is a stepped bar that is heated or cooled with its ends held; there "
        "may be up to 4 parts. Tension and lengthening are positive. A part has a diameter and perhaps a bore, a width "
        "and a thickness, or an area. Where loads act along a stepped bar, give the load in each part. Between walls, "
        "`load` is the force at the far wall, and `joint_load` acts towards it from the end of part 1.",
        for_layout=for_layout,
    )


TOPIC = for_layout(("2 side by side",))
