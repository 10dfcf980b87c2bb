"""The class report: the spread of marks, and where they were lost."""

from __future__ import annotations

import statistics
from collections import Counter
from collections.abc import Callable, Iterator, Mapping, Sequence
from functools import partial
from typing import Any

from solver.documents.content.composer import Composer
from solver.documents.content.document import Document
from solver.documents.typesetting.templating import Block
from solver.documents.wording import format_marks, marks_in_words, step_title
from solver.trace.solution import Picture

Result = Mapping[str, Any]
"""One student's marks, as `check --json` gives them."""
_MOST_SLIPS, _LONGEST_NAME = 12, 60
_STEPS_IN_A_CHART = 28
_SLIP_WORDS = {
    None: "other",
    "power-of-ten": "power of ten",
    "radians": "degrees and radians",
    "radius-diameter": "radius and diameter",
}


def class_report(title: str, results: Sequence[Result], unmarked: Sequence[tuple[str, str]]) -> Document:
    """`unmarked` names each student or file that has no marks, and why."""
    return Document("Class report", partial(_blocks, title, results, unmarked))


def _blocks(
    title: str, results: Sequence[Result], unmarked: Sequence[tuple[str, str]], composer: Composer
) -> Iterator[Block]:
    spell, totals = composer.markup, [result["awarded"] for result in results]
    out_of = max(result["marks"] for result in results)
    facts = [
        f"{len(results)} script{'s' * (len(results) != 1)}",
        f"Mean {statistics.mean(totals):.1f} of {format_marks(out_of) or 0}",
        f"Median {statistics.median(totals):g}",
        f"Lowest {min(totals):g}, highest {max(totals):g}",
    ]
    yield composer.title("Class report", title, facts)
    if waiting := [result["pending"] for result in results if result["pending"]]:
        text = (
            f"Left for a person, and not counted here: {marks_in_words(sum(waiting))} in {len(waiting)} of the scripts."
        )
        yield composer.note("Pending", spell.text(text))
    yield from _charts(totals, out_of, _attempts(results), composer)
    if unmarked:
        yield composer.section("Not marked")
        yield from (composer.note(who[:_LONGEST_NAME], spell.text(why)) for who, why in unmarked)


def _attempts(results: Sequence[Result]) -> dict[str, list[Result]]:
    """The answers of those who attempted each question, by its id."""
    attempts: dict[str, list[Result]] = {}
    for answer in (answer for result in results for answer in result["results"]):
        answers = attempts.setdefault(answer["id"], [])
        if answer["attempted"]:
            answers.append(answer)
    return attempts


def _charts(
    totals: Sequence[float], out_of: float, attempts: Mapping[str, Sequence[Result]], composer: Composer
) -> Iterator[Block]:
    from solver.sketches import charts

    def chart(draw: Callable[[str], Picture], words: str) -> list[Block]:
        return [composer.figure(draw(composer.markup.picture_format), words)] if composer.sketches else []

    yield composer.section("Spread of marks")
    yield from chart(partial(charts.spread, totals, out_of), "Histogram of totals")
    yield composer.section("Commonest slips")
    if slips := _slips(attempts).most_common(_MOST_SLIPS):
        yield from chart(partial(charts.ranking, slips), "Bar chart of slips")
    else:
        yield composer.note("None", composer.markup.text("No item was marked wrong."))
    for question, answers in attempts.items():
        if answers:
            mean = statistics.mean(answer["awarded"] for answer in answers)
            yield composer.section(f"{question}: {len(answers)} attempted, mean {mean:.1f} of {answers[0]['marks']:g}")
            steps = _verdicts_by_step(answers)
            for at in range(0, len(steps), _STEPS_IN_A_CHART):
                yield from chart(partial(charts.verdicts, steps[at : at + _STEPS_IN_A_CHART]), "Verdicts by item")


def _items(answer: Result) -> list[Result]:
    """A result that was marked step by step has none, and its steps serve."""
    return [item for item in answer.get("items", answer["steps"]) if item["marks"]]


def _slips(attempts: Mapping[str, Sequence[Result]]) -> Counter[str]:
    return Counter(
        f"{question.rpartition('/')[2]}, " * (len(attempts) > 1)
        + f"{step_title(step['title'], step['name'])}: {_SLIP_WORDS.get(step['slip'], step['slip'])}"
        for question, answers in attempts.items()
        for answer in answers
        for step in _items(answer)
        if step["verdict"] == "wrong"
    )


def _verdicts_by_step(answers: Sequence[Result]) -> list[tuple[str, Counter[str]]]:
    steps: dict[str, tuple[Counter[str], Counter[str]]] = {}
    for step in (step for answer in answers for step in _items(answer)):
        titles, verdicts = steps.setdefault(step["name"], (Counter(), Counter()))
        titles[step_title(step["title"], step["name"])] += 1
        verdicts[step["verdict"]] += 1
    return [(titles.most_common(1)[0][0], verdicts) for titles, verdicts in steps.values()]
