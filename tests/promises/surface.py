"""Everything that a program or a stored file can depend on, as names under headings.

`python -m tests.promises.surface` adds what is new to `released.txt`, before a release. It never takes a name away.
"""

import inspect
import json
import re
from collections import defaultdict
from dataclasses import fields, is_dataclass
from enum import Enum
from pathlib import Path

import typer

import solver
from solver.bank.references import whole_bank
from solver.cli.app import app
from solver.topics import load_topic, topic_modules
from solver.web.routes import browse, practise, review
from solver.web.routes import write as writing
from tests.support import ROOT, solution_of

RELEASED = Path(__file__).with_name("released.txt")


def documented(table_heading):
    """The rows of a table in the manual, as the names in code type in each cell."""
    pages = "\n".join((ROOT / "docs" / name).read_text("utf-8") for name in ("programs.md", "web.md"))
    rows = pages.split(f"\n| {table_heading} |")[1].split("\n\n")[0].splitlines()[2:]
    return [[re.findall("`([^`]+)`", cell) for cell in row.split("|")[1:-1]] for row in rows]


def arguments_of(function):
    """A place, a default or one more required argument all matter to a caller."""
    parameters = [each for each in inspect.signature(function).parameters.values() if each.name != "self"]
    required = [each.name for each in parameters if each.default is each.empty and each.kind is not each.VAR_POSITIONAL]
    yield f"requires({','.join(required)})"
    for place, each in enumerate(parameters):
        name = each.name if each.kind is each.KEYWORD_ONLY else f"{place}:{each.name}"
        yield name if each.default is each.empty else f"{name}={each.default!r}"


def python():
    yield "python", solver.__all__
    for name in solver.__all__:
        if inspect.isfunction(getattr(solver, name)) or name in ("Checker", "ClassReview"):
            yield f"python {name}()", arguments_of(getattr(solver, name))
    for (name,), attributes in documented("class"):
        kind = getattr(solver, name)
        present = {*dir(kind("") if kind is solver.InputError else kind)}
        present |= {field.name for field in fields(kind)} if is_dataclass(kind) else set()
        assert present >= set(attributes), name
        yield f"python {name}", attributes
        for attribute in attributes:
            if inspect.isfunction(method := getattr(kind, attribute, None)):
                yield f"python {name}.{attribute}()", arguments_of(method)


def flags_of(command):
    yield f"requires({','.join(each.name for each in command.params if each.required)})"
    for parameter in command.params:
        flags = [flag for flag in (*parameter.opts, *parameter.secondary_opts) if flag.startswith("-")]
        yield from flags
        if isinstance(parameter.default, Enum):
            yield from (f"{flags[0]}={choice}" for choice in type(parameter.default))


def commands():
    stepmark = typer.main.get_command(app)
    yield "command", flags_of(stepmark)
    for name, command in stepmark.commands.items():
        yield f"command {name}", flags_of(command)


def keys_in(value, path):
    if isinstance(value, dict):
        yield path, value
        for key, inner in value.items():
            # These two are keyed by a question's own names.
            if key not in ("options", "formulas"):
                yield from keys_in(inner, f"{path}.{key}")
    elif isinstance(value, list):
        for inner in value:
            yield from keys_in(inner, path)


def json_keys():
    yield from keys_in(solver.to_json([solution_of(question.id) for question in whole_bank()]), "json solve")
    report = solver.Checker("vtu-18me62-2023/7a").check_text("Dm = 235.5 mm\nFa = 2 x (286 = ) 3")
    yield from keys_in(solver.to_json(report), "json check")


def routes():
    promised = {address.partition("?")[0] for addresses, _ in documented("address") for address in addresses}
    for route in (route for part in (browse, practise, review, writing) for route in part.router.routes):
        if "GET" in route.methods and route.path in promised:
            yield "route", [route.path]
            yield f"route {route.path}", [each.alias for each in route.dependant.query_params]


def question_files():
    schema = json.loads((ROOT / "solver" / "question.schema.json").read_bytes())
    for path, keys in keys_in(schema, ""):
        if path.endswith(".properties"):
            yield "question file", keys
    for question in whole_bank():
        yield f"bank {question.id.partition('/')[0]}", [question.id.partition("/")[2]]
    for topic in map(load_topic, topic_modules()):
        options = topic.options
        choices = [f"{option.name}={choice}".replace(" ", "_") for option in options for choice in option.choices]
        yield f"topic {topic.name}", [*topic.names, *choices, *(f"find={name}" for name in topic.procedures)]


def current():
    names = defaultdict(set)
    for part in (python, commands, json_keys, routes, question_files):
        for heading, found in part():
            names[heading].update(found)
    return names


def released():
    lines = (line.partition(": ") for line in RELEASED.read_text("utf-8").splitlines())
    return {heading: set(names.split()) for heading, _, names in lines}


if __name__ == "__main__":
    before, now = released(), current()
    merged = {heading: before.get(heading, set()) | now[heading] for heading in sorted({*before, *now})}
    lines = (f"{heading}: {' '.join(sorted(names))}\n" for heading, names in merged.items() if names)
    RELEASED.write_text("".join(lines), "utf-8")
