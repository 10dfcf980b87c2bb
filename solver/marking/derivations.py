"""Marking a derivation line by line."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import replace
from itertools import combinations
from typing import NamedTuple

from solver.marking.equivalence import agree, calculus_in, meanings, without_calculus
from solver.marking.reading.claims import Reading
from solver.marking.reading.expressions import read_expression
from solver.maths.algebra import eliminated
from solver.maths.notations import TEXT
from solver.maths.tree import Comparison, Sym, symbols_in
from solver.trace.solution import Solution
from solver.trace.steps import DerivationLine
from solver.trace.verdicts import MarkedStep, Quoted

_MOST_EQUATIONS = 300
_HARDLY_RENAMED, _ALREADY_MATCHED = 0.5, 0.1
"""On the scale of `meanings`, where each symbol that is wholly renamed costs 1."""


class Written(NamedTuple):
    line: Quoted
    equation: Comparison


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
        equations += [Written(line, pair) for pair in pairs if calculus_in(pair) < 3]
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
    matched, near, sound = _matches(lines, written)
    has_more = bool(unread or reading.prose) or any(each.line not in sound for each in written)
    skipped_before = max(matched) if len(matched) > 1 else 0
    steps = {
        line.name: _marked(line, matched.get(at), near.get(at), may_be_there=has_more or at < skipped_before)
        for at, line in enumerate(lines)
    }
    return steps, unread


def _matches(
    lines: Sequence[DerivationLine], written: Sequence[Written]
) -> tuple[dict[int, Quoted], dict[int, Quoted], set[Quoted]]:
    """By each line's place, what matches it and what is a wrong try at it; and all that matches any line."""
    forms = [(at, form) for at in range(len(lines)) for form in _forms(lines, at)]
    known: dict[str, str] = {}
    matched: dict[int, Quoted] = {}
    near: dict[int, Quoted] = {}
    sound: set[Quoted] = set()
    for line, equation in written:
        plain, agreeing = without_calculus(equation), []
        for at, model in (pair for pair in forms if calculus_in(pair[1]) == calculus_in(equation)):
            for cost, meaning in meanings(model, plain, known):
                subject = meaning.get(equation.left.name) if isinstance(equation.left, Sym) else None
                if agree(model, plain, meaning):
                    agreeing.append((cost + _ALREADY_MATCHED * (at in matched), at, meaning))
                elif cost <= _HARDLY_RENAMED and subject and Sym(subject) == model.left:
                    near.setdefault(at, line)
        if agreeing:
            _, at, meaning = min(agreeing, key=lambda each: each[0])
            matched.setdefault(at, line)
            known |= meaning
            sound.add(line)
    return matched, near, sound


def _marked(step: DerivationLine, match: Quoted | None, near: Quoted | None, may_be_there: bool) -> MarkedStep:
    blank = MarkedStep(step.name, step.title, "missing", step.marks, reason="No such line was found.", step=step)
    if match:
        return replace(blank, verdict="correct", awarded=step.marks, reason="", line=match)
    if near:
        expected = TEXT.formula(Comparison("=", step.sides[0], step.sides[-1]))
        return replace(blank, verdict="wrong", slip="formula", reason=f"This is not the same as {expected}.", line=near)
    return (
        replace(blank, verdict="confirm", reason="No line is equivalent to this one; the answer may take another way.")
        if may_be_there
        else blank
    )
