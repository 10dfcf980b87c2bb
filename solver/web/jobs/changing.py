"""A question of the bank, worked with the values in its form."""

from collections.abc import Collection, Iterator, Mapping
from dataclasses import dataclass, field, replace
from pathlib import Path

from solver.bank.fields import Record
from solver.bank.lines.topic import topic_of
from solver.bank.question import Question
from solver.bank.solving import solve_question
from solver.engine.quantity import Option, Quantity
from solver.errors import InputError, did_you_mean
from solver.maths.prose import plain_prose
from solver.trace.solution import Solution
from solver.variants.givens import Given, givens_of, is_typed_out, restated
from solver.web.jobs.boxes import (
    SEVERAL,
    Box,
    Fault,
    Words,
    choices_of,
    completed,
    fault_of,
    in_form_words,
    stated_text,
    symbol_html,
    unit_to_add,
)
from solver.web.jobs.typesetting import as_pdf, solution_html, warnings_of

PREFIX = "set."


@dataclass
class Changed:
    groups: dict[str, list[Box]] = field(default_factory=dict)
    """The boxes under each heading."""
    optional: frozenset[str] = frozenset()
    """The fields that may be left empty."""
    is_changed: bool = False
    html: str = ""
    warnings: list[str] = field(default_factory=list)
    faults: dict[str, Fault] = field(default_factory=dict)
    """By field. One that belongs to no field is under the empty name."""


def _settings(sent: Mapping[str, str]) -> dict[str, str]:
    return {name.removeprefix(PREFIX): value for name, value in sent.items() if name.startswith(PREFIX)}


def _meant(name: str, givens: Collection[Given]) -> list[Given]:
    """An address may use any of a given's names, so that it outlasts a change in which of them comes first."""
    return [each for each in givens if each.keys[0] == name] or [each for each in givens if each.answers_to(name)]


def _strangers(sent: Mapping[str, str], givens: Collection[Given]) -> list[str]:
    return [name for name in _settings(sent) if not _meant(name, givens)]


def _box(given: Given, typed: str | None) -> Box:
    name, item = PREFIX + given.keys[0], given.item
    unit = unit_to_add(given.amount.unit) if given.amount else ""
    original = completed(stated_text(given.field, item), "")
    value = original if typed is None or typed == original else completed(typed, unit)
    if isinstance(item, Option):
        several = original if SEVERAL in original else ""
        return Box(name, plain_prose(item.title), value, choices=choices_of(item, several), hint=original)
    symbol = symbol_html(item.symbol if item else given.field.key)
    return Box(name, plain_prose(item.title) if item else "", value, symbol, unit, original)


def _boxes(question: Question, sent: Mapping[str, str]) -> dict[Given, Box]:
    """Each box has the question's own value as its hint."""
    givens = [given for given in givens_of(question) if not given.is_carried]
    typed = {given: value for name, value in _settings(sent).items() for given in _meant(name, givens)}
    return {given: _box(given, typed.get(given)) for given in givens}


def _changes(boxes: Mapping[Given, Box]) -> dict[Given, Box]:
    return {given: box for given, box in boxes.items() if box.value != box.hint}


def _heading(given: Given, question: Question) -> str:
    part = next((each for each in question.parts if given.keys[0].startswith(f"{each.name}.")), None)
    if part is None or len(given.keys) > 1:
        return "Chosen" if given.pinned else "Given"
    title = plain_prose(part.fields["title"].word()) or part.name.replace("_", " ").capitalize()
    return f"{title}: chosen" if given.pinned else title


def _with_changes(question: Question, boxes: Mapping[Given, Box]) -> tuple[Question, dict[str, str]]:
    values = {key: box.value for given, box in _changes(boxes).items() for key in given.keys}
    if values and "options" in question.fields and "key" not in question.fields:
        fields = {key: each for key, each in question.fields.fields.items() if key != "options"}
        question = replace(question, fields=Record(question.fields.whole, fields))
    return restated(question, values), values


def changed_solution(question: Question, sent: Mapping[str, str]) -> Changed:
    boxes = _boxes(question, sent)
    changes = _changes(boxes)
    page = Changed(
        optional=frozenset(box.name for given, box in boxes.items() if given.pinned), is_changed=bool(changes)
    )
    # What several parts share comes first.
    for given, box in sorted(boxes.items(), key=lambda each: len(each[0].keys) == 1):
        page.groups.setdefault(_heading(given, question), []).append(box)
    if empty := [box for given, box in changes.items() if not box.value and not given.pinned]:
        page.faults = {
            box.name: Fault("this needs a value", (Words(f"The question has {box.hint}."),)) for box in empty
        }
        return page
    items: dict[str, Quantity | Option] = {}
    for part in question.parts:
        items |= topic_of(part).names if part.kind == "topic" else {}
    try:
        solution = solve_question(*_with_changes(question, boxes))
    except InputError as error:
        if not changes:
            raise
        fault = fault_of(error, items, {given.item.name: box.name for given, box in boxes.items() if given.item})
        for part in question.parts:
            fault = fault._replace(cause=fault.cause.removeprefix(f"{part.name}."))
        page.faults[_at_fault(error, changes)] = fault
        return page
    page.html = solution_html(solution)
    page.warnings = [in_form_words(warning, items) for warning in warnings_of(solution)]
    page.warnings += _left_behind(question, solution, boxes)
    page.warnings += [
        f"The question states no {name}, so that part of the address is not used." for name in _strangers(sent, boxes)
    ]
    return page


def _left_behind(question: Question, solution: Solution, boxes: Mapping[Given, Box]) -> Iterator[str]:
    """Warnings of what in the question does not follow its changed values."""
    changes = _changes(boxes)
    if changes and solution.failed_checks and any(given.pinned and box.value for given, box in boxes.items()):
        yield "The chosen values suited the question's own numbers. Clear one to have it chosen afresh."
    if changes and "options" in question.fields:
        yield "The options belong to the question's own numbers, so they are left out."
    for given, box in changes.items():
        if box.value and is_typed_out(given, question):
            yield f"The wording still says {box.hint}, but the solution uses {box.value}."


def _at_fault(error: InputError, changes: Mapping[Given, Box]) -> str:
    """The question as it stands may be sound, so only a changed box is blamed."""
    flag = error.place.file if error.place else ""
    placed = [box for given, box in changes.items() if any(flag.startswith(f"--set {key}=") for key in given.keys)]
    named = [box for given, box in changes.items() if any(map(given.answers_to, error.about))]
    boxes = placed or named or (list(changes.values()) if len(changes) == 1 else [])
    return boxes[0].name if boxes else ""


def changed_pdf(kind: str, question: Question, sent: Mapping[str, str], look: Path | None) -> bytes:
    boxes = _boxes(question, sent)
    if strangers := _strangers(sent, boxes):
        names = [given.keys[0] for given in boxes]
        raise InputError(
            f"the question states no {strangers[0]}", did_you_mean(strangers[0], names, "Check the address.")
        )
    return as_pdf(kind, [_with_changes(question, boxes)], look)
