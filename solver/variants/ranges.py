"""The values that each given may take: those under `vary:`, or else round ones near the original."""

import math
import re
from collections.abc import Sequence
from decimal import Decimal
from typing import NamedTuple

from solver.bank.fields import Field, placed
from solver.bank.question import Question
from solver.engine.quantity import Option, Quantity
from solver.engine.sizes import Series
from solver.errors import did_you_mean, listed
from solver.maths.dimensions import describe_unit
from solver.maths.numbers import split_number
from solver.maths.units import Amount, convert, convertible, parse_unit, read_amount
from solver.variants.givens import Given, is_typed_out

MAX_VALUES = 10_000
_FIXED = ("fixed", "none", "no", "false")
_SPREAD, _COARSEST_STEP = 0.25, 1 / 16
"""As shares of the original value."""
_MOST_DIGITS = 4
"""A standard size with more has come from another system of units."""
_RANGE = re.compile(r"(?:from )?(.+?) to (.+?),? (?:step|by|in steps of) (.+)", re.IGNORECASE)
_EXAMPLE = "Write a range such as '400 to 800 N step 50', a list such as [5, 6, 8], auto or fixed."
_DUTY = ("N", "N*m", "W", "rpm", "m/s", "kg", "s", "N/m")
_THINNEST_VARIED = 0.02
"""Below this many metres, a length is usually a stock thickness, a pitch or a module."""
_LEAST_MODULUS = 1e10
"""Above this many pascals, a stress is an elastic constant."""


class Range(NamedTuple):
    givens: tuple[Given, ...]
    """Several, where parts state the same thing."""
    values: tuple[str, ...]
    declared: bool = True
    """Under `vary:`, rather than found automatically."""

    @property
    def is_duty(self) -> bool:
        """A load, a power or a speed, which can change without upsetting the geometry."""
        amount = self.givens[0].amount
        return amount is not None and _is_like(amount, *_DUTY)


def ranges_of(question: Question, givens: Sequence[Given]) -> list[Range]:
    vary = question.fields["vary"]
    if _says(vary, *_FIXED):
        return []
    entries = {} if _says(vary, "auto") else vary.entries()
    ranges, named = [], set[Given]()
    for field in entries.values():
        meant = _meant(field, givens)
        if named.intersection(meant):
            raise field.error(f"{field.key} is under vary twice", "Remove one of them.")
        named.update(meant)
        if not _says(field, *_FIXED):
            _check_can_vary(field, meant, question)
            ranges.append(Range(meant, _declared(field, meant[0])))
    return ranges or _automatic(question, givens, named)


def _says(field: Field, *words: str) -> bool:
    return isinstance(field.value, str) and field.word().lower() in words


def _meant(field: Field, givens: Sequence[Given]) -> tuple[Given, ...]:
    meant = tuple(given for given in givens if given.answers_to(field.key) and not given.is_carried)
    if not meant:
        names = [key for given in givens if not given.is_carried for key in given.keys]
        raise field.error(f"{field.key} is not a given that can vary", did_you_mean(field.key, names))
    if len({str(given.amount or given.field.value) for given in meant if isinstance(given.field.value, str)}) > 1:
        fix = f"Write {listed((given.keys[0] for given in meant), 'or')}."
        raise field.error(f"the parts give {field.key} different values", fix)
    return meant


def _check_can_vary(field: Field, meant: Sequence[Given], question: Question) -> None:
    name = field.key
    if not any(given.shown for given in meant):
        raise field.error(f"{name} varies, but the text does not show it", f"Put {{{name}}} in the text.")
    if is_typed_out(meant[0], question):
        cause = f"{name} varies, but the text or a title has {meant[0].field.word()} typed out"
        raise field.error(cause, f"Write {{{name}}} in the text, and leave it out of titles.")
    if _is_set_by_a_case(meant[0], question):
        raise field.error(f"{name} varies, but a what_if case sets it", "Write that change as a percentage.")


def _is_set_by_a_case(given: Given, question: Question) -> bool:
    cases = question.fields["what_if"].record(("compare", "hold", "cases"))["cases"].items()
    changes = (each for case in cases for each in case.record(("title", "change"))["change"].entries().values())
    return any(given.answers_to(each.key) and not re.fullmatch(r"[+−-].*%", each.word()) for each in changes)


def _declared(field: Field, given: Given) -> tuple[str, ...]:
    with placed(field):
        if isinstance(field.value, list):
            values = [_with_unit(item.word(), given) for item in field.items()]
        elif isinstance(field.value, dict):
            record = field.record(("from", "to", "step"))
            values = _stepped(field, given, [record.required(key, "50").word() for key in ("from", "to", "step")])
        elif match := _RANGE.fullmatch(field.word()):
            values = _stepped(field, given, match.groups())
        elif _says(field, "auto"):
            values = _near(given)
        else:
            raise field.error(f"cannot read '{field.word()}' as values for {field.key}", _EXAMPLE)
        if not values:
            raise field.error(f"{field.key} has no values to draw from", _EXAMPLE)
        return tuple(_checked(value, field, given) for value in values)


def _with_unit(text: str, given: Given) -> str:
    """A bare number is in the given's own unit."""
    if given.amount is None or split_number(text)[2]:
        return text
    return f"{text} {split_number(given.field.word())[2]}".strip()


def _checked(value: str, field: Field, given: Given) -> str:
    if isinstance(given.item, Option):
        return given.item.match(value)
    if given.amount is None:
        raise field.error(f"{field.key} is not a number", "Remove it from vary.")
    amount = _read(value, field, given)
    if given.item and not given.item.allows(_si(amount, given.item)):
        raise field.error(f"{field.key} cannot be {value}", f"It must be {given.item.range_in_words}.")
    if given.item and given.item.whole and amount.value % 1:
        raise field.error(f"{field.key} cannot be {value}", "It must be a whole number.")
    return value


def _read(text: str, field: Field, given: Given) -> Amount:
    assert given.amount
    wanted = given.amount.unit
    amount = read_amount(text, wanted)
    if not convertible(amount.unit, wanted):
        cause = f"{field.key} must be {describe_unit(wanted)}, but {text} is {describe_unit(amount.unit)}"
        raise field.error(cause, f"Write it like {given.field.word()}.")
    return amount


def _si(amount: Amount, quantity: Quantity) -> float:
    return convert(amount.value, amount.unit, quantity.unit) * quantity.unit.scale


def _stepped(field: Field, given: Given, texts: Sequence[str]) -> list[str]:
    if given.amount is None:
        raise field.error(f"{field.key} is not a number, so it has no range", "List its choices in [ ].")
    unit_text = next(filter(None, (split_number(text)[2] for text in (*texts, given.field.word()))), "")
    unit = _read(f"1 {unit_text}", field, given).unit

    def number(text: str) -> Decimal:
        value, _, rest = split_number(text)
        return _decimal(value * _read(text, field, given).unit.scale / unit.scale if rest else value)

    low, high, step = map(number, texts)
    if step <= 0 or high < low:
        raise field.error(
            f"the range of {field.key} does not run upward", "Put the lower end first, with a step above 0."
        )
    if (high - low) / step >= MAX_VALUES:
        raise field.error(f"the range of {field.key} has over {MAX_VALUES} values", "Use a larger step.")
    return [_written(low + count * step, unit_text) for count in range(int((high - low) / step) + 1)]


def _decimal(value: float) -> Decimal:
    return Decimal(f"{value:.12g}")


def _written(number: Decimal, unit_text: str) -> str:
    plain = number.normalize()
    return f"{plain:{'f' if -5 < plain.adjusted() < 7 else 'e'}} {unit_text}".strip()


def _is_like(amount: Amount, *units: str) -> bool:
    return any(convertible(amount.unit, parse_unit(unit)) for unit in units)


def _automatic(question: Question, givens: Sequence[Given], fixed: set[Given]) -> list[Range]:
    """Duties, dimensions and stresses. Counts, angles, ratios and constants change only where there is nothing else."""
    unseen = {(given.amount.value, given.amount.unit) for given in givens if given.amount and not given.shown}
    usual: list[Range] = []
    other: list[Range] = []
    for given in givens:
        amount = given.amount
        if amount is None or given in fixed or given.pinned or not given.shown or amount.unit.is_temperature:
            continue
        # One number in the text may stand for two givens, of which only one would follow it.
        if (amount.value, amount.unit) in unseen or is_typed_out(given, question) or _is_set_by_a_case(given, question):
            continue
        if len(values := _near(given)) > 1:
            (usual if _usually_varies(given, amount) else other).append(Range((given,), tuple(values), declared=False))
    return usual or other


def _usually_varies(given: Given, amount: Amount) -> bool:
    si = abs(amount.value) * amount.unit.scale
    if _is_like(amount, "m"):
        return si >= _THINNEST_VARIED or (isinstance(given.item, Quantity) and isinstance(given.item.sizes, Series))
    return si < _LEAST_MODULUS if _is_like(amount, "Pa") else _is_like(amount, *_DUTY)


def _near(given: Given) -> list[str]:
    """Round values within a quarter of the original. A standard size stays standard, and a count stays whole."""
    amount, quantity = given.amount, given.item if isinstance(given.item, Quantity) else None
    if amount is None or not amount.value:
        return []
    size = abs(amount.value)
    low, high, step = size * (1 - _SPREAD), size * (1 + _SPREAD), _round_step(size)
    is_count = quantity.whole if quantity else not amount.unit.text and size % 1 == 0
    if is_count:
        step = max(step, Decimal(1))
    numbers = [count * step for count in range(math.ceil(_decimal(low) / step), math.floor(_decimal(high) / step) + 1)]
    if quantity and quantity.sizes:
        numbers = [each for each in _standard_sizes(numbers, quantity, amount.unit.scale) if low <= each <= high]
    if amount.value < 0:
        numbers = [-each for each in numbers]
    if quantity:
        numbers = [each for each in numbers if _is_as_sound(float(each), amount, quantity)]
    return [_written(each, split_number(given.field.word())[2]) for each in numbers]


def _round_step(size: float) -> Decimal:
    """The largest of 1, 2 or 5 times a power of ten that is fine enough."""
    coarsest = size * _COARSEST_STEP
    one, two, five = (Decimal(digit).scaleb(math.floor(math.log10(coarsest))) for digit in (1, 2, 5))
    return next((step for step in (five, two) if step <= _decimal(coarsest)), one)


def _standard_sizes(numbers: Sequence[Decimal], quantity: Quantity, scale: float) -> list[Decimal]:
    """The sizes of a series that lie beside these numbers, or else those of them that rounding would leave alone."""
    assert quantity.sizes
    standard = {_decimal(each / scale) for near in numbers for each in quantity.sizes.around(float(near) * scale)}
    sizes = sorted(standard) if isinstance(quantity.sizes, Series) else [each for each in numbers if each in standard]
    return [each for each in sizes if len(each.normalize().as_tuple().digits) <= _MOST_DIGITS]


def _is_as_sound(value: float, original: Amount, quantity: Quantity) -> bool:
    """It must be possible, and usual if the original is."""
    si = _si(original._replace(value=value), quantity)
    return quantity.allows(si) and (quantity.is_usual(si) or not quantity.is_usual(_si(original, quantity)))
