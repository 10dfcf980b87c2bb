"""Finding the slip that turns a step of the solution into what the student wrote."""

from __future__ import annotations

from collections.abc import Iterator, Mapping
from functools import lru_cache

from solver.marking.comparing import own_result, says, scale_that_says, scales, unit_factor, unit_fits
from solver.marking.digits import close, miscopy_of, same_but_for_a_prefix, tens_apart
from solver.marking.reading.arithmetic import value_or_none, without_degrees
from solver.marking.reading.claims import Claim
from solver.marking.scheme import Scheme, Target, Values
from solver.marking.slips import CLOSELY, Diagnosis, figure, slip_by_value, slip_in_result
from solver.maths.notations import TEXT
from solver.maths.numbers import rounded
from solver.maths.tree import Call, Neg, Node, Num, Op, children, number, symbols_in
from solver.trace.steps import Calculation, Value
from solver.trace.verdicts import Slip

_ROUGHLY = 0.01
_LINE_GIVES = 0.015
_MISWORKED: dict[Slip, str] = {
    "sign": "A term has the wrong sign",
    "inverted": "A fraction is upside down",
    "formula": "A factor or a power is wrong",
}


class Diagnoser:
    """Finds why a claim is not the value that the student's own earlier results give."""

    def __init__(self, scheme: Scheme, target: Target, claim: Claim, values: Values, expected: float) -> None:
        self.scheme, self.target, self.claim, self.values, self.expected = scheme, target, claim, values, expected
        self.scales = scales(claim, target.value.unit)
        self._own_inputs = {value.key: self._own(value) for value in target.inputs}

    def _gives(self, value: float | None) -> bool:
        return value is not None and scale_that_says(self.claim, self.target.value.unit, value, CLOSELY) is not None

    def _scale_of_working(self) -> float | None:
        """If the claim's arithmetic, as first set down, comes to the expected value, the scale at which it does."""
        arithmetic = self.claim.arithmetic
        while arithmetic:
            for scale in (*self.scales, 1.0):
                if any(close(result * scale, self.expected, _LINE_GIVES) for result in arithmetic.results):
                    return scale
            arithmetic = arithmetic.earlier
        return None

    def diagnose(self, misstated: Mapping[int, float]) -> Diagnosis:
        if found := self._in_the_unit():
            return found
        claim, scale = self.claim, self._scale_of_working()
        set_down_wrongly = scale is None and own_result(claim) is not None
        if set_down_wrongly and (found := self._in_the_numbers()):
            return found
        if found := next(self._hypotheses(misstated, set_down_wrongly), None):
            return found
        if scale is not None:
            return slip_in_result(claim, scale, self.expected)
        if miscopy_of(claim.value * self.scales[0], self.expected, swaps_only=True):
            return Diagnosis("miscopied", f"Two digits have changed places: {self._should_be()}.")
        if claim.arithmetic:
            reason = f"These are not the right numbers{self._formula()}: {self._should_be()}."
            return Diagnosis("formula", reason, explained=False)
        return Diagnosis("arithmetic", f"This does not follow from the data: {self._should_be()}.", explained=False)

    def _in_the_unit(self) -> Diagnosis | None:
        claim, unit = self.claim, self.target.value.unit
        if claim.unit is None or any(says(claim, scale, self.expected, _ROUGHLY) for scale in self.scales):
            return None
        if says(claim, 1.0, self.expected, _ROUGHLY):
            reason = f"The number is right, but it is in {unit.printed or 'no unit'}, not {claim.unit.printed}."
            return Diagnosis("unit", reason, number_is_right=True)
        if not unit_fits(claim, unit):
            reason = f"This is another kind of quantity, in {claim.unit.printed}: {self._should_be()}."
            return Diagnosis("formula", reason, explained=False)
        return None

    def _should_be(self) -> str:
        return f"it comes to {self.target.amount(self.expected)}"

    def _formula(self) -> str:
        step = self.target.step
        return f" for {TEXT.formula(step.formula)}" if isinstance(step, Calculation) and step.kind != "look-up" else ""

    def _own(self, value: Value) -> float:
        return self.values.get(value.key, value.exact)

    def _called(self, value: Value) -> str:
        source = self.scheme.by_key.get(value.key)
        return source.called if source and source.title else TEXT.name(value.symbol)

    def _with_input(self, value: Value, used: float) -> float | None:
        return self.target.replay(self._own_inputs | {value.key: used})

    def strays(self) -> Iterator[tuple[Value, float]]:
        """Each input, with a number on the line that gives the claim when put in its place."""
        operands = dict.fromkeys(self.claim.operands)
        readings = [(operand, operand * scale) for operand in operands for scale in (1, 1e3, 1e-3, 1e6, 1e-6)]
        for value in self.target.inputs:
            own = abs(self._own(value))
            nearby = [used for operand, used in readings if used == operand or (own and 0.09 < used / own < 11)]
            for used in dict.fromkeys(nearby):
                if not close(used, own, _ROUGHLY) and self._gives(self._with_input(value, used)):
                    yield value, used

    def _in_the_numbers(self) -> Diagnosis | None:
        """A line that is worked rightly, with a wrong number put in."""
        for value, used in self.strays():
            if not self._is_chance(value, used) and (found := self._misreading(value, used)):
                return found._replace(misread=(value.key, used))
        return None

    def _is_chance(self, value: Value, used: float) -> bool:
        """Whether the stray is only a constant of the formula, or the input stands on the line as well."""
        operands, constants, own = self.claim.operands, self.target.constants, abs(self._own(value))
        is_short_of_numbers = len(operands) < len(constants) + len(self.target.inputs)
        if is_short_of_numbers and any(tens_apart(used, each, 1e-9) is not None for each in constants):
            return True
        is_there = any(tens_apart(operand, own, CLOSELY) == 0 for operand in operands)
        return is_there and tens_apart(used, own, CLOSELY) is None and not _is_round_size(value)

    def _misreading(self, value: Value, used: float) -> Diagnosis | None:
        own = abs(self._own(value))
        swap = f"{figure(used)} was used for {self._called(value)}, which is {figure(own)}"
        if _is_round_size(value) and any(close(used, own * half, CLOSELY) for half in (0.5, 2)):
            return Diagnosis("radius-diameter", f"Radius and diameter are mixed up: {swap}.")
        if own and unit_factor(used / own, CLOSELY) and value.unit.text:
            return Diagnosis("unit", f"The units do not agree: {swap} {value.unit.printed}.")
        if tens_apart(used, own, CLOSELY):
            return Diagnosis("power-of-ten", f"The decimal point has moved: {swap}.")
        if miscopy_of(used, own):
            return Diagnosis("miscopied", f"{swap}.")
        if self._is_on_the_line(own):
            return None
        if self._is_another_value(used):
            return Diagnosis("formula", f"{swap}.")
        return Diagnosis("miscopied", f"{swap}.") if len(self.claim.operands) >= len(self.target.inputs) else None

    def _is_on_the_line(self, value: float) -> bool:
        return any(same_but_for_a_prefix(operand, value, _ROUGHLY) for operand in self.claim.operands)

    def _is_another_value(self, used: float) -> bool:
        return (used < 10 and used % 1 == 0) or any(
            close(used, abs(self._own(each.value)), CLOSELY) for each in self.scheme.by_key.values()
        )

    def _hypotheses(self, misstated: Mapping[int, float], set_down_wrongly: bool) -> Iterator[Diagnosis]:
        """The slips that give the claim, likeliest first."""
        target, step, expected = self.target, self.target.step, self.expected
        if isinstance(step, Calculation):
            if self._gives(value_or_none(without_degrees(step.working), self._numbers(step))):
                reason = f"Degrees and radians are mixed up, as by a calculator in the wrong mode: {self._should_be()}."
                yield Diagnosis("radians", reason)
            if set_down_wrongly and not all(map(self._is_on_the_line, self._own_inputs.values())):
                yield from self._misworked(step)
        ratio = self.claim.value * self.scales[0] / expected if expected else 0
        point_has_moved = self.claim.arithmetic and not set_down_wrongly and tens_apart(ratio, 1, CLOSELY) is not None
        if target.value.unit.text and not point_has_moved and (factor := unit_factor(ratio, 2 * CLOSELY)):
            reason = f"A unit factor of {figure(rounded(factor, 3))} is missing or misplaced: {self._should_be()}."
            yield Diagnosis("unit", reason)
        yield from self._in_the_unit_of_a_speed()
        if found := slip_by_value(self.claim, self.scales[0], expected):
            yield found
        for value in target.inputs:
            if value.key in misstated and self._gives(self._with_input(value, misstated[value.key])):
                reason = f"{figure(misstated[value.key])} was copied down for {self._called(value)}, which is {value}."
                yield Diagnosis("miscopied", reason, misread=(value.key, misstated[value.key]))
        yield from self._radius_for_diameter()
        if isinstance(step, Calculation):
            yield from self._misworked(step)

    def _in_the_unit_of_a_speed(self) -> Iterator[Diagnosis]:
        for value in (each for each in self.target.inputs if each.unit.text == "rpm"):
            used = self._own(value) * 60
            if self._is_on_the_line(self._own(value)) and self._gives(self._with_input(value, used)):
                reason = f"The speed is per minute where it must be per second: {self._should_be()}."
                yield Diagnosis("unit", reason, misread=(value.key, used))

    def _numbers(self, step: Calculation) -> dict[str, float]:
        return {symbol: self._own(value) for symbol, value in step.inputs.items()}

    def _misworked(self, step: Calculation) -> Iterator[Diagnosis]:
        numbers = self._numbers(step)
        for kind, words in _MISWORKED.items():
            trees = (tree for slip, tree in _misworkings(step.working) if slip == kind)
            if any(self._gives(value_or_none(tree, numbers)) for tree in trees):
                yield Diagnosis(kind, f"{words}{self._formula() if kind == 'formula' else ''}: {self._should_be()}.")

    def _radius_for_diameter(self) -> Iterator[Diagnosis]:
        for value in filter(_is_round_size, self.target.inputs):
            for used in (self._own(value) / 2, self._own(value) * 2):
                if self._gives(self._with_input(value, used)):
                    reason = f"Radius and diameter are mixed up: this takes {self._called(value)} as {figure(used)}."
                    yield Diagnosis("radius-diameter", reason, misread=(value.key, used))
        if _is_round_size(self.target.value) and (self._gives(self.expected / 2) or self._gives(self.expected * 2)):
            yield Diagnosis("radius-diameter", f"Radius and diameter are mixed up: {self._should_be()}.")


@lru_cache(maxsize=2048)
def _misworkings(tree: Node) -> tuple[tuple[Slip, Node], ...]:
    """The tree with one operation done wrongly, for each operation."""
    found: list[tuple[Slip, Node]] = []
    if isinstance(tree, Op) and symbols_in(tree):
        if tree.op in "+-":
            found += [("sign", tree._replace(op="+" if tree.op == "-" else "-"))]
        if tree.op == "-":
            found += [("sign", Op("-", tree.right, tree.left))]
        if tree.op == "/":
            found += [("inverted", Op("/", tree.right, tree.left))]
        if tree.op == "^" and isinstance(tree.right, Num):
            found += [("formula", tree._replace(right=number(tree.right.value + change))) for change in (1, -1)]
        else:
            found += [("formula", tree.left), ("formula", tree.right)]
    if isinstance(tree, Call) and tree.function in ("sqrt", "cbrt"):
        found += [("formula", tree.arguments[0])]
    for at, child in enumerate(children(tree)):
        found += [(slip, _with_child(tree, at, changed)) for slip, changed in _misworkings(child)]
    return tuple(found)


def _with_child(tree: Node, at: int, child: Node) -> Node:
    if isinstance(tree, Op):
        return tree._replace(right=child) if at else tree._replace(left=child)
    if isinstance(tree, Call):
        return tree._replace(arguments=(*tree.arguments[:at], child, *tree.arguments[at + 1 :]))
    return Neg(child)


def _is_round_size(value: Value) -> bool:
    """Whether it is a radius or a diameter."""
    return any(word in value.quantity for word in ("diameter", "radius")) or (
        value.symbol.partition("_")[0] in ("d", "D", "r", "R") and value.unit.dimension == (1, 0, 0, 0)
    )
