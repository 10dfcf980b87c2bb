"""The ways in which a part can fail, each an induced value that is held against an allowable one."""

from collections.abc import Sequence
from dataclasses import dataclass, replace
from functools import cached_property

from solver.engine import Handbook, Notice, Quantity, Relation, Rule, Worksheet
from solver.engine.quantity import in_sentence
from solver.maths.parser import parse_comparison
from solver.maths.tree import symbols_in
from solver.topics._options import When

ROUNDING = 1.002
"""How far the rounding of printed values may carry a result past its limit without remark."""


@dataclass(frozen=True)
class Criterion:
    """One way to fail. A design keeps the induced value within the stated one; a plain calculation equates them."""

    stated: Quantity
    part: str
    """What fails, as a verdict names it."""

    @cached_property
    def induced(self) -> Quantity:
        symbol, title = self.stated.symbol, in_sentence(self.stated.title)
        name = f"induced_{self.stated.name}"
        return replace(self.stated, name=name, symbol=f"{symbol}'", title=f"Induced {title}", aliases=())

    @property
    def quantities(self) -> tuple[Quantity, Quantity]:
        return self.stated, self.induced

    @property
    def condition(self) -> str:
        return f"{self.induced.symbol} <= {self.stated.symbol}"

    def rules(self, formula: str, when: When | None = None, why: str = "", at_limit: When | None = None) -> list[Rule]:
        """`at_limit` holds any further choices under which alone the stated value is reached."""
        words = in_sentence(self.stated.title)
        reached = {**(when or {}), **(at_limit or {})}
        return [
            Relation(f"{self.induced.symbol} = {formula}", why=why, when=when or {}),
            Handbook(f"{self.stated.symbol} = {formula}", why=why, weight=2, reversible=True, when=reached),
            Notice(f"{formula} > {ROUNDING}*{self.stated.symbol}", f"This exceeds the stated {words}.", when=reached),
        ]

    def is_limited(self, sheet: Worksheet) -> bool:
        return sheet.can_find(self.stated.name, assuming=False)

    def check(self, sheet: Worksheet) -> bool:
        """With no allowable value to hold it against, the induced value is only worked out."""
        if not self.is_limited(sheet):
            sheet.find(self.induced.name)
            return True
        return sheet.check(self.condition, f"The {self.part} is safe.", f"The {self.part} is overloaded.")


def size_for(sheet: Worksheet, name: str, criteria: Sequence[Criterion]) -> list[Criterion]:
    """Adopt the size that meets each criterion that has a limit, and return those."""
    limited = [criterion for criterion in criteria if criterion.is_limited(sheet)]
    for criterion in limited:
        sheet.find(criterion.stated.name)
    sheet.adopt(name, *(criterion.condition for criterion in limited))
    return limited


def stress(name: str, symbol: str, title: str, part: str, *aliases: str, usual: tuple[float, float]) -> Criterion:
    return Criterion(Quantity(name, symbol, "MPa", title, aliases=(f"allowable_{name}", *aliases), usual=usual), part)


def governing(formula: str, why: str = "", *, weight: float = 1, when: When | None = None) -> Handbook:
    """The `min` or the `max` of what several limits allow, such as `l = max(l_s, l_c)`.

    It is used only when all of them are known. Its range, which always holds, keeps it from being turned round.
    """
    first_input = symbols_in(parse_comparison(formula))[1]
    why = why or f"The {'smaller' if 'min(' in formula else 'larger'} governs."
    return Handbook(formula, why=why, valid=f"{first_input} > 0", weight=weight, when=when or {})
