"""A new question file to start from: the bank's example of a topic, with the topic's other names beside it."""

import json
import re
import textwrap

from solver.bank.fields import Field
from solver.bank.question import Question
from solver.bank.references import whole_bank
from solver.engine import Topic
from solver.engine.topic import plain_name
from solver.errors import InputError


def starter_file(topic: Topic, question_id: str) -> str:
    fields = _example(topic).fields
    lines = [
        f"# `stepmark topics {topic.name}` lists every name that can be given, chosen or found.",
        f"id: {question_id}",
        f"topic: {topic.name}",
        f"marks: {fields['marks'].word()}",
        "text: >",
        textwrap.fill(fields["text"].word(), 110, initial_indent="  ", subsequent_indent="  "),
        *(["layout:"] if "layout" in fields else []),
        *(f"  - {line.word()}" for line in fields["layout"].items()),
        "given:",
        *(f"  {name}: {_as_yaml(field)}" for name, field in fields["given"].entries().items()),
        *(["define:"] if "define" in fields else []),
        *(f"  {name}: {_as_yaml(field)}" for name, field in fields["define"].entries().items()),
        *(["relations:"] if "relations" in fields else []),
        *(f"  - {_as_yaml(line)}" for line in fields["relations"].items()),
        f"find: {_as_yaml(fields['find'])}",
        "choose:  # Optional: fix any assumption, table value, standard size or method.",
    ]
    stated = {*fields["given"].entries(), *fields["choose"].entries()}
    for name, field in fields["choose"].entries().items():
        # A size chosen for the example's numbers would be wrong for new ones.
        is_size = name in topic.by_name and topic.by_name[name].sizes and f"{{{name}}}" not in fields["text"].word()
        lines.append(f"  {'# ' if is_size else ''}{name}: {_as_yaml(field)}")
    lines += [
        f"  # {option.name}: {option.default}"
        for option in topic.options
        if option.default and option.name not in stated
    ]
    return "\n".join(lines) + "\n"


def _as_yaml(field: Field) -> str:
    if isinstance(field.value, dict):
        return "{" + ", ".join(f"{key}: {_as_yaml(each)}" for key, each in field.value.items()) + "}"
    if isinstance(field.value, list):
        return f"[{', '.join(map(_as_yaml, field.items()))}]"
    return json.dumps(field.word(), ensure_ascii=False) if re.search(r"[,\[{#]|: ", field.word()) else field.word()


def _example(topic: Topic) -> Question:
    """The example that leans least on notes and choices."""
    examples = [q for q in whole_bank() if plain_name(q.fields["topic"].word()) == plain_name(topic.name)]
    if not examples:
        raise InputError(f"the bank has no example of {topic.name}", f"`stepmark topics {topic.name}` lists its names.")
    return min(examples, key=_complexity)


def _complexity(question: Question) -> tuple[bool, int]:
    fields = question.fields
    return "options" in fields or "what_if" in fields, len(fields["notes"].items()) + len(fields["choose"].entries())
