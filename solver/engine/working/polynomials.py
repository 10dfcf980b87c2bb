"""The equations of a loop boiled down to powers of its unknown, as a lecturer would write them on the way to a root."""

import math
from collections.abc import Mapping
from functools import reduce

from solver.maths.algebra import as_polynomial, eliminated
from solver.maths.evaluation import NoValueError, evaluate
from solver.maths.numbers import rounded
from solver.maths.tree import ZERO, Comparison, Neg, Node, Op, Sym, number, symbols_in

_HIGHEST_DEGREE = 5
_MOST_TERMS_IN_A_LINK = 3


def polynomial(workings: tuple[Comparison, ...], unknown: str, inputs: Mapping[str, float]) -> Comparison | None:
    """x^2 + a x + b = 0 or the like, where the equations come to that."""
    terms = _terms(eliminated(workings[-1], _links(workings)), unknown, inputs)
    if not terms or not 1 <= max(terms) - min(terms) <= _HIGHEST_DEGREE:
        return None
    monic = {power - min(terms): each / terms[max(terms)] for power, each in sorted(terms.items(), reverse=True)}
    return Comparison("=", _sum(monic, unknown, 6), ZERO)


def in_the_unknown(
    workings: tuple[Comparison, ...], unknown: str, inputs: Mapping[str, float], root: float
) -> tuple[Node | None, ...]:
    """Each link as a short sum such as 12000 + 30.51 d^2; None for one that is no such sum."""
    links, found = _links(workings), list[Node | None]()
    for at, (_, formula) in enumerate(links):
        whole = eliminated(Comparison("=", formula, ZERO), links[:at])
        terms = _terms(whole, unknown, inputs)
        # The terms are those of the numerator, so they are the link itself only if they give its value.
        value = sum(each * root**power for power, each in terms.items())
        is_short = 0 < len(terms) <= _MOST_TERMS_IN_A_LINK
        is_whole = is_short and math.isclose(value, evaluate(whole.left, {**inputs, unknown: root}), rel_tol=1e-6)
        in_order = dict(sorted(terms.items(), key=lambda term: (term[1] < 0, abs(term[0]))))
        found.append(_sum(in_order, unknown, 5) if is_whole else None)
    return tuple(found)


def _links(workings: tuple[Comparison, ...]) -> list[tuple[str, Node]]:
    return [(symbols_in(link.left)[0], link.right) for link in workings[:-1]]


def _terms(equation: Comparison, unknown: str, inputs: Mapping[str, float]) -> dict[int, float]:
    terms = as_polynomial(equation, unknown) or {}
    if any(power.denominator != 1 for power in terms):
        return {}
    try:
        return {int(power): value for power, each in terms.items() if (value := evaluate(each, inputs))}
    except NoValueError:
        return {}


def _sum(terms: Mapping[int, float], unknown: str, figures: int) -> Node:
    def term(power: int) -> Node:
        size = number(rounded(abs(terms[power]), figures))
        raised = Sym(unknown) if abs(power) == 1 else Op("^", Sym(unknown), number(abs(power)))
        if power <= 0:
            return Op("/", size, raised) if power else size
        return raised if size.value == 1 else Op("*", size, raised)

    first, *rest = terms
    start = term(first) if terms[first] > 0 else Neg(term(first))
    return reduce(lambda so_far, power: Op("+" if terms[power] > 0 else "-", so_far, term(power)), rest, start)
