"""The working of a guided handout: each step's title and formula, and ruled room in place of its numbers.

A step is rebuilt from the few parts of it that are known to be safe. Reasons, table rows and remarks quote results,
and the count of trials tells how far the answer lies from the first guess, so none of them is printed.
"""

import re
from collections.abc import Iterator

from solver.documents.content.composer import Composer
from solver.documents.lines import Row, formula_rows, rows_of
from solver.documents.typesetting.templating import Block
from solver.maths.numbers import format_number
from solver.trace.solution import Section, Solution
from solver.trace.steps import Calculation, Check, Choice, DerivationLine, Remark, Root, Step

_NUMBER = re.compile(r"(?<![\w.^])[0-9]+(?:\.[0-9]+)?")
_LETTERS_A_LINE, _MOST_LINES = 55, 12
"""Of handwriting, for a remark."""


def guided_working(solution: Solution, composer: Composer) -> Iterator[Block]:
    results = {entry.value.key for entry in solution.results if entry.value}
    sections = [
        Section(_discreet(title, solution), kept)
        for title, steps in solution.sections
        if (kept := tuple(filter(_is_kept, steps)))
    ]

    def block_of(step: Step) -> Block:
        title = "Trial" if step.kind == "trial" else _discreet(step.title, solution)
        if _is_handed_over(step, results):
            return composer.step_of(step, title, rows_of(step, composer.markup))
        if isinstance(step, Remark):
            title = {"point": "Point", "conclusion": "Conclusion"}.get(step.kind, title)
        rows, lines = _prompt(step, composer)
        return composer.step_of(step, title, rows, lines=lines)

    return composer.working(sections, block_of)


def _is_kept(step: Step) -> bool:
    return bool(step.marks or (step.weight and not step.rejected)) or not (
        step.rejected or step.kind in ("remark", "caution")
    )


def _is_handed_over(step: Step, results: set[int]) -> bool:
    """An assumption that is no result is stated, so that the student can reach the same answer."""
    is_result = step.asked or (step.value is not None and step.value.key in results)
    return isinstance(step, Choice) and step.kind == "assumption" and not is_result


def _discreet(title: str, solution: Solution) -> str:
    """The title, or nothing if it quotes a result. A lone digit, as in "Level 2", is a label."""
    values = {format_number(abs(step.value.printed)) for step in solution.steps if step.value}
    numbers = {number for number in _NUMBER.findall(title) if len(number) > 1} - set(_NUMBER.findall(solution.text))
    words = [entry.text for entry in solution.results if entry.text]
    amounts = [str(step.value) for step in solution.steps if step.value and step.value.unit.text]
    quoted = any(re.search(rf"(?<![\w.]){re.escape(each)}(?!\w)", title, re.IGNORECASE) for each in words + amounts)
    return "" if quoted or numbers & values else title


def _prompt(step: Step, composer: Composer) -> tuple[list[Row], int]:
    """What the student starts from, and how many lines they need."""
    spell = composer.markup
    if isinstance(step, Calculation | Root) and (rows := formula_rows(step, spell)):
        return rows, 4 if isinstance(step, Root) else 2 if len(step.inputs) > 2 else 1
    if step.value:
        verb = {"look-up": "Look up", "trial": "Try", "calculation": "Write down"}.get(step.kind, "Choose")
        return [Row(spell.name(step.value.symbol), lead=verb)], 1
    if isinstance(step, Check):
        both = step.left.symbol and step.right.symbol
        pair = f"${step.left.symbol}$ with ${step.right.symbol}$" if both else "the two values"
        return [Row(words=f"Compare {pair}, and say what follows.")], 2
    if isinstance(step, DerivationLine) and step.kind == "premise" and not step.asked:
        return rows_of(step, spell), 0
    if isinstance(step, DerivationLine):
        return [Row(words="Work this from the lines above.")], 3
    if isinstance(step, Remark):
        return [], 2 * len(step.table.rows) if step.table else min(len(step.why) // _LETTERS_A_LINE + 2, _MOST_LINES)
    return [Row(words="Choose, and say why.")], 2
