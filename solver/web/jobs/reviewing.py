"""One student's step as a person is shown it, and that person's decision on it."""

from base64 import b64encode
from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field, replace
from typing import NamedTuple

from solver import ClassReview
from solver.documents.content.composer import Composer
from solver.documents.content.posing import posed
from solver.documents.typesetting.html import HTML
from solver.documents.wording import format_marks, score, step_title, totals, verdict_in_words
from solver.errors import InputError
from solver.maths.numbers import split_number
from solver.maths.prose import plain_prose
from solver.trace.script import Line, Script
from solver.trace.verdicts import MarkedAnswer, MarkedStep, Report
from solver.web.jobs.classes import ClassFolder, Standing, StepKey, opened, standings
from solver.web.jobs.typesetting import as_html

_MOST_CHANGES_TOLD = 6


class Item(NamedTuple):
    """With no step, it stands for the student's first to confirm; with no student, for the class's."""

    student: str = ""
    question: str = ""
    step: str = ""
    line: int | None = None
    """To show in place of the step's own."""

    @property
    def key(self) -> StepKey:
        return self.question, self.step


class StepRow(NamedTuple):
    item: Item
    title: str
    verdict: str
    score: str
    reviewed: bool


class ShownStep(NamedTuple):
    row: StepRow
    marks: float
    verdict: str
    reason: str
    expected: str
    question: str
    """These three are HTML."""
    line: Line | None
    crop: str
    """A JPEG in base 64, or nothing for a typed line."""
    page: int
    """That the line is on, or 0."""
    is_found: bool
    """If not, the line is only where the step might be."""


@dataclass
class Sheet:
    """All that one student's page shows."""

    student: Standing
    total: str
    notes: list[str]
    answers: list[tuple[str, str, list[StepRow]]]
    """Each question's heading, total and steps."""
    lines: list[Line]
    pages: int
    left: int
    """To confirm in the whole class."""
    shown: ShownStep | None
    before: Item | None
    after: Item | None
    saved: str = ""
    undo: dict[str, str] = field(default_factory=dict)
    """The form that takes the last decision back."""


def _steps(report: Report) -> dict[StepKey, tuple[MarkedAnswer, MarkedStep]]:
    return {(answer.id, step.name): (answer, step) for answer in report.results for step in answer.items}


def _queries(report: Report) -> list[StepKey]:
    return [(answer.id, step.name) for answer in report.results for step in answer.queries]


def _queue(students: Sequence[Standing], item: Item, report: Report) -> list[Item]:
    """The class's other items to confirm, starting after this one and going round."""
    index = [each.id for each in students].index(item.student)
    others = [Item(each.id, *key) for each in (*students[index + 1 :], *students[:index]) for key in each.queries]
    order = list(_steps(report))
    here = order.index(item.key) if item.key in order else -1
    own = [(order.index(key), Item(item.student, *key)) for key in _queries(report)]
    return [*(each for at, each in own if at > here), *others, *(each for at, each in own if at < here)]


def _row(student: str, answer: MarkedAnswer, step: MarkedStep) -> StepRow:
    return StepRow(Item(student, answer.id, step.name), _title(step), step.verdict, score(step), step.reviewed)


def _title(step: MarkedStep) -> str:
    return plain_prose(step_title(step.title, step.name))


def _shown(review: ClassReview, item: Item, report: Report) -> ShownStep:
    answer, step = _steps(report)[item.key]
    script, composer = report.script or Script(()), Composer(HTML)
    page, line = script.find(item.line or (step.line.number if step.line else 0)) or (None, None)
    is_only_sought = step.line is None or (step.written is None and step.verdict == "confirm")
    return ShownStep(
        row=_row(item.student, answer, step),
        marks=step.marks,
        verdict="To confirm" if step.verdict == "confirm" else verdict_in_words(step),
        reason=HTML.prose(step.reason),
        expected=as_html([composer.step(replace(step.step, marks=0))], composer) if step.step else "",
        question=as_html(composer.question(posed(answer.solution), "question"), composer),
        line=line,
        crop=b64encode((line and review.crop(item.student, line.number)) or b"").decode(),
        page=script.pictured.index(page) + 1 if page and page.index else 0,
        is_found=bool(item.line) or not is_only_sought,
    )


def sheet(place: ClassFolder, item: Item) -> Sheet:
    return _sheet(opened(place), item)


def _sheet(review: ClassReview, item: Item) -> Sheet:
    students = standings(review)
    if not item.student:
        first = max(students, key=lambda each: (bool(each.queries), bool(each.result)), default=None)
        item = Item(first.id if first else "")
    report = review.report(item.student)
    if item.key not in _steps(report):
        item = Item(item.student, *next(iter(_queries(report)), ("", "")))
    queue, script = _queue(students, item, report), report.script or Script(())
    answers = [
        (
            answer.id + ("" if answer.counted else " (not counted)"),
            totals(answer),
            [_row(item.student, answer, step) for step in answer.items],
        )
        for answer in report.results
        if answer.attempted or answer.counted
    ]
    return Sheet(
        student=next(each for each in students if each.id == item.student),
        total=totals(report),
        notes=[*report.notes, *(plain_prose(note) for each in report.results if each.attempted for note in each.notes)],
        answers=answers,
        lines=[line for line in script.lines if line.wording.strip() or line.text.strip() or line.handwritten],
        pages=len(script.pictured),
        left=len(queue) + (item.key in _queries(report)),
        shown=_shown(review, item, report) if item.step else None,
        before=queue[-1] if queue else None,
        after=queue[0] if queue else None,
    )


def decide(place: ClassFolder, item: Item, sent: Mapping[str, str]) -> Sheet:
    """Saves what `sent` says, and moves on to the next item unless this one still needs a look."""
    review, action = opened(place), sent.get("do", "")
    before = review.report(item.student)
    if item.key not in _steps(before) and action != "undo":
        raise InputError(f"{item.question} has no item {item.step}", "Open the class again.")
    after = _applied(review, item, sent, before)
    moves_on = action in ("accept", "reject", "marks", "correct") and item.key not in _queries(after)
    queue = _queue(standings(review), item, after) if moves_on else []
    result = _sheet(review, queue[0] if queue else item)
    result.saved = _in_words(item.student, before, after, "Undone" if action == "undo" else "Saved")
    result.undo = {} if action == "undo" else _undoing(item, before)
    return result


def _applied(review: ClassReview, item: Item, sent: Mapping[str, str], before: Report) -> Report:
    student, action = item.student, sent.get("do")
    if action == "undo":
        if item.line:
            review.correct_line(student, item.line, sent.get("text"))
        marks = _number(sent["marks"]) if sent.get("marks") else None
        return review.set_marks(student, *item.key, marks, sent.get("note", ""))
    step = _steps(before)[item.key][1]
    if action in ("correct", "restore") and item.line:
        after = review.correct_line(student, item.line, sent.get("text", "") if action == "correct" else None)
        # Marks that were set for the line as it stood would hide what the correction earns.
        return review.set_marks(student, *item.key, None) if step.reviewed else after
    if action == "marks":
        return review.set_marks(student, *item.key, _part_marks(sent.get("marks", ""), step), sent.get("note", ""))
    if action not in ("accept", "reject", "clear"):
        raise InputError("the request holds no decision", "Open the class again.")
    return review.set_marks(student, *item.key, {"accept": step.marks, "reject": 0.0}.get(action))


def _number(text: str) -> float:
    number, _, rest = split_number(text.strip())
    if rest:
        raise InputError(f"'{text}' is not a number of marks", "Type a number, such as 1.5.")
    return number


def _part_marks(text: str, step: MarkedStep) -> float:
    if not text.strip() or not 0 <= (marks := _number(text)) <= step.marks:
        raise InputError(f"this item is worth {format_marks(step.marks) or 0}", "Type its marks, from 0 up to that.")
    return marks


def _undoing(item: Item, before: Report) -> dict[str, str]:
    script = before.script or Script(())
    form = {name: str(value) for name, value in item._asdict().items() if value}
    if decision := script.decisions.get(item.question, {}).get(item.step):
        form |= {"marks": f"{decision.marks:g}", "note": decision.note}
    if (found := script.find(item.line or 0)) and found[1].correction is not None:
        form["text"] = found[1].correction
    return form


def _in_words(student: str, before: Report, after: Report, done: str) -> str:
    """Each step that the decision changed, which shows the carried marks that followed."""
    was = {key: (step.verdict, step.awarded) for key, (_, step) in _steps(before).items()}
    changed = [
        step for key, (_, step) in _steps(after).items() if step.marks and was.get(key) != (step.verdict, step.awarded)
    ]
    told = [
        f"{_title(step)}: {verdict_in_words(step).lower()}, {score(step)}." for step in changed[:_MOST_CHANGES_TOLD]
    ]
    if more := len(changed[_MOST_CHANGES_TOLD:]):
        told.append(f"{more} more changed.")
    return " ".join([f"{done}.", *told, f"{student} has {totals(after)}."])
