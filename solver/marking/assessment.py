"""What an answer shows of each step: written out, folded into a later line, or replaced by the student's own route."""

from __future__ import annotations

from dataclasses import replace

from solver.marking.comparing import own_result, scale_that_says
from solver.marking.digits import SAME_NUMBER, close, digits_of, is_distinctive
from solver.marking.judging import Finding, Judge
from solver.marking.matching.matches import Matching
from solver.marking.matching.other_values import match_other_values
from solver.marking.matching.right_values import match_right_values
from solver.marking.matching.stages import set_stages_aside
from solver.marking.own_lines import Fault
from solver.marking.reading.claims import Claim, Reading
from solver.marking.scheme import Scheme, Target
from solver.marking.settings import MarkingSettings
from solver.trace.steps import Step
from solver.trace.verdicts import EARNING, Verdict


class Assessment:
    def __init__(self, scheme: Scheme, reading: Reading, settings: MarkingSettings) -> None:
        self.scheme, self.reading, self.settings = scheme, reading, settings
        self.matching = Matching(scheme, reading.claims, settings.tolerance)
        match_right_values(self.matching)
        set_stages_aside(self.matching)
        match_other_values(self.matching)
        self.judge = Judge(self.matching, reading.claims)
        self.findings = self.judge.findings
        self._share_claims()
        self.written = dict(self.findings)
        """The findings but for those on folded steps."""
        for target, finding in self.written.items():
            self._fold_into(target, finding)
        self.charges = self._charge_faults()
        self.overruled: dict[str, Finding] = {}
        """By name, for the choices that have no value."""

    def overrule(self, step: Step, finding: Finding) -> None:
        """Replace the verdict on a choice, keeping where it was written."""
        target = self.scheme.by_key.get(step.value.key) if step.value else None
        if target is None:
            self.overruled[step.name] = finding
        else:
            earlier = self.findings.get(target, finding)
            self.findings[target] = replace(finding, claim=earlier.claim, written=target.value.exact)

    def _share_claims(self) -> None:
        """One written value serves for a size and for the worked value that it rounds, where they are alike."""
        for size in self.scheme.steps:
            if needed := self.scheme.bound_of(size):
                self._share(size, needed)
                self._share(needed, size)

    def _share(self, has: Target, lacks: Target) -> None:
        finding = self.findings.get(has)
        if finding and finding.claim and finding.verdict in EARNING and lacks not in self.findings:
            own, tolerance = self.judge.value_of(lacks.value), self.matching.tolerance_for(lacks)
            if scale_that_says(finding.claim, lacks.value.unit, own, tolerance) is not None:
                self.findings[lacks] = replace(finding)

    def _fold_into(self, target: Target, finding: Finding) -> None:
        """Credit the unwritten steps that a line shows, and all those behind a line that is sound."""
        claim = finding.claim and (finding.claim if finding.claim.arithmetic else finding.claim.rounds or finding.claim)
        if not claim or not claim.has_working:
            return
        earns = finding.verdict in EARNING
        is_sound = earns and self._uses_the_data(target, claim) and (finding.verdict == "correct" or own_result(claim))
        is_formula_only = earns and not claim.operands
        shows_more = sum(bool(each.claim and each.claim.has_working) for each in self.written.values()) > 2
        waiting, seen = [target], {target}
        while waiting:
            for source in self._unwritten_sources(waiting.pop()):
                is_shown = self.judge.value_of(source.value) in claim.digits
                follows_at_once = not any(each.inputs for each in self._unwritten_sources(source))
                if is_shown or is_sound or (is_formula_only and follows_at_once):
                    self._credit(source, claim)
                # In a scanty answer, a worked value that is merely quoted says nothing for the steps behind it.
                is_only_quoted = is_shown and is_distinctive(source.value.exact) and not shows_more
                if is_sound and not is_only_quoted and source not in seen:
                    seen.add(source)
                    waiting.append(source)

    def _unwritten_sources(self, target: Target) -> list[Target]:
        return [each for each in self.scheme.sources(target) if each.step and each not in self.written]

    def _credit(self, folded: Target, claim: Claim) -> None:
        if folded.value.key not in self.judge.barred:
            verdict: Verdict = "carried" if folded.value.key in self.judge.slipped else "correct"
            self.findings.setdefault(folded, Finding(verdict, f"Folded into line {claim.line.number}."))

    def _uses_the_data(self, target: Target, claim: Claim) -> bool:
        """Whether the line has a value that the step rests on, or the result of one of the student's earlier lines."""
        behind = (each.value for each in self.scheme.ancestors[target] if digits_of(each.value.exact) != "1")
        earlier = (
            each for each in self.reading.claims[: claim.order] if each.arithmetic and is_distinctive(each.value)
        )
        return any(self.judge.value_of(value) in claim.digits for value in behind) or any(
            close(operand, abs(each.value), SAME_NUMBER) for each in earlier for operand in claim.operands
        )

    def _charge_faults(self) -> dict[Target, Fault]:
        """A slip on the student's own route costs a step that the route stands in for."""
        charges: dict[Target, Fault] = {}
        unwritten = [each for each in self.scheme.steps if each not in self.written and each.step and each.step.marks]
        for target, finding in self.written.items():
            for fault in finding.faults:
                free = [each for each in unwritten if each in self.scheme.ancestors[target] and each not in charges]
                if free and fault not in charges.values():
                    charges[free[-1]] = fault
        return charges
