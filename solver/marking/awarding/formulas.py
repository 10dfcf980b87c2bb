"""A method share for the right formula with no numbers in it."""

from __future__ import annotations

import re
from collections.abc import Iterator

from solver.marking.awarding.standing import Assessment, Standing
from solver.marking.model.graph import Model
from solver.marking.model.targets import Target
from solver.marking.names import WEAK, name_fit, symbol_key
from solver.marking.reading.chains import Chain, sides_of
from solver.marking.reading.claims import Reading
from solver.marking.reading.expressions import read_expression
from solver.maths.algebra import growth
from solver.maths.tree import Node, Op, Sym, signed_terms, symbols_in
from solver.trace.steps import Calculation

_METHOD_SHARE = 0.5


def add_formulas(assessment: Assessment, model: Model, reading: Reading) -> None:
    """Students' symbols and unit factors differ, so a formula is known by its shape, and its name or its letters."""
    stated = {claim.line for claim in reading.claims}
    for chain in reading.chains:
        fits = [
            (_fit(chain, left, right, target), -target.index)
            for left, right in (_ends(chain) if chain.sides and chain.line not in stated else ())
            for target in model.steps
            if target.name not in assessment.standings
        ]
        fit, index = max(fits, default=(0, 0))
        if fit >= WEAK:
            reason = "The formula is there, but it is not worked out."
            assessment.standings[model.targets[-index].name] = Standing("missing", _METHOD_SHARE, reason, chain.line)


def _ends(chain: Chain) -> Iterator[tuple[Node, Node]]:
    """Mt may be one symbol, or M times t."""
    written = [side for side in sides_of(chain) if side.symbols]
    whole = frozenset(re.findall(r"\b[^\W\d_][a-z]{1,2}\b", chain.line.text)) - {"pi", "ln", "sin", "cos", "tan", "log"}
    for symbols in (frozenset(), whole):
        if trees := [found.tree for side in written if (found := read_expression(side.text, symbols=symbols))]:
            is_named = len(trees) == 1 or chain.left.is_name
            yield Sym(chain.name.rpartition(" ")[2] or "?") if is_named else trees[0], trees[-1]


def _shape(left: Node, right: Node) -> list[str]:
    """The power of each symbol, whichever side it is on; none for one that stands in a sum or a function."""
    ratio = Op("/", right, left)
    return sorted(f"{abs(growth(ratio, {name: 1})):.3g}" for name in symbols_in(ratio)) + ["+"] * len(
        signed_terms(right)[1:]
    )


def _forms(target: Target) -> Iterator[tuple[Node, Node]]:
    if isinstance(target.step, Calculation):
        yield Sym(target.step.value.symbol), target.step.formula
        yield from ((each.left, each.right) for each in target.step.familiar)


def _fit(chain: Chain, left: Node, right: Node, target: Target) -> float:
    own = {symbol_key(name).lower() for name in symbols_in(Op("/", right, left))}
    for ours in _forms(target):
        if len(own) > 2 and _shape(*ours) == _shape(left, right):
            letters = {symbol_key(name).lower() for side in ours for name in symbols_in(side)}
            shared = sum(any(each == other or each[:1] == other[:1] for other in letters) for each in own) / len(own)
            return name_fit(chain.name, target.names) * (shared > 0.4) + 2 * shared * (shared > 0.6)
    return 0.0
