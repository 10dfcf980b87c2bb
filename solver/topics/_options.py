"""Options that a question settles by the quantities that it names, and the conditions under which a rule applies."""

from collections.abc import Iterable, Mapping, Sequence

from solver.engine import Option, Quantity

When = Mapping[str, str | tuple[str, ...]]
"""A rule's `when=`: for each option, the choice or the choices under which it applies."""


def names_of(*groups: Iterable[Quantity]) -> tuple[str, ...]:
    return tuple(quantity.name for group in groups for quantity in group)


def told_by_the_data(
    quantities: Sequence[Quantity],
    name: str,
    title: str,
    implied_by: Mapping[str, Iterable[str]],
    otherwise: str = "none",
    implied_when: Mapping[str, tuple[str, ...]] | None = None,
) -> Option:
    """An option that a question settles by naming the quantities of a choice, or else has as `otherwise`.

    Any of the topic's `quantities` implies `otherwise`, so that it is never printed as an assumption.
    """
    told = {choice: tuple(names) for choice, names in implied_by.items()}
    return Option(
        name,
        title,
        (otherwise, *implied_by),
        default=otherwise,
        reason="Unless the data say otherwise.",
        implied_by=told | {otherwise: names_of(quantities)},
        implied_when=implied_when or {},
    )


def having(**kinds: bool) -> dict[str, str]:
    """The condition that each of these loads is present, or is not."""
    return {kind: "present" if present else "none" for kind, present in kinds.items()}
