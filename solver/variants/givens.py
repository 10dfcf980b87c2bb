"""What a question states, each with the `--set` names that replace it, and whether its text shows it."""

import re
from collections.abc import Iterator
from dataclasses import dataclass, replace
from functools import cached_property

from solver.bank.context import results_named
from solver.bank.fields import Field, Record
from solver.bank.lines.given import is_formula
from solver.bank.lines.precedence import inexact_shared_names, is_adopted, shared_with
from solver.bank.lines.topic import topic_of
from solver.bank.question import Part, Question
from solver.bank.solving import INSERT
from solver.engine.quantity import Option, Quantity
from solver.engine.topic import plain_name
from solver.errors import InputError
from solver.maths.parser import NAME
from solver.maths.units import Amount, read_amount

_A_NUMBER = re.compile(r"[0-9½¼¾]|\b(?:twice|double|half|third|quarter|times)\b", re.IGNORECASE)


@dataclass(frozen=True, eq=False)
class Given:
    field: Field
    item: Quantity | Option | None
    """None in a part that lists its own formulas."""
    keys: tuple[str, ...]
    """A given above the parts has one for each part that takes it."""
    names: frozenset[str]
    """Each way of naming it, with its part and without."""
    parts: frozenset[str]
    """The names of the question's parts."""
    pinned: bool = False
    """It fixes something that the topic would otherwise choose."""
    shown: bool = False
    """The text has it as `{name}`."""
    is_formula: bool = False

    @cached_property
    def amount(self) -> Amount | None:
        """None for an option, a formula, or a result carried from an earlier part."""
        if self.is_formula or isinstance(self.item, Option) or not isinstance(self.field.value, str) or self.is_carried:
            return None
        try:
            return read_amount(self.field.word(), self.item.unit if self.item else None)
        except InputError:
            return None

    @property
    def is_carried(self) -> bool:
        return isinstance(self.field.value, str) and any(
            part in self.parts for part, _ in results_named(self.field.value)
        )

    def answers_to(self, name: str) -> bool:
        part, dot, own = name.rpartition(".")
        return name in self.names or (self.item is not None and f"{part}{dot}{plain_name(own)}" in self.names)


def givens_of(question: Question) -> list[Given]:
    by_field: dict[int, Given] = {}
    shared = question.fields["given"].entries() if "parts" in question.fields else {}
    strangers = inexact_shared_names(question.parts)
    for part in question.parts:
        for given in _stated_by(part, shared, strangers, frozenset(each.name for each in question.parts)):
            first = by_field.setdefault(id(given.field), given)
            if first is not given:
                by_field[id(given.field)] = replace(
                    first, keys=first.keys + given.keys, names=first.names | given.names
                )
    givens = list(by_field.values())
    inserted = INSERT.findall(question.fields["text"].text())
    shown = {next((given for given in givens if given.answers_to(name)), None) for name in inserted}
    return [replace(given, shown=given in shown) for given in givens]


def _stated_by(part: Part, shared: dict[str, Field], strangers: set[str], parts: frozenset[str]) -> Iterator[Given]:
    def given(field: Field, item: Quantity | Option | None, pinned: bool = False) -> Given:
        prefix = f"{part.name}." if part.name else ""
        names = {field.key, item.name, *item.aliases} if item else {field.key}
        key = prefix + (item.name if item else field.key)
        return Given(field, item, (key,), frozenset(names | {prefix + name for name in names}), parts, pinned)

    own = part.fields["given"].entries()
    if part.kind == "steps":
        formulas = (f for step in part.fields["steps"].items() for f in step.entries().values())
        used = re.findall(NAME, " ".join(f.text() for f in formulas if plain_name(f.key) == "formula"))
        yield from (given(field, None) for name, field in (shared | own).items() if name in own or name in used)
    elif part.kind == "topic":
        topic, chosen = topic_of(part), part.fields["choose"].entries()
        stated = [(field, topic.lookup(name)) for name, field in (*own.items(), *chosen.items())]
        for field, item in (*stated, *shared_with(part, topic, strangers)):
            pinned = chosen.get(field.key) is field or is_adopted(field.key, topic)
            yield replace(given(field, item, pinned), is_formula=is_formula(item, field, topic))


def is_typed_out(given: Given, question: Question) -> bool:
    """Whether the text or a title has this amount as plain characters, which would not follow a draw."""
    amount = given.amount
    if amount is None or not amount.unit.text:
        return False
    fields = (question.fields["text"], question.fields["title"], *(part.fields["title"] for part in question.parts))
    text = " ".join(INSERT.sub("", field.text()) for field in fields)
    spellings = "|".join(r"\s*".join(map(re.escape, each.split())) for each in (amount.written, given.field.word()))
    return bool(re.search(rf"(?<![\w.,])(?:{spellings})(?![\w/^²³·])", text))


def restated(question: Question, values: dict[str, str]) -> Question:
    """The question without the notes that these values could make untrue.

    Those are the notes that type out a number, and all of them once a pinned choice has been given up.
    """
    if not values:
        return question
    notes = question.fields["notes"]
    kept = [
        note for note in notes.items() if all(values.values()) and not _A_NUMBER.search(INSERT.sub("", note.text()))
    ]
    fields = question.fields.fields | {"notes": replace(notes, value=kept)}
    return replace(question, fields=Record(question.fields.whole, fields))
