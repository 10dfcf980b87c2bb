"""Formulas for where each fastener of a group lies, and which of them may carry the most."""

from collections.abc import Callable, Sequence
from fractions import Fraction
from typing import NamedTuple

from solver.topics.fastener_groups._layout import Group


class Place(NamedTuple):
    """Formulas for where a fastener is, from the centroid; empty for nought."""

    x: str
    y: str
    like: int
    """The first fastener that is known to lie as far out."""


def times(share: Fraction, symbol: str) -> str:
    """`-3*s_x/2`, with no factor of one, and empty for nought."""
    if not share:
        return ""
    top, bottom = abs(share.numerator), share.denominator
    return ("-" if share < 0 else "") + (f"{top}*" if top > 1 else "") + symbol + (f"/{bottom}" if bottom > 1 else "")


def places_in(group: Group) -> list[Place]:
    if group.kind == "points":
        return [Place(f"(x_{at} - x_G)", f"(y_{at} - y_G)", at) for at in range(1, group.size + 1)]
    if group.kind == "circle":
        return [
            Place(f"r_1*cos({at:.6g}°)", f"r_1*sin({at:.6g}°)", 1) if at else Place("r_1", "", 1) for at in group.angles
        ]
    sizes = [(abs(u), abs(v)) for u, v in group.cells]
    return [Place(times(u, "s_x"), times(v, "s_y"), sizes.index((abs(u), abs(v))) + 1) for u, v in group.cells]


def angle_to(group: Group, number: int) -> str:
    """The angle of a fastener's radius above or below the horizontal."""
    if group.kind == "circle":
        return f"{group.angles[number - 1]:.6g}°"
    across, up = group.cells[number - 1]
    ratio = abs(up / across)
    above, below = times(Fraction(ratio.numerator), "s_y"), times(Fraction(ratio.denominator), "s_x")
    return f"atan({above}/({below}))"


def farthest(group: Group) -> list[int]:
    """The fasteners that may lie farthest from the centroid."""
    return [1] if group.kind == "circle" else _unsurpassed(group, _farther)


def most_loaded(group: Group, direction: str) -> list[int]:
    """The fasteners that may carry the most."""
    if group.kind == "circle":
        return [1] if direction == "downwards" else list(range(1, group.size + 1))
    if direction == "downwards":
        return _unsurpassed(group, lambda first, second: _farther(first, second) and first.real >= second.real)
    cells = group.places()
    return [number for number in range(1, group.size + 1) if not (cells and _lies_between(cells[number - 1], cells))]


def _unsurpassed(group: Group, surpasses: Callable[[complex, complex], bool]) -> list[int]:
    """The fasteners that no other is bound to equal or beat, whatever the spacings; of equals, the first."""
    if group.kind == "points":
        return list(range(1, group.size + 1))
    kept: dict[int, complex] = {}
    for number, at in enumerate(group.places(), 1):
        if not any(surpasses(other, at) for other in kept.values()):
            kept = {key: other for key, other in kept.items() if not surpasses(at, other)} | {number: at}
    return list(kept)


def _farther(first: complex, second: complex) -> bool:
    return abs(first.real) >= abs(second.real) and abs(first.imag) >= abs(second.imag)


def _lies_between(at: complex, cells: Sequence[complex]) -> bool:
    row = [other.real for other in cells if other.imag == at.imag]
    column = [other.imag for other in cells if other.real == at.real]
    return min(row) < at.real < max(row) or min(column) < at.imag < max(column)
