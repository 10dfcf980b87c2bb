"""A screw jack: a power screw in a flanged nut, with a cup on its head, a handle and a cast body."""

from dataclasses import replace

from solver.engine import WHOLE_MILLIMETRES, Assume, Handbook, Quantity, Relation, Require, Topic, Worksheet
from solver.topics._material import FIXED_SAFETY
from solver.topics._proportions import report_rounded, size
from solver.topics.screws import _buckling, _core, _nut, power_screw

SCREW = power_screw.TOPIC


def _cup(name: str, title: str, *aliases: str) -> Quantity:
    """A size of the power screw's collar, as a jack names it."""
    collar = SCREW.by_name[name]
    return replace(collar, title=title, aliases=(*collar.aliases, *aliases), sizes=WHOLE_MILLIMETRES)


# Those that the power screw has too take the place of its own.
JACK_QUANTITIES = [
    Quantity("travel", "s", "mm", "Lift", aliases=("lift",), usual=(50, 1500)),
    replace(SCREW.by_name["core_diameter"], sizes=WHOLE_MILLIMETRES),
    FIXED_SAFETY,
    Quantity("shear_yield_strength", "tau_y", "MPa", "Yield strength in shear", aliases=("shear_strength",)),
    Quantity("screw_allowable_stress", "sigma_a", "MPa", "Allowable stress, screw"),
    Quantity("screw_allowable_shear", "tau_a", "MPa", "Allowable shear, screw"),
    Quantity("nut_tensile_strength", "sigma_yt", "MPa", "Nut's strength in tension"),
    Quantity("nut_compressive_strength", "sigma_yc", "MPa", "Nut's strength in crushing"),
    Quantity("nut_shear_strength", "tau_yn", "MPa", "Nut's strength in shear"),
    Quantity("nut_tensile_stress", "sigma_tn", "MPa", "Allowable tension, nut"),
    Quantity("nut_crushing_stress", "sigma_cn", "MPa", "Allowable crushing, nut", aliases=("nut_compressive_stress",)),
    Quantity("nut_shear_stress", "tau_an", "MPa", "Allowable shear, nut"),
    size("nut_outer_diameter", "D_1", "Outer diameter of the nut"),
    size("nut_collar_diameter", "D_2", "Diameter of the nut's collar"),
    size("nut_collar_thickness", "t_1", "Thickness of the nut's collar"),
    Quantity("nut_tension", "sigma_t", "MPa", "Tension in the nut"),
    Quantity("nut_collar_crushing", "sigma_c", "MPa", "Crushing under the collar"),
    Quantity("nut_collar_shear", "tau_c", "MPa", "Shear of the collar"),
    _cup("collar_outer_diameter", "Head diameter", "head_diameter", "cup_outer_diameter"),
    _cup("collar_inner_diameter", "Diameter of the cup's pin", "pin_diameter", "cup_inner_diameter"),
    replace(SCREW.by_name["collar_friction"], title="Cup friction", aliases=("cup_friction",)),
    replace(SCREW.by_name["collar_torque"], title="Friction torque at the cup", aliases=("cup_torque",)),
    size("head_height", "H_h", "Height of the head"),
    size("body_top_diameter", "D_t", "Diameter of the body's top"),
    size("body_thickness", "t_w", "Wall of the body"),
    size("base_inner_diameter", "D_bi", "Inner diameter of the base"),
    size("base_outer_diameter", "D_bo", "Outer diameter of the base"),
    size("base_thickness", "t_b", "Thickness of the base"),
    size("body_height", "H_b", "Height of the body"),
]

QUANTITIES = list((SCREW.by_name | {quantity.name: quantity for quantity in JACK_QUANTITIES}).values())

OPTIONS = [
    power_screw.THREAD_FORM,
    replace(power_screw.COLLAR_THEORY, default="uniform-pressure", reason="A new cup needs the greater torque."),
    replace(_core.BODY_TORQUE, default="thread", reason="The cup's friction acts above the handle."),
    _buckling.FORMULA,
]

USUAL = "A usual proportion."

RULES = [
    # Here the factor of safety divides the strengths, and there is always a cup.
    *(rule for rule in power_screw.RULES if rule not in (_core.SAFETY, power_screw.NO_COLLAR)),
    Relation("sigma_a = sigma_y/n_s", weight=0.5),
    Relation("tau_a = tau_y/n_s", weight=0.5),
    Relation("sigma_tn = sigma_yt/n_s", weight=0.25),
    Relation("sigma_cn = sigma_yc/n_s", weight=0.25),
    Relation("tau_an = tau_yn/n_s", weight=0.25),
    Relation("sigma_t = 4*W/(pi*(D_1^2 - d^2))", why="The nut hangs from its collar."),
    Relation("sigma_c = 4*W/(pi*(D_2^2 - D_1^2))", why="The collar bears on the body."),
    Relation("tau_c = W/(pi*D_1*t_1)", why="The collar may shear off round the nut."),
    Handbook("l_c = s + H/2", why="At full lift, from the middle of the nut."),
    Assume("tau_a = sigma_a/2", why="By the maximum shear stress theory."),
    Assume("mu = 0.14", why="For an oiled steel screw in a bronze nut.", allowed=(0.1, 0.18), unless=("phi", "T")),
    Assume("D_o = 1.75*d", why=USUAL, unless=("D_c", "T_c")),
    Assume("D_i = D_o/4", why=USUAL, unless=("D_c", "T_c")),
    Assume("H_h = 2*d_h", why="The handle passes through the head."),
    Assume("D_t = 1.5*D_2", why=USUAL, weight=0.25),
    Assume("t_w = 0.25*d", why=USUAL, weight=0.25),
    Assume("D_bi = 2.25*D_2", why=USUAL, weight=0.25),
    Assume("D_bo = 1.75*D_bi", why=USUAL, weight=0.25),
    Assume("t_b = 2*t_1", why=USUAL, weight=0.25),
    Assume("H_b = s + H + 100[mm]", why="This leaves room under the lowered screw.", weight=0.25),
    Require("D_1 > d", "the nut must be wider than the screw"),
    Require("D_2 > D_1", "the nut's collar must be wider than the nut"),
]

NUT_SIZES = (
    ("nut_outer_diameter", "sigma_t <= sigma_tn", "nut_tensile_stress"),
    ("nut_collar_diameter", "sigma_c <= sigma_cn", "nut_crushing_stress"),
    ("nut_collar_thickness", "tau_c <= tau_an", "nut_shear_stress"),
)
BODY_SIZES = ("body_top_diameter", "body_thickness", "base_inner_diameter", "base_outer_diameter", "base_thickness")
STEEL = ("yield_strength", 300, "For a medium carbon steel; unverified.")
BRONZE = {
    "nut_tensile_stress": ("nut_tensile_strength", 100, "For phosphor bronze; unverified."),
    "nut_crushing_stress": ("nut_compressive_strength", 90, "For phosphor bronze; unverified."),
    "nut_shear_stress": ("nut_shear_strength", 80, "For phosphor bronze; unverified."),
}
TOO_SMALL = "This screw is too small."


def design(sheet: Worksheet) -> None:
    """The screw, the nut, the handle and the body, with the efficiency."""
    _choose_materials(sheet)
    screw(sheet)
    power_screw.self_locking(sheet)
    nut(sheet)
    if sheet.can_find("buckling_load"):
        _buckling.buckling(sheet)
    else:
        sheet.remark("Buckling is not checked: that needs the lift and the screw's yield strength.")
    handle(sheet)
    sheet.section("Body")
    report_rounded(sheet, *BODY_SIZES)
    if sheet.has("travel"):
        report_rounded(sheet, "body_height")
    sheet.section("Efficiency")
    sheet.report("efficiency")


def screw(sheet: Worksheet) -> None:
    """The size of the screw."""

    def is_strong_enough(trial: Worksheet) -> bool:
        trial.find("core_diameter", "thread_torque")
        verdicts = [trial.check_limit(name, fails=TOO_SMALL) for name in limits]
        verdicts += [trial.check(condition, "This stress is within its limit.", TOO_SMALL) for condition in conditions]
        if all(verdicts) and _would_buckle(trial):
            trial.adopt("nut_threads")
            return trial.check("W_cr > W", "The screw does not buckle.", "This screw buckles at full lift.")
        return all(verdicts)

    sheet.section("Screw")
    limits = [name for name in _core.LIMITS if sheet.states(name)]
    conditions = []
    if not limits or sheet.can_find("screw_allowable_stress"):
        sheet.find("screw_allowable_stress", "screw_allowable_shear")
        conditions = ["sigma_1 <= sigma_a", "tau_max <= tau_a"]
    for_the_load = [] if sheet.has("compressive_stress") or not conditions else ["sigma <= sigma_a"]
    if sheet.states("core_diameter"):
        sheet.adopt("core_diameter", *for_the_load)
        sheet.find("major_diameter")
    elif not sheet.has("major_diameter") and (conditions or sheet.has("compressive_stress")):
        sheet.least("core_diameter", *for_the_load)
    sheet.find("friction_angle")
    if not sheet.try_sizes("major_diameter", is_strong_enough):
        sheet.no_design("the largest screw in the table is too weak", "Check the load.", "load", *limits)
    sheet.report("major_diameter", "pitch", "core_diameter")


def nut(sheet: Worksheet) -> None:
    """The height of the nut, and the size of its collar."""
    _nut.nut(sheet)
    _nut.check_threads(sheet)
    for stress, allowable, condition in (
        ("screw_thread_stress", "screw_allowable_shear", "tau_s <= tau_a"),
        ("nut_thread_stress", "nut_shear_stress", "tau_n <= tau_an"),
    ):
        sheet.find(stress)
        if sheet.can_find(allowable):
            sheet.check(condition, "The threads do not strip.", "The threads strip: the nut needs more of them.")
    for name, condition, allowable in NUT_SIZES:
        if not sheet.can_find(allowable):
            sheet.remark("The nut's collar is sized only where its strengths are given.")
            break
        sheet.adopt(name, condition)
        sheet.report(name)
        if sheet.states(name):
            sheet.check(condition, "The nut is strong enough.", "The nut is overstressed.")


def handle(sheet: Worksheet) -> None:
    """The torque with the cup's friction, and the size of the handle."""
    sheet.section("Cup and handle")
    if not any(map(sheet.has, ("collar_diameter", "collar_radius", "collar_torque"))):
        report_rounded(sheet, "collar_outer_diameter", "collar_inner_diameter")
    sheet.report("torque")
    if not sheet.has("handle_length"):
        sheet.decide("handle_force", 300, "What one person can apply for a short time.")
    sheet.adopt("handle_length")
    sheet.report("handle_length")
    if sheet.states("handle_stress"):
        sheet.adopt("handle_diameter")
    elif sheet.can_find("screw_allowable_stress"):
        sheet.adopt("handle_diameter", "sigma_b <= sigma_a")
        sheet.check("sigma_b <= sigma_a", "The handle, of the screw's steel, is safe.", "The handle is too thin.")
    if sheet.has("handle_diameter"):
        sheet.report("handle_diameter", "head_height")


def _choose_materials(sheet: Worksheet) -> None:
    """Whatever the question leaves to the designer."""
    sheet.section("Materials")
    strengths = [] if any(map(sheet.states, (*_core.LIMITS, "screw_allowable_stress"))) else [STEEL]
    strengths += [bronze for allowable, bronze in BRONZE.items() if not sheet.states(allowable)]
    for name, value, why in strengths:
        sheet.decide(name, value, why, weight=0)
    if strengths:
        sheet.decide("factor_of_safety", 3, "Usual for a jack, whose load may jolt.", weight=0)
    if not any(map(sheet.states, ("nut_height", "nut_threads", *(limit.name for limit in _nut.LIMITS)))):
        sheet.decide("bearing_pressure", 15, "Usual for steel on bronze, turned by hand.", weight=0)


def _would_buckle(sheet: Worksheet) -> bool:
    """Whether a screw whose size is left to the design would buckle, with the nut that it needs."""
    is_open = not any(map(sheet.states, ("major_diameter", "core_diameter")))
    if not (
        is_open and all(map(sheet.has, ("yield_strength", "bearing_pressure"))) and sheet.can_find("column_length")
    ):
        return False
    column = sheet.scratch()
    column.adopt("nut_threads")
    return column.find("buckling_factor") <= 1


TOPIC = Topic(
    "screw-jack",
    "Screw jack",
    QUANTITIES,
    RULES,
    OPTIONS,
    procedures={**SCREW.procedures, "design": design, "screw": screw, "nut": nut, "handle": handle},
    about="The whole design of a jack whose load rests on a cup; for a torque or an efficiency alone, use "
    "`power-screw`. Give the strengths of the screw and the nut with one `factor_of_safety`, or their allowable "
    "stresses; a design assumes steel and bronze for any that are missing. The cup is the power screw's collar. The "
    "design takes the smallest standard screw that is strong enough and does not buckle; textbooks often take a larger "
    "one, which `choose:` sets by its major diameter, or by its core and pitch. The proportions of the head and the "
    "body are those of a public worked example.",
)
