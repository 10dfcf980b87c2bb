"""The Write form for a topic, and the solution or the faults of what is in it."""

import inspect
from collections.abc import Sequence
from dataclasses import dataclass, field, replace
from typing import NamedTuple

from solver.bank.question import Question, read_question
from solver.bank.solving import solve_question
from solver.bank.yaml_file import parse_yaml
from solver.engine import Topic
from solver.engine.quantity import Option, Quantity
from solver.errors import InputError
from solver.maths.numbers import format_number
from solver.maths.prose import plain_prose
from solver.topics import load_topic
from solver.web.jobs.boxes import (
    Box,
    Fault,
    Words,
    choices_of,
    completed,
    fault_of,
    in_form_words,
    symbol_html,
    unit_to_add,
)
from solver.web.jobs.draft import PLAIN_KEYS, SECTIONS, Draft, as_yaml, lines_of
from solver.web.jobs.typesetting import solution_html, warnings_of

_FILE = "draft.yaml"
_FEWEST_IN_VIEW = 10


class QuantityRow(NamedTuple):
    name: str
    box: Box
    words: str
    """Its other names, by which it can be searched for."""


@dataclass
class Form:
    draft: Draft
    title: str
    about: str
    has_layout: bool
    procedures: dict[str, str] = field(default_factory=dict)
    usual: list[QuantityRow] = field(default_factory=list)
    others: list[QuantityRow] = field(default_factory=list)
    options: list[Box] = field(default_factory=list)
    choices: list[Box] = field(default_factory=list)
    faults: dict[str, Fault] = field(default_factory=dict)
    """By field."""
    question: Question | None = None
    """This and the rest are there once it solves."""
    yaml: str = ""
    html: str = ""
    warnings: list[str] = field(default_factory=list)


def filled_form(draft: Draft, usual: Sequence[str]) -> Form:
    """`usual` names what the bank's questions on this topic give and ask for. Those come first."""
    topic = load_topic(draft.topic)
    form = Form(draft, topic.title, plain_prose(topic.about), topic.for_layout is not None)
    draft.topic = topic.name
    draft.layout = (draft.layout or "\n".join(topic.layout)) if form.has_layout else ""
    if topic.for_layout:
        try:
            topic = topic.for_layout(tuple(lines_of(draft.layout)))
        except InputError as error:
            form.faults["layout"] = fault_of(error, {}, {})
    form.procedures = {
        name: plain_prose((inspect.getdoc(procedure) or name).splitlines()[0].rstrip("."))
        for name, procedure in topic.procedures.items()
    }
    _add_boxes(form, topic, usual)
    if not form.faults:
        _solve(form, topic)
    return form


def _add_boxes(form: Form, topic: Topic, usual: Sequence[str]) -> None:
    """What the draft states that has no box is dropped, as when its layout has changed."""
    draft = form.draft
    draft.find = [name for name in dict.fromkeys(draft.find) if name in topic.procedures or name in topic.by_name]
    first = _in_view(topic, usual, draft)
    for quantity in topic.quantities:
        words = " ".join((quantity.name, quantity.symbol, *quantity.aliases)).replace("_", " ")
        row = QuantityRow(quantity.name, _quantity_box(quantity, "given", draft), words)
        (form.usual if quantity.name in first else form.others).append(row)
        if quantity.sizes or quantity.symbol in topic.assumable or f"choose.{quantity.name}" in draft.stated:
            form.choices.append(_quantity_box(quantity, "choose", draft))
    form.options = [_option_box(option, draft) for option in topic.options]
    boxes = [*(row.box for row in (*form.usual, *form.others)), *form.options, *form.choices]
    draft.stated = {box.name: box.value for box in boxes if box.value}


def _in_view(topic: Topic, usual: Sequence[str], draft: Draft) -> set[str]:
    """The quantities that are not folded away: those in use, made up to a fair number, or all of a small topic's."""
    if len(topic.quantities) <= 2 * _FEWEST_IN_VIEW:
        return set(topic.by_name)
    first = {item.name for name in (*usual, *draft.section("given"), *draft.find) if (item := topic.knows(name))}
    if draft.layout:
        # Its names end in those of the members, which differ from one arrangement to the next.
        kinds = {name.rpartition("_")[0] for name in usual} - {""}
        first.update(name for name in topic.by_name if name.rpartition("_")[0] in kinds)
    rest = [name for name in topic.by_name if name not in first]
    return first.union(rest[: max(_FEWEST_IN_VIEW - len(first), 0)])


def _quantity_box(quantity: Quantity, section: str, draft: Draft) -> Box:
    name, unit = f"{section}.{quantity.name}", unit_to_add(quantity.unit)
    usual = "({} to {})".format(*map(format_number, quantity.usual)) if quantity.usual else ""
    hint = f"{'degrees' if unit == '°' else quantity.unit.printed} {usual}".strip()
    value = completed(draft.stated.get(name, ""), unit)
    return Box(name, plain_prose(quantity.title), value, symbol_html(quantity.symbol), unit, hint)


def _option_box(option: Option, draft: Draft) -> Box:
    name = f"choose.{option.name}" if f"choose.{option.name}" in draft.stated else f"given.{option.name}"
    value = draft.stated.get(name, "")
    hint = f"Not stated (assume {plain_prose(option.wording(option.default))})" if option.default else "Not stated"
    return Box(name, plain_prose(option.title), value, hint=hint, choices=choices_of(option, value))


def _solve(form: Form, topic: Topic) -> None:
    """The solver stops at the first fault. A value that is faulty in itself is set aside, to find the next."""
    draft = replace(form.draft, stated=dict(form.draft.stated))
    asked = {name: plain_prose(quantity.title) for name, quantity in topic.by_name.items()} | form.procedures
    boxes = {
        box.name.partition(".")[2]: box.name for box in (*form.options, *(r.box for r in form.usual + form.others))
    }
    boxes |= {name: f"choose.{name}" for name in draft.section("choose")}
    for name in draft.section("choose").keys() & draft.section("given").keys():
        cause = f"the {in_form_words(name, topic.names)} is both given and chosen"
        form.faults[f"choose.{name}"] = Fault(cause, (Words("Clear one of the two."),))
        del draft.stated[f"choose.{name}"]
    # With nothing ticked, the values can still be tested by asking for any other.
    draft.find = draft.find or [name for name in topic.by_name if f"given.{name}" not in draft.stated][-1:]
    while True:
        text, fields = as_yaml(draft, topic, asked), dict[int | None, str]()
        try:
            fields = _fields_by_line(text)
            question = read_question(parse_yaml(text, _FILE), draft.stem)
            solution = solve_question(question)
            break
        except InputError as error:
            at = fields.get(error.place.line, "") if error.place else ""
            if at in draft.stated and _is_its_own(error, at):
                form.faults[at] = fault_of(error, topic.names, boxes)
                del draft.stated[at]
                continue
            if not form.faults and (form.draft.find or at in ("marks", "units")):
                form.faults[_box_at_fault(error, at, draft)] = fault_of(error, topic.names, boxes)
            return
    if not form.faults and form.draft.find:
        form.question, form.yaml, form.html = question, text, solution_html(solution)
        form.warnings = [in_form_words(warning, topic.names) for warning in warnings_of(solution)]


def _is_its_own(error: InputError, box: str) -> bool:
    return set(error.about) <= {box.partition(".")[2]}


def _box_at_fault(error: InputError, at: str, draft: Draft) -> str:
    both = [name for name in draft.find if f"given.{name}" in draft.stated and error.cause.startswith(f"{name} is")]
    wanted = [name for name in error.about if name in draft.find and "find" in error.about]
    if name := next(iter(both or wanted), ""):
        return f"given.{name}"
    return at if at in draft.stated or at in PLAIN_KEYS else "find"


def _fields_by_line(text: str) -> dict[int | None, str]:
    fields: dict[int | None, str] = {}
    for key, top in parse_yaml(text, _FILE).entries().items():
        fields |= {item.place.line: key for item in (top, *top.items())}
        if key in SECTIONS:
            fields |= {entry.place.line: f"{key}.{name}" for name, entry in top.entries().items()}
    return fields
