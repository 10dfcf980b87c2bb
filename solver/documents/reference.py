"""The topic reference, in Markdown, written from the topics themselves."""

import inspect
from collections.abc import Iterator

from solver.engine import Assume, Handbook, Lookup, Quantity, Relation, Rule, Series, Table, Topic
from solver.errors import listed
from solver.maths.numbers import format_number
from solver.maths.prose import plain_prose
from solver.topics import load_topic, topic_modules

_LIMITS = {"max": "an upper limit", "min": "a lower limit", "target": "an aim"}
_TOO_MANY_TO_LIST = 30


def _remarks_on(quantity: Quantity) -> str:
    remarks = [f"also {', '.join(quantity.aliases)}"] if quantity.aliases else []
    if quantity.usual:
        remarks.append("usually {} to {}".format(*map(format_number, quantity.usual)))
    if quantity.sizes:
        remarks.append(f"rounds to a {quantity.sizes.noun}")
    if quantity.limit:
        remarks.append(f"{_LIMITS[quantity.limit]} in a design")
    return "; ".join(remarks)


def _when(rule: Rule) -> str:
    said = [
        f"{name} is {wanted if isinstance(wanted, str) else listed(wanted, 'or')}" for name, wanted in rule.when.items()
    ]
    said += [f"`{rule.valid}`"] if isinstance(rule, Relation) and rule.valid else []
    return f" (when {listed(said)})" if said else ""


def _rule_line(rule: Relation | Lookup) -> str:
    if isinstance(rule, Lookup):
        return f"- `{rule.subject}` from the table “{plain_prose(rule.table.title)}”{_when(rule)}"
    said = " ".join(filter(None, (rule.why, rule.units_in_words)))
    return f"- `{rule.text}`{_when(rule)}" + (f". {plain_prose(said)}" if said else "")


def _tables_of(topic: Topic) -> list[Table]:
    tables = [quantity.sizes.table for quantity in topic.quantities if isinstance(quantity.sizes, Series)]
    tables += [rule.table for rule in topic.rules if isinstance(rule, Lookup)]
    return list({table.title: table for table in tables}.values())


def _lines(topic: Topic) -> Iterator[str]:
    yield from (f"# {topic.title}", "", f"`topic: {topic.name}`", "", plain_prose(topic.about), "")
    if topic.layout:
        yield from ("It needs a `layout:`, such as:", "", *(f"- `{line}`" for line in topic.layout), "")
    for name, procedure in topic.procedures.items():
        yield from (f"`find: {name}`: {plain_prose(' '.join((inspect.getdoc(procedure) or '').split()))}", "")
    yield from _quantities(topic)
    yield from _options(topic) if topic.options else ()
    yield from _rules(topic)
    if tables := _tables_of(topic):
        yield from ("", "## Tables", "", *(f"- {plain_prose(f'{table.title}: {table.source}')}" for table in tables))


def _quantities(topic: Topic) -> Iterator[str]:
    yield from ("## Quantities", "", "| name | symbol | unit | meaning | remarks |", "| --- | --- | --- | --- | --- |")
    for quantity in topic.quantities:
        meaning = f"{quantity.unit.printed} | {plain_prose(quantity.title)} | {_remarks_on(quantity)}"
        yield f"| `{quantity.name}` | `{quantity.symbol}` | {meaning} |"


def _options(topic: Topic) -> Iterator[str]:
    yield from ("", "## Options", "", "| name | choices | default |", "| --- | --- | --- |")
    for option in topic.options:
        choices = list(option.choices)
        choices = choices if len(choices) < _TOO_MANY_TO_LIST else [*choices[:3], "…", choices[-1]]
        default = f"`{option.default}`. {plain_prose(option.reason)}" if option.default else "none"
        named = (
            f"`{each}`" + (f" (also {', '.join(option.also[each])})" if each in option.also else "") for each in choices
        )
        yield f"| `{option.name}` | {', '.join(named)} | {default} |"


def _rules(topic: Topic) -> Iterator[str]:
    rules = [rule for rule in topic.rules if isinstance(rule, Relation | Lookup)]
    assumed = [rule for rule in rules if isinstance(rule, Assume | Lookup) and not isinstance(rule, Handbook)]
    for title, group in (
        ("Formulas", [rule for rule in rules if rule not in assumed]),
        ("Used where the data are silent", assumed),
    ):
        if group:
            yield from ("", f"## {title}", "", *dict.fromkeys(map(_rule_line, group)))


def topic_page(topic: Topic) -> str:
    return "\n".join(_lines(topic)) + "\n"


def reference_pages() -> dict[str, str]:
    """Each page by its file name."""
    topics = [load_topic(name) for name in topic_modules()]
    rows = [f"| {topic_modules()[t.name].split('.')[0]} | [`{t.name}`]({t.name}.md) | {t.title} |" for t in topics]
    intro = "These pages are written from the topics by `make docs`. `stepmark topics TOPIC` shows the same."
    index = ["# Topics", "", intro, "", "| family | topic | covers |", "| --- | --- | --- |", *rows, ""]
    return {"README.md": "\n".join(index)} | {f"{topic.name}.md": topic_page(topic) for topic in topics}
