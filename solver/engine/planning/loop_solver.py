"""Solving a loop of relations with numbers: whether it fixes its unknown, at what value, and which root to keep."""

from __future__ import annotations

import math
from collections.abc import Iterable, Iterator, Mapping
from dataclasses import dataclass, field
from typing import NamedTuple

from solver.engine.lookup import Lookup
from solver.engine.planning.moves import Direct, Link, Loop
from solver.engine.quantity import Quantity, in_sentence
from solver.engine.rules import Assume, Relation, Require, Settings
from solver.maths.algebra import eliminated, solve_for
from solver.maths.evaluation import NoValueError, Values, evaluate, holds, imbalance
from solver.maths.roots import ACCEPTED_IMBALANCE, beside_zeros, find_roots, scan_points
from solver.maths.tree import Node, symbols_in, walk
from solver.trace.steps import Excerpt

AGREEMENT = 0.01
"""Data that are given twice over, and so rounded, may differ by this share."""

_PROBES = (0.013, 0.11, 0.43, 0.79, 1.07, 1.9, 4.7, 23.0, 170.0)
"""Multiples of a typical value, at which to see whether a loop holds for any value."""
_LONGEST_CLOSED_FORM = 70
"""In nodes of the tree. A longer formula would not be read, so the root is printed as found by search."""
_NEIGHBOURS = (0.01, 1e-4)
"""As shares of a root. The nearer serve where the loop has a value only close to it."""
_MOST_ROOTS = 6
_NOISE = 1e-11
_ROUNDED_DATA = 5e-4
"""An end of the range that comes this close is the root, where there is no other."""


class Applied(NamedTuple):
    """The rule that a link comes to for the values in hand."""

    rule: Relation | Lookup
    formula: Node
    excerpt: Excerpt | None = None
    why: str = ""


class Solved(NamedTuple):
    """A loop's answer in SI, with a formula for it if it has one, and the roots that were passed over."""

    value: float
    formula: Node | None = None
    passed_over: tuple[tuple[float, str], ...] = ()


class NoRootError(Exception):
    """The loop does fix its unknown, but no possible value satisfies it."""


def applied(link: Link, values: Values, settings: Settings) -> Applied:
    if isinstance(link, Direct):
        return Applied(link.relation, link.formula)
    failure = NoValueError("has no usual value in this range")
    for rule in link.alternatives:
        if isinstance(rule, Assume) and all(holds(bound, values) for bound in rule.validity):
            return Applied(rule, rule.equation.right)
        if isinstance(rule, Lookup):
            try:
                return Applied(rule, *rule.read(values, settings))
            except NoValueError as error:
                failure = error
    raise failure


@dataclass
class LoopSolver:
    loop: Loop
    values: Values
    quantities: Mapping[str, Quantity]
    requirements: tuple[Require, ...]
    settings: Settings
    _tried: dict[float, dict[str, float]] = field(default_factory=dict)

    def around(self, guess: float) -> Values:
        """Every value in the loop, for a guess at its unknown."""
        if guess not in self._tried:
            values = {**self.values, self.loop.symbol: guess}
            for link in self.loop.links:
                formula = link.formula if isinstance(link, Direct) else applied(link, values, self.settings).formula
                values[link.symbol] = evaluate(formula, values)
            self._tried[guess] = values
        return self._tried[guess]

    def imbalance(self, guess: float) -> float:
        return imbalance(self.loop.closing.equation, self.around(guess))

    def solve(self) -> Solved | None:
        """None if the loop says nothing of its unknown, as when it holds for any value."""
        quantity = self.quantities[self.loop.symbol]
        zeros = [name for name in self.loop.inputs if self.values[name] == 0]
        if (zeros and self.loop.divides_by_zero(zeros)) or self._holds_for_any(quantity):
            return None
        if (formula := self._closed_form()) is not None:
            try:
                value = evaluate(formula, self.values)
                if abs(self.imbalance(value)) < ACCEPTED_IMBALANCE and not self._objection(value):
                    if self._is_flat(value):
                        return None
                    return Solved(value, formula)
            except NoValueError:
                pass
        return self._search(quantity)

    def _search(self, quantity: Quantity) -> Solved | None:
        points = scan_points(*quantity.bounds, abs(quantity.typical))
        ends = {end: size for end in quantity.possible_ends for size in self._imbalances_at([end])}
        # A curve that just touches zero at an end of the range never changes sign, and is noise close to it.
        touched = [end for end, size in ends.items() if size < _NOISE]
        points = [point for point in points if all(abs(point - end) > 1e-3 * abs(quantity.typical) for end in touched)]
        if sum(size < _NOISE for size in self._imbalances_at(points[::4])) > _MOST_ROOTS:
            return None
        poles = [point for divisor in self.loop.divisors for point in self._beside_zeros(divisor, points)]
        roots = find_roots(self.imbalance, sorted(points + poles))
        if len(roots) > _MOST_ROOTS or any(map(self._is_flat, roots)):
            return None
        if not roots and all(size < AGREEMENT for size in self._imbalances_at(points)):
            return None
        nearly = [end for end, size in ends.items() if size < _ROUNDED_DATA]
        return self._choose(sorted(roots + touched) or nearly, quantity)

    def _beside_zeros(self, divisor: Node, points: list[float]) -> list[float]:
        return beside_zeros(lambda guess: evaluate(divisor, self.around(guess)), points)

    def _imbalances_at(self, guesses: Iterable[float]) -> Iterator[float]:
        for guess in guesses:
            try:
                yield abs(self.imbalance(guess))
            except NoValueError:
                continue

    def _is_flat(self, root: float) -> bool:
        """Whether its neighbours satisfy the loop too, so that it is a root only by rounding noise."""
        for gap in _NEIGHBOURS:
            if imbalances := list(self._imbalances_at((root * (1 - gap), root * (1 + gap)))):
                return root != 0 and min(imbalances) < _NOISE
        return False

    def _holds_for_any(self, quantity: Quantity) -> bool:
        sizes = [abs(value) for name, value in self.values.items() if self.quantities[name].unit == quantity.unit]
        found = []
        for size in self._imbalances_at(each * probe for each in (quantity.typical, *sizes[:1]) for probe in _PROBES):
            found.append(size)
            if sum(each < _NOISE for each in found) > 1:
                return True
        return len(found) > 2 and max(found) < AGREEMENT

    def _closed_form(self) -> Node | None:
        formulas = [(link.symbol, link.formula) for link in self.loop.links if isinstance(link, Direct)]
        if len(formulas) < len(self.loop.links):
            return None
        equation = eliminated(self.loop.closing.equation, formulas)
        formula = solve_for(equation, self.loop.symbol) if self.loop.symbol in symbols_in(equation) else None
        return formula if formula and sum(1 for _ in walk(formula)) <= _LONGEST_CLOSED_FORM else None

    def _unknowns(self) -> list[Quantity]:
        return [self.quantities[name] for name in self.loop.unknowns]

    def _objection(self, root: float) -> str:
        """Why a root is impossible, or "" if it is possible."""
        values = self.around(root)
        for rule in self.requirements:
            if all(name in values for name in rule.symbols) and not all(holds(c, values) for c in rule.comparisons):
                return rule.says
        for quantity in self._unknowns():
            if not quantity.allows(values[quantity.symbol]):
                return f"the {in_sentence(quantity.title)} must be {quantity.range_in_words}"
        return ""

    def _unusual(self, root: float) -> list[Quantity]:
        values = self.around(root)
        return [quantity for quantity in self._unknowns() if not quantity.is_usual(values[quantity.symbol])]

    def _choose(self, roots: list[float], quantity: Quantity) -> Solved:
        reasons = {root: self._objection(root) for root in roots}
        possible = [root for root in roots if not reasons[root]]
        if not possible:
            raise NoRootError(next(iter(reasons.values()), ""))
        side, reason = quantity.prefer or ("smaller", "either would do, and the smaller is taken")
        if not quantity.prefer:
            fewest = min(len(self._unusual(root)) for root in possible)
            for root in possible:
                if len(unusual := self._unusual(root)) > fewest:
                    reasons[root] = f"it puts the {in_sentence(unusual[0].title)} outside its usual range"
            if any(root > 0 and not reasons[root] for root in possible):
                negative = (root for root in possible if root < 0 and not reasons[root])
                reasons |= dict.fromkeys(negative, "either sign would do, and the positive is taken")
        kept = (min if side == "smaller" else max)(root for root in possible if not reasons[root])
        others = (root for root in roots if not math.isclose(root, kept) and root != 0)
        return Solved(kept, None, tuple((root, reasons[root] or reason) for root in others))
