"""Butt welds in tension, shear or bending, and the welded seams of a thin shell."""

from dataclasses import replace

from solver.engine import Assume, Option, Quantity, Relation, Topic
from solver.topics._material import FIXED_SAFETY
from solver.topics.welds import _endurance, _welds

QUANTITIES = [
    replace(_welds.LOAD, at_least=0),
    Quantity("moment", "M", "N*mm", "Bending moment", aliases=("bending_moment",), usual=(1e4, 1e8)),
    Quantity(
        "stress",
        "sigma",
        "MPa",
        "Stress in the weld",
        aliases=("tensile_stress", "allowable_tensile_stress", "shear_stress", "allowable_stress"),
        usual=(15, 400),
    ),
    Quantity("length", "l", "mm", "Length of the weld", aliases=("weld_length", "plate_width", "width")),
    _welds.ALLOWANCE,
    _welds.RUN,
    Quantity("throat", "t", "mm", "Throat", aliases=("throat_thickness",), usual=(1, 80)),
    Quantity("top_throat", "t_1", "mm", "Throat of the upper V"),
    Quantity("bottom_throat", "t_2", "mm", "Throat of the lower V"),
    Quantity("plate_thickness", "s", "mm", "Plate thickness", aliases=("thickness",)),
    Quantity("corrosion_allowance", "c", "mm", "Corrosion allowance", at_least=0, usual=(0, 3)),
    Quantity("efficiency", "eta", "", "Joint efficiency", aliases=("joint_efficiency",), at_most=1, usual=(0.5, 1)),
    Quantity("strength", "sigma_y", "MPa", "Strength", aliases=("yield_strength",)),
    FIXED_SAFETY,
    Quantity("shell_diameter", "D", "mm", "Inside diameter of the shell"),
    Quantity("pressure", "p", "MPa", "Internal pressure"),
    *_endurance.QUANTITIES,
    Quantity("notch_factor", "K_f", "", "Fatigue notch factor", aliases=("stress_concentration",), at_least=1),
]

OPTIONS = [
    Option(
        "seam",
        "Seam of the shell",
        ("circumferential", "longitudinal"),
        default="circumferential",
        reason="It holds the end on; a longitudinal seam would carry twice the stress.",
    ),
    Option(
        "action",
        "The weld carries",
        {"force": "a force", "moment": "a moment in the plane of the plates, and any force"},
        default="force",
        reason="No moment is given.",
        implied_by={"moment": ("moment",), "force": ("load", "pressure")},
    ),
    Option(
        "loading",
        "Loading",
        {"static": "static", "reversed": "fully reversed"},
        default="static",
        reason="No endurance limit is given.",
        implied_by={"reversed": (*_endurance.NAMES_OF_REVERSAL, "notch_factor")},
    ),
]

ROUND_THE_SHELL = {"seam": "circumferential"}

RULES = [
    Relation("P = sigma*t*l*eta", weight=2, when={"action": "force"}),
    Relation("sigma = (P + 6*M/l)/(t*l*eta)", weight=2, when={"action": "moment"}),
    Relation("t = t_1 + t_2"),
    Relation("l_r = l + a"),
    Relation("n_s = sigma_y/sigma", when={"loading": "static"}),
    Relation("n_s = S_e/(K_f*sigma)", when=_endurance.REVERSED),
    Relation("l = pi*D", why="The weld runs round the shell.", when=ROUND_THE_SHELL),
    Relation("P = pi*D^2*p/4", why="The pressure on the end cover.", when=ROUND_THE_SHELL),
    Relation("sigma = p*D/(2*t*eta)", why="The hoop stress in a thin shell.", weight=2, when={"seam": "longitudinal"}),
    Relation("s = t + c", weight=0.5),
    Assume("eta = 1", why="A sound weld of full penetration."),
    Assume("t = s", why="The reinforcement is not counted.", unless=("c",)),
    Assume("P = 0[N]", why="The moment acts alone.", weight=0, unless=("p",), when={"action": "moment"}),
    *_endurance.rules("reversed"),
    Assume("K_f = 1.2", why="At the toe of a reinforced butt weld; unverified.", when=_endurance.REVERSED),
    _endurance.strength_is_ultimate("static"),
    _welds.USUAL_ALLOWANCE,
]

TOPIC = Topic(
    "butt-weld",
    "Butt weld",
    QUANTITIES,
    RULES,
    OPTIONS,
    about="A single or double butt weld in tension or in shear, or bent in the plane of the plates; or a seam of a "
    "thin pressure vessel. Under a fully reversed load, give the amplitude as `load`.",
)
