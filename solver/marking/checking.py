"""The second stage: holding each line's numbers against its own result, within what its written digits allow."""

from __future__ import annotations

import math
from collections.abc import Sequence
from dataclasses import replace
from typing import NamedTuple

from solver.marking.comparing import conversion, rounding_of, scale_that_says
from solver.marking.digits import close, digits_of, is_distinctive, is_swapped, tens_apart
from solver.marking.model.graph import Model
from solver.marking.reading.arithmetic import Slot
from solver.marking.reading.claims import Claim
from solver.marking.slips import CLOSELY, Diagnosis, figure, slip_in_result
from solver.marking.tracing import Traced, trace
from solver.maths.numbers import rounded

_PER_TIME_OR_ANGLE = (1.0, 60.0, 3600.0, 180 / math.pi)


class Checked(NamedTuple):
    reading: int = 0
    """The way of reading its numbers that comes nearest."""
    factor: float = 1.0
    """The change of unit between its numbers and its result."""
    fault: Diagnosis | None = None
    false_working: Diagnosis | None = None
    """Its result is right and its numbers do not give it, so it is taken as a bare result."""


def traced_and_checked(claims: Sequence[Claim], model: Model, tolerance: float) -> tuple[list[Traced], list[Checked]]:
    data = [given.exact for given in model.givens]
    lines = trace(claims, data)
    faults = [_check(line, tolerance).fault for line in lines]
    false = {
        line.claim: fault for line, fault in zip(lines, faults, strict=True) if fault and _is_false(line, fault, model)
    }
    if false:
        bare = {claim: replace(claim, arithmetic=None, has_formula=False) for claim in false}
        lines = trace([bare.get(claim) or claim for claim in claims], data)
    return lines, [
        _check(line, tolerance)._replace(false_working=false.get(claim))
        for line, claim in zip(lines, claims, strict=True)
    ]


def _is_false(line: Traced, fault: Diagnosis, model: Model) -> bool:
    """Whether the result is one of the solution's though the numbers give none. A lost 10³ is no false working."""

    def is_a_result(claim: Claim) -> bool:
        return any(scale_that_says(claim, step.unit, step.exact, CLOSELY) for step in (*model.givens, *model.steps))

    claim = line.claim
    is_a_detail = fault.slip == "miscopied" or (
        is_distinctive(claim.value) and tens_apart(claim.value, fault.right, CLOSELY) in range(-3, 4)
    )
    is_a_slip = not close(claim.value, fault.right, 0.01) and is_a_result(replace(claim, value=fault.right, place=0))
    return bool(line.working) and is_a_result(claim) and not (is_a_detail or is_a_slip)


def _check(line: Traced, tolerance: float) -> Checked:
    claim, working = line.claim, line.working
    if claim.rounds and not working:
        return Checked(fault=_fault_in_converting(line, tolerance))
    results = [(at, result) for at, result in enumerate(working.results) if math.isfinite(result)] if working else []
    if not (working and results):
        return Checked()
    for is_converted in (False, True):
        for at, result in results:
            for factor in _changes_of_unit(line, result) if is_converted else (1.0,):
                gap = abs(result * factor - claim.value)
                allowed = (tolerance if factor == 1 else tolerance / 3) * abs(claim.value)
                if gap <= allowed or gap <= max(
                    _cut_short(claim), rounding_of(claim) + _slack(line, at, result) * abs(factor)
                ):
                    if gap > max(tolerance / 10 * abs(claim.value), _cut_short(claim)) and is_swapped(
                        claim.value, rounded(result * factor, len(digits_of(claim.value)))
                    ):
                        return Checked(
                            at, factor, slip_in_result(claim, working, result * factor)._replace(line=claim.line)
                        )
                    return Checked(at, factor, _fault_in_copying(line, at, factor, tolerance))
    at, result = min(results, key=lambda each: _distance(claim.value, each[1]))
    factor = min((1.0, *_prefixes(claim.value, result)), key=lambda each: _distance(claim.value, result * each))
    factor = factor if claim.unit and _distance(claim.value, result * factor) < 0.2 else 1.0
    slipped = claim.arithmetic
    while slipped and slipped.earlier and not slipped.earlier.gives(result):
        slipped = slipped.earlier
    where = slipped.line if slipped and not slipped.gives(result) else claim.line
    return Checked(at, factor, slip_in_result(claim, working, result * factor)._replace(line=where))


def _fault_in_copying(line: Traced, reading: int, factor: float, tolerance: float) -> Diagnosis | None:
    if not (line.miscopied and line.working):
        return None
    right = line.working.run(reading, {Slot(used): meant for used, meant in line.miscopied.items()}) * factor
    if all(close(*pair, tolerance / 10) for pair in line.miscopied.items()):
        return None
    reason = " ".join(f"{figure(used)} is miscopied from {figure(meant)}." for used, meant in line.miscopied.items())
    return Diagnosis("miscopied", reason, right, line.working.line)


def _distance(value: float, other: float) -> float:
    return abs(math.log(abs(value / other))) if value and other else math.inf


def _prefixes(value: float, result: float) -> tuple[float, ...]:
    return (1e3 ** round(math.log(abs(value / result), 1e3)),) if value and result else ()


def _changes_of_unit(line: Traced, result: float) -> list[float]:
    """Students change prefix, or minutes to seconds, as they write the result. Some drop the sign of a magnitude."""
    claim, unit = line.claim, line.claim.unit.text if line.claim.unit else ""
    if not (result and claim.value) or claim.value < 0 < result:
        return []
    others = (
        [100.0]
        if unit == "percent" or (not unit and claim.value < 100 and abs(result) < 1 and "%" in claim.line.text)
        else []
    )
    others += [10.0, 100.0, 0.1, 0.01] if unit.startswith("c") or "/c" in unit else []
    is_timed = 60 not in line.operands and any(each in unit for each in ("s", "min", "h", "rpm", "W", "deg", "rad"))
    others += [each**power for each in _PER_TIME_OR_ANGLE[: 4 if is_timed else 1] for power in (1, -1)]
    signed = [math.copysign(each, claim.value * result) for each in others]
    return [
        each * prefix
        for each in signed
        for prefix in _prefixes(claim.value, result * each)
        if prefix == 1 or (unit and (1e-10 if is_distinctive(claim.value) else 1e-7) < prefix < 1e7)
    ]


def _cut_short(claim: Claim) -> float:
    """A result may be cut short and not rounded."""
    return max(rounding_of(claim), min(0.999 * claim.place, abs(claim.value) / 10))


def _slack(line: Traced, reading: int, result: float) -> float:
    """The student may have worked with more figures than are written."""
    assert line.working
    slack = 0.0
    for operand in filter(None, (*line.links, *filter(is_distinctive, line.strays))):
        half = 0.5 * 10.0 ** (math.floor(math.log10(abs(operand))) + 1 - max(3, len(digits_of(operand))))
        slack += (
            abs(moved - result)
            if math.isfinite(moved := line.working.run(reading, {Slot(operand): operand + half}))
            else 0
        )
    return slack


def _fault_in_converting(line: Traced, tolerance: float) -> Diagnosis | None:
    """As in 21860 W = 218.6 kW. Any other change may be a rounding, which only the topic can judge."""
    claim, before = line.claim, line.claim.rounds
    if not (before and before.unit and claim.unit and claim.unit.text) or claim.unit.is_temperature:
        return None
    expected = before.value * (conversion(before.unit, claim.unit) or math.nan)
    if (
        not math.isfinite(expected)
        or close(claim.value, expected, tolerance)
        or not tens_apart(claim.value, expected, 0.03)
    ):
        return None
    return slip_in_result(claim, None, expected)._replace(line=claim.line)
