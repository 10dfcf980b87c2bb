"""Stepmark: worked, typeset and marked solutions to machine design questions.

These names are the whole public interface. The packages below them may change.
"""

from importlib import import_module
from typing import TYPE_CHECKING

_HOMES = {
    "api.checking": ("Checker",),
    "api.documents": ("booklet", "handouts", "paper", "scheme", "write_report"),
    "api.grading": ("grade",),
    "api.solving": ("solve", "to_json"),
    "api.variants": ("make_variants",),
    "errors": ("InputError", "StepmarkWarning"),
    "grading.class_run": ("ClassMarks",),
    "grading.class_review": ("ClassReview",),
    "trace.solution": ("Solution",),
    "trace.verdicts": ("Report",),
    "variants.issuing": ("ClassPapers",),
}

__all__ = [name for names in _HOMES.values() for name in names]

if TYPE_CHECKING:
    from solver.api.checking import Checker as Checker
    from solver.api.documents import booklet as booklet
    from solver.api.documents import handouts as handouts
    from solver.api.documents import paper as paper
    from solver.api.documents import scheme as scheme
    from solver.api.documents import write_report as write_report
    from solver.api.grading import grade as grade
    from solver.api.solving import solve as solve
    from solver.api.solving import to_json as to_json
    from solver.api.variants import make_variants as make_variants
    from solver.errors import InputError as InputError
    from solver.errors import StepmarkWarning as StepmarkWarning
    from solver.grading.class_review import ClassReview as ClassReview
    from solver.grading.class_run import ClassMarks as ClassMarks
    from solver.trace.solution import Solution as Solution
    from solver.trace.verdicts import Report as Report
    from solver.variants.issuing import ClassPapers as ClassPapers
else:

    def __getattr__(name: str) -> object:
        """A name is imported when it is first used, so that solving does not wait for typesetting or marking."""
        for module, names in _HOMES.items():
            if name in names:
                return getattr(import_module(f"{__name__}.{module}"), name)
        raise AttributeError(f"module {__name__!r} has no attribute {name!r}")

    def __dir__() -> list[str]:
        return sorted({*globals(), *__all__})
