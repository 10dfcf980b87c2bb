"""The arguments and flags that several commands share."""

from collections.abc import Sequence
from enum import StrEnum
from pathlib import Path
from typing import Annotated

import typer

from solver.errors import InputError, Place


class Engine(StrEnum):
    auto = "auto"
    latex = "latex"
    typst = "typst"


References = Annotated[
    list[str],
    typer.Argument(metavar="REF...", help='A file, a folder, an id, or a loose reference such as "VTU 18ME62 Q3".'),
]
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
