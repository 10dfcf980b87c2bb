"""From an assessment to marks for every step: results, checks and words."""

from __future__ import annotations

import math
import re
from collections.abc import Iterator
from dataclasses import replace

from solver.marking.assessment import Assessment
from solver.marking.digits import tens_apart
from solver.marking.judging import Finding
from solver.marking.names import STRONG, name_fit
from solver.marking.other_routes import stand_ins
from solver.marking.own_lines import Fault, line_fault
from solver.marking.reading.claims import Reading
from solver.marking.reading.results import number_before_letters
from solver.marking.reading.sides import read_side
from solver.marking.scheme import Target
from solver.maths.evaluation import compare
from solver.trace.steps import Check, Choice, Step
from solver.trace.verdicts import EARNING, MarkedStep, Quoted, Verdict

_SAYS_IT_FAILS = re.compile(
    r"\b(?:un(?:safe|suitable|satisf)|not (?:safe|suitable|satisf|ok)|fails?\b|too (?:weak|high|low|small))", re.I
)
_SAYS_IT_PASSES = re.compile(r"\b(?:safe|satisfactory|suitable)\b", re.I)
_ONLY_SUPPOSES = re.compile(r"\b(?:for|if|be)\b", re.I)
_LINES_TO_CONCLUDE = 3


def marked_steps(assessment: Assessment) -> list[MarkedStep]:
    marked: list[MarkedStep] = []
    elsewhere = stand_ins(assessment)
    for step in assessment.scheme.solution.steps:
        if target := assessment.scheme.by_name.get(step.name):
            if target in assessment.findings or step.marks or target.inputs:
                marked.append(_result(assessment, step, target))
        elif step.marks:
            marked.append(_check(assessment, step) if isinstance(step, Check) else _words(assessment, step))
    return [*(_unless_done_otherwise(assessment, each, elsewhere) for each in marked), *_faulty_lines(assessment)]


def _unless_done_otherwise(assessment: Assessment, marked: MarkedStep, elsewhere: dict[Target, Quoted]) -> MarkedStep:
    """A missing result goes to a person if some line may stand for it, and so does a check on that result."""
    step = marked.step
    if marked.verdict != "missing" or step is None:
        return marked
    values = (step.left, step.right) if isinstance(step, Check) else (step.value,)
    targets = (assessment.scheme.by_key.get(value.key) for value in values if value)
    if line := next((elsewhere[each] for each in targets if each in elsewhere), None):
        return replace(marked, verdict="confirm", reason=f"Line {line.number} may do this another way.", line=line)
    return marked


def _result(assessment: Assessment, step: Step, target: Target) -> MarkedStep:
    if fault := assessment.charges.get(target):
        title = f"The student's own line, in place of {target.called}"
        return replace(_as_step(fault), name=step.name, title=title, marks=step.marks)
    value = target.value
    blank = MarkedStep(
        step.name, target.title, "missing", step.marks, expected=value.exact, unit=value.unit.text, step=step
    )
    if finding := assessment.findings.get(target):
        claim, awarded, reason = finding.claim, _earned(assessment, step, finding), finding.reason
        lacks_a_unit = claim and claim.unit is None and value.unit.text and step.asked
        if awarded and lacks_a_unit and (penalty := assessment.settings.missing_unit_penalty):
            awarded, reason = awarded - penalty, f"{reason} The unit is missing.".strip()
        found = replace(blank, slip=finding.slip, written=finding.written, line=claim.line if claim else None)
        return replace(found, verdict=finding.verdict, awarded=max(awarded, 0), reason=reason)
    for line, name in _unclear_results(assessment, target):
        if name_fit(name, target.names) >= STRONG:
            reason = f"Line {line.number} may be this step, but it cannot be read."
            return replace(blank, verdict="confirm", reason=reason, line=line)
    return replace(blank, reason=f"No value for {target.called} was found.")


def _unclear_results(assessment: Assessment, target: Target) -> Iterator[tuple[Quoted, str]]:
    """With their names: the unread lines, and those that end in the step's digits and what may be a unit."""
    reading, own = assessment.reading, assessment.judge.value_of(target.value)
    yield from ((line, line.text.partition("=")[0]) for line in reading.unread)
    for line, sides in reading.chains:
        value = number_before_letters(sides[-1]) if len(sides) > 1 and not read_side(sides[-1]).result else None
        if value and tens_apart(value, own, assessment.settings.tolerance) is not None:
            yield line, sides[0]


def _earned(assessment: Assessment, step: Step, finding: Finding) -> float:
    settings = assessment.settings
    if finding.but_for_its_unit:
        return step.marks * settings.credit(finding.but_for_its_unit) - settings.wrong_unit_penalty
    earned = step.marks * settings.credit(finding.verdict)
    if any(fault not in assessment.charges.values() for fault in finding.faults):
        return earned - max(0.5, math.floor(step.marks) / 2)  # No other step was there to bear the slip.
    return earned


def _check(assessment: Assessment, step: Check) -> MarkedStep:
    judge, settings = assessment.judge, assessment.settings
    blank = MarkedStep(step.name, step.title, "missing", step.marks, step=step)
    sides = [side for value in (step.left, step.right) if (side := assessment.scheme.by_key.get(value.key))]
    to_work_out = [side for side in sides if side.step and (side.inputs or side.step.marks)]
    findings = [assessment.findings[side] for side in to_work_out if side in assessment.findings]
    if len(findings) < len(to_work_out) or not any(each.claim for each in assessment.findings.values()):
        return replace(blank, reason="The two sides were not both worked out.")
    holds = compare(step.wanted, *judge.sides_of(step), settings.tolerance / 2)
    lines = [each.claim.line.number for each in findings if each.claim]
    said = _conclusion_after(assessment.reading, max(lines)) if lines else None
    if said is not None and step.decisive and said != holds:
        reason = (
            f"The values written {'meet' if holds else 'do not meet'} the condition, but the answer says otherwise."
        )
        return replace(blank, verdict="wrong", reason=reason)
    if any(side.value.key in judge.barred for side in sides):
        return replace(blank, verdict="wrong", reason="It compares a value that does not carry.")
    if holds != step.holds and said is None:
        reason = "The values written give the opposite outcome; see what the answer makes of that."
        return replace(blank, verdict="confirm", reason=reason)
    verdict: Verdict = "correct" if all(each.verdict == "correct" for each in findings) else "carried"
    return replace(
        blank, verdict=verdict, awarded=step.marks * settings.credit(verdict), reason="Both sides are there."
    )


def _conclusion_after(reading: Reading, start: int) -> bool | None:
    """Whether this line and those that follow, up to the next result, call the design safe."""
    results = (claim.line.number for claim in reading.claims if claim.line.number > start and claim.has_working)
    end = min(results, default=math.inf)
    following = [line.text for line in reading.lines if start <= line.number < end][:_LINES_TO_CONCLUDE]
    text = " ".join(each for each in following if not _ONLY_SUPPOSES.search(each))
    return False if _SAYS_IT_FAILS.search(text) else True if _SAYS_IT_PASSES.search(text) else None


def _words(assessment: Assessment, step: Step) -> MarkedStep:
    reading, title = assessment.reading, step.title or {"point": "Key point"}.get(step.kind, step.kind.capitalize())
    blank = MarkedStep(step.name, title, "missing", step.marks, reason="Nothing was found for this.", step=step)
    if finding := assessment.overruled.get(step.name):
        awarded = step.marks * assessment.settings.credit(finding.verdict)
        return replace(blank, verdict=finding.verdict, reason=finding.reason, awarded=awarded)
    if isinstance(step, Choice):
        option = re.compile(rf"\b{re.escape(step.option)}\b", re.I)
        mention = next((line for line in reading.lines if option.search(line.text)), None)
        is_a_designation = any(map(str.isdigit, step.option))
        if (mention and is_a_designation) or (not step.asked and _earns_after(assessment, step)):
            reason = f"The answer takes {step.wording}."
            return replace(blank, verdict="correct", awarded=step.marks, reason=reason, line=mention)
    has_words = reading.prose or (step.table and reading.lines)
    if has_words and (not assessment.scheme.steps or assessment.findings or step.kind == "point"):
        return replace(blank, verdict="confirm", reason="A person must read this.")
    return blank


def _earns_after(assessment: Assessment, step: Step) -> bool:
    """Whether a written result that comes after the step earns its marks."""
    names = [each.name for each in assessment.scheme.solution.steps]
    later = set(names[names.index(step.name) :])
    earning = (each.step for each, found in assessment.findings.items() if found.verdict in EARNING and found.claim)
    return any(each and each.name in later for each in earning)


def _faulty_lines(assessment: Assessment) -> Iterator[MarkedStep]:
    """Lines that are no step of the solution, and disagree with their own numbers."""
    taken = {*assessment.matching.claim_of.values(), *assessment.matching.accounted}
    faults = [fault for finding in assessment.written.values() for fault in finding.faults]
    faults += [fault for claim in assessment.reading.claims if claim not in taken and (fault := line_fault(claim))]
    seen = {fault.claim.line.number for fault in assessment.charges.values()}
    for fault in faults:
        if fault.claim.line.number not in seen:
            seen.add(fault.claim.line.number)
            yield _as_step(fault)


def _as_step(fault: Fault) -> MarkedStep:
    claim, number = fault.claim, fault.claim.line.number
    return MarkedStep(
        f"line_{number}",
        f"Line {number}",
        "wrong",
        marks=0,
        reason=fault.diagnosis.reason,
        slip=fault.diagnosis.slip,
        written=fault.written,
        expected=fault.expected,
        unit=claim.unit.text if claim.unit and fault.written == claim.value else "",
        line=claim.line,
    )
