"""How likely one line is to be a target, under one account of the lines before it.

Scores are logarithms of odds against the line's being a quantity that the topic does not have.
"""

from __future__ import annotations

import math
import re
from functools import cached_property

from solver.marking.comparing import rounding_of, scale_that_says, scales
from solver.marking.digits import digits_of, is_distinctive, same_but_for_a_prefix
from solver.marking.model.targets import Target
from solver.marking.names import EXACT, STRONG
from solver.marking.naming.account import Account
from solver.marking.naming.evidence import Shown, name_evidence
from solver.marking.slips import CLOSELY
from solver.marking.tracing import HALF_OR_DOUBLE, Traced

FIGURE, NAME, UNIT, NUMBERS, AWAITED = 1.4, 0.8, 1.0, 4.0, 1.0
"""For a target: each figure that agrees, each point of its name, its unit, its numbers, and its being still to come."""
AGREES, CHOOSES, SLIPS = 3.0, 3.0, 5.5
"""What must be outweighed before a line is taken as right, as the student's own choice, or as wrong."""
ASIDE, AGAIN, UNSAID = 1.0, 2.0, 2.0
"""Against a quantity that is off the route, one that is stated already, and a choice or method that is not stated."""
_RADIUS = re.compile(r"(?i:radi)|(?:^| )[rR][^ ]{0,2}(?:[ _]?m(?:ax|in))?$")


class Odds:
    def __init__(self, account: Account, line: Traced, tolerance: float) -> None:
        self.account, self.line, self.claim, self.tolerance = account, line, line.claim, tolerance
        self.route = account.route_to(line)
        self.mended = account.mended(self.route)
        self.fault = account.checks[line.order].fault
        is_repeated = line.repeats and line.repeats.scale not in HALF_OR_DOUBLE
        self.repeated = account.finding(line.repeats.source).target if line.repeats and is_repeated else None
        """The target of the line that this one states again or rounds."""

    @cached_property
    def shown(self) -> Shown:
        return Shown(self.account, self.route)

    @cached_property
    def is_after_a_slip(self) -> bool:
        return self.account.is_after_a_slip(self.line)

    @cached_property
    def is_used_later(self) -> bool:
        return any(self.line in each.sources and each.working for each in self.account.lines[self.line.order + 1 :])

    def scales(self, target: Target) -> tuple[float, ...]:
        """What the result is multiplied by to be the target: for its unit, for a radius, or for its unknown."""
        claim, own = self.claim, scales(self.claim, target.unit)
        if not claim.power:
            is_a_radius = "diameter" in target.name and _RADIUS.search(claim.name)
            return (*own, *(2 * scale for scale in own)) if is_a_radius else own
        sizes = {self.account.right[each.index] for each in target.behind if each.role == "size"}
        own = own or (1.0,) * (claim.unit is not None and claim.unit.text == "m")
        return (
            *(scale * size**claim.power for scale in own for size in sizes if size > 0),
            *own[:1] * bool(claim.unit),
        )

    def may_be_a_magnitude(self, target: Target) -> bool:
        """Students have their own rules of signs."""
        return target.exact < 0 if target.role == "given" else not self.fault or target.can_be(-abs(target.exact))

    def evidence(self, target: Target, with_numbers: bool = True) -> float:
        """All but its value."""
        claim, before = self.claim, self.repeated
        score = NAME * name_evidence(claim, target) + UNIT * bool(claim.unit and claim.unit.text)
        if before:
            score += NUMBERS * (before is target or before.sizes is target)
        elif self.line.working and with_numbers:
            score += NUMBERS * self.shown.fit(target)
        return score + ASIDE * ((target.role == "given" and not claim.has_working) - (target.role == "aside"))

    def figures(self, value: float, other: float, target: Target) -> float:
        """How many figures agree. An equivalent formula agrees to its rounding, however short its result."""
        gap = abs(value / other - 1) if other else 0
        gap -= min(gap, rounding_of(self.claim) / abs(value)) if value == self.claim.value != 0 else 0
        most: float = len(digits_of(value, 4))
        if self.line.working:
            most = max(2.5, most + 0.5) if most > 2 or self.shown.fit(target) > 1 / 3 else most - 1
        return min(most, -2 * math.log10(gap + 3e-4) - 2.5)

    def is_stated_again(self, target: Target) -> float:
        """A half if the student gives it the same name again, as in a second trial."""
        account = self.account
        if target.name not in account.named or self.line.repeats:
            return 0
        return 0.5 if account.lines[account.named[target.name]].claim.name == self.claim.name else 1

    def is_awaited(self, target: Target) -> float:
        """An answer most likely has each step once, and ends in those that are asked for."""
        if again := self.is_stated_again(target):
            return -2 * AGAIN * again
        if target.role == "given":
            return 2 * AWAITED * self.is_never_used(target)
        if self.claim.is_only_a_side and target.unit.text and not self.claim.unit:
            return -AGAIN
        if not (target.step and self.claim.has_working):
            return 0
        right, later = self.account.right[target.index], self.account.lines[self.line.order + 1 :]
        if is_distinctive(right) and any(scale_that_says(each.claim, target.unit, right, CLOSELY) for each in later):
            return -AGAIN
        return AWAITED * (1 + (target.is_asked and not self.is_used_later))

    def is_never_used(self, datum: Target) -> bool:
        """A datum that is nowhere in the answer may have been miscopied in its list."""
        numbers = (number for line in self.account.lines for number in (line.claim.value, *line.operands))
        is_in_a_list = not (self.claim.has_working or self.line.repeats)
        return is_in_a_list and not any(same_but_for_a_prefix(each, datum.exact, CLOSELY) for each in numbers)

    @cached_property
    def _best_name(self) -> float:
        fitting = (each for each in self.account.model.steps if scales(self.claim, each.unit))
        fits = ((name_evidence(self.claim, each), each) for each in fitting)
        return max(
            (fit for fit, each in fits if fit >= EXACT or (fit >= STRONG and self._is_still_owed(each))), default=0
        )

    def _is_still_owed(self, target: Target) -> bool:
        return target.is_asked and not self.is_stated_again(target) and self.is_awaited(target) > AWAITED

    def is_named_otherwise(self, target: Target) -> float:
        """A line with a step's very title, or the name of a result that is still owed, is seldom another quantity."""
        return NAME * max(0, self._best_name - name_evidence(self.claim, target) - 1)
