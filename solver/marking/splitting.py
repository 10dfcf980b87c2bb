"""Sharing a script's lines among the questions, by its labels and its numbers."""

from __future__ import annotations

import re
from collections.abc import Sequence
from dataclasses import dataclass, field

from solver.marking.marker import Marker
from solver.marking.reading.labels import Label, label_of
from solver.marking.relevance import Numbers, affinity, look_alike
from solver.trace.solution import full_question
from solver.trace.verdicts import Quoted

_FRESH_START = re.compile(r"^(?:given(?: data)?|data|solution)\s*:?\s*$|^(?:given(?: data)?|data)\s*:", re.IGNORECASE)
_ARITHMETIC = re.compile(r"=.*[0-9]\)*\s?[-+*/x]\s?\(*(?!10\^)[0-9]")
_SURELY, _CLEARLY, _HARDLY = 0.5, 0.35, 0.15
"""Degrees of `affinity` between some lines and a question."""


@dataclass
class _Block:
    label: Label | None = None
    lines: list[Quoted] = field(default_factory=list)

    @property
    def is_worked(self) -> bool:
        return sum(bool(_ARITHMETIC.search(line.text)) for line in self.lines) > 2


def split_script(
    lines: Sequence[Quoted], markers: Sequence[Marker]
) -> tuple[dict[Marker, list[Quoted]], list[list[Quoted]]]:
    """Each question's lines, and the stretches of working that belong to none."""
    return _Splitter(markers).split(_blocks(lines, markers))


def _blocks(lines: Sequence[Quoted], markers: Sequence[Marker]) -> list[_Block]:
    by_name = {
        marker.question.label.lower(): marker.question.label
        for marker in markers
        if not marker.question.label[0].isdigit()
    }
    blocks = [_Block()]
    for line in lines:
        name = line.text.rpartition("/")[2].strip(" :").lower()
        label = Label(by_name[name], "", True) if name in by_name else label_of(line.text)
        if label is None and any(line.text.strip(" :") == marker.question.id for marker in markers):
            label = Label(full_question(name), name.removeprefix(full_question(name)), True)
        if label or (_FRESH_START.match(line.text) and blocks[-1].is_worked):
            blocks.append(_Block(label))
        if name not in by_name:
            blocks[-1].lines.append(line)
    return blocks


class _Splitter:
    def __init__(self, markers: Sequence[Marker]) -> None:
        self.markers = markers
        self.current: Marker | None = None
        self.number = ""
        self.in_a_stray = False
        self.list_item = ""
        """The last bare number that was taken as an item of a list."""

    def split(self, blocks: Sequence[_Block]) -> tuple[dict[Marker, list[Quoted]], list[list[Quoted]]]:
        shares: dict[Marker, list[Quoted]] = {}
        strays: list[list[Quoted]] = []
        for index, block in enumerate(blocks):
            before, self.current = self.current, self._owner(block, is_last=index == len(blocks) - 1)
            if self.current and self._is_a_second_problem(block, shares.get(self.current, [])):
                self.current = None
            self.in_a_stray = self.current is None and (self.in_a_stray or block.is_worked)
            if self.current:
                shares.setdefault(self.current, []).extend(block.lines)
                self.number = full_question(self.current.question.label)
            elif before is None and strays and block.label and not block.label.sure:
                strays[-1] += block.lines
            else:
                strays.append(list(block.lines))
        return shares, [lines for lines in strays if _Block(None, lines).is_worked]

    def _is_a_second_problem(self, block: _Block, so_far: Sequence[Quoted]) -> bool:
        """Whether the question is answered already, and this is the working of another in the bank."""
        assert self.current
        if block.label and not block.label.number:
            return False
        fits = [affinity(Numbers(lines), self.current.solution) for lines in (so_far, block.lines)]
        return (
            block.is_worked
            and fits[0] >= _CLEARLY > fits[1]
            and look_alike(block.lines, self.current.question) is not None
        )

    def _named(self, label: Label) -> list[Marker]:
        number = label.number or self.number
        labels = [marker.question.label for marker in self.markers]
        if len(labels) > 1 and (len(set(labels)) < len(labels) or not all(each[0].isdigit() for each in labels)):
            # A printed paper numbers such questions in their order.
            return [marker for at, marker in enumerate(self.markers, 1) if str(at) == label.number]
        wanted = {number + label.part}
        if len(number) == 2 and number[1] == "6" and not label.part:
            wanted.add(number[0] + "b")  # 1b is easily misread as 16.
        exact = [marker for marker in self.markers if marker.question.label in wanted]
        return exact or [
            marker
            for marker in self.markers
            if full_question(marker.question.label) == number and (not label.part or marker.question.label == number)
        ]

    def _owner(self, block: _Block, is_last: bool) -> Marker | None:
        numbers, label = Numbers(block.lines), block.label
        fits = {marker: affinity(numbers, marker.solution) for marker in self.markers}
        named = max(self._named(label), key=fits.__getitem__, default=None) if label else None
        best = max(fits, key=fits.__getitem__)
        if label and label.sure:
            self.number, self.list_item = label.number, ""
            has_no_number = not best.question.label[0].isdigit()
            return named or (best if has_no_number and fits[best] >= _CLEARLY else None)
        present = fits[self.current] if self.current else 0.0
        if label and named and named is not self.current and self._is_a_heading(block, is_last, fits[named], present):
            return named
        if label and label.number:
            self.list_item = label.number
        if fits[best] >= _SURELY and fits[best] > present + _HARDLY and block.is_worked:
            return best
        starts_afresh = label is None and block.is_worked and present < _CLEARLY
        if starts_afresh and look_alike(block.lines, self.current.question if self.current else None):
            return None
        return self.current

    def _is_a_heading(self, block: _Block, is_last: bool, fit: float, present: float) -> bool:
        """Whether a bare `3.` or `b)` starts a question, rather than the next item of a list."""
        label = block.label
        assert label
        if block.lines[0].text.lower().startswith("example"):
            return True
        if self.current is None:
            return fit >= _SURELY or not self.in_a_stray
        if fit != present and max(fit, present) >= _CLEARLY:
            return fit >= present
        if not label.number:
            return True
        continues_a_list = self.list_item == str(int(label.number) - 1) or (label.number == "1" and not is_last)
        return not continues_a_list and fit >= present
