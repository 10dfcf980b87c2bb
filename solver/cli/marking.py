"""Commands that mark answers."""

import json
from pathlib import Path
from typing import Annotated

import typer

import solver
from solver.cli.arguments import (
    AsJson,
    Engine,
    EngineOption,
    Output,
    Reference,
    Settings,
    Templates,
    Workers,
    values_set,
)
from solver.cli.console import print_warning
from solver.errors import listed
from solver.marking.settings import MarkingSettings

Tolerance = Annotated[float, typer.Option(metavar="SHARE", help="How far a result may be out, as a share of it.")]
CarriedCredit = Annotated[
    float, typer.Option(metavar="SHARE", help="The share of its marks that a carried step earns.")
]
WrongUnit = Annotated[float, typer.Option(metavar="MARKS", help="Marks lost for the right number in the wrong unit.")]
MissingUnit = Annotated[float, typer.Option(metavar="MARKS", help="Marks lost for an answer with no unit.")]


def check(
    reference: Reference,
    answers: Annotated[
        list[Path], typer.Argument(metavar="ANSWER...", help="One student's working: text, Markdown, photos or PDF.")
    ],
    settings: Settings = None,
    manifest: Annotated[
        Path | None, typer.Option(metavar="FILE", help="The manifest.json that `variants` wrote. Needs --student.")
    ] = None,
    student: Annotated[str | None, typer.Option(metavar="ID", help="Mark against this student's own numbers.")] = None,
    review: Annotated[
        Path | None,
        typer.Option(metavar="FILE", help="Holds the reading and your corrections. For scans it is kept by default."),
    ] = None,
    as_json: AsJson = False,
    output: Output = None,
    tolerance: Tolerance = MarkingSettings.tolerance,
    carried_credit: CarriedCredit = MarkingSettings.carried_credit,
    wrong_unit_penalty: WrongUnit = MarkingSettings.wrong_unit_penalty,
    missing_unit_penalty: MissingUnit = MarkingSettings.missing_unit_penalty,
    engine: EngineOption = Engine.auto,
    templates: Templates = None,
) -> None:
    """Mark one student's working, step by step."""
    from solver.api.checking import usual_review_file
    from solver.cli.report_text import report_text

    checker = solver.Checker(
        reference,
        values=values_set(settings),
        manifest=manifest,
        student=student,
        tolerance=tolerance,
        carried_credit=carried_credit,
        wrong_unit_penalty=wrong_unit_penalty,
        missing_unit_penalty=missing_unit_penalty,
    )
    review = review or usual_review_file(answers, output)
    report = checker.check(*answers, review=review)
    if output:
        solver.write_report(report, output, engine=engine.value, templates=templates)
    typer.echo(json.dumps(solver.to_json(report), indent=2) if as_json else "\n".join(report_text(report)).rstrip())
    if review:
        typer.echo(f"\nTo correct a line or set an item's marks, edit {review} and run this again.", err=as_json)


def grade(
    reference: Reference,
    scripts: Annotated[Path, typer.Argument(metavar="FOLDER", help="Has a file or a folder for each student.")],
    output: Annotated[
        Path | None, typer.Option("--output", "-o", metavar="DIR", help="By default, output/graded.")
    ] = None,
    manifest: Annotated[
        Path | None, typer.Option(metavar="FILE", help="The manifest.json that `variants` wrote, if it is not found.")
    ] = None,
    settings: Settings = None,
    tolerance: Tolerance = MarkingSettings.tolerance,
    carried_credit: CarriedCredit = MarkingSettings.carried_credit,
    wrong_unit_penalty: WrongUnit = MarkingSettings.wrong_unit_penalty,
    missing_unit_penalty: MissingUnit = MarkingSettings.missing_unit_penalty,
    engine: EngineOption = Engine.typst,
    templates: Templates = None,
    workers: Workers = None,
) -> None:
    """Mark a class, and write its marked scripts and gradebook."""
    marks = solver.grade(
        reference,
        scripts=scripts,
        folder=output,
        manifest=manifest,
        values=values_set(settings),
        tolerance=tolerance,
        carried_credit=carried_credit,
        wrong_unit_penalty=wrong_unit_penalty,
        missing_unit_penalty=missing_unit_penalty,
        engine=engine.value,
        templates=templates,
        workers=workers,
    )
    for path in (marks.gradebook, marks.workbook, marks.report, marks.gradebook.with_name("marked")):
        typer.echo(path)
    against = f", each against their own numbers in {marks.manifest}" if marks.manifest else ""
    typer.echo(f"Students marked: {len(marks.marked)}{against}.")
    for name, (before, now) in marks.changed.items():
        typer.echo(f"The total of {name} has changed from {before:g} to {now:g}.")
    if marks.earlier_gradebook:
        typer.echo(f"The earlier gradebook is kept as {marks.earlier_gradebook}.")
    if marks.absent:
        typer.echo(f"No script was found for {listed(marks.absent)}.")
    if marks.pending:
        reviews = marks.gradebook.with_name("reviews")
        typer.echo(f"Marks to confirm: {marks.pending:g}. Use `stepmark serve`, or edit {reviews} and run this again.")
    for error in marks.unread:
        print_warning(f"not marked: {error}")
