"""Which lines of the solution's derivation the student has, and what the rest are worth."""

from __future__ import annotations

import math
import re
from collections.abc import Iterator, Mapping, Sequence
from itertools import combinations
from typing import NamedTuple

from solver.marking.awarding.standing import Assessment, Charge, Standing
from solver.marking.derivations.equations import Written, symbols_of, written_equations
from solver.marking.derivations.equivalence import matches, shape
from solver.marking.derivations.following import false_lines
from solver.marking.names import likeness
from solver.marking.reading.arithmetic import numbers_in
from solver.marking.reading.claims import Reading
from solver.marking.reading.expressions import is_prose
from solver.marking.slips import Diagnosis, figure
from solver.maths.algebra import solve_for
from solver.maths.notations import TEXT
from solver.maths.tree import CALCULUS, ONE, Call, Comparison, Node, Op, Sym, number, replace, symbols_in, walk
from solver.trace.solution import Solution
from solver.trace.steps import DerivationLine

_ALIKE, _PLAINLY_ALIKE = 0.3, 0.65
"""How alike the letters must be: for a formula with a shape of its own, and for one that is a mere product."""
_FEWEST_LINES = 5
"""A result stands for the lines before it only in a derivation of this many equations."""
_FACTORS = ("n", "i", "z", "K", "k", "N")
"""A count or a correction, which one book carries and another leaves out."""


class _Found(NamedTuple):
    at: int
    written: Written
    factor: float
    likeness: float


def add_derivation(assessment: Assessment, solution: Solution, reading: Reading) -> None:
    lines = [step for step in solution.steps if isinstance(step, DerivationLine)]
    equations = written_equations(reading) if lines else []
    text = " ".join(line.text for line in reading.lines)
    titles = {entry.symbol: entry.title.lower() for entry in solution.given}
    forms = [(at, form) for at in range(len(lines)) for form in _our_forms(lines, at, titles)]
    found = [each for equation in equations for each in _best(equation, equations, forms, text)]
    exact = [each for each in found if each.factor == 1]
    slips = list(false_lines(equations))
    is_derived = any(lines[each.at].asked for each in exact)
    # Where the result is reached, a line on the way that differs by a factor has other symbols or units.
    near = [] if is_derived else [each for each in found if each.factor != 1]
    for each in near[:1]:
        ours = TEXT.formula(Comparison("=", lines[each.at].sides[0], lines[each.at].sides[-1]))
        reason = f"This is out by a factor of {figure(max(each.factor, 1 / each.factor))} from {ours}."
        slips.append(Diagnosis("formula", reason, line=each.written.line))
    slip = min(slips, key=lambda each: each.line or (), default=None)
    for each in (*exact, *near):
        standing = Standing("carried" if each.factor != 1 else "correct", line=each.written.line)
        assessment.standings.setdefault(lines[each.at].name, standing)
    _fill_in(assessment, lines, {each.at for each in (*exact, *near)}, equations, reading)
    if slip and slip.line:
        after = [each.at for each in found if each.written.line >= slip.line] or [len(lines) - 1]
        assessment.standings[lines[min(after)].name] = Standing("wrong", 1, slip.reason, slip.line, slip=slip.slip)
        assessment.charges.append(Charge(lines[min(after)].name, slip.line, slip.slip, slip.reason))


def _fill_in(
    assessment: Assessment,
    lines: Sequence[DerivationLine],
    reached: set[int],
    equations: Sequence[Written],
    reading: Reading,
) -> None:
    """A derivation that gets somewhere has passed the lines before by its own way. A person judges the rest."""
    openings = ((chain.line, chain.sides[0][1].text.split()) for chain in reading.chains if chain.sides)
    worked = {line for line, words in openings if words and not is_prose(words[0])}
    is_worked = len(worked) >= _FEWEST_LINES and len(equations) > 2
    is_derived = any(lines[at].asked for at in reached)
    passed = len(lines) if is_worked and is_derived else sorted(reached)[-2] if is_worked and len(reached) > 1 else 0
    for at, line in enumerate(lines):
        if at < passed:
            assessment.standings.setdefault(
                line.name, Standing("correct", reason="The answer's own lines stand for this.")
            )
        elif len(worked) > 2:
            reason = "No line is equivalent to this one; the answer may take another way."
            assessment.standings.setdefault(line.name, Standing("confirm", 0, reason))


def _in_diameters(formula: Node, subject: str, radii: set[str]) -> Node:
    """Each radius is read as half a diameter, on both sides, so that the two ways of writing agree."""
    formula = replace(formula, {name: Op("/", Sym(name), number(2)) for name in radii})
    return Op("*", number(2), formula) if subject in radii else formula


def _explicit(
    equation: Comparison, subjects: Sequence[str], radii: set[str], droppable: set[str]
) -> Iterator[tuple[str, Node]]:
    for subject in subjects:
        if formula := solve_for(equation, subject):
            yield subject, _in_diameters(formula, subject, radii)
            for name in droppable.intersection(symbols_in(formula)) if len(symbols_in(formula)) > 3 else ():
                yield subject, _in_diameters(replace(formula, {name: ONE}), subject, radii)


def _our_forms(lines: Sequence[DerivationLine], at: int, titles: Mapping[str, str]) -> Iterator[tuple[str, Node]]:
    """A line's equations, and the same with one or two earlier definitions put in."""
    left, *rights = lines[at].sides
    radii = {name for name, title in titles.items() if re.match(r"(?:\w+ )?radius|radial (?!load|force)", title)}
    counts = {name for name, title in titles.items() if "number" in title or name == "i"}
    earlier = [
        (line.sides[0].name, line.sides[-1])
        for line in lines[:at]
        if isinstance(line.sides[0], Sym) and line.sides[0] != left
    ]
    for right in rights:
        usable = [pair for pair in earlier if pair[0] in symbols_in(right)]
        for some in (each for count in range(3) for each in combinations(usable, count)):
            equation = Comparison("=", left, replace(right, dict(some)))
            if not any(
                isinstance(part, Call) and part.function in CALCULUS for side in equation[1:] for part in walk(side)
            ):
                yield from _explicit(equation, symbols_in(equation)[:1], radii, counts)


def _best(
    equation: Written, all_written: Sequence[Written], forms: Sequence[tuple[int, tuple[str, Node]]], text: str
) -> list[_Found]:
    """The lines of ours that it is. Failing any, the one that it is but for a factor."""
    earlier = {
        each.left.name: each.right for each in all_written if isinstance(each.left, Sym) and each.left != equation.left
    }
    usable = [
        (name, earlier[name])
        for name in symbols_in(equation.right)
        if name in earlier and not symbols_of(equation).issuperset(symbols_in(earlier[name]))
    ]
    found = []
    for put_in in ({}, *({name: formula} for name, formula in usable[:3])):
        whole = Comparison("=", equation.left, replace(equation.right, put_in))
        for radii in _radii(symbols_in(whole), text):
            for own in _explicit(whole, symbols_in(whole), radii, set(_FACTORS)):
                found += [each for at, form in forms for each in _compared(equation, at, own, form, text)]
    exact = [each for each in found if each.factor == 1]
    best = max((each.likeness for each in exact or found), default=0)
    return [each for each in exact or found if each.likeness >= best - 0.1 * bool(exact)]


def _compared(equation: Written, at: int, own: tuple[str, Node], ours: tuple[str, Node], text: str) -> Iterator[_Found]:
    for factor, meaning in matches(own[1], ours[1]):
        alike = sum(likeness(*pair) for pair in ((own[0], ours[0]), *meaning.items())) / (len(meaning) + 1)
        is_plain = shape(ours[1]).keys() <= {"1", "-1"} and len(meaning) < 4 and not numbers_in(ours[1])
        is_per_minute = re.search("rpm|r.p.m|/60|minute", text) and math.isclose(factor, 1 / 60, rel_tol=2e-3)
        is_angular = "omega" in meaning and math.isclose(factor, 1 / math.tau)
        if (math.isclose(factor, 1, rel_tol=2e-3) or is_per_minute or is_angular) and alike >= (
            _PLAINLY_ALIKE if is_plain else _ALIKE * (len(meaning) < 4)
        ):
            yield _Found(at, equation, 1, alike)
        elif (
            all(likeness(*pair) for pair in ((own[0], ours[0]), *meaning.items()))
            and len(meaning) > 1
            and isinstance(equation.left, Sym)
            and equation.left.name == own[0]
        ):
            yield _Found(at, equation, factor, alike)


def _radii(symbols: Sequence[str], text: str) -> Iterator[set[str]]:
    """Each way of taking some for radii. An R is one if that fits, and a clearance beside it may be radial too."""
    said = {name for name in symbols if _is_said_to_be_radial(name, text)}
    lettered = {name for name in symbols if re.fullmatch(r"[rR]_?[0-9oimf]?", name)}
    clearances = {"c", "h", "δ", "delta"}.intersection(symbols if lettered and "diametral" not in text else ())
    ways = [said | lettered, said | lettered | clearances, said | lettered if "radi" in text.lower() else said]
    yield from map(set, dict.fromkeys(map(frozenset, ways)))


def _is_said_to_be_radial(name: str, text: str) -> bool:
    own, radial = re.escape(name), r"(?:radial (?![lfcd]o|dir)\w+|radius|gap)"
    said = rf"(?<!\w){own} ?(?:=|is|be|being|the)(?: [a-z]+){{0,2}} {radial}|{radial} {own}(?![\w/])"
    return name not in ("d", "D") and bool(re.search(said, text))
