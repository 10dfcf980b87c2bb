"""The other choices that a student may fairly have made: sizes, assumed values and named methods."""

from __future__ import annotations

import re
from collections.abc import Iterator, Sequence
from typing import NamedTuple

from solver.engine import Assume, Lookup, Option, Quantity, Series
from solver.marking.assessment import Assessment
from solver.marking.comparing import OVERSIZE, scales, suits
from solver.marking.diagnosing import Diagnoser
from solver.marking.digits import close
from solver.marking.judging import Finding
from solver.marking.matching.matches import EXACTLY
from solver.marking.names import STRONG
from solver.marking.scheme import Scheme, Target, full_name
from solver.maths.evaluation import compare
from solver.maths.prose import plain_prose
from solver.trace.solution import Solution
from solver.trace.steps import Choice

_FEW_CHOICES = 8


class Alternative(NamedTuple):
    """A value for `--set`."""

    name: str
    value: str
    words: str
    is_method: bool = False


def alternatives(assessment: Assessment) -> Iterator[Alternative]:
    """In the order of the solution, since a later choice is made in the light of an earlier one."""
    scheme = assessment.scheme
    has_wrong = any(finding.verdict in ("wrong", "confirm") for finding in assessment.findings.values())
    has_spare = len(assessment.matching.accounted) < len(assessment.matching.claims)
    for step in scheme.solution.steps if has_wrong or has_spare or scheme.trials else ():
        target = scheme.by_name.get(step.name)
        if target and target.quantity and (isinstance(step, Choice) or step.kind == "assumption"):
            for value in dict.fromkeys(_values_taken(assessment, target)):
                if not close(value, target.value.exact, EXACTLY) and _is_fair(assessment, target, value):
                    amount = f"{value:.10g} {target.value.unit.text}".strip()
                    name = target.quantity.name
                    yield Alternative(full_name(target.part, name), amount, f"{name.replace('_', ' ')} {amount}")
        elif isinstance(step, Choice) and step.option and not step.rejected:
            yield from _other_options(assessment, step, has_wrong or has_spare)


def _is_stated(scheme: Scheme, name: str, wording: str = "") -> bool:
    """Whether the question's text lays it down, so that it is no free choice."""
    text = scheme.question.fields["text"].word()
    return bool(re.search(rf"[{{.]{name}}}", text)) or bool(
        wording and wording.lower().removesuffix("'s formula") in text.lower()
    )


def _values_taken(assessment: Assessment, target: Target) -> Iterator[float]:
    """What the student last wrote for it, and any number that stands in its place in a later line."""
    matching, unit = assessment.matching, target.value.unit
    own = matching.claim_of.get(target)
    taken = {claim for other, claim in matching.claim_of.items() if other is not target}
    named = [
        claim
        for claim in matching.claims
        if claim not in taken and not claim.arithmetic and matching.name_evidence(claim, target) >= STRONG
    ]
    for claim in filter(None, (*reversed(named[-2:]), own)):
        yield from (claim.value * scale for scale in scales(claim, unit)[:1])
    for user, finding in assessment.written.items() if own is None else ():
        if finding.verdict == "wrong" and finding.claim and target.value in user.inputs:
            strays = Diagnoser(
                assessment.scheme, user, finding.claim, assessment.judge.values, user.value.exact
            ).strays()
            yield from (used for value, used in strays if value == target.value)


def _is_fair(assessment: Assessment, target: Target, value: float) -> bool:
    quantity, step, scheme = target.quantity, target.step, assessment.scheme
    assert quantity and step
    si = value * target.value.unit.scale
    if _is_stated(scheme, quantity.name) or not quantity.allows(si):
        return False
    if target.bound:
        needs = (target.bound.exact, target.value.exact)
        sound = any(suits(value, needed, quantity.rounding, target.is_a_count) for needed in needs)
        return sound and target.bound.key not in assessment.judge.slipped
    if step.kind in ("trial", "standard-size"):
        listed = not isinstance(quantity.sizes, Series) or any(
            close(si, size, EXACTLY) for size in quantity.sizes.values
        )
        slipped = any(
            finding.verdict == "wrong" and each is not target and each.inputs
            for each, finding in assessment.findings.items()
        )
        return listed and (slipped or 1 / OVERSIZE <= value / target.value.exact <= OVERSIZE)
    accepted = _accepted_range(scheme, target, quantity)
    return accepted is not None and accepted[0] * 0.999 <= si / quantity.unit.scale <= accepted[1] * 1.001


def _accepted_range(scheme: Scheme, target: Target, quantity: Quantity) -> tuple[float, float] | None:
    """An assumption's own range, or the span of a table whose row the question leaves open."""
    stated = {entry.name.rpartition(".")[2] for entry in scheme.solution.given}
    for rule in scheme.topics[target.part].rules:
        if isinstance(rule, Assume) and rule.subject == quantity.symbol and rule.allowed:
            return rule.allowed
        if (
            isinstance(rule, Lookup)
            and rule.subject == quantity.symbol
            and rule.row
            and not rule.by
            and stated.isdisjoint(rule.row.values())
        ):
            column = rule.column or rule.subject
            cells = [
                float(row[column]) * rule.table.unit(column).scale / quantity.unit.scale
                for row in rule.table.rows
                if row[column]
            ]
            if len(cells) <= 2 * _FEW_CHOICES:
                return min(cells), max(cells)
    is_free = target.step and target.step.kind == "decision"
    return quantity.usual if is_free else None


def _other_options(assessment: Assessment, step: Choice, worth_trying: bool) -> Iterator[Alternative]:
    """From a long list, the last that the answer names. From a short one, each in turn."""
    part = step.name.rpartition(".")[0]
    option: Option = assessment.scheme.topics[part].option_named[step.subject]
    name = full_name(part, option.name)
    others = [choice for choice in option.choices if choice not in option.only_if_stated]
    if _is_stated(assessment.scheme, option.name, step.wording):
        return
    if step.kind == "trial" or len(others) > _FEW_CHOICES:
        words = re.findall(r"[\w.-]*\w", " ".join(line.text for line in assessment.reading.lines).lower())
        others, is_method = [word for word in words if word in others][-1:], False
    else:
        others, is_method = others if worth_trying and step.kind == "assumption" else [], True
        if _is_credited(assessment, step.wording):
            others = [choice for choice in others if _is_credited(assessment, option.wording(choice))]
    yield from (
        Alternative(name, choice, option.wording(choice), is_method) for choice in others if choice != step.option
    )


def _is_credited(assessment: Assessment, wording: str) -> bool:
    """Whether the answer names the person after whom a method is called."""
    people = re.findall(r"\b[A-Z][A-Za-z]{3,}", wording)
    return any(person.lower() in line.text.lower() for person in people for line in assessment.reading.lines)


def judge_safety(assessment: Assessment, original: Solution, choices: Sequence[Alternative]) -> None:
    """A choice that makes a sound design fail is wrong, unless the student's own figures made it look safe."""
    solution, already = assessment.scheme.solution, {check.name for check in original.failed_checks}
    failed = [check for check in solution.failed_checks if check.name not in already]
    if not failed or not (culprit := _culprit(solution, choices)):
        return
    if all(compare(check.wanted, *assessment.judge.sides_of(check)) for check in failed):
        assessment.overrule(culprit, Finding("carried", "It passes by the answer's own figures."))
    else:
        assessment.overrule(culprit, Finding("wrong", f"This choice is unsafe. {plain_prose(failed[0].why)}"))
    right = {step.name: step.value.exact for step in original.steps if step.value}
    for target, finding in assessment.findings.items():
        moved = target.step and not close(target.value.exact, right.get(target.step.name, target.value.exact), 1e-6)
        if finding.verdict == "correct" and moved:
            finding.verdict, finding.reason = "carried", "This follows from the choice made."


def _culprit(solution: Solution, choices: Sequence[Alternative]) -> Choice | None:
    """The last size that the student settled by trial, or else the last value that they chose."""
    names = {choice.name for choice in choices if not choice.is_method}
    made = [step for step in reversed(solution.steps) if isinstance(step, Choice) and not step.rejected]
    own = [step for step in made if full_name(step.name.rpartition(".")[0], step.subject) in names]
    return min(own, key=lambda step: step.kind != "trial", default=None)
