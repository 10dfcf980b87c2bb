"""The speeds of a gear train, as quantities and rules made for its layout."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from dataclasses import replace
from typing import TypeAlias

from solver.engine import WHOLE_NUMBERS, Assume, Notice, Option, Quantity, Relation, Require, Rule
from solver.errors import listed
from solver.topics.gears._train import Mesh, Train

Items: TypeAlias = Iterator[Quantity | Rule]

SENSES = ("clockwise", "anticlockwise")
POSITIVE_SENSE = Option(
    "positive_sense",
    "Sign of a speed",
    {sense: f"{sense} is positive" for sense in SENSES},
    default="clockwise",
    reason="Every member is seen from the same end.",
)
SIGNED = {"positive_sense": SENSES}


def name_of(kind: str, *members: str) -> str:
    return "_".join((kind, *members)).lower()


def spellings(kind: str, members: Sequence[str]) -> tuple[str, ...]:
    """`speed_b`, and then `b_speed`, for each of the members that share a quantity."""
    return (*(name_of(kind, each) for each in members), *(name_of(each, kind) for each in members if each[0].isalpha()))


def in_words(*members: str) -> str:
    return listed(f"the {name}" if name.islower() and name.isalpha() and len(name) > 2 else name for name in members)


def senses(symbol: str, sentence: str) -> Iterator[Notice]:
    for positive, negative in (SENSES, SENSES[::-1]):
        yield Notice(f"{symbol} > 0", f"Positive, so {sentence} {positive}.", when={"positive_sense": positive})
        yield Notice(f"{symbol} < 0", f"Negative, so {sentence} {negative}.", when={"positive_sense": positive})


def speed(train: Train, member: str) -> str:
    return "0" if train.is_fixed(member) else f"n_{train.body(member)}"


def sign(train: Train, route: Sequence[Mesh]) -> str:
    """Each external mesh reverses the sense."""
    return "-" if sum(not train.is_internal(mesh) for mesh in route) % 2 else ""


def tooth_ratio(route: Sequence[Mesh]) -> str:
    """Drivers over driven gears. Idlers cancel."""
    drivers, driven = [mesh.first for mesh in route], [mesh.second for mesh in route]
    above, below = (
        "*".join(f"z_{gear}" for gear in own if gear not in other)
        for own, other in ((drivers, driven), (driven, drivers))
    )
    return f"{above}/({below})"


def reference(train: Train, arm: str) -> str:
    """The central gear that is turned while the arm is held: the input if possible, and not a fixed one."""
    return min(train.central(arm), key=lambda gear: (train.input not in train.joined(gear), train.is_fixed(gear)))


def relative(train: Train, member: str, arm: str) -> str:
    """The symbol of a speed relative to an arm."""
    return "_".join(("x", train.body(member), *_which(train, arm)))


def _which(train: Train, arm: str) -> tuple[str, ...]:
    return (arm,) if len(train.arms) > 1 else ()


def speeds(train: Train) -> Items:
    for gear in train.gears:
        name, *aliases = spellings("teeth", [gear])
        title = f"Teeth on {in_words(gear)}"
        yield Quantity(
            name, f"z_{gear}", "", title, aliases=tuple(aliases), whole=True, sizes=WHOLE_NUMBERS, rounding="nearest"
        )
    for body in train.moving:
        members, words = train.joined(body), in_words(*train.joined(body))
        name, *aliases = spellings("speed", members)
        aliases += [f"{role}_speed" for role in ("input", "output") if getattr(train, role) in members]
        others = tuple(dict.fromkeys(aliases))
        quantity = Quantity(name, f"n_{body}", "rpm", f"Speed of {words}", aliases=others, above=None)
        yield replace(quantity, limit="target") if train.output in members else quantity
        yield from senses(f"n_{body}", f"{words} {'turns' if len(members) == 1 else 'turn'}")
    if train.input and train.output:
        yield from _overall_ratio(train)
    for mesh in train.meshes:
        if train.is_internal(mesh):
            ring, pinion = mesh.gears if mesh.first in train.internal else mesh.turned.gears
            yield Require(f"z_{ring} > z_{pinion}", "an internal gear must have more teeth than the gear inside it")
    for mesh in train.stage(""):
        driver, driven = (speed(train, gear) for gear in mesh.gears)
        yield Relation(f"{driven} = {sign(train, [mesh])}{driver}*{tooth_ratio([mesh])}", when=SIGNED)
        symbol, title = f"i_{mesh.first}_{mesh.second}", f"Ratio of {mesh.first} to {mesh.second}"
        yield Quantity(name_of("ratio", *mesh.gears), symbol, "", title)
        yield Relation(f"{symbol} = z_{mesh.second}/z_{mesh.first}", weight=0.5)
    for arm in train.arms:
        yield from _epicyclic(train, arm)


def main_route(train: Train) -> list[Mesh]:
    """From the input to the output of a train with no arm."""
    if train.arms or not (train.input and train.output):
        return []
    return train.routes(train.input, "").get(train.body(train.output), [])


def _overall_ratio(train: Train) -> Items:
    route = main_route(train)
    aliases = ("speed_ratio", "velocity_ratio", "overall_ratio", "gear_ratio")
    yield Quantity("ratio", "i", "", "Overall ratio", aliases=aliases, above=0 if route else None, limit="target")
    minus = sign(train, route)
    yield Relation(f"{speed(train, train.output)} = {minus}{speed(train, train.input)}/i", weight=1.5, when=SIGNED)
    if route:
        yield Quantity("train_value", "e", "", "Train value", above=None, usual=(-50, 0) if minus else None)
        why = "Teeth of the drivers over teeth of the driven gears. Each external mesh changes the sign."
        yield Relation(f"e = {minus}{tooth_ratio(route)}", weight=1.5, why=why)
        yield Relation(f"i = {minus}1/e", weight=0.5)
        signs = "opposite ways, so one of their speeds is negative" if minus else "the same way"
        product = f"{speed(train, train.input)}*{speed(train, train.output)}"
        yield Require(f"{product} {'<=' if minus else '>='} 0", f"the input and the output turn {signs}")
    if len(route) == 2 and route[0].second != route[1].first:
        yield Assume(f"z_{route[0].second} = z_{route[0].first}*sqrt(i)", why="The two stages share the ratio equally.")


def _epicyclic(train: Train, arm: str) -> Items:
    first, carrier = reference(train, arm), speed(train, arm)
    routes = train.routes(first, arm)
    for body in dict.fromkeys(train.body(gear) for mesh in train.stage(arm) for gear in mesh.gears):
        if not train.is_fixed(body):
            name, *aliases = (name_of(n, *_which(train, arm)) for n in spellings("relative_speed", train.joined(body)))
            title = f"Speed of {in_words(body)} relative to {in_words(arm)}"
            yield Quantity(name, relative(train, body, arm), "rpm", title, aliases=tuple(aliases), above=None)
            yield Relation(f"n_{body} = {carrier} + {relative(train, body, arm)}", when=SIGNED)
    for mesh in (each.turned if train.is_fixed(each.second) else each for each in train.stage(arm)):
        minus, driver = sign(train, [mesh]), relative(train, mesh.first, arm)
        if train.is_fixed(mesh.first):
            minus, driver = "" if minus else "-", carrier
        yield Relation(f"{relative(train, mesh.second, arm)} = {minus}{driver}*{tooth_ratio([mesh])}", when=SIGNED)
    yield from _train_values(train, arm, routes)


def _train_values(train: Train, arm: str, routes: dict[str, list[Mesh]]) -> Items:
    """With the arm held, from the reference gear to each other central gear, and to a planet at either end."""
    first, carrier = train.body(reference(train, arm)), speed(train, arm)
    ends = [train.body(name) for name in (train.input, train.output) if name]
    others = [body for body in dict.fromkeys((*map(train.body, train.central(arm)), *ends)) if routes.get(body)]
    values = {first: "1", train.body(arm): "0"}
    for count, body in enumerate(sorted(others, key=lambda body: not train.is_fixed(body))):
        suffix = (*([body] if count else []), *_which(train, arm))
        values[body] = symbol = "_".join(("e", *suffix))
        title = f"Train value, {routes[body][0].first} to {routes[body][-1].second}"
        yield Quantity(name_of("train_value", *suffix), symbol, "", title, above=None)
        formula = f"{symbol} = {sign(train, routes[body])}{tooth_ratio(routes[body])}"
        yield Relation(formula, weight=1.5, why="With the arm held.")
    held = [value for body, value in values.items() if train.is_fixed(body)]
    if len(held) == 1 and len(ends) == 2 and values.keys() >= set(ends):
        why = "Input speed over output speed, with the fixed member at rest."
        yield Relation(f"i = {_ratio(values[ends[0]], values[ends[1]], held[0])}", weight=2, why=why)
        return
    for body in others:
        last, driver = (f"({_less(speed(train, each), carrier)})" for each in (body, first))
        yield Relation(f"{values[body]} = {last}/{driver}", weight=2, when=SIGNED)


def _less(first: str, second: str) -> str:
    return first if second == "0" else f"-{second}" if first == "0" else f"{first} - {second}"


def _ratio(input_value: str, output_value: str, held: str) -> str:
    """A member's speed is in proportion to its train value less that of the fixed member."""
    if output_value == "0":
        return f"1 - {input_value}" if held == "1" else f"1 - {input_value}/{held}"
    if input_value == "0":
        return f"{held}/({held} - {output_value})"
    return f"({_less(input_value, held)})/({_less(output_value, held)})"
