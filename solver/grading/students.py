"""Whose work is where: a file or a folder for each student."""

from __future__ import annotations

import re
from collections.abc import Iterator, Sequence
from pathlib import Path
from typing import NamedTuple

from solver.bank.question import natural_order
from solver.errors import InputError, Place, listed
from solver.files.paths import safe_name
from solver.grading.folder import RECORD_FILE
from solver.scans.opening import SUFFIXES
from solver.variants.manifest import MANIFEST_FILE
from solver.variants.roster import Student, comparable_id

_TEXT_SUFFIXES = ("", ".txt", ".text", ".md", ".markdown", ".tex")
_DEEPEST = 4
_NOT_SCRIPTS = ("thumbs.db", "desktop.ini", "__macosx", MANIFEST_FILE)


class Submission(NamedTuple):
    student: Student
    stem: str
    """Names the student's files in the output."""
    files: list[Path]
    fault: InputError | None = None


def is_an_answer(path: Path) -> bool:
    return path.suffix.lower() in (*SUFFIXES, *_TEXT_SUFFIXES)


def _entries(folder: Path, output: Path) -> list[Path]:
    """What is in the folder, but for hidden files and the results of this or any other run."""
    try:
        paths = [
            path for path in folder.iterdir() if path.name[0] not in ".~" and path.name.lower() not in _NOT_SCRIPTS
        ]
    except OSError as error:
        fix = "Name the folder that has a file or a folder for each student."
        raise InputError(f"cannot read the folder: {error.strerror}", fix, Place(str(folder))) from None
    own = [
        path
        for path in paths
        if not (path / RECORD_FILE).exists() and not output.resolve().is_relative_to(path.resolve())
    ]
    return sorted(own, key=lambda path: natural_order(path.name.lower()))


def _files_in(path: Path, output: Path, depth: int = 0) -> Iterator[Path]:
    if not path.is_dir():
        yield path
    elif depth < _DEEPEST:
        for entry in _entries(path, output):
            yield from _files_in(entry, output, depth + 1)


def labelled_files(folder: Path, output: Path) -> dict[str, list[Path]]:
    """The files under each name. Files that differ only in their suffix are one student's."""
    found: dict[str, list[Path]] = {}
    for entry in _entries(folder, output):
        found.setdefault(entry.name if entry.is_dir() else entry.stem, []).extend(_files_in(entry, output))
    if not found:
        raise InputError("the folder has no scripts", "Put in a file or a folder for each student.", Place(str(folder)))
    return found


def owners(label: str, issued: Sequence[Student]) -> list[Student]:
    """Those whose id is the file's name or stands whole within it; failing that, those whose name it is."""

    def words(text: str) -> str:
        return " ".join(re.findall(r"[^\W_]+", " ".join(map(comparable_id, text.split()))))

    own = words(label)
    for fits in (
        lambda each: words(each.id).replace(" ", "") == own.replace(" ", ""),
        lambda each: f"{own} ".startswith(f"{words(each.id)} "),
        lambda each: f" {words(each.id)} " in f" {own} ",
        lambda each: each.name and words(each.name) == own,
    ):
        if found := list(filter(fits, issued)):
            ids = [f" {words(each.id)} " for each in found]
            # An id that is only a part of another that fits, as 20 is of ME 20, is not the one meant.
            return [
                each
                for each, one in zip(found, ids, strict=True)
                if not any(one in other and one != other for other in ids)
            ]
    return []


def submissions(files: dict[str, list[Path]], issued: Sequence[Student] | None) -> list[Submission]:
    """With a manifest, everyone who was given a paper is listed, in its order."""
    own: dict[Student, list[Path]] = {student: [] for student in issued or ()}
    faults: dict[Student, InputError] = {}
    for label, paths in files.items():
        found = [Student(label)] if issued is None else owners(label, issued)
        student = found[0] if len(found) == 1 else Student(label)
        own.setdefault(student, []).extend(paths)
        if len(found) != 1:
            cause = (
                f"could mean {listed((each.id for each in found), 'or')}" if found else "is no student in the manifest"
            )
            place = Place(str(paths[0])) if paths else None
            faults[student] = InputError(f"{label} {cause}", "Name it with the id that is printed on the paper.", place)
    stems: dict[str, Submission] = {}
    for student, paths in own.items():
        stem, count = safe_name(student.id), 1
        while stem.casefold() in stems:
            stem = f"{safe_name(student.id)}-{(count := count + 1)}"
        stems[stem.casefold()] = Submission(student, stem, paths, faults.get(student))
    return list(stems.values())
