"""Writing a document in the format that its file name asks for."""

import math
from pathlib import Path

from solver.documents.content.composer import Composer
from solver.documents.content.document import Document
from solver.documents.typesetting.engines import (
    TexError,
    TexUnusableError,
    compile_latex,
    compile_typst,
    has_tex,
    name_for_tex,
)
from solver.documents.typesetting.html import HTML, self_contained
from solver.documents.typesetting.latex import LATEX
from solver.documents.typesetting.markup import Markup
from solver.documents.typesetting.templating import Block, fill
from solver.documents.typesetting.typst import TYPST
from solver.errors import InputError, Place, listed, warn
from solver.files.writing import write_whole, written_together

ENGINES = ("auto", "latex", "typst")
MAX_PAGES = 1000
MAX_EMBEDDED_PAGES = 500
"""Typst holds every page in memory, at 3 to 4 MB each. In parts, a document would lose its contents and bookmarks."""
_PAGES_A_BLOCK, _PAGES_A_TABLE_ROW, _CHARACTERS_A_PAGE, _RULED_LINES_A_PAGE = 0.04, 0.015, 5000, 33
_MOST_CHARACTERS_NAMED = 20
_MARKUPS = {markup.suffix: markup for markup in (HTML, LATEX, TYPST)}


def publish(
    document: Document, path: Path, engine: str = "auto", templates: Path | None = None, whose: str = ""
) -> None:
    """Nothing is written until the whole document has been built. `whose` leads a warning about its text."""
    suffix = path.suffix.lower()
    if engine not in ENGINES:
        raise InputError(f"there is no engine named '{engine}'", f"Use {listed(ENGINES, 'or')}.")
    if suffix != ".pdf" and suffix not in _MARKUPS:
        fix = f"End it in {listed(('.pdf', *_MARKUPS), 'or')}."
        raise InputError("cannot tell the format from this name", fix, Place(str(path)))
    draft = list(document.blocks(Composer(TYPST, sketches=False)))
    characters, pages = set(_text_in([block.fields for block in draft])), sum(map(_pages_of, draft))
    if pages > MAX_PAGES:
        raise _too_long(path, pages, f"the limit is {MAX_PAGES}", "Print fewer questions at a time.")
    if suffix == ".pdf":
        markup = _write_pdf(document, path, engine, templates, characters, pages)
    else:
        _write_source(document, path, markup := _MARKUPS[suffix], templates)
    if lacking := _lacking(characters, markup):
        warn(
            f"{whose}pdflatex has no {lacking}, so their code numbers are printed; try --engine typst"
            if markup is LATEX
            else f"{whose}the embedded fonts have no {lacking}; they print only if a font on this computer has them"
        )


def _source(document: Document, composer: Composer, templates: Path | None) -> str:
    return fill(document.blocks(composer), composer.markup, document.title, templates, document.look.paper_size)


def _write_source(document: Document, path: Path, markup: Markup, templates: Path | None) -> None:
    """HTML holds its pictures. The others have theirs in a folder beside them."""
    composer = Composer(markup, f"{name_for_tex(path.stem)}-figures")
    source = _source(document, composer, templates)
    if markup is HTML:
        write_whole(path, self_contained(source, composer.pictures).encode())
        return
    with written_together(path.parent) as staging:
        for name, data in (composer.pictures | {path.name: source.encode()}).items():
            write_whole(staging / name, data)


def _write_pdf(
    document: Document, path: Path, engine: str, templates: Path | None, characters: set[str], pages: float
) -> Markup:
    """Returns the markup of the engine that was used."""
    if engine == "latex" or (engine == "auto" and not _lacking(characters, LATEX) and has_tex()):
        try:
            composer = Composer(LATEX)
            write_whole(path, compile_latex(_source(document, composer, templates), composer.pictures))
            return LATEX
        except TexError as error:
            # A fault in a user's own template is theirs to see. With the shipped ones, it is this TeX that is at fault.
            if engine == "latex" or (templates and not isinstance(error, TexUnusableError)):
                raise
            warn(f"{error.cause}, so the embedded engine was used")
    if pages > MAX_EMBEDDED_PAGES:
        fix = "Print fewer questions at a time, or use --engine latex."
        raise _too_long(path, pages, f"the embedded engine's limit is {MAX_EMBEDDED_PAGES}", fix)
    composer, needs_more_fonts = Composer(TYPST), bool(_lacking(characters, TYPST))
    write_whole(path, compile_typst(_source(document, composer, templates), composer.pictures, needs_more_fonts))
    return TYPST


def _text_in(item: object) -> str:
    if isinstance(item, dict):
        item = list(item.values())
    if isinstance(item, list | tuple):
        return "".join(map(_text_in, item))
    return item if isinstance(item, str) else ""


def _pages_of(block: Block) -> float:
    """Roughly how much of a page it fills."""
    name, fields = block
    rows = len(fields["rows"]) if name in ("scheme", "verdicts") else 0
    text, ruled = len(_text_in(fields)), int(fields.get("lines", 0))
    return _PAGES_A_BLOCK + rows * _PAGES_A_TABLE_ROW + text / _CHARACTERS_A_PAGE + ruled / _RULED_LINES_A_PAGE


def _too_long(path: Path, pages: float, limit: str, fix: str) -> InputError:
    return InputError(
        f"the document would run to about {math.ceil(pages / 10) * 10} pages, and {limit}", fix, Place(str(path))
    )


def _lacking(characters: set[str], markup: Markup) -> str:
    lacking = sorted(each for each in characters if not each.isascii() and not markup.can_print(each))
    return " ".join(lacking[:_MOST_CHARACTERS_NAMED])
