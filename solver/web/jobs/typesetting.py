"""Documents for the site: their HTML, cut out to stand inside a page, and PDFs to download."""

import re
from collections.abc import Iterable, Sequence
from functools import cache
from pathlib import Path
from tempfile import TemporaryDirectory

import solver
from solver.bank.question import Question
from solver.bank.solving import solve_question
from solver.documents.content.composer import Composer
from solver.documents.typesetting.html import HTML, self_contained
from solver.documents.typesetting.templating import Block, fill
from solver.maths.prose import plain_prose
from solver.topics import load_topic, topic_modules
from solver.trace.solution import Solution

_BODY = re.compile(r"<main>\s*(?:<h1 class=\"spoken\">.*?</h1>)?(.*)</main>", re.DOTALL)
_STYLE = re.compile("<style>(.*)</style>", re.DOTALL)


def _cut(pattern: re.Pattern[str], blocks: Iterable[Block]) -> str:
    found = pattern.search(fill(blocks, HTML, ""))
    assert found
    return found[1]


@cache
def style_sheet() -> str:
    return _cut(_STYLE, [])


def as_html(blocks: Iterable[Block], composer: Composer) -> str:
    return self_contained(_cut(_BODY, blocks), composer.pictures)


def solution_html(solution: Solution) -> str:
    composer = Composer(HTML)
    return as_html(composer.solution(solution, "solution"), composer)


def warnings_of(solution: Solution) -> list[str]:
    """Without the file and line, which mean nothing in a form."""
    failing = [f"A check fails. {plain_prose(check.why)}" for check in solution.failed_checks]
    return [*(re.sub(r"^.*?\.ya?ml:[0-9]+: ", "", warning) for warning in solution.warnings), *failing]


def as_pdf(kind: str, cases: Sequence[tuple[Question, dict[str, str]]], look: Path | None) -> bytes:
    """`kind` is booklet, paper, scheme or a style of handout. Each question comes with its changed values."""
    solutions = [solve_question(question, values) for question, values in cases]
    with TemporaryDirectory(prefix="stepmark-") as scratch:
        write = {"booklet": solver.booklet, "paper": solver.paper, "scheme": solver.scheme}.get(kind)
        if write:
            return write(solutions, Path(scratch, "document.pdf"), look=look).read_bytes()
        return solver.handouts(solutions[:1], scratch, style=kind, look=look)[0].read_bytes()


def warm_up() -> None:
    """Loads what the first answer would otherwise wait for."""
    topics = [load_topic(name) for name in topic_modules()]
    solution_html(Solution(id="", title="", text="", marks=0, figures=(topics[0].bare_figure(),)))
