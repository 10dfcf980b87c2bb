"""How well a student's name for a result fits a step. Students choose their own symbols, so a name is only evidence."""

import re
from collections.abc import Iterable
from functools import lru_cache
from typing import NamedTuple

from solver.maths.symbols import GREEK_NAMES

_UNIMPORTANT = frozenset(
    ["the", "of", "for", "and", "on", "in", "at", "to", "is", "a", "an", "by", "per", "from", "with", "we", "get"]
)
# By the first four letters of each word.
_SAME_THING = {
    "no": "numb", "dia": "diam", "spee": "velo", "turn": "coil", "heig": "leng", "forc": "load", "min": "leas",
    "mini": "leas", "max": "grea", "maxi": "grea", "peak": "grea", "avg": "aver", "lost": "loss", "rate": "stif",
    "outs": "oute", "insi": "inne",
}  # fmt: skip
EXACT, STRONG, PARTIAL, WEAK = 4.0, 3.0, 1.5, 1.0
"""Points for a step's title; for its symbol or a whole name of it; for half a name; for its symbol in another case."""


class Names(NamedTuple):
    symbols: frozenset[str]
    phrases: tuple[frozenset[str], ...]
    step_name: str = ""
    title: frozenset[str] = frozenset()


@lru_cache(maxsize=8192)
def stems(text: str) -> frozenset[str]:
    words = re.findall(r"[a-z]{2,}", re.sub(r"\$[^$]*\$", " ", text).lower())
    return frozenset(_SAME_THING.get(word[:4], word[:4]) for word in words if word not in _UNIMPORTANT)


@lru_cache(maxsize=8192)
def symbol_key(symbol: str) -> str:
    """`M_t`, `Mt` and `M t` are one symbol, and so are τ and tau."""
    return re.sub(r"[\s_,()]", "", "".join(GREEK_NAMES.get(letter, letter) for letter in symbol))


def names_of(symbols: Iterable[str], phrases: Iterable[str], step_name: str = "", title: str = "") -> Names:
    keys = frozenset(map(symbol_key, symbols))
    return Names(keys, tuple({stems(phrase) for phrase in phrases if stems(phrase)}), step_name, stems(title))


@lru_cache(maxsize=8192)
def split_name(written: str) -> tuple[str, str, frozenset[str]]:
    """Its last word as typed, that as a symbol, and its other words."""
    *words, last = re.sub(r"Δ\s+", "Δ", written).replace(",", " ").split() or [""]
    is_word = (
        len(last) > 3
        and last.replace("_", "").isalpha()
        and re.match("[A-Za-z][a-z]{3}", last)
        and last not in GREEK_NAMES.values()
    )
    return last, symbol_key(last), stems(" ".join([*words, last] if is_word else words))


def word_fit(words: frozenset[str], names: Names) -> float:
    if not words:
        return 0.0
    if words == names.title:
        return EXACT
    share = max((len(words & phrase) / len(phrase) for phrase in names.phrases), default=0)
    return STRONG if share == 1 else PARTIAL * (share >= 0.5)


@lru_cache(maxsize=65536)
def name_fit(written: str, names: Names) -> float:
    last, key, words = split_name(written)
    if last and last in (names.step_name, names.step_name.rpartition(".")[2]) and len(last) > 3:
        return EXACT + 2
    by_symbol = (
        STRONG if key in names.symbols else WEAK if key.lower() in {each.lower() for each in names.symbols} else 0.0
    )
    by_words = word_fit(words, names)
    return max(by_symbol, by_words) + min(by_symbol, by_words) / 2
