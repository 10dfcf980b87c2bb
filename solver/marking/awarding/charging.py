"""The slips that an answer pays for, and which step pays for each."""

from __future__ import annotations

from collections.abc import Iterator

from solver.marking.awarding.folding import twins_of
from solver.marking.awarding.standing import Charge, Standing
from solver.marking.awarding.support import Support
from solver.marking.slips import Diagnosis
from solver.marking.tracing import Traced


def charges_for(standings: dict[str, Standing], support: Support) -> Iterator[Charge]:
    for line, finding in support.stated():
        name, claim = finding.target.stands_for if finding.target else "", line.claim
        own = standings[name] if name in standings and standings[name].stated_in is line else None
        slip = support.slip_in(line) or (own and own.slip and Diagnosis(own.slip, own.reason, line=own.line))
        if not slip:
            continue
        if own and own.verdict != "confirm":
            own.verdict, own.slip, own.reason = "wrong", slip.slip, slip.reason
        step = name if own and name in support.scored else _payer(line, slip, standings, support)
        yield Charge(
            step,
            slip.line or claim.line,
            slip.slip,
            slip.reason,
            written=claim.value,
            expected=slip.right,
            unit=claim.unit.text if claim.unit else "",
            is_in_the_step=own is not None,
            is_only_the_unit=slip.number_is_right and slip.slip == "unit",
        )


def _payer(line: Traced, slip: Diagnosis, standings: dict[str, Standing], support: Support) -> str:
    """A slip in a line that is no step of the scheme is paid for by the first step that it leads to, if any."""
    target, users = support.account.finding(line).target, support.users(line)
    affected = [found.target for _, found in users if found.target and (found.carried or slip.slip == "miscopied")]
    twins = twins_of(line, target, support) if target and target.role != "given" else []
    names = [each.stands_for for each in (*affected, *twins)] + [
        each.sizes.name for each in (target, *affected) if each and each.sizes
    ]
    names += [name for each in (target, *affected) if each for name in support.in_place_of(each)]
    if (checked := support.account.checks[line.order]).fault or checked.false_working:
        # Its number may go into a choice, and so into no carried result.
        names += [found.target.stands_for for _, found in users if found.target]
        names += [each.name for each in support.model.steps if target in each.behind]
    return next((name for name in names if name in support.scored and name in standings), "")
