"""A cycle of load on a bar, a beam or a thin vessel, and the nominal stresses that it sets up."""

from solver.engine import Assume, Handbook, Option, Quantity, Relation, Require, Rule
from solver.topics._material import FACTOR_OF_SAFETY, YIELD_STRENGTH
from solver.topics._options import When
from solver.topics.fatigue import _marin, _notches


def cycle_of(
    name: str,
    symbol: str,
    unit: str,
    words: str,
    mean: tuple[str, ...] = (),
    amplitude: tuple[str, ...] = (),
    subscript: str = "",
) -> tuple[list[Quantity], list[Relation]]:
    """The peaks, the mean and the amplitude of something that fluctuates, with further aliases for the last two."""
    high, low, middle, swing = (f"{symbol}_{subscript}{part}" for part in ("max", "min", "m", "a"))
    quantities = [
        Quantity(f"max_{name}", high, unit, f"Greatest {words}", aliases=(f"maximum_{name}",), above=None),
        Quantity(f"min_{name}", low, unit, f"Least {words}", aliases=(f"minimum_{name}",), above=None),
        Quantity(f"mean_{name}", middle, unit, f"Mean {words}", aliases=(f"average_{name}", *mean), above=None),
        Quantity(
            f"{name}_amplitude",
            swing,
            unit,
            f"{words.capitalize()} amplitude",
            aliases=(f"alternating_{name}", f"variable_{name}", *amplitude),
            at_least=0,
        ),
    ]
    relations = [
        Relation(f"{middle} = ({high} + {low})/2"),
        Relation(f"{swing} = ({high} - {low})/2"),
    ]
    return quantities, relations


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
    *(quantity for quantities, _ in _CYCLES.values() for quantity in quantities),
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

MEAN = Option(
    "mean",
    "Sense of the mean",
    ("tensile", "compressive"),
    implied_by={"tensile": tuple(quantity.name for quantity in QUANTITIES)},
    implied_when={"compressive": ("F_m < 0", "sigma_m < 0")},
)
TENSILE, COMPRESSIVE = {"mean": "tensile"}, {"mean": "compressive"}
HARMLESS_MEAN = "A compressive mean does not open cracks, so only the amplitude counts in fatigue."

OPTIONS = [
    MEAN,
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
            "cylinder": tuple(quantity.name for quantity in _CYCLES["p"][0]),
            "central-load": ("span",),
            "cantilever": ("arm",),
            "bending": tuple(quantity.name for quantity in _CYCLES["M"][0]),
            "axial": tuple(quantity.name for quantity in _CYCLES["F"][0]),
        },
    ),
    Option(
        "section",
        "Section",
        _notches.SECTIONS,
        default="round",
        reason="No other shape is stated.",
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
                *(q.name for q in _notches.NOTCH_QUANTITIES),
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
_LIKE_AREA = "The rotating bar with as much highly stressed area; unverified."

RULES: list[Rule] = [
    *(relation for _, relations in _CYCLES.values() for relation in relations),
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
    Assume(
        "k_c = 0.85",
        why="For a direct stress; unverified.",
        allowed=(0.7, 0.9),
        when={**_marin.SHIGLEY, "loading": _DIRECT},
    ),
    Assume(
        "k_c = 0.8",
        why="For a direct stress; unverified.",
        allowed=(0.7, 0.9),
        when={**_marin.BHANDARI, "loading": _DIRECT},
    ),
    _marin.unity("k_c", "For bending, as in the test.", loading=BENT),
    *_marin.MARIN_FACTORS,
    *_marin.SPECIMEN,
    _notches.neuber(_notches.NEUBER_IN_TENSION, {}),
    _notches.FULL_SENSITIVITY,
    Require("S_y <= S_ut", "the yield strength cannot exceed the ultimate strength"),
    Require("l < L", "the load must lie between the supports"),
    Require("x <= l", "the section must lie between A and the load, so measure from the other support"),
    Require("d > 10*t", "a thin vessel is over ten thicknesses across", when={"loading": VESSELS}),
    *(Require(f"{name}_max >= {name}_min", "the greatest value cannot be less than the least") for name in _CYCLES),
    *(
        Require(
            f"{name}_m >= 0",
            "one side of a beam has a tensile mean, so count the larger peak as positive",
            when={"loading": BENT},
        )
        for name in ("F", "M", "sigma")
    ),
    Require("p_m >= 0", "a vessel under outside pressure buckles, which is not covered"),
    *(
        rule
        for name in ("F", "sigma")
        for rule in (
            Require(f"{name}_m >= 0", "the mean is taken as tensile unless mean: compressive is given", when=TENSILE),
            Require(f"{name}_m <= 0", "a compressive mean is negative", when=COMPRESSIVE),
        )
    ),
]


def no_mean(why: str, *unless: str, **when: str) -> list[Rule]:
    """A fully reversed cycle, unless one of the peaks (`max`, `min`) named in `unless` is known."""
    load, moment, stress = (tuple(f"{name}_{peak}" for peak in unless) for name in ("F", "M", "sigma"))
    return [
        Assume("F_m = 0", why=why, unless=load, when={**when, "loading": _USED_UNDER["F"]}),
        Assume("M_m = 0", why=why, unless=moment, when={**when, "loading": "bending"}),
        Assume("sigma_m = 0", why=why, unless=(*stress, *load, *moment, "F_m", "M_m", "p_max"), when=when),
    ]


def criteria(amplitude: str, mean: str, /, **when: str | tuple[str, ...]) -> list[Rule]:
    """The lines and curves of failure, each reached along a load line through the origin."""
    goodman = f"{amplitude}/S_e + {mean}/S_ut"
    lines = {
        "goodman": f"1/n_s = {goodman}",
        "soderberg": f"1/n_s = {amplitude}/S_e + {mean}/S_y",
        "gerber": f"n_s*{amplitude}/S_e + (n_s*{mean}/S_ut)^2 = 1",
        "asme-elliptic": f"1/n_s^2 = ({amplitude}/S_e)^2 + ({mean}/S_y)^2",
        "modified-goodman": f"1/n_f = {goodman}",
    }
    why = (
        "The notch acts on the amplitude alone: yielding relieves a steady peak."
        if amplitude.startswith("K_f") and mean == "sigma_m"
        else ""
    )
    return [
        *(Relation(text, weight=3, why=why, when={**when, "criterion": name}) for name, text in lines.items()),
        Relation(f"n_y = S_y/({amplitude} + {mean})", when=when),
        Relation("n_s = min(n_f, n_y)", when={**when, "criterion": "modified-goodman"}),
    ]


FACTORS = [
    Quantity("fatigue_factor", "n_f", "", "Factor against fatigue"),
    Quantity("yield_factor", "n_y", "", "Factor against yielding", aliases=("langer_factor",)),
]
ENDURANCE_LEFT = {
    "goodman": "(1 - #/S_ut)",
    "soderberg": "(1 - #/S_y)",
    "gerber": "(1 - (#/S_ut)^2)",
    "asme-elliptic": "sqrt(1 - (#/S_y)^2)",
}
"""The share of the endurance limit that each criterion leaves at a mean stress of `#`."""
CRITERIA = {
    "goodman": "Goodman's line",
    "soderberg": "Soderberg's line",
    "gerber": "Gerber's parabola",
    "asme-elliptic": "the ASME ellipse",
    "modified-goodman": "Goodman's line with the yield line",
}
