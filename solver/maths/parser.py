"""Formula text to a tree. Nothing is ever executed, and any name but `pi` is free to be a symbol."""

import math
import re
from functools import lru_cache

from solver.errors import InputError, did_you_mean
from solver.maths.evaluation import FUNCTIONS
from solver.maths.numbers import plain_signs
from solver.maths.tree import CALCULUS, PI, Call, Comparison, Neg, Node, Num, Op, Sym
from solver.maths.units import parse_unit

MAX_TOKENS = 300
MAX_DEPTH = 40
NAME = r"[^\W\d_]\w*'*"
PI_NAMES = ("pi", "π")

_TOKEN = re.compile(
    rf"\s*(?:(?P<number>(?:[0-9]+\.?[0-9]*|\.[0-9]+)(?:[eE][+-]?[0-9]+)?)(?:\s*\[(?P<unit>[^\]]*)\]|(?P<degree>°))?"
    rf"|(?P<name>{NAME})|(?P<sign>\*\*|<=|>=|[-+*/^(),=<>])|(?P<stray>\S))"
)
_SYNONYMS = {"arcsin": "asin", "arccos": "acos", "arctan": "atan", "integrate": "integral"}
_ARGUMENT_COUNTS = {"min": range(2, 20), "max": range(2, 20), "integral": range(4, 5), "diff": range(2, 3)}
_CALLABLE = (FUNCTIONS.keys() | _ARGUMENT_COUNTS.keys()) - {"radians", "degrees"}
_COMPARISONS = ("=", "<", "<=", ">", ">=")


def is_symbol(text: str) -> bool:
    return bool(re.fullmatch(NAME, text)) and text not in PI_NAMES


@lru_cache(maxsize=4096)
def parse_chain(text: str) -> tuple[tuple[Node, ...], tuple[str, ...]]:
    """`a = b <= c` as its sides and the signs between them."""
    parser = _Parser(text)
    sides, signs = [parser.sum()], []
    while sign := parser.take(*_COMPARISONS):
        signs.append(sign)
        sides.append(parser.sum())
    parser.finish()
    return tuple(sides), tuple(signs)


def parse(text: str) -> Node:
    sides, signs = parse_chain(text)
    if signs:
        raise InputError(f"the formula '{text}' has a '{signs[0]}' in it", "Write only the right-hand side.")
    return sides[0]


def parse_comparison(text: str) -> Comparison:
    sides, signs = parse_chain(text)
    if len(signs) != 1:
        raise InputError(f"'{text}' must have exactly two sides", "Write it like 'F = k*y'.")
    return Comparison(signs[0], *sides)


class _Parser:
    def __init__(self, text: str) -> None:
        self.text = text if len(text) <= 80 else text[:77] + "..."
        self.tokens = list(_TOKEN.finditer(plain_signs(text).strip()))
        self.position = 0
        self.depth = 0
        if len(self.tokens) > MAX_TOKENS:
            raise self.error(f"it has more than {MAX_TOKENS} parts", "Split it into several steps.")

    def error(self, cause: str, fix: str) -> InputError:
        return InputError(f"cannot read the formula '{self.text}': {cause}", fix)

    def take(self, *signs: str) -> str | None:
        if self.position < len(self.tokens) and (sign := self.tokens[self.position]["sign"]) in signs:
            self.position += 1
            return sign
        return None

    def finish(self, closer: str | None = None) -> None:
        if closer and self.take(closer):
            return
        if self.position == len(self.tokens):
            if closer:
                raise self.error("a bracket is not closed", "Add the missing ')'.")
            return
        token = self.tokens[self.position]
        if token["name"] or token["number"] or token["sign"] == "(":
            raise self.error(f"no sign before '{token[0].strip()}'", "Write every product with *, as in 2*pi*n.")
        raise self.error(f"unexpected '{token[0].strip()}'", "A formula holds numbers, names, + - * / ^ and ( ).")

    def sum(self) -> Node:
        node = self.product()
        while sign := self.take("+", "-"):
            node = Op(sign, node, self.product())
        return node

    def product(self) -> Node:
        node = self.signed()
        while sign := self.take("*", "/"):
            node = Op(sign, node, self.signed())
        return node

    def signed(self) -> Node:
        self.depth += 1
        if self.depth > MAX_DEPTH:
            raise self.error(f"it is nested more than {MAX_DEPTH} deep", "Split it into several steps.")
        if sign := self.take("-", "+"):
            node = Neg(self.signed()) if sign == "-" else self.signed()
        else:
            node = self.atom()
            if self.take("^", "**"):
                node = Op("^", node, self.signed())
        self.depth -= 1
        return node

    def atom(self) -> Node:
        if self.take("("):
            node = self.sum()
            self.finish(")")
            return node
        if self.position == len(self.tokens):
            raise self.error("it ends too soon", "Add the missing number or name.")
        token = self.tokens[self.position]
        self.position += 1
        if token["number"]:
            if not math.isfinite(value := float(token["number"])):
                raise self.error(f"{token['number']} is too large", "Check the exponent.")
            unit = "deg" if token["degree"] else parse_unit(token["unit"] or "").text
            return Num(value, f"{value:.12g}", unit)
        if not token["name"]:
            raise self.error(f"unexpected '{token[0].strip()}'", "A number, a name or a bracket belongs here.")
        if token["name"] in PI_NAMES:
            return PI
        return self.call(token["name"]) if self.take("(") else Sym(token["name"])

    def call(self, written: str) -> Node:
        function = _SYNONYMS.get(written, written)
        if function == "log":
            raise self.error("log could be to either base", "Write ln or log10.")
        if function not in _CALLABLE:
            fix = did_you_mean(function, sorted(_CALLABLE), f"For a product, write {written}*(...).")
            raise self.error(f"there is no function {written}", fix)
        arguments = [self.sum()]
        while self.take(","):
            arguments.append(self.sum())
        self.finish(")")
        counts = _ARGUMENT_COUNTS.get(function, range(1, 2))
        if len(arguments) not in counts:
            raise self.error(f"{written} has {len(arguments)} arguments", f"Give it {counts[0]}.")
        if function in CALCULUS and not isinstance(arguments[1], Sym):
            raise self.error(f"{written} needs its variable second", "Write integral(k*x, x, 0, y) or diff(P, v).")
        return Call(function, tuple(arguments))
