"""From the recogniser's frames to text, with every likely reading of each number and its margin.

A value that the marker expects is scored by looking it up among those readings. That equals forcing its digits through
the frames, for every way of rounding it at once, and the result can be saved and used for any question.
"""

from __future__ import annotations

import math
import re
import unicodedata
from collections import defaultdict
from collections.abc import Iterator, Mapping, Sequence
from functools import cache
from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray

from solver.scans.layout import Word
from solver.scans.recogniser import Frames
from solver.trace.script import NOT_A_NUMBER

_WIDEST_MARGIN = 7.0
_MOST_RIVALS = 12
_BEAM = 24
_UNSEEN = 2e-4
"""The likelihood granted to a reading that one view of the strip does not offer at all."""
_AT_THE_EDGE = 0.03
"""How far a look-alike beside a number counts as a digit. Between digits it counts in full."""
_CLASSES = "\0#0123456789.,"
"""The blank, anything that is no part of a number, and what is."""
_LOOKS_LIKE = dict(
    zip("0123456789.", ("oOQDC°⁰₀", "lI|¹₁", "zZ²₂", "³₃", "⁴₄", "sS⁵", "Gb⁶", "⁷", "B⁸", "gq⁹", "·"), strict=True)
)
_NUMBER = re.compile(r"(?:(?<![\w.)])\.)?[0-9](?:(?: *[.,·] *| |[oOQC°lI|]{1,2}(?:\.)?)?[0-9]|[.,·][oO]+[0-9])*")
_IN_CONTEXT = (
    (re.compile(r"(?<![\w.])[oOQC](?=\.[0-9])"), "0"),
    (re.compile(r"(?<=[0-9])°(?=\s?k?N\b)"), "0"),
    (re.compile(r"(?<=[0-9 .])1(?=bf?\b)"), "l"),
)
"""Characters that can mean only one thing where they stand: C.5 is 0.5, and 1001b is 100 lb."""
_WELL_FORMED = re.compile(r"(#?)((?:[0-9]+(?:,[0-9]{2,3})*)?[.,]?[0-9]+)[.,]?(#?)")


class Character(NamedTuple):
    text: str
    place: float
    """How far along the strip it is, from 0 to 1."""
    likelihood: float


@cache
def _alike(alphabet: str) -> NDArray[np.float32]:
    """Which characters mean the same, or look it. Wavering between them is no sign of bad writing."""
    shapes = str.maketrans("×*l|1o,·{[}]", "xxiii0..(())")
    plain = np.array([unicodedata.normalize("NFKC", character).casefold().translate(shapes) for character in alphabet])
    return np.asarray(plain[:, None] == plain, np.float32)


def best_path(frames: Frames) -> list[Character]:
    columns, characters = frames.likelihoods.argmax(axis=1), list[Character]()
    for at, column in enumerate(columns):
        likelihood = float(frames.likelihoods[at] @ _alike(frames.alphabet)[column])
        found = Character(frames.alphabet[column], float(frames.places[at]), likelihood)
        if at and column and column == columns[at - 1]:
            characters[-1] = max(characters[-1], found, key=lambda each: each.likelihood)
        elif column:
            characters.append(found)
    return characters


def confidence(characters: Sequence[Character]) -> float:
    inked = [each.likelihood for each in characters if each.text != " "]
    return sum(inked) / len(inked) if inked else 0.0


def words_of(characters: Sequence[Character], views: Sequence[Frames]) -> Iterator[Word]:
    """The text, with each number as a word of its own. `characters` come from one of the views."""
    text, done = "".join(each.text for each in characters), 0
    for pattern, meant in _IN_CONTEXT:
        text = pattern.sub(meant, text)
    for match in _NUMBER.finditer(text):
        start, end = match.span()
        start -= start > done and _may_be_a_digit(text, start - 1, start - 2)
        end += _may_be_a_digit(text, end, end + 1)
        window = (
            (characters[start - 1].place + characters[start].place) / 2 if start else -math.inf,
            (characters[end - 1].place + characters[end].place) / 2 if end < len(text) else math.inf,
        )
        digits = (characters[match.start()].place, characters[match.end() - 1].place)
        readings = _agreed([_readings(view, window, digits) for view in views])
        yield Word(text[done:start])
        yield _as_word(readings, text[start : match.start()], match[0], text[match.end() : end])
        done = end
    yield Word(text[done:])


def _may_be_a_digit(text: str, at: int, beyond: int) -> bool:
    is_shared = 0 <= beyond < len(text) and text[beyond].isdigit()
    return (
        at < len(text) and (text[at].isalpha() or text[at] in "(|") and not is_shared and not text.startswith("lb", at)
    )


@cache
def _to_classes(alphabet: str, share: float) -> NDArray[np.float32]:
    """Sums characters into blank, digits, point, comma and `#` for all else."""
    table = np.zeros((len(alphabet), len(_CLASSES)), np.float32)
    for row, character in enumerate(alphabet):
        meant = next((digit for digit, alike in _LOOKS_LIKE.items() if character in alike), None)
        if meant:
            table[row, _CLASSES.index(meant)], table[row, 1] = share, 1 - share
        else:
            table[row, 0 if character == " " else _CLASSES.find(character) if character in _CLASSES else 1] = 1
    return table


def _readings(view: Frames, window: tuple[float, float], digits: tuple[float, float]) -> dict[str, float]:
    """CTC prefix search over the frames in the window."""
    beam = {"": [1.0, 0.0]}
    for place, frame in zip(view.places, view.likelihoods, strict=True):
        if not window[0] < place < window[1]:
            continue
        classes = frame @ _to_classes(view.alphabet, 1.0 if digits[0] <= place <= digits[1] else _AT_THE_EDGE)
        classes[1] += max(0.0, 1 - float(classes.sum()))
        likely = [(_CLASSES[at], float(share)) for at, share in enumerate(classes) if at and share > 1e-4]
        grown: dict[str, list[float]] = defaultdict(lambda: [0.0, 0.0])
        for prefix, (after_blank, in_character) in beam.items():
            grown[prefix][0] += (after_blank + in_character) * float(classes[0])
            for character, share in likely:
                if prefix[-1:] != character:
                    grown[prefix + character][1] += (after_blank + in_character) * share
                else:
                    grown[prefix][1] += in_character * share
                    grown[prefix + character * character.isdigit()][1] += after_blank * share
        beam = dict(sorted(grown.items(), key=lambda item: -sum(item[1]))[:_BEAM])
    found: dict[str, float] = defaultdict(float)
    for prefix, shares in beam.items():
        match = _WELL_FORMED.fullmatch(re.sub(r"^#[.,]|(?<=#)[.,]$", lambda edge: edge[0][:-1], prefix))
        found[_with_a_point(match[2]) if match else NOT_A_NUMBER] += sum(shares)
    return found


def _with_a_point(number: str) -> str:
    """A hand-written point often has a tail. A comma stays only where it could be grouping thousands."""
    groups = re.fullmatch(r"[1-9][0-9]{0,2}(?:,[0-9]{2,3})*,[0-9]{3}(?:\.[0-9]+)?", number)
    pointed = number if groups else number.replace(",", ".")
    return NOT_A_NUMBER if pointed.count(".") > 1 else pointed


def _agreed(views: Sequence[Mapping[str, float]]) -> dict[str, float]:
    """The margin of each reading, from its mean log-likelihood over the views, likeliest first."""
    numbers = dict.fromkeys(number for view in views for number in view)
    costs = {each: -sum(math.log(view.get(each, 0) + _UNSEEN) for view in views) / len(views) for each in numbers}
    least = min((cost for each, cost in costs.items() if each != NOT_A_NUMBER), default=0.0)
    return {each: max(0.0, costs[each] - least) for each in sorted(costs, key=costs.__getitem__)}


def _as_word(readings: Mapping[str, float], before: str, seen: str, after: str) -> Word:
    def spelt(number: str) -> str:
        """With its neighbours, unless it is longer for having taken one of them as a digit."""
        bare, own = re.sub(r"\D", "", number), re.sub(r"[ .,·]", "", seen)
        takes_the_next = len(bare) > len(own) and bare.startswith(own) and after in "".join(_LOOKS_LIKE.values())
        takes_the_last = len(bare) > len(own) and bare.endswith(own)
        return before * (not takes_the_last) + number + after * (not takes_the_next)

    numbers = [each for each in readings if each != NOT_A_NUMBER]
    if not numbers:
        return Word(before + seen + after, {NOT_A_NUMBER: 0.0})
    rivals = {
        each if each == NOT_A_NUMBER else spelt(each): round(margin, 1)
        for each, margin in list(readings.items())[: _MOST_RIVALS + 1]
        if each != numbers[0] and margin <= _WIDEST_MARGIN
    }
    return Word(spelt(numbers[0]), rivals)
