"""Holding each line of numbers against its own result, and following a slip from line to line.

None of this needs the solution's route, so it also serves where a student takes another.
"""

from __future__ import annotations

from collections.abc import Iterable, Mapping, Sequence
from typing import NamedTuple

from solver.marking.comparing import LINE_SLACK, own_result, unit_factor
from solver.marking.digits import (
    SAME_NUMBER,
    close,
    digits_of,
    is_distinctive,
    miscopy_of,
    same_but_for_a_prefix,
    tens_apart,
)
from solver.marking.reading.arithmetic import Arithmetic
from solver.marking.reading.claims import Claim
from solver.marking.slips import Diagnosis, figure, slip_in_result

_LINES_BACK, _LONGEST_CHAIN = 80, 30


class Fault(NamedTuple):
    claim: Claim
    diagnosis: Diagnosis
    written: float
    expected: float


class Mended(NamedTuple):
    """What a line would have come to without the slips before it and in it."""

    value: float
    faults: tuple[Fault, ...]
    follows: tuple[Claim, ...]
    """The wrong steps of the solution that it uses."""


def line_fault(claim: Claim) -> Fault | None:
    if not claim.arithmetic or not claim.arithmetic.results or own_result(claim):
        return None
    result = claim.arithmetic.results[_likeliest_reading(claim.arithmetic, claim.value)]
    if result and unit_factor(claim.value / result, LINE_SLACK):
        return None
    return Fault(claim, slip_in_result(claim, 1.0, result), claim.value, result)


def _likeliest_reading(arithmetic: Arithmetic, written: float) -> int:
    """Of a line that no reading bears out. A log is to the base that comes nearer."""
    gaps = [abs(result - written) for result in arithmetic.results]
    return gaps.index(min(gaps)) if "log" in arithmetic.text else 0


class Mender:
    def __init__(self, claims: Sequence[Claim], right: Mapping[Claim, float], known: Iterable[float]) -> None:
        """`right` has the right value, in the claim's own unit, of each claim that was matched to a step."""
        self.claims, self.right, self.known = claims, right, list(known)
        self._mended: dict[Claim, Mended] = {}

    def mended(self, claim: Claim, depth: int = 0) -> Mended:
        if claim not in self._mended:
            self._mended[claim] = self._mend(claim, depth)
        return self._mended[claim]

    def is_grounded(self, claim: Claim) -> bool:
        """Whether any of its numbers comes from the question, the solution or an earlier line."""
        return any(
            self._is_known(each) or self._source(each, claim) or self._miscopied_from(each, claim)
            for each in claim.operands
        )

    def _mend(self, claim: Claim, depth: int) -> Mended:
        if not claim.arithmetic or not claim.arithmetic.results or depth > _LONGEST_CHAIN:
            return Mended(claim.value, (), ())
        fault = line_fault(claim)
        reading, factor = own_result(claim) or (_likeliest_reading(claim.arithmetic, claim.value), 1.0)
        faults, follows = [fault] if fault else [], list[Claim]()

        def mend_operand(operand: float) -> float:
            source = self._source(operand, claim)
            if source is None:
                original = self._miscopied_from(operand, claim)
                if original is not None:
                    diagnosis = Diagnosis("miscopied", f"{figure(original)} was copied as {figure(operand)}.")
                    faults.append(Fault(claim, diagnosis, operand, original))
                return operand if original is None else original
            if source in self.right:
                if not close(source.value, self.right[source], LINE_SLACK):
                    follows.append(source)
                return operand * self.right[source] / source.value
            earlier = self.mended(source, depth + 1)
            faults.extend(earlier.faults)
            follows.extend(earlier.follows)
            return operand * earlier.value / source.value

        results = claim.arithmetic.results_with(mend_operand)
        value = results[reading] * factor if reading < len(results) else claim.value
        return Mended(value, tuple(dict.fromkeys(faults)), tuple(dict.fromkeys(follows)))

    def _earlier(self, claim: Claim) -> Sequence[Claim]:
        return self.claims[max(0, claim.order - _LINES_BACK) : claim.order][::-1]

    def _source(self, operand: float, claim: Claim) -> Claim | None:
        """The earlier result that a number was taken from. A short number must be the very same."""
        for earlier in self._earlier(claim):
            if is_distinctive(operand):
                if earlier.value and same_but_for_a_prefix(operand, earlier.value, SAME_NUMBER):
                    return earlier
            elif operand == abs(earlier.value) and len(digits_of(operand)) > 1 and not self._is_known(operand):
                return earlier
        return None

    def _is_known(self, operand: float) -> bool:
        return any(tens_apart(operand, value, SAME_NUMBER) is not None for value in self.known)

    def _miscopied_from(self, operand: float, claim: Claim) -> float | None:
        if not is_distinctive(operand) or self._is_known(operand):
            return None
        return next(
            (each.value for each in self._earlier(claim) if miscopy_of(operand, each.value, swaps_only=True)), None
        )
