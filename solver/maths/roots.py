"""All the real roots of a function in a range, found by a scan and then by bisection."""

import math
from collections.abc import Callable
from itertools import pairwise

from solver.maths.evaluation import NoValueError

_DECADES = 9
_POINTS_PER_DECADE = 12
_POINTS_IN_A_BOUNDED_RANGE = 120
ACCEPTED_IMBALANCE = 1e-8
_BESIDE = 1e-9


def scan_points(low: float, high: float, typical: float) -> list[float]:
    """Points between the bounds, spread over many decades on either side of a typical size."""
    count = _DECADES * _POINTS_PER_DECADE
    # The odd factor keeps the points off round numbers, where formulas tend to have their poles.
    sizes = [1.0137 * typical * 10 ** (step / _POINTS_PER_DECADE) for step in range(-count, count + 1)]
    points = [origin + sign * size for origin, sign in _directions(low, high) for size in sizes]
    if math.isfinite(high - low):
        points += [
            low + (high - low) * (n + 0.49) / _POINTS_IN_A_BOUNDED_RANGE for n in range(_POINTS_IN_A_BOUNDED_RANGE)
        ]
    return sorted({point for point in (*points, low, 0.0, high) if low <= point <= high and math.isfinite(point)})


def _directions(low: float, high: float) -> list[tuple[float, int]]:
    return [(0.0, 1), (0.0, -1)] if low < 0 < high else [(low, 1)] if math.isfinite(low) else [(high, -1)]


def _or_nan(function: Callable[[float], float]) -> Callable[[float], float]:
    def at(point: float) -> float:
        try:
            return function(point)
        except NoValueError:
            return math.nan

    return at


def beside_zeros(divisor: Callable[[float], float], points: list[float]) -> list[float]:
    """A point on each side of each pole. A pole's change of sign would otherwise hide that of a root close by."""
    at = _or_nan(divisor)
    zeros = (_bisect(at, a, b) for (a, at_a), (b, at_b) in pairwise((p, at(p)) for p in points) if at_a * at_b < 0)
    return [zero * (1 + side) for zero in zeros for side in (-_BESIDE, _BESIDE)]


def find_roots(imbalance: Callable[[float], float], points: list[float]) -> list[float]:
    """The roots of a relative imbalance, in rising order. Poles and jumps also change sign, and are left out."""
    at = _or_nan(imbalance)
    samples = [(point, at(point)) for point in points]
    edges = [_edge(at, a, b) for a, b in pairwise(samples) if math.isnan(a[1]) != math.isnan(b[1])]
    samples = sorted(samples + [(point, at(point)) for point in edges])
    dips = [
        _deepest(at, a[0], c[0], b[1])
        for a, b, c in zip(samples, samples[1:], samples[2:], strict=False)
        if _dips(a[1], b[1], c[1])
    ]
    samples = sorted(samples + [(point, at(point)) for point in dips])
    candidates = [point for point, value in samples if value == 0]
    candidates += [_bisect(at, a, b) for (a, at_a), (b, at_b) in pairwise(samples) if at_a * at_b < 0]
    roots: list[float] = []
    # A root in a dip, or on the edge of a table, shows no change of sign.
    for root in sorted(candidates + dips + edges):
        if abs(at(root)) < ACCEPTED_IMBALANCE and not (roots and math.isclose(root, roots[-1], rel_tol=1e-6)):
            roots.append(root)
    return roots


def reach(function: Callable[[float], float], start: float, goal: float) -> float:
    """The argument near `start` at which the function meets the goal, by the secant method; NaN if none is found.

    Logarithms are tried first, as most formulas of design are nearly powers.
    """
    if start and goal and function(start) * goal > 0:

        def logarithm(power: float) -> float:
            ratio = function(start * math.exp(power)) / goal if abs(power) < 50 else 0
            return math.log(ratio) if ratio > 0 else math.nan

        if not math.isnan(power := _secant(logarithm, 0.0, 0.01)):
            return start * math.exp(power)
    scale = abs(goal) or abs(function(start)) or 1.0
    return _secant(lambda guess: (function(guess) - goal) / scale, start, 1.01 * start or 1.0)


def _secant(gap: Callable[[float], float], last: float, guess: float) -> float:
    before = gap(last)
    for _ in range(20):
        if abs(before) < ACCEPTED_IMBALANCE:
            return last
        now = gap(guess)
        if math.isnan(now) and not math.isnan(before):
            guess = (guess + last) / 2
        elif abs(now - before) > 0:
            last, guess, before = guess, guess - now * (guess - last) / (now - before), now
        else:
            break
    return math.nan


def _dips(before: float, middle: float, after: float) -> bool:
    """Whether two close roots could hide between three samples of one sign."""
    same_sign = before * middle > 0 and middle * after > 0
    return same_sign and abs(middle) < 0.9999 * min(abs(before), abs(after))


def _deepest(at: Callable[[float], float], low: float, high: float, sign: float) -> float:
    """The bottom of a dip, by golden-section search."""
    for _ in range(60):
        first, second = low + (high - low) * 0.382, low + (high - low) * 0.618
        low, high = (low, second) if at(first) * sign < at(second) * sign else (first, high)
    return low


def _edge(at: Callable[[float], float], first: tuple[float, float], second: tuple[float, float]) -> float:
    """The last point with a value, between one that has a value and one that has none."""
    inside, outside = (second[0], first[0]) if math.isnan(first[1]) else (first[0], second[0])
    for _ in range(40):
        middle = (inside + outside) / 2
        inside, outside = (inside, middle) if math.isnan(at(middle)) else (middle, outside)
    return inside


def _bisect(at: Callable[[float], float], low: float, high: float) -> float:
    rising = at(low) < 0
    for _ in range(56):
        middle = (low + high) / 2
        low, high = (middle, high) if (at(middle) < 0) == rising else (low, middle)
    return high
