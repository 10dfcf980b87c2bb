"""What the parts of a question pass to one another, and formulas over an earlier part's results."""

from __future__ import annotations

import re
from collections.abc import Collection, Iterator, Mapping
from dataclasses import dataclass, field
from typing import NamedTuple

from solver.bank.fields import Field
from solver.engine.precision import Numbering
from solver.engine.problem import FromEarlierParts
from solver.engine.topic import Topic
from solver.errors import InputError, did_you_mean
from solver.maths.parser import parse
from solver.maths.symbols import subscripted
from solver.maths.tree import Sym, replace, symbols_in
from solver.trace.solution import Working
from solver.trace.steps import Value

PART_RESULT = re.compile(r"(?<![\w.[])(?<![0-9] )([A-Za-z][A-Za-z0-9_]*)\.([A-Za-z]\w*)")
"""`shaft.torque`. After a number it is a unit instead, as in 5 N.m."""


def results_named(text: str) -> list[tuple[str, str]]:
    """Each result of another part that a text names, as the part and the name."""
    return [(part.lower(), name) for part, name in PART_RESULT.findall(text)]


class Worked(NamedTuple):
    """One part's working, what its `{names}` stand for in the text, and the marks that it fixes by step name."""

    working: Working
    inserts: Mapping[str, str] = {}
    marks: Mapping[str, float] = {}
    title: str = ""
    topic: Topic | None = None


@dataclass
class Context:
    """What a part needs from the rest of its question."""

    numbering: Numbering
    shared: Mapping[str, Field] = field(default_factory=dict)
    """Givens that stand above the parts."""
    inexact_names: Collection[str] = ()
    """Those of them that no part knows exactly, and that go to any part in which they are a synonym."""
    units: Field | None = None
    overrides: dict[str, Field] = field(default_factory=dict)
    """What `--set` replaces, by `name` or `part.name`."""
    used: set[str] = field(default_factory=set)
    """The keys of the overrides and the shared givens that some part took."""
    earlier: dict[str, Worked] = field(default_factory=dict)
    wanted_later: list[tuple[str, str]] = field(default_factory=list)
    """Each result that a later part uses, as its part and its name."""

    def overrides_for(self, part: str) -> Iterator[tuple[str, str, Field]]:
        for key, override in self.overrides.items():
            owner, _, name = key.rpartition(".")
            if owner.lower() in ("", part):
                yield key, name, override

    def refers_back(self, text: str) -> bool:
        return any(part in self.earlier for part, _ in results_named(text))


def carried_from(text: str, context: Context) -> FromEarlierParts:
    """`1.1*belt.initial_tension`, as a formula over the symbols of those results."""
    values: dict[str, Value] = {}
    titles = []
    for part, name in results_named(text):
        if part not in context.earlier:
            raise InputError(f"no earlier part is named {part}", did_you_mean(part, context.earlier))
        values[f"{part}__{name}"] = result_named(part, context.earlier[part], name)
        titles.append(f"“{context.earlier[part].title}”")
    formula = parse(PART_RESULT.sub(lambda match: f"{match[1].lower()}__{match[2]}", text))
    for name in symbols_in(formula):
        if name not in values:
            fix = "Write part.name, as in shaft.torque. To mix it with this part's names, give it a name under define:."
            raise InputError(f"{name} is not a result of an earlier part", fix)
    symbols = [value.symbol for value in values.values()]
    names = {
        key: value.symbol
        if symbols.count(value.symbol) == 1
        else subscripted(value.symbol, key.partition("__")[0].replace("_", ""))
        for key, value in values.items()
    }
    formula = replace(formula, {key: Sym(symbol) for key, symbol in names.items()})
    why = f"From {' and '.join(dict.fromkeys(titles))}."
    return FromEarlierParts(formula, {names[key]: value for key, value in values.items()}, why)


def result_named(part: str, worked: Worked, name: str) -> Value:
    working = worked.working
    values = {entry.name: entry.value for entry in working.given if entry.value}
    values |= {step.name: step.value for step in working.steps if step.value}
    for figure in working.figures:
        values = dict(figure.printed) | values
    if name not in values and worked.topic and (item := worked.topic.recognises(name)):
        name = item.name
    if name not in values:
        raise InputError(f"the part {part} has no result named {name}", did_you_mean(name, values))
    return values[name]
