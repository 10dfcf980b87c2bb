"""The targets whose value a line has: as it is written, when worked again, or by following an earlier slip."""

from __future__ import annotations

import math
from collections.abc import Iterator
from typing import NamedTuple

from solver.marking.comparing import says
from solver.marking.digits import close, digits_of, tens_apart
from solver.marking.model.targets import Target
from solver.marking.naming.account import Account, Finding
from solver.marking.naming.odds import AGAIN, AGREES, AWAITED, FIGURE, SLIPS, Odds
from solver.marking.slips import CLOSELY, as_false_working


class _Agreement(NamedTuple):
    scale: float
    as_written: bool
    as_mended: bool


def agreeing(odds: Odds, target: Target, against: float = 0.0, account: Account | None = None) -> Iterator[Account]:
    """`account` has one choice more than the one that the odds are for."""
    account, claim = account or odds.account, odds.claim
    right, own = account.right[target.index], account.own[target.index]
    is_unfounded = (
        target.role == "aside"
        and target.settles
        and not (claim.has_working or odds.line.repeats or len(digits_of(claim.value)) > 3)
    )
    unsigned = () if is_unfounded or _is_rounded_from(odds, target) else odds.scales(target)
    is_opposed = (right * claim.value < 0 or own * claim.value < 0) and odds.may_be_a_magnitude(target)
    for scale in (*unsigned, *(-each for each in unsigned if is_opposed)):
        written = claim.value * scale
        as_written, as_mended = (
            says(claim, scale, right, odds.tolerance),
            close(odds.mended * scale, right, odds.tolerance),
        )
        follows = own != right and says(claim, scale, own, odds.tolerance)
        if not (as_written or as_mended or follows):
            continue
        if target.role == "size" and not any(close(written, each, 1e-3) for each in (right, own)):
            continue
        as_written &= not (follows and abs(written - own) < abs(written - right) and odds.is_after_a_slip)
        pairs = (
            [(claim.value, right)] * as_written + [(odds.mended, right)] * as_mended + [(claim.value, own)] * follows
        )
        gain = FIGURE * max(odds.figures(value, each / scale, target) for value, each in pairs) - AGREES - against
        gain += odds.evidence(target, with_numbers=as_mended or not odds.fault) - odds.is_named_otherwise(target)
        gain += AWAITED * bool(target.step and odds.line.working and target.name not in account.named)
        gain -= AGAIN * odds.is_stated_again(target) + (scale < 0)
        if gain > 0:
            yield _agreed(odds, account, target, _Agreement(scale, as_written, as_mended), gain)
            return


def _is_rounded_from(odds: Odds, least: Target) -> bool:
    """In 29.7 mm, say 30 mm, the second is the size however near it lies."""
    claim, before = odds.claim, odds.claim.rounds
    if not (before and least.sizes):
        return False
    return tens_apart(claim.value, before.value, 1e-3) is None and claim.unit in (None, before.unit or claim.unit)


def _agreed(odds: Odds, account: Account, target: Target, agreement: _Agreement, gain: float) -> Account:
    claim, (scale, as_written, as_mended) = odds.claim, agreement
    right, own = account.right[target.index], account.own[target.index]
    follows = says(claim, scale, own, odds.tolerance)
    finding = Finding("right", target, scale, right / scale, right if as_written else own)
    if odds.fault:
        finding = _with_its_fault(odds, target, finding, agreement)
    elif not as_written and (odds.is_after_a_slip or not as_mended):
        finding = finding._replace(carried=True, expected=own if follows else claim.value * scale)
    if as_written and not (as_mended or odds.fault) and math.isfinite(odds.mended):
        # The lines that lead to a right result, and would not if they were mended, were no slips.
        used = {each for line in odds.route for each in line.sources if not account.checks[each.order].fault}
        gain -= SLIPS * sum(bool((slip := account.finding(each).slip) and not slip.number_is_right) for each in used)
    elif as_written and odds.is_after_a_slip and not (odds.fault or follows):
        gain -= SLIPS / 2
    if target.role == "size":
        account = account.choosing(target.name, own if follows else right)
        finding = finding._replace(kind="wrong" if finding.slip else "chosen", true=claim.value)
    elif target.name in account.slips or (not follows and (finding.carried or finding.slip)):
        account = account.slipping(target, right if as_written else claim.value * scale)
    return account.with_line(finding, gain)


def _with_its_fault(odds: Odds, target: Target, finding: Finding, agreement: _Agreement) -> Finding:
    """Either the result has slipped from sound numbers, or it is right in spite of them."""
    assert odds.fault
    fault, claim, (scale, as_written, as_mended) = odds.fault, odds.claim, agreement
    is_nearer = as_written and abs(claim.value - finding.true) < abs(odds.mended - finding.true)
    if as_mended and not is_nearer:
        return finding._replace(kind="wrong", slip=fault, expected=fault.right * scale)
    is_a_detail = odds.line.miscopied or tens_apart(claim.value, fault.right, CLOSELY) in range(-3, 4)
    if is_nearer and is_a_detail and odds.shown.fit(target):
        return finding
    return finding._replace(kind="wrong", slip=as_false_working(fault))
