"""What the two flat belt topics share: the standard widths, and a pulley where none is given."""

import math

from solver.engine import Multiples, Quantity, Series, Table, Worksheet

WIDTHS = Series(
    Table(__file__, "belt_widths.csv"), "b", "standard width", beyond=Multiples(10, "mm", "multiple of 10 mm")
)
WIDTH = Quantity("width", "b", "mm", "Belt width", aliases=("belt_width",), usual=(20, 600), sizes=WIDTHS)
ECONOMICAL_SPEED = 18
"""Of the belt, in m/s."""


def economical_diameter(sheet: Worksheet) -> float:
    """Of the driving pulley, in mm."""
    return ECONOMICAL_SPEED * 60000 / (math.pi * sheet.find("driver_speed"))
