"""Marking a derivation line by line. Two equations are the same if, at random points, they hold together."""

from __future__ import annotations

import math
import random
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import replace as changed
from functools import lru_cache, reduce
from itertools import combinations, permutations
from typing import NamedTuple

from solver.marking.names import symbol_key
from solver.marking.reading.claims import Reading
from solver.marking.reading.expressions import read_expression
from solver.maths.algebra import eliminated, solve_for
from solver.maths.evaluation import NoValueError, evaluate, imbalance
from solver.maths.notations import TEXT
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
from solver.trace.solution import Solution
from solver.trace.steps import DerivationLine
from solver.trace.verdicts import MarkedStep, Quoted

_MOST_RENAMED = 3
_MOST_EQUATIONS = 300
# Gauss-Legendre points and weights, exact for polynomials up to the ninth degree.
_GAUSS = (
    (0.0, 128 / 225),
    *(
        (sign * x, w)
        for x, w in ((0.5384693101056831, 0.4786286704993665), (0.906179845938664, 0.2369268850561891))
        for sign in (1, -1)
    ),
)


class Written(NamedTuple):
    line: Quoted
    equation: Comparison


def _without_calculus(node: Node) -> Node:
    node = with_children(node, _without_calculus)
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


def _calculus_in(equation: Comparison) -> int:
    return sum(isinstance(part, Call) and part.function in CALCULUS for side in equation[1:] for part in walk(side))


@lru_cache(maxsize=1024)
def _points(equation: Comparison) -> tuple[tuple[dict[str, float], ...], tuple[dict[str, float], ...]]:
    """Values at which the equation holds, and values at which it does not."""
    plain, dice = on_both_sides(equation, _without_calculus), random.Random(1)
    last = next((name for name in symbols_in(plain) if solve_for(plain, name) is not None), None)
    on, off = [], []
    for _ in range(12 if last else 0):
        values = {name: dice.uniform(0.3, 0.9) for name in symbols_in(plain)}
        formula = solve_for(plain, last or "")
        try:
            on.append(values | {last or "": evaluate(formula or number(0), values)})
            off.append(values)
        except NoValueError:
            continue
    return tuple(on[:3]), tuple(off[:1])


def _agree(model: Comparison, written: Comparison, meaning: Mapping[str, str]) -> bool:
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


def _meanings(
    model: Comparison, written: Comparison, known: Mapping[str, str]
) -> Iterator[tuple[float, dict[str, str]]]:
    """Each way to read the student's symbols as the model's, with how far-fetched it is."""
    names, own = symbols_in(on_both_sides(model, _without_calculus)), symbols_in(written)
    if len(names) != len(own):
        return
    fixed: dict[str, str] = {}
    for cost in (0, 0.25):
        for each in own:
            alike = [name for name in names if _rename_cost(each, name, known) == cost and name not in fixed.values()]
            fixed |= {each: alike[0]} if alike and each not in fixed else {}
    free_own, free_names = (
        [each for each in own if each not in fixed],
        [name for name in names if name not in fixed.values()],
    )
    # Any product of three symbols is any other under new names, so a plain one must keep most of its own.
    has_shape = any(isinstance(part, Num) for part in walk(model.right))
    if len(free_own) <= _MOST_RENAMED and len(free_own) < max(2, len(own) - (not has_shape)):
        for order in permutations(free_names):
            meaning = fixed | dict(zip(free_own, order, strict=True))
            yield sum(_rename_cost(*pair, known) for pair in meaning.items()), meaning


def _forms(lines: Sequence[DerivationLine], at: int) -> list[Comparison]:
    """A line's equations, and the same with earlier results put in."""
    sides = lines[at].sides
    own = [Comparison("=", sides[0], side) for side in sides[1:]]
    earlier = [
        (line.sides[0].name, side)
        for line in lines[:at]
        if isinstance(line.sides[0], Sym) and line.sides[0] != sides[0]
        for side in line.sides[1:]
    ]
    forms = list(own)
    for equation in own if lines[at].kind == "premise" else ():
        usable = [pair for pair in earlier if pair[0] in symbols_in(equation)]
        forms += [eliminated(equation, some) for count in (1, 2) for some in combinations(usable, count)]
    return list(dict.fromkeys(forms))


def _written_equations(reading: Reading, symbols: frozenset[str]) -> tuple[list[Written], list[Quoted]]:
    equations, unread = [], []
    for line, texts in reading.chains[:_MOST_EQUATIONS]:
        found = [
            read_expression(text.strip(" ."), symbols=symbols)
            for text in (texts[0].split()[-1] if _is_named(texts[0], symbols) else texts[0], *texts[1:])
        ]
        sides = [each.tree for each in found if each and (not each.rest or not isinstance(each.tree, Sym))]
        pairs = [Comparison("=", left, right) for left, right in combinations(sides[:6], 2)]
        equations += [Written(line, pair) for pair in pairs if _calculus_in(pair) < 3]
        if len(sides) < 2 and line not in reading.prose and len(texts) > 1:
            unread.append(line)
    return equations, unread


def _is_named(text: str, symbols: frozenset[str]) -> bool:
    """Whether words stand before the symbol, as in 'Shear stress τ'."""
    found = read_expression(text, symbols=symbols)
    return len(text.split()) > 1 and (found is None or bool(found.rest))


def mark_derivation(solution: Solution, reading: Reading) -> tuple[dict[str, MarkedStep], list[Quoted]]:
    lines = [step for step in solution.steps if isinstance(step, DerivationLine)]
    symbols = frozenset(name for line in lines for side in line.sides for name in symbols_in(side))
    written, unread = _written_equations(reading, symbols)
    forms = [(at, form) for at in range(len(lines)) for form in _forms(lines, at)]
    meaning: dict[str, str] = {}
    matched: dict[int, Quoted] = {}
    near: dict[int, Quoted] = {}
    sound: set[Quoted] = set()
    for line, equation in written:
        plain, best = on_both_sides(equation, _without_calculus), (math.inf, 0, dict[str, str]())
        for at, model in (pair for pair in forms if _calculus_in(pair[1]) == _calculus_in(equation)):
            for cost, reading_of in _meanings(model, plain, meaning):
                if _agree(model, plain, reading_of):
                    best = min(best, (cost + 0.1 * (at in matched), at, reading_of), key=lambda each: each[0])
                elif (
                    cost <= 0.5
                    and isinstance(equation.left, Sym)
                    and Sym(reading_of.get(equation.left.name, "")) == model.left
                ):
                    near.setdefault(at, line)
        if best[0] < math.inf:
            matched.setdefault(best[1], line)
            meaning |= best[2]
            sound.add(line)
    has_more = bool(unread or reading.prose) or any(each.line not in sound for each in written)
    steps = {
        line.name: _marked(
            line, matched.get(at), near.get(at), has_more or (any(later > at for later in matched) and len(matched) > 1)
        )
        for at, line in enumerate(lines)
    }
    return steps, unread


def _marked(step: DerivationLine, match: Quoted | None, near: Quoted | None, may_be_there: bool) -> MarkedStep:
    blank = MarkedStep(step.name, step.title, "missing", step.marks, reason="No such line was found.", step=step)
    if match:
        return changed(blank, verdict="correct", awarded=step.marks, reason="", line=match)
    if near:
        expected = TEXT.formula(Comparison("=", step.sides[0], step.sides[-1]))
        return changed(blank, verdict="wrong", slip="formula", reason=f"This is not the same as {expected}.", line=near)
    return (
        changed(blank, verdict="confirm", reason="No line is equivalent to this one; the answer may take another way.")
        if may_be_there
        else blank
    )
