"""The marks of a whole answer: its items, its steps, and the wrong lines that are no step."""

from __future__ import annotations

import math
from collections.abc import Iterator, Sequence
from dataclasses import replace

from solver.marking.awarding.items import marked_item, marked_step
from solver.marking.awarding.other_work import with_other_work_allowed, with_unexplained_work_queried
from solver.marking.awarding.standing import Assessment, Charge
from solver.marking.settings import MarkingSettings
from solver.trace.solution import Solution
from solver.trace.verdicts import MarkedAnswer, MarkedStep


def marked_answer(solution: Solution, assessment: Assessment, settings: MarkingSettings) -> MarkedAnswer:
    items = [marked_item(item, solution, assessment, settings) for item in solution.scheme]
    items = with_other_work_allowed(solution, items, assessment, settings)
    items = list(with_unexplained_work_queried(solution, items, assessment))
    in_the_scheme = {name for item in solution.scheme for name in item.steps}
    listed = [
        marked_step(step, assessment.standings.get(step.name))
        for step in solution.steps
        if step.name in in_the_scheme
        or (step.value and not step.rejected and (step.weight or step.name in assessment.standings))
    ]
    answer = MarkedAnswer(solution, (*listed, *_faulty_lines(assessment.charges)), tuple(assessment.notes))
    return answer.with_items(items)


def on_the_scheme(answer: MarkedAnswer, solution: Solution) -> MarkedAnswer:
    """An answer that is marked by another method has that method's items. The class is marked on one scheme."""
    own = {(item.name, item.marks): item for item in answer.items}
    kept = {
        item.name: replace(own.pop((item.name, item.marks)), steps=item.steps)
        for item in solution.scheme
        if (item.name, item.marks) in own
    }
    others, steps = (
        [item for item in solution.scheme if item.name not in kept],
        {step.name: step for step in solution.steps},
    )
    short = [item for item in own.values() if item.awarded < item.marks]
    like = min(short, key=lambda item: item.verdict != "confirm", default=None)
    lost = sum(item.marks - item.awarded for item in short)
    for item in sorted(others, key=lambda item: not any(each.name in item.steps for each in short)):
        taken = min(lost, item.marks)
        lost -= taken
        marked = (
            like
            if like and taken
            else MarkedStep("", "", "correct", 0, reason="The answer does this by its own method.")
        )
        kept[item.name] = replace(
            marked,
            name=item.name,
            title=item.title,
            marks=item.marks,
            awarded=item.marks - taken,
            steps=item.steps,
            step=steps[item.name],
        )
    listed = [replace(step, marks=0, awarded=0) for step in answer.steps]
    listed += [replace(item, steps=()) for name, item in kept.items() if all(name != step.name for step in listed)]
    return replace(answer, solution=solution, steps=tuple(listed)).with_items(
        [kept[item.name] for item in solution.scheme]
    )


def _faulty_lines(charges: Sequence[Charge]) -> Iterator[MarkedStep]:
    """Slips in lines that are no step of the solution."""
    for number, charge in {each.line.number: each for each in reversed(charges) if not each.is_in_the_step}.items():
        expected = charge.expected if charge.expected is not None and math.isfinite(charge.expected) else None
        yield MarkedStep(
            f"line_{number}",
            f"Line {number}",
            "wrong",
            0,
            0,
            charge.reason,
            charge.slip,
            charge.written,
            expected,
            charge.unit,
            charge.line,
        )
