"""The first stage: linking each number in a line to the earlier result or the datum that it comes from."""

from __future__ import annotations

import math
from collections.abc import Sequence
from dataclasses import dataclass, field
from typing import NamedTuple

from solver.marking.digits import Digits, digits_of, is_distinctive, is_swapped, tens_apart
from solver.marking.names import split_name
from solver.marking.reading.arithmetic import Arithmetic
from solver.marking.reading.claims import Claim

_COPIED = 0.0025
"""A number is taken for a copy of another if it is within this share of it, or is that one rounded."""
HALF_OR_DOUBLE = (0.5, 2.0)
FORMS = (*HALF_OR_DOUBLE, math.pi / 180, 180 / math.pi, 1 / 60)
"""A value may be used as its half or its double, in another measure of angle, or per second."""
_CONSTANTS = Digits(
    (1, 2, 3, 4, 5, 6, 8, 12, 16, 18, 25, 32, 36, 64, 9.81, 955, math.pi, math.pi / 4, 0.707, 1.414, 2.3)
)


class Link(NamedTuple):
    source: Traced
    scale: float
    """The number that is used is the source's value times this."""


@dataclass(eq=False)
class Traced:
    """A claim, and where its numbers come from."""

    claim: Claim
    order: int
    working: Arithmetic | None
    """Its first line of numbers."""
    links: dict[float, Link] = field(default_factory=dict)
    repeats: Link | None = None
    """The earlier result that it states again, converts or rounds."""
    strays: list[float] = field(default_factory=list)
    """Its numbers that are no result, datum or everyday constant."""
    miscopied: dict[float, float] = field(default_factory=dict)
    """Those of them that are a result or a datum with two digits swapped, and what each should be."""

    @property
    def operands(self) -> tuple[float, ...]:
        return self.working.operands if self.working else ()

    @property
    def sources(self) -> list[Traced]:
        return [link.source for link in (*self.links.values(), *filter(None, [self.repeats]))]


def trace(claims: Sequence[Claim], data: Sequence[float]) -> list[Traced]:
    given, lines = Digits(value * form for value in data for form in (1, *FORMS)), list[Traced]()
    exactly_given = Digits((*data, *(value / 2 for value in data), 9.81, 955, 0.707, 1.414), 1e-6)
    for claim in claims:
        working = claim.arithmetic
        while working and working.earlier:
            working = working.earlier
        line = Traced(claim, len(lines), working)
        for operand in line.operands:
            if link := _link(operand, lines, is_a_datum=operand in data):
                line.links[operand] = link
            elif operand and operand not in given and operand not in _CONSTANTS:
                line.strays.append(operand)
        originals = [*data, *(abs(each.claim.value) for each in lines)]
        copies = (operand for operand, link in line.links.items() if tens_apart(link.scale, 1, 0) is not None)
        for stray in filter(is_distinctive, set(line.operands).difference(copies, data)):
            unused = (each for each in originals if each not in Digits(line.operands))
            forms = (each * 1e3 ** round(math.log(stray / each, 1e3)) for each in unused if each > 0)
            if stray not in exactly_given and (meant := next((each for each in forms if is_swapped(stray, each)), 0)):
                line.miscopied[stray] = meant
        line.links = {operand: link for operand, link in line.links.items() if operand not in line.miscopied}
        line.repeats = None if working else _repeated(claim, lines)
        lines.append(line)
    return lines


def _copy_scale(number: float, value: float, has_a_unit: bool = False) -> float | None:
    """The power of ten by which the number is a copy of the value. A short one can only have changed its prefix."""
    if not number or not value:
        return None
    figures = min(len(digits_of(number)), len(digits_of(value)))
    is_rounded = figures > 1 and digits_of(number, figures) == digits_of(value, figures)
    power = tens_apart(number, value, 0.01 if is_rounded else min(_COPIED, 15 * 0.1**figures))
    if power is None or (power % 3 and figures < 3) or (power and figures < 2 and not has_a_unit):
        return None
    return math.copysign(10.0**power, value)


def _link(operand: float, earlier: Sequence[Traced], is_a_datum: bool) -> Link | None:
    """The nearest in value, and of equals the latest."""
    for forms in ((1.0,), () if is_a_datum or not is_distinctive(operand) else FORMS):
        found = [
            Link(line, form * scale)
            for line in reversed(earlier)
            for form in forms
            if (
                scale := _copy_scale(
                    operand, line.claim.value * form, bool(line.claim.unit) and operand not in (2, 4, 8, 1000)
                )
            )
        ]
        if found:
            best = min(found, key=lambda link: (round(_gap(operand, link), 4), abs(link.scale) != 1))
            return None if is_a_datum and _gap(operand, best) > 1e-9 else best
    return None


def _gap(operand: float, link: Link) -> float:
    return abs(link.source.claim.value * link.scale / operand - 1)


def _repeated(claim: Claim, earlier: Sequence[Traced]) -> Link | None:
    if claim.rounds and claim.rounds.value and earlier and earlier[-1].claim is claim.rounds:
        return Link(earlier[-1], claim.value / claim.rounds.value)
    for line in reversed(earlier):
        is_rounded = line is earlier[-1] and line.working and claim.value != line.claim.value and abs(claim.value) > 10
        is_alike = (
            is_distinctive(claim.value) or is_rounded or split_name(claim.name)[1] == split_name(line.claim.name)[1]
        )
        if (
            is_alike
            and (scale := _copy_scale(abs(claim.value), line.claim.value))
            and not round(math.log10(abs(scale))) % 3
        ):
            return Link(line, math.copysign(1, claim.value) * scale)
    if earlier and (last := earlier[-1]).working and is_distinctive(claim.value) and claim.name != last.claim.name:
        forms = (form for form in HALF_OR_DOUBLE if _copy_scale(claim.value, last.claim.value * form) == 1)
        return next((Link(last, form) for form in forms if not claim.has_working), None)
    return None
