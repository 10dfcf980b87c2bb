"""The power that a given pair of gears can carry."""

from solver.engine import Worksheet
from solver.topics.gears import _materials


def rating(sheet: Worksheet) -> None:
    """The power that the pair can carry."""
    _materials.require_stresses(sheet)
    sheet.section("Beam strength")
    sheet.report("beam_strength")
    if wears := _materials.hardness_is_given(sheet):
        sheet.section("Wear strength")
        sheet.report("wear_load")
    sheet.section("Power")
    if not wears:
        sheet.report("power_for_strength")
        sheet.conclude("This is the rating for strength alone, since no hardness is given.")
        return
    bending_governs = sheet.find("power_for_strength") <= sheet.find("power_for_wear")
    sheet.report("rated_power")
    sheet.conclude(f"{'Bending' if bending_governs else 'Wear'} limits the pair to {sheet.printed('rated_power')}.")
