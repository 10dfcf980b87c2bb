"""The arguments and flags that several commands share."""

from collections.abc import Sequence
from enum import StrEnum
from pathlib import Path
from typing import Annotated

import typer

from solver.bank.references import find_questions, paper_folders
from solver.errors import InputError, Place
from solver.topics import topic_modules


class Engine(StrEnum):
    auto = "auto"
    latex = "latex"
    typst = "typst"


def question_ids(incomplete: str) -> list[str]:
    """For shell completion: papers, and then a paper's questions. Where none fits, the shell offers files."""
    paper, slash, _ = incomplete.partition("/")
    if not slash:
        return [name for name in paper_folders() if incomplete and name.startswith(incomplete)]
    try:
        return [question.id for question in find_questions([paper])] if paper in paper_folders() else []
    except InputError:
        return []


def topic_names() -> list[str]:
    return sorted(topic_modules())


_REFERENCE = 'A file, a folder, an id, or a loose reference such as "VTU 18ME62 Q3".'
Reference = Annotated[str, typer.Argument(metavar="REF", help=_REFERENCE, autocompletion=question_ids)]
References = Annotated[list[str], typer.Argument(metavar="REF...", help=_REFERENCE, autocompletion=question_ids)]
Settings = Annotated[
    list[str] | None, typer.Option("--set", metavar="NAME=VALUE", help="Replace a given or a choice. NAME= removes it.")
]
AsJson = Annotated[bool, typer.Option("--json", help="Print JSON.")]
EngineOption = Annotated[Engine, typer.Option(help="auto is LaTeX where it is usable, and else the embedded Typst.")]
Output = Annotated[
    Path | None, typer.Option("--output", "-o", metavar="FILE", help="Ends in .pdf, .html, .tex or .typ.")
]
Templates = Annotated[Path | None, typer.Option(metavar="DIR", help="Templates here replace the shipped ones.")]
LookOption = Annotated[
    Path | None,
    typer.Option(metavar="FILE", envvar="STEPMARK_LOOK", help="Gives the institution, course, logo and paper size."),
]
Workers = Annotated[int | None, typer.Option(min=1, metavar="N", help="By default, one for each core.")]


def values_set(settings: Sequence[str] | None) -> dict[str, str]:
    values = {}
    for setting in settings or ():
        name, equals, value = setting.partition("=")
        if not equals or not name.strip():
            raise InputError("a setting is NAME=VALUE", 'Write it like --set "load=600 N".', Place(f"--set {setting}"))
        values[name.strip()] = value.strip()
    return values
