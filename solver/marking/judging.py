"""The verdict on each worked step, once the student's results are matched to the steps."""

from __future__ import annotations

import re
from dataclasses import dataclass, replace

from solver.marking.comparing import own_result, says, scale_that_says, scales, suits
from solver.marking.diagnosing import Diagnoser
from solver.marking.digits import SAME_NUMBER, close, digits_of, is_distinctive, tens_apart
from solver.marking.handbooks import Handbooks
from solver.marking.matching.matches import Matching
from solver.marking.own_lines import Fault, Mender
from solver.marking.reading.claims import Claim
from solver.marking.scheme import Target, Values
from solver.marking.slips import Diagnosis, figure
from solver.maths.numbers import rounded
from solver.trace.steps import Check, Value
from solver.trace.verdicts import Slip, Verdict

_THREE_FIGURES = 0.005
_GRAVITY_AS_TEN = 0.02
_MOST_BUILD_UP = 0.15
"""No rounding of its inputs excuses a result that is out by more than this share."""
_ANOTHER_HANDBOOK = 0.25
_NEAR_THE_NEED = 0.25
_SENSE_IN_WORDS = re.compile(r"clock|c?cw\b|opposite|reverse|down|compress|backward", re.IGNORECASE)


@dataclass
class Finding:
    verdict: Verdict
    reason: str = ""
    slip: Slip | None = None
    claim: Claim | None = None
    written: float | None = None
    faults: tuple[Fault, ...] = ()
    """Slips on lines that are no step, from which this step follows."""
    but_for_its_unit: Verdict | None = None
    """For the right number with the wrong unit, the verdict that it would have had."""
    fails_to_carry: bool = False
    """It is wrong only for what it follows from."""


class Judge:
    """Goes down the trace. The right value is tried first, and then the one that follows from the student's own."""

    def __init__(self, matching: Matching, claims: list[Claim]) -> None:
        self.matching, self.scheme, self.tolerance = matching, matching.scheme, matching.tolerance
        self.findings: dict[Target, Finding] = {}
        self.values: dict[int, float] = {}
        """The student's values by key, where they are not the right ones."""
        self.slipped: dict[int, Target] = {}
        """For each value that is off because of a slip, the step where that slip is."""
        self.barred: dict[int, str] = {}
        """For each value that does not carry, why not."""
        self.unworked: dict[int, str] = {}
        """The same, for a recognisable slip with no working, which carries only into a line that has some."""
        self.misread: dict[int, float] = {}
        """The inputs that a line took wrongly, and later ones may take alike."""
        self._handbooks = Handbooks(self.scheme, self.findings, self.values)
        self.mender = Mender(claims, self._right_values(), (each.value.exact for each in self.scheme.by_key.values()))
        for target in self.scheme.steps:
            self._visit(target)

    def _right_values(self) -> dict[Claim, float]:
        """Of each claim that is matched to a step, in the claim's own unit."""
        matching = self.matching
        written = (
            (step, claim, matching.values.get(step.value.key, step.value.exact))
            for step, claim in matching.claim_of.items()
        )
        return {claim: claim.value * step.value.exact / value for step, claim, value in written if value}

    def value_of(self, value: Value) -> float:
        return self.values.get(value.key, value.exact)

    def sides_of(self, check: Check) -> tuple[float, float]:
        """By the student's values, in SI units."""
        left, right = (self.value_of(value) * value.unit.scale for value in (check.left, check.right))
        return left, right

    def _visit(self, target: Target) -> None:
        key, claim = target.value.key, self.matching.claim_of.get(target)
        own = target.replay(self.values)
        finding = self._judge(target, claim, own) if claim else None
        value = finding.written if finding and finding.written is not None else own
        if finding:
            self.findings[target] = finding
        if value is not None and value != target.value.exact:
            self.values[key] = value
        if not finding or finding.verdict != "correct":
            self._pass_on_slips(target, finding)

    def _pass_on_slips(self, target: Target, finding: Finding | None) -> None:
        key, sources = target.value.key, [value.key for value in (*target.inputs, *filter(None, [target.bound]))]
        for table in (self.barred, self.unworked):
            if why := next((table[source] for source in sources if source in table), None):
                table.setdefault(key, why)
        origin = next((self.slipped[source] for source in sources if source in self.slipped), None)
        if finding and (finding.verdict != "carried" or not origin):
            origin = target
        if origin:
            self.slipped[key] = origin

    def _judge(self, target: Target, claim: Claim, own: float | None) -> Finding:
        written = self.matching.written(claim, target, own)
        finding = self._verdict(target, claim, own, written)
        finding.claim, finding.written = claim, written if finding.written is None else finding.written
        return finding

    def _verdict(self, target: Target, claim: Claim, own: float | None, written: float) -> Finding:
        exact, unit = target.value.exact, target.value.unit
        if scale_that_says(claim, unit, exact, self.matching.tolerance_for(target)) is not None:
            return Finding("correct")
        if (own or exact) < 0 < written and _gives_only_the_size(claim):
            opposite = replace(claim, value=-claim.value)
            if finding := self._follow_on(target, opposite, -written):
                return replace(finding, written=-written)
        if target.bound:
            return self._size(target, target.bound, claim, written)
        if found := self._follow_on(target, claim, written) or self._by_another_route(target, claim, written):
            return found
        expected = exact if own is None else own
        diagnosis = Diagnoser(self.scheme, target, claim, self.values, expected).diagnose(self.matching.misstated)
        is_slip = diagnosis.slip not in ("arithmetic", "formula") or (diagnosis.explained and target.inputs)
        if not is_slip and self._handbooks.may_differ(target, claim) and close(written, expected, _ANOTHER_HANDBOOK):
            return Finding("confirm", f"This may be another handbook's value: the solution takes {target.value}.")
        if paid_for := self._slip_taken_as_an_input(claim, diagnosis):
            return self._carried(target, claim, written, [paid_for.value.key])
        if source := self._handbooks.input_taken_otherwise(target, claim, diagnosis):
            reason = f"This may rest on another value of {source.called}: the solution takes {source.value}."
            return Finding("confirm", reason)
        return self._wrong(target, claim, written, diagnosis)

    def _slip_taken_as_an_input(self, claim: Claim, diagnosis: Diagnosis) -> Target | None:
        """The wrong step whose value the line has in place of an input that was never written."""
        if not diagnosis.misread or not is_distinctive(used := diagnosis.misread[1]):
            return None
        source = self.scheme.by_key.get(diagnosis.misread[0])
        if source is None or not source.inputs or source in self.findings:
            return None
        wrong = ((each, found.claim) for each, found in self.findings.items() if found.verdict == "wrong")
        return next((each for each, own in wrong if own and close(used, own.value, SAME_NUMBER)), None)

    def _wrong(self, target: Target, claim: Claim, written: float, diagnosis: Diagnosis) -> Finding:
        key, reason = target.value.key, diagnosis.reason
        if diagnosis.misread and diagnosis.misread[0] not in self.values:
            self.misread[diagnosis.misread[0]] = diagnosis.misread[1]
            self.slipped[diagnosis.misread[0]] = target
        if not scales(claim, target.value.unit):
            written = claim.value
        if impossible := self._bar_if_impossible(target, written):
            reason = f"{reason} {impossible}"
        elif not claim.has_working and target.inputs and not self._handbooks.may_differ(target, claim):
            table = self.unworked if diagnosis.explained else self.barred
            table[key] = f"{target.called}, which has no working behind it"
        finding = Finding("wrong", reason, diagnosis.slip, written=written)
        if diagnosis.number_is_right:
            slipped = [value.key for value in target.inputs if value.key in self.slipped]
            is_right = says(claim, 1.0, target.value.exact, self.tolerance)
            finding.but_for_its_unit = (
                "correct" if is_right else self._carried(target, claim, claim.value, slipped).verdict
            )
        return finding

    def _bar_if_impossible(self, target: Target, written: float) -> str:
        """Why it cannot be; nothing if it can."""
        if why := _impossibility(target, written):
            self.barred[target.value.key] = f"{target.called}, which is impossible"
        return why

    def _follow_on(self, target: Target, claim: Claim, written: float) -> Finding | None:
        """From the student's results; or with an input misread as before, an aim as given, or a size not rounded."""
        nominal = {key: value for key, value in self.scheme.nominal.items() if key != target.value.key}
        unrounded = {
            source.value.key: self.value_of(source.bound)
            for source in self.scheme.sources(target)
            if source.bound and source not in self.findings
        }
        options = (self.misread, nominal, unrounded, self._not_revised(target))
        others = (each for each in options if any(value.key in each for value in target.inputs))
        for instead in ({}, *others):
            for result, used in target.follow_ons(self.values | instead):
                if self._says(claim, target, result, used):
                    if instead is unrounded:
                        self._not_rounded(used.keys() & unrounded.keys(), unrounded)
                    excused = nominal if instead is nominal else {}
                    slipped = [key for key in used if key in self.slipped and key not in excused]
                    return self._carried(target, claim, written, slipped)
        return Finding("correct") if self._says(claim, target, target.value.exact, {}) else None

    def _not_revised(self, target: Target) -> dict[int, float]:
        """Where the solution goes on to change a size and the answer does not, the size that the answer kept."""
        return {
            source.value.key: self.value_of(earlier.value)
            for source in self.scheme.sources(target)
            if source.bound and source not in self.findings
            for earlier in self.findings
            if earlier.quantity is source.quantity and earlier.part == source.part and source.quantity
        }

    def _says(self, claim: Claim, target: Target, result: float, used: Values) -> bool:
        def within(slack: float) -> bool:
            return scale_that_says(claim, target.value.unit, result, self.tolerance + slack) is not None

        if within(0.0):
            return True
        return bool(result) and within(_MOST_BUILD_UP) and within(self._build_up(claim, target, result, used))

    def _build_up(self, claim: Claim, target: Target, result: float, used: Values) -> float:
        """How far the result moves, as a share, if its inputs are rounded to three figures and g is taken as 10."""
        numbers = (*claim.operands, *(value.exact for value in target.inputs))
        share = _GRAVITY_AS_TEN if any(digits_of(each) == "981" for each in numbers) else 0.0
        for source in (each for each in self.scheme.sources(target) if each.inputs):
            value = used.get(source.value.key, source.value.exact)
            if source not in self.findings:
                error = abs(value) * _THREE_FIGURES
            elif any(close(operand, abs(rounded(value, 3)), 1e-9) for operand in claim.operands):
                error = abs(rounded(value, 3) - value)
            else:
                continue
            share += abs((target.replay({**used, source.value.key: value + error}) or result) / result - 1)
        return share

    def _not_rounded(self, keys: set[int], bounds: dict[int, float]) -> None:
        for key in keys:
            size = self.scheme.by_key[key]
            reason = f"{figure(bounds[key])} was used as it stands. Round it, to say {size.value}."
            self.findings[size] = Finding("wrong", reason, written=bounds[key])
            self.values[key], self.slipped[key] = bounds[key], size

    def _carried(self, target: Target, claim: Claim, written: float, slipped: list[int]) -> Finding:
        if not slipped:
            return Finding("correct")
        if bar := self._bar_among(slipped, claim):
            self.barred[target.value.key] = bar
            return Finding("wrong", f"This follows from {bar}, and so does not carry.", fails_to_carry=True)
        if impossible := self._bar_if_impossible(target, written):
            reason = f"This follows from an earlier slip, but should have given it away. {impossible}"
            return Finding("wrong", reason, fails_to_carry=True)
        return Finding("carried", f"This follows from the value written for {self.slipped[slipped[0]].called}.")

    def _bar_among(self, keys: list[int], claim: Claim) -> str | None:
        """Why one of these values does not carry into the claim."""
        bars = (self.barred.get(key) or ("" if claim.has_working else self.unworked.get(key)) for key in keys)
        return next(filter(None, bars), None)

    def _by_another_route(self, target: Target, claim: Claim, written: float) -> Finding | None:
        """The line is sound in itself, and comes right once the slips in the lines that feed it are mended."""
        if not own_result(claim) or not claim.value or not scales(claim, target.value.unit):
            return None
        if not self.mender.is_grounded(claim):
            return None
        mended = self.mender.mended(claim)
        comes_right = close(mended.value * written / claim.value, target.value.exact, self.tolerance + _THREE_FIGURES)
        if not comes_right or any(fault.claim is claim for fault in mended.faults):
            return None
        earlier = tuple(sorted(mended.faults, key=lambda fault: fault.claim.order))
        steps = [
            each.value.key
            for each, finding in self.findings.items()
            if finding.claim in mended.follows and each.value.key in self.slipped
        ]
        if ahead := [each for each in mended.follows if not steps and not earlier and self._is_yet_to_come(each)]:
            reason = f"This follows from the value written on line {ahead[0].line.number}."
            return Finding("carried", reason) if all(each.has_working for each in ahead) else None
        if steps or not earlier:
            return self._carried(target, claim, written, steps)
        lines = " and ".join(dict.fromkeys(str(fault.claim.line.number) for fault in earlier))
        return Finding("carried", f"This follows from what is wrong on line {lines}.", faults=earlier)

    def _is_yet_to_come(self, claim: Claim) -> bool:
        """Whether it is for a step that the student works earlier than the solution does."""
        return all(finding.claim is not claim for finding in self.findings.values())

    def _size(self, target: Target, bound: Value, claim: Claim, written: float) -> Finding:
        """A size that differs from the solution's, and was not accepted as a sound choice."""
        needed, exact = self.value_of(bound), target.value.exact
        rounding = target.quantity.rounding if target.quantity else "up"
        if bound.key in self.slipped and suits(written, needed, rounding, target.is_a_count):
            return self._carried(target, claim, written, [bound.key])
        impossible = self._bar_if_impossible(target, written)
        diagnosis = Diagnoser(self.scheme, target, claim, self.values, exact).diagnose({})
        is_a_poor_choice = close(written, needed, _NEAR_THE_NEED) and tens_apart(written, exact, 0.01) is None
        if diagnosis.explained and not is_a_poor_choice:
            return Finding("wrong", f"{diagnosis.reason} {impossible}".strip(), diagnosis.slip)
        if target.is_a_count and written % 1:
            return Finding("wrong", f"This must be a whole number, such as {target.value}.")
        if says(claim, 1.0, needed, 0) or (written > needed) == (rounding != "down"):
            return Finding("wrong", f"This is far from the {target.amount(needed)} that the working calls for.")
        limit = "at most" if rounding == "down" else "at least"
        return Finding("wrong", f"This is unsafe: it must be {limit} {target.amount(needed)}.")


def _gives_only_the_size(claim: Claim) -> bool:
    """Whether a sense is given in words, or the working never had a sign to lose."""
    is_unsigned = claim.arithmetic is not None and "-" not in claim.arithmetic.text and own_result(claim) is not None
    return is_unsigned or bool(_SENSE_IN_WORDS.search(claim.line.text))


def _impossibility(target: Target, written: float) -> str:
    quantity, value = target.quantity, target.value
    if quantity:
        possible = quantity.allows(written * value.unit.scale)
        return "" if possible else f"T{target.called[1:]} must be {quantity.range_in_words}."
    is_size = re.search(r"diameter|radius|length|width|thick|area|mass", target.title, re.IGNORECASE)
    if written <= 0 < value.exact and is_size:
        return "A size cannot be negative."
    is_efficiency = "efficien" in target.title.lower() or (value.symbol == "eta" and not any(value.unit.dimension))
    return "An efficiency cannot be above 1." if is_efficiency and written * value.unit.scale > 1 >= value.si else ""
