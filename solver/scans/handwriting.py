"""Reading a page of handwriting."""

from __future__ import annotations

import re
from collections.abc import Iterator, Sequence
from itertools import islice
from typing import NamedTuple

import cv2
import numpy as np
from PIL import Image

from solver.scans.cleaning import Grey, evened, tilt_of, without_ruling
from solver.scans.decoding import best_path, confidence
from solver.scans.ink import Stack, clusters_on, marks_on, region, stacks_on, text_size
from solver.scans.layout import Piece, Word, fraction
from solver.scans.opening import turned
from solver.scans.quads import Quad, cut, joined, outside, parted, quad_of, sides_of
from solver.scans.recogniser import Recogniser, recogniser
from solver.scans.strips import read_strip
from solver.trace.script import Box

_SIZE_FOR_THE_DETECTOR = 15
"""The height of a digit, in pixels, to which a page is shrunk to find its text."""
_MOST_PARTS = 10
_MOST_STRIPS = 300
"""Beyond this many, what is on a page is a pattern or a picture, and is listed as unread."""


class Handwriting(NamedTuple):
    pieces: list[Piece]
    turn: float
    """Degrees anticlockwise that set the page upright."""
    size: tuple[int, int]
    """Of the upright page."""


class _Survey(NamedTuple):
    """An upright page, with its fractions lifted off it and the rest found as strips."""

    page: Grey
    rest: Grey
    text_size: float
    stacks: Sequence[Stack]
    quads: list[Quad]


def read_handwriting(picture: Image.Image, threads: int, is_upright: bool = False) -> Handwriting:
    networks, page = recogniser(threads), evened(np.asarray(picture))
    turn = 0.0 if is_upright else tilt_of(page)
    page = without_ruling(np.asarray(turned(Image.fromarray(page), turn)))
    survey = _surveyed(page, networks)
    quarters = 0 if is_upright else _quarter_turns(survey, networks)
    if quarters:
        survey = _surveyed(np.ascontiguousarray(np.rot90(page, quarters)), networks)
    height, width = survey.page.shape
    return Handwriting(list(_pieces(survey, networks)), round(turn + 90 * quarters, 1), (width, height))


def _surveyed(page: Grey, networks: Recogniser) -> _Survey:
    size = text_size(marks_on(page, 12))
    if not size:
        return _Survey(page, page, 0, (), [])
    stacks, rest = stacks_on(page, size), page.copy()
    for box in (box for stack in stacks for box in stack):
        rest[region(box, 2)] = 255
    scale = float(np.clip(_SIZE_FOR_THE_DETECTOR / size, 0.3, 1.0))
    return _Survey(page, rest, size, stacks, joined(networks.find(rest, scale), size))


def _quarter_turns(survey: _Survey, networks: Recogniser) -> int:
    """Strips lie along the lines, and read better the right way up."""
    sides = [sides_of(quad) for quad in survey.quads]
    down = sum(max(0, tall - 1.5 * wide) for wide, tall in sides)
    across = sum(max(0, wide - 1.5 * tall) for wide, tall in sides)
    sideways = down > across
    longest = sorted(survey.quads, key=lambda quad: -max(sides_of(quad)))
    lead = 0.0
    for quad in longest[:6]:
        strip = np.rot90(cut(survey.rest, quad), int(sideways))
        strip = strip[:, : 7 * strip.shape[0]]
        ways = (best_path(networks.read(np.ascontiguousarray(way))) for way in (strip, np.rot90(strip, 2)))
        upright, inverted = (confidence(way) ** 4 * len(way) for way in ways)
        lead += upright - inverted
        if abs(lead) > 15:
            break
    return int(sideways) + 2 * (lead < 0)


def _pieces(survey: _Survey, networks: Recogniser) -> Iterator[Piece]:
    size = survey.text_size
    for stack in survey.stacks:
        above, below = (_alone(survey.page, box, size, networks) for box in (stack.above, stack.below))
        if re.search(r"[a-z]{6}|=", above.text + " " + below.text) or not (above.words and below.words):
            yield from (above, below)  # It was an underline.
        else:
            yield fraction([above], stack.bar, [below])
    quads = [part for quad in survey.quads[:_MOST_STRIPS] for part in parted(quad, survey.stacks)]
    for quad in quads:
        if piece := read_strip(survey.rest, quad, networks):
            yield from _mended(piece, quad, survey, networks)
    stray = outside(survey.rest, quads)
    for count, box in enumerate(clusters_on(stray, size) if size else (), len(survey.quads)):
        piece = _alone(stray, box, size, networks) if box.height < 3 * size and count < _MOST_STRIPS else _unread(box)
        is_a_fragment = not piece.legible and (box.height < 0.6 * size or box.width < 0.9 * size)
        if not is_a_fragment:
            yield piece


def _mended(piece: Piece, quad: Quad, survey: _Survey, networks: Recogniser) -> list[Piece]:
    """A tall strip that reads badly often holds things at two levels, which read better one by one."""
    if piece.size < 2 * survey.text_size or (piece.legible and not any(map(_is_doubtful, piece.words))):
        return [piece]
    inside = np.zeros_like(survey.rest)
    cv2.fillConvexPoly(inside, quad.astype(np.int32), (255,))
    only = survey.rest | ~inside
    boxes = list(islice(clusters_on(only, 0.7 * survey.text_size), _MOST_PARTS + 1))
    if not 1 < len(boxes) <= _MOST_PARTS:
        return [piece]
    parts = [_alone(only, box, survey.text_size, networks) for box in boxes]
    return parts if _sure_digits(parts) > _sure_digits([piece]) else [piece]


def _is_doubtful(word: Word) -> bool:
    return any(margin < 1 for margin in (word.rivals or {}).values())


def _sure_digits(pieces: Sequence[Piece]) -> int:
    numbers = (word for piece in pieces for word in piece.words if word.rivals is not None and not _is_doubtful(word))
    return sum(character.isdigit() for word in numbers for character in word.text)


def _alone(page: Grey, box: Box, size: float, networks: Recogniser) -> Piece:
    """What is in the box, with nothing of its neighbours."""
    only = np.full_like(page, 255)
    only[region(box, 1)] = page[region(box, 1)]
    return read_strip(only, quad_of(box, max(0.2 * box.height, (size - box.height) / 2)), networks) or _unread(box)


def _unread(box: Box) -> Piece:
    return Piece((), box, (box.middle, box.middle), box.height, legible=False)
