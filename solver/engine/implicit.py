"""Quantities that every topic has without listing them: a radius for a diameter, the reverse, and gravity."""

from __future__ import annotations

import re
from collections.abc import Container, Iterable
from dataclasses import KW_ONLY, dataclass, replace
from functools import lru_cache
from itertools import chain, count
from typing import TYPE_CHECKING

from solver.engine.quantity import Option, Quantity, in_sentence
from solver.engine.rules import Assume, Relation, Rule
from solver.engine.synonyms import Vocabulary
from solver.maths.symbols import subscripted
from solver.maths.units import parse_unit

if TYPE_CHECKING:
    from solver.engine.topic import Topic

GRAVITY = Quantity(
    "gravity",
    "g",
    "m/s^2",
    "Acceleration of gravity",
    aliases=("acceleration_due_to_gravity", "gravitational_acceleration"),
    usual=(9.7, 10),
)
STANDARD_GRAVITY = Assume("g = 9.81[m/s^2]", why="At the Earth's surface.", allowed=(9.8, 9.81))

_RADIUS_OR_DIAMETER = re.compile(r"(?<![^\W_])(?:(radius)|diameter|diam?)(?![^\W_])", re.IGNORECASE)


@dataclass(frozen=True, eq=False)
class ImplicitQuantity(Quantity):
    """It joins a topic, with its rule, only when a question names it."""

    _: KW_ONLY
    rule: Rule
    stands_for: str = ""
    """The name of the topic's own quantity, of which this is half or twice."""
    conversion: str = ""
    """The formula for that quantity."""


def free_symbol(wanted: Iterable[str], taken: Container[str]) -> str:
    """The first of these that is free, or else the last with a number."""
    symbols = list(wanted)
    numbered = (subscripted(symbols[-1], str(number)) for number in count(1))
    return next(symbol for symbol in chain(symbols, numbered) if symbol not in taken)


def gravity_in(topic: Topic) -> Quantity:
    return topic.by_name.get(GRAVITY.name) or _gravity(free_symbol(("g", "g_n"), topic.by_symbol))


@lru_cache
def _gravity(symbol: str) -> ImplicitQuantity:
    rule = replace(STANDARD_GRAVITY, text=str(STANDARD_GRAVITY.text).replace("g", symbol, 1))
    return ImplicitQuantity(
        GRAVITY.name, symbol, GRAVITY.unit_text, GRAVITY.title, aliases=GRAVITY.aliases, usual=GRAVITY.usual, rule=rule
    )


def implicit_quantity(topic: Topic, written: str) -> Quantity | Option | None:
    if Vocabulary([GRAVITY], "").fits(written):
        return gravity_in(topic)
    word = _RADIUS_OR_DIAMETER.search(written)
    other = word and topic.by_synonym(_swapped(written))
    if not word or not isinstance(other, Quantity):
        return None
    if other.unit.dimension != parse_unit("mm").dimension:
        # A ratio of radii is that of the diameters.
        return other if other.name == "diameter_ratio" else None
    is_radius = bool(word[1])
    noun = "radius" if is_radius else "diameter"
    name = _swapped(other.name) if _RADIUS_OR_DIAMETER.search(other.name) else f"{other.name}_{noun}"
    if name in topic.names:
        return topic.names[name]
    letter = noun[0].upper() if other.symbol[0].isupper() else noun[0]
    alike = [letter + other.symbol[1:]] if re.match(r"[dDrR](?![a-z])", other.symbol) else []
    symbol = free_symbol((*alike, f"{letter}_{other.symbol.replace('_', '')}"), topic.by_symbol)
    return _counterpart(other, name, symbol, is_radius)


def _swapped(text: str) -> str:
    def other(word: re.Match[str]) -> str:
        noun = "diameter" if word[1] else "radius"
        return noun.capitalize() if word[0][0].isupper() else noun

    return _RADIUS_OR_DIAMETER.sub(other, text, count=1)


@lru_cache(maxsize=512)
def _counterpart(other: Quantity, name: str, symbol: str, is_radius: bool) -> ImplicitQuantity:
    title = _swapped(other.title)
    if title == other.title:
        title = f"{'Half' if is_radius else 'Twice'} the {in_sentence(other.title)}"
    there, back = ("{}/2", "2*{}") if is_radius else ("2*{}", "{}/2")
    return ImplicitQuantity(
        name,
        symbol,
        other.unit_text,
        title,
        at_least=0 if other.at_least == 0 else None,
        rule=Relation(f"{symbol} = {there.format(other.symbol)}", weight=0.25),
        stands_for=other.name,
        conversion=back.format(symbol),
    )


def with_implicit(topic: Topic, items: Iterable[Quantity | Option | None]) -> Topic:
    """The topic, with any of these that are implicit and that it still lacks."""
    new = {item.name: item for item in items if isinstance(item, ImplicitQuantity) and item.name not in topic.by_name}
    return topic.extended(new.values(), (item.rule for item in new.values()))


def counterpart_of(topic: Topic, name: str) -> str:
    """The name of the radius that goes with a diameter, or the reverse; "" if there is none."""
    quantity = topic.by_name.get(name)
    if isinstance(quantity, ImplicitQuantity):
        return quantity.stands_for
    implicit = (
        each.name for each in topic.quantities if isinstance(each, ImplicitQuantity) and each.stands_for == name
    )
    return next(implicit, _swapped(name) if _swapped(name) != name and _swapped(name) in topic.by_name else "")
