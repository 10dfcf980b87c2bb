"""A question as a student first meets it. Papers and handouts print from this, which holds no answer to leak."""

import re
from dataclasses import replace

from solver.documents.content.numbering import own_number
from solver.trace.solution import Figure, Solution
from solver.trace.steps import Choice


def posed(solution: Solution) -> Solution:
    """The solution without its working. Its notes go too, since they discuss the working."""
    return replace(
        solution,
        # What a multiple-choice question is about is often its answer.
        title=solution.title if not solution.options else "" if own_number(solution)[0] else "Question",
        sections=(),
        results=(),
        notes=(),
        warnings=(),
        figures=tuple(_from_the_data(figure, solution) for figure in solution.figures if _is_set(solution)),
    )


def without_equations(label: str) -> str:
    """A sketch's label, less any equation in symbols: writing that down is the student's work."""
    return label.rpartition(":")[0] if re.search(r"= [(−]*\$", label) else label


def _is_set(solution: Solution) -> bool:
    """An author's own figure replaces the sketches. In a derivation or a description they are part of the answer."""
    return not solution.pictures and bool(solution.options or any(entry.value for entry in solution.given))


def _from_the_data(figure: Figure, solution: Solution) -> Figure:
    """A drawing made to the scale of the results would give them away, so it is told only the givens."""
    worked = {step.value.key for step in solution.steps if step.value}
    printed = {
        name: value for name, value in figure.printed.items() if name in figure.given and value.key not in worked
    }
    found = {entry.name.rpartition(".")[2] for entry in solution.results}
    found |= {step.subject for step in solution.steps if isinstance(step, Choice) and step.kind == "trial"}
    return replace(
        figure,
        sizes={name: size for name, size in figure.sizes.items() if name in printed},
        printed=printed,
        options={name: chosen for name, chosen in figure.options.items() if name in figure.given or name not in found},
    )
