"""What each step of a solution rests on."""

import re
from collections.abc import Iterable, Mapping, Sequence

from solver.trace.solution import Section
from solver.trace.steps import Calculation, Check, Choice, DerivationLine, Root, Step

Supports = Mapping[str, Sequence[str]]
_BOUND = re.compile(r"(?:.*\.)?(?:least|greatest)_")


def part_of(name: str) -> str:
    return name.rpartition(".")[0]


def supports_of(sections: Sequence[Section]) -> Supports:
    """By name, the steps from which each is worked, rounded or concluded. Rejected trials are left out."""
    supports: dict[str, list[str]] = {}
    by_key: dict[int, str] = {}
    earlier: list[Step] = []
    for step in (step for section in sections for step in section.steps if not step.rejected):
        names: Sequence[str | None]
        if isinstance(step, Calculation | Root):
            names = [by_key.get(value.key) for value in step.inputs.values()]
        elif isinstance(step, Check):
            names = [by_key.get(step.left.key), by_key.get(step.right.key)]
        elif isinstance(step, Choice):
            names = [each.name for each in bounds_of(step, earlier)]
        else:
            kind = DerivationLine if isinstance(step, DerivationLine) else Check if step.kind == "conclusion" else ()
            names = [each.name for each in earlier if isinstance(each, kind)][-1:]
        supports[step.name] = [name for name in dict.fromkeys(names) if name]
        earlier.append(step)
        if step.value:
            by_key.setdefault(step.value.key, step.name)
    return supports


def bounds_of(size: Choice, earlier: Sequence[Step]) -> list[Step]:
    """The worked values that a size is rounded from: one for each limit that it must meet."""
    if not size.bound:
        own = (part_of(size.name), size.value and size.value.quantity)
        return [
            step
            for step in earlier
            if step.value and is_a_bound(step) and (part_of(step.name), step.value.quantity) == own
        ]
    bounds = [step for step in earlier if step.value and step.value.key == size.bound.key][-1:]
    for step in reversed(earlier) if bounds else ():
        if step.value and step.value.quantity == size.bound.quantity and step is not bounds[0]:
            if isinstance(step, Choice) or step.value.symbol != size.bound.symbol:
                break
            bounds.append(step)
    return bounds


def behind(names: Iterable[str], supports: Supports) -> set[str]:
    """These steps and all that they rest on."""
    found, waiting = set[str](), list(names)
    while waiting:
        if (name := waiting.pop()) not in found:
            found.add(name)
            waiting += supports.get(name, ())
    return found


def is_a_bound(step: Step) -> bool:
    return bool(step.value and step.value.symbol.endswith(("min", "max")) and _BOUND.match(step.name))


def assured_by(sections: Sequence[Section]) -> dict[str, list[str]]:
    """For each check that only confirms a size, the least sizes that were worked out from the same limit."""
    steps, supports = {step.name: step for section in sections for step in section.steps}, supports_of(sections)
    found, bounds = {}, dict[str, set[int]]()
    for step in map(steps.__getitem__, supports):
        if is_a_bound(step) and step.kind != "assumption":
            used = (getattr(steps[name], "inputs", {}).values() for name in behind([step.name], supports))
            bounds[step.name] = {value.key for values in used for value in values}
        elif isinstance(step, Check) and step.holds:
            checked = (steps[name] for name in behind([step.name], supports))
            sized = {
                (part_of(each.name), each.value.quantity) for each in checked if each.value and not is_a_bound(each)
            }
            limits = {step.left.key, step.right.key}
            found[step.name] = [
                name
                for name, keys in bounds.items()
                if keys & limits and (value := steps[name].value) and (part_of(name), value.quantity) in sized
            ]
    return {name: own for name, own in found.items() if own}


def trial_checks(sections: Sequence[Section]) -> dict[str, list[Check]]:
    """For each size that is settled by trial, the checks that it had to pass."""
    checks: dict[str, list[Check]] = {}
    for section in sections:
        trial = ""
        for step in section.steps:
            if step.kind == "trial" and not step.rejected:
                trial, checks[step.name] = step.name, []
            elif trial and isinstance(step, Check) and step.decisive and not step.rejected:
                checks[trial].append(step)
    return checks
