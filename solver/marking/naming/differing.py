"""A line that is meant for a target and has another value: by a slip, or by another book."""

from __future__ import annotations

import math
import re
from collections.abc import Iterator
from dataclasses import replace
from functools import reduce
from typing import Literal

from solver.marking.comparing import says, scales
from solver.marking.digits import Digits, close, digits_of, is_distinctive
from solver.marking.model.latitude import BOOKS_DIFFER
from solver.marking.model.targets import Target
from solver.marking.names import STRONG
from solver.marking.naming.account import Account, Finding
from solver.marking.naming.choosing import has_other_constants, taken, with_a_value_used, within_what_is_usual
from solver.marking.naming.evidence import name_evidence
from solver.marking.naming.explaining import Explanation, explained, unexplained
from solver.marking.naming.odds import AGAIN, ASIDE, CHOOSES, FIGURE, SLIPS, Odds
from solver.marking.naming.signatures import LIKELY
from solver.marking.slips import CLOSELY, Diagnosis

_LIKELIEST = 3
"""How many targets are tried."""
_TRIED = re.compile(r"(?i)\b(?:assum|try|trial)")


def differing(odds: Odds) -> Iterator[Account]:
    for evidence, target, scale in _likeliest(odds):
        found = None if odds.fault else explained(odds, target, scale)
        is_sound = odds.claim.has_working and not (odds.fault or (found and found.diagnosis.slip == "miscopied"))
        if math.isfinite(odds.mended) and not (found and (found.is_certain or found.is_in_the_data)):
            yield from with_a_value_used(odds, target, scale, found)
            if is_sound and within_what_is_usual(odds, target, scale):
                yield taken(odds, Finding("chosen", target, scale), evidence - CHOOSES - 1)
        yield from _as_a_slip(odds, target, scale, evidence, found)
        if not (found and (found.strength >= LIKELY or found.at is not odds.line)):
            yield from _without_a_datum(odds, target, scale, evidence)
    yield from _with_the_wrong_unit(odds)


def _likeliest(odds: Odds) -> Iterator[tuple[float, Target, float]]:
    """With the evidence for each, and the scale that brings the line nearest to it."""
    claim, ranked = odds.claim, []
    for target in odds.account.model.targets:
        right, options = odds.account.right[target.index], odds.scales(target)
        if options and math.isfinite(right) and target.role != "size" and _may_be_meant(odds, target):
            scale = min(options, key=lambda each: _distance(claim.value * each, right))
            scale *= -1 if right * claim.value < 0 and odds.may_be_a_magnitude(target) else 1
            ranked.append((odds.evidence(target) + odds.is_awaited(target), target, scale))
    yield from (each for each in sorted(ranked, key=lambda each: -each[0])[:_LIKELIEST] if each[0] > 1)


def _distance(value: float, other: float) -> float:
    return min(abs(math.log(abs(value / other))), 50) if value * other and math.isfinite(other) else 1


def _may_be_meant(odds: Odds, target: Target) -> bool:
    """A number with no working is wrong only as a datum, or under its name. A first guess is never wrong."""
    claim = odds.claim
    if claim.has_working:
        return not (claim.power and target.role == "aside")
    if odds.account.model.is_a_design and _TRIED.search(claim.name):
        return False
    if target.role == "given":
        is_like_it = claim.unit or name_evidence(claim, target)
        is_comparable = claim.unit or not target.unit.text
        return bool(is_like_it and ((odds.is_used_later and is_comparable) or odds.is_never_used(target)))
    if is_distinctive(claim.value):
        return not claim.in_prose and bool(claim.unit or name_evidence(claim, target))
    return not (claim.in_prose or target.sizes) and name_evidence(claim, target) >= STRONG


def _as_a_slip(
    odds: Odds, target: Target, scale: float, evidence: float, found: Explanation | None
) -> Iterator[Account]:
    account, claim = odds.account, odds.claim
    right, own, written = account.right[target.index], account.own[target.index], claim.value * scale
    agrees = any(says(claim, scale, each, odds.tolerance) for each in (right, own)) or close(
        odds.mended * scale, right, odds.tolerance
    )
    is_near = odds.is_never_used(target) and close(written, right, 0.3) and name_evidence(claim, target)
    if agrees or (target.role == "given" and not (found or is_near) and name_evidence(claim, target) < STRONG):
        return
    gain = evidence - SLIPS + (found.strength if found else -min(_distance(written, own), 3) / 2)
    gain -= ASIDE * (target.role == "aside") + AGAIN / 2 * any(each.slip for each in account.findings)
    if gain < -SLIPS / 1.5:
        return
    if not (odds.fault or (found and found.is_certain)) and (kind := _by_another_book(odds, target, scale, found)):
        yield taken(odds, Finding(kind, target, scale, expected=own), gain + 0.5)
        return
    carried = Finding("right", target, scale, right / scale, written, carried=True)
    if found and found.at is not odds.line:
        yield _blaming(account, found).slipping(target, written).with_line(carried, gain)
        return
    slip = odds.fault or (found.diagnosis if found else unexplained(odds, target, scale))
    account = account.slipping(target, written)
    if not odds.fault and _is_repeated(account, target, slip, found):
        yield account.with_line(carried, gain + SLIPS / 2)
    elif not slip.explained and any(account.checks[each.order].fault for each in odds.route[1:]):
        yield account.with_line(carried, gain)
    else:
        yield account.with_line(Finding("wrong", target, scale, right / scale, own, slip), gain)


def _without_a_datum(odds: Odds, target: Target, scale: float, evidence: float) -> Iterator[Account]:
    """The solution gives the line's result if a datum, or its sign, is left out. Later lines may then do the same."""
    account, claim = odds.account, odds.claim
    data = sorted((each for each in target.behind if each.role == "given" and each.exact), key=lambda each: each.index)
    unused = [each for each in data if not odds.shown.has(each) and each.name not in account.slips]
    factors = [(each, 1.0) for each in unused if not each.unit.text and each.exact != 1]
    changes = [[pair] for pair in factors] + [[(each, 0.0)] for each in unused] + [factors] * (len(factors) > 1)
    changes += [[(each, -each.exact)] for each in data if each.exact < 0]
    right, own = account.right[target.index], account.own[target.index]
    is_its_formula = claim.has_working and (not odds.line.working or odds.shown.share_of(target) > 1 / 3)
    for change in changes if is_its_formula and not (odds.fault or says(claim, scale, own, odds.tolerance)) else ():
        other = reduce(lambda so_far, pair: so_far.slipping(*pair), change, account)
        if says(claim, scale, other.own[target.index], CLOSELY) and len(digits_of(claim.value)) > 1:
            is_a_sign, what = change[0][1] == -change[0][0].exact, " and ".join(each.called for each, _ in change)
            reason = f"It leaves out {'the sign of ' * is_a_sign}{what}."
            slip = unexplained(odds, target, scale)._replace(reason=reason)
            finding = Finding(
                "wrong", target, scale, right / scale, own, slip._replace(slip="sign") if is_a_sign else slip
            )
            yield other.with_line(finding, evidence - SLIPS + LIKELY + 0.5)


def _is_repeated(account: Account, target: Target, slip: Diagnosis, found: Explanation | None) -> bool:
    """Whether an earlier wrong line has the same slip: the same wrong number, or the same mix of units."""
    for line, earlier in zip(account.lines, account.findings, strict=False):
        if earlier.slip and earlier.target and not account.checks[line.order].fault:
            factors = [account.slips.get(each.name, 1) for each in (target, earlier.target)]
            behind = (line, *line.sources, *account.route_to(line))
            has_its_number = found and found.meant and found.used in Digits(n for each in behind for n in each.operands)
            has_its_mix = slip.slip == earlier.slip.slip == "unit" and close(factors[0], factors[1], CLOSELY)
            if has_its_mix or slip.reason == earlier.slip.reason or (has_its_number and not earlier.slip.explained):
                return True
    return False


def _blaming(account: Account, found: Explanation) -> Account:
    """With an earlier line taken as wrong after all."""
    findings, at, true = list(account.findings), found.at.order, found.diagnosis.right
    findings[at] = Finding("wrong", findings[at].target, findings[at].scale, true, slip=found.diagnosis)
    if found.target and true:
        scale = account.right[found.target.index] / true
        findings[at] = findings[at]._replace(target=found.target, scale=scale, expected=account.own[found.target.index])
        account = account.slipping(found.target, found.at.claim.value * scale)
    return replace(account, findings=tuple(findings))


def _by_another_book(
    odds: Odds, target: Target, scale: float, found: Explanation | None
) -> Literal["chosen", "unsure"] | None:
    """Where the question leaves things open, a line that holds together contradicts nothing by differing."""
    account, claim, latitude = odds.account, odds.claim, target.latitude
    ratio = odds.mended * scale / (account.right[target.index] or math.nan)
    weight, is_very_near = target.step.weight if target.step else 0, abs(ratio - 1) < BOOKS_DIFFER / 4
    is_miscopied = found and found.diagnosis.slip == "miscopied" and not (latitude and (weight < 1 or is_very_near))
    if target.role == "given" or is_miscopied or (found and found.is_in_the_data):
        return None
    if (
        latitude
        and latitude[0] <= ratio <= latitude[1]
        and (not odds.line.working or target.role == "open" or has_other_constants(odds, target))
    ):
        return "chosen"
    is_in_a_design = account.model.is_a_design and claim.has_working and target.name not in account.model.required
    is_a_proportion = target.role == "open" or (weight <= 0.5 and target.unit.dimension == (1, 0, 0, 0) and not found)
    is_a_detail = (abs(ratio - 1) < BOOKS_DIFFER and weight <= 1) or (is_a_proportion and 0.4 < ratio < 2.5)
    if is_in_a_design and is_a_detail and not (found and found.strength > LIKELY + 0.6):
        return "chosen"
    ours = Digits(value for each in (target, *target.behind) for value in (account.right[each.index], *each.constants))
    states_a_value = any(not (line.claim.has_working or line.repeats) for line in odds.route)
    has_a_constant = any(stray not in ours for line in odds.route for stray in line.strays)
    unseen = (
        each
        for each in target.behind
        if each.role == "open" and each.name not in account.named and each.exact not in (0, 1)
    )
    is_open = bool(latitude) or any(odds.shown.has(each) < 1 for each in unseen)
    if states_a_value and is_open and account.model.is_a_design and 0.4 < ratio < 2.5:
        return "chosen"
    is_explained = found and (found.is_of_the_whole or found.strength >= LIKELY + has_a_constant)
    return "unsure" if (states_a_value or has_a_constant) and (is_open or is_in_a_design) and not is_explained else None


def _with_the_wrong_unit(odds: Odds) -> Iterator[Account]:
    claim, account = odds.claim, odds.account
    if not (claim.unit and claim.unit.text and (is_distinctive(claim.value) or odds.line.working)) or odds.fault:
        return
    for target in account.model.steps:
        right, own, converted = account.right[target.index], account.own[target.index], scales(claim, target.unit)
        if (
            says(claim, 1.0, own, odds.tolerance / 2)
            and converted != (1.0,)
            and (
                converted or target.is_asked or (name_evidence(claim, target) >= STRONG and "per" not in claim.comment)
            )
        ):
            reason = f"The number is right, but its unit is {target.unit.printed or 'none'}, not {claim.unit.printed}."
            slip = Diagnosis("unit", reason, right, claim.line, number_is_right=True)
            finding = Finding("wrong", target, 1.0, right, own, slip, carried=own != right)
            figures = 4 if is_distinctive(claim.value) else 1
            yield account.with_line(finding, odds.evidence(target) + odds.is_awaited(target) + figures * FIGURE - SLIPS)
