"""Each hand-written number, with the ways in which it can be read, and how well it matches a value."""

from __future__ import annotations

import math
import re
from collections.abc import Callable, Iterator
from dataclasses import dataclass
from typing import NamedTuple

from solver.marking.digits import close
from solver.trace.script import NOT_A_NUMBER, STRUCK_OUT, Line

_CLEAR = 0.4
"""A value is taken as read when it has this share of the likelihood of all the readings."""
_NEAR = 5.0
"""Within this margin, a person is asked."""
SURE = 3.0
"""A reading is confident when no other comes within this margin."""
_WITH_A_POINT, _WITH_A_DIGIT = 2.5, 1.0
"""Marks are lost more often than imagined, so a reading is not clear if one with a mark more is this close to it."""
_BY_SHAPE = 3.0
"""The margin of a reading that the recogniser does not offer, but that its usual mistakes suggest."""
_NUMBER = re.compile(r"[0-9]+(?:,[0-9]{2,3})*(?:\.[0-9]+)?|(?<![\w.)])\.[0-9]+")
_LAST_RESULT = re.compile(r"=\s*-?\s*([0-9]+[-':][0-9]+)\s*(?:[^\W\d][^\s=]{0,5})?\W*$")
_DIGIT_FOR = dict(zip("oOQDC°lI|/(zZsSGbBgq", "00000011111225566899", strict=True))


class Reading(NamedTuple):
    text: str
    """What takes the spot's place in the line."""
    digits: str
    margin: float

    @property
    def value(self) -> float:
        return float(self.digits)

    @property
    def place(self) -> float:
        """What its last digit is worth."""
        return 10.0 ** -len(self.digits.partition(".")[2])


class Match(NamedTuple):
    reading: Reading
    is_clear: bool


@dataclass(frozen=True, eq=False)
class Spot:
    """A hand-written number, by its span in the line's text."""

    line: Line
    start: int
    end: int
    readings: tuple[Reading, ...]
    """The one in the line's text comes first."""
    is_sure: bool
    unreadable: float = 0.0
    """The likelihood that it is none of the readings, where that of the best is 1."""

    @property
    def after(self) -> str:
        """The rest of the line, from the end of the number."""
        last = max(at for at in range(self.start, self.end) if self.line.text[at].isdigit() or at == self.start)
        return self.line.text[last + 1 :]

    def match(self, says: Callable[[Reading], bool]) -> Match | None:
        found = min((each for each in self.readings if says(each)), key=lambda each: each.margin, default=None)
        if found is None or found.margin > _NEAR:
            return None
        fuller = any(_is_a_fuller_rival(each, found) and not says(each) for each in self.readings)
        drops_a_mark = has_a_mark_more(self.readings[0].digits, found.digits)
        offered = [each for each in self.readings if each.margin != _BY_SHAPE]
        own = sum(math.exp(-each.margin) for each in offered if says(each))
        share = own / (sum(math.exp(-each.margin) for each in offered) + self.unreadable or 1)
        return Match(found, share >= _CLEAR and not fuller and not drops_a_mark)


def _is_a_fuller_rival(rival: Reading, found: Reading) -> bool:
    """Whether it is another value with a point or a digit more, and nearly as likely."""
    lead = _WITH_A_POINT if "." in rival.digits and "." not in found.digits else _WITH_A_DIGIT
    is_likely = rival.margin < min(found.margin + lead, _BY_SHAPE)
    return is_likely and has_a_mark_more(rival.digits, found.digits) and not close(rival.value, found.value, 0.01)


def has_a_mark_more(longer: str, shorter: str) -> bool:
    remaining = iter(longer)
    return len(longer) > len(shorter) and all(character in remaining for character in shorter)


def spots_in(line: Line) -> list[Spot]:
    text, spots = line.text, []
    for (first, end), rivals in sorted(_whole_numbers(line).items()):
        start, by_shape = _with_look_alikes(text, first, end)
        written, prefix = text[start:end], text[start:first]
        margins = {written: 0.0}
        for rival, margin in (*((prefix + each, cost) for each, cost in rivals.items()), *by_shape):
            margins[rival] = min(margin, margins.get(rival, margin))
        if readings := tuple(filter(None, (_reading(each, margin) for each, margin in margins.items()))):
            others = [each.margin for each in readings[1:] if not close(each.value, readings[0].value, 0.005)]
            no_value = -math.inf if STRUCK_OUT in rivals else rivals.get(NOT_A_NUMBER, math.inf)
            is_sure = min([*others, no_value]) >= SURE and readings[0].text == written
            spots.append(Spot(line, start, end, readings, is_sure, math.exp(-no_value)))
    return [*spots, *_across_a_sign(line)]


def _whole_numbers(line: Line) -> dict[tuple[int, int], dict[str, float]]:
    """The rivals of each number, by its span. One that was read in two pieces has the doubts of both."""
    text, found = line.text, {}
    for match in _NUMBER.finditer(text):
        own = [doubt for doubt in line.doubts if doubt.start < match.end() and match.start() < doubt.end]
        start = min([match.start(), *(doubt.start for doubt in own)])
        end = max([match.end(), *(doubt.end for doubt in own)])
        found[start, end] = {
            rival
            if rival in (NOT_A_NUMBER, STRUCK_OUT)
            else text[start : doubt.start] + rival + text[doubt.end : end]: margin
            for doubt in own
            for rival, margin in doubt.rivals.items()
        }
    return found


def _reading(text: str, margin: float) -> Reading | None:
    numbers = _NUMBER.findall(text)
    return Reading(text, numbers[0].replace(",", ""), margin) if len(numbers) == 1 and len(numbers[0]) < 20 else None


def _with_look_alikes(text: str, start: int, end: int) -> tuple[int, list[tuple[str, float]]]:
    """Its start, taking in a letter that may be a digit, and the readings that the usual mistakes suggest."""
    opens = r"(?:^|[=≈(\s-])$"
    if text[start].isdigit() and start and text[start - 1] in _DIGIT_FOR and re.search(opens, text[: start - 1]):
        start -= 1
    written, shapes = text[start:end], list[tuple[str, float]]()
    number = _NUMBER.search(written)
    if number is None:
        return start, shapes
    before, digits, after = written[: number.start()], number[0], written[number.end() :]
    if before in _DIGIT_FOR and re.search(opens, text[:start]):
        is_no_symbol = before.isalpha() and len(digits) > 1 and re.search(r"[=≈(]\s*$", text[:start])
        shapes.append((_DIGIT_FOR[before] + digits + after, 0.0 if is_no_symbol else _BY_SHAPE))
    if following := _DIGIT_FOR.get((after + text[end:])[:1]):
        shapes.append((before + digits + following, _BY_SHAPE))
    return start, shapes + [(before + each + after, _BY_SHAPE) for each in _other_points(digits)]


def _other_points(digits: str) -> Iterator[str]:
    """A point may be lost, taken for a 1 or a comma, or be only a speck."""
    if "," in digits:
        yield digits.replace(",", ".")
    elif "." in digits:
        if not digits.startswith(("0.", ".")) and len(digits.partition(".")[2]) == 3:
            yield digits.replace(".", ",")
    else:
        yield from (f"{digits[:at]}.{digits[at:]}" for at in range(1, len(digits)))
        yield from (f"{digits[:at]}.{digits[at + 1 :]}" for at in range(1, len(digits) - 1) if digits[at] == "1")


def _across_a_sign(line: Line) -> Iterator[Spot]:
    """With no doubt at all, a slanting 1 is read as a slash, and a hasty point as a dash: 313 as 3/3."""
    for match in re.finditer(r"[0-9][0-9.]*(?:[/(][0-9.]*(?![0-9.(])|[-':][0-9]+)", line.text):
        # Nobody ends a line with a subtraction that is not worked out.
        last = _LAST_RESULT.search(line.text)
        margin = 0.0 if last and last.span(1) == match.span() else _BY_SHAPE
        if reading := _reading(re.sub("[-':]", ".", re.sub("[/(]", "1", match[0])), margin):
            yield Spot(line, *match.span(), (reading,), False)
