"""HTML with MathML Core: one file that needs no script and fetches nothing."""

import re
from base64 import b64encode
from collections.abc import Iterator, Mapping, Sequence
from html import escape, unescape
from pathlib import PurePosixPath

from solver.documents.typesetting.markup import BREAK, Markup
from solver.maths.numbers import SUPERSCRIPTS, lowered
from solver.maths.symbols import Symbol
from solver.maths.units import Unit

_THIN_SPACE = '<mspace width="0.17em"></mspace>'
_OPERATORS = {"-": "−", "*": "×", "<=": "≤", ">=": "≥", "~": "≈"}
# U+2062 is the invisible sign of a product, which a screen reader can speak.
_SIGNS = {
    " ": "<mo>&#x2062;</mo>",
    "apply": _THIN_SPACE,
    ",": "<mo>,</mo>",
    ";": '<mo>,</mo><mspace width="0.8em"></mspace>',
    "/": '<mo lspace="0" rspace="0">/</mo>',
}
_FUNCTIONS = {
    "log10": '<msub class="function"><mi>log</mi><mn>10</mn></msub>',
    "e": "<mi>e</mi>",
    "d": '<mi mathvariant="normal">d</mi>',
}
_NOT_TEXT = re.compile("[\x00-\x08\x0b\x0e-\x1f\x7f-\x9f\ud800-\udfff]")
_UNIT_PARTS = re.compile(f"([^{SUPERSCRIPTS}]+)([{SUPERSCRIPTS}]*)")
_TALL = re.compile("<mfrac|<msqrt|<mroot|∫")


def _infix(sign: str) -> str:
    return f'<mo form="infix">{escape(sign)}</mo>'


def _fenced(opening: str, text: str, closing: str) -> str:
    fence = f'<mo stretchy="{"true" if _TALL.search(text) else "false"}" lspace="0" rspace="0">'
    return f"<mrow>{fence}{opening}</mo>{text}{fence}{closing}</mo></mrow>"


class Html(Markup):
    folder, suffix, picture_format = "html", ".html", "svg"

    def escape(self, text: str) -> str:
        return escape(_NOT_TEXT.sub("\ufffd", text.replace(BREAK, "")))

    def inline(self, formula: str) -> str:
        return f"<math>{formula}</math>"

    def can_print(self, character: str) -> bool:
        return True

    def digits(self, digits: str) -> str:
        return f"<mn>{digits}</mn>"

    def _letters(self, text: str) -> str:
        if text.isdigit():
            return self.digits(self.escape(text))
        is_greek_capital = len(text) == 1 and "Α" <= text <= "Ω"
        opening = '<mi mathvariant="normal">' if is_greek_capital else "<mi>"
        return f"{opening}{self.escape('ϕ' if text == 'φ' else text)}</mi>"

    def symbol(self, symbol: Symbol) -> str:
        prefix = {"Δ": self._letters("Δ"), "d": self.function("d"), "": ""}[symbol.prefix]
        base, lower = self._letters(symbol.base), symbol.subscript and self._letters(symbol.subscript)
        upper = f'<mo lspace="0" rspace="0">{"′" * symbol.primes}</mo>' if symbol.primes else ""
        tag = "msubsup" if lower and upper else "msub" if lower else "msup"
        return prefix + (f"<{tag}>{base}{lower}{upper}</{tag}>" if lower or upper else base)

    def sign(self, sign: str) -> str:
        return _SIGNS.get(sign) or _infix(_OPERATORS.get(sign, sign))

    def negated(self, text: str) -> str:
        return f'<mo form="prefix">−</mo>{text}'

    def brackets(self, text: str) -> str:
        return _fenced("(", text, ")")

    def bars(self, text: str) -> str:
        return _fenced("|", text, "|")

    def fraction(self, top: str, bottom: str) -> str:
        return f"<mfrac><mrow>{top}</mrow><mrow>{bottom}</mrow></mfrac>"

    def power(self, base: str, exponent: str) -> str:
        return f"<msup><mrow>{base}</mrow><mrow>{exponent}</mrow></msup>"

    def root(self, text: str, degree: int) -> str:
        return f"<msqrt>{text}</msqrt>" if degree == 2 else f"<mroot><mrow>{text}</mrow><mn>{degree}</mn></mroot>"

    def function(self, name: str) -> str:
        return _FUNCTIONS.get(name, f'<mi class="function">{name}</mi>')

    def with_unit(self, text: str, unit: Unit) -> str:
        for letters, raised in _UNIT_PARTS.findall(unit.printed if unit.text == "deg" else f"\u00a0{unit.printed}"):
            part = f"<mtext>{self.escape(letters)}</mtext>"
            text += self.power(part, self.digits(lowered(raised))) if raised else part
        return text

    def integral(self, lower: str, upper: str) -> str:
        return f"<msubsup><mo>∫</mo><mrow>{lower}</mrow><mrow>{upper}</mrow></msubsup>"


HTML = Html()

_MATHS = re.compile("(<math[^>]*>)(.*?)(?=</math>)", re.DOTALL)
_PUNCTUATED = re.compile(r"\(?<math>[^\n]*?</math>[.,;:?)]*")
_TAG = re.compile("<(/?)[^>]*?(/?)>")
_PICTURE = re.compile(' src="([^"]*)"')
_MEDIA_TYPES = {".svg": "image/svg+xml", ".png": "image/png", ".jpg": "image/jpeg", ".jpeg": "image/jpeg"}
_BREAKS = [tuple(map(_infix, signs)) for signs in ("=<≤>≥≈", "+−", "×")]
"""The signs before which a line may break, best first."""


def self_contained(page: str, pictures: Mapping[str, bytes]) -> str:
    """The filled templates, with their pictures inside and their formulas able to wrap.

    A picture is the source of an `img`, never part of the page, so that a script in a user's SVG cannot run.
    """

    def embedded(source: re.Match[str]) -> str:
        name = unescape(source[1])
        if name not in pictures:
            return source[0]
        media_type = _MEDIA_TYPES[PurePosixPath(name).suffix.lower()]
        return f' src="data:{media_type};base64,{b64encode(pictures[name]).decode()}"'

    page = _MATHS.sub(lambda maths: maths[1] + _grouped(list(_elements(maths[2])), _BREAKS), page)
    return _PICTURE.sub(embedded, _PUNCTUATED.sub(_kept_together, page))


def _kept_together(formula: re.Match[str]) -> str:
    """A line may break on either side of a formula, which would strand its comma."""
    is_bare = formula[0].startswith("<") and formula[0].endswith(">")
    return formula[0] if is_bare else f'<span class="together">{formula[0]}</span>'


def _elements(formula: str) -> Iterator[str]:
    """The outermost elements."""
    depth = start = 0
    for tag in _TAG.finditer(formula):
        depth += -1 if tag[1] else 0 if tag[2] else 1
        if not depth:
            yield formula[start : tag.end()]
            start = tag.end()


def _grouped(elements: Sequence[str], breaks: Sequence[tuple[str, ...]]) -> str:
    """Browsers do not break MathML, so it is cut into rows that the style sheet lets wrap, as it would words."""
    if not breaks:
        return f"<mrow>{''.join(elements)}</mrow>"
    starts = [0, *(index for index, element in enumerate(elements) if index and element in breaks[0])]
    if len(starts) == 1:
        return _grouped(elements, breaks[1:])
    runs = (elements[start:end] for start, end in zip(starts, [*starts[1:], len(elements)], strict=True))
    return f'<mrow class="wraps">{"".join(_grouped(run, breaks[1:]) for run in runs)}</mrow>'
