"""A question as a student first meets it. Papers and handouts print from this, which holds no answer to leak."""

import re
from dataclasses import replace

from solver.documents.content.numbering import own_number
from solver.engine.quantity import in_sentence
from solver.errors import listed
from solver.trace.solution import Entry, Figure, Solution
from solver.trace.steps import Choice

_NUMBER = re.compile(r"[0-9][0-9,]*(?:\.[0-9]+)?")
_IN_WORDS = {2: "two|twice|double|both|pair", 3: "three|triple", 4: "four", 5: "five", 6: "six", 8: "eight", 10: "ten"}


def posed(solution: Solution) -> Solution:
    """The solution without its working. Its notes go too, since they discuss the working."""
    return replace(
        solution,
        # What a multiple-choice question is about is often its answer.
        title=solution.title if not solution.options else "" if own_number(solution)[0] else "Question",
        text="\n".join(filter(None, (solution.text, _left_unsaid(solution)))),
        sections=(),
        results=(),
        notes=(),
        warnings=(),
        figures=tuple(_from_the_data(figure, solution) for figure in solution.figures if _is_set(solution)),
    )


def without_equations(label: str) -> str:
    """A sketch's label, less any equation in symbols: writing that down is the student's work."""
    return label.rpartition(":")[0] if re.search(r"= [(−]*\$", label) else label


def _left_unsaid(solution: Solution) -> str:
    """The data that its text leaves out, without which it cannot be answered. Its own figure may hold them."""
    given = [each for each in solution.given if each.text or each.value]
    if solution.text:
        given = [] if solution.pictures else [each for each in given if _is_left_out(each, solution.text)]
    said = [f"Given: {'; '.join(map(_stated, given))}."] if given else []
    if solution.find and not solution.text:
        said.append(f"Find: {listed(map(_named, solution.find))}.")
    return " ".join(said)


def _is_left_out(given: Entry, text: str) -> bool:
    """Only a number can be looked for. A zero, or a count of one, goes without saying."""
    value = given.value
    if value is None or given.formula or not value.exact or (value.exact == 1 and not value.unit.text):
        return False
    in_words = _IN_WORDS.get(int(value.exact)) if value.exact % 1 == 0 else None
    if in_words and re.search(rf"\b(?:{in_words})\b", text, re.IGNORECASE):
        return False
    return set(_figures_in(text)).isdisjoint(_figures_in(given.text)[:1] + _figures_in(str(value))[:1])


def _figures_in(text: str) -> list[str]:
    """The significant figures of each number, which are the same in 82.7 GPa as in 82,700 MPa."""
    return [re.sub("[.,]", "", number).strip("0") for number in _NUMBER.findall(text)]


def _named(entry: Entry) -> str:
    return " ".join(filter(None, (in_sentence(entry.title), entry.symbol and f"${entry.symbol}$")))


def _stated(given: Entry) -> str:
    return f"{_named(given)}{' =' if given.symbol else ','} {given.text or given.value}"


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
