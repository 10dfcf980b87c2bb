"""Marking answers to one question. A marker keeps the solutions that it has worked, so a class is quick to mark."""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from dataclasses import replace
from functools import lru_cache

from solver.bank.question import Question
from solver.bank.solving import solve_question
from solver.errors import InputError
from solver.marking.assessment import Assessment
from solver.marking.awarding import marked_steps
from solver.marking.choices import Alternative, alternatives, judge_safety
from solver.marking.comparing import scale_that_says
from solver.marking.derivations import mark_derivation
from solver.marking.options import mark_option
from solver.marking.reading.claims import Reading
from solver.marking.reading.reader import read_answer
from solver.marking.relevance import answers_another_question, look_alike
from solver.marking.scheme import Scheme
from solver.marking.settings import MarkingSettings
from solver.trace.solution import Solution
from solver.trace.steps import DerivationLine
from solver.trace.verdicts import MarkedAnswer, Quoted

_MOST_CHOICES = 12


class Marker:
    def __init__(
        self, question: Question, solution: Solution, overrides: Mapping[str, str], settings: MarkingSettings
    ) -> None:
        self.question, self.overrides, self.settings = question, overrides, settings
        self.scheme = Scheme(question, solution)
        self._scheme_with = lru_cache(maxsize=256)(self._solve_with)

    def _solve_with(self, choices: tuple[Alternative, ...]) -> Scheme | None:
        try:
            overrides = {**self.overrides, **{choice.name: choice.value for choice in choices}}
            return Scheme(self.question, solve_question(self.question, overrides))
        except InputError:
            return None

    def unanswered(self, note: str, attempted: bool = False) -> MarkedAnswer:
        steps = marked_steps(Assessment(self.scheme, Reading(), self.settings))
        return MarkedAnswer(self.scheme.solution, tuple(steps), (note,), attempted=attempted)

    def mark(self, lines: Sequence[Quoted]) -> MarkedAnswer:
        return self.examine(lines)[0]

    def examine(self, lines: Sequence[Quoted], garbled: bool = False) -> tuple[MarkedAnswer, Assessment | None]:
        """The marks, and how the lines were matched to the steps, if they were.

        If `garbled`, what cannot be read before a result is taken to be its working.
        """
        solution = self.scheme.solution
        if solution.options:
            return MarkedAnswer(solution, (mark_option(solution, lines, self.settings),)), None
        reading = read_answer(lines)
        for claim in reading.claims if garbled else ():
            claim.has_formula |= claim.line in reading.unread and claim.line.text.count("=") > 1
        assessment, choices = self._with_own_choices(reading)
        if answers_another_question(assessment):
            return self.off_the_question(lines), None
        judge_safety(assessment, self.scheme.solution, choices)
        steps = marked_steps(assessment)
        unread = reading.unread
        if any(isinstance(step, DerivationLine) for step in solution.steps):
            derived, unread = mark_derivation(solution, reading)
            steps = [derived.get(step.name, step) for step in steps]
        notes = [f"Marked against the answer's own choice: {choice.words}." for choice in choices]
        return MarkedAnswer(assessment.scheme.solution, tuple(steps), tuple(notes), tuple(unread)), assessment

    def off_the_question(self, lines: Sequence[Quoted]) -> MarkedAnswer:
        other = look_alike(lines, self.question)
        note = f"This working does not answer {self.question.id}: it uses other data."
        return self.unanswered(note + (f" It looks like an answer to {other.id}." if other else ""), attempted=True)

    def _with_own_choices(self, reading: Reading) -> tuple[Assessment, tuple[Alternative, ...]]:
        """Take up the student's own choices one by one, for as long as each makes better sense of the answer."""
        assessment, chosen = Assessment(self.scheme, reading, self.settings), tuple[Alternative, ...]()
        tried: set[Alternative] = set()
        while len(chosen) < _MOST_CHOICES and (better := self._one_choice_more(assessment, chosen, tried)):
            assessment, chosen = better
        return assessment, chosen

    def _one_choice_more(
        self, assessment: Assessment, chosen: tuple[Alternative, ...], tried: set[Alternative]
    ) -> tuple[Assessment, tuple[Alternative, ...]] | None:
        """A value that is written need only do as well as the solution's. A method is inferred, and must do better."""
        for alternative in alternatives(assessment):
            if alternative in tried or any(alternative.name == each.name for each in chosen):
                continue
            tried.add(alternative)
            scheme = self._scheme_with((*chosen, alternative))
            if scheme and (not alternative.is_method or self._explains_something(scheme, assessment)):
                other = Assessment(scheme, assessment.reading, self.settings)
                gain = _sense(other) - _sense(assessment)
                if gain > 0 or (gain == 0 and not alternative.is_method):
                    return other, (*chosen, alternative)
        return None

    def _explains_something(self, scheme: Scheme, assessment: Assessment) -> bool:
        """Whether a result that fits nothing so far is a right one under this other method, but for earlier slips."""
        carried = {finding.claim for finding in assessment.findings.values() if finding.verdict == "carried"}
        odd = [
            claim
            for claim in assessment.matching.claims
            if claim not in assessment.matching.accounted and claim not in carried
        ]
        mended = ((claim, assessment.judge.mender.mended(claim)) for claim in odd)
        odd += [replace(claim, value=each.value) for claim, each in mended if each.follows]
        tolerance = self.settings.tolerance / 2
        return any(
            scale_that_says(claim, step.value.unit, step.value.exact, tolerance)
            for claim in odd
            for step in scheme.steps
        )


def _sense(assessment: Assessment) -> float:
    """How much of the answer a solution accounts for."""
    worth = {"correct": 1.0, "carried": 0.9, "confirm": 0.2, "wrong": 0.0, "missing": 0.0}
    steps = sum(worth[finding.verdict] for finding in assessment.written.values() if finding.claim)
    unmarked = sum(claim not in assessment.matching.claim_of.values() for claim in assessment.matching.accounted)
    return steps + 0.3 * unmarked
