"""The files that sum up a class, from the results that are saved for its students."""

from collections.abc import Sequence
from pathlib import Path

from solver.errors import InputError, warn
from solver.grading.folder import Entry, Folder, LaterFormatError
from solver.grading.gradebook import file_faults, write_gradebook
from solver.grading.marking_a_class import Job
from solver.grading.review_file import keep_a_copy


def make_way(folder: Folder, questions: Sequence[str], students: Sequence[Entry]) -> None:
    """So that no earlier marked script is taken for one of this run, and no other test's gradebook is lost."""
    try:
        earlier = folder.load_record().students
    except LaterFormatError:
        raise
    except InputError:
        for path in filter(Path.is_file, (folder.record, folder.gradebook, folder.workbook)):
            warn(f"{path} belongs to no class that can be opened, so it is kept as {keep_a_copy(path)}")
        return
    results = (result for _, result in folder.results(earlier) if result)
    marked = {answer["id"] for result in results for answer in result["results"]}
    present = {each.stem.casefold() for each in students if not each.fault}
    gone = [each for each in earlier if not each.fault and each.stem.casefold() not in present]
    is_another_test = not marked <= set(questions)
    if (is_another_test or gone) and folder.gradebook.exists():
        what = "other questions" if is_another_test else "students who have no script now"
        warn(f"the earlier gradebook has marks for {what}, so it is kept as {keep_a_copy(folder.gradebook)}")
    for student in earlier if is_another_test else gone:
        folder.discard_marks(student.stem)


def update_gradebook(job: Job, students: Sequence[Entry]) -> None:
    write_gradebook(job.folder, [question.id for question in job.assignment.questions], job.folder.results(students))


def update_class_report(job: Job, students: Sequence[Entry]) -> None:
    from solver.documents.content.class_report import class_report
    from solver.documents.publishing import publish

    results, first = job.folder.results(students), job.assignment.questions[0]
    unmarked = [(student.id, student.fault) for student in students if student.fault]
    unmarked += [(student.id, fault) for student, result in results if result for fault in file_faults(result)]
    if marked := [result for _, result in results if result]:
        title = first.paper.title if first.paper and len(job.assignment.questions) > 1 else first.id
        publish(class_report(title, marked, unmarked), job.folder.class_report, job.engine, job.templates)
