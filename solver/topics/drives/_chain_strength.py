"""The tensions in a roller chain, and its strength against them."""

from solver.engine import Assume, Handbook, Lookup, Option, Quantity, Relation, Table
from solver.topics._common import GRAVITY, STANDARD_GRAVITY

CHAINS = Table(__file__, "chains.csv")
BY_CHAIN = {"chain": "chain"}

QUANTITIES = [
    Quantity("strand_breaking_load", "F_1", "N", "Breaking load of a strand"),
    Quantity("breaking_load", "F_u", "N", "Breaking load"),
    Quantity("strand_mass", "m_1", "kg/m", "Mass per metre of a strand", usual=(0.2, 12)),
    Quantity("mass_per_length", "m", "kg/m", "Mass per metre", usual=(0.2, 30)),
    GRAVITY,
    Quantity("pull", "F_t", "N", "Driving force", aliases=("tangential_force", "chain_tension")),
    Quantity("centrifugal_tension", "F_c", "N", "Centrifugal tension"),
    Quantity("sag_factor", "k", "", "Sag factor", usual=(1, 6)),
    Quantity("sag_tension", "F_g", "N", "Tension from sag"),
    Quantity("total_tension", "F", "N", "Whole tension"),
    Quantity("factor_of_safety", "n_s", "", "Factor of safety", usual=(5, 40), limit="min"),
    Quantity("working_factor", "n_w", "", "Working factor of safety", usual=(7, 20)),
    Quantity("allowable_pull", "F_a", "N", "Allowable pull on a strand"),
    Quantity("strands_needed", "j_min", "", "Strands needed", usual=(0.3, 6)),
    Quantity("bearing_area", "A", "mm^2", "Bearing area of a pin"),
    Quantity("bearing_pressure", "q", "MPa", "Pressure on a pin", usual=(8, 40), limit="max"),
]

OPTIONS = [
    Option(
        "safety_formula",
        "Load for the factor of safety",
        {"driving": "the driving force", "whole": "the whole tension"},
        default="driving",
        reason="The centrifugal and sag tensions are small beside it.",
        implied_by={"whole": ("sag_factor", "total_tension", "mass_per_length")},
    ),
]

RULES = [
    Relation("F_t = P/v"),
    Relation("F_c = m*v^2"),
    Relation("F_g = k*m*g*a"),
    Relation("F = F_t + F_c + F_g"),
    Relation("n_s = F_u/F_t", when={"safety_formula": "driving"}),
    Relation("n_s = F_u/F", when={"safety_formula": "whole"}),
    Relation("F_a = F_1/n_w"),
    Relation("j_min = K_s*F_t/F_a", weight=1.5),
    Relation("q = K_s*F_t/A"),
    Lookup("F_1", CHAINS, row=BY_CHAIN),
    Lookup("m_1", CHAINS, row=BY_CHAIN),
    STANDARD_GRAVITY,
    Assume("j = 1", why="A single strand.", weight=0),
    Handbook("F_u = j*F_1", weight=0.5),
    Handbook("m = j*m_1", weight=0.5),
    Assume("k = 6", why="The drive is horizontal; unverified.", allowed=(1, 6)),
]
