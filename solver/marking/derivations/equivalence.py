"""Whether two formulas are the same, or the same but for a slip, whatever their symbols are called."""

from __future__ import annotations

import math
import random
from collections.abc import Iterator, Mapping
from functools import lru_cache, partial
from itertools import permutations
from typing import NamedTuple

from solver.marking.names import likeness
from solver.maths.algebra import growth
from solver.maths.evaluation import or_nan
from solver.maths.tree import Node, Op, children, symbols_in, with_children

_MOST_IN_SUMS = 5
_POINTS = 3


class Match(NamedTuple):
    factor: float
    """By which the one is out: 1 if they are the same."""
    meaning: Mapping[str, str]
    """Our symbol for each of the student's."""


def _value(name: str, point: int) -> float:
    return random.Random(f"{name} {point}").uniform(0.15, 0.65)


@lru_cache(maxsize=4096)
def _values(formula: Node, names: tuple[str, ...]) -> list[float]:
    """At a few fixed points, with its symbols standing for these."""
    function = or_nan(formula)
    return [
        function({own: _value(name, at) for own, name in zip(symbols_in(formula), names, strict=True)})
        for at in range(_POINTS)
    ]


def constant_ratio(written: Node, ours: Node, meaning: Mapping[str, str] | None = None) -> float | None:
    names = tuple((meaning or {}).get(name, name) for name in symbols_in(written))
    ratios = [
        top / (bottom or math.nan)
        for top, bottom in zip(_values(written, names), _values(ours, symbols_in(ours)), strict=True)
    ]
    return ratios[0] if ratios[0] and all(math.isclose(each, ratios[0], rel_tol=1e-6) for each in ratios) else None


@lru_cache(maxsize=4096)
def shape(formula: Node) -> dict[str, list[str]]:
    """Its symbols by their powers. Those that stand in a sum or a function are under 'nan'."""
    found: dict[str, list[str]] = {}
    for name in symbols_in(formula):
        found.setdefault(f"{growth(formula, {name: 1}) + 0.0:.3g}", []).append(name)
    return {power: names for power, names in sorted(found.items()) if power != "0"}


def matches(written: Node, ours: Node) -> Iterator[Match]:
    """Symbols of one power can change places unnoticed, so they are paired by their letters."""
    own, other = shape(written), shape(ours)
    if {power: len(names) for power, names in own.items()} != {power: len(names) for power, names in other.items()}:
        return
    meaning: dict[str, str] = {}
    for power in own.keys() - {"nan"}:
        for _, name, twin in sorted(((likeness(a, b), a, b) for a in own[power] for b in other[power]), reverse=True):
            if name not in meaning and twin not in meaning.values():
                meaning[name] = twin
    for order in permutations(other.get("nan", ())) if len(own.get("nan", ())) <= _MOST_IN_SUMS else ():
        whole = meaning | dict(zip(own.get("nan", ()), order, strict=True))
        if (factor := constant_ratio(written, ours, whole)) and factor > 0:
            yield Match(factor, whole)


def with_a_sign_changed(formula: Node) -> Iterator[Node]:
    if isinstance(formula, Op) and formula.op in "+-":
        yield formula._replace(op="+" if formula.op == "-" else "-")
    for child in children(formula):
        for changed in with_a_sign_changed(child):
            yield with_children(formula, partial(_swapped, child, changed))


def _swapped(old: Node, new: Node, node: Node) -> Node:
    return new if node is old else node
