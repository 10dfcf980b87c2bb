"""Thick cylinders under internal and external pressure."""

from solver.engine import WHOLE_MILLIMETRES, Assume, Option, Quantity, Relation, Require, Topic, Worksheet
from solver.topics import _material, _one_stress

QUANTITIES = [
    Quantity("pressure", "p_i", "MPa", "Internal pressure", aliases=("internal_pressure",), at_least=0, usual=(2, 400)),
    Quantity("external_pressure", "p_o", "MPa", "External pressure", at_least=0, usual=(1, 400)),
    Quantity("inner_diameter", "d_i", "mm", "Inside diameter", aliases=("bore", "diameter"), usual=(10, 1000)),
    Quantity("outer_diameter", "d_o", "mm", "Outside diameter", usual=(15, 1500)),
    Quantity(
        "thickness", "t", "mm", "Wall thickness", aliases=("wall_thickness",), usual=(2, 300), sizes=WHOLE_MILLIMETRES
    ),
    Quantity("force", "F", "N", "Force on the ram", aliases=("load", "ram_force")),
    *_one_stress.quantities("Governing stress"),
    Quantity(
        "inner_hoop_stress",
        "sigma_hi",
        "MPa",
        "Hoop stress at the bore",
        aliases=("hoop_stress", "max_hoop_stress", "tangential_stress"),
        above=None,
    ),
    Quantity("outer_hoop_stress", "sigma_ho", "MPa", "Hoop stress outside", aliases=("min_hoop_stress",), above=None),
    Quantity("inner_radial_stress", "sigma_ri", "MPa", "Radial stress at the bore", above=None),
    Quantity("longitudinal_stress", "sigma_l", "MPa", "Longitudinal stress", aliases=("axial_stress",), above=None),
    Quantity("shear_stress", "tau", "MPa", "Greatest shear stress", aliases=("max_shear_stress",)),
    Quantity("lame_a", "A", "MPa", "Lamé's first constant", above=None),
    Quantity("lame_b", "B", "N", "Lamé's second constant", above=None),
    Quantity("at_radius", "r", "mm", "Radius of a point in the wall", usual=(5, 750)),
    Quantity("hoop_stress_there", "sigma_h", "MPa", "Hoop stress at that radius", above=None),
    Quantity("radial_stress_there", "sigma_r", "MPa", "Radial stress at that radius", above=None),
    _material.ELASTIC_MODULUS,
    _material.POISSON_RATIO,
    Quantity("bore_change", "Delta_d_i", "mm", "Change in the inside diameter", above=None),
    Quantity("outside_change", "Delta_d_o", "mm", "Change in the outside diameter", above=None),
]

OPTIONS = [
    Option(
        "formula",
        "Design formula",
        {
            "lame": "Lamé's equation",
            "clavarino": "Clavarino's equation",
            "birnie": "Birnie's equation",
            "barlow": "Barlow's equation",
            "max-shear": "maximum shear stress",
            "distortion-energy": "distortion energy",
        },
        default="lame",
        reason="It limits the greatest principal stress, as suits a brittle material.",
        aliases=("theory",),
        also=_material.other_names_of("max-shear", "distortion-energy"),
    ),
    Option(
        "pressures",
        "Pressure",
        {"inside": "inside only", "both": "outside as well"},
        default="inside",
        reason="No external pressure is given.",
        implied_by={"both": ("external_pressure",)},
    ),
    Option("ends", "Ends", ("closed", "open"), default="closed", reason="The wall carries the end load."),
]

INSIDE, BOTH = {"pressures": "inside"}, {"pressures": "both"}
WALL = "(d_o^2 - d_i^2)"


def _design_formula(name: str, thickness: str, stress: str, under_both: str) -> list[Relation]:
    """The thickness and the stress under internal pressure alone, and the stress with a pressure outside too."""
    return [
        Relation(thickness, weight=3, when=INSIDE | {"formula": name}),
        Relation(stress, weight=2, when=INSIDE | {"formula": name}),
        Relation(under_both, when=BOTH | {"formula": name}),
    ]


_NO_WALL = "no single wall, however thick, holds this pressure at so low a stress"

RULES = [
    Relation("d_o = d_i + 2*t", weight=0.5),
    Relation("F = pi*d_i^2*p_i/4"),
    _one_stress.FROM_STRENGTH,
    *_design_formula(
        "lame",
        "t = d_i/2*(sqrt((sigma + p_i)/(sigma - p_i)) - 1)",
        f"sigma = p_i*(d_o^2 + d_i^2)/{WALL}",
        "sigma = max(abs(sigma_hi), abs(sigma_ho))",
    ),
    *_design_formula(
        "clavarino",
        "t = d_i/2*(sqrt((sigma + (1 - 2*nu)*p_i)/(sigma - (1 + nu)*p_i)) - 1)",
        f"sigma = p_i*((1 + nu)*d_o^2 + (1 - 2*nu)*d_i^2)/{WALL}",
        "sigma = abs(sigma_hi + nu*(p_i - A))",
    ),
    *_design_formula(
        "birnie",
        "t = d_i/2*(sqrt((sigma + (1 - nu)*p_i)/(sigma - (1 + nu)*p_i)) - 1)",
        f"sigma = p_i*((1 + nu)*d_o^2 + (1 - nu)*d_i^2)/{WALL}",
        "sigma = abs(sigma_hi + nu*p_i)",
    ),
    *_design_formula(
        "max-shear", "t = d_i/2*(sqrt(sigma/(sigma - 2*p_i)) - 1)", f"sigma = 2*p_i*d_o^2/{WALL}", "sigma = 2*tau"
    ),
    *_design_formula(
        "distortion-energy",
        "t = d_i/2*(sqrt(sigma/(sigma - sqrt(3)*p_i)) - 1)",
        f"sigma = sqrt(3)*p_i*d_o^2/{WALL}",
        "sigma = sqrt(3)*tau",
    ),
    Relation("sigma = p_i*d_o/(2*t)", weight=3, when=INSIDE | {"formula": "barlow"}),
    Relation("sigma = abs(p_i - p_o)*d_o/(2*t)", weight=3, when=BOTH | {"formula": "barlow"}),
    Relation(f"sigma_hi = p_i*(d_o^2 + d_i^2)/{WALL}", weight=2, when=INSIDE),
    Relation(f"sigma_ho = 2*p_i*d_i^2/{WALL}", weight=2, when=INSIDE),
    Relation(f"tau = p_i*d_o^2/{WALL}", why="At the bore.", when=INSIDE),
    Relation(f"A = p_i*d_i^2/{WALL}", when=INSIDE),
    Relation(f"B = p_i*d_i^2*d_o^2/(4*{WALL})", when=INSIDE),
    Relation(f"sigma_hi = (p_i*(d_o^2 + d_i^2) - 2*p_o*d_o^2)/{WALL}", weight=2, when=BOTH),
    Relation(f"sigma_ho = (2*p_i*d_i^2 - p_o*(d_o^2 + d_i^2))/{WALL}", weight=2, when=BOTH),
    Relation(f"tau = abs(p_i - p_o)*d_o^2/{WALL}", why="At the bore.", when=BOTH),
    Relation(f"A = (p_i*d_i^2 - p_o*d_o^2)/{WALL}", when=BOTH),
    Relation(f"B = (p_i - p_o)*d_i^2*d_o^2/(4*{WALL})", when=BOTH),
    Relation("sigma_ri = -p_i", weight=0.5),
    Relation("sigma_h = A + B/r^2"),
    Relation("sigma_r = A - B/r^2"),
    Relation("sigma_l = A", weight=0.5, when={"ends": "closed"}),
    Relation("sigma_l = 0[MPa]", weight=0, when={"ends": "open"}),
    Relation("Delta_d_i = d_i*(sigma_hi + nu*(p_i - sigma_l))/E"),
    Relation("Delta_d_o = d_o*(sigma_ho - nu*sigma_l)/E", when=INSIDE),
    Relation("Delta_d_o = d_o*(sigma_ho + nu*(p_o - sigma_l))/E", when=BOTH),
    Assume("p_i = 0[MPa]", why="No internal pressure is given.", weight=0, unless=("F",), when=BOTH),
    _material.STEEL_POISSON,
    _material.STEEL_MODULUS,
    Require("d_o > d_i", "the outside diameter must exceed the bore"),
    Require("d_o > 2*t", "the wall must leave a bore"),
    Require("d_i <= 2*r <= d_o", "the point must lie in the wall"),
    Require("sigma > p_i", _NO_WALL, when={**INSIDE, "formula": ("lame", "barlow")}),
    Require("sigma > (1 + nu)*p_i", _NO_WALL, when={**INSIDE, "formula": ("clavarino", "birnie")}),
    Require("sigma > 2*p_i", _NO_WALL, when={**INSIDE, "formula": "max-shear"}),
    Require("sigma > sqrt(3)*p_i", _NO_WALL, when={**INSIDE, "formula": "distortion-energy"}),
]


def design(sheet: Worksheet) -> None:
    """The thickness of the wall and the outside diameter."""
    sheet.section("Wall")
    sheet.adopt("thickness")
    sheet.report("thickness", "inner_diameter" if sheet.states("outer_diameter") else "outer_diameter")
    _one_stress.check(sheet, "wall")


TOPIC = Topic(
    "thick-cylinder",
    "Thick cylinder",
    QUANTITIES,
    RULES,
    OPTIONS,
    procedures={"design": design},
    about="Stresses follow Lamé's solution and are positive in tension. `stress` is what the chosen formula holds "
    "against the allowable stress: Lamé's for a brittle material, Clavarino's for a ductile one with closed ends, "
    "Birnie's for open ends, and Barlow's for pipes. List several formulas to compare them. `ends` affects only the "
    "longitudinal stress and the changes in diameter. Buckling under external pressure and yielding are not covered.",
)
