"""Joining the workings of a question's parts."""

from collections.abc import Callable, Mapping, Sequence
from dataclasses import replace

from solver.bank.context import Worked
from solver.engine.quantity import in_sentence
from solver.trace.solution import Entry, Figure, Section, Working
from solver.trace.steps import Choice, Step


def joined(parts: Mapping[str, Worked]) -> Worked:
    """One working for the whole question, with each name prefixed by its part's."""
    sections: list[Section] = []
    inserts: dict[str, str] = {}
    seen: set[tuple[str, ...]] = set()
    for name, part in parts.items():
        for title, own in part.working.sections:
            steps = [step for each in own for step in _unless_repeated(each, seen)]
            heading = f"{part.title}: {in_sentence(title)}" if title else part.title
            sections.append(Section(heading, tuple(replace(step, name=f"{name}.{step.name}") for step in steps)))
        seen |= set(map(_likeness, part.working.steps))
        inserts = dict(part.inserts) | inserts | {f"{name}.{key}": text for key, text in part.inserts.items()}

    def entries(of: Callable[[Working], Sequence[Entry]]) -> tuple[Entry, ...]:
        """An entry that several parts share is listed once. Others of one name say which part they belong to."""
        alike: dict[tuple[str, str, str], tuple[str, Entry]] = {}
        for name, part in parts.items():
            for entry in of(part.working):
                alike.setdefault((entry.name, entry.title, f"{entry.value} {entry.text}"), (name, entry))
        titles = [entry.title for _, entry in alike.values()]
        return tuple(
            entry._replace(
                name=f"{name}.{entry.name}",
                title=entry.title
                if titles.count(entry.title) == 1
                else f"{entry.title}, {in_sentence(parts[name].title)}",
            )
            for name, entry in alike.values()
        )

    figures: dict[str, Figure] = {}
    for figure in (figure for part in parts.values() for figure in part.working.figures):
        figures.setdefault(figure.topic, figure)
    working = Working(
        entries(lambda each: each.given),
        entries(lambda each: each.find),
        tuple(sections),
        entries(lambda each: each.results),
        tuple(figures.values()),
        tuple(warning for part in parts.values() for warning in part.working.warnings),
    )
    marks = {f"{name}.{step}": each for name, part in parts.items() for step, each in part.marks.items()}
    return Worked(working, inserts, marks)


def _likeness(step: Step) -> tuple[str, ...]:
    return step.name, step.kind, step.why, str(step.value), step.option if isinstance(step, Choice) else ""


def _unless_repeated(step: Step, seen: set[tuple[str, ...]]) -> list[Step]:
    """An assumption is stated once, and a result that an earlier part reached earns no marks again."""
    if _likeness(step) not in seen or step.asked or not (step.value or isinstance(step, Choice)):
        return [step]
    return [] if isinstance(step, Choice) and step.kind == "assumption" else [replace(step, weight=0)]
