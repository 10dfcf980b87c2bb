"""A formula or a line of numbers as people write it: 2πn, 8 x 500, f.W.r, (55)(60), sin 14, √2062.5."""

from __future__ import annotations

import re
from collections.abc import Callable, Collection
from typing import NamedTuple

from solver.errors import InputError
from solver.maths.numbers import is_usable, read_digits, split_number
from solver.maths.symbols import GREEK, GREEK_NAMES
from solver.maths.tree import INVERSE_TRIGONOMETRIC, PI, TRIGONOMETRIC, Call, Neg, Node, Num, Op, Sym, number, walk
from solver.maths.units import is_unit_word, read_amount

DIGITS = r"(?:[0-9]+(?:,[0-9]+)*(?:\.[0-9]+)?|\.[0-9]+)"
FRACTION_SIGNS = "¼½¾⅓⅔⅛⅜⅝⅞"
ANGLE = re.compile(r"[0-9]{1,3}°\s?[0-5]?[0-9]'(?:\s?[0-5]?[0-9]\")?")
_TOKEN = re.compile(
    rf"\s*(?:(?P<angle>{ANGLE.pattern})|(?P<vulgar>[0-9]*[{FRACTION_SIGNS}])"
    rf"|(?P<number>{DIGITS})(?:[eE](?P<power>[+-]?[0-9]{{1,3}})(?![0-9]))?"
    r"|(?P<times>[xX](?=\s*[0-9(π]))|(?P<word>log10|[^\W\d_]+(?:_[^\W_]+|(?<![a-z]{2})(?<![xXπ])[0-9](?![0-9.]))?'*(?:_[^\W_]+)?)"
    r"|(?P<sign>\*\*|\S))"
)
_FUNCTIONS = {
    **{name: name for name in (*TRIGONOMETRIC, *INVERSE_TRIGONOMETRIC, "sqrt", "cbrt", "exp", "ln", "log10")},
    **{name: name for name in ("radians", "degrees", "abs", "min", "max", "ceil", "floor", "sinh", "cosh", "tanh")},
    **{"arcsin": "asin", "arccos": "acos", "arctan": "atan", "log": "ln", "log_e": "ln", "log_10": "log10"},
    **{"loge": "ln", "√": "sqrt", "∛": "cbrt", "root": "sqrt"},
    **{"cosec": "1/sin", "csc": "1/sin", "sec": "1/cos", "cot": "1/tan"},
}
_BRACKETS = {"(": ")", "[": "]", "{": "}"}
_PROSE = re.compile(r"[A-Z]?[a-z]*[aeiou][a-z]+|[A-Z]?[a-z]+[aeiou]")
_MAX_TOKENS, _MAX_DEPTH, _LONGEST_WORD = 250, 30, 60


class Expression(NamedTuple):
    tree: Node
    rest: str
    """What follows it and is no part of it."""


class _NotAnExpressionError(Exception):
    pass


def read_expression(text: str, loosely: bool = False, symbols: Collection[str] = ()) -> Expression | None:
    """`loosely` reads 16T/πd³ with all of πd³ below the line, and log as log10. Known `symbols` are never units."""
    reader = _Reader(text, loosely, symbols)
    try:
        tree = reader.sum()
    except (_NotAnExpressionError, InputError):
        return None
    return Expression(tree, text[reader.tokens[reader.at].start() :].strip() if reader.at < len(reader.tokens) else "")


def is_prose(word: str) -> bool:
    return len(word) > 2 and word not in GREEK and word.lower() not in _FUNCTIONS and bool(_PROSE.fullmatch(word))


class _Reader:
    def __init__(self, text: str, loosely: bool, symbols: Collection[str]) -> None:
        self.tokens = list(_TOKEN.finditer(text))
        self.loosely, self.symbols = loosely, symbols
        self.at = self.depth = 0
        self.in_integral = False

    def peek(self, ahead: int = 0) -> str:
        return self.tokens[self.at + ahead][0].strip() if self.at + ahead < len(self.tokens) else ""

    def take(self, *signs: str) -> str:
        found = self.peek() if self.peek() in signs else ""
        self.at += bool(found)
        return found

    def starts_operand(self, ahead: int = 0) -> bool:
        if not (text := self.peek(ahead)):
            return False
        token = self.tokens[self.at + ahead]
        if text in _BRACKETS:
            return ahead < _MAX_DEPTH and (self.starts_operand(ahead + 1) or self.peek(ahead + 1) == "-")
        if token["word"]:
            is_differential = self.in_integral and text[0] == "d" and len(text) > 1
            return not is_differential and (
                text in self.symbols or not (is_prose(text) or text in ("is", "in", "of", "or", "at", "to"))
            )
        return bool(token["number"] or token["vulgar"] or token["angle"] or token["times"]) or text in ("√", "∛", "∫")

    def sum(self) -> Node:
        node = self.product()
        while self.peek() in ("+", "-") and (self.starts_operand(1) or self.peek(1) == "-"):
            node = Op(self.take("+", "-"), node, self.product())
        return node

    def product(self) -> Node:
        node = self.signed()
        while True:
            if self.take("/"):
                node = Op("/", node, self.run_together() if self.loosely else self.signed())
            elif self.take_times() or self.starts_operand():
                node = Op("*", node, self.signed())
            else:
                return node

    def run_together(self) -> Node:
        node = self.signed()
        while self.take_times() or self.starts_operand():
            node = Op("*", node, self.signed())
        return node

    def take_times(self) -> bool:
        sign = self.peek()
        between_numbers = (
            self.at < len(self.tokens) and self.tokens[self.at - 1]["number"] and self.tokens[self.at]["times"]
        )
        is_x = sign in ("x", "X") and (between_numbers or sign not in self.symbols)
        found = (sign in ("*", ".") or is_x) and (self.starts_operand(1) or self.peek(1) == "-")
        self.at += found
        return found

    def nested(self, read: Callable[[], Node]) -> Node:
        self.depth += 1
        if self.depth > _MAX_DEPTH:
            raise _NotAnExpressionError
        node = read()
        self.depth -= 1
        return node

    def signed(self) -> Node:
        sign = self.take("-", "+")
        node = self.nested(self.signed if sign else self.powered)
        return Neg(node) if sign == "-" else node

    def powered(self) -> Node:
        *before, node = self.atoms()
        if self.take("^", "**"):
            exponent = self.signed()
            node = Call("exp", (exponent,)) if node == Sym("e") and "e" not in self.symbols else Op("^", node, exponent)
        for factor in reversed(before):
            node = Op("*", factor, node)
        return node

    def atoms(self) -> list[Node]:
        """One operand, or several where letters run together as in kx."""
        if not self.starts_operand() or self.at > _MAX_TOKENS or len(self.peek()) > _LONGEST_WORD:
            raise _NotAnExpressionError
        token, text = self.tokens[self.at], self.peek()
        self.at += 1
        if text in _BRACKETS:
            return [self.with_unit(self.bracketed(text)[0])]
        if token["number"]:
            value = float(f"{read_digits(token['number']):.15f}e{token['power'] or 0}")
            if not is_usable(value):
                raise _NotAnExpressionError
            return [self.with_unit(number(value))]
        if token["vulgar"]:
            return [self.with_unit(number(split_number(text)[0]))]
        if token["angle"]:
            return [Call("radians", (number(read_amount(text).value),))]
        if text == "∫":
            return [self.nested(self.integral)]
        if function := _FUNCTIONS.get("log10" if self.loosely and text.lower() == "log" else text.lower()):
            call = self.call(function.removeprefix("1/"))
            return [Op("/", number(1), call) if function.startswith("1/") else call]
        return self.letters(text)

    def bracketed(self, opener: str) -> list[Node]:
        outer, self.in_integral = self.in_integral, False
        items = [self.sum()]
        while self.take(","):
            items.append(self.sum())
        self.in_integral = outer
        if not self.take(_BRACKETS[opener]):
            raise _NotAnExpressionError
        return items

    def with_unit(self, node: Node) -> Node:
        """Degrees count. Other units among the numbers, as in 4 × 9.425 mm, are passed over."""
        if self.take("°", "deg"):
            return node if self.take("C", "F", "K") else Call("radians", (node,))
        if self.take("%"):
            return Op("/", node, number(100))
        while self.peek() not in ("x", "X", "π", "HB", "BHN", *self.symbols) and is_unit_word(self.peek(), surely=True):
            self.at += 1 + 2 * (self.peek(1) == "^")
            if self.peek() in ("/", "-", "*", ".") and is_unit_word(self.peek(1)):
                self.at += 1
        return node

    def letters(self, word: str) -> list[Node]:
        if word in ("pi", "π") or (word.lower() == "pi" and word not in self.symbols):
            return [PI]
        base, lower = re.split(r"(?=[_0-9'])|$", word, maxsplit=1)
        if word in self.symbols or base in GREEK:
            return [Sym(word)]
        lower = f"_{lower}" if lower[:1].isdigit() else lower
        for known in self.symbols:
            if known.replace("_", "") == word:
                return [Sym(known)]
        names = [GREEK_NAMES.get(letter, letter) for letter in base]
        names[-1] += lower
        return [PI if name == "pi" else Sym(name) for name in names]

    def call(self, function: str) -> Node:
        power = self.signed() if self.take("^") else None
        if power == Neg(number(1)) and function in TRIGONOMETRIC:
            function, power = f"a{function}", None
        arguments = self.bracketed("(") if self.take("(") else [self.nested(self.powered)]
        if (len(arguments) > 1) != (function in ("min", "max")):
            raise _NotAnExpressionError
        says_its_unit = any(part == PI or isinstance(part, Call | Sym) for part in walk(arguments[0]))
        if function in TRIGONOMETRIC and not says_its_unit:
            arguments = [Call("radians", (arguments[0],))]
        node = Call(function, tuple(arguments))
        return Op("^", node, power) if power else node

    def integral(self) -> Node:
        if not self.take("_") or not self.starts_operand():
            raise _NotAnExpressionError
        lower = self.atoms()[0]
        if not self.take("^"):
            raise _NotAnExpressionError
        upper = self.atoms()[0]
        self.in_integral = True
        integrand = self.product() if self.starts_operand() else Num(1.0, "1")
        self.in_integral = False
        if not self.peek().startswith("d"):
            raise _NotAnExpressionError
        variable = self.letters(self.peek()[1:] or "x")[0]
        self.at += 1
        return Call("integral", (integrand, variable, lower, upper))
