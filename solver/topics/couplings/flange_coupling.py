"""Rigid flange couplings, protected or not."""

from solver.engine import Assume, Lookup, Notice, Option, Quantity, Relation, Require, Table, Topic, Worksheet
from solver.topics._criteria import governing, size_for, stress
from solver.topics._options import When, names_of
from solver.topics.couplings import _coupling, _design, _flanges
from solver.topics.couplings._coupling import AT_LIMIT, BOLT_SIZES, FROM_BOLT_STEEL, USUAL
from solver.topics.keys import _key

BOLT_COUNTS = Table(__file__, "bolt_counts.csv")
LIGHT_BOLT_COUNTS = Table(__file__, "bolt_counts_light.csv")
MARINE_BOLT_COUNTS = Table(__file__, "bolt_counts_marine.csv")
_WIDEST_USUAL_HUB = 2.3
"""In shaft diameters. A wider hub leaves no room for the nuts on the usual bolt circle."""

BOLT = stress("bolt_shear_stress", "tau_b", "Bolt shear stress", "bolt", usual=(15, 400))
BEARING = stress("bolt_crushing_stress", "sigma_cb", "Bolt crushing stress", "bolt", usual=(30, 700))
TENSION = stress("bolt_tensile_stress", "sigma_t", "Bolt tensile stress", "bolt", usual=(30, 700))

FRICTION = [
    Quantity("friction", "mu", "", "Coefficient of friction", usual=(0.1, 0.3)),
    Quantity("friction_radius", "R_f", "mm", "Friction radius"),
    Quantity("bolt_tension", "F_i", "N", "Tension in each bolt", aliases=("preload", "initial_tension")),
]
QUANTITIES = [
    *_flanges.QUANTITIES,
    Quantity("bolts", "z", "", "Number of bolts", aliases=("number_of_bolts",), usual=(3, 16)),
    Quantity("bolt_circle", "D_p", "mm", "Bolt circle diameter", aliases=("bolt_circle_diameter", "pitch_circle")),
    Quantity("bolt_force", "F", "N", "Force on each bolt"),
    Quantity("bolt_diameter", "d_b", "mm", "Bolt diameter", sizes=BOLT_SIZES),
    Quantity("rim_thickness", "t_p", "mm", "Protecting rim thickness"),
    *BOLT.quantities,
    *BEARING.quantities,
    *TENSION.quantities,
    *FRICTION,
    Quantity("recess_diameter", "D_r", "mm", "Diameter of the recess", aliases=("spigot_diameter",)),
    _coupling.BOLT_STEEL,
]

OPTIONS = [
    *_coupling.options(QUANTITIES),
    Option(
        "proportions",
        "Proportions",
        {"usual": "a hub twice as wide as the shaft", "light": "a hub of 1.75 diameters and 6.5 mm"},
        default="usual",
        reason="Most textbooks take these for cast iron.",
    ),
    Option(
        "flange",
        "Flange",
        {"protected": "protected", "unprotected": "unprotected", "marine": "marine, forged on the shaft"},
        default="protected",
        reason="A rim guards the bolt heads.",
    ),
    Option(
        "bolt_fit",
        "The bolts",
        {"fitted": "fit reamed holes", "clearance": "pass through clearance holes"},
        default="fitted",
        reason="They then carry the torque in shear.",
        implied_by={"clearance": names_of(FRICTION), "fitted": ("bolt_shear_stress",)},
    ),
    _coupling.BOLT_STRESSES,
]

KEYED: When = {"flange": ("protected", "unprotected")}
MARINE: When = {"flange": "marine"}
HEAVY: When = {**KEYED, "proportions": "usual"}
LIGHT: When = {**KEYED, "proportions": "light"}
FITTED, CLEARANCE = {"bolt_fit": "fitted"}, {"bolt_fit": "clearance"}
BY_STRESSES: When = {**AT_LIMIT, **FITTED}
_UNVERIFIED = "The usual proportion; unverified."

RULES = [
    *_flanges.RULES,
    Relation("F = 2*M_t/(z*D_p)"),
    governing("d_b = max(sqrt(4*F/(pi*tau_b)), F/(t_f*sigma_cb))", weight=3, when=BY_STRESSES),
    governing("F = min(pi*d_b^2*tau_b/4, d_b*t_f*sigma_cb)", weight=3, when=BY_STRESSES),
    *BOLT.rules("8*M_t/(pi*z*D_p*d_b^2)", FITTED, why="Fitted bolts share the torque in shear.", at_limit=AT_LIMIT),
    *BEARING.rules("2*M_t/(z*D_p*d_b*t_f)", FITTED, at_limit=AT_LIMIT),
    Relation("R_f = (D_o^3 - D_r^3)/(3*(D_o^2 - D_r^2))", why="The pressure is even.", weight=1.5, when=CLEARANCE),
    Relation("M_t = mu*z*F_i*R_f", why="Friction between the flanges carries the torque.", weight=2, when=CLEARANCE),
    *TENSION.rules("4*F_i/(pi*d_b^2)", CLEARANCE, "On the shank.", AT_LIMIT),
    Relation("tau_b = 0.5*sigma_yb/n_s", "Allowable bolt stress", weight=0.5, when={**FROM_BOLT_STEEL, **FITTED}),
    Relation("sigma_t = sigma_yb/n_s", "Allowable bolt stress", weight=0.5, when={**FROM_BOLT_STEEL, **CLEARANCE}),
    Lookup("z", MARINE_BOLT_COUNTS, by="d", by_column="d_max", how="up", when=MARINE),
    Assume("D_p = 1.6*d", why=_UNVERIFIED, when=MARINE),
    Assume("D_o = 2.2*d", why=_UNVERIFIED, when=MARINE),
    Assume("t_f = d/3", why=_UNVERIFIED, when=MARINE),
    Assume("D = 2*d", why=USUAL, when=HEAVY),
    Assume("D = 1.75*d + 6.5[mm]", why=USUAL, when=LIGHT),
    Lookup("z", BOLT_COUNTS, by="d", by_column="d_max", how="up", hold_ends=True, when=HEAVY),
    Lookup("z", LIGHT_BOLT_COUNTS, by="d", by_column="d_max", how="up", hold_ends=True, when=LIGHT),
    Assume("D_p = 3*d", why=USUAL, when=KEYED),
    Assume("t_f = 0.5*d", why=USUAL, when=HEAVY),
    Assume("t_f = (D - d)/4 + 6.5[mm]", why="Half the wall of the hub, with an allowance.", when=LIGHT),
    Assume("D_o = 2*D_p - D", why="The bolts lie midway between the hub and the edge.", when=KEYED),
    Assume("t_p = 0.25*d", why=USUAL),
    Assume("D_r = 1.5*d", why=USUAL),
    Assume("mu = 0.15", why="Dry machined faces.", allowed=(0.1, 0.2)),
    Require("D_o > D_r", "the recess must lie within the flange"),
    Require("D_p > d", "the bolts must lie outside the shaft"),
    Require("D_p > D", "the bolts must lie outside the hub"),
    Require("D_o > D_p", "the bolts must lie within the flange"),
    Notice("D_p < D + 2*d_b", "The nuts will not clear the hub: use more bolts or a larger bolt circle."),
]


def design(sheet: Worksheet) -> None:
    """The shaft, the flanges and the bolts, with any hub and key."""
    keyed = sheet.scratch().option("flange") != "marine"
    if keyed:
        _flanges.design_halves(sheet)
    else:
        _design.design_shaft(sheet)
    sheet.section("Bolts")
    sheet.find("bolts")
    if keyed and not sheet.has("bolt_circle"):
        hub, shaft = sheet.find("hub_diameter"), sheet.find("shaft_diameter")
        if hub > _WIDEST_USUAL_HUB * shaft:
            sheet.decide("bolt_circle", hub + shaft, "One shaft diameter more than the hub.")
    sheet.report("bolts", "bolt_circle")
    if sheet.option("bolt_fit") == "fitted":
        _fitted_bolts(sheet)
    else:
        _clamping_bolts(sheet)
    sheet.report("bolt_diameter", "flange_thickness", "outer_diameter")
    if sheet.option("flange") == "protected":
        sheet.report("rim_thickness")


def _fitted_bolts(sheet: Worksheet) -> None:
    _design.borrow(sheet, BOLT, _key.SHEAR, "The bolts are of the same steel as the key.")
    _design.borrow(sheet, BOLT, _coupling.SHAFT, "The bolts are of the same steel as the shaft.")
    _design.borrow(sheet, BEARING, _key.CRUSHING, "As for the key.")
    size_for(sheet, "bolt_diameter", [BOLT])
    if sheet.states("bolt_diameter"):
        BOLT.check(sheet)
    if sheet.states("flange_thickness"):
        _design.verify(sheet, "bolt_diameter", BEARING, sizes=BOLT_SIZES)
    else:
        _design.verify(sheet, "flange_thickness", BEARING)


def _clamping_bolts(sheet: Worksheet) -> None:
    sheet.report("bolt_tension")
    _design.borrow(sheet, TENSION, _coupling.SHAFT, "The bolts are of the same steel as the shaft.", times=2)
    size_for(sheet, "bolt_diameter", [TENSION])
    if sheet.states("bolt_diameter"):
        TENSION.check(sheet)


TOPIC = Topic(
    "flange-coupling",
    "Rigid flange coupling",
    QUANTITIES,
    RULES,
    OPTIONS,
    procedures={"design": design},
    about="Two keyed flanges joined by fitted bolts in shear. `design` sizes the shaft and the bolts, takes the usual "
    "proportions for the rest, checks each and enlarges any that fails. A size asked for by name comes from its "
    "stated stress. Bolts in clearance holes drive by friction, and are sized on their shanks.",
)
