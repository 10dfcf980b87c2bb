"""Working a part that names a topic."""

import re
from collections.abc import Mapping

from solver.bank.context import Context, Worked
from solver.bank.fields import Field, placed
from solver.bank.lines.find import read_find, round_as_asked
from solver.bank.lines.given import read_quantity
from solver.bank.lines.precedence import check_stated_once, stated_fields
from solver.bank.lines.rounding import is_rounding
from solver.bank.lines.topic import topic_of
from solver.bank.question import Part
from solver.engine.implicit import ImplicitQuantity, counterpart_of, with_implicit
from solver.engine.problem import Formula, MassOrWeight, Problem, Staged, Stated
from solver.engine.quantity import Quantity
from solver.engine.sizes import StatedRounding
from solver.engine.solving import work
from solver.engine.topic import Topic
from solver.errors import InputError, Place, listed
from solver.maths.dimensions import describe_unit
from solver.maths.parser import parse
from solver.maths.unit_table import US_COUNTERPARTS
from solver.maths.units import Amount, Unit, convertible, parse_unit

_IN_WORDS = re.compile(r"[^_*^[]*\b[a-z]{4}[^_*^[]*", re.IGNORECASE)


def work_topic(part: Part, context: Context) -> Worked:
    topic = topic_of(part)
    topic, given, choose = stated_fields(topic, part, context)
    stated: tuple[dict[str, Stated], dict[str, Stated]] = ({}, {})
    for fields, section in zip((given, choose), stated, strict=True):
        for name, field in fields.items():
            section[name], topic = _read(topic, name, field, context, fields is choose)
    find = read_find(topic, part, stated[0])
    written = stated[1] | stated[0]
    check_stated_once(given, choose, stated[0])
    also = [topic.recognises(name) for owner, name in context.wanted_later if owner == part.name]
    topic = round_as_asked(with_implicit(topic, also), find, stated[1])
    _add_conversions(topic, *stated)
    units_field = part.fields["units"] if "units" in part.fields else context.units or part.fields["units"]
    amounts = {name: value for name, value in written.items() if isinstance(value, Amount)}
    problem = Problem(
        topic,
        *stated,
        tuple(find),
        [item.name for item in also if isinstance(item, Quantity)],
        _named_units(topic, units_field),
        _in_us_units(units_field, list(amounts.values())),
        in_sections=not part.name,
    )
    try:
        working = work(problem, context.numbering)
    except InputError as error:
        raise error.at(_place_of(error, part, topic, find, given | choose)) from None
    fields = choose | given
    inserts = {name: _as_text(topic, name, value, fields[name]) for name, value in written.items()}
    inserts |= {field.key: inserts[name] for name, field in fields.items()}
    inserts |= {alias: inserts[name] for name in written for alias in topic.names[name].aliases}
    return Worked(working, inserts, title=topic.title, topic=topic)


def _place_of(
    error: InputError, part: Part, topic: Topic, find: Mapping[str | Staged, Field], stated: Mapping[str, Field]
) -> Place:
    fields = {field.word(): field for field in part.fields["relations"].items()}
    fields |= {
        item.name: field for key, field in part.fields["define"].entries().items() if (item := topic.recognises(key))
    }
    fields |= {each if isinstance(each, str) else each.name: field for each, field in find.items()}
    fields |= {counterpart_of(topic, name): field for name, field in stated.items()} | dict(stated)
    named = [fields[name].place for name in error.about if name in fields]
    return ([place for place in named if place.line] or named or [part.fields["find"].place])[0]


def _add_conversions(topic: Topic, given: dict[str, Stated], choose: dict[str, Stated]) -> None:
    """A stated radius states its diameter, so that rules and procedures which look for the diameter find it."""
    for section in (given, choose):
        for name, value in list(section.items()):
            quantity = topic.by_name.get(name)
            if (
                not isinstance(quantity, ImplicitQuantity)
                or not quantity.stands_for
                or isinstance(value, StatedRounding)
            ):
                continue
            if quantity.stands_for not in given | choose:
                given[name] = section.pop(name) if section is choose else value
                section[quantity.stands_for] = Formula(quantity.conversion, parse(quantity.conversion), "", True)


def _read(topic: Topic, name: str, field: Field, context: Context, chosen: bool) -> tuple[Stated, Topic]:
    if option := topic.option_named.get(name):
        with placed(field):
            if not field.value:
                raise InputError(f"{name} has no value", f"Use {listed(option.choices, 'or')}.")
            return tuple(dict.fromkeys(option.match(choice.word()) for choice in field.items())), topic
    quantity = topic.by_name[name]
    if not is_rounding(field.word()):
        return read_quantity(quantity, field, topic, context)
    if not chosen:
        raise field.error(f"'{field.word()}' is a way of rounding, not a value", "Put it under choose:.")
    return quantity.stated_rounding or StatedRounding(), topic


def _as_text(topic: Topic, name: str, stated: Stated, field: Field) -> str:
    if isinstance(stated, Amount | MassOrWeight):
        return (stated if isinstance(stated, Amount) else stated.amount).written
    if isinstance(stated, Formula):
        return field.word() if _IN_WORDS.fullmatch(field.word()) else f"${stated.text}$"
    option = topic.option_named.get(name)
    return listed(option.wording(str(choice)) for choice in stated) if option else ""


def _named_units(topic: Topic, field: Field) -> dict[str, Unit]:
    units = {}
    for written, entry in field.entries().items() if isinstance(field.value, dict) else ():
        with placed(entry):
            quantity, unit = topic.lookup(written), parse_unit(entry.word())
            if not isinstance(quantity, Quantity):
                raise InputError(f"{written} is an option, which has no unit", "Remove the line.")
            own = quantity.unit
            same_kind = (unit.turns, unit.angles, unit.is_temperature) == (own.turns, own.angles, own.is_temperature)
            if not convertible(unit, own) or not same_kind or (own.is_temperature and unit != own):
                raise InputError(
                    f"{written} cannot be worked in {entry.word()}", f"It is {describe_unit(own)}, such as {own.text}."
                )
            units[quantity.name] = unit
    return units


def _in_us_units(field: Field, amounts: list[Amount]) -> bool:
    """As `units:` says, or else as most of the givens are."""
    if field.value and not isinstance(field.value, dict):
        if field.word().lower() not in ("si", "us"):
            raise field.error(f"units is '{field.word()}'", "Use si, us, or name: unit lines.")
        return field.word().lower() == "us"
    return sum(amount.unit.is_us for amount in amounts) > sum(amount.unit.text in US_COUNTERPARTS for amount in amounts)
