"""The second pass: going down the steps, the claims that are a slip, or follow from one."""

from __future__ import annotations

import math
from collections.abc import Collection, Sequence
from dataclasses import dataclass
from functools import cached_property

from solver.marking.comparing import own_result, says, scales, suits, unit_fits
from solver.marking.diagnosing import Diagnoser
from solver.marking.digits import Digits, close, digits_of, is_distinctive
from solver.marking.matching.matches import Matching
from solver.marking.names import PARTIAL, STRONG, WEAK, name_fit
from solver.marking.reading.claims import Claim
from solver.marking.scheme import Target

_ENOUGH = 3.0
"""The evidence on which a claim with another value is still taken to be a step."""
_EXPLAINED = 2.5
"""For a value that earlier results or a known slip give, or that later results follow from."""
_IN_TURN = 1.5
"""For the line that comes next after that of the step before."""
_MOST_INPUTS_SHOWN = 2.5


def match_other_values(matching: Matching) -> None:
    steps, everything = matching.scheme.steps, matching.scheme.by_key.values()
    well_named = {
        claim for claim in matching.claims if any(name_fit(claim.name, each.names) > STRONG for each in everything)
    }
    in_turn = matching.first_worked
    for at, target in enumerate(steps):
        key, exact = target.value.key, target.value.exact
        own, present = target.replay(matching.values), matching.claim_of.get(target)
        moved = own is not None and not close(own, exact, matching.tolerance)
        if present is None or moved or (present.order != in_turn and matching.left_over()):
            _Search(matching, target, own, steps[at + 1 :], in_turn, well_named).take_the_best()
        if claim := matching.claim_of.get(target):
            in_turn = claim.order + 1
            if not close(written := matching.written(claim, target, own), exact, 1e-9):
                matching.values[key] = written
        elif own is not None and own != exact:
            matching.values[key] = own


@dataclass
class _Search:
    """For the claim that is meant for one step."""

    matching: Matching
    target: Target
    own: float | None
    """What the step comes to from the student's values."""
    later: Sequence[Target]
    in_turn: int
    """The order of the claim that would come next."""
    well_named: Collection[Claim]
    """The claims whose names say plainly what they are."""

    def take_the_best(self) -> None:
        matching, target = self.matching, self.target
        present, holders = matching.claim_of.get(target), {claim: each for each, claim in matching.claim_of.items()}
        best, best_score = None, matching.evidence(present, target) + 2 * _EXPLAINED if present else 0.0
        for claim in matching.claims:
            if claim in holders and not (claim in matching.accounted and holders[claim] in self.later):
                continue
            score = self._score(claim, best_score if present else 0.0)
            if score >= _ENOUGH and score > best_score and self._can_be_spared(claim, score):
                best, best_score = claim, score
        if best is None:
            return
        if best in matching.accounted and best_score > self._hold_on(best):
            del matching.accounted[best]
            matching.claim_of.pop(holders.get(best, target), None)
        if present:
            matching.accounted.pop(present, None)
        matching.claim_of[target] = best

    def _hold_on(self, claim: Claim) -> float:
        """The score that it takes to win a claim from something whose right value it has."""
        return self.matching.accounted.get(claim, -math.inf) + _EXPLAINED + WEAK

    def _can_be_spared(self, claim: Claim, score: float) -> bool:
        """Whether nothing else has a better right to the claim, or this step may share it."""
        matching, target = self.matching, self.target
        if claim not in matching.accounted:
            return not self._suits_a_later_step(claim, score)
        return score > self._hold_on(claim) or (
            target not in matching.claim_of
            and matching.name_evidence(claim, target) >= STRONG
            and self._is_borne_out(claim)
        )

    def _score(self, claim: Claim, to_beat: float) -> float:
        """The evidence that the claim is meant for the step, from its own line and from those that use it."""
        score, explained = self._score_of_its_line(claim, to_beat)
        if score <= WEAK or claim in self.matching.accounted:
            return score
        users = [each for each in self.matching.claims if each.order > claim.order and claim.value in each.digits]
        borne_out = len(digits_of(claim.value)) > 1 and bool(users) and self._is_borne_out(claim)
        if explained or (not self._is_named_for_another(claim) and (borne_out or self._is_plainly_meant(claim, users))):
            return score + _EXPLAINED * borne_out
        return 0.0

    @cached_property
    def _follow_ons(self) -> list[float]:
        results = (result for result, _ in self.target.follow_ons(self.matching.values))
        return [each for each in results if not close(each, self.target.value.exact, self.matching.tolerance)]

    def _score_of_its_line(self, claim: Claim, to_beat: float) -> tuple[float, bool]:
        """And whether its value is explained. No slip is looked for where finding one could not win the claim."""
        matching, target = self.matching, self.target
        is_next = claim.order == self.in_turn and claim.has_working and claim not in matching.accounted
        score = matching.evidence(claim, target) + _IN_TURN * (is_next and bool(target.inputs))
        if self._follow_ons and any(matching.states(claim, target, each) for each in self._follow_ons):
            return score + _EXPLAINED + (is_distinctive(claim.value) and not claim.in_prose), True
        if claim.order == self.in_turn and self._rounds_a_slip(claim):
            return score + _EXPLAINED + WEAK, True
        if score < WEAK or not (claim.name or claim.has_working) or (claim.in_prose and score < STRONG + WEAK):
            return 0.0, False
        if claim in self.well_named and name_fit(claim.name, target.names) < PARTIAL:
            score -= STRONG
        is_only_a_number = (target.is_a_copy or not claim.arithmetic) and not matching.name_evidence(claim, target)
        could_win = score >= WEAK and score + _EXPLAINED > max(to_beat, self._hold_on(claim))
        if self.own is None or is_only_a_number or not could_win:
            return score, False
        diagnosis = Diagnoser(matching.scheme, target, claim, matching.values, self.own).diagnose(matching.misstated)
        is_doubtful = score < 2 * WEAK or claim in matching.accounted or self._is_a_pure_number(claim)
        may_be_chance = diagnosis.slip == "formula" and is_doubtful
        explained = diagnosis.explained and not may_be_chance
        return score + _EXPLAINED * explained, explained

    def _rounds_a_slip(self, claim: Claim) -> bool:
        """Whether it is a sound size for the student's own, wrong, value of the size needed."""
        bound, quantity, unit = self.target.bound, self.target.quantity, self.target.value.unit
        if not (bound and quantity) or claim.arithmetic or not scales(claim, unit):
            return False
        needed = self.matching.values.get(bound.key, bound.exact)
        size = claim.value * scales(claim, unit)[0]
        has_slipped = not close(needed, bound.exact, self.matching.tolerance)
        return has_slipped and suits(size, needed, quantity.rounding, self.target.is_a_count)

    def _is_a_pure_number(self, claim: Claim) -> bool:
        """It has no unit where the step has one, though this student writes units."""
        if claim.unit or not self.target.value.unit.text or self.matching.name_evidence(claim, self.target):
            return False
        with_units = [each for step, each in self.matching.claim_of.items() if step.value.unit.text]
        return bool(with_units) and all(each.unit for each in with_units)

    def _is_named_for_another(self, claim: Claim) -> bool:
        unmatched = (each for each in self.later if each not in self.matching.claim_of)
        return name_fit(claim.name, self.target.names) < STRONG and any(
            name_fit(claim.name, each.names) >= STRONG and unit_fits(claim, each.value.unit) for each in unmatched
        )

    def _is_plainly_meant(self, claim: Claim, users: Sequence[Claim]) -> bool:
        """Whether a value that nothing explains is still this step, and not a stage on some other route."""
        matching, target = self.matching, self.target
        leads_somewhere = is_distinctive(claim.value) and any(each in matching.claim_of.values() for each in users)
        restates = not claim.arithmetic and any(each.value == claim.value for each in matching.claim_of.values())
        if (leads_somewhere and own_result(claim)) or restates or self._is_its_rounded_size(claim):
            return False
        own = Digits([1, *target.constants, *(matching.values.get(value.key, value.exact) for value in target.inputs)])
        shows_its_inputs = matching.working_evidence(claim, target) >= _MOST_INPUTS_SHOWN
        if shows_its_inputs and all(each in own for each in claim.operands) and unit_fits(claim, target.value.unit):
            return True
        return matching.name_evidence(claim, target) >= STRONG

    def _is_its_rounded_size(self, claim: Claim) -> bool:
        needed = self.target.value
        size = next(
            (each.quantity for each in self.matching.scheme.steps if each.bound == needed and each.quantity), None
        )
        if size is None or claim.has_working:
            return False
        return suits(claim.value, needed.exact, size.rounding, is_count=False)

    def _is_borne_out(self, claim: Claim) -> bool:
        """Whether a later result that nothing accounts for follows from this value of the step."""
        matching, target = self.matching, self.target
        after = [each for each in matching.left_over() if each.order > claim.order]
        if not after or not scales(claim, target.value.unit):
            return False
        values = {**matching.values, target.value.key: claim.value * scales(claim, target.value.unit)[0]}
        for step in self.later:
            is_open = target in matching.scheme.ancestors[step] and step not in matching.claim_of
            if is_open and (result := step.replay(values)) is not None:
                values[step.value.key] = result
                if is_distinctive(result) and any(matching.states(each, step, result) for each in after):
                    return True
        return False

    def _suits_a_later_step(self, claim: Claim, score: float) -> bool:
        matching, values = self.matching, dict(self.matching.values)
        for step in self.later:
            result = step.replay(values)
            if result is not None and result != step.value.exact:
                values[step.value.key] = result
            if step not in matching.claim_of:
                follows = result is not None and (
                    matching.states(claim, step, result) or says(claim, 1.0, result, matching.tolerance)
                )
                if matching.evidence(claim, step) + _EXPLAINED * follows > score:
                    return True
        return False
