"""Stress and deflection in a straight beam under one of the standard loads."""

from typing import NamedTuple

from solver.engine import Option, Quantity, Relation, Require, Rule, Topic, Worksheet
from solver.topics import _material
from solver.topics.strength._sections import CIRCULAR, SHAPES, Sections
from solver.topics.strength._sizing import design_section

SECTIONS = Sections(tuple(SHAPES), ("A", "I", "Z"))


class Case(NamedTuple):
    """In terms of the whole load `W`."""

    words: str
    moment: str
    shear: str
    deflection: str


CASES = {
    "cantilever": Case("a cantilever with an end load", "W*L", "W", "W*L^3/(3*E*I)"),
    "cantilever-udl": Case("a cantilever with a uniform load", "W*L/2", "W", "W*L^3/(8*E*I)"),
    "central-load": Case("simply supported, with a load at mid-span", "W*L/4", "W/2", "W*L^3/(48*E*I)"),
    "udl": Case("simply supported, with a uniform load", "W*L/8", "W/2", "5*W*L^3/(384*E*I)"),
    "off-centre-load": Case(
        "simply supported, with a load off the centre",
        "W*a*(L - a)/L",
        "W*max(a, L - a)/L",
        "W*min(a, L - a)*(L^2 - min(a, L - a)^2)^1.5/(9*sqrt(3)*E*I*L)",
    ),
    "two-loads": Case("simply supported, with two equal loads", "W*a", "W", "W*a*(3*L^2 - 4*a^2)/(24*E*I)"),
    "fixed-central-load": Case("fixed at both ends, with a load at mid-span", "W*L/8", "W/2", "W*L^3/(192*E*I)"),
    "fixed-udl": Case("fixed at both ends, with a uniform load", "W*L/12", "W/2", "W*L^3/(384*E*I)"),
}

QUANTITIES = [
    Quantity("load", "W", "N", "Load", aliases=("force", "total_load")),
    Quantity("distributed_load", "w", "N/mm", "Load on a unit length", aliases=("udl", "load_per_length")),
    Quantity("length", "L", "mm", "Length", aliases=("span", "arm"), usual=(20, 30000)),
    Quantity("load_position", "a", "mm", "Support to the load", usual=(10, 15000)),
    Quantity("bending_moment", "M", "N*m", "Greatest bending moment", aliases=("moment", "moment_of_resistance")),
    Quantity("shear_force", "V", "N", "Greatest shear force"),
    *SECTIONS.quantities,
    Quantity("fibre_distance", "y", "mm", "Neutral axis to the outer fibre"),
    _material.allowable("bending_stress", "sigma_b", "Bending stress", "stress", "allowable_stress", "max_stress"),
    *_material.STRENGTHS,
    Quantity("flange_stress", "sigma_f", "MPa", "Stress at the flange's face"),
    Quantity("web_stress", "sigma_w", "MPa", "Stress at the web's tip"),
    Quantity("shear_stress", "tau", "MPa", "Shear stress at the neutral axis"),
    _material.ELASTIC_MODULUS,
    Quantity("deflection", "delta", "mm", "Greatest deflection", aliases=("max_deflection",), limit="max"),
    Quantity("load_deflection", "delta_W", "mm", "Deflection under the load"),
    Quantity("curvature_radius", "R", "mm", "Radius of curvature", aliases=("radius_of_curvature",), usual=(10, 1e7)),
]

OPTIONS = [
    Option(
        "loading",
        "Beam",
        {name: case.words for name, case in CASES.items()},
        aliases=("beam", "supports"),
    ),
    SECTIONS.option,
    _material.BASIS,
]
_TEE = {"section": "t-section"}
_SHEAR_PEAKS = {"round": "4*V/(3*A)", "elliptical": "4*V/(3*A)", "rectangular": "3*V/(2*A)", "square": "3*V/(2*A)"}

RULES: list[Rule] = [
    Relation("W = w*L", weight=0.5, when={"loading": ("cantilever-udl", "udl", "fixed-udl")}),
    *(
        Relation(f"{symbol} = {formula}", weight=weight, when={"loading": name})
        for name, case in CASES.items()
        for symbol, formula, weight in (("M", case.moment, 1.5), ("V", case.shear, 0.5), ("delta", case.deflection, 2))
    ),
    Relation("delta_W = W*a^2*(L - a)^2/(3*E*I*L)", weight=2, when={"loading": "off-centre-load"}),
    Relation("delta_W = W*a^2*(3*L - 4*a)/(6*E*I)", weight=2, when={"loading": "two-loads"}),
    *SECTIONS.rules,
    Relation("y = d/2", weight=0.25, when={"section": CIRCULAR}),
    Relation("y = s/2", weight=0.25, when={"section": "square"}),
    Relation("y = h/2", weight=0.25, when={"section": ("rectangular", "elliptical", "box", "i-section")}),
    Relation("y = max(y_f, h - y_f)", weight=0.5, when=_TEE),
    Relation("Z = I/y", when={"section": ("t-section", "other")}),
    Relation("sigma_b = M/Z", weight=2),
    Relation("sigma_f = M*y_f/I", when=_TEE),
    Relation("sigma_w = M*(h - y_f)/I", when=_TEE),
    Relation("sigma_b = E*y/R", weight=2),
    Relation("R = E*I/M"),
    *(Relation(f"tau = {formula}", when={"section": shape}) for shape, formula in _SHEAR_PEAKS.items()),
    Relation("tau = V*(d^2 + d*d_i + d_i^2)/(12*I)", when={"section": "hollow"}),
    Relation("tau = V*(b*h^2 - (b - t_w)*(h - 2*t_f)^2)/(8*I*t_w)", when={"section": "i-section"}),
    *_material.margin("sigma_b"),
    _material.STEEL_MODULUS,
    Require("a < L", "the load must lie between the supports", when={"loading": "off-centre-load"}),
    Require("2*a <= L", "each load is measured from its own support", when={"loading": "two-loads"}),
]


def design(sheet: Worksheet) -> None:
    """The size of the section, and the margin that it leaves."""
    design_section(sheet, "bending_stress", "deflection")


TOPIC = Topic(
    "beam-bending",
    "Bending of beams",
    QUANTITIES,
    RULES,
    OPTIONS,
    procedures={"design": design},
    about="A uniform, elastic beam of no weight of its own. Give `loading` with a load and a length, or give the "
    "`bending_moment`. With `two-loads`, as on an axle, `load` is each of the two and `load_position` is its distance "
    "from the nearer support. `depth` lies in the plane of bending. Where both the stress and the deflection are "
    "limited, ask for `design`. For several different loads, see shaft-loads.",
)
