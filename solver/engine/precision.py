"""How many figures a solution prints: as few as keep each printed line true to the exact result."""

from __future__ import annotations

import itertools
import math
from collections.abc import Callable, Iterator, Mapping, Sequence
from dataclasses import dataclass, field
from typing import TypeVar

from solver.maths.numbers import FIGURES, rounded
from solver.trace.steps import Calculation, Step

DRIFT = 2e-4
"""The share by which a result worked from printed values may differ from the exact one."""

_FIGURES_TO_TRY = (FIGURES, 6, 7, 9, 12)
_MOST_FIGURES_FOR_A_SHORT_RESULT = 7
Result = TypeVar("Result")


@dataclass
class Numbering:
    """What the parts of one question share: the keys of their values, and the figures that they print."""

    figures: int = FIGURES
    finer: Mapping[int, int] = field(default_factory=dict)
    """By key, the values that print more figures than the rest."""
    keys: Iterator[int] = field(default_factory=itertools.count)
    drifted: bool = False
    """Whether rounding has pulled a printed result away from the exact one, so that more figures are needed."""
    steps: list[Step] = field(default_factory=list)


def is_short(exact: float) -> bool:
    """Whether the usual figures hold all of it, as they do 100 and 9.856."""
    return math.isclose(exact, rounded(exact), rel_tol=1e-12)


def with_enough_figures(attempt: Callable[[Numbering], Result]) -> Result:
    """Five figures, or more where a difference of near-equal values would lose accuracy.

    Where a short result would be missed, as 99.999 misses 100, only the values that lead to it take more.
    """
    for figures in _FIGURES_TO_TRY:
        result = attempt(numbering := Numbering(figures))
        if not numbering.drifted:
            break
    finer: dict[int, int] = {}
    for more in range(figures + 1, _MOST_FIGURES_FOR_A_SHORT_RESULT + 1):
        if not (blamed := _behind_a_missed_result(numbering.steps)):
            break
        finer = finer | dict.fromkeys(blamed, more)
        closer = attempt(numbering := Numbering(figures, finer))
        if not numbering.drifted:
            result = closer
    return result


def _behind_a_missed_result(steps: Sequence[Step]) -> set[int]:
    keys: set[int] = set()
    for step in reversed(steps):
        if isinstance(step, Calculation):
            value = step.value
            exact = math.isclose(value.printed, value.exact, rel_tol=1e-12)
            if not exact and (value.key in keys or is_short(value.exact)):
                keys.update(each.key for each in step.inputs.values())
    return keys
