"""A marking report in the terminal."""

from collections.abc import Iterator

import typer

from solver.cli.console import bold, width, wrapped
from solver.documents.wording import expected_value, score, shown_items, step_title, totals, verdict_in_words
from solver.maths.prose import plain_prose
from solver.trace.verdicts import MarkedAnswer, MarkedStep, Report

_LOOKS = {
    "correct": ("✓", "green"),
    "carried": ("↳", "cyan"),
    "wrong": ("✗", "red"),
    "missing": ("–", "magenta"),
    "confirm": ("?", "yellow"),
}


def report_text(report: Report) -> Iterator[str]:
    for result in report.results:
        if result.attempted or result.counted:
            yield from _result(result)
            yield ""
    yield from map(wrapped, report.notes)
    if len(report.results) > 1:
        yield bold(f"Total: {totals(report)}")


def _result(result: MarkedAnswer) -> Iterator[str]:
    yield bold(f"{result.id}  {plain_prose(result.solution.title)}".rstrip()) + f"  {totals(result)}"
    yield from (typer.style(wrapped(plain_prose(note), 2), fg="yellow") for note in result.notes)
    for step in shown_items(result):
        yield from _step(step)
    yield from (
        typer.style(wrapped(f"Line {line.number} could not be read: {line.text}", 2), fg="yellow")
        for line in result.unread
    )


def _step(step: MarkedStep) -> Iterator[str]:
    sign, colour = _LOOKS[step.verdict]
    verdict = typer.style(f"{sign} {verdict_in_words(step).lower():10} ", fg=colour, bold=True)
    title = f"{plain_prose(step_title(step.title, step.name))}  {expected_value(step) if step.step else ''}".strip()
    yield f"  {verdict}{title.ljust(width() - 27)}{score(step).rjust(10)}"
    if step.verdict == "confirm":
        yield typer.style(wrapped(f"item {step.name}", 12), dim=True)
    if step.verdict != "correct" and step.line:
        yield typer.style(wrapped(f"line {step.line.number}: {step.line.text}", 12), dim=True)
    if step.reason and (step.verdict != "missing" or step.line):
        yield wrapped((f"{step.slip}: " if step.slip else "") + plain_prose(step.reason), 12)
