"""Naming the slip between a line's numbers and its result, in words that a student learns from."""

from __future__ import annotations

from typing import NamedTuple

from solver.marking.comparing import says
from solver.marking.digits import miscopy_of, tens_apart
from solver.marking.reading.arithmetic import value_or_none, without_degrees
from solver.marking.reading.claims import Claim
from solver.maths.notations import TEXT
from solver.maths.numbers import format_number, rounded
from solver.maths.tree import Num, Op
from solver.trace.verdicts import Slip

CLOSELY = 0.003
"""A slip is named only if it gives the written value closely."""
_TENS = {1: "ten", 2: "a hundred", 3: "a thousand", 6: "a million"}


class Diagnosis(NamedTuple):
    slip: Slip
    reason: str
    explained: bool = True
    """The slip reproduces the written value, and is not just the likeliest kind."""
    misread: tuple[int, float] | None = None
    """An input that was taken wrongly, by key, and the value that was used."""
    number_is_right: bool = False
    """Only the unit written after it is wrong."""


def figure(value: float) -> str:
    """A number as a reason quotes it."""
    return format_number(rounded(value, 4 if abs(value) < 1000 else 5))


def _tens(power: int, written: float, expected: float) -> str:
    size = _TENS.get(abs(power), format_number(10.0 ** abs(power)))
    if power > 0:
        return f"{figure(written)} is {size} times {figure(written / 10**power)}"
    return f"{figure(written)} is {size} times too small for {figure(expected)}"


def _hint_at_size(claim: Claim, right: float) -> str:
    """For a plain fraction, which side of 1 it lies."""
    tree = claim.arithmetic.readings[0] if claim.arithmetic and claim.arithmetic.readings else None
    if isinstance(tree, Op) and tree.op == "/" and isinstance(tree.left, Num) and isinstance(tree.right, Num):
        return f"; {TEXT.formula(tree)} is {'less' if right < 1 else 'more'} than 1"
    return ""


def slip_by_value(claim: Claim, scale: float, expected: float) -> Diagnosis | None:
    """A slip that the result shows by itself: its sign, its power of ten, or its being upside down."""
    written, shown = claim.value, expected / scale
    if says(claim, -scale, expected, CLOSELY):
        return Diagnosis("sign", f"The sign is wrong: it is {figure(shown)}.")
    slack = min(0.5 * claim.place / abs(written), 0.03) + 2 * CLOSELY if written else 0
    if written * shown > 0 and (power := tens_apart(written, shown, slack)):
        hint = _hint_at_size(claim, shown) if (shown < 1) != (written < 1) else ""
        return Diagnosis("power-of-ten", f"{_tens(power, written, shown)}{hint}.")
    if expected and says(claim, 1.0, 1 / shown, CLOSELY):
        return Diagnosis("inverted", f"{figure(written)} is 1/{figure(shown)}: the fraction is upside down.")
    return None


def slip_in_result(claim: Claim, scale: float, expected: float) -> Diagnosis:
    """For a line whose numbers give `expected`, but whose result does not."""
    trees = claim.arithmetic.trees if claim.arithmetic else []
    for tree in trees:
        in_radians = value_or_none(without_degrees(tree))
        if in_radians is not None and without_degrees(tree) != tree and says(claim, 1.0, in_radians, CLOSELY):
            return Diagnosis("radians", "The angle is in degrees, but it was worked as radians.")
    if found := slip_by_value(claim, scale, expected):
        return found
    if miscopy_of(claim.value, expected / scale, swaps_only=True):
        return Diagnosis("miscopied", f"Two digits of {figure(expected / scale)} have changed places.")
    return Diagnosis(
        "arithmetic", f"The numbers on the line come to {figure(expected / scale)}, not {figure(claim.value)}."
    )
