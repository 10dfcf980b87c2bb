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
_LETTER = re.compile(f"^({'|'.join(sorted(GREEK_NAMES.values(), key=len, reverse=True))}|[A-Za-z])")
_IN_OTHER_BOOKS = [
    set(each.split())
    for each in (
        "F P W Q H",
        "M T",
        "T F P",
        "mu f",
        "eta mu Z",
        "r R d D",
        "n N i z",
        "y delta",
        "v U V",
        "U E",
        "alpha beta lambda theta phi",
    )
]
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
    words = title.upper().split()
    initials = ["".join(word[0] for word in words if word not in skipped) for skipped in ((), ("OF",))]
    keys = frozenset(map(symbol_key, (*symbols, *(each for each in initials if len(words) > 2))))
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


@lru_cache(maxsize=8192)
def _letter_and_subscript(key: str) -> tuple[str, str]:
    letter = _LETTER.match(key)
    return (letter[0], key[letter.end() :]) if letter else ("", "")


def _is_akin(own: str, symbol: str) -> bool:
    """As d is to d_min, and P_m to F_m."""
    (letter, lower), (other, other_lower) = map(_letter_and_subscript, (own, symbol))
    return bool(letter) and ((letter == other and not lower) or (lower == other_lower and bool(lower)))


@lru_cache(maxsize=65536)
def likeness(own: str, symbol: str) -> float:
    """From 0 to 1, how likely two symbols are to mean one thing."""
    (letter, lower), (other, other_lower) = (_letter_and_subscript(symbol_key(each)) for each in (own, symbol))
    if letter.lower() == other.lower():
        return 1.0 if (letter, lower) == (other, other_lower) else 0.8
    return 0.6 * any({letter, other} <= letters for letters in _IN_OTHER_BOOKS)


@lru_cache(maxsize=65536)
def name_fit(written: str, names: Names) -> float:
    last, key, words = split_name(written)
    if last and last in (names.step_name, names.step_name.rpartition(".")[2]) and len(last) > 3:
        return EXACT + 2
    is_its_symbol = key in names.symbols or any(key[:1] + key[1:].lower() == each for each in names.symbols)
    by_symbol = STRONG if is_its_symbol else WEAK if key.lower() in {each.lower() for each in names.symbols} else 0.0
    if not by_symbol and any(_is_akin(key, each) for each in names.symbols):
        by_symbol = PARTIAL
    by_words = word_fit(words, names)
    return max(by_symbol, by_words) + min(by_symbol, by_words) / 2
