"""What some relations fix whatever the other unknowns come to, found by trying several values of those."""

import math
from collections.abc import Iterator, Mapping, Sequence
from typing import NamedTuple

from solver.engine.planning.moves import Direct, Link, reachable, route_to
from solver.engine.quantity import Quantity
from solver.engine.rules import Relation
from solver.maths.evaluation import NoValueError, evaluate
from solver.maths.tree import Call, walk

_SPREAD = (0.83, 1.0, 1.29)


class Fixed(NamedTuple):
    symbol: str
    si: float
    route: list[Direct]


def trial_value(quantity: Quantity, place: int = 0, spread: float = 1.0) -> float:
    """Unlike that at another place, so that nothing cancels by chance."""
    return quantity.typical * (1 + 0.07 * math.sin(place + 1)) * math.pow(spread, 1 + 0.37 * place)


def fixed_whatever(
    free: Sequence[Quantity], relations: tuple[Relation, ...], known: Mapping[str, float]
) -> Iterator[Fixed]:
    """Each value that follows once the free quantities are known too, but does not depend on them."""
    moves = reachable(relations, frozenset(known).union(quantity.symbol for quantity in free))
    trials = [
        work_out(moves, {**known, **{each.symbol: trial_value(each, place, spread) for place, each in enumerate(free)}})
        for spread in _SPREAD
    ]
    for symbol in moves:
        values = [trial.get(symbol, math.nan) for trial in trials]
        if all(math.isclose(value, values[0], rel_tol=1e-9) for value in values):
            route = [move for name in route_to(moves, [symbol]) if isinstance(move := moves[name], Direct)]
            if not any(map(_has_plateaus, route)):
                yield Fixed(symbol, values[0], route)


def work_out(moves: Mapping[str, Link], values: dict[str, float]) -> dict[str, float]:
    """Add each value that the moves give, passing over those that have none."""
    for symbol, move in moves.items():
        assert isinstance(move, Direct)
        try:
            values[symbol] = evaluate(move.formula, values)
        except (NoValueError, KeyError):
            continue
    return values


def _has_plateaus(move: Direct) -> bool:
    return any(
        isinstance(part, Call) and part.function in ("min", "max", "floor", "ceil") for part in walk(move.formula)
    )
