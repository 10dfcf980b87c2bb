"""What the rest of an answer says for or against the reading of one number."""

from __future__ import annotations

import math
import re
from collections.abc import Sequence

from solver.marking.awarding.standing import Standing
from solver.marking.comparing import scale_that_says
from solver.marking.digits import SAME_NUMBER, Digits, close, digits_of, is_distinctive, miscopy_of, tens_apart
from solver.marking.handwritten.sheet import Sheet
from solver.marking.handwritten.spots import SURE, Spot, has_a_mark_more
from solver.marking.marker import Examined
from solver.marking.model.targets import Target
from solver.marking.names import STRONG
from solver.marking.naming.account import Account
from solver.marking.naming.evidence import Shown, name_evidence
from solver.marking.reading.claims import Claim
from solver.marking.tracing import Traced
from solver.maths.numbers import rounded
from solver.trace.script import Line

_TO_THREE_FIGURES = 0.002
_ENDS_ODDLY = re.compile(r"=[^=]*[0-9][^=]*=\s*[^\s=]{1,8}(?:\s\S{1,5})?$")
"""Working, and then something as short as a result."""
SHOWN_BY_THE_RESULT = ("power-of-ten", "radians", "inverted", "radius-diameter")
"""Other slips are told from the working, which is read less surely."""


def wanted_values(target: Target, account: Account) -> list[float]:
    """The right value, and last the one that follows from the student's own."""
    right = account.right[target.index]
    own = target.work(account.own) if target.work and target.name not in account.chosen else right
    return [value for value in dict.fromkeys((right, own)) if math.isfinite(value)] or [target.exact]


class Evidence:
    def __init__(self, sheet: Sheet, examined: Examined, unread: Sequence[Line]) -> None:
        """`unread` is the writing on the answer's pages that could not be made out."""
        reading, self.account, self.assessment = examined
        self.sheet, lines = sheet, self.account.lines
        self.written = {
            target: line
            for name, standing in self.assessment.standings.items()
            if (line := standing.stated_in) and (target := self.account.model.by_name.get(name))
        }
        self.claimed = {sheet.spot_of(line.claim) for line in lines if self.account.finding(line).target}
        data = Digits(given.exact for given in self.account.model.givens)
        self.loose = [spot for spot in sheet.results if spot not in self.claimed]
        """Results that were matched to nothing."""
        self.strange = [
            spot for spot in self.loose if "=" in spot.line.text and sheet.reading_of(spot).value not in data
        ]
        """Those of them that end an equation, and are none of the data."""
        doubtful = [spot.line for spot in self.loose if not spot.is_sure or spot in self.strange]
        garbled = [sheet.lines[line.number] for line in reading.unread]
        has_a_result = {line.claim.line.number for line in lines}
        garbled += [
            line for line in sheet.lines.values() if line.number not in has_a_result and _ENDS_ODDLY.search(line.text)
        ]
        lost = {line.number: line for line in (*unread, *doubtful, *garbled) if not line.is_certain}
        self.unread = [lost[number] for number in sorted(lost)]

    def is_clear(self, claim: Claim) -> bool:
        """Whether its number is clearly read. A 1 may have been mended from an l, and have no spot."""
        spot = self.sheet.spot_of(claim)
        if spot is None:
            return claim.value == 1 or claim.line.number not in self.sheet.spots
        value = self.sheet.reading_of(spot).value
        match = spot.match(lambda reading: close(reading.value, value, self.sheet.tolerance))
        return bool(match and match.is_clear)

    def shown_in(self, line: Traced) -> Shown:
        return Shown(self.account, [line])

    def _rounds(self, claim: Claim, target: Target) -> bool:
        values = wanted_values(target, self.account)
        return any(scale_that_says(claim, target.unit, value, _TO_THREE_FIGURES) for value in values)

    def clearly_on(self, target: Target) -> Line | None:
        """A line that clearly ends in the step's right value."""
        for spot in self.sheet.results:
            match = self.sheet.match(spot, [target.exact], target.unit, _TO_THREE_FIGURES)
            if match and match.is_clear and is_distinctive(match.reading.value):
                return spot.line
        return None

    def may_be_anything(self, target: Target, line: Traced) -> bool:
        """A short number with no working needs its name, and the more so if it is one of the data.

        So does a longer one that is only near this step's value, and is exactly another's.
        """
        claim, model = line.claim, self.account.model
        evidence = name_evidence(claim, target)
        if is_distinctive(claim.value) or claim.has_working:
            is_unsupported = not evidence and not self.shown_in(line).fit(target) and not self._rounds(claim, target)
            return is_unsupported and any(self._rounds(claim, each) for each in model.steps)
        if any(claim.value == given.exact for given in model.givens) and len(target.inputs) > 1:
            return evidence < STRONG
        return not evidence and not (target.step and target.step.asked)

    def is_carried_on(self, target: Target, line: Traced) -> bool:
        """A later result that follows from the value as it was read bears that reading out."""
        return not self.is_contradicted(target, line) and any(
            self.account.finding(later).carried and self.is_clear(later.claim)
            for each, later in self.written.items()
            if later is not line and target in each.behind
        )

    def is_contradicted(self, target: Target, line: Traced) -> bool:
        """Whether later working has the right value in place of the one that was read."""
        right = wanted_values(target, self.account)[-1] / self.account.finding(line).scale
        later = [number for each in self.account.lines[line.order + 1 :] for number in each.operands]
        uses_the_right, uses_the_read = (
            any(tens_apart(number, value, SAME_NUMBER) in (0, 3, -3) for number in later)
            for value in (right, line.claim.value)
        )
        return uses_the_right and not uses_the_read

    def recurs(self, spot: Spot) -> bool:
        """Whether a later line is read to have the same digits."""
        own = self.sheet.reading_of(spot)
        later = (each for number, spots in self.sheet.spots.items() if number > spot.line.number for each in spots)
        return is_distinctive(own.value) and any(each.readings[0].digits == own.digits for each in later)

    def turns_on_a_small_mark(self, standing: Standing, claim: Claim, wanted: Sequence[float]) -> bool:
        """Whether the verdict hangs on a point, a sign, an exponent or a unit's prefix."""
        powers = [tens_apart(standing.written or claim.value, value, self.sheet.tolerance) for value in wanted]
        is_tidy = self.sheet.lines[claim.line.number].legible and not claim.comment and "^" not in claim.line.text[-12:]
        return standing.slip in ("unit", "sign") or any(
            power is not None and (power % 3 == 0 or not is_tidy) for power in powers
        )

    def signs_that_it_is(self, standing: Standing, target: Target, line: Traced) -> int:
        """How many things, of its name, unit, value and working, say that the line is meant for this step."""
        claim = line.claim
        has_its_unit = bool(claim.unit and claim.unit.text and claim.unit.dimension == target.unit.dimension)
        looks_like_it = standing.slip in SHOWN_BY_THE_RESULT or resembles(standing.written or 0, target.exact)
        return sum(
            (name_evidence(claim, target) >= STRONG, has_its_unit, looks_like_it, self.shown_in(line).fit(target) > 0.7)
        )

    def near(self, target: Target, anywhere: bool = False) -> Spot | None:
        """An unmatched result that may be read as the step's value; with `anywhere`, any unmatched number."""
        wanted = [value for value in wanted_values(target, self.account) if len(digits_of(rounded(value, 4))) > 1]
        spots = [spot for spots in self.sheet.spots.values() for spot in spots] if anywhere else self.loose
        spots = [spot for spot in spots if spot not in self.claimed]
        matches = [(match, spot) for spot in spots if (match := self.sheet.match(spot, wanted, target.unit))]
        telling = [
            (match, spot)
            for match, spot in matches
            if not anywhere or (is_distinctive(match.reading.value) and match.reading.margin < SURE)
        ]
        return min(telling, key=lambda pair: pair[0].reading.margin)[1] if telling else None

    def likely_place(self, target: Target) -> Line | None:
        """Unread writing after the steps that it rests on, and before those that use it."""
        places = {each: line.claim.line.number for each, line in self.written.items()}
        first = max((at for each, at in places.items() if each in target.behind), default=0)
        users = [at for each, at in places.items() if target in each.behind and at >= first]
        between = [line for line in self.unread if first <= line.number <= min(users, default=10**9)]
        worked = [line for line in between if any(map(str.isdigit, line.text))] or between
        return worked[-1 if users else 0] if worked else None


def resembles(written: float, expected: float) -> bool:
    """Whether a shifted point, or a dropped, swapped or changed digit, would turn the one into the other."""
    if not is_distinctive(written):
        return len(digits_of(written)) > 1 and tens_apart(written, expected, 0.005) is not None
    own = digits_of(written)
    drops_a_digit = has_a_mark_more(digits_of(expected, len(own) + 1), own)
    return tens_apart(written, expected, 0.005) is not None or miscopy_of(written, expected) or drops_a_digit
