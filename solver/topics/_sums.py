"""Writing out a sum over the numbered parts of a layout."""

from collections.abc import Iterable


def sum_over(term: str, numbers: Iterable[int]) -> str:
    """`F_#/k_#` over 1 and 2 is `F_1/k_1 + F_2/k_2`."""
    return " + ".join(term.replace("#", str(number)) for number in numbers)
