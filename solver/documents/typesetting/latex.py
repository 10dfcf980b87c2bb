"""LaTeX spelling, within what pdflatex and Debian's recommended packages can set."""

import re
import unicodedata
from functools import lru_cache

from solver.documents.typesetting.markup import BREAK, PdfMarkup
from solver.maths.numbers import SUPERSCRIPTS, lowered
from solver.maths.symbols import GREEK_NAMES
from solver.maths.units import Unit

_GREEK = {letter: rf"\{name}" for letter, name in GREEK_NAMES.items()} | {"ε": r"\varepsilon"}
_SIGN_NAMES = (
    "times leq geq approx neq infty rightarrow leftarrow Rightarrow propto partial sum int therefore angle perp "
    "parallel equiv Delta Omega varnothing varnothing surd cdot"
)
_MATH_SIGNS = {
    **_GREEK,
    **{sign: rf"\{name}" for sign, name in zip("×≤≥≈≠∞→←⇒∝∂∑∫∴∠⊥∥≡∆\u2126∅⌀√⋅", _SIGN_NAMES.split(), strict=True)},
    **{"−": "-", "′": "{}'", "″": "{}''"},
}
_ESCAPES = {
    **{character: rf"\{character}" for character in "#$%&_{}"},
    **{character: rf"\ensuremath{{{command}}}" for character, command in _MATH_SIGNS.items() if character != "µ"},
    **{character: rf"\textsubscript{{{digit}}}" for digit, character in enumerate("₀₁₂₃₄₅₆₇₈₉")},
    **{c: "{}/{}".format(*unicodedata.normalize("NFKD", c).split("⁄")) for c in "⅓⅔⅛⅜⅝⅞"},
    "\\": r"\textbackslash{}",
    "^": r"\^{}",
    "~": r"\textasciitilde{}",
    '"': r"\textquotedbl{}",
    "`": r"\textasciigrave{}",
    "<": r"\textless{}",
    ">": r"\textgreater{}",
    "|": r"\textbar{}",
    "[": "{[}",
    "]": "{]}",
    "*": "{*}",
    "\u00a0": "~",
    "\u00ad": r"\-",
    "\x7f": "",
    BREAK: r"\allowbreak{}",
}
_AS_TYPED = (
    frozenset(map(chr, (*range(0x20, 0x7F), *range(0xA1, 0x17F)))).union("–—‘’“”„…•†‡‰€™").difference("ĦħĸĿŀŉŦŧ")
)
_SPECIAL = re.compile(f"[{SUPERSCRIPTS}]+|([-,'])(?=\\1)|[^ A-Za-z0-9.,:;()/=+'-]")
_SIGNS = {
    "*": r" \times ",
    "<=": r" \leq ",
    ">=": r" \geq ",
    "~": r" \approx ",
    " ": " ",
    "apply": r"\,",
    ",": r",\ ",
    ";": r",\quad ",
    "/": "/",
}
_PREFIXES = {"Δ": r"\Delta ", "d": r"\mathrm{d}", "": ""}
_FUNCTIONS = {
    "log10": r"\log_{10}",
    "e": "e",
    "d": r"\mathrm{d}",
    "floor": r"\operatorname{floor}",
    "ceil": r"\operatorname{ceil}",
}


@lru_cache(maxsize=4096)
def _escape(text: str) -> str:
    return _SPECIAL.sub(_escaped, unicodedata.normalize("NFC", text))


def _escaped(match: re.Match[str]) -> str:
    found = match[0]
    if match[1]:  # Doubled, it would be joined into a dash or a quotation mark.
        return found + "{}"
    if found[0] in SUPERSCRIPTS:
        return rf"\textsuperscript{{{lowered(found).replace('−', '$-$')}}}"
    return _ESCAPES.get(found, found if found in _AS_TYPED else f"{{[}}U+{ord(found):04X}{{]}}")


class Latex(PdfMarkup):
    folder, suffix, picture_format = "latex", ".tex", "pdf"
    signs, prefixes = _SIGNS, _PREFIXES
    subscript_pattern = "_{%s}"
    bars_pattern = r"\left|%s\right|"
    fraction_pattern = r"\frac{%s}{%s}"
    power_pattern = "%s^{%s}"
    square_root_pattern = r"\sqrt{%s}"
    root_pattern = r"\sqrt[%s]{%s}"
    integral_pattern = r"\int_{%s}^{%s} "
    inline_shrunk_pattern = r"\fit{$%s$}"

    def escape(self, text: str) -> str:
        return _escape(text)

    def can_print(self, character: str) -> bool:
        return character in _AS_TYPED or character in _ESCAPES or character in SUPERSCRIPTS

    def letters(self, text: str) -> str:
        if text in _GREEK:
            return _GREEK[text]
        if text.isascii() and (len(text) < 2 or text.isdigit()):
            return text
        return rf"\mathrm{{{text}}}" if text.isascii() else rf"\text{{{self.escape(text)}}}"

    def brackets(self, text: str) -> str:
        return rf"\left({text}\right)" if r"\frac" in text or r"\sqrt" in text or r"\int" in text else f"({text})"

    def function(self, name: str) -> str:
        return _FUNCTIONS.get(name, rf"\{name}")

    def with_unit(self, text: str, unit: Unit) -> str:
        if unit.text == "deg":
            return rf"{{{text}}}^\circ"
        return rf"{text}\ \text{{{self.escape(unit.printed)}}}"


LATEX = Latex()
