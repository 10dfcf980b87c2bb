"""The command that gives each student a paper of their own."""

from pathlib import Path
from typing import Annotated

import typer

import solver
from solver.cli.arguments import Engine, EngineOption, LookOption, References, Templates, Workers
from solver.cli.console import BAD_INPUT, print_error
from solver.errors import InputError


def variants(
    references: References,
    roster: Annotated[Path, typer.Option(metavar="FILE", help="The class, as CSV or xlsx, with ID and Name columns.")],
    seed: Annotated[int, typer.Option(metavar="N", help="With a student's id, it fixes their numbers.")] = 0,
    output: Annotated[
        Path | None, typer.Option("--output", "-o", metavar="DIR", help="By default, output/variants.")
    ] = None,
    worked_keys: Annotated[bool, typer.Option("--worked-keys", help="Make each key a full worked solution.")] = False,
    duplex: Annotated[bool, typer.Option("--duplex", help="Start each paper in papers.pdf on an odd page.")] = False,
    engine: EngineOption = Engine.typst,
    templates: Templates = None,
    look: LookOption = None,
    workers: Workers = None,
) -> None:
    """Write each student a paper and a key with their own numbers."""
    written = solver.make_variants(
        *references,
        roster=roster,
        seed=seed,
        folder=output,
        worked_keys=worked_keys,
        duplex=duplex,
        engine=engine.value,
        templates=templates,
        look=look,
        workers=workers,
    )
    for path in (written.merged, written.merged.with_name("papers"), written.merged.with_name("keys")):
        typer.echo(path)
    typer.echo(f"{written.answers}\n{written.manifest}")
    for student, error in written.failed.items():
        print_error(InputError(f"{student} has no paper: {error.cause}", error.fix, error.place))
    if written.failed:
        raise typer.Exit(BAD_INPUT)
