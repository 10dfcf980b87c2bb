"""The marks that a question states: `step_marks` for single steps, and `scheme` for whole items."""

from collections.abc import Mapping

from solver.bank.fields import Field, Record
from solver.engine.scheme import scheme_of
from solver.engine.topic import plain_name
from solver.errors import InputError
from solver.trace.scheme import Item
from solver.trace.solution import Working


def stated_marks(fields: Record, working: Working, own: Mapping[str, float]) -> dict[str, float]:
    """By step. `own` has the marks that are written beside a question's own steps."""
    written = fields["step_marks"].entries().values()
    return dict(own) | {_step_name(field.key, working): field.marks() for field in written}


def read_scheme(fields: Record, working: Working, total: float, fixed: Mapping[str, float]) -> tuple[Item, ...]:
    places = {_step_name(field.key, working): field for field in fields["step_marks"].entries().values()}
    items = [_item(field, working, fixed, places) for field in fields["scheme"].items()]
    try:
        return scheme_of(working, total, fixed, items, fields["text"].word())
    except InputError as error:
        raise error.at(next((places[name] for name in error.about if name in places), fields["marks"]).place) from None


def _item(field: Field, working: Working, fixed: Mapping[str, float], places: dict[str, Field]) -> Item:
    if not isinstance(field.value, dict):
        raise field.error("an item of a scheme needs steps and marks", "Write it as in {steps: torque, marks: 2}.")
    record, names = field.record(("title", "steps", "marks")), []
    for step in record.required("steps", "[torque, diameter]").words():
        name = _step_name(step.word(), working)
        if name in places or name in fixed:
            raise step.error(f"{name} is given marks twice", "Keep it in one item, with no marks of its own elsewhere.")
        places[name] = step
        names.append(name)
    return Item(names[-1], record["title"].word(), record.required("marks", "2").marks(), tuple(names), tuple(names))


def _step_name(written: str, working: Working) -> str:
    return written if any(step.name == written for step in working.steps) else plain_name(written)
