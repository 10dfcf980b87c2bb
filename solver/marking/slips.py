"""Naming the slip between a line's numbers and its result, in words that a student learns from."""

from __future__ import annotations

import math
from typing import NamedTuple

from solver.marking.comparing import says
from solver.marking.digits import miscopy_of, tens_apart
from solver.marking.reading.arithmetic import Arithmetic
from solver.marking.reading.claims import Claim
from solver.maths.evaluation import or_nan
from solver.maths.notations import TEXT
from solver.maths.numbers import format_number, rounded
from solver.maths.tree import Call, Node, Num, Op, with_children
from solver.trace.verdicts import Quoted, Slip

CLOSELY = 0.003
"""A slip is named only if it gives the written value closely."""
_TENS = {1: "ten", 2: "a hundred", 3: "a thousand", 6: "a million"}


class Diagnosis(NamedTuple):
    slip: Slip
    reason: str
    right: float = math.nan
    """What the line should have come to, in the unit that it is written in."""
    line: Quoted | None = None
    explained: bool = True
    """The slip reproduces the written value, and is not just the likeliest kind."""
    skipped: str = ""
    """A step of the solution that the line does without."""
    number_is_right: bool = False
    """Only its unit, or its working, is wrong."""


def as_false_working(fault: Diagnosis) -> Diagnosis:
    return fault._replace(
        reason=f"The result is right, but the working does not give it. {fault.reason}", number_is_right=True
    )


def figure(value: float) -> str:
    """A number as a reason quotes it."""
    return "no number" if not math.isfinite(value) else format_number(rounded(value, 4 if abs(value) < 1000 else 5))


def times_ten(power: int, written: float, expected: float) -> str:
    size = _TENS.get(abs(power), format_number(10.0 ** abs(power)))
    if power > 0:
        return f"{figure(written)} is {size} times {figure(written / 10**power)}"
    return f"{figure(written)} is {size} times too small for {figure(expected)}"


def _without_degrees(node: Node) -> Node:
    """What a calculator left in radians works out."""
    if isinstance(node, Call) and node.function in ("radians", "degrees"):
        return _without_degrees(node.arguments[0])
    return with_children(node, _without_degrees)


def _hint_at_size(working: Arithmetic | None, right: float) -> str:
    """For a plain fraction, which side of 1 it lies."""
    tree = working.readings[0] if working else None
    if isinstance(tree, Op) and tree.op == "/" and isinstance(tree.left, Num) and isinstance(tree.right, Num):
        return f"; {TEXT.formula(tree)} is {'less' if right < 1 else 'more'} than 1"
    return ""


def slip_in_result(claim: Claim, working: Arithmetic | None, right: float) -> Diagnosis:
    """For a line whose numbers give `right`, but whose result does not."""
    written = claim.value
    for tree in working.trees if working and not working.unknown else ():
        if (plain := _without_degrees(tree)) != tree and says(claim, 1.0, or_nan(plain)({}), CLOSELY):
            return Diagnosis("radians", "The angle is in degrees, but it was worked as radians.", right)
    if says(claim, -1.0, right, CLOSELY):
        return Diagnosis("sign", f"The sign is wrong: it is {figure(right)}.", right)
    slack = min(0.5 * claim.place / abs(written), 0.03) + 2 * CLOSELY if written else 0
    if written * right > 0 and (power := tens_apart(written, right, slack)):
        hint = _hint_at_size(working, right) if (right < 1) != (written < 1) else ""
        return Diagnosis("power-of-ten", f"{times_ten(power, written, right)}{hint}.", right)
    if right and says(claim, 1.0, 1 / right, CLOSELY):
        return Diagnosis("inverted", f"{figure(written)} is 1/{figure(right)}: the fraction is upside down.", right)
    if miscopy_of(written, right, swaps_only=True):
        return Diagnosis("miscopied", f"Two digits of {figure(right)} have changed places.", right)
    source = "That equation gives" if working and working.unknown else "The numbers on the line come to"
    return Diagnosis("arithmetic", f"{source} {figure(right)}, not {figure(written)}.", right)
