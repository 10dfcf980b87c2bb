"""A question as its file states it, and the paper that holds it."""

from __future__ import annotations

import dataclasses
import re
from collections.abc import Mapping
from dataclasses import dataclass
from pathlib import Path

from solver.bank.definitions import with_defined_values
from solver.bank.fields import Field, Record
from solver.bank.pictures import read_figures
from solver.bank.yaml_file import read_yaml
from solver.engine.topic import plain_name
from solver.errors import InputError, Place, listed
from solver.trace.solution import Module, Paper, Picture, full_question

FORMAT = 1
PAPER_FILE = "paper.yaml"
LOOK_FILE = "look.yaml"
KINDS = ("topic", "steps", "derive", "points", "key")
"""The keys that say how a part is worked. It has exactly one of them."""
_BODY_KEYS = (
    *KINDS,
    "layout",
    "given",
    "define",
    "relations",
    "choose",
    "find",
    "units",
    "symbols",
    "assumptions",
    "sketch",
)
_CHOICE_KEYS = ("options", "explanation", "assertion", "reason", "lists")
_QUESTION_KEYS = (
    "format",
    "id",
    "title",
    "marks",
    "text",
    "notes",
    "figure",
    "outcome",
    "step_marks",
    "scheme",
    "parts",
    "what_if",
    "vary",
    *_CHOICE_KEYS,
    *_BODY_KEYS,
)
_PART_KEYS = ("name", "title", *(key for key in _BODY_KEYS if key != "key"))
_PAPER_KEYS = (
    "format",
    "id",
    "title",
    "subtitle",
    "code",
    "time",
    "marks",
    "instructions",
    "aliases",
    "modules",
    "questions",
)
_KEYS_OF_KIND = {
    "topic": ("layout", "given", "define", "relations", "choose", "find", "units"),
    "steps": ("given", "find", "sketch"),
    "derive": ("symbols", "assumptions", "sketch"),
    "points": ("sketch",),
    "key": ("sketch",),
}


@dataclass(frozen=True)
class Part:
    """One piece of working. Most questions have a single one, with no name."""

    name: str
    kind: str
    fields: Record
    shared: Mapping[str, Field] = dataclasses.field(default_factory=dict)
    """The givens that stand above the parts."""
    base: Part | None = None
    """For a what-if case, the question as it stands, whose own quantities it has too."""


@dataclass(frozen=True)
class Question:
    id: str
    marks: float
    fields: Record
    parts: tuple[Part, ...]
    paper: Paper | None = None
    pictures: tuple[Picture, ...] = ()

    @property
    def label(self) -> str:
        """`1c`, of `vtu-18me62-2023/1c`."""
        return self.id.rpartition("/")[2]


def natural_order(text: str) -> list[tuple[int, int | str]]:
    return [(0, int(run)) if run.isdecimal() else (1, run) for run in re.findall(r"[0-9]+|[^0-9]+", text.lower())]


def question_files(folder: Path) -> list[Path]:
    files = [path for path in folder.iterdir() if path.suffix.lower() in (".yaml", ".yml") and path.name[0] != "."]
    return sorted(
        (path for path in files if path.name not in (PAPER_FILE, LOOK_FILE)), key=lambda path: natural_order(path.stem)
    )


def read_file(path: Path) -> list[Question]:
    """The question in a file, or all those of a paper."""
    top = read_yaml(path)
    if path.name != PAPER_FILE and not {"questions", "modules"} & set(map(plain_name, top.entries())):
        beside = path.with_name(PAPER_FILE)
        return [read_question(top, path.stem, read_paper(beside) if beside.is_file() else None, path.parent)]
    record = _paper_record(top)
    paper = _paper(record, path)
    questions = []
    for item in record["questions"].items():
        if isinstance(item.value, str):
            file = path.parent / item.word()
            if not file.is_file():
                raise item.error(
                    f"there is no file {item.word()} beside the paper",
                    "Name a question file, or write the question here.",
                )
            questions.append(read_question(read_yaml(file), file.stem, paper, file.parent))
        else:
            questions.append(read_question(item, str(len(questions) + 1), paper, path.parent))
    if "questions" not in record and path.name == PAPER_FILE:
        questions = [
            read_question(read_yaml(file), file.stem, paper, path.parent) for file in question_files(path.parent)
        ]
    _check_paper(paper, record, questions)
    return questions


def read_paper(path: Path) -> Paper:
    return _paper(_paper_record(read_yaml(path)), path)


def _paper_record(top: Field) -> Record:
    _check_format(top)
    return top.record(_PAPER_KEYS)


def _paper(record: Record, path: Path) -> Paper:
    name = record["id"].word() or (path.resolve().parent.name if path.name == PAPER_FILE else path.stem)
    return Paper(
        name,
        record["title"].word() or name,
        record["subtitle"].word(),
        record["code"].word(),
        record["time"].word(),
        record["marks"].marks() if "marks" in record else None,
        tuple(item.text() for item in record["instructions"].items()),
        tuple(item.word() for item in record["aliases"].items()),
        tuple(map(_module, record["modules"].items())),
    )


def _module(field: Field) -> Module:
    record = field.record(("title", "questions", "answer"))
    numbers = tuple(item.word() for item in record.required("questions", "[1, 2]").words())
    answer = record["answer"].word() or str(len(numbers))
    if answer not in map(str, range(1, len(numbers) + 1)):
        raise record["answer"].error(
            f"answer is '{answer}'", f"Write how many of the {len(numbers)} questions a student answers."
        )
    return Module(record["title"].word(), numbers, int(answer))


def _check_paper(paper: Paper, record: Record, questions: list[Question]) -> None:
    if not questions:
        raise record["questions"].error("the paper has no questions", "List them under questions:.")
    seen: dict[str, Place] = {}
    for question in questions:
        place = question.fields["id"].place
        if question.id in seen:
            raise InputError(f"the id {question.id} is also used at {seen[question.id]}", "Change one of them.", place)
        seen[question.id] = place
    numbers = {full_question(question.label) for question in questions}
    for module, field in zip(paper.modules, record["modules"].items(), strict=True):
        if missing := [number for number in module.questions if number not in numbers]:
            raise field.error(
                f"the paper has no question {listed(missing, 'or')}", "List full question numbers, such as [1, 2]."
            )


def _check_format(top: Field) -> None:
    """Comes before any other check, since a later format may have keys that this one lacks."""
    for key, field in top.entries().items():
        if plain_name(key) == "format" and (stated := field.word()) not in ("", str(FORMAT)):
            is_later = re.fullmatch(r"[0-9]+(\.[0-9]+)?", stated) and float(stated) > FORMAT
            fix = "Update Stepmark." if is_later else f"Write format: {FORMAT}, or leave it out."
            raise field.error(f"this Stepmark reads format {FORMAT}, not {stated}", fix)


def read_question(top: Field, default_id: str, paper: Paper | None = None, folder: Path | None = None) -> Question:
    """`folder` is where its figures may come from."""
    _check_format(top)
    record = top.record(_QUESTION_KEYS)
    name = record["id"].word() or default_id
    if paper and "/" not in name:
        name = f"{paper.id}/{name}"
    if "parts" in record:
        for key in _BODY_KEYS:
            if key in record and key not in ("given", "units"):
                raise record[key].error(f"{key} cannot stand beside parts", "Move it into one of the parts.")
        parts = _named_parts(record["parts"], record["given"].entries())
    else:
        parts = (_part("", record),)
    if "what_if" in record and "topic" not in record:
        raise record["what_if"].error("what_if needs a question with one topic", "Write each case as one of the parts.")
    return Question(name, _total_marks(record), record, parts, paper, read_figures(record["figure"], folder))


def _total_marks(record: Record) -> float:
    """The question's marks, which may be left out where every step states its own."""
    steps = [item for kind in ("steps", "derive", "points") for item in record[kind].items()]
    records = [item.entries() for item in steps if isinstance(item.value, dict)]
    own = [field.marks() for step in records for key, field in step.items() if plain_name(key) == "marks"]
    if "marks" not in record and steps and len(own) == len(steps):
        return sum(own)
    return record.required("marks", "10").marks()


def _named_parts(field: Field, shared: Mapping[str, Field]) -> tuple[Part, ...]:
    parts: dict[str, Part] = {}
    for item in field.items():
        record = item.record(_PART_KEYS)
        name = plain_name(record.required("name", "shaft").word())
        if name in parts or not re.fullmatch(r"[a-z][a-z0-9_]*", name):
            raise record["name"].error(f"'{name}' cannot name this part", "Give each part its own one-word name.")
        parts[name] = dataclasses.replace(_part(name, record), shared=shared)
    return tuple(parts.values())


def _part(name: str, record: Record) -> Part:
    kinds = [kind for kind in KINDS if kind in record]
    if len(kinds) != 1:
        cause = f"{listed(kinds)} cannot stand together" if kinds else "the question does not say how it is worked"
        raise record[(kinds or KINDS)[-1]].error(cause, f"Give one of {listed(KINDS, 'or')}.")
    for key in _BODY_KEYS:
        if key in record and key not in (kinds[0], *_KEYS_OF_KIND[kinds[0]]):
            raise record[key].error(f"{key} has no meaning beside {kinds[0]}", "Remove it.")
    return Part(name, kinds[0], with_defined_values(record))
