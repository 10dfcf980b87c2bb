"""From how an answer stands on each step, to marks for each item."""

from __future__ import annotations

import math
from collections.abc import Iterator, Sequence
from dataclasses import replace

from solver.engine.quantity import in_sentence
from solver.engine.scheme import difficulty
from solver.marking.awarding.standing import FOR_TRYING, Assessment, Charge, Standing
from solver.marking.comparing import scales
from solver.marking.names import stems
from solver.marking.settings import MarkingSettings
from solver.trace.scheme import Item
from solver.trace.solution import Solution
from solver.trace.steps import Step
from solver.trace.verdicts import MarkedAnswer, MarkedStep, Verdict

_A_DESIGN = 8
"""The fewest marks of a question that is long enough for books to differ on it."""
_MAY_DIFFER = 0.25
"""The share of a design's marks that other working may stand for."""
_BENEFIT_OF_DOUBT = 0.1
"""In marks, when part marks are rounded to a half."""
_OF_THE_PEN = ("arithmetic", "miscopied")
_PEN_COST, _METHOD_COST = 0.13, 0.2
"""What a slip costs, as a share of the question's marks."""


def marked_answer(solution: Solution, assessment: Assessment, settings: MarkingSettings) -> MarkedAnswer:
    items = [_item(item, solution, assessment, settings) for item in solution.scheme]
    items = _with_other_work_allowed(solution, items, assessment, settings)
    items = list(_with_unexplained_work_queried(solution, items, assessment))
    in_the_scheme = {name for item in solution.scheme for name in item.steps}
    listed = [
        _step(step, assessment.standings.get(step.name))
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


def _with_other_work_allowed(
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
            whole[item.name] = _item(item, solution, replace(assessment, standings=others), settings)
    gains = [whole[each.name].awarded - each.awarded for each in items if each.name in whole]
    lacking = [
        each.marks - whole.get(each.name, each).awarded for each in items if each.verdict in ("missing", "confirm")
    ]
    is_nearly_whole = solution.marks >= _A_DESIGN and sum(gains) + sum(lacking) <= _MAY_DIFFER * solution.marks
    has_other_work = assessment.spare_lines is not None and sum(gain >= 1 for gain in gains) <= assessment.spare_lines
    return [whole.get(each.name, each) for each in items] if is_nearly_whole and has_other_work else items


def _with_unexplained_work_queried(
    solution: Solution, items: list[MarkedStep], assessment: Assessment
) -> Iterator[MarkedStep]:
    """A sound line that is not understood may be meant for a missing item, so that item goes to a person."""
    claims, places = assessment.unexplained[:], {}
    for item in sorted(items, key=lambda each: each.awarded - each.marks):
        lacking = [step for step in solution.steps if step.name in item.steps and _is_lacking(step, assessment)]
        fitting = [each for each in claims if any(step.value and scales(each, step.value.unit) for step in lacking)]
        if item.verdict == "missing" and item.awarded < item.marks and fitting:
            claims.remove(claim := max(fitting, key=lambda each: len(stems(each.name) & stems(item.title))))
            places[item.name] = claim.line
    reason = "This line holds together, but is not one of the solution's. It may be another way to this."
    for item in items:
        yield replace(item, verdict="confirm", reason=reason, line=places[item.name]) if item.name in places else item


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


def _title(step: Step) -> str:
    return step.title or {"point": "Key point", "calculation": step.name}.get(step.kind, step.kind.capitalize())


def _step(step: Step, standing: Standing | None) -> MarkedStep:
    value = step.value
    blank = MarkedStep(
        step.name,
        _title(step),
        "missing",
        0,
        expected=value and value.exact,
        unit=value.unit.text if value else "",
        step=step,
    )
    if not standing:
        return replace(blank, reason="Nothing was found for this.")
    expected = (
        standing.expected if standing.expected is not None and math.isfinite(standing.expected) else blank.expected
    )
    return replace(
        blank,
        verdict=standing.verdict,
        reason=standing.reason,
        slip=standing.slip,
        written=standing.written,
        expected=expected,
        line=standing.line,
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


def _cost(charge: Charge, total: float, settings: MarkingSettings) -> float:
    """A slip of the pen costs half a mark or one, and a slip of method one mark or two."""
    if charge.is_only_the_unit:
        return settings.wrong_unit_penalty
    if charge.slip in _OF_THE_PEN:
        return max(0.5, min(1.0, _in_halves(_PEN_COST * total)))
    return max(1.0, min(2.0, _in_halves(_METHOD_COST * total)))


def _in_halves(marks: float) -> float:
    return round(2 * marks) / 2


def _share(item: Item, steps: Sequence[Step], assessment: Assessment, settings: MarkingSettings) -> float:
    counted = [step for step in steps if step.name in item.required or not item.required]
    weights = [difficulty(step) for step in counted]
    weights = (
        weights
        if any(weights)
        else [float(step.name == item.name or item.name not in item.required) for step in counted]
    )
    found = [assessment.standings.get(step.name) for step in counted]
    shown = sum(weight * each.credit for weight, each in zip(weights, found, strict=True) if each)
    is_carried = any(each and (each.verdict == "carried" or each.follows_a_slip) for each in found)
    return shown / (sum(weights) or 1) * (settings.carried_credit if is_carried else 1)


def _item(item: Item, solution: Solution, assessment: Assessment, settings: MarkingSettings) -> MarkedStep:
    steps = [step for step in solution.steps if step.name in item.steps]
    standings = {step.name: each for step in steps if (each := assessment.standings.get(step.name))}
    charges = [charge for charge in assessment.charges if charge.step in item.steps]
    share = _share(item, steps, assessment, settings)
    earned = (
        item.marks
        if share > 0.999
        else max(0.0, min(_in_halves(share * item.marks + _BENEFIT_OF_DOUBT), item.marks - 0.5))
    )
    costs = [(_cost(each, solution.marks, settings), standings.get(each.step)) for each in charges]
    # A step that earns little has paid for its slip.
    unpaid = sum(cost for cost, standing in costs if not standing or standing.credit > FOR_TRYING)
    lacks_a_unit = (
        sum(_lacks_its_unit(step, standings.get(step.name)) for step in steps) * settings.missing_unit_penalty
    )
    awarded = max(0.0, min(earned - unpaid, max(0.5, item.marks - sum(cost for cost, _ in costs))) - lacks_a_unit)
    verdicts: dict[Verdict, str] = {each.verdict: name for name, each in reversed(standings.items())}
    doubt = verdicts.get("confirm") if earned < item.marks else None
    slipped = next((charge.step for charge in charges if charge.is_in_the_step), None)
    focus = doubt or slipped or (verdicts.get("wrong") if earned < item.marks else None) or item.name
    marked = _step(next(step for step in steps if step.name == focus), standings.get(focus))
    line = marked.line or next((each.line for each in reversed(standings.values()) if each.line), None)
    marked = replace(
        marked, name=item.name, title=item.title, marks=item.marks, awarded=awarded, line=line, steps=item.steps
    )
    if charges and not doubt:
        reason = " ".join(
            each.reason if each.line == charges[0].line else f"Line {each.line.number}: {each.reason}"
            for each in charges
        )
        return replace(marked, verdict="wrong", slip=charges[0].slip, reason=reason, line=charges[0].line)
    if earned < item.marks and marked.verdict in ("confirm", "wrong"):
        return marked
    lacking = [
        in_sentence(_title(step))
        for step in steps
        if difficulty(step) and _is_lacking(step, assessment) and (step.name in item.required or not item.required)
    ]
    if earned < item.marks and (lacking or not standings or "missing" in verdicts):
        reason = (
            f"Not found: {', '.join(dict.fromkeys(lacking))}." * bool(lacking)
            if standings
            else "Nothing was found for this."
        )
        return replace(
            marked, verdict="missing", reason=f"{marked.reason if item.name in standings else ''} {reason}".strip()
        )
    reason = f"{marked.reason if item.name in standings else ''}{' The unit is missing.' * bool(lacks_a_unit)}".strip()
    return replace(marked, verdict="carried" if "carried" in verdicts else "correct", reason=reason)


def _is_lacking(step: Step, assessment: Assessment) -> bool:
    standing = assessment.standings.get(step.name)
    return not standing or (standing.verdict == "missing" and not standing.credit)


def _lacks_its_unit(step: Step, standing: Standing | None) -> bool:
    line = standing and standing.stated_in
    return bool(line and step.asked and step.value and step.value.unit.text and line.claim.unit is None)
