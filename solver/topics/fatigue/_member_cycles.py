"""A cycle of load on a bar, a beam or a thin vessel, and the nominal stresses that it sets up."""

from solver.engine import Assume, Handbook, Option, Quantity, Relation, Require, Rule
from solver.topics._material import FACTOR_OF_SAFETY, YIELD_STRENGTH
from solver.topics._options import When, names_of
from solver.topics.fatigue import _marin, _mean_stress, _notches
from solver.topics.fatigue._cycle import cycle_of
from solver.topics.fatigue._mean_stress import YIELDS_FIRST

_CYCLES = {
    "F": cycle_of("load", "F", "N", "load", amplitude=("reversed_load",)),
    "M": cycle_of("moment", "M", "N*m", "moment", amplitude=("reversed_moment",)),
    "p": cycle_of("pressure", "p", "MPa", "pressure"),
    "sigma": cycle_of("stress", "sigma", "MPa", "stress", amplitude=("reversed_stress", "amplitude")),
}
BEAMS = ("cantilever", "central-load", "off-centre-load")
BENT, VESSELS = ("bending", *BEAMS), ("sphere", "cylinder")
_USED_UNDER: When = {"F": ("axial", *BEAMS), "M": "bending", "p": VESSELS}

QUANTITIES = [
    *(quantity for cycle in _CYCLES.values() for quantity in cycle.quantities),
    Quantity("stress_range", "sigma_r", "MPa", "Stress range"),
    Quantity("stress_ratio", "R_s", "", "Least over greatest", aliases=("load_ratio",), above=None, usual=(-1, 0.9)),
    Quantity("span", "L", "mm", "Span", usual=(20, 5000)),
    Quantity("arm", "L_c", "mm", "Arm of the load", aliases=("cantilever_length",), usual=(20, 5000)),
    Quantity("load_position", "l", "mm", "Distance to the load"),
    Quantity("section_position", "x", "mm", "Distance to the section"),
    Quantity("mean_reaction", "R_Am", "N", "Mean reaction at A", above=None),
    Quantity("reaction", "R_A", "N", "Reaction at A", at_least=0),
    *_notches.SECTION_QUANTITIES,
    *_notches.NOTCH_QUANTITIES,
    *_marin.MARIN_QUANTITIES,
    YIELD_STRENGTH,
    Quantity("yield_ratio", "psi", "", "Yield over ultimate strength", at_most=1),
    FACTOR_OF_SAFETY,
]

OPTIONS = [
    _mean_stress.sense_option(QUANTITIES),
    Option(
        "loading",
        "Loading",
        {
            "axial": "axial",
            "bending": "a bending moment",
            "cantilever": "an end load on a cantilever",
            "central-load": "a load at mid-span",
            "off-centre-load": "a load between two supports",
            "sphere": "pressure in a thin sphere",
            "cylinder": "pressure in a thin cylinder",
        },
        implied_by={
            "off-centre-load": ("load_position",),
            "cylinder": _CYCLES["p"].names,
            "central-load": ("span",),
            "cantilever": ("arm",),
            "bending": _CYCLES["M"].names,
            "axial": _CYCLES["F"].names,
        },
    ),
    Option(
        "section",
        "Section",
        _notches.SECTIONS,
        default="round",
        reason="No other shape is stated.",
        also=_notches.SECTION_OTHER_NAMES,
        implied_by=_notches.SECTION_IMPLIED_BY,
    ),
    Option(
        "motion",
        "Motion",
        {"rotating": "rotating", "still": "not rotating"},
        default="rotating",
        reason="It gives the lower size factor.",
    ),
    Option(
        "notch_acts_on",
        "Notch",
        {
            "none": "none",
            "amplitude": "raises the amplitude",
            "both": "raises the amplitude and the mean",
            "endurance-limit": "lowers the endurance limit",
        },
        default="none",
        reason="No stress raiser is stated.",
        implied_by={
            "amplitude": (
                *names_of(_notches.NOTCH_QUANTITIES),
                "hole_diameter",
                "hole_ratio",
                "larger_diameter",
                "radius_ratio",
            )
        },
    ),
    *_marin.MARIN_OPTIONS,
]

NOTCHED_STRESSES = {
    "none": ("sigma_a", "sigma_m"),
    "amplitude": ("K_f*sigma_a", "sigma_m"),
    "both": ("K_f*sigma_a", "K_f*sigma_m"),
    "endurance-limit": ("sigma_a", "sigma_m"),
}
"""The amplitude and the mean that a criterion takes, for each way of allowing for a notch."""


def _stresses(part: str, reaction: str) -> list[Relation]:
    """`part` is the subscript of the mean or of the amplitude."""
    stress, force, moment, pressure = (f"{symbol}_{part}" for symbol in ("sigma", "F", "M", "p"))
    return [
        Relation(f"{stress} = {force}/A", when={"loading": "axial"}),
        Relation(f"{stress} = {moment}/Z", when={"loading": BENT}),
        Relation(f"{moment} = {force}*L_c", when={"loading": "cantilever"}),
        Relation(f"{moment} = {force}*L/4", when={"loading": "central-load"}),
        Relation(f"{reaction} = {force}*(L - l)/L", why="Moments about B.", when={"loading": "off-centre-load"}),
        Relation(f"{moment} = {reaction}*x", when={"loading": "off-centre-load"}),
        Relation(f"{stress} = {pressure}*d/(4*t)", when={"loading": "sphere"}),
        Relation(f"{stress} = {pressure}*d/(2*t)", why="Hoop stress in a cylinder.", when={"loading": "cylinder"}),
    ]


_ROUND_IN_BENDING: When = {**_notches.ROUND, **_marin.SHIGLEY, "loading": BENT}
_DIRECT = ("axial", *VESSELS)
_FOR_DIRECT = "For a direct stress; unverified."
_LIKE_AREA = "The rotating bar with as much highly stressed area; unverified."

RULES: list[Rule] = [
    *(relation for cycle in _CYCLES.values() for relation in cycle.relations),
    *(Relation(f"{name}_min = R_s*{name}_max", weight=0.5, when={"loading": use}) for name, use in _USED_UNDER.items()),
    Relation("sigma_r = 2*sigma_a", weight=0.5),
    *_stresses("m", "R_Am"),
    *_stresses("a", "R_A"),
    *_notches.NOTCH_RELATIONS,
    Relation("S_y = psi*S_ut", weight=0.5),
    Relation(f"S_e = {_marin.MARIN_PRODUCT}", weight=1.5, when={"notch_acts_on": ("none", "amplitude", "both")}),
    Relation(f"S_e = {_marin.MARIN_PRODUCT}/K_f", weight=1.5, when={"notch_acts_on": "endurance-limit"}),
    Handbook("sigma_min = R_s*sigma_max", weight=0.5, unless=("F_max", "M_max", "p_max", "A", "Z")),
    Assume("x = l", why="The moment is greatest under the load.", when={"loading": "off-centre-load"}),
    *_notches.section_rules({"axial": "axial", "bending": BENT}),
    Handbook("d_e = d", weight=0, when={**_ROUND_IN_BENDING, "motion": "rotating"}),
    Handbook("d_e = 0.37*d", why=_LIKE_AREA, weight=0.5, when={**_ROUND_IN_BENDING, "motion": "still"}),
    Handbook("d_e = 0.808*sqrt(w*h)", why=_LIKE_AREA, weight=0.5, when={**_notches.RECTANGULAR, **_marin.SHIGLEY}),
    Handbook("d_e = 0.808*sqrt(w*t)", why=_LIKE_AREA, weight=0.5, when={**_notches.PLATE, **_marin.SHIGLEY}),
    Handbook("d_e = d", weight=0, when=_notches.ROUND),
    Handbook("d_e = h", weight=0, when=_notches.RECTANGULAR),
    Handbook("d_e = t", weight=0),
    _marin.unity("k_b", "Size has no effect under a direct stress.", corrections="shigley", loading=_DIRECT),
    Assume("k_c = 0.85", why=_FOR_DIRECT, allowed=(0.7, 0.9), when={**_marin.SHIGLEY, "loading": _DIRECT}),
    Assume("k_c = 0.8", why=_FOR_DIRECT, allowed=(0.7, 0.9), when={**_marin.BHANDARI, "loading": _DIRECT}),
    _marin.unity("k_c", "For bending, as in the test.", loading=BENT),
    *_marin.MARIN_FACTORS,
    *_marin.SPECIMEN,
    _notches.neuber(_notches.NEUBER_IN_TENSION),
    _notches.FULL_SENSITIVITY,
    YIELDS_FIRST,
    Require("l < L", "the load must lie between the supports"),
    Require("x <= l", "the section must lie between A and the load, so measure from the other support"),
    Require("d > 10*t", "a thin vessel is over ten thicknesses across", when={"loading": VESSELS}),
    *(cycle.order_of_peaks for cycle in _CYCLES.values()),
    *(
        Require(
            f"{name}_m >= 0",
            "one side of a beam has a tensile mean, so count the larger peak as positive",
            when={"loading": BENT},
        )
        for name in ("F", "M", "sigma")
    ),
    Require("p_m >= 0", "a vessel under outside pressure buckles, which is not covered"),
    *_mean_stress.of_its_sense("F_m"),
    *_mean_stress.of_its_sense("sigma_m"),
]


def no_mean(why: str, *unless: str, **when: str) -> list[Rule]:
    """A fully reversed cycle, unless one of the peaks (`max`, `min`) named in `unless` is known."""
    load, moment, stress = (tuple(f"{name}_{peak}" for peak in unless) for name in ("F", "M", "sigma"))
    return [
        Assume("F_m = 0", why=why, unless=load, when={**when, "loading": _USED_UNDER["F"]}),
        Assume("M_m = 0", why=why, unless=moment, when={**when, "loading": "bending"}),
        Assume("sigma_m = 0", why=why, unless=(*stress, *load, *moment, "F_m", "M_m", "p_max"), when=when),
    ]
