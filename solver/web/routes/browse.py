"""The list of questions, one question's solution, and documents to download."""

from typing import Literal

from anyio import to_thread
from fastapi import APIRouter, HTTPException, Request
from fastapi.responses import Response

from solver.files.paths import safe_name
from solver.web.jobs.changing import PREFIX, changed_pdf, changed_solution
from solver.web.jobs.draft import fits_the_form
from solver.web.jobs.typesetting import as_pdf
from solver.web.shelf import Listed
from solver.web.site import Site, TheSite, attachment

router = APIRouter()


async def question_list(site: Site, request: Request, section: str) -> Response:
    """Browse and Practise list the same questions."""
    search, paper, topic = (request.query_params.get(name, "") for name in ("search", "paper", "topic"))

    def page() -> Response:
        contents = site.shelf.contents()
        every = contents.questions.values()
        groups: dict[str, list[Listed]] = {}
        for each in every:
            in_topic = not topic or any(topic == own.name for own in each.topics)
            if in_topic and paper in ("", each.paper_id) and each.matches(search):
                groups.setdefault(each.paper_id, []).append(each)
        return site.page(
            "list",
            section=section,
            search=search,
            paper=paper,
            topic=topic,
            papers={each.paper_id: each.paper_title for each in every},
            topics=sorted({(own.name, own.title) for each in every for own in each.topics}, key=lambda pair: pair[1]),
            groups=groups,
            unreadable=contents.unreadable,
        )

    return await to_thread.run_sync(page)


@router.get("/")
async def browse(site: TheSite, request: Request) -> Response:
    return await question_list(site, request, "browse")


@router.get("/question")
async def question(site: TheSite, request: Request, id: str) -> Response:
    listed = await site.listed(request, id)
    work = await site.quick(changed_solution, listed.question, dict(request.query_params))
    return site.page("question", listed=listed, work=work, editable=fits_the_form(listed.question))


@router.get("/download")
async def download(
    site: TheSite,
    request: Request,
    kind: Literal["booklet", "paper", "scheme", "worked", "guided", "blank"] = "booklet",
    id: str = "",
    paper: str = "",
) -> Response:
    if id:
        listed = await site.listed(request, id)
        name = listed.question.id
        pdf = await site.printing(changed_pdf, kind, listed.question, dict(request.query_params), site.look())
    else:
        if not (questions := [each.question for each in await site.questions() if each.paper_id == paper]):
            raise HTTPException(404, f"There is no paper {paper}." if paper else "Name a question or a paper.")
        if kind not in ("booklet", "paper", "scheme"):
            raise HTTPException(400, "A handout is for one question.")
        if any(name.startswith(PREFIX) for name in request.query_params):
            raise HTTPException(400, "Values can be changed only in one question.")
        name, pdf = paper, await site.printing(as_pdf, kind, [(each, {}) for each in questions], site.look())
    return attachment(f"{safe_name(name)}-{kind}.pdf", pdf, "application/pdf")
