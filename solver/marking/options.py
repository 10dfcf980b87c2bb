"""Marking a multiple-choice answer: a letter, the option's words, or its value."""

import re
from collections.abc import Sequence
from string import ascii_lowercase

from solver.errors import InputError
from solver.marking.awarding.standing import Standing
from solver.marking.comparing import scale_that_says
from solver.marking.reading.labels import STRONG_LABEL
from solver.marking.reading.reader import read_answer
from solver.marking.settings import MarkingSettings
from solver.maths.prose import plain_prose
from solver.maths.units import read_amount
from solver.trace.solution import Solution
from solver.trace.steps import Answer
from solver.trace.verdicts import Quoted

_LETTER = r"[(\[]?([a-h])(?![\w'-]|\s*=)[)\].]?"
_DECLARED = re.compile(
    rf"\b(?:ans(?:wer)?|option|choice|choose|pick|select)\b\.?\s*(?:is\s+|[:=-]\s*)*(?:option\s+)?{_LETTER}((?:\s*(?:or|and|/|,)\s*{_LETTER})*)",
    re.I,
)
_ALONE = re.compile(rf"^(?:[0-9]+[.)]\s*)?{_LETTER}((?:\s*(?:or|and|/|,)?\s*{_LETTER})*)$", re.I)
_BRACKETED = re.compile(r"(?<![\w)])\(([a-h])\)|^([a-h])\)\s", re.I)


def mark_option(solution: Solution, lines: Sequence[Quoted], settings: MarkingSettings) -> dict[str, Standing]:
    answer = next(step for step in solution.steps if isinstance(step, Answer))
    assert solution.options
    texts = dict(zip(ascii_lowercase, solution.options.texts, strict=False))
    chosen = {letter: line for letter, line in _letters(lines).items() if letter in texts} or _by_content(
        texts, lines, settings
    )
    if len(chosen) != 1:
        reason = "More than one option is named." if chosen else "It is not clear which option is meant."
        return {answer.name: Standing("confirm", 0, reason, lines[-1])} if lines else {}
    ((letter, line),) = chosen.items()
    if letter == answer.letter:
        return {answer.name: Standing("correct", 1, f"({letter}) is right.", line)}
    return {answer.name: Standing("wrong", 0, f"The answer is ({answer.letter}), not ({letter}). {answer.why}", line)}


def _letters(lines: Sequence[Quoted]) -> dict[str, Quoted]:
    """The letters named in the plainest way that any is."""
    for pattern in (_DECLARED, _ALONE, _BRACKETED):
        found: dict[str, Quoted] = {}
        for line in lines:
            unlabelled = STRONG_LABEL.sub("", line.text) or line.text.lstrip("Qq0123456789.) ")
            for match in pattern.finditer(unlabelled):
                found |= dict.fromkeys(re.findall(r"\b[a-h]\b", " ".join(filter(None, match.groups())).lower()), line)
        if found:
            return found
    return {}


def _squeezed(text: str) -> str:
    return " ".join(re.findall(r"[^\W_]+", plain_prose(text).lower()))


def _by_content(texts: dict[str, str], lines: Sequence[Quoted], settings: MarkingSettings) -> dict[str, Quoted]:
    found = {
        letter: line for line in lines for letter, text in texts.items() if _squeezed(text) == _squeezed(line.text)
    }
    for claim in read_answer(lines).claims[-1:] if not found else ():
        for letter, text in texts.items():
            try:
                value, unit, _ = read_amount(text)
            except InputError:
                continue
            if scale_that_says(claim, unit, value, 2 * settings.tolerance) is not None:
                found[letter] = claim.line
    return found
