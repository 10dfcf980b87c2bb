"""Filling the templates. Their delimiters are << >> and <% %>, since braces and # belong to LaTeX and Typst."""

import traceback
from collections.abc import Iterable
from functools import cache
from pathlib import Path
from typing import Any, NamedTuple

import jinja2
from jinja2.runtime import Context
from jinja2.sandbox import SandboxedEnvironment

from solver.documents.typesetting.markup import Markup
from solver.errors import InputError, Place, warn
from solver.files.paths import shipped
from solver.files.reading import read_text

PAPER_SIZES = {"a4": (210.0, 297.0), "letter": (215.9, 279.4), "legal": (215.9, 355.6), "folio": (215.9, 330.2)}
"""Width and height in millimetres."""
_SYNTAX: dict[str, Any] = {
    "block_start_string": "<%",
    "block_end_string": "%>",
    "variable_start_string": "<<",
    "variable_end_string": ">>",
    "comment_start_string": "<#",
    "comment_end_string": "#>",
    "trim_blocks": True,
    "lstrip_blocks": True,
    "keep_trailing_newline": True,
    "undefined": jinja2.StrictUndefined,
}


class Block(NamedTuple):
    """The name of a template, and what fills it. Its text is already spelt in the markup."""

    template: str
    fields: dict[str, Any]


def _shipped_folder(markup: Markup) -> Path:
    return shipped("templates") / markup.folder


@cache
def _shipped_environment(markup: Markup) -> jinja2.Environment:
    return jinja2.Environment(loader=jinja2.FileSystemLoader(_shipped_folder(markup)), auto_reload=False, **_SYNTAX)


def _own_environment(markup: Markup, overrides: Path) -> jinja2.Environment:
    """A user's templates are read as any text file of theirs is, and cannot reach into Python."""
    if not overrides.is_dir():
        raise InputError("there is no such folder of templates", "Check the path.", Place(str(overrides)))
    folders = (_shipped_folder(markup), overrides, overrides / markup.folder)
    standard, *own = ({file.name: file for file in folder.glob("*.j2")} for folder in folders)
    files = standard | own[0] | own[1]
    if standard.items() <= files.items():
        warn(f"{overrides} replaces none of the {markup.folder} templates, such as title{markup.suffix}.j2")

    def load(name: str) -> tuple[str, str, None] | None:
        return (read_text(files[name]), str(files[name]), None) if name in files else None

    return SandboxedEnvironment(loader=jinja2.FunctionLoader(load), **_SYNTAX)


def fill(
    blocks: Iterable[Block], markup: Markup, title: str, overrides: Path | None = None, paper_size: str = "a4"
) -> str:
    """A whole source file. A template in `overrides` takes the place of the shipped one of the same name."""
    environment = _own_environment(markup, overrides) if overrides else _shipped_environment(markup)
    templates: dict[str, jinja2.Template] = {}

    def render(block: Block) -> str:
        name, fields = block
        if name not in templates:
            templates[name] = environment.get_template(f"{name}{markup.suffix}.j2")
        template = templates[name]
        # Template.render copies Jinja's globals for every block, which costs more than filling it.
        context = Context(environment, fields | {"range": range}, template.name, template.blocks)
        return "".join(template.root_render_func(context))

    # Composed first, so that a fault in composing them is not laid at a template's door.
    blocks = list(blocks)
    width, height = PAPER_SIZES[paper_size]
    try:
        page = {"title": markup.text(title), "page_width": width, "page_height": height}
        return render(Block("document", page | {"body": "".join(map(render, blocks))}))
    except Exception as error:
        if not overrides or isinstance(error, InputError):
            raise
        cause = "it includes itself" if isinstance(error, RecursionError) else error
        raise InputError(
            f"the template cannot be filled: {cause}", "Compare it with the shipped one.", _place_of(error, overrides)
        ) from None


def _place_of(error: Exception, overrides: Path) -> Place:
    if isinstance(error, jinja2.TemplateSyntaxError) and error.filename:
        return Place(error.filename, error.lineno)
    place = Place(str(overrides))
    for frame, line in traceback.walk_tb(error.__traceback__):
        if template := frame.f_globals.get("__jinja_template__"):
            place = Place(template.filename, template.get_corresponding_lineno(line))
    return place
