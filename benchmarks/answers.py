"""Writes answers to any question as students might, with or without one planted slip."""

import math
import random
import re
from collections.abc import Iterator
from dataclasses import dataclass
from typing import NamedTuple

from solver.documents.typesetting.latex import LATEX
from solver.marking.model.graph import Model
from solver.marking.model.targets import Target
from solver.maths.evaluation import or_nan
from solver.maths.notations import TEXT, as_python
from solver.maths.numbers import plain_signs, rounded
from solver.maths.prose import plain_prose
from solver.maths.tree import Call, Node, Op, Sym, number, replace, symbols_in, walk, with_children
from solver.trace.steps import Calculation, Choice

SLIPS = ("power-of-ten", "radians", "unit", "miscopied", "inverted", "sign", "radius-diameter", "formula", "arithmetic")
NOTICEABLE = 0.05
"""A slip that changes its step by less than this cannot be told from rounding, and is not planted."""
OTHER_UNIT = {
    "mm": "m",
    "N": "kN",
    "kN": "N",
    "MPa": "Pa",
    "kW": "W",
    "W": "kW",
    "N*m": "N*mm",
    "m/s": "m/min",
    "J": "kJ",
}
CONVERTED = {"N*m": ("N-mm", 1000), "kW": ("W", 1000), "MPa": ("N/mm2", 1), "kN": ("N", 1000), "rpm": ("r.p.m.", 1)}


class Slipped(NamedTuple):
    working: Node
    result: float
    unit: str = ""


@dataclass(frozen=True)
class Style:
    figures: int
    notation: str
    names: str
    units: str
    formulas: bool
    layout: str
    comma: bool

    @classmethod
    def drawn(cls, dice: random.Random) -> "Style":
        return cls(
            dice.choice((3, 4, 5)),
            dice.choice(("typeset", "keyboard", "latex", "python")),
            dice.choice(("symbols", "run together", "words", "headings", "own")),
            dice.choice(("as printed", "as printed", "others", "none")),
            dice.random() < 0.5,
            dice.choice(("one line", "one line", "next line", "arrows")),
            dice.random() < 0.15,
        )


def _swap_node(tree: Node, old: Node, new: Node) -> Node:
    return new if tree == old else with_children(tree, lambda child: _swap_node(child, old, new))


def _in_radians(tree: Node) -> Node:
    is_conversion = isinstance(tree, Call) and tree.function in ("radians", "degrees")
    return _in_radians(tree.arguments[0]) if is_conversion else with_children(tree, _in_radians)


def _swapped_digits(value: float) -> float:
    mantissa, power = f"{value:.9e}".split("e")
    first, second = re.findall(r"\d", mantissa)[:2]
    return (
        value
        if "0" in (first, second)
        else float(mantissa.replace(f"{first}.{second}", f"{second}.{first}", 1) + "e" + power)
    )


def _wrong_lines(kind: str, step: Calculation, numbers: dict[str, float]) -> Iterator[Node]:
    tree, operations = step.working, [part for part in walk(step.working) if isinstance(part, Op) and symbols_in(part)]
    if kind == "miscopied":
        yield from (
            replace(tree, {name: number(_swapped_digits(value))}) for name, value in numbers.items() if value > 0
        )
    if kind == "radius-diameter":
        sizes = [
            name for name, value in step.inputs.items() if "diameter" in value.quantity and value.unit.text == "mm"
        ]
        yield from (replace(tree, {name: number(numbers[name] / 2)}) for name in sizes)
    if kind == "inverted":
        quotients = [each for each in operations if each.op == "/" and symbols_in(each.left) and symbols_in(each.right)]
        yield from (_swap_node(tree, each, Op("/", each.right, each.left)) for each in quotients[:1])
    if kind == "sign":
        yield from (
            _swap_node(tree, each, each._replace(op="+-"[each.op == "+"])) for each in operations if each.op in "+-"
        )
    if kind == "formula":
        powers = [each for each in operations if each.op == "^" and each.right in (number(2), number(3), number(4))]
        yield from (_swap_node(tree, each, each._replace(right=number(each.right.value + 1))) for each in powers)
        yield from (
            _swap_node(tree, each, each.left)
            for each in operations
            if each.op == "*" and isinstance(each.right, Sym) and symbols_in(each.left)
        )


def value_or_none(tree: Node, numbers: dict[str, float]) -> float | None:
    return value if math.isfinite(value := or_nan(tree)(numbers)) else None


def slipped(kind: str, step: Calculation, numbers: dict[str, float], dice: random.Random) -> Slipped | None:
    """The step with a slip of this kind in it; None if it has no room for one."""
    right = value_or_none(step.working, numbers)
    if not right:
        return None
    if kind == "unit":
        other = OTHER_UNIT.get(step.value.unit.text)
        return other and Slipped(step.working, right, other)
    same_line = {
        "power-of-ten": right * dice.choice((10, 0.1, 100)),
        "arithmetic": right * dice.choice((dice.uniform(1.12, 1.7), dice.uniform(0.6, 0.88))),
        "radians": value_or_none(_in_radians(step.working), numbers),
    }
    ways = (
        [(step.working, same_line[kind])]
        if kind in same_line
        else [(tree, value_or_none(tree, numbers)) for tree in _wrong_lines(kind, step, numbers)]
    )
    ways = [
        Slipped(tree, result)
        for tree, result in ways
        if result and abs(result / right - 1) > NOTICEABLE and 1e-12 < abs(result) < 1e12
    ]
    return dice.choice(ways) if ways else None


class Student:
    def __init__(self, model: Model, dice: random.Random) -> None:
        self.model, self.dice, self.style = model, dice, Style.drawn(dice)
        self.values: dict[int, float] = {}
        self.value_of = {
            target: entry.value
            for entry in model.solution.given
            if entry.value
            for target in [model.by_key[entry.value.key]]
        }
        self.value_of |= {target: target.step.value for target in model.steps}
        self.own_symbols: dict[str, str] = {}

    def answer(self, at: Target | None = None, kind: str = "") -> str | None:
        """None if the slip cannot be made there."""
        lines = [
            "Given: "
            + ", ".join(
                f"{self.symbol(each)} = {self.amount(each, self.value_of[each].printed)}"
                for each in self.value_of
                if not each.step
            )
        ]
        for target in self.model.steps:
            step, slip = target.step, None
            numbers = {
                name: self.values.get(value.key, value.printed) for name, value in getattr(step, "inputs", {}).items()
            }
            if target is at and not (slip := slipped(kind, step, numbers, self.dice)):
                return None
            value = slip.result if slip else self.own_value(target)
            if value is None:
                break
            self.values[target.step.value.key] = (
                value if isinstance(step, Choice) else rounded(value, self.style.figures)
            )
            lines += self.lines(target, numbers, slip)
        return "\n".join(lines)

    def own_value(self, target: Target) -> float | None:
        size, bound = target.step.value.printed, getattr(target.step, "bound", None)
        if not isinstance(target.step, Choice):
            values = self.model.exact[:]
            for key, value in self.values.items():
                values[self.model.by_key[key].index] = value
            return value if math.isfinite(value := target.work(values)) else None
        if not bound or math.isclose(needed := self.values.get(bound.key, bound.exact), bound.exact, rel_tol=0.02):
            return size
        step = 1 if size % 1 == 0 and needed > 3 else 10 ** math.floor(math.log10(abs(needed) or 1) - 1)
        rounding = {"up": math.ceil, "down": math.floor, "nearest": round}[target.quantity.rounding]
        return rounded(rounding(needed / step) * step, 9)

    def symbol(self, target: Target) -> str:
        symbol = self.value_of[target].symbol
        if self.style.names == "own":
            return self.own_symbols.setdefault(
                symbol, self.dice.choice("ABHJQSUVXZ") + self.dice.choice(("", "a", "_q", "7"))
            )
        if self.style.notation == "latex":
            return LATEX.name(symbol)
        return symbol.replace("_", "") if self.style.names == "run together" and len(symbol) < 5 else symbol

    def amount(self, target: Target, value: float, unit: str = "") -> str:
        own = target.unit
        if unit:
            return f"{self.digits(value)} {unit}"
        if self.style.units == "others" and own.text in CONVERTED:
            name, factor = CONVERTED[own.text]
            return f"{self.digits(value * factor)} {name}"
        if self.style.units == "none" or not own.text:
            return self.digits(value)
        return self.digits(value) + (
            rf" \text{{ {own.printed}}}" if self.style.notation == "latex" else f" {own.printed}"
        )

    def digits(self, value: float) -> str:
        text = re.sub(r"e\+?(-?)0*(\d+)", r"x10^\1\2", f"{value:.7g}")
        return text.replace(".", ",") if self.style.comma and not re.search(r"\.\d{3}(?!\d)", text) else text

    def spelt(self, tree: Node, numbers: dict[str, float] | None = None) -> str:
        if self.style.notation == "latex":
            return LATEX.formula(tree, numbers)
        if self.style.notation == "python" and numbers is not None:
            return as_python(tree, numbers)
        text = TEXT.formula(tree, numbers)
        return (
            text
            if self.style.notation == "typeset"
            else plain_signs(text).replace("*", "x").replace("π", "pi").replace("√", "sqrt")
        )

    def lines(self, target: Target, numbers: dict[str, float], slip: Slipped | None) -> list[str]:
        step, style, title = target.step, self.style, plain_prose(target.title)
        sides = [
            self.symbol(target)
            if style.names != "words" or not title
            else rf"\text{{{title}}}"
            if style.notation == "latex"
            else title
        ]
        if isinstance(step, Calculation) and not isinstance(step.working, Sym):
            if style.formulas and style.names != "own" and step.kind != "look-up":
                sides.append(self.spelt(step.formula))
            sides.append(self.spelt(slip.working if slip else step.working, numbers))
        result = self.amount(target, self.values[target.step.value.key], slip.unit if slip else "")
        lines = (
            [" = ".join(sides), f"   = {result}"]
            if style.layout == "next line" and len(sides) > 1
            else [" = ".join([*sides, result])]
        )
        if style.layout == "arrows":
            lines[0] = (r"\Rightarrow " if style.notation == "latex" else "⇒ ") + lines[0]
        lines = [f"$${line}$$" for line in lines] if style.notation == "latex" else lines
        return [title, *lines] if style.names == "headings" else lines
