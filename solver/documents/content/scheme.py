"""The examiner's marking scheme: for each step that earns marks, what to expect and what to accept."""

from collections.abc import Iterator, Sequence
from functools import partial
from typing import Any

from solver.documents.content.composer import Composer
from solver.documents.content.document import Document
from solver.documents.content.headings import Candidate, candidate_blocks, dividers, facts_of, running_head, title_block
from solver.documents.content.look import Look
from solver.documents.content.numbering import full_questions, most_marks, numbers_of
from solver.documents.lines import rows_of
from solver.documents.typesetting.markup import Markup
from solver.documents.typesetting.templating import Block
from solver.documents.wording import format_marks, marks_in_words
from solver.maths.numbers import format_number, rounded
from solver.maths.units import Unit, format_amount
from solver.trace.solution import Solution
from solver.trace.steps import Answer, Check, Choice, DerivationLine, Remark, Step

_ROOM_FOR_A_TABLE = 34
"""For its heading and first rows, in millimetres."""


def scheme_document(
    solutions: Sequence[Solution], look: Look, tolerance: float, candidate: Candidate | None = None
) -> Document:
    return Document(running_head(solutions, "Marking scheme"), partial(_blocks, solutions, tolerance, candidate), look)


def _blocks(
    solutions: Sequence[Solution], tolerance: float, candidate: Candidate | None, composer: Composer
) -> Iterator[Block]:
    spell = composer.markup
    guidance = (
        f"A range is the expected value ± {format_number(100 * tolerance)} %. A value that follows by the right method "
        "from an earlier slip, or from another fair assumption or size, earns its marks too. Results that the "
        "question asks for are boxed."
    )
    yield from candidate_blocks(candidate, composer)
    yield title_block(solutions, composer, "Marking scheme", facts_of(solutions))
    yield composer.note("Marking", spell.text(guidance))
    before = dividers(solutions, composer, [_ROOM_FOR_A_TABLE] * len(solutions))
    for index, (solution, (number, part)) in enumerate(zip(solutions, numbers_of(solutions), strict=True)):
        name = f"Question {number}{part}"
        fields = {
            "anchor": f"q{index}",
            "number": spell.text(name),
            "title": spell.prose(solution.title),
            "room": _ROOM_FOR_A_TABLE,
            "marks": spell.text(marks_in_words(solution.marks)),
            "rows": list(_rows(solution, spell, tolerance)),
            "total": spell.text(format_marks(sum(step.marks for step in solution.steps)) or "0"),
        }
        yield from (*before[index], Block("scheme", fields))
        yield from (composer.note("Note", spell.prose(note)) for note in solution.notes)
    if len(totals := full_questions(solutions)) > 1:
        rows = [(f"Question {number}", marks) for number, marks in totals.items()]
        rows.append(("Most that a student can score", most_marks(solutions)))
        yield Block("totals", {"rows": [(spell.text(label), spell.text(format_marks(marks))) for label, marks in rows]})


def _rows(solution: Solution, spell: Markup, tolerance: float) -> Iterator[dict[str, Any]]:
    """A step with no marks is listed only if it is a result, or a choice that the results depend on."""
    titled = sum(bool(section.title) for section in solution.sections) > 1
    for heading, steps in solution.sections:
        listed = [step for step in steps if step.marks or step.asked or (_is_taken(step) and not step.rejected)]
        for step in listed:
            title = step.title or step.name.rpartition(".")[2].replace("_", " ").capitalize()
            yield {
                "section": spell.prose(heading) if titled and step is listed[0] and heading != title else "",
                "title": spell.prose(title + " (rejected trial)" * step.rejected),
                "expected": _expected(step, spell),
                "boxed": step.asked and not isinstance(step, Answer | Remark),
                "formula": isinstance(step, DerivationLine),
                "accepted": spell.text(_accepted(step, tolerance)),
                "marks": spell.text(format_marks(step.marks)),
            }


def _is_taken(step: Step) -> bool:
    return isinstance(step, Choice) and (step.kind in ("standard-size", "trial", "decision") or bool(step.allowed))


def _expected(step: Step, spell: Markup) -> str:
    if step.value:
        value = step.value
        return spell.inline(spell.name(value.symbol) + spell.sign("=") + spell.amount(value.printed, value.unit))
    if isinstance(step, Answer):
        return spell.prose(f"({step.letter}) {step.wording}")
    if isinstance(step, Choice):
        return spell.prose(step.wording)
    if isinstance(step, DerivationLine):
        return spell.inline(spell.formula(step.sides[0]) + spell.sign("=") + spell.formula(step.sides[-1]))
    if isinstance(step, Check):
        (row,) = rows_of(step, spell)
        return spell.inline(row.head + "".join(row.pieces)) + spell.prose(f". {step.why}")
    return spell.prose(step.why or (step.table.title if step.table else ""))


def _accepted(step: Step, tolerance: float) -> str:
    """Nothing where the examiner must judge the words."""
    value = step.value
    if value is None and step.kind != "trial":
        return "Or an equal form" if isinstance(step, DerivationLine) else ""
    if value and isinstance(step, Choice) and step.allowed:
        return _span(*step.allowed, value.unit)
    if value is None or step.kind in ("standard-size", "trial"):
        return "Or another sound size"
    if step.kind in ("assumption", "decision"):
        return "Or another fair choice"
    spread = abs(value.exact) * tolerance
    is_a_count = not value.unit.text and value.exact % 1 == 0 and spread < 1
    if not spread or is_a_count:
        return "Exactly"
    figures = 4 if tolerance >= 0.005 else 6
    return _span(rounded(value.exact - spread, figures), rounded(value.exact + spread, figures), value.unit)


def _span(low: float, high: float, unit: Unit) -> str:
    return f"{format_number(low)} to {format_amount(high, unit)}"
