"""What marking finds: a verdict on each step, marks for each item of the scheme, and their totals."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass, replace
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
    """A step, or an item of the scheme. An item has the name and the values of the step that its marks stand beside."""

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
    steps: tuple[str, ...] = ()
    """For an item, the names of its steps."""

    @property
    def pending(self) -> float:
        return self.marks - self.awarded if self.verdict == "confirm" else 0


@dataclass(frozen=True)
class MarkedAnswer:
    solution: Solution
    steps: tuple[MarkedStep, ...]
    notes: tuple[str, ...] = ()
    unread: tuple[Quoted, ...] = ()
    attempted: bool = True
    counted: bool = True
    """False where the paper offers a choice, and the other answer scored more."""
    items: tuple[MarkedStep, ...] = ()
    is_marked_by_step: bool = False
    """It was stored before schemes had items, so each step with marks stands as one."""

    def with_items(self, items: Sequence[MarkedStep]) -> MarkedAnswer:
        """Each item's marks stand on its own step too. So does its verdict, if a person has given it or is to."""

        def in_the_margin(step: MarkedStep, item: MarkedStep) -> MarkedStep:
            if item.reviewed or "confirm" in (item.verdict, step.verdict):
                step = replace(step, verdict=item.verdict, reason=item.reason, slip=item.slip, line=item.line)
            return replace(step, marks=item.marks, awarded=item.awarded, reviewed=item.reviewed)

        by_name = {item.name: item for item in items}
        steps = (in_the_margin(step, by_name[step.name]) if step.name in by_name else step for step in self.steps)
        return replace(self, steps=tuple(steps), items=tuple(items))

    @property
    def id(self) -> str:
        return self.solution.id

    @property
    def marks(self) -> float:
        return self.solution.marks

    @property
    def awarded(self) -> float:
        return sum(item.awarded for item in self.items)

    @property
    def pending(self) -> float:
        return sum(item.pending for item in self.items)

    @property
    def queries(self) -> list[MarkedStep]:
        """The items whose marks wait for a person."""
        return [item for item in self.items if item.pending]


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
