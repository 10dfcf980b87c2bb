"""A question with fresh numbers: posing it, marking an attempt, and showing the solution a step at a time."""

from collections.abc import Sequence
from dataclasses import replace
from pathlib import Path
from tempfile import TemporaryDirectory
from typing import NamedTuple

from solver.bank.question import Question
from solver.documents.content.composer import Composer
from solver.documents.content.posing import posed
from solver.documents.content.report import report_blocks
from solver.documents.typesetting.html import HTML
from solver.documents.typesetting.templating import Block
from solver.documents.wording import totals
from solver.errors import InputError, Place
from solver.files.paths import safe_name
from solver.files.writing import write_whole
from solver.grading.assignment import Assignment
from solver.grading.scripts import read_script, typed_script
from solver.marking.papers import mark_script
from solver.marking.settings import MarkingSettings
from solver.trace.script import Script
from solver.trace.verdicts import MarkedStep, Report
from solver.variants.drawing import Drawer
from solver.variants.givens import restated
from solver.web.jobs.typesetting import as_html

_STEPS = ("step", "point")


class Exercise(NamedTuple):
    question: Question
    drawn: dict[str, str]
    """The fresh values, as `--set` takes them."""
    html: str
    steps: tuple[str, ...]
    """Each with the heading or sketch that leads up to it. The last has the results."""
    options: tuple[tuple[str, str], ...]
    """Of a multiple-choice question: each letter, with its words as HTML."""
    is_numeric: bool
    remark: str
    """Why its numbers stay as they are."""


class Marked(NamedTuple):
    total: str
    has_pending: bool
    html: str
    reading: str = ""
    """What was read from photos."""


def exercise(question: Question, seed: int) -> Exercise:
    drawer = Drawer(question)
    values, solution, _ = drawer.draw(seed, "practice")
    composer, asked = Composer(HTML), posed(solution)
    statement = [*composer.question(asked, "question"), *composer.figures(asked, answers=False)]
    # The options are printed as buttons to choose from.
    statement = [
        each._replace(fields=each.fields | {"rows": []}) if each.template == "options" else each for each in statement
    ]
    blocks = composer.solution(replace(solution, pictures=(), options=None), "solution")[1:]
    lettered = solution.options.lettered if solution.options else []
    return Exercise(
        restated(question, values),
        values,
        as_html(statement, composer),
        tuple(as_html(step, composer) for step in _one_at_a_time(blocks)),
        tuple((text[1], HTML.prose(text)) for text in lettered),
        any(step.value for step in solution.steps),
        drawer.remark,
    )


def _one_at_a_time(blocks: Sequence[Block]) -> list[list[Block]]:
    """The finished sketch and the notes speak of the answers, so they come with the last step."""
    steps: list[list[Block]] = [[]]
    kept_back: list[Block] = []
    for block in blocks:
        (kept_back if block.template in ("figure", "note") else steps[-1]).append(block)
        if block.template in _STEPS:
            steps.append([])
    closing = [*steps.pop(), *kept_back]
    return [*steps[:-1], [*steps[-1], *closing]] if steps else [closing]


def mark_text(question: Question, values: dict[str, str], text: str) -> Marked:
    return _marked(_report(question, values, typed_script(text)))


def _report(question: Question, values: dict[str, str], script: Script) -> Report:
    return mark_script(Assignment([question], values, MarkingSettings()).markers(), script)


def mark_pages(question: Question, values: dict[str, str], text: str, uploads: Sequence[tuple[str, bytes]]) -> Marked:
    """Typed working follows the pages. No upload is kept."""
    typed = [("typed.txt", text.encode())] if text.strip() else []
    with TemporaryDirectory(prefix="stepmark-") as scratch:
        files = []
        for count, (name, data) in enumerate([*uploads, *typed]):
            stem, _, suffix = name.rpartition(".")
            files.append(Path(scratch, str(count), f"{safe_name(stem)[:50]}.{safe_name(suffix)[:10]}"))
            write_whole(files[-1], data)
        try:
            report = _report(question, values, read_script(files, None))
            lines = report.script.lines if report.script else ()
            return _marked(report)._replace(reading="\n".join(line.text for line in lines if line.text))
        except InputError as error:
            raise InputError(error.cause, error.fix, error.place and Place(Path(error.place.file).name)) from None


def _marked(report: Report) -> Marked:
    composer = Composer(HTML)
    if report.results[0].solution.options:
        (answer,) = report.results[0].items
        note = composer.note(answer.verdict.capitalize(), HTML.prose(answer.reason))
        return Marked(totals(report), False, as_html([note], composer))
    results = [
        replace(
            each, steps=tuple(map(_giving_nothing_away, each.steps)), items=tuple(map(_giving_nothing_away, each.items))
        )
        for each in report.results
    ]
    report = replace(report, results=results)
    pages = [block for block in report_blocks(report, composer) if block.template == "marked_page"]
    blocks = report_blocks(replace(report, script=None), composer)
    verdicts = [block for block in blocks if block.template not in ("title", "question")]
    return Marked(totals(report), bool(report.pending), as_html([*verdicts, *pages], composer))


def _giving_nothing_away(marked: MarkedStep) -> MarkedStep:
    """A step that was not attempted is left for the student to try, or to reveal."""
    is_worked_out = marked.step and marked.step.value
    if marked.verdict == "confirm" and marked.written is None and is_worked_out:
        # The reason, written for a lecturer, may quote the answer.
        return replace(marked, step=None, reason="It was not found for certain in what was read.")
    return replace(marked, step=None) if marked.verdict == "missing" else marked
