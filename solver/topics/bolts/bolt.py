"""Bolts with ISO metric threads that share a load equally."""

from solver.engine import Assume, Option, Quantity, Relation, Require, Topic, Worksheet
from solver.topics._material import LEAST_SAFETY
from solver.topics._shear_theory import SHEAR_THEORY, in_shear
from solver.topics.bolts import _stresses, _threads, _tightening
from solver.topics.bolts._threads import on_section

QUANTITIES = [
    Quantity("load", "P", "N", "Load on the joint", aliases=("force", "external_load"), usual=(200, 5e6)),
    Quantity("shear_load", "V", "N", "Shear on the joint", aliases=("transverse_load",), usual=(200, 5e6)),
    _stresses.BOLTS,
    Quantity("bolt_load", "F", "N", "Tension in a bolt", usual=(200, 2e6)),
    Quantity("bolt_shear", "F_s", "N", "Shear on a bolt", usual=(200, 2e6)),
    *_stresses.EQUIVALENT_LOADS,
    _stresses.TENSILE_STRESS,
    _stresses.SHEAR_STRESS,
    _stresses.STRENGTH,
    _stresses.SHEAR_STRENGTH,
    LEAST_SAFETY,
    *_threads.QUANTITIES,
    *_tightening.QUANTITIES,
    Quantity("stripping_area", "A_s", "mm", "Thread shear area per unit length"),
    Quantity("engagement", "L_e", "mm", "Length of engagement"),
    Quantity("nut_height", "h", "mm", "Height of the nut"),
    Quantity("thread_shear_stress", "tau_n", "MPa", "Shear at the root of the threads"),
    Quantity("bore", "d_h", "mm", "Hole for uniform strength", aliases=("hole_diameter",)),
]

OPTIONS = [
    _threads.ON_THE_STRESS_AREA,
    Option(
        "tightening",
        "Tightening",
        {"none": "neglected", "preloaded": "preloaded"},
        default="none",
        reason="The allowable stress leaves room for it.",
        implied_by={"preloaded": ("joint_constant", "stiffness_ratio", "bolt_stiffness", "preload")},
    ),
    Option(
        "loading",
        "Loading",
        {"tension": "along the bolts", "shear": "across the bolts", "combined": "along and across the bolts"},
        default="tension",
        reason="No shear is given.",
        implied_by={
            "combined": ("shear_load", "equivalent_tension", "equivalent_shear"),
            "tension": ("stress",),
            "shear": ("shear_stress",),
        },
    ),
    _stresses.THEORY,
    SHEAR_THEORY,
]

PRELOADED, PULLED = {"tightening": "preloaded"}, {"loading": ("tension", "combined")}
TENSION, SHEAR = {"loading": "tension"}, {"loading": "shear"}

RULES = [
    Relation("F = P/n", weight=0.5, when={"tightening": "none", **PULLED}),
    Relation("F = F_i + C*P/n", weight=2, when={**PRELOADED, **PULLED}),
    Relation("F_s = P/n", weight=0.5, when=SHEAR),
    Relation("F_s = V/n", weight=0.5, when={"loading": "combined"}),
    *on_section(Relation("sigma_t = F/{A}", weight=2, when=TENSION)),
    *on_section(Relation("tau = F_s/{A}", weight=2, when=SHEAR)),
    *on_section(Relation("sigma_i = F_i/{A}", weight=2)),
    Relation("n_s = sigma_y/sigma_t", when=TENSION),
    Relation("n_s = tau_y/tau", when=SHEAR),
    *_threads.RELATIONS,
    *_tightening.RELATIONS,
    Relation("L_e = 2*A_t/A_s", why="So that the bolt breaks before a nut of the same material strips."),
    Relation("tau_n = F/(pi*d_c*h)"),
    Relation("d_h = sqrt(d^2 - d_c^2)", why="So that the drilled shank has the area of the core."),
    Assume("n = 1", why="One bolt carries the load."),
    *_threads.ASSUMPTIONS,
    *in_shear("tau_y", "sigma_y"),
    *_tightening.ASSUMPTIONS,
    _tightening.fluid_tight(),
    Assume("F = F_i", why="No external load is given.", unless=("P", "C", "D", "sigma_t", "n_s"), when=PRELOADED),
    *_stresses.combined({"loading": "combined"}),
    Require("P_0 > P", "the load opens the joint, so the bolts carry all of it", when=PRELOADED),
    Require("C <= 0", "a share of the load needs tightening: preloaded", when={"tightening": "none"}),
]


def design(sheet: Worksheet) -> None:
    """The size of the bolts."""
    unprinted = sheet.scratch()
    load_is_fixed = unprinted.option("tightening") == "none" or sheet.has("preload")
    _stresses.size_bolt(sheet, unprinted.option("loading"), load_is_fixed)


TOPIC = Topic(
    "bolt",
    "Bolt in tension",
    QUANTITIES,
    RULES,
    OPTIONS,
    procedures={"design": design},
    about="Bolts that share a load equally: in tension, in single shear, or in both with `shear_load`. Areas are "
    "computed from the ISO thread form, with the coarse pitch unless one is given; write M20 as `diameter: 20 mm`. "
    "A preloaded joint is taken to stay closed. See `bolted-joint` for stiffnesses, separation and fatigue, and "
    "`bolt-group` and `bolted-bracket` for eccentric loads.",
)
