"""A long riveted seam, worked for one pitch length."""

import math
from dataclasses import replace

from solver.engine import Assume, Handbook, Lookup, Option, Quantity, Relation, Require, Rule, Table, Worksheet
from solver.topics._options import When
from solver.topics._proportions import report_rounded, size
from solver.topics.rivets import _rivets
from solver.topics.rivets._rivets import CRUSHING, NO_CRUSHING, force, on_the_rivet

PITCH_CONSTANTS = Table(__file__, "pitch_constants.csv")

QUANTITIES = [
    *_rivets.PLATE_QUANTITIES,
    Quantity("rows", "z", "", "Rows of rivets", aliases=("number_of_rows",), whole=True, usual=(1, 4)),
    Quantity("rivets_per_pitch", "n", "", "Rivets in a pitch", aliases=("rivets",), whole=True, usual=(1, 7)),
    Quantity("single_shear_rivets", "n_1", "", "Rivets in single shear", at_least=0, whole=True, usual=(1, 3)),
    Quantity("double_shear_rivets", "n_2", "", "Rivets in double shear", whole=True, usual=(1, 8)),
    _rivets.DOUBLE_SHEAR,
    Quantity("pitch", "p", "mm", "Pitch", usual=(20, 300), prefer=("smaller", "A closer pitch makes a tighter seam.")),
    Quantity("balanced_pitch", "p_e", "mm", "Pitch for equal strengths", aliases=("calculated_pitch",)),
    Quantity("max_pitch", "p_max", "mm", "Greatest pitch"),
    _rivets.MIN_PITCH,
    Quantity("pitch_constant", "C", "", "Pitch constant", usual=(1.3, 6)),
    Quantity("inner_pitch", "p_i", "mm", "Pitch of the inner rows"),
    _rivets.BACK_PITCH,
    size("inner_back_pitch", "p_bi", "Distance between inner rows"),
    Quantity("diagonal_pitch", "p_d", "mm", "Diagonal pitch"),
    size("cover_thickness", "t_1", "Cover thickness", "strap_thickness", "wide_cover_thickness"),
    size("narrow_cover_thickness", "t_2", "Narrow cover thickness"),
    force("tearing_strength", "P_t", "Strength in tearing", "tearing_resistance"),
    force("combined_strength", "P_ts", "Strength at the second row"),
    *_rivets.STRENGTHS,
    force("rivet_strength", "P_r", "Strength of the rivets"),
    force("load", "P", "Load on a pitch", "load_per_pitch"),
    *_rivets.WORKING_STRESSES,
    Quantity("tearing_efficiency", "eta_t", "%", "Efficiency in tearing", usual=(30, 95)),
    Quantity("shearing_efficiency", "eta_s", "%", "Efficiency in shear"),
    Quantity("crushing_efficiency", "eta_c", "%", "Efficiency in crushing"),
    Quantity(
        "efficiency", "eta", "%", "Efficiency", aliases=("joint_efficiency",), below=100, usual=(30, 95), limit="target"
    ),
]


JOINT = Option(
    "joint",
    "Joint",
    {
        "lap": "lap",
        "single-cover": "butt, with one cover",
        "double-cover": "butt, with two equal covers",
        "unequal-covers": "butt, with a wide and a narrow cover",
    },
    default="lap",
    reason="No cover plate is mentioned.",
    implied_by={"unequal-covers": ("single_shear_rivets", "narrow_cover_thickness")},
)
OPTIONS = [
    _rivets.PATTERN,
    Option(
        "outer_row",
        "Outer row",
        {"full": "as full as the others", "half": "with every other rivet left out"},
        default="full",
        reason="All the rows are alike.",
        implied_by={"half": ("inner_pitch", "combined_strength", "inner_back_pitch", "single_shear_rivets")},
    ),
    Option(
        "diameter_rule",
        "Rivets sized by",
        {"unwin": "Unwin's formula", "equal-strength": "equal strength in shear and crushing"},
        default="unwin",
        reason="It is the usual rule for plates over 8 mm thick.",
    ),
    Option(
        "pitch_rule",
        "Plate made as strong as",
        {"shear": "the rivets in shear", "weaker": "the rivets in the weaker of shear and crushing"},
        default="shear",
        reason="The usual rule for the pitch.",
    ),
    Option(
        "seam",
        "Seam",
        {"tight": "tight against leaks", "structural": "structural"},
        default="tight",
        reason="The boiler code's greatest pitch then applies.",
    ),
    _rivets.SIZING,
    _rivets.BASIS,
    _rivets.CRUSHING_COUNTS,
]


ONE_PLANE = {"joint": ("lap", "single-cover")}
ONE_COVER, TWO_COVERS, UNEQUAL = {"joint": "single-cover"}, {"joint": "double-cover"}, {"joint": "unequal-covers"}
FULL, HALF = {"outer_row": "full"}, {"outer_row": "half"}
ZIG_ZAG, CHAIN = {"pattern": "zig-zag"}, {"pattern": "chain"}


def _for_equal_strength(formula: str, joint: When) -> Handbook:
    why = "So that the rivets are as strong in shear as in crushing."
    return Handbook(formula, why=why, unless=("d_r",), when={**joint, "diameter_rule": "equal-strength"})


RELATIONS: list[Rule] = [
    Relation("P_t = (p - d)*t*sigma_t", weight=1.5),
    *on_the_rivet(Relation("P_s = n*pi*{d}^2*tau/4", weight=1.5, when=ONE_PLANE)),
    *on_the_rivet(Relation("tau_r = 4*P/(n*pi*{d}^2)", weight=1.5, when=ONE_PLANE)),
    *on_the_rivet(Relation("P_s = k*n*pi*{d}^2*tau/4", weight=1.5, when=TWO_COVERS)),
    *on_the_rivet(Relation("tau_r = 4*P/(k*n*pi*{d}^2)", weight=1.5, when=TWO_COVERS)),
    *on_the_rivet(Relation("P_s = (n_1 + k*n_2)*pi*{d}^2*tau/4", weight=1.5, when=UNEQUAL)),
    *on_the_rivet(Relation("tau_r = 4*P/((n_1 + k*n_2)*pi*{d}^2)", weight=1.5, when=UNEQUAL)),
    *on_the_rivet(Relation("P_c = n*{d}*t*sigma_c", weight=1.5)),
    *on_the_rivet(Relation("P_ts = (p - 2*d)*t*sigma_t + k*pi*{d}^2*tau/4", weight=1.5, when=HALF | TWO_COVERS)),
    *on_the_rivet(
        Relation(
            "P_ts = (p - 2*d)*t*sigma_t + pi*{d}^2*tau/4",
            weight=1.5,
            when={**HALF, "joint": ("lap", "single-cover", "unequal-covers")},
        )
    ),
    Relation("P_j = min(P_t, P_s, P_c)", when=FULL | CRUSHING),
    Relation("P_j = min(P_t, P_s)", when=FULL | NO_CRUSHING),
    Relation("P_j = min(P_t, P_s, P_c, P_ts)", when=HALF | CRUSHING),
    Relation("P_j = min(P_t, P_s, P_ts)", when=HALF | NO_CRUSHING),
    Relation("P_0 = p*t*sigma_t"),
    Relation("eta = P_j/P_0"),
    Relation("eta_t = (p - d)/p"),
    Relation("eta_s = P_s/P_0"),
    Relation("eta_c = P_c/P_0"),
    Relation("P_u = n_s*P_j"),
    Relation("sigma_p = P/((p - d)*t)"),
    *on_the_rivet(Relation("sigma_b = P/(n*{d}*t)")),
    Relation("n = n_1 + n_2", weight=0.25, when=UNEQUAL),
    Relation("p_i = p/2", weight=0.5, when=HALF),
    Relation("p_d = sqrt(p_b^2 + (p/2)^2)", when=FULL),
    Relation("p_d = sqrt(p_b^2 + (p/4)^2)", when=HALF),
    Relation("p_e = d + P_s/(t*sigma_t)", weight=1.5, when={"pitch_rule": "shear"}),
    Relation("P_r = min(P_s, P_c)", weight=0.5),
    Relation("p_e = d + P_r/(t*sigma_t)", weight=1.5, when={"pitch_rule": "weaker"}),
    *_rivets.MATERIALS,
    _rivets.PLATE_BETWEEN_HOLES,
    Require("p > 2*d", "the holes of the inner rows must leave some plate between them", when=HALF),
]

_CODE = _rivets.BY_THE_CODE
_AT_THE_LOAD = "The stress that the load causes."

ASSUMPTIONS: list[Rule] = [
    Handbook("n = z", why="One from each row.", weight=0, when=FULL),
    Handbook("n = 2*z - 1", why="One from the outer row and two from each other row.", weight=0.25, when=HALF),
    Handbook("z = n", weight=0, when=FULL),
    Handbook("z = (n + 1)/2", weight=0, when=HALF),
    Assume("n_1 = 1", why="The narrow cover stops short of the outer row.", weight=0, when=UNEQUAL),
    _rivets.UNFACTORED,
    Handbook("n_s = min(sigma_u/sigma_p, tau_u/tau_r, sigma_cu/sigma_b)", when=FULL | CRUSHING),
    Handbook("n_s = min(sigma_u/sigma_p, tau_u/tau_r)", when=FULL | NO_CRUSHING),
    *_rivets.unwin(when={"diameter_rule": "unwin"}),
    _for_equal_strength("d = 4*t*sigma_c/(pi*tau)", ONE_PLANE),
    _for_equal_strength("d = 4*t*sigma_c/(pi*k*tau)", TWO_COVERS),
    _for_equal_strength("d = 4*n*t*sigma_c/(pi*(n_1 + k*n_2)*tau)", UNEQUAL),
    *_rivets.HOLE_RULES,
    Handbook("p = p_e", weight=0, unless=("eta", "P_j")),
    Assume("p = d/(1 - eta)", why="Tearing is taken to govern."),
    replace(_rivets.ROOM_FOR_HEADS, when=FULL),
    Handbook("p_min = 4*d", why="To leave room for the heads of the inner rows.", weight=0.5, when=HALF),
    Handbook("p_max = C*t + 41.28[mm]", why=_CODE),
    Lookup("C", PITCH_CONSTANTS, row={"joint": "joint"}, by="n", how="down"),
    Handbook("p_b = 0.33*p + 0.67*d", why=_CODE, when=FULL | ZIG_ZAG),
    Handbook("p_b = 2*d", why=_CODE, when=FULL | CHAIN),
    Handbook("p_b = 0.2*p + 1.15*d", why=_CODE, when=HALF | ZIG_ZAG),
    Handbook("p_b = max(0.33*p + 0.67*d, 2*d)", why=_CODE, when=HALF | CHAIN),
    Handbook("p_bi = 0.165*p + 0.67*d", why=_CODE, when=HALF | ZIG_ZAG),
    Handbook("p_bi = 2*d", why=_CODE, when=HALF | CHAIN),
    Handbook("t_1 = 1.125*t", why=_CODE, when=FULL | ONE_COVER),
    Handbook("t_1 = 1.125*t*(p - d)/(p - 2*d)", why=_CODE, when=HALF | ONE_COVER),
    Handbook("t_1 = 0.625*t", why=_CODE, when=FULL | TWO_COVERS),
    Handbook("t_1 = 0.625*t*(p - d)/(p - 2*d)", why=_CODE, when=HALF | TWO_COVERS),
    Handbook("t_1 = 0.75*t", why=f"The wide cover. {_CODE}", when=UNEQUAL),
    Handbook("t_2 = 0.625*t", why=_CODE, when=UNEQUAL),
    _rivets.USUAL_MARGIN,
    Handbook("P = P_t", why="The plate is stressed to its limit.", weight=0.25, unless=("tau", "tau_u", "P_j")),
    Handbook("P = P_j", why="The joint carries its full safe load.", weight=0.25, reversible=True),
    Handbook("sigma_t = sigma_p", why=_AT_THE_LOAD, weight=0, unless=("sigma_u", "tau", "sigma_c")),
    Handbook("tau = tau_r", why=_AT_THE_LOAD, weight=0, unless=("tau_u",)),
    Handbook("sigma_c = sigma_b", why=_AT_THE_LOAD, weight=0, unless=("sigma_cu",)),
]

_MODES = {
    "tearing_strength": "tearing of the plate",
    "shearing_strength": "shearing of the rivets",
    "crushing_strength": "crushing",
    "combined_strength": "tearing at the second row, with shearing of the outer rivets",
}
_THIN_PLATE_MM = 8
_PITCH_SLACK_MM = 1
"""Books often round the greatest pitch up."""


def design(sheet: Worksheet) -> None:
    """The rivets, their spacing, and the efficiency of the joint."""
    sheet.section("Rivets")
    is_thin = sheet.find("plate_thickness") < _THIN_PLATE_MM
    if is_thin and not (sheet.has("hole_diameter") or sheet.has("rivet_diameter")) and sheet.states("crushing_stress"):
        sheet.decide("diameter_rule", "equal-strength", "Unwin's formula does not hold for so thin a plate.", weight=0)
    _rivets.adopt_hole(sheet)
    sheet.section("Pitch")
    _choose_pitch(sheet)
    sheet.section("Other dimensions")
    rows, joint = sheet.find("rows"), sheet.option("joint")
    is_half = sheet.option("outer_row") == "half"
    wanted = {
        "back_pitch": rows > 1,
        "inner_back_pitch": rows > 2 and is_half,
        "margin": True,
        "cover_thickness": joint != "lap",
        "narrow_cover_thickness": joint == "unequal-covers",
    }
    report_rounded(sheet, *(name for name, needed in wanted.items() if needed))
    strengths(sheet)


def strengths(sheet: Worksheet) -> None:
    """The strength of the joint, its efficiency, and how it would fail."""
    sheet.section("Strength of one pitch length")
    sheet.report("tearing_strength", "shearing_strength")
    if sheet.option("crushing") == "counted":
        sheet.report("crushing_strength")
    if sheet.option("outer_row") == "half":
        sheet.report("combined_strength")
    sheet.find("strength")
    sheet.section("Efficiency")
    sheet.report("efficiency")
    _rivets.name_the_weakest(sheet, _MODES)


def _choose_pitch(sheet: Worksheet) -> None:
    balanced, least = sheet.find("balanced_pitch"), sheet.find("min_pitch")
    greatest = sheet.find("max_pitch") if sheet.option("seam") == "tight" else math.inf
    pitch, why = round(balanced), "Rounded to the nearest millimetre."
    if pitch > greatest:
        pitch, why = math.floor(greatest), "Equal strengths would need too wide a pitch, so the greatest is taken."
    if pitch < least:
        pitch, why = math.ceil(least), "The heads would have no room at a closer pitch, so the least is taken."
    sheet.decide("pitch", pitch, why)
    _rivets.check_room_for_heads(sheet)
    if sheet.find("pitch") > greatest + _PITCH_SLACK_MM:
        sheet.check("p <= p_max", "", "The seam would not stay tight: use smaller rivets or a thicker plate.")
    sheet.report("pitch")
