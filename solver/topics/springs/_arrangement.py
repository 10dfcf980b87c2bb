"""How springs are joined: `2 in series`, or `(1 parallel 2) series 3`."""

from __future__ import annotations

import re
from collections.abc import Iterator
from typing import NamedTuple

from solver.errors import InputError

MOST_SPRINGS = 6
_FORMS = f"Write one line such as [2 in series] or [(1 parallel 2) series 3], with 2 to {MOST_SPRINGS} springs."


class Group(NamedTuple):
    """Springs in series or in parallel, or one spring if it has no members."""

    label: str
    """The numbers of its springs, run together."""
    joint: str = ""
    members: tuple[Group, ...] = ()

    def walk(self) -> Iterator[Group]:
        for member in self.members:
            yield from member.walk()
        yield self


def _joined(joint: str, members: list[Group]) -> Group:
    return Group("".join(sorted("".join(member.label for member in members))), joint, tuple(members))


def read_arrangement(layout: tuple[str, ...]) -> Group:
    text = " ".join(layout).lower()
    if alike := re.fullmatch(rf"([2-{MOST_SPRINGS}]) (?:springs )?in (series|parallel)", text):
        return _joined(alike[2], [Group(str(number + 1)) for number in range(int(alike[1]))])
    words = [word for word in re.findall(r"\w+|\S", text) if word not in ("in", "with")]
    numbers = sorted(word for word in words if word.isdigit())
    if not 2 <= len(numbers) <= MOST_SPRINGS or numbers != [str(number + 1) for number in range(len(numbers))]:
        raise InputError("the layout must number its springs from 1, each once", _FORMS, about=layout)
    open_brackets: list[list[Group | str]] = [[]]
    for word in words:
        if word == "(":
            open_brackets.append([])
        elif word == ")" and len(open_brackets) > 1:
            group = _bracket(open_brackets.pop(), layout)
            open_brackets[-1].append(group)
        else:
            open_brackets[-1].append(Group(word) if word.isdigit() else word)
    if len(open_brackets) > 1:
        raise InputError("the layout leaves a bracket open", _FORMS, about=layout)
    return _bracket(open_brackets[0], layout)


def _bracket(items: list[Group | str], layout: tuple[str, ...]) -> Group:
    """What one pair of brackets holds: groups, with the same word between each two."""
    members, joints = [item for item in items[::2] if isinstance(item, Group)], set(items[1::2])
    if 2 * len(members) != len(items) + 1 or not joints <= {"series", "parallel"}:
        raise InputError("the layout must put series or parallel between each two springs", _FORMS, about=layout)
    if len(joints) > 1:
        raise InputError("the layout mixes series and parallel without brackets", _FORMS, about=layout)
    return _joined(str(joints.pop()), members) if joints else members[0]
