"""The application: its commands, in the order of `--help`, and the flags that stand before any command."""

from pathlib import Path
from typing import Annotated

import typer

import solver
from solver.cli import documents, marking, questions, serve, variants

app = typer.Typer(
    no_args_is_help=True,
    rich_markup_mode=None,
    pretty_exceptions_enable=False,
    context_settings={"help_option_names": ["-h", "--help"]},
)
app.command()(questions.solve)
app.command("list")(questions.list_questions)
for command in (
    questions.topics,
    questions.new,
    questions.validate,
    documents.booklet,
    documents.handout,
    documents.paper,
    documents.scheme,
    variants.variants,
    marking.check,
    marking.grade,
    serve.serve,
):
    app.command()(command)


def _show_version(wanted: bool) -> None:
    if wanted:
        from importlib.metadata import version

        typer.echo(f"stepmark {version('stepmark')}")
        raise typer.Exit


def _show_schema(wanted: bool) -> None:
    if wanted:
        typer.echo((Path(solver.__file__).parent / "question.schema.json").read_text(encoding="utf-8"), nl=False)
        raise typer.Exit


@app.callback()
def stepmark(
    version: Annotated[
        bool, typer.Option("--version", callback=_show_version, is_eager=True, help="Print the version.")
    ] = False,
    schema: Annotated[
        bool,
        typer.Option("--schema", callback=_show_schema, is_eager=True, help="Print the JSON Schema of question files."),
    ] = False,
) -> None:
    """Worked, typeset and marked solutions to machine design questions."""
