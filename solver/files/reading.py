"""Reading users' text files however they were saved."""

import codecs
import re
from pathlib import Path

from solver.errors import InputError, Place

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


def read_text(path: Path, most: int = MAX_TEXT_BYTES) -> str:
    """The text of a file in UTF-8, UTF-16 or Windows-1252, with plain spaces and line ends."""
    place, data = Place(str(path)), read_bytes(path, most)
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
