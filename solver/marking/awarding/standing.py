"""How an answer stands on one step of the solution, before its item's marks are worked out."""

from __future__ import annotations

from dataclasses import dataclass, field

from solver.marking.reading.claims import Claim
from solver.marking.tracing import Traced
from solver.trace.verdicts import Quoted, Slip, Verdict

FOR_TRYING = 0.3
"""The share of a step that a line earns by working it with a wrong theory."""


@dataclass
class Standing:
    verdict: Verdict
    credit: float = 1.0
    """How much of the step's work is shown, slips apart."""
    reason: str = ""
    line: Quoted | None = None
    stated_in: Traced | None = None
    """None for a step that is folded into a later line."""
    written: float | None = None
    expected: float | None = None
    slip: Slip | None = None
    follows_a_slip: bool = False
    """Even if it has a slip of its own."""


@dataclass
class Charge:
    """A slip, which is paid for once."""

    step: str
    """The step whose item pays; none if the slip leads to no item."""
    line: Quoted
    slip: Slip
    reason: str
    written: float | None = None
    expected: float | None = None
    unit: str = ""
    is_in_the_step: bool = True
    """False for a slip in a line that only leads to it."""
    is_only_the_unit: bool = False


@dataclass
class Assessment:
    standings: dict[str, Standing] = field(default_factory=dict)
    """By step. One that is left out is missing."""
    charges: list[Charge] = field(default_factory=list)
    spare_lines: int | None = 0
    """How many sound lines of working it has that the scheme does not ask for; None if some are unclear."""
    unexplained: list[Claim] = field(default_factory=list)
    """Its sound lines of working that are no known quantity, and lead to none."""
    notes: list[str] = field(default_factory=list)
