"""A line as the student's own choice: a size, an assumption or a handbook's value, stated or only used."""

from __future__ import annotations

import math
from collections.abc import Iterator

from solver.marking.comparing import scales
from solver.marking.digits import close, digits_of, is_distinctive
from solver.marking.model.latitude import BOOKS_DIFFER, OVERSIZE
from solver.marking.model.targets import Target, needed
from solver.marking.names import STRONG
from solver.marking.naming.account import Account, Finding
from solver.marking.naming.agreeing import agreeing
from solver.marking.naming.evidence import name_evidence
from solver.marking.naming.explaining import Explanation
from solver.marking.naming.odds import AGAIN, CHOOSES, NUMBERS, UNSAID, Odds
from solver.marking.naming.signatures import LIKELY

_ROUNDED, _ANY_SIZE = (0.8, 1.25), (0.4, 2.5)
"""What a worked length may be rounded to, and what may be meant for a size though it is unsound."""


def chosen(odds: Odds) -> Iterator[Account]:
    account, claim = odds.account, odds.claim
    for target in account.model.targets if not claim.power else ():
        is_a_proportion = account.model.is_a_design and target.step and target.step.weight <= 0.5 and target.unit.text
        is_rounded = bool(target.name in account.named or is_a_proportion) and _rounds(odds, target)
        usual, latitude = _latitude(odds, target, is_rounded)
        if not (latitude and usual and math.isfinite(usual)):
            continue
        within = (
            each
            for each in scales(claim, target.unit)
            if latitude[0] * 0.999 <= claim.value * each / usual <= latitude[1] * 1.001
        )
        if (scale := next(within, None)) is None or not target.can_be(claim.value * scale):
            continue
        ratio = claim.value * scale / usual
        if target.role == "size" and ratio < _ROUNDED[0] and not (odds.repeated or name_evidence(claim, target)):
            continue
        gain = (
            odds.evidence(target) - CHOOSES - abs(math.log(ratio)) + (not odds.line.working and target.role != "worked")
        )
        gain += NUMBERS / 2 * (_follows_its_least(odds, target) and 0.98 < ratio < _ROUNDED[1])
        gain -= AGAIN / 2 * (target.name in account.named and not is_rounded) + AGAIN * bool(odds.fault)
        if gain > 0.5 - CHOOSES:
            finding = Finding("chosen", target, scale, claim.value, usual)
            is_a_rounding = (
                odds.fault and target.role == "size" and 1 <= claim.value / (odds.fault.right or 1) < OVERSIZE
            )
            yield taken(
                odds,
                finding._replace(kind="wrong", slip=odds.fault) if odds.fault and not is_a_rounding else finding,
                gain,
            )


def taken(odds: Odds, finding: Finding, gain: float) -> Account:
    """The account in which the line's value is the target's from here on."""
    assert finding.target
    target, written = finding.target, odds.claim.value
    true = odds.mended if odds.line.working and target.role != "size" and math.isfinite(odds.mended) else written
    account = odds.account.choosing(target.name, true * finding.scale).slipping(target, written * finding.scale)
    return account.with_line(finding._replace(true=true, carried=odds.is_after_a_slip), gain)


def _latitude(odds: Odds, target: Target, is_rounded: bool) -> tuple[float, tuple[float, float] | None]:
    """The value that it would usually have, and the multiples of that which this line may choose."""
    claim, usual = odds.claim, odds.account.own[target.index]
    if target.role == "size":
        is_worked_out = (
            claim.has_working and not claim.rounds and (is_distinctive(claim.value) or len(odds.line.operands) > 3)
        )
        least = needed(target, odds.account.own) if target.inputs else math.nan
        is_from_its_least = odds.repeated and odds.repeated.sizes is target
        latitude = (_ANY_SIZE[0] / 2, _ANY_SIZE[1] * 2) if is_from_its_least else _ANY_SIZE
        return least if math.isfinite(least) else target.exact, None if is_worked_out else latitude
    if is_rounded:
        return usual, _ROUNDED
    is_worked = target.latitude and target.role == "worked" and odds.line.working
    return usual, None if is_worked and not has_other_constants(odds, target) else target.latitude


def _rounds(odds: Odds, target: Target) -> bool:
    """As in D = 123, say 125."""
    is_round = len(digits_of(odds.claim.value)) < 4 and not odds.line.working
    can_be_rounded = target.unit.dimension in ((1, 0, 0, 0), (0, 0, 0, 0)) and not (target.sizes or target.settles)
    is_meant = odds.repeated is target or name_evidence(odds.claim, target) >= STRONG
    return is_round and can_be_rounded and is_meant and target.role != "given"


def _follows_its_least(odds: Odds, size: Target) -> bool:
    recent = (finding.target for finding in odds.account.findings[-3:])
    return (
        not odds.line.repeats
        and size.name not in odds.account.named
        and any(each and each.sizes is size for each in recent)
    )


def has_other_constants(odds: Odds, target: Target) -> bool:
    """Whether it is another handbook's formula. Ours with one constant a little out is more likely a miscopy."""
    line, shown = odds.line, odds.shown
    own = [each for each in line.strays if not any(close(each, ours, 0.002) for ours in target.constants)]
    lacking = [each for each in target.constants if each not in shown.digits]
    if odds.fault or not own or (target.constants and not lacking) or shown.share_of(target) <= 0.6:
        return False
    is_one_out = len(lacking) == 1 < len(target.constants) and any(
        close(each, lacking[0], 0.25) for each in line.strays
    )
    right = odds.account.right[target.index]
    return not is_one_out or any(
        close(odds.mended * each, right, BOOKS_DIFFER / 4) for each in scales(odds.claim, target.unit)
    )


def with_a_value_used(odds: Odds, target: Target, scale: float, slip: Explanation | None) -> Iterator[Account]:
    """The line is right if some open value, which the student has not stated, is one of its numbers.

    No such value is guessed where a plain slip in something else explains the line.
    """
    account, value = odds.account, odds.mended * scale
    is_a_plain_slip = slip and slip.strength > LIKELY
    for free in (each for each in _unstated(odds, target) if not (slip and is_a_plain_slip) or each is slip.meant):
        for trial in sorted(_trials(odds, free)):
            if close(account.model.value_with(target, free, trial, account.right), value, odds.tolerance / 3):
                yield from agreeing(odds, target, UNSAID + 1, account.choosing(free.name, trial))


def within_what_is_usual(odds: Odds, target: Target, scale: float) -> bool:
    """Whether the usual ranges of the assumptions that the student has not stated could give the line's result."""
    account = odds.account
    low = high = right = account.right[target.index]
    for free in _unstated(odds, target):
        ends = (
            account.model.value_with(target, free, end * free.exact, account.right) - right for end in free.unsaid or ()
        )
        shifts = [0.0, *filter(math.isfinite, ends)]
        low, high = low + min(shifts), high + max(shifts)
    return low <= odds.mended * scale <= high


def _unstated(odds: Odds, target: Target) -> Iterator[Target]:
    account = odds.account
    for free in sorted(target.behind, key=lambda each: each.index):
        now = account.right[free.index]
        is_settled = free.role != "size" and (free.name in account.named or free.is_a_count)
        is_used = odds.shown.has(free) == 1 and digits_of(now) != "1"
        if (free.latitude or free.unsaid) and now and not (is_settled or is_used):
            yield free


def _trials(odds: Odds, free: Target) -> set[float]:
    """A datum or another result in its place would be a slip, so those are not tried."""
    account, numbers = odds.account, set[float]()
    for line in odds.route:
        numbers |= set(line.operands) - set(line.links)
        for source in line.sources:
            named = account.finding(source).target
            is_a_size = named and (
                named.sizes or named.name.endswith("_1") or (free.hangs_on_a_trial and not source.working)
            )
            numbers |= {source.claim.value} if not named or is_a_size else set()
    trials = {number * prefix for number in numbers for prefix in (1, 1e3, 1e-3)} | (
        {1.0} if "factor" in free.name and free.role == "open" else set()
    )
    if free.role == "size":
        trials |= {account.own[each.index] for each in free.inputs}
    else:
        trials -= {each.exact for each in account.model.givens}
    least, most = free.latitude or (0, 0)
    within = {each for each in trials if least * 0.999 <= each / account.right[free.index] <= most * 1.001}
    return within | {end * free.exact for end in free.unsaid or ()}
