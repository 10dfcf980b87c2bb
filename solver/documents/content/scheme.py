"""The examiner's marking scheme: for each item, what to expect, what else to accept, and what it rests on."""

from collections.abc import Iterator, Sequence
from functools import partial
from typing import Any

from solver.documents.content.composer import Composer
from solver.documents.content.document import Document
from solver.documents.content.headings import Candidate, candidate_blocks, dividers, facts_of, running_head, title_block
from solver.documents.content.look import Look
from solver.documents.content.numbering import full_questions, most_marks, numbers_of
from solver.documents.lines import formula_rows, rows_of
from solver.documents.typesetting.markup import Markup
from solver.documents.typesetting.templating import Block
from solver.documents.wording import format_marks, marks_in_words
from solver.engine.quantity import in_sentence
from solver.engine.scheme import difficulty
from solver.maths.numbers import format_number, rounded
from solver.maths.units import Unit, format_amount
from solver.trace.solution import Solution
from solver.trace.steps import Answer, Calculation, Check, Choice, DerivationLine, Step, Value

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
        f"A range is the expected value ± {format_number(100 * tolerance)} %. Any sound route to an item earns its "
        "marks, and so do other fair assumptions and sizes. A slip costs marks once: what follows from it by the "
        "right method earns its own."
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
    """Each item's result, then its other main steps, and then what is taken for granted in it."""
    taken = _taken_by_item(solution)
    for item in solution.scheme:
        steps = [step for step in solution.steps if step.name in item.steps]
        listed = [step for step in steps if step.name == item.name or _is_main(step)]
        for step in sorted(listed, key=lambda each: each.name != item.name):
            is_the_result = step.name == item.name
            yield {
                "first": is_the_result,
                "title": spell.prose(item.title if is_the_result and ";" not in item.title else _title(step)),
                "expected": _expected(step, spell),
                "boxed": step.asked and isinstance(step, Choice | DerivationLine),
                "formula": isinstance(step, DerivationLine),
                "accepted": spell.text(_accepted(step, tolerance)),
                "marks": spell.text(format_marks(step.marks)),
                "section": "",  # Users' copies of the templates may read it.
            }
        if taken[item.name]:
            rests_on = spell.text("; ").join(_taken(step, spell) for step in taken[item.name])
            blank = {"first": False, "section": "", "boxed": False, "formula": False, "accepted": "", "marks": ""}
            yield blank | {"title": spell.text("Rests on"), "expected": rests_on}


def _title(step: Step) -> str:
    own = step.name.rpartition(".")[2].replace("_", " ").capitalize()
    return own if step.kind == "trial" else step.title or own


def _is_main(step: Step) -> bool:
    is_a_size = step.kind in ("standard-size", "trial")
    return (
        is_a_size or step.kind in ("point", "check") or (not _is_taken(step) and (step.asked or difficulty(step) >= 1))
    )


def _is_taken(step: Step) -> bool:
    return step.kind in ("assumption", "look-up", "decision") and not step.rejected


def _taken_by_item(solution: Solution) -> dict[str, list[Step]]:
    """A named method belongs to the first item after it. A factor of 1, which changes nothing, is left out."""
    item_of = {name: item.name for item in solution.scheme for name in item.steps}
    taken: dict[str, list[Step]] = {item.name: [] for item in solution.scheme}
    following = ""
    for step in reversed(solution.steps):
        following = item_of.get(step.name, "" if step.value and step.weight else following)
        is_idle = step.value and step.value.exact in (0, 1) and not step.value.unit.text
        if (
            following
            and _is_taken(step)
            and step.name != following
            and not is_idle
            and (step.name in item_of or not step.value)
        ):
            taken[following].insert(0, step)
    return taken


def _taken(step: Step, spell: Markup) -> str:
    if not step.value:
        assert isinstance(step, Choice)
        return spell.prose(f"{in_sentence(step.title)}: {step.wording}")
    others = f" (or {_span(*step.allowed, step.value.unit)})" if isinstance(step, Choice) and step.allowed else ""
    return spell.prose(f"{in_sentence(_title(step))} ") + _value(step.value, spell) + spell.text(others)


def _value(value: Value, spell: Markup) -> str:
    return spell.inline(spell.name(value.symbol) + spell.sign("=") + spell.amount(value.printed, value.unit))


def _expected(step: Step, spell: Markup) -> str:
    if isinstance(step, Calculation) and (rows := formula_rows(step, spell)):
        first, *others = rows[-1].pieces
        result = spell.sign("=") + spell.amount(step.value.printed, step.value.unit)
        return " ".join(map(spell.inline, (rows[-1].head + first, *others, result)))
    if step.value:
        return _value(step.value, spell)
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
    if value and isinstance(step, Choice) and step.bound and step.bound.exact <= value.exact:
        return f"Or another {'size' if value.unit.text else 'whole number'} from {step.bound} up"
    if value is None or step.kind in ("standard-size", "trial"):
        return "Or another sound choice"
    if _is_taken(step):
        return "Or another fair choice"
    spread = abs(value.exact) * tolerance
    if not spread or (not value.unit.text and round(value.exact, 9) % 1 == 0):
        return "Exactly"
    figures = 4 if tolerance >= 0.005 else 6
    return _span(rounded(value.exact - spread, figures), rounded(value.exact + spread, figures), value.unit)


def _span(low: float, high: float, unit: Unit) -> str:
    return f"{format_number(low)} to {format_amount(high, unit)}"
