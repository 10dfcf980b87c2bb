"""An angle or other unsymmetrical section, welded so that the load has no moment about the welds."""

from solver.engine import Assume, Handbook, Option, Quantity, Relation, Require, Topic, Worksheet
from solver.topics._shear_theory import SHEAR_THEORY
from solver.topics.welds import _welds

QUANTITIES = [
    _welds.LOAD,
    *_welds.FILLET_QUANTITIES,
    _welds.PER_LENGTH,
    _welds.TOTAL_LENGTH,
    Quantity("width", "b", "mm", "Width between the welds", aliases=("welded_leg",), usual=(20, 400)),
    Quantity("outstand", "c", "mm", "Outstanding leg", aliases=("other_leg",), usual=(20, 400)),
    Quantity("thickness", "s", "mm", "Thickness of the angle", usual=(3, 30)),
    Quantity("section_area", "A", "mm^2", "Area of the section"),
    Quantity("tensile_stress", "sigma_t", "MPa", "Stress in the section", aliases=("allowable_tensile_stress",)),
    Quantity("heel_distance", "y_1", "mm", "Centroid from the heel", aliases=("centroid",)),
    Quantity("toe_distance", "y_2", "mm", "Centroid from the toe"),
    Quantity("heel_length", "l_1", "mm", "Weld at the heel"),
    Quantity("toe_length", "l_2", "mm", "Weld at the toe"),
    Quantity("heel_load", "P_1", "N", "Load on the heel weld"),
    Quantity("toe_load", "P_2", "N", "Load on the toe weld"),
    _welds.ALLOWANCE,
    Quantity("heel_run", "l_r1", "mm", "To be laid at the heel"),
    Quantity("toe_run", "l_r2", "mm", "To be laid at the toe"),
]

OPTIONS = [
    Option(
        "welds",
        "Welds",
        {"sides": "along both edges", "sides-and-end": "along both edges and across the end"},
        default="sides",
        reason="No end weld is mentioned.",
    ),
    Option("sections", "Sections", {"one": "1", "two": "2"}, default="one", reason="No pair is mentioned."),
    SHEAR_THEORY,
]

SIDES, WITH_END = {"welds": "sides"}, {"welds": "sides-and-end"}
_MOMENTS = "Taking moments about the toe."

RULES = [
    Relation("q = t*tau"),
    Relation("L = P/q", weight=1.5, when={"sections": "one"}),
    Relation("L = P/(2*q)", why="Each of the pair carries half.", weight=1.5, when={"sections": "two"}),
    Relation("b = y_1 + y_2", weight=0.5),
    Relation("l_1 = L*y_2/b", why=_MOMENTS, weight=2, when=SIDES),
    Relation("L = l_1 + l_2", when=SIDES),
    Relation("l_1 = L*y_2/b - b/2", why=_MOMENTS, weight=2, when=WITH_END),
    Relation("L = l_1 + l_2 + b", when=WITH_END),
    Relation("P_1 = q*l_1"),
    Relation("P_2 = q*l_2"),
    Relation("P = sigma_t*A", when={"sections": "one"}),
    Relation("P = 2*sigma_t*A", when={"sections": "two"}),
    Relation("l_r1 = l_1 + a", weight=0.5),
    Relation("l_r2 = l_2 + a", weight=0.5),
    *_welds.FILLET_RULES,
    Handbook("A = (b + c - s)*s"),
    Handbook("y_1 = (b^2 + (c - s)*s)/(2*(b + c - s))", why="Taking the angle as two rectangles.", weight=2),
    _welds.USUAL_ALLOWANCE,
    Assume("h = s", why="The fillet is as large as the edge of the angle allows."),
    Require("b > y_1", "the centroid must lie between the welds"),
    Require("c > s", "a leg must be longer than it is thick"),
    Require("L*y_1 > b^2/2", "the end weld is too long to be balanced; leave it out or make it smaller", when=WITH_END),
]


def design(sheet: Worksheet) -> None:
    """The dimensions of the welds."""
    if sheet.has("total_length") or (sheet.has("heel_length") and sheet.has("toe_length")):
        _welds.size_leg(sheet)
        return
    sheet.section("Total length")
    sheet.find("total_length")
    sheet.section("Sharing it between the edges")
    sheet.report("heel_length", "toe_length")


TOPIC = Topic(
    "unsymmetrical-weld",
    "Welded unsymmetrical section",
    QUANTITIES,
    RULES,
    OPTIONS,
    procedures={"design": design},
    about="An axially loaded section with fillets of one size along its two edges, and perhaps across its end, all in "
    "shear. The heel is the edge nearer the centroid. Give the centroid, or the legs and thickness of a plain angle.",
)
