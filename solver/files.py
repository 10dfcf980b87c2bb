"""Reading users' text files however they were saved, and writing outputs whole or not at all."""

import codecs
import csv
import io
import os
import re
import shutil
from collections.abc import Iterable, Iterator, Sequence
from contextlib import contextmanager
from pathlib import Path

from solver.errors import InputError, Place, WriteError

OUTPUT_FOLDER = Path("output")
MAX_TEXT_BYTES = 2_000_000
_MARKS = (
    (codecs.BOM_UTF32_LE, "utf-32"),
    (codecs.BOM_UTF32_BE, "utf-32"),
    (codecs.BOM_UTF16_LE, "utf-16"),
    (codecs.BOM_UTF16_BE, "utf-16"),
)
_CONTROL_CHARACTERS = re.compile("[\x00-\x08\x0e-\x19\x1b-\x1f]")
_ODD_SPACES = {
    **dict.fromkeys(map(ord, "\u00a0\u202f\u205f\u3000"), " "),
    **dict.fromkeys(range(0x2000, 0x200B), " "),
    **dict.fromkeys(map(ord, "\u00ad\u200b\u200e\u200f\u2060\ufeff\x1a")),
    **dict.fromkeys(map(ord, "\r\x0b\x0c\x85\u2028\u2029"), "\n"),
}


def shipped(folder: str) -> Path:
    """A data folder: inside the package in a wheel, beside it in a checkout."""
    package = Path(__file__).parent
    return package / folder if (package / folder).is_dir() else package.parent / folder


def path_or_none(name: str | Path | None) -> Path | None:
    return Path(name) if name else None


def read_bytes(path: Path, most: int) -> bytes:
    place = Place(str(path))
    try:
        with path.open("rb") as file:
            data = file.read(most + 1)
    except (OSError, ValueError) as error:
        reason = getattr(error, "strerror", error)
        raise InputError(f"cannot read the file: {reason}", "Check the path.", place) from None
    if len(data) > most:
        raise InputError(f"the file is over {most // 1_000_000} MB", "Check that it is the right file.", place)
    return data


def read_text(path: Path) -> str:
    """The text of a file in UTF-8, UTF-16 or Windows-1252, with plain spaces and line ends."""
    place, data = Place(str(path)), read_bytes(path, MAX_TEXT_BYTES)
    try:
        text = _decode(data, str(path))
    except UnicodeError:
        text = "\0"
    if stray := _CONTROL_CHARACTERS.findall(text):
        if len(stray) > len(text) / 20:
            raise InputError("this is not a text file", "Save it as plain text in UTF-8.", place)
        place = Place(str(path), text.count("\n", 0, text.index(stray[0])) + 1)
        cause = f"this is not plain text: it has the control character U+{ord(stray[0]):04X}"
        raise InputError(cause, "Type the line again, or save the file as plain text in UTF-8.", place)
    return text.replace("\r\n", "\n").translate(_ODD_SPACES)


def _decode(data: bytes, file: str) -> str:
    for mark, encoding in _MARKS:
        if data.startswith(mark):
            return data.decode(encoding)
    if data.count(0) > len(data) / 3:
        return data.decode("utf-16-be" if data[0] == 0 else "utf-16-le")
    try:
        return data.decode("utf-8")
    except UnicodeDecodeError as error:
        # Text that is UTF-8 but for a few bytes would be garbled, silently, by any other reading.
        rest = data.decode("utf-8", "ignore")
        if sum(not character.isascii() for character in rest) > len(data) - len(rest.encode()):
            line = data.count(b"\n", 0, error.start) + 1
            raise InputError("this line is not in UTF-8, as the rest is", "Type it again.", Place(file, line)) from None
        return data.decode("cp1252")


def write_whole(path: Path, data: bytes) -> None:
    """Write a file so that a failure leaves the earlier one as it was."""
    partial = path.with_name(f".{os.getpid()}-{path.name[-100:]}.partial")
    try:
        path.parent.mkdir(parents=True, exist_ok=True)
        try:
            partial.write_bytes(data)
            partial.replace(path)
        finally:
            partial.unlink(missing_ok=True)
    except OSError as error:
        raise _unwritten(path, error) from None


def _unwritten(path: Path, error: OSError) -> WriteError:
    fix = "Check that the disk has room and that no other program has the file open, or name another place with -o."
    return WriteError(f"cannot write the file: {error.strerror}", fix, Place(str(path)))


@contextmanager
def written_together(folder: Path) -> Iterator[Path]:
    """A hidden folder for files that must agree with one another. They move into `folder` once all are written."""
    staging = folder / f".{os.getpid()}-{os.urandom(4).hex()}.partial"
    try:
        yield staging
        _move_all(staging, folder)
    except InputError as error:
        if error.place and Path(error.place.file).is_relative_to(staging):
            error.place = Place(str(folder / Path(error.place.file).relative_to(staging)))
        raise
    finally:
        shutil.rmtree(staging, ignore_errors=True)


def _move_all(staging: Path, folder: Path) -> None:
    """If one cannot be replaced, as when another program has it open, the earlier files are all put back."""
    moves: list[tuple[Path, Path]] = []
    try:
        for file in sorted(filter(Path.is_file, staging.rglob("*"))):
            path = folder / file.relative_to(staging)
            try:
                path.parent.mkdir(parents=True, exist_ok=True)
                for source, target in [(path, staging / f".earlier-{len(moves)}")] * path.is_file() + [(file, path)]:
                    moves.append((source, target))
                    source.replace(target)
            except OSError as error:
                raise _unwritten(path, error) from None
    except BaseException:
        for source, target in reversed(moves):
            if not source.exists():
                target.replace(source)
        raise


def safe_name(text: str) -> str:
    """Text as one harmless part of a file name."""
    return re.sub(r"[^\w]+", "-", text).strip("-")[:80] or "untitled"


def csv_text(rows: Iterable[Sequence[str | float]]) -> str:
    text = io.StringIO()
    csv.writer(text).writerows(map(_cell, row) for row in rows)
    return text.getvalue()


def _cell(value: str | float) -> str:
    """An apostrophe keeps a spreadsheet from running text as a formula, even where it splits cells at semicolons."""
    return re.sub(r"(^|;)(?=[\s\"]*[=+@＝＋＠－-])", r"\1'", value) if isinstance(value, str) else f"{value:.12g}"
