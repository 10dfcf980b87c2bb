"""The gradebook, as CSV and as a workbook."""

from __future__ import annotations

import io
from collections.abc import Iterator, Sequence
from pathlib import Path
from typing import Any

from solver.files.spreadsheets import csv_text
from solver.files.writing import write_whole, written_together
from solver.grading.folder import Entry, Folder

Results = Sequence[tuple[Entry, dict[str, Any] | None]]
Row = list[str | float]


def write_gradebook(folder: Folder, questions: Sequence[str], results: Results) -> None:
    rows: list[Row] = [["ID", "Name", *questions, "Pending", "Total", "Out of", "Notes"]]
    rows += [_row(student, result, questions) for student, result in results]
    with written_together(folder.path) as staging:
        write_whole(Folder(staging).gradebook, csv_text(rows).encode("utf-8-sig"))
        write_whole(Folder(staging).workbook, _workbook(rows, pending_column=2 + len(questions)))


def _row(student: Entry, result: dict[str, Any] | None, questions: Sequence[str]) -> Row:
    """A student who could not be marked has blanks, never zeros. So has one who was marked on other questions."""
    if result is None or [answer["id"] for answer in result["results"]] != list(questions):
        return [student.id, student.name, *[""] * (len(questions) + 3), student.fault or "not marked yet"]
    marks = [answer["awarded"] if answer["counted"] else "" for answer in result["results"]]
    return [
        student.id,
        student.name,
        *marks,
        result["pending"],
        result["awarded"],
        result["marks"],
        "; ".join(_notes(result)),
    ]


def file_faults(result: dict[str, Any]) -> list[str]:
    return [f"{Path(file).name}: {fault}" for file, fault in result["faults"].items()]


def _notes(result: dict[str, Any]) -> Iterator[str]:
    yield from file_faults(result)
    for answer in result["results"]:
        if answer["attempted"] and not answer["counted"]:
            pending = f" and {answer['pending']:g} pending" if answer["pending"] else ""
            yield f"{answer['id']} is not counted ({answer['awarded']:g}{pending})"


def _workbook(rows: Sequence[Row], pending_column: int) -> bytes:
    from openpyxl import Workbook
    from openpyxl.cell.cell import ILLEGAL_CHARACTERS_RE
    from openpyxl.styles import Font, PatternFill

    book = Workbook()
    sheet = book.active
    sheet.title, sheet.freeze_panes = "Marks", "C2"
    for down, row in enumerate(rows, 1):
        for across, value in enumerate(row):
            cell = sheet.cell(down, across + 1)
            if not isinstance(value, str):
                cell.value = value
            elif value:
                cell.value = ILLEGAL_CHARACTERS_RE.sub(" ", value)
                cell.data_type = "s"  # Else text that starts with = is saved as a formula.
            if down == 1:
                cell.font = Font(bold=True)
                widest = max(len(str(each[across])) for each in rows)
                sheet.column_dimensions[cell.column_letter].width = min(widest + 3, 60)
            elif across == pending_column and value:
                cell.fill = PatternFill("solid", fgColor="FFE9B8")
    saved = io.BytesIO()
    book.save(saved)
    return saved.getvalue()
