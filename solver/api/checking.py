"""Marking one student's answer."""

from collections.abc import Mapping, Sequence
from dataclasses import replace
from pathlib import Path

from solver.api.documents import OUTPUT_FOLDER, publish_with_warnings
from solver.api.solving import as_overrides
from solver.bank.question import Question
from solver.bank.references import find_questions
from solver.errors import InputError, Place
from solver.files import safe_name
from solver.trace.verdicts import Report


class Checker:
    """Marks answers to the questions that the references name. Make one, and use it for a whole class.

    With the `manifest` that `make_variants` wrote and a `student`'s id, it marks against that student's own numbers.
    """

    def __init__(
        self,
        *references: str | Path | Question,
        values: Mapping[str, str | float] | None = None,
        manifest: str | Path | None = None,
        student: str | None = None,
        tolerance: float = 0.01,
        carried_credit: float = 1.0,
        wrong_unit_penalty: float = 0.5,
        missing_unit_penalty: float = 0.0,
    ) -> None:
        from solver.grading.assignment import Assignment
        from solver.marking.settings import MarkingSettings

        settings = MarkingSettings(tolerance, carried_credit, wrong_unit_penalty, missing_unit_penalty)
        questions = [each for each in references if isinstance(each, Question)]
        questions += find_questions(each for each in references if not isinstance(each, Question))
        own_values = None
        if manifest is not None or student is not None:
            from solver.variants.manifest import values_of

            if manifest is None or student is None:
                raise InputError("a manifest and a student go together", "Give both --manifest FILE and --student ID.")
            own_values = values_of(Path(manifest), student, questions)
        self._markers = Assignment(questions, as_overrides(values), settings).markers(own_values)

    def check(self, *files: str | Path, review: str | Path | None = None) -> Report:
        """Mark one student's answer: text files, photos or PDFs, in the order of their pages.

        What is read is saved in the file `review`, if one is named. A later call takes it from there, with any
        corrections and marks that a person has added, and does not read the pages again.
        """
        from solver.grading.scripts import read_script
        from solver.marking.papers import mark_script

        paths = [Path(file) for file in files]
        report = mark_script(self._markers, read_script(paths, Path(review) if review else None))
        return replace(report, source=", ".join(path.name for path in paths))

    def check_text(self, text: str) -> Report:
        from solver.grading.scripts import typed_script
        from solver.marking.papers import mark_script

        return mark_script(self._markers, typed_script(text))


def usual_review_file(answers: Sequence[Path], output: Path | None) -> Path | None:
    """Beside the report, or else in output/. Its name has a digest of the first scan, so it is one student's."""
    from solver.grading.scripts import digest_of
    from solver.scans.opening import is_scan

    first = next(filter(is_scan, answers), None)
    if first is None:
        return None
    name = f"{safe_name(first.stem)}-{digest_of(first)[:6]}.review.yaml"
    places = [folder / name for folder in (output.parent if output else OUTPUT_FOLDER, OUTPUT_FOLDER)]
    return next(filter(Path.exists, places), places[0])


def write_report(
    report: Report, output: str | Path, *, engine: str = "auto", templates: str | Path | None = None
) -> Path:
    """Write a marking report, in the format that the suffix of `output` names, and return its path.

    For photos and PDFs it holds the student's own pages, marked.
    """
    from solver.documents.report import report_document

    path = Path(output)
    originals = [page.file for page in report.script.pages if page.file.is_file()] if report.script else []
    if path.exists() and any(map(path.samefile, originals)):
        raise InputError("the report would replace the student's own file", "Name another with -o.", Place(str(path)))
    return publish_with_warnings(report_document(report), path, engine, templates)
