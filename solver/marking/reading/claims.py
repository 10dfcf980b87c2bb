"""An answer as a list of claims: each result, with its name and the working behind it."""

from __future__ import annotations

from dataclasses import dataclass, field
from functools import cached_property

from solver.marking.digits import Digits
from solver.marking.reading.arithmetic import Arithmetic
from solver.maths.units import Unit
from solver.trace.verdicts import Quoted


@dataclass(eq=False)
class Claim:
    line: Quoted
    name: str
    """What stands before the first equals sign, words and all."""
    value: float
    place: float
    """What its last digit is worth."""
    unit: Unit | None
    arithmetic: Arithmetic | None = None
    has_formula: bool = False
    comment: str = ""
    """The words after it."""
    heading: str = ""
    closes_heading: bool = False
    """It is the last result under its heading, and so most likely the one that the heading names."""
    rounds: Claim | None = None
    """The result just before it in one statement, which it rounds or converts."""
    in_prose: bool = False
    is_only_a_side: bool = False
    """It is the value of something like d³ or 1/n, from which a later claim finds the unknown."""
    order: int = 0
    """Its place among the answer's claims."""

    @property
    def has_working(self) -> bool:
        return bool(self.arithmetic or self.has_formula or (self.rounds and self.rounds.has_working))

    @cached_property
    def digits(self) -> Digits:
        return Digits(self.operands)

    @property
    def operands(self) -> tuple[float, ...]:
        return self.arithmetic.all_operands if self.arithmetic else ()


@dataclass
class Reading:
    lines: list[Quoted] = field(default_factory=list)
    claims: list[Claim] = field(default_factory=list)
    chains: list[tuple[Quoted, list[str]]] = field(default_factory=list)
    """The sides of each equation, for derivations."""
    prose: list[Quoted] = field(default_factory=list)
    unread: list[Quoted] = field(default_factory=list)
