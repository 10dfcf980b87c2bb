"""An answer as a list of claims: each result, with its name and the working behind it."""

from __future__ import annotations

from dataclasses import dataclass, field

from solver.marking.reading.arithmetic import Arithmetic
from solver.marking.reading.chains import Chain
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
    rounds: Claim | None = None
    """The result just before it in one statement, which it rounds or converts."""
    in_prose: bool = False
    is_only_a_side: bool = False
    """It is the value of something like d³ or 1/n, so its name is not that of d or n."""
    power: float = 0
    """If it is left in an unknown, as 12323/m is, that unknown's power. The value is then its coefficient."""
    is_hedged: bool = False
    """Another result is offered with it."""

    @property
    def has_working(self) -> bool:
        return bool(self.arithmetic or self.has_formula or (self.rounds and self.rounds.has_working))


@dataclass
class Reading:
    lines: list[Quoted] = field(default_factory=list)
    claims: list[Claim] = field(default_factory=list)
    chains: list[Chain] = field(default_factory=list)
    prose: list[Quoted] = field(default_factory=list)
    unread: list[Quoted] = field(default_factory=list)
