"""The growth of a fatigue crack by the Paris law."""

from solver.engine import Assume, Handbook, Notice, Quantity, Relation, Require, Topic
from solver.topics.fatigue._cracks import CRACK, GEOMETRY_FACTOR, TOUGHNESS, WIDE_PLATE

QUANTITIES = [
    Quantity("max_stress", "sigma_max", "MPa", "Greatest stress", usual=(10, 1500)),
    Quantity("min_stress", "sigma_min", "MPa", "Least stress", above=None),
    Quantity("stress_range", "Delta_sigma", "MPa", "Tensile stress range", usual=(10, 1500)),
    Quantity("initial_size", "a_i", "m", "Initial crack size", usual=(5e-5, 0.02)),
    Quantity("final_size", "a_f", "m", "Final crack size", usual=(0.001, 0.3)),
    Quantity("critical_size", "a_c", "m", "Critical crack size"),
    GEOMETRY_FACTOR,
    TOUGHNESS,
    Quantity("intensity_range", "Delta_K", "MPa*m^0.5", "Initial range of intensity", usual=(1, 100)),
    Quantity("paris_coefficient", "C", "m", "Paris coefficient", usual=(1e-14, 1e-9)),
    Quantity("paris_exponent", "m", "", "Paris exponent", usual=(2, 5)),
    Quantity("growth_rate", "v_i", "m", "Initial growth per cycle", usual=(1e-11, 1e-5)),
    Quantity("size_ratio", "g", "", "Final over initial size", above=1),
    Quantity("growth_integral", "I", "", "Growth integral"),
    Quantity("cycles", "N", "", "Cycles of growth", aliases=("life", "life_in_cycles")),
]

OPTIONS = [CRACK]

INTEGRATED = "The Paris law, integrated from the initial size to the final one."
RULES = [
    Relation(
        "Delta_sigma = sigma_max - max(sigma_min, 0[MPa])",
        why="Any compressive part of the cycle is left out, since it closes the crack.",
    ),
    Relation("Delta_K = Y*Delta_sigma*sqrt(pi*a_i)", weight=1.5),
    Relation("v_i = C*Delta_K^m", why="The Paris law.", holds_in={"Delta_K": "MPa*m^0.5"}, weight=1.5),
    Relation("a_c = (K_c/(Y*sigma_max))^2/pi", weight=1.5),
    Relation("N = I*a_i/v_i", weight=1.5),
    Relation("g = a_f/a_i", weight=0.5),
    *WIDE_PLATE,
    # The integral has a form of its own where the exponent is 2.
    Handbook("g = exp(I)", why=INTEGRATED, valid="2 <= m <= 2", weight=2),
    Handbook("g = (1 - (m/2 - 1)*I)^(2/(2 - m))", why=INTEGRATED, valid="m > 0", weight=2),
    Assume("a_f = a_c", why="The crack grows until the part breaks."),
    Handbook("I = ln(g)", why=INTEGRATED, valid="2 <= m <= 2", weight=2),
    Handbook("I = (1 - g^(1 - m/2))/(m/2 - 1)", why=INTEGRATED, valid="m > 0", weight=2),
    Require("a_f > a_i", "the crack must start shorter than it ends"),
    Require("sigma_max > sigma_min", "the greatest stress must exceed the least"),
    Notice("a_f > 1.001*a_c", "The part breaks before the crack reaches its final size."),
]

TOPIC = Topic(
    "crack-growth",
    "Fatigue crack growth",
    QUANTITIES,
    RULES,
    OPTIONS,
    about="The Paris law with a constant stress range and geometry factor. The coefficient is the growth in one cycle "
    "at a range of 1 MPa√m, so it is given as a length: 6.9e-12 m. A size is half the length of a central crack, or "
    "the whole depth of an edge crack.",
)
