"""Reading lines into claims, as statements run on from one line to the next."""

from __future__ import annotations

import math
import re
from collections.abc import Iterable
from dataclasses import dataclass, field, replace

from solver.marking.reading.arithmetic import Arithmetic, numbers_in
from solver.marking.reading.claims import Claim, Reading
from solver.marking.reading.equations import solved
from solver.marking.reading.expressions import is_prose
from solver.marking.reading.plain import plain_line, without_struck_out
from solver.marking.reading.results import NUMBER, SYMBOL, Result, read_result
from solver.marking.reading.sides import Side, read_side
from solver.marking.reading.statements import statements
from solver.maths.tree import Node, symbols_in
from solver.trace.verdicts import Quoted

_LONGEST_LINE = 1500
_MOST_SIDES = 60
"""On one line, or in one statement."""
_LONGEST_SENTENCE = 200
"""A longer line of prose is the question copied out, and states no result."""
_LINES_TO_WAIT = 3
"""How many written lines may come between some working and its result."""
_IN_PROSE = re.compile(r"(?<![\w.^/(-])(?:M(?=[0-9]))?(?=-?[0-9])")
_LEADS_TO_A_VALUE = re.compile(
    r"\b(?:is|are|be|say|take|use|adopt|select|choose|try|get|gives|of|as|to)\s*$", re.IGNORECASE
)
_CONNECTIVE = re.compile(
    r"^(?:(?:i\.e\.|from|also|again|so|hence|therefore|thus|now|but|then|and|or)(?:,\s*|\s+))+", re.I
)
_OF_A_FUNCTION = re.compile(r"(?:sin|cos|tan|ln|log)\s*\S+$")
_MAY_BE_WORKING = re.compile(r"[*xX(]\s?10\s?(?:\^|\*\*)\(?[234]\)*$|^10\s?(?:\^|\*\*)|^[0-9]+/[0-9]")


def written_lines(text: str) -> list[Quoted]:
    lines = enumerate(without_struck_out(text).split("\n"), 1)
    plain = ((count, plain_line(line) if len(line) <= _LONGEST_LINE else line) for count, line in lines if line.strip())
    return [Quoted(count, line) for count, line in plain if line]


def read_answer(lines: Iterable[Quoted]) -> Reading:
    reader = _Reader()
    for line in lines:
        reader.read(line)
    reader.close_heading()
    return reader.reading


@dataclass
class _Chain:
    """A statement being read. It may run on over several lines."""

    name: str = ""
    arithmetic: Arithmetic | None = None
    formula: Node | None = None
    last: Claim | None = None
    """The result that it has reached, if no working has come since."""
    left: Side = field(default_factory=lambda: Side(""))
    sides: list[str] = field(default_factory=list)
    line_count: int = 0
    """How many lines had been read when it was last added to."""

    @property
    def equation(self) -> Node | None:
        """Its left side, where that is a formula to be solved and no mere name."""
        return None if self.left.is_name else self.left.formula

    def take_arithmetic(self, side: Side, arithmetic: Arithmetic) -> None:
        if self.equation and numbers_in(self.equation):
            self.formula, self.arithmetic = self.equation, solved(side, self.left)
        else:
            self.arithmetic = replace(arithmetic, earlier=self.arithmetic if self.last is None else None)
        self.last = None

    def working_for(self, result: Result) -> Arithmetic | None:
        """In 900 P = 3204 × 360 = 1153440 the last number is the value of a side, and P is yet to come."""
        before = read_side(self.sides[-2]).arithmetic if self.equation and numbers_in(self.equation) else None
        return before if before and _gives(before, result.value) else self.arithmetic

    def solved_further(self) -> _Chain | None:
        """After d³ = 16 × 358100/(π × 63) = 28949, a bare d = 30.7 has that line for its working."""
        working = self.last and self.last.arithmetic
        is_an_equation = self.equation and not self.left.text.isalnum()
        if not (is_an_equation and self.last and working and _gives(working, self.last.value)):
            return None
        arithmetic = solved(Side("", arithmetic=working), self.left)
        return (
            replace(self, arithmetic=arithmetic, formula=self.equation) if arithmetic and arithmetic.results else None
        )

    def take_formula(self, side: Side) -> None:
        self.formula = side.formula
        if self.left.result or self.left.arithmetic:
            self.arithmetic = solved(self.left, side)


class _Reader:
    def __init__(self) -> None:
        self.reading = Reading()
        self.chain = _Chain()
        self.waiting: list[_Chain] = []
        """The last few statements that reached no result."""
        self.heading = ""
        self.runs_on = False
        """The last statement ended in an equals sign."""

    def read(self, line: Quoted) -> None:
        reading = self.reading
        reading.lines.append(line)
        if len(line.text) > _LONGEST_LINE or sum(map(line.text.count, "=≈:")) > _MOST_SIDES:
            reading.unread.append(Quoted(line.number, line.text[:60] + "..."))
            return
        understood = [self._statement(line, sides) for sides in statements(line.text)]
        if not all(understood):
            reading.unread.append(line)

    def close_heading(self) -> None:
        if self.reading.claims and self.reading.claims[-1].heading == self.heading:
            self.reading.claims[-1].closes_heading = True

    def _statement(self, line: Quoted, sides: list[tuple[str, str]]) -> bool:
        """Like the other methods that read a part of a line, it returns whether that was understood."""
        first = sides[0][1].strip()
        if len(sides) == 1 and not self.runs_on:
            return not first or self._lone(line, first)
        if self.runs_on or not first:
            sides = [("=", first), *sides[1:]] if first else sides[1:]
        else:
            self._start(line, read_side(_CONNECTIVE.sub("", first) or first))
            sides = sides[1:]
        self.runs_on = bool(sides) and not sides[-1][1].strip() and sides[-1][0] == "="
        understood = True
        for index, (sign, text) in enumerate(sides):
            if text.strip(" ?"):
                understood &= self._side(line, sign, read_side(text), is_last=index == len(sides) - 1)
            elif sign == ":" and len(sides) == 1:
                self._prose(line, first)
        return understood

    def _start(self, line: Quoted, left: Side) -> None:
        if self.chain.last is None and (self.chain.arithmetic or self.chain.formula):
            self.waiting = [*self.waiting[-2:], self.chain]
        elif further := self.chain.solved_further():
            self.waiting = [*self.waiting[-2:], further]
        is_named = not (left.result or left.arithmetic)
        self.chain = _Chain(left.text if is_named else "", left.arithmetic, left=left, sides=[left.text])
        self.chain.line_count = len(self.reading.lines)
        self.reading.chains.append((line, self.chain.sides))

    def _side(self, line: Quoted, sign: str, side: Side, is_last: bool) -> bool:
        if len(self.chain.sides) > _MOST_SIDES:
            self._start(line, Side(self.chain.name))
        chain = self.chain
        if sign == ":" and chain.last is None and len(chain.sides) == 1 and not is_last:
            return self._after_a_colon(line, side)
        if side.result and chain.last and sign == "=" and _MAY_BE_WORKING.search(chain.sides[-1]):
            self._take_back_as_working()
        chain.sides.append(side.text)
        chain.line_count = len(self.reading.lines)
        if side.result:
            self._result(line, side.result, is_last)
        elif side.arithmetic:
            chain.take_arithmetic(side, side.arithmetic)
        elif side.formula:
            chain.take_formula(side)
        elif sign == ":" or not re.search(r"[0-9]", side.text) or sum(map(is_prose, side.text.split())) > 1:
            self._prose(line, side.text, heads=False)
            return sign == ":" or any(map(str.isalpha, side.text))
        else:
            return False
        return True

    def _after_a_colon(self, line: Quoted, side: Side) -> bool:
        """In 'Axial force: F = ...' the words before the colon are part of the name. Fa is no product there."""
        chain = self.chain
        if SYMBOL.fullmatch(side.text):
            side = Side(side.text)
        joined = Side(f"{chain.name} {side.text}")
        self._start(line, joined if side.is_name or not chain.name else chain.left)
        self.chain.sides[:] = [side.text]
        if side.formula and len(symbols_in(side.formula)) == 1 and not side.is_name:
            self.chain.left = side  # An equation for its one symbol, as in 'Goodman line: 1/n = ...'.
            return True
        return side.is_name or self._side(line, "=", side, is_last=False)

    def _take_back_as_working(self) -> None:
        """In 0.38 × 10² = 38 mm² the 10 is a diameter, so what looked like a result was the working. So is 1/2 in."""
        if self.reading.claims[-1] is self.chain.last and not self.chain.last.arithmetic:
            self.reading.claims.pop()
            self.chain.last, self.chain.arithmetic = None, read_side(f"({self.chain.sides[-1]})").arithmetic

    def _result(self, line: Quoted, result: Result, is_last: bool) -> None:
        chain = self.chain
        if chain.equation and len(chain.sides) == 2 and len(numbers_in(chain.equation)) > 1:
            chain.formula, chain.arithmetic = chain.equation, solved(Side("", result), chain.left)
            return
        claim = Claim(
            line, chain.name, result.value, result.place, result.unit, comment=result.rest, heading=self.heading
        )
        if chain.last:
            claim.rounds = chain.last
        else:
            claim.arithmetic, claim.has_formula = chain.working_for(result), chain.formula is not None
            if chain.arithmetic is None:
                self._take_waiting(claim)
        self._add(claim)
        chain.last = claim
        if result.rest and not is_last:
            claim.comment = ""
            self._start(line, Side(result.rest.lstrip(",. ")))

    def _add(self, claim: Claim) -> None:
        claim.order = len(self.reading.claims)
        self.reading.claims.append(claim)

    def _take_waiting(self, claim: Claim) -> None:
        """Working on an earlier line belongs to this result if it has the same name, holds its symbol, or gives it."""
        symbol = claim.name.split()[-1] if claim.name else ""
        formula = read_side(symbol).formula
        own = set(symbols_in(formula)) if formula else set()
        if re.search(r"[-+*/^(]", symbol):
            symbol, own = "(", set()  # An expression, which is no chain's name.
        for chain in reversed(self.waiting):
            if len(self.reading.lines) - chain.line_count > _LINES_TO_WAIT:
                continue
            gives_it = chain.arithmetic and _gives(chain.arithmetic, claim.value)
            if symbol:
                same_name = symbol in chain.name.split()[-1:] and not _OF_A_FUNCTION.search(chain.name)
            else:
                same_name = bool(claim.unit) or not chain.arithmetic
            holds_it = own and chain.formula and own <= set(symbols_in(chain.formula))
            is_for_another = bool(chain.arithmetic and chain.left.is_name) and not same_name
            if gives_it or same_name or (holds_it and not is_for_another):
                claim.arithmetic, claim.has_formula = chain.arithmetic, True
                claim.name = claim.name or chain.name
                if same_name and symbol:
                    claim.name = max(chain.name, claim.name, key=len)
                if chain.last:
                    chain.last.is_only_a_side = True
                if chain.arithmetic:
                    self.waiting.remove(chain)
                return

    def _lone(self, line: Quoted, text: str) -> bool:
        """A statement with no equals sign."""
        side = read_side(text)
        if side.result and len(side.result.rest.split()) < 4:
            self._start(line, Side(""))
            self._result(line, side.result, is_last=True)
            return True
        if side.arithmetic and not re.fullmatch(r"\(?[-+]?[0-9.]+\)?", side.arithmetic.text):
            self._start(line, side)
            return True
        return (
            self._prose(line, text)
            or side.formula is not None
            or side.arithmetic is not None
            or not re.search(r"[^-=_*.\s|:]", text)
        )

    def _prose(self, line: Quoted, text: str, heads: bool = True) -> bool:
        if not re.search(r"[^\W\d_]{2}|^\W*[^\W\d]\W*$", text):
            return False
        reading = self.reading
        if line not in reading.prose[-1:]:
            reading.prose.append(line)
        if reading.claims and (reading.claims[-1].line is line or line.text.startswith("←")):
            reading.claims[-1].comment += f" {text}"
        elif heads:
            self.close_heading()
            self.heading = text
        if len(line.text) < _LONGEST_SENTENCE:
            self._results_in_prose(line, text)
        return True

    def _results_in_prose(self, line: Quoted, text: str) -> None:
        end = 0
        for start in (match.end() for match in _IN_PROSE.finditer(text)):
            result = read_result(text[start:]) if start >= end else None
            if result and (result.unit or _LEADS_TO_A_VALUE.search(text[end:start].removesuffix("M"))):
                claim = Claim(
                    line, text[end:start], result.value, result.place, result.unit, heading=self.heading, in_prose=True
                )
                claim.comment = " ".join(NUMBER.split(result.rest, maxsplit=1)[0].split()[:3])
                self._add(claim)
                end = len(text) - len(result.rest)


def _gives(arithmetic: Arithmetic, value: float) -> bool:
    return any(math.isclose(each, value, rel_tol=0.01) for each in arithmetic.results)
