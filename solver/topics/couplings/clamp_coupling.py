"""Clamp or split muff couplings, which drive by friction."""

from solver.engine import Assume, Option, Quantity, Relation, Topic, Worksheet
from solver.topics._criteria import size_for, stress
from solver.topics.couplings import _coupling, _design
from solver.topics.couplings._coupling import BOLT_SIZES, USUAL
from solver.topics.keys import _key

SLEEVE, SLEEVE_QUANTITIES = _coupling.body("sleeve", "muff_shear_stress")
BOLT = stress("bolt_stress", "sigma_t", "Bolt tensile stress", "bolt", "tensile_stress", usual=(30, 400))

QUANTITIES = [
    *_coupling.QUANTITIES,
    *SLEEVE_QUANTITIES,
    Quantity("bolts", "z", "", "Bolts in all", aliases=("number_of_bolts",), usual=(4, 12)),
    Quantity("friction", "mu", "", "Coefficient of friction", usual=(0.1, 0.4)),
    Quantity("bolt_force", "F", "N", "Tension in each bolt"),
    Quantity("pressure", "p", "MPa", "Clamping pressure"),
    Quantity("core_diameter", "d_c", "mm", "Core diameter of a bolt", aliases=("root_diameter",)),
    Quantity("bolt_diameter", "d_b", "mm", "Bolt diameter", sizes=BOLT_SIZES),
    _coupling.BOLT_STEEL,
    *BOLT.quantities,
]

OPTIONS = [
    *_coupling.options(QUANTITIES),
    Option(
        "grip",
        "Grip on the shaft",
        {"uniform": "an even pressure all round", "line": "along one line in each half"},
        default="uniform",
        reason="The halves are bored to fit the shaft.",
    ),
    _coupling.BOLT_STRESSES,
]

HALF = "Half of the bolts clamp each shaft."
RULES = [
    Relation("M_t = pi*mu*z*F*d/4", why=HALF, weight=2, when={"grip": "uniform"}),
    Relation("M_t = mu*z*F*d/2", why=HALF, weight=2, when={"grip": "line"}),
    Relation("p = z*F/(d*L)"),
    Relation("d_c = 0.84*d_b", why="A rule of thumb for a coarse thread; unverified.", weight=0.5),
    Relation("sigma_t = sigma_yb/n_s", "Allowable bolt stress", weight=0.5, when=_coupling.FROM_BOLT_STEEL),
    *BOLT.rules("4*F/(pi*d_c^2)"),
    *_coupling.RULES,
    *_coupling.body_rules(SLEEVE, keys=2, length=3.5),
    Assume("D = 2*d + 13[mm]", why=USUAL),
    Assume("z = 4", why="Two for each shaft.", allowed=(4, 8)),
    Assume("mu = 0.3", why="Dry cast iron on steel.", allowed=(0.2, 0.3)),
]


def design(sheet: Worksheet) -> None:
    """The shaft, the sleeve, the keys and the bolts."""
    _design.design_shaft(sheet)
    _design.design_body(sheet, SLEEVE)
    sheet.section("Key")
    sheet.remark("Friction carries the torque, so the key is only a safeguard.")
    limited = [criterion for criterion in (_key.SHEAR, _key.CRUSHING) if criterion.is_limited(sheet)]
    sheet.find("key_width", "key_height", "key_length")
    _design.fit_key(sheet, "sleeve", 2, *limited)
    sheet.section("Bolts")
    sheet.find("bolt_force")
    size_for(sheet, "bolt_diameter", [BOLT])
    BOLT.check(sheet)
    sheet.report("bolts", "bolt_diameter")


TOPIC = Topic(
    "clamp-coupling",
    "Clamp coupling",
    QUANTITIES,
    RULES,
    OPTIONS,
    procedures={"design": design},
    about="A split muff bolted over two shaft ends. Friction alone is taken to carry the torque. Textbooks differ on "
    "the grip: an even pressure gives 1.57 times the torque of contact along a line.",
)
