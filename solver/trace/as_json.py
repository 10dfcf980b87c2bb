"""Solutions as JSON. The keys are public: add to them, and never rename one."""

from collections.abc import Iterable
from typing import Any

from solver.maths.notations import TEXT, as_python
from solver.maths.prose import InlineFormula, plain_prose
from solver.trace.scheme import Item
from solver.trace.solution import Entry, Solution
from solver.trace.steps import Answer, Calculation, Check, Choice, DerivationLine, Step, Value

FORMAT = 1


def solutions_as_json(solutions: Iterable[Solution]) -> dict[str, Any]:
    return {"format": FORMAT, "solutions": [_solution(solution) for solution in solutions]}


def _solution(solution: Solution) -> dict[str, Any]:
    return {
        "id": solution.id,
        "title": plain_prose(solution.title),
        "text": plain_prose(solution.text),
        "marks": plain_number(solution.marks),
        "given": [_entry(entry) for entry in solution.given if entry.value],
        "choices": [plain_prose(text) for text in solution.options.texts] if solution.options else [],
        "options": {entry.name: entry.text for entry in solution.given if not entry.value and not entry.formula},
        "formulas": {entry.name: entry.text for entry in solution.given if entry.formula},
        "steps": [_step(step, section.title) for section in solution.sections for step in section.steps],
        "scheme": [_item(item) for item in solution.scheme],
        "results": [_entry(entry) for entry in solution.results],
        "passes": not solution.failed_checks,
        "notes": [plain_prose(note) for note in solution.notes],
        "warnings": list(solution.warnings),
    }


def _item(item: Item) -> dict[str, Any]:
    marks = plain_number(item.marks)
    return {"name": item.name, "title": plain_prose(item.title), "marks": marks, "steps": list(item.steps)}


def plain_number(number: float) -> float | int:
    return int(number) if number % 1 == 0 and abs(number) < 1e15 else float(f"{number:.13g}")


def _value(value: Value | None) -> dict[str, Any]:
    if value is None:
        return {"value": None, "unit": ""}
    return {"value": plain_number(value.exact), "unit": value.unit.text, "printed": str(value), "symbol": value.symbol}


def _entry(entry: Entry) -> dict[str, Any]:
    option = {} if entry.value else {"option": entry.text}
    return {"name": entry.name, "title": plain_prose(entry.title), **_value(entry.value), **option}


def _step(step: Step, section: str) -> dict[str, Any]:
    record = {
        "name": step.name,
        "kind": step.kind,
        "title": plain_prose(step.title),
        **_value(step.value),
        "substitution": None,
        "marks": plain_number(step.marks),
        "section": plain_prose(section),
        "why": plain_prose(step.why),
        "asked": step.asked,
        "rejected": step.rejected,
    }
    if step.table:
        record["table"] = {"title": step.table.title, "source": step.table.source}
    if isinstance(step, Calculation):
        record |= {"formula": TEXT.formula(step.formula), "substitution": as_python(step.working, step.printed_inputs)}
    elif isinstance(step, Choice) and step.option:
        record["option"] = step.option
    elif isinstance(step, Answer):
        record["option"] = step.letter
    elif isinstance(step, Check):
        record |= {"left": _value(step.left), "wanted": step.wanted, "right": _value(step.right), "holds": step.holds}
    elif isinstance(step, DerivationLine):
        record["formula"] = InlineFormula(step.sides, ("=",) * (len(step.sides) - 1)).spelt(TEXT)
    return record
