"""The question paper: the seat number, the heading and instructions, and the questions under their modules."""

from collections.abc import Iterator, Sequence
from functools import partial

from solver.documents.content.composer import LINE_HEIGHT, Composer
from solver.documents.content.document import Document
from solver.documents.content.headings import Candidate, candidate_blocks, dividers, facts_of, running_head, title_block
from solver.documents.content.look import Look
from solver.documents.content.numbering import is_whole_paper, numbers_of
from solver.documents.content.posing import posed
from solver.documents.typesetting.templating import Block
from solver.documents.wording import format_marks
from solver.trace.solution import Solution

_LINE_LENGTH = 85
"""In characters."""
_TEXT_INDENT, _MOST_KEPT_TOGETHER = 16, 150
"""In millimetres."""


def paper_document(solutions: Sequence[Solution], look: Look, candidate: Candidate | None = None) -> Document:
    compose = partial(paper_blocks, solutions, candidate=candidate)
    return Document(running_head(solutions, "Question paper"), compose, look)


def paper_blocks(
    solutions: Sequence[Solution], composer: Composer, candidate: Candidate | None = None
) -> Iterator[Block]:
    spell, questions = composer.markup, [posed(solution) for solution in solutions]
    outcomes = any(question.outcome for question in questions)
    figures = [[*composer.own_figures(each), *composer.figures(each, answers=False, small=True)] for each in questions]
    heights = list(map(_height, questions, figures))
    numbers, before = numbers_of(questions), dividers(questions, composer, heights)
    yield from candidate_blocks(candidate or Candidate(), composer)
    yield title_block(questions, composer, "", facts_of(questions), is_whole_paper(questions))
    yield Block("columns", {"outcomes": outcomes})
    for index, (question, (number, part)) in enumerate(zip(questions, numbers, strict=True)):
        first = not index or number != numbers[index - 1][0]
        fields = {
            "anchor": f"q{index}",
            "number": spell.text(number) if first else "",
            "part": spell.text(part),
            "first": first,
            "bookmark": spell.text(f"Question {number}{part}"),
            "paragraphs": spell.paragraphs(question.text or question.title),
            "marks": spell.text(format_marks(question.marks)),
            "outcome": spell.text(question.outcome),
            "outcomes": outcomes,
            "height": heights[index],
        }
        yield from (*before[index], Block("item", fields), *figures[index])
        if question.options:
            yield composer.options(question.options, _TEXT_INDENT)


def _height(question: Solution, figures: Sequence[Block]) -> int:
    """About how much of a page keeps the text with its first figure and its options, in millimetres."""
    lines = sum(len(line) // _LINE_LENGTH + 1 for line in question.text.splitlines())
    if options := question.options:
        lines += 2 * len(options.statements) + len(options.side_by_side) + len(options.texts)
    figure = figures[0].fields["height"] + 3 if figures else 0
    return min(round(LINE_HEIGHT * lines + figure) + 5, _MOST_KEPT_TOGETHER)
