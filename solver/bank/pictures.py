"""A user's own picture, from the folder of the file that names it and from nowhere else."""

import io
import re
import warnings
from base64 import b64decode
from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path
from typing import TYPE_CHECKING
from urllib.parse import unquote_to_bytes

from solver.bank.fields import Field, placed
from solver.errors import InputError
from solver.files.images import upright_on_white
from solver.maths.units import convert, convertible, parse_unit, read_amount
from solver.trace.solution import Picture

if TYPE_CHECKING:
    from PIL.Image import Image

MAX_PICTURE_BYTES = 20_000_000
MAX_PIXELS = 60_000_000
_LONGEST_SIDE = 2400
"""Pixels: 380 to the inch across the page."""
_MM_PER_PIXEL = 25.4 / 96
_WIDEST_UNLESS_STATED = 110.0
_MM_PER_SVG_UNIT = {"mm": 1, "cm": 10, "in": 25.4, "pt": 25.4 / 72, "pc": 25.4 / 6, "px": _MM_PER_PIXEL}
_SAVE_AGAIN = "Save it again as PNG, JPEG or SVG."


def read_figures(field: Field, folder: Path | None) -> tuple[Picture, ...]:
    """Each is a file's name, or a record of `file`, `caption` and `width`."""
    figures = []
    for item in field.items():
        if isinstance(item.value, str):
            figures.append(read_picture(item, folder))
            continue
        record = item.record(("file", "caption", "width"))
        picture = read_picture(record.required("file", "beam.png"), folder)
        width = _width(record["width"]) if "width" in record else picture.width
        figures.append(picture._replace(caption=record["caption"].word(), width=width))
    return tuple(figures)


def read_picture(field: Field, folder: Path | None) -> Picture:
    name = field.word()
    suffix = Path(name).suffix.lower()
    with placed(field):
        if folder is None:
            raise InputError("a question that is not in a file has no folder of pictures", "Remove the figure.")
        if suffix not in (".png", ".jpg", ".jpeg", ".svg"):
            raise InputError(f"{name} is not a PNG, JPEG or SVG file", _SAVE_AGAIN)
        data = _bytes_within(folder, name)
        return _drawing(data, name) if suffix == ".svg" else _raster(data, name)


def _width(field: Field) -> float:
    millimetre = parse_unit("mm")
    with placed(field):
        value, unit, _ = read_amount(field.word(), millimetre)
    if not convertible(unit, millimetre) or not 5 <= convert(value, unit, millimetre) <= 160:
        raise field.error(f"the figure's width is {field.word()}", "Give a length from 5 mm to 160 mm.")
    return convert(value, unit, millimetre)


def _bytes_within(folder: Path, name: str) -> bytes:
    try:
        path = (folder / name.replace("\\", "/")).resolve()
        if not path.is_relative_to(folder.resolve()):
            raise InputError(f"{name} lies outside this file's folder", "Copy the picture into the folder.")
        if not path.is_file():
            raise InputError(f"there is no file {name} in this file's folder", "Check its name.")
        with path.open("rb") as file:
            data = file.read(MAX_PICTURE_BYTES + 1)
    except (OSError, RuntimeError, ValueError) as error:
        raise InputError(f"cannot read {name}: {getattr(error, 'strerror', error)}", "Check its name.") from None
    if len(data) > MAX_PICTURE_BYTES:
        raise InputError(f"{name} is over {MAX_PICTURE_BYTES // 1_000_000} MB", "Save it at a smaller size.")
    return data


def _too_large(name: str) -> InputError:
    return InputError(f"{name} has over {MAX_PIXELS // 1_000_000} million pixels", "Save it at a smaller size.")


@contextmanager
def _opened(data: bytes, name: str, formats: tuple[str, ...] = ("PNG", "JPEG")) -> Iterator["Image"]:
    from PIL import Image

    try:
        with warnings.catch_warnings(action="ignore"), Image.open(io.BytesIO(data), formats=formats) as file:
            if file.width * file.height > MAX_PIXELS:
                raise _too_large(name)
            yield file
    except Image.DecompressionBombError:
        raise _too_large(name) from None
    except (OSError, SyntaxError, ValueError):
        raise InputError(f"{name} is damaged, or is not a PNG or JPEG picture", _SAVE_AGAIN) from None


def _raster(data: bytes, name: str) -> Picture:
    """Saved afresh, upright and on white, since the engines differ in which kinds of PNG and JPEG they can read."""
    with _opened(data, name) as file:
        is_png, longest = file.format == "PNG", max(file.size)
        file.draft(None, (_LONGEST_SIDE, _LONGEST_SIDE))
        page = upright_on_white(file, _LONGEST_SIDE)
    width = min(longest * page.width / max(page.size) * _MM_PER_PIXEL, _WIDEST_UNLESS_STATED)
    saved = io.BytesIO()
    page.save(saved, "PNG" if is_png else "JPEG", quality=92)
    return Picture(saved.getvalue(), "png" if is_png else "jpg", width, page.height / page.width)


def _drawing(data: bytes, name: str) -> Picture:
    from xml.etree import ElementTree

    try:
        root = ElementTree.fromstring(data)
    except (ElementTree.ParseError, LookupError, ValueError) as error:
        raise InputError(f"{name} is not an SVG drawing: {error}", _SAVE_AGAIN) from None
    if root.tag != "{http://www.w3.org/2000/svg}svg":
        raise InputError(f"{name} is not an SVG drawing", _SAVE_AGAIN)
    pixels = 0
    for element in root.iter():
        tag = element.tag.rpartition("}")[2]
        links = [link.strip() for key, link in element.items() if key.rpartition("}")[2] == "href" and tag != "a"]
        if tag == "script" or not all(re.match("#|data:image/(png|jpe?g|gif)[;,]", link) for link in links):
            raise InputError(f"{name} holds a script or a link to another file", "Embed its pictures, or use PNG.")
        pixels += sum(_embedded_pixels(link, name) for link in links if link.startswith("data:"))
    if pixels > MAX_PIXELS:
        raise _too_large(name)
    width, height = _size(root.attrib, name)
    # Written afresh, so that the engines read what was checked here, in UTF-8.
    ElementTree.register_namespace("xlink", "http://www.w3.org/1999/xlink")
    try:
        checked = ElementTree.tostring(root, "utf-8")
    except RecursionError:
        raise InputError(f"{name} is nested too deep", _SAVE_AGAIN) from None
    return Picture(checked, "svg", min(width, _WIDEST_UNLESS_STATED), height / width)


def _embedded_pixels(link: str, name: str) -> int:
    kind, _, content = link.partition(",")
    data = unquote_to_bytes(content)
    try:
        data = b64decode(data + b"==") if kind.endswith(";base64") else data
    except ValueError:
        data = b""
    with _opened(data, f"a picture in {name}", ("PNG", "JPEG", "GIF")) as file:
        return file.width * file.height


def _size(attributes: dict[str, str], name: str) -> tuple[float, float]:
    """In millimetres."""
    stated = [re.fullmatch(r"(.*?)(mm|cm|in|pt|pc|px)?", attributes.get(key, "")) for key in ("width", "height")]
    box = attributes.get("viewBox", "").replace(",", " ").split()[2:]
    for sides in ([(side[1], side[2]) for side in stated if side], [(side, None) for side in box]):
        try:
            width, height = (float(digits) * _MM_PER_SVG_UNIT[unit or "px"] for digits, unit in sides)
        except ValueError:
            continue
        if 0 < width < 1e9 and 0 < height < 1e9:
            return width, height
    raise InputError(f"{name} does not state its size", "Give it a viewBox, or a width and a height.")
