"""Typst spelling. Text is always written as a string, where only the backslash and the quote mean anything."""

import re

from solver.documents.typesetting.markup import PdfMarkup
from solver.maths.numbers import SUPERSCRIPTS, lowered
from solver.maths.symbols import GREEK_NAMES
from solver.maths.units import Unit

_SIGNS = {
    "*": " times ",
    "~": " approx ",
    " ": " ",
    "apply": " thin ",
    ",": " comma ",
    ";": " comma quad ",
    "/": " slash ",
}
_PREFIXES = {"Δ": "Delta ", "d": "dif ", "": ""}
_FUNCTIONS = {"log10": "log_(10)", "e": "e", "d": "dif ", "floor": 'op("floor")', "ceil": 'op("ceil")'}
# Latin, Greek and Cyrillic, punctuation, and mathematical signs: what the embedded fonts hold.
_EMBEDDED = re.compile(
    "[\x20-\u024f\u0300-\u045f\u1e00-\u1eff\u2000-\u2044\u2070-\u208e\u20ac\u20b9\u2100-\u22ff\u2300]"
)
_RAISED = re.compile(f"([{SUPERSCRIPTS}]+)")


def _string(text: str) -> str:
    return '"' + text.replace("\\", "\\\\").replace('"', '\\"') + '"'


class Typst(PdfMarkup):
    folder, suffix, picture_format = "typst", ".typ", "svg"
    signs, prefixes = _SIGNS, _PREFIXES
    subscript_pattern = "_(%s)"
    bars_pattern = "abs(%s)"
    fraction_pattern = "frac(%s, %s)"
    power_pattern = "%s^(%s)"
    square_root_pattern = "sqrt(%s)"
    root_pattern = "root(%s, %s)"
    integral_pattern = "integral_(%s)^(%s) "
    inline_shrunk_pattern = "#fit($%s$);"

    def escape(self, text: str) -> str:
        runs = enumerate(_RAISED.split(text))
        return "".join(
            f"#raised({_string(lowered(run))});" if index % 2 else f"#{_string(run)};" for index, run in runs if run
        )

    def can_print(self, character: str) -> bool:
        return bool(_EMBEDDED.match(character))

    def letters(self, text: str) -> str:
        if text in ("φ", "ϕ"):
            return "phi.alt"
        plain = text.isascii() and (len(text) < 2 or text.isdigit())
        return text if plain or text in GREEK_NAMES else _string(text)

    def brackets(self, text: str) -> str:
        return f" lr(({text}))"

    def function(self, name: str) -> str:
        return _FUNCTIONS.get(name, name)

    def with_unit(self, text: str, unit: Unit) -> str:
        return f"{text} degree" if unit.text == "deg" else f"{text} #unit[{self.escape(unit.printed)}]"


TYPST = Typst()
