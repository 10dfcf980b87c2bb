"""The folder that `grade` writes, and the record from which it can be opened again."""

from __future__ import annotations

import json
import os
from collections.abc import Sequence
from contextlib import suppress
from dataclasses import asdict, dataclass, field
from pathlib import Path
from typing import Any

from solver.errors import InputError, Place
from solver.files import write_whole
from solver.marking.settings import MarkingSettings

FORMAT = 1
RECORD_FILE = "class.json"


@dataclass
class Entry:
    """A student's line in the record."""

    id: str
    name: str
    stem: str
    files: list[str]
    values: list[dict[str, str]] | None = None
    """Their own numbers for each question, from the manifest."""
    fault: str = ""
    """Why they have no marks."""


@dataclass
class Record:
    references: list[str | Path]
    overrides: dict[str, str]
    settings: MarkingSettings
    engine: str
    students: list[Entry] = field(default_factory=list)


@dataclass(frozen=True)
class Folder:
    path: Path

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
        """A question file is named from this folder, so that the two can be moved together."""
        references = [{"file": self._relative(each)} if isinstance(each, Path) else each for each in record.references]
        _write_json(self.path / RECORD_FILE, {"format": FORMAT, **asdict(record), "references": references})

    def _relative(self, path: Path) -> str:
        try:
            return Path(os.path.relpath(path.resolve(), self.path.resolve())).as_posix()
        except ValueError:
            return str(path.resolve())

    def load_record(self) -> Record:
        place, fix = Place(str(self.path / RECORD_FILE)), "Run `stepmark grade` again; it keeps the reviews."
        try:
            saved = json.loads((self.path / RECORD_FILE).read_bytes())
            if saved["format"] != FORMAT:
                raise InputError(
                    f"this Stepmark reads format {FORMAT}, not {saved['format']}", "Update Stepmark.", place
                )
            references = [each if isinstance(each, str) else self.path / each["file"] for each in saved["references"]]
            students = [Entry(**each) for each in saved["students"]]
            if not all(
                each.stem.replace("-", "").replace("_", "").isalnum() or not each.stem.strip("_-") for each in students
            ):
                raise ValueError
            return Record(
                references, dict(saved["overrides"]), MarkingSettings(**saved["settings"]), saved["engine"], students
            )
        except OSError as error:
            raise InputError(
                f"cannot read the file: {error.strerror}", "Name a folder that `grade` wrote.", place
            ) from None
        except (ValueError, LookupError, TypeError, AttributeError, RecursionError):
            raise InputError("this is not the record of a class", fix, place) from None

    def save_result(self, stem: str, result: dict[str, Any]) -> None:
        _write_json(self.result(stem), result)

    def load_result(self, stem: str) -> dict[str, Any] | None:
        """None if it is not there or not whole, since it can be worked out again."""
        try:
            result = json.loads(self.result(stem).read_bytes())
        except (OSError, ValueError, RecursionError):
            return None
        return result if isinstance(result, dict) and {"results", "stamp", "faults"} <= result.keys() else None

    def discard_marks(self, stem: str) -> None:
        """Both can be worked out again. The review stays, since a person's decisions cannot."""
        for path in (self.marked(stem), self.result(stem)):
            with suppress(OSError):
                path.unlink()

    def results(self, students: Sequence[Entry]) -> list[tuple[Entry, dict[str, Any] | None]]:
        return [(each, None if each.fault else self.load_result(each.stem)) for each in students]


def _write_json(path: Path, value: object) -> None:
    write_whole(path, f"{json.dumps(value, indent=1)}\n".encode())
