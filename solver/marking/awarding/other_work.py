"""What sound working that is not the solution's does for the items that an answer lacks."""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import replace

from solver.marking.awarding.items import is_lacking, marked_item
from solver.marking.awarding.standing import Assessment, Standing
from solver.marking.comparing import scales
from solver.marking.names import stems
from solver.marking.settings import MarkingSettings
from solver.trace.scheme import Item
from solver.trace.solution import Solution
from solver.trace.verdicts import MarkedStep

_A_DESIGN = 8
"""The fewest marks of a question that is long enough for books to differ on it."""
_MAY_DIFFER = 0.25
"""The share of a design's marks that other working may stand for."""


def with_other_work_allowed(
    solution: Solution, items: list[MarkedStep], assessment: Assessment, settings: MarkingSettings
) -> list[MarkedStep]:
    """An answer that is nearly whole, and works out other things for the few that it lacks, follows another book."""
    whole = {}
    for item, marked in zip(solution.scheme, items, strict=True):
        if marked.awarded < item.marks and _may_be_done_without(item, marked, solution, assessment):
            others = dict.fromkeys(
                item.steps, Standing("correct", reason="The answer's other working stands for this.")
            )
            others |= {name: each for name, each in assessment.standings.items() if each.verdict != "confirm"}
            whole[item.name] = marked_item(item, solution, replace(assessment, standings=others), settings)
    gains = [whole[each.name].awarded - each.awarded for each in items if each.name in whole]
    lacking = [
        each.marks - whole.get(each.name, each).awarded for each in items if each.verdict in ("missing", "confirm")
    ]
    is_nearly_whole = solution.marks >= _A_DESIGN and sum(gains) + sum(lacking) <= _MAY_DIFFER * solution.marks
    has_other_work = assessment.spare_lines is not None and sum(gain >= 1 for gain in gains) <= assessment.spare_lines
    return [whole.get(each.name, each) for each in items] if is_nearly_whole and has_other_work else items


def _may_be_done_without(item: Item, marked: MarkedStep, solution: Solution, assessment: Assessment) -> bool:
    """A milestone on the way to results that are all there, or a part of a design that the question does not name."""
    steps = [step for step in solution.steps if step.name in item.steps]
    if any(step.kind in ("point", "premise", "derived") for step in steps):
        return False
    if item.required:
        asked = [assessment.standings.get(step.name) for step in solution.steps if step.asked]
        return all(each and each.stated_in and each.credit == 1 for each in asked) and not any(
            step.asked for step in steps
        )
    is_named = any(word[:5] in solution.text.lower() for word in item.title.lower().split()[:1])
    return bool(marked.awarded) or marked.verdict != "missing" or not is_named


def with_unexplained_work_queried(
    solution: Solution, items: list[MarkedStep], assessment: Assessment
) -> Iterator[MarkedStep]:
    """A sound line that is not understood may be meant for a missing item, so that item goes to a person."""
    claims, places = assessment.unexplained[:], {}
    for item in sorted(items, key=lambda each: each.awarded - each.marks):
        lacking = [step for step in solution.steps if step.name in item.steps and is_lacking(step, assessment)]
        fitting = [each for each in claims if any(step.value and scales(each, step.value.unit) for step in lacking)]
        if item.verdict == "missing" and item.awarded < item.marks and fitting:
            claims.remove(claim := max(fitting, key=lambda each: len(stems(each.name) & stems(item.title))))
            places[item.name] = claim.line
    reason = "This line holds together, but is not one of the solution's. It may be another way to this."
    for item in items:
        yield replace(item, verdict="confirm", reason=reason, line=places[item.name]) if item.name in places else item
