"""One run of `variants`, from the questions and a roster to a folder of papers."""

from collections import Counter
from collections.abc import Mapping, Sequence
from dataclasses import dataclass, replace
from pathlib import Path

from solver.bank.question import Question
from solver.errors import InputError, WriteError, warn
from solver.files.writing import written_together
from solver.parallel import run_all
from solver.variants.drawing import Drawer
from solver.variants.manifest import MANIFEST_FILE, write_manifest
from solver.variants.printing import Job, merge, withdraw, write_answers
from solver.variants.roster import Student

_MERGED, _ANSWERS = "papers.pdf", "answers.csv"


@dataclass(frozen=True)
class ClassPapers:
    """What `make_variants` wrote. The mappings are by student id, in the roster's order."""

    merged: Path
    answers: Path
    manifest: Path
    papers: Mapping[str, Path]
    keys: Mapping[str, Path]
    failed: Mapping[str, InputError]


def drawers_for(questions: Sequence[Question]) -> list[Drawer]:
    if not questions:
        raise InputError("there are no questions to vary", "Name at least one.")
    for name, count in Counter(question.id for question in questions).items():
        if count > 1:
            raise InputError(f"{count} questions have the id {name}", "Give each an id of its own.")
    drawers = [Drawer(question) for question in questions]
    for drawer in drawers:
        if drawer.remark:
            warn(f"{drawer.question.id} keeps its numbers, because {drawer.remark}")
    return drawers


def issue_papers(job: Job, students: Sequence[Student], duplex: bool, workers: int | None) -> ClassPapers:
    place, seed, questions = job.folder, job.seed, [drawer.question for drawer in job.drawers]
    # Papers from this run beside a manifest from the last would be marked against the wrong numbers.
    with written_together(place) as staging:
        outcomes = run_all(replace(job, folder=staging).issue, students, "Papers", workers)
        failed = {student: outcome.error for student, outcome in zip(students, outcomes, strict=True) if outcome.error}
        if unwritten := [error for error in failed.values() if isinstance(error, WriteError)]:
            raise unwritten[0]
        if not (done := [outcome.value for outcome in outcomes if outcome.value]):
            raise failed[students[0]]
        issued = [each for each, _ in done]
        write_manifest(staging / MANIFEST_FILE, seed, questions, issued, failed)
        write_answers(staging / _ANSWERS, (lines for _, lines in done))
        merge((staging / each.paper for each in issued), staging / _MERGED, duplex)
    withdraw(failed, place)
    written = ClassPapers(
        place / _MERGED,
        place / _ANSWERS,
        place / MANIFEST_FILE,
        {each.student.id: place / each.paper for each in issued},
        {each.student.id: place / each.key for each in issued},
        {student.id: error for student, error in failed.items()},
    )
    if alike := sum(count for count in Counter(str(each.values) for each in issued).values() if count > 1):
        warn(f"{alike} of {len(issued)} students have the same numbers as another; wider ranges under vary: give fewer")
    return written
