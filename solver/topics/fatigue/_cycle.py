"""The peaks, the mean and the amplitude of a load or a stress that fluctuates."""

from typing import NamedTuple

from solver.engine import Quantity, Relation, Require
from solver.topics._options import names_of


class Cycle(NamedTuple):
    quantities: list[Quantity]
    relations: list[Relation]
    order_of_peaks: Require

    @property
    def names(self) -> tuple[str, ...]:
        return names_of(self.quantities)


def cycle_of(
    name: str,
    symbol: str,
    unit: str,
    words: str,
    mean: tuple[str, ...] = (),
    amplitude: tuple[str, ...] = (),
    subscript: str = "",
) -> Cycle:
    """`mean` and `amplitude` are further names for those two."""
    high, low, middle, swing = (f"{symbol}_{subscript}{part}" for part in ("max", "min", "m", "a"))
    quantities = [
        Quantity(f"max_{name}", high, unit, f"Greatest {words}", aliases=(f"maximum_{name}",), above=None),
        Quantity(f"min_{name}", low, unit, f"Least {words}", aliases=(f"minimum_{name}",), above=None),
        Quantity(f"mean_{name}", middle, unit, f"Mean {words}", aliases=(f"average_{name}", *mean), above=None),
        Quantity(
            f"{name}_amplitude",
            swing,
            unit,
            f"{words.capitalize()} amplitude",
            aliases=(f"alternating_{name}", f"variable_{name}", *amplitude),
            at_least=0,
        ),
    ]
    relations = [
        Relation(f"{middle} = ({high} + {low})/2"),
        Relation(f"{swing} = ({high} - {low})/2"),
    ]
    order = Require(f"{high} >= {low}", "the greatest value cannot be less than the least")
    return Cycle(quantities, relations, order)
