"""The torques and tooth forces of a gear train, as quantities and rules made for its layout."""

from itertools import pairwise

from solver.engine import Assume, Quantity, Relation
from solver.topics._common import POWER
from solver.topics.gears._train import Mesh, Train
from solver.topics.gears._train_speeds import (
    SIGNED,
    Items,
    in_words,
    main_route,
    name_of,
    senses,
    sign,
    speed,
    spellings,
    tooth_ratio,
)


def torques(train: Train) -> Items:
    yield POWER
    yield Quantity("input_torque", "T_i", "N*m", "Input torque", above=None)
    yield Quantity("output_torque", "T_o", "N*m", "Load torque on the output", above=None)
    yield Quantity("holding_torque", "T_h", "N*m", "Holding torque", aliases=("fixing_torque",), above=None)
    yield Quantity("efficiency", "eta", "percent", "Efficiency", at_most=100, usual=(50, 100))
    yield Quantity("output_power", "P_o", "kW", "Output power")
    yield Relation(f"P = 2*pi*{speed(train, train.input)}*T_i")
    yield Relation("P_o = eta*P", weight=0.5)
    minus = "" if sign(train, main_route(train)) else "-"
    yield Relation(f"T_o = {minus}eta*i*T_i", why="The load opposes the output's rotation.", when=SIGNED)
    yield Relation("T_h = -(T_i + T_o)", why="The three torques on the train balance.", when=SIGNED)
    yield from senses("T_h", "the holding torque acts")
    yield Assume("eta = 100[percent]", why="Friction is neglected.")
    route = main_route(train)
    for count, (mesh, onward) in enumerate(pairwise(route), 1):
        if mesh.second != onward.first:
            members, symbol = train.joined(mesh.second), f"M_{mesh.second}"
            name, *aliases = spellings("torque", members)
            yield Quantity(name, symbol, "N*m", f"Torque in the shaft of {in_words(*members)}", aliases=tuple(aliases))
            backwards = [each.turned for each in route[:count]]
            yield Relation(f"{symbol} = abs(T_i)*{tooth_ratio(backwards)}", why="Friction is neglected.")


def forces(train: Train) -> Items:
    yield Quantity("pressure_angle", "alpha", "deg", "Pressure angle", below=45, usual=(14.5, 25))
    yield Assume("alpha = 20°", why="The usual involute tooth.")
    if train.arms:
        yield Quantity("planets", "q", "", "Number of planets", aliases=("number_of_planets",), whole=True)
        yield Assume("q = 1", why="One planet takes the whole load.")
    for mesh in train.meshes:
        for kind, letter in (("tangential", "t"), ("radial", "r")):
            name, alias = (name_of(f"{kind}_force", *each.gears) for each in (mesh, mesh.turned))
            title = f"{kind.capitalize()} force, {mesh.first} on {mesh.second}"
            yield Quantity(name, _force(train, mesh, letter), "N", title, aliases=(alias,))
        yield Relation(f"{_force(train, mesh, 'r')} = {_force(train, mesh)}*tan(alpha)")

    loaded = {train.body(train.input): "T_i", train.body(train.output): "T_o"}
    if len(train.fixed) == 1 and not train.stage("") and len(train.arms) == 1:
        loaded[train.body(*train.fixed)] = "T_h"
    found: set[str] = set()
    for body, torque in loaded.items():
        if _turns_freely(train, body) and not train.arm_of(body) and len(train.meshes_of(body)) == 1:
            yield from _forces_from(train, train.meshes_of(body)[0], torque, found)


def _force(train: Train, mesh: Mesh, letter: str = "t") -> str:
    return f"F_{letter}{train.meshes.index(mesh if mesh in train.meshes else mesh.turned) + 1}"


def _turns_freely(train: Train, body: str) -> bool:
    """Whether it takes no load from a planet's pin."""
    return set(train.joined(body)).isdisjoint(train.arms)


def _forces_from(train: Train, mesh: Mesh, torque: str, found: set[str]) -> Items:
    """From a gear of known torque, through each body on which only two meshes act."""
    if _force(train, mesh) in found:
        return
    found.add(_force(train, mesh))
    shared = bool(train.arm_of(*mesh.gears))
    why = "On each planet, as they share the load equally." if shared else ""
    yield Relation(f"{_force(train, mesh)} = 2*abs({torque})/({'q*' * shared}d_{mesh.first})", weight=1.5, why=why)
    while True:
        members = train.joined(mesh.second)
        onward = [each for each in train.meshes_of(mesh.second) if each != mesh.turned]
        held = train.is_fixed(mesh.second) or train.input in members or train.output in members
        if held or len(onward) != 1 or not _turns_freely(train, mesh.second) or _force(train, onward[0]) in found:
            return
        after = onward[0]
        lever = "" if after.first == mesh.second else f"*d_{mesh.second}/d_{after.first}"
        was_shared, shared = shared, bool(train.arm_of(*after.gears))
        count = "" if shared == was_shared else "/q" if shared else "*q"
        why = f"The moments on {in_words(*members)} balance."
        yield Relation(f"{_force(train, after)} = {_force(train, mesh)}{lever}{count}", weight=1.5, why=why)
        found.add(_force(train, after))
        mesh = after
