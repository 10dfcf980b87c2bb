"""One student's files as a script. What a review file already holds is not read again."""

from __future__ import annotations

import hashlib
from collections.abc import Sequence
from dataclasses import replace
from pathlib import Path

from solver.errors import InputError, Place, warn
from solver.files.reading import read_text
from solver.grading.review_file import keep_a_copy, load_review, save_review
from solver.marking.reading.plain import without_struck_out
from solver.parallel import cores
from solver.scans.opening import MAX_PAGES, ONE_STUDENT, is_scan
from solver.trace.script import Line, Page, Script

MAX_CHARACTERS, MAX_LINES = 300_000, 10_000
_LONGEST_KEPT = 5000
"""Far more of a line than the marker reads, and less than a review file can hold."""
_RIGHT_FILE = "Check that it is the right file."


def typed_script(text: str) -> Script:
    return Script((_typed_page(text, None, ""),))


def _typed_page(text: str, path: Path | None, digest: str) -> Page:
    place = Place(str(path)) if path else None
    if not text.strip():
        raise InputError("the answer is empty", _RIGHT_FILE, place)
    if text.startswith("{\\rtf"):
        raise InputError("the answer is in rich text (RTF)", "Save it as plain text or PDF.", place)
    _refuse_if_too_long(text, place)
    lines = without_struck_out(text).removesuffix("\n").split("\n")
    return Page(
        path or Path(), digest, 0, tuple(Line(line[:_LONGEST_KEPT], number) for number, line in enumerate(lines, 1))
    )


def _refuse_if_too_long(text: str, place: Place | None) -> None:
    if len(text) > MAX_CHARACTERS or max(text.count("\n"), text.count("=")) > MAX_LINES:
        cause = f"the answer is over {MAX_CHARACTERS} characters, or {MAX_LINES} lines or equals signs"
        raise InputError(cause, ONE_STUDENT, place)


def digest_of(path: Path) -> str:
    is_scan(path)  # It refuses a file that cannot be opened, or is too large.
    with path.open("rb") as file:
        return hashlib.file_digest(file, "sha256").hexdigest()[:24]


def read_script(paths: Sequence[Path], review: Path | None = None, threads: int = 0, lenient: bool = False) -> Script:
    """If `lenient`, a file that cannot be read stands as a page of unread writing, so long as another can be."""
    if not paths:
        raise InputError("there is no answer to mark", "Name at least one file.")
    saved = load_review(review) if review and review.exists() else None
    pages: list[Page] = []
    errors: list[InputError] = []
    for path in paths:
        try:
            pages += _pages_of(path, saved, threads or cores())
        except InputError as error:
            if not lenient:
                raise
            errors.append(error)
            pages.append(Page(path, "", 0, (Line("", handwritten=True, legible=False),), fault=error.cause))
        if len(pages) > MAX_PAGES:
            raise InputError(f"the answer is over {MAX_PAGES} pages", ONE_STUDENT, Place(str(path)))
    if len(errors) == len(paths):
        raise errors[0]
    script = _numbered(pages)
    _refuse_if_too_long("\n".join(line.wording for line in script.lines), Place(str(paths[-1])))
    if blank := [path for path in paths if not any(page.lines for page in pages if page.file == path)]:
        if len(blank) + len(errors) == len(paths):
            raise InputError("the page is blank: no writing was found", _RIGHT_FILE, Place(str(blank[0])))
        for path in blank:
            warn(f"{path} is blank")
    return _kept_in(review, script, saved) if review else script


def _pages_of(path: Path, saved: Script | None, threads: int) -> list[Page]:
    digest = digest_of(path)
    known = {page.index: page for page in (saved.pages if saved else ()) if page.digest == digest}
    if known and not any(page.fault for page in known.values()):
        return [replace(page, file=path) for page in known.values()]
    if not is_scan(path):
        return [_typed_page(read_text(path), path, digest)]
    from solver.scans.reading import read_pages

    whole = {index: replace(page, file=path) for index, page in known.items() if not page.fault}
    return [whole.get(page.index, page) for page in read_pages(path, digest, threads)]


def _numbered(pages: Sequence[Page]) -> Script:
    numbered, count = [], 0
    for page in pages:
        lines = tuple(replace(line, number=number) for number, line in enumerate(page.lines, count + 1))
        numbered.append(replace(page, lines=lines))
        count += len(lines)
    return Script(tuple(numbered))


def _kept_in(review: Path, script: Script, saved: Script | None) -> Script:
    """Marks that were set for other pages do not hold, but the file that has them is kept."""
    if saved is None:
        save_review(review, script)
        return script
    present = list(map(_identity, script.pages))
    gone = [page for page in saved.pages if page.digest and _identity(page) not in present]
    if not gone:
        script = replace(script, decisions=saved.decisions)
    elif saved.decisions or any(line.correction is not None for page in gone for line in page.lines):
        copy = keep_a_copy(review)
        warn(f"{gone[0].file.name} has changed or gone, so what a person set for it is left in {copy}")
    if present != list(map(_identity, saved.pages)):
        save_review(review, script)
    return script


def _identity(page: Page) -> tuple[str, int, str]:
    return page.digest, page.index, page.fault
