"""The arrangement of a gear train: what meshes, what turns as one, and what each arm carries."""

from __future__ import annotations

from collections.abc import Iterable, Sequence
from dataclasses import dataclass, field
from typing import NamedTuple


class Mesh(NamedTuple):
    first: str
    second: str
    line: str

    @property
    def gears(self) -> tuple[str, str]:
        return self.first, self.second

    @property
    def turned(self) -> Mesh:
        return Mesh(self.second, self.first, self.line)


@dataclass
class Train:
    """Its members are gears and arms. A body is the members that turn as one, and goes by the first of them."""

    members: list[str] = field(default_factory=list)
    meshes: list[Mesh] = field(default_factory=list)
    carried: dict[str, str] = field(default_factory=dict)
    """The arm of each planet that a line names."""
    compound: list[Sequence[str]] = field(default_factory=list)
    coaxial: list[Sequence[str]] = field(default_factory=list)
    internal: set[str] = field(default_factory=set)
    fixed: set[str] = field(default_factory=set)
    input: str = ""
    output: str = ""

    @property
    def gears(self) -> list[str]:
        return [name for name in self.members if any(name in mesh.gears for mesh in self.meshes)]

    @property
    def arms(self) -> list[str]:
        return list(dict.fromkeys(self.carried.values()))

    @property
    def moving(self) -> list[str]:
        return [name for name in self.members if name == self.body(name) and not self.is_fixed(name)]

    @property
    def is_constrained(self) -> bool:
        """Whether one speed settles all the others."""
        return not self.meshes or len(self.moving) - len(self.meshes) <= 1

    def linked(self, member: str, links: Iterable[Sequence[str]]) -> list[str]:
        reached, groups = {member}, list(links)
        for _ in groups:
            reached.update(*(group for group in groups if not reached.isdisjoint(group)))
        return [name for name in self.members if name in reached]

    def joined(self, member: str) -> list[str]:
        return self.linked(member, self.compound)

    def body(self, member: str) -> str:
        return self.joined(member)[0]

    def is_fixed(self, member: str) -> bool:
        return not self.fixed.isdisjoint(self.joined(member))

    def same_module(self, gear: str) -> list[str]:
        return self.linked(gear, (mesh.gears for mesh in self.meshes))

    def arm_of(self, *gears: str) -> str:
        """The arm that carries any of these, or "" if their axes are fixed."""
        return next((self.carried[name] for gear in gears for name in self.joined(gear) if name in self.carried), "")

    def axis(self, member: str) -> str:
        """Named by the first member on it."""
        central = [(arm, *self.central(arm)) for arm in self.arms]
        return self.linked(member, (*self.compound, *self.coaxial, *central))[0]

    def stage(self, arm: str) -> list[Mesh]:
        """The meshes of an arm's planets, or for "" those between fixed axes."""
        return [mesh for mesh in self.meshes if self.arm_of(*mesh.gears) == arm]

    def central(self, arm: str) -> list[str]:
        """The suns and rings that an arm's planets mesh."""
        return list(dict.fromkeys(gear for mesh in self.stage(arm) for gear in mesh.gears if not self.arm_of(gear)))

    def is_internal(self, mesh: Mesh) -> bool:
        return not self.internal.isdisjoint(mesh.gears)

    def meshes_of(self, member: str) -> list[Mesh]:
        """Those of its body, each turned so that the body's gear comes first."""
        own = self.joined(member)
        return [each for mesh in self.meshes for each in (mesh, mesh.turned) if each.first in own]

    def routes(self, start: str, arm: str) -> dict[str, list[Mesh]]:
        """For each body of a stage, the meshes that lead to it from `start`, driver first."""
        routes: dict[str, list[Mesh]] = {self.body(start): []}
        waiting = [self.body(start)]
        for body in waiting:
            for mesh in self.meshes_of(body):
                if self.arm_of(*mesh.gears) == arm and (reached := self.body(mesh.second)) not in routes:
                    routes[reached] = [*routes[body], mesh]
                    waiting.append(reached)
        return routes
