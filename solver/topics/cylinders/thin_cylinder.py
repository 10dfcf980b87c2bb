"""Thin cylindrical and spherical shells under internal pressure."""

from solver.engine import WHOLE_MILLIMETRES, Assume, Notice, Option, Quantity, Relation, Require, Topic, Worksheet
from solver.topics.cylinders._allowable import (
    FACTOR_OF_SAFETY,
    FROM_STRENGTH,
    MODULUS,
    POISSON,
    STRENGTH,
    allowable,
    check_strength,
)

QUANTITIES = [
    Quantity("pressure", "p", "MPa", "Internal pressure", aliases=("internal_pressure",), usual=(0.05, 40)),
    Quantity("diameter", "d", "mm", "Inside diameter", aliases=("inner_diameter", "bore"), usual=(20, 6000)),
    Quantity("outer_diameter", "d_o", "mm", "Outside diameter", usual=(20, 6000)),
    Quantity(
        "thickness", "t", "mm", "Wall thickness", aliases=("wall_thickness",), usual=(0.5, 80), sizes=WHOLE_MILLIMETRES
    ),
    Quantity("allowance", "c", "mm", "Corrosion allowance", aliases=("corrosion_allowance",), at_least=0),
    Quantity("length", "l", "mm", "Length"),
    Quantity("volume", "V", "litre", "Capacity", aliases=("capacity",)),
    Quantity("efficiency", "eta", "", "Joint efficiency", aliases=("joint_efficiency",), at_most=1, usual=(0.4, 1)),
    Quantity("girth_efficiency", "eta_c", "", "Efficiency of the girth joint", at_most=1, usual=(0.3, 1)),
    allowable("Hoop stress", "hoop_stress", "circumferential_stress", "tangential_stress"),
    Quantity("longitudinal_stress", "sigma_l", "MPa", "Longitudinal stress", aliases=("axial_stress",)),
    Quantity("shear_stress", "tau", "MPa", "Greatest shear stress in the plane of the wall"),
    Quantity("absolute_shear_stress", "tau_max", "MPa", "Greatest shear stress on any plane"),
    Quantity("end_force", "F", "N", "Force on an end", aliases=("force", "piston_force")),
    STRENGTH,
    FACTOR_OF_SAFETY,
    MODULUS,
    POISSON,
    Quantity("hoop_strain", "epsilon_h", "", "Hoop strain", usual=(1e-5, 3e-3)),
    Quantity("longitudinal_strain", "epsilon_l", "", "Longitudinal strain", usual=(1e-6, 1e-3)),
    Quantity("volumetric_strain", "epsilon_v", "", "Volumetric strain", usual=(1e-5, 1e-2)),
    Quantity("diameter_change", "Delta_d", "mm", "Change in diameter"),
    Quantity("length_change", "Delta_l", "mm", "Change in length"),
    Quantity("volume_change", "Delta_V", "cm^3", "Change in volume"),
]

OPTIONS = [
    Option("shape", "Shell", ("cylinder", "sphere"), default="cylinder", reason="No other shape is given."),
    Option(
        "formula",
        "Diameter in the stress formula",
        {"inside": "the inside diameter", "mean": "the mean diameter"},
        default="inside",
        reason="The pressure acts on it.",
    ),
    Option(
        "wall",
        "Wall",
        {"plain": "seamless, with no allowance for corrosion", "jointed": "with joints or an allowance"},
        default="plain",
        reason="No joint efficiency or allowance is given.",
        implied_by={"jointed": ("efficiency", "girth_efficiency", "allowance")},
    ),
]

CYLINDER, SPHERE = {"shape": "cylinder"}, {"shape": "sphere"}
INSIDE, MEAN = {"formula": "inside"}, {"formula": "mean"}
PLAIN, JOINTED = {"wall": "plain"}, {"wall": "jointed"}
RULES = [
    Relation("d_o = d + 2*t", weight=0.5),
    *(
        relation
        for shape, n in ((CYLINDER, 2), (SPHERE, 4))
        for relation in (
            Relation(f"sigma = p*d/({n}*t)", weight=2, when=shape | INSIDE | PLAIN),
            Relation(f"sigma = p*(d + t)/({n}*t)", weight=2, when=shape | MEAN | PLAIN),
            Relation(f"t = p*d/({n}*sigma*eta) + c", weight=2, when=shape | INSIDE | JOINTED),
            Relation(f"t = p*d/({n}*sigma*eta - p) + c", weight=2, when=shape | MEAN | JOINTED),
        )
    ),
    Relation("sigma_l = p*d/(4*t)", weight=1.5, when=CYLINDER | PLAIN),
    Relation("sigma_l = p*d/(4*(t - c)*eta_c)", weight=1.5, when=CYLINDER | JOINTED),
    Relation("tau = (sigma - sigma_l)/2", when=CYLINDER),
    Relation("tau_max = sigma/2"),
    Relation("F = pi*d^2*p/4"),
    FROM_STRENGTH,
    Relation("V = pi*d^2*l/4", when=CYLINDER),
    Relation("V = pi*d^3/6", when=SPHERE),
    Relation("epsilon_h = p*d*(2 - nu)/(4*t*E)", when=CYLINDER),
    Relation("epsilon_l = p*d*(1 - 2*nu)/(4*t*E)", when=CYLINDER),
    Relation("epsilon_v = 2*epsilon_h + epsilon_l", when=CYLINDER),
    Relation("epsilon_h = p*d*(1 - nu)/(4*t*E)", when=SPHERE),
    Relation("epsilon_v = 3*epsilon_h", when=SPHERE),
    Relation("Delta_d = epsilon_h*d"),
    Relation("Delta_l = epsilon_l*l", when=CYLINDER),
    Relation("Delta_V = epsilon_v*V"),
    Assume("c = 0[mm]", why="No allowance for corrosion is given.", weight=0, when=JOINTED),
    Assume("eta = 1", why="No joint weakens the wall against the hoop stress.", weight=0, when=JOINTED),
    Assume("eta_c = 1", why="No girth joint is given.", weight=0, when=JOINTED),
    Assume("nu = 0.3", why="Steel.", weight=0),
    Assume("E = 207000[MPa]", why="Steel.", allowed=(200000, 210000), weight=0),
    Require("t > c", "the wall must be thicker than the allowance for corrosion"),
    Require("d_o > 2*t", "the wall must leave a bore"),
    Notice("t > d/15", "The wall is more than a fifteenth of the bore, so the thick-wall formulas would be closer."),
    Notice("sigma_l > sigma", "The girth joint is more highly stressed than the longitudinal one, and governs."),
]


def design(sheet: Worksheet) -> None:
    """The thickness of the wall."""
    sheet.section("Wall")
    sheet.adopt("thickness")
    sheet.report("thickness")
    check_strength(sheet, "wall")
    if sheet.states("girth_efficiency"):
        sheet.find_if_possible("longitudinal_stress")


TOPIC = Topic(
    "thin-cylinder",
    "Thin cylinder or sphere",
    QUANTITIES,
    RULES,
    OPTIONS,
    {"design": design},
    about="Boiler shells, pipes and tanks with closed ends. `efficiency` is that of the longitudinal joint, or of any "
    "joint in a sphere. Stresses are those at the joints once the allowance has corroded away, and strains are those "
    "of the full plate. `formula: mean` is the form that pressure vessel codes use. Dished ends and openings are not "
    "covered.",
)
