"""Where a printed formula needs brackets and signs. Each notation says only how to spell the pieces."""

from abc import ABC, abstractmethod
from collections.abc import Mapping, Sequence
from enum import IntEnum
from functools import lru_cache
from typing import NamedTuple

from solver.maths.numbers import is_everyday, split_power
from solver.maths.symbols import Symbol, split_symbol
from solver.maths.tree import (
    CALCULUS,
    INVERSE_TRIGONOMETRIC,
    PI,
    ROOTS,
    TRIGONOMETRIC,
    Call,
    Comparison,
    Neg,
    Node,
    Num,
    Op,
    Sym,
    number,
    symbols_in,
    without_bare_units,
)
from solver.maths.units import Unit, parse_unit

_WITHOUT_BRACKETS = (*TRIGONOMETRIC, "sinh", "cosh", "tanh", "ln", "log10")
_BLANK = "\0"


class Binding(IntEnum):
    SUM = 0
    PRODUCT = 1
    FRACTION = 2
    POWER = 3
    ATOM = 4


class Piece(NamedTuple):
    text: str
    binding: Binding = Binding.ATOM
    starts: str = ""
    """'minus', 'digit', 'function' or 'word', where the piece before it must know."""
    ends: str = ""
    """'word', or 'function' after a bracketless sin x."""


class Notation(ABC):
    stacks_fractions = True
    raises_any_text = True
    """Whether an exponent is set in the same way whatever its digits."""

    @abstractmethod
    def digits(self, digits: str) -> str: ...
    @abstractmethod
    def symbol(self, symbol: Symbol) -> str: ...
    @abstractmethod
    def sign(self, sign: str) -> str:
        """One of + - * = < <= > >= and the comma, with its spacing; ' ' is the gap in a product, '~' is 'about'.

        'apply' is the gap in sin x, and ';' is the comma between two equations.
        """

    @abstractmethod
    def negated(self, text: str) -> str: ...
    @abstractmethod
    def brackets(self, text: str) -> str: ...
    @abstractmethod
    def bars(self, text: str) -> str: ...
    @abstractmethod
    def fraction(self, top: str, bottom: str) -> str: ...
    @abstractmethod
    def power(self, base: str, exponent: str) -> str: ...
    @abstractmethod
    def root(self, text: str, degree: int) -> str: ...
    @abstractmethod
    def function(self, name: str) -> str: ...
    @abstractmethod
    def with_unit(self, text: str, unit: Unit) -> str: ...
    @abstractmethod
    def integral(self, lower: str, upper: str) -> str: ...

    def name(self, name: str) -> str:
        return _name(self, name)

    def amount(self, value: float, unit: Unit) -> str:
        return _amount(self, value, unit)

    def formula(self, node: Node | Comparison, values: Mapping[str, float] | None = None) -> str:
        """The formula in symbols, or with `values` written in their place."""
        if isinstance(node, Comparison):
            return self.formula(node.left, values) + self.sign(node.op) + self.formula(node.right, values)
        if values is None:
            return _in_symbols(self, node)
        if not (self.raises_any_text and all(map(is_everyday, values.values()))):
            return _Layout(self, values, in_numbers=True).piece(node).text
        parts = list(_with_blanks(self, node, tuple(values)))
        parts[1::2] = [f"{values[name]:.12g}" for name in parts[1::2]]
        return "".join(parts)


@lru_cache(maxsize=4096)
def _name(notation: Notation, name: str) -> str:
    return notation.symbol(split_symbol(name))


@lru_cache(maxsize=256)
def _amount(notation: Notation, value: float, unit: Unit) -> str:
    text = notation.digits(f"{value:.12g}") if is_everyday(value) else _Layout(notation, {}).number(value).text
    return notation.with_unit(text, unit) if unit.text else text


@lru_cache(maxsize=8192)
def _in_symbols(notation: Notation, node: Node) -> str:
    return _Layout(notation, {}).piece(without_bare_units(node)).text


@lru_cache(maxsize=8192)
def _with_blanks(notation: Notation, node: Node, names: tuple[str, ...]) -> list[str]:
    """Text and names by turns. Everyday numbers need no brackets of their own, so one layout does for them all."""
    return _Layout(notation, {}, in_numbers=True, blanks=names).piece(node).text.split(_BLANK)


@lru_cache(maxsize=4096)
def is_in_degrees(node: Node) -> bool:
    """Whether an angle can be worked wholly in degrees, as 180° − 2 asin(x) can and ln(x)/μ cannot."""
    if isinstance(node, Call):
        if node.function in ("min", "max", "abs"):
            return all(map(is_in_degrees, node.arguments))
        return node.function in ("radians", *INVERSE_TRIGONOMETRIC)
    if isinstance(node, Neg):
        return is_in_degrees(node.operand)
    if not isinstance(node, Op) or node.op == "^":
        return False
    left, right = is_in_degrees(node.left), is_in_degrees(node.right)
    return left and right if node.op in "+-" else left != right and (left or node.op == "*")


class _Layout:
    def __init__(
        self, notation: Notation, values: Mapping[str, float], in_numbers: bool = False, blanks: tuple[str, ...] = ()
    ) -> None:
        self.notation = notation
        self.values = values
        self.in_numbers = in_numbers
        self.blanks = blanks

    def piece(self, node: Node, degrees: bool = False) -> Piece:
        """`degrees` says that the calculator is in degree mode here, so angles print as 14°."""
        if isinstance(node, Sym):
            if node.name in self.blanks:
                return Piece(self.notation.digits(f"{_BLANK}{node.name}{_BLANK}"), Binding.ATOM, "digit")
            return self.number(self.values[node.name]) if node.name in self.values else self.symbol(node.name)
        if isinstance(node, Op):
            if node.op == "*":
                return self.product(self.piece(node.left, degrees), self.piece(node.right, degrees))
            if node.op == "/":
                return self.quotient(self.piece(node.left, degrees), self.piece(node.right, degrees))
            return self.power(node) if node.op == "^" else self.sum(node, degrees)
        if isinstance(node, Num):
            if node == PI:
                return self.symbol("pi")
            return self.measured(self.number(node.value), parse_unit(node.unit))
        if isinstance(node, Neg):
            operand = self.enclosed(self.piece(node.operand, degrees), Binding.PRODUCT)
            return Piece(self.notation.negated(operand.text), Binding.PRODUCT, "minus", operand.ends)
        return self.call(node, degrees)

    def symbol(self, name: str) -> Piece:
        symbol = split_symbol(name)
        word = "word" if len(symbol.base) > 2 else ""
        return Piece(self.notation.symbol(symbol), Binding.POWER if symbol.primes else Binding.ATOM, word, word)

    def number(self, value: float) -> Piece:
        spell = self.notation
        digits, power = split_power(abs(value))
        piece = Piece(spell.digits(digits), Binding.ATOM, "digit")
        if power:
            exponent = spell.digits(str(abs(power)))
            ten = spell.power(spell.digits("10"), spell.negated(exponent) if power < 0 else exponent)
            piece = Piece(ten, Binding.POWER, "digit")
            if digits != "1":
                piece = Piece(spell.digits(digits) + spell.sign("*") + ten, Binding.PRODUCT, "digit")
        return Piece(spell.negated(piece.text), Binding.PRODUCT, "minus") if value < 0 else piece

    def measured(self, piece: Piece, unit: Unit) -> Piece:
        if not unit.text:
            return piece
        degrees = unit.text == "deg"
        binding = min(piece.binding, Binding.POWER if degrees else Binding.PRODUCT)
        return Piece(self.notation.with_unit(piece.text, unit), binding, piece.starts, "" if degrees else "word")

    def enclosed(self, piece: Piece, least: Binding, leading: bool = False) -> Piece:
        if piece.binding < least or (piece.starts == "minus" and not leading):
            return Piece(self.notation.brackets(piece.text))
        return piece

    def sum(self, node: Op, degrees: bool) -> Piece:
        left = self.piece(node.left, degrees)
        right = self.enclosed(self.piece(node.right, degrees), Binding.PRODUCT if node.op == "-" else Binding.SUM)
        return Piece(left.text + self.notation.sign(node.op) + right.text, Binding.SUM, left.starts, right.ends)

    def product(self, left: Piece, right: Piece) -> Piece:
        left, right = self.enclosed(left, Binding.PRODUCT, leading=True), self.enclosed(right, Binding.PRODUCT)
        unclear = (
            right.starts in ("digit", "word")
            or left.ends == "word"
            or (left.ends == "function" and right.starts != "function")
            or (left.binding == Binding.FRACTION and not self.notation.stacks_fractions)
        )
        sign = self.notation.sign("*" if self.in_numbers or unclear else " ")
        return Piece(left.text + sign + right.text, Binding.PRODUCT, left.starts, right.ends)

    def quotient(self, top: Piece, bottom: Piece) -> Piece:
        if self.notation.stacks_fractions:
            return Piece(self.notation.fraction(top.text, bottom.text), Binding.FRACTION, "digit")
        top = self.enclosed(top, Binding.PRODUCT if top.ends != "function" else Binding.ATOM, leading=True)
        text = self.notation.fraction(top.text, self.enclosed(bottom, Binding.POWER).text)
        return Piece(text, Binding.FRACTION, top.starts, "word")

    def exponent(self, node: Node) -> str:
        if isinstance(node, Op) and node.op == "/" and not symbols_in(node):
            top, bottom = self.piece(node.left), self.enclosed(self.piece(node.right), Binding.POWER)
            return self.enclosed(top, Binding.PRODUCT, leading=True).text + self.notation.sign("/") + bottom.text
        return self.piece(node).text

    def power(self, node: Op) -> Piece:
        whole = isinstance(node.right, Num) and node.right.value % 1 == 0
        if whole and isinstance(node.left, Call) and node.left.function in TRIGONOMETRIC:
            name = self.notation.power(self.notation.function(node.left.function), self.exponent(node.right))
            return self.applied(name, node.left)
        base = self.enclosed(self.piece(node.left), Binding.ATOM)
        return Piece(self.notation.power(base.text, self.exponent(node.right)), Binding.POWER, base.starts)

    def applied(self, name: str, node: Call, degrees: bool = False) -> Piece:
        degrees = is_in_degrees(node.arguments[0]) if node.function in TRIGONOMETRIC else degrees
        arguments = [self.piece(argument, degrees) for argument in node.arguments]
        first = arguments[0]
        simple = isinstance(node.arguments[0], Sym | Num) or (degrees and isinstance(node.arguments[0], Call))
        if node.function in _WITHOUT_BRACKETS and simple and first.binding >= Binding.POWER and not first.ends:
            return Piece(name + self.notation.sign("apply") + first.text, Binding.POWER, "function", "function")
        inside = self.notation.sign(",").join(argument.text for argument in arguments)
        return Piece(name + self.notation.brackets(inside), Binding.POWER, "function")

    def call(self, node: Call, degrees: bool) -> Piece:
        spell, function, first = self.notation, node.function, node.arguments[0]
        if function == "radians":
            if degrees:
                return self.measured(self.enclosed(self.piece(first), Binding.ATOM, leading=True), parse_unit("deg"))
            return self.piece(Op("/", Op("*", first, PI), number(180)))._replace(binding=Binding.FRACTION)
        if function == "degrees":
            if is_in_degrees(first):
                return self.piece(first, degrees=True)
            return self.product(self.piece(first), self.piece(Op("/", number(180), PI)))
        if function in ROOTS:
            return Piece(spell.root(self.piece(first).text, ROOTS[function]), Binding.POWER, "", "function")
        if function == "exp":
            return Piece(spell.power(spell.function("e"), self.exponent(first)), Binding.POWER)
        if function == "abs":
            return Piece(spell.bars(self.piece(first, degrees).text))
        if function in CALCULUS:
            return self.calculus(function, [self.piece(argument) for argument in node.arguments])
        if function in INVERSE_TRIGONOMETRIC:
            return self.applied(spell.power(spell.function(function[1:]), spell.negated(spell.digits("1"))), node)
        return self.applied(spell.function(function), node, degrees and function in ("min", "max"))

    def calculus(self, function: str, pieces: Sequence[Piece]) -> Piece:
        spell, d = self.notation, self.notation.function("d")
        body, by = self.enclosed(pieces[0], Binding.PRODUCT).text, d + pieces[1].text
        if function == "integral":
            text = spell.integral(pieces[2].text, pieces[3].text) + body + spell.sign("apply") + by
            return Piece(text, Binding.PRODUCT, "function", "function")
        if pieces[0].binding == Binding.ATOM:
            return self.quotient(Piece(d + body), Piece(by))
        return Piece(spell.fraction(d, by) + spell.brackets(pieces[0].text), Binding.PRODUCT, "digit")
