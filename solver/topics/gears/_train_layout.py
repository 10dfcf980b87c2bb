"""Reading a gear train from the lines of its `layout:`, such as `A meshes B` and `arm carries B`."""

import re
from collections.abc import Sequence
from itertools import combinations, pairwise

from solver.errors import InputError, did_you_mean, listed
from solver.topics.gears._train import Mesh, Train

FORMS = (
    "A meshes B",
    "B meshes inside C",
    "B and C are compound",
    "A and D are coaxial",
    "arm carries B",
    "C is fixed",
    "A is the input",
    "D is the output",
)
_NAME = re.compile(r"(?:(?:the|gears?|wheels?|arm|carrier) )*([A-Za-z0-9]{1,12})", re.IGNORECASE)
_MESHES = re.compile(r" (?:meshes|mesh|drives|engages)(?: with)? ", re.IGNORECASE)
_CARRIES = re.compile(r"(.+) carries (.+)", re.IGNORECASE)
_IS = re.compile(r"(.+) (?:is|are) (?:the |an? )?(.+)", re.IGNORECASE)
_ROLES = {
    "compound": ("compound", "compound gear", "joined", "on one shaft", "on the same shaft", "keyed together"),
    "coaxial": ("coaxial", "co-axial", "in line"),
    "internal": ("internal", "internal gear", "annulus", "annular", "ring", "ring gear"),
    "fixed": ("fixed", "held", "stationary"),
    "input": ("input", "driver"),
    "output": ("output", "follower"),
}


def read_train(lines: Sequence[str]) -> Train:
    train, first_named = Train(), dict[str, str]()
    for line in lines:
        _read_line(train, line)
        first_named = dict.fromkeys(train.members, line) | first_named
    if train.meshes and not train.arms:
        ends = [body for body in train.moving if len(train.meshes_of(body)) == 1]
        spare = [body for body in ends if not {train.input, train.output} & set(train.joined(body))]
        train.input = train.input or (spare.pop(0) if spare else "")
        train.output = train.output or (spare.pop() if spare else "")
    _check_members(train, first_named)
    _check_meshes(train)
    return train


def _read_line(train: Train, line: str) -> None:
    text = " ".join(line.split()).rstrip(".")
    if len(parts := _MESHES.split(text)) > 1:
        groups = []
        for part in parts:
            outer = re.sub(r"(?i)^(inside|internally with) ", "", part)
            groups.append(_members(train, outer, line))
            train.internal.update(groups[-1] if outer != part else ())
        train.meshes += [Mesh(a, b, line) for left, right in pairwise(groups) for a in left for b in right]
    elif match := _CARRIES.fullmatch(text):
        arm, *others = _members(train, match[1], line)
        planets = _members(train, match[2], line)
        if others or any(train.carried.get(planet, arm) != arm for planet in planets):
            raise _fault(line, "a planet has only one arm", "Name one arm, as in 'arm carries B'.")
        train.carried |= dict.fromkeys(planets, arm)
    elif (match := _IS.fullmatch(text)) and (roles := [r for r, words in _ROLES.items() if match[2].lower() in words]):
        _give_role(train, _members(train, match[1], line), roles[0], line)
    else:
        raise _unreadable(line)


def _give_role(train: Train, names: list[str], role: str, line: str) -> None:
    if role in ("compound", "coaxial"):
        if len(names) < 2:
            raise _fault(line, f"it takes two members to be {role}", f"Write it like 'B and C are {role}'.")
        (train.compound if role == "compound" else train.coaxial).append(names)
    elif role in ("internal", "fixed"):
        (train.internal if role == "internal" else train.fixed).update(names)
    elif len(names) > 1 or getattr(train, role):
        raise _fault(line, f"a train has one {role}", "Name one, and give the speed of any other under given:.")
    else:
        setattr(train, role, names[0])


def _members(train: Train, text: str, line: str) -> list[str]:
    names = []
    for written in re.split(r",? and |, ?", text):
        if not (match := _NAME.fullmatch(written)):
            raise _unreadable(line)
        name = next((known for known in train.members if known.lower() == match[1].lower()), match[1])
        if name not in train.members:
            train.members.append(name)
        names.append(name)
    return names


def _fault(line: str, cause: str, fix: str) -> InputError:
    return InputError(f"{cause}, in '{line}'", fix, about=[line])


def _unreadable(line: str) -> InputError:
    forms = listed((f"'{form}'" for form in FORMS), "or")
    fix = f"Write it like {forms}. A name is one word, and numbers of teeth go under given:."
    return InputError(f"cannot read the layout line '{line}'", fix, about=[line])


def _check_members(train: Train, first_named: dict[str, str]) -> None:
    if not train.meshes and (train.arms or not (train.input and train.output)):
        raise InputError("the layout has no meshes", "Add a line such as 'A meshes B'.")
    links = [*train.compound, *(mesh.gears for mesh in train.meshes), *train.carried.items()]
    working = [*train.gears, *train.arms]
    for name, line in first_named.items() if train.meshes else ():
        if set(train.joined(name)).isdisjoint(working):
            raise _fault(line, f"{name} meshes nothing", did_you_mean(name, working, "Add its mesh."))
        if name not in train.linked(working[0], links):
            raise _fault(line, f"nothing joins {name} to {working[0]}", "Add the mesh or compound gear between them.")
        if train.is_fixed(name) and (train.arm_of(name) or not train.arms):
            raise _fault(line, f"fixing {name} would lock the train", "Only a sun, a ring or an arm can be fixed.")
        if name in train.arms and (train.arm_of(name) or not train.central(name)):
            fix = "An arm turns about a fixed axis, and one of its planets meshes a sun or a ring."
            raise _fault(line, f"{name} cannot work as an arm", fix)
    ends = [name for name in (train.input, train.output) if name]
    if any(map(train.is_fixed, ends)) or len(set(map(train.body, ends))) < len(ends):
        raise InputError("the input and the output must be two members that turn", "Check the layout's roles.")


def _check_meshes(train: Train) -> None:
    for mesh in train.meshes:
        first, second, line = mesh
        if first in train.arms or second in train.arms:
            raise _fault(line, "an arm has no teeth", "Name the gear on it, and say that the two are compound.")
        if train.internal.issuperset(mesh.gears):
            raise _fault(line, "two internal gears cannot mesh", "Make one of them external.")
        if train.axis(first) == train.axis(second):
            raise _fault(line, f"{first} and {second} share an axis, so they cannot mesh", "Check the other lines.")
        if len({train.arm_of(first), train.arm_of(second)} - {""}) > 1:
            raise _fault(line, "planets of different arms cannot mesh", "Put them on one arm.")
    for one, other in combinations(train.meshes, 2):
        if set(one.gears) == set(other.gears):
            raise _fault(other.line, "this mesh is stated twice", "Remove one of them.")
