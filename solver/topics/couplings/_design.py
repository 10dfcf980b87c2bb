"""The steps that the design of every coupling shares: take the usual proportion, check it, and enlarge it."""

import math

from solver.engine import WHOLE_MILLIMETRES, Worksheet
from solver.engine.sizes import Sizes
from solver.topics._criteria import Criterion, size_for
from solver.topics.couplings._coupling import SHAFT, TWIST
from solver.topics.keys import _key

ONE_CASTING = "The hub and the flange are one casting."


def borrow(sheet: Worksheet, criterion: Criterion, source: Criterion, why: str, times: float = 1) -> None:
    """Where no allowable stress is given for one part, take it from another's."""
    if not criterion.is_limited(sheet) and source.is_limited(sheet):
        sheet.decide(criterion.stated.name, times * sheet.find(source.stated.name), why, weight=0)


def verify(sheet: Worksheet, name: str, *criteria: Criterion, sizes: Sizes = WHOLE_MILLIMETRES) -> None:
    """Check a size that was set by proportion, and enlarge it if it fails."""
    failed = [criterion for criterion in criteria if not criterion.check(sheet)]
    if failed and not sheet.states(name):
        sheet.enlarge(name, *(criterion.condition for criterion in failed), sizes=sizes)
        for criterion in failed:
            criterion.check(sheet)


def design_shaft(sheet: Worksheet) -> None:
    sheet.section("Shaft")
    fixed = sheet.states("shaft_diameter")
    for criterion in size_for(sheet, "shaft_diameter", [SHAFT, TWIST]):
        if fixed:
            criterion.check(sheet)
    sheet.find("torque")
    sheet.report("shaft_diameter")


def design_body(sheet: Worksheet, shear: Criterion, like: Criterion | None = None) -> None:
    """The hub or the sleeve. `like` is a part of the same casting, whose allowable stress serves if it has none."""
    sheet.section(shear.part.capitalize())
    if sheet.states("cast_iron_strength"):
        sheet.find(shear.stated.name)
    if like:
        borrow(sheet, shear, like, ONE_CASTING)
    sheet.find(f"{shear.part}_diameter", f"{shear.part}_length")
    verify(sheet, f"{shear.part}_diameter", shear)
    sheet.report(f"{shear.part}_diameter")


def design_key(sheet: Worksheet, part: str, keys: int) -> None:
    sheet.section("Key")
    sheet.find("key_width", "key_height", "key_length")
    borrow(sheet, _key.SHEAR, SHAFT, "The key is of the same steel as the shaft.")
    borrow(sheet, _key.CRUSHING, _key.SHEAR, "Steel is about twice as strong in crushing as in shear.", times=2)
    fit_key(sheet, part, keys, _key.SHEAR, _key.CRUSHING)


def fit_key(sheet: Worksheet, part: str, keys: int, *criteria: Criterion) -> None:
    """Check the key. If it fails, lengthen it and the hub or the sleeve that holds so many keys end to end."""
    length = f"{part}_length"
    if sheet.states(length):
        for criterion in criteria:
            criterion.check(sheet)
    else:
        verify(sheet, "key_length", *criteria)
        needed = keys * sheet.find("key_length")
        if needed > sheet.find(length) and not math.isclose(needed, sheet.find(length), rel_tol=1e-4):
            sheet.decide(length, needed, f"The {part} is lengthened to suit the key.")
    sheet.report(length, "key_width", "key_height", "key_length")
