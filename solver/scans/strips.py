"""Reading one strip of a page."""

from __future__ import annotations

import re
from collections.abc import Iterator, Sequence
from itertools import pairwise

import cv2
import numpy as np

from solver.scans.cleaning import FAINT_INK, INK, Grey
from solver.scans.decoding import Character, best_path, confidence, words_of
from solver.scans.ink import marks_on
from solver.scans.layout import Piece, Word
from solver.scans.quads import Quad, cut, sides_of
from solver.scans.recogniser import Recogniser
from solver.trace.script import NOT_A_NUMBER, STRUCK_OUT, Box

_STRETCH = 1.4
"""Handwriting is narrow for its height, and stretching it gives each character more frames."""
_CAN_BE_RAISED = re.compile(r"(?:(?![gjpqy])[A-Za-z)\]]|(?<![0-9.,])[0-9]+)$")
"""A tail on the letter before, or a wandering decimal, would look the same."""
_LEGIBLE, _LEGIBLE_WORDS, _SCRIBBLE = 0.8, 0.7, 0.45
"""The mean likelihood of a character: enough for working, enough for prose, and too low to keep the text."""
_POINT_SEEN = 0.5
"""The margin of a reading with a point where there is a dot that the recogniser passed over."""


def _own_ink(page: Grey, quad: Quad) -> Grey:
    """The strip without what reaches into it from the lines above and below, and without a box drawn round it."""
    width, height = (max(2, round(side)) for side in sides_of(quad))
    down = (quad[3] - quad[0]) * np.float32(0.5)
    tall = cut(page, quad + np.array([-down, -down, down, down]))
    count, labels, stats, _ = cv2.connectedComponentsWithStats((tall < FAINT_INK).astype(np.uint8))
    rows = slice(height // 2, height // 2 + height)
    core = labels[height // 2 + height // 5 : height // 2 + height - height // 5]
    in_core = np.bincount(core.ravel(), minlength=count) / np.maximum(stats[:, cv2.CC_STAT_AREA], 1)
    inside = np.bincount(labels[rows].ravel(), minlength=count) / np.maximum(stats[:, cv2.CC_STAT_AREA], 1)
    is_foreign = ((inside < 0.6) & (in_core < 0.12)) | ((stats[:, cv2.CC_STAT_WIDTH] > 2.5 * height) & (in_core < 0.03))
    is_foreign[0] = False
    tall[cv2.dilate(is_foreign[labels.astype(int)].astype(np.uint8), np.ones((3, 3), np.uint8)) > 0] = 255
    return tall[rows, :width]


def read_strip(page: Grey, quad: Quad, networks: Recogniser) -> Piece | None:
    """None where there is no ink."""
    strip = _own_ink(page, quad)
    if (strip < INK).sum() < 12:
        return None
    marks = marks_on(strip, 4, FAINT_INK)
    if sign := _lone_sign(marks):
        return _piece([Word(sign)], quad, legible=True)
    views = [networks.read(strip)]
    characters = best_path(views[0])
    if any(each.text in "0123456789=" for each in characters) or confidence(characters) < _LEGIBLE:
        views.append(networks.read(strip, _STRETCH))
        characters = max(map(best_path, views), key=_worth)
    text = "".join(each.text for each in characters)
    has_numbers = any(map(str.isdigit, text))
    characters = list(_with_exponents(characters, marks, strip.shape[1]))
    words = [word for word in words_of(characters, views) if word.text]
    words = list(_with_points_seen(words, characters, marks, strip.shape[1]))
    words = list(_with_strokes_through(words, characters, strip))
    is_garbled = any(word.rivals and word.rivals.get(NOT_A_NUMBER) == 0 and len(word.text) > 2 for word in words)
    is_garbled |= bool(re.search(r"([^\W\d])\1{3}", text))  # A scribble reads as one letter over and over.
    lacks_a_result = bool(re.search(r"=\s*[^\w\s(\[√.-]", text))
    enough = _LEGIBLE if has_numbers or "=" in text else _LEGIBLE_WORDS
    legible = confidence(characters) >= enough and not is_garbled and not lacks_a_result
    if not legible and confidence(characters) < _SCRIBBLE and not has_numbers:
        words = []
    return _piece(words, quad, legible)


def _worth(characters: Sequence[Character]) -> float:
    """A sure character counts for a reading, and a doubtful one against it."""
    return sum(each.likelihood**2 - 0.3 for each in characters if each.text != " ")


def _lone_sign(marks: Sequence[Box]) -> str:
    """The recogniser makes little of an equals sign that has nothing beside it."""
    if len(marks) != 2 or any(mark.width < 1.8 * mark.height for mark in marks):
        return ""
    shared = min(mark.right for mark in marks) - max(mark.left for mark in marks)
    return "=" if shared > 0.5 * max(mark.width for mark in marks) else ""


def _piece(words: Sequence[Word], quad: Quad, legible: bool) -> Piece:
    (left, top), (right, bottom) = quad.min(axis=0).tolist(), quad.max(axis=0).tolist()
    levels = (float(quad[0, 1] + quad[3, 1]) / 2, float(quad[1, 1] + quad[2, 1]) / 2)
    return Piece(tuple(words), Box(left, top, right, bottom), levels, sides_of(quad)[1], legible)


def _mark_under(character: Character, marks: Sequence[Box], width: int) -> Box | None:
    x, tallest = character.place * width, max((mark.height for mark in marks), default=0)
    bodies = [mark for mark in marks if mark.height > 0.2 * tallest and mark.width < 3 * tallest]
    return min(bodies, key=lambda mark: abs((mark.left + mark.right) / 2 - x), default=None)


def _with_exponents(characters: Sequence[Character], marks: Sequence[Box], width: int) -> Iterator[Character]:
    """The recogniser reads 10³ as 103, so a digit that stands clear above the one before it gets a `^`."""
    raised = False
    for at, character in enumerate(characters):
        earlier = [each for each in characters[:at] if each.text != " "]
        digit = characters[at + 1] if character.text == "-" and at + 1 < len(characters) else character
        if (
            digit.text in "0123456789"
            and not raised
            and _CAN_BE_RAISED.search("".join(each.text for each in earlier[-6:]))
        ):
            own, base = _mark_under(digit, marks, width), _mark_under(earlier[-1], marks, width)
            if own and base and own.bottom < base.top + 0.55 * base.height and own.top < base.top - 0.1 * base.height:
                raised = True
                yield Character("^", (earlier[-1].place + character.place) / 2, 1.0)
        raised &= digit.text in "0123456789."
        yield character


def _with_points_seen(
    words: Sequence[Word], characters: Sequence[Character], marks: Sequence[Box], width: int
) -> Iterator[Word]:
    """A lost point is the commonest misreading, and the dot is usually there to be seen."""
    text, done = "".join(each.text for each in characters), 0
    for word in words:
        digits = re.search(r"[0-9]{2,}", word.text) if word.rivals is not None and "." not in word.text else None
        found = digits and re.compile(" ?".join(digits[0])).search(text, done)
        if digits and found:
            done, rivals = found.end(), dict(word.rivals or {})
            own = [each for each in characters[found.start() : found.end()] if each.text != " "]
            for count, pair in enumerate(pairwise(own), digits.start() + 1):
                if _has_a_dot_between(*pair, marks, width):
                    pointed = f"{word.text[:count]}.{word.text[count:]}"
                    rivals[pointed] = min(rivals.get(pointed, _POINT_SEEN), _POINT_SEEN)
            word = word._replace(rivals=rivals)
        yield word


def _with_strokes_through(words: Sequence[Word], characters: Sequence[Character], strip: Grey) -> Iterator[Word]:
    """The recogniser reads straight through a line that strikes a number out."""
    numbers = re.finditer(r"[0-9][0-9., ]*[0-9]", "".join(each.text for each in characters))
    spans = {re.sub(r"\D", "", each[0]): (characters[each.start()], characters[each.end() - 1]) for each in numbers}
    for word in words:
        ends = spans.get(re.sub(r"\D", "", word.text)) if word.rivals is not None else None
        if ends and _is_struck(strip, ends[0].place, ends[1].place):
            word = word._replace(rivals={**(word.rivals or {}), STRUCK_OUT: 0.0})
        yield word


def _is_struck(strip: Grey, start: float, end: float) -> bool:
    """Whether one straight stroke runs the length of the number, with its digits on both sides."""
    height, width = strip.shape
    ink = (strip[:, max(0, round(start * width - height / 4)) : round(end * width + height / 4)] < INK).astype(np.uint8)
    if ink.shape[1] < 0.7 * height:
        return False
    thickened, columns = cv2.dilate(ink, np.ones((3, 1), np.uint8)), np.arange(ink.shape[1])
    levels = np.arange(round(0.3 * height), round(0.7 * height))
    left, right = (each.reshape(-1, 1) for each in np.meshgrid(levels, levels))
    strokes = np.rint(left + (right - left) * columns / len(columns)).astype(int)
    covered = thickened[strokes, columns].mean(axis=1)
    if not covered.size or covered.max() < 0.95:
        return False
    offsets = (np.arange(height)[:, None] - strokes[covered.argmax()])[ink > 0]
    above, below = int((offsets < -height / 12).sum()), int((offsets > height / 12).sum())
    return min(above, below) > 0.25 * (above + below)


def _has_a_dot_between(first: Character, second: Character, marks: Sequence[Box], width: int) -> bool:
    one, other = _mark_under(first, marks, width), _mark_under(second, marks, width)
    if not one or not other or one == other:
        return False
    size, foot = (one.height + other.height) / 2, (one.bottom + other.bottom) / 2
    return any(
        0.08 * size < min(mark.width, mark.height)
        and max(mark.width, mark.height) < 0.35 * size
        and one.right - 0.2 * size < (mark.left + mark.right) / 2 < other.left + 0.1 * size
        and -0.65 * size < mark.middle - foot < 0.15 * size
        for mark in marks
    )
