"""Whether each line of a derivation follows from the student's own earlier ones."""

from __future__ import annotations

import math
from collections.abc import Iterator, Sequence

from solver.marking.derivations.equations import Written, symbols_of
from solver.marking.derivations.equivalence import constant_ratio, with_a_sign_changed
from solver.marking.slips import Diagnosis, figure
from solver.maths.algebra import solve_for
from solver.maths.tree import Comparison, Node, Sym, replace, symbols_in, walk

_LONGEST_FORMULA = 400
_ROUNDED = 0.02
"""As π²/30 is to 0.33."""


def false_lines(equations: Sequence[Written]) -> Iterator[Diagnosis]:
    """A line is false if it is an earlier one with known things put in, but for a factor or a sign.

    Any other difference may be a new premise or an approximation, and contradicts nothing.
    """
    defined: dict[str, Node] = {}
    for at, equation in enumerate(equations):
        subject = equation.left.name if isinstance(equation.left, Sym) else min(symbols_of(equation), default="")
        others = {name: formula for name, formula in defined.items() if name != subject}
        earlier = [
            (each, formula) for each in equations[max(0, at - 3) : at] if (formula := _solved(each, subject, others))
        ]
        if (own := _solved(equation, subject, others)) and earlier:
            slips = [_slip(own, formula, equation, each) for each, formula in earlier]
            is_sound = any(
                math.isclose(constant_ratio(own, formula) or 0, 1, rel_tol=_ROUNDED) for _, formula in earlier
            )
            if not is_sound and slips[-1]:
                yield slips[-1]
        if isinstance(equation.left, Sym) and subject not in symbols_in(equation.right):
            defined[subject] = equation.right


def _solved(equation: Written, subject: str, defined: dict[str, Node]) -> Node | None:
    sides = [equation.left, equation.right]
    for name, formula in reversed(defined.items()) if subject in symbols_of(equation) else ():
        if subject not in symbols_in(formula) and sum(1 for side in sides for _ in walk(side)) < _LONGEST_FORMULA:
            sides = [replace(side, {name: formula}) for side in sides]
    return solve_for(Comparison("=", *sides), subject) if subject in symbols_of(equation) else None


def _slip(own: Node, before: Node, equation: Written, earlier: Written) -> Diagnosis | None:
    if set(symbols_in(own)) != set(symbols_in(before)) or len(symbols_in(own)) < 2:
        return None
    opening = (
        f"This does not follow from line {earlier.line.number}:"
        if earlier.line != equation.line
        else "These are not equal:"
    )
    if factor := constant_ratio(own, before):
        size = (
            f"it is out by a factor of {figure(max(abs(factor), 1 / abs(factor)))}"
            if factor != -1
            else "its sign is wrong"
        )
        return Diagnosis("formula", f"{opening} {size}.", line=equation.line)
    if any(math.isclose(constant_ratio(each, before) or 0, 1) for each in with_a_sign_changed(own)):
        return Diagnosis("sign", f"{opening} a sign has changed.", line=equation.line)
    return None
