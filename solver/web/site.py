"""What every route needs: the folder, its questions, the workers and the pages."""

from collections.abc import Callable, Mapping
from functools import partial
from pathlib import Path
from typing import Annotated, Any, ParamSpec, TypeVar
from urllib.parse import quote, urlencode

import jinja2
from anyio import CapacityLimiter, to_thread
from fastapi import Depends, HTTPException, Request
from fastapi.responses import HTMLResponse, Response

from solver.bank.question import LOOK_FILE
from solver.documents.wording import format_marks, marks_in_words
from solver.engine.quantity import in_sentence
from solver.web.folder import inside, without_folder
from solver.web.guards import MAX_UPLOAD_BYTES, TOO_LARGE
from solver.web.jobs.typesetting import warm_up
from solver.web.shelf import Listed, Shelf
from solver.web.workers import Workers

Arguments = ParamSpec("Arguments")
Result = TypeVar("Result")

LIVE = "x-stepmark-live"
"""The header with which the script asks for a page that is already open."""


class Lane:
    """Runs up to `width` jobs at once. The others wait their turn, and hold no thread meanwhile."""

    def __init__(self, workers: Workers, width: int) -> None:
        self.workers, self._limiter = workers, CapacityLimiter(width)

    async def __call__(
        self, job: Callable[Arguments, Result], *args: Arguments.args, **kwargs: Arguments.kwargs
    ) -> Result:
        return await to_thread.run_sync(self.workers.run, partial(job, *args, **kwargs), limiter=self._limiter)


def address(path: str, query: Mapping[str, object] | None = None, **more: object) -> str:
    """Parameters that are None are left out."""
    parameters = {name: value for name, value in {**(query or {}), **more}.items() if value is not None}
    return f"{path}?{urlencode(parameters, safe='/')}" if parameters else path


def sentence(text: str) -> str:
    """An error's cause as a sentence. It is written to follow a file's name, with no capital or full stop."""
    first = text.split(" ", 1)[0]
    opening = text[0].upper() + text[1:] if len(first) > 1 and first.isalpha() and first.islower() else text
    return f"{opening}." if text and text[-1] not in ".?!" else opening


class Site:
    def __init__(self, folder: Path) -> None:
        self.folder = folder
        self.shelf = Shelf(folder)
        # Marking looks through any bank in the folder where it runs, so jobs that need none run where there is none.
        no_bank = Path(__file__).parent
        self.quick = Lane(Workers(no_bank, seconds=60, prepare=warm_up), width=4)
        self.printing = Lane(Workers(folder, seconds=600), width=2)
        # The handwriting reader takes half a gigabyte in each process that loads it.
        self.scanning = Lane(Workers(no_bank, seconds=600), width=1)
        # One at a time, since each decision rewrites the gradebook.
        self.reviewing = Lane(Workers(folder, seconds=120), width=1)
        self._pages = jinja2.Environment(
            loader=jinja2.PackageLoader("solver.web", "pages"),
            autoescape=True,
            trim_blocks=True,
            lstrip_blocks=True,
            undefined=jinja2.StrictUndefined,
            auto_reload=False,
        )
        self._pages.globals |= {
            "address": address,
            "folder": folder,
            "most_bytes": MAX_UPLOAD_BYTES,
            "too_large": TOO_LARGE,
        }
        self._pages.filters |= {
            "marks": lambda marks: format_marks(marks) or "0",
            "marks_in_words": marks_in_words,
            "sentence": sentence,
            "in_sentence": in_sentence,
            "relative": lambda text: without_folder(folder, str(text)),
        }

    def close(self) -> None:
        for lane in (self.quick, self.printing, self.scanning, self.reviewing):
            lane.workers.close()

    def page(self, name: str, status: int = 200, /, **fields: Any) -> HTMLResponse:
        return HTMLResponse(self._pages.get_template(f"{name}.html").render(fields), status)

    def look(self) -> Path | None:
        file = inside(self.folder, LOOK_FILE)
        return file if file.is_file() else None

    async def questions(self) -> list[Listed]:
        return list((await to_thread.run_sync(self.shelf.contents)).questions.values())

    async def listed(self, request: Request, key: str) -> Listed:
        found = await to_thread.run_sync(self.shelf.find, key, LIVE not in request.headers)
        if found is None:
            raise HTTPException(404, f"There is no question {key}. Its file may have been moved, or may have a fault.")
        return found


async def _site_of(request: Request) -> Site:
    site: Site = request.app.state.site
    return site


TheSite = Annotated[Site, Depends(_site_of)]


def attachment(name: str, data: bytes, media_type: str) -> Response:
    disposition = f'attachment; filename="{name}"' if name.isascii() else f"attachment; filename*=utf-8''{quote(name)}"
    return Response(data, media_type=media_type, headers={"Content-Disposition": disposition})
