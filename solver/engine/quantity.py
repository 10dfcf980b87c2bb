"""What a topic speaks of: quantities, which are numbers, and options, which are named choices."""

from __future__ import annotations

import math
import re
from collections.abc import Mapping, Sequence
from dataclasses import KW_ONLY, dataclass, field
from functools import cached_property, lru_cache
from typing import Literal

from solver.engine.sizes import Rounding, Sizes, StatedRounding
from solver.errors import InputError, did_you_mean
from solver.maths.units import Unit, format_amount, parse_unit


@dataclass(frozen=True, eq=False)
class Quantity:
    """Bounds and usual values are in the quantity's own unit."""

    name: str
    symbol: str
    unit_text: str
    title: str
    _: KW_ONLY
    aliases: tuple[str, ...] = ()
    above: float | None = 0.0
    """Values must exceed this. None allows any sign."""
    at_least: float | None = None
    """Takes the place of `above`, where the bound itself is possible."""
    below: float | None = None
    at_most: float | None = None
    whole: bool = False
    usual: tuple[float, float] | None = None
    """Picks among roots. A given far outside it gets a warning."""
    sizes: Sizes | None = None
    rounding: Rounding = "up"
    limit: Literal["max", "min", "target"] | None = None
    """A given value is a ceiling, a floor or an aim, which gives way when a size is rounded."""
    prefer: tuple[Literal["smaller", "larger"], str] | None = None
    """Which of two possible roots to keep, and why."""
    stated_rounding: StatedRounding | None = None
    """Set by a question that says how to round it; never by a topic."""

    @cached_property
    def unit(self) -> Unit:
        return parse_unit(self.unit_text)

    @cached_property
    def bounds(self) -> tuple[float, float]:
        """In SI."""
        low = self.above if self.at_least is None else self.at_least
        high = self.below if self.at_most is None else self.at_most
        return -math.inf if low is None else low * self.unit.scale, math.inf if high is None else high * self.unit.scale

    @property
    def possible_ends(self) -> list[float]:
        """Those of its bounds that it can reach, in SI."""
        return [end * self.unit.scale for end in (self.at_least, self.at_most) if end is not None]

    @cached_property
    def typical(self) -> float:
        """A plausible value in SI, from which to start looking."""
        low, high = self.bounds
        if self.usual:
            least, most = self.usual
            return (math.sqrt(least * most) if least > 0 else (least + most) / 2 or most / 2) * self.unit.scale
        if math.isfinite(high - low):
            return low + 0.37 * (high - low)
        return max(low, 0.0) + self.unit.scale * (1 if self.unit_text == "" else 30)

    def allows(self, si: float) -> bool:
        low, high = self.bounds
        if low == 0 and high == math.inf and 0 < si < high:
            return True
        if math.isclose(si, low, rel_tol=1e-9):
            return self.at_least is not None
        if math.isclose(si, high, rel_tol=1e-9):
            return self.at_most is not None
        return low < si < high

    def is_usual(self, si: float, margin: float = 1.0) -> bool:
        if not self.usual:
            return True
        least, most = self.usual
        return (least / margin if least > 0 else least * margin) <= si / self.unit.scale <= most * margin

    @property
    def range_in_words(self) -> str:
        limits = {"at least": self.at_least, "above": self.above if self.at_least is None else None}
        limits |= {"at most": self.at_most, "below": self.below}
        said = [f"{word} {format_amount(at, self.unit) if at else 0}" for word, at in limits.items() if at is not None]
        return " and ".join(said)


@dataclass(frozen=True, eq=False)
class Option:
    """A method, a material or an arrangement. A default is printed as an assumption, with its reason."""

    name: str
    title: str
    choices: Sequence[str] | Mapping[str, str]
    """Their names, or each name with the words that print for it."""
    _: KW_ONLY
    default: str | None = None
    reason: str = ""
    aliases: tuple[str, ...] = ()
    also: Mapping[str, tuple[str, ...]] = field(default_factory=dict)
    """For a choice, its other names."""
    implied_by: Mapping[str, tuple[str, ...]] = field(default_factory=dict)
    """For a choice, the quantities that only it has. A question that names one has made that choice."""
    implied_when: Mapping[str, tuple[str, ...]] = field(default_factory=dict)
    """For a choice, conditions such as "sigma_m < 0". Data that meet any of them have made that choice."""
    only_if_stated: tuple[str, ...] = ()
    """Choices that cut a corner, which marking does not accept from a student unless the question makes them."""

    def wording(self, choice: str) -> str:
        return self.choices[choice] if isinstance(self.choices, Mapping) else choice

    def match(self, written: str) -> str:
        for choice in self.choices:
            if _squeezed(written) in map(_squeezed, (choice, self.wording(choice), *self.also.get(choice, ()))):
                return choice
        cause = f"'{written}' is not a choice for {self.name}"
        raise InputError(cause, did_you_mean(written, self.choices), about=[self.name])


_SPELLINGS = {
    "counterclock": "anticlock",
    "^[ac]cw$": "anticlockwise",
    "^cw$": "clockwise",
    "iz": "is",
    "×": "x",
    "½": ".5",
}


@lru_cache(maxsize=1024)
def _squeezed(text: str) -> str:
    text = re.sub(r"[\s_°-]|\band\b|\bdeg\b", "", text.lower())
    for other, own in _SPELLINGS.items():
        text = re.sub(other, own, text)
    return text


def in_sentence(title: str) -> str:
    """A title as it reads after 'the'. Names such as Wahl keep their capital."""
    first = title.split(" ", 1)[0].removesuffix("'s")
    return title if _PROPER_NAMES.fullmatch(first) or not first[1:].islower() else title[0].lower() + title[1:]


_PROPER_NAMES = re.compile(
    "Barth|Brinell|Buckingham|Gerber|Goodman|Griffith|Lewis|Marin|McKee|Miner|Mohr|Paris|Petroff|Poisson|Prony|"
    "Barlow|Belleville|Bergsträsser|Birnie|Clavarino|Euler|Haigh|Hertz|Johnson|Lamé|Rankine|Unwin|Winkler|"
    "Soderberg|Sommerfeld|Tresca|Wahl|Weibull|Young"
)
