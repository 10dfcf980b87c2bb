"""Which symbols can be reached from which, and by what moves. No numbers are involved, so it is all cached."""

from __future__ import annotations

import heapq
import math
from collections.abc import Iterable, Mapping
from dataclasses import dataclass
from functools import cached_property, lru_cache
from typing import TypeAlias

from solver.engine.lookup import Lookup
from solver.engine.rules import Assume, Relation
from solver.maths.algebra import growth, has_zero_divisor, solve_for, vanishes
from solver.maths.tree import Node, Op, children, symbols_in, walk

_REARRANGING_COST = 0.4
"""What turning a relation round adds to the cost of a step, which is 1."""


@dataclass(frozen=True, eq=False)
class Direct:
    """A relation solved for one symbol."""

    symbol: str
    inputs: tuple[str, ...]
    relation: Relation
    formula: Node


@dataclass(frozen=True, eq=False)
class OneWay:
    """Look-ups, or assumptions that each hold over a range: they give their subject and cannot be turned round."""

    symbol: str
    alternatives: tuple[Assume | Lookup, ...]

    @cached_property
    def inputs(self) -> tuple[str, ...]:
        names: list[str] = []
        for rule in self.alternatives:
            if isinstance(rule, Lookup):
                names += rule.entries
            else:
                names += [*rule.symbols, *(name for bound in rule.validity for name in symbols_in(bound))]
        return tuple(dict.fromkeys(name for name in names if name != self.symbol))

    @cached_property
    def symbols(self) -> tuple[str, ...]:
        return (self.symbol, *self.inputs)


@dataclass(frozen=True, eq=False)
class Loop:
    """Relations solved together: the links give other unknowns in terms of `symbol`, and `closing` then fixes it."""

    symbol: str
    inputs: tuple[str, ...]
    links: tuple[Direct | OneWay, ...]
    closing: Relation

    @cached_property
    def unknowns(self) -> tuple[str, ...]:
        return (self.symbol, *(link.symbol for link in self.links))

    @cached_property
    def cancels(self) -> bool:
        """Whether both sides grow alike with the unknown, so that no data can make the loop fix it."""
        degrees = {self.symbol: 1.0}
        for link in self.links:
            degrees[link.symbol] = growth(link.formula, degrees) if isinstance(link, Direct) else math.nan
        _, left, right = self.closing.equation
        return math.isclose(growth(left, degrees), growth(right, degrees), abs_tol=1e-9)

    @cached_property
    def divisors(self) -> tuple[Node, ...]:
        """The sums that it divides by, and which the unknown could bring to zero."""
        formulas = [link.formula for link in self.links if isinstance(link, Direct)]
        parts = (part for formula in (*formulas, *children(self.closing.equation)) for part in walk(formula))
        below = (inner for part in parts if isinstance(part, Op) and part.op == "/" for inner in walk(part.right))
        sums = dict.fromkeys(part for part in below if isinstance(part, Op) and part.op in "+-")
        return tuple(part for part in sums if not set(self.unknowns).isdisjoint(symbols_in(part)))

    def divides_by_zero(self, zeros: Iterable[str]) -> bool:
        """Whether inputs that are zero leave it with no value at any guess, so that a search would be wasted."""
        known = set(zeros)
        for link in self.links:
            if isinstance(link, Direct):
                if has_zero_divisor(link.formula, known):
                    return True
                if vanishes(link.formula, known):
                    known.add(link.symbol)
        return any(has_zero_divisor(side, known) for side in children(self.closing.equation))

    @cached_property
    def length(self) -> float:
        turned = sum(isinstance(link, Direct) and link.symbol != link.relation.subject for link in self.links)
        return len(self.links) + _REARRANGING_COST * turned


Edge: TypeAlias = Relation | OneWay
"""A rule that joins symbols, before it is known which of them it will give."""
Link: TypeAlias = Direct | OneWay
"""A move that gives one symbol from others that are known."""


@lru_cache(maxsize=1024)
def edges_by_symbol(edges: tuple[Edge, ...]) -> dict[str, list[tuple[int, Edge]]]:
    index: dict[str, list[tuple[int, Edge]]] = {}
    for order, edge in enumerate(edges):
        for symbol in edge.symbols:
            index.setdefault(symbol, []).append((order, edge))
    return index


@lru_cache(maxsize=4096)
def reachable(edges: tuple[Edge, ...], known: frozenset[str]) -> Mapping[str, Link]:
    """The shortest way to each symbol that can be reached one unknown at a time, inputs first."""
    return spread_from(edges, known, enumerate(edges))


def spread_from(edges: tuple[Edge, ...], known: frozenset[str], start: Iterable[tuple[int, Edge]]) -> dict[str, Link]:
    """Cheapest move first, as in Dijkstra's search. `start` holds the edges to look at first, with their places."""
    index = edges_by_symbol(edges)
    moves: dict[str, Link] = {}
    costs: dict[str, float] = {}
    queue: list[tuple[float, int, str]] = []

    def offer(candidates: Iterable[tuple[int, Edge]]) -> None:
        for order, edge in candidates:
            missing = [name for name in edge.symbols if name not in known and name not in moves]
            if len(missing) == 1:
                forward = missing[0] == (edge.symbol if isinstance(edge, OneWay) else edge.subject)
                if forward or isinstance(edge, Relation):
                    cost = 1 + (0 if forward else _REARRANGING_COST) + sum(costs.get(name, 0) for name in edge.symbols)
                    heapq.heappush(queue, (cost, order, missing[0]))

    offer(start)
    while queue:
        cost, order, symbol = heapq.heappop(queue)
        if symbol not in moves and (move := link_for(edges[order], symbol)):
            moves[symbol], costs[symbol] = move, cost
            offer(index[symbol])
    return moves


@lru_cache(maxsize=8192)
def link_for(edge: Edge, symbol: str) -> Link | None:
    if isinstance(edge, OneWay):
        return edge
    formula = solve_for(edge.equation, symbol)
    return None if formula is None else Direct(symbol, symbols_in(formula), edge, formula)


def route_to(moves: Mapping[str, Link | Loop], targets: Iterable[str]) -> list[str]:
    """The symbols to work out for the targets, in order."""
    order: dict[str, None] = {}

    def visit(symbol: str) -> None:
        if symbol in moves and symbol not in order:
            for name in moves[symbol].inputs:
                visit(name)
            order[symbol] = None

    for target in targets:
        visit(target)
    return list(order)
