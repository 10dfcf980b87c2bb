"""Practising a question with fresh numbers."""

import secrets
from typing import Annotated

from fastapi import APIRouter, Query, Request
from fastapi.responses import RedirectResponse, Response
from starlette.datastructures import UploadFile

from solver.errors import InputError
from solver.web.guards import MAX_UPLOAD_BYTES
from solver.web.jobs.practising import Exercise, exercise, mark_pages, mark_text
from solver.web.routes.browse import question_list
from solver.web.shelf import Listed
from solver.web.site import Site, TheSite, address

router = APIRouter()

MAX_PHOTOS = 12
_SEEDS, _MOST_KEPT = 1_000_000, 32
_kept: dict[tuple[Listed, int], Exercise] = {}
"""A draw may solve the question many times, and each step that is revealed needs it again."""

Count = Annotated[int, Query(ge=0)]


async def _exercise(site: Site, listed: Listed, seed: int) -> Exercise:
    found = _kept.pop((listed, seed), None) or await site.quick(exercise, listed.question, seed)
    _kept[listed, seed] = found
    if len(_kept) > _MOST_KEPT:
        del _kept[next(iter(_kept))]
    return found


@router.get("/practise")
async def practise(
    site: TheSite, request: Request, id: str = "", seed: int | None = None, steps: Count = 0
) -> Response:
    if not id:
        return await question_list(site, request, "practise")
    listed = await site.listed(request, id)
    if seed is None:
        return RedirectResponse(address("/practise", id=id, seed=secrets.randbelow(_SEEDS)), 303)
    posed = await _exercise(site, listed, seed)
    fields = {"working": "", "marked": None, "error": None}
    return site.page("practise", listed=listed, seed=seed, exercise=posed, shown=steps, **fields)


@router.post("/practise")
async def mark(site: TheSite, request: Request, id: str, seed: int, steps: Count = 0) -> Response:
    listed = await site.listed(request, id)
    posed = await _exercise(site, listed, seed)
    async with request.form(max_files=MAX_PHOTOS, max_part_size=MAX_UPLOAD_BYTES) as form:
        working = str(form.get("working", "")).replace("\r\n", "\n")
        files = [each for each in form.getlist("photos") if isinstance(each, UploadFile) and each.filename]
        uploads = [(each.filename or "", await each.read()) for each in files]
    marked = error = None
    try:
        if uploads:
            marked = await site.scanning(mark_pages, posed.question, posed.drawn, working, uploads)
        elif working.strip():
            marked = await site.quick(mark_text, posed.question, posed.drawn, working)
        else:
            fix = "Choose an option." if posed.options else "Type your working, or choose a photo of it."
            raise InputError("there is nothing to mark yet", fix)
    except InputError as raised:
        error = raised
    fields = {"working": working, "marked": marked, "error": error}
    return site.page("practise", listed=listed, seed=seed, exercise=posed, shown=steps, **fields)
