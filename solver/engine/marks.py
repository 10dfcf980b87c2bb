"""Sharing marks out in proportion."""

import math
from collections.abc import Mapping, Sequence

from solver.trace.steps import Step


def shared_out(weights: Sequence[float], total: float) -> list[float]:
    """In whole marks where there is one for each, and else in halves. Each gets something if there is enough."""
    coin = 1.0 if total >= len(weights) else 0.5
    coins, whole = int(total / coin), sum(weights)
    quotas = [coins * weight / whole for weight in weights]
    least = int(coins >= len(weights))
    shares = [max(least, math.floor(quota)) for quota in quotas]
    places = range(len(shares))
    while sum(shares) > coins:
        shares[max((at for at in places if shares[at] > least), key=lambda at: shares[at] - quotas[at])] -= 1
    while sum(shares) < coins:
        shares[max(places, key=lambda at: (quotas[at] - shares[at], at))] += 1
    marks = [share * coin for share in shares]
    marks[max(places, key=weights.__getitem__)] += total - sum(marks)
    return marks


def marks_by_step(steps: Sequence[Step], total: float, fixed: Mapping[str, float]) -> dict[str, float]:
    """What each step is worth when marks are set step by step, as reviews of format 1 set them.

    The steps that are not `fixed` share the rest in halves, by largest remainders. What was asked for is served first.
    """
    free = [step for step in steps if step.name not in fixed]
    weights = [step.weight for step in free] if any(step.weight for step in free) else [1.0] * len(free)
    left = round((total - sum(fixed.values())) * 2)
    quotas = [left * weight / sum(weights) for weight in weights]
    halves = [math.floor(quota) for quota in quotas]

    def claim(at: int) -> tuple[bool, float, int]:
        return free[at].asked and weights[at] > 0 and not halves[at], quotas[at] - halves[at], at

    for at in sorted(range(len(free)), key=claim, reverse=True)[: left - sum(halves)]:
        halves[at] += 1
    return {step.name: count / 2 for step, count in zip(free, halves, strict=True)} | dict(fixed)
