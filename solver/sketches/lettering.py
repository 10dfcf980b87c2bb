"""Labels as outlines, so that their exact size is known and they look the same from every PDF engine.

A label is plain text in which `$name$` is a symbol. The letters are from Matplotlib's STIX fonts, read without
starting Matplotlib, which takes longer than a whole booklet's sketches take to draw.
"""

import re
from collections.abc import Iterator
from functools import cache, lru_cache
from importlib.util import find_spec
from pathlib import Path
from typing import Any, NamedTuple

from fontTools.pens.basePen import decomposeQuadraticSegment  # type: ignore[import-untyped]
from fontTools.pens.recordingPen import DecomposingRecordingPen  # type: ignore[import-untyped]
from fontTools.ttLib import TTFont  # type: ignore[import-untyped]

from solver.maths.numbers import SUPERSCRIPTS, lowered
from solver.maths.parser import NAME
from solver.maths.symbols import split_symbol

SIZE = 3.2
"""In millimetres: about 9 points."""
_SCRIPT_SCALE, _SUBSCRIPT_RISE, _SUPERSCRIPT_RISE = 0.72, -0.17, 0.38
_DESCENT, _ASCENT = 0.27 * SIZE, 0.72 * SIZE


class Glyph(NamedTuple):
    """A character's outline, in a type size of 1."""

    name: str
    advance: float
    outline: tuple[tuple[str, tuple[complex, ...]], ...]
    """The commands M, L, Q and Z of an SVG path, each with its points."""


class Letter(NamedTuple):
    glyph: Glyph
    origin: complex
    size: float


class Lettering(NamedTuple):
    """Letters centred on the origin."""

    letters: tuple[Letter, ...]
    width: float
    height: float


@cache
def _font(italic: bool) -> tuple[dict[int, str], Any, int]:
    """Its glyphs' names by character, its glyphs by name, and its type size."""
    package = find_spec("matplotlib")
    assert package and package.origin
    file = "STIXGeneralItalic.ttf" if italic else "STIXGeneral.ttf"
    font = TTFont(Path(package.origin).parent / "mpl-data" / "fonts" / "ttf" / file)
    return font.getBestCmap(), font.getGlyphSet(), font["head"].unitsPerEm


@cache
def _glyph(character: str, italic: bool) -> Glyph:
    names, glyphs, em = _font(italic)
    glyph, pen = glyphs[names.get(ord(character), ".notdef")], DecomposingRecordingPen(glyphs)
    glyph.draw(pen)
    outline = tuple((command, tuple(complex(*xy) / em for xy in points)) for command, points in _commands(pen.value))
    return Glyph(f"{'i' if italic else 'r'}{ord(character):x}", glyph.width / em, outline)


def _commands(recording: list[tuple[str, Any]]) -> Iterator[tuple[str, Any]]:
    for action, points in recording:
        if action != "qCurveTo":
            yield {"moveTo": "M", "lineTo": "L"}.get(action, "Z"), points
            continue
        if points[-1] is None:  # A loop of control points alone starts half-way between the last and the first.
            start = tuple((a + b) / 2 for a, b in zip(points[0], points[-2], strict=True))
            yield "M", (start,)
            points = (*points[:-1], start)
        yield from (("Q", segment) for segment in decomposeQuadraticSegment(points))


def _symbol_runs(name: str) -> Iterator[tuple[str, bool, float]]:
    symbol = split_symbol(name)
    yield symbol.prefix, False, 0
    yield symbol.base, len(symbol.base) == 1, 0
    yield "′" * symbol.primes, False, 0
    yield symbol.subscript, len(symbol.subscript) == 1 and symbol.subscript.isalpha(), _SUBSCRIPT_RISE


def _runs(text: str) -> Iterator[tuple[str, bool, float]]:
    """Text, whether it is italic, and how far it is raised."""
    for index, part in enumerate(text.split("$")):
        if index % 2:
            for at, piece in enumerate(re.split(f"({NAME})", part)):
                yield from _symbol_runs(piece) if at % 2 else [(piece.replace("*", "").replace("-", "−"), False, 0)]
            continue
        for at, run in enumerate(re.split(f"([{SUPERSCRIPTS}]+)", part)):
            yield (lowered(run), False, _SUPERSCRIPT_RISE) if at % 2 else (run, False, 0)


@lru_cache(maxsize=2048)
def lettering(text: str) -> Lettering:
    letters, x = [], 0.0
    for run, italic, rise in _runs(text):
        size = SIZE * (_SCRIPT_SCALE if rise else 1)
        for character in run:
            letters.append(Letter(_glyph(character, italic), complex(x, rise * SIZE), size))
            x += letters[-1].glyph.advance * size
    middle = complex(x, _ASCENT - _DESCENT) / 2
    centred = tuple(Letter(glyph, origin - middle, size) for glyph, origin, size in letters if glyph.outline)
    return Lettering(centred, x, _ASCENT + _DESCENT)
