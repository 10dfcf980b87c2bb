"""What says that a line is meant for a target, apart from its value: its name, its unit and its numbers."""

from __future__ import annotations

import math
from collections.abc import Sequence
from functools import cached_property

from solver.marking.digits import Digits, digits_of, same_but_for_a_prefix
from solver.marking.model.targets import Target
from solver.marking.names import name_fit, stems, word_fit
from solver.marking.naming.account import Account
from solver.marking.reading.claims import Claim
from solver.marking.tracing import FORMS, Traced

_INDIRECTLY = 0.8
"""What an input is worth when it shows only in another form, or through the values that it comes from."""


def name_evidence(claim: Claim, target: Target) -> float:
    """From 0 to about 6."""
    by_name = word_fit(stems(claim.name), target.names) if claim.is_only_a_side else name_fit(claim.name, target.names)
    nearby = word_fit(stems(f"{claim.name} {claim.comment}"), target.names) if claim.comment else 0
    by_heading = word_fit(stems(claim.heading), target.names) if claim.heading else 0
    return min(max(by_name, nearby) + by_heading / 3, 6)


class Shown:
    """Which of the model's values are among the numbers of some lines."""

    def __init__(self, account: Account, route: Sequence[Traced], more: Sequence[float] = ()) -> None:
        self.account, self.route = account, route
        numbers = [number for line in route for number in line.operands]
        self.numbers = numbers + [line.claim.value for line in route[1:]] + list(more)
        self.digits = Digits(self.numbers, 0.004)
        self._shares: dict[Target, float] = {}

    def has(self, target: Target) -> float:
        values = {self.account.own[target.index], self.account.right[target.index]}
        if any(map(self._has, values)):
            return 1.0
        forms = FORMS if target.unit.text else ()
        return _INDIRECTLY * any(self._has(value * form) for value in values for form in forms)

    def _has(self, value: float) -> bool:
        """A single figure is in most formulas, so its power of ten must fit too."""
        if value not in self.digits:
            return False
        return len(digits_of(value, 3)) > 1 or any(
            same_but_for_a_prefix(number, value, 0.004) for number in self.numbers
        )

    def informative(self, target: Target) -> list[Target]:
        """Its inputs but for those of 0 or 1, which nobody writes."""
        return [each for each in target.inputs if digits_of(self.account.own[each.index]) not in ("", "1")]

    def share_of(self, target: Target) -> float:
        """How much of what the target is worked from. A value that a student may choose counts half when absent."""
        if target not in self._shares:
            inputs = self.informative(target)
            implied = self._behind_named if target.sizes else set()
            shares = [
                self.has(each)
                or max(_INDIRECTLY * (each in implied), _INDIRECTLY * self.share_of(each), 0.5 * bool(each.latitude))
                for each in inputs
            ]
            self._shares[target] = sum(shares) / len(shares) if shares and self.numbers else 0.0
        return self._shares[target]

    @cached_property
    def _behind_named(self) -> set[Target]:
        """A least size is worked straight from the data, where a student goes by way of their earlier results."""
        named = (self.account.finding(source).target for line in self.route for source in line.sources)
        return {each for target in named if target for each in target.behind}

    @cached_property
    def _used(self) -> list[list[Target]]:
        """For each of its numbers that is some target's value, those targets."""
        used = {link.source for line in self.route for link in line.links.values()}
        named = [[found.target] for source in used if (found := self.account.finding(source)).target]
        linked = {operand for line in self.route for operand in line.links}
        for number in set(self.numbers) - linked:
            if len(digits_of(number)) > 1:
                one = Digits([number])
                named += filter(None, [[each for each in self.account.model.givens if each.exact in one]])
        return named

    def share_for(self, target: Target) -> float:
        """How many of its numbers have any bearing on the target."""
        near = {each.name for each in target.behind}

        def bears(used: Target) -> bool:
            return (
                used.name in near
                or bool(target.sizes and target.sizes in used.behind)
                or (bool(used.inputs) and all(each.name in near for each in used.inputs))
            )

        return sum(any(map(bears, each)) for each in self._used) / len(self._used) if self._used else 0.8

    def fit(self, target: Target) -> float:
        """From 0 to 1."""
        return self.share_of(target) * math.sqrt(self.share_for(target)) if self.numbers else 0.0
