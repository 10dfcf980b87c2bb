"""A marking report as JSON. The keys are public: add to them, and never rename one."""

from typing import Any

from solver.maths.prose import plain_prose
from solver.trace.as_json import FORMAT, plain_number
from solver.trace.script import Script
from solver.trace.verdicts import MarkedAnswer, MarkedStep, Report


def report_as_json(report: Report) -> dict[str, Any]:
    return {
        "format": FORMAT,
        **_totals(report),
        "notes": list(report.notes),
        "results": [_result(result, report.script) for result in report.results],
    }


def _totals(marked: Report | MarkedAnswer) -> dict[str, Any]:
    return {key: plain_number(getattr(marked, key)) for key in ("marks", "awarded", "pending")}


def _result(result: MarkedAnswer, script: Script | None) -> dict[str, Any]:
    items = [_step(item) | _position(item, script) | {"steps": list(item.steps)} for item in result.items]
    return {
        "id": result.id,
        **_totals(result),
        "attempted": result.attempted,
        "counted": result.counted,
        **({} if result.is_marked_by_step else {"items": items}),
        "steps": [_step(step) | _position(step, script) for step in result.steps],
        "notes": [plain_prose(note) for note in result.notes],
        "unread": [{"line": line.number, "text": line.text} for line in result.unread],
    }


def _step(step: MarkedStep) -> dict[str, Any]:
    return {
        "name": step.name,
        "title": plain_prose(step.title),
        "verdict": step.verdict,
        "slip": step.slip,
        "written": None if step.written is None else plain_number(step.written),
        "expected": None if step.expected is None else plain_number(step.expected),
        "unit": step.unit,
        "marks": plain_number(step.marks),
        "awarded": plain_number(step.awarded),
        "reason": plain_prose(step.reason),
        "line": step.line and step.line.number,
        "text": step.line and step.line.text,
        "reviewed": step.reviewed,
    }


def _position(step: MarkedStep, script: Script | None) -> dict[str, Any]:
    found = script.find(step.line.number) if script and step.line else None
    if not script or not found or not found[1].box:
        return {"page": None, "box": None}
    return {"page": script.pictured.index(found[0]) + 1, "box": list(map(round, found[1].box))}
