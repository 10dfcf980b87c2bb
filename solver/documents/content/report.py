"""The marking report: the student's line, the expected line, the reason and the marks, side by side."""

import math
from collections.abc import Iterator
from functools import partial
from itertools import groupby
from typing import Any

from solver.documents.content.composer import TITLE_WIDTH, Composer
from solver.documents.content.document import Document
from solver.documents.content.numbering import shared_paper
from solver.documents.lines import rows_of
from solver.documents.typesetting.templating import Block
from solver.documents.wording import expected_value, score, shown_items, step_title, totals, verdict_in_words
from solver.trace.script import Script
from solver.trace.steps import Remark
from solver.trace.verdicts import MarkedAnswer, MarkedStep, Report

_LONGEST_QUOTE, _LONGEST_SOURCE = 260, 60


def report_document(report: Report) -> Document:
    return Document("Marking report", partial(report_blocks, report))


def report_blocks(report: Report, composer: Composer) -> Iterator[Block]:
    spell, paper = composer.markup, shared_paper([result.solution for result in report.results])
    facts = [report.source[-_LONGEST_SOURCE:], totals(report)]
    yield composer.title("Marking report", paper.title if paper else "", facts)
    yield from (composer.note("Note", spell.text(note)) for note in report.notes)
    if report.script and report.script.pictured:
        yield from _scanned(report, report.script, composer)
    for index, result in enumerate(report.results):
        if result.attempted or result.counted:
            yield from _result(result, f"q{index}", composer)


def _scanned(report: Report, script: Script, composer: Composer) -> Iterator[Block]:
    """What a person must confirm, each with a crop of its line, and then the pages. One picture is open at a time."""
    from solver.documents.content.marked_pages import crop_block, marked_page, picture_of

    spell, pages, crops = composer.markup, [], dict[int, Block]()
    queries = [(result, step) for result in report.results for step in result.queries]
    wanted = {step.line.number for _, step in queries if step.line}
    for number, page in enumerate(script.pictured, 1):
        picture = picture_of(page, composer)
        pages.append(marked_page(report, page, picture, number, composer))
        crops |= {line.number: crop_block(picture, line, composer) for line in page.lines if line.number in wanted}
    if len(report.results) > 1:
        marks = [(spell.text(result.id), spell.text(totals(result))) for result in report.results if result.counted]
        pairs = [marks[at : at + 2] for at in range(0, len(marks), 2)]
        yield Block("entries", {"title": "Marks", "rows": pairs, "width": TITLE_WIDTH})
    yield composer.section("To confirm" if queries else "Nothing is left to confirm")
    for number, group in groupby(queries, lambda query: query[1].line.number if query[1].line else 0):
        yield from [crops[number]] if number in crops else []
        rows = [_row(step, composer, f"{result.id}: {step.name}") for result, step in group]
        yield Block("verdicts", {"rows": rows, "headed": False})
    yield from pages


def _result(result: MarkedAnswer, anchor: str, composer: Composer) -> Iterator[Block]:
    spell = composer.markup
    yield composer.heading(result.solution, anchor, totals(result))
    yield from (composer.note("Note", spell.prose(note)) for note in result.notes)
    if steps := shown_items(result):
        yield Block("verdicts", {"rows": [_row(step, composer) for step in steps], "headed": True})
    for line in result.unread:
        yield composer.note(f"Line {line.number} could not be read", spell.text(line.text[:_LONGEST_QUOTE]))


def _from_own_values(marked: MarkedStep) -> str:
    """The line that is printed as expected has the solution's numbers."""
    ours = marked.step and marked.step.value
    if not ours or marked.expected is None or math.isclose(marked.expected, ours.exact, rel_tol=1e-3):
        return ""
    return "" if "own choice" in marked.reason else f"From the answer's own values it is {expected_value(marked)}."


def _row(marked: MarkedStep, composer: Composer, key: str = "") -> dict[str, Any]:
    """`key` names the step as the review file does."""
    spell, line = composer.markup, marked.line
    rows = rows_of(marked.step, spell)[-1:] if marked.step else []
    pieces = [
        piece
        for row in rows
        for piece in (row.head + "".join(row.pieces[:1]), *row.pieces[1:], row.result and spell.sign("=") + row.result)
    ]
    words = marked.step.why if isinstance(marked.step, Remark) else "".join(row.words for row in rows)
    return {
        "title": spell.prose(step_title(marked.title, marked.name)),
        "line": str(line.number) if line else "",
        "written": spell.text(line.text[:_LONGEST_QUOTE]) if line else "",
        "pieces": [piece for piece in pieces if piece],
        "words": spell.prose(words),
        "verdict": verdict_in_words(marked),
        "stands_out": marked.verdict in ("wrong", "missing", "confirm"),
        "reason": spell.prose(f"{marked.reason} {_from_own_values(marked)}".strip())
        + spell.text(f" ({key})" if key else ""),
        "marks": spell.text(score(marked).replace(" ", "")),
    }
