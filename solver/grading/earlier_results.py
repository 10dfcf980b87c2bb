"""Results that were marked step by step, before schemes had items. They keep their marks until graded again."""

from collections.abc import Mapping, Sequence
from dataclasses import replace
from typing import Any

from solver.marking.decisions import with_decisions
from solver.marking.papers import with_choices_applied
from solver.trace.script import Script
from solver.trace.solution import Solution
from solver.trace.verdicts import MarkedAnswer, MarkedStep, Quoted, Report

_AS_STORED = (
    "name",
    "title",
    "verdict",
    "marks",
    "awarded",
    "reason",
    "slip",
    "written",
    "expected",
    "unit",
    "reviewed",
)


def is_by_step(result: Mapping[str, Any] | None) -> bool:
    return result is not None and any("items" not in answer for answer in result["results"])


def stored_report(result: Mapping[str, Any], solutions: Sequence[Solution], script: Script) -> Report:
    """With the decisions that the review file has now."""
    by_id = {solution.id: solution for solution in solutions}
    answers = [_answer(each, by_id[each["id"]], script) for each in result["results"] if each["id"] in by_id]
    return Report(
        with_choices_applied(with_decisions(answers, script.decisions)), tuple(result["notes"]), script=script
    )


def _answer(stored: Mapping[str, Any], solution: Solution, script: Script) -> MarkedAnswer:
    decided = {
        name.casefold()
        for question, own in script.decisions.items()
        for name in own
        if question.casefold() == solution.id.casefold()
    }
    steps = [_step(each, solution, each["name"].casefold() in decided) for each in stored["steps"]]
    notes = tuple(note for note in stored["notes"] if not note.startswith("Not counted:"))
    unread = tuple(Quoted(each["line"], each["text"]) for each in stored["unread"])
    answer = MarkedAnswer(solution, tuple(steps), notes, unread, stored["attempted"], is_marked_by_step=True)
    return answer.with_items([replace(step, steps=(step.name,)) for step in steps if step.marks])


def _step(stored: Mapping[str, Any], solution: Solution, is_decided: bool) -> MarkedStep:
    line = Quoted(stored["line"], stored["text"]) if stored["line"] else None
    own = next((step for step in solution.steps if step.name == stored["name"]), None)
    step = MarkedStep(**{key: stored[key] for key in _AS_STORED}, line=line, step=own)
    if step.reviewed and not is_decided:
        return replace(step, verdict="confirm", awarded=0, reviewed=False, reason="A person's marks were taken back.")
    return step
