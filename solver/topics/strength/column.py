"""A column or a strut by the formulas of Euler, Johnson and Rankine, or the secant formula for an eccentric load."""

from dataclasses import replace

from solver.engine import Assume, Handbook, Notice, Option, Quantity, Relation, Require, Rule, Topic, Worksheet
from solver.topics import _material
from solver.topics._material import FACTOR_OF_SAFETY, YIELD_STRENGTH
from solver.topics._options import told_by_the_data
from solver.topics.strength._sections import SHAPES, Sections
from solver.topics.strength._sizing import design_section

SECTIONS = Sections(tuple(SHAPES), ("A", "I", "I_y", "Z"))

QUANTITIES = [
    Quantity("load", "F", "N", "Working load", aliases=("safe_load", "axial_load", "compressive_load")),
    Quantity("length", "L", "mm", "Length", usual=(30, 30000)),
    Quantity("end_fixity", "C", "", "End fixity coefficient", at_most=4, usual=(0.25, 4)),
    Quantity("effective_length", "L_e", "mm", "Effective length", aliases=("equivalent_length",), usual=(15, 60000)),
    *SECTIONS.quantities,
    Quantity("least_second_moment", "I_min", "mm^4", "Least second moment"),
    Quantity("radius_of_gyration", "k", "mm", "Least radius of gyration", usual=(0.5, 500)),
    Quantity("slenderness", "lambda", "", "Slenderness ratio", aliases=("slenderness_ratio",), usual=(5, 500)),
    Quantity("limiting_slenderness", "lambda_0", "", "Limiting slenderness", usual=(40, 200)),
    _material.ELASTIC_MODULUS,
    replace(YIELD_STRENGTH, aliases=("yield_stress", "crushing_stress", "crushing_strength")),
    Quantity("rankine_constant", "a", "", "Rankine's constant", below=1, usual=(1e-4, 2e-3)),
    Quantity("euler_load", "F_E", "N", "Euler's load"),
    Quantity("crushing_load", "F_c", "N", "Crushing load"),
    Quantity("critical_load", "F_cr", "N", "Critical load", aliases=("buckling_load", "crippling_load")),
    Quantity("critical_stress", "sigma_cr", "MPa", "Critical stress", aliases=("buckling_stress", "crippling_stress")),
    FACTOR_OF_SAFETY,
    Quantity("eccentricity", "e", "mm", "Eccentricity", aliases=("offset",), usual=(0.1, 500)),
    Quantity("fibre_distance", "y", "mm", "Neutral axis to the outer fibre"),
    Quantity("secant_angle", "phi", "deg", "Angle in the secant formula", below=90, usual=(5, 88)),
    Quantity("yield_angle", "phi_y", "deg", "That angle at first yield", below=90, usual=(5, 89.9)),
    Quantity("yield_load", "F_y", "N", "Load at first yield"),
    Quantity("deflection", "delta", "mm", "Greatest deflection"),
    Quantity("bending_moment", "M", "N*m", "Greatest bending moment"),
    _material.allowable("max_stress", "sigma_max", "Greatest compressive stress", "allowable_stress"),
]

OPTIONS = [
    Option(
        "formula",
        "Formula",
        {
            "euler": "Euler's formula",
            "johnson": "Johnson's parabola",
            "rankine": "Rankine's formula",
            "by-slenderness": "Johnson's or Euler's, by the slenderness",
            "secant": "the secant formula",
        },
        default="euler",
        reason="No strength is stated, so the column is taken as long.",
        aliases=("method", "theory"),
        implied_by={
            "rankine": ("rankine_constant",),
            "secant": ("eccentricity",),
            "by-slenderness": ("yield_strength",),
        },
    ),
    Option(
        "ends",
        "Ends",
        {
            "pinned": "both pinned",
            "fixed": "both fixed",
            "fixed-pinned": "one fixed and one pinned",
            "fixed-free": "one fixed and one free",
            "coefficient": "by the end fixity coefficient",
        },
        default="pinned",
        reason="No other fixing is stated.",
        also={"pinned": ("hinged", "pinned-pinned"), "fixed": ("fixed-fixed",), "fixed-pinned": ("fixed-hinged",)},
        implied_by={"coefficient": ("end_fixity",)},
    ),
    SECTIONS.option,
    told_by_the_data(QUANTITIES, "strength", "Yield strength", {"known": ("yield_strength",)}, "unknown"),
    told_by_the_data(QUANTITIES, "axial_line", "Load", {"eccentric": ("eccentricity",)}, "central"),
]

_ALIKE_ALL_ROUND = ("round", "hollow", "square")
_UNALIKE = tuple(shape for shape in SHAPES if shape not in _ALIKE_ALL_ROUND)
_SHORT, _LONG = "Johnson's formula, for a short column.", "Euler's formula, for a long column."
_EITHER = {"formula": "by-slenderness"}
_ECCENTRIC, _SECANT = {"axial_line": "eccentric"}, {"formula": "secant"}

_ECCENTRIC_RULES: list[Rule] = [
    Relation("Z = I/y", when={**_ECCENTRIC, "section": ("t-section", "other")}),
    Relation("y = max(y_f, h - y_f)", weight=0.5, when={**_ECCENTRIC, "section": "t-section"}),
    Relation("phi = (L_e/2)*sqrt(F/(E*I))", weight=1.5, when=_ECCENTRIC),
    Relation("delta = e*(1/cos(phi) - 1)", when=_ECCENTRIC),
    Relation("M = F*e/cos(phi)", why="The deflection adds to the eccentricity.", weight=1.5, when=_ECCENTRIC),
    Relation("sigma_max = F/A + M/Z", weight=2, when=_ECCENTRIC),
    Relation("phi_y = (L_e/2)*sqrt(F_y/(E*I))", when=_SECANT),
    Relation(
        "S_y = F_y/A + F_y*e/(Z*cos(phi_y))",
        why="The column fails when its outer fibre first yields.",
        weight=3,
        when=_SECANT,
    ),
    Relation("F_cr = F_y", weight=0, when={**_SECANT, "section": _ALIKE_ALL_ROUND}),
    Relation(
        "F_cr = min(F_y, F_E)", why="It may buckle about its weaker axis first.", when={**_SECANT, "section": _UNALIKE}
    ),
    Relation(
        "F_cr = S_y*A/((1 + e*A/Z)*(1 + a*lambda^2))",
        why="Rankine's formula, with the bending stress of the eccentric load.",
        weight=3,
        when={**_ECCENTRIC, "formula": "rankine"},
    ),
    Require("F*L_e^2 < pi^2*E*I", "the load must be below Euler's load", when=_ECCENTRIC),
    Require("F*L_e^2 < pi^2*E*I_y", "the load must be below Euler's load for the weaker axis", when=_ECCENTRIC),
    Notice(
        "F_cr > 0[N]",
        "This critical load takes no account of the eccentricity.",
        when={**_ECCENTRIC, "formula": ("euler", "johnson", "by-slenderness")},
    ),
    Notice(
        "phi > 0°",
        "The secant formula is exact only for pinned ends, or for one end fixed and one free.",
        when={**_ECCENTRIC, "ends": ("fixed", "fixed-pinned")},
    ),
]

RULES: list[Rule] = [
    Relation("L_e = L", weight=0.5, when={"ends": "pinned"}),
    Relation("L_e = L/2", weight=0.5, when={"ends": "fixed"}),
    Relation("L_e = L/sqrt(2)", weight=0.5, when={"ends": "fixed-pinned"}),
    Relation("L_e = 2*L", weight=0.5, when={"ends": "fixed-free"}),
    Relation("L_e = L/sqrt(C)", when={"ends": "coefficient"}),
    *SECTIONS.rules,
    Relation("I_min = I", weight=0, when={"section": _ALIKE_ALL_ROUND}),
    Relation(
        "I_min = min(I, I_y)",
        why="It buckles about the weaker axis.",
        weight=0.5,
        when={"section": _UNALIKE},
    ),
    Relation("k = sqrt(I_min/A)"),
    Relation("lambda = L_e/k"),
    Relation("lambda_0 = sqrt(2*pi^2*E/S_y)", why="Where Johnson's parabola meets Euler's curve."),
    Relation("F_E = pi^2*E*I_min/L_e^2", weight=2),
    Relation("F_c = S_y*A"),
    Relation("F_cr = pi^2*E*I_min/L_e^2", weight=3, when={"formula": "euler", "strength": "unknown"}),
    Relation("sigma_cr = pi^2*E/lambda^2", weight=2, when={"formula": "euler"}),
    Relation("F_cr = S_y*A*(1 - S_y*lambda^2/(4*pi^2*E))", weight=3, when={"formula": "johnson"}),
    Relation("F_cr = S_y*A/(1 + a*lambda^2)", weight=3, when={"formula": "rankine", "axial_line": "central"}),
    *_ECCENTRIC_RULES,
    Relation("F_cr = sigma_cr*A"),
    Relation("n_s = F_cr/F"),
    Handbook("I_min = I", weight=0, reversible=True, unless=("I_y",), when={"section": "other"}),
    Handbook(
        "sigma_cr = S_y*(1 - S_y*lambda^2/(4*pi^2*E))", why=_SHORT, valid="lambda < lambda_0", weight=3, when=_EITHER
    ),
    Handbook("sigma_cr = pi^2*E/lambda^2", why=_LONG, valid="lambda >= lambda_0", weight=3, when=_EITHER),
    Handbook(
        "lambda = 2*pi*sqrt(E*(S_y - sigma_cr))/S_y", why=_SHORT, valid="sigma_cr > S_y/2", weight=3, when=_EITHER
    ),
    Handbook("lambda = pi*sqrt(E/sigma_cr)", why=_LONG, valid="sigma_cr <= S_y/2", weight=3, when=_EITHER),
    Assume("a = S_y/(pi^2*E)", why="This makes a long column agree with Euler's formula.", when={"formula": "rankine"}),
    _material.STEEL_MODULUS,
    Notice(
        "sigma_cr > S_y/2",
        "The column is short, so Euler's formula overstates its strength.",
        when={"formula": "euler"},
    ),
    Notice("F_cr < S_y*A/2", "The column is long, so Johnson's formula does not hold.", when={"formula": "johnson"}),
    Notice("n_s < 0.999", "The factor of safety is below 1, so the column buckles."),
]


def design(sheet: Worksheet) -> None:
    """The size of the section, and its factor of safety."""
    design_section(sheet, "max_stress")


TOPIC = Topic(
    "column",
    "Columns and struts",
    QUANTITIES,
    RULES,
    OPTIONS,
    procedures={"design": design},
    about="A straight column with the same fixing about both axes. With a `yield_strength` and "
    "no `formula`, the slenderness decides between Johnson and Euler. The slenderness ratio and Rankine's constant "
    "are those on the effective length. An `eccentricity` lies along the `depth`, and brings in the secant formula; "
    "the factor of safety is then on the load, since the stress is not in proportion to it.",
)
