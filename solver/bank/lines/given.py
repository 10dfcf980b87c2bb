"""Reading a value under `given:` or `choose:`: an amount, a mass for a weight, a formula, or an earlier result."""

import re
from functools import lru_cache, partial

from solver.bank.context import Context, carried_from
from solver.bank.fields import Field, placed
from solver.bank.lines.formula_checks import check_equation, checked_text
from solver.bank.lines.formula_text import InSymbols, is_readable, looks_like_a_formula, read_formula
from solver.engine import Option, Quantity, Relation, Topic
from solver.engine.implicit import gravity_in, with_implicit
from solver.engine.problem import Formula, FromEarlierParts, MassOrWeight
from solver.errors import InputError
from solver.maths.dimensions import describe, describe_unit, dimension_of
from solver.maths.parser import parse
from solver.maths.tree import Comparison, Num, Op, Sym, symbols_in
from solver.maths.units import Amount, Unit, convert, convertible, is_plain_amount, parse_unit, read_amount

_FEWEST_MODULES_ACROSS = 6
_SPANS = re.compile("diameter|radius|distance|width|length|pitch|lead")
_FAR_APART = 20
_METRIC_THREAD = re.compile(r"M ?([0-9.]+)(?: ?[xX×] ?([0-9.]+))?")
_UNITS_IN_NAMES = {"years": "year", "hours": "hour", "seconds": "s", "rpm": "rpm"}


def read_quantity(
    quantity: Quantity, stated: Field, topic: Topic, context: Context
) -> tuple[Amount | FromEarlierParts | Formula | MassOrWeight, Topic]:
    """The topic comes back extended with whatever the value needs of it."""
    with placed(stated):
        text = stated.word()
        if not text:
            raise InputError(f"{stated.key} has no value", "Give it one, or remove the line.")
        if context.refers_back(text):
            return _carried(quantity, stated, context), topic
        return _unambiguous_value(quantity, stated, topic)


@lru_cache(maxsize=1024)
def _unambiguous_value(
    quantity: Quantity, stated: Field, topic: Topic
) -> tuple[Amount | Formula | MassOrWeight, Topic]:
    value, topic = _read_value(quantity, stated, topic)
    if isinstance(value, Amount):
        _refuse_if_ambiguous(quantity, value, topic)
    return value, topic


def _read_value(quantity: Quantity, stated: Field, topic: Topic) -> tuple[Amount | Formula | MassOrWeight, Topic]:
    text = stated.word()
    as_formula = partial(read_formula, text, topic, partial(_formula, quantity))
    if is_plain_amount(text):
        try:
            return _amount(quantity, stated, topic)
        except InputError as error:
            try:
                return as_formula()
            except InputError:
                raise error from None
    try:
        return as_formula()
    except InputError as error:
        if is_readable(text, topic):
            raise
        try:
            return _amount(quantity, stated, topic)
        except InputError as other:
            names_something = any(topic.knows(word) for word in re.findall(r"[^\W\d]\w{2,}", text))
            raise (error if looks_like_a_formula(text) or names_something else other) from None


def is_formula(item: Quantity | Option, stated: Field, topic: Topic) -> bool:
    try:
        return isinstance(item, Quantity) and isinstance(_read_value(item, stated, topic)[0], Formula)
    except InputError:
        return False


def _carried(quantity: Quantity, stated: Field, context: Context) -> FromEarlierParts:
    carried = carried_from(stated.word(), context)
    found = dimension_of(carried.formula, {name: value.unit for name, value in carried.inputs.items()})
    if found != quantity.unit.dimension:
        cause = f"{stated.key} must be {describe_unit(quantity.unit)}, but {stated.word()} is {describe(found)}"
        raise InputError(cause, "Check the formula.")
    return carried


def _amount(quantity: Quantity, stated: Field, topic: Topic) -> tuple[Amount | MassOrWeight, Topic]:
    text, wanted = stated.word(), quantity.unit
    if thread := _METRIC_THREAD.fullmatch(text):
        pitch = f", and the pitch as {thread[2]} mm" if thread[2] else ""
        raise InputError(
            f"{text} names a thread, and is not a value", f"Give the nominal diameter as {thread[1]} mm{pitch}."
        )
    amount = read_amount(text, wanted)
    if wanted.text == "percent" and not amount.unit.text and amount.value > 1:
        raise InputError(f"{stated.key} is {text}, with no unit", f"Write {text} % or a fraction of 1.")
    if convertible(amount.unit, wanted):
        return amount, topic
    if not amount.unit.text:
        if unit := _unit_in_name(stated.key, wanted):
            return read_amount(f"{text} {unit}", wanted), topic
        raise InputError(f"{stated.key} has no unit", f"Write it as, say, {text} {wanted.text}.")
    if (is_mass := _weighs(amount.unit, wanted)) or _weighs(wanted, amount.unit):
        return MassOrWeight(amount, is_mass), with_implicit(topic, [gravity_in(topic)])
    fix = f"Write it with a unit such as {wanted.text}" if wanted.text else "Write it with no unit"
    if namesake := _namesake_in(amount.unit, quantity, topic):
        fix += f", or write {namesake.name}: {text}"
    raise InputError(
        f"{stated.key} must be {describe_unit(wanted)}, but {text} is {describe_unit(amount.unit)}", f"{fix}."
    )


def _namesake_in(unit: Unit, quantity: Quantity, topic: Topic) -> Quantity | None:
    """The one quantity of a like title that the unit would suit, as cSt suits the kinematic viscosity."""
    noun = quantity.name.rpartition("_")[2]
    alike = [each for each in topic.quantities if noun in each.title.lower().split() and convertible(unit, each.unit)]
    return alike[0] if len(alike) == 1 else None


def _unit_in_name(key: str, wanted: Unit) -> str:
    """`life_hours: 8000` needs no unit. It is the name as written that counts, so `speed: 900` does."""
    words = re.split(r"[\s_-]+", key.rpartition(".")[2].lower())
    units = (_UNITS_IN_NAMES[word] for word in words if word in _UNITS_IN_NAMES)
    return next((unit for unit in units if convertible(parse_unit(unit), wanted)), "")


def _weighs(mass: Unit, weight: Unit) -> bool:
    """Whether the second is the first times gravity, as N/m is kg/m."""
    return mass.dimension[1:] == (1, 0, 0) and parse_unit(f"({mass.text})*m/s^2").dimension == weight.dimension


def _formula(quantity: Quantity, reading: InSymbols) -> tuple[Formula, Topic]:
    units = reading.topic.units
    text = checked_text(quantity, reading.text, units)
    tree = parse(text)
    check_equation(Comparison("=", Sym(quantity.symbol), tree), units)
    is_stress = quantity.unit.dimension == parse_unit("MPa").dimension
    divides = isinstance(tree, Op) and tree.op == "/" and isinstance(tree.right, Num) and not tree.right.unit
    if is_stress and divides and not symbols_in(tree):
        return Formula(text, tree, "The strength divided by the factor of safety."), reading.topic
    return Formula(text, tree), reading.topic


def _refuse_if_ambiguous(quantity: Quantity, amount: Amount, topic: Topic) -> None:
    """`10 m` is absurd as a face width in metres and sound in modules, so neither reading can be trusted."""
    other = topic.by_symbol.get(amount.unit.text)
    if other is None or other is quantity or other.unit.dimension != quantity.unit.dimension:
        return
    if amount.unit.scale > _FAR_APART * other.typical and _is_likelier_a_multiple(quantity, amount, other, topic):
        in_own_unit = f"{convert(amount.value, amount.unit, quantity.unit):.12g} {quantity.unit.text}"
        raise InputError(
            f"{quantity.name} is {amount.written}, where {other.symbol} could be a unit or the {other.name}",
            f"Write {amount.value:g}*{other.symbol} for a multiple of the {other.name}, or else {in_own_unit}.",
        )


def _is_likelier_a_multiple(quantity: Quantity, amount: Amount, other: Quantity, topic: Topic) -> bool:
    if amount.value <= 0 or (_SPANS.search(quantity.name) and amount.value < _FEWEST_MODULES_ACROSS):
        return False
    if quantity.usual:
        return amount.value * amount.unit.scale > 2 * quantity.usual[1] * quantity.unit.scale
    pair = {quantity.symbol, other.symbol}
    return amount.value >= 1 or any(
        pair <= set(rule.symbols) and len(rule.symbols) < 4 for rule in topic.rules if isinstance(rule, Relation)
    )
