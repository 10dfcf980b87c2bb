"""The kinds of step. Titles and reasons are prose: plain text with `$...$` formulas."""

from __future__ import annotations

from collections.abc import Mapping
from dataclasses import dataclass
from typing import Any, Literal, NamedTuple, Self

from solver.maths.tree import Comparison, Node
from solver.maths.units import Unit, format_amount


class Value(NamedTuple):
    """A number in a solution, in `unit`. Later lines substitute `printed`; `exact` has no rounding behind it."""

    key: int
    """Identifies it within its solution."""
    quantity: str
    symbol: str
    exact: float
    printed: float
    unit: Unit

    @property
    def si(self) -> float:
        return self.exact * self.unit.scale

    def __str__(self) -> str:
        return format_amount(self.printed, self.unit)


class Excerpt(NamedTuple):
    """The rows of a table that a step used, if it shows any, and where the table came from."""

    title: str
    source: str
    header: tuple[str, ...] = ()
    rows: tuple[tuple[str, ...], ...] = ()


@dataclass(frozen=True, kw_only=True)
class Step:
    kind: str
    name: str
    title: str = ""
    why: str = ""
    value: Value | None = None
    table: Excerpt | None = None
    weight: float = 0.0
    marks: float = 0.0
    asked: bool = False
    rejected: bool = False
    """Part of a trial that failed."""

    def but(self, **changes: Any) -> Self:
        """As `dataclasses.replace`, which takes five times as long."""
        twin = object.__new__(type(self))
        vars(twin).update(vars(self), **changes)
        return twin


@dataclass(frozen=True, kw_only=True)
class _FromInputs(Step):
    value: Value
    inputs: Mapping[str, Value]

    @property
    def printed_inputs(self) -> dict[str, float]:
        return {symbol: value.printed for symbol, value in self.inputs.items()}


@dataclass(frozen=True, kw_only=True)
class Calculation(_FromInputs):
    """formula = substitution = result."""

    kind: Literal["calculation", "assumption", "look-up"] = "calculation"
    formula: Node
    working: Node
    """Gives the result in its unit from the inputs in theirs. It is both printed and replayed."""
    familiar: tuple[Comparison, ...] = ()
    """The relations that were rearranged into the formula."""


@dataclass(frozen=True, kw_only=True)
class Root(_FromInputs):
    """An unknown with no formula of its own: a root of one equation, or of several taken together."""

    kind: Literal["root"] = "root"
    unknown: str
    equations: tuple[Comparison, ...]
    """Each but the last gives one more symbol in terms of the unknown."""
    workings: tuple[Comparison, ...]
    polynomial: Comparison | None = None
    in_the_unknown: tuple[Node | None, ...] = ()
    """For each equation but the last, its right side in the unknown alone, where that is short."""


@dataclass(frozen=True, kw_only=True)
class Choice(Step):
    """A number or a named option that is taken rather than worked out."""

    kind: Literal["assumption", "look-up", "standard-size", "trial", "decision"]
    subject: str
    """The quantity or option, by the name that `choose:` takes."""
    option: str = ""
    wording: str = ""
    """The option as it prints."""
    bound: Value | None = None
    """The worked value that was rounded to this one."""
    allowed: tuple[float, float] | None = None
    """The range within which another assumption is as good, in the value's unit."""


@dataclass(frozen=True, kw_only=True)
class Check(Step):
    """Two values side by side, and in `why` what follows."""

    kind: Literal["check"] = "check"
    left: Value
    right: Value
    wanted: str
    """The comparison asked for: < <= > or >=."""
    holds: bool
    decisive: bool = True
    """Whether the design fails when it does not hold."""

    @property
    def found(self) -> str:
        """The comparison that is true."""
        return self.wanted if self.holds else {"<=": ">", "<": ">=", ">=": "<", ">": "<="}[self.wanted]


@dataclass(frozen=True, kw_only=True)
class Remark(Step):
    """Words alone, in `why`. A key point of a descriptive answer is a `point`."""

    kind: Literal["remark", "conclusion", "caution", "point"] = "remark"


@dataclass(frozen=True, kw_only=True)
class DerivationLine(Step):
    """Taken as true, or verified from the lines before it."""

    kind: Literal["premise", "derived"]
    sides: tuple[Node, ...]


@dataclass(frozen=True, kw_only=True)
class Answer(Step):
    """The right option of a multiple-choice question."""

    kind: Literal["answer"] = "answer"
    letter: str
    wording: str
