"""The steps that an answer does not state, but for which its other lines stand."""

from __future__ import annotations

from collections.abc import Iterable, Mapping

from solver.marking.awarding.standing import Standing
from solver.marking.awarding.support import ONE_STEP, Support, weight_of
from solver.marking.comparing import conversion
from solver.marking.digits import close, is_distinctive
from solver.marking.model.targets import Target
from solver.marking.names import PARTIAL
from solver.marking.naming.account import Finding
from solver.marking.naming.evidence import Shown, name_evidence
from solver.marking.slips import CLOSELY
from solver.marking.tracing import Traced
from solver.trace.verdicts import EARNING

_GROUNDED = 0.6
"""The share of a step's data that must be among the answer's numbers, for the step to be folded."""
_BARE_SHARE = 0.5
_SHORT_HOP = 1.5
"""The weight of the unwritten steps that a result with no working may stand for."""
_READ_FROM_A_TABLE = 2.5
"""The weight of the last steps to a size, for which a table of sizes can stand."""


def add_folded(standings: dict[str, Standing], support: Support) -> None:
    """What a right line stands for is there, even if a wrong one does without it."""
    named = [(line, finding) for line, finding in support.stated() if finding.target]
    _fold((each for each in named if each[1].kind == "right" and not each[1].carried), standings, support)
    for line, _ in named:
        lacking = Standing("missing", 0, f"Line {line.claim.line.number} does without it.")
        standings |= {step.name: lacking for step in support.done_without(line) if step.name not in standings}
    _fold(named, standings, support)
    _cover_checked_sizes(standings, support)
    _cover_sizes(standings, support)
    for standing in standings.values() if support.is_bare else ():
        standing.credit *= _BARE_SHARE
        standing.reason = "No working is shown." if standing.verdict in EARNING else standing.reason


def twins_of(line: Traced, target: Target, support: Support) -> list[Target]:
    """The unwritten steps that have the same value, and of which the line is as much a statement."""
    account = support.account
    shown, found = Shown(account, account.route_to(line)), []
    for step in (each for each in account.model.steps if each.name not in account.named):
        factor, value = conversion(target.unit, step.unit), account.right[step.index]
        if factor is None or not close(abs(account.right[target.index] * factor), abs(value), 1e-4):
            continue
        is_named = support.is_worked and name_evidence(line.claim, step) >= PARTIAL
        if target.role == "given":
            found += [step] * (is_named and line.order > 2 and step.role == "worked")
        elif is_distinctive(value) or target in step.inputs or shown.share_of(step) > 0.9 or is_named:
            found.append(step)
    return found


def _fold(lines: Iterable[tuple[Traced, Finding]], standings: dict[str, Standing], support: Support) -> None:
    account = support.account
    for line, finding in lines:
        assert finding.target
        stated = standings.get(finding.target.stands_for)
        if not support.passes_on[line] or (stated and stated.verdict == "confirm"):
            continue
        twins, reason = twins_of(line, finding.target, support), f"Folded into line {line.claim.line.number}."
        folded = (each for result in (finding.target, *twins) for each in _folded(line, finding, result, support))
        for step in (*twins, *folded):
            has_moved = finding.carried and not close(account.own[step.index], account.right[step.index], 1e-3)
            credit = support.passes_on[line] if finding.carried or (finding.slip and step in twins) else 1
            standings.setdefault(step.name, Standing("carried" if has_moved else "correct", credit, reason))


def _folded(line: Traced, finding: Finding, result: Target, support: Support) -> list[Target]:
    """All that lies behind a worked line that agrees, and behind any other only what its own numbers show."""
    account, claim, is_false = support.account, line.claim, support.is_false(line)
    unwritten, shown = support.unwritten_behind(result), Shown(account, [] if is_false else account.route_to(line))
    if result.role == "size":
        return [each for each in unwritten if each.role == "open"]
    if finding.kind == "chosen" and not claim.has_working:
        return unwritten if support.is_worked or weight_of(unwritten) <= _SHORT_HOP else []
    if finding.kind == "chosen" or not result.stands_for or support.carries(line) < 1:
        return [each for each in unwritten if support.is_in(each, shown, finding.slip)]
    is_telling = is_distinctive(claim.value) or (claim.has_working and support.shown.share_of(result) >= _GROUNDED / 2)
    if is_telling and not is_false and (support.is_worked or line.working):
        is_sure = line.working and is_distinctive(claim.value) and not (finding.slip or finding.carried)
        light = [each for each in unwritten if is_sure and weight_of([each]) <= ONE_STEP / 2]
        possible = (each for each in unwritten if is_sure or not support.lacks_its_operations(each))
        return [each for each in possible if each in light or _is_borne_out(each, result, support)]
    return unwritten if weight_of(unwritten) <= _SHORT_HOP else []


def _is_borne_out(step: Target, result: Target, support: Support) -> bool:
    """A result says nothing for a step that it hardly depends on, and little for one whose data are never used."""
    if step.role != "worked" or support.shown.has(step):
        return True
    right, data = support.account.right, support.data_behind(step)
    if (
        close(support.model.value_with(result, step, right[step.index] * 1.2, right), right[result.index], CLOSELY)
        and not step.sizes
    ):
        return all(support.shown.has(each) for each in data) and (
            bool(data) or step.step is None or step.step.weight <= ONE_STEP
        )
    used = sum(bool(support.shown.has(each)) for each in data)
    return not data or max(used / len(data), support.shown.share_of(step)) >= _GROUNDED


def _is_reached(name: str, standings: Mapping[str, Standing]) -> bool:
    return name in standings and standings[name].credit > 0 and standings[name].verdict != "missing"


def _cover(targets: Iterable[Target], like: Standing, reason: str, standings: dict[str, Standing]) -> None:
    for target in targets:
        standings.setdefault(
            target.name, Standing("correct" if like.verdict == "correct" else "carried", like.credit, reason)
        )


def _rests_on_a_size(target: Target) -> bool:
    return any(each.role == "size" for each in target.behind)


def _cover_checked_sizes(standings: dict[str, Standing], support: Support) -> None:
    """Working out a least size, and choosing a size and checking it, come to the same."""
    model = support.model
    for check, sides, names in model.confirmations:
        bounds = [model.by_name[each] for each in names]
        checking = [each for side in sides for each in (side, *side.behind) if each.role != "given"]
        # The first size that the solution tried may be the student's last.
        made = [
            next((each for each in (side.name, f"{side.name}_1") if _is_reached(each, standings)), "")
            for side in filter(_rests_on_a_size, sides)
        ]
        sizes = (standings.get(bound.sizes.name) for bound in bounds if bound.sizes)
        is_unsound = any(each and each.stated_in and not each.credit for each in sizes)
        if (_is_reached(check, standings) or (made and all(made))) and not is_unsound:
            sizing = [each for bound in bounds for each in (bound, *bound.behind) if each.role != "given"]
            sizing += [each for each in checking if not each.behind.isdisjoint(bounds)]
            _cover(sizing, standings.get(check) or standings[made[0]], "The size is checked instead.", standings)
        for bound in bounds:
            _cover_if_picked(bound, checking, standings)
        if reached := [standings[each] for each in names if _is_reached(each, standings)]:
            between = (
                each for each in checking if each.role != "size" and not each.sizes and each.name not in model.required
            )
            _cover(filter(_rests_on_a_size, between), reached[0], "The least size is found instead.", standings)


def _cover_if_picked(bound: Target, checking: Iterable[Target], standings: dict[str, Standing]) -> None:
    """A student who has the area that a bolt needs looks its size up, and does not work out a diameter."""
    sizes = (standings.get(each.name) for each in checking if each.role == "size" and each not in bound.behind)
    is_picked = any(each and each.credit and each.stated_in and not each.stated_in.claim.has_working for each in sizes)
    last = [each for each in (bound, *bound.behind) if each.role == "worked" and each.name not in standings]
    found = [standings[each.name] for each in bound.behind if _is_reached(each.name, standings)]
    is_one_limit = not (bound.sizes and len(bound.sizes.inputs) > 1) and bound.name not in standings
    if is_picked and found and is_one_limit and weight_of(last) <= _READ_FROM_A_TABLE:
        _cover(last, min(found, key=lambda each: each.credit), "The size is read from a table instead.", standings)


def _cover_sizes(standings: dict[str, Standing], support: Support) -> None:
    for size in (each for each in support.model.steps if each.role == "size"):
        if _is_reached(size.name, standings):
            _cover(
                (each for each in size.inputs if each.role == "open"),
                standings[size.name],
                "It is taken by rule of thumb.",
                standings,
            )
        for bound in size.inputs if not size.is_a_count else ():
            if _is_reached(bound.name, standings):
                _cover([size], standings[bound.name], "The least value serves.", standings)
