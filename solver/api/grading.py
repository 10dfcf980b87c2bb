"""Marking a class."""

from collections.abc import Mapping
from pathlib import Path

from solver.api.solving import as_overrides
from solver.bank.references import find_questions
from solver.files.paths import OUTPUT_FOLDER, path_or_none
from solver.grading.assignment import Assignment
from solver.grading.class_run import ClassMarks, mark_class
from solver.grading.folder import Folder
from solver.grading.marking_a_class import Job
from solver.marking.settings import MarkingSettings


def grade(
    *references: str | Path,
    scripts: str | Path,
    folder: str | Path | None = None,
    manifest: str | Path | None = None,
    values: Mapping[str, str | float] | None = None,
    tolerance: float = MarkingSettings.tolerance,
    carried_credit: float = MarkingSettings.carried_credit,
    wrong_unit_penalty: float = MarkingSettings.wrong_unit_penalty,
    missing_unit_penalty: float = MarkingSettings.missing_unit_penalty,
    engine: str = "typst",
    templates: str | Path | None = None,
    workers: int | None = None,
) -> ClassMarks:
    """Mark the folder `scripts`, which has a file or a folder for each student, typed or scanned.

    A second run marks only those whose files or review have changed. If nobody can be marked, `InputError` is raised.
    Workers are spawned, so a script calls this under `if __name__ == "__main__":`.
    """
    settings = MarkingSettings(tolerance, carried_credit, wrong_unit_penalty, missing_unit_penalty)
    assignment = Assignment(find_questions(references), as_overrides(values), settings)
    job = Job(assignment, Folder(Path(folder or OUTPUT_FOLDER / "graded")), engine, path_or_none(templates))
    return mark_class(job, references, Path(scripts), path_or_none(manifest), workers)
