"""Writing a question in a form."""

from importlib import import_module
from pathlib import Path, PurePosixPath
from typing import Annotated

from anyio import to_thread
from fastapi import APIRouter, HTTPException, Query, Request
from fastapi.responses import RedirectResponse, Response

from solver.bank.question import LOOK_FILE, PAPER_FILE
from solver.engine import Topic
from solver.errors import InputError
from solver.files.writing import write_whole
from solver.topics import load_topic, topic_modules
from solver.web.folder import inside
from solver.web.jobs.boxes import Fault, Words
from solver.web.jobs.draft import Draft, fits_the_form, from_form, from_question, names_in
from solver.web.jobs.typesetting import as_pdf
from solver.web.jobs.writing import Form, filled_form
from solver.web.shelf import Listed
from solver.web.site import Site, TheSite, address, attachment

router = APIRouter()

Origin = Annotated[str, Query(alias="from")]


def _families() -> dict[str, list[Topic]]:
    families: dict[str, list[Topic]] = {}
    for name, module in topic_modules().items():
        family = module.partition(".")[0]
        title = (import_module(f"solver.topics.{family}").__doc__ or family.capitalize()).splitlines()[0].rstrip(".")
        families.setdefault(title, []).append(load_topic(name))
    return dict(sorted(families.items()))


def _own_file(origin: Listed | None) -> PurePosixPath | None:
    """The user's file that holds this question, and no other."""
    return PurePosixPath(origin.file) if origin and origin.is_alone else None


def _how_unusual(example: Listed) -> tuple[bool, int, int]:
    fields = example.question.fields
    extras = sum(key in fields for key in ("options", "what_if", "figure", "step_marks", "scheme"))
    return bool(example.file), extras, len(fields["notes"].items())


async def _filled(site: Site, draft: Draft) -> tuple[Form, list[Listed]]:
    """Also the questions on its topic that it could start from."""
    topic = load_topic(draft.topic)
    kin = [each for each in await site.questions() if topic in each.topics]
    usual = [name for each in kin for name in names_in(each.question, topic.name)]
    examples = sorted((each for each in kin if fits_the_form(each.question)), key=_how_unusual)
    return await site.quick(filled_form, draft, usual), examples


@router.get("/write")
async def start(site: TheSite, request: Request, topic: str = "", origin: Origin = "") -> Response:
    if not topic and not origin:
        return site.page("topics", families=await to_thread.run_sync(_families))
    draft, left_out = Draft(topic), list[str]()
    if origin:
        listed = await site.listed(request, origin)
        if not fits_the_form(listed.question):
            raise HTTPException(
                422, "The form holds one topic, with no added formulas. This question must be edited in its file."
            )
        draft, left_out = from_question(listed.question, as_example=not listed.file)
        if file := _own_file(listed):
            draft.name, draft.id = file.stem, listed.question.id
    form, examples = await _filled(site, draft)
    return site.page("write", form=form, examples=examples, origin=origin, left_out=left_out, taken=False, sent=False)


@router.post("/write")
async def check(site: TheSite, request: Request, origin: Origin = "") -> Response:
    async with request.form(max_files=0, max_fields=5000) as sent:
        draft = from_form((key, str(value)) for key, value in sent.multi_items())
        action, may_replace = sent.get("do"), sent.get("replace") == draft.stem
    listed = await to_thread.run_sync(site.shelf.find, origin) if origin else None
    file = PurePosixPath(f"{draft.stem}.yaml")
    if listed and (own := _own_file(listed)) and own.stem == draft.name:
        file, draft.id = own, listed.question.id
    form, examples = await _filled(site, draft)
    taken = False
    if form.question and action == "yaml":
        return attachment(file.name, form.yaml.encode(), "application/yaml")
    if form.question and action == "pdf":
        pdf = await site.printing(as_pdf, "worked", [(form.question, {})], site.look())
        return attachment(f"{draft.stem}-worked.pdf", pdf, "application/pdf")
    if form.question and action == "save":
        try:
            path = _place_for(site, file)
            if not (taken := path.exists() and not may_replace):
                return RedirectResponse(await to_thread.run_sync(_save, site, path, form.yaml), 303)
            form.faults["name"] = Fault(
                f"the folder already has {file}", (Words("Type another name, or tick Replace."),)
            )
        except InputError as error:
            form.faults["name"] = Fault(error.cause, (Words("Type another name, or download the file instead."),))
    return site.page("write", form=form, examples=examples, origin=origin, left_out=[], taken=taken, sent=True)


def _place_for(site: Site, file: PurePosixPath) -> Path:
    if file.name.lower() in (PAPER_FILE, LOOK_FILE):
        raise InputError(f"{file.name} has a meaning of its own")
    return inside(site.folder, str(file))


def _save(site: Site, path: Path, text: str) -> str:
    """Returns the address of the saved question."""
    write_whole(path, text.encode())
    saved = (each for each in site.shelf.contents().questions.values() if site.folder / each.file == path)
    return next((address("/question", id=each.key) for each in saved), "/")
