"""What stands between two equals signs: a result, a line of numbers, a formula, or a name."""

from __future__ import annotations

import re
from functools import lru_cache
from typing import NamedTuple

from solver.marking.reading.arithmetic import Arithmetic, numbers_in
from solver.marking.reading.expressions import is_prose, read_expression
from solver.marking.reading.results import SYMBOL, Result, read_result
from solver.maths.tree import Node, Sym, symbols_in

_NUMBERED_SYMBOL = re.compile(r"[A-Za-z]{1,2}[0-9]{2}")
"""As C10, which is no product."""


class Side(NamedTuple):
    text: str
    result: Result | None = None
    arithmetic: Arithmetic | None = None
    formula: Node | None = None
    """It has symbols in it."""

    @property
    def is_name(self) -> bool:
        is_one_symbol = self.formula is None or isinstance(self.formula, Sym) or _NUMBERED_SYMBOL.fullmatch(self.text)
        return not (self.result or self.arithmetic) and bool(is_one_symbol)


@lru_cache(maxsize=4096)
def read_side(text: str) -> Side:
    text = text.strip().rstrip(".,")
    if result := read_result(text):
        words = result.rest.split()
        is_product = not result.unit and words and all(map(SYMBOL.fullmatch, words)) and not any(map(is_prose, words))
        if not is_product or result.rest.lower() in ("ok", "cw", "no"):
            return Side(text, result)
    found = read_expression(text)
    if found is None or (found.rest and (isinstance(found.tree, Sym) or found.rest[0] in "+-*/^)=")):
        return Side(text)
    if symbols_in(found.tree):
        return Side(text, formula=None if found.rest[:1] not in "(,[_" and not numbers_in(found.tree) else found.tree)
    loose = read_expression(text, loosely=True) if "/" in text or "log" in text else None
    readings = [found.tree, loose.tree] if loose and loose.tree != found.tree else [found.tree]
    return Side(
        text, arithmetic=Arithmetic(text.removesuffix(found.rest).strip(), readings, tuple(numbers_in(found.tree)))
    )
