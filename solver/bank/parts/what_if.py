"""Solving a question again with one thing changed, and comparing. Each case becomes a further part."""

import math
import re
from collections.abc import Mapping
from dataclasses import replace

from solver.bank.context import Context, Worked, result_named
from solver.bank.fields import Field, Record, placed
from solver.bank.lines.precedence import is_adopted
from solver.bank.lines.topic import topic_of
from solver.bank.question import Part
from solver.engine import Option, Topic
from solver.engine.implicit import counterpart_of, with_implicit
from solver.engine.precision import DRIFT, Numbering
from solver.engine.quantity import in_sentence
from solver.errors import listed
from solver.maths.evaluation import evaluate
from solver.maths.numbers import plain_signs, rounded
from solver.maths.parser import parse
from solver.maths.substitution import working
from solver.maths.symbols import subscripted
from solver.maths.units import parse_unit
from solver.trace.solution import Entry, Section
from solver.trace.steps import Calculation, Remark, Value

BASE = "base"
_RELATIVE = re.compile(r"([+-])\s*([0-9]+(?:\.[0-9]+)?)\s*%")


def _record_and_compared(field: Field, topic: Topic) -> tuple[Record, str]:
    record = field.record(("compare", "hold", "cases"))
    return record, _quantity(record.required("compare", "power"), topic)


def _quantity(field: Field, topic: Topic) -> str:
    with placed(field):
        item = topic.lookup(field.word())
    if isinstance(item, Option):
        raise field.error(f"{item.name} is an option, not a number", "Name a quantity.")
    return item.name


def what_if_parts(base: Part, field: Field) -> list[Part]:
    topic = topic_of(base)
    record, compared = _record_and_compared(field, topic)

    def from_base(name: str, at: Field, factor: str = "") -> Field:
        return Field(name, f"{factor}{BASE}.{name}", at.place)

    stated: dict[str, dict[str, Field]] = {"given": {}, "choose": {}}
    for key in stated:
        for written, each in base.fields[key].entries().items():
            stated["choose" if is_adopted(written, topic) else key][topic.lookup(written).name] = each
    held = {(name := _quantity(item, topic)): from_base(name, item) for item in record["hold"].words()}
    parts = [
        Part(
            BASE,
            "topic",
            Record(base.fields.whole, base.fields.fields | {"title": Field("title", "As it stands", field.place)}),
        )
    ]
    for count, item in enumerate(record.required("cases", "[{title: Faster, change: {speed: +10 %}}]").items(), 1):
        case = item.record(("title", "change"))
        changes = {}
        for written, change in case.required("change", "{speed: +10 %}").entries().items():
            with placed(change):
                name = topic.lookup(written).name
            relative = _RELATIVE.fullmatch(plain_signs(change.word()))
            changes[name] = (
                from_base(name, change, f"{1 + float(relative[1] + relative[2]) / 100:g}*") if relative else change
            )
        new = held | changes
        widened = with_implicit(topic, map(topic.lookup, (compared, *new)))
        displaced = {counterpart_of(widened, name) for name in (compared, *new)}.difference(new) | {compared}
        given = {name: each for name, each in (stated["given"] | new).items() if name not in displaced}
        choose = {
            name: each
            for name, each in stated["choose"].items()
            if name not in new and name not in displaced - {compared}
        }
        own = {
            "title": Field("title", case["title"].word() or f"Case {count}", item.place),
            "given": Field("given", given, item.place),
            "choose": Field("choose", choose, item.place),
            "find": Field("find", compared, item.place),
        }
        parts.append(Part(f"case_{count}", "topic", Record(item, base.fields.fields | own), base=base))
    return parts


def compared_name(base: Part, field: Field) -> str:
    return _record_and_compared(field, topic_of(base))[1]


def comparison(name: str, field: Field, context: Context) -> Worked:
    """The change that each case brings, and which brings the most."""
    old = result_named(BASE, context.earlier[BASE], name)
    if old.exact == 0 or old.unit.is_temperature:
        raise field.error(f"a change in {name} from {old} cannot be put as a percentage", "Compare another quantity.")
    cases = {key: case for key, case in context.earlier.items() if key != BASE}
    changes = {
        case.title: _change(key, case, old, result_named(key, case, name), context.numbering)
        for key, case in cases.items()
    }
    words = in_sentence(next(iter(cases.values())).working.results[0].title)
    best = max(step.value.printed for step in changes.values())
    winners = listed(in_sentence(title) for title, step in changes.items() if step.value.printed == best)
    verdict = Remark(kind="conclusion", name="conclusion", why=f"The {words} is greatest with {winners}.")
    steps = (*changes.values(), verdict) if len(changes) > 1 else tuple(changes.values())
    results = tuple(Entry(step.name, step.title, step.value.symbol, step.value) for step in changes.values())
    find = (Entry("change", f"The change in the {words}"),)
    return Worked(
        replace(
            context.earlier[BASE].working,
            given=(),
            find=find,
            sections=(Section("", steps),),
            results=results,
            warnings=(),
        ),
        title="Comparison",
    )


def _change(key: str, case: Worked, old: Value, new: Value, numbering: Numbering) -> Calculation:
    number = key.rpartition("_")[2]
    symbol, percent = subscripted(new.symbol, number), parse_unit("%")
    inputs: Mapping[str, Value] = {symbol: new, old.symbol: old}
    formula = parse(f"({symbol} - {old.symbol})/{old.symbol}")
    tree = working(formula, {name: value.unit for name, value in inputs.items()}, percent)
    exact, printed = (
        evaluate(tree, {name: getattr(value, kind) for name, value in inputs.items()}) for kind in ("exact", "printed")
    )
    value = Value(
        next(numbering.keys), "change", f"delta_{number}", exact, rounded(printed, numbering.figures), percent
    )
    numbering.drifted |= not math.isclose(exact, printed, rel_tol=DRIFT)
    title = f"Change with {in_sentence(case.title)}"
    return Calculation(
        name=f"change_{number}",
        title=title,
        value=value,
        formula=formula,
        working=tree,
        inputs=inputs,
        weight=1,
        asked=True,
    )
