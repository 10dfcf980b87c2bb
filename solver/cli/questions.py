"""Commands that solve, list, start and test questions."""

import json
from collections.abc import Sequence
from pathlib import Path
from typing import Annotated

import typer

import solver
from solver.bank.references import file_by_file, find_questions, whole_bank
from solver.bank.solving import solve_question, title_of
from solver.cli.arguments import AsJson, References, Settings, question_ids, topic_names, values_set
from solver.cli.console import BAD_INPUT, bold, columns, plain_markdown, print_error, print_warning
from solver.cli.solution_text import solution_text
from solver.documents.wording import marks_in_words
from solver.errors import InputError, Place
from solver.files.paths import safe_name
from solver.files.writing import write_whole
from solver.maths.prose import plain_prose
from solver.topics import load_topic
from solver.trace.solution import Solution


def solve(references: References, settings: Settings = None, as_json: AsJson = False) -> None:
    """Print the worked solution."""
    solutions = solved(references, settings)
    if as_json:
        typer.echo(json.dumps(solver.to_json(solutions), indent=2))
    else:
        typer.echo("\n\n\n".join("\n".join(solution_text(solution)) for solution in solutions))


def list_questions(
    references: Annotated[list[str] | None, typer.Argument(metavar="[REF]...", autocompletion=question_ids)] = None,
) -> None:
    """List the questions in the bank."""
    questions = find_questions(references) if references else whole_bank()
    for paper in dict.fromkeys(question.paper for question in questions):
        if paper:
            typer.echo(bold(f"{paper.id}  {': '.join(filter(None, (paper.title, paper.subtitle)))}"))
        rows = [(q.id, marks_in_words(q.marks), plain_prose(title_of(q))) for q in questions if q.paper == paper]
        typer.echo(columns(rows, 2))


def topics(topic: Annotated[str | None, typer.Argument(metavar="[TOPIC]", autocompletion=topic_names)] = None) -> None:
    """List the topics, or one topic's names, options and formulas."""
    if topic is None:
        typer.echo(columns([(name, load_topic(name).title) for name in topic_names()]))
        return
    from solver.documents.reference import topic_page

    typer.echo(plain_markdown(topic_page(load_topic(topic))))


def new(
    topic: Annotated[str, typer.Argument(metavar="TOPIC", autocompletion=topic_names)],
    output: Annotated[Path | None, typer.Option("--output", "-o", metavar="FILE", help="Write it here.")] = None,
) -> None:
    """Print a question file for a topic, to start from."""
    from solver.bank.starter import starter_file

    found = load_topic(topic)
    text = starter_file(found, f"my-questions/{safe_name(output.stem) if output else found.name}")
    if output is None:
        typer.echo(text, nl=False)
    elif output.exists():
        raise InputError("the file is already there", "Name another, so that nothing is lost.", Place(str(output)))
    else:
        write_whole(output, text.encode())
        typer.echo(output)


def validate(references: References) -> None:
    """Solve each question, and report every one that has a fault."""
    faults = 0
    for reference in file_by_file(references):
        try:
            questions = find_questions([reference])
        except InputError as error:
            print_error(error)
            faults, questions = faults + 1, []
        for question in questions:
            try:
                _warn_about(solve_question(question))
                typer.echo(f"ok  {question.id}")
            except InputError as error:
                print_error(error)
                faults += 1
    if faults:
        raise typer.Exit(BAD_INPUT)


def solved(references: Sequence[str], settings: Sequence[str] | None) -> list[Solution]:
    solutions = solver.solve(*references, values=values_set(settings))
    for solution in solutions:
        _warn_about(solution)
    return solutions


def _warn_about(solution: Solution) -> None:
    for warning in solution.warnings:
        print_warning(f"{solution.id}: {warning}")
    for check in solution.failed_checks:
        print_warning(f"{solution.id}: a check fails. {plain_prose(check.why)}")
