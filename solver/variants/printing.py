"""Each student's paper and key, the class's papers as one PDF, and the table of answers."""

import hashlib
import re
import sys
import unicodedata
from collections.abc import Iterable, Iterator, Sequence
from contextlib import closing, suppress
from dataclasses import dataclass
from pathlib import Path

from solver.documents.content.booklet import booklet_document
from solver.documents.content.headings import Candidate
from solver.documents.content.look import Look
from solver.documents.content.paper import paper_document
from solver.documents.content.scheme import scheme_document
from solver.documents.publishing import publish
from solver.errors import Place, WriteError, warn
from solver.files.spreadsheets import csv_text
from solver.files.writing import write_whole
from solver.marking.settings import MarkingSettings
from solver.maths.prose import plain_prose
from solver.trace.solution import Solution
from solver.variants.drawing import Drawer
from solver.variants.manifest import Issued
from solver.variants.roster import Student, comparable_id

_COLUMNS = ("id", "name", "question", "kind", "quantity", "title", "value", "unit")
_LONGEST_IN_A_FILE_NAME = 60
"""In bytes, for an id or a name."""


@dataclass(frozen=True)
class Job:
    """What every student's files are made from."""

    drawers: Sequence[Drawer]
    seed: int
    folder: Path
    worked_keys: bool
    engine: str
    templates: Path | None
    look: Look

    def issue(self, student: Student) -> tuple[Issued, str]:
        """Writes the student's files, and returns their lines of the table of answers."""
        paper, key = file_names(student)
        variants = [drawer.draw(self.seed, student.id) for drawer in self.drawers]
        solutions = [variant.solution for variant in variants]
        self._publish(solutions, Candidate(*student), paper, key)
        for variant in variants:
            if variant.doubt:
                warn(f"{student.id}: {variant.solution.id}: {variant.doubt}")
        values = {variant.solution.id: variant.values for variant in variants if variant.values}
        answers = csv_text((*student, *row) for solution in solutions for row in _answer_rows(solution))
        return Issued(student, paper, key, values), answers

    def _publish(self, solutions: Sequence[Solution], candidate: Candidate, paper: str, key: str) -> None:
        documents = {
            paper: paper_document(solutions, self.look, candidate),
            key: booklet_document(solutions, self.look, candidate)
            if self.worked_keys
            else scheme_document(solutions, self.look, MarkingSettings.tolerance, candidate),
        }
        for name, document in documents.items():
            publish(document, self.folder / name, self.engine, self.templates, whose=f"{candidate.id}: ")


def file_names(student: Student) -> tuple[str, str]:
    """Of the paper and the key."""
    stem = file_stem(student)
    return f"papers/{stem}_paper.pdf", f"keys/{stem}_key.pdf"


def withdraw(students: Iterable[Student], folder: Path) -> None:
    """A paper from an earlier run, or one with no key, must not be handed out."""
    for name in (name for student in students for name in file_names(student)):
        with suppress(OSError):
            (folder / name).unlink()


def file_stem(student: Student) -> str:
    """The id and the name, in any script. Where the id has to be altered, a hash keeps it apart from others."""
    identity, name = map(_in_a_file_name, student)
    if identity != student.id:
        identity = f"{identity}-{hashlib.sha256(comparable_id(student.id).encode()).hexdigest()[:8]}".lstrip("-")
    return f"{identity}_{name}" if name else identity


def _in_a_file_name(text: str) -> str:
    """Its letters and digits, as far as this computer's file names can hold them."""
    encoding = sys.getfilesystemencoding()
    letters = "".join(
        c if unicodedata.category(c)[0] in "LMN" else "-" for c in text.encode(encoding, "replace").decode(encoding)
    )
    return re.sub("-+", "-", letters).encode()[:_LONGEST_IN_A_FILE_NAME].decode(errors="ignore").strip("-")


def _answer_rows(solution: Solution) -> Iterator[tuple[str | float, ...]]:
    for kind, entries in (("given", solution.given), ("answer", solution.results)):
        for entry in entries:
            start = (solution.id, kind, entry.name, plain_prose(entry.title))
            if entry.value:
                yield (*start, entry.value.printed, entry.value.unit.text)
            elif entry.text:
                yield (*start, entry.text, "")


def write_answers(path: Path, lines: Iterable[str]) -> None:
    write_whole(path, "".join((csv_text([_COLUMNS]), *lines)).encode("utf-8-sig"))


def merge(papers: Iterable[Path], path: Path, duplex: bool) -> None:
    """The result goes straight to disk, because a second copy of a large class's papers would double the memory."""
    import pypdfium2

    try:
        with closing(pypdfium2.PdfDocument.new()) as merged:
            for paper in papers:
                with closing(pypdfium2.PdfDocument(paper)) as one:
                    merged.import_pages(one)
                    if duplex and len(one) % 2:
                        merged.new_page(*one.get_page_size(0)).close()
            merged.save(path)
        # A failed write inside PDFium's callback is not raised, so the file is opened once more.
        pypdfium2.PdfDocument(path).close()
    except (OSError, pypdfium2.PdfiumError) as error:
        raise WriteError(
            f"cannot merge the papers: {error}", "Check that the disk has room.", Place(str(path))
        ) from None
