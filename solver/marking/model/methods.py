"""The other named methods that a question leaves open, each as a model of its own."""

from __future__ import annotations

from collections.abc import Mapping
from functools import lru_cache
from typing import NamedTuple

from solver.bank.question import Question
from solver.bank.solving import solve_question
from solver.errors import InputError
from solver.marking.model.graph import Model
from solver.marking.model.latitude import is_stated
from solver.trace.solution import Solution
from solver.trace.steps import Choice
from solver.trace.support import part_of

_FEW_CHOICES = 8
"""A longer list is a table of materials or parts, whose values a student may take as they are."""


class Method(NamedTuple):
    option: str
    choice: str
    wording: str
    in_place_of: str


class Methods:
    def __init__(self, question: Question, solution: Solution, overrides: Mapping[str, str]) -> None:
        self.question, self.overrides = question, overrides
        self.own = Model(question, solution)
        self.model = lru_cache(maxsize=256)(self._solved)
        self.others = [method for step in solution.steps if isinstance(step, Choice) for method in self._for(step)]

    def _for(self, step: Choice) -> list[Method]:
        part = part_of(step.name)
        if not step.option or step.kind != "assumption" or part not in self.own.topics:
            return []
        option = self.own.topics[part].option_named[step.subject]
        if len(option.choices) > _FEW_CHOICES or is_stated(
            self.question.fields["text"].word(), option.name, step.wording
        ):
            return []
        others = (choice for choice in option.choices if choice not in (step.option, *option.only_if_stated))
        name = f"{part}.{option.name}" if part else option.name
        return [Method(name, choice, option.wording(choice), step.wording) for choice in others]

    def _solved(self, methods: frozenset[Method]) -> Model | None:
        if not methods:
            return self.own
        try:
            chosen = {method.option: method.choice for method in methods}
            return Model(self.question, solve_question(self.question, {**self.overrides, **chosen}))
        except InputError:
            return None
