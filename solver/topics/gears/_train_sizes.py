"""The modules, diameters and centre distances of a gear train, as quantities and rules made for its layout."""

from collections import Counter
from dataclasses import replace

from solver.engine import Assume, Handbook, Quantity, Relation
from solver.topics.gears._train import Mesh, Train
from solver.topics.gears._train_speeds import Items, in_words, name_of, spellings


def sizes(train: Train) -> Items:
    yield Quantity("module", "m", "mm", "Module", usual=(0.5, 50))
    yield Quantity("circular_pitch", "p", "mm", "Circular pitch")
    yield Quantity("diametral_pitch", "P_d", "1/inch", "Diametral pitch")
    yield Relation("p = pi*m", weight=0.5)
    yield Relation("m = 1/P_d", weight=0.5)
    groups = {gear: train.same_module(gear) for gear in train.gears}
    several = len({group[0] for group in groups.values()}) > 1
    modules = {gear: f"m_{group[0]}" if several else "m" for gear, group in groups.items()}
    own_modules = tuple(dict.fromkeys(modules.values())) if several else ()
    for gear in train.gears:
        name, *aliases = spellings("diameter", [gear])
        yield Quantity(name, f"d_{gear}", "mm", f"Pitch diameter of {in_words(gear)}", aliases=tuple(aliases))
        yield Relation(f"d_{gear} = {modules[gear]}*z_{gear}", weight=0.5)

    between_axes: dict[frozenset[str], list[Mesh]] = {}
    for mesh in train.meshes:
        between_axes.setdefault(frozenset(map(train.axis, mesh.gears)), []).append(mesh)
    for first, *rest in between_axes.values():
        if len(between_axes) == 1:
            symbol, others = "a", ("carrier_radius", "arm_radius") if train.arms else ()
            centres = Quantity("centre_distance", symbol, "mm", "Centre distance", aliases=("center_distance", *others))
            yield centres if rest or train.arms else replace(centres, limit="target")
        else:
            symbol, title = f"a_{first.first}_{first.second}", f"Centre distance, {first.first} to {first.second}"
            yield Quantity(name_of("centre_distance", *first.gears), symbol, "mm", title)
        for mesh in (first, *rest):
            yield Relation(f"{symbol} = {modules[mesh.first]}*({_sum(_span(train, mesh))})/2")
        for mesh in rest:
            yield from _equal_centres(train, first, mesh, own_modules)

    for gear, group in groups.items():
        if several and gear == group[0]:
            name, *aliases = spellings("module", group)
            yield Quantity(name, modules[gear], "mm", f"Module of {in_words(*group)}", aliases=tuple(aliases))
            yield Assume(f"{modules[gear]} = m", why="The gears have one module.", weight=0)


def _span(train: Train, mesh: Mesh) -> Counter[str]:
    """Twice the centre distance in modules, as a multiple of each gear's teeth."""
    return Counter({gear: -1 if train.is_internal(mesh) and gear not in train.internal else 1 for gear in mesh.gears})


def _sum(terms: Counter[str]) -> str:
    ordered = sorted((term for term in terms.items() if term[1]), key=lambda term: term[1] < 0)
    signed = (f"{'+' if n > 0 else '-'} {f'{abs(n)}*' if abs(n) > 1 else ''}z_{gear}" for gear, n in ordered)
    return " ".join(signed).removeprefix("+ ")


def _equal_centres(train: Train, first: Mesh, second: Mesh, unless: tuple[str, ...]) -> Items:
    """A handbook rule, since corrected teeth let given numbers depart from it."""
    terms, span = _span(train, first), _span(train, second)
    terms.subtract(span)
    subject = [gear for gear in second.gears if gear not in first.gears][-1]
    others = Counter({gear: count * span[subject] for gear, count in terms.items() if gear != subject})
    why = "The two meshes have the same centre distance, and the gears are taken to have one module."
    yield Handbook(f"z_{subject} = {_sum(others)}", why=why, weight=1.5, reversible=True, unless=unless)
