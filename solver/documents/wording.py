"""Marks and verdicts in words, for pages and the terminal alike."""

from dataclasses import replace
from functools import lru_cache

from solver.maths.numbers import rounded
from solver.maths.units import format_amount, parse_unit
from solver.trace.verdicts import MarkedAnswer, MarkedStep, Report


@lru_cache(maxsize=256)
def format_marks(marks: float) -> str:
    """½, 2, 2½; nothing for none."""
    return f"{int(marks) or ''}{'½' if marks % 1 else ''}" if marks * 2 % 1 == 0 else f"{round(marks, 2):g}"


def marks_in_words(marks: float) -> str:
    return f"{format_marks(marks) or 0} mark{'' if 0 < marks <= 1 else 's'}"


def step_title(title: str, name: str) -> str:
    """A step of a question's own formulas may have no title."""
    return title or name.replace("_", " ")


def verdict_in_words(step: MarkedStep) -> str:
    is_partly_right = step.awarded and (step.verdict == "missing" or (step.reviewed and step.verdict == "wrong"))
    return "Part marks" if is_partly_right else step.verdict.capitalize()


def totals(marked: Report | MarkedAnswer) -> str:
    pending = f", {format_marks(marked.pending)} pending" if marked.pending else ""
    return f"{format_marks(marked.awarded) or 0} of {format_marks(marked.marks) or 0}{pending}"


def score(step: MarkedStep) -> str:
    awarded = format_marks(step.awarded) or "0"
    if step.verdict == "confirm":
        awarded = f"{awarded}+?" if step.awarded else "?"
    return f"{awarded} / {format_marks(step.marks)}" if step.marks else ""


def expected_value(step: MarkedStep) -> str:
    return "" if step.expected is None else format_amount(rounded(step.expected), parse_unit(step.unit))


def shown_items(result: MarkedAnswer) -> list[MarkedStep]:
    """The items, and then any wrong line that none of them shows.

    A list in which everything is missing says no more than the note above it.
    """
    if result.notes and all(step.verdict == "missing" for step in (*result.items, *result.steps)):
        return []
    shown = {item.line for item in result.items if item.verdict == "wrong" or item.reviewed}
    wrong = {step.line: step for step in result.steps if step.slip and step.line not in shown}
    return [*result.items, *(replace(step, marks=0, awarded=0) for step in wrong.values())]
