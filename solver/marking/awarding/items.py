"""From how an answer stands on each step, to the marks for an item."""

from __future__ import annotations

import math
from collections.abc import Sequence
from dataclasses import replace

from solver.engine.quantity import in_sentence
from solver.engine.scheme import difficulty
from solver.marking.awarding.standing import FOR_TRYING, Assessment, Charge, Standing
from solver.marking.settings import MarkingSettings
from solver.trace.scheme import Item
from solver.trace.solution import Solution
from solver.trace.steps import Step
from solver.trace.verdicts import MarkedStep, Verdict

_BENEFIT_OF_DOUBT = 0.1
"""In marks, when part marks are rounded to a half."""
_OF_THE_PEN = ("arithmetic", "miscopied")
_PEN_COST, _METHOD_COST = 0.13, 0.2
"""What a slip costs, as a share of the question's marks."""


def marked_item(item: Item, solution: Solution, assessment: Assessment, settings: MarkingSettings) -> MarkedStep:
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
    marked = marked_step(next(step for step in steps if step.name == focus), standings.get(focus))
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
        if difficulty(step) and is_lacking(step, assessment) and (step.name in item.required or not item.required)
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


def marked_step(step: Step, standing: Standing | None) -> MarkedStep:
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


def _title(step: Step) -> str:
    return step.title or {"point": "Key point", "calculation": step.name}.get(step.kind, step.kind.capitalize())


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


def is_lacking(step: Step, assessment: Assessment) -> bool:
    standing = assessment.standings.get(step.name)
    return not standing or (standing.verdict == "missing" and not standing.credit)


def _lacks_its_unit(step: Step, standing: Standing | None) -> bool:
    line = standing and standing.stated_in
    return bool(line and step.asked and step.value and step.value.unit.text and line.claim.unit is None)
