"""Sharing a question's marks among its steps."""

import math
from collections.abc import Mapping, Sequence

from solver.errors import InputError, did_you_mean
from solver.trace.solution import Section
from solver.trace.steps import Step


def with_marks(sections: Sequence[Section], total: float, fixed: Mapping[str, float]) -> tuple[Section, ...]:
    """Steps named in `fixed` get those marks, and the others share the rest by weight, in halves."""
    steps = [step for section in sections for step in section.steps]
    names = [step.name for step in steps]
    for name in fixed:
        if name not in names:
            raise InputError(f"the solution has no step named '{name}'", did_you_mean(name, names), about=[name])
    free = [step for step in steps if step.name not in fixed]
    left = total - sum(fixed.values())
    if left < 0 or (left and not free):
        cause = f"the steps' marks add up to {sum(fixed.values()):g}, but the question has {total:g}"
        raise InputError(cause, "Change one or the other.", about=["marks"])
    marks = dict(zip((step.name for step in free), _halves(free, round(left * 2)), strict=True))
    shares = {name: halves / 2 for name, halves in marks.items()} | dict(fixed)
    return tuple(
        Section(title, tuple(step.but(marks=shares[step.name]) if shares[step.name] else step for step in own))
        for title, own in sections
    )


def _halves(steps: Sequence[Step], total: int) -> list[int]:
    """Largest remainders, except that what was asked for is served first."""
    weights = [step.weight for step in steps]
    if not any(weights):
        weights = [1.0] * len(steps)
    whole = sum(weights)
    quotas = [total * weight / whole for weight in weights]
    halves = [math.floor(quota) for quota in quotas]

    def claim(index: int) -> tuple[bool, float, int]:
        return steps[index].asked and weights[index] > 0 and not halves[index], quotas[index] - halves[index], index

    for index in sorted(range(len(steps)), key=claim, reverse=True)[: total - sum(halves)]:
        halves[index] += 1
    return halves
