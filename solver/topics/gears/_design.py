"""The design of a pair of gears. Each kind of gear supplies the few steps that are its own."""

from itertools import permutations

from solver.engine import Worksheet
from solver.topics._teeth import count_teeth
from solver.topics.gears import _checks, _materials
from solver.topics.gears._module_trials import Step, choose_module, with_module
from solver.topics.gears._pair import STANDARD_MODULES, WHEELS


def _nothing(_: Worksheet) -> None:
    pass


def design(
    sheet: Worksheet,
    span: str,
    fix_angles: Step = _nothing,
    choose_face: Step = _nothing,
    fit_face: Step = _nothing,
    own_dimensions: Step = _nothing,
) -> None:
    """`span` names how far the pair reaches: the centre distance or the cone distance.

    `choose_face` fixes the proportion of the face before the trials, and `fit_face` its width within each trial.
    """
    # A design keeps to the room that it is given, so here whole teeth shift the ratio first.
    sheet.ledger.giving_way |= {sheet.symbol("gear_speed"), sheet.symbol("ratio")}
    sheet.section("Layout")
    fix_angles(sheet)
    _lay_out(sheet)
    _materials.require_stresses(sheet)
    _materials.choose_if_none_is_given(sheet)
    if sheet.has("pinion_teeth"):
        sheet.section("Weaker member")
        _checks.find_weaker_member(sheet)
    sheet.section("Module")
    sheet.find("service_factor", "factor_of_safety")
    if not _face_follows_the_module(sheet):
        choose_face(sheet)
    wear_is_checked = choose_module(sheet, fit_face)
    sheet.section("Dimensions")
    sheet.find("pinion_teeth", "gear_teeth", "pinion_diameter", "gear_diameter", span)
    own_dimensions(sheet)
    sheet.find("addendum", "dedendum", "pinion_outside_diameter", "gear_outside_diameter")
    if not wear_is_checked:
        sheet.section("Dynamic load")
        sheet.find("dynamic_load")
        sheet.section("Wear")
        _checks.resists_wear(sheet)
    _checks.check_endurance(sheet)
    sheet.report("module", "face_width", "pinion_teeth", "gear_teeth", "pinion_diameter", "gear_diameter")
    sheet.report(span, "dynamic_load", "wear_load")
    if not _materials.hardness_is_given(sheet):
        sheet.report("hardness")
    _conclude(sheet)


def usual_face(sheet: Worksheet) -> None:
    sheet.decide("face_ratio", 10, "The usual proportion is 8 to 12.5 modules.")


def _lay_out(sheet: Worksheet) -> None:
    sheet.find("ratio")
    if sheet.states("pinion_teeth") or sheet.can_find("pinion_teeth", assuming=False):
        count_teeth(sheet, "pinion_teeth")
    elif sheet.can_find("pinion_diameter", assuming=False):
        sheet.find("pinion_diameter", "gear_diameter")
        return
    else:
        teeth = 32 if sheet.find("pressure_angle") < 19 else 20
        sheet.decide("pinion_teeth", teeth, "Enough to avoid interference at this pressure angle.")
    count_teeth(sheet, "gear_teeth")


def _face_follows_the_module(sheet: Worksheet) -> bool:
    """Whether the data fix the face, at once or as soon as there is a module."""
    if not sheet.can_find("module", assuming=False):
        sheet = with_module(sheet, STANDARD_MODULES[len(STANDARD_MODULES) // 2])
    return sheet.can_find("face_width", assuming=False)


def _conclude(sheet: Worksheet) -> None:
    size = f"a module of {sheet.printed('module')} and a face of {sheet.printed('face_width')}"
    if not sheet.is_sound:
        remedy = "It needs stronger or harder materials, more accurate teeth or a larger pinion."
        sheet.conclude(f"With {size}, the pair fails a check above. {remedy}")
    elif _materials.hardness_is_given(sheet):
        sheet.conclude(f"With {size}, the pair is safe in strength and in wear.{_cautions(sheet)}", 0.5)
    else:
        hardness = sheet.find("hardness")
        rows = [
            row for name in _materials.of_each_wheel(sheet) for row in _materials.MATERIALS.where({"material": name})
        ]
        soft = any(row["H"] and float(row["H"]) < hardness for row in rows)
        advice = " The material as supplied is softer, so it must be heat treated." if soft else ""
        advice += _cautions(sheet)
        sheet.conclude(f"With {size}, the pair is safe if its teeth average at least {hardness:g} BHN.{advice}", 0.5)


def _cautions(sheet: Worksheet) -> str:
    """What a check on wear that rests on a hardness takes for granted."""
    if not sheet.has("hardness"):
        return ""
    cautions = ""
    for given, other in permutations(WHEELS.values()):
        if sheet.states(f"{given}_hardness") and not sheet.has(f"{other}_hardness"):
            cautions += f" The check on wear holds only if the {other} is about as hard as the {given}."
    if others := [material for material in _materials.of_each_wheel(sheet) if material and "steel" not in material]:
        cautions += f" The fit for hardness is for steel, and is only a guide for {others[-1]}."
    return cautions
