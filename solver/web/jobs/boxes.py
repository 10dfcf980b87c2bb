"""A form's box for one quantity or option, and an error in the words of the form."""

import re
from collections.abc import Mapping
from dataclasses import dataclass
from typing import NamedTuple

from solver.bank.fields import Field
from solver.documents.typesetting.html import HTML
from solver.engine.quantity import Option, Quantity, in_sentence
from solver.errors import InputError, listed
from solver.maths.prose import plain_prose
from solver.maths.units import Unit

SEVERAL = "; "
"""Joins the choices of an option that is worked for each."""
_BARE_NUMBER = re.compile(r"[-+−]?[0-9.,]*[0-9][0-9.,]*(?:e[-+]?[0-9]+)?", re.IGNORECASE)
_WORD = re.compile(r"((?<![\w'-])[a-z][a-z0-9_]*(?![\w'-]))")
_LISTS_NAMES = re.compile("Give|Check the value")
_FILE_WORDS = {
    " under choose:": "",
    "use find: design": "tick the design under To find",
    ", or remove the line": "",
    "Add it, as in 'marks: 10'.": "Type a number, such as 10.",
}


@dataclass(frozen=True)
class Box:
    name: str
    """Of the form's field."""
    title: str
    value: str
    symbol: str = ""
    """As MathML."""
    unit: str = ""
    """What a bare number is taken in."""
    hint: str = ""
    choices: tuple[tuple[str, str], ...] = ()
    """An option's, each with its wording."""


class Words(NamedTuple):
    text: str
    box: str = ""
    """The field that these words name."""


class Fault(NamedTuple):
    cause: str
    fix: tuple[Words, ...]


def unit_to_add(unit: Unit) -> str:
    """Not per cent, where 0.9 and 90 are both usual."""
    return "" if unit.text == "percent" else unit.printed


def completed(text: str, unit: str) -> str:
    text = " ".join(text.split())
    return f"{text}{'' if unit == '°' else ' '}{unit}" if unit and _BARE_NUMBER.fullmatch(text) else text


def stated_text(field: Field, item: Quantity | Option | None) -> str:
    if isinstance(item, Option):
        return SEVERAL.join(item.match(choice.word()) for choice in field.items())
    return field.word()


def symbol_html(symbol: str) -> str:
    return HTML.inline(HTML.name(symbol))


def choices_of(option: Option, value: str) -> tuple[tuple[str, str], ...]:
    choices = {choice: plain_prose(option.wording(choice)) for choice in option.choices}
    if value and value not in choices:
        choices[value] = listed(choices.get(each, each) for each in value.split(SEVERAL))
    return tuple(choices.items())


def in_form_words(text: str, items: Mapping[str, Quantity | Option]) -> str:
    """`wire_diameter` becomes its title. A name of one word reads well as it is."""
    text = re.sub(r" \(([a-z0-9_]+)\)", lambda name: "" if name[1] in items else name[0], text)
    return _WORD.sub(lambda name: _title(items[name[0]]) if "_" in name[0] and name[0] in items else name[0], text)


def _title(item: Quantity | Option) -> str:
    return in_sentence(plain_prose(item.title)) if item.title else item.name


def fault_of(error: InputError, items: Mapping[str, Quantity | Option], boxes: Mapping[str, str]) -> Fault:
    """`boxes` gives the field of each name that has one, so that the fix can lead to it."""
    fix = error.fix
    for in_a_file, here in _FILE_WORDS.items():
        fix = fix.replace(in_a_file, here)
    if _LISTS_NAMES.match(fix):
        runs = _WORD.split(fix)
        words = tuple(Words(_title(items[run]), boxes.get(run, "")) if run in items else Words(run) for run in runs)
    else:
        words = (Words(in_form_words(fix, items)),)
    return Fault(in_form_words(error.cause, items), words)
