"""Which question some working belongs to, by the numbers in it."""

from __future__ import annotations

import re
from collections.abc import Iterable, Iterator, Sequence, Sized
from functools import cache

from solver.bank.question import Question
from solver.bank.references import whole_bank
from solver.errors import InputError
from solver.marking.assessment import Assessment
from solver.marking.digits import Digits, digits_of, is_distinctive, tens_apart
from solver.marking.reading.expressions import DIGITS
from solver.marking.scheme import Scheme, Target
from solver.maths.numbers import read_digits, split_number
from solver.trace.steps import Value
from solver.trace.verdicts import Quoted

_LINES_OF_DATA = 24
_SAME = 0.003
_TELLING = {1: 0.3, 2: 2.0, 3: 9.0}
"""How much a value says, by its count of digits."""
_NUMBER = re.compile(rf"(?<![\w^.]){DIGITS}|(?<=[0-9]x){DIGITS}")


class Numbers(Digits):
    """Every number in some lines."""

    def __init__(self, lines: Iterable[Quoted]) -> None:
        super().__init__(_numbers_in(lines), _SAME)

    def share_of(self, values: Iterable[float]) -> float:
        """How much of these values is here. One with more digits counts for more."""
        weights = {
            value: _TELLING[min(len(digits_of(value)), 3)] for value in values if digits_of(value) not in ("", "1")
        }
        return sum(weight for value, weight in weights.items() if value in self) / (sum(weights.values()) or 1)


def _numbers_in(lines: Iterable[Quoted]) -> Iterator[float]:
    for digits in (digits for line in lines for digits in _NUMBER.findall(line.text)):
        try:
            yield read_digits(digits)
        except InputError:
            continue


def affinity(numbers: Numbers, scheme: Scheme) -> float:
    """From 0 to 1: how many of the question's data and results are among the numbers."""
    return numbers.share_of(each.value.printed for each in (*scheme.givens, *scheme.steps))


def answers_another_question(assessment: Assessment) -> bool:
    """One absent given is a slip in copying. Several, with little that is right, mean other data."""
    scheme, claims = assessment.scheme, assessment.reading.claims
    if len(claims) < 4 or not scheme.givens or not scheme.steps:
        return False
    written = {target: finding for target, finding in assessment.written.items() if finding.claim and target.inputs}
    right = [t for t, finding in written.items() if finding.verdict == "correct" and is_distinctive(t.value.printed)]
    if _are_several(right, written) or (right and len(right) == len(written) and len(claims) < 8):
        return False
    if _are_several(assessment.matching.misstated, scheme.givens):
        return True
    amounts = list(_numbers_in(assessment.reading.lines))

    @cache
    def data_behind(target: Target) -> set[Target]:
        """The givens that must show in this step's line, or in one that the answer would have had to write."""
        sources = [each for each in scheme.sources(target) if each not in written]
        return {each for each in sources if each.step is None}.union(*map(data_behind, sources))

    shown = [target for target, finding in written.items() if finding.claim and finding.claim.operands]
    used = set().union(*map(data_behind, shown)) if len(shown) > 2 else set(scheme.givens)
    absent = [given for given in used if not _is_among(given.value, amounts)]
    return any(claim.operands for claim in claims) and _are_several(absent, used)


def _are_several(some: Sized, whole: Sized) -> bool:
    return len(some) >= max(2, 0.3 * len(whole))


def _is_among(value: Value, amounts: Sequence[float]) -> bool:
    """In any likely unit, or as the radius of a diameter."""
    forms = {value.exact, value.si, value.exact / 2} if value.unit.text else {value.exact}
    powers = (0, 3, -3, 6, -6, 9) if value.unit.text else (0,)
    return any(tens_apart(amount, form, 2 * _SAME) in powers for amount in amounts for form in forms)


def look_alike(lines: Sequence[Quoted], besides: Question | None = None) -> Question | None:
    """The question in the bank nearly all of whose data are among the numbers at the head of the working."""
    numbers, best = Numbers(lines[:_LINES_OF_DATA]), (0.0, 0, -1)
    bank = [question for question in whole_bank() if not besides or question.id != besides.id]
    for index, question in enumerate(bank):
        values = {value for value in _stated_numbers(question) if digits_of(value) != "1"}
        if sum(len(digits_of(value)) > 1 for value in values) > 1 and len(values) > 3:
            best = max(best, (round(numbers.share_of(values), 1), sum(map(is_distinctive, values)), index))
    return bank[best[2]] if best[0] >= 0.9 else None


def _stated_numbers(question: Question) -> Iterator[float]:
    for record in (question.fields, *(part.fields for part in question.parts)):
        for field in record["given"].entries().values():
            if isinstance(field.value, str) and re.match(r"[0-9]", field.value):
                yield split_number(field.word())[0]
