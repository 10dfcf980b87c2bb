"""Marking answers to one question. A marker keeps the solutions that it has worked, so a class is quick to mark."""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from functools import lru_cache

from solver.bank.question import Question
from solver.bank.solving import solve_question
from solver.errors import InputError
from solver.marking.awarding import Awarding
from solver.marking.choices import Alternative, alternatives
from solver.marking.comparing import scale_that_says
from solver.marking.derivations import mark_derivation
from solver.marking.digits import close
from solver.marking.judging import Finding
from solver.marking.options import mark_option
from solver.marking.reading.claims import Reading, read_answer
from solver.marking.relevance import answers_another_question, look_alike
from solver.marking.scheme import Scheme
from solver.marking.settings import MarkingSettings
from solver.maths.evaluation import compare
from solver.maths.prose import plain_prose
from solver.trace.solution import Solution
from solver.trace.steps import Choice, DerivationLine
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
        steps = Awarding(self.scheme, Reading(), self.settings).marked_steps()
        return MarkedAnswer(self.scheme.solution, tuple(steps), (note,), attempted=attempted)

    def mark(self, lines: Sequence[Quoted]) -> MarkedAnswer:
        return self.examine(lines)[0]

    def examine(self, lines: Sequence[Quoted], garbled: bool = False) -> tuple[MarkedAnswer, Awarding | None]:
        """The marks, and how the lines were matched to the steps, if they were.

        If `garbled`, what cannot be read before a result is taken to be its working.
        """
        solution = self.scheme.solution
        if solution.options:
            return MarkedAnswer(solution, (mark_option(solution, lines, self.settings),)), None
        reading = read_answer(lines)
        for claim in reading.claims if garbled else ():
            claim.has_formula |= claim.line in reading.unread and claim.line.text.count("=") > 1
        marking, choices = self._best_marking(reading)
        if answers_another_question(marking):
            return self.off_the_question(lines), None
        self._judge_safety(marking, choices)
        steps = marking.marked_steps()
        unread = reading.unread
        if any(isinstance(step, DerivationLine) for step in solution.steps):
            derived, unread = mark_derivation(solution, reading)
            steps = [derived.get(step.name, step) for step in steps]
        notes = [f"Marked against the answer's own choice: {choice.words}." for choice in choices]
        return MarkedAnswer(marking.scheme.solution, tuple(steps), tuple(notes), tuple(unread)), marking

    def off_the_question(self, lines: Sequence[Quoted]) -> MarkedAnswer:
        other = look_alike(lines, self.question)
        note = f"This working does not answer {self.question.id}: it uses other data."
        return self.unanswered(note + (f" It looks like an answer to {other.id}." if other else ""), attempted=True)

    def _best_marking(self, reading: Reading) -> tuple[Awarding, tuple[Alternative, ...]]:
        """Take up the student's own choices one by one, for as long as each makes better sense of the answer."""
        marking, chosen = Awarding(self.scheme, reading, self.settings), tuple[Alternative, ...]()
        tried: set[Alternative] = set()
        for _ in range(_MOST_CHOICES):
            for alternative in alternatives(marking):
                if alternative in tried or any(alternative.name == each.name for each in chosen):
                    continue
                tried.add(alternative)
                scheme = self._scheme_with((*chosen, alternative))
                if scheme and (not alternative.is_method or self._explains_something(scheme, marking)):
                    other = Awarding(scheme, reading, self.settings)
                    if _sense(other) > _sense(marking) or (
                        _sense(other) == _sense(marking) and not alternative.is_method
                    ):
                        marking, chosen = other, (*chosen, alternative)
                        break
            else:
                break
        return marking, chosen

    def _explains_something(self, scheme: Scheme, marking: Awarding) -> bool:
        """Whether a result that fits nothing so far is a right one under this other method."""
        carried = {finding.claim for finding in marking.findings.values() if finding.verdict == "carried"}
        odd = [
            claim
            for claim in marking.matching.claims
            if claim not in marking.matching.accounted and claim not in carried
        ]
        tolerance = self.settings.tolerance / 2
        return any(
            scale_that_says(claim, step.value.unit, step.value.exact, tolerance)
            for claim in odd
            for step in scheme.steps
        )

    def _judge_safety(self, marking: Awarding, choices: Sequence[Alternative]) -> None:
        """A choice that makes a sound design fail is wrong, unless the student's own figures made it look safe."""
        already = {check.name for check in self.scheme.solution.failed_checks}
        failed = [check for check in marking.scheme.solution.failed_checks if check.name not in already]
        names = {choice.name for choice in choices if not choice.is_method}
        steps = [each for each in marking.scheme.solution.steps if isinstance(each, Choice) and not each.rejected]
        culprits = [
            each for each in steps if each.name.rpartition(".")[0] + "." * ("." in each.name) + each.subject in names
        ]
        culprit = next(
            (each for each in reversed(culprits) if each.kind == "trial"), culprits[-1] if culprits else None
        )
        if not failed or culprit is None:
            return
        values = marking.judge.values
        sides = [
            [values.get(value.key, value.exact) * value.unit.scale for value in (check.left, check.right)]
            for check in failed
        ]
        looks_safe = all(compare(check.wanted, *pair) for check, pair in zip(failed, sides, strict=True))
        reason = (
            "It passes by the answer's own figures."
            if looks_safe
            else f"This choice is unsafe. {plain_prose(failed[0].why)}"
        )
        marking.overrule(culprit, Finding("carried" if looks_safe else "wrong", reason))
        right = {step.name: step.value.exact for step in self.scheme.solution.steps if step.value}
        for target, finding in marking.findings.items():
            moved = target.step and not close(target.value.exact, right.get(target.step.name, target.value.exact), 1e-6)
            if finding.verdict == "correct" and moved:
                finding.verdict, finding.reason = "carried", "This follows from the choice made."


def _sense(marking: Awarding) -> float:
    """How much of the answer a solution accounts for."""
    worth = {"correct": 1.0, "carried": 0.9, "confirm": 0.2, "wrong": 0.0, "missing": 0.0}
    steps = sum(worth[finding.verdict] for finding in marking.written.values() if finding.claim)
    trials = sum(claim not in marking.matching.claim_of.values() for claim in marking.matching.accounted)
    return steps + 0.3 * trials
