"""An equation in numbers and one unknown, as the arithmetic that gives the unknown."""

import re

from solver.marking.reading.arithmetic import Arithmetic, numbers_in
from solver.marking.reading.expressions import read_expression
from solver.marking.reading.sides import Side
from solver.maths.algebra import solve_for
from solver.maths.tree import Comparison, Node, number, symbols_in

_FEWEST_NUMBERS = 3
"""With fewer, the line states a ratio or a rule and is no working."""


def solved(known: Side, unknown: Side) -> Arithmetic | None:
    if unknown.formula is None:
        return None
    other = known.arithmetic.readings[0] if known.arithmetic else number(known.result.value if known.result else 0)
    operands = (*numbers_in(other), *numbers_in(unknown.formula))
    if len(operands) < _FEWEST_NUMBERS:
        return None
    solutions = (
        solve_for(Comparison("=", other, formula), symbols_in(formula)[0])
        for formula in _readings(unknown.text, unknown.formula)
        if len(symbols_in(formula)) == 1
    )
    return Arithmetic("that equation", [each for each in solutions if each], operands)


def _readings(text: str, formula: Node) -> list[Node]:
    """A log may be to either base, and the FS of 1/FS is one symbol."""
    words = re.findall(r"[^\W\d_]+", text)
    if "log" in words:
        other = read_expression(text, loosely=True)
    else:
        other = read_expression(text, symbols=words) if len(words) == 1 < len(symbols_in(formula)) else None
    return [other.tree, formula] if other else [formula]
