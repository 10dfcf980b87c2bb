"""Marking a class, and going through what a person must confirm."""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, replace
from pathlib import Path
from typing import TYPE_CHECKING

from solver.api.documents import OUTPUT_FOLDER
from solver.api.solving import as_overrides
from solver.bank.question import Question
from solver.bank.references import find_questions
from solver.errors import InputError, Place

if TYPE_CHECKING:
    from solver.variants.roster import Student


@dataclass(frozen=True)
class ClassMarks:
    """What `grade` wrote. The mappings are by student id."""

    gradebook: Path
    workbook: Path
    report: Path
    marked: Mapping[str, Path]
    reviews: Mapping[str, Path]
    pending: float
    """The marks in the whole class that wait for a person."""
    unread: Sequence[InputError]
    """One for each file or student that could not be marked."""
    absent: Sequence[str]
    manifest: Path | None
    """The one that was used."""


def grade(
    *references: str | Path,
    scripts: str | Path,
    folder: str | Path | None = None,
    manifest: str | Path | None = None,
    values: Mapping[str, str | float] | None = None,
    tolerance: float = 0.01,
    carried_credit: float = 1.0,
    wrong_unit_penalty: float = 0.5,
    missing_unit_penalty: float = 0.0,
    engine: str = "typst",
    templates: str | Path | None = None,
    workers: int | None = None,
) -> ClassMarks:
    """Mark the folder `scripts`, which has a file or a folder for each student, typed or scanned.

    A second run marks only those whose files or review have changed. If nobody can be marked, `InputError` is raised.
    Workers are spawned, so a script calls this under `if __name__ == "__main__":`.
    """
    from solver.grading.assignment import Assignment
    from solver.grading.folder import Entry, Folder, Record
    from solver.grading.marking_a_class import Job
    from solver.grading.students import labelled_files, submissions
    from solver.grading.summing_up import make_way, update_class_report, update_gradebook
    from solver.marking.settings import MarkingSettings
    from solver.parallel import cores, run_all, workers_for
    from solver.variants.manifest import own_values

    settings = MarkingSettings(tolerance, carried_credit, wrong_unit_penalty, missing_unit_penalty)
    assignment = Assignment(find_questions(references), as_overrides(values), settings)
    output = Folder(Path(folder) if folder else OUTPUT_FOLDER / "graded")
    if output.path.resolve() == Path(scripts).resolve():
        raise InputError(
            "the results would be mixed with the scripts", "Name another folder with -o.", Place(str(folder))
        )
    assignment.markers()  # A fault in a question is one error, not one for each student.
    files = labelled_files(Path(scripts), output.path)
    used = Path(manifest) if manifest else _manifest_near(Path(scripts), list(files), assignment.questions)
    issued: dict[Student, list[dict[str, str]]] = own_values(used, assignment.questions) if used else {}
    found = submissions(files, list(issued) if used else None)
    students = [Entry(*each.student, each.stem, list(map(str, each.files)), issued.get(each.student)) for each in found]
    unread = [each.fault for each in found if each.fault]
    for student, submission in zip(students, found, strict=True):
        student.fault = submission.fault.cause if submission.fault else "" if student.files else "no script"
    named = [Path(each) if Path(each).exists() else each for each in references]
    make_way(output, [question.id for question in assignment.questions], students)
    record = Record(named, assignment.overrides, settings, engine, students)
    output.save_record(record)

    job = Job(assignment, output, engine, Path(templates) if templates else None)
    waiting = job.outstanding(students)
    workers = workers_for(len(waiting), workers or None)
    job = replace(job, threads=max(1, cores() // workers))
    for student, outcome in zip(waiting, run_all(job.run, waiting, "Scripts", workers), strict=True):
        if error := outcome.error:
            output.discard_marks(student.stem)
            unread.append(error.at(Place(student.files[0])))
            student.fault = f"{Path(error.place.file).name}: {error.cause}" if error.place else error.cause
    output.save_record(record)
    results = {student.id: (student, result) for student, result in output.results(students) if result}
    if not results:
        raise (
            unread[0]
            if unread
            else InputError("the students' folders are empty", "Check the path.", Place(str(scripts)))
        )
    update_gradebook(job, students)
    update_class_report(job, students)
    for _, result in results.values():
        fix = "The student's other files were marked."
        unread += [InputError(cause, fix, Place(file)) for file, cause in result["faults"].items()]
    return ClassMarks(
        output.gradebook,
        output.workbook,
        output.class_report,
        {name: output.marked(student.stem) for name, (student, _) in results.items()},
        {name: output.review(student.stem) for name, (student, _) in results.items()},
        sum(result["pending"] for _, result in results.values()),
        unread,
        [student.id for student in students if not student.files],
        used,
    )


def _manifest_near(scripts: Path, labels: Sequence[str], questions: Sequence[Question]) -> Path | None:
    """One among the scripts is always used; one elsewhere, only if it has these questions and students."""
    from solver.grading.students import owners
    from solver.variants.manifest import MANIFEST_FILE, own_values

    if (scripts / MANIFEST_FILE).is_file():
        return scripts / MANIFEST_FILE
    for folder in (scripts / "..", OUTPUT_FOLDER / "variants"):
        try:
            issued = list(own_values(folder / MANIFEST_FILE, questions))
        except InputError:
            continue
        if any(owners(label, issued) for label in labels):
            return (folder / MANIFEST_FILE).resolve()
    return None
