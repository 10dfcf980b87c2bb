"""A round shaft under fluctuating torsion, with bending and axial load."""

from solver.engine import Assume, Handbook, Notice, Option, Quantity, Relation, Require, Rule, Topic, Worksheet
from solver.topics._material import FACTOR_OF_SAFETY, YIELD_STRENGTH
from solver.topics._options import When, told_by_the_data
from solver.topics.fatigue import _marin, _notches, _shaft_cycles, _sn_line
from solver.topics.fatigue._mean_stress import (
    COMPRESSIVE,
    CRITERIA,
    ENDURANCE_LEFT,
    FACTORS,
    HARMLESS_MEAN,
    TENSILE,
    YIELDS_FIRST,
    criteria,
)

QUANTITIES = [
    *_shaft_cycles.QUANTITIES,
    *_notches.NOTCH_QUANTITIES,
    Quantity("shear_concentration_factor", "K_ts", "", "Concentration factor in shear", at_least=1),
    Quantity("shear_notch_sensitivity", "q_s", "", "Notch sensitivity in shear", at_least=0, at_most=1),
    Quantity("shear_neuber_constant", "c_Ns", "mm^0.5", "Neuber constant in shear", usual=(0.02, 1)),
    Quantity("shear_notch_factor", "K_fs", "", "Notch factor in shear", at_least=1),
    *_marin.MARIN_QUANTITIES,
    Quantity("torsion_load_factor", "k_s", "", "Load factor for torsion", at_most=1),
    YIELD_STRENGTH,
    Quantity("shear_yield_strength", "tau_y", "MPa", "Yield strength in shear", usual=(50, 1200)),
    Quantity("shear_ultimate_strength", "tau_u", "MPa", "Ultimate strength in shear", usual=(80, 1600)),
    Quantity("shear_endurance_limit", "tau_e", "MPa", "Endurance limit in shear", usual=(20, 500)),
    Quantity("von_mises_amplitude", "sigma_a'", "MPa", "Von Mises amplitude", at_least=0),
    Quantity("von_mises_mean", "sigma_m'", "MPa", "Von Mises mean stress", at_least=0),
    Quantity("von_mises_max", "sigma_max'", "MPa", "Von Mises peak stress"),
    Quantity("equivalent_stress", "sigma_eq", "MPa", "Equivalent steady stress", at_least=0),
    Quantity("equivalent_shear_stress", "tau_eq", "MPa", "Equivalent steady shear", at_least=0),
    Quantity("equivalent_moment", "M_eq", "N*m", "Equivalent steady moment", at_least=0),
    Quantity("equivalent_torque", "T_eq", "N*m", "Equivalent steady torque", at_least=0),
    FACTOR_OF_SAFETY,
    *FACTORS,
    Quantity("peak_yield_factor", "n_p", "", "Factor against yielding at the peak"),
    *_sn_line.QUANTITIES,
    Quantity("equivalent_reversed_stress", "sigma_rev", "MPa", "Equivalent reversed stress", usual=(30, 1500)),
    _sn_line.CYCLES,
]

_IN_TORSION = {
    "torsion": "Soderberg's line for torsion alone",
    "torsion-goodman": "Goodman's line for torsion alone",
    "torsion-gerber": "Gerber's parabola for torsion alone",
    "torsion-modified-goodman": "the endurance limit and the yield line, for torsion alone",
}
OPTIONS = [
    Option(
        "criterion",
        "Criterion",
        {name: f"von Mises stresses on {words}" for name, words in CRITERIA.items()}
        | {
            "max-shear": "Soderberg's line and the greatest shear stress",
            "max-normal": "Soderberg's line and the greatest normal stress",
        }
        | _IN_TORSION,
        default="goodman",
        reason="The distortion energy theory suits a ductile steel.",
    ),
    Option(
        "notch_acts_on",
        "Notch factors applied to",
        {"amplitude": "the amplitudes", "both": "the amplitudes and the means"},
        default="amplitude",
        reason="A ductile metal relieves a steady peak by yielding.",
    ),
    Option(
        "compressive_mean",
        "A compressive mean stress",
        {"counted": "counted by its size", "ignored": "left out of the fatigue criterion"},
        default="counted",
        reason="This errs on the safe side.",
        only_if_stated=("ignored",),
    ),
    told_by_the_data(
        QUANTITIES,
        "shear_sensitivity",
        "Notch sensitivity in shear",
        {"as-stated": ("notch_sensitivity",), "from-radius": ("notch_radius",)},
        "as-in-bending",
    ),
    *_shaft_cycles.options(QUANTITIES),
    *_marin.MARIN_OPTIONS,
]

VON_MISES = {"criterion": tuple(CRITERIA)}
SODERBERG = {"criterion": ("max-shear", "max-normal", "torsion")}
TORSION = {"criterion": tuple(_IN_TORSION)}
IN_SHEAR = {"criterion": ("max-shear", "max-normal", *_IN_TORSION)}
AMPLITUDES, BOTH = {"notch_acts_on": "amplitude"}, {"notch_acts_on": "both"}
UNIAXIAL, BIAXIAL = {"across": "none"}, {"across": "present"}
COUNTED, IGNORED = ({**COMPRESSIVE, "compressive_mean": choice} for choice in ("counted", "ignored"))


def _von_mises_means(when: When, pulled: str, pushed: str, sheared: str, biaxial: str) -> list[Rule]:
    """The mean with a tensile normal stress, a compressive one, one that is ignored, and two of them."""
    uniaxial = {**VON_MISES, **when, **UNIAXIAL}
    return [
        Relation(pulled, weight=1.5, when={**uniaxial, **TENSILE}),
        Relation(pushed, weight=1.5, when={**uniaxial, **COUNTED}),
        Relation(sheared, why=HARMLESS_MEAN, weight=1.5, when={**uniaxial, **IGNORED}),
        Relation(biaxial, weight=1.5, when={**VON_MISES, **when, **BIAXIAL}),
    ]


_GOODMAN, _GERBER = {"criterion": "torsion-goodman"}, {"criterion": "torsion-gerber"}
_PLAIN_MEANS = [
    *_von_mises_means(
        AMPLITUDES,
        "sigma_m' = sqrt(sigma_m^2 + 3*tau_m^2)",
        "sigma_m' = sqrt((-sigma_m)^2 + 3*tau_m^2)",
        "sigma_m' = sqrt(3)*tau_m",
        "sigma_m' = sqrt(sigma_m^2 - sigma_m*sigma_ym + sigma_ym^2 + 3*tau_m^2)",
    ),
    Relation("sigma_eq = sigma_m + K_f*sigma_a*S_y/S_e", weight=2, when={**SODERBERG, **AMPLITUDES, **TENSILE}),
    Relation("sigma_eq = -sigma_m + K_f*sigma_a*S_y/S_e", weight=2, when={**SODERBERG, **AMPLITUDES, **COUNTED}),
    Relation("1/n_s = K_fs*tau_a/tau_e + tau_m/tau_u", weight=3, when=_GOODMAN | AMPLITUDES),
    Relation("n_s*K_fs*tau_a/tau_e + (n_s*tau_m/tau_u)^2 = 1", weight=3, when=_GERBER | AMPLITUDES),
    Relation("n_y = tau_y/(K_fs*tau_a + tau_m)", when={**TORSION, **AMPLITUDES}),
]
_NOTCHED_MEANS = [
    *_von_mises_means(
        BOTH,
        "sigma_m' = sqrt((K_f*sigma_m)^2 + 3*(K_fs*tau_m)^2)",
        "sigma_m' = sqrt((-K_f*sigma_m)^2 + 3*(K_fs*tau_m)^2)",
        "sigma_m' = sqrt(3)*K_fs*tau_m",
        "sigma_m' = K_f*sqrt(sigma_m^2 - sigma_m*sigma_ym + sigma_ym^2 + 3*(K_fs*tau_m/K_f)^2)",
    ),
    Relation("sigma_eq = K_f*(sigma_m + sigma_a*S_y/S_e)", weight=2, when={**SODERBERG, **BOTH, **TENSILE}),
    Relation("sigma_eq = K_f*(-sigma_m + sigma_a*S_y/S_e)", weight=2, when={**SODERBERG, **BOTH, **COUNTED}),
    Relation("1/n_s = K_fs*tau_a/tau_e + K_fs*tau_m/tau_u", weight=3, when=_GOODMAN | BOTH),
    Relation("n_s*K_fs*tau_a/tau_e + (n_s*K_fs*tau_m/tau_u)^2 = 1", weight=3, when=_GERBER | BOTH),
    Relation("n_y = tau_y/(K_fs*tau_a + K_fs*tau_m)", when={**TORSION, **BOTH}),
]


def _by_moments(section: str, cube: str) -> list[Rule]:
    when = {**AMPLITUDES, "axial": "none", "section": section}
    both = "sqrt(M_eq^2 + T_eq^2)"
    return [
        Relation(f"tau_y/n_s = 16*{both}/({cube})", weight=3, when={"criterion": "max-shear", **when}),
        Relation(f"S_y/n_s = 16*(M_eq + {both})/({cube})", weight=3, when={"criterion": "max-normal", **when}),
    ]


_ENDURANCE_LEFT = ENDURANCE_LEFT | {"modified-goodman": ENDURANCE_LEFT["goodman"]}
_REVERSED = {name: "sigma_a'/" + share.format(mean="sigma_m'") for name, share in _ENDURANCE_LEFT.items()}
_IN_TENSION = "von Mises stresses are held against the strengths in tension."
_LEVEL_LINE = {"criterion": "torsion-modified-goodman"}

RULES = [
    *_shaft_cycles.RELATIONS,
    *_notches.NOTCH_RELATIONS,
    Relation("K_fs = 1 + q_s*(K_ts - 1)"),
    Relation(f"S_e = {_marin.MARIN_PRODUCT}", weight=1.5),
    Relation("sigma_a' = sqrt((K_f*sigma_a)^2 + 3*(K_fs*tau_a)^2)", weight=1.5, when={**VON_MISES, **UNIAXIAL}),
    Relation(
        "sigma_a' = sqrt(K_f^2*(sigma_a^2 - sigma_a*sigma_ya + sigma_ya^2) + 3*(K_fs*tau_a)^2)",
        weight=1.5,
        when={**VON_MISES, **BIAXIAL},
    ),
    *_PLAIN_MEANS,
    *_NOTCHED_MEANS,
    *criteria("sigma_a'", "sigma_m'", **VON_MISES),
    Relation("tau_e = k_s*S_e", when=IN_SHEAR),
    Relation("sigma_eq = K_f*sigma_a*S_y/S_e", why=HARMLESS_MEAN, weight=2, when={**SODERBERG, **IGNORED}),
    Relation("tau_eq = tau_m + K_fs*tau_a*tau_y/tau_e", weight=2, when={**SODERBERG, **AMPLITUDES}),
    Relation("tau_eq = K_fs*(tau_m + tau_a*tau_y/tau_e)", weight=2, when={**SODERBERG, **BOTH}),
    Relation("tau_y/n_s = sqrt((sigma_eq/2)^2 + tau_eq^2)", weight=3, when={"criterion": "max-shear"}),
    Relation("S_y/n_s = sigma_eq/2 + sqrt((sigma_eq/2)^2 + tau_eq^2)", weight=3, when={"criterion": "max-normal"}),
    Relation("M_eq = M_m + K_f*M_a*S_y/S_e", weight=2, when={**SODERBERG, **AMPLITUDES, "axial": "none"}),
    Relation("T_eq = T_m + K_fs*T_a*tau_y/tau_e", weight=2, when={**SODERBERG, **AMPLITUDES, "axial": "none"}),
    *(rule for section, cube in _shaft_cycles.CUBES.items() for rule in _by_moments(section, cube)),
    Relation("n_s = tau_y/tau_eq", weight=2, when={"criterion": "torsion"}),
    Relation(
        "n_f = tau_e/(K_fs*tau_a)",
        why="A mean shear stress does not lower the endurance limit.",
        weight=2,
        when=_LEVEL_LINE,
    ),
    Relation("n_s = min(n_f, n_y)", when=_LEVEL_LINE),
    Relation("sigma_max' = sqrt((K_f*(sigma_a + sigma_m))^2 + 3*(K_fs*(tau_a + tau_m))^2)", when=TENSILE | UNIAXIAL),
    Relation(
        "sigma_max' = sqrt((K_f*(sigma_a - sigma_m))^2 + 3*(K_fs*(tau_a + tau_m))^2)", when=COMPRESSIVE | UNIAXIAL
    ),
    Relation("n_p = S_y/sigma_max'"),
    *(Relation(f"sigma_rev = {formula}", weight=1.5, when={"criterion": name}) for name, formula in _REVERSED.items()),
    Relation("sigma_rev = a*N^b", weight=2),
    Assume("k_x = 0.85", why="A direct stress is more damaging than bending; unverified.", allowed=(0.7, 0.9)),
    Handbook("d_e = d", weight=0),
    _marin.unity("k_c", "The endurance limit is that for bending."),
    _notches.neuber(_notches.NEUBER_IN_TENSION),
    Assume("K_f = 1", why="No notch is stated.", unless=("K_t", "q", "r")),
    Assume("K_fs = 1", why="No notch factor is stated for shear.", unless=("K_ts", "q_s")),
    Assume("q_s = q", why="Taken as for bending.", when={"shear_sensitivity": ("as-stated", "as-in-bending")}),
    Handbook("q_s = 1/(1 + c_Ns/sqrt(r))", when={"shear_sensitivity": "from-radius"}),
    _notches.neuber(_notches.NEUBER_IN_TORSION, "c_Ns", unless=()),
    _notches.FULL_SENSITIVITY,
    Assume("tau_y = 0.577*S_y", why="By the distortion energy theory.", when=_LEVEL_LINE),
    Assume("tau_y = 0.5*S_y", why="By the maximum shear stress theory.", when=IN_SHEAR),
    Assume("tau_u = 0.67*S_ut", why="A usual ratio for steels; unverified.", when=TORSION),
    Assume("k_s = 0.577", why="By the distortion energy theory.", allowed=(0.5, 0.6), when=IN_SHEAR),
    *_shaft_cycles.ABSENT_LOADS,
    *_sn_line.RULES,
    *_marin.MARIN_FACTORS,
    *_marin.SPECIMEN,
    YIELDS_FIRST,
    *_shaft_cycles.REQUIREMENTS,
    *(
        Require(f"abs({name}) <= 0", "the criterion for torsion alone takes no other load", when=TORSION)
        for name in ("M_max", "M_a", "M_m", "F_max", "F_a", "F_m", "sigma_a", "sigma_m")
    ),
    *(
        Require(f"abs({name}) <= 0", "a second normal stress needs one of the von Mises criteria", when=IN_SHEAR)
        for name in ("sigma_ya", "sigma_ym")
    ),
    Require("M_m <= 0", "a steady moment stretches one side, so its mean cannot be ignored", when=IGNORED),
    *(
        Notice(
            f"{shear}*sigma_a' >= 0",
            f"${shear}$ is not used: {_IN_TENSION}",
            when=VON_MISES,
        )
        for shear in ("k_s", "tau_e", "tau_y", "tau_u")
    ),
    Notice("n_s < 1", "The factor of safety is below 1, so the shaft will fail by fatigue."),
    Notice("sigma_m < 0", "Yielding under the compressive peak is a separate check.", when=IGNORED),
    Notice("N > 1001000", "The stress is within the endurance limit, so a steel shaft lasts indefinitely."),
    _sn_line.LOW_CYCLE,
]


def design(sheet: Worksheet) -> None:
    """The diameter of the shaft, and its factor of safety."""
    sheet.section("Diameter")
    sheet.adopt("diameter")
    if sheet.option("section") == "hollow":
        sheet.report("inner_diameter")
    sheet.section("Check")
    sheet.check_limit("factor_of_safety")
    sheet.report("diameter", "factor_of_safety")


TOPIC = Topic(
    "shaft-fatigue",
    "Fatigue under combined loads",
    QUANTITIES,
    RULES,
    OPTIONS,
    procedures={"design": design},
    about="A solid or hollow round section under fluctuating torque, bending moment and axial load, all in phase; or "
    "any point whose stresses are given, with `cross_stress` for a second normal stress. Shigley and Bhandari combine "
    "them into von Mises stresses (`goodman`, `soderberg`, `gerber`, `asme-elliptic`); Shigley's shaft equations also "
    "need `notch_acts_on: both`. Khurmi and the Indian data handbooks turn each into a steady stress by Soderberg's "
    "line and then apply a static theory (`max-shear`, `max-normal`). A load that is not named is zero, a "
    "`bending_moment` is reversed by rotation, a `torque` is steady, and a thrust is a negative axial load. `cycles` "
    "is the life of an overstressed shaft. Endurance limits are stated as for fluctuating-stress.",
)
