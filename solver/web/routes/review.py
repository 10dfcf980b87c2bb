"""Going through a class that `grade` has marked."""

import re
from pathlib import Path

from anyio import to_thread
from fastapi import APIRouter, HTTPException, Request
from fastapi.responses import RedirectResponse, Response

from solver.web.jobs.classes import ClassFolder, FileKind, class_file, classes_in, overview, publish_all
from solver.web.jobs.reviewing import Item, decide, sheet
from solver.web.site import TheSite, address, attachment

router = APIRouter()

_MEDIA_TYPES = {
    ".csv": "text/csv",
    ".xlsx": "application/vnd.openxmlformats-officedocument.spreadsheetml.sheet",
    ".pdf": "application/pdf",
}


@router.get("/review")
async def review(
    site: TheSite,
    folder: str = "",
    student: str | None = None,
    question: str = "",
    step: str = "",
    line: int | None = None,
) -> Response:
    if not folder:
        return site.page("classes", classes=await to_thread.run_sync(classes_in, site.folder))
    place = ClassFolder(site.folder, folder)
    if student is None:
        return site.page("class", name=folder, marks=await site.reviewing(overview, place))
    return site.page(
        "student", name=folder, sheet=await site.reviewing(sheet, place, Item(student, question, step, line))
    )


@router.post("/review")
async def save(site: TheSite, request: Request, folder: str) -> Response:
    async with request.form(max_files=0) as form:
        sent = {name: str(value) for name, value in form.items()}
    place = ClassFolder(site.folder, folder)
    if sent.get("do") == "publish":
        await site.printing(publish_all, place)
        return RedirectResponse(address("/review", folder=folder), 303)
    line = sent.get("line", "")
    if not re.fullmatch("[0-9]{0,8}", line):
        raise HTTPException(400, "The request has no usable line.")
    item = Item(sent.get("student", ""), sent.get("question", ""), sent.get("step", ""), int(line) if line else None)
    return site.page("student", name=folder, sheet=await site.reviewing(decide, place, item, sent))


@router.get("/review/file")
async def file(site: TheSite, folder: str, kind: FileKind, student: str = "", page: int = 1) -> Response:
    lane = site.printing if kind in ("marked", "report") else site.reviewing
    name, data = await lane(class_file, ClassFolder(site.folder, folder), kind, student, page)
    if kind == "page":
        return Response(data, media_type="image/jpeg")
    return attachment(name, data, _MEDIA_TYPES[Path(name).suffix])
