"""Writing documents."""

from collections.abc import Sequence
from dataclasses import replace
from functools import partial
from pathlib import Path

from solver.documents.content.booklet import booklet_document
from solver.documents.content.document import Document
from solver.documents.content.handout import STYLES, file_names, handout_document
from solver.documents.content.look import Look, read_look
from solver.documents.content.numbering import shared_paper
from solver.documents.content.paper import paper_document
from solver.documents.content.report import report_document
from solver.documents.content.scheme import scheme_document
from solver.documents.publishing import publish
from solver.errors import InputError, Place, listed
from solver.files.paths import OUTPUT_FOLDER, path_or_none, safe_name
from solver.marking.settings import MarkingSettings
from solver.parallel import run_all
from solver.trace.solution import Solution
from solver.trace.verdicts import Report


def booklet(
    solutions: Sequence[Solution],
    output: str | Path | None = None,
    *,
    engine: str = "auto",
    templates: str | Path | None = None,
    look: str | Path | None = None,
) -> Path:
    """Write the solutions as one booklet, in the format that the suffix of `output` names, and return its path.

    `look` is a file that gives the institution, course, logo and paper size.
    """
    path = _path(solutions, output, "booklet")
    return _written(booklet_document(solutions, read_look(look)), path, engine, templates)


def paper(
    solutions: Sequence[Solution],
    output: str | Path | None = None,
    *,
    engine: str = "auto",
    templates: str | Path | None = None,
    look: str | Path | None = None,
    sketches: bool = True,
) -> Path:
    """Write the question paper, which holds no answer. Without `sketches` it has only the questions' own figures."""
    path = _path(solutions, output, "paper")
    questions = solutions if sketches else [replace(solution, figures=()) for solution in solutions]
    return _written(paper_document(questions, read_look(look)), path, engine, templates)


def scheme(
    solutions: Sequence[Solution],
    output: str | Path | None = None,
    *,
    engine: str = "auto",
    templates: str | Path | None = None,
    look: str | Path | None = None,
    tolerance: float = MarkingSettings.tolerance,
) -> Path:
    """Write the examiner's marking scheme. `tolerance` is the share of a value by which an answer may miss it."""
    path = _path(solutions, output, "scheme")
    document = scheme_document(solutions, read_look(look), MarkingSettings(tolerance).tolerance)
    return _written(document, path, engine, templates)


def handouts(
    solutions: Sequence[Solution],
    folder: str | Path | None = None,
    *,
    style: str = "worked",
    suffix: str = ".pdf",
    engine: str = "auto",
    templates: str | Path | None = None,
    look: str | Path | None = None,
) -> list[Path]:
    """Write one file for each question, on every core, and return their paths.

    `style` is worked, guided or blank. If any fails, the rest are written before `InputError` is raised.
    """
    if style not in STYLES:
        raise InputError(f"there is no style named '{style}'", f"Use {listed(STYLES, 'or')}.")
    _require_some(solutions)
    paths = [Path(folder or OUTPUT_FOLDER, f"{name}-{style}{suffix}") for name in file_names(solutions)]
    write = partial(_write_handout, style=style, engine=engine, templates=templates, look=read_look(look))
    outcomes = run_all(write, zip(solutions, paths, strict=True), "Handouts")
    failed = [(each.id, outcome.error) for each, outcome in zip(solutions, outcomes, strict=True) if outcome.error]
    if len(failed) == len(solutions):
        raise failed[0][1]
    if failed:
        causes = "\n  ".join(f"{name}: {error}" for name, error in failed)
        raise InputError(f"{len(failed)} of {len(paths)} handouts failed; the rest are in {paths[0].parent}", causes)
    return paths


def write_report(
    report: Report, output: str | Path, *, engine: str = "auto", templates: str | Path | None = None
) -> Path:
    """Write a marking report, in the format that the suffix of `output` names, and return its path.

    For photos and PDFs it holds the student's own pages, marked.
    """
    path = Path(output)
    originals = [page.file for page in report.script.pages if page.file.is_file()] if report.script else []
    if path.exists() and any(map(path.samefile, originals)):
        raise InputError("the report would replace the student's own file", "Name another with -o.", Place(str(path)))
    return _written(report_document(report), path, engine, templates)


def _write_handout(
    job: tuple[Solution, Path], style: str, engine: str, templates: str | Path | None, look: Look
) -> Path:
    solution, path = job
    return _written(handout_document(solution, look, style), path, engine, templates)


def _require_some(solutions: Sequence[Solution]) -> None:
    if not solutions:
        raise InputError("there are no solutions to print", "Name at least one question.")


def _path(solutions: Sequence[Solution], output: str | Path | None, kind: str) -> Path:
    _require_some(solutions)
    if output:
        return Path(output)
    shared = shared_paper(solutions)
    name = solutions[0].id if len(solutions) == 1 else shared and shared.id
    if not name:
        return OUTPUT_FOLDER / f"{kind}.pdf"
    return OUTPUT_FOLDER / (f"{safe_name(name)}.pdf" if kind == "booklet" else f"{safe_name(name)}-{kind}.pdf")


def _written(document: Document, path: Path, engine: str, templates: str | Path | None) -> Path:
    publish(document, path, engine, path_or_none(templates))
    return path
