"""YAML read as fields. Every scalar stays text, because YAML 1.1 would turn the ratio 3:1 into 181."""

from __future__ import annotations

import re
from collections.abc import Iterator
from pathlib import Path

import yaml

from solver.bank.fields import CURLY_QUOTES, Field, duplicate_key
from solver.errors import InputError, Place
from solver.files.reading import MAX_TEXT_BYTES, read_text

MAX_NESTING = 20
MAX_VALUES = 50_000
MAX_VALUE_LENGTH = 20_000
_LOADER = getattr(yaml, "CSafeLoader", yaml.SafeLoader)
_FENCE = re.compile(r"\A(\s*)```\w*[ \t]*$|^```\s*\Z", re.MULTILINE)
_CURLY_QUOTED = re.compile(r"""(?<![^\s\[{,])(?:“[^“”\n]*”|‘[^‘\n]*?’)(?= *(?:[,\]}:]|$| #))""", re.MULTILINE)
# Stand-ins, from Unicode's noncharacters, for the ends of a curly-quoted value and for an apostrophe within it.
_OPENS, _CLOSES, _APOSTROPHE = "\ufdd0", "\ufdd1", "\ufdd2"


def read_yaml(path: Path, room: int = 1) -> Field:
    """`room` multiplies the limits on size, for a file that Stepmark writes itself."""
    return parse_yaml(read_text(path, room * MAX_TEXT_BYTES), str(path), room)


def parse_yaml(text: str, file: str, room: int = 1) -> Field:
    if text.startswith("{\\rtf"):
        raise InputError("this is rich text (RTF)", "Save it as plain text in UTF-8.", Place(file, 1))
    if "```" in text:
        text = _FENCE.sub(r"\1", text)
    try:
        documents = _with_curly_quotes(text, file, room) or _documents(text, file, room)
    except (yaml.YAMLError, UnicodeError) as error:
        raise _syntax_error(error, text, file) from None
    documents = [document for document in documents if document.value]
    if len(documents) != 1:
        cause = "the file holds several YAML documents" if documents else "the file is empty"
        fix = (
            "List several questions under questions:." if documents else "`stepmark new TOPIC` writes a starting point."
        )
        raise InputError(cause, fix, documents[1].place if documents else Place(file, 1))
    return documents[0]


def _documents(text: str, file: str, room: int) -> list[Field]:
    events = yaml.parse(text, _LOADER)
    builder = _Builder(events, file, room)
    return [builder.field(next(events), "the file") for event in events if isinstance(event, yaml.DocumentStartEvent)]


def _with_curly_quotes(text: str, file: str, room: int) -> list[Field]:
    """A word processor's quotes work as straight ones do. Only YAML can tell which of them enclose a whole value, so
    each likely pair is put in straight quotes, and `_as_typed` undoes those that turn out to be within a text."""
    if not any(opening in text for opening in CURLY_QUOTES):
        return []
    try:
        quoted = _CURLY_QUOTED.sub(lambda pair: f"'{_OPENS}{pair[0].replace(chr(39), _APOSTROPHE)}{_CLOSES}'", text)
        return _documents(quoted, file, room)
    except yaml.YAMLError:
        return []


def _as_typed(value: str) -> str:
    value = value[2:-2] if value.startswith(_OPENS) else value.replace(f"'{_OPENS}", "").replace(f"{_CLOSES}'", "")
    return value.replace(_APOSTROPHE, "'")


def _syntax_error(error: Exception, text: str, file: str) -> InputError:
    mark = getattr(error, "problem_mark", None)
    lines = text.split("\n")
    first = next((at for at, each in enumerate(lines) if each.strip() and each.strip()[0] != "#"), 0)
    if lines[first].startswith(" ") and "document start" in str(error):
        return InputError(
            "the first key is indented, unlike the rest", "Remove the space before it.", Place(file, first + 1)
        )
    line = min(mark.line, len(lines) - 1) if mark else 0
    fix = "Check the indentation and brackets. Put text that has ': ' in it, or starts with {, in quotes or after >."
    if "\t" in lines[line]:
        fix = "Indent with spaces, not tabs."
    elif re.search(r"[0-9] ?: [0-9]", lines[line]):
        fix = "Write a ratio with no spaces, as in 3:1."
    return InputError(
        f"this is not valid YAML: {getattr(error, 'problem', 'it has a stray character')}", fix, Place(file, line + 1)
    )


class _Builder:
    def __init__(self, events: Iterator[yaml.Event], file: str, room: int) -> None:
        self.events, self.file = events, file
        self.most_values, self.most_characters = room * MAX_VALUES, room * MAX_TEXT_BYTES
        self.longest_value = room * MAX_VALUE_LENGTH
        self.anchors: dict[str, tuple[Field, int, int, int]] = {}
        """Each with its values, characters and depth, which count again wherever it is used."""
        self.values = self.characters = self.deepest = 0

    def field(self, event: yaml.Event, key: str, depth: int = 0, place: Place | None = None) -> Field:
        place = place or Place(self.file, event.start_mark.line + 1 if event.start_mark else None)
        if isinstance(event, yaml.AliasEvent):
            if event.anchor not in self.anchors:
                raise InputError(f"*{event.anchor} refers to nothing", "Put text that starts with * in quotes.", place)
            field, values, characters, levels = self.anchors[event.anchor]
            self._count(values, characters, depth + levels, place)
            return Field(key, field.value, place)
        values, characters, deepest, self.deepest = self.values, self.characters, self.deepest, 0
        self._count(1, 0, depth, place)
        value: str | list[Field] | dict[str, Field]
        if isinstance(event, yaml.ScalarEvent):
            value = self._scalar(event, key, place)
        elif isinstance(event, yaml.SequenceStartEvent):
            value = [self.field(item, key, depth + 1) for item in self._until(yaml.SequenceEndEvent)]
        else:
            value = self._mapping(key, depth + 1)
        field = Field(key, value, place)
        if anchor := getattr(event, "anchor", None):
            self.anchors[anchor] = field, self.values - values, self.characters - characters, self.deepest - depth
        self.deepest = max(self.deepest, deepest)
        return field

    def _count(self, values: int, characters: int, depth: int, place: Place) -> None:
        self.values += values
        self.characters += characters
        self.deepest = max(self.deepest, depth)
        if depth > MAX_NESTING:
            raise InputError(f"the file is nested more than {MAX_NESTING} deep", "Check its brackets.", place)
        if self.values > self.most_values or self.characters > self.most_characters:
            size = (
                f"{self.most_values} values" if self.values > self.most_values else f"{self.most_characters} characters"
            )
            raise InputError(f"the file holds over {size}, with each *alias written out", "Split it up.", place)

    def _scalar(self, event: yaml.ScalarEvent, key: str, place: Place) -> str:
        if len(event.value) > self.longest_value:
            raise InputError(f"{key[:40]} is over {self.longest_value} characters long", "Shorten it.", place)
        self._count(0, len(event.value), 0, place)
        if event.style == '"' and re.search("[\x00-\x08\x0b-\x1f]", event.value):
            raise InputError(f"a \\ in {key} makes a control character", "Use single quotes, or write \\\\.", place)
        if not event.style and event.value in ("~", "null"):
            return ""
        return _as_typed(event.value) if _OPENS in event.value else event.value

    def _until(self, end: type[yaml.Event]) -> Iterator[yaml.Event]:
        while not isinstance(event := next(self.events), end):
            yield event

    def _mapping(self, outer: str, depth: int) -> dict[str, Field]:
        fields: dict[str, Field] = {}
        for event in self._until(yaml.MappingEndEvent):
            key = self.field(event, f"a key of {outer}", depth)
            field = self.field(next(self.events), key.word(), depth, key.place)
            if field.key in fields:
                raise duplicate_key(field, fields[field.key])
            fields[field.key] = field
        return fields
