"""A class list, as a spreadsheet saves it."""

import csv
import io
import re
import unicodedata
import warnings
from collections.abc import Iterator, Sequence
from pathlib import Path
from typing import Any, NamedTuple

from solver.errors import InputError, Place, warn
from solver.files.reading import read_text

MAX_ROWS = 50_000
MAX_WORKBOOK_BYTES = 20_000_000
"""Once it is unpacked."""
_MAX_COLUMNS = 100
_MOST_ROWS_ABOVE_THE_HEADER = 50
_LAST_ROW_OF_A_SHEET = 1_048_576
_SEPARATORS = ",;\t|"
_WHOSE = "(?:students?|candidates?|university)?"
_NUMBER = "(?:no|num|number)"
# In order of preference. A serial number is never the id, because it changes when somebody joins the class.
_ID_HEADINGS = (
    f"{_WHOSE}(?:usn|prn|srn){_NUMBER}?|(?:student|candidate)(?:id{_NUMBER}?|{_NUMBER})",
    f"{_WHOSE}(?:roll|seat|reg|regd|register|registration|enroll?ment|matric|matriculation|admission|hallticket)"
    f"(?:{_NUMBER}|id)?",
    f"(?:sis|user|sisuser)?id{_NUMBER}?",
    "username|login",
    "email(?:address|id)?",
)
_NAME_HEADINGS = (f"{_WHOSE}(?:full)?names?|nameof(?:the)?{_WHOSE}", "student|candidate")
_PARTS_OF_A_NAME = ("firstname|givenname|forename", "middlename", "lastname|familyname|surname")
_SWALLOWED_ROW = re.compile(f"\n.*[{_SEPARATORS}]")
_IN_CURLY_QUOTES = re.compile(f'(?<![^{_SEPARATORS}\\n]) *[“„]([^“”„"\\n]*)[”“] *(?![^{_SEPARATORS}\\n])')
"""A whole cell."""
_HEADER_FIX = "Head the columns ID and Name. USN, Roll No, Reg No and Seat No also do for the id."


class Student(NamedTuple):
    id: str
    name: str = ""


class _Row(NamedTuple):
    line: int
    cells: list[str]


class _Table(NamedTuple):
    header: list[str]
    rows: Sequence[_Row]
    id_column: int
    name_columns: list[int]


def comparable_id(text: str) -> str:
    """An id in the form that is compared, and that seeds the draw."""
    return "".join(unicodedata.normalize("NFKC", text).casefold().split())


def read_roster(path: Path) -> list[Student]:
    is_workbook = path.suffix.lower() in (".xlsx", ".xlsm")
    if path.suffix.lower() in (".xls", ".ods", ".numbers"):
        raise InputError(f"a {path.suffix} file cannot be read", "Save it as .xlsx or CSV.", Place(str(path)))
    table = _table_in(_sheets(path) if is_workbook else _split_each_way(path), path, is_workbook)
    if not (students := list(_students(table, str(path)))):
        raise InputError("the roster lists no students", "Put one on each row under the header.", Place(str(path)))
    if not table.name_columns and len(table.header) > 1:
        warn(f"{path}: no column is headed Name, so the papers carry ids alone")
    if not is_workbook and (guessed := _guessed_name(path, students)):
        warn(f"{path} is not Unicode, and was read as Windows-1252; if '{guessed}' is wrong, save it as CSV UTF-8")
    return students


def _table_in(readings: Sequence[Sequence[_Row]], path: Path, is_workbook: bool) -> _Table:
    """`readings` are a workbook's sheets, or a text file split at each separator in turn."""
    if not any(readings):
        raise InputError("the roster is empty", _HEADER_FIX, Place(str(path)))
    tables = [table for rows in readings if (table := _under_a_header(rows))]
    if not is_workbook:
        tables.sort(key=lambda table: (not table.name_columns, -len(table.header)))
    elif len(tables) > 1:
        warn(f"{path}: {len(tables)} sheets list students, and only the first is read")
    tables = tables or [table for rows in readings if (table := _without_a_header(rows))]
    if not tables:
        raise InputError("no column is headed as the students' ids", _HEADER_FIX, Place(str(path)))
    return tables[0]


def _guessed_name(path: Path, students: Sequence[Student]) -> str:
    """A name or id whose letters depend on the code page, if the file is in neither UTF-8 nor UTF-16."""
    name = next((text for student in students for text in student if not text.isascii()), "")
    data = path.read_bytes() if name else b""
    try:
        data.decode()
    except UnicodeDecodeError:
        return "" if 0 in data else name
    return ""


def _split_each_way(path: Path) -> list[list[_Row]]:
    text = _IN_CURLY_QUOTES.sub(r'"\1"', read_text(path))
    if text.count("\n") > MAX_ROWS:
        raise _too_long(path)
    readings = []
    for separator in sorted(_SEPARATORS, key=text.count, reverse=True):
        reader = csv.reader(io.StringIO(text), delimiter=separator, skipinitialspace=True)
        rows, line = [], 1
        try:
            for cells in reader:
                rows.append(_Row(line, cells))
                line = reader.line_num + 1
        except csv.Error as error:
            raise InputError(
                f"this is not CSV: {error}", "Check its quotation marks.", Place(str(path), line)
            ) from None
        readings.append([row for row in rows if any(map(str.strip, row.cells))])
    return readings


def _too_long(path: Path) -> InputError:
    return InputError(f"the roster has over {MAX_ROWS} rows", "Check that it is the right file.", Place(str(path)))


def _sheets(path: Path) -> list[list[_Row]]:
    from zipfile import ZipFile

    from openpyxl import load_workbook

    try:
        with path.open("rb") as file, warnings.catch_warnings(action="ignore"):
            if sum(member.file_size for member in ZipFile(file).infolist()) > MAX_WORKBOOK_BYTES:
                cause = f"the workbook unpacks to over {MAX_WORKBOOK_BYTES // 1_000_000} MB"
                raise InputError(cause, "Save the class list alone, as CSV.", Place(str(path)))
            book = load_workbook(file, read_only=True, data_only=True)
            return [list(_sheet_rows(sheet, path)) for sheet in book.worksheets if sheet.sheet_state == "visible"]
    except InputError:
        raise
    except OSError as error:
        raise InputError(f"cannot read the file: {error.strerror}", "Check the path.", Place(str(path))) from None
    except Exception:  # openpyxl lets through whatever the zip and XML readers raise.
        raise InputError("this is not a workbook", "Save it again as .xlsx or CSV.", Place(str(path))) from None


def _sheet_rows(sheet: Any, path: Path) -> Iterator[_Row]:
    sheet.reset_dimensions()
    before = None
    for line, cells in enumerate(sheet.iter_rows(max_col=_MAX_COLUMNS), 1):
        # Rows that the file leaves out all come as one and the same object.
        texts, before = [] if cells is before else [_as_shown(cell) for cell in cells], cells
        while texts and not texts[-1].strip():
            texts.pop()
        if line > (MAX_ROWS if texts else _LAST_ROW_OF_A_SHEET):
            raise _too_long(path)
        if texts:
            yield _Row(line, texts)


def _as_shown(cell: Any) -> str:
    """A number that is formatted as 0000 keeps the zeros in front of it."""
    if isinstance(cell.value, int | float) and cell.value % 1 == 0:
        pattern = cell.number_format or ""
        return str(int(cell.value)).zfill(len(pattern) if set(pattern) == {"0"} else 0)
    return "" if cell.value is None else str(cell.value)


def _column(headings: Sequence[str], *patterns: str) -> list[int]:
    """The first column that the best pattern matches, as a list of one or none."""
    return [at for pattern in patterns for at, heading in enumerate(headings) if re.fullmatch(pattern, heading)][:1]


def _under_a_header(rows: Sequence[_Row]) -> _Table | None:
    tables = []
    for at, row in enumerate(rows[:_MOST_ROWS_ABOVE_THE_HEADER]):
        headings = [re.sub(r"\(.*\)|[\s_.#:'’*/-]", "", cell.lower()) for cell in row.cells]
        if ids := _column(headings, *_ID_HEADINGS):
            pieces = [column for part in _PARTS_OF_A_NAME for column in _column(headings, part)]
            names = pieces if len(pieces) > 1 else _column(headings, *_NAME_HEADINGS) + pieces
            tables.append(_Table(row.cells, rows[at + 1 :], ids[0], names))
    return min(tables, key=lambda table: not table.name_columns, default=None)


def _without_a_header(rows: Sequence[_Row]) -> _Table | None:
    """A bare list of ids, each perhaps with a name."""
    if rows and all(
        len(row.cells) <= 2 and re.fullmatch(r"[\w/.-]*[0-9][\w/.-]*", row.cells[0].strip()) for row in rows
    ):
        width = max(len(row.cells) for row in rows)
        if not any(re.search("[0-9]", cell) for row in rows for cell in row.cells[1:]):
            return _Table([""] * width, rows, 0, [1] * (width - 1))
    return None


def _tidy(cell: str) -> str:
    return " ".join(unicodedata.normalize("NFC", cell).split())


def _students(table: _Table, file: str) -> Iterator[Student]:
    seen: dict[str, int] = {}
    for line, cells in table.rows:
        if cells == table.header:
            continue
        place, padded = Place(file, line), cells + [""] * len(table.header)
        if any(_SWALLOWED_ROW.search(padded[column]) for column in (table.id_column, *table.name_columns)):
            raise InputError("a quotation mark is not closed, so rows have run together", "Remove or close it.", place)
        # ="007" is how an export keeps a spreadsheet from dropping the zeros.
        identity = re.sub(r'^="(.*)"$', r"\1", _tidy(padded[table.id_column]))
        name = _tidy(" ".join(padded[column] for column in table.name_columns))
        if not identity and not name:
            continue
        if not identity:
            raise InputError(f"'{name}' has no id", "Give the student one, or remove the row.", place)
        if re.fullmatch(r"[0-9][.,][0-9]+E\+[0-9]+", identity, re.IGNORECASE):
            fix = "Format the column as text and type the ids again, or give the .xlsx file."
            raise InputError(f"a spreadsheet has shortened this id to {identity}", fix, place)
        if first := seen.get(comparable_id(identity)):
            cause = f"the id {identity} is there twice, here and on line {first}"
            raise InputError(cause, "Give each student an id of their own.", place)
        seen[comparable_id(identity)] = line
        if table.name_columns and not name:
            warn(f"{place}: '{identity}' has no name; if it is not a student, remove the row")
        if any(map(str.strip, cells[len(table.header) :])):
            warn(f"{place}: the row has more cells than the header, and is read as {identity}, '{name}'")
        yield Student(identity, name)
