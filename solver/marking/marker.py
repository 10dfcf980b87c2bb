"""Marking answers to one question. A marker keeps the solutions that it has worked, so a class is quick to mark."""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from dataclasses import replace
from functools import cached_property
from typing import NamedTuple

from solver.bank.question import Question
from solver.marking.awarding.answers import marked_answer, on_the_scheme
from solver.marking.awarding.charging import charges_for
from solver.marking.awarding.conclusions import add_conclusions
from solver.marking.awarding.folding import add_folded
from solver.marking.awarding.formulas import add_formulas
from solver.marking.awarding.results import stated_steps
from solver.marking.awarding.standing import Assessment, Standing
from solver.marking.awarding.support import Support
from solver.marking.derivations.crediting import add_derivation
from solver.marking.model.methods import Methods
from solver.marking.naming.account import Account
from solver.marking.naming.search import name_lines
from solver.marking.options import mark_option
from solver.marking.reading.claims import Reading
from solver.marking.reading.reader import read_answer
from solver.marking.relevance import look_alike, uses_other_data
from solver.marking.settings import MarkingSettings
from solver.trace.solution import Solution
from solver.trace.verdicts import MarkedAnswer, Quoted


class Examined(NamedTuple):
    reading: Reading
    account: Account
    assessment: Assessment


class Marker:
    def __init__(
        self, question: Question, solution: Solution, overrides: Mapping[str, str], settings: MarkingSettings
    ) -> None:
        self.question, self.solution, self.overrides, self.settings = question, solution, overrides, settings

    @cached_property
    def methods(self) -> Methods:
        return Methods(self.question, self.solution, self.overrides)

    def mark(self, lines: Sequence[Quoted]) -> MarkedAnswer:
        if self.solution.options:
            return self.awarded(Assessment(mark_option(self.solution, lines, self.settings)))
        reading, account, assessment = self.examine(read_answer(lines))
        if uses_other_data(account):
            return self.off_the_question(lines)
        return replace(self.awarded(assessment, account), unread=tuple(reading.unread if account.model.steps else ()))

    def examine(self, reading: Reading) -> Examined:
        text = " ".join(line.text for line in reading.lines)
        account = name_lines(reading.claims, self.methods, self.settings.tolerance, text)
        support = Support(account, reading)
        account, standings = support.account, stated_steps(support)
        add_folded(standings, support)
        charges = list(charges_for(standings, support)) if account.model.steps else []
        spare = [line for line, found in support.stated() if not (found.target and found.target.name in support.scored)]
        sound = sum(bool(line.working and not support.slip_in(line)) for line in spare)
        assessment = Assessment(standings, charges, sound, list(support.unexplained()))
        add_conclusions(assessment, account, reading)
        add_formulas(assessment, account.model, reading)
        add_derivation(assessment, self.solution, reading)
        return Examined(reading, account, assessment)

    def awarded(self, assessment: Assessment, account: Account | None = None) -> MarkedAnswer:
        if not (account and account.methods):
            return marked_answer(self.solution, assessment, self.settings)
        answer = marked_answer(account.model.solution, assessment, self.settings)
        notes = (f"Marked against the answer's own choice: {method.wording}." for method in sorted(account.methods))
        return on_the_scheme(replace(answer, notes=(*notes, *answer.notes)), self.solution)

    def unanswered(self, note: str) -> MarkedAnswer:
        return replace(self.awarded(Assessment(notes=[note])), attempted=False)

    def left_to_a_person(self, reason: str, line: Quoted | None, notes: Sequence[str] = ()) -> MarkedAnswer:
        standings = {item.name: Standing("confirm", 0, reason, line) for item in self.solution.scheme}
        return self.awarded(Assessment(standings, notes=list(notes)))

    def off_the_question(self, lines: Sequence[Quoted]) -> MarkedAnswer:
        other = look_alike(lines, self.question)
        note = f"This working does not answer {self.question.id} as it was set: it seems to use other data."
        note += f" It looks like an answer to {other.id}." if other else ""
        return self.left_to_a_person("The working seems to use other data.", lines[0], [note])
