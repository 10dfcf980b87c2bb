"""The dimension of a formula, and whether its parts agree."""

from collections.abc import Mapping

from solver.errors import InputError
from solver.maths.evaluation import NoValueError, evaluate
from solver.maths.notations import TEXT
from solver.maths.tree import CALCULUS, ROOTS, Call, Comparison, Neg, Node, Num, Op, Sym, children, symbols_in
from solver.maths.units import DIMENSIONLESS, MAX_UNIT_POWER, Dimension, Unit, parse_unit

_KINDS = {
    "": "a pure number",
    "mm": "a length",
    "mm^2": "an area",
    "mm^3": "a length cubed",
    "mm^4": "a length to the fourth",
    "kg": "a mass",
    "s": "a time",
    "K": "a temperature",
    "N": "a force",
    "MPa": "a stress or pressure",
    "N*m": "a torque or energy",
    "W": "a power",
    "m/s": "a velocity",
    "m/s^2": "an acceleration",
    "1/s": "a rate",
    "N/mm": "a force per length",
    "kg/m^3": "a density",
    "Pa*s": "a viscosity",
    "kg*m^2": "a moment of inertia",
}


def usual_unit(dimension: Dimension) -> Unit:
    if max(map(abs, dimension)) >= MAX_UNIT_POWER:
        raise InputError(f"a unit comes out to a power of {MAX_UNIT_POWER} or more", "Check the formula's exponents.")
    for text in _KINDS:
        if parse_unit(text).dimension == dimension:
            return parse_unit(text)
    return parse_unit("*".join(f"{n}^{p:g}" for n, p in zip(("m", "kg", "s", "K"), dimension, strict=True) if p))


def describe(dimension: Dimension) -> str:
    """'a length', or the base units where there is no everyday word."""
    unit = usual_unit(dimension)
    return _KINDS.get(unit.text, f"a quantity in {unit.text}")


def describe_unit(unit: Unit) -> str:
    if unit.angles or unit.turns:
        if unit.dimension == DIMENSIONLESS:
            return "an angle" if unit.angles else "a number of revolutions"
        if unit.dimension == parse_unit("rpm").dimension:
            return "a speed of rotation"
    return describe(unit.dimension)


def constant_value(node: Node) -> float | None:
    try:
        return None if symbols_in(node) else evaluate(node, {})
    except NoValueError:
        return None


def _combined(first: Dimension, second: Dimension, power: float) -> Dimension:
    return tuple(round(a + b * power, 6) + 0.0 for a, b in zip(first, second, strict=True))


def dimension_of(node: Node, units: Mapping[str, Unit]) -> Dimension:
    if isinstance(node, Num):
        return parse_unit(node.unit).dimension
    if isinstance(node, Sym):
        return units[node.name].dimension
    if isinstance(node, Neg):
        return dimension_of(node.operand, units)
    if isinstance(node, Call):
        return _of_call(node, units)
    if node.op in "+-":
        return _shared(node, units)
    left = dimension_of(node.left, units)
    if node.op in "*/":
        return _combined(left, dimension_of(node.right, units), 1 if node.op == "*" else -1)
    _require_pure(node.right, "an exponent", units)
    exponent = constant_value(node.right)
    if exponent is None:
        _require_pure(node.left, "the base of a variable power", units)
    return _combined(DIMENSIONLESS, left, exponent or 0)


def _of_call(node: Call, units: Mapping[str, Unit]) -> Dimension:
    first = dimension_of(node.arguments[0], units)
    if node.function in ROOTS:
        return _combined(DIMENSIONLESS, first, 1 / ROOTS[node.function])
    if node.function in ("abs", "min", "max"):
        return _shared(node, units)
    if node.function in CALCULUS:
        return _combined(first, dimension_of(node.arguments[1], units), 1 if node.function == "integral" else -1)
    _require_pure(node.arguments[0], f"the argument of {node.function}", units)
    return DIMENSIONLESS


def _require_pure(node: Node, role: str, units: Mapping[str, Unit]) -> None:
    if (found := dimension_of(node, units)) != DIMENSIONLESS:
        cause = f"{role} must be a pure number, but {TEXT.formula(node)} is {describe(found)}"
        raise InputError(cause, "Check the units of its symbols, or divide by the unit, as in v/1[m/s].")


def _shared(node: Node | Comparison, units: Mapping[str, Unit]) -> Dimension:
    parts = [part for part in children(node) if not (isinstance(part, Num) and part.value == 0)]
    found = [dimension_of(part, units) for part in parts]
    for part, dimension in zip(parts, found, strict=True):
        if dimension != found[0]:
            cause = (
                f"{TEXT.formula(parts[0])} is {describe(found[0])}, but {TEXT.formula(part)} is {describe(dimension)}"
            )
            raise InputError(cause, "Check the formula and its units. A constant takes its unit in brackets: 12[mm].")
    return found[0] if found else DIMENSIONLESS


def temperature_level(node: Node, units: Mapping[str, Unit]) -> float:
    """1 for a temperature such as (t1 + t2)/2, and 0 for anything else, t1 - t2 included."""
    if isinstance(node, Num | Sym):
        return float((parse_unit(node.unit) if isinstance(node, Num) else units[node.name]).is_temperature)
    levels = [temperature_level(child, units) for child in children(node)]
    if not any(levels):
        return 0.0
    if isinstance(node, Neg):
        return levels[0] if isinstance(node.operand, Num) else -levels[0]
    if isinstance(node, Call) and node.function in ("min", "max") and len(set(levels)) == 1:
        return levels[0]
    if isinstance(node, Op) and node.op in "+-":
        return levels[0] + (levels[1] if node.op == "+" else -levels[1])
    if isinstance(node, Op) and node.op in "*/":
        if factor := constant_value(node.right):
            return levels[0] * factor if node.op == "*" else levels[0] / factor
        if node.op == "*" and (factor := constant_value(node.left)):
            return levels[1] * factor
    raise _misused_temperature(TEXT.formula(node))


def _misused_temperature(formula: str) -> InputError:
    cause = f"{formula} treats a temperature in °C or °F as a plain amount"
    return InputError(cause, "Write a temperature difference, or an absolute temperature, in K.")


def check_dimensions(comparison: Comparison, units: Mapping[str, Unit]) -> None:
    _shared(comparison, units)
    if abs(temperature_level(comparison.left, units) - temperature_level(comparison.right, units)) > 1e-9:
        raise _misused_temperature(TEXT.formula(comparison))
