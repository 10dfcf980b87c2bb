"""The values of a file, each as text and with its line, so that an error can say where it stands."""

from __future__ import annotations

from collections.abc import Collection
from dataclasses import dataclass
from functools import lru_cache

from solver.engine.topic import plain_name
from solver.errors import InputError, Place, did_you_mean
from solver.maths.numbers import split_number

MAX_MARKS = 1000
CURLY_QUOTES = {"“": "”", "‘": "’"}


@dataclass(frozen=True)
class Field:
    """A value in a file, and the key that it stands under."""

    key: str
    value: str | list[Field] | dict[str, Field]
    place: Place

    def error(self, cause: str, fix: str) -> InputError:
        return InputError(cause, fix, self.place)

    def text(self) -> str:
        if not isinstance(self.value, str):
            fix = "Put it in quotes if it starts with { or [, or holds a colon and a space."
            raise self.error(f"{self.key} must be a single value", fix)
        return self.value.strip()

    def word(self) -> str:
        """A short value, without the curly quotes that a word processor puts round it."""
        return _as_word(self.value if isinstance(self.value, str) else self.text())

    def items(self) -> list[Field]:
        """A list, or one value standing for a list of one."""
        return self.value if isinstance(self.value, list) else [self] if self.value else []

    def words(self) -> list[Field]:
        """Names in a list, or on one line with commas between them."""
        if isinstance(self.value, str):
            return [Field(self.key, word, self.place) for word in self.word().split(",") if word.strip()]
        return self.items()

    def entries(self) -> dict[str, Field]:
        """A mapping whose keys are the author's own."""
        if not isinstance(self.value, dict) and self.value:
            raise self.error(f"{self.key} must be a set of name: value lines", "Put a space after each colon.")
        return self.value if isinstance(self.value, dict) else {}

    def plain(self, without: Collection[str] = ()) -> object:
        """Its text, lists and mappings with no places, leaving out these keys at any depth."""
        if isinstance(self.value, dict):
            return {key: each.plain(without) for key, each in self.value.items() if key not in without}
        return [each.plain(without) for each in self.value] if isinstance(self.value, list) else self.value

    def record(self, keys: Collection[str]) -> Record:
        """A mapping whose keys are these, in any letter case."""
        fields: dict[str, Field] = {}
        for written, field in self.entries().items():
            key = plain_name(written)
            if key not in keys:
                fix = did_you_mean(key, keys) if field.value else "Inside { }, a value with a comma needs quotes."
                raise field.error(f"unknown key '{written}'", fix)
            if key in fields:
                raise duplicate_key(field, fields[key])
            fields[key] = field
        return Record(self, fields)

    def marks(self) -> float:
        cause = f"'{self.word()[:40]}' is not a number of marks"
        try:
            marks, _, rest = split_number(self.word())
        except InputError as error:
            raise self.error(cause, "Write a number, such as 10.") from error
        if rest.lower() not in ("", "mark", "marks") or not 0 <= marks <= MAX_MARKS or marks * 2 % 1:
            raise self.error(cause, f"Use whole or half marks up to {MAX_MARKS}.")
        return marks


@dataclass(frozen=True)
class Record:
    whole: Field
    fields: dict[str, Field]

    def __contains__(self, key: str) -> bool:
        return key in self.fields and bool(self.fields[key].value)

    def __getitem__(self, key: str) -> Field:
        """The field, or an empty one where it is left out."""
        return self.fields.get(key) or Field(key, "", self.whole.place)

    def required(self, key: str, example: str) -> Field:
        if key not in self:
            raise self[key].error(f"{key} is missing", f"Add it, as in '{key}: {example}'.")
        return self[key]


@lru_cache(maxsize=1024)
def _as_word(text: str) -> str:
    text = " ".join(text.split())
    return text[1:-1].strip() if text and CURLY_QUOTES.get(text[0]) == text[-1] else text


def duplicate_key(field: Field, first: Field) -> InputError:
    return field.error(f"{field.key} is there twice, here and on line {first.place.line}", "Remove one of them.")


class placed:
    """`with placed(field):` gives an error the field's place. A class is cheaper to enter than a `contextmanager`."""

    def __init__(self, at: Field) -> None:
        self.at = at

    def __enter__(self) -> None:
        return None

    def __exit__(self, kind: object, error: BaseException | None, traceback: object) -> None:
        if isinstance(error, InputError):
            raise error.at(self.at.place) from None
