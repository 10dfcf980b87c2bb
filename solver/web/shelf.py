"""The questions on offer: those in the served folder, and then the shipped bank."""

import re
import threading
from collections.abc import Iterator, Sequence
from contextlib import suppress
from dataclasses import dataclass
from functools import cache, cached_property
from pathlib import Path
from textwrap import shorten

from solver.bank.question import KINDS, LOOK_FILE, PAPER_FILE, Question, natural_order, read_file
from solver.bank.solving import INSERT
from solver.engine import Topic
from solver.engine.topic import plain_name
from solver.errors import InputError, Place
from solver.files.paths import shipped
from solver.files.reading import read_text
from solver.maths.prose import plain_prose
from solver.maths.units import read_amount
from solver.topics import load_topic
from solver.web.folder import check_question_file, files_in, inside, is_yaml, without_folder

LOOSE = "(own)"
"""Stands for the paper of the questions that have none."""
_PICTURES = (".png", ".jpg", ".jpeg", ".svg")
_LOOKS_LIKE_A_QUESTION = re.compile(rf"^(?:{'|'.join(KINDS)}|parts|given|questions|modules)\s*:", re.I | re.M)


@dataclass(frozen=True, eq=False)
class Listed:
    key: str
    """Its id, unless another question had that first."""
    question: Question
    file: str = ""
    """Within the served folder. Empty for a question of the shipped bank."""

    @cached_property
    def topics(self) -> tuple[Topic, ...]:
        found = []
        for part in self.question.parts:
            with suppress(InputError):
                found.append(load_topic(part.fields["topic"].word() or part.fields["sketch"].word()))
        return tuple(dict.fromkeys(found))

    @cached_property
    def title(self) -> str:
        own = plain_prose(self._word("title"))
        return own or (self.topics[0].title if len(self.topics) == 1 else self.question.label)

    @property
    def posed_title(self) -> str:
        """What a multiple-choice question is about is often its answer."""
        return "Multiple choice" if any(key in self.question.fields for key in ("options", "key")) else self.title

    @property
    def number(self) -> str:
        label = self.question.label
        return label if re.fullmatch("[0-9]+[a-j]?", label) and label != self.title else ""

    @property
    def is_alone(self) -> bool:
        """Whether it is the whole of a file of the user's."""
        return bool(self.file) and self.question.fields.whole.key != "questions"

    @property
    def paper_id(self) -> str:
        return self.question.paper.id if self.question.paper else LOOSE

    @property
    def paper_title(self) -> str:
        paper = self.question.paper
        return plain_prose(": ".join(filter(None, (paper.title, paper.subtitle)))) if paper else "Your questions"

    @cached_property
    def text(self) -> str:
        """With its givens as the file writes them, which needs no solving."""
        stated: dict[str, str] = {}
        for name, fields in [("", self.question.fields), *((part.name, part.fields) for part in self.question.parts)]:
            for section in (fields["given"].value, fields["choose"].value):
                for key, field in section.items() if isinstance(section, dict) else ():
                    if isinstance(field.value, str):
                        spellings = (key, plain_name(key), f"{name}.{plain_name(key)}")
                        stated = dict.fromkeys(spellings, _as_printed(field.value)) | stated
        text = self._word("text") or self._word("assertion")
        return plain_prose(INSERT.sub(lambda name: stated.get(name[1]) or stated.get(plain_name(name[1]), "…"), text))

    @property
    def opening(self) -> str:
        return shorten(self.text, 130, placeholder=" …")

    def _word(self, key: str) -> str:
        field = self.question.fields[key]
        return field.word() if isinstance(field.value, str) else ""

    @cached_property
    def _words(self) -> list[str]:
        paper = self.question.paper
        topics = (f"{topic.name} {topic.title}" for topic in self.topics)
        about = [self.key, f"q{self.question.label}", self.title, self.text, self.paper_title, *topics]
        return _words_of(" ".join([*about, *((paper.code, *paper.aliases) if paper else ())]))

    def matches(self, search: str) -> bool:
        """Each word of the search starts a word of the question's, and a plural finds its singular."""
        stems = [word.removesuffix("s") if len(word) > 3 else word for word in _words_of(search)]
        return all(any(word.startswith(stem) for word in self._words) for stem in stems)


def _as_printed(value: str) -> str:
    try:
        return read_amount(value).written
    except InputError:
        return value


def _words_of(text: str) -> list[str]:
    return re.findall(r"[^\W_]+", text.casefold())


@cache
def _shipped_bank() -> tuple[Question, ...]:
    """Examination papers come before the long collections, which have no code."""
    papers = sorted(shipped("question_bank").glob(f"*/{PAPER_FILE}"))
    questions = [question for paper in papers for question in read_file(paper)]
    return tuple(
        sorted(questions, key=lambda each: (not (each.paper and each.paper.time), not (each.paper and each.paper.code)))
    )


def _file_of(question: Question) -> Path:
    return Path(question.fields.whole.place.file)


@dataclass(frozen=True)
class Contents:
    questions: dict[str, Listed]
    unreadable: Sequence[str] = ()


class Shelf:
    def __init__(self, folder: Path) -> None:
        self.folder = folder
        self._lock = threading.Lock()
        self._stamps: dict[str, tuple[int, int]] | None = None
        self._contents = Contents({})

    def contents(self) -> Contents:
        """The folder is read again if any of its questions or pictures has changed."""
        stamps = {}
        for entry in files_in(self.folder):
            if is_yaml(entry.name) or entry.name.lower().endswith(_PICTURES):
                with suppress(OSError):
                    if entry.is_file():
                        stamps[entry.path] = (entry.stat().st_mtime_ns, entry.stat().st_size)
        with self._lock:
            if stamps != self._stamps:
                files = [Path(name) for name in stamps if is_yaml(name)]
                self._contents, self._stamps = self._read(files), stamps
            return self._contents

    def find(self, key: str, look_again: bool = True) -> Listed | None:
        return (None if look_again else self._contents.questions.get(key)) or self.contents().questions.get(key)

    def _read(self, files: Sequence[Path]) -> Contents:
        faults: list[InputError] = []
        listed: dict[str, Listed] = {}
        for question in self._own_questions(files, faults):
            file = _file_of(question).resolve().relative_to(self.folder).as_posix()
            key = f"{file}:{question.id}" if question.id in listed else question.id
            listed[key] = Listed(key, question, file)
        for question in _shipped_bank():
            listed.setdefault(question.id, Listed(question.id, question))
        return Contents(listed, list(dict.fromkeys(without_folder(self.folder, str(fault)) for fault in faults)))

    def _own_questions(self, files: Sequence[Path], faults: list[InputError]) -> Iterator[Question]:
        """Papers are read first. If one has a fault, its questions are still offered one by one."""
        bank, seen = shipped("question_bank").resolve(), set[tuple[Path, int | None]]()
        for file in sorted(files, key=lambda path: (path.name != PAPER_FILE, natural_order(str(path)))):
            if file.name == LOOK_FILE or file.is_relative_to(bank):
                continue
            try:
                questions = self._questions_in(file)
            except InputError as error:
                faults.append(error.at(Place(str(file))))
                continue
            for question in questions:
                if (place := (_file_of(question).resolve(), question.fields.whole.place.line)) not in seen:
                    seen.add(place)
                    yield question

    def _questions_in(self, file: Path) -> list[Question]:
        inside(self.folder, file)
        if file.name != PAPER_FILE and not _LOOKS_LIKE_A_QUESTION.search(read_text(file)):
            return []
        check_question_file(self.folder, file)
        return read_file(file)
