"""The checks on the teeth of a pair of gears whose size is known: strength, wear and endurance."""

from solver.engine import Worksheet
from solver.topics.gears import _materials

HARDEST = 400
"""The greatest Brinell hardness that a design picks for itself, which is where the fit for steel ends."""
STRONG, HARD = "sigma_i <= sigma_p", "K >= K_min"
BENDING_LIMITS = ("bending_safety", "bending_stress", "induced_stress")
DYNAMIC_LIMITS = ("wear_safety", "dynamic_bending_safety", "dynamic_wear_safety", "contact_stress")


def find_weaker_member(sheet: Worksheet) -> None:
    if not _materials.are_alike(sheet):
        sheet.find("form_factor_pinion", "form_factor_gear", "strength_factor_pinion", "strength_factor_gear")
        sheet.find("form_factor")
    elif not sheet.states("form_factor"):
        sheet.find("lewis_form_factor")
    sheet.find("allowable_stress")


def is_strong(sheet: Worksheet) -> bool:
    sheet.find("face_width", "pinion_diameter", "velocity", "velocity_factor", "tangential_load")
    find_weaker_member(sheet)
    strong = sheet.check(STRONG, "The teeth are strong enough.", "The teeth are too weak.", "Strength")
    return _meets(sheet, BENDING_LIMITS) and strong


def can_be_hardened(sheet: Worksheet) -> bool:
    if too_much := _needs_too_much_hardness(sheet):
        sheet.least("hardness", HARD)
        sheet.remark(f"That is above the {HARDEST} BHN at which this method ends, so the teeth must be larger.")
    return not too_much


def resists_wear(sheet: Worksheet) -> bool:
    """Chooses the hardness first, unless the question gives it."""
    sheet.find("dynamic_load", "ratio_factor")
    if _needs_too_much_hardness(sheet):
        sheet.decide("hardness", HARDEST, "The teeth need more, but harder teeth are outside this method.")
    elif not _materials.hardness_is_given(sheet):
        sheet.adopt("hardness", HARD)
    within_limits = _meets(sheet, DYNAMIC_LIMITS)
    needed = "F_d" if sheet.find("factor_of_safety") == 1 else "F_req"
    return sheet.check(f"F_w >= {needed}", "The teeth resist wear.", "The teeth would wear.", "Wear") and within_limits


def check_endurance(sheet: Worksheet) -> None:
    """Made where the endurance limit is given, or follows from the hardness of steel."""
    if sheet.states("endurance_limit") or (
        sheet.has("hardness") and all("steel" in material for material in _materials.of_each_wheel(sheet))
    ):
        sheet.section("Endurance")
        sheet.find("endurance_limit")
        sheet.check("F_en >= F_d", "The teeth bear the dynamic load.", "The dynamic load would break the teeth.")
    else:
        sheet.remark("No endurance limit is given, so the dynamic load is checked against wear alone.")


def _meets(sheet: Worksheet, limits: tuple[str, ...]) -> bool:
    """Checks those of them that the question gives."""
    verdicts = [sheet.check_limit(name) for name in limits if name in sheet.ledger.topic.by_name and sheet.states(name)]
    return all(verdicts)


def _needs_too_much_hardness(sheet: Worksheet) -> bool:
    if _materials.hardness_is_given(sheet):
        return False
    sheet.find("dynamic_load", "least_load_stress_factor")
    return sheet.scratch().least("hardness", HARD) > HARDEST
