"""A question of the bank, worked with the values in its form."""

from collections.abc import Mapping
from dataclasses import dataclass, field, replace
from pathlib import Path

from solver.bank.fields import Record
from solver.bank.lines.topic import topic_of
from solver.bank.question import Question
from solver.bank.solving import solve_question
from solver.engine.quantity import Option, Quantity
from solver.errors import InputError
from solver.maths.prose import plain_prose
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


def _box(given: Given, sent: Mapping[str, str]) -> Box:
    name, item = PREFIX + given.keys[0], given.item
    unit = unit_to_add(given.amount.unit) if given.amount else ""
    original = completed(stated_text(given.field, item), "")
    value = original if sent.get(name, original) == original else completed(sent[name], unit)
    if isinstance(item, Option):
        several = original if SEVERAL in original else ""
        return Box(name, plain_prose(item.title), value, choices=choices_of(item, several), hint=original)
    symbol = symbol_html(item.symbol if item else given.field.key)
    return Box(name, plain_prose(item.title) if item else "", value, symbol, unit, original)


def _boxes(question: Question, sent: Mapping[str, str]) -> dict[Given, Box]:
    """Each box has the question's own value as its hint."""
    return {given: _box(given, sent) for given in givens_of(question) if not given.is_carried}


def _heading(given: Given, question: Question) -> str:
    part = next((each for each in question.parts if given.keys[0].startswith(f"{each.name}.")), None)
    if part is None or len(given.keys) > 1:
        return "Chosen" if given.pinned else "Given"
    title = plain_prose(part.fields["title"].word()) or part.name.replace("_", " ").capitalize()
    return f"{title}: chosen" if given.pinned else title


def _with_changes(question: Question, boxes: Mapping[Given, Box]) -> tuple[Question, dict[str, str]]:
    values = {key: box.value for given, box in boxes.items() if box.value != box.hint for key in given.keys}
    if values and "options" in question.fields and "key" not in question.fields:
        fields = {key: each for key, each in question.fields.fields.items() if key != "options"}
        question = replace(question, fields=Record(question.fields.whole, fields))
    return restated(question, values), values


def changed_solution(question: Question, sent: Mapping[str, str]) -> Changed:
    boxes = _boxes(question, sent)
    changes = {given: box for given, box in boxes.items() if box.value != box.hint}
    page = Changed(
        optional=frozenset(box.name for given, box in boxes.items() if given.pinned), is_changed=bool(changes)
    )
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
        names = {given.item.name: box.name for given, box in boxes.items() if given.item}
        fault = fault_of(error, items, names)
        for part in question.parts:
            fault = fault._replace(cause=fault.cause.removeprefix(f"{part.name}."))
        page.faults[_at_fault(error, changes)] = fault
        return page
    page.html = solution_html(solution)
    page.warnings = [in_form_words(warning, items) for warning in warnings_of(solution)]
    if solution.failed_checks and changes and any(given.pinned and box.value for given, box in boxes.items()):
        page.warnings.append("The chosen values suited the question's own numbers. Clear one to have it chosen afresh.")
    known = {box.name for box in boxes.values()}
    page.warnings += [
        f"The question states no {name.removeprefix(PREFIX)}, so that part of the address is not used."
        for name in sent
        if name.startswith(PREFIX) and name not in known
    ]
    if changes and "options" in question.fields:
        page.warnings.append("The options belong to the question's own numbers, so they are left out.")
    page.warnings += [
        f"The wording still says {box.hint}, but the solution uses {box.value}."
        for given, box in changes.items()
        if box.value and is_typed_out(given, question)
    ]
    return page


def _at_fault(error: InputError, changes: Mapping[Given, Box]) -> str:
    """The question as it stands may be sound, so only a changed box is blamed."""
    flag = error.place.file if error.place else ""
    placed = [box for given, box in changes.items() if any(flag.startswith(f"--set {key}=") for key in given.keys)]
    named = [box for given, box in changes.items() if any(map(given.answers_to, error.about))]
    boxes = placed or named or list(changes.values()) * (len(changes) == 1)
    return boxes[0].name if boxes else ""


def changed_pdf(kind: str, question: Question, sent: Mapping[str, str], look: Path | None) -> bytes:
    return as_pdf(kind, [_with_changes(question, _boxes(question, sent))], look)
