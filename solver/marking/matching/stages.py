"""Between the passes: results that are no step of the solution, but sound stages on the student's own route."""

from __future__ import annotations

import math
import re
from bisect import bisect_left
from collections.abc import Iterator, Sequence

from solver.marking.comparing import own_result, scale_that_says, unit_fits
from solver.marking.digits import SAME_NUMBER, Digits, digits_of, is_distinctive, same_but_for_a_prefix
from solver.marking.matching.matches import Matching
from solver.marking.names import PARTIAL, STRONG, name_fit
from solver.marking.reading.claims import Claim
from solver.marking.scheme import Target

_CLAIMS_BACK = 20
_NUDGE, _FELT = 1.05, 0.015
"""A result vouches for one of its numbers only if that factor on the number moves it by over this share."""
_A_RADIUS = re.compile(r"\bradius\b|(?:^|\s)[rR](?:_?\w)?$")


def set_stages_aside(matching: Matching) -> None:
    """So that none is taken for a slip in some step. One with a step's own digits may be a slip of unit or sign."""
    taken = set(matching.claim_of.values())
    spare = [claim for claim in matching.claims if claim not in taken and own_result(claim)]
    if not spare:
        return
    of_steps = Digits(step.value.exact for step in matching.scheme.steps)
    possible = [claim for claim in spare if claim.value not in of_steps and not _is_named_as_a_step(matching, claim)]
    sound = _lead_to_right_results(matching, possible).intersection(possible)
    for claim in spare:
        if claim in sound or _is_a_right_radius(matching, claim):
            matching.accounted[claim] = math.inf


def _lead_to_right_results(matching: Matching, possible: Sequence[Claim]) -> set[Claim]:
    """The claims behind each right result that comes after one of the possible stages."""
    waiting = [
        claim
        for step, claim in matching.claim_of.items()
        if possible
        and claim.order > possible[0].order
        and is_distinctive(claim.value)
        and matching.accounted[claim] >= PARTIAL
        and scale_that_says(claim, step.value.unit, step.value.exact, SAME_NUMBER) is not None
        and not _is_chance(matching, step, claim.rounds or claim)
    ]
    found: set[Claim] = set()
    while waiting:
        new = set(_rests_on(matching, waiting.pop())) - found
        found |= new
        waiting += (claim for claim in new if claim.order > possible[0].order)
    return found


def _is_chance(matching: Matching, step: Target, claim: Claim) -> bool:
    """Whether the line has none of the values behind the step, but has data that are for some other step."""
    behind = (each.value.exact for each in matching.scheme.ancestors[step])
    if any(digits_of(value) != "1" and value in claim.digits for value in behind):
        return False
    return any(given.value.exact in claim.operands for given in matching.scheme.givens)


def _rests_on(matching: Matching, claim: Claim) -> Iterator[Claim]:
    """The result that it converts, or the earlier ones that its working needs."""
    if claim.rounds:
        yield claim.rounds
    if not claim.arithmetic or not own_result(claim):
        return
    at = bisect_left(matching.claims, claim.order, key=lambda each: each.order)
    earlier = matching.claims[max(0, at - _CLAIMS_BACK) : at][::-1]
    for operand in set(claim.arithmetic.operands):
        slack = SAME_NUMBER if is_distinctive(operand) else 1e-9
        source = next((each for each in earlier if same_but_for_a_prefix(operand, each.value, slack)), None)
        if source and claim.arithmetic.swing(operand, _NUDGE) > _FELT:
            yield source


def _is_named_as_a_step(matching: Matching, claim: Claim) -> bool:
    """Then it is likelier a slip, and the right result after it is chance."""
    unmatched = (step for step in matching.scheme.steps if step not in matching.claim_of)
    return any(name_fit(claim.name, step.names) >= STRONG and unit_fits(claim, step.value.unit) for step in unmatched)


def _is_a_right_radius(matching: Matching, claim: Claim) -> bool:
    """Where the solution works with the diameter."""
    diameters = (each.value for each in matching.scheme.steps if "diameter" in each.value.quantity)
    return bool(_A_RADIUS.search(claim.name)) and any(
        scale_that_says(claim, each.unit, each.exact / 2, matching.tolerance) for each in diameters
    )
