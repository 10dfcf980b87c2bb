"""Marking one student's answer."""

from collections.abc import Mapping, Sequence
from dataclasses import replace
from pathlib import Path

from solver.api.solving import as_overrides
from solver.bank.references import find_questions
from solver.errors import InputError
from solver.files.paths import OUTPUT_FOLDER, path_or_none, safe_name
from solver.grading.assignment import Assignment
from solver.grading.scripts import digest_of, read_script, typed_script
from solver.marking.papers import mark_script
from solver.marking.settings import MarkingSettings
from solver.scans.opening import is_scan
from solver.trace.verdicts import Report
from solver.variants.manifest import values_of


class Checker:
    """Marks answers to the questions that the references name. Make one, and use it for a whole class.

    With the `manifest` that `make_variants` wrote and a `student`'s id, it marks against that student's own numbers.
    """

    def __init__(
        self,
        *references: str | Path,
        values: Mapping[str, str | float] | None = None,
        manifest: str | Path | None = None,
        student: str | None = None,
        tolerance: float = MarkingSettings.tolerance,
        carried_credit: float = MarkingSettings.carried_credit,
        wrong_unit_penalty: float = MarkingSettings.wrong_unit_penalty,
        missing_unit_penalty: float = MarkingSettings.missing_unit_penalty,
    ) -> None:
        settings = MarkingSettings(tolerance, carried_credit, wrong_unit_penalty, missing_unit_penalty)
        questions, own_values = find_questions(references), None
        if manifest is not None or student is not None:
            if manifest is None or student is None:
                raise InputError("a manifest and a student go together", "Give both --manifest FILE and --student ID.")
            own_values = values_of(Path(manifest), student, questions)
        self._markers = Assignment(questions, as_overrides(values), settings).markers(own_values)

    def check(self, *files: str | Path, review: str | Path | None = None) -> Report:
        """Mark one student's answer: text files, photos or PDFs, in the order of their pages.

        What is read is saved in the file `review`, if one is named. A later call takes it from there, with any
        corrections and marks that a person has added, and does not read the pages again.
        """
        paths = [Path(file) for file in files]
        report = mark_script(self._markers, read_script(paths, path_or_none(review)))
        return replace(report, source=", ".join(path.name for path in paths))

    def check_text(self, text: str) -> Report:
        """Mark typed working."""
        return mark_script(self._markers, typed_script(text))


def usual_review_file(answers: Sequence[Path], output: Path | None) -> Path | None:
    """Beside the report, or else in output/. Its name has a digest of the first scan, so it is one student's."""
    first = next(filter(is_scan, answers), None)
    if first is None:
        return None
    name = f"{safe_name(first.stem)}-{digest_of(first)[:6]}.review.yaml"
    places = [folder / name for folder in (output.parent if output else OUTPUT_FOLDER, OUTPUT_FOLDER)]
    return next(filter(Path.exists, places), places[0])
