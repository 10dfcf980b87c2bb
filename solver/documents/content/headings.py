"""What stands above and between the questions: the student's name, the title, the modules and OR."""

from collections.abc import Iterator, Sequence
from typing import NamedTuple

from solver.documents.content.composer import Composer
from solver.documents.content.numbering import (
    is_alternative,
    is_whole_paper,
    keeps_its_numbers,
    module_of,
    most_marks,
    shared_paper,
)
from solver.documents.typesetting.templating import Block
from solver.documents.wording import format_marks
from solver.maths.prose import plain_prose
from solver.trace.solution import Paper, Solution

_EMPTY_BOXES, _MOST_BOXES = 10, 14
_MODULE_HEIGHT, _ALTERNATIVE_HEIGHT = 15, 11
"""In millimetres."""


class Candidate(NamedTuple):
    """The student that a document is for. What is left empty prints as room to fill in."""

    id: str = ""
    name: str = ""


def candidate_blocks(candidate: Candidate | None, composer: Composer) -> Iterator[Block]:
    if candidate is None:
        return
    spell, fits = composer.markup, len(candidate.id) <= _MOST_BOXES and candidate.id.isascii()
    fields = {
        "label": "Seat number",
        "boxes": [spell.text(each) for each in candidate.id or [""] * _EMPTY_BOXES] if fits else [],
        "id": spell.text(candidate.id),
        "name": spell.text(candidate.name),
    }
    yield Block("candidate", fields)


def paper_name(paper: Paper) -> str:
    return f"{paper.code} {paper.title}".strip()


def running_head(solutions: Sequence[Solution], otherwise: str) -> str:
    paper = shared_paper(solutions)
    return plain_prose(paper_name(paper)) if paper else otherwise


def title_block(
    solutions: Sequence[Solution], composer: Composer, kind: str, facts: Sequence[str] = (), rubric: bool = False
) -> Block:
    """`kind` names the document, which a question paper does not. With `rubric`, the paper's instructions follow."""
    if paper := shared_paper(solutions):
        return composer.title(paper.title, paper.subtitle, facts, kind, paper.instructions if rubric else ())
    return composer.title(kind or "Question paper", facts=facts)


def facts_of(solutions: Sequence[Solution]) -> list[str]:
    """The code, time and marks. A selection from a paper has its own total, and no time."""
    paper, whole = shared_paper(solutions), is_whole_paper(solutions)
    marks = paper.marks if paper and paper.marks and whole else most_marks(solutions)
    time = f"Time: {paper.time}" if paper and paper.time and whole else ""
    return [fact for fact in (paper.code if paper else "", time, f"Maximum marks: {format_marks(marks) or 0}") if fact]


def module_block(title: str, index: int, composer: Composer, room: float, new_page: bool = False) -> Block:
    """`index` is that of its first question. `room` is in millimetres, as in `dividers`."""
    # The title is a bookmark too, which can hold no formula.
    title = composer.markup.text(plain_prose(title))
    return Block("module", {"title": title, "anchor": f"m{index}", "room": room, "new_page": new_page})


def dividers(solutions: Sequence[Solution], composer: Composer, room: Sequence[float]) -> list[list[Block]]:
    """What stands before each question of a paper: its module's title, an OR, or nothing.

    `room` is the height in millimetres that each question needs beneath it on the page.
    """
    found: list[list[Block]] = [[] for _ in solutions]
    for index, solution in enumerate(solutions if keeps_its_numbers(solutions) else ()):
        module = module_of(solution)
        if module and module.title and (not index or module != module_of(solutions[index - 1])):
            found[index].append(module_block(module.title, index, composer, room[index] + _MODULE_HEIGHT))
        elif index and is_alternative(solution, solutions[index - 1]):
            found[index].append(Block("alternative", {"room": room[index] + _ALTERNATIVE_HEIGHT}))
    return found
