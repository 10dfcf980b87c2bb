"""Reading `define:` and `relations:`, which add a question's own quantities and formulas to its topic."""

import re
from collections.abc import Mapping
from functools import lru_cache, partial

from solver.bank.context import PART_RESULT
from solver.bank.definitions import Definition, definition_of, definitions_in
from solver.bank.fields import Field, Record, placed
from solver.bank.lines.formula_checks import check_equation, checked_text, result_unit
from solver.bank.lines.formula_text import InSymbols, read_formula
from solver.bank.question import Part
from solver.engine import Option, Quantity, Topic
from solver.engine.implicit import ImplicitQuantity, free_symbol, with_implicit
from solver.engine.rules import OwnRelation
from solver.engine.topic import plain_name
from solver.errors import InputError
from solver.maths.dimensions import describe_unit
from solver.maths.parser import is_symbol, parse, parse_chain
from solver.maths.symbols import GREEK, split_symbol
from solver.maths.tree import Comparison, Node, Sym, symbols_in
from solver.maths.units import DIMENSIONLESS, Unit, convertible, is_plain_amount, parse_unit, read_amount

_REPLACES = "The question's own formula."
_USUAL_LETTERS = {"MPa": "sigma", "N": "F", "N*m": "M", "": "k"}


def with_additions(topic: Topic, part: Part) -> Topic:
    definitions = definitions_in(part.fields)
    definitions += _named_only_in_formulas(topic, part, definitions)
    for each in sorted(definitions, key=lambda each: each.formula is not None):
        with placed(each.field):
            topic = _with_formula(topic, each, each.formula, part) if each.formula else _with_declared(topic, each)
    for field in part.fields["relations"].items():
        with placed(field):
            topic = read_formula(field.word(), topic, partial(_with_relation, source=field.word()))
    return topic


def _named_only_in_formulas(topic: Topic, part: Part, definitions: list[Definition]) -> list[Definition]:
    """A given that the topic lacks is the question's own if a formula uses it. Otherwise it is a mistake."""
    stated = {**part.shared, **part.fields["given"].entries()}
    defined = {each.name for each in definitions}
    unknown = {name: field for name, field in stated.items() if name not in defined and not topic.knows(name)}
    if not unknown:
        return []
    fields = [*part.fields["relations"].items(), *(each.formula for each in definitions if each.formula)]
    fields += [field for name, field in stated.items() if name not in part.shared or _is_in(topic, name)]
    fields += part.fields["choose"].entries().values()
    texts = [field.word() for field in fields if isinstance(field.value, str) and not is_plain_amount(field.word())]
    formulas = PART_RESULT.sub("", " ; ".join(texts))

    def is_used(name: str) -> bool:
        return bool(re.search(rf"(?<![^\W\d]){'[ _]'.join(map(re.escape, re.split('[ _]', name)))}(?!\w)", formulas))

    return [definition_of(field) for name, field in unknown.items() if is_used(name) and not _is_in(topic, name)]


def _is_in(topic: Topic, written: str) -> bool:
    try:
        return topic.recognises(written) is not None
    except InputError:
        return False


def _with_declared(topic: Topic, definition: Definition) -> Topic:
    name, details, value = definition.name, definition.details, definition.value
    if item := topic.knows(name):
        cause = f"{name} is already the topic's " + ("own" if item.name == name else item.name)
        raise InputError(cause, "Put its value under given:, or give yours another name.")
    if "unit" in details.fields:
        with placed(details["unit"]):
            unit = parse_unit(details["unit"].word())
    elif value and is_plain_amount(value.word()):
        unit = read_amount(value.word()).unit
    else:
        raise InputError(
            f"{name} comes from an earlier part, so it needs a unit",
            f"Write {name}: {{unit: N, value: ...}} under define:.",
        )
    return topic.extended([_new_quantity(topic, definition, unit, signed=value is not None)])


def _with_formula(topic: Topic, definition: Definition, formula: Field, part: Part) -> Topic:
    details = definition.details
    is_new = "symbol" in details or "title" in details
    item = topic.knows(definition.name) if is_new else topic.recognises(definition.name)
    if isinstance(item, Option) or (item and is_new):
        fix = "Give yours another name." + (
            " To replace its formula, leave out the title and symbol." if is_new else ""
        )
        raise InputError(f"{definition.name} is already the topic's {item.name}", fix)

    def added(reading: InSymbols) -> Topic:
        topic, right = reading.topic, parse(reading.text)
        if item and _is_an_allowance(item, [topic.by_symbol[name] for name in symbols_in(right)], topic, part):
            return topic
        holds_in = _units_held_in(topic, definition)
        quantity = item or _new_quantity(topic, definition, _unit_of_formula(right, details, topic), signed=True)
        if holds_in:
            holds_in = {quantity.symbol: details["unit"].word() or quantity.unit.text} | holds_in
        text = reading.text if holds_in else checked_text(quantity, reading.text, topic.units)
        why = details["why"].text() or (_REPLACES if item else OwnRelation.why)
        held = tuple((symbol, unit) for symbol, unit in holds_in.items() if unit)
        rule = _relation(
            f"{quantity.symbol} = {text}",
            why,
            bool(item) and not isinstance(item, ImplicitQuantity),
            quantity.name,
            held,
        )
        return _checked(topic.extended([] if item else [quantity], [rule]), rule)

    with placed(formula):
        return read_formula(formula.word(), with_implicit(topic, [item]), added)


def _unit_of_formula(formula: Node, details: Record, topic: Topic) -> Unit:
    """The unit that is stated, or else that of an input of the same kind, or else the usual one."""
    if "holds_in" in details:
        return parse_unit(details.required("unit", "N").word())
    unit = result_unit("", details["unit"], Comparison("=", Sym(""), formula), topic.units)
    if "unit" in details or unit.text in ("K", "degC") or unit.dimension == DIMENSIONLESS:
        return unit
    inputs = (topic.units[name] for name in symbols_in(formula))
    return next((each for each in inputs if each.dimension == unit.dimension), unit)


def _is_an_allowance(subject: Quantity, inputs: list[Quantity], topic: Topic, part: Part) -> bool:
    """A share of a given strength says what a stress may be, and so is a given, not the formula for that stress."""
    if not is_allowable_stress(subject):
        return False
    written = (*part.shared, *part.fields["given"].entries())
    given = {topic.lookup(name).name for name in written if _is_in(topic, name)}
    return subject.name not in given and all(
        each.name in given and each.unit.dimension in (subject.unit.dimension, DIMENSIONLESS) for each in inputs
    )


def is_allowable_stress(quantity: Quantity) -> bool:
    is_limit = quantity.limit == "max" or "allowable" in " ".join((quantity.name, *quantity.aliases))
    return is_limit and "stress" in quantity.name


def allowances(topic: Topic, part: Part) -> dict[str, Field]:
    """The lines under `define:` that are givens after all."""
    formulas = {topic.lookup(each.name).name: each.formula for each in definitions_in(part.fields) if each.formula}
    return {name: field for name, field in formulas.items() if all(rule.source != name for rule in topic.own_rules)}


def _units_held_in(topic: Topic, definition: Definition) -> dict[str, str]:
    held = {}
    for written, field in definition.details["holds_in"].entries().items():
        with placed(field):
            quantity, unit = topic.lookup(written), parse_unit(field.word())
            if not isinstance(quantity, Quantity) or not convertible(unit, quantity.unit):
                kind = describe_unit(quantity.unit) if isinstance(quantity, Quantity) else "an option"
                raise InputError(f"{written} is {kind}, so it cannot be in {field.word()}", "Check the unit.")
            held[quantity.symbol] = unit.text
    return held


def _with_relation(reading: InSymbols, source: str) -> Topic:
    sides, signs = parse_chain(reading.text)
    if signs != ("=",):
        raise InputError(
            f"the relation '{source}' must have one = and no other comparison", "Write it like 'a + b = 2*c'."
        )
    topic, text = reading.topic, reading.text
    if not any(map(symbols_in, sides)):
        raise InputError(f"the relation '{source}' names no quantity", "Remove it.")
    if isinstance(sides[0], Sym) and sides[0].name not in symbols_in(sides[1]):
        subject, right = topic.by_symbol[sides[0].name], text.partition("=")[2].strip()
        text = f"{subject.symbol} = {checked_text(subject, right, topic.units)}"
    rule = _relation(text, OwnRelation.why, False, source, ())
    return _checked(topic.extended(rules=[rule]), rule)


def _checked(topic: Topic, rule: OwnRelation) -> Topic:
    check_equation(rule.equation, topic.units)
    return topic


@lru_cache(maxsize=512)
def _relation(text: str, why: str, replaces: bool, source: str, holds_in: tuple[tuple[str, str], ...]) -> OwnRelation:
    return OwnRelation(
        text, why=why, replaces=replaces, defines="=" not in source, source=source, holds_in=dict(holds_in)
    )


def _new_quantity(topic: Topic, definition: Definition, unit: Unit, signed: bool) -> Quantity:
    written, details = definition.name, definition.details
    base = split_symbol(written).base
    looks_like_a_symbol = " " not in written and (
        len(base) < 2 or base in GREEK.values() or (len(written) < 4 and not written.islower())
    )
    name = written if looks_like_a_symbol else plain_name(written)
    if not is_symbol(name) or name in topic.procedures:
        raise InputError(f"'{written}' cannot name a quantity", "Use a letter, then letters, digits and _.")
    symbol = details["symbol"].word() or (name if looks_like_a_symbol else _symbol_for(name, unit, topic.by_symbol))
    if not is_symbol(symbol) or topic.knows(symbol):
        raise details["symbol"].error(f"'{symbol}' is taken, or is not a symbol", "Use another, such as F_x.")
    title = details["title"].word() or ("" if looks_like_a_symbol else name.replace("_", " ").capitalize())
    return _quantity(name, symbol, "degC" if unit.is_temperature else unit.text, title, signed)


@lru_cache(maxsize=512)
def _quantity(name: str, symbol: str, unit: str, title: str, signed: bool) -> Quantity:
    return Quantity(name, symbol, unit, title, above=None if signed else 0.0)


def _symbol_for(name: str, unit: Unit, taken: Mapping[str, Quantity]) -> str:
    """`surge_frequency` is f_s, and `yield_strength` is sigma_y."""
    *others, last = [word for word in name.split("_") if word] or ["x"]
    if name == "fos" or "safety" in name:
        return free_symbol(("n_s", "n_f"), taken)
    usual = (letter for text, letter in _USUAL_LETTERS.items() if convertible(parse_unit(text), unit))
    letter = next(usual, last[0] if last[0].isalpha() else name[0])
    letter = "tau" if letter == "sigma" and "shear" in name else letter
    below = others[0] if others else last
    return free_symbol([f"{letter}_{below[:length]}" for length in (1, 2, 3)], taken)
