"""The text that a PDF page itself holds, but for a scanner's guess laid over or under a picture."""

from __future__ import annotations

import ctypes
import unicodedata
from collections.abc import Iterator, Sequence
from contextlib import closing
from dataclasses import replace
from pathlib import Path
from typing import Any, NamedTuple

from solver.scans.layout import Piece, Word, fraction
from solver.scans.opening import opened_pdf
from solver.trace.script import Box, box_round

_MOST_CHARACTERS = 20_000
_MOST_BARS = _MOST_PICTURES = 300
_BROKEN_HYPHEN = 2
"""PDFium's code for a hyphen at the end of a line."""
_UNITS = 10
"""PDFium maps to whole pixels, so the page is taken at this many to the point."""


class PageText(NamedTuple):
    pieces: list[Piece]
    size: tuple[float, float]
    inked: list[Box]
    """What its letters and bars cover."""


def text_of(path: Path, index: int) -> PageText:
    from pypdfium2 import PdfPosConv, raw

    with opened_pdf(path) as document, closing(document[index - 1]) as page, closing(page.get_textpage()) as text:
        width, height = (round(_UNITS * side) for side in page.get_size())
        converter = PdfPosConv(page, (0, 0, width, height, 0))

        def placed(left: float, bottom: float, right: float, top: float) -> Box:
            (x0, y0), (x1, y1) = converter.to_bitmap(left, top), converter.to_bitmap(right, bottom)
            return Box(min(x0, x1), min(y0, y1), max(x0, x1), max(y0, y1))

        pictures = [placed(*each.get_bounds()) for each in page.get_objects((raw.FPDF_PAGEOBJ_IMAGE,), max_depth=1)]
        letters = [
            each for each in _letters(text, placed, raw) if not any(map(each.box.overlaps, pictures[:_MOST_PICTURES]))
        ]
        paths = (placed(*each.get_bounds()) for each in page.get_objects((raw.FPDF_PAGEOBJ_PATH,), max_depth=1))
        bars = [box for box in paths if box.height < 2 * _UNITS and 3 * _UNITS < box.width < 0.8 * width]
    words = _with_fractions(_words(letters), bars[:_MOST_BARS])
    return PageText(words, (width, height), [*(letter.box for letter in letters if letter.text.strip()), *bars])


def _letters(text: Any, placed: Any, raw: Any) -> Iterator[Piece]:
    x, y, matrix = ctypes.c_double(), ctypes.c_double(), raw.FS_MATRIX()
    for at in range(min(text.count_chars(), _MOST_CHARACTERS)):
        code, owner = raw.FPDFText_GetUnicode(text, at), raw.FPDFText_GetTextObject(text, at)
        if not owner or raw.FPDFTextObj_GetTextRenderMode(owner) == raw.FPDF_TEXTRENDERMODE_INVISIBLE:
            continue
        if 0xD800 <= code < 0xDC00:  # The first half of a UTF-16 pair.
            code = 0x10000 + (code - 0xD800 << 10) + raw.FPDFText_GetUnicode(text, at + 1) - 0xDC00
        letter = "-" if code == _BROKEN_HYPHEN else chr(code) if 0 <= code < 0x110000 else "\0"
        if not letter.isprintable() or letter == "\ufffd":
            continue
        raw.FPDFText_GetCharOrigin(text, at, x, y)
        raw.FPDFText_GetMatrix(text, at, matrix)
        size = _UNITS * abs(raw.FPDFText_GetFontSize(text, at) * complex(matrix.c, matrix.d)) or _UNITS
        tight, loose = placed(*text.get_charbox(at)), placed(*text.get_charbox(at, loose=True))
        level = placed(x.value, y.value, x.value, y.value).top - 0.27 * size
        box = Box(loose.left, min(tight.top, level), loose.right, max(tight.bottom, level))
        # Mathematical italics become the plain letters that a student would type.
        word = Word(unicodedata.normalize("NFKC", letter) if code > 0x2100 else letter)
        yield Piece((word,), box, (level, level), size, handwritten=False)


def _words(letters: Sequence[Piece]) -> list[Piece]:
    """Runs of letters on one baseline, with a subscript joined to its symbol."""
    words: list[Piece] = []
    for letter in letters:
        last = words[-1] if words else letter
        gap, drop = (letter.box.left - last.box.right) / last.size, (letter.levels[0] - last.levels[1]) / last.size
        is_subscript = 0.08 < drop < 0.5 and letter.size < 0.9 * last.size and not last.text.endswith(" ")
        if words and -0.4 < gap < 0.6 and (abs(drop) <= 0.08 or is_subscript):
            follows_a_subscript = "_" in last.words[-1].text
            joint = "_" if is_subscript and not follows_a_subscript else " " * (gap > 0.15 or follows_a_subscript)
            if is_subscript and follows_a_subscript:
                own = (*last.words[:-1], Word(last.words[-1].text + letter.text))
            else:
                own = (*last.words, Word(joint + letter.text))
            words[-1] = replace(last, words=own, box=box_round((last.box, letter.box)))
        elif letter.text.strip():
            words.append(letter)
    return words


def _with_fractions(words: list[Piece], bars: Sequence[Box]) -> list[Piece]:
    for bar in sorted(bars, key=lambda each: each.width):
        within = [
            each
            for each in words
            if bar.left - each.size / 3 < each.box.left and each.box.right < bar.right + each.size / 3
        ]
        above = [
            each for each in within if each.box.middle < bar.middle and bar.top - each.box.bottom < 0.9 * each.size
        ]
        top = min((each.box.top for each in above), default=bar.top)
        above += [each for each in within if each not in above and each.box.top < top < each.box.bottom]  # Exponents.
        below = [
            each for each in within if each.box.middle > bar.middle and each.box.top - bar.bottom < 0.9 * each.size
        ]
        parts = [*above, *below]
        fills_the_bar = above and below and box_round(each.box for each in parts).width > 0.7 * bar.width
        if fills_the_bar and not any("=" in each.text for each in parts):
            whole = replace(fraction(above, bar, below), size=max(each.size for each in parts))
            words = [*(each for each in words if each not in parts), whole]
    return words
