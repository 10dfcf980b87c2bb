"""The pages of a photo or a PDF, read."""

from __future__ import annotations

from pathlib import Path
from typing import TYPE_CHECKING

from solver.errors import InputError, Place, warn
from solver.scans.layout import lines_of
from solver.scans.opening import INSTALL_THE_EXTRA, is_pdf, page_count, picture_of, turned
from solver.scans.pdf_text import PageText, text_of
from solver.trace.script import Box, Line, Page

if TYPE_CHECKING:
    from PIL.Image import Image

_DARK = 190
_SOME_INK = 150
"""Dark pixels: about one hand-written digit."""
WHOLE_PAGE = Box(0, 0, 1000, 1000)


def read_pages(path: Path, digest: str, threads: int) -> list[Page]:
    return [_page(path, digest, index, threads) for index in range(1, page_count(path) + 1)]


def upright_picture(page: Page) -> Image:
    return picture_of(page.copy, 1) if page.copy else turned(picture_of(page.file, page.index), page.turn)


def _page(path: Path, digest: str, index: int, threads: int) -> Page:
    picture, typed = picture_of(path, index), list[Line]()
    if is_pdf(path) and (text := text_of(path, index)).pieces:
        typed = lines_of(text.pieces, text.size)
        rest = _without(text, picture)
        other_ink = _ink_on(rest)
        if other_ink < _SOME_INK:
            return Page(path, digest, index, tuple(typed))
        if other_ink < 2 * (_ink_on(picture) - other_ink) or any("=" in line.text for line in typed):
            picture = rest
        else:
            typed = []  # A scan with a line of print on it, such as the scanner's name.
    try:
        from solver.scans.handwriting import read_handwriting
    except ImportError as error:
        cause = f"reading handwriting needs the scan extra ({error})"
        if not typed:
            raise InputError(cause, INSTALL_THE_EXTRA, Place(str(path))) from None
        warn(f"{path}: only the typed text of page {index} was read, since {cause}")
        return Page(path, digest, index, (*typed, Line("", 0, WHOLE_PAGE, (), True, False)), fault=cause)
    written = read_handwriting(picture, threads, is_upright=bool(typed))
    lines = lines_of(written.pieces, written.size)
    if typed:
        lines = sorted([*typed, *lines], key=lambda line: (line.box or WHOLE_PAGE).middle)
    return Page(path, digest, index, tuple(lines), written.turn)


def _without(text: PageText, picture: Image) -> Image:
    from PIL import ImageDraw

    rest, scale = picture.copy(), picture.width / text.size[0]
    pen = ImageDraw.Draw(rest)
    for box in text.inked:
        pen.rectangle([scale * edge + spare for edge, spare in zip(box, (-4, -3, 4, 3), strict=True)], "white")
    return rest


def _ink_on(picture: Image) -> int:
    return sum(picture.convert("L").histogram()[:_DARK])
