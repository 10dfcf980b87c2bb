"""Marking each student of a class, and passing over those for whom nothing has changed."""

from __future__ import annotations

import hashlib
import json
import uuid
from collections.abc import Sequence
from dataclasses import dataclass, field, replace
from functools import cached_property
from importlib.metadata import version
from pathlib import Path

from solver.errors import InputError, Place
from solver.files.writing import write_whole
from solver.grading.assignment import Assignment
from solver.grading.earlier_results import is_by_step, stored_report
from solver.grading.folder import Entry, Folder
from solver.grading.scripts import digest_of, read_script
from solver.grading.students import is_an_answer
from solver.marking.marker import Marker
from solver.marking.papers import mark_script
from solver.trace.report_json import report_as_json
from solver.trace.script import Page, Script
from solver.trace.verdicts import Report

_shared_markers: dict[str, list[Marker]] = {}
"""Those of the last job, since a worker is sent the job anew with each student."""


@dataclass(frozen=True)
class Job:
    """All that a worker needs to mark a student and write their files."""

    assignment: Assignment
    folder: Folder
    engine: str
    templates: Path | None = None
    threads: int = 0
    token: str = field(default_factory=lambda: uuid.uuid4().hex)

    def run(self, student: Entry) -> None:
        paths = [Path(file) for file in student.files]
        if not any(map(is_an_answer, paths)):
            fix = "Save it as PDF, a photo or plain text."
            raise InputError(f"a {paths[0].suffix} file cannot be read", fix, Place(str(paths[0])))
        script = read_script(paths, self.folder.review(student.stem), self.threads, lenient=True)
        report = self.marked(student, self._with_copies(student, script))
        self.publish(student, report)
        self.save(student, report, self._stamp(student))

    def _with_copies(self, student: Entry, script: Script) -> Script:
        """Each page with its upright picture in the folder, so that a review needs nothing outside it."""

        def copied(page: Page) -> Page:
            copy = self.folder.page(student.stem, page.digest, page.index)
            if not copy.exists():
                from solver.scans.opening import as_jpeg
                from solver.scans.reading import upright_picture

                write_whole(copy, as_jpeg(upright_picture(page)))
            return replace(page, copy=copy)

        return replace(script, pages=tuple(copied(page) if page.index else page for page in script.pages))

    def _markers(self, student: Entry) -> list[Marker]:
        if student.values is not None:
            return self.assignment.markers(student.values)
        if self.token not in _shared_markers:
            _shared_markers.clear()
            _shared_markers[self.token] = self.assignment.markers()
        return _shared_markers[self.token]

    def marked(self, student: Entry, script: Script) -> Report:
        report = mark_script(self._markers(student), script)
        faults = [f"{page.file.name} was not read: {page.fault}." for page in script.pages if page.fault]
        return replace(report, source=f"{student.id} {student.name}".strip(), notes=(*faults, *report.notes))

    def as_it_stands(self, student: Entry, script: Script) -> Report:
        """Marks that were given step by step stand until the script is marked again."""
        result = self.folder.load_result(student.stem)
        if not (result and is_by_step(result)):
            return self.marked(student, script)
        report = stored_report(result, [marker.solution for marker in self._markers(student)], script)
        return replace(report, source=f"{student.id} {student.name}".strip())

    def publish(self, student: Entry, report: Report) -> None:
        from solver.documents.content.report import report_document
        from solver.documents.publishing import publish

        publish(report_document(report), self.folder.marked(student.stem), self.engine, self.templates)

    def save(self, student: Entry, report: Report, stamp: str = "") -> None:
        """With no stamp, the next run marks the student again."""
        faults = {str(page.file): page.fault for page in report.script.pages if page.fault} if report.script else {}
        self.folder.save_result(student.stem, report_as_json(report) | {"faults": faults, "stamp": stamp})

    @cached_property
    def _terms(self) -> str:
        """What is the same for the whole class."""
        assignment = self.assignment
        questions = [(each.id, each.fields.whole.plain(), each.paper) for each in assignment.questions]
        files = sorted(self.templates.rglob("*.j2")) if self.templates else []
        templates = [(file.name, digest_of(file)) for file in files]
        return repr((version("stepmark"), questions, assignment.overrides, assignment.settings, self.engine, templates))

    def _stamp(self, student: Entry) -> str:
        """Changes with anything that the student's marks or marked script depend on."""
        try:
            files = [digest_of(path) for path in (*map(Path, student.files), self.folder.review(student.stem))]
        except InputError:
            return ""
        return hashlib.sha256(json.dumps([self._terms, student.name, student.values, files]).encode()).hexdigest()[:24]

    def outstanding(self, students: Sequence[Entry]) -> list[Entry]:
        def is_done(student: Entry) -> bool:
            result = self.folder.load_result(student.stem)
            if not result or not result["stamp"] or result["faults"] or is_by_step(result):
                return False
            return self.folder.marked(student.stem).exists() and result["stamp"] == self._stamp(student)

        return [student for student in students if not student.fault and not is_done(student)]
