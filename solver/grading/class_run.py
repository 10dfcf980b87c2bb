"""One run of `grade`, from a folder of scripts to the gradebook."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field, replace
from pathlib import Path

from solver.bank.question import Question
from solver.errors import InputError, Place, WriteError
from solver.files.paths import OUTPUT_FOLDER
from solver.grading.earlier_results import is_by_step
from solver.grading.folder import Entry, Record
from solver.grading.marking_a_class import Job
from solver.grading.review_file import keep_a_copy
from solver.grading.students import labelled_files, owners, submissions
from solver.grading.summing_up import make_way, update_class_report, update_gradebook
from solver.parallel import cores, run_all, workers_for
from solver.variants.manifest import MANIFEST_FILE, own_values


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
    """The ids of those who have no script."""
    manifest: Path | None
    """The one that was used."""
    changed: Mapping[str, tuple[float, float]] = field(default_factory=dict)
    """Each total that is not what the folder had: before, and now."""
    earlier_gradebook: Path | None = None
    """A copy, which is kept when a class that was marked step by step gets other totals."""


def mark_class(
    job: Job, references: Sequence[str | Path], scripts: Path, manifest: Path | None, workers: int | None
) -> ClassMarks:
    assignment, output = job.assignment, job.folder
    if output.path.resolve() == scripts.resolve():
        fix = "Name another folder with -o."
        raise InputError("the results would be mixed with the scripts", fix, Place(str(output.path)))
    assignment.markers()  # A fault in a question is one error, not one for each student.
    students, unread, manifest = _the_class(job, scripts, manifest)
    named = [Path(each) if Path(each).exists() else each for each in references]
    make_way(output, [question.id for question in assignment.questions], students)
    record = Record(named, assignment.overrides, assignment.settings, job.engine, students, job.templates)
    output.save_record(record)
    before = {student.id: result for student, result in output.results(students) if result}
    unread += _mark_outstanding(job, students, workers)
    output.save_record(record)
    results = {student.id: (student, result) for student, result in output.results(students) if result}
    if not results:
        empty = InputError("the students' folders are empty", "Check the path.", Place(str(scripts)))
        raise unread[0] if unread else empty
    totals = {
        name: (before[name]["awarded"], result["awarded"]) for name, (_, result) in results.items() if name in before
    }
    changed = {name: pair for name, pair in totals.items() if pair[0] != pair[1]}
    is_to_be_kept = any(is_by_step(before[name]) for name in changed) and output.gradebook.exists()
    earlier_gradebook = keep_a_copy(output.gradebook) if is_to_be_kept else None
    update_gradebook(job, students)
    update_class_report(job, students)
    for _, result in results.values():
        fix = "The student's other files were marked."
        unread += [InputError(cause, fix, Place(file)) for file, cause in result["faults"].items()]
    return ClassMarks(
        gradebook=output.gradebook,
        workbook=output.workbook,
        report=output.class_report,
        marked={name: output.marked(student.stem) for name, (student, _) in results.items()},
        reviews={name: output.review(student.stem) for name, (student, _) in results.items()},
        pending=sum(result["pending"] for _, result in results.values()),
        unread=unread,
        absent=[student.id for student in students if not student.files],
        manifest=manifest,
        changed=changed,
        earlier_gradebook=earlier_gradebook,
    )


def _the_class(job: Job, scripts: Path, manifest: Path | None) -> tuple[list[Entry], list[InputError], Path | None]:
    """The students, the errors for files that are nobody's, and the manifest that was used."""
    questions, files = job.assignment.questions, labelled_files(scripts, job.folder.path)
    manifest = manifest or _manifest_near(scripts, list(files), questions)
    issued = own_values(manifest, questions) if manifest else {}
    found, students = submissions(files, list(issued) if manifest else None), []
    for student, stem, paths, error in found:
        fault = error.cause if error else "" if paths else "no script"
        students.append(Entry(student.id, student.name, stem, list(map(str, paths)), issued.get(student), fault))
    return students, [each.fault for each in found if each.fault], manifest


def _mark_outstanding(job: Job, students: Sequence[Entry], workers: int | None) -> list[InputError]:
    """The errors of those who cannot be marked. Each is also noted as that student's fault."""
    waiting, errors = job.outstanding(students), []
    workers = workers_for(len(waiting), workers or None)
    job = replace(job, threads=max(1, cores() // workers))
    for student, outcome in zip(waiting, run_all(job.run, waiting, "Scripts", workers), strict=True):
        if isinstance(outcome.error, WriteError):
            raise outcome.error  # The script is not at fault, so its earlier marks and the gradebook stay.
        if error := outcome.error:
            job.folder.discard_marks(student.stem)
            errors.append(error.at(Place(student.files[0])))
            student.fault = f"{Path(error.place.file).name}: {error.cause}" if error.place else error.cause
    return errors


def _manifest_near(scripts: Path, labels: Sequence[str], questions: Sequence[Question]) -> Path | None:
    """One among the scripts is always used; one elsewhere, only if it has these questions and students."""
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
