"""A marking scheme: the few results of a solution that are worth marks."""

from typing import NamedTuple


class Item(NamedTuple):
    """A result worth marks: what was asked, or a milestone that any route must pass."""

    name: str
    """That of the step beside which its marks stand."""
    title: str
    marks: float
    steps: tuple[str, ...]
    """The names of its results and of the steps that lead only to them, in the solution's order."""
    required: tuple[str, ...] = ()
    """Those that full marks need. With none, it is part of an open design, where books differ in what they work out."""
