"""How a question says to round a quantity: `standard`, `up to 5 mm`, `nearest even`."""

import re
from dataclasses import replace
from functools import lru_cache

from solver.engine import WHOLE_MILLIMETRES, Multiples, Quantity
from solver.engine.sizes import Rounding, StatedRounding
from solver.errors import InputError
from solver.maths.dimensions import describe_unit
from solver.maths.units import convert, convertible, is_unit_word, parse_unit, read_amount

_DIRECTIONS: dict[str, Rounding] = {
    "up": "up",
    "upward": "up",
    "next": "up",
    "higher": "up",
    "down": "down",
    "downward": "down",
    "lower": "down",
    "nearest": "nearest",
    "off": "nearest",
}
_KINDS = ("standard", "even", "odd", "whole", "integer")
_FILLERS = re.compile(
    rf"\b(?:{'|'.join(_DIRECTIONS)}|round|rounded|to|the|an?|multiples?|of|number|size)\b", re.IGNORECASE
)
_OPENS = re.compile(rf"(?:{'|'.join((*_DIRECTIONS, *_KINDS))}|round|rounded|multiples?|to)(?: |$)", re.IGNORECASE)
_EXAMPLES = "Write, for example, 'up to 5 mm', 'nearest even' or 'down to a whole number'."


def is_rounding(text: str) -> bool:
    return bool(_OPENS.match(text))


@lru_cache(maxsize=256)
def read_rounding(text: str, quantity: Quantity) -> StatedRounding:
    said = [_DIRECTIONS[word] for word in text.lower().split() if word in _DIRECTIONS]
    # "Up to the nearest 5 mm" is up, and "next lower" is down.
    direction = next((each for each in ("down", "up", "nearest") if each in said), None)
    rest = " ".join(_FILLERS.sub("", text).split())
    if rest.lower() == "standard" or (not rest and quantity.sizes):
        if quantity.sizes is None:
            raise InputError(f"{quantity.name} has no standard sizes", _EXAMPLES)
        return StatedRounding(direction)
    if direction is None and quantity.sizes is None:
        raise InputError(f"'{text}' does not say which way to round {quantity.name}", _EXAMPLES)
    return StatedRounding(direction, _steps(rest or "whole", quantity))


def _steps(text: str, quantity: Quantity) -> Multiples:
    kind, _, rest = text.partition(" ")
    kind, wanted = kind.lower(), quantity.unit
    if kind not in _KINDS and not is_unit_word(text):
        if not re.match(r"[0-9.½¼⅛]", text):
            raise InputError(f"cannot tell what '{text}' rounds {quantity.name} to", _EXAMPLES)
        step, unit, written = read_amount(text, wanted)
        noun, less = {"1": "whole number", "1 mm": WHOLE_MILLIMETRES.noun}.get(written, f"multiple of {written}"), 0
    else:
        unit = parse_unit((rest or wanted.text) if kind in _KINDS else text)
        step, less = 2 if kind in ("even", "odd") else 1, kind == "odd"
        noun = f"{kind if step == 2 else 'whole'} number" + (f" of {unit.printed}" if unit.text else "")
        noun = noun.replace("whole number of mm", WHOLE_MILLIMETRES.noun)
    if not convertible(unit, wanted):
        cause = f"{quantity.name} is {describe_unit(wanted)}, so it cannot be rounded to '{text}'"
        raise InputError(cause, f"Write a step such as {f'5 {wanted.text}'.strip()}.")
    if step <= 0:
        raise InputError(f"{quantity.name} cannot be rounded to steps of {text}", "Use a step above 0.")
    size = unit.scale / wanted.scale if wanted.is_temperature else convert(1, unit, wanted)
    return Multiples(step * size, wanted.text, noun, less=less * size)


@lru_cache(maxsize=256)
def with_stated_rounding(quantity: Quantity, stated_rounding: StatedRounding) -> Quantity:
    """A size keeps the topic's sense of which side is safe, whichever way the question rounds it."""
    if quantity.stated_rounding == stated_rounding:
        return quantity
    return replace(
        quantity,
        stated_rounding=stated_rounding,
        rounding=quantity.rounding if quantity.sizes else stated_rounding.direction or "nearest",
    )
