"""Finding the loops among relations: sets of them that can be solved together once one unknown is guessed."""

from __future__ import annotations

from functools import lru_cache
from itertools import combinations, permutations

from solver.engine.planning.moves import Direct, Edge, Link, Loop, edges_by_symbol, link_for, route_to, spread_from
from solver.engine.rules import Relation, Rewritten


@lru_cache(maxsize=2048)
def loops(edges: tuple[Edge, ...], known: frozenset[str], target: str) -> tuple[Loop, ...]:
    """Every loop that one guessed unknown closes, shortest first. Some restate one fact twice and fix nothing."""
    unknowns = {edge: [symbol for symbol in edge.symbols if symbol not in known] for edge in edges}
    edges_holding: dict[str, list[Edge]] = {}
    for edge, symbols in unknowns.items():
        for symbol in symbols:
            edges_holding.setdefault(symbol, []).append(edge)
    # A rule with an unknown that stands nowhere else can only give that unknown, once the others are found.
    waiting = list(edges_holding)
    for symbol in waiting:
        if len(edges_holding[symbol]) == 1 and symbol != target and len(unknowns[edge := edges_holding[symbol][0]]) > 1:
            for other in unknowns.pop(edge):
                edges_holding[other].remove(edge)
                waiting.append(other)
    return _loops_among(tuple(unknowns), tuple(symbol for symbol in edges_holding if edges_holding[symbol]))


@lru_cache(maxsize=2048)
def _loops_among(edges: tuple[Edge, ...], open_symbols: tuple[str, ...]) -> tuple[Loop, ...]:
    """From each guess, spreads to every unknown that it unlocks. Sets of unknowns are bit masks, for speed."""
    index = edges_by_symbol(edges)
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
    index = edges_by_symbol(edges)
    known = frozenset(index) - unknowns | {guess}
    moves = spread_from(edges, known, index[guess])
    used = {move.relation for move in moves.values() if isinstance(move, Direct)}
    found = (
        _loop(guess, tuple(moves[name] for name in route_to(moves, edge.symbols)), edge)
        for edge in dict.fromkeys(edge for symbol in (guess, *moves) for _, edge in index[symbol])
        if isinstance(edge, Relation) and edge not in used and all(s in known or s in moves for s in edge.symbols)
    )
    return tuple(loop for loop in found if not loop.cancels)


@lru_cache(maxsize=8192)
def _loop(symbol: str, links: tuple[Link, ...], closing: Relation) -> Loop:
    inside = {symbol, *(link.symbol for link in links)}
    used = [name for link in links for name in link.inputs] + list(closing.symbols)
    return Loop(symbol, tuple(dict.fromkeys(name for name in used if name not in inside)), links, closing)


@lru_cache(maxsize=2048)
def three_way_loops(edges: tuple[Edge, ...], known: frozenset[str]) -> tuple[Loop, ...]:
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
        if isinstance(outer := link_for(first, x), Direct)
        and (inner := link_for(Rewritten.of(second, x, outer.formula), y))
    )
