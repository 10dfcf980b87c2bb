"""The matches that are made so far, and the evidence that a claim is meant for a step."""

from __future__ import annotations

import math
from collections.abc import Sequence

from solver.marking.comparing import scale_that_says, scales, unit_fits
from solver.marking.digits import digits_of, is_distinctive, tens_apart
from solver.marking.matching.candidates import candidates
from solver.marking.names import STRONG, WEAK, name_fit, stems, word_fit
from solver.marking.reading.claims import Claim
from solver.marking.scheme import Scheme, Target
from solver.trace.steps import Choice

EXACTLY = 0.002
_LONGEST_HEADING = 6
"""In words. A longer one is a sentence, which may mention anything."""


class Matching:
    """Evidence is in points, on the scale of `names`: `STRONG` is what the step's own symbol is worth."""

    def __init__(self, scheme: Scheme, claims: Sequence[Claim], tolerance: float) -> None:
        self.scheme, self.tolerance = scheme, tolerance
        self.claims = candidates(claims, len(scheme.steps))
        self.claim_of: dict[Target, Claim] = {}
        self.accounted: dict[Claim, float] = {}
        """Claims that have the right value of something, with the evidence that this is what they mean."""
        self.misstated: dict[int, float] = {}
        """The givens that were copied down wrongly, by key."""
        self.values: dict[int, float] = {}
        """What the student has for each step, as far as matching has gone."""
        self.first_worked = next((claim.order for claim in self.claims if claim.has_working), 0)

    def left_over(self) -> list[Claim]:
        taken = set(self.claim_of.values())
        return [claim for claim in self.claims if claim not in self.accounted and claim not in taken]

    def tolerance_for(self, target: Target) -> float:
        """A size that is adopted is not rounded again."""
        if isinstance(target.step, Choice) and target.step.kind != "look-up":
            return EXACTLY
        return max(self.tolerance, self.scheme.swing.get(target, 0.0)) if self.tolerance else 0.0

    def states(self, claim: Claim, target: Target, value: float) -> bool:
        """Whether the claim is this value of the target."""
        return scale_that_says(claim, target.value.unit, value, self.tolerance) is not None

    def written(self, claim: Claim, target: Target, own: float | None) -> float:
        """The claim in the step's unit. `own` is what the step comes to from the student's values."""
        unit = target.value.unit
        for expected in (target.value.exact, own):
            if expected is not None and (scale := scale_that_says(claim, unit, expected, self.tolerance)) is not None:
                return claim.value * scale
        options, near = scales(claim, unit) or (1.0,), own or target.value.exact
        if claim.unit is not None or not near or not claim.value:
            return claim.value * options[0]

        def strain(scale: float) -> float:
            """With no unit written, another is assumed only if it comes two or more powers of ten nearer."""
            return abs(tens_apart(claim.value * scale, near, math.inf) or 0) + 1.5 * (scale != 1)

        return claim.value * min(options, key=strain)

    def evidence(self, claim: Claim, target: Target) -> float:
        return self.name_evidence(claim, target) + self.working_evidence(claim, target) + _unit_evidence(claim, target)

    def name_evidence(self, claim: Claim, target: Target) -> float:
        """From its name, its comment or the heading over it, or from its being rounded from the size needed."""
        by_name = name_fit(claim.name, target.names)
        if claim.rounds and (needed := self.scheme.bound_of(target)) and self.claim_of.get(needed) is claim.rounds:
            return by_name + STRONG
        heading = stems(claim.heading)
        by_comment = min(word_fit(stems(claim.comment), target.names), STRONG)
        by_heading = min(word_fit(heading, target.names), STRONG)
        by_heading *= 1 if claim.closes_heading and len(heading) <= _LONGEST_HEADING else 0.3
        both_agree = by_name > 0 and by_heading > WEAK
        return max(by_name, by_comment, by_heading) + 0.5 * both_agree

    def working_evidence(self, claim: Claim, target: Target) -> float:
        """The share of the step's inputs that stand on the line, less for each number too many."""
        if not claim.operands or not target.inputs or target.is_a_copy:
            return 0.0
        inputs = [(self.values.get(value.key, value.exact), value.exact) for value in target.inputs]
        inputs = [pair for pair in inputs if digits_of(pair[0]) not in ("", "1")] or inputs
        found = [own for own, right in inputs if own in claim.digits or right in claim.digits]
        is_telling = len(found) > 1 or len(inputs) == 1 or any(map(is_distinctive, found))
        surplus = max(0, len(claim.arithmetic.operands if claim.arithmetic else ()) - target.operand_count)
        return (STRONG if is_telling else WEAK) * len(found) / len(inputs) / (1 + 0.15 * surplus)


def _unit_evidence(claim: Claim, target: Target) -> float:
    if not unit_fits(claim, target.value.unit):
        return -WEAK
    return WEAK if bool(claim.unit and claim.unit.text) == bool(target.value.unit.text) else 0.0
