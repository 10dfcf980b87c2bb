"""Which symbols can be reached from which, and by what moves. No numbers are involved, so it is all cached."""

from __future__ import annotations

import heapq
import math
from collections.abc import Iterable, Mapping
from dataclasses import dataclass
from functools import cached_property, lru_cache
from itertools import combinations, permutations
from typing import TypeAlias

from solver.engine.lookup import Lookup
from solver.engine.rules import Assume, Relation
from solver.maths.algebra import eliminated, growth, solve_for
from solver.maths.tree import Comparison, Node, Op, children, symbols_in, walk

_REARRANGING_COST = 0.4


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

    @cached_property
    def length(self) -> float:
        turned = sum(isinstance(link, Direct) and link.symbol != link.relation.subject for link in self.links)
        return len(self.links) + _REARRANGING_COST * turned


Edge: TypeAlias = Relation | OneWay
Link: TypeAlias = Direct | OneWay


@lru_cache(maxsize=1024)
def _edges_by_symbol(edges: tuple[Edge, ...]) -> dict[str, list[tuple[int, Edge]]]:
    index: dict[str, list[tuple[int, Edge]]] = {}
    for order, edge in enumerate(edges):
        for symbol in edge.symbols:
            index.setdefault(symbol, []).append((order, edge))
    return index


@lru_cache(maxsize=4096)
def chain(edges: tuple[Edge, ...], known: frozenset[str]) -> Mapping[str, Link]:
    """The shortest way to each symbol that can be reached one unknown at a time, inputs first."""
    return _spread(edges, known, enumerate(edges))


def _spread(edges: tuple[Edge, ...], known: frozenset[str], start: Iterable[tuple[int, Edge]]) -> dict[str, Link]:
    index = _edges_by_symbol(edges)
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
        if symbol not in moves and (move := _link(edges[order], symbol)):
            moves[symbol], costs[symbol] = move, cost
            offer(index[symbol])
    return moves


@lru_cache(maxsize=8192)
def _link(edge: Edge, symbol: str) -> Link | None:
    if isinstance(edge, OneWay):
        return edge
    formula = solve_for(edge.equation, symbol)
    return None if formula is None else Direct(symbol, symbols_in(formula), edge, formula)


def path(moves: Mapping[str, Link | Loop], targets: Iterable[str]) -> list[str]:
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


@lru_cache(maxsize=8192)
def _loop(symbol: str, links: tuple[Link, ...], closing: Relation) -> Loop:
    inside = {symbol, *(link.symbol for link in links)}
    used = [name for link in links for name in link.inputs] + list(closing.symbols)
    return Loop(symbol, tuple(dict.fromkeys(name for name in used if name not in inside)), links, closing)


@lru_cache(maxsize=2048)
def loops(edges: tuple[Edge, ...], known: frozenset[str], target: str) -> tuple[Loop, ...]:
    """Every loop that one guessed unknown closes, shortest first. Some restate one fact twice and fix nothing."""
    unknowns = {edge: [symbol for symbol in edge.symbols if symbol not in known] for edge in edges}
    homes: dict[str, list[Edge]] = {}
    for edge, symbols in unknowns.items():
        for symbol in symbols:
            homes.setdefault(symbol, []).append(edge)
    # A rule with an unknown that stands nowhere else can only give that unknown, once the others are found.
    waiting = list(homes)
    for symbol in waiting:
        if len(homes[symbol]) == 1 and symbol != target and len(unknowns[edge := homes[symbol][0]]) > 1:
            for other in unknowns.pop(edge):
                homes[other].remove(edge)
                waiting.append(other)
    return _loops_among(tuple(unknowns), tuple(symbol for symbol in homes if homes[symbol]))


@lru_cache(maxsize=2048)
def _loops_among(edges: tuple[Edge, ...], open_symbols: tuple[str, ...]) -> tuple[Loop, ...]:
    index = _edges_by_symbol(edges)
    bits = {symbol: 1 << place for place, symbol in enumerate(open_symbols)}
    masks = [sum(bits.get(symbol, 0) for symbol in edge.symbols) for edge in edges]
    found: list[Loop] = []
    for guess in open_symbols:
        inside, outside, spanned = [guess], ~bits[guess], set()
        for symbol in inside:
            for order, _ in index[symbol]:
                missing = masks[order] & outside
                if missing.bit_count() < 2:
                    spanned.add(order)
                    if missing:
                        inside.append(open_symbols[missing.bit_length() - 1])
                        outside ^= missing
        # There is a loop only where the relations are as many as the unknowns.
        if len(spanned) >= len(inside):
            found += _loops_through(guess, tuple(edges[order] for order in sorted(spanned)), frozenset(inside))
    return tuple(sorted(found, key=lambda loop: len(loop.links)))


@lru_cache(maxsize=8192)
def _loops_through(guess: str, edges: tuple[Edge, ...], unknowns: frozenset[str]) -> tuple[Loop, ...]:
    index = _edges_by_symbol(edges)
    known = frozenset(index) - unknowns | {guess}
    moves = _spread(edges, known, index[guess])
    used = {move.relation for move in moves.values() if isinstance(move, Direct)}
    found = (
        _loop(guess, tuple(moves[name] for name in path(moves, edge.symbols)), edge)
        for edge in dict.fromkeys(edge for symbol in (guess, *moves) for _, edge in index[symbol])
        if isinstance(edge, Relation) and edge not in used and all(s in known or s in moves for s in edge.symbols)
    )
    return tuple(loop for loop in found if not loop.cancels)


@dataclass(frozen=True, eq=False)
class Rewritten(Relation):
    """A relation with some of its symbols replaced by formulas."""

    replaced: tuple[tuple[str, Node], ...] = ()

    @classmethod
    def of(cls, relation: Relation, symbol: str, formula: Node) -> Rewritten:
        kept = {name: getattr(relation, name) for name in ("when", "weight", "why", "holds_in")}
        return cls(relation.text, relation.title, ((symbol, formula),), **kept)

    @cached_property
    def equation(self) -> Comparison:
        return eliminated(super().equation, self.replaced)


@lru_cache(maxsize=2048)
def tangles(edges: tuple[Edge, ...], known: frozenset[str]) -> tuple[Loop, ...]:
    """Loops for three relations that each hold the same three unknowns, which no single guess unlocks."""
    by_unknowns: dict[frozenset[str], list[Relation]] = {}
    for edge in edges:
        if isinstance(edge, Relation) and len(unknowns := frozenset(edge.symbols) - known) == 3:
            by_unknowns.setdefault(unknowns, []).append(edge)
    return tuple(
        loop
        for unknowns, relations in by_unknowns.items()
        for first, second, closing in combinations(relations, 3)
        for loop in _untangled(unknowns, first, second, closing)
    )


@lru_cache(maxsize=512)
def _untangled(unknowns: frozenset[str], first: Relation, second: Relation, closing: Relation) -> tuple[Loop, ...]:
    return tuple(
        _loop(guess, (inner, outer), closing)
        for x, y, guess in permutations(sorted(unknowns))
        if isinstance(outer := _link(first, x), Direct) and (inner := _link(Rewritten.of(second, x, outer.formula), y))
    )
