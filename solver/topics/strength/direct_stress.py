"""A bar in simple tension or compression, the elastic constants, and the tensile test."""

from solver.engine import Quantity, Relation, Require, Rule, Topic, Worksheet
from solver.topics import _material
from solver.topics._options import told_by_the_data
from solver.topics.strength._sections import CIRCULAR, Sections
from solver.topics.strength._sizing import design_section

SECTIONS = Sections(("round", "hollow", "rectangular", "square", "box", "other"), ("A",))
_USUAL_STRAINS = (1e-6, 0.02)

QUANTITIES = [
    Quantity("load", "F", "N", "Load on the bar", aliases=("axial_load", "force", "pull")),
    Quantity("total_load", "F_t", "N", "Load on all the bars"),
    Quantity("bars", "z", "", "Bars that share the load", aliases=("number",), usual=(1, 50)),
    *SECTIONS.quantities,
    Quantity("larger_diameter", "D", "mm", "Diameter at the larger end", usual=(2, 1000)),
    Quantity("length", "L", "mm", "Length", aliases=("gauge_length",), usual=(10, 1e5)),
    _material.allowable("stress", "sigma", "Direct stress", "allowable_stress", "tensile_stress", "compressive_stress"),
    *_material.STRENGTHS,
    Quantity("strain", "epsilon", "", "Strain", usual=_USUAL_STRAINS),
    Quantity(
        "extension", "delta", "mm", "Change in length", aliases=("elongation", "contraction", "shortening"), limit="max"
    ),
    Quantity("stiffness", "k", "N/mm", "Stiffness"),
    Quantity("lateral_strain", "epsilon_l", "", "Lateral strain", usual=_USUAL_STRAINS),
    Quantity("diameter_change", "delta_d", "mm", "Change in diameter"),
    Quantity("width_change", "delta_b", "mm", "Change in width"),
    Quantity("depth_change", "delta_h", "mm", "Change in depth"),
    Quantity("volumetric_strain", "epsilon_v", "", "Volumetric strain", usual=_USUAL_STRAINS),
    Quantity("volume_change", "delta_V", "mm^3", "Change in volume"),
    Quantity("energy", "U", "J", "Strain energy", aliases=("strain_energy", "resilience")),
    Quantity("energy_density", "u", "MPa", "Energy in a unit volume", aliases=("modulus_of_resilience",)),
    _material.ELASTIC_MODULUS,
    _material.SHEAR_MODULUS,
    Quantity("bulk_modulus", "K", "MPa", "Bulk modulus", usual=(5e3, 4e5)),
    _material.POISSON_RATIO,
    Quantity("yield_load", "F_y", "N", "Load at the yield point"),
    Quantity("ultimate_load", "F_u", "N", "Greatest load in the test", aliases=("maximum_load",)),
    Quantity("breaking_load", "F_b", "N", "Load at fracture"),
    Quantity("breaking_stress", "sigma_b", "MPa", "Nominal stress at fracture"),
    Quantity("final_length", "L_f", "mm", "Gauge length after fracture", usual=(10, 1e5)),
    Quantity("neck_diameter", "d_f", "mm", "Diameter at the neck", aliases=("final_diameter",)),
    Quantity("percentage_elongation", "e_L", "%", "Elongation at fracture"),
    Quantity("area_reduction", "e_A", "%", "Reduction in area", aliases=("percentage_reduction",), below=100),
]

OPTIONS = [
    SECTIONS.option,
    told_by_the_data(QUANTITIES, "form", "Form of the bar", {"tapered": ("larger_diameter",)}, "uniform"),
    _material.BASIS,
]
UNIFORM = {"form": "uniform"}

RULES: list[Rule] = [
    Relation("F = F_t/z", weight=0.5),
    *SECTIONS.rules,
    Relation("sigma = F/A", weight=2),
    Relation("epsilon = delta/L", when=UNIFORM),
    Relation("E = sigma/epsilon", why="Hooke's law.", when=UNIFORM),
    Relation("delta = F*L/(A*E)", weight=2, when=UNIFORM),
    Relation(
        "delta = 4*F*L/(pi*E*d*D)", why="For a solid bar with a straight taper.", weight=2, when={"form": "tapered"}
    ),
    Relation("k = F/delta"),
    Relation("U = F*delta/2"),
    Relation("u = sigma^2/(2*E)"),
    Relation("epsilon_l = nu*epsilon", when=UNIFORM),
    Relation("delta_d = epsilon_l*d", when={"section": CIRCULAR}),
    Relation("delta_b = epsilon_l*s", when={"section": "square"}),
    Relation("delta_b = epsilon_l*b", when={"section": ("rectangular", "box")}),
    Relation("delta_h = epsilon_l*h", when={"section": ("rectangular", "box")}),
    Relation("epsilon_v = epsilon*(1 - 2*nu)", when=UNIFORM),
    Relation("delta_V = epsilon_v*A*L", when=UNIFORM),
    Relation("G = E/(2*(1 + nu))"),
    Relation("K = E/(3*(1 - 2*nu))"),
    Relation("S_y = F_y/A"),
    Relation("S_ut = F_u/A"),
    Relation("sigma_b = F_b/A"),
    Relation("e_L = (L_f - L)/L"),
    Relation("e_A = 1 - (d_f/d)^2", when={"section": "round"}),
    *_material.margin("sigma"),
    _material.STEEL_MODULUS,
    _material.STEEL_POISSON,
    Require("D > d", "the larger diameter must exceed the smaller"),
    Require("d_f < d", "the neck must be narrower than the bar"),
    Require("L_f > L", "a bar is longer after it breaks"),
]


def design(sheet: Worksheet) -> None:
    """The size of the section, and the margin that it leaves."""
    design_section(sheet, "stress", "extension")


TOPIC = Topic(
    "direct-stress",
    "Direct stress and strain",
    QUANTITIES,
    RULES,
    OPTIONS,
    procedures={"design": design},
    about="One bar, pulled or pushed along its axis within the elastic limit; every value is a size, with no sign. It "
    "also relates the elastic constants, and reads a tensile test, in which `load` and `extension` are a pair on the "
    "straight part of the graph. In a tapered bar, `diameter` and `stress` are those at the smaller end. Where both "
    "the stress and the extension are limited, ask for `design`. For stepped bars "
    "and for two materials, see composite-bar.",
)
