"""What a document format must be able to spell. Users' text passes through `text`, and so stays text."""

import re
from abc import abstractmethod
from collections.abc import Mapping
from functools import lru_cache

from solver.maths.printing import Notation
from solver.maths.prose import split_prose
from solver.maths.symbols import Symbol
from solver.maths.unit_table import ATOMS

_UNITS = "|".join(re.escape(atom.printed) for atom in ATOMS.values() if atom.printed != "in")
_BEFORE_A_UNIT = re.compile(rf" (?:(?<=[0-9⁰-⁹¹²³] )(?=(?:{_UNITS})(?![a-z])|× 10)|(?<=× )(?=10))")
_ODD_SPACING = re.compile(r"\s{2,}|[^\S ]")
_LONG_WORD = re.compile(r"(\S{20})(?=\S{6})")
_LONGEST_SURE_TO_FIT = 150
"""Of a formula in a line of text, in characters of source."""
BREAK = "\u200b"
"""Where a long word may be broken."""


class Markup(Notation):
    folder: str
    """Of its templates."""
    suffix: str
    picture_format: str
    """In which it takes drawings."""

    @abstractmethod
    def escape(self, text: str) -> str: ...
    @abstractmethod
    def inline(self, formula: str) -> str:
        """A spelt formula, set within a line of text."""

    @abstractmethod
    def can_print(self, character: str) -> bool: ...

    def text(self, text: str) -> str:
        return _text(self, text)

    def prose(self, text: str) -> str:
        return text and _prose(self, text)

    def paragraphs(self, text: str) -> list[str]:
        return [self.prose(line) for line in text.splitlines() if line.strip()]


class PdfMarkup(Markup):
    """LaTeX and Typst write a formula in the same way, with different names. Each `%s` takes a part of it."""

    signs: Mapping[str, str]
    """Those that are not written as they are named."""
    prefixes: Mapping[str, str]
    subscript_pattern: str
    bars_pattern: str
    fraction_pattern: str
    power_pattern: str
    square_root_pattern: str
    root_pattern: str
    """The degree comes first."""
    integral_pattern: str
    inline_shrunk_pattern: str
    """For a formula that may be too wide for its line."""

    @abstractmethod
    def letters(self, text: str) -> str:
        """A symbol's base or its subscript."""

    def inline(self, formula: str) -> str:
        return self.inline_shrunk_pattern % formula if len(formula) > _LONGEST_SURE_TO_FIT else f"${formula}$"

    def digits(self, digits: str) -> str:
        return digits

    def symbol(self, symbol: Symbol) -> str:
        lower = self.subscript_pattern % self.letters(symbol.subscript) if symbol.subscript else ""
        return self.prefixes[symbol.prefix] + self.letters(symbol.base) + "'" * symbol.primes + lower

    def sign(self, sign: str) -> str:
        return self.signs.get(sign, f" {sign} ")

    def negated(self, text: str) -> str:
        return f"-{text}"

    def bars(self, text: str) -> str:
        return self.bars_pattern % text

    def fraction(self, top: str, bottom: str) -> str:
        return self.fraction_pattern % (top, bottom)

    def power(self, base: str, exponent: str) -> str:
        return self.power_pattern % (base, exponent)

    def root(self, text: str, degree: int) -> str:
        return self.square_root_pattern % text if degree == 2 else self.root_pattern % (degree, text)

    def integral(self, lower: str, upper: str) -> str:
        return self.integral_pattern % (lower, upper)


@lru_cache(maxsize=4096)
def _text(markup: Markup, text: str) -> str:
    kept_together = _BEFORE_A_UNIT.sub("\u00a0", _ODD_SPACING.sub(" ", text))
    return markup.escape(_LONG_WORD.sub(rf"\1{BREAK}", kept_together))


@lru_cache(maxsize=4096)
def _prose(markup: Markup, text: str) -> str:
    runs = split_prose(text)
    return "".join(markup.text(run) if isinstance(run, str) else markup.inline(run.spelt(markup)) for run in runs)
