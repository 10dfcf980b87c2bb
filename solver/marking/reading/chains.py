"""An answer as chains of equal sides, which may run on from one line to the next."""

from __future__ import annotations

import re
from collections import Counter
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, field

from solver.marking.reading.results import SYMBOL
from solver.marking.reading.sides import ALWAYS_UNITS, Side, read_side
from solver.marking.reading.statements import statements
from solver.trace.verdicts import Quoted

LONGEST_LINE = 1500
_MOST_SIDES = 60
"""On one line, or in one chain."""
_CONNECTIVE = re.compile(
    r"^(?:(?:i\.e\.|from|also|again|so|hence|therefore|thus|now|but|then|and|or|gives|giving|where|with)(?:,\s*|\s+))+",
    re.I,
)
_ASSIGNED = re.compile(rf"(?<![\w/^])({SYMBOL.pattern}) ?[=≈](?![^,;]*kg)")
_WORDS_THEN_NUMBERS = re.compile(r"((?:[A-Za-z]+,? )*(?:[A-Za-z]{3,}|is)),? ([0-9(√].*)")
_GROUPED = re.compile(r"[1-9][0-9]{0,2}(?:,[0-9]{2,3})*,[0-9]{3}")
_NO_SIDE = Side("")


@dataclass(eq=False)
class Chain:
    """With no sides it is only words, which its name then holds."""

    line: Quoted
    name: str = ""
    left: Side = _NO_SIDE
    """Its first side, if that is a name or has symbols."""
    sides: list[tuple[Quoted, Side]] = field(default_factory=list)
    """The others."""


def is_too_long(line: Quoted) -> bool:
    return len(line.text) > LONGEST_LINE or sum(map(line.text.count, "=≈:")) > _MOST_SIDES


def chains_of(lines: Sequence[Quoted]) -> list[Chain]:
    lines = [line for line in lines if not is_too_long(line)]
    texts = _with_decimal_points([line.text for line in lines])
    joiner = _Joiner(Counter(symbol for text in texts for symbol in _ASSIGNED.findall(text)))
    for line, text in zip(lines, texts, strict=True):
        for sides in statements(text):
            joiner.add(line, sides)
    return joiner.chains


def _with_decimal_points(texts: list[str]) -> list[str]:
    """3,748 has a decimal comma if other numbers must have one, and none has a point."""
    whole = " ".join(texts)
    has_one = any(not _GROUPED.fullmatch(each) for each in re.findall(r"(?<![0-9,])[0-9]+,[0-9]+(?![0-9,])", whole))
    if not has_one or re.search(r"[0-9]\.[0-9]", whole):
        return texts
    return [re.sub(r"(?<=[0-9]),(?=[0-9])", ".", text) for text in texts]


class _Joiner:
    def __init__(self, assigned: Counter[str]) -> None:
        self.assigned, self.symbols = assigned, frozenset(assigned) - {"x", "X", "e"}
        self.chains: list[Chain] = []
        self.runs_on = False
        """The last statement ended in an equals sign."""

    def add(self, line: Quoted, sides: list[tuple[str, str]]) -> None:
        texts, label = [text.strip() for _, text in sides], ""
        goes_on, self.runs_on = self.runs_on or not texts[0], len(sides) > 1 and sides[-1][0] == "=" and not texts[-1]
        while len(texts) > 1 and sides[1 - len(texts)][0] == ":" and not goes_on:
            label = f"{label} {texts.pop(0)}".strip()
        texts = [text for text in texts if text.strip(" ?")]
        last = next((chain for chain in reversed(self.chains[-3:]) if chain.sides or chain.left.text), None)
        if goes_on and last and len(last.sides) < _MOST_SIDES:
            self._extend(last, line, texts)
        elif texts:
            self._start(line, label, texts, is_alone=len(texts) == 1 and not self.runs_on)
        elif label:
            self.chains.append(Chain(line, label))

    def _start(self, line: Quoted, label: str, texts: list[str], is_alone: bool = False) -> None:
        first = _CONNECTIVE.sub("", texts[0]) or texts[0]
        led = None if is_alone else _WORDS_THEN_NUMBERS.fullmatch(first)
        if led and read_side(led[2]).is_arithmetic and not read_side(first).readings:
            label, first = f"{label} {led[1]}".strip(), led[2]
        side = (
            Side(first)
            if SYMBOL.fullmatch(first) and (first not in self.symbols or first == "pi")
            else read_side(first, self.symbols)
        )
        is_numbers = side.is_arithmetic or (side.result and not side.power)
        if is_alone and not (is_numbers and len((side.result.rest if side.result else "").split()) < 4):
            self.chains.append(Chain(line, f"{label} {texts[0]}".strip()))
        elif is_numbers:
            self.chains.append(Chain(line, label))
            self._extend(self.chains[-1], line, [first, *texts[1:]])
        else:
            self.chains.append(Chain(line, f"{label} {first}".strip(), side))
            self._extend(self.chains[-1], line, texts[1:])

    def _extend(self, chain: Chain, line: Quoted, texts: list[str]) -> None:
        for at, text in enumerate(texts):
            own, following = self._side_by_side(text) if at < len(texts) - 1 else (text, "")
            chain.sides.append((line, read_side(own, self.symbols)))
            if following:
                self._start(line, "", [following, *texts[at + 1 :]])
                return

    def _side_by_side(self, text: str) -> tuple[str, str]:
        """In `c = 6 N d = 7`, what follows the result is the name of the next."""
        side = read_side(text, self.symbols)
        before, _, last = text.rpartition(" ")
        if side.result and side.result.rest and not side.power:
            return text.removesuffix(side.result.rest), side.result.rest.lstrip(",. ")
        is_new = self.assigned[last] == 1 and not any(last in each.name.split() for each in self.chains)
        is_its_unit = side.result and side.result.unit and (len(last) > 1 or last in ALWAYS_UNITS)
        is_apart = (
            is_new and not (side.is_name or is_its_unit) and (found := read_side(before).result) and not found.rest
        )
        return (before, last) if is_apart else (text, "")


def sides_of(chain: Chain) -> Iterator[Side]:
    yield from (chain.left,) if chain.left.text else ()
    yield from (side for _, side in chain.sides)
