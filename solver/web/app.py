"""The application: its routes, its guards, and its pages for errors."""

import logging
from collections.abc import AsyncIterator
from contextlib import asynccontextmanager
from pathlib import Path

from fastapi import FastAPI, Request
from fastapi.exceptions import RequestValidationError
from fastapi.responses import Response
from fastapi.staticfiles import StaticFiles
from starlette.exceptions import HTTPException

from solver.errors import InputError, Place
from solver.web.guards import Guards
from solver.web.jobs.typesetting import style_sheet
from solver.web.routes import browse, practise, review, write
from solver.web.site import Site, sentence
from solver.web.workers import WorkerError


def create_app(site: Site) -> FastAPI:
    @asynccontextmanager
    async def lifespan(_: FastAPI) -> AsyncIterator[None]:
        # The second is ready for the request that comes while the first is busy.
        site.quick.workers.start(2)
        yield
        site.close()

    def error_page(status: int, cause: str, fix: str = "", place: Place | None = None) -> Response:
        return site.page("error", status, cause=sentence(cause), fix=fix, place=place)

    def failure(_: Request, error: Exception) -> Response:
        if isinstance(error, InputError):
            return error_page(422, error.cause, error.fix, error.place)
        if isinstance(error, HTTPException):
            return error_page(
                error.status_code, "There is no such page." if error.detail == "Not Found" else error.detail
            )
        if isinstance(error, RequestValidationError):
            return error_page(400, f"The request has no usable {error.errors()[0]['loc'][-1]}.")
        if isinstance(error, WorkerError):
            logging.getLogger("uvicorn.error").error("%s", error)
        fix = "The terminal in which it was started has the details; please report them."
        return error_page(500, "This is a fault in Stepmark.", fix)

    app = FastAPI(lifespan=lifespan, openapi_url=None, docs_url=None, redoc_url=None)
    app.state.site = site
    app.add_middleware(Guards)
    for kind in (InputError, HTTPException, RequestValidationError, WorkerError, Exception):
        app.add_exception_handler(kind, failure)
    for part in (browse, write, practise, review):
        app.include_router(part.router)

    @app.get("/static/document.css")
    def document_style() -> Response:
        return Response(style_sheet(), media_type="text/css")

    app.mount("/static", StaticFiles(directory=Path(__file__).with_name("static")))
    return app
