"""The steps that an answer does not state, but for which some sound working of its own may stand."""

from __future__ import annotations

import re
from collections.abc import Iterator, Sequence

from solver.marking.assessment import Assessment
from solver.marking.comparing import own_result, suits
from solver.marking.digits import digits_of
from solver.marking.names import STRONG, name_fit
from solver.marking.reading.arithmetic import numbers_in
from solver.marking.reading.claims import Claim
from solver.marking.reading.sides import read_side
from solver.marking.scheme import Target
from solver.maths.tree import symbols_in
from solver.trace.steps import Check
from solver.trace.verdicts import EARNING, Quoted

_FEWEST_SHARED = 3
"""A line must share this many values with a step, and most of those that the step needs, to be taken for it."""
_MOST = 0.6
_SIZE = r"[0-9]{1,4}(?:\.[0-9]{1,2})?"
_DESIGNATION = re.compile(rf"{_SIZE}(?:(?: ?mm)? ?[x*] ?{_SIZE}){{1,2}}")


def stand_ins(assessment: Assessment) -> dict[Target, Quoted]:
    """For each such step, and the unwritten ones behind it, the line that a person should look at."""
    unwritten = [step for step in assessment.scheme.steps if step not in assessment.findings]
    if not unwritten or not assessment.findings:
        return {}
    spare = [claim for claim in assessment.matching.left_over() if own_result(claim)]
    in_an_unknown = list(_left_in_an_unknown(assessment))
    has_all_that_is_asked = not any(each.step and each.step.asked for each in unwritten)
    found: dict[Target, Quoted] = {}
    for step in reversed(unwritten):
        lines = [line for name, line in in_an_unknown if name_fit(name, step.names) >= STRONG]
        lines += _with_its_inputs(assessment, step, spare)
        lines += _designations(assessment, step)
        lines += _sized_for(assessment, step) if has_all_that_is_asked else ()
        if line := found.get(step) or next(iter(lines), None):
            found |= {each: line for each in (step, *assessment.scheme.sources(step)) if each in unwritten}
    return found


def _left_in_an_unknown(assessment: Assessment) -> Iterator[tuple[str, Quoted]]:
    """As W = 0.036 d² × 900 = 32.4 d², for a size that is yet to be found. With their names."""
    for line, sides in assessment.reading.chains:
        formula = read_side(sides[-1]).formula if len(sides) > 1 else None
        has_one_unknown = formula and len(set(symbols_in(formula))) == 1
        if formula and has_one_unknown and any(len(digits_of(each)) > 1 for each in numbers_in(formula)):
            yield sides[0], line


def _designations(assessment: Assessment, step: Target) -> Iterator[Quoted]:
    """The lines, as "use a 14 × 9 × 50 key", that may hold a size whose least value is worked out."""
    needed = assessment.scheme.bound_of(step)
    if not (needed in assessment.findings and step.bound and step.quantity):
        return
    least, rounding = assessment.judge.value_of(step.bound), step.quantity.rounding
    for line in assessment.reading.prose:
        sizes = (size for match in _DESIGNATION.findall(line.text) for size in re.findall(_SIZE, match))
        if any(suits(float(size), least, rounding, step.is_a_count) for size in sizes):
            yield line


def _sized_for(assessment: Assessment, step: Target) -> Iterator[Quoted]:
    """A size rounded the safe way from what a limit needs makes it needless to check against that limit again."""
    scheme = assessment.scheme
    checks = (each for each in scheme.solution.steps if isinstance(each, Check) and each.holds)
    limits = {scheme.by_key.get(check.right.key) for check in checks if check.left.key == step.value.key}
    for size, finding in assessment.written.items() if limits else ():
        is_sound = size.bound and finding.verdict in EARNING and scheme.bound_of(size) in assessment.findings
        if is_sound and finding.claim and size in scheme.ancestors[step] and limits & scheme.ancestors[size]:
            yield finding.claim.line


def _with_its_inputs(assessment: Assessment, step: Target, spare: Sequence[Claim]) -> Iterator[Quoted]:
    """As a line for a tooth's strength has those of the step for its stress."""
    values = (assessment.judge.value_of(each.value) for each in _nearest_known(assessment, step))
    needed = {value for value in values if digits_of(value) not in ("", "1")}
    enough = max(_FEWEST_SHARED, _MOST * len(needed))
    return (claim.line for claim in spare if sum(value in claim.digits for value in needed) >= enough)


def _nearest_known(assessment: Assessment, step: Target) -> set[Target]:
    """What it is worked from, looking through the steps that are not written."""
    known, waiting, seen = set[Target](), [step], set[Target]()
    while waiting:
        for source in set(assessment.scheme.sources(waiting.pop())) - seen:
            seen.add(source)
            if source.inputs and source not in assessment.written:
                waiting.append(source)
            else:
                known.add(source)
    return known
