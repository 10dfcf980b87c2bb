"""Which question some working belongs to, by the numbers in it."""

from __future__ import annotations

import re
from collections.abc import Iterable, Iterator, Sequence

from solver.bank.question import Question
from solver.bank.references import whole_bank
from solver.errors import InputError
from solver.marking.digits import Digits, digits_of, is_distinctive
from solver.marking.naming.account import Account
from solver.marking.reading.expressions import DIGITS
from solver.maths.numbers import read_digits, split_number
from solver.trace.solution import Entry, Solution
from solver.trace.steps import Step
from solver.trace.verdicts import Quoted

_LINES_OF_DATA = 24
_FEW_OF_THE_DATA = 0.5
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


def affinity(numbers: Numbers, solution: Solution) -> float:
    """From 0 to 1: how many of the question's data and results are among the numbers."""
    items: tuple[Entry | Step, ...] = (*solution.given, *solution.steps)
    return numbers.share_of(item.value.printed for item in items if item.value)


def uses_other_data(account: Account) -> bool:
    """One absent datum is a slip in copying. Sound lines that have few of the data and no right result mean others."""
    worked = [line for line in account.lines if line.working and not account.checks[line.order].fault]
    right = [line for line in worked if account.finding(line).kind == "right" and not account.finding(line).carried]
    strays = {number for line in worked for number in line.strays}
    strays |= {line.claim.value for line in account.lines if account.finding(line).slip and not line.working}
    data = Digits(value for line in account.lines for value in (*line.operands, line.claim.value))
    present = [given for given in account.model.givens if any(given.exact * form in data for form in (1, 0.5))]
    has_few_data = len(present) < _FEW_OF_THE_DATA * len(account.model.givens)
    return len(worked) > 2 and len(strays) > 2 and has_few_data and len(right) <= len(worked) / 4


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
