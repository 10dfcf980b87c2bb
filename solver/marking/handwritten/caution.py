"""Turning each verdict that rests on a doubtful reading into a query for a person."""

from __future__ import annotations

import re
from collections.abc import Sequence
from dataclasses import replace

from solver.marking.digits import Digits, close, is_distinctive
from solver.marking.handwritten.evidence import SHOWN_BY_THE_RESULT, Evidence, resembles, wanted_values
from solver.marking.handwritten.sheet import quoted
from solver.marking.names import WEAK, name_fit
from solver.marking.reading.claims import Claim
from solver.marking.scheme import Target
from solver.marking.slips import figure
from solver.maths.units import format_amount
from solver.trace.script import Line
from solver.trace.verdicts import EARNING, MarkedStep, Quoted


def queried(step: MarkedStep, reason: str, line: Line | None = None) -> MarkedStep:
    where = next(iter(quoted(line)), Quoted(line.number, "")) if line else step.line
    return replace(step, verdict="confirm", awarded=0.0, slip=None, reason=reason, line=where)


class Caution:
    def __init__(self, evidence: Evidence) -> None:
        self.evidence, self.sheet, self.assessment = evidence, evidence.sheet, evidence.assessment
        self.queries: set[Target] = set()
        """The written steps that go to a person."""

    def applied(self, steps: Sequence[MarkedStep]) -> list[MarkedStep]:
        """A slip in hand-written working that is no step is dropped, since working is read less surely."""
        kept = [step for step in steps if step.step or step.marks or not self._is_handwritten(step.line)]
        written = [self._written(step) for step in kept]
        return list(map(self._unwritten, written))

    def _is_handwritten(self, line: Quoted | None) -> bool:
        return line is not None and line.number in self.sheet.spots

    def _written(self, step: MarkedStep) -> MarkedStep:
        target = self.assessment.scheme.by_name.get(step.name)
        finding = self.assessment.findings.get(target) if target else None
        if not (target and finding and finding.claim and step.step):
            if step.verdict == "wrong" and (step.line is None or self._is_handwritten(step.line)):
                step = queried(step, f"If the handwriting was read rightly, this is wrong. {step.reason}")
        elif step.verdict in EARNING and self._is_handwritten(step.line):
            step = self._earned(step, target, finding.claim)
        elif step.verdict == "wrong" and self._is_handwritten(step.line):
            step = self._lost(step, target, finding.claim)
        if target and step.marks and step.verdict == "confirm":
            self.queries.add(target)
        return step

    def _earned(self, step: MarkedStep, target: Target, claim: Claim) -> MarkedStep:
        full = step.marks * self.assessment.settings.credit(step.verdict)
        if not self.evidence.is_clear(claim) and step.marks:
            return queried(
                step, f"This seems to say {figure(claim.value)}, which would earn its marks, but is unclear."
            )
        if step.marks and self.evidence.may_be_anything(target, claim):
            if line := self.evidence.clearly_on(target):
                return replace(step, written=target.value.exact, line=quoted(line)[0])
            return queried(step, f"{figure(claim.value)} would earn these marks, but may be meant for something else.")
        origin = self.assessment.judge.slipped.get(target.value.key) if step.verdict == "carried" else None
        slip = self.assessment.written[origin].claim if origin in self.assessment.written else None
        if origin and slip and slip is not claim and self.evidence.is_contradicted(origin, slip) and step.marks:
            return queried(step, f"This carries only if line {slip.line.number} was read rightly.")
        if step.awarded < full:
            return queried(step, f"If the handwriting was read rightly, this loses marks. {step.reason}".strip())
        spot = self.sheet.spot_of(claim)
        if claim.unit is None and step.unit and spot and re.match(r"\s*[^\W\d_]", spot.after):
            return replace(step, reason=f"{step.reason} Its unit could not be read.".strip())
        return step

    def _lost(self, step: MarkedStep, target: Target, claim: Claim) -> MarkedStep:
        """A step stays wrong only if its number is sure, owes nothing to another line, and is plainly this step."""
        spot, wanted = self.sheet.spot_of(claim), wanted_values(target, self.assessment)
        read_as = f"Read as {format_amount(claim.value, claim.unit) if claim.unit else figure(claim.value)}"
        from_own_values = wanted[1] if len(wanted) > 1 else wanted[0]
        own, is_carried = target.amount(from_own_values), not close(from_own_values, wanted[0], self.sheet.tolerance)
        expected = f"{own} would follow from the earlier lines" if is_carried else f"{own} is expected"
        is_carried_on = self.evidence.is_carried_on(target, claim)
        is_borne_out = spot and self.evidence.is_clear(claim) and (is_carried_on or self.evidence.recurs(spot))
        if spot is None or not (spot.is_sure or is_borne_out):
            return queried(step, f"{read_as}, but not surely; {expected}.")
        if self.assessment.findings[target].fails_to_carry or self._may_follow_from_a_query(target, claim):
            return queried(step, f"{read_as}, which may follow from an earlier line; {expected}.")
        if not is_carried_on or any(close(abs(claim.value), abs(value), self.sheet.tolerance) for value in wanted):
            could_be_right = self.sheet.match(spot, wanted, target.value.unit)
            if could_be_right or self.evidence.turns_on_a_small_mark(step, claim, wanted):
                return queried(step, f"{read_as}, but a point, sign, power or unit may be misread; {expected}.")
            if other := self.evidence.near(target):
                return queried(step, f"This may say {own}, as it should. Line {claim.line.number} differs.", other.line)
        if self.evidence.signs_that_it_is(step, target, claim) + is_carried_on < 2:
            return queried(step, f"{read_as}, which may be meant for something else; {expected}.")
        line = self.sheet.lines[claim.line.number]
        if step.slip in SHOWN_BY_THE_RESULT or (line.legible and all(s.is_sure for s in self.sheet.spots[line.number])):
            return step
        return replace(step, slip=step.slip and "arithmetic", reason=f"{read_as}; {expected}.")

    def _may_follow_from_a_query(self, target: Target, claim: Claim) -> bool:
        """Whether it may be soundly worked from an earlier value that was lost, or is itself off and may be misread."""
        judge, written = self.assessment.judge, self.assessment.written
        sources = [each for each in self.assessment.scheme.parents(target) if each.step]
        if any(each.value.key in judge.slipped for each in sources):
            return True
        hidden = [each for each in sources if judge.value_of(each.value) not in claim.digits]
        earlier = (spot for spot in self.sheet.results if spot.line.number < claim.line.number)
        borrowed = [value for spot in earlier if is_distinctive(value := self.sheet.reading_of(spot).value)]
        own = Digits(value.exact for value in target.inputs)
        if hidden and any(value in claim.digits and value not in own for value in borrowed):
            return True
        unseen = [each for each in hidden if each.inputs and not each.is_a_copy and each not in written]
        return any(each in self.queries for each in hidden) or bool(unseen and self.evidence.unread)

    def _unwritten(self, step: MarkedStep) -> MarkedStep:
        target = self.assessment.scheme.by_name.get(step.name)
        if step.line or not step.marks:
            return step
        if target and step.verdict in EARNING:
            return self._folded(step, target)
        if step.verdict != "missing":
            return step
        if target and (spot := self.evidence.near(target) or self.evidence.near(target, anywhere=True)):
            return queried(step, f"This line may give {target.called}, {target.value}.", spot.line)
        if not self.evidence.unread:
            return step
        reason = "It was not found, but some of the writing could not be read."
        return queried(step, reason, self.evidence.likely_place(target) if target else None)

    def _folded(self, step: MarkedStep, target: Target) -> MarkedStep:
        """Its marks come from a later line, so that line must be sure, and no other may be a slip at this step."""
        claims, wanted = self.assessment.reading.claims, wanted_values(target, self.assessment)
        named = {self.sheet.spot_of(claim) for claim in claims if name_fit(claim.name, target.names) >= WEAK}
        for spot in self.evidence.strange:
            reading = self.sheet.reading_of(spot)
            may_be_it = spot in named or resembles(reading.value, abs(target.value.exact))
            if may_be_it and not self.sheet.match(spot, wanted, target.value.unit):
                reason = f"Later working uses {target.value}, but this is read as {reading.digits}."
                return queried(step, reason, spot.line)
        ancestors, written = self.assessment.scheme.ancestors, self.assessment.written
        users = [each for each, finding in written.items() if finding.claim and target in ancestors[each]]
        if users and all(each in self.queries for each in users):
            claim = written[users[0]].claim
            assert claim
            return queried(step, "It is folded into this line, which is unclear.", self.sheet.lines[claim.line.number])
        return step
