"""Working out a marking scheme from a trace: which steps count, how they group into items, and what each is worth."""

from __future__ import annotations

import math
import re
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass, field

from solver.engine.marks import shared_out
from solver.errors import InputError, did_you_mean
from solver.maths.tree import Num, Op, Sym
from solver.trace.scheme import Item
from solver.trace.solution import Section, Working
from solver.trace.steps import Calculation, Check, Choice, DerivationLine, Step
from solver.trace.support import assured_by, behind, part_of, supports_of, trial_checks

_SMALLEST_ITEM = 0.6
"""In marks. A milestone that would be worth less joins the item that it leads to."""
_ALL_IN_ONE = 4
_LIGHT = 0.5
"""The weight of a step that takes no thought, such as a proportion or a rounding."""


def most_items(marks: float) -> int:
    return max(1, min(math.floor(marks), 7 if marks <= 12 else max(10, math.floor(marks / 2))))


def scheme_of(
    working: Working, total: float, fixed: Mapping[str, float], own: Sequence[Item] = (), text: str = ""
) -> tuple[Item, ...]:
    """A step in `fixed` is an item with those marks, and so is each of the question's `own`. Others share the rest."""
    names = [step.name for step in working.steps]
    for name in (*fixed, *(name for item in own for name in item.steps)):
        if name not in names:
            raise InputError(f"the solution has no step named '{name}'", did_you_mean(name, names), about=[name])
    stated = [*own, *(Item(name, "", marks, (name,), (name,)) for name, marks in fixed.items())]
    left = total - sum(item.marks for item in stated)
    grouping = _Grouping(working, stated, text)
    if left < 0 or (left and not grouping.free):
        cause = f"the steps' marks add up to {total - left:g}, but the question has {total:g}"
        raise InputError(cause, "Change one or the other.", about=["marks"])
    return tuple(sorted(grouping.items(left), key=lambda item: names.index(item.name)))


def with_margin(sections: Sequence[Section], scheme: Sequence[Item]) -> tuple[Section, ...]:
    """Each item's marks stand on the step that earns them."""
    marks = {item.name: item.marks for item in scheme}
    return tuple(
        Section(title, tuple(step.but(marks=marks[step.name]) if step.name in marks else step for step in steps))
        for title, steps in sections
    )


def difficulty(step: Step) -> float:
    """Its weight, or none if it only copies a value, or multiplies one by 1."""
    if not isinstance(step, Calculation) or step.kind != "calculation":
        return step.weight
    formula = step.formula
    if isinstance(formula, Op) and formula.op in "*/":
        operands = (formula.left, formula.right)
        ones = [isinstance(each, Sym) and step.inputs[each.name].exact == 1 for each in operands]
        if all(isinstance(each, Sym) for each in operands) and (ones[1] or (ones[0] and formula.op == "*")):
            return 0.0
    return 0.0 if isinstance(formula, Sym | Num) else step.weight


@dataclass(eq=False)
class _Group:
    head: str
    names: list[str]
    weight: float
    stated: Item | None = None
    demanded: list[str] = field(default_factory=list)


class _Grouping:
    """Each step that counts starts as a group of its own, and the lightest joins another until few are left."""

    def __init__(self, working: Working, stated: Sequence[Item], text: str) -> None:
        self.steps = {step.name: step for step in working.steps}
        self.place = {name: at for at, name in enumerate(self.steps)}
        self.section = {step.name: section for section in working.sections for step in section.steps}
        self.supports = supports_of(working.sections)
        self.trials = trial_checks(working.sections)
        self.demanded = _demanded(working)
        self.stated = [_Group(item.name, list(item.steps), 0, item) for item in stated]
        self.group_of = {name: group for group in self.stated for name in group.names}
        counted = behind([*self._goals(working, text), *self.group_of], self.supports)
        untaken = [name for name in self.steps if name not in self.group_of]
        names = [name for name in untaken if name in counted]
        if not any(difficulty(self.steps[name]) for name in names):
            names = [name for name in untaken if self.steps[name].weight] or names or untaken
        self.free = [
            _Group(name, [name], difficulty(self.steps[name]), demanded=[name] * (name in self.demanded))
            for name in names
        ]
        self.group_of |= {group.head: group for group in self.free}
        self.users: dict[str, list[str]] = {name: [] for name in self.steps}
        for name in sorted(self.group_of, key=self.place.__getitem__):
            for support in self.supports.get(name, ()):
                self.users[support].append(name)

    def _goals(self, working: Working, text: str) -> Iterator[str]:
        """What was asked, and the checks that decide something. A size that is rounded the safe way needs no check."""
        # A root, or one formula that holds the whole design, has no stages to mark, so they are marked in the check.
        assured = assured_by(working.sections)
        assured = {name: own for name, own in assured.items() if not any(map(self._is_all_in_one, own))}
        rechecks = {
            side for name in assured for side in self.supports[name][:1] if isinstance(self.steps[side], Calculation)
        }
        for step in map(self.steps.__getitem__, self.supports):
            if isinstance(step, Check):
                if step.decisive or any(step in checks for checks in self.trials.values()):
                    yield from assured.get(step.name, [step.name])
            elif step.asked:
                if step.name in self.demanded or not (step.name in rechecks or self._is_an_extra(step, text)):
                    yield step.name
            elif step.kind == "point" or (step.kind == "conclusion" and step.weight and not self.trials):
                yield step.name

    def _is_all_in_one(self, name: str) -> bool:
        return self.steps[name].kind == "root" or self.steps[name].weight >= _ALL_IN_ONE

    def _is_an_extra(self, step: Step, text: str) -> bool:
        """A procedure's last results are no part of a question that asks only for a size and does not name them."""
        sizes = [name for name, each in self.steps.items() if each.kind in ("standard-size", "trial")]
        is_named = any(word[:5] in text.lower() for word in re.findall("[a-z]{4,}", step.title.lower())[:1])
        is_open = not text or re.search(r"\b(?:design|select|choose|specify|dimensions)", text, re.IGNORECASE)
        return bool(sizes) and self.place[step.name] > self.place[sizes[-1]] and not (is_named or is_open)

    def items(self, marks: float) -> Iterator[Item]:
        self._join_what_belongs_together()
        if marks:
            self._join_the_lightest(marks)
            weights = [group.weight for group in self.free]
            shares = shared_out(weights if any(weights) else [1.0] * len(weights), marks)
            yield from (self._item(group, share) for group, share in zip(self.free, shares, strict=True) if share)
        else:
            for group in reversed(self.free[:]):
                if users := self._users_of(group):
                    self._join(group, users[0])
        yield from (self._item(each, each.stated.marks) for each in self.stated if each.stated and each.stated.marks)

    def _join_what_belongs_together(self) -> None:
        """A size goes with what it is rounded from, a check with its sides, and a derivation's assumptions as one."""

        def join(name: str, to: str) -> None:
            group, other = self.group_of.get(name), self.group_of.get(to)
            if group in self.free and other in self.free and group is not other:
                assert group and other
                self._join(group, other)

        assumed: dict[str, str] = {}
        for name in [group.head for group in self.free]:
            step, supports = self.steps[name], self.supports.get(name, ())
            if isinstance(step, Choice) or step.kind == "conclusion":
                for support in supports[:1]:
                    join(support, name)
            elif isinstance(step, Check) and supports:
                join(name, max(supports, key=self.place.__getitem__))
            elif step.kind == "point" and name.rpartition(".")[2].startswith("assumption_"):
                join(name, assumed.setdefault(part_of(name), name))
                self.group_of[name].weight = 1
                self.group_of[name].demanded = [assumed[part_of(name)]]
        for trial, checks in self.trials.items():
            for check in checks[:1]:
                join(check.name, trial)

    def _join_the_lightest(self, marks: float) -> None:
        total = marks + sum(group.stated.marks for group in self.stated if group.stated)
        room = max(1, min(most_items(total) - len(self.stated), math.floor(marks)))
        whole = sum(group.weight for group in self.free)
        while len(self.free) > 1:
            milestones = [group for group in self.free if not group.demanded or not group.weight]
            lightest = min(milestones or self.free, key=self._standing)
            is_slight = self._standing(lightest) * marks < _SMALLEST_ITEM * whole
            if len(self.free) <= room and not (milestones and is_slight):
                return
            others = [group for group in self._users_of(lightest) if not group.stated] or self._neighbours(lightest)
            self._join(lightest, others[0])

    def _standing(self, group: _Group) -> float:
        """A heap of light steps makes a poor milestone."""
        heaviest = max(self.steps[name].weight for name in group.names)
        return group.weight / 2 if heaviest <= _LIGHT else group.weight

    def _users_of(self, group: _Group) -> list[_Group]:
        users = sorted((user for name in group.names for user in self.users[name]), key=self.place.__getitem__)
        return [self.group_of[user] for user in users if self.group_of[user] is not group]

    def _neighbours(self, group: _Group) -> list[_Group]:
        """The other groups, those in its own section first, and then the nearest."""

        def distance(other: _Group) -> tuple[bool, int, float]:
            apart = abs(self.free.index(other) - self.free.index(group))
            return self.section[other.head] is not self.section[group.head], apart, other.weight

        return sorted((other for other in self.free if other is not group), key=distance)

    def _join(self, group: _Group, other: _Group) -> None:
        self.free.remove(group)
        if not other.stated and group.weight > other.weight and other not in self._users_of(group):
            other.head = other.head if other.head in self.trials else group.head
        other.names += group.names
        other.demanded += group.demanded
        other.weight += group.weight
        self.group_of |= dict.fromkeys(group.names, other)

    def _item(self, group: _Group, marks: float) -> Item:
        names = sorted(group.names, key=self.place.__getitem__)
        if group.stated:
            title = group.stated.title or self._title(group.head)
            return group.stated._replace(title=title, steps=tuple(names))
        demanded = [name for name in names if name in group.demanded]
        required = behind(demanded or self.demanded, self.supports)
        heads = demanded or [self._head(group)]
        titles = dict.fromkeys(map(self._title, heads))
        title = "; ".join(titles) if len(titles) < 4 else self.section[heads[-1]].title or next(reversed(titles))
        return Item(heads[-1], title, marks, tuple(names), tuple(name for name in names if name in required))

    def _head(self, group: _Group) -> str:
        """Marks for a heavy step are not put beside a light one that merely follows from it."""
        head = self.steps[group.head]
        if isinstance(head, Choice) or head.weight > _LIGHT or isinstance(head, DerivationLine):
            return group.head
        sizes = [name for name in group.names if self.steps[name].kind in ("standard-size", "trial")]
        return max(sizes or group.names, key=lambda name: (self.steps[name].weight, self.place[name]))

    def _title(self, name: str) -> str:
        step, section = self.steps[name], self.section[name].title
        if step.kind == "point" and not step.title:
            return section or f"Point {name.rpartition('_')[2]}"
        is_bare = step.kind in ("trial", "check", "conclusion")
        title = (section if is_bare else step.title) or step.title or name.rpartition(".")[2].replace("_", " ")
        is_repeated = sum(each.title == step.title and each.asked for each in self.steps.values()) > 1
        return f"{title} ({section})" if is_repeated and section and not is_bare and section != title else title


def _demanded(working: Working) -> set[str]:
    """The results that the question asks for by name, as against those that a design procedure reports."""
    named = {entry.name.rpartition(".")[2] for entry in working.find if entry.symbol}
    has_a_procedure = any(not entry.symbol for entry in working.find)

    def is_named(step: Step) -> bool:
        own = step.name.rpartition(".")[2]
        return own in named or bool(step.value and step.value.quantity in named) or not has_a_procedure

    return {
        step.name
        for step in working.steps
        if (step.asked and is_named(step)) or (step.kind == "point" and "assumption_" not in step.name)
    }
