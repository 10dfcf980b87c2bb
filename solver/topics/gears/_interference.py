"""The fewest teeth and the greatest addenda with which spur teeth do not interfere."""

import math

from solver.engine import Assume, Handbook, Quantity, Relation, Worksheet
from solver.errors import InputError
from solver.topics._teeth import count_teeth, is_whole
from solver.topics.gears._pair import FULL_HEIGHT, STUB, WHEELS

QUANTITIES = [
    Quantity("addendum_coefficient", "f", "", "Addendum in modules", usual=(0.7, 1.3)),
    Quantity("least_teeth", "z_min", "", "Least teeth on the pinion", aliases=("minimum_teeth",), usual=(8, 40)),
    Quantity("least_teeth_with_rack", "z_rack", "", "Least teeth with a rack", usual=(8, 40)),
    Quantity("max_gear_addendum", "h_max2", "mm", "Greatest gear addendum"),
    Quantity("max_pinion_addendum", "h_max1", "mm", "Greatest pinion addendum"),
]

EXTERNAL = {"mesh": "external"}
TOUCHING = "The gear's tip then just reaches the point of interference."
TIPS = " + ".join(f"sqrt((z_{k} + 2*f)^2 - (z_{k}*cos(alpha))^2)" for k in WHEELS)
RULES = [
    Relation("f = h_a/m", weight=0.25),
    Relation("z_min = 2*f/(sqrt(i^2 + (1 + 2*i)*sin(alpha)^2) - i)", why=TOUCHING, weight=2, when=EXTERNAL),
    Relation("z_rack = 2*f/sin(alpha)^2", weight=2),
    Relation("h_max2 = (sqrt(d_2^2 + d_1*(d_1 + 2*d_2)*sin(alpha)^2) - d_2)/2", weight=2, when=EXTERNAL),
    Relation("h_max1 = (sqrt(d_1^2 + d_2*(d_2 + 2*d_1)*sin(alpha)^2) - d_1)/2", weight=2, when=EXTERNAL),
    Assume("f = 0.8", why="Standard for stub teeth.", when=STUB),
    Assume("f = 1", why="The standard addendum.", when=FULL_HEIGHT),
    Handbook(f"epsilon = ({TIPS} - (z_1 + z_2)*sin(alpha))/(2*pi*cos(alpha))", weight=3, unless=("m",), when=EXTERNAL),
]


def least_teeth(sheet: Worksheet) -> None:
    """The fewest teeth that avoid interference."""
    if sheet.scratch().option("mesh") == "internal":
        cause = "interference is worked only for an external mesh or a rack"
        raise InputError(cause, "Remove it from find:.", about=["mesh"])
    sheet.section("Interference")
    least = "least_teeth" if sheet.can_find("ratio") else "least_teeth_with_rack"
    sheet.report(least)
    if sheet.can_find("pinion_teeth", assuming=False):
        _check(sheet, least, decisive=True)
        return
    teeth, why = math.ceil(sheet.find(least) - 1e-6), "Rounded up to a whole number."
    if least == "least_teeth":
        ratio = sheet.find("ratio")
        exact = (count for count in range(teeth, teeth + 5) if is_whole(count * ratio))
        if (fitting := next(exact, teeth)) > teeth:
            teeth, why = fitting, "Rounded up until the gear too has a whole number of teeth."
    sheet.decide("pinion_teeth", teeth, why)
    sheet.report("pinion_teeth")
    if least == "least_teeth":
        count_teeth(sheet, "gear_teeth")
        sheet.report("gear_teeth")


def warn(sheet: Worksheet) -> None:
    """A pinion that would run with a rack needs no check."""
    if sheet.can_find("least_teeth") and sheet.find("pinion_teeth") < sheet.peek("least_teeth_with_rack"):
        _check(sheet, "least_teeth", decisive=False)


def _check(sheet: Worksheet, least: str, decisive: bool) -> bool:
    fails = "The teeth interfere: use more teeth, a larger pressure angle or corrected teeth."
    return sheet.check(f"z_1 >= {sheet.symbol(least)}", "The teeth do not interfere.", fails, "Interference", decisive)
