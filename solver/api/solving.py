"""Solving questions."""

from collections.abc import Mapping, Sequence
from pathlib import Path
from typing import Any

from solver.bank.references import find_questions
from solver.bank.solving import solve_questions
from solver.trace.as_json import solutions_as_json
from solver.trace.report_json import report_as_json
from solver.trace.solution import Solution
from solver.trace.verdicts import Report


def solve(*references: str | Path, values: Mapping[str, str | float] | None = None) -> list[Solution]:
    """Solve each question that the references name: files, folders, ids, or loose ones such as "VTU 18ME62 Q3".

    `values` replaces givens and choices, as in `{"load": "600 N"}`. Bad input raises `InputError`.
    """
    return solve_questions(find_questions(references), as_overrides(values))


def to_json(work: Sequence[Solution] | Report) -> dict[str, Any]:
    """What `--json` prints."""
    return report_as_json(work) if isinstance(work, Report) else solutions_as_json(work)


def as_overrides(values: Mapping[str, str | float] | None) -> dict[str, str]:
    return {name: str(value) for name, value in (values or {}).items()}
