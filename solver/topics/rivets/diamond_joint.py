"""A riveted splice in a flat bar, in diamond (lozenge) or chain formation."""

from dataclasses import replace
from itertools import accumulate

from solver.engine import WHOLE_NUMBERS, Assume, Handbook, Option, Quantity, Relation, Require, Rule, Topic, Worksheet
from solver.topics._options import When
from solver.topics._proportions import report_rounded, size
from solver.topics.rivets import _rivets
from solver.topics.rivets._rivets import CRUSHING, NO_CRUSHING, force, on_the_rivet

ROWS = range(1, 7)

QUANTITIES = [
    size("width", "b", "Width of the plate", "plate_width"),
    *_rivets.PLATE_QUANTITIES,
    _rivets.DOUBLE_SHEAR,
    force("load", "P", "Load", "force", "pull"),
    Quantity("rivets", "N", "", "Number of rivets", aliases=("number_of_rivets",), sizes=WHOLE_NUMBERS, usual=(2, 21)),
    *(Quantity(f"row_{row}", f"n_{row}", "", f"Rivets in row {row}", whole=True, usual=(1, 6)) for row in ROWS),
    force("rivet_shear_strength", "R_s", "Strength of a rivet in shear"),
    force("rivet_crushing_strength", "R_c", "Strength of a rivet in crushing"),
    force("rivet_value", "R", "Strength of a rivet", "rivet_strength"),
    force("strength_1", "P_1", "Strength at row 1", "tearing_strength"),
    *(force(f"strength_{row}", f"P_{row}", f"Strength at row {row}") for row in ROWS[1:]),
    force("other_plate_strength", "P_e", "Strength of the other plate"),
    *_rivets.STRENGTHS,
    Quantity("efficiency", "eta", "%", "Efficiency", aliases=("joint_efficiency",), below=100, usual=(30, 95)),
    *_rivets.WORKING_STRESSES,
    size("thickness_for_tearing", "t_t", "Thickness against tearing"),
    size("thickness_for_crushing", "t_c", "Thickness against crushing"),
    size("cover_thickness", "t_1", "Cover thickness", "strap_thickness"),
    size("pitch", "p", "Pitch"),
    _rivets.BACK_PITCH,
]

OPTIONS = [
    Option(
        "joint",
        "Joint",
        {"lap": "lap", "single-cover": "butt, with one cover", "double-cover": "butt, with two covers"},
        default="double-cover",
        reason="The usual splice for a tie bar.",
    ),
    Option(
        "pattern",
        "Riveting",
        ("diamond", "chain"),
        default="diamond",
        reason="Each row has one rivet more than the last, so that few holes weaken the outer row.",
    ),
    Option(
        "rows",
        "Rows to check",
        [str(row) for row in ROWS],
        # A row is needed once the rivets outnumber the 1 + 2 + ... places of the rows before it.
        implied_when={str(row): (f"N > {sum(range(row))}",) for row in ROWS},
    ),
    _rivets.SIZING,
    _rivets.BASIS,
    replace(
        _rivets.CRUSHING_COUNTS,
        implied_by={"counted": (*_rivets.CRUSHING_COUNTS.implied_by["counted"], "rivet_crushing_strength")},
    ),
]

DIAMOND, CHAIN, TWO_COVERS = {"pattern": "diamond"}, {"pattern": "chain"}, {"joint": "double-cover"}
ONE_PLANE = {"joint": ("lap", "single-cover")}


def _row(row: int) -> list[Rule]:
    """The strength and the rivets of a row behind the first."""
    before = [f"n_{each}" for each in range(1, row)]
    in_front = f"({' + '.join(before)})" if before[1:] else before[0]
    return [
        Relation(
            f"P_{row} = (b - n_{row}*d)*t*sigma_t + {in_front}*R",
            why="The rivets in front must fail before this row can tear." if row == 2 else "",
        ),
        Handbook(f"n_{row} = min(n_{row - 1} + 1, N - {in_front})", weight=0, when=DIAMOND),
        Handbook(f"n_{row} = n_1", weight=0, when=CHAIN),
    ]


def _hole_for_the_load(in_shear: str, when: When) -> list[Handbook]:
    """Crushing can be provided for only once the plate is known."""
    alone, either = "From shear of the rivets alone.", "From shear of the rivets, or from crushing."
    return [
        Handbook(f"d = {in_shear}", why=alone, unless=("d_r",), when={**when, **NO_CRUSHING}),
        Handbook(f"d = {in_shear}", why=alone, unless=("d_r", "t"), when={**when, **CRUSHING}),
        Handbook(f"d = max({in_shear}, P/(N*t*sigma_c))", why=either, unless=("d_r",), when={**when, **CRUSHING}),
    ]


def _weakest(rows: int) -> list[Relation]:
    """The strength of a joint that has so many rows to check."""
    sections, when = ", ".join(f"P_{row}" for row in ROWS[:rows]), {"rows": str(rows)}
    why = "The other plate carries the whole load across the last row."
    rules = [Relation(f"P_e = (b - n_{rows}*d)*t*sigma_t", why=why, when=when | {"joint": "lap"})]
    for joints, other in ((("lap",), ", P_e" if rows > 1 else ""), (("single-cover", "double-cover"), "")):
        for crushing, modes in ((CRUSHING, "P_s, P_c"), (NO_CRUSHING, "P_s")):
            rules.append(Relation(f"P_j = min({sections}{other}, {modes})", when={**when, **crushing, "joint": joints}))
    return rules


_USUAL = "The usual proportion; unverified."

RULES = [
    *on_the_rivet(Relation("R_s = pi*{d}^2*tau/4", weight=1.5, when=ONE_PLANE)),
    *on_the_rivet(Relation("R_s = k*pi*{d}^2*tau/4", weight=1.5, when=TWO_COVERS)),
    *on_the_rivet(Relation("tau_r = 4*P/(N*pi*{d}^2)", weight=1.5, when=ONE_PLANE)),
    *on_the_rivet(Relation("tau_r = 4*P/(k*N*pi*{d}^2)", weight=1.5, when=TWO_COVERS)),
    *on_the_rivet(Relation("R_c = {d}*t*sigma_c", weight=1.5)),
    *on_the_rivet(Relation("sigma_b = P/(N*{d}*t)", weight=1.5)),
    Relation("R = min(R_s, R_c)", weight=0.5, when=CRUSHING),
    Relation("R = R_s", weight=0, when=NO_CRUSHING),
    Relation("P_1 = (b - n_1*d)*t*sigma_t", weight=1.5),
    Relation("sigma_p = P/((b - n_1*d)*t)"),
    Relation("P_s = N*R_s", weight=0.5),
    Relation("P_c = N*R_c", weight=0.5),
    *(rule for rows in ROWS for rule in _weakest(rows)),
    Relation("P_0 = b*t*sigma_t"),
    Relation("eta = P_j/P_0"),
    Relation("P_u = n_s*P_j"),
    *_rivets.MATERIALS,
    Assume("k = 1.875", why="Books allow 1.75 to 2.", allowed=(1.75, 2), when=TWO_COVERS),
    Assume("n_1 = 1", why="The point of the diamond.", weight=0, when=DIAMOND),
    *_rivets.unwin("N"),
    *_hole_for_the_load("sqrt(4*P/(N*pi*tau))", ONE_PLANE),
    *_hole_for_the_load("sqrt(4*P/(k*N*pi*tau))", TWO_COVERS),
    *_rivets.HOLE_RULES,
    _rivets.UNFACTORED,
    Handbook(
        "P = P_1", why="The joint is made as strong as the plate at its outer row.", weight=0, unless=("N", "P_j")
    ),
    Handbook("P = P_j", why="The joint carries its full safe load.", weight=0),
    Handbook("N = P/R", weight=1.5),
    Handbook("b = n_1*d + P/(t*sigma_t)", why="From tearing at the outer row."),
    Handbook("t = P/((b - n_1*d)*sigma_t)", why="From tearing at the outer row.", when=NO_CRUSHING),
    Handbook("t = P/((b - n_1*d)*sigma_t)", why="From tearing at the outer row.", unless=("N",), when=CRUSHING),
    Handbook("t = max(t_t, t_c)", why="The plate must neither tear nor crush.", weight=0.5, when=CRUSHING),
    Handbook("t_t = P/((b - n_1*d)*sigma_t)", why="At the outer row.", when=CRUSHING),
    *on_the_rivet(Handbook("t_c = P/(N*{d}*sigma_c)", when=CRUSHING)),
    *(rule for row in ROWS[1:] for rule in _row(row)),
    Handbook("t_1 = 0.75*t", why=_USUAL, weight=0.5, when=TWO_COVERS),
    Handbook("t_1 = 1.25*t", why=_USUAL, weight=0.5, when={"joint": "single-cover"}),
    Handbook("p = 3*d + 5[mm]", why=_USUAL, weight=0.5),
    Handbook("p_b = 2.5*d", why=_USUAL, weight=0.5),
    _rivets.USUAL_MARGIN,
    Require("b > n_1*d", "the holes must leave some of the plate"),
    *(Require(f"b > n_{row}*d", f"the holes of row {row} must leave some of the plate") for row in ROWS[1:]),
]

_MODES = {
    **{f"strength_{row}": f"tearing at row {row}" for row in ROWS},
    "other_plate_strength": "tearing of the other plate at the last row",
    "shearing_strength": "shearing of the rivets",
    "crushing_strength": "crushing",
}


def design(sheet: Worksheet) -> None:
    """The rivets, their spacing, and the efficiency of the joint."""
    sheet.section("Rivets")
    conditions = []
    if sheet.has("rivets") and sheet.has("load"):
        conditions = ["tau_r <= tau"]
        if sheet.has("plate_thickness") and sheet.option("crushing") == "counted":
            conditions.append("sigma_b <= sigma_c")
    _rivets.adopt_hole(sheet, *conditions)
    if missing := [name for name in ("plate_thickness", "width") if not sheet.has(name)]:
        sheet.section("Plate")
        report_rounded(sheet, *missing)
    if not sheet.has("rivets"):
        sheet.section("Number of rivets")
        report_rounded(sheet, "rivets")
    efficiency(sheet)
    if sheet.states("load"):
        sheet.check("P_j >= P", "The joint carries the load.", "The joint is too weak for the load.")
    sheet.section("Other dimensions")
    report_rounded(sheet, "margin", "pitch", "back_pitch")
    if sheet.option("joint") != "lap":
        report_rounded(sheet, "cover_thickness")
    widest = max(sheet.find(f"row_{row}") for row in ROWS if sheet.has(f"row_{row}"))
    if (widest - 1) * sheet.find("pitch") + 2 * sheet.find("margin") > sheet.find("width"):
        sheet.remark("The widest row does not fit across the plate at this pitch: close it up, or add a row.")


def strength(sheet: Worksheet) -> None:
    """The strength of the joint."""
    if not sheet.has("strength"):
        sheet.section("Strength of the joint")
        if not sheet.has("rivets"):
            report_rounded(sheet, "rivets")
        sheet.find(*(f"strength_{row}" for row in ROWS[: _rows_to_check(sheet)]), "strength")
        _rivets.name_the_weakest(sheet, _MODES)
    sheet.report("strength")


def safe_load(sheet: Worksheet) -> None:
    """The load that the joint can carry."""
    if sheet.has("rivets") and not sheet.can_find("load", assuming=False):
        strength(sheet)
    sheet.report("load")


def efficiency(sheet: Worksheet) -> None:
    """The efficiency of the joint."""
    strength(sheet)
    sheet.section("Efficiency")
    sheet.report("efficiency")


def _rows_to_check(sheet: Worksheet) -> int:
    """In a chain the outer row has as many holes as any, and no rivets in front of it."""
    if sheet.option("pattern") == "chain":
        sheet.decide("rows", "1", "The outer row is the weakest, since all have the same holes.", weight=0)
        return int(sheet.option("rows"))
    count = sheet.find("rivets")
    for row, placed in zip(ROWS, accumulate(round(sheet.peek(f"row_{row}")) for row in ROWS), strict=True):
        if placed >= count:
            sheet.decide("rows", str(row), "That many hold all the rivets.", weight=0)
            return int(sheet.option("rows"))
    return sheet.no_design("the rivets need more than six rows", "Use larger rivets, or more in row_1.", "rivets")


TOPIC = Topic(
    "diamond-joint",
    "Riveted splice in a flat bar",
    QUANTITIES,
    RULES,
    OPTIONS,
    procedures={"design": design, "strength": strength, "load": safe_load, "efficiency": efficiency},
    about="A tie bar of given width, joined in a diamond (lozenge) or a chain. `rivets` counts one side of a butt "
    "joint. Rows are numbered from the outside: a diamond has 1, 2, 3 and so on until the rivets run out, and `row_1` "
    "to `row_6` give any other order. A chain needs `row_1`. With no load, the joint is made as strong as the plate "
    "at its outer row. With a load and the number of rivets, `design` sizes the rivets and then the plate. "
    "The covers are sized by proportion, and not checked.",
)
