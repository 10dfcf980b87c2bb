"""Flexible couplings whose pins drive through rubber bushes."""

import math

from solver.engine import (
    Assume,
    Handbook,
    Lookup,
    Multiples,
    Option,
    Quantity,
    Relation,
    Require,
    Table,
    Topic,
    Worksheet,
)
from solver.topics._criteria import size_for, stress
from solver.topics.couplings import _coupling, _design, _flanges
from solver.topics.couplings._coupling import AT_LIMIT, BOLT_SIZES, IN_PROPORTION, USUAL
from solver.topics.keys import _key

PIN_COUNTS = Table(__file__, "pin_counts.csv")
_SHOULDER = 4
"""The least step from the neck to the pin, in millimetres on the diameter."""

RUBBER = stress("bearing_pressure", "p_b", "Bearing pressure", "bush", "bush_pressure", usual=(0.3, 2))
NECK = stress("neck_shear_stress", "tau_n", "Neck shear stress", "neck", usual=(2, 400))
PIN_SHEAR = stress("pin_shear_stress", "tau_p", "Pin shear stress", "pin", usual=(15, 400))
PIN_TENSION = stress("pin_tensile_stress", "sigma_p", "Pin tensile stress", "pin", usual=(30, 700))

QUANTITIES = [
    *_flanges.QUANTITIES,
    Quantity("pins", "z", "", "Number of pins", aliases=("number_of_pins",), usual=(3, 16)),
    Quantity("pin_circle", "D_p", "mm", "Pin circle diameter", aliases=("pitch_circle", "pitch_circle_diameter")),
    Quantity("pin_force", "F", "N", "Force on each pin"),
    Quantity("neck_diameter", "d_n", "mm", "Neck diameter", sizes=BOLT_SIZES),
    Quantity("pin_diameter", "d_p", "mm", "Pin diameter in the bush"),
    Quantity("brass_thickness", "t_b", "mm", "Brass sleeve thickness", at_least=0),
    Quantity("rubber_thickness", "t_r", "mm", "Rubber thickness"),
    Quantity("bush_bore", "d_i", "mm", "Bore of the bush"),
    Quantity("bush_diameter", "d_r", "mm", "Outer diameter of the bush"),
    Quantity("bush_length", "l_b", "mm", "Bush length", sizes=Multiples(5, "mm", "multiple of 5 mm")),
    Quantity("bush_ratio", "k", "", "Bush length over diameter", usual=(0.5, 2)),
    Quantity("gap", "c", "mm", "Gap between the flanges", at_least=0),
    Quantity("pin_moment", "M_b", "N*m", "Bending moment on a pin"),
    Quantity("pin_bending_stress", "sigma_b", "MPa", "Bending stress in a pin"),
    Quantity("pin_direct_stress", "tau_d", "MPa", "Direct shear stress in a pin"),
    *(quantity for criterion in (RUBBER, NECK, PIN_SHEAR, PIN_TENSION) for quantity in criterion.quantities),
]

OPTIONS = [
    *_coupling.options(QUANTITIES, "bush"),
    Option(
        "pressure_on",
        "Pressure reckoned on",
        {"outside": "the outside of the bush", "bore": "the bore of the bush"},
        default="outside",
        reason="That is where the flange bears on it.",
    ),
]

RULES = [
    *_flanges.RULES,
    Relation("F = 2*M_t/(z*D_p)"),
    Relation("d_i = d_p + 2*t_b", weight=0.5),
    Relation("d_r = d_i + 2*t_r", weight=0.5),
    Relation("l_b = k*d_r", weight=0.5),
    Relation("M_b = F*(l_b/2 + c)", why="The pin is a cantilever, loaded at the middle of the bush."),
    Relation("sigma_b = 32*M_b/(pi*d_p^3)"),
    Relation("tau_d = 4*F/(pi*d_p^2)", weight=0.5),
    *RUBBER.rules("F/(d_r*l_b)", {"pressure_on": "outside"}, at_limit=AT_LIMIT),
    *RUBBER.rules("F/(d_i*l_b)", {"pressure_on": "bore"}, at_limit=AT_LIMIT),
    Handbook("F = p_b*d_r*l_b", unless=("M_t",), weight=2, when={**IN_PROPORTION, "pressure_on": "outside"}),
    Handbook("F = p_b*d_i*l_b", unless=("M_t",), weight=2, when={**IN_PROPORTION, "pressure_on": "bore"}),
    *NECK.rules("4*F/(pi*d_n^2)", at_limit=AT_LIMIT),
    *PIN_SHEAR.rules("sqrt(sigma_b^2 + 4*tau_d^2)/2", at_limit=AT_LIMIT),
    *PIN_TENSION.rules("(sigma_b + sqrt(sigma_b^2 + 4*tau_d^2))/2", at_limit=AT_LIMIT),
    Assume("c = 5[mm]", why="It lets the shafts run a little out of line.", allowed=(0, 6)),
    Assume("t_b = 2[mm]", why="A thin lining against wear.", allowed=(1.5, 2)),
    Assume("t_r = 6[mm]", why="Usual for bores up to 25 mm; unverified.", valid="d_i <= 25[mm]", allowed=(6, 7.5)),
    Assume("t_r = 9[mm]", why="Usual for bores above 25 mm; unverified.", valid="d_i > 25[mm]", allowed=(6, 9)),
    Assume("D = 2*d", why=USUAL),
    Assume("t_f = 0.5*d", why=USUAL),
    Lookup("z", PIN_COUNTS, by="d", by_column="d_max", how="up", hold_ends=True),
    Assume("d_n = 0.5*d/sqrt(z)", why=USUAL),
    Assume("d_p = 1.5*d_n", why="This leaves a shoulder to tighten against."),
    Assume("D_p = D + d_r + 12[mm]", why="The bushes clear the hub by 6 mm."),
    Assume("D_o = 2*D_p - D", why="The pins lie midway between the hub and the edge."),
    Require("D_p > D", "the pins must lie outside the hub"),
    Require("d_r > d_p", "the bush must be wider than its pin"),
]


def design(sheet: Worksheet) -> None:
    """The shaft, the hub, the key, the flange, the pins and the bushes."""
    _flanges.design_halves(sheet)
    sheet.report("flange_thickness")
    bush(sheet)


def bush(sheet: Worksheet) -> None:
    """The pins and their rubber bushes."""
    if not sheet.has("shaft_diameter") and _coupling.SHAFT.is_limited(sheet):
        _design.design_shaft(sheet)
    sheet.section("Pins and bushes")
    sheet.find("torque", "pins")
    if not RUBBER.is_limited(sheet):
        sheet.decide("bearing_pressure", 0.5, "A low pressure gives the rubber a long life.", weight=0)
    _design.borrow(sheet, PIN_SHEAR, _key.SHEAR, "The pins are of the same steel as the key.")
    if not any(map(sheet.states, ("pin_diameter", "bush_bore", "bush_diameter"))):
        _choose_neck(sheet)
        _choose_pin(sheet)
    elif not sheet.can_find("pin_diameter"):
        sheet.decide("rubber_thickness", 6, "The bush lies between the usual sizes, so the thinner wall is taken.")
    _bush_and_checks(sheet)
    if NECK.is_limited(sheet):
        NECK.check(sheet)
    sheet.report("pins", "pin_diameter", "pin_circle", "bush_bore", "bush_diameter", "bush_length")


def _choose_neck(sheet: Worksheet) -> None:
    """The usual size, or else the first above it that is strong enough with the pin and the circle that it leads to."""
    usual = sheet.scratch().adopt("neck_diameter")
    if NECK.is_limited(sheet) and not sheet.states("neck_diameter") and not _neck_holds(sheet, usual):
        sizes = (float(row["d"]) for row in BOLT_SIZES.table.rows)
        if stronger := next((size for size in sizes if size > usual and _neck_holds(sheet, size)), None):
            sheet.decide("neck_diameter", stronger, "The least standard size that passes the check below.")
    sheet.adopt("neck_diameter")
    sheet.report("neck_diameter")


def _neck_holds(sheet: Worksheet, diameter: float) -> bool:
    trial = sheet.scratch()
    trial.decide("neck_diameter", diameter, "")
    _choose_pin(trial)
    _bush_and_checks(trial)
    return NECK.check(trial)


def _bush_and_checks(sheet: Worksheet) -> bool:
    sheet.find("pin_diameter", "bush_bore", "bush_diameter", "pin_circle", "pin_force")
    size_for(sheet, "bush_length", [RUBBER])
    sound = RUBBER.check(sheet) if sheet.states("bush_length") or sheet.states("bush_ratio") else True
    sheet.section("Stresses in the pins")
    limited = [criterion for criterion in (PIN_SHEAR, PIN_TENSION) if criterion.is_limited(sheet)]
    checks = [criterion.check(sheet) for criterion in limited or [PIN_SHEAR]]
    return sound and all(checks)


def _choose_pin(sheet: Worksheet) -> None:
    """A thicker pin takes a wider, shorter bush on a larger circle, so each size is tried right through."""
    least = 2 * math.floor(sheet.find("neck_diameter") / 2) + _SHOULDER
    for diameter in range(least, 4 * least, 2):
        trial = sheet.scratch()
        trial.decide("pin_diameter", diameter, "")
        if _bush_and_checks(trial):
            sheet.decide(
                "pin_diameter", diameter, "The least even size that leaves a shoulder and passes the checks below."
            )
            return


TOPIC = Topic(
    "bushed-pin-coupling",
    "Bushed-pin coupling",
    QUANTITIES,
    RULES,
    OPTIONS,
    procedures={"design": design, "bush": bush},
    about="A flexible flange coupling. The bearing pressure on the rubber sets the length of the bushes, and each pin "
    "is checked as a cantilever in bending and shear. `bush` designs the pins and bushes alone.",
)
