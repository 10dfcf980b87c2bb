"""Options that a question settles by the quantities that it names, and the conditions under which a rule applies."""

from collections.abc import Iterable, Mapping, Sequence

from solver.engine import Option, Quantity

When = Mapping[str, str | tuple[str, ...]]
"""A rule's `when=`: for each option, the choice or the choices under which it applies."""


def told_by_the_data(
    quantities: Sequence[Quantity],
    name: str,
    title: str,
    implied_by: Mapping[str, Iterable[str]],
    otherwise: str = "none",
) -> Option:
    """What a question has only if it names certain quantities. Its absence is not printed as an assumption."""
    told = {choice: tuple(names) for choice, names in implied_by.items()}
    return Option(
        name,
        title,
        (otherwise, *implied_by),
        default=otherwise,
        reason="Unless the data say otherwise.",
        implied_by=told | {otherwise: tuple(quantity.name for quantity in quantities)},
    )


def having(**kinds: bool) -> dict[str, str]:
    return {kind: "present" if present else "none" for kind, present in kinds.items()}
