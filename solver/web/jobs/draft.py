"""A question as the Write form holds it, and as the YAML file that it becomes."""

import re
from collections.abc import Iterable, Mapping
from contextlib import suppress
from dataclasses import dataclass, field
from typing import Any, ClassVar

import yaml

from solver.bank.lines.topic import named_topic
from solver.bank.question import Question
from solver.bank.solving import INSERT
from solver.engine import Topic
from solver.engine.quantity import Option, Quantity, in_sentence
from solver.engine.topic import plain_name
from solver.errors import InputError, listed
from solver.files.paths import safe_name
from solver.maths.prose import plain_prose
from solver.web.jobs.boxes import SEVERAL, stated_text

SECTIONS = ("given", "choose")
_UNPRINTABLE = re.compile("[\x00-\x1f\x7f-\x9f\ufeff]")
PLAIN_KEYS = ("title", "marks", "text", "notes", "layout", "units")
_KEYS_IN_THE_FORM = {*PLAIN_KEYS, *SECTIONS, "find", "topic", "id", "format"}
_IN_WORDS = {
    "vary": "ranges for fresh numbers",
    "options": "multiple-choice options",
    "what_if": "what-if cases",
    "step_marks": "marks for single steps",
    "scheme": "marking scheme",
    "outcome": "course outcome",
}


@dataclass
class Draft:
    topic: str
    name: str = ""
    """Of its file."""
    id: str = ""
    title: str = ""
    marks: str = "10"
    text: str = ""
    notes: str = ""
    layout: str = ""
    units: str = ""
    stated: dict[str, str] = field(default_factory=dict)
    """By the form's field, such as `given.load` or `choose.ends`."""
    find: list[str] = field(default_factory=list)

    @property
    def stem(self) -> str:
        return safe_name(re.sub(r"\.ya?ml$", "", self.name.strip(), flags=re.IGNORECASE) or self.topic)

    def section(self, name: str) -> dict[str, str]:
        return {key.partition(".")[2]: value for key, value in self.stated.items() if key.startswith(f"{name}.")}


def from_form(pairs: Iterable[tuple[str, str]]) -> Draft:
    draft = Draft("")
    for key, sent in pairs:
        value = "\n".join(_UNPRINTABLE.sub(" ", line) for line in sent.splitlines()).strip()
        if key in ("topic", "name", *PLAIN_KEYS):
            setattr(draft, key, value)
        elif key == "find":
            draft.find.append(value)
        elif value and key.partition(".")[0] in SECTIONS:
            draft.stated[key] = value
    return draft


def fits_the_form(question: Question) -> bool:
    return "topic" in question.fields and not any(key in question.fields for key in ("define", "relations"))


def _in_the_form(topic: Topic, written: str) -> Quantity | Option | None:
    """A name that is made from another, as a radius is from a diameter, has no box."""
    item = topic.recognises(written)
    return item if item and item.name in topic.names else None


def from_question(question: Question, as_example: bool) -> tuple[Draft, list[str]]:
    """Also what it has that the form has no place for. An example leaves behind what suits only its own numbers."""
    fields, topic = question.fields, named_topic(question.parts[0])
    draft = Draft(topic.name, title=fields["title"].word(), marks=f"{question.marks:g}", text=fields["text"].text())
    draft.notes, draft.layout = ("\n".join(each.word() for each in fields[key].items()) for key in ("notes", "layout"))
    left_out = [key for key in fields.fields if key in fields and key not in _KEYS_IN_THE_FORM]
    if isinstance(fields["units"].value, str):
        draft.units = fields["units"].word().lower()
    else:
        left_out.append("units")
    renamed = {}
    for section in SECTIONS:
        for written, entry in fields[section].entries().items():
            if (item := _in_the_form(topic, written)) is None:
                left_out.append(written)
                continue
            is_a_chosen_size = section == "choose" and isinstance(item, Quantity) and item.sizes
            if as_example and is_a_chosen_size and entry.word()[:1].isdigit() and f"{{{written}}}" not in draft.text:
                continue
            draft.stated[f"{section}.{item.name}"] = stated_text(entry, item)
            renamed[written] = item.name
    draft.text = INSERT.sub(lambda name: f"{{{renamed[name[1]]}}}" if name[1] in renamed else name[0], draft.text)
    for word in (each.word() for each in fields["find"].words()):
        if plain_name(word) in topic.procedures:
            draft.find.append(plain_name(word))
        elif item := _in_the_form(topic, word):
            draft.find.append(item.name)
        else:
            left_out.append(word)
    if as_example:
        draft.notes, left_out = "", [key for key in left_out if key != "vary"]
    return draft, [_IN_WORDS.get(key, key.replace("_", " ")) for key in left_out]


def names_in(question: Question, topic: str) -> list[str]:
    """What a question gives and asks for in this topic, as it writes them."""
    names: list[str] = []
    for part in question.parts:
        with suppress(InputError):
            if plain_name(part.fields["topic"].word()) == plain_name(topic):
                names += [*part.fields["given"].entries(), *(word.word() for word in part.fields["find"].words())]
    return names


def lines_of(text: str) -> list[str]:
    return [line.strip() for line in text.splitlines() if line.strip()]


def _plain_wording(draft: Draft, topic: Topic, asked: Mapping[str, str]) -> str:
    given = [f"{in_sentence(plain_prose(topic.names[name].title))} {{{name}}}" for name in draft.section("given")]
    wanted = [f"the {in_sentence(asked[name]).removeprefix('the ')}" for name in draft.find]
    data = f"The data are: {'; '.join(given)}. " if given else ""
    return f"{topic.title}. {data}Find {listed(wanted)}."


def _following_the_givens(draft: Draft) -> str:
    """A value typed out with its unit becomes `{name}`, so that the wording follows when the value is changed."""
    text, given = draft.text, draft.section("given")
    for name, value in given.items():
        if list(given.values()).count(value) == 1 and re.match(r"[-+−]?[0-9.,]+ ?[^\s0-9.,]", value):
            spelling = r"\s*".join(map(re.escape, value.split()))
            pattern = rf"(?<![\w.,^}}−-]){spelling}(?![\w/^²³·*]|[-.][^\W\d])"
            # Where it stands twice, one of the two may be another quantity.
            if len(re.findall(pattern, text)) == 1 and f"{{{name}}}" not in text:
                text = re.sub(pattern, f"{{{name}}}", text)
    return text


class _Dumper(yaml.SafeDumper):
    """Question files are read as text, so a number needs no quotes."""

    yaml_implicit_resolvers: ClassVar[dict[Any, Any]] = {  # type: ignore[misc]
        first: [("tag:yaml.org,2002:null", re.compile("^(?:~|null)$"))] for first in "~n"
    }


class _OnOneLine(list[str]):
    pass


class _Paragraphs(str):
    pass


_Dumper.add_representer(_OnOneLine, lambda to, words: to.represent_sequence("tag:yaml.org,2002:seq", words, True))
_Dumper.add_representer(_Paragraphs, lambda to, text: to.represent_scalar("tag:yaml.org,2002:str", str(text), ">"))


def as_yaml(draft: Draft, topic: Topic, asked: Mapping[str, str]) -> str:
    """`asked` has the words for each thing that can be found."""

    def stated(section: str) -> dict[str, str | _OnOneLine]:
        return {
            name: _OnOneLine(value.split(SEVERAL))
            if isinstance(topic.names[name], Option) and SEVERAL in value
            else value
            for name, value in draft.section(section).items()
        }

    text = _following_the_givens(draft) or _plain_wording(draft, topic, asked)
    document = {
        "id": draft.id or draft.stem,
        "title": draft.title,
        "topic": topic.name,
        "marks": draft.marks,
        "text": _Paragraphs("\n".join(lines_of(text)) + "\n"),
        "layout": lines_of(draft.layout),
        "given": stated("given"),
        "find": _OnOneLine(draft.find),
        "choose": stated("choose"),
        "units": draft.units,
        "notes": lines_of(draft.notes),
    }
    filled = {key: value for key, value in document.items() if value or key == "marks"}
    return yaml.dump(filled, Dumper=_Dumper, sort_keys=False, allow_unicode=True, width=100)
