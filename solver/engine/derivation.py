"""Derivations. A line is either a premise or is proved from the premises before it."""

from collections.abc import Iterator, Mapping, Sequence
from itertools import pairwise
from typing import NamedTuple

from solver.errors import InputError, Place, did_you_mean
from solver.maths.dimensions import check_dimensions
from solver.maths.notations import TEXT
from solver.maths.tree import Comparison, Node, symbols_in
from solver.maths.units import Unit
from solver.trace.steps import DerivationLine


class StatedLine(NamedTuple):
    name: str
    title: str
    why: str
    sides: tuple[Node, ...]
    premise: bool
    place: Place


def verified_lines(claims: Sequence[StatedLine], units: Mapping[str, Unit]) -> Iterator[DerivationLine]:
    """In a premise `a = b = c`, only `a = b` is taken on trust."""
    from solver.maths.symbolic import Premises

    premises = Premises()
    for claim in claims:
        try:
            for index, (left, right) in enumerate(pairwise(claim.sides)):
                equation = Comparison("=", left, right)
                _check_symbols(equation, units)
                if claim.premise and index == 0:
                    premises.add(equation)
                elif not premises.imply(equation):
                    cause = f"{TEXT.formula(equation)} does not follow from the lines before it"
                    raise InputError(cause, "Correct it. If it is a new fact, write premise: in place of line:.")
        except InputError as error:
            raise error.at(claim.place) from None
        yield DerivationLine(
            kind="premise" if claim.premise else "derived",
            name=claim.name,
            title=claim.title,
            why=claim.why,
            sides=claim.sides,
            weight=1,
            asked=claim is claims[-1],
        )


def _check_symbols(equation: Comparison, units: Mapping[str, Unit]) -> None:
    if not units:
        return
    for name in symbols_in(equation):
        if name not in units:
            raise InputError(f"{name} is not among the symbols", did_you_mean(name, units, "List it under symbols:."))
    check_dimensions(equation, units)
