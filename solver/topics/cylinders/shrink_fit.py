"""A hub pressed or shrunk on a shaft."""

from solver.engine import Option, Quantity, Relation, Topic
from solver.topics import _material, _one_stress
from solver.topics._common import POWER, SPEED, TORQUE, power_and_torque
from solver.topics.cylinders import _fits
from solver.topics.cylinders._fits import DIFFERENT, OUTER_WALL, SAME

QUANTITIES = [
    *_fits.quantities("hub", "shaft"),
    Quantity("length", "l", "mm", "Length of the hub", aliases=("hub_length",), usual=(10, 600)),
    Quantity("friction", "mu", "", "Coefficient of friction", usual=(0.05, 0.35)),
    Quantity("axial_force", "F", "N", "Force to press the hub on or off", aliases=("force", "press_force")),
    TORQUE,
    POWER,
    SPEED,
    Quantity("shear_stress", "tau", "MPa", "Greatest shear stress in the hub", aliases=("max_shear_stress",)),
    *_one_stress.quantities("Governing stress in the hub"),
]

OPTIONS = [
    Option(
        "shaft",
        "Shaft",
        ("solid", "hollow"),
        default="solid",
        reason="No bore is given.",
        implied_by={"hollow": ("inner_diameter", "shaft_bore_stress")},
    ),
    _fits.materials("hub", "shaft"),
    Option(
        "theory",
        "Theory of failure",
        {
            "max-normal": "maximum normal stress",
            "max-shear": "maximum shear stress",
            "distortion-energy": "distortion energy",
        },
        default="max-normal",
        reason="The hoop stress at the hub's bore is held to the allowable stress.",
        also=_material.other_names_of("max-normal", "max-shear", "distortion-energy"),
    ),
]

SOLID = {"shaft": "solid"}
RULES = [
    Relation(f"delta = 2*p*d*d_o^2/(E*{OUTER_WALL})", weight=3, when=SOLID | SAME),
    Relation("delta_i = p*d*(1 - nu)/E", when=SOLID | SAME),
    Relation("delta_i = p*d*(1 - nu_i)/E_i", when=SOLID | DIFFERENT),
    Relation("sigma_2 = -p", weight=0.5, when=SOLID),
    *_fits.hollow_rules({"shaft": "hollow"}),
    Relation("F = pi*d*l*p*mu", weight=1.5),
    Relation("M_t = F*d/2"),
    power_and_torque(),
    Relation(f"tau = p*d_o^2/{OUTER_WALL}"),
    Relation("sigma = sigma_3", weight=0, when={"theory": "max-normal"}),
    Relation("sigma = 2*tau", weight=0.5, when={"theory": "max-shear"}),
    Relation(f"sigma = p*sqrt(3*d_o^4 + d^4)/{OUTER_WALL}", when={"theory": "distortion-energy"}),
    _one_stress.FROM_STRENGTH,
    *_fits.RULES,
]

TOPIC = Topic(
    "shrink-fit",
    "Shrink or press fit",
    QUANTITIES,
    RULES,
    OPTIONS,
    about="Both members stay elastic and are as long as each other. `interference` is on the diameter. The torque and "
    "the axial force are those at which the joint slips, each acting alone. Stresses are positive in tension, and the "
    "radial stress at the joint is minus the contact pressure. For a toleranced fit, work the least interference for "
    "the torque and the greatest for the stress, as two parts.",
)
