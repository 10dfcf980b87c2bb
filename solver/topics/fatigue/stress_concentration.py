"""The peak stress at a hole, a fillet or a groove, and the notch factor for fatigue."""

from solver.engine import Assume, Option, Quantity, Relation, Require, Topic
from solver.topics._common import POWER, SPEED, TORQUE, power_and_torque
from solver.topics._material import FACTOR_OF_SAFETY, ULTIMATE_STRENGTH
from solver.topics._options import having, told_by_the_data
from solver.topics.fatigue import _notches

QUANTITIES = [
    Quantity("load", "F", "N", "Axial load", aliases=("force", "axial_load")),
    Quantity("moment", "M", "N*m", "Bending moment", aliases=("bending_moment",)),
    Quantity("transverse_load", "W", "N", "Transverse load"),
    Quantity("arm", "L_c", "mm", "Arm of the load on a cantilever", usual=(5, 5000)),
    Quantity("section_position", "x", "mm", "Support to the notch, with the load at mid-span", usual=(5, 5000)),
    TORQUE,
    POWER,
    SPEED,
    *_notches.SECTION_QUANTITIES,
    Quantity("polar_modulus", "Z_p", "mm^3", "Polar modulus"),
    Quantity("semi_axis_across", "a", "mm", "Semi-axis across the load"),
    Quantity("semi_axis_along", "b", "mm", "Semi-axis along the load"),
    *_notches.NOTCH_QUANTITIES,
    Quantity("nominal_stress", "sigma_0", "MPa", "Nominal stress", usual=(2, 800)),
    Quantity("max_stress", "sigma_max", "MPa", "Peak stress", aliases=("allowable_stress", "peak_stress"), limit="max"),
    ULTIMATE_STRENGTH,
    Quantity("strength", "S", "MPa", "Strength", aliases=("yield_strength",), usual=(50, 2000)),
    FACTOR_OF_SAFETY,
    Quantity("axial_concentration_factor", "K_ta", "", "Concentration factor in tension", at_least=1),
    Quantity("bending_concentration_factor", "K_tb", "", "Concentration factor in bending", at_least=1),
    Quantity("shear_concentration_factor", "K_ts", "", "Concentration factor in torsion", at_least=1),
    Quantity("peak_normal_stress", "sigma_p", "MPa", "Peak normal stress", at_least=0),
    Quantity("peak_torsional_stress", "tau_p", "MPa", "Peak torsional stress", at_least=0),
    Quantity("max_shear_stress", "tau_max", "MPa", "Greatest shear stress"),
    Quantity("von_mises_stress", "sigma'", "MPa", "Von Mises stress"),
    Quantity("plain_endurance_limit", "S_e'", "MPa", "Endurance limit, unnotched"),
    Quantity("notched_endurance_limit", "S_e", "MPa", "Endurance limit, notched"),
]

OPTIONS = [
    Option(
        "section",
        "Section",
        _notches.SECTIONS
        | {"wide-plate": "wide plate with a round hole", "ellipse": "wide plate with an elliptical hole"},
        default="stepped",
        reason="No other shape is stated.",
        also=_notches.SECTION_OTHER_NAMES,
        implied_by={"ellipse": ("semi_axis_across", "semi_axis_along"), **_notches.SECTION_IMPLIED_BY},
    ),
    Option(
        "loading",
        "Loading",
        ("axial", "bending", "torsion", "combined"),
        default="axial",
        reason="No other is stated.",
        implied_by={
            "combined": tuple(f"{kind}_concentration_factor" for kind in ("axial", "bending", "shear")),
            "torsion": ("torque", "power"),
            "bending": ("moment", "transverse_load"),
            "axial": ("load",),
        },
    ),
    told_by_the_data(QUANTITIES, "axial", "Axial load", {"present": ("load",)}),
    told_by_the_data(QUANTITIES, "bending", "Bending", {"present": ("moment", "transverse_load")}),
    told_by_the_data(QUANTITIES, "torsion", "Torsion", {"present": ("torque", "power")}),
]

NORMAL, TWISTED = {"loading": ("axial", "bending")}, {"loading": "torsion"}
SINGLE, COMBINED = {"loading": ("axial", "bending", "torsion")}, {"loading": "combined"}
_TOGETHER = "loads that act together each need their own factor, such as bending_concentration_factor"
RULES = [
    Relation("M = W*L_c"),
    Relation("M = W*x/2"),
    Relation("sigma_0 = F/A", weight=1.5, when={"loading": "axial"}),
    Relation("sigma_0 = M/Z", weight=1.5, when={"loading": "bending"}),
    Relation("sigma_0 = M_t/Z_p", "Nominal shear stress", weight=1.5, when=TWISTED),
    Relation("Z_p = pi*d^3/16", when={**_notches.ROUND, **TWISTED}),
    Relation("A = w*t", "Gross area", when={"section": ("wide-plate", "ellipse")}),
    power_and_torque(),
    Relation("K_t = 3", why="For a small round hole in a wide plate.", when={"section": "wide-plate"}),
    Relation("K_t = 1 + 2*a/b", weight=1.5, when={"section": "ellipse"}),
    Relation("r = b^2/a", when={"section": "ellipse"}),
    Relation("sigma_max = K_t*sigma_0", weight=2, when=SINGLE),
    Relation(
        "sigma_p = 32*K_tb*M/(pi*d^3) + 4*K_ta*F/(pi*d^2)", weight=2, when=COMBINED | having(bending=True, axial=True)
    ),
    Relation("sigma_p = 32*K_tb*M/(pi*d^3)", weight=2, when=COMBINED | having(bending=True, axial=False)),
    Relation("sigma_p = 4*K_ta*F/(pi*d^2)", weight=2, when=COMBINED | having(bending=False, axial=True)),
    Relation("sigma_p = 0", weight=0, when=COMBINED | having(bending=False, axial=False)),
    Relation("tau_p = 16*K_ts*M_t/(pi*d^3)", weight=2, when=COMBINED | having(torsion=True)),
    Relation("tau_p = 0", weight=0, when=COMBINED | having(torsion=False)),
    Relation("tau_max = sqrt((sigma_p/2)^2 + tau_p^2)", weight=2, when=COMBINED),
    Relation("sigma_max = sigma_p/2 + tau_max", "Greatest principal stress", when=COMBINED),
    Relation("sigma' = sqrt(sigma_p^2 + 3*tau_p^2)", when=COMBINED),
    Relation("n_s = S/sigma_max"),
    *_notches.NOTCH_RELATIONS,
    Relation("K_f = S_e'/S_e"),
    *_notches.section_rules({kind: kind for kind in _notches.FITS}),
    _notches.neuber(_notches.NEUBER_IN_TENSION, when=NORMAL),
    _notches.neuber(_notches.NEUBER_IN_TORSION, when=TWISTED),
    Assume(
        "S = S_ut",
        why="A notch matters under a steady load when the material is brittle.",
        when={"loading": ("axial", "bending", "combined")},
    ),
    Require("M <= 0", _TOGETHER, when={"loading": "torsion"}),
    Require("F <= 0", _TOGETHER, when={"loading": ("bending", "torsion")}),
]

TOPIC = Topic(
    "stress-concentration",
    "Stress concentration and notch sensitivity",
    QUANTITIES,
    RULES,
    OPTIONS,
    about="Nominal stresses are on the least section, or on the gross section of a wide plate. In torsion the "
    "stresses and the strength are those in shear. The factor is worked out for a hole in a plate under tension, and "
    "for a shoulder or a groove on a round bar, from fits that may differ from a chart reading by several per cent; "
    "give `concentration_factor` to use a reading, and for any other notch. On a round bar under several loads at "
    "once, give a factor for each; `max_stress` is then the greatest principal stress.",
)
