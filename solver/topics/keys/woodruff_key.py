"""Woodruff keys: a segment of a disc, seated in the shaft."""

from solver.engine import Assume, Handbook, Quantity, Relation, Require, Topic, Worksheet
from solver.topics._criteria import governing
from solver.topics.keys import _key, _steel
from solver.topics.shafts._shafting import TORQUE_RULES

QUANTITIES = [
    *_key.SHAFT_QUANTITIES,
    Quantity("key_diameter", "D", "mm", "Diameter of the key", usual=(10, 60)),
    Quantity("key_radius", "R", "mm", "Radius of the key", usual=(5, 30)),
    Quantity("key_width", "b", "mm", "Key width", aliases=("width", "key_thickness"), usual=(1, 14)),
    Quantity("key_height", "h", "mm", "Key height", aliases=("height",), usual=(4, 20)),
    Quantity("seat_depth", "t", "mm", "Depth in the shaft", aliases=("keyway_depth",), usual=(2, 12)),
    Quantity("projection", "e", "mm", "Height in the hub", usual=(0.5, 6)),
    Quantity("chord", "l", "mm", "Length at the surface of the shaft", usual=(4, 60)),
    Quantity("shear_area", "A_s", "mm^2", "Area in shear"),
    Quantity("side_area", "A", "mm^2", "Area of a side"),
    Quantity("seat_area", "A_t", "mm^2", "Bearing area in the shaft"),
    Quantity("hub_area", "A_h", "mm^2", "Bearing area in the hub"),
    Quantity("bearing_area", "A_c", "mm^2", "Area in crushing"),
    Quantity("key_force", "F_k", "N", "Force on the key"),
    *_key.LONE_KEY_QUANTITIES,
    *_steel.QUANTITIES,
]

OPTIONS = _steel.OPTIONS


def _segment(area: str, depth: str) -> Relation:
    formula = f"{area} = R^2*acos(1 - {depth}/R) - (R - {depth})*sqrt({depth}*(2*R - {depth}))"
    return Relation(formula, why="A segment of a circle.", weight=1.5)


RULES = [
    *TORQUE_RULES,
    *_steel.ALLOWABLE,
    Relation("R = D/2", weight=0.25),
    Relation("h = t + e", weight=0.5),
    Relation("l = 2*sqrt(t*(D - t))"),
    Relation("A_s = b*l", weight=0.5),
    _segment("A", "h"),
    _segment("A_t", "t"),
    Relation("A_h = A - A_t", weight=0.5),
    Relation("F_k = 2*M_t/d"),
    Relation("T_s = tau_k*A_s*d/2", weight=2),
    Relation("T_c = sigma_c*A_c*d/2", weight=2),
    Relation("A_c = min(A_t, A_h)", why="The smaller governs.", weight=0.5),
    Assume("e = b/2", why="The key stands out by half its width.", unless=("t",)),
    Assume("h = R", why="The key is half a disc."),
    governing("M_t = min(T_s, T_c)"),
    *_steel.GOVERNING,
    Handbook("F_k = min(tau_k*A_s, sigma_c*A_c)", why="The smaller governs.", reversible=True, weight=2),
    *_key.SHEAR.rules("F_k/A_s"),
    *_key.CRUSHING.rules("F_k/A_c"),
    Require("D > h", "the key must be less than a whole disc"),
    Require("h > t", "the key must stand out of the shaft"),
    Require("d > t", "the seat must not cut through the shaft"),
    Require("d > b", "the key must be narrower than the shaft"),
]


def check(sheet: Worksheet) -> None:
    """The stresses in the key, and whether it is safe."""
    sheet.section("Force and areas")
    sheet.find("key_force", "shear_area", "bearing_area")
    sheet.section("Stresses")
    for criterion in (_key.SHEAR, _key.CRUSHING):
        criterion.check(sheet)
        sheet.report(criterion.induced.name)
    if sheet.states("yield_strength"):
        sheet.report("shear_safety", "crushing_safety")


TOPIC = Topic(
    "woodruff-key",
    "Woodruff key",
    QUANTITIES,
    RULES,
    OPTIONS,
    procedures={"check": check},
    about="A key cut from a disc. It shears along its chord at the surface of the shaft, and crushes on the smaller of "
    "its areas in the shaft and in the hub. The force is taken to act at the surface of the shaft. There is no table "
    "of sizes: give the key's own.",
)
