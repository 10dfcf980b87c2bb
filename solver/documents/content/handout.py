"""One question on its own: worked in full, guided by its step titles and formulas, or blank."""

from collections.abc import Iterator, Sequence
from functools import partial
from itertools import chain, count

from solver.documents.content.composer import Composer
from solver.documents.content.document import Document
from solver.documents.content.guiding import guided_working
from solver.documents.content.headings import Candidate, candidate_blocks, paper_name, running_head
from solver.documents.content.look import Look
from solver.documents.content.posing import posed
from solver.documents.typesetting.templating import Block
from solver.files.paths import safe_name
from solver.trace.solution import Solution

STYLES = ("worked", "guided", "blank")
_LINES_A_MARK = 4
_MOST_LINES = 600


def file_names(solutions: Sequence[Solution]) -> list[str]:
    """From their ids, and distinct even where letter case is not."""
    names: dict[str, str] = {}
    for solution in solutions:
        stem = safe_name(solution.id)
        name = next(each for each in chain([stem], (f"{stem}-{n}" for n in count(2))) if each.lower() not in names)
        names[name.lower()] = name
    return list(names.values())


def handout_document(solution: Solution, look: Look, style: str) -> Document:
    return Document(running_head([solution], "Handout"), partial(handout_blocks, solution, style=style), look)


def handout_blocks(solution: Solution, composer: Composer, style: str) -> Iterator[Block]:
    if paper := solution.paper:
        spell = composer.markup
        yield Block("paper_name", {"name": spell.prose(paper_name(paper)), "subtitle": spell.prose(paper.subtitle)})
    if style == "worked":
        yield from composer.solution(solution, "q0")
        return
    question = posed(solution)
    yield from candidate_blocks(Candidate(), composer)
    yield from composer.question(question, "q0")
    if style == "guided":
        yield from composer.data(question)
    yield from composer.figures(question, answers=False)
    if style == "guided":
        yield from guided_working(solution, composer)
    else:
        yield Block("ruled_lines", {"lines": min(round(_LINES_A_MARK * max(solution.marks, 1)), _MOST_LINES)})
