"""Flat belt drives."""

import math
from dataclasses import replace

from solver.engine import Assume, Option, Quantity, Relation, Topic, Worksheet
from solver.topics._common import capstan
from solver.topics.drives import _belts, _layout
from solver.topics.drives._flat_belts import ECONOMICAL_SPEED, WIDTH, economical_diameter

QUANTITIES = [
    *_belts.QUANTITIES,
    _layout.CENTRE_DISTANCE,
    _layout.LENGTH,
    replace(_belts.STRESS, limit="max", aliases=("allowable_stress", "tight_stress")),
    WIDTH,
    Quantity("thickness", "t", "mm", "Belt thickness", aliases=("belt_thickness",), usual=(2, 20)),
    Quantity("tension_per_width", "w", "N/mm", "Tension per unit width", usual=(4, 40), limit="max"),
    Quantity("ultimate_strength", "sigma_u", "MPa", "Ultimate strength of the belt", usual=(15, 60)),
    Quantity("joint_efficiency", "eta_j", "percent", "Efficiency of the joint", at_most=100, usual=(35, 100)),
    Quantity("factor_of_safety", "n_s", "", "Factor of safety", usual=(4, 14), limit="min"),
    Quantity("slack_stress", "sigma_2", "MPa", "Stress on the slack side", usual=(0.2, 5)),
    Quantity(
        "elastic_modulus", "E", "MPa", "Young's modulus of the belt", aliases=("youngs_modulus",), usual=(50, 600)
    ),
    Quantity("larger_friction", "mu_L", "", "Friction on the larger pulley", usual=(0.1, 0.6)),
    Quantity("design_factor", "n_d", "", "Design factor", usual=(1, 1.5)),
    Quantity("pulley_factor", "C_p", "", "Pulley correction factor", at_most=1, usual=(0.5, 1)),
    Quantity("velocity_factor", "C_v", "", "Velocity correction factor", usual=(0.6, 1)),
    Quantity("dip", "y", "mm", "Dip of the belt at rest", aliases=("sag",)),
    Quantity("creep_factor", "k_c", "", "Creep factor", at_most=1, usual=(0.97, 1)),
]

OPTIONS = [
    *_belts.OPTIONS,
    Option(
        "speed_formula",
        "Allowance in the speed ratio",
        {
            "plain": "neither creep nor thickness",
            "thickness": "the thickness of the belt",
            "creep": "creep, from the strains",
            "creep-roots": "creep, by the handbook's square roots",
        },
        default="plain",
        reason="Both effects are small.",
        implied_by={"creep": ("elastic_modulus", "creep_factor")},
    ),
    Option(
        "velocity_formula",
        "Place of the belt speed",
        {"rim": "the rim of the pulley", "mid-belt": "the middle of the belt"},
        default="rim",
        reason="The belt is thin.",
        implied_by={"rim": ("driver_speed", "velocity")},
    ),
    Option(
        "pulleys",
        "Grip of the pulleys",
        {"alike": "with one coefficient of friction", "unlike": "each with its own coefficient"},
        default="alike",
        reason="The belt then slips first on the smaller.",
        implied_by={"unlike": ("larger_friction",), "alike": ("friction",)},
    ),
    Option("friction_formula", "Friction", {"barth": "by Barth's formula for leather on cast iron"}),
    Option(
        "duty",
        "Power to size for",
        {"steady": "the stated power", "factored": "the design power"},
        default="steady",
        reason="No service factor is given.",
        implied_by={"factored": ("service_factor", "design_factor", "design_power"), "steady": ("power", "torque")},
    ),
    Option(
        "allowance",
        "Tension per unit width",
        {"plain": "as stated", "corrected": "corrected for the pulley and the speed"},
        default="plain",
        reason="No factors are given.",
        implied_by={"corrected": ("pulley_factor", "velocity_factor"), "plain": ("tension_per_width",)},
    ),
]

THICK, CREEPING = {"speed_formula": "thickness"}, {"speed_formula": ("creep", "creep-roots")}
STEADY, FACTORED, CORRECTED = {"duty": "steady"}, {"duty": "factored"}, {"allowance": "corrected"}
RIM, MID_BELT = {"velocity_formula": "rim"}, {"velocity_formula": "mid-belt"}
RULES = [
    replace(capstan(), when={"pulleys": "alike"}),
    Relation(
        "R = exp(min(mu*theta, mu_L*theta_L))", why="The pulley that grips less governs.", when={"pulleys": "unlike"}
    ),
    Relation(
        "mu = 0.54 - 42.6/(152.6 + v)",
        why="From memory; unverified.",
        holds_in={"v": "m/min"},
        when={"friction_formula": "barth"},
    ),
    Relation("A = b*t", weight=0.5),
    Relation("T = w*b", when={"allowance": "plain"}),
    Relation("T = w*b*C_p*C_v", when=CORRECTED),
    Relation("P = F*v", weight=1.5, when=STEADY),
    Relation("P_d = C_s*n_d*P", when=FACTORED),
    Relation("P_d = F*v", weight=1.5, when=FACTORED),
    Relation("M_t = F*d_1/2", when=STEADY | RIM),
    Relation("M_t = F*(d_1 + t)/2", when=STEADY | MID_BELT),
    Relation("M_t2 = F*d_2/2", when=STEADY | RIM),
    Relation("M_t2 = F*(d_2 + t)/2", when=STEADY | MID_BELT),
    Relation("y = q*C^2/(8*T_0)", why="The belt hangs as a shallow parabola."),
    Relation("P_m = 2*T*v_m*(1 - 1/R)/3", weight=2),
    Relation("sigma = eta_j*sigma_u/n_s"),
    Relation("T_s = sigma_2*A"),
    *_belts.shaft_loads(),
    replace(_layout.AT_THE_RIM, when=RIM),
    Relation("v = pi*(d_1 + t)*n_1", when=MID_BELT),
    _belts.HALF_A_TURN,
    *_layout.RULES,
    *_layout.speed_ratio({"speed_formula": "plain"}),
    Relation("n_2 = n_1*(d_1 + t)*(1 - s)/(d_2 + t)", when=THICK),
    Relation("i = (d_2 + t)/((d_1 + t)*(1 - s))", when=THICK),
    Relation("n_2 = n_1*d_1*k_c*(1 - s)/d_2", when=CREEPING),
    Relation("i = d_2/(d_1*k_c*(1 - s))", when=CREEPING),
    Relation(
        "k_c = (E + sigma_2)/(E + sigma)",
        why="Each side moves at a speed in proportion to its stretched length.",
        weight=2,
        when={"speed_formula": "creep"},
    ),
    Relation(
        "k_c = (E + sqrt(sigma_2))/(E + sqrt(sigma))",
        holds_in={"E": "MPa", "sigma": "MPa", "sigma_2": "MPa"},
        weight=2,
        when={"speed_formula": "creep-roots"},
    ),
    *_belts.RULES,
    _belts.NO_CENTRIFUGAL_TENSION,
    *(Assume(f"{symbol} = 1", why="None is given.", weight=0, when=FACTORED) for symbol in ("C_s", "n_d")),
    *(Assume(f"{symbol} = 1", why="None is given.", weight=0, when=CORRECTED) for symbol in ("C_p", "C_v")),
    Assume("eta_j = 100[%]", why="The joint is as strong as the belt.", weight=0),
]


def design(sheet: Worksheet) -> None:
    """The width of the belt, and its tensions."""
    _choose_pulleys(sheet)
    sheet.section("Driving tensions")
    sheet.find_if_possible("velocity", "tension_ratio")
    sheet.find("tight_tension", "slack_tension")
    sheet.section("Width")
    sheet.adopt("width")
    sheet.check_limit("stress", "The belt is strong enough.", "The belt is overstressed.")
    sheet.check_limit("tension_per_width", "The belt is strong enough.", "The belt is overloaded.")
    sheet.check_limit("factor_of_safety")
    sheet.section("Fitting")
    sheet.report("width", "initial_tension")
    if sheet.can_find("length"):
        sheet.report("length")


def _choose_pulleys(sheet: Worksheet) -> None:
    """Only where the question leaves both pulleys open."""
    if sheet.has("power") and sheet.has("driver_speed") and not sheet.can_find("velocity"):
        sheet.section("Pulleys")
        why = f"No pulley is given. This one runs the belt at about {ECONOMICAL_SPEED} m/s, an economical speed."
        sheet.decide("driver_diameter", 10 * math.ceil(economical_diameter(sheet) / 10), why)
        sheet.report("driver_diameter", *filter(sheet.can_find, ["driven_diameter"]))


TOPIC = Topic(
    "flat-belt",
    "Flat belt drive",
    QUANTITIES,
    RULES,
    OPTIONS,
    procedures={"design": design},
    about="Open and crossed drives at the point of slip. The tight and slack tensions are the parts that drive; the "
    "greatest tension adds the centrifugal part to the tight side. Where the pulleys differ in friction, "
    "`friction` is the smaller one's. The creep formula with square roots is in many textbooks, but it does not follow "
    "from Hooke's law. `flat-belt-selection` works from a maker's rating.",
)
