"""What each line rests on, which slips matter, and how much a line passes on to those that use it."""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import replace

from solver.marking.digits import close, digits_of
from solver.marking.model.targets import Target, needed
from solver.marking.naming.account import Account, Finding
from solver.marking.naming.evidence import Shown
from solver.marking.reading.arithmetic import numbers_in
from solver.marking.reading.chains import sides_of
from solver.marking.reading.claims import Claim, Reading
from solver.marking.slips import Diagnosis, as_false_working
from solver.marking.tracing import Traced
from solver.maths.tree import ROOTS, Call, Node, Op, walk
from solver.trace.steps import Calculation

ONE_STEP = 1.0
"""The weight of an ordinary step. A line that leaves out more than two has a wrong theory, and not a slip."""
_NEARLY_ALL = 0.85
_A_SHORT_ANSWER = 2
"""A question of no more marks than this asks for no working."""
_AFTER_A_WRONG_THEORY = 0.5
"""The share that a step earns when it rests on a formula of another kind."""


def weight_of(targets: list[Target]) -> float:
    return sum(each.step.weight for each in targets if each.step)


class Support:
    def __init__(self, account: Account, reading: Reading) -> None:
        self.account, self.model = account, account.model
        self.scored = {name for item in self.model.solution.scheme for name in item.steps}
        self.behind: dict[Traced, set[Traced]] = {}
        for line in account.lines:
            self.behind[line] = set(sources := self._sources(line)).union(*map(self.behind.__getitem__, sources))
        for line in account.lines:
            if self._is_idle(line):
                self._forget(line)
        sound = [
            line
            for line, found in self.stated()
            if not self.is_false(line) and (line.claim.has_working or (found.target and found.target.step))
        ]
        formulas = (side.readings[0] for chain in reading.chains for side in sides_of(chain) if side.symbols)
        self.shown = Shown(self.account, sound, [number for formula in formulas for number in numbers_in(formula)])
        """In all of the answer's working."""
        self.is_worked = sum(bool(line.working) for line in sound) > 1
        steps = [found.target.step for _, found in self.stated() if found.target and found.target.step]
        self.is_bare = (
            self.model.solution.marks > _A_SHORT_ANSWER
            and not (reading.unread or any(line.claim.has_working for line in account.lines))
            and all(step.asked for step in steps)
        )
        """It has only the results that are asked for, with nothing to show where they come from."""
        self.inherits: dict[Traced, float] = {}
        self.passes_on: dict[Traced, float] = {}
        for line, finding in self.stated():
            is_reliant = finding.carried or not finding.target
            self.inherits[line] = min((self.passes_on[each] for each in self.behind[line] if is_reliant), default=1.0)
            self.passes_on[line] = min(self.inherits[line], self.carries(line))

    def stated(self) -> Iterator[tuple[Traced, Finding]]:
        return zip(self.account.lines, self.account.findings, strict=True)

    def users(self, line: Traced) -> list[tuple[Traced, Finding]]:
        return [(each, found) for each, found in self.stated() if line in self.behind[each]]

    def unexplained(self) -> Iterator[Claim]:
        for line, found in self.stated():
            is_a_dead_end = not (found.target or any(user.target or each.working for each, user in self.users(line)))
            if is_a_dead_end and line.claim.has_working and not (line.repeats or self.slip_in(line)):
                yield line.claim

    def is_false(self, line: Traced) -> bool:
        slip = self.account.finding(line).slip
        return bool(slip and slip.number_is_right and slip.slip != "unit")

    def _sources(self, line: Traced) -> list[Traced]:
        """A carried result rests on the slips behind it, whether or not their numbers are seen in its line."""
        target = self.account.finding(line).target
        if not (target and self.account.finding(line).carried):
            return line.sources
        earlier = ((each, self.account.finding(each)) for each in self.account.lines[: line.order])
        return line.sources + [
            each for each, found in earlier if found.slip and found.target in {target, *target.behind}
        ]

    def _is_idle(self, line: Traced) -> bool:
        """A line that holds together is wrong only if some result is the worse for it, and none bears it out."""
        finding = self.account.finding(line)
        if not finding.slip or finding.slip.number_is_right or self.account.checks[line.order].fault:
            return False
        sound = {
            found.target
            for each, found in self.stated()
            if not found.carried and (found.kind == "right" or (found.kind == "chosen" and each.claim.has_working))
        }
        users = [(line, finding), *self.users(line)]
        results = [
            (found.target, bool(found.slip or found.carried))
            for each, found in users
            if found.target and (each.working or each is line or found.carried)
        ]
        suffers = any(is_worse and target not in sound and self._counts(target) for target, is_worse in results)
        asked = [is_worse for target, is_worse in results if target.is_asked and target.role != "size"]
        is_borne_out = asked and not any(asked) and not any(found.kind == "chosen" for _, found in users)
        return (
            not suffers
            or bool(is_borne_out)
            or (sum(is_worse for _, is_worse in results) == 1 and self._is_passed_by(line, finding))
        )

    def _is_passed_by(self, line: Traced, finding: Finding) -> bool:
        """Whether a later line has a right value that is worked straight from this target."""
        later = (
            found.target
            for each, found in self.stated()
            if each.order > line.order
            and found.kind == "right"
            and not found.carried
            and len(digits_of(each.claim.value)) > 2
        )
        is_asked = finding.target and finding.target.is_asked
        return not is_asked and any(target and target.step and finding.target in target.inputs for target in later)

    def _counts(self, target: Target) -> bool:
        is_tried = self.model.is_a_design and target.name.endswith("_1")
        return (
            target.name in self.scored or bool(target.settles or target.sizes or self.in_place_of(target)) or is_tried
        )

    def in_place_of(self, target: Target) -> list[str]:
        """The unstated steps that have its value, and the unstated least sizes that a check of it would settle."""
        right, lacking = self.account.right, self.scored.difference(self.account.named)
        alike = (each for each in self.model.steps if each.unit == target.unit and each.name in lacking)
        names = [each.name for each in alike if close(right[each.index], right[target.index], 1e-6)]
        unstated = (each for each in self.model.confirmations if self.account.named.keys().isdisjoint(each.bounds))
        return names + [name for each in unstated if target in each.sides for name in each.bounds]

    def _forget(self, line: Traced) -> None:
        findings, checks = list(self.account.findings), self.account.checks
        findings[line.order] = Finding()
        for each, found in self.users(line):
            if found.carried and not any(
                findings[other.order].slip or checks[other.order].fault for other in self.behind[each]
            ):
                findings[each.order] = found._replace(carried=False) if found.kind == "chosen" else Finding()
        self.account = replace(self.account, findings=tuple(findings))

    def slip_in(self, line: Traced) -> Diagnosis | None:
        """An unnamed line whose result leads to a right one was only written or read amiss."""
        finding, checked = self.account.finding(line), self.account.checks[line.order]
        if checked.false_working:
            return as_false_working(checked.false_working)
        if finding.kind != "unnamed":
            return finding.slip
        users = [found for _, found in self.users(line) if found.target]
        return None if users and not any(found.carried or found.slip for found in users) else checked.fault

    def carries(self, line: Traced) -> float:
        """Nothing for a value that is impossible, invented, or makes the rest trivial."""
        finding, fault, claim = self.account.finding(line), self.account.checks[line.order].fault, line.claim
        slip, target = finding.slip or (None if finding.target else fault), finding.target
        if not slip or slip.number_is_right or (target and target.role == "given" and claim.value):
            return 1.0
        if (
            claim.value in (0, 1)
            or (target and not target.can_be(claim.value * finding.scale))
            or not (slip.explained or claim.has_working)
        ):
            return 0.0
        return (
            _AFTER_A_WRONG_THEORY
            if target and slip.slip == "formula" and self._is_a_wrong_theory(line, target, slip)
            else 1.0
        )

    def _is_a_wrong_theory(self, line: Traced, target: Target, slip: Diagnosis) -> bool:
        """It does without steps or data that the result needs, or its formula is of another kind."""
        unused = [each for each in self.data_behind(target) if not self.shown.has(each)]
        if weight_of(self.done_without(line)) > 2 * ONE_STEP or len(unused) > 1:
            return True
        steps = (target, *self.unwritten_behind(target))
        ours = [each.step.formula for each in steps if isinstance(each.step, Calculation)]
        own = [each.working.readings[0] for each in self.account.route_to(line) if each.working]
        return not slip.explained and (bool(unused) or _operations(ours) > _operations(own))

    def lacks_its_operations(self, step: Target) -> bool:
        """An answer with no logarithm in it cannot hold a step that takes one, unless it has that step's value."""
        own = [each.working.readings[0] for each in self.account.lines if each.working]
        ours = [step.step.formula] if isinstance(step.step, Calculation) else []
        return not (self.shown.has(step) or _operations(ours) - {"^"} <= _operations(own))

    def done_without(self, line: Traced) -> list[Target]:
        """The steps that a line with a wrong formula shows the answer to lack."""
        finding = self.account.finding(line)
        if not (finding.target and (slip := finding.slip) and slip.slip == "formula"):
            return []
        shown, skipped = Shown(self.account, self.account.route_to(line)), self.model.by_name.get(slip.skipped)
        if skipped:
            unwritten = [skipped, *self.unwritten_behind(skipped)]
        else:
            unwritten = [] if slip.explained else self.unwritten_behind(finding.target)
        return [each for each in unwritten if not self.is_in(each, shown, slip)]

    def data_behind(self, target: Target) -> list[Target]:
        return [each for each in target.behind if each.role == "given" and digits_of(each.exact) not in ("", "1")]

    def is_in(self, step: Target, shown: Shown, slip: Diagnosis | None) -> bool:
        """Whether a line that is not the solution's has this step in it all the same."""
        skipped = self.model.by_name.get(slip.skipped) if slip else None
        is_another_formula = slip and (not slip.explained or (skipped and step in skipped.behind))
        has_its_inputs = shown.share_of(step) > _NEARLY_ALL and not is_another_formula
        is_a_choice = step.role == "open" or (
            not slip and any(each.role == "open" and each.unsaid for each in step.inputs)
        )
        lacks_a_datum = slip and any(
            each in step.inputs and not self.shown.has(each) for each in self.data_behind(step)
        )
        return not (step is skipped or lacks_a_datum) and bool(shown.has(step) or is_a_choice or has_its_inputs)

    def unwritten_behind(self, target: Target) -> list[Target]:
        """Back as far as the lines that are written, and the sizes that are rounded."""
        found, own = [target], self.account.own
        for each in found:
            is_rounded = each.role == "size" and not (each.inputs and close(needed(each, own), own[each.index], 1e-3))
            inputs = () if is_rounded and each is not target else each.inputs
            found += [
                one for one in inputs if one not in found and one.role != "given" and one.name not in self.account.named
            ]
        return found[1:]


def _operations(formulas: list[Node]) -> set[str]:
    """What they have besides the four rules."""
    parts = [part for formula in formulas for part in walk(formula)]
    found = {"^" if part.function in ROOTS else part.function for part in parts if isinstance(part, Call)}
    powers = (part for part in parts if isinstance(part, Op) and part.op == "^" and numbers_in(part.left) != [10])
    return (found | {"^" for _ in powers}) - {"radians", "degrees", "abs"}
