"""The first pass: each claim that has the right value of a step, a given or some other quantity of the topic."""

from __future__ import annotations

import math
from collections.abc import Iterator
from typing import NamedTuple

from solver.marking.comparing import says, scale_that_says, scales, unit_fits
from solver.marking.digits import close, digits_of, is_distinctive
from solver.marking.matching.matches import EXACTLY, Matching
from solver.marking.names import STRONG, WEAK, name_fit
from solver.marking.reading.claims import Claim
from solver.marking.scheme import Target

_REPEATED = 2.5
"""Nobody works one step out twice, so a second line with its value is likely to be meant for another."""
_FAR = 0.06
"""Rounding to two figures never moves a value by this share."""


class _Pair(NamedTuple):
    claim: Claim
    target: Target
    evidence: float
    score: float
    rank: int
    """The target's place among the steps and then the others."""


def match_right_values(matching: Matching) -> None:
    pairs = list(_pairs(matching))
    for pair in sorted(pairs, key=lambda pair: (-pair.score, pair.rank, pair.claim.order)):
        if pair.claim not in matching.accounted and pair.target not in matching.claim_of:
            matching.accounted[pair.claim] = pair.evidence
            if pair.target in matching.scheme.progress:
                matching.claim_of[pair.target] = pair.claim
    for pair in sorted(pairs, key=lambda pair: -pair.score):
        matching.accounted.setdefault(pair.claim, pair.evidence - _REPEATED * bool(pair.claim.arithmetic))
    _find_misstated_givens(matching)


def _pairs(matching: Matching) -> Iterator[_Pair]:
    sizes = [(claim, _logarithm(claim.value)) for claim in matching.claims]
    for rank, target in enumerate((*matching.scheme.steps, *matching.scheme.others)):
        exact, unit, tolerance = target.value.exact, target.value.unit, matching.tolerance_for(target)
        wanted = _logarithm(exact)
        for claim, size in sizes:
            same_scale = claim.unit is not None and claim.unit.scale == unit.scale and not unit.is_temperature
            if same_scale and abs(size - wanted) > _FAR + tolerance:
                continue  # Only for speed.
            if (scale := scale_that_says(claim, unit, exact, tolerance)) is None:
                continue
            assumes_another_unit = scale != 1 and not claim.unit
            evidence = matching.evidence(claim, target) - assumes_another_unit
            score = evidence + close(claim.value * scale, exact, EXACTLY)
            if _is_credible(matching, claim, target, score):
                score += len(digits_of(claim.value)) > 3 and says(claim, scale, exact, 0)
                yield _Pair(claim, target, evidence, score + _likelihood(matching, claim, target), rank)


def _logarithm(value: float) -> float:
    return math.log(abs(value) or 1e-300)


def _is_credible(matching: Matching, claim: Claim, target: Target, score: float) -> bool:
    """Whether it is more than chance that the claim has this value."""
    if not claim.name and not claim.has_working and target.step and not target.step.asked:
        return matching.name_evidence(claim, target) > WEAK
    if claim.in_prose:
        return matching.name_evidence(claim, target) > WEAK or (is_distinctive(claim.value) and claim.unit is not None)
    is_named_result = bool(claim.name) and claim.order > matching.first_worked
    return (
        is_distinctive(claim.value)
        or score >= 2 * WEAK
        or (is_named_result and close(claim.value, target.value.exact, matching.tolerance))
        or (target.step is None and not claim.has_working)
    )


def _likelihood(matching: Matching, claim: Claim, target: Target) -> float:
    """Breaks ties between things of one value, by their working, their rounding and their place in the answer."""
    is_step, first = target in matching.scheme.progress, matching.first_worked
    by_working = 1.0 if claim.has_working and target.inputs else 0.5 * (not claim.has_working and not target.inputs)
    along = (claim.order - first) / max(matching.claims[-1].order - first, 1)
    if along < 0 and claim.value not in matching.scheme.data:
        along = 0.0  # The first steps may have no working to show.
    out_of_place = abs(along - matching.scheme.progress[target]) if is_step else 0.2
    return 0.3 * is_step + by_working + 1.5 * bool(claim.rounds and target.bound) - 3 * out_of_place


def _find_misstated_givens(matching: Matching) -> None:
    """Data copied wrongly at the head of the answer. Such a line is no attempt at a step."""
    taken = set(matching.claim_of.values())
    for claim in matching.claims:
        if claim.arithmetic or claim in taken:
            continue
        was_accounted = claim in matching.accounted
        for given in matching.scheme.givens:
            is_it = name_fit(claim.name, given.names) >= STRONG and unit_fits(claim, given.value.unit)
            is_unexplained = not was_accounted or matching.accounted[claim] < STRONG
            if is_it and is_unexplained and not matching.states(claim, given, given.value.exact):
                matching.misstated[given.value.key] = claim.value * scales(claim, given.value.unit)[0]
                if claim.order < matching.first_worked:
                    matching.accounted[claim] = math.inf
