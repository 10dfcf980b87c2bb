"""The search for the smallest standard module that makes a pair of gears strong enough, and durable if it can be."""

from collections.abc import Callable

from solver.engine import Worksheet
from solver.errors import InputError
from solver.topics._teeth import count_teeth, is_whole
from solver.topics.gears import _checks, _materials
from solver.topics.gears._pair import STANDARD_MODULES

FEWEST_TEETH = 12

Step = Callable[[Worksheet], None]
Trial = Callable[[Worksheet], bool]


def choose_module(sheet: Worksheet, fit_face: Step) -> bool:
    """Returns whether the trials have checked wear as well as strength."""

    def is_strong(trial: Worksheet) -> bool:
        count_teeth(trial, "pinion_teeth")
        count_teeth(trial, "gear_teeth")
        fit_face(trial)
        return _checks.is_strong(trial)

    is_chosen = sheet.states("module") and not sheet.has("module")
    if sheet.can_find("module", assuming=False) and not is_chosen:
        sheet.find("module")
        is_strong(sheet)
        return False
    if sheet.has("pinion_diameter"):
        sheet.find("velocity", "velocity_factor", "tangential_load")
        if _materials.are_alike(sheet):
            sheet.find("permissible_stress")
    if sheet.states("module"):
        sheet.try_sizes("module", is_strong, rejections_shown=0 if _solve_for_module(sheet) else 1)
        return False
    return _search(sheet, is_strong)


def with_module(sheet: Worksheet, module: float) -> Worksheet:
    """A scratch copy on which this module is taken."""
    trial = sheet.scratch()
    trial.try_sizes("module", lambda _: True, [module])
    return trial


def _search(sheet: Worksheet, is_strong: Trial) -> bool:
    def is_durable(trial: Worksheet) -> bool:
        return is_strong(trial) and _checks.can_be_hardened(trial) and _checks.resists_wear(trial)

    lists = _candidates(sheet)
    strong = _up_to_first_pass(sheet, is_strong, lists)
    if not strong:
        fix = "Choose stronger materials, a larger pinion or a wider face."
        sheet.no_design("no standard module makes the teeth strong enough", fix, "power", "pinion_speed")
    solved = _solve_for_module(sheet)
    durable = _up_to_first_pass(sheet, is_durable, lists, least=strong[-1])
    wear_governs = bool(durable) and durable[-1] != strong[-1]
    if len(lists) > 1 and (durable or strong)[-1] in lists[0]:
        sheet.remark("Only the standard modules that give whole numbers of teeth are tried.")
    if wear_governs:
        sheet.remark("Strength alone gives teeth that would wear, so each trial is checked for wear too.")
        sheet.try_sizes("module", is_durable, durable)
    else:
        sheet.try_sizes("module", is_strong, strong, rejections_shown=0 if solved else 1)
    return wear_governs


def _solve_for_module(sheet: Worksheet) -> bool:
    """With the diameter and the face both fixed, the Lewis equation gives the module outright."""
    if not (sheet.has("pinion_diameter") and sheet.has("face_width") and _materials.are_alike(sheet)):
        return False
    try:
        sheet.scratch().least("module", _checks.STRONG)
    except InputError:
        return False
    sheet.least("module", _checks.STRONG)
    return True


def _candidates(sheet: Worksheet) -> list[list[float]]:
    """The modules to try, in lists. Those that fill given diameters with whole teeth come first."""
    if sheet.has("pinion_teeth"):
        return [STANDARD_MODULES]
    unit = with_module(sheet, 1)
    pinion, gear = unit.find("pinion_teeth"), unit.find("gear_teeth")
    possible = [module for module in STANDARD_MODULES if pinion / module >= FEWEST_TEETH]
    return [[module for module in possible if is_whole(pinion / module) and is_whole(gear / module)], possible]


def _up_to_first_pass(sheet: Worksheet, trial: Trial, lists: list[list[float]], least: float = 0) -> list[float]:
    """The first module to pass, after the two before it in its list. Nothing is printed."""
    for modules in lists:
        for index, module in enumerate(modules):
            if module >= least and sheet.scratch().try_sizes("module", trial, [module]):
                return modules[max(index - 2, 0) : index + 1]
    return []
