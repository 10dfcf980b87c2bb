"""The steps that an answer states."""

from __future__ import annotations

import math
import re
from itertools import combinations

from solver.marking.awarding.standing import FOR_TRYING, Standing
from solver.marking.awarding.support import Support
from solver.marking.comparing import scales
from solver.marking.digits import close
from solver.marking.model.latitude import OVERSIZE
from solver.marking.model.targets import Target, needed
from solver.marking.names import name_fit, split_name
from solver.marking.naming.account import Finding
from solver.marking.reading.claims import Claim
from solver.marking.slips import figure
from solver.marking.tracing import Traced
from solver.trace.verdicts import EARNING

_UNDERSIZE = 0.02
"""How far a size may fall short of the least, as 12 coils do of 12.13."""


def stated_steps(support: Support) -> dict[str, Standing]:
    """Of several lines for one step the last counts, unless it only repeats or follows from an earlier one."""
    standings: dict[str, Standing] = {}
    for line, finding in support.stated():
        if not (finding.target and (name := finding.target.stands_for)):
            continue
        target, before = finding.target, standings.get(name)
        is_restated = before and before.stated_in in support.behind[line] and target.role != "size"
        hides_a_slip = (
            before and before.verdict == "wrong" and target.role != "size" and (finding.carried or not line.working)
        )
        if not (before and (is_restated or hides_a_slip or (target.settles and finding.slip))):
            standing = _standing(support, line, finding, target, standings)
            is_a_doubtful_summary = line.claim.in_prose and (standing.slip or not standing.credit)
            standings[name] = before if before and is_a_doubtful_summary else standing
    for standing in standings.values():
        _doubt_if_rivalled(support, standing)
    _find_exchanged(support, standings)
    return standings


def _find_exchanged(support: Support, standings: dict[str, Standing]) -> None:
    """Two right results, each under the other's name. Books differ in bare letters and in numbers."""
    asked = [
        (standings[target.name], line.claim.name, target)
        for line, (kind, target, *_) in support.stated()
        if kind == "right" and target and target.is_asked and target.name in standings
    ]
    for (standing, name, target), (_, other_name, other) in combinations(asked, 2):
        pairs = ((name, target, other), (other_name, other, target))
        is_crossed = all(name_fit(each, theirs.names) > name_fit(each, own.names) for each, own, theirs in pairs)
        is_a_pair = target.unit == other.unit and not close(target.exact, other.exact, 0.02)
        if is_crossed and is_a_pair and re.fullmatch(r"\D{2,}", name):
            standing.verdict, standing.slip = "wrong", "formula"
            standing.reason = f"This is {target.called}: it has changed places with {other.called}."


def _standing(
    support: Support, line: Traced, finding: Finding, target: Target, earlier: dict[str, Standing]
) -> Standing:
    claim, credit = line.claim, support.inherits[line]
    standing = Standing(
        "carried" if finding.carried else "correct", credit, "", claim.line, line, follows_a_slip=finding.carried
    )
    if target.step and not claim.power:
        standing.written = claim.value * finding.scale
        standing.expected = standing.written if finding.kind == "chosen" else finding.expected
    if finding.slip:
        standing.verdict, standing.slip, standing.reason = "wrong", finding.slip.slip, finding.slip.reason
        carries = support.carries(line)
        standing.line, standing.credit = (
            finding.slip.line or claim.line,
            credit * (FOR_TRYING if 0 < carries < 1 else carries),
        )
    elif finding.kind == "unsure":
        standing.verdict, standing.credit = "confirm", 0
        standing.reason = (
            f"The solution has {target.amount(finding.expected)}; the answer may follow another handbook or assumption."
        )
    elif not credit:
        standing.verdict = "wrong"
        standing.reason = "This rests on a value that does not carry: it is impossible, or trivial, or has no working."
    elif finding.kind == "chosen":
        is_ours = close(claim.value * finding.scale, target.exact, 1e-6)
        standing.reason = "" if is_ours else f"The answer's own choice; the solution has {target.amount(target.exact)}."
        if target.role == "size" and target.inputs:
            _judge_size(support, target, standing, is_own=all(each.name in earlier for each in target.inputs))
    elif finding.carried:
        standing.reason = (
            "This follows from an earlier slip."
            if credit == 1
            else "This rests on an earlier line whose method is wrong."
        )
    return standing


def _judge_size(support: Support, size: Target, standing: Standing, is_own: bool) -> None:
    """A size is held against the student's own least value. With none, an unsound size merely earns nothing."""
    assert standing.written is not None and standing.stated_in
    before, least = standing.stated_in.claim.rounds, needed(size, support.account.own)
    if before and (found := scales(before, size.unit)) and (len(size.inputs) == 1 or not is_own):
        least, is_own = before.value * found[0], True
    ratio = standing.written / least if least * standing.written > 0 else math.nan
    margin = {"up": ratio, "down": 1 / ratio, "nearest": 1}[size.quantity.rounding if size.quantity else "nearest"]
    if not is_own:
        standing.credit *= 1 - _UNDERSIZE <= margin <= OVERSIZE or size.work is None
    elif margin < 1 - _UNDERSIZE:
        standing.verdict, standing.slip, standing.expected = "wrong", "formula", least
        standing.reason = f"Rounding {size.amount(least)} to {size.amount(standing.written)} is unsafe."


def _doubt_if_rivalled(support: Support, standing: Standing) -> None:
    """Several results for one thing, of which the answer uses none and drops none."""
    line = standing.stated_in
    if not (line and standing.verdict in EARNING) or (_is_used(support, line) and not line.claim.is_hedged):
        return
    others = (
        each for each, found in support.stated() if found.kind in ("unnamed", "wrong") and not _is_used(support, each)
    )
    is_a_design = support.model.is_a_design  # Its earlier values are trials.
    rivals = [
        each.claim
        for each in others
        if _is_a_rival(each.claim, line.claim) and line not in support.behind[each]
        if each.order > line.order or not (is_a_design or each.claim.has_working)
    ]
    if line.claim.is_hedged or (rivals and not (is_a_design and line.claim.has_working)):
        other = f"{figure(rivals[0].value)} on line {rivals[0].line.number}" if rivals else "another"
        standing.verdict, standing.credit = "confirm", 0
        standing.reason = f"This value is right, but the answer also gives {other}."


def _is_used(support: Support, line: Traced) -> bool:
    return any(each.working or each.claim.name != line.claim.name for each, _ in support.users(line))


def _is_a_rival(other: Claim, claim: Claim) -> bool:
    is_alike = split_name(other.name) == split_name(claim.name) and (other.unit, other.heading) == (
        claim.unit,
        claim.heading,
    )
    is_stated = claim.name and not (claim.in_prose or re.search("[<>]", other.line.text))
    return bool(is_stated) and is_alike and not close(other.value, claim.value, 0.02)
