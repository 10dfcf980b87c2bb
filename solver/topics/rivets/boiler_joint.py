"""The longitudinal seam of a riveted boiler shell."""

from dataclasses import replace

from solver.engine import Assume, Handbook, Quantity, Relation, Topic, Worksheet
from solver.topics.rivets import _seams, _shells
from solver.topics.rivets._rivets import BY_THE_CODE

QUANTITIES = [*_shells.QUANTITIES, Quantity("safe_pressure", "p_w", "MPa", "Safe pressure"), *_seams.QUANTITIES]

OPTIONS = [replace(_seams.JOINT, default="double-cover", reason="The usual longitudinal seam."), *_seams.OPTIONS]

TWO_PLANES = {"joint": ("double-cover", "unequal-covers")}
_USUAL = "A cautious figure for a joint of this kind, checked once the seam is designed; unverified."

RULES = [
    *_seams.RELATIONS,
    Relation("p_w = 2*sigma_t*eta*(t - c)/D", why="From the hoop stress in a thin shell."),
    Assume("k = 1.875", why=BY_THE_CODE, allowed=(1.75, 2)),
    _shells.CORROSION,
    Assume("eta_l = min(0.4 + 0.1*z, 0.7)", why=_USUAL, allowed=(45, 95), unless=("eta",), when=_seams.ONE_PLANE),
    Assume("eta_l = min(0.5 + 0.1*z, 0.85)", why=_USUAL, allowed=(45, 95), unless=("eta",), when=TWO_PLANES),
    Handbook("eta_l = eta", weight=0),
    _shells.PLATE,
    *_seams.ASSUMPTIONS,
    Handbook("p_s = p_w", weight=0, reversible=True),
]


def design(sheet: Worksheet) -> None:
    """The plate, the rivets, their spacing, and the efficiency of the joint."""
    sheet.section("Plate")
    sheet.adopt("plate_thickness")
    sheet.report("plate_thickness")
    is_sized_here = sheet.has("assumed_efficiency") and sheet.has("pressure")
    _seams.design(sheet)
    if is_sized_here:
        sheet.check(
            "p_w >= p_s",
            "The seam as designed carries the working pressure.",
            "The seam is less efficient than was assumed, so the plate should be made thicker.",
            decisive=False,
        )


TOPIC = Topic(
    "boiler-joint",
    "Longitudinal joint of a boiler",
    QUANTITIES,
    RULES,
    OPTIONS,
    procedures={"design": design, "strengths": _seams.strengths},
    about="The seam along a thin shell, with all the names of `riveted-joint`. The plate is sized with "
    "`assumed_efficiency`, and `efficiency` is what the finished seam achieves. For a triple-riveted joint with five "
    "rivets to a pitch, give `rows: 3` and `outer_row: half`. The seam round the shell is `circumferential-joint`.",
)
