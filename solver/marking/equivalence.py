"""Whether two equations are the same: they hold together at random points, whatever their symbols are called."""

from __future__ import annotations

import random
from collections.abc import Iterator, Mapping
from functools import lru_cache, reduce
from itertools import permutations

from solver.marking.names import symbol_key
from solver.maths.algebra import solve_for
from solver.maths.evaluation import NoValueError, evaluate, imbalance
from solver.maths.tree import (
    CALCULUS,
    Call,
    Comparison,
    Node,
    Num,
    Op,
    Sym,
    number,
    on_both_sides,
    replace,
    symbols_in,
    walk,
    with_children,
)

_MOST_RENAMED = 3
# Gauss-Legendre points and weights, exact for polynomials up to the ninth degree.
_GAUSS = (
    (0.0, 128 / 225),
    *(
        (sign * x, w)
        for x, w in ((0.5384693101056831, 0.4786286704993665), (0.906179845938664, 0.2369268850561891))
        for sign in (1, -1)
    ),
)


def without_calculus(equation: Comparison) -> Comparison:
    """With a difference for each derivative, and a sum for each integral."""
    return on_both_sides(equation, _approximated)


def _approximated(node: Node) -> Node:
    node = with_children(node, _approximated)
    if not isinstance(node, Call) or node.function not in CALCULUS:
        return node
    body, variable, *limits = node.arguments
    assert isinstance(variable, Sym)

    def at(point: Node) -> Node:
        return replace(body, {variable.name: point})

    if node.function == "diff":
        ahead, behind = (at(Op("*", variable, number(1 + step))) for step in (1e-4, -1e-4))
        return Op("/", Op("-", ahead, behind), Op("*", number(2e-4), variable))
    span = Op("-", limits[1], limits[0])
    terms: list[Node] = [
        Op("*", number(w / 2), at(Op("+", limits[0], Op("*", number((1 + x) / 2), span)))) for x, w in _GAUSS
    ]
    return Op("*", span, reduce(lambda left, right: Op("+", left, right), terms))


def calculus_in(equation: Comparison) -> int:
    return sum(isinstance(part, Call) and part.function in CALCULUS for side in equation[1:] for part in walk(side))


@lru_cache(maxsize=1024)
def _points(equation: Comparison) -> tuple[tuple[dict[str, float], ...], tuple[dict[str, float], ...]]:
    """Values at which the equation holds, and values at which it does not."""
    plain, dice = without_calculus(equation), random.Random(1)
    solved = ((name, formula) for name in symbols_in(plain) if (formula := solve_for(plain, name)) is not None)
    if (first := next(solved, None)) is None:
        return (), ()
    (subject, formula), on, off = first, [], []
    for _ in range(12):
        values = {name: dice.uniform(0.3, 0.9) for name in symbols_in(plain)}
        try:
            on.append(values | {subject: evaluate(formula, values)})
            off.append(values)
        except NoValueError:
            continue
    return tuple(on[:3]), tuple(off[:1])


def agree(model: Comparison, written: Comparison, meaning: Mapping[str, str]) -> bool:
    on, off = _points(model)
    try:
        gaps = [abs(imbalance(written, {own: point[name] for own, name in meaning.items()})) for point in (*on, *off)]
    except (NoValueError, KeyError):
        return False
    return bool(on) and max(gaps[: len(on)]) < 1e-4 < gaps[-1]


def _rename_cost(own: str, name: str, meaning: Mapping[str, str]) -> float:
    if meaning.get(own) == name or (symbol_key(own) == symbol_key(name) and own not in meaning):
        return 0
    return 0.25 if own.rstrip("'").lower().partition("_")[0] == name.lower().partition("_")[0] else 1


def meanings(
    model: Comparison, written: Comparison, known: Mapping[str, str]
) -> Iterator[tuple[float, dict[str, str]]]:
    """Each way to read the student's symbols as the model's, with how far-fetched it is."""
    names, own = symbols_in(without_calculus(model)), symbols_in(written)
    if len(names) != len(own):
        return
    fixed: dict[str, str] = {}
    for cost in (0, 0.25):
        for each in own:
            alike = [name for name in names if _rename_cost(each, name, known) == cost and name not in fixed.values()]
            if alike:
                fixed.setdefault(each, alike[0])
    free_own = [each for each in own if each not in fixed]
    free_names = [name for name in names if name not in fixed.values()]
    # Any product of three symbols is any other under new names, so a plain one must keep most of its own.
    has_shape = any(isinstance(part, Num) for part in walk(model.right))
    if len(free_own) <= _MOST_RENAMED and len(free_own) < max(2, len(own) - (not has_shape)):
        for order in permutations(free_names):
            meaning = fixed | dict(zip(free_own, order, strict=True))
            yield sum(_rename_cost(*pair, known) for pair in meaning.items()), meaning
