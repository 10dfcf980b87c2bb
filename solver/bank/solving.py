"""From a question to its solution: each part is worked, and the parts are joined to the text and the marks."""

import re
from collections.abc import Callable, Mapping, Sequence
from dataclasses import replace
from functools import partial

from solver.bank.context import Context, Worked, results_named
from solver.bank.fields import Field, placed
from solver.bank.lines.precedence import inexact_shared_names
from solver.bank.lines.scheme import read_scheme, stated_marks
from solver.bank.lines.topic import named_topic, topic_of
from solver.bank.parts.formula_part import work_formulas
from solver.bank.parts.joining import joined
from solver.bank.parts.multiple_choice import options_of, with_answer
from solver.bank.parts.topic_part import work_topic
from solver.bank.parts.what_if import BASE, compared_name, comparison, what_if_parts
from solver.bank.parts.written_part import work_derivation, work_points
from solver.bank.question import Part, Question
from solver.engine.precision import Numbering, with_enough_figures
from solver.engine.scheme import with_margin
from solver.engine.topic import plain_name
from solver.errors import InputError, Place, did_you_mean, near_names
from solver.maths.prose import unreadable_formulas
from solver.timing import within_time
from solver.topics import load_topic
from solver.trace.solution import Figure, Solution, Working

_WORKERS: dict[str, Callable[[Part, Context], Worked]] = {
    "topic": work_topic,
    "steps": work_formulas,
    "derive": work_derivation,
    "points": work_points,
    "key": lambda part, context: Worked(Working()),
}
# Braces straight after a letter, as in \frac{a}{b}, are the author's own text.
INSERT = re.compile(r"(?<![\w}^])\{\s*([^\W\d_][\w.' -]*?)\s*\}")


def solve_questions(questions: Sequence[Question], overrides: Mapping[str, str] | None = None) -> list[Solution]:
    """Each override applies to the questions that know its name, and must apply to at least one."""
    used: set[str] = set()
    solutions = [solve_question(question, overrides, used) for question in questions]
    for name, value in (overrides or {}).items():
        if name not in used:
            known = [entry.name for solution in solutions for entry in solution.given]
            known += [n for q in questions for part in q.parts if part.kind == "topic" for n in topic_of(part).names]
            fix = did_you_mean(name, known, "`stepmark topics TOPIC` lists a topic's names.")
            raise InputError(f"there is nothing named '{name}' to set", fix, Place(f"--set {name}={value}"))
    return solutions


def solve_question(
    question: Question, overrides: Mapping[str, str] | None = None, used: set[str] | None = None
) -> Solution:
    attempt = partial(_solve, question, overrides or {}, used)
    return within_time(lambda: with_enough_figures(attempt), question.fields.whole.place)


def _solve(question: Question, overrides: Mapping[str, str], used: set[str] | None, numbering: Numbering) -> Solution:
    fields, parts = question.fields, parts_of(question)
    context = _context(question, parts, overrides, numbering)
    for part in parts:
        worked = _WORKERS[part.kind](part, context)
        if "sketch" in part.fields:
            worked = worked._replace(working=replace(worked.working, figures=(_bare_figure(part.fields["sketch"]),)))
        title = part.fields["title"].word() or worked.title or part.name.replace("_", " ").capitalize()
        context.earlier[part.name] = worked._replace(title=title)
    for name, field in context.shared.items():
        if name not in context.used:
            raise field.error(f"no part uses {name}", "Check its spelling against the parts' topics, or remove it.")
    if used is not None:
        used |= context.used
    if "what_if" in fields:
        compared = compared_name(parts[0], fields["what_if"])
        context.earlier["comparison"] = comparison(compared, fields["what_if"], context)
    whole = joined(context.earlier) if parts[0].name else context.earlier[""]
    if options := options_of(fields, numeric="key" not in fields):
        whole = with_answer(whole, fields, options)
    warnings = list(whole.working.warnings)
    fixed = stated_marks(fields, whole.working, whole.marks)
    scheme = read_scheme(fields, whole.working, question.marks, fixed)
    return Solution(
        id=question.id,
        title=title_of(question),
        text=_filled(fields["text"], whole.inserts, warnings),
        notes=tuple(_filled(note, whole.inserts, warnings) for note in fields["notes"].items()),
        marks=question.marks,
        paper=question.paper,
        options=options,
        pictures=question.pictures,
        outcome=", ".join(item.word() for item in fields["outcome"].items()),
        given=whole.working.given,
        find=whole.working.find,
        sections=with_margin(whole.working.sections, scheme),
        scheme=scheme,
        fixed_marks=fixed,
        results=whole.working.results,
        figures=whole.working.figures,
        warnings=tuple(warnings),
    )


def title_of(question: Question) -> str:
    only = question.parts[0] if len(question.parts) == 1 else None
    return question.fields["title"].word() or (named_topic(only).title if only and only.kind == "topic" else "")


def parts_of(question: Question) -> Sequence[Part]:
    return (
        what_if_parts(question.parts[0], question.fields["what_if"]) if "what_if" in question.fields else question.parts
    )


def _context(question: Question, parts: Sequence[Part], overrides: Mapping[str, str], numbering: Numbering) -> Context:
    context = Context(numbering)
    context.overrides = {name: Field(name, value, Place(f"--set {name}={value}")) for name, value in overrides.items()}
    if "parts" in question.fields:
        context.shared, context.units = question.fields["given"].entries(), question.fields["units"]
        context.inexact_names = inexact_shared_names(parts)
    if parts[0].name:
        stated = (f for part in parts for key in ("given", "choose") for f in part.fields[key].entries().values())
        context.wanted_later = [pair for f in stated if isinstance(f.value, str) for pair in results_named(f.value)]
    if "what_if" in question.fields:
        context.wanted_later.append((BASE, compared_name(parts[0], question.fields["what_if"])))
        # What is set for the question as it stands holds in each case too, unless that case changes it.
        context.overrides = {name.removeprefix(f"{BASE}."): field for name, field in context.overrides.items()}
    return context


def _bare_figure(field: Field) -> Figure:
    with placed(field):
        return load_topic(field.word()).bare_figure()


def _filled(field: Field, inserts: Mapping[str, str], warnings: list[str]) -> str:
    def insert(match: re.Match[str]) -> str:
        name = match[1]
        if found := inserts.get(name) or inserts.get(plain_name(name)) or _in_any_case(name, inserts):
            return found
        if len(name) > 3 and near_names(name, inserts):
            raise field.error(f"{match[0]} is not a given", did_you_mean(name, inserts))
        warnings.append(f"{field.place}: {match[0]} is not a given, so it prints as typed")
        return match[0]

    text = INSERT.sub(insert, field.text())
    warnings += [f"{field.place}: {each} is not a formula, so it prints as typed" for each in unreadable_formulas(text)]
    return text


def _in_any_case(name: str, inserts: Mapping[str, str]) -> str:
    """Only for a word, since d and D, or d_o and D_o, are different symbols."""
    fits = {text for key, text in inserts.items() if key.lower() == name.lower()}
    return fits.pop() if len(fits) == 1 and len(name.partition("_")[0]) > 2 else ""
