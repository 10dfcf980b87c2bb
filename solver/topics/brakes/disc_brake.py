"""Disc brakes, with annular or circular pads."""

from dataclasses import replace

from solver.engine import Assume, Lookup, Option, Quantity, Relation, Require, Table, Topic
from solver.topics.brakes._drum import GREATEST_PRESSURE
from solver.topics.clutches import _faces

CIRCULAR_PADS = Table(__file__, "circular_pads.csv")

QUANTITIES = [
    *_faces.QUANTITIES,
    Quantity("pads", "z", "", "Number of pads", aliases=("number_of_pads",), usual=(1, 8)),
    Quantity("pad_angle", "theta", "deg", "Angle of a pad", aliases=("sector_angle",), at_most=360, usual=(20, 360)),
    Quantity("friction_radius", "R_f", "mm", "Friction radius", aliases=("effective_radius", "equivalent_radius")),
    Quantity("area", "A", "mm^2", "Area of a pad"),
    replace(GREATEST_PRESSURE, usual=(0.2, 8)),
    Quantity(
        "mean_pressure", "p_av", "MPa", "Average pressure", aliases=("average_pressure",), usual=(0.2, 8), limit="max"
    ),
    Quantity("pad_radius", "r_p", "mm", "Pad radius", usual=(8, 80)),
    Quantity("pad_diameter", "d_p", "mm", "Pad diameter"),
    Quantity("pad_distance", "e", "mm", "Pad centre from the axis", usual=(30, 500)),
    Quantity("pad_ratio", "q", "", "Pad radius over its distance", below=1, usual=(0.1, 0.5)),
    Quantity("radius_factor", "delta", "", "Friction radius factor", at_most=1, usual=(0.93, 1)),
    Quantity("cylinder_diameter", "d_c", "mm", "Cylinder bore", usual=(10, 120)),
    Quantity("fluid_pressure", "p_h", "MPa", "Hydraulic pressure", aliases=("hydraulic_pressure",)),
]

OPTIONS = [
    _faces.THEORY,
    Option(
        "pad",
        "Pad",
        {"annular": "a sector of a ring", "circular": "circular"},
        default="annular",
        reason="The usual shape.",
        implied_by={
            "annular": ("pad_angle", "outer_radius", "outer_diameter"),
            "circular": ("pad_radius", "pad_diameter", "pad_distance", "pad_ratio"),
        },
    ),
]

ANNULAR, CIRCULAR = {"pad": "annular"}, {"pad": "circular"}
WEAR, PRESSURE = ANNULAR | _faces.WEAR, ANNULAR | _faces.PRESSURE
RULES = [
    Relation("M_t = z*mu*F_a*R_f", weight=2),
    Relation("R_f = (R_o + R_i)/2", when=WEAR),
    Relation("R_f = 2*(R_o^3 - R_i^3)/(3*(R_o^2 - R_i^2))", weight=1.5, when=PRESSURE),
    Relation(
        "F_a = p_max*theta*R_i*(R_o - R_i)", why="The pressure is greatest at the inner edge.", weight=2, when=WEAR
    ),
    Relation("F_a = p_max*A", when=PRESSURE),
    Relation("A = theta*(R_o^2 - R_i^2)/2", when=ANNULAR),
    Relation("F_a = p_av*A"),
    Relation("r_p = d_p/2", weight=0.25),
    Relation("A = pi*r_p^2", when=CIRCULAR),
    Relation("q = r_p/e", weight=0.5),
    Relation("R_f = delta*e", when=CIRCULAR),
    Relation("F_a = p_h*pi*d_c^2/4", why="One cylinder presses each pad."),
    *_faces.RULES,
    Assume("z = 2", why="A caliper has a pad on each side of the disc."),
    Lookup("delta", CIRCULAR_PADS, by="q", when=CIRCULAR),
    Require("e > r_p", "a circular pad must lie clear of the axis"),
]

TOPIC = Topic(
    "disc-brake",
    "Disc brake",
    QUANTITIES,
    RULES,
    OPTIONS,
    about="The axial force is that on each pad, and the torque is that of all the pads. A full ring has an angle of "
    "360°. Circular pads are taken as worn in, and are sized by their average pressure.",
)
