"""Commands that write documents."""

from enum import StrEnum
from pathlib import Path
from typing import Annotated

import typer

import solver
from solver.cli.arguments import Engine, EngineOption, LookOption, Output, References, Settings, Templates
from solver.cli.questions import solved
from solver.marking.settings import MarkingSettings


class Style(StrEnum):
    worked = "worked"
    guided = "guided"
    blank = "blank"


class Format(StrEnum):
    pdf = "pdf"
    html = "html"
    tex = "tex"
    typ = "typ"


def booklet(
    references: References,
    output: Output = None,
    engine: EngineOption = Engine.auto,
    templates: Templates = None,
    look: LookOption = None,
    settings: Settings = None,
) -> None:
    """Write the solution booklet, by default to output/."""
    solutions = solved(references, settings)
    typer.echo(solver.booklet(solutions, output, engine=engine.value, templates=templates, look=look))


def handout(
    references: References,
    output: Annotated[
        Path | None, typer.Option("--output", "-o", metavar="DIR", help="The folder to write to.")
    ] = None,
    style: Annotated[
        Style, typer.Option(help="guided and blank hold no answers, and leave room to write.")
    ] = Style.worked,
    file_format: Annotated[Format, typer.Option("--format", help="The kind of file.")] = Format.pdf,
    engine: EngineOption = Engine.auto,
    templates: Templates = None,
    look: LookOption = None,
    settings: Settings = None,
) -> None:
    """Write one handout for each question, by default to output/."""
    solutions, suffix = solved(references, settings), f".{file_format.value}"
    paths = solver.handouts(
        solutions, output, style=style.value, suffix=suffix, engine=engine.value, templates=templates, look=look
    )
    typer.echo("\n".join(map(str, paths)))


def paper(
    references: References,
    output: Output = None,
    sketches: Annotated[bool, typer.Option(help="Draw each topic's sketch, with only the givens on it.")] = True,
    engine: EngineOption = Engine.auto,
    templates: Templates = None,
    look: LookOption = None,
    settings: Settings = None,
) -> None:
    """Write the question paper, by default to output/."""
    solutions = solved(references, settings)
    typer.echo(solver.paper(solutions, output, engine=engine.value, templates=templates, look=look, sketches=sketches))


def scheme(
    references: References,
    output: Output = None,
    tolerance: Annotated[
        float, typer.Option(metavar="SHARE", help="The accepted range: 0.01 is ± 1 %.")
    ] = MarkingSettings.tolerance,
    engine: EngineOption = Engine.auto,
    templates: Templates = None,
    look: LookOption = None,
    settings: Settings = None,
) -> None:
    """Write the examiner's marking scheme, by default to output/."""
    solutions = solved(references, settings)
    typer.echo(
        solver.scheme(solutions, output, engine=engine.value, templates=templates, look=look, tolerance=tolerance)
    )
