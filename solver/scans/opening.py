"""Opening photos and PDFs, within limits, as pictures of their pages."""

from __future__ import annotations

import io
import math
import threading
import warnings
from collections.abc import Iterator
from contextlib import closing, contextmanager
from pathlib import Path
from typing import TYPE_CHECKING, Any

from solver.errors import InputError, Place
from solver.files.images import upright_on_white

if TYPE_CHECKING:
    from PIL.Image import Image

MAX_BYTES = 200_000_000
MAX_PIXELS = 120_000_000
MAX_PAGES = 100
LONGEST_SIDE = 2000
"""Pixels. A page is read at no more than this, which is 170 to the inch on A4."""
SUFFIXES = (".jpg", ".jpeg", ".png", ".heic", ".heif", ".webp", ".tif", ".tiff", ".pdf")
INSTALL_THE_EXTRA = 'Install the scan extra: run pip install "stepmark[scan]".'
ONE_STUDENT = "Check that it is one student's work."
_SIGNATURES = (b"\xff\xd8\xff", b"\x89PNG", b"II*\0", b"MM\0*", b"%PDF-")
_SAVE_AGAIN = "Photograph or scan it again, as JPEG, PNG, HEIC or PDF."
_PDFIUM = threading.RLock()
"""PDFium must not be entered by two threads at once."""


def is_scan(path: Path) -> bool:
    head = _head(path)
    is_signed = head.startswith(_SIGNATURES) or _is_heif(head)
    return path.suffix.lower() in SUFFIXES or (is_signed and path.suffix.lower() not in (".txt", ".md"))


def is_pdf(path: Path) -> bool:
    return b"%PDF-" in _head(path)


def _head(path: Path) -> bytes:
    try:
        if path.exists() and not (path.is_file() or path.is_dir()):
            raise InputError("this is a stream, not a file", "Save the answer as a file.", Place(str(path)))
        with path.open("rb") as file:
            head, size = file.read(1024), path.stat().st_size
    except OSError as error:
        raise InputError(f"cannot read the file: {error.strerror}", "Check the path.", Place(str(path))) from None
    if size > MAX_BYTES:
        fix = "Check that it is the right file; 200 dpi is enough for a scan."
        raise InputError(f"the file is over {MAX_BYTES // 10**6} MB", fix, Place(str(path)))
    return head


def _is_heif(head: bytes) -> bool:
    return head[4:8] == b"ftyp"


@contextmanager
def opened_pdf(path: Path) -> Iterator[Any]:
    import pypdfium2

    try:
        with _PDFIUM, closing(pypdfium2.PdfDocument(path)) as document:
            _refuse_too_many(len(document), path)
            yield document
    except pypdfium2.PdfiumError as error:
        if error.err_code in (pypdfium2.raw.FPDF_ERR_PASSWORD, pypdfium2.raw.FPDF_ERR_SECURITY):
            raise InputError("the PDF is encrypted", "Save a copy with no password.", Place(str(path))) from None
        raise InputError("the PDF is damaged, or has no pages", _SAVE_AGAIN, Place(str(path))) from None


def _refuse_too_many(pages: int, path: Path) -> None:
    if pages > MAX_PAGES:
        raise InputError(f"the file has {pages} pages, and the limit is {MAX_PAGES}", ONE_STUDENT, Place(str(path)))


@contextmanager
def _opened_picture(path: Path) -> Iterator[Any]:
    from PIL import Image

    place, formats = Place(str(path)), ["JPEG", "PNG", "WEBP", "TIFF"]
    if _is_heif(_head(path)):
        try:
            from pillow_heif import register_heif_opener
        except ImportError:
            raise InputError("reading a HEIC photo needs pillow-heif", INSTALL_THE_EXTRA, place) from None
        register_heif_opener()
        formats = ["HEIF"]
    too_large = InputError(f"the picture has over {MAX_PIXELS // 10**6} million pixels", "Save it smaller.", place)
    try:
        with warnings.catch_warnings(action="ignore"), Image.open(path, formats=formats) as file:
            yield file, too_large
    except Image.DecompressionBombError:
        raise too_large from None
    except (OSError, SyntaxError, ValueError, EOFError, RuntimeError):
        cause = "the file is damaged, or is not a picture or a PDF" if _head(path) else "the file is empty"
        raise InputError(cause, _SAVE_AGAIN, place) from None


def page_count(path: Path) -> int:
    if is_pdf(path):
        with opened_pdf(path) as document:
            return len(document)
    with _opened_picture(path) as (file, _):
        # The further frames of a phone's JPEG or HEIC are previews and depth maps.
        count: int = file.n_frames if file.format == "TIFF" else 1
    _refuse_too_many(count, path)
    return count


def picture_of(path: Path, index: int) -> Image:
    """A page, counted from 1, in colour on white and the way up that its file says."""
    from PIL import Image

    if is_pdf(path):
        with opened_pdf(path) as document, closing(document[index - 1]) as page:
            with closing(page.render(scale=LONGEST_SIDE / max(page.get_size()))) as bitmap:
                rendered: Image.Image = bitmap.to_pil().convert("RGB").copy()
            return rendered
    with _opened_picture(path) as (file, too_large):
        if file.format == "TIFF":
            file.seek(index - 1)
        if file.width * file.height > MAX_PIXELS:
            raise too_large
        shrink = min(1.0, LONGEST_SIDE / max(file.size))
        file.draft("RGB", (math.ceil(file.width * shrink), math.ceil(file.height * shrink)))
        picture = file
        if (excess := max(file.size) / (3 * LONGEST_SIDE)) > 1:
            # Any smoother way of shrinking copies the whole picture first.
            size = (math.ceil(file.width / excess), math.ceil(file.height / excess))
            picture = file.resize(size, Image.Resampling.NEAREST)
        if picture.mode in ("1", "P"):
            picture = picture.convert("LA" if picture.has_transparency_data else "L")
        return upright_on_white(picture, LONGEST_SIDE)


def turned(picture: Image, degrees: float) -> Image:
    from PIL import Image

    return picture.rotate(degrees, Image.Resampling.BILINEAR, expand=True, fillcolor="white") if degrees else picture


def as_jpeg(picture: Image) -> bytes:
    saved = io.BytesIO()
    picture.save(saved, "JPEG", quality=80)
    return saved.getvalue()
