"""Going through a graded class. Everything but the questions is read from the folder that `grade` wrote."""

from collections.abc import Callable
from dataclasses import replace
from functools import cached_property
from pathlib import Path
from typing import Any

from solver.bank.references import find_questions
from solver.errors import InputError, did_you_mean
from solver.grading.assignment import Assignment
from solver.grading.earlier_results import is_by_step
from solver.grading.folder import Entry, Folder
from solver.grading.marking_a_class import Job
from solver.grading.review_file import load_review, save_review
from solver.grading.summing_up import update_class_report, update_gradebook
from solver.marking.decisions import worth_of_steps
from solver.trace.script import Decision, Line, Script
from solver.trace.verdicts import Report


class ClassReview:
    """Each change is saved at once in the student's review file, and their result and the gradebook follow."""

    def __init__(self, folder: str | Path) -> None:
        self._folder = Folder(Path(folder))
        self._record = self._folder.load_record()

    @property
    def references(self) -> list[str | Path]:
        """The questions. A `Path` is a file or folder, which is not opened until something is marked."""
        return self._record.references

    @property
    def templates(self) -> Path | None:
        """The folder of templates that the class was graded with, which `publish` uses too."""
        return self._record.templates

    def students(self) -> list[dict[str, Any]]:
        """Each one's `id`, `name`, `fault` (why there are no marks), `marked` (a PDF) and `result` (JSON)."""
        return [
            {
                "id": each.id,
                "name": each.name,
                "fault": each.fault,
                "marked": self._folder.marked(each.stem),
                "result": result,
            }
            for each, result in self._folder.results(self._record.students)
        ]

    def report(self, student: str) -> Report:
        """The student's marks, with all that their review file says."""
        entry = self._entry(student)
        return self._job.as_it_stands(entry, self._script(entry))

    def crop(self, student: str, line: int) -> bytes | None:
        """The line's handwriting as a JPEG; None if it was typed."""
        from solver.documents.content.marked_pages import crop_of
        from solver.scans.opening import as_jpeg
        from solver.scans.reading import WHOLE_PAGE, upright_picture

        found = self._script(self._entry(student)).find(line)
        if not found or not found[0].index:
            return None
        page, written = found
        return as_jpeg(crop_of(upright_picture(page), written.box or WHOLE_PAGE)[0])

    def page(self, student: str, number: int) -> bytes | None:
        """A whole page, counted from 1, as a JPEG."""
        pages = self._script(self._entry(student)).pictured
        copy = pages[number - 1].copy if 0 < number <= len(pages) else None
        return copy.read_bytes() if copy and copy.is_file() else None

    def set_marks(self, student: str, question: str, step: str, marks: float | None, note: str = "") -> Report:
        """Set an item's marks, with a note for the student, and return the new report. None takes that back.

        `step` may also name any step of the solution, which then counts for its share of its item.
        """
        answer = next((result for result in self.report(student).results if result.id == question), None)
        worth = worth_of_steps(answer) if answer else {}
        items = {item.name: item.marks for item in answer.items} if answer and not answer.is_marked_by_step else {}
        names = list(dict.fromkeys([*items, *worth, *(each.name for each in answer.steps)])) if answer else []
        if marks is not None and step not in names:
            raise InputError(f"{question} has no step {step}", did_you_mean(step, names, "Check the question's id."))
        is_on_a_step = step not in items or items[step] < (marks or 0) <= worth.get(step, 0)
        if marks is not None and is_on_a_step and not 0 <= marks <= (most := worth.get(step, 0)):
            raise InputError(f"{step} is given {marks:g} marks, and is worth {most:g}", f"Give it from 0 to {most:g}.")

        def change(script: Script) -> Script:
            own = {name: each for name, each in script.decisions.get(question, {}).items() if name != step}
            own |= {} if marks is None else {step: Decision(marks, " ".join(note.split()), None, is_on_a_step)}
            return replace(script, decisions={**script.decisions, question: own})

        return self._changed(student, change, self._job.as_it_stands)

    def correct_line(self, student: str, line: int, text: str | None) -> Report:
        """Have a line marked as if `text` had been typed, and return the new report. None puts back what was read."""

        def corrected(each: Line) -> Line:
            return replace(each, correction=text and " ".join(text.split())) if each.number == line else each

        def change(script: Script) -> Script:
            if not script.find(line):
                raise InputError(f"there is no line {line}", "Check the number.")
            return replace(
                script, pages=tuple(replace(page, lines=tuple(map(corrected, page.lines))) for page in script.pages)
            )

        return self._changed(student, change, self._marked_again)

    def publish(self, student: str | None = None) -> Path:
        """Write a student's marked PDF afresh, or with no student the class report, and return its path."""
        if student is None:
            update_class_report(self._job, self._record.students)
            return self._folder.class_report
        self._job.publish(self._entry(student), self.report(student))
        return self._folder.marked(self._entry(student).stem)

    @cached_property
    def _job(self) -> Job:
        record = self._record
        assignment = Assignment(find_questions(record.references), record.overrides, record.settings)
        return Job(assignment, self._folder, record.engine, record.templates)

    def _entry(self, student: str) -> Entry:
        marked = {each.id: each for each in self._record.students if not each.fault}
        if student not in marked:
            raise InputError(f"no script of {student} was marked", did_you_mean(student, marked, "Check the id."))
        return marked[student]

    def _script(self, entry: Entry) -> Script:
        script = load_review(self._folder.review(entry.stem))
        pages = (replace(page, copy=self._folder.page(entry.stem, page.digest, page.index)) for page in script.pages)
        return replace(script, pages=tuple(pages))

    def _marked_again(self, entry: Entry, script: Script) -> Report:
        before, report = self._folder.load_result(entry.stem), self._job.marked(entry, script)
        if not (before and is_by_step(before)):
            return report
        note = f"This script had {before['awarded']:g} when it was marked step by step. It is now marked by the scheme."
        return replace(report, notes=(*report.notes, note))

    def _changed(
        self, student: str, change: Callable[[Script], Script], mark: Callable[[Entry, Script], Report]
    ) -> Report:
        entry = self._entry(student)
        script = change(self._script(entry))
        report = mark(entry, script)
        save_review(self._folder.review(entry.stem), script)
        self._job.save(entry, report)
        update_gradebook(self._job, self._record.students)
        return report
