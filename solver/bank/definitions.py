"""The lines under `define:`, each a quantity of the question's own or its book's formula for one of the topic's."""

from typing import NamedTuple

from solver.bank.context import PART_RESULT
from solver.bank.fields import Field, Record
from solver.maths.units import is_plain_amount

_KEYS = ("title", "symbol", "unit", "value", "formula", "holds_in", "why")


class Definition(NamedTuple):
    name: str
    details: Record
    value: Field | None
    """An amount, or a result of an earlier part."""
    formula: Field | None

    @property
    def field(self) -> Field:
        return self.details.whole


def definitions_in(fields: Record) -> list[Definition]:
    return [definition_of(field) for field in fields["define"].entries().values()]


def definition_of(field: Field) -> Definition:
    details = field.record(_KEYS) if isinstance(field.value, dict) else Record(field, {"formula": field})
    if "value" in details and "formula" in details:
        raise details["value"].error(f"{field.key} has both a value and a formula", "Keep one of them.")
    written = details["value" if "value" in details else "formula"]
    stated = Field(field.key, written.word(), written.place)
    if not stated.value and "unit" not in details.fields:
        fix = "Give it a value or a formula, or {unit: mm} if it is to be found from the relations."
        raise field.error(f"{field.key} is not defined", fix)
    is_value = is_plain_amount(stated.word()) or bool(PART_RESULT.search(stated.word()))
    return Definition(
        field.key, details, stated if is_value else None, stated if stated.value and not is_value else None
    )


def with_defined_values(fields: Record) -> Record:
    """A defined value is a given like any other: it is listed, inserted in the text, set and varied."""
    values = {each.name: each.value for each in definitions_in(fields) if each.value}
    if not values:
        return fields
    given = fields["given"]
    for name in values.keys() & given.entries().keys():
        line = given.entries()[name].place.line
        raise values[name].error(f"{name} is stated twice, here and on line {line}", "Remove one of them.")
    return Record(fields.whole, fields.fields | {"given": Field(given.key, given.entries() | values, given.place)})
