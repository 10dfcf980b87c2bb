"""The record of who was given which numbers."""

import hashlib
import json
from collections.abc import Mapping, Sequence
from pathlib import Path
from typing import Any, NamedTuple

from solver.bank.question import Question
from solver.errors import InputError, Place, did_you_mean, listed, warn
from solver.files.reading import read_bytes
from solver.files.writing import write_whole
from solver.variants.roster import Student, comparable_id

FORMAT = 1
MANIFEST_FILE = "manifest.json"
MAX_BYTES = 50_000_000
_DIGESTED_KEYS = ("topic", "layout", "given", "define", "relations", "choose", "find", "steps", "what_if")
_FIX = f"Name the {MANIFEST_FILE} that `stepmark variants` wrote."


class Issued(NamedTuple):
    """What one student was given. Paths are from the manifest's folder."""

    student: Student
    paper: str
    key: str
    values: dict[str, dict[str, str]]
    """By question id."""


def digest(question: Question) -> str:
    """Changes with what is given and asked, and not with the wording.

    Saved manifests hold it. Only the keys that a question uses go in, so that a key can be added to the list later.
    """
    parts = question.parts if "parts" in question.fields else ()
    stated = [
        {key: record[key].plain(without=("title", "why")) for key in _DIGESTED_KEYS if key in record}
        for record in (question.fields, *(part.fields for part in parts))
    ]
    return hashlib.sha256(json.dumps(stated, sort_keys=True).encode()).hexdigest()[:16]


def write_manifest(
    path: Path, seed: int, questions: Sequence[Question], issued: Sequence[Issued], failed: Mapping[Student, InputError]
) -> None:
    record = {
        "format": FORMAT,
        "seed": seed,
        "questions": [{"id": question.id, "digest": digest(question)} for question in questions],
        "students": [
            {**each.student._asdict(), "paper": each.paper, "key": each.key, "values": each.values} for each in issued
        ],
        "failed": [{**student._asdict(), "reason": error.cause} for student, error in failed.items()],
    }
    write_whole(path, f"{json.dumps(record, indent=1, ensure_ascii=False)}\n".encode())


def own_values(path: Path, questions: Sequence[Question]) -> dict[Student, list[dict[str, str]]]:
    """Each student's own values for each of the questions."""
    place = Place(str(path))
    try:
        return _own_values(json.loads(read_bytes(path, MAX_BYTES)), questions)
    except InputError as error:
        raise error.at(place) from None
    except (ValueError, LookupError, TypeError, AttributeError, RecursionError):
        raise InputError("this is not a manifest", _FIX, place) from None


def values_of(path: Path, student: str, questions: Sequence[Question]) -> list[dict[str, str]]:
    issued = own_values(path, questions)
    for each, values in issued.items():
        if comparable_id(each.id) == comparable_id(student):
            return values
    fix = did_you_mean(student, [each.id for each in issued], "Use the id that is printed on the paper.")
    raise InputError(f"no paper was made for the student {student}", fix, Place(str(path)))


def _own_values(record: Any, questions: Sequence[Question]) -> dict[Student, list[dict[str, str]]]:
    if record["format"] != FORMAT:
        raise InputError(f"this Stepmark reads format {FORMAT}, not {record['format']}", "Update Stepmark.")
    digests = {each["id"]: each["digest"] for each in record["questions"]}
    if missing := [question.id for question in questions if question.id not in digests]:
        raise InputError(
            f"these papers do not hold {listed(missing, 'or')}", f"They hold {listed(digests)}." if digests else _FIX
        )
    if changed := [question.id for question in questions if digest(question) != digests[question.id]]:
        warn(f"{listed(changed)} changed after the papers were made, so the marks may not match them")
    return {
        Student(str(each["id"]), str(each.get("name", ""))): [
            {name: str(value) for name, value in each["values"].get(question.id, {}).items()} for question in questions
        ]
        for each in record["students"]
    }
