"""The riveted lap seam round a boiler shell."""

import math

from solver.engine import WHOLE_NUMBERS, Assume, Handbook, Quantity, Relation, Topic, Worksheet
from solver.topics._proportions import report_rounded
from solver.topics.rivets import _rivets, _shells
from solver.topics.rivets._rivets import force, on_the_rivet

QUANTITIES = [
    *_shells.QUANTITIES,
    *_rivets.PLATE_QUANTITIES,
    Quantity("end_load", "F", "N", "Load on the end", aliases=("load",)),
    force("rivet_strength", "R", "Strength of a rivet in shear"),
    Quantity("rivets", "N", "", "Rivets needed", aliases=("number_of_rivets",), sizes=WHOLE_NUMBERS),
    Quantity("rows", "z", "", "Rows of rivets", aliases=("number_of_rows",), sizes=WHOLE_NUMBERS, usual=(1, 3)),
    Quantity("rivets_per_row", "N_r", "", "Rivets in a row", sizes=WHOLE_NUMBERS),
    Quantity("total_rivets", "N_t", "", "Rivets in all"),
    Quantity("pitch", "p", "mm", "Pitch", usual=(20, 200)),
    _rivets.MIN_PITCH,
    Quantity(
        "efficiency", "eta", "%", "Efficiency in tearing", aliases=("tearing_efficiency",), below=100, usual=(40, 80)
    ),
    Quantity("shearing_efficiency", "eta_s", "%", "Efficiency in shear"),
    _rivets.BACK_PITCH,
    Quantity("overlap", "a", "mm", "Overlap of the plates"),
    Quantity("plate_stress", "sigma_p", "MPa", "Tension in the plate"),
    _rivets.BEARING_STRESS,
]

OPTIONS = [_rivets.PATTERN, _rivets.SIZING, _rivets.BASIS]

RULES = [
    Relation("F = pi/4*D^2*p_s"),
    *on_the_rivet(Relation("R = pi/4*{d}^2*tau")),
    Relation("eta = (p - d)/p"),
    Relation("eta_s = z*R/(p*t*sigma_t)"),
    Relation("N_t = z*N_r", weight=0.25),
    Relation("sigma_p = F/(N_r*(p - d)*t)"),
    *on_the_rivet(Relation("sigma_b = F/(N_t*{d}*t)")),
    *_rivets.MATERIALS,
    _shells.CORROSION,
    _shells.PLATE,
    *_rivets.unwin("N"),
    Handbook("d = D*sqrt(p_s/(N*tau))", why="The rivets carry the end load in single shear.", unless=("d_r",)),
    *_rivets.HOLE_RULES,
    Handbook("N = F/R", why="The rivets carry the end load in single shear.", weight=1.5),
    Handbook("N_r = N/z", unless=("p", "eta")),
    Handbook("N_r = pi*(D + t)/p"),
    Handbook("p = pi*(D + t)/N_r"),
    Handbook("z = N/N_r"),
    Handbook("p_b = 0.33*p + 0.67*d", why=_rivets.BY_THE_CODE, when={"pattern": "zig-zag"}),
    Handbook("p_b = 2*d", why=_rivets.BY_THE_CODE, when={"pattern": "chain"}),
    _rivets.ROOM_FOR_HEADS,
    _rivets.USUAL_MARGIN,
    Handbook("a = (z - 1)*p_b + 2*m"),
    Assume("eta_l = 80[%]", why="Usual for a butt seam with two covers; unverified.", allowed=(70, 90)),
    _rivets.PLATE_BETWEEN_HOLES,
]


def design(sheet: Worksheet) -> None:
    """The rivets, their rows and pitch, and the overlap."""
    sheet.section("Plate and rivets")
    sheet.adopt("plate_thickness")
    sheet.report("plate_thickness")
    _rivets.adopt_hole(sheet)
    sheet.section("Number of rivets")
    report_rounded(sheet, "rivets")
    sheet.section("Rows and pitch")
    if any(map(sheet.states, ("pitch", "efficiency", "rivets_per_row"))):
        report_rounded(sheet, "rivets_per_row", "rows")
    else:
        room = math.pi * (sheet.find("shell_diameter") + sheet.find("plate_thickness"))
        rows = math.ceil(sheet.find("rivets") / max(1, room // (2 * sheet.find("hole_diameter"))))
        sheet.decide("rows", rows, "The fewest that leave a pitch of $2*d$, for forming the heads.")
        report_rounded(sheet, "rows", "rivets_per_row")
    sheet.report("total_rivets", "pitch", "efficiency")
    _rivets.check_room_for_heads(sheet)
    if sheet.can_find("tensile_stress", assuming=False):
        sheet.check("sigma_p <= sigma_t", "The plate does not tear.", "The plate would tear: use more rows.")
    if sheet.can_find("crushing_stress", assuming=False):
        sheet.check("sigma_b <= sigma_c", "The rivets do not crush.", "The rivets would crush: use more of them.")
    sheet.section("Overlap")
    report_rounded(sheet, "margin")
    if sheet.find("rows") > 1:
        report_rounded(sheet, "back_pitch")
    else:
        sheet.decide("overlap", 2 * sheet.find("margin"), "A margin on each side of the one row.")
    sheet.report("overlap")


TOPIC = Topic(
    "circumferential-joint",
    "Circumferential joint of a boiler",
    QUANTITIES,
    RULES,
    OPTIONS,
    procedures={"design": design},
    about="The lap seam round a thin shell, whose rivets hold the end on in single shear. Give the plate, or the data "
    "that size it for the longitudinal seam. Give `efficiency` or `pitch` to find the rows, or `rows` to find the "
    "pitch. To design both seams, make `boiler-joint` the first part and pass on its plate and hole.",
)
