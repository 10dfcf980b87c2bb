"""Printing to the terminal. Colour is dropped when the output is a file or a pipe."""

import shutil
import textwrap
from collections.abc import Sequence

import typer

from solver.errors import InputError

BAD_INPUT = 2
"""The exit code."""


def width() -> int:
    return max(60, min(shutil.get_terminal_size((110, 24)).columns, 120))


def wrapped(text: str, indent: int = 0) -> str:
    margin = " " * indent
    return "\n".join(
        textwrap.fill(line, width(), initial_indent=margin, subsequent_indent=margin) for line in text.splitlines()
    )


def columns(rows: Sequence[Sequence[str]], indent: int = 0) -> str:
    widths = [max(map(len, column)) for column in zip(*rows, strict=True)]
    return "\n".join((" " * indent + "  ".join(map(str.ljust, row, widths))).rstrip() for row in rows)


def bold(text: str) -> str:
    return typer.style(text, bold=True)


def plain_markdown(page: str) -> str:
    """Markdown with bold headings and aligned tables."""
    parts = []
    for paragraph in page.replace("`", "").strip().split("\n\n"):
        if paragraph.startswith("|"):
            header, _, *rows = ([cell.strip() for cell in line.split("|")[1:-1]] for line in paragraph.splitlines())
            parts.append(columns([header, *rows], 2))
        else:
            parts.append(bold(paragraph.lstrip("# ")) if paragraph.startswith("#") else wrapped(paragraph))
    return "\n\n".join(parts)


def print_warning(message: str) -> None:
    typer.echo(typer.style("warning: ", fg="yellow", bold=True) + message, err=True)


def print_error(error: InputError) -> None:
    typer.echo(typer.style("error: ", fg="red", bold=True) + str(error), err=True)
