"""What a topic knows: relations, what to assume or look up for want of data, and what can never be."""

from __future__ import annotations

from collections.abc import Mapping
from dataclasses import KW_ONLY, dataclass, field
from functools import cached_property
from itertools import pairwise

from solver.maths.algebra import eliminated
from solver.maths.parser import parse_chain, parse_comparison
from solver.maths.tree import Comparison, Node, Op, Sym, bare_unit, on_both_sides, replace, symbols_in
from solver.maths.units import parse_unit

Settings = Mapping[str, str]
"""The choice in force for each option."""


def conditions(text: str) -> tuple[Comparison, ...]:
    """`3 < v <= 12` as two comparisons."""
    sides, signs = parse_chain(text) if text else ((), ())
    return tuple(Comparison(sign, *pair) for sign, pair in zip(signs, pairwise(sides), strict=True))


@dataclass(frozen=True, eq=False, kw_only=True)
class Rule:
    when: Mapping[str, str | tuple[str, ...]] = field(default_factory=dict)
    """The choices of options under which it applies."""

    def applies(self, settings: Settings) -> bool:
        return all(
            settings.get(option) in ((wanted,) if isinstance(wanted, str) else wanted)
            for option, wanted in self.when.items()
        )

    @property
    def options(self) -> tuple[str, ...]:
        return tuple(self.when)


@dataclass(frozen=True, eq=False)
class Relation(Rule):
    """An equation that always holds, and can be solved for any of its symbols."""

    text: str | Comparison
    title: str = ""
    """Names the step. The quantity's own title serves by default."""
    _: KW_ONLY
    weight: float = 1.0
    why: str = ""
    holds_in: Mapping[str, str] = field(default_factory=dict)
    """For an empirical formula, the unit that each symbol must be in."""
    valid: str = ""
    """Its range, such as `2.75[m/s] < v <= 20[m/s]`. Use outside it prints a caution."""

    @cached_property
    def equation(self) -> Comparison:
        written = parse_comparison(self.text) if isinstance(self.text, str) else self.text
        bare: dict[str, Node] = {name: Op("/", Sym(name), bare_unit(unit)) for name, unit in self.holds_in.items()}
        if isinstance(written.left, Sym) and written.left.name in bare:
            unit = bare_unit(self.holds_in[written.left.name])
            return Comparison("=", written.left, Op("*", replace(written.right, bare), unit))
        return on_both_sides(written, lambda side: replace(side, bare))

    @cached_property
    def symbols(self) -> tuple[str, ...]:
        return symbols_in(self.equation)

    @cached_property
    def subject(self) -> str | None:
        """The symbol that stands alone on the left."""
        return self.equation.left.name if isinstance(self.equation.left, Sym) else None

    @cached_property
    def validity(self) -> tuple[Comparison, ...]:
        return conditions(self.valid)

    @cached_property
    def units_in_words(self) -> str:
        said = [f"${name}$ in {parse_unit(unit).printed}" for name, unit in self.holds_in.items()]
        return f"With {', '.join(said)}." if said else ""


@dataclass(frozen=True, eq=False)
class OwnRelation(Relation):
    """A relation that one question adds to its topic."""

    _: KW_ONLY
    why: str = "As the question states."
    replaces: bool = False
    """Whether it takes the place of the topic's formula for its subject."""
    defines: bool = False
    """Whether it only says what its subject is, and so tells nothing of the other symbols unless that is known."""
    source: str = ""
    """The name under which the question wrote it, for errors."""


@dataclass(frozen=True, eq=False)
class Assume(Relation):
    """A usual value, or a rule of thumb: `Assume("t = 0.005*D", why="...")`.

    It is used only where the data do not fix its subject, in the order of the topic's list, and always printed.
    Of several for one subject, the first whose `valid` range holds is taken.
    """

    _: KW_ONLY
    weight: float = 0.5
    allowed: tuple[float, float] | None = None
    """The range within which another value is as good, in the quantity's unit."""
    unless: tuple[str, ...] = ()
    """Symbols that, if any is known, show that the question means the subject to be worked out."""

    @cached_property
    def is_constant(self) -> bool:
        return len(self.symbols) == 1 and not self.valid


@dataclass(frozen=True, eq=False)
class Handbook(Assume):
    """A handbook's formula that a given value overrides without contradiction. It prints as plain working."""

    _: KW_ONLY
    weight: float = 1.0
    reversible: bool = False
    """Whether a given value of the subject may be used to find one of the other symbols."""


@dataclass(frozen=True, eq=False)
class _Condition(Rule):
    text: str
    says: str

    @cached_property
    def comparisons(self) -> tuple[Comparison, ...]:
        return conditions(self.text)

    @cached_property
    def symbols(self) -> tuple[str, ...]:
        return tuple(dict.fromkeys(name for comparison in self.comparisons for name in symbols_in(comparison)))


class Require(_Condition):
    """What no real part breaks: `Require("D > d", "the coil must be wider than its wire")`. It also rules out roots."""


class Notice(_Condition):
    """A sentence printed once the values worked out meet a condition: `Notice("F <= 0", "The brake locks itself.")`."""


@dataclass(frozen=True, eq=False)
class Rewritten(Relation):
    """A relation with some of its symbols replaced by formulas."""

    replaced: tuple[tuple[str, Node], ...] = ()

    @classmethod
    def of(cls, relation: Relation, symbol: str, formula: Node) -> Rewritten:
        kept = {name: getattr(relation, name) for name in ("when", "weight", "why", "holds_in")}
        return cls(relation.text, relation.title, ((symbol, formula),), **kept)

    @cached_property
    def equation(self) -> Comparison:
        return eliminated(super().equation, self.replaced)
