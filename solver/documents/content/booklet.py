"""The solution booklet: a title block, the contents, and each question's solution under its module."""

from collections.abc import Iterator, Sequence
from functools import partial
from textwrap import shorten

from solver.documents.content.composer import Composer
from solver.documents.content.document import Document
from solver.documents.content.headings import (
    Candidate,
    candidate_blocks,
    facts_of,
    module_block,
    running_head,
    title_block,
)
from solver.documents.content.look import Look
from solver.documents.content.numbering import is_alternative, is_whole_paper, module_of, own_number, shared_paper
from solver.documents.typesetting.templating import Block
from solver.documents.wording import format_marks
from solver.maths.prose import plain_prose
from solver.trace.solution import Solution

_FEWEST_FOR_CONTENTS, _FEWEST_FOR_A_PAGE_OF_CONTENTS = 4, 9
_LONGEST_IN_THE_CONTENTS = 72
_ROOM_FOR_A_MODULE, _ROOM_FOR_AN_ALTERNATIVE = 20, 14
"""In millimetres, beyond what the question beneath needs."""


def booklet_document(solutions: Sequence[Solution], look: Look, candidate: Candidate | None = None) -> Document:
    compose = partial(booklet_blocks, solutions, candidate=candidate)
    return Document(running_head(solutions, "Worked solutions"), compose, look)


def booklet_blocks(
    solutions: Sequence[Solution], composer: Composer, candidate: Candidate | None = None
) -> Iterator[Block]:
    one_paper = len({solution.paper for solution in solutions}) == 1
    groups = [_group(solution, one_paper) for solution in solutions]
    headings = [group if group != before else "" for before, group in zip(["", *groups], groups, strict=False)]
    has_contents = len(solutions) >= _FEWEST_FOR_CONTENTS
    rubric = has_contents and is_whole_paper(solutions)
    kind = "Worked solutions and marks" if shared_paper(solutions) else "Worked solutions"
    yield from candidate_blocks(candidate, composer)
    yield title_block(solutions, composer, kind, facts_of(solutions) if rubric else (), rubric)
    if has_contents:
        yield _contents(solutions, headings, composer)
    for index, solution in enumerate(solutions):
        blocks = composer.solution(solution, f"q{index}")
        room = blocks[0].fields["room"]
        if headings[index] and (has_contents or not one_paper):
            new_page = bool(index) and has_contents and not one_paper
            yield module_block(headings[index], index, composer, room + _ROOM_FOR_A_MODULE, new_page)
        elif index and is_alternative(solution, solutions[index - 1]):
            yield Block("alternative", {"room": room + _ROOM_FOR_AN_ALTERNATIVE})
        yield from blocks


def _group(solution: Solution, one_paper: bool) -> str:
    """The heading that a solution stands under: its module's, or among several papers its paper's."""
    if one_paper:
        module = module_of(solution)
        return module.title if module else ""
    paper = solution.paper
    return ": ".join(filter(None, (paper.title, paper.subtitle))) if paper else "Other questions"


def _contents(solutions: Sequence[Solution], headings: Sequence[str], composer: Composer) -> Block:
    spell = composer.markup
    rows = [
        {
            "group": spell.prose(heading),
            "number": spell.text("".join(own_number(solution))),
            "title": spell.prose(solution.title) or spell.text(_opening_words(solution)),
            "marks": spell.text(format_marks(solution.marks)),
            "anchor": f"q{index}",
        }
        for index, (solution, heading) in enumerate(zip(solutions, headings, strict=True))
    ]
    return Block("contents", {"rows": rows, "own_page": len(solutions) >= _FEWEST_FOR_A_PAGE_OF_CONTENTS})


def _opening_words(solution: Solution) -> str:
    return shorten(plain_prose(solution.text) or solution.id, _LONGEST_IN_THE_CONTENTS, placeholder="…")
