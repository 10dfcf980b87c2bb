"""Brittle fracture from a crack: Griffith's criterion and the stress intensity factor."""

from solver.engine import Assume, Notice, Option, Quantity, Relation, Require, Topic
from solver.topics.fatigue._cracks import CENTRAL, CRACK, EDGE, GEOMETRY_FACTOR, TOUGHNESS, WIDE_PLATE

QUANTITIES = [
    Quantity("stress", "sigma", "MPa", "Applied stress", usual=(1, 2000)),
    Quantity("load", "F", "N", "Load"),
    Quantity("width", "w", "mm", "Width"),
    Quantity("thickness", "t", "mm", "Thickness"),
    Quantity("crack_length", "l", "m", "Whole length of the crack"),
    Quantity("crack_size", "a", "m", "Crack size", aliases=("half_length", "crack_depth"), usual=(1e-6, 0.2)),
    Quantity("critical_size", "a_c", "m", "Critical crack size"),
    Quantity("critical_length", "l_c", "m", "Critical length of the crack"),
    GEOMETRY_FACTOR,
    Quantity("stress_intensity", "K", "MPa*m^0.5", "Stress intensity factor"),
    TOUGHNESS,
    Quantity("fracture_stress", "sigma_f", "MPa", "Fracture stress", aliases=("critical_stress",)),
    Quantity("fracture_load", "F_f", "N", "Load at fracture"),
    Quantity("factor_of_safety", "n_s", "", "Factor of safety", usual=(0.5, 10)),
    Quantity("elastic_modulus", "E", "GPa", "Young's modulus", aliases=("youngs_modulus",), usual=(1, 500)),
    Quantity("poisson_ratio", "nu", "", "Poisson's ratio", aliases=("poissons_ratio",), below=0.5),
    Quantity("surface_energy", "gamma", "J/m^2", "Surface energy", usual=(0.1, 10)),
    Quantity("plastic_work", "gamma_p", "J/m^2", "Plastic work", at_least=0),
    Quantity("release_rate", "G", "J/m^2", "Energy release rate"),
    Quantity("critical_release_rate", "G_c", "J/m^2", "Critical release rate"),
    Quantity("tip_radius", "rho", "m", "Radius of the tip"),
    Quantity("tip_stress", "sigma_max", "MPa", "Stress at the tip"),
]

OPTIONS = [
    CRACK,
    Option(
        "state",
        "Plate",
        {"plane-stress": "thin, in plane stress", "plane-strain": "thick, in plane strain"},
        default="plane-stress",
        reason="As in Griffith's own analysis.",
        implied_by={"plane-strain": ("poisson_ratio",)},
    ),
]
THIN, THICK = {"state": "plane-stress"}, {"state": "plane-strain"}

RULES = [
    Relation("sigma = F/(w*t)"),
    Relation("F_f = sigma_f*w*t"),
    Relation("l = 2*a", weight=0.5, when=CENTRAL),
    Relation("l_c = 2*a_c", weight=0.5, when=CENTRAL),
    Relation("l = a", weight=0, when=EDGE),
    Relation("l_c = a_c", weight=0, when=EDGE),
    Relation("K = Y*sigma*sqrt(pi*a)", weight=2),
    Relation("K_c = Y*sigma_f*sqrt(pi*a)", weight=2),
    Relation("a_c = (K_c/(Y*sigma))^2/pi", weight=2),
    Relation("n_s = K_c/K"),
    Relation("n_s = sigma_f/sigma"),
    Relation("G = K^2/E", when=THIN),
    Relation("G = (1 - nu^2)*K^2/E", when=THICK),
    Relation("K_c = sqrt(E*G_c)", when=THIN),
    Relation("K_c = sqrt(E*G_c/(1 - nu^2))", when=THICK),
    Relation("G_c = 2*(gamma + gamma_p)", why="Griffith: a crack runs when it frees the energy of its two new faces."),
    Relation("sigma_max = sigma*(1 + 2*sqrt(a/rho))", weight=2),
    *WIDE_PLATE,
    Assume("gamma_p = 0", why="The material is brittle."),
    Assume("nu = 0.3", why="Usual for a metal.", allowed=(0.27, 0.33), when=THICK),
    Require("l < w", "the crack must be shorter than the plate is wide"),
    Notice("n_s < 1", "The stress intensity exceeds the toughness, so the crack runs."),
]

TOPIC = Topic(
    "fracture",
    "Brittle fracture",
    QUANTITIES,
    RULES,
    OPTIONS,
    about="A through crack across a tensile stress. `crack_size` is half the length of a central crack, or the whole "
    "depth of an edge crack. Griffith's stress follows from the surface energy, with Orowan's plastic work where it is "
    "given. The geometry factor is that of a wide plate unless it is given; books that use Griffith's formula for an "
    "edge crack take it as 1.",
)
