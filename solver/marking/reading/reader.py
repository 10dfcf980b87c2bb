"""Reading chains into claims: finding each result, and the working that belongs to it."""

from __future__ import annotations

import math
import re
from collections.abc import Iterator, Sequence
from dataclasses import replace
from itertools import permutations

from solver.marking.digits import close, digits_of, is_distinctive, same_but_for_a_prefix
from solver.marking.names import symbol_key
from solver.marking.reading.arithmetic import Arithmetic, numbers_in
from solver.marking.reading.chains import LONGEST_LINE, Chain, chains_of, is_too_long, sides_of
from solver.marking.reading.claims import Claim, Reading
from solver.marking.reading.expressions import is_prose
from solver.marking.reading.plain import plain_line, without_struck_out
from solver.marking.reading.results import read_result, results_in_prose
from solver.marking.reading.sides import Side, read_side
from solver.maths import tree
from solver.maths.algebra import growth
from solver.trace.verdicts import Quoted

_Values = dict[str, tree.Node]
_LONGEST_SENTENCE = 200
"""A longer line of prose is the question copied out, and states no result."""
_ROUNDED = 0.15
"""In 9.4 or 10, a shorter number within this share rounds the first and is no rival."""
_CHAINS_TO_WAIT = 4
"""How far back the working of a bare result is looked for."""
_MAY_BE_WORKING = re.compile(r"[*xX(]\s?10\s?(?:\^|\*\*)\(?[234]\)*$|^10\s?(?:\^|\*\*)|^[0-9]+/[0-9]|π")
_WITHDRAWS = re.compile(
    r"\b(?:(?:that|this|above|it)(?:'s| is| was) (?:wrong|incorrect|a mistake)|"
    r"ignore (?:this|that|the above)|scratch that)|^\W*(?:wrong|cancelled|mistake)\W*$",
    re.I,
)


def written_lines(text: str) -> list[Quoted]:
    lines = enumerate(without_struck_out(text).split("\n"), 1)
    plain = ((count, plain_line(line) if len(line) <= LONGEST_LINE else line) for count, line in lines if line.strip())
    return [Quoted(count, line) for count, line in plain if line]


def read_answer(lines: Sequence[Quoted]) -> Reading:
    reader = _Reader(Reading(list(lines), chains=chains_of(lines)))
    for at, chain in enumerate(reader.reading.chains):
        reader.read(chain, reader.reading.chains[max(0, at - _CHAINS_TO_WAIT) : at])
    unread = [Quoted(line.number, line.text[:60] + "...") for line in lines if is_too_long(line)]
    reader.reading.unread = sorted({*unread, *reader.reading.unread})
    return reader.reading


def _with_numbers(node: tree.Node, values: _Values) -> tree.Node:
    known = (name for name in tree.symbols_in(node) if symbol_key(name) in values)
    return tree.replace(node, {name: values[symbol_key(name)] for name in known})


def _in_radians(node: tree.Node, claim: Claim) -> tree.Node:
    return tree.Call("radians", (node,)) if claim.unit and claim.unit.text == "deg" else node


def _coefficient(side: Side, line: Quoted, result: Side) -> Arithmetic | None:
    """The working of 8 × 450 × 7/(π d²) = 8021/d² is its left side with 1 for the unknown."""
    if side.symbols != result.symbols or not math.isclose(growth(side.readings[0], {side.symbols[0]: 1}), result.power):
        return None
    return Arithmetic([tree.replace(each, {side.symbols[0]: tree.ONE}) for each in side.readings], line)


class _Reader:
    def __init__(self, reading: Reading) -> None:
        self.reading, self.heading = reading, ""
        self.values: _Values = {}
        """The latest for each of the student's symbols."""

    def read(self, chain: Chain, before: Sequence[Chain]) -> None:
        if not chain.sides:
            self._words(chain.line, chain.name, heads=True)
            return
        self._results_in(chain.line, chain.name.removesuffix(chain.left.text) if chain.left.text else "")
        arithmetic: Arithmetic | None = None
        last: Claim | None = None
        for at, (line, side) in enumerate(chain.sides):
            follows = chain.sides[at + 1][1] if at + 1 < len(chain.sides) else None
            if side.result and not self._is_working(chain, at, follows):
                last, arithmetic = self._claim(chain, at, arithmetic, last, before), None
            elif numbers := self._as_numbers(side, follows):
                arithmetic, last = Arithmetic(numbers, line, earlier=arithmetic), None
            elif not side.readings and not side.result:
                is_words = not re.search(r"[0-9]", side.text) or sum(map(is_prose, side.text.split())) > 1
                self._words(line, side.text, heads=False) if is_words else self.reading.unread.append(line)

    def _is_working(self, chain: Chain, at: int, follows: Side | None) -> bool:
        """As are 2d before a number, 0.38 × 10² where 10 is a diameter, and a number that an equation is to meet."""
        side = chain.sides[at][1]
        if side.power and not (side.may_be_in_metres and at and chain.sides[at - 1][1].is_arithmetic):
            is_worked = at and any(len(each.symbols) == 1 for _, each in chain.sides[:at])
            is_an_equation = at and not any(each.symbols for _, each in chain.sides[:at])
            is_a_result = is_worked or (not is_an_equation and side.result and is_distinctive(side.result.value))
            return bool(follows) or not is_a_result
        if at == 0 and not chain.left.text:
            return bool(follows and (follows.symbols or _MAY_BE_WORKING.search(side.text)))
        if at == 0 and not chain.left.is_name and len(chain.left.symbols) == 1:
            return len(numbers_in(chain.left.readings[0])) > 1
        is_first = not any(each.is_arithmetic for _, each in chain.sides[:at])
        return bool(follows and follows.result and is_first and _MAY_BE_WORKING.search(side.text))

    def _as_numbers(self, side: Side, follows: Side | None) -> tuple[tree.Node, ...]:
        if side.result and not side.power and follows and follows.result:
            side = read_side(f"({side.text})")
        return side.readings if side.is_arithmetic else ()

    def _claim(
        self, chain: Chain, at: int, arithmetic: Arithmetic | None, last: Claim | None, before: Sequence[Chain]
    ) -> Claim:
        line, side = chain.sides[at]
        assert side.result
        value, place, unit, rest = side.result
        claim = Claim(line, chain.name, value, place, unit, arithmetic, comment=rest, heading=self.heading)
        claim.power, claim.is_only_a_side = (
            side.power,
            not chain.left.is_name or bool(re.search(r" [x*] \S+$", chain.name)),
        )
        formulas = [each for each in chain.sides[:at] if each[1].symbols]
        if side.power:
            found = [each for line, formula in formulas if (each := _coefficient(formula, line, side))]
            claim.arithmetic = found[0] if found else arithmetic
            claim.power *= not (arithmetic and side.may_be_in_metres)
        if last and not claim.power:
            claim.rounds = last
        elif not claim.arithmetic:
            self._find_working(claim, chain, [each for _, each in formulas], before)
        if not (claim.arithmetic or claim.rounds or claim.power):
            claim.arithmetic = self._as_a_sum(claim)
        claim.has_formula |= bool(formulas)
        self.reading.claims.append(claim)
        if not (claim.power or claim.is_only_a_side) and claim.name:
            self.values[symbol_key(claim.name.split()[-1])] = _in_radians(tree.number(value), claim)
        self._comment(claim)
        return claim

    def _comment(self, claim: Claim) -> None:
        if claim.comment.startswith("or ") and (other := read_result(claim.comment[3:])):
            is_near = close(other.value, claim.value, _ROUNDED) or other.value == math.ceil(claim.value)
            if is_near and len(digits_of(other.value)) < len(digits_of(claim.value)):
                self.reading.claims.append(Claim(claim.line, claim.name, *other[:3], comment=other.rest, rounds=claim))
            else:
                claim.is_hedged = not same_but_for_a_prefix(other.value, claim.value, 0.02) and other.unit == claim.unit
        elif _WITHDRAWS.search(claim.comment):
            self.reading.claims.pop()
        else:
            self._results_in(claim.line, claim.comment)

    def _find_working(self, claim: Claim, own: Chain, formulas: list[Side], before: Sequence[Chain]) -> None:
        """Its own formula with the student's values put in, or numbers or an equation from the lines just above."""
        symbol = symbol_key(claim.name.split()[-1]) if claim.name and not claim.is_only_a_side else ""
        others = {name: value for name, value in self.values.items() if name != symbol}
        plain = {name: each.arguments[0] if isinstance(each, tree.Call) else each for name, each in others.items()}
        found = [(self._worked(each.readings, own, claim.line), False) for each in formulas for own in (others, plain)]
        for chain in reversed(before):
            is_unfinished = bool(chain.sides) and not chain.sides[-1][1].result
            is_the_same = bool(symbol) and chain.left.is_name and symbol == symbol_key(chain.name.rpartition(" ")[2])
            if is_unfinished and (is_the_same or not symbol or not chain.name):
                line, side = chain.sides[-1]
                found.append((self._worked(side.readings, others, line), is_the_same and side.is_arithmetic))
                claim.has_formula |= is_the_same
                claim.name = max(chain.name, claim.name, key=len) if is_the_same else claim.name
            if symbol and not is_the_same:
                found += self._equations(chain, claim, symbol, others, is_last=chain is before[-1])
        worked = [(each, is_surely_its_own) for each, is_surely_its_own in found if each]
        fitting = (each for each, _ in worked if any(_fits(result, claim) for result in each.results))
        claim.arithmetic = next(fitting, None) or next((each for each, is_sure in worked if is_sure), None)
        if claim.arithmetic and claim.arithmetic.unknown:
            claim.arithmetic = self._with_earlier_forms(claim.arithmetic, claim, symbol, before)

    def _as_a_sum(self, claim: Claim) -> Arithmetic | None:
        """Nobody writes out the sum of two results that stand just above."""
        recent = [each for each in self.reading.claims[-_CHAINS_TO_WAIT:] if each.has_working and not each.power]
        for first, second in permutations(recent, 2) if len(digits_of(claim.value)) > 3 else ():
            for sign, value in (("+", first.value + second.value), ("-", first.value - second.value)):
                if first.unit == second.unit == claim.unit and abs(value - claim.value) <= claim.place:
                    return Arithmetic([tree.Op(sign, tree.number(first.value), tree.number(second.value))], claim.line)
        return None

    def _with_earlier_forms(self, last: Arithmetic, claim: Claim, symbol: str, before: Sequence[Chain]) -> Arithmetic:
        """The equations just above, each simplified to the next."""
        earlier = None
        since = max(
            (each.line.number for each in self.reading.claims if not each.power and each.line != last.line), default=0
        )
        for chain in (each for each in before if since < each.line.number < last.line.number):
            found = [each for each, _ in self._equations(chain, claim, symbol, {}, is_last=False)]
            is_a_form = found and chain.left.text == chain.name and 0.3 < found[0].results[0] / (claim.value or 1) < 3
            earlier = replace(found[0], earlier=earlier) if is_a_form else None
        return replace(last, earlier=earlier)

    def _worked(self, readings: Sequence[tree.Node], values: _Values, line: Quoted) -> Arithmetic | None:
        trees = [_with_numbers(each, values) for each in readings]
        return Arithmetic(trees, line) if trees and not any(map(tree.symbols_in, trees)) else None

    def _equations(
        self, chain: Chain, claim: Claim, symbol: str, others: _Values, is_last: bool
    ) -> Iterator[tuple[Arithmetic, bool]]:
        """Its ends as an equation for the symbol, and whether a result that does not meet it is a slip."""
        sides = [each for each in map(_as_formula, sides_of(chain)) if each.readings]
        unknown = next((name for side in sides for name in side.symbols if symbol_key(name) == symbol), "")
        claim.has_formula |= bool(unknown) and len(sides) > 1 and is_last and is_distinctive(claim.value)
        for values in ({}, others) if unknown else ():
            filled = [[_with_numbers(each, values) for each in side.readings] for side in sides]
            usable = [each for each in filled if set(tree.symbols_in(each[0])) <= {unknown}]
            if len(usable) > 1 and tree.symbols_in(usable[0][0]) + tree.symbols_in(usable[-1][0]):
                readings: list[tree.Node] = [tree.Op("-", left, right) for left in usable[0] for right in usable[-1]]
                readings += [tree.replace(readings[0], {unknown: _in_radians(tree.Sym(unknown), claim)})]
                equation = Arithmetic(readings, chain.sides[-1][0], unknown=unknown, near=claim.value or 1.0)
                is_solved = (
                    not values and is_last and is_distinctive(claim.value) and not math.isnan(equation.results[0])
                )
                yield equation, is_solved

    def _words(self, line: Quoted, text: str, heads: bool) -> None:
        reading = self.reading
        if not re.search(r"[^\W\d_]{2}|^\W*[^\W\d]", text):
            reading.unread += [line] * bool(re.search(r"[^-=_*.\s|:0-9,]", text) and not read_side(text).readings)
            return
        if line not in reading.prose[-1:]:
            reading.prose.append(line)
        if _WITHDRAWS.search(text) and reading.claims:
            last = reading.claims[-1].line
            reading.claims[:] = [claim for claim in reading.claims if claim.line is not last]
        elif reading.claims and (reading.claims[-1].line is line or line.text.startswith("←")):
            reading.claims[-1].comment += f" {text}"
        elif heads:
            self.heading = text
        self._results_in(line, text)

    def _results_in(self, line: Quoted, text: str) -> None:
        for name, (value, place, unit, rest) in results_in_prose(text) if len(line.text) < _LONGEST_SENTENCE else ():
            claim = Claim(line, name, value, place, unit, comment=rest, heading=self.heading, in_prose=True)
            self.reading.claims.append(claim)


def _as_formula(side: Side) -> Side:
    return side._replace(readings=(tree.number(side.result.value),)) if side.result and not side.power else side


def _fits(result: float, claim: Claim) -> bool:
    """An angle may be found in radians and written in degrees."""
    tolerance = 0.01 if is_distinctive(claim.value) else 0.001
    forms = (each for each in (result, math.degrees(result)) if math.isfinite(each))
    return any(same_but_for_a_prefix(claim.value, each, tolerance) for each in forms)
