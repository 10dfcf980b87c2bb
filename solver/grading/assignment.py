"""What scripts are marked against: the questions, any values put in their place, and how strictly to mark."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass

from solver.bank.question import Question
from solver.bank.solving import solve_question, solve_questions
from solver.marking.marker import Marker
from solver.marking.settings import MarkingSettings

OwnValues = Sequence[dict[str, str]]
"""A student's own numbers for each question."""


@dataclass(frozen=True)
class Assignment:
    questions: Sequence[Question]
    overrides: dict[str, str]
    settings: MarkingSettings

    def markers(self, own_values: OwnValues | None = None) -> list[Marker]:
        """With `own_values`, each question is as the student was given it, with the overrides on top."""
        if own_values is None:
            solved = zip(self.questions, solve_questions(self.questions, self.overrides), strict=True)
            return [Marker(question, solution, self.overrides, self.settings) for question, solution in solved]
        from solver.variants.givens import restated

        markers, used = [], set[str]()
        for original, own in zip(self.questions, own_values, strict=True):
            question, values = restated(original, own), {**own, **self.overrides}
            markers.append(Marker(question, solve_question(question, values, used), values, self.settings))
        if unused := {name: value for name, value in self.overrides.items() if name not in used}:
            solve_questions(self.questions, unused)  # It raises the usual error for a name that no question knows.
        return markers
