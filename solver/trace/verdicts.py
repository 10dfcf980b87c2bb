"""What marking finds: a verdict and marks for each step, and their totals."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass
from typing import Literal, NamedTuple, TypeAlias

from solver.trace.script import Script
from solver.trace.solution import Solution
from solver.trace.steps import Step

Verdict: TypeAlias = Literal["correct", "carried", "wrong", "missing", "confirm"]
EARNING: tuple[Verdict, ...] = ("correct", "carried")
Slip: TypeAlias = Literal[
    "power-of-ten", "radians", "unit", "miscopied", "inverted", "sign", "radius-diameter", "formula", "arithmetic"
]


class Quoted(NamedTuple):
    """A line of the student's, in plain text."""

    number: int
    text: str


@dataclass(frozen=True)
class MarkedStep:
    name: str
    title: str
    verdict: Verdict
    marks: float
    awarded: float = 0.0
    reason: str = ""
    slip: Slip | None = None
    written: float | None = None
    expected: float | None = None
    unit: str = ""
    """Of both `written` and `expected`."""
    line: Quoted | None = None
    step: Step | None = None
    """None for a faulty line that is no step of the solution."""
    reviewed: bool = False
    """A person set its marks."""


@dataclass(frozen=True)
class MarkedAnswer:
    solution: Solution
    """Solved with the student's own choices, where those are valid."""
    steps: tuple[MarkedStep, ...]
    notes: tuple[str, ...] = ()
    unread: tuple[Quoted, ...] = ()
    attempted: bool = True
    counted: bool = True
    """False where the paper offers a choice, and the other answer scored more."""

    @property
    def id(self) -> str:
        return self.solution.id

    @property
    def marks(self) -> float:
        return self.solution.marks

    @property
    def awarded(self) -> float:
        return sum(step.awarded for step in self.steps)

    @property
    def pending(self) -> float:
        return sum(step.marks for step in self.steps if step.verdict == "confirm")

    @property
    def queries(self) -> list[MarkedStep]:
        """The steps whose marks wait for a person."""
        return [step for step in self.steps if step.verdict == "confirm" and step.marks]


@dataclass(frozen=True)
class Report:
    """One student's marks. The totals leave out the answers that are not counted."""

    results: Sequence[MarkedAnswer]
    notes: tuple[str, ...] = ()
    source: str = ""
    """The names of the files that were marked."""
    script: Script | None = None
    """What was read from those files."""

    @property
    def marks(self) -> float:
        return sum(result.marks for result in self.results if result.counted)

    @property
    def awarded(self) -> float:
        return sum(result.awarded for result in self.results if result.counted)

    @property
    def pending(self) -> float:
        return sum(result.pending for result in self.results if result.counted)
