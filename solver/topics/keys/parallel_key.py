"""Parallel sunk keys, rectangular or square."""

from dataclasses import replace

from solver.engine import Notice, Quantity, Relation, Rule, Topic, Worksheet
from solver.topics._common import radius_of
from solver.topics._criteria import governing, size_for, stress
from solver.topics._options import When, told_by_the_data
from solver.topics.keys import _key, _steel
from solver.topics.shafts._shafting import PRESSURE_ANGLE, SHAFT_DIAMETER, TORQUE_RULES, USUAL_TOOTH

SHAFT = stress("shaft_shear_stress", "tau", "Shaft shear stress", "shaft", usual=(20, 400))
RADIUS, HALF_THE_DIAMETER = radius_of(SHAFT_DIAMETER, "r")

QUANTITIES = [
    *_key.SHAFT_QUANTITIES,
    RADIUS,
    replace(_key.WIDTH, aliases=("width",)),
    replace(_key.HEIGHT, aliases=("height", "key_thickness")),
    *_key.WORKING,
    *_key.LONE_KEY_QUANTITIES,
    Quantity("key_length", "l", "mm", "Key length", aliases=("length",), usual=(6, 500), sizes=_key.LENGTHS),
    Quantity("keys", "z", "", "Number of keys", at_least=1, whole=True, usual=(1, 4)),
    Quantity("length_ratio", "m", "", "Key length in diameters", usual=(0.5, 3)),
    *SHAFT.quantities,
    *_steel.QUANTITIES,
    Quantity("shaft_yield_strength", "sigma_ys", "MPa", "Yield strength of the shaft", usual=(150, 1500)),
    Quantity("tooth_force", "F", "N", "Normal tooth force"),
    Quantity("gear_diameter", "D", "mm", "Pitch diameter of the gear"),
    PRESSURE_ANGLE,
    Quantity("shaft_strength_factor", "e", "", "Strength left in the shaft", below=1),
    Quantity("twist_factor", "k_t", "", "Twist with the keyway over that without", above=1, usual=(1.05, 1.4)),
    Quantity("friction", "mu", "", "Coefficient of friction", usual=(0.05, 0.3)),
    Quantity("sliding_force", "F_a", "N", "Force to slide the hub", aliases=("axial_force",)),
    Quantity("strength_ratio", "R", "", "Key over shaft strength in shear"),
]

OPTIONS = [
    _key.SECTION,
    *_steel.OPTIONS,
    told_by_the_data(QUANTITIES, "sharing", "Keys", {"several": ()}, "one", implied_when={"several": ("z > 1",)}),
]

ONE, SEVERAL = {"sharing": "one"}, {"sharing": "several"}


def _capacities(count: str, when: When) -> list[Rule]:
    return [
        Relation(f"T_s = {count}tau_k*b*l*d/2", weight=2, when=when),
        Relation(f"T_c = {count}sigma_c*h*l*d/4", weight=2, when=when),
        Relation(f"R = 8*{count}b*l/(pi*d^2)", why="For a key and a shaft of one steel.", when=when),
    ]


def _strength(count: str, when: When) -> list[Rule]:
    return [
        governing(f"d = max(2*M_t/({count}b*l*tau_k), 4*M_t/({count}h*l*sigma_c))", weight=2, when=when),
        *_key.strength_rules(count=count, when=when),
    ]


_MOORE = "Moore's formula, for one keyway half as deep as the key; unverified."

RULES = [
    *TORQUE_RULES,
    HALF_THE_DIAMETER,
    Relation("M_t = F*cos(phi)*D/2"),
    Relation("l = m*d", weight=0.5),
    *_steel.ALLOWABLE,
    Relation("tau = 0.5*sigma_ys/n_s", "Allowable stress in the shaft", weight=0.5, when=_steel.TRESCA),
    Relation("tau = sigma_ys/(sqrt(3)*n_s)", "Allowable stress in the shaft", weight=0.5, when=_steel.MISES),
    *_capacities("", ONE),
    *_capacities("z*", SEVERAL),
    Relation("e = 1 - 0.2*b/d - 0.55*h/d", why=_MOORE),
    Relation("k_t = 1 + 0.4*b/d + 0.35*h/d", why=_MOORE),
    Relation("F_a = 2*mu*F_k", why="The hub rubs on the feather key, and as hard on the shaft.", when=ONE),
    Relation("F_a = z*mu*F_k", why="Evenly spaced keys balance, so the hub rubs on them alone.", when=SEVERAL),
    USUAL_TOOTH,
    *_key.SECTION_RULES,
    governing("M_t = min(T_s, T_c)"),
    *SHAFT.rules("16*M_t/(pi*d^3)"),
    *_steel.GOVERNING,
    *_strength("", ONE),
    *_strength("z*", SEVERAL),
    Notice("l < d", "The key is shorter than the shaft is wide; in practice it may run the length of the hub."),
]


def design(sheet: Worksheet) -> None:
    """The section and the length of the key."""
    sheet.section("Torque and section")
    if not sheet.has("shaft_diameter"):
        size_for(sheet, "shaft_diameter", [SHAFT])
        sheet.report("shaft_diameter")
    if SHAFT.is_limited(sheet) and not (sheet.has("torque") or sheet.has("power") or sheet.has("tooth_force")):
        sheet.remark("The key is made as strong as the shaft.")
    sheet.find("torque", "key_width", "key_height")
    _key.design_length(sheet, sheet.states("key_length") or sheet.states("length_ratio"))
    sheet.report("key_width", "key_height", "key_length")


TOPIC = Topic(
    "parallel-key",
    "Parallel key",
    QUANTITIES,
    RULES,
    OPTIONS,
    procedures={"design": design},
    about="A sunk key that carries the torque at the surface of the shaft, with half of its height in the hub. Where "
    "no torque is given but the shaft's shear stress is, the key carries all that the shaft can. A shaft on the "
    "boundary between two rows of the table takes the smaller key. `width_for_shear` and "
    "`height_for_crushing` give the section that a key of known length needs. Several `keys` are evenly spaced, and "
    "share the torque equally.",
)
