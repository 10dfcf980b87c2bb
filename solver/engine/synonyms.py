"""What a written name means, by rules about words that hold in every topic."""

from __future__ import annotations

import re
from collections.abc import Container, Iterable, Iterator, Sequence
from functools import cached_property, lru_cache
from typing import TypeAlias

from solver.engine.quantity import Option, Quantity
from solver.errors import listed, near_names
from solver.maths.symbols import GREEK_NAMES

Item: TypeAlias = Quantity | Option
_Key: TypeAlias = tuple[tuple[str, ...], ...]

ADOPTED = ("adopted", "chosen", "selected")
"""First words that mark a size as the question's choice."""


def _to_first(groups: str) -> dict[str, str]:
    """Each word, with the first of its group. Commas part the groups."""
    return {word: group.split()[0] for group in groups.split(",") for word in group.split()}


_SAME = _to_first(
    """outer outside external, inner inside internal, max maximum greatest largest peak highest,
    min minimum least smallest lowest, allowable permissible safe allowed admissible, mean average avg,
    centre center centres centers, diameter dia diam diametre, diametral diametrical, coefficient coeff coef,
    large larger big bigger, small smaller, driver driving, shear shearing, friction frictional,
    tensile tension, compressive compression, torsional torsion twisting, bending flexural, crushing crush,
    gear wheel, coils turns, discs disks, disc disk, teeth tooth, angle angular, elastic elasticity,
    ambient room atmospheric, temperature temp, pressure press, thickness thick, rotation rotational,
    efficiency eff, tight taut, braking brake, amplitude alternating variable, core root,
    energising energizing, poisson poissons, young youngs, width breadth, lap wrap embrace, axial thrust"""
)
_ALIKE = _to_first(
    """load force, speed velocity, factor coefficient, stiffness rate, height depth, discs plates,
    allowable working design, deflection elongation extension, lap contact"""
)
"""Words that stand for one another only where nothing fits more closely."""
_PHRASES = [
    (re.compile(rf"\b(?:{pattern})\b"), plain)
    for pattern, plain in (
        (r"'s|’s", ""),
        # A # marks a word to be made plural.
        (r"(?:(?:number|no|num|count) of|num) (.+?)(?= (?:on|in|of|per|for) |$)|(.+) count", r"\1\2#"),
        (r"f ?o ?s|^fs$|^sf$", "factor of safety"),
        (r"od", "outer diameter"),
        (r"id", "inner diameter"),
        (r"pcd", "pitch circle diameter"),
        (r"uts", "ultimate strength"),
        (r"(?:(?:rotational |angular )?speed (?:in )?)?rpm|(?:rotational|angular) (?:speed|velocity)", "speed"),
        (r"speed of rotation", "speed"),
        (r"youngs? modulus", "elastic modulus"),
        (r"modulus of rigidity|rigidity modulus", "shear modulus"),
        (r"(yield|ultimate)(?: point)?(?: tensile)? (?:stress|strength)(?: in tension)?", r"\1 strength"),
        (r"tensile yield strength|yield point", "yield strength"),
        (r"(yield|ultimate) shear stress", r"\1 shear strength"),
        (r"(?:twisting|torsional|turning) moment", "torque"),
        (r"(?:centre|center) to (?:centre|center)", "centre"),
        (r"distance between", "distance"),
        (r"from", "for"),
        # A last "on", as in `pressure_on`, is no filler.
        (r" on$", " upon"),
        (r"mass density", "density"),
        (r"fatigue limit", "endurance limit"),
        (r"brinell hardness(?: number)?", "hardness"),
    )
]
_FILLERS = frozenset({"of", "the", "in", "on", *ADOPTED})
_PREPOSITIONS = ("to", "per", "for", "at", "over", "by", "with")
_PLURALS = {"tooth": "teeth", "teeth": "teeth", "leaf": "leaves"}
_NAMES_A_PART_TOO = frozenset({"gear", "stress", "load", "loads", "life", "energy"})
_KINDS_OF_STRESS = frozenset({"shear", "tensile", "compressive", "crushing", "bending"})


@lru_cache(maxsize=8192)
def _words(text: str) -> tuple[str, ...]:
    text = " ".join(re.findall(r"[^\W_]+(?:['’]s\b)?", text.lower()))
    for pattern, plain in _PHRASES:
        text = pattern.sub(plain, text)
    words = [_plural(word[:-1]) if word[-1] == "#" else word for word in text.split() if word not in _FILLERS]
    words = [_SAME.get(word, word) for word in words]
    return (*words, "stress") if words[-2:-1] == ["allowable"] and words[-1] in _KINDS_OF_STRESS else tuple(words)


def _plural(noun: str) -> str:
    return _PLURALS.get(noun, noun if noun.endswith("s") else f"{noun}s")


def _key(words: Sequence[str]) -> _Key:
    """Order counts only across a word such as `to` or `per`, and in a ratio of two things."""
    if "ratio" in words and len(words) > 2:
        return (("ratio",), *((word,) for word in words if word not in ("ratio", "to", "by")))
    groups: list[list[str]] = [[]]
    for word in words:
        if word in _PREPOSITIONS:
            groups += [[word], []]
        else:
            groups[-1].append(word)
    return tuple(tuple(sorted(group)) for group in groups)


def _loosely(words: Sequence[str]) -> list[str]:
    """A lone `velocity` is no `speed`, and `working` or `design` means allowable only of a stress."""
    kept = {"velocity", "speed"} if len(words) == 1 else set()
    kept |= set() if "stress" in words else {"working", "design"}
    return [word if word in kept else _ALIKE.get(word, word) for word in words]


def _without(words: Sequence[str], unwanted: Container[str]) -> list[str]:
    return [word for word in words if word not in unwanted]


def _bare_symbol(written: str) -> str:
    """`σ_t`, `sigma_t` and `sigmat` are one symbol."""
    return "".join(GREEK_NAMES.get(letter, letter) for letter in written if letter not in "_ ")


class Vocabulary:
    """The names, aliases, titles and symbols of one topic."""

    def __init__(self, items: Sequence[Item], subject: str) -> None:
        self.items = items
        self.subject = frozenset(_words(subject)[-1:]) - _NAMES_A_PART_TOO
        """The element's own name, such as `spring`, which a written name may add."""

    @cached_property
    def _spellings(self) -> list[tuple[Item, list[tuple[str, ...]], tuple[str, ...]]]:
        """An option's title is a heading such as "Load", and no name for it."""
        return [
            (
                item,
                [_words(name) for name in (item.name, *item.aliases)],
                _words(item.title) if isinstance(item, Quantity) else (),
            )
            for item in self.items
        ]

    def fits(self, written: str) -> list[Item]:
        """All that fit by the strictest rule under which any does."""
        found = (list(dict.fromkeys(items)) for items in self._by_each_rule(written))
        return next(filter(None, found), [])

    def _by_each_rule(self, written: str) -> Iterator[Iterable[Item]]:
        symbol, words, spellings = _bare_symbol(written), _words(written), self._spellings
        yield (item for item in self.items if isinstance(item, Quantity) and _bare_symbol(item.symbol) == symbol)
        if not words:
            return
        key, loose = _key(words), _loosely(words)
        yield (item for item, names, _ in spellings if key in map(_key, names))
        yield (item for item, _, title in spellings if key == _key(title))
        yield (item for item, names, title in spellings if _is_fuller(words, names, title))
        yield self._alike(loose)
        bare = _without(loose, {"allowable"})
        yield (item for item in (self._alike(bare) if bare != loose else ()) if self._may_be_allowable(item))
        yield (item for item, names, _ in spellings if _is_ceiling(item, bare, names))
        own = _key(_without(loose, self.subject))
        yield (item for item, _, title in spellings if title and own == _key(_loosely(title)))

    def _alike(self, words: Sequence[str]) -> Iterator[Item]:
        """One word alone must be an item's own name, since any of several forces may have `force` as an alias."""
        for item, names, title in self._spellings:
            spellings = (*names, title) if len(words) > 1 else names[:1]
            if _key(words) in (_key(_loosely(each)) for each in spellings):
                yield item

    def _may_be_allowable(self, item: Item) -> bool:
        """Not where the topic keeps the allowable value apart, as a gear's is kept from its bending stress."""
        if not isinstance(item, Quantity):
            return False
        allowable = [
            each
            for each, names, _ in self._spellings
            if isinstance(each, Quantity) and each.unit == item.unit and any("allowable" in name for name in names)
        ]
        return item.limit == "max" or item in allowable or not allowable

    def nearest(self, written: str, others: Iterable[str] = ()) -> list[str]:
        """A misspelt name, or else the names that share most words with it."""
        from difflib import get_close_matches

        names = {name: item.name for item in self.items for name in (item.name, *item.aliases)}
        names |= {name: name for name in others}
        if misspelt := get_close_matches(written, names, n=2, cutoff=0.88):
            return list(dict.fromkeys(names[name] for name in misspelt))
        known = {word for _, spelt, title in self._spellings for each in (*spelt, title) for word in each}
        words = {next(iter(get_close_matches(word, known, n=1, cutoff=0.8)), word) for word in _words(written)}
        words = set(_loosely(sorted(words)))
        likeness = {
            item.name: max(_shared(words, set(_loosely(each))) for each in (*spelt, title))
            for item, spelt, title in self._spellings
        }
        best = max(likeness.values(), default=0.0)
        near = sorted(
            (name for name in likeness if likeness[name] >= max(0.8 * best, 0.25)), key=lambda n: -likeness[n]
        )
        return near[:4] or list(dict.fromkeys(names[name] for name in near_names(written, names)))

    def did_you_mean(self, written: str, otherwise: str, others: Iterable[str] = ()) -> str:
        near = self.nearest(written, others)
        return f"Did you mean {listed(near, 'or')}?" if near else otherwise


def _is_fuller(words: Sequence[str], names: Sequence[Sequence[str]], title: Sequence[str]) -> bool:
    """Whether it is a name with words of the title added, as `mean_coil_diameter` is."""
    in_any_order = "ratio" not in words and set(_PREPOSITIONS).isdisjoint(words)
    return in_any_order and any(set(name) < set(words) <= {*name, *title} for name in names)


def _is_ceiling(item: Item, words: Sequence[str], names: Sequence[Sequence[str]]) -> bool:
    """`max_x` is `x` only where a given `x` is an upper limit."""
    if "max" not in words or not isinstance(item, Quantity) or item.limit != "max":
        return False
    return _key([word for word in words if word != "max"]) in (_key(_loosely(name)) for name in names)


def _shared(first: set[str], second: set[str]) -> float:
    return len(first & second) / (len(first | second) or 1)
