"""A class that `grade` has marked: opening it safely, its table of marks, and its files."""

import os
from collections.abc import Iterator
from functools import lru_cache
from pathlib import Path
from typing import Any, Literal, NamedTuple, TypeAlias

from solver import ClassReview
from solver.errors import InputError
from solver.files.paths import shipped
from solver.grading.folder import RECORD_FILE, Folder
from solver.trace.verdicts import Report
from solver.web.folder import check_question_file, files_in, inside, is_inside, is_yaml

FileKind: TypeAlias = Literal["gradebook", "workbook", "report", "marked", "page"]
StepKey: TypeAlias = tuple[str, str]
"""A question's id, and a step's name."""

_OWN_BANK = "question_bank"
"""Where ids are looked for first."""


class ClassFolder(NamedTuple):
    served: Path
    name: str
    """Of the class's folder, within the served one."""

    @property
    def path(self) -> Path:
        return inside(self.served, self.name)


class Standing(NamedTuple):
    """One student's marks, or why there are none, and the steps of theirs that are still to confirm."""

    id: str
    name: str
    fault: str
    result: dict[str, Any] | None
    queries: list[StepKey]


class Overview(NamedTuple):
    questions: list[str]
    students: list[Standing]
    out_of_date: int
    """How many marked scripts are older than their reviews."""


def classes_in(served: Path) -> list[str]:
    records = (Path(entry.path) for entry in files_in(served) if entry.name == RECORD_FILE)
    return [record.parent.relative_to(served).as_posix() for record in records]


def _links(folder: Path) -> Iterator[Path]:
    for entry in os.scandir(folder) if folder.is_dir() else ():
        if entry.is_symlink():
            yield Path(entry.path)
        elif entry.is_dir():
            yield from _links(Path(entry.path))


def _own_files(place: ClassFolder) -> Folder:
    """It is refused if anything that a review opens leads out of the served folder."""
    folder = Folder(place.path)
    for file in (folder.path / RECORD_FILE, folder.gradebook, folder.workbook, folder.class_report):
        inside(place.served, file)
    anyone = "x"
    for own in (folder.marked(anyone), folder.review(anyone), folder.result(anyone), folder.page(anyone, "", 0).parent):
        for link in _links(inside(place.served, own.parent)):
            inside(place.served, link)
    return folder


def _question_files(served: Path, reference: str | Path) -> list[Path]:
    """Nothing for an id, or for a file of the shipped bank."""
    path = served / reference
    is_an_id = isinstance(reference, str) and not os.path.lexists(path)
    if is_an_id or is_inside(shipped("question_bank").resolve(), path):
        return []
    inside(served, path)
    entries = list(files_in(path))
    for entry in entries:
        if entry.is_symlink() and entry.is_dir():
            inside(served, entry.path)
    files = [Path(entry.path) for entry in entries if is_yaml(entry.name)] if path.is_dir() else [path]
    files = [file for file in files if file.exists()]
    for file in files:
        check_question_file(served, file)
    return files


class _Remembering(ClassReview):
    """Marking a scanned script takes a third of a second, so the last report is kept while its review file stands."""

    def __init__(self, folder: Folder) -> None:
        super().__init__(folder.path)
        self._files = {each.id: folder.review(each.stem) for each in folder.load_record().students}
        self._last: tuple[tuple[str, bytes | None], Report] | None = None

    def _state(self, student: str) -> tuple[str, bytes | None]:
        file = self._files.get(student)
        return student, file.read_bytes() if file and file.is_file() else None

    def _noted(self, student: str, report: Report) -> Report:
        self._last = self._state(student), report
        return report

    def report(self, student: str) -> Report:
        if self._last and self._last[0] == self._state(student):
            return self._last[1]
        return self._noted(student, super().report(student))

    def set_marks(self, student: str, question: str, step: str, marks: float | None, note: str = "") -> Report:
        return self._noted(student, super().set_marks(student, question, step, marks, note))

    def correct_line(self, student: str, line: int, text: str | None) -> Report:
        return self._noted(student, super().correct_line(student, line, text))


def opened(place: ClassFolder) -> ClassReview:
    """One is kept while its record and questions are unchanged, since it holds their solutions."""
    folder = _own_files(place)
    references = [*ClassReview(folder.path).references, _OWN_BANK]
    files = [folder.path / RECORD_FILE, *(file for each in references for file in _question_files(place.served, each))]
    return _kept(folder.path, tuple((file, file.stat().st_mtime_ns) for file in files))


@lru_cache(maxsize=2)
def _kept(folder: Path, stamps: object) -> ClassReview:
    """`stamps` is only a key of the cache."""
    return _Remembering(Folder(folder))


def standings(review: ClassReview) -> list[Standing]:
    def queries(result: dict[str, Any] | None) -> list[StepKey]:
        answers = result["results"] if result else ()
        steps = ((answer["id"], step) for answer in answers for step in answer.get("items", answer["steps"]))
        return [(question, step["name"]) for question, step in steps if step["verdict"] == "confirm" and step["marks"]]

    return [
        Standing(each["id"], each["name"], each["fault"], each["result"], queries(each["result"]))
        for each in review.students()
    ]


def _is_older(file: Path, source: Path) -> bool:
    return not file.exists() or (source.exists() and file.stat().st_mtime_ns < source.stat().st_mtime_ns)


def _out_of_date(review: ClassReview, folder: Folder) -> list[str]:
    marked = (each for each in review.students() if each["result"])
    return [each["id"] for each in marked if _is_older(each["marked"], folder.review(each["marked"].stem))]


def overview(place: ClassFolder) -> Overview:
    review = opened(place)
    students = standings(review)
    questions = next(([answer["id"] for answer in each.result["results"]] for each in students if each.result), [])
    return Overview(questions, students, len(_out_of_date(review, Folder(place.path))))


def _publish(review: ClassReview, place: ClassFolder, student: str | None) -> Path:
    """Only this reads the class's templates, so only this is refused if they lie outside the served folder."""
    if review.templates:
        for link in _links(inside(place.served, review.templates)):
            inside(place.served, link)
    return review.publish(student)


def publish_all(place: ClassFolder) -> None:
    review = opened(place)
    for student in _out_of_date(review, Folder(place.path)):
        _publish(review, place, student)
    _publish(review, place, None)


def class_file(place: ClassFolder, kind: FileKind, student: str, page: int) -> tuple[str, bytes]:
    """Its name and contents. A PDF is first brought up to date with the decisions."""
    review, folder = opened(place), Folder(place.path)
    if kind == "page":
        if (picture := review.page(student, page)) is None:
            raise InputError(f"there is no picture of page {page}", "Run `stepmark grade` again; it keeps the reviews.")
        return "page.jpg", picture
    path = {"gradebook": folder.gradebook, "workbook": folder.workbook}.get(kind)
    path = path or _publish(review, place, student if kind == "marked" else None)
    try:
        return path.name, path.read_bytes()
    except OSError as error:
        raise InputError(f"cannot read {path.name}: {error.strerror}", "Run `stepmark grade` again.") from None
