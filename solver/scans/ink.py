"""The marks on a cleaned page, for what the networks miss: fraction bars, points, raised digits and stray writing."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from typing import NamedTuple

import cv2
import numpy as np

from solver.scans.cleaning import FAINT_INK, INK, Grey
from solver.trace.script import Box, box_round

_MOST_BARS = 200


class Stack(NamedTuple):
    """A fraction as it stands on the page."""

    above: Box
    bar: Box
    below: Box


def marks_on(page: Grey, least_area: int = 3, darker_than: int = INK) -> list[Box]:
    return _blobs((page < darker_than).astype(np.uint8), least_area)


def _blobs(mask: cv2.typing.MatLike, least_area: int = 3) -> list[Box]:
    _, _, stats, _ = cv2.connectedComponentsWithStats(mask)
    return [Box(x, y, x + w, y + h) for x, y, w, h, area in stats[1:].tolist() if area >= least_area]


def text_size(marks: Sequence[Box]) -> float:
    """About the height of a digit; 0 if there is no writing."""
    sizes = [mark.height for mark in marks if mark.height > 6 and mark.width < 6 * mark.height < 60 * mark.width]
    return float(np.percentile(sizes, 70)) if sizes else 0.0


def region(box: Box, spare: float = 0) -> tuple[slice, slice]:
    top, left = max(0, round(box.top - spare)), max(0, round(box.left - spare))
    return slice(top, round(box.bottom + spare)), slice(left, round(box.right + spare))


def stacks_on(page: Grey, size: float) -> list[Stack]:
    """The fractions, each with all that is over and under its bar. Of two that overlap, the wider is kept."""
    ink = (page < FAINT_INK).astype(np.uint8)
    thickened = cv2.dilate(ink, np.ones((3, 1), np.uint8))
    level = cv2.morphologyEx(thickened, cv2.MORPH_OPEN, np.ones((1, int(0.9 * size) | 1), np.uint8))
    bars = [bar for bar in _blobs(level) if bar.height < 0.35 * size + 0.06 * bar.width]
    rest = page.copy()
    rest[cv2.dilate(level, np.ones((1, 5), np.uint8)) > 0] = 255
    marks, whole, stacks = marks_on(rest, 8), marks_on(page, 8), list[Stack]()
    for bar in sorted(bars, key=lambda each: -each.width)[:_MOST_BARS]:
        if any(bar.overlaps(box_round(stack)) for stack in stacks) or not _is_in_a_formula(bar, whole, size):
            continue
        above, below = (_part(bar, marks, size, side) for side in (-1, 1))
        if not above or not below or max(above.width, below.width) < 0.5 * bar.width:
            continue
        stands_free = (
            min(above.height, below.height) > 0.6 * size
            and max(bar.top - above.bottom, below.top - bar.bottom) > 0.1 * size
        )
        if stands_free or bar.width > 3 * size:
            stacks.append(Stack(above, bar, below))
    return stacks


def _is_in_a_formula(bar: Box, marks: Sequence[Box], size: float) -> bool:
    """A fraction's bar has a sign or a bracket beside it, at its own level. An underline or a box has none."""
    joined = (0.4 if bar.width < 3 * size else 1.3) * size + bar.height
    if any(mark.overlaps(bar) and mark.height > joined and mark.width > 0.9 * bar.width for mark in marks):
        return False
    reach = Box(bar.left - 2.2 * size, bar.top - 0.3 * size, bar.right + 2.2 * size, bar.bottom + 0.3 * size)
    beside = (mark for mark in marks if mark.right < bar.left + 3 or mark.left > bar.right - 3)
    return any(mark.overlaps(reach) and reach.top < mark.middle < reach.bottom for mark in beside)


def _part(bar: Box, marks: Sequence[Box], size: float, side: int) -> Box | None:
    """The writing directly over (`side` -1) or under (1) the bar, unless it runs on past the bar's ends."""

    def distance(mark: Box) -> float:
        return bar.top - mark.bottom if side < 0 else mark.top - bar.bottom

    near = [mark for mark in marks if (mark.middle - bar.middle) * side > 0.2 * size and distance(mark) < 1.9 * size]
    within = [mark for mark in near if bar.left - 0.3 * size < (mark.left + mark.right) / 2 < bar.right + 0.3 * size]
    first = [mark for mark in within if distance(mark) < size and 0.45 * size < mark.height < 2.5 * size]
    if not first:
        return None
    band = box_round(first)
    part = box_round(mark for mark in within if mark in first or band.top - 0.2 * size < mark.middle < band.bottom)
    around = Box(part.left - 0.35 * size, part.top, part.right + 0.35 * size, part.bottom)
    runs_on = any(
        mark.overlaps(around) and 0.5 * size < mark.height < 1.1 * part.height and part.top < mark.middle < part.bottom
        for mark in near
        if mark not in within
    )
    return None if runs_on else part


def clusters_on(page: Grey, size: float) -> Iterator[Box]:
    """Groups of marks that stand side by side, leaving out specks, lone strokes and the page's edges."""
    kept = np.zeros_like(page)
    height, width = page.shape
    for mark in marks_on(page, 6):
        at_the_edge = min(mark.left, mark.top, width - mark.right, height - mark.bottom) < 3
        ink_of_an_outline = 5 * (mark.width + mark.height) * max(1, size / 25)
        is_a_stroke = max(mark.width, mark.height) > 2.5 * size and (page[region(mark)] < INK).sum() < ink_of_an_outline
        if not at_the_edge and not is_a_stroke:
            kept[region(mark)] |= page[region(mark)] < INK
    spread = int(size / 2)
    grouped = cv2.dilate(kept, np.ones((int(size / 3) | 1, 2 * spread + 1), np.uint8))
    for group in _blobs(grouped):
        box = Box(group.left + spread, group.top + size / 6, group.right - spread, group.bottom - size / 6)
        if kept[region(group)].sum() > 0.08 * size**2 and box.width > 0.3 * size and box.height > 0.25 * size:
            yield box
