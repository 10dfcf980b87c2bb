"""The folder that `grade` writes, and the record from which it can be opened again."""

from __future__ import annotations

import json
import os
import re
from collections.abc import Mapping, Sequence
from contextlib import suppress
from dataclasses import asdict, dataclass, field, fields
from pathlib import Path
from typing import Any

from solver.errors import InputError, Place
from solver.files.writing import write_whole
from solver.marking.settings import MarkingSettings
from solver.trace.as_json import FORMAT as RESULT_FORMAT

FORMAT = 1
RECORD_FILE = "class.json"


class LaterFormatError(InputError):
    """The record was written by a later Stepmark, and must be left as it is."""


@dataclass
class Entry:
    """A student's line in the record."""

    id: str
    name: str
    stem: str
    """Names the student's files in the folder."""
    files: list[str]
    values: list[dict[str, str]] | None = None
    """Their own numbers for each question, from the manifest."""
    fault: str = ""
    """Why they have no marks."""


@dataclass
class Record:
    """Its fields, and those of its parts, are the keys of the file: add to them, and rename none."""

    references: list[str | Path]
    overrides: dict[str, str]
    settings: MarkingSettings
    engine: str
    students: list[Entry] = field(default_factory=list)
    templates: Path | None = None


@dataclass(frozen=True)
class Folder:
    path: Path

    @property
    def record(self) -> Path:
        return self.path / RECORD_FILE

    @property
    def gradebook(self) -> Path:
        return self.path / "gradebook.csv"

    @property
    def workbook(self) -> Path:
        return self.path / "gradebook.xlsx"

    @property
    def class_report(self) -> Path:
        return self.path / "class-report.pdf"

    def marked(self, stem: str) -> Path:
        return self.path / "marked" / f"{stem}.pdf"

    def review(self, stem: str) -> Path:
        return self.path / "reviews" / f"{stem}.yaml"

    def result(self, stem: str) -> Path:
        return self.path / "results" / f"{stem}.json"

    def page(self, stem: str, digest: str, index: int) -> Path:
        return self.path / "pages" / stem / f"{''.join(filter(str.isalnum, digest))}-{index}.jpg"

    def save_record(self, record: Record) -> None:
        """Files are named from this folder, so that they can be moved together with it."""
        references = [{"file": self._relative(each)} if isinstance(each, Path) else each for each in record.references]
        students = [
            asdict(each) | {"files": [self._relative(Path(file)) for file in each.files]} for each in record.students
        ]
        saved = {"format": FORMAT, **asdict(record), "references": references, "students": students}
        _write_json(self.record, saved | {"templates": record.templates and self._relative(record.templates)})

    def _relative(self, path: Path) -> str:
        try:
            return Path(os.path.relpath(path.resolve(), self.path.resolve())).as_posix()
        except ValueError:  # It is on another drive.
            return str(path.resolve())

    def load_record(self) -> Record:
        place = Place(str(self.record))
        try:
            saved = json.loads(self.record.read_bytes())
            if saved["format"] > FORMAT:
                cause = f"this Stepmark reads format {FORMAT}, not {saved['format']}"
                raise LaterFormatError(cause, "Update Stepmark.", place)
            references = [each if isinstance(each, str) else self.path / each["file"] for each in saved["references"]]
            settings = MarkingSettings(**_known_keys(MarkingSettings, saved["settings"]))
            students = list(map(self._entry, saved["students"]))
            templates = self.path / saved["templates"] if saved.get("templates") else None
            return Record(references, dict(saved["overrides"]), settings, saved["engine"], students, templates)
        except OSError as error:
            cause = f"cannot read the file: {error.strerror}"
            raise InputError(cause, "Name a folder that `grade` wrote.", place) from None
        except (ValueError, LookupError, TypeError, AttributeError, RecursionError):
            fix = "Run `stepmark grade` again; it keeps the reviews."
            raise InputError("this is not the record of a class", fix, place) from None

    def _entry(self, saved: Mapping[str, Any]) -> Entry:
        entry = Entry(**_known_keys(Entry, saved))
        if not re.fullmatch(r"[\w-]+", entry.stem):
            raise ValueError("the stem could lead out of the folder")
        entry.files = [str(self.path / file) for file in entry.files]
        return entry

    def save_result(self, stem: str, result: dict[str, Any]) -> None:
        _write_json(self.result(stem), result)

    def load_result(self, stem: str) -> dict[str, Any] | None:
        """None if it is not there, not whole or in another format, since it can be worked out again."""
        try:
            result = json.loads(self.result(stem).read_bytes())
        except (OSError, ValueError, RecursionError):
            return None
        is_whole = isinstance(result, dict) and {"format", "results", "stamp", "faults"} <= result.keys()
        return result if is_whole and result["format"] == RESULT_FORMAT else None

    def discard_marks(self, stem: str) -> None:
        """Both can be worked out again. The review stays, since a person's decisions cannot."""
        for path in (self.marked(stem), self.result(stem)):
            with suppress(OSError):
                path.unlink()

    def results(self, students: Sequence[Entry]) -> list[tuple[Entry, dict[str, Any] | None]]:
        return [(each, None if each.fault else self.load_result(each.stem)) for each in students]


def _known_keys(kind: type, saved: Mapping[str, Any]) -> dict[str, Any]:
    """A later Stepmark may add keys without changing the format."""
    return {each.name: saved[each.name] for each in fields(kind) if each.name in saved}


def _write_json(path: Path, value: object) -> None:
    write_whole(path, f"{json.dumps(value, indent=1)}\n".encode())
