"""One account of an answer: what each line so far is, and the choices and slips that this implies."""

from __future__ import annotations

import math
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass, field, replace
from functools import cached_property
from typing import Literal, NamedTuple, TypeAlias

from solver.marking.checking import Checked
from solver.marking.model.graph import Model
from solver.marking.model.methods import Method
from solver.marking.model.targets import Target
from solver.marking.reading.arithmetic import Slot
from solver.marking.slips import Diagnosis
from solver.marking.tracing import Traced

Changes: TypeAlias = Mapping[tuple[Traced, Slot | None], float]
"""Other numbers for some lines: for one of a line's own, or with None for its result."""
_LONGEST_ROUTE = 12
"""How many unnamed lines may lie behind one, for it to be worked again from them."""


class Finding(NamedTuple):
    """What one line is."""

    kind: Literal["unnamed", "right", "chosen", "unsure", "wrong"] = "unnamed"
    """A chosen value is the student's own size or constant. An unsure one may be, but lies outside what is usual."""
    target: Target | None = None
    scale: float = 1.0
    """From the unit that is written to the target's."""
    true: float = math.nan
    """What it would have been with no slip in it or before it, in the unit that is written."""
    expected: float = math.nan
    """What follows from the student's earlier lines, in the target's unit."""
    slip: Diagnosis | None = None
    carried: bool = False


@dataclass(frozen=True, eq=False)
class Account:
    model: Model
    lines: Sequence[Traced]
    checks: Sequence[Checked]
    findings: tuple[Finding, ...] = ()
    score: float = 0.0
    """The logarithm of how much likelier the lines are under it than as unrelated numbers."""
    methods: frozenset[Method] = frozenset()
    chosen: Mapping[str, float] = field(default_factory=dict)
    slips: Mapping[str, float] = field(default_factory=dict)
    """By target, the factor by which the student's value is out."""
    known_values: dict[object, list[float]] = field(default_factory=dict)

    def with_line(self, finding: Finding, gain: float) -> Account:
        return replace(self, findings=(*self.findings, finding), score=self.score + gain)

    def under(self, method: Method, model: Model) -> Account:
        """With one more method. A line that stated what the new model lacks keeps its value, and loses its name."""
        findings = (each._replace(target=each.target and model.by_name.get(each.target.name)) for each in self.findings)
        return replace(self, model=model, methods=self.methods | {method}, findings=tuple(findings))

    def choosing(self, name: str, value: float) -> Account:
        return replace(self, chosen={**self.chosen, name: value}, slips=_without(self.slips, name))

    def slipping(self, target: Target, value: float) -> Account:
        """With the target taken at this value in what follows."""
        others = replace(self, slips=_without(self.slips, target.name))
        factor = value / (others.own[target.index] or math.nan)
        return replace(self, slips={**others.slips, target.name: factor}) if abs(factor - 1) > 1e-3 else others

    def _values(self, slips: Mapping[str, float]) -> list[float]:
        key = (self.methods, *self.chosen.items(), None, *slips.items())
        if key not in self.known_values:
            self.known_values[key] = self.model.values(self.chosen, slips)
        return self.known_values[key]

    @cached_property
    def right(self) -> list[float]:
        """Each target's value under the student's choices."""
        return self._values({})

    @cached_property
    def own(self) -> list[float]:
        """The same, with the student's slips carried on."""
        return self._values(self.slips)

    @cached_property
    def named(self) -> dict[str, int]:
        """By target, the last line that states it."""
        return {finding.target.name: at for at, finding in enumerate(self.findings) if finding.target}

    def finding(self, line: Traced) -> Finding:
        return self.findings[line.order] if line.order < len(self.findings) else Finding()

    def route_to(self, line: Traced) -> list[Traced]:
        """The line, and the unnamed ones that lead to it, latest first."""
        route = [line]
        for each in route:
            unnamed = (source for source in each.sources if self.finding(source).kind == "unnamed")
            route += [source for source in dict.fromkeys(unnamed) if source not in route][: _LONGEST_ROUTE - len(route)]
        return sorted(route, key=lambda each: -each.order)

    def named_behind(self, line: Traced) -> Iterator[Finding]:
        for each in self.route_to(line):
            yield from (found for source in each.sources if (found := self.finding(source)).kind != "unnamed")

    def mended(self, route: Sequence[Traced], changes: Changes | None = None) -> float:
        """What the route's first line comes to when it is worked again with no rounding and no earlier slip."""
        values: dict[Traced, float] = {}

        def value_of(source: Traced) -> float:
            true = values.get(source, self.finding(source).true)
            return source.claim.value if math.isnan(true) and source not in values else true

        for line in reversed(route):
            checked = self.checks[line.order]
            if changes and (line, None) in changes:
                values[line] = changes[line, None]
            elif line.working:
                copies = line.miscopied | {old: value_of(link.source) * link.scale for old, link in line.links.items()}
                numbers = {Slot(old): new for old, new in copies.items()}
                numbers |= {slot: new for (at, slot), new in (changes or {}).items() if at is line and slot}
                values[line] = line.working.run(checked.reading, numbers) * checked.factor
            elif line.repeats:
                slip = checked.fault.right / line.claim.value if checked.fault and line.claim.value else 1
                values[line] = value_of(line.repeats.source) * line.repeats.scale * slip
            else:
                values[line] = line.claim.value
        return values[route[0]]

    def is_after_a_slip(self, line: Traced) -> bool:
        route = self.route_to(line)[1:]
        is_faulty = any(self.checks[each.order].fault for each in route)
        return is_faulty or any(each.kind == "wrong" or each.carried for each in self.named_behind(line))


def _without(values: Mapping[str, float], name: str) -> Mapping[str, float]:
    return {key: value for key, value in values.items() if key != name} if name in values else values
