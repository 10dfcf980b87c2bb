"""The equations of a written derivation, in the student's own symbols."""

from __future__ import annotations

import re
from collections.abc import Collection, Iterator
from typing import NamedTuple

from solver.marking.reading.chains import sides_of
from solver.marking.reading.claims import Reading
from solver.marking.reading.expressions import is_prose, read_expression
from solver.maths.symbols import GREEK
from solver.maths.tree import CALCULUS, Call, Node, Sym, symbols_in, walk
from solver.trace.verdicts import Quoted

_MOST_EQUATIONS = 80
_WORD = re.compile(r"[^\W\d_]+(?:_[^\W_]+|[0-9])?'?")
_FUNCTION = re.compile(r"a?(?:sin|cos|tan)|sqrt|exp|ln|log.*|pi|[exX]")
_DIFFERENTIAL = re.compile(rf"(?:\bd|[δΔ])(?:{'|'.join(GREEK)}|[^\W\d_])\b")


class Written(NamedTuple):
    line: Quoted
    left: Node
    right: Node


def written_equations(reading: Reading) -> list[Written]:
    """Letters side by side are a product, unless the derivation uses them as one symbol."""
    symbols = _own_symbols(reading)
    found = []
    for chain in reading.chains[:_MOST_EQUATIONS]:
        lines = [chain.line] * bool(chain.left.text) + [line for line, _ in chain.sides]
        sides = [_formula(side.text, symbols, is_first=not at) for at, side in enumerate(sides_of(chain))]
        (_, left), *others = list(zip(lines, sides, strict=True)) or [(chain.line, None)]
        found += [Written(line, left, right) for line, right in others if left and right]
    return found


def _own_symbols(reading: Reading) -> set[str]:
    text = " ".join(line.text for line in reading.lines)
    sides = " ".join(side.text for chain in reading.chains if chain.sides for side in sides_of(chain))
    words = [word for word in _WORD.findall(sides) if not _FUNCTION.fullmatch(word)]
    runs_together = re.search(r"[0-9][^\W\d_x]|π[^\W\d]", sides)
    names = {chain.left.text.rpartition(" ")[2] for chain in reading.chains if chain.sides}
    short = {word for word in words if len(word.rstrip("'")) < 3 or word in GREEK or word[-1].isdigit() or "_" in word}
    short -= set(GREEK.values())
    if not runs_together:
        return short - {word for word in short - names if re.fullmatch("[α-ωa-ce-z][α-ω]", word)}
    spelt_out = {word for word in short if word in GREEK or (word[-1].isdigit() and len(word) == 2)}
    return spelt_out | (names & short) | set(_DIFFERENTIAL.findall(text)) - {"do"}


def _formula(text: str, symbols: Collection[str], is_first: bool) -> Node | None:
    """Words may stand before the first side, and after any other."""
    inside = [each for each in sorted(symbols, key=len, reverse=True) if len(each) > 1 and each not in GREEK]

    def parted(word: re.Match[str]) -> str:
        is_whole = word[0] in symbols or is_prose(word[0]) or _FUNCTION.fullmatch(word[0]) or not inside
        return word[0] if is_whole else re.sub("|".join(map(re.escape, inside)), r" \g<0> ", word[0])

    if re.search(r"\[[^\]]*\](?:$|[,_]| (?:from|between|with))", text) and not re.search(r"/ ?\[", text):
        return None  # An integral whose limits are still to be put in.
    if re.search(r"(?<!\w)[d∂] ?/ ?[d∂][^\W\d]", text):
        return None  # A derivative that is still to be taken.
    text = _WORD.sub(parted, re.sub(r"(?<=[^\W\d]|\))\.(?=[0-9])", " * ", text))
    for part in _endings(text) if is_first else [text]:
        found = read_expression(part, symbols=symbols)
        is_prose_after = found and (not found.rest or re.match(r"[,(]|[a-z]{2,}\b", found.rest))
        if found and (not found.rest if is_first else is_prose_after and not re.match("from|betw", found.rest)):
            is_calculus = any(isinstance(each, Call) and each.function in CALCULUS for each in walk(found.tree))
            return None if is_calculus or (found.rest and isinstance(found.tree, Sym)) else found.tree
    return None


def _endings(text: str) -> Iterator[str]:
    words = text.split()
    last_of_prose = max(
        (at for at, word in enumerate(words) if is_prose(word.strip(",.")) or word.endswith(",")), default=-1
    )
    yield from (" ".join(words[at:]) for at in range(last_of_prose + 1, len(words)))


def symbols_of(equation: Written) -> set[str]:
    return {*symbols_in(equation.left), *symbols_in(equation.right)}
