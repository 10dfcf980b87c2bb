"""What band brakes share: the tensions, the lining and the size of the band."""

from dataclasses import replace

from solver.engine import WHOLE_MILLIMETRES, Assume, Option, Quantity, Relation, Worksheet
from solver.topics._common import capstan
from solver.topics.brakes import _drum, _hoist
from solver.topics.clutches._faces import check_lining
from solver.topics.shafts import _mounting

WIDEST_BAND = 500

QUANTITIES = [
    *_drum.QUANTITIES,
    *_drum.LEVER,
    *_hoist.QUANTITIES,
    Quantity("braking_force", "F_t", "N", "Braking force", aliases=("tangential_force", "friction_force")),
    Quantity("tension_ratio", "R", "", "Tension ratio", above=1, usual=(1.5, 15)),
    Quantity("tight_tension", "T_1", "N", "Tight side tension", aliases=("max_tension", "tight_side_tension")),
    Quantity("slack_tension", "T_2", "N", "Slack side tension", aliases=("slack_side_tension",)),
    Quantity("width", "w", "mm", "Band width", aliases=("band_width",), usual=(20, 250), sizes=WHOLE_MILLIMETRES),
    Quantity(
        "thickness", "t", "mm", "Band thickness", aliases=("band_thickness",), usual=(1, 10), sizes=WHOLE_MILLIMETRES
    ),
    Quantity(
        "stress",
        "sigma",
        "MPa",
        "Stress in the band",
        aliases=("allowable_stress", "band_stress"),
        usual=(30, 150),
        limit="max",
    ),
    Quantity("width_to_thickness", "q", "", "Band width over thickness", usual=(5, 100)),
    Quantity("strength", "sigma_y", "MPa", "Strength of the band", aliases=("yield_strength",)),
    Quantity("factor_of_safety", "n_s", "", "Factor of safety", usual=(1.5, 10), limit="min"),
]

RULES = [
    *_drum.RULES,
    *_hoist.RULES,
    Relation("F_t = T_1 - T_2"),
    Relation("T_2 = T_1/R"),
    Relation("F_t = T_1*(1 - 1/R)", weight=1.5),
    Relation("sigma = T_1/(w*t)", weight=1.5),
    Relation("w = q*t", weight=0.5),
    Relation("n_s = sigma_y/sigma"),
    Relation(_mounting.shear("M_t")),
]

LINING_QUANTITIES = [
    Quantity("wrap", "theta", "deg", "Angle of wrap", aliases=("wrap_angle", "lap", "contact_angle"), usual=(120, 720)),
    Quantity(
        "pressure",
        "p_max",
        "MPa",
        "Greatest lining pressure",
        aliases=("max_pressure", "allowable_pressure", "lining_pressure"),
        usual=(0.1, 2),
        limit="max",
    ),
    Quantity("min_pressure", "p_min", "MPa", "Least lining pressure"),
    Quantity("mean_pressure", "p_av", "MPa", "Average lining pressure", aliases=("average_pressure",)),
    Quantity("effective_radius", "r_e", "mm", "Radius to the middle of the band"),
]
TENSION_RADIUS = Option(
    "tension_radius",
    "Line of the tensions",
    {"drum": "at the drum's surface", "mid-thickness": "at the middle of the band"},
    default="drum",
    reason="The band is thin beside the drum.",
    implied_by={"mid-thickness": ("effective_radius",)},
)
AT_THE_DRUM, AT_MID_THICKNESS = ({"tension_radius": choice} for choice in TENSION_RADIUS.choices)
LINING_RULES = [
    Relation("M_t = F_t*D/2", when=AT_THE_DRUM),
    Relation("M_t = F_t*r", when=AT_THE_DRUM),
    Relation("r_e = (D + t)/2", weight=0.5, when=AT_MID_THICKNESS),
    Relation("M_t = F_t*r_e", when=AT_MID_THICKNESS),
    replace(capstan(), weight=1.5),
    Relation("p_max = T_1/(w*r)", why="The pressure is greatest at the tight end.", weight=1.5),
    Relation("p_min = T_2/(w*r)"),
    Relation("p_av = F_t/(mu*theta*w*r)", why="Averaged over the arc of contact."),
]
USUAL_THICKNESS = Assume("t = 0.005*D", why="A usual proportion for a steel band.", unless=("w", "p_max", "q"))

# Listed after the band and its lining, whose limits are the ones to give way when their sizes are rounded.
SHAFT = _mounting.QUANTITIES


def design(sheet: Worksheet) -> None:
    """The tensions, the operating force and the size of the band."""
    sheet.section("Tensions")
    sheet.report("tight_tension", "slack_tension")
    if sheet.can_find("effort"):
        sheet.section("Lever")
        sheet.report("effort")
    _mounting.design(sheet)
    sheet.section("Band")
    if sheet.states("pressure") and sheet.has("thickness") and not sheet.states("width"):
        _widen_for_both_limits(sheet)
        return
    strength_known = sheet.can_find("stress", assuming=False)
    for name in ("width", "thickness") if sheet.states("pressure") or sheet.has("width") else ("thickness", "width"):
        if name == "width" or strength_known:
            sheet.adopt(name)
            sheet.report(name)
    _check(sheet)


def _widen_for_both_limits(sheet: Worksheet) -> None:
    """With the thickness fixed, the stress may need a wider band than the lining does."""
    trial = sheet.scratch()
    for_lining = round(trial.adopt("width"))
    if _check(trial):
        sheet.adopt("width")
        _check(sheet)
    else:
        sheet.least("width")
        sheet.remark("A band so narrow would be overstressed, so it is widened.")
        if not sheet.try_sizes(
            "width", _check, range(for_lining, WIDEST_BAND), why="The narrowest that is strong enough."
        ):
            sheet.no_design("no band of this thickness is strong enough", "Give a thicker band.", "thickness")
    sheet.report("width")


def _check(sheet: Worksheet) -> bool:
    lining = check_lining(sheet, "pressure")
    return sheet.check_limit("stress", "The band is strong enough.", "The band is overstressed.") and lining
