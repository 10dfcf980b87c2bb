"""Solid and hollow shafts in torsion, in bending, or in both."""

from dataclasses import replace

from solver.engine import Assume, Handbook, Option, Quantity, Relation, Rule, Topic, Worksheet
from solver.topics._common import GRAVITY, STANDARD_GRAVITY, radius_of
from solver.topics._criteria import Criterion, governing, size_for, stress
from solver.topics._material import ELASTIC_MODULUS, SHEAR_MODULUS, STEEL_MODULUS, STEEL_RIGIDITY
from solver.topics._options import When, names_of
from solver.topics.shafts import _allowable, _bending, _factors, _hollow, _limits
from solver.topics.shafts._hollow import BORES, HOLLOW, SOLID
from solver.topics.shafts._shafting import SHAFT_DIAMETER, TORQUE_QUANTITIES, TORQUE_RULES

SHEAR = stress(
    "shear_stress", "tau", "Shear stress", "shaft", "max_shear_stress", "allowable_torsional_stress", usual=(20, 400)
)
NORMAL = stress("normal_stress", "sigma", "Normal stress", "shaft", "tensile_stress", "bending_stress", usual=(30, 700))
TWIST = Criterion(
    Quantity("twist", "theta", "deg", "Angle of twist", aliases=("angle_of_twist",), usual=(0.05, 10)), "shaft"
)

DIAMETER = replace(SHAFT_DIAMETER, name="diameter", aliases=("shaft_diameter", "outer_diameter", "outside_diameter"))
RADIUS, HALF_THE_DIAMETER = radius_of(DIAMETER, "r")

QUANTITIES = [
    *TORQUE_QUANTITIES,
    DIAMETER,
    RADIUS,
    *SHEAR.quantities,
    *NORMAL.quantities,
    *TWIST.quantities,
    *_bending.DEFLECTION.quantities,
    *_hollow.QUANTITIES,
    *_bending.BELT,
    *_bending.GEAR,
    *_bending.BENDING,
    *_factors.SHOCK_FACTORS,
    *_factors.THRUST,
    Quantity("length", "l", "mm", "Length that twists"),
    Quantity("length_ratio", "m", "", "That length in diameters", aliases=("length_in_diameters",), usual=(10, 40)),
    SHEAR_MODULUS,
    Quantity("twist_per_length", "theta_1", "deg/m", "Twist per metre", aliases=("twist_per_metre",), usual=(0.1, 4)),
    ELASTIC_MODULUS,
    GRAVITY,
    Quantity("torsional_stress", "tau_t", "MPa", "Shear stress from the torque alone", at_least=0),
    Quantity("polar_moment", "J", "mm^4", "Polar moment of area"),
    Quantity("torsional_stiffness", "q", "N*m/rad", "Torsional stiffness"),
    Quantity("diameter_for_shear", "d_s", "mm", "Diameter for shear stress", aliases=("diameter_for_strength",)),
    Quantity("diameter_for_rigidity", "d_r", "mm", "Diameter for rigidity"),
    Quantity("torque_for_strength", "T_s", "N*m", "Torque for strength"),
    Quantity("allowable_equivalent_torque", "T_a", "N*m", "Equivalent torque that the shear stress allows"),
    Quantity("torque_for_rigidity", "T_r", "N*m", "Torque for rigidity"),
    Quantity("solid_share", "u", "", "Share of a solid shaft's capacity that is needed", below=1),
    *_allowable.QUANTITIES,
]


OPTIONS = [
    *_hollow.OPTIONS,
    Option(
        "loading",
        "Loading",
        {
            "torsion": "torsion alone",
            "bending": "bending alone",
            "combined": "bending and torsion",
            "axial": "bending, torsion and axial load",
        },
        default="torsion",
        reason="No bending load is given.",
        implied_by={
            "axial": ("axial_load", "column_length"),
            "combined": (*names_of(_bending.BENDING, _factors.SHOCK_FACTORS), "normal_stress", "deflection", "shock"),
        },
    ),
    _factors.SHOCK,
    _factors.COLUMN,
    *_allowable.OPTIONS,
    Option(
        "twist_over",
        "Twist measured over",
        {"length": "a stated length", "diameters": "a number of diameters", "metre": "one metre"},
        default="length",
        reason="No length in diameters is given.",
        implied_by={"diameters": ("length_ratio",), "length": ("length",), "metre": ("twist_per_length",)},
    ),
    _limits.OPTION,
    *_bending.OPTIONS,
]

TORSION: When = {"loading": "torsion"}
COMBINED: When = {"loading": "combined"}
BENT: When = {"loading": ("bending", "combined", "axial")}
EQUIVALENT: When = {"loading": ("combined", "axial")}

_FACTORED = (("M_b", "M_t", ("none",)), ("K_b*M_b", "K_t*M_t", _factors.SHOCKED))
"""The bending moment and the torque, without shock factors and with them."""


def _squared(term: str) -> str:
    return f"({term})^2" if "*" in term else f"{term}^2"


def _equivalent_loads(moment: str, torque: str, when: When) -> list[Rule]:
    bending, twisting = _squared(moment), _squared(torque)
    return [
        Relation(f"T_e = sqrt({bending} + {twisting})", weight=1.5, when=when),
        Relation(f"M_e = ({moment} + T_e)/2", weight=1.5, when={**when, "theory": ("max-shear", "max-normal")}),
        Relation(f"M_e = sqrt({bending} + 0.75*{twisting})", weight=1.5, when={**when, "theory": "distortion-energy"}),
    ]


def _combined_loads() -> list[Rule]:
    rules: list[Rule] = []
    for moment, torque, shock in _FACTORED:
        axial: When = {"loading": "axial", "shock": shock}
        rules += _equivalent_loads(moment, torque, {**COMBINED, "shock": shock})
        rules += _equivalent_loads(f"{moment} + alpha*F_a*d/8", torque, {**axial, **SOLID})
        rules += _equivalent_loads(f"{moment} + alpha*F_a*d*(1 + k^2)/8", torque, {**axial, **HOLLOW})
    return rules


def _allowed_loads(bore: str, section: When) -> list[Rule]:
    """What a shaft of known diameter may carry under bending and torsion together."""
    combined = {**section, **COMBINED}
    by_shear = f"pi*tau*d^3{bore}/16"
    return [
        *(
            governing(
                f"T_e = min({by_shear}, pi*sigma*d^3{bore}/16 - {moment})",
                "The smaller of what the shear stress and the normal stress allow.",
                weight=2,
                when={**combined, "shock": shock, "theory": ("max-shear", "max-normal")},
            )
            for moment, _, shock in _FACTORED
        ),
        *(
            governing(
                f"M_e = min(pi*sigma*d^3{bore}/32, ({by_shear} + sqrt(({by_shear})^2 - {_squared(torque)}))/2)",
                "The smaller of what the normal stress and the shear stress allow.",
                weight=2,
                when={**combined, "shock": shock, "theory": ("max-shear", "max-normal")},
            )
            for _, torque, shock in _FACTORED
        ),
        Handbook(f"T_a = {by_shear}", valid="d > 0[mm]", when=combined),
        Relation("T_s = sqrt(T_a^2 - M_b^2)", weight=2, when={**combined, "shock": "none"}),
        Relation("T_s = sqrt(T_a^2 - (K_b*M_b)^2)/K_t", weight=2, when={**combined, "shock": _factors.SHOCKED}),
    ]


def _stresses(bore: str, section: When) -> list[Rule]:
    twisted, combined = {**section, **TORSION}, {**section, **COMBINED}
    return [
        *SHEAR.rules(f"16*M_t/(pi*d^3{bore})", twisted),
        *SHEAR.rules(f"16*T_e/(pi*d^3{bore})", {**section, **EQUIVALENT}),
        *NORMAL.rules(f"32*M_e/(pi*d^3{bore})", {**section, **EQUIVALENT}),
        *NORMAL.rules(f"32*M_b/(pi*d^3{bore})", {**section, "loading": "bending", "shock": "none"}),
        *NORMAL.rules(f"32*K_b*M_b/(pi*d^3{bore})", {**section, "loading": "bending", "shock": _factors.SHOCKED}),
        Relation(f"d_s = cbrt(16*M_t/(pi*tau{bore}))", weight=2, when=twisted),
        Relation(f"d_s = cbrt(16*T_e/(pi*tau{bore}))", weight=2, when=combined),
        Relation(f"d_b = cbrt(32*M_e/(pi*sigma{bore}))", weight=2, when=combined),
        Relation(f"T_s = pi*tau*d^3{bore}/16", weight=2, when=twisted),
        Relation(f"tau_t = 16*M_t/(pi*d^3{bore})", when=section),
        Relation(f"sigma_b = 32*M_b/(pi*d^3{bore})", when={**section, **BENT}),
        *_bending.deflections(bore, {**section, **BENT}),
    ]


def _twists(bore: str, section: When) -> list[Rule]:
    rules: list[Rule] = []
    for over, length, power in ((("length", "metre"), "l", 4), ("diameters", "m", 3)):
        when: When = {**section, "twist_over": over}
        rules += [
            *TWIST.rules(f"32*M_t*{length}/(pi*G*d^{power}{bore})", when),
            Relation(f"d_r = (32*M_t*{length}/(pi*G*theta{bore}))^(1/{power})", weight=2, when=when),
            Relation(f"T_r = pi*G*theta*d^{power}{bore}/(32*{length})", weight=2, when=when),
        ]
    return rules


RULES = [
    *TORQUE_RULES,
    HALF_THE_DIAMETER,
    *_hollow.RULES,
    Relation("q = G*J/l"),
    Relation("l = m*d", weight=0.5),
    Relation("theta = theta_1*l", weight=0.5),
    Relation("l = 1000[mm]", weight=0, when={"twist_over": "metre"}),
    *_bending.RULES,
    *_allowable.RULES,
    *_combined_loads(),
    *_factors.RULES,
    STEEL_RIGIDITY,
    STEEL_MODULUS,
    STANDARD_GRAVITY,
    *_limits.RULES,
    *(
        rule
        for bore, section in BORES
        for rules in (_allowed_loads, _stresses, _twists)
        for rule in rules(bore, section)
    ),
    _limits.axle(COMBINED),
    Assume("M_b = 0[N*m]", why="No bending load is given.", unless=("W", "L", "a", "x"), when=BENT),
]


def design(sheet: Worksheet) -> None:
    """The diameter of the shaft."""
    sheet.section("Loads")
    loading = sheet.option("loading")
    if loading != "bending":
        sheet.find("torque")
    if loading != "torsion":
        sheet.find("bending_moment")
    if sheet.scratch().option("basis") == "asme" or sheet.scratch().option("keyway") == "stated":
        sheet.find("keyway_factor")
    alone = {"torsion": [SHEAR, TWIST], "bending": [NORMAL, _bending.DEFLECTION]}
    criteria = alone.get(loading, [SHEAR, NORMAL, TWIST, _bending.DEFLECTION])
    if loading == "combined":
        loads = {"equivalent_torque": SHEAR, "equivalent_moment": NORMAL}
        sheet.find_if_possible(*(name for name, criterion in loads.items() if criterion.is_limited(sheet)))
    sheet.section("Diameter")
    for criterion in size_for(sheet, "diameter", criteria) or criteria[:1]:
        criterion.check(sheet)
    sheet.report("diameter")
    if sheet.option("section") == "hollow":
        sheet.report("inner_diameter")


TOPIC = Topic(
    "shaft",
    "Shaft",
    QUANTITIES,
    RULES,
    OPTIONS,
    procedures={"design": design},
    about="Solid and hollow shafts under torque, bending and axial load, sized for shear stress, normal stress, twist "
    "and deflection. The bending moment is given, or comes from one load, pulley or spur gear; for several, find it "
    "with `shaft-loads`. A belt's two sides are taken as parallel. `design` meets every limit that is given and "
    "adopts a standard size. Asking for `diameter` leaves it unrounded, and weighs the stresses against the twist or "
    "the deflection, as does asking for the `load` or the `torque`. A thrust with a `column_length` brings in the "
    "column factor. `compared_with` sets a hollow shaft against a solid one of the same steel and length. The ASME "
    "stress, shock and column factors are quoted from memory and unverified.",
)
