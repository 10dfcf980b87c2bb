"""A load that varies, in steps or smoothly, and the steady load that would give a rolling bearing the same life."""

from collections.abc import Iterator

from solver.engine import Assume, Option, Quantity, Relation, Require, Rule
from solver.topics._sums import sum_over

STEPS = range(1, 7)


def _loads_in(i: int) -> tuple[str, ...]:
    return (f"load_{i}", f"radial_load_{i}")


OPTIONS = [
    Option(
        "load_steps",
        "Steps in the duty cycle",
        [str(count) for count in STEPS[1:]],
        implied_by={str(count): _loads_in(count) for count in reversed(STEPS[1:])},
    ),
    Option(
        "step_service",
        "Service factor in the cycle",
        {"own": "one for each step", "common": "one for the whole cycle"},
        implied_by={
            "own": tuple(f"service_factor_{i}" for i in STEPS),
            "common": ("load_steps", *(name for i in STEPS for name in _loads_in(i))),
        },
    ),
    Option(
        "load_variation",
        "Load between its limits",
        {
            "linear": "rising and falling evenly",
            "linear-approximate": "rising and falling evenly, by the makers' short rule",
            "sinusoidal": "a sine wave about its mean",
            "half-sine": "half sine waves from zero",
        },
        default="linear",
        reason="The shape of the variation is not given.",
    ),
]

QUANTITIES = [
    Quantity("min_load", "P_min", "N", "Least load", at_least=0),
    Quantity("max_load", "P_max", "N", "Greatest load"),
    *(
        quantity
        for i in STEPS
        for quantity in (
            Quantity(f"load_{i}", f"P_{i}", "N", f"Load in step {i}", at_least=0),
            Quantity(f"speed_{i}", f"n_{i}", "rpm", f"Speed in step {i}"),
            Quantity(f"time_{i}", f"T_{i}", "s", f"Duration of step {i}"),
            Quantity(f"time_share_{i}", f"t_{i}", "", f"Share of the time, step {i}", at_most=1, usual=(0.02, 0.6)),
            Quantity(f"revolutions_{i}", f"N_{i}", "revolution", f"Revolutions in step {i}"),
            Quantity(
                f"revolution_share_{i}", f"u_{i}", "", f"Share of the turns, step {i}", at_most=1, usual=(0.02, 0.6)
            ),
            Quantity(f"service_factor_{i}", f"K_{i}", "", f"Service factor, step {i}", usual=(1, 3)),
        )
    ),
]


def _stepped(count: int) -> Iterator[Rule]:
    steps, when = STEPS[:count], {"load_steps": str(count)}
    newtons = dict.fromkeys(("P", *(f"P_{i}" for i in steps)), "N")
    for service, term in (("common", "u_#*P_#^k"), ("own", "u_#*(K_#*P_#)^k")):
        mean = f"P = ({sum_over(term, steps)})^(1/k)"
        yield Relation(mean, weight=3, when=when | {"step_service": service}, holds_in=newtons)
    yield Relation(f"n = {sum_over('t_#*n_#', steps)}", "Mean speed", when=when)
    yield Relation(f"{sum_over('t_#', steps)} = 1", weight=0.25, when=when)
    yield Relation(f"{sum_over('u_#', steps)} = 1", weight=0.25, when=when)
    speeds = tuple(f"n_{i}" for i in steps)
    for i in steps:
        yield Relation(f"t_{i} = T_{i}/({sum_over('T_#', steps)})", weight=0.25, when=when)
        yield Relation(f"u_{i} = t_{i}*n_{i}/n", weight=0.5, when=when)
        yield Relation(f"u_{i} = N_{i}/({sum_over('N_#', steps)})", weight=0.5, when=when)
        yield Assume(f"u_{i} = t_{i}", why="The speed is constant.", weight=0, unless=speeds, when=when)


CUBIC_MEAN = "The cube root of the mean cube of the load."
RULES = [
    *(rule for count in STEPS[1:] for rule in _stepped(count)),
    *(Assume(f"K_{i} = 1", why="This step is steady.", weight=0, when={"step_service": "own"}) for i in STEPS),
    Relation(
        "P = ((P_max^(k + 1) - P_min^(k + 1))/((k + 1)*(P_max - P_min)))^(1/k)",
        weight=3,
        holds_in={"P": "N", "P_max": "N", "P_min": "N"},
        when={"load_variation": "linear"},
    ),
    Relation("P = (P_min + 2*P_max)/3", weight=3, when={"load_variation": "linear-approximate"}),
    Relation(
        "P = cbrt((P_max + P_min)^3 + 1.5*(P_max + P_min)*(P_max - P_min)^2)/2",
        why=CUBIC_MEAN,
        weight=3,
        when={"load_variation": "sinusoidal"},
    ),
    Relation("P = P_max*cbrt(4/(3*pi))", why=CUBIC_MEAN, weight=3, when={"load_variation": "half-sine"}),
    Require("P_max > P_min", "the greatest load must exceed the least"),
]
