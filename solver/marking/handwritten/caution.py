"""Turning each verdict that rests on a doubtful reading into a query for a person."""

from __future__ import annotations

import re
from dataclasses import replace

from solver.marking.awarding.standing import Standing
from solver.marking.digits import close
from solver.marking.handwritten.evidence import SHOWN_BY_THE_RESULT, Evidence, resembles, wanted_values
from solver.marking.handwritten.sheet import quoted
from solver.marking.model.targets import Target
from solver.marking.names import WEAK, name_fit
from solver.marking.slips import figure
from solver.marking.tracing import Traced
from solver.maths.units import format_amount
from solver.trace.script import Line
from solver.trace.verdicts import EARNING, Quoted

_IF_READ_RIGHTLY = "If the handwriting was read rightly, this is wrong."


def _queried(standing: Standing | None, reason: str, line: Line | None = None) -> Standing:
    standing = standing or Standing("confirm")
    where = next(iter(quoted(line)), Quoted(line.number, "")) if line else standing.line
    return replace(standing, verdict="confirm", credit=0, slip=None, reason=reason, line=where)


class Caution:
    def __init__(self, evidence: Evidence) -> None:
        self.evidence, self.sheet, self.account = evidence, evidence.sheet, evidence.account
        self.assessment, self.standings = evidence.assessment, evidence.assessment.standings

    def apply(self) -> None:
        standings, model = self.standings, self.account.model
        for target, line in sorted(self.evidence.written.items(), key=lambda each: each[1].order):
            if self._is_handwritten(line.claim.line) and standings[target.name].verdict in (*EARNING, "wrong"):
                judge = self._lost if standings[target.name].verdict == "wrong" else self._earned
                standings[target.name] = judge(standings[target.name], target, line)
        self._query_slips_in_working()
        for name in (name for item in model.solution.scheme for name in item.steps):
            known = model.by_name.get(name)
            if known not in self.evidence.written and (doubt := self._unwritten(standings.get(name), known)):
                standings[name] = doubt
        if any(each.verdict == "confirm" for each in standings.values()):
            self.assessment.spare_lines = None

    def _is_handwritten(self, line: Quoted | None) -> bool:
        return line is not None and line.number in self.sheet.spots

    def _is_queried(self, target: Target) -> bool:
        return target.name in self.standings and self.standings[target.name].verdict == "confirm"

    def _query_slips_in_working(self) -> None:
        """Only a slip in a result that is surely read is charged."""
        sure = []
        for charge in self.assessment.charges:
            standing = self.standings.get(charge.step)
            is_in_a_result = charge.is_in_the_step and standing and standing.stated_in
            if not self._is_handwritten(charge.line) or (is_in_a_result and standing and standing.verdict == "wrong"):
                sure.append(charge)
            elif standing and standing.verdict != "confirm":
                reason = f"{_IF_READ_RIGHTLY} {charge.reason}"
                self.standings[charge.step] = _queried(standing, reason, self.sheet.lines[charge.line.number])
        self.assessment.charges = sure

    def _earned(self, standing: Standing, target: Target, line: Traced) -> Standing:
        claim, evidence = line.claim, self.evidence
        if not evidence.is_clear(claim):
            return _queried(
                standing, f"This seems to say {figure(claim.value)}, which would earn its marks, but is unclear."
            )
        if evidence.may_be_anything(target, line):
            if other := evidence.clearly_on(target):
                return replace(standing, written=target.exact, line=quoted(other)[0])
            return _queried(
                standing, f"{figure(claim.value)} would earn these marks, but may be meant for something else."
            )
        for origin, slip in evidence.written.items() if standing.verdict == "carried" else ():
            if origin in target.behind and self.account.finding(slip).slip and evidence.is_contradicted(origin, slip):
                return _queried(standing, f"This carries only if line {slip.claim.line.number} was read rightly.")
        if standing.credit < 1 or (standing.verdict == "carried" and self._has_an_unexplained_source(line)):
            return _queried(
                standing, f"If the handwriting was read rightly, this loses marks. {standing.reason}".strip()
            )
        spot = self.sheet.spot_of(claim)
        if claim.unit is None and target.unit.text and spot and re.match(r"\s*[^\W\d_]", spot.after):
            return replace(standing, reason=f"{standing.reason} Its unit could not be read.".strip())
        return standing

    def _has_an_unexplained_source(self, line: Traced) -> bool:
        """It may then be carried from what was only misread."""
        wrong = (each for each in self.account.lines[: line.order] if self.account.finding(each).slip)
        return not any(each in self.evidence.written.values() for each in wrong)

    def _lost(self, standing: Standing, target: Target, line: Traced) -> Standing:
        """A step stays wrong only if its number is sure, owes nothing to another line, and is plainly this step."""
        claim, evidence = line.claim, self.evidence
        spot, wanted = self.sheet.spot_of(claim), wanted_values(target, self.account)
        read_as = f"Read as {format_amount(claim.value, claim.unit) if claim.unit else figure(claim.value)}"
        own, is_carried = target.amount(wanted[-1]), not close(wanted[-1], wanted[0], self.sheet.tolerance)
        expected = f"{own} would follow from the earlier lines" if is_carried else f"{own} is expected"
        is_carried_on = evidence.is_carried_on(target, line)
        is_borne_out = spot and evidence.is_clear(claim) and (is_carried_on or evidence.recurs(spot))
        if spot is None or not (spot.is_sure or is_borne_out):
            return _queried(standing, f"{read_as}, but not surely; {expected}.")
        if not standing.slip or self._may_follow_from_a_query(target, line):
            return _queried(standing, f"{read_as}, which may follow from an earlier line; {expected}.")
        if not is_carried_on or any(close(abs(claim.value), abs(value), self.sheet.tolerance) for value in wanted):
            if self.sheet.match(spot, wanted, target.unit) or evidence.turns_on_a_small_mark(standing, claim, wanted):
                return _queried(standing, f"{read_as}, but a point, sign, power or unit may be misread; {expected}.")
            if other := evidence.near(target):
                return _queried(
                    standing, f"This may say {own}, as it should. Line {claim.line.number} differs.", other.line
                )
        if evidence.signs_that_it_is(standing, target, line) + is_carried_on < 2:
            return _queried(standing, f"{read_as}, which may be meant for something else; {expected}.")
        number = claim.line.number
        is_all_sure = self.sheet.lines[number].legible and all(each.is_sure for each in self.sheet.spots[number])
        if not (standing.slip in SHOWN_BY_THE_RESULT or is_all_sure):
            standing = replace(standing, slip="arithmetic", reason=f"{read_as}; {expected}.")
            for charge in (
                each for each in self.assessment.charges if each.step == target.name and each.is_in_the_step
            ):
                charge.slip, charge.reason = "arithmetic", standing.reason
        return standing

    def _may_follow_from_a_query(self, target: Target, line: Traced) -> bool:
        """Whether it may be soundly worked from an earlier value that was lost, or is itself off and may be misread."""
        account, sources = self.account, [each for each in target.inputs if each.step]
        if any(not close(account.own[each.index], account.right[each.index], self.sheet.tolerance) for each in sources):
            return True
        hidden = [each for each in sources if not self.evidence.shown_in(line).has(each)]
        unseen = [each for each in hidden if len(each.inputs) > 1 and each not in self.evidence.written]
        borrows = hidden and any(account.finding(each).target not in target.inputs for each in line.sources)
        return bool(borrows or any(map(self._is_queried, hidden)) or (unseen and self.evidence.unread))

    def _unwritten(self, standing: Standing | None, target: Target | None) -> Standing | None:
        if standing and standing.verdict != "missing":
            return self._folded(standing, target) if target and standing.verdict in EARNING else None
        if target and (spot := self.evidence.near(target) or self.evidence.near(target, anywhere=True)):
            return _queried(standing, f"This line may give {target.called}, {target.amount(target.exact)}.", spot.line)
        if not self.evidence.unread:
            return None
        reason = "It was not found, but some of the writing could not be read."
        return _queried(standing, reason, self.evidence.likely_place(target) if target else None)

    def _folded(self, standing: Standing, target: Target) -> Standing | None:
        """Its marks come from a later line, so that line must be sure, and no other may be a slip at this step."""
        wanted, written = wanted_values(target, self.account), self.evidence.written
        named = {
            self.sheet.spot_of(each.claim)
            for each in self.account.lines
            if name_fit(each.claim.name, target.names) >= WEAK
        }
        for spot in self.evidence.strange:
            reading = self.sheet.reading_of(spot)
            may_be_it = spot in named or resembles(reading.value, abs(target.exact))
            if may_be_it and not self.sheet.match(spot, wanted, target.unit):
                reason = f"Later working uses {target.amount(target.exact)}, but this is read as {reading.digits}."
                return _queried(standing, reason, spot.line)
        users = [each for each in written if target in each.behind]
        if users and all(map(self._is_queried, users)):
            place = min((spot.line.number for spot in named if spot), default=written[users[0]].claim.line.number)
            return _queried(standing, "It is in this line, which is unclear.", self.sheet.lines[place])
        return None
