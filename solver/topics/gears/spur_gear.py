"""A pair of spur gears."""

from solver.engine import Handbook, Option, Quantity, Relation, Require, Topic, Worksheet
from solver.topics.gears import (
    _contact,
    _design,
    _dynamic_load,
    _interference,
    _materials,
    _pair,
    _rating,
    _strength,
    _surface_stress,
    _wear,
)
from solver.topics.gears._interference import EXTERNAL

QUANTITIES = _pair.strength_first(
    [
        _pair.module("m", "Module"),
        _pair.CENTRE_DISTANCE,
        *_pair.QUANTITIES,
        *_pair.STRAIGHT_TEETH,
        *_pair.PARALLEL_SHAFTS,
        Quantity("chordal_thickness", "s_c", "mm", "Chordal thickness"),
        Quantity("chordal_addendum", "h_c", "mm", "Chordal addendum"),
        Quantity("working_centre_distance", "a_w", "mm", "Working centre distance", usual=(30, 2000)),
        Quantity("working_pressure_angle", "alpha_w", "deg", "Working pressure angle", below=60, usual=(14, 30)),
        *_contact.QUANTITIES,
        *_interference.QUANTITIES,
        *_strength.QUANTITIES,
        *_dynamic_load.QUANTITIES,
        *_wear.QUANTITIES,
        *_surface_stress.QUANTITIES,
    ]
)

OPTIONS = [
    _pair.TOOTH_FORM,
    Option("mesh", "Mesh", ("external", "internal", "rack"), default="external", reason="The usual arrangement."),
    *_materials.OPTIONS,
    *_strength.OPTIONS,
    *_dynamic_load.OPTIONS,
    *_wear.OPTIONS,
]

INTERNAL, RACK = {"mesh": "internal"}, {"mesh": "rack"}
BY_SPEED = {
    "ordinary": "v <= 7.5[m/s]",
    "careful": "7.5[m/s] < v <= 12.5[m/s]",
    "accurate": "12.5[m/s] < v <= 20[m/s]",
    "precision": "v > 20[m/s]",
}
"""The speeds at which each velocity factor serves."""
RULES = [
    Relation("d_1 = m*z_1", weight=0.5),
    Relation("d_2 = m*z_2", weight=0.5),
    Relation("a = (d_1 + d_2)/2", weight=0.5, when=EXTERNAL),
    Relation("a = d_1*(1 + i)/2", when=EXTERNAL),
    Relation("a = m*(z_1 + z_2)/2", when=EXTERNAL),
    Relation("a = (d_2 - d_1)/2", weight=0.5, when=INTERNAL),
    Relation("a = d_1*(i - 1)/2", when=INTERNAL),
    Relation("cos(alpha_w) = a*cos(alpha)/a_w", why="The base circles do not change."),
    Relation("s_c = d_1*sin(90°/z_1)", why="On the pinion."),
    Relation("h_c = h_a + d_1*(1 - cos(90°/z_1))/2", why="On the pinion."),
    Relation("p = pi*m", weight=0.5),
    Relation("P_d = 1/m", weight=0.5),
    Relation("F_r = F_t*tan(alpha)"),
    Relation("F_n = F_t/cos(alpha)"),
    Relation("Q = 2*z_2/(z_1 + z_2)", weight=0.5, when=EXTERNAL),
    Relation("Q = 2*i/(1 + i)", weight=0.5, when=EXTERNAL),
    Relation("Q = 2*i/(i - 1)", weight=0.5, when=INTERNAL),
    Relation("g_a = (d_2*sin(alpha) - sqrt(d_a2^2 - d_b2^2))/2", why="The pinion drives.", weight=2, when=INTERNAL),
    Relation("d_a2 = d_2 - 2*h_a2", weight=0.5, when=INTERNAL),
    Relation("g_a = h_a/sin(alpha)", why="The pinion drives the rack.", weight=2, when=RACK),
    Handbook("Q = 2", why="For a rack.", weight=0.25, when=RACK),
    Require("i > 1", "an internal gear must be larger than its pinion", when=INTERNAL),
    *_pair.rules("m", "alpha"),
    *_contact.rules("alpha", "p", EXTERNAL),
    *_strength.lewis("m"),
    *_strength.rules("alpha", "z_", BY_SPEED),
    *_dynamic_load.rules("m", "alpha"),
    *_wear.rules("alpha"),
    *_surface_stress.RULES,
    *_pair.circles(1),
    *_pair.circles(2, when=EXTERNAL),
    Handbook("d_a2 = d_2 - 2*h_a", "Gear tip diameter", weight=0.25, reversible=True, when=INTERNAL),
    Handbook("d_f2 = d_2 + 2*h_f", weight=0.25, reversible=True, when=INTERNAL),
    *_pair.depths("m"),
    *_interference.RULES,
    _strength.FULLY_LOADED,
    _strength.USUAL_FACE,
    _wear.JUST_HARD_ENOUGH,
]


def design(sheet: Worksheet) -> None:
    """The module, the face width and the other dimensions, checked for dynamic load and wear."""
    _design.design(sheet, "centre_distance", choose_face=_design.usual_face, own_dimensions=_interference.warn)


TOPIC = Topic(
    "spur-gear",
    "Spur gears",
    QUANTITIES,
    RULES,
    OPTIONS,
    procedures={"design": design, "rating": _rating.rating, "interference": _interference.least_teeth},
    about="Geometry, contact ratio, interference, tooth forces, Lewis strength, Buckingham's dynamic load, wear and "
    "contact stress. The pinion is the smaller wheel, and the teeth of an internal gear are given the form factor of "
    "external ones. The design tooth load is the tangential force times the service factor. The induced stress leaves "
    "the velocity factor out, and the bending stress includes it. A design starts from the teeth, a diameter or the "
    "centre distance. It picks a hardness of up to 400 BHN unless one is given, and enlarges the module if wear needs "
    "it.",
)
