"""The fluctuation of energy from a turning-moment diagram of straight lines, given by its corners."""

from solver.engine import Handbook, Notice, Option, Quantity, Relation, Require, Rule
from solver.topics._sums import sum_over

_CORNERS = range(1, 13)
_LINES = _CORNERS[1:]
"""Each is numbered for the corner at which it ends."""

QUANTITIES = [
    *(Quantity(f"angle_{i}", f"phi_{i}", "deg", f"Crank angle at corner {i}", at_least=0) for i in _CORNERS),
    *(Quantity(f"torque_{i}", f"T_{i}", "N*m", f"Torque at corner {i}", above=None) for i in _CORNERS),
    *(Quantity(f"excess_{i}", f"u_{i}", "N*m", f"Excess torque at corner {i}", above=None) for i in _CORNERS),
    *(Quantity(f"span_{i}", f"beta_{i}", "rad", f"Angle from corner {i - 1} to {i}", at_least=0) for i in _LINES),
    *(Quantity(f"work_{i}", f"W_{i}", "J", f"Work from corner {i - 1} to {i}", above=None) for i in _LINES),
    *(Quantity(f"energy_{i}", f"E_{i}", "J", f"Energy gained by corner {i}", above=None) for i in _LINES),
    *(Quantity(f"extreme_{i}", f"U_{i}", "J", f"Energy level from corner {i - 1} to {i}", above=None) for i in _LINES),
    Quantity("highest_energy", "E_max", "J", "Highest energy level", above=None),
    Quantity("lowest_energy", "E_min", "J", "Lowest energy level", above=None),
]

OPTIONS = [
    Option(
        "corners",
        "Number of corners",
        [str(count) for count in _LINES],
        implied_by={str(count): (f"torque_{count}", f"angle_{count}") for count in reversed(_LINES)},
    )
]

CORNERS = {"diagram": "corners"}


def _line(i: int) -> list[Rule]:
    span, before = f"beta_{i}", f"E_{i - 1} + " * (i > 2)
    return [
        Relation(f"{span} = phi_{i} - phi_{i - 1}", weight=0, when=CORNERS),
        Relation(f"W_{i} = (T_{i - 1} + T_{i})*{span}/2", weight=0.3, when=CORNERS),
        Relation(f"E_{i} = {before}W_{i} - T_m*{span}", weight=0.3, when=CORNERS),
        Handbook(
            f"U_{i} = {before}{span}*u_{i - 1}*abs(u_{i - 1})/(2*(abs(u_{i - 1}) + abs(u_{i})))",
            "Energy where the torque crosses its mean",
            valid=f"u_{i - 1}*u_{i} < 0",
            when=CORNERS,
        ),
        Handbook(f"U_{i} = 0[J]", why="The cycle ends as it began.", weight=0, when=CORNERS | {"corners": str(i)}),
        Handbook(f"U_{i} = E_{i}", weight=0, when={**CORNERS, "corners": tuple(map(str, _CORNERS[i:]))}),
        Require(f"phi_{i} >= phi_{i - 1}", "the corners must be listed in order of crank angle", when=CORNERS),
    ]


def _closing(count: int) -> list[Rule]:
    when = CORNERS | {"corners": str(count)}
    levels = ", ".join(f"U_{i}" for i in range(2, count + 1))
    torques = ", ".join(f"T_{i}" for i in range(1, count + 1))
    return [
        Relation(f"theta_c = phi_{count} - phi_1", weight=0.3, when=when),
        Relation(f"W = {sum_over('W_#', range(2, count + 1))}", when=when),
        Relation(f"E_max = max(0[J], {levels})", weight=0.5, when=when),
        Relation(f"E_min = min(0[J], {levels})", weight=0.5, when=when),
        Relation(f"T_p = max({torques})", weight=0.5, when=when),
        Relation(f"alpha_max = max(T_p - T_m, T_m - min({torques}))/I", why="In either sense.", when=when),
        Notice(
            f"abs(T_{count} - T_1) > 0[N*m]", "The torque jumps back to its first value as the cycle ends.", when=when
        ),
    ]


RULES = [
    *(Relation(f"u_{i} = T_{i} - T_m", weight=0, when=CORNERS) for i in _CORNERS),
    *(rule for i in _LINES for rule in _line(i)),
    *(rule for count in _LINES for rule in _closing(count)),
    Relation("Delta_E = E_max - E_min", weight=1.5, when=CORNERS),
]
