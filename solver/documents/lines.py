"""A step as lines of words and mathematics, in any notation. Pages and the terminal both print these."""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from functools import lru_cache
from typing import NamedTuple

from solver.maths.printing import Notation
from solver.maths.tree import Call, Node, Num, Op, Sym, children, symbols_in, without_bare_units
from solver.trace.steps import Answer, Calculation, Check, Choice, DerivationLine, Excerpt, Root, Step, Value

_FULL_LINE = 58
"""About how many characters of mathematics fit beside a step's title."""
_SYMBOL_WIDTH, _NUMBER_WIDTH = 2, 5
"""The usual width of a symbol, and of a value in its place."""


class Row(NamedTuple):
    """`lead head pieces result words`. A line may break between pieces, and then hangs from the head."""

    head: str = ""
    pieces: Sequence[str] = ()
    result: str = ""
    """Follows an equals sign of its own, so that it can be boxed."""
    lead: str = ""
    words: str = ""
    """Prose, like `lead`, and not yet spelt in any markup."""
    boxed: bool = False
    aside: str = ""
    """A reason short enough to follow on the same line."""


def reason_and_table(step: Step) -> tuple[str, Excerpt | None]:
    """A single value from a table needs only the table's name and the row's."""
    table = step.table
    if not table or not table.rows:
        return step.why, None
    if step.kind != "look-up" or len(table.rows) > 1 or len(table.header) > 3:
        return step.why, table
    picks = zip(table.header[:-1], table.rows[0], strict=False)
    row = ", ".join(_pick(heading, cell) for heading, cell in picks)
    return f"{table.title}{': ' if row else ''}{row}. {step.why}".strip(), None


def _pick(heading: str, cell: str) -> str:
    """`$b$ = 50 mm`, under the heading `$b$ (mm)`."""
    symbol, _, unit = heading.removesuffix(")").partition("$ (")
    if "$" not in heading:
        return cell
    return f"{symbol}$ = {cell} {unit}" if unit else f"{heading} = {cell}"


def rows_of(step: Step, spell: Notation) -> list[Row]:
    if isinstance(step, Calculation):
        return _calculation(step, spell)
    if isinstance(step, Root):
        return _root(step, spell)
    if isinstance(step, Choice):
        return [_choice(step, spell)]
    if isinstance(step, Answer):
        return [Row(words=f"({step.letter})", boxed=True), Row(words=step.wording)]
    if isinstance(step, Check):
        return [Row(_named(step.left, spell), [spell.sign(step.found) + _named(step.right, spell)])]
    if isinstance(step, DerivationLine):
        *middle, last = step.sides[1:]
        pieces = [piece for side in (middle if step.asked else step.sides[1:]) for piece in _pieces(side, spell)]
        return [Row(spell.formula(step.sides[0]), pieces, spell.formula(last) if step.asked else "", boxed=step.asked)]
    return []


def formula_rows(step: Calculation | Root, spell: Notation) -> list[Row]:
    """Its formulas alone, with no number put in. There are none for a value that is only read or copied."""
    if isinstance(step, Root):
        rows = [Row(spell.formula(equation.left), _pieces(equation.right, spell)) for equation in step.equations]
        return [*rows, Row(spell.name(step.value.symbol), lead="Solve for")]
    head = spell.name(step.value.symbol)
    # Which value is copied, the pinion's or the gear's, can itself be a result.
    is_copy = isinstance(step.formula, Sym) and step.kind != "assumption"
    if step.kind == "look-up" or not step.inputs or is_copy or spell.formula(step.formula) == head:
        return []
    return [Row(head, _pieces(step.formula, spell), lead=_lead(step))]


def _amount(value: Value, spell: Notation) -> str:
    return spell.amount(value.printed, value.unit)


def _named(value: Value, spell: Notation) -> str:
    return (spell.name(value.symbol) + spell.sign("=") if value.symbol else "") + _amount(value, spell)


def _lead(step: Step) -> str:
    return "Assume" if step.kind == "assumption" else "Take" if step.kind in ("standard-size", "decision") else ""


def _choice(step: Choice, spell: Notation) -> Row:
    lead = "Try" if step.kind == "trial" else _lead(step)
    if step.value:
        return Row(spell.name(step.value.symbol), (), _amount(step.value, spell), lead, boxed=step.asked)
    if step.kind == "trial":
        return Row(lead=lead, words=step.wording, boxed=step.asked)
    if step.kind == "assumption":
        return Row(lead="Assumed:", words=f"{step.wording}.")
    return Row(words=step.wording[0].upper() + step.wording[1:] + "." * (not step.asked), boxed=step.asked)


def _calculation(step: Calculation, spell: Notation) -> list[Row]:
    head = spell.name(step.value.symbol)
    pieces = list(_in_symbols(step.formula, head, spell)) if step.kind != "look-up" and step.inputs else []
    in_numbers = [] if isinstance(step.working, Sym | Num) else _pieces(step.working, spell, step.printed_inputs)
    row = Row(head, pieces + in_numbers, _amount(step.value, spell), _lead(step), boxed=step.asked)
    rows = [row]
    if pieces and len(in_numbers) > 1:
        # A sum that may have to be cut starts on a line of its own.
        rows = [Row(head, pieces, lead=row.lead), row._replace(pieces=in_numbers, lead="")]
    if not step.familiar:
        return rows
    first, *rest = (spell.formula(equation) + spell.sign(";") for equation in step.familiar)
    widths = [_width(side, _SYMBOL_WIDTH) for equation in step.familiar for side in (equation.left, equation.right)]
    widths += [_width(step.formula, _SYMBOL_WIDTH), _width(step.working, _NUMBER_WIDTH)]
    if not rest and sum(widths) < 0.6 * _FULL_LINE:
        return [row._replace(head=first + head, lead="From")]
    return [Row(first, rest, lead="From"), *(each._replace(lead="") for each in rows)]


@lru_cache(maxsize=4096)
def _in_symbols(formula: Node, head: str, spell: Notation) -> Sequence[str]:
    return _pieces(formula, spell) if spell.formula(formula) != head else ()


def _root(step: Root, spell: Notation) -> list[Row]:
    rows, values = [], step.printed_inputs
    for index, (equation, working) in enumerate(zip(step.equations, step.workings, strict=True), 1):
        has_numbers = not values.keys().isdisjoint(symbols_in(equation))
        in_numbers = _pieces(working.right, spell, values) if has_numbers else []
        if index < len(step.equations):
            if (reduced := step.in_the_unknown[index - 1]) and reduced != equation.right:
                in_numbers = _pieces(reduced, spell)
            rows.append(Row(spell.formula(equation.left), [*_pieces(equation.right, spell), *in_numbers]))
        else:
            rows.append(Row(spell.formula(equation.left), _pieces(equation.right, spell)))
            rows += [Row(spell.formula(working.left, values), in_numbers)] if in_numbers else []
    if step.polynomial:
        rows.append(Row(spell.formula(step.polynomial), lead="So"))
    lead = "Solving," if step.polynomial else "By iteration,"
    return [*rows, Row(spell.name(step.value.symbol), (), _amount(step.value, spell), lead, boxed=step.asked)]


def _pieces(node: Node, spell: Notation, values: Mapping[str, float] | None = None) -> list[str]:
    """`= node`, cut before each + or - if it is a sum too long for one line."""
    node = without_bare_units(node) if values is None else node
    if (
        isinstance(node, Op)
        and node.op in "+-"
        and _width(node, _NUMBER_WIDTH if values else _SYMBOL_WIDTH) > _FULL_LINE
    ):
        term = spell.formula(node, values).removeprefix(spell.formula(node.left, values))
        return [*_pieces(node.left, spell, values), term]
    return [spell.sign("=") + spell.formula(node, values)]


@lru_cache(maxsize=4096)
def _width(node: Node, symbol_width: int) -> float:
    """Roughly, in characters. A fraction is stacked, and a sign or a function's name takes room of its own."""
    if isinstance(node, Num | Sym):
        return len(node.text) if isinstance(node, Num) else symbol_width
    widths = [_width(child, symbol_width) for child in children(node)]
    if isinstance(node, Op) and node.op == "/":
        return max(widths)
    return sum(widths) + (3 if isinstance(node, Call) else 0 if isinstance(node, Op) and node.op == "^" else 2.5)
