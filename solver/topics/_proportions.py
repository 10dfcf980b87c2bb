"""Sizes that are made to a whole millimetre, and rounding those that follow from a usual proportion."""

from solver.engine import WHOLE_MILLIMETRES, Quantity, Worksheet


def size(name: str, symbol: str, title: str, *aliases: str) -> Quantity:
    return Quantity(name, symbol, "mm", title, aliases=aliases, sizes=WHOLE_MILLIMETRES)


def round_up(sheet: Worksheet, name: str) -> None:
    """Work a size or a count out, with a step for rounding it only if it does not come out whole."""
    if round(sheet.peek(name), 6) % 1:
        sheet.adopt(name)
    sheet.find(name)


def report_rounded(sheet: Worksheet, *names: str) -> None:
    for name in names:
        round_up(sheet, name)
        sheet.report(name)
