"""Finding the one change to a student's working that would give the right result, and so where the slip is."""

from __future__ import annotations

import math
from collections.abc import Iterator
from functools import partial
from typing import NamedTuple

from solver.marking.comparing import scales
from solver.marking.digits import close, digits_of, is_distinctive, same_but_for_a_prefix, tens_apart
from solver.marking.model.targets import Target
from solver.marking.naming.evidence import Shown, name_evidence
from solver.marking.naming.odds import Odds
from solver.marking.naming.signatures import LIKELY, POSSIBLE, TELLING, Sign, beside, in_a_power, in_its_use
from solver.marking.reading.arithmetic import Slot
from solver.marking.slips import CLOSELY, Diagnosis, figure
from solver.marking.tracing import Traced
from solver.maths.numbers import rounded
from solver.maths.roots import reach

_MOST_NUMBERS = 24


class Explanation(NamedTuple):
    strength: float
    at: Traced
    diagnosis: Diagnosis
    target: Target | None = None
    """What the line at fault was meant for, if it is not the one that showed the slip."""
    meant: Target | None = None
    """What a wrong number in the line stands in place of."""
    used: float = math.nan
    """That wrong number."""
    is_of_the_whole: bool = False
    """It is seen in the result alone, where few things are tried and so few fit by chance."""

    @property
    def is_in_the_data(self) -> bool:
        """Whether a datum, or one of the student's own results, was miscopied."""
        is_a_datum = self.target is not None and self.target.role == "given"
        return is_a_datum or (self.meant is not None and self.diagnosis.slip == "miscopied")

    @property
    def is_certain(self) -> bool:
        """Whether no other handbook could account for it."""
        return self.diagnosis.slip == "sign" or (self.strength >= TELLING and self.diagnosis.slip != "formula")


def explained(odds: Odds, target: Target, scale: float) -> Explanation | None:
    return _Explainer(odds.shown, target, odds.account.right[target.index] / scale).best()


def unexplained(odds: Odds, target: Target, scale: float) -> Diagnosis:
    """The blame is put on the last line that has more than one number."""
    line = next((each for each in odds.route if len(each.operands) > 1), odds.line)
    reason, right = _differs(target, odds.account.own[target.index]), odds.account.right[target.index] / scale
    where = line.working.line if line.working else line.claim.line
    if target.role == "given":
        return Diagnosis("miscopied", reason, right, where, explained=False)
    return Diagnosis("formula" if odds.claim.has_working else "arithmetic", reason, right, where, explained=False)


def _differs(target: Target, right: float) -> str:
    called = target.called[0].upper() + target.called[1:]
    return f"{called} {'is given as' if target.role == 'given' else 'should come to'} {target.amount(right)}."


class _Explainer:
    """`goal` is what the last line should come to, in the unit that it is written in."""

    def __init__(self, shown: Shown, target: Target, goal: float) -> None:
        self.account, self.shown, self.route, self.target, self.goal = shown.account, shown, shown.route, target, goal
        self.mended = self.account.mended(self.route)

    def best(self) -> Explanation | None:
        if not (math.isfinite(self.mended) and math.isfinite(self.goal) and self.mended and self.goal):
            return None
        whole = (
            self._at(self.route[0], each, self.goal)._replace(is_of_the_whole=True) for each in self._in_the_whole()
        )
        return max(
            (*self._in_earlier_results(), *self._in_numbers(), *whole), key=lambda each: each.strength, default=None
        )

    def _at(self, line: Traced, sign: Sign, right: float) -> Explanation:
        where, meant = line.working.line if line.working else line.claim.line, sign.meant
        is_skipped = (
            meant and meant.role == "worked" and meant.name not in self.account.named and sign.slip == "formula"
        )
        skipped = meant.name if meant and is_skipped else ""
        diagnosis = Diagnosis(sign.slip, sign.reason, right, where, sign.strength > POSSIBLE, skipped)
        return Explanation(sign.strength, line, diagnosis, meant=meant)

    def _needed(self, line: Traced, slot: Slot | None, used: float) -> float:
        """The value for one of a line's numbers, or with no slot for its result, that would give the goal."""
        return reach(partial(self._mended_with, line, slot), used, self.goal)

    def _mended_with(self, line: Traced, slot: Slot | None, value: float) -> float:
        return self.account.mended(self.route, {(line, slot): value})

    def _slack(self, used: float, needed: float) -> float:
        """How closely the result fixes the number that was needed."""
        if used * needed <= 0 or self.mended * self.goal <= 0 or self.mended == self.goal:
            return CLOSELY
        return min(0.02, max(0.5, abs(math.log(needed / used) / math.log(self.goal / self.mended))) * CLOSELY / 2)

    def _in_earlier_results(self) -> Iterator[Explanation]:
        """An unnamed line that would mend the last by having some target's value was meant for that target."""
        account = self.account
        for line in (each for each in self.route[1:] if not each.claim.power):
            claim, needed = line.claim, self._needed(line, None, line.claim.value)
            for target in account.model.targets if math.isfinite(needed) and needed else ():
                right, slack = account.right[target.index], self._slack(claim.value, needed)
                fits = any(close(needed * scale, right, slack) for scale in scales(claim, target.unit))
                if fits and target is not self.target and (target.role == "given") != claim.has_working:
                    shown, sign = Shown(account, account.route_to(line)), beside(claim.value, needed, target)
                    own = _Explainer(shown, target, needed).best() if line.working else None
                    plain = Sign(0, "miscopied" if target.role == "given" else "formula", _differs(target, right))
                    found = own or self._at(line, sign or plain, needed)
                    signs = min(name_evidence(claim, target) / 3, 1) + shown.fit(target) + bool(own or sign)
                    yield found._replace(strength=POSSIBLE + 1.2 * signs, target=target if found.at is line else None)

    def _in_numbers(self) -> Iterator[Explanation]:
        account = self.account
        slots = [(line, slot) for line in self.route if line.working for slot in line.working.slots]
        for line, slot in [each for each in slots if not self._is_borne_out(each[0])][:_MOST_NUMBERS]:
            used, link = slot.value, None if slot.is_a_power else line.links.get(slot.value)
            if (
                not used
                or (used == 1 and line.claim.power)
                or (link and link.source in self.route and link.source.working)
            ):
                continue
            if not math.isfinite(needed := self._needed(line, slot, used)):
                continue
            sign = (
                in_a_power(used, needed, self._slack(used, needed))
                if slot.is_a_power
                else self._in_a_number(line, used, needed)
            )
            if not sign:
                continue
            is_a_bare_copy = (
                link
                and tens_apart(link.scale, 1, 0) is not None
                and link.source in self.route
                and not link.source.repeats
            )
            if link and (is_a_bare_copy or (sign.slip == "sign" and account.checks[link.source.order].factor < 0)):
                yield self._at(link.source, sign, needed / link.scale)
            else:
                yield self._at(line, sign, account.mended(account.route_to(line), {(line, slot): needed}))._replace(
                    used=used
                )

    def _is_borne_out(self, line: Traced) -> bool:
        """Whether another line has used it and come out right."""
        users = (self.account.finding(each) for each in self.account.lines if each.working and line in each.sources)
        return any(each.kind == "right" and not each.carried for each in users)

    def _in_a_number(self, line: Traced, used: float, needed: float) -> Sign | None:
        account, slack, link = self.account, self._slack(used, needed), line.links.get(used)
        if link and close(account.finding(link.source).true * link.scale, needed, slack):
            return None
        signs = [in_its_use(used, needed, slack, line.claim.line.text)]
        signs += [in_a_power(used, needed, slack)] * (f"^{used:g}" in line.claim.line.text.replace("(", ""))
        for value, target in self._known(line):
            power = tens_apart(needed, value, slack)
            if (
                power is not None
                and not power % 3
                and digits_of(value) not in ("", "1")
                and (not power or target or len(digits_of(value)) > 1)
            ):
                signs.append(self._in_place_of(line, used, abs(value) * 10.0**power, target, is_converted=bool(power)))
        return max(filter(None, signs), key=lambda each: each.strength, default=None)

    def _known(self, line: Traced) -> Iterator[tuple[float, Target | None]]:
        """What a number in the line might have been meant for."""
        account = self.account
        yield from (
            (account.right[each.index], each)
            for each in account.model.targets
            if each in self.target.behind or each.role == "given"
        )
        yield from ((value, None) for each in (self.target, *self.target.inputs) for value in each.constants)
        earlier = (each for each in account.lines[: line.order] if account.finding(each).kind == "unnamed")
        yield from ((each.claim.value, None) for each in earlier if is_distinctive(each.claim.value))

    def _in_place_of(
        self, line: Traced, used: float, meant: float, target: Target | None, is_converted: bool
    ) -> Sign | None:
        account, link = self.account, line.links.get(used)
        at_hand = target if target and (target.role == "given" or target.name in account.named) else None
        is_rounded = len(digits_of(used)) > 1 and math.isclose(used, rounded(meant * 1.0001, len(digits_of(used))))
        if is_rounded or (target and target.latitude and not at_hand and close(used, meant, 0.25)):
            return None
        is_stated = bool(link and link.source in self.route)
        is_stray, named = used in line.strays or is_stated, link and account.finding(link.source).target
        used_for = (
            [named]
            if named
            else [
                each
                for each in account.model.targets
                if each.role != "aside" and same_but_for_a_prefix(used, each.exact, CLOSELY)
            ]
        )
        is_lacking = (
            (target in self.target.behind and self.shown.has(target) < 1) if target else meant in self.target.constants
        )
        is_unlike = bool(target and used_for and all(each.unit.dimension != target.unit.dimension for each in used_for))
        strength = (
            POSSIBLE + is_stray + is_lacking - POSSIBLE * is_unlike - is_converted / 2 - (len(digits_of(meant)) < 2)
        )
        if sign := beside(used, meant, target):
            return sign._replace(strength=max(sign.strength + is_stray / 2, strength), meant=at_hand)
        if is_stated or is_unlike or (is_converted and not link and used in (2, 3, 4, 8, 16, 32)):
            return None
        reason = (
            f"{figure(used)} stands where {f'{target.called}, {figure(meant)},' if target else figure(meant)} belongs."
        )
        return Sign(
            strength, "miscopied" if is_stray and at_hand and close(used, meant, 0.25) else "formula", reason, target
        )

    def _in_the_whole(self) -> Iterator[Sign]:
        line, ratio = self.route[0], self.mended / self.goal
        written, factor, right = line.claim.value, max(ratio, 1 / ratio), self.account.right[self.target.index]
        sign = beside(written, written / ratio, self.target)
        if sign and not (line.working and sign.slip in ("miscopied", "radius-diameter")):
            yield sign._replace(strength=sign.strength - 0.1)
        if close(self.mended * self.goal, 1, CLOSELY):
            yield Sign(TELLING, "inverted", f"{figure(written)} is 1/{figure(self.goal)}: the fraction is upside down.")
        gravity = [9.81] * any("kg" in each.unit.text for each in (self.target, *self.target.behind))
        for each in (2, 4, math.pi, *gravity) if line.working else (2,):
            if close(factor, each, CLOSELY):
                yield Sign(LIKELY - 0.2, "formula", f"It is out by a factor of {figure(each)}.")
        gap = abs((ratio - 1) * right)
        for target in sorted(self.target.behind, key=lambda each: each.index) if line.working else ():
            value = self.account.right[target.index]
            forms = (
                [math.sin(value * target.unit.scale), math.cos(value * target.unit.scale)]
                if target.unit.angles and math.isfinite(value)
                else [value]
            )
            is_a_factor = any(each > 0 and close(factor, max(each, 1 / each), CLOSELY) for each in forms)
            is_a_term = target.unit == self.target.unit and close(gap, abs(value), CLOSELY)
            if (is_a_factor or is_a_term) and not self.shown.has(target):
                yield Sign(LIKELY, "formula", f"It leaves out {target.called}.", target)
