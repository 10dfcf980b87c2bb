"""A whole solution, and the paper that it may belong to."""

from __future__ import annotations

import re
from collections.abc import Mapping
from dataclasses import dataclass, field
from itertools import count, zip_longest
from string import ascii_lowercase, ascii_uppercase
from typing import NamedTuple

from solver.errors import did_you_mean
from solver.maths.tree import Node
from solver.maths.units import convert, convertible, parse_unit
from solver.trace.scheme import Item
from solver.trace.steps import Check, Excerpt, Step, Value


class Entry(NamedTuple):
    """A line of the Given, To find or Results list: a number, a named option in `text`, or only a symbol."""

    name: str
    title: str
    symbol: str = ""
    value: Value | None = None
    text: str = ""
    """For a number, how the question wrote it, if that was in another unit or form."""
    formula: Node | None = None
    """For a given that is stated as a formula, which `text` then spells out."""


class Section(NamedTuple):
    title: str
    steps: tuple[Step, ...]


@dataclass(frozen=True)
class Figure:
    """What a topic's sketch is drawn from. Keys are the topic's names."""

    topic: str
    sizes: Mapping[str, float] = field(default_factory=dict)
    """Every value that the solution fixes, printed or not, in the unit that the topic declares."""
    printed: Mapping[str, Value] = field(default_factory=dict)
    symbols: Mapping[str, str] = field(default_factory=dict)
    options: Mapping[str, tuple[str, ...]] = field(default_factory=dict)
    """Several choices for one option mean that the question was worked for each."""
    given: frozenset[str] = frozenset()
    layout: tuple[str, ...] = ()


class Picture(NamedTuple):
    """A user's own figure or logo."""

    data: bytes
    format: str
    """png, jpg or svg."""
    width: float
    """In millimetres."""
    aspect: float
    """Height over width."""
    caption: str = ""


@dataclass(frozen=True)
class Working:
    """What solving gives, before it is joined to the question's text and marks."""

    given: tuple[Entry, ...] = ()
    find: tuple[Entry, ...] = ()
    sections: tuple[Section, ...] = ()
    results: tuple[Entry, ...] = ()
    figures: tuple[Figure, ...] = ()
    warnings: tuple[str, ...] = ()

    @property
    def steps(self) -> tuple[Step, ...]:
        return tuple(step for section in self.sections for step in section.steps)

    @property
    def tables(self) -> tuple[Excerpt, ...]:
        """Each table that was used, once."""
        return tuple({step.table.title: step.table for step in self.steps if step.table and step.table.source}.values())

    @property
    def failed_checks(self) -> tuple[Check, ...]:
        """The checks that the final design does not pass."""
        checks = (step for step in self.steps if isinstance(step, Check))
        return tuple(check for check in checks if check.decisive and not check.holds and not check.rejected)


class Options(NamedTuple):
    """What a multiple-choice question offers, lettered from (a)."""

    texts: tuple[str, ...]
    statements: tuple[str, ...] = ()
    """An assertion and its reason."""
    lists: tuple[tuple[str, tuple[str, ...]], ...] = ()
    """Two headed lists to match, the first lettered from A and the second numbered."""

    @property
    def lettered(self) -> list[str]:
        return [f"({letter}) {text}" for letter, text in zip(ascii_lowercase, self.texts, strict=False)]

    @property
    def side_by_side(self) -> list[tuple[str, str]]:
        """The two lists as rows, headings first."""
        columns = [
            [title, *(f"{mark}. {entry}" for mark, entry in zip(marks, entries, strict=False))]
            for (title, entries), marks in zip(self.lists, (ascii_uppercase, map(str, count(1))), strict=False)
        ]
        return list(zip_longest(columns[0], columns[1], fillvalue="")) if columns else []


class Module(NamedTuple):
    title: str
    questions: tuple[str, ...]
    """Full question numbers. A student answers `answer` of them."""
    answer: int


@dataclass(frozen=True)
class Paper:
    id: str
    title: str
    subtitle: str = ""
    code: str = ""
    time: str = ""
    marks: float | None = None
    instructions: tuple[str, ...] = ()
    aliases: tuple[str, ...] = ()
    modules: tuple[Module, ...] = ()


@dataclass(frozen=True, kw_only=True)
class Solution(Working):
    id: str
    title: str
    text: str
    marks: float
    scheme: tuple[Item, ...] = ()
    fixed_marks: Mapping[str, float] = field(default_factory=dict)
    """By step, the marks that the question states."""
    notes: tuple[str, ...] = ()
    paper: Paper | None = None
    options: Options | None = None
    pictures: tuple[Picture, ...] = ()
    outcome: str = ""
    """The course outcome that the question tests."""

    def value(self, name: str, unit: str | None = None) -> float:
        """The unrounded value of a step or a given, in its printed unit or in another."""
        items: tuple[Entry | Step, ...] = (*self.given, *self.steps)
        values = {item.name: item.value for item in items if item.value}
        if name not in values:
            raise KeyError(f"{self.id} has no value named {name}. {did_you_mean(name, values)}")
        found = values[name]
        wanted = found.unit if unit is None else parse_unit(unit)
        if not convertible(found.unit, wanted):
            raise ValueError(f"{name} is in {found.unit.text or 'no unit'}, which cannot be converted to {unit}")
        return convert(found.exact, found.unit, wanted)


def full_question(label: str) -> str:
    """The question that a part belongs to: 10 for 10b."""
    numbered = re.match("[0-9]+", label)
    return numbered[0] if numbered else label
