"""Springs in series and in parallel."""

from collections.abc import Iterator
from dataclasses import replace

from solver.engine import Assume, Quantity, Relation, Rule, Topic
from solver.errors import listed
from solver.topics._common import GRAVITY, STANDARD_GRAVITY
from solver.topics.springs import _coil, _members
from solver.topics.springs._arrangement import Group, read_arrangement

EXAMPLE = ("(1 parallel 2) series 3",)

QUANTITIES = [
    Quantity("load", "F", "N", "Load", aliases=("total_load", "force")),
    Quantity("deflection", "y", "mm", "Deflection", aliases=("total_deflection",)),
    Quantity("stiffness", "k", "N/mm", "Combined stiffness", aliases=("equivalent_stiffness", "combined_stiffness")),
    Quantity("energy", "U", "J", "Energy stored"),
    Quantity("mass", "m", "kg", "Mass carried"),
    Quantity("natural_frequency", "f", "Hz", "Natural frequency of that mass", aliases=("frequency",)),
    Quantity("weight", "W", "N", "Weight of that mass", aliases=("falling_weight",)),
    Quantity("drop", "h", "mm", "Height of its fall", aliases=("height",), at_least=0),
    Quantity("velocity", "v", "m/s", "Its speed, on the level", aliases=("impact_velocity",), usual=(0.2, 10)),
    GRAVITY,
    _coil.SHEAR_MODULUS,
]

OPTIONS = [_coil.STRESS_FORMULA]

RULES = [
    Relation("F = k*y"),
    Relation("U = F*y/2"),
    Relation("f = sqrt(k/m)/(2*pi)"),
    Relation("W = m*g", weight=0.5),
    Relation("U = W*(h + y)", why="The body falls until the springs stop it.", weight=1.5),
    Relation("U = m*v^2/2", weight=1.5),
    replace(STANDARD_GRAVITY, weight=0),
    Assume("F = W", why="The weight rests on the springs.", weight=0, unless=("h", "v", "U")),
]


def _group_quantities(group: Group) -> list[Quantity]:
    return [
        Quantity(
            f"{each.name}_{group.label}",
            f"{each.symbol}_{group.label}",
            each.unit_text,
            f"{each.title}, springs {listed(list(group.label))}",
        )
        for each in QUANTITIES
        if each.name in ("load", "deflection", "stiffness")
    ]


def _joining(group: Group, suffix: str) -> Iterator[Rule]:
    labels = [member.label for member in group.members]

    def total(term: str) -> str:
        return " + ".join(f"{term}_{label}" for label in labels)

    if group.joint == "series":
        yield Relation(f"k{suffix} = 1/({total('1/k')})", why="In series, flexibilities add.", weight=2)
        shared, summed, why = "F", "y", "Springs in series carry the same load."
    else:
        yield Relation(f"k{suffix} = {total('k')}", why="In parallel, stiffnesses add.", weight=2)
        shared, summed, why = "y", "F", "Springs in parallel deflect alike."
    yield Relation(f"{summed}{suffix} = {total(summed)}")
    for label in labels:
        yield Relation(f"{shared}_{label} = {shared}{suffix}", why=why, weight=0.25)


def for_layout(layout: tuple[str, ...]) -> Topic:
    *parts, whole = read_arrangement(layout).walk()
    quantities, rules = list(QUANTITIES), [*RULES, *_joining(whole, "")]
    for part in parts:
        label = part.label
        if part.members:
            quantities += _group_quantities(part)
            rules += [Relation(f"F_{label} = k_{label}*y_{label}"), *_joining(part, f"_{label}")]
        else:
            quantities += _members.quantities(int(label), f"{{}}_{label}", f"{{}}, spring {label}")
            rules += _members.rules(int(label))
    return Topic(
        "spring-combination",
        "Springs in series and parallel",
        quantities,
        [*rules, _coil.STEEL_IN_SHEAR],
        OPTIONS,
        about="`layout:` is one line: `[2 in series]`, `[3 in parallel]`, or numbered springs joined with brackets, as "
        "in `[(1 parallel 2) series 3]`, for up to six. Each spring has a stiffness, or the sizes of a helical spring. "
        "A bracket has its own names, such as `stiffness_12`. Springs in parallel are as long as each other and their "
        "plate does not tilt; for two of unequal length, see `concentric-springs`. For a blow, give a `weight` and its "
        "`drop`, or a `mass` and its `velocity`.",
        layout=layout,
        for_layout=for_layout,
    )


TOPIC = for_layout(EXAMPLE)
