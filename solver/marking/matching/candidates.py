"""Which of an answer's claims may earn marks at all."""

import re
from collections import Counter
from collections.abc import Sequence

from solver.marking.comparing import scales, unit_fits
from solver.marking.digits import tens_apart
from solver.marking.names import split_name
from solver.marking.reading.claims import Claim

_MOST_BARE_RESULTS = 3
_MOST_GUESSES = 4
_ONE_FUNCTION = re.compile(r"(?:log|ln|sin|cos|tan) ?\(?[0-9.]+°?\)?")


def candidates(claims: Sequence[Claim], step_count: int) -> list[Claim]:
    """Not a list of numbers, many guesses under one name, a note that log 70 = 1.845, or a result converted wrongly."""
    unworked = [claim for claim in claims if not claim.has_working]
    bare = Counter(claim.heading for claim in unworked if not claim.name)
    named = {(split_name(claim.name)[0], claim.value) for claim in unworked if claim.name and not claim.rounds}
    guesses = Counter(name for name, _ in named)

    def is_a_guess(claim: Claim) -> bool:
        if claim.name:
            return guesses[split_name(claim.name)[0]] > max(_MOST_GUESSES, step_count // 4)
        return bare[claim.heading] > _MOST_BARE_RESULTS

    dropped = set(filter(is_a_guess, unworked))
    dropped.update(claim for claim in claims if claim.is_only_a_side or _is_a_function_value(claim))
    dropped.update(claim.rounds for claim in claims if claim.rounds and _misconverts(claim, claim.rounds))
    return [claim for claim in claims if claim not in dropped]


def _is_a_function_value(claim: Claim) -> bool:
    return not claim.name and claim.arithmetic is not None and bool(_ONE_FUNCTION.fullmatch(claim.arithmetic.text))


def _misconverts(claim: Claim, before: Claim) -> bool:
    """In `= 99.5 W = 0.995 kW` the last word is the student's answer."""
    if not (
        claim.unit
        and before.unit
        and claim.unit != before.unit
        and unit_fits(claim, before.unit)
        and before.has_working
    ):
        return False
    return bool(tens_apart(claim.value * scales(claim, before.unit)[0], before.value, 0.01))
