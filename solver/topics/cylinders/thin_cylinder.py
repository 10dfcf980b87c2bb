"""Thin cylindrical and spherical shells under internal pressure."""

import math

from solver.engine import (
    WHOLE_MILLIMETRES,
    Assume,
    Handbook,
    Notice,
    Option,
    Quantity,
    Relation,
    Require,
    Topic,
    Worksheet,
)
from solver.topics import _material, _one_stress

QUANTITIES = [
    Quantity("pressure", "p", "MPa", "Internal pressure", aliases=("internal_pressure",), usual=(0.05, 40)),
    Quantity("diameter", "d", "mm", "Inside diameter", aliases=("inner_diameter", "bore"), usual=(20, 6000)),
    Quantity("outer_diameter", "d_o", "mm", "Outside diameter", usual=(20, 6000)),
    Quantity(
        "thickness", "t", "mm", "Wall thickness", aliases=("wall_thickness",), usual=(0.5, 80), sizes=WHOLE_MILLIMETRES
    ),
    Quantity("allowance", "c", "mm", "Corrosion allowance", aliases=("corrosion_allowance",), at_least=0),
    Quantity("thickness_for_girth", "t_c", "mm", "Thickness for the girth joint"),
    Quantity("length", "l", "mm", "Length"),
    Quantity("volume", "V", "litre", "Capacity", aliases=("capacity",)),
    Quantity("efficiency", "eta", "", "Joint efficiency", aliases=("joint_efficiency",), at_most=1, usual=(0.4, 1)),
    Quantity("girth_efficiency", "eta_c", "", "Efficiency of the girth joint", at_most=1, usual=(0.3, 1)),
    *_one_stress.quantities("Hoop stress", "hoop_stress", "circumferential_stress", "tangential_stress"),
    Quantity("longitudinal_stress", "sigma_l", "MPa", "Longitudinal stress", aliases=("axial_stress",)),
    Quantity("shear_stress", "tau", "MPa", "Greatest shear stress in the plane of the wall"),
    Quantity("absolute_shear_stress", "tau_max", "MPa", "Greatest shear stress on any plane"),
    Quantity("end_force", "F", "N", "Force on an end", aliases=("force", "piston_force")),
    _material.ELASTIC_MODULUS,
    _material.POISSON_RATIO,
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
    Relation("sigma = p*d/(2*t)", weight=2, when=CYLINDER | INSIDE | PLAIN),
    Relation("sigma = p*(d + t)/(2*t)", weight=2, when=CYLINDER | MEAN | PLAIN),
    Relation("t = p*d/(2*sigma*eta) + c", weight=2, when=CYLINDER | INSIDE | JOINTED),
    Relation("t = p*d/(2*sigma*eta - p) + c", weight=2, when=CYLINDER | MEAN | JOINTED),
    Relation("sigma = p*d/(4*t)", weight=2, when=SPHERE | INSIDE | PLAIN),
    Relation("sigma = p*(d + t)/(4*t)", weight=2, when=SPHERE | MEAN | PLAIN),
    Relation("t = p*d/(4*sigma*eta) + c", weight=2, when=SPHERE | INSIDE | JOINTED),
    Relation("t = p*d/(4*sigma*eta - p) + c", weight=2, when=SPHERE | MEAN | JOINTED),
    Relation("sigma_l = p*d/(4*t)", weight=1.5, when=CYLINDER | PLAIN),
    Relation("sigma_l = p*d/(4*(t - c)*eta_c)", weight=1.5, when=CYLINDER | JOINTED),
    Relation("tau = (sigma - sigma_l)/2", when=CYLINDER),
    Relation("tau_max = sigma/2"),
    Relation("F = pi*d^2*p/4"),
    _one_stress.FROM_STRENGTH,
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
    Handbook("t_c = p*d/(4*sigma*eta_c) + c", valid="eta_c > 0", weight=2, when=CYLINDER | JOINTED),
    Assume("c = 0[mm]", why="No allowance for corrosion is given.", weight=0, when=JOINTED),
    Assume("eta = 1", why="No joint weakens the wall against the hoop stress.", weight=0, when=JOINTED),
    Assume("eta_c = 1", why="No girth joint is given.", weight=0, when=JOINTED),
    _material.STEEL_POISSON,
    _material.STEEL_MODULUS,
    Require("t > c", "the wall must be thicker than the allowance for corrosion"),
    Require("d_o > 2*t", "the wall must leave a bore"),
    Notice("t > d/15", "The wall is more than a fifteenth of the bore, so the thick-wall formulas would be closer."),
    Notice("sigma_l > sigma", "The girth joint is more highly stressed than the longitudinal one, and governs."),
]


def design(sheet: Worksheet) -> None:
    """The thickness of the wall."""
    sheet.section("Wall")
    if _girth_joint_governs(sheet):
        sheet.least("thickness")
        sheet.decide("thickness", math.ceil(sheet.find("thickness_for_girth")), "The girth joint governs. Rounded up.")
    sheet.adopt("thickness")
    sheet.report("thickness")
    _one_stress.check(sheet, "wall")
    if sheet.states("girth_efficiency"):
        sheet.find_if_possible("longitudinal_stress")


def _girth_joint_governs(sheet: Worksheet) -> bool:
    if sheet.states("thickness") or not (sheet.states("girth_efficiency") and sheet.can_find("thickness_for_girth")):
        return False
    return sheet.peek("thickness_for_girth") > sheet.scratch().adopt("thickness")


TOPIC = Topic(
    "thin-cylinder",
    "Thin cylinder or sphere",
    QUANTITIES,
    RULES,
    OPTIONS,
    procedures={"design": design},
    about="Boiler shells, pipes and tanks with closed ends. `efficiency` is that of the longitudinal joint, or of any "
    "joint in a sphere. Stresses are those at the joints once the allowance has corroded away, and strains are those "
    "of the full plate. `formula: mean` is the form that pressure vessel codes use. Dished ends and openings are not "
    "covered.",
)
