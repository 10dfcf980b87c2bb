"""A preloaded bolted joint in tension, under a steady or a fluctuating load."""

from solver.engine import Assume, Notice, Option, Quantity, Relation, Require, Topic, Worksheet
from solver.topics._material import LEAST_SAFETY
from solver.topics.bolts import _fatigue, _stiffness, _stresses, _threads, _tightening
from solver.topics.bolts._threads import on_section
from solver.topics.bolts._tightening import CLOSED, OPEN

QUANTITIES = [
    Quantity("load", "P", "N", "Load on the joint", aliases=("external_load", "max_load"), usual=(200, 5e6)),
    _stresses.BOLTS,
    Quantity("load_per_bolt", "W", "N", "External load to a bolt", usual=(200, 1e6)),
    Quantity("added_load", "Delta_F", "N", "Load added to a bolt"),
    Quantity("bolt_load", "F", "N", "Tension in a bolt", aliases=("max_bolt_load", "resultant_load"), usual=(2e2, 2e6)),
    Quantity("member_load", "F_c", "N", "Compression left in the members", aliases=("clamping_force",), above=None),
    *_tightening.QUANTITIES,
    Quantity("preload_ratio", "k_i", "", "Preload over the external load", usual=(0.5, 3)),
    Quantity("preload_fraction", "k_F", "", "Preload over the proof load", at_most=1, usual=(0.5, 0.9)),
    _stresses.TENSILE_STRESS,
    Quantity("yield_strength", "sigma_y", "MPa", "Yield strength", aliases=("strength",)),
    Quantity("proof_strength", "sigma_p", "MPa", "Proof strength", aliases=("proof_stress",)),
    Quantity("proof_load", "F_p", "N", "Proof load", usual=(2e3, 2e6)),
    LEAST_SAFETY,
    Quantity("yield_factor", "n_y", "", "Factor against yielding"),
    Quantity("proof_factor", "n_p", "", "Factor against the proof load"),
    Quantity("load_factor", "n_L", "", "Overload to reach the proof load", usual=(1, 10), limit="min"),
    Quantity("separation_factor", "n_0", "", "Factor against separation", usual=(1, 10)),
    *_threads.QUANTITIES,
    *_stiffness.QUANTITIES,
    *_fatigue.QUANTITIES,
]

OPTIONS = [
    _threads.ON_THE_STRESS_AREA,
    Option(
        "joint",
        "Joint under load",
        {"closed": "stays closed", "open": "opens", "taken-closed": "is worked as if it stayed closed"},
        default="closed",
        reason="The preload keeps the members in contact.",
        only_if_stated=("open", "taken-closed"),
    ),
    *_stiffness.OPTIONS,
    *_fatigue.OPTIONS,
]

_OPENS = "unless you give joint: open, or joint: taken-closed as some books do, the preload must keep the joint closed"
_OTHER_PRELOADS = ("sigma_p", "F_p", "k_F", "k_i", "n_0", "n_L", "n_p", "sigma_i", "T")

RULES = [
    Relation("W = P/n", weight=0.5),
    Relation("F = F_i + C*W", weight=2, when=CLOSED),
    Relation("F = W", why="The load has opened the joint, so the bolt carries all of it.", weight=2, when=OPEN),
    Relation("Delta_F = C*W", when=CLOSED),
    Relation("Delta_F = W - F_i", why="The load has opened the joint.", when=OPEN),
    Relation("F_c = F_i - (1 - C)*W", weight=2, when=CLOSED),
    Relation("F_c = 0[N]", why="The load has opened the joint.", weight=2, when=OPEN),
    *_tightening.RELATIONS,
    Relation("F_i = k_i*W"),
    Relation("F_i = k_F*F_p"),
    *on_section(Relation("sigma_t = F/{A}", weight=2)),
    *on_section(Relation("sigma_i = F_i/{A}")),
    *on_section(Relation("F_p = sigma_p*{A}")),
    Relation("n_s = sigma_y/sigma_t", when={"loading": "static"}),
    Relation("n_y = sigma_y/sigma_t"),
    Relation("n_p = F_p/F"),
    Relation("n_L = (F_p - F_i)/(C*W)", weight=2, when=CLOSED),
    Relation("n_L = F_p/W", weight=2, when=OPEN),
    Relation("n_0 = F_i/((1 - C)*W)", weight=2),
    *_threads.RELATIONS,
    Assume("n = 1", why="The load is that on one bolt.", weight=0),
    *_tightening.ASSUMPTIONS,
    *_threads.ASSUMPTIONS,
    *_stiffness.RULES,
    *_fatigue.RULES,
    _tightening.fluid_tight(*_OTHER_PRELOADS),
    Assume("k_F = 0.75", why="Usual for a joint that will be taken apart.", allowed=(0.75, 0.9), unless=("F_i", "k_i")),
    Assume("sigma_y = sigma_p", why="The proof strength stands in for the yield strength.", weight=0),
    # The factors 0.9999 and 0.0001 let a joint pass that is just on the point of opening.
    Notice(
        "F_i < 0.9999*(1 - C)*W",
        "The preload is too small to keep the joint closed. These results suppose that it stays closed; "
        "once it opens, the bolt carries the whole of $W$.",
        when={"joint": "taken-closed"},
    ),
    Notice(
        "F_i < (1 - C)*W",
        "The preload is too small to keep the joint closed, so the usual $F_i + C*W$ would understate the tension.",
        when=OPEN,
    ),
    Require("F >= 0.9999*W", _OPENS, when={"joint": "closed"}),
    Require("F_c >= -0.0001*W", _OPENS, when={"joint": "closed"}),
    Require("F >= 0.9999*F_i", "the load is less than the preload, so it cannot open the joint", when=OPEN),
    Require("F_i <= (1 - C)*W", "the preload keeps the joint closed; leave out joint: open", when=OPEN),
    Notice("F > F_p", "The bolt is loaded beyond its proof load."),
]


def design(sheet: Worksheet) -> None:
    """The size of the bolts."""
    unprinted = sheet.scratch()
    unprinted.find_if_possible("bolt_load")
    load_is_fixed = unprinted.has("bolt_load") and unprinted.has("diameter") == sheet.has("diameter")
    if load_is_fixed:
        sheet.section("Load on a bolt")
        sheet.find("bolt_load")
    _threads.choose_size(sheet, ("load_factor", "stress", "factor_of_safety"), load_is_fixed)
    if sheet.option("loading") == "fluctuating" and sheet.has("yield_strength"):
        sheet.check("sigma_t <= sigma_y", "The bolt does not yield.", "The bolt would yield at the greatest load.")


TOPIC = Topic(
    "bolted-joint",
    "Preloaded bolted joint",
    QUANTITIES,
    RULES,
    OPTIONS,
    procedures={"design": design},
    about="Tightened bolts that share a tensile load. The bolt's share comes from "
    "`joint_constant` (the gasket factor), from `stiffness_ratio`, or from the sizes of the bolt and the members. The "
    "preload is given as a force, a stress, a torque, a multiple of the load or a fraction of the proof load, or by "
    "`separation_factor`. Under a fluctuating load, `load` is the greatest and `factor_of_safety` is against fatigue; "
    "the notch factor acts on the alternating stress only. If the load opens the joint, give `joint: open` to put "
    "all of it on the bolts, or `joint: taken-closed` to share it out even so, as some books do.",
)
