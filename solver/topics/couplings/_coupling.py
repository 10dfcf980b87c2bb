"""What every coupling shares: its shafts, its keys and the hub or sleeve that holds them."""

from collections.abc import Sequence

from solver.engine import (
    Assume,
    Handbook,
    Option,
    Quantity,
    Relation,
    Require,
    Rule,
    Series,
    Table,
)
from solver.topics._criteria import Criterion, governing, stress
from solver.topics._material import FIXED_SAFETY, SHEAR_MODULUS, STEEL_RIGIDITY
from solver.topics._options import When
from solver.topics.keys import _key
from solver.topics.shafts._shafting import SHAFT_DIAMETER, TORQUE_QUANTITIES, TORQUE_RULES

SHAFT = stress("shear_stress", "tau", "Shaft shear stress", "shaft", "shaft_shear_stress", usual=(20, 400))
TWIST = Criterion(Quantity("twist", "theta", "deg", "Angle of twist", usual=(0.05, 10)), "shaft")

BOLT_SIZES = Series(Table(__file__, "bolt_sizes.csv"), "d", "standard bolt size")

AT_LIMIT: When = {"method": "stresses"}
IN_PROPORTION: When = {"method": "proportions"}
FROM_CAST_IRON: When = {"cast_iron_stresses": "strength"}
FROM_BOLT_STEEL: When = {"bolt_stresses": "yield"}
USUAL = "The usual proportion."
_KEY_DATA = ("l", "tau_k", "sigma_c", "tau_k'", "sigma_c'", "l_s", "l_c", "sigma_yk", "sigma_yc")
"""Any of these sets the length of the key, which otherwise follows the usual proportions."""

BOLT_STEEL = Quantity("bolt_yield_strength", "sigma_yb", "MPa", "Yield strength of the bolts", usual=(150, 1500))
BOLT_STRESSES = Option(
    "bolt_stresses", "Bolt stresses from", {"yield": "the yield strength"}, implied_by={"yield": (BOLT_STEEL.name,)}
)

QUANTITIES = [
    *TORQUE_QUANTITIES,
    SHAFT_DIAMETER,
    *SHAFT.quantities,
    *TWIST.quantities,
    Quantity("length_ratio", "m", "", "Length that twists, in diameters", usual=(10, 40)),
    SHEAR_MODULUS,
    Quantity("yield_strength", "sigma_y", "MPa", "Yield strength of the shaft", usual=(150, 1500)),
    Quantity("key_yield_strength", "sigma_yk", "MPa", "Yield strength of the key", usual=(150, 1500)),
    Quantity("key_compressive_strength", "sigma_yc", "MPa", "Key's yield strength in compression", usual=(150, 2000)),
    Quantity("cast_iron_strength", "sigma_u", "MPa", "Tensile strength of the cast iron", usual=(100, 400)),
    Quantity("cast_iron_safety", "n_c", "", "Factor of safety of the cast iron", usual=(2, 10)),
    FIXED_SAFETY,
    _key.WIDTH,
    _key.HEIGHT,
    *_key.WORKING,
    *_key.SHEAR.quantities,
    *_key.CRUSHING.quantities,
    Quantity("key_length", "l", "mm", "Key length", usual=(6, 500)),
]

RULES = [
    *TORQUE_RULES,
    Relation("tau = 0.5*sigma_y/n_s", "Allowable shaft stress", weight=0.5),
    Relation("tau_k = 0.5*sigma_yk/n_s", "Allowable key shear stress", weight=0.5),
    Relation("sigma_c = sigma_yc/n_s", "Allowable crushing stress", weight=0.5, when={"key_stresses": "compressive"}),
    Relation("sigma_c = sigma_yk/n_s", "Allowable crushing stress", weight=0.5, when={"key_stresses": "yield"}),
    Assume("n_c = n_s", why="As for the steel.", weight=0, when=FROM_CAST_IRON),
    STEEL_RIGIDITY,
    Assume("m = 20", why="The usual length over which twist is limited."),
    governing(
        "d = max(cbrt(16*M_t/(pi*tau)), cbrt(32*M_t*m/(pi*G*theta)))",
        "The larger of the diameters for the stress and for the twist.",
        weight=3,
    ),
    governing(
        "M_t = min(pi*tau*d^3/16, pi*G*theta*d^3/(32*m))",
        "The smaller of the torques for the stress and for the twist.",
        weight=3,
    ),
    *SHAFT.rules("16*M_t/(pi*d^3)"),
    *TWIST.rules("32*M_t*m/(pi*G*d^3)"),
    *_key.SECTION_RULES,
    Require("D > d", "the coupling must be wider than its shaft"),
]


def options(quantities: Sequence[Quantity], *procedures: str) -> list[Option]:
    """A procedure starts from the usual proportions. A size that is asked for by name comes from its stress."""
    stresses = tuple(quantity.name for quantity in quantities if quantity.unit_text == "MPa")
    method = Option(
        "method",
        "Sizes",
        {"proportions": "by the usual proportions", "stresses": "from the stated stresses"},
        default="proportions",
        reason="No stress is given.",
        implied_by={"proportions": ("design", *procedures), "stresses": stresses},
    )
    key_stresses = Option(
        "key_stresses",
        "Key stresses from",
        {"yield": "the yield strength", "compressive": "the yield strengths in tension and in compression"},
        implied_by={"compressive": ("key_compressive_strength",), "yield": ("key_yield_strength",)},
    )
    cast_iron_stresses = Option(
        "cast_iron_stresses",
        "Cast iron stresses from",
        {"strength": "the tensile strength"},
        implied_by={"strength": ("cast_iron_strength",)},
    )
    return [method, key_stresses, cast_iron_stresses, _key.SECTION]


def body(part: str, *aliases: str) -> tuple[Criterion, list[Quantity]]:
    """The hub or the sleeve, which is a hollow shaft in torsion."""
    shear = stress(f"{part}_shear_stress", "tau_h", f"{part.capitalize()} shear stress", part, *aliases, usual=(4, 100))
    return shear, [
        Quantity(f"{part}_diameter", "D", "mm", f"{part.capitalize()} diameter", usual=(30, 1200)),
        Quantity(f"{part}_length", "L", "mm", f"{part.capitalize()} length"),
        *shear.quantities,
    ]


def from_cast_iron(shear: Criterion) -> Relation:
    title = f"Allowable stress in the {shear.part}"
    return Relation(f"{shear.stated.symbol} = 0.5*sigma_u/n_c", title, weight=0.5, when=FROM_CAST_IRON)


def body_rules(shear: Criterion, keys: int, length: float, when: When | None = None) -> list[Rule]:
    """A body that holds so many keys end to end, and is usually `length` shaft diameters long."""
    key, whole = ("L", "l") if keys == 1 else (f"L/{keys}", f"{keys}*l")
    why = f"{'The key runs' if keys == 1 else 'Each key runs half'} the length of the {shear.part}."
    at_limit = {**AT_LIMIT, **(when or {})}
    return [
        Assume(f"l = {key}", why=why, weight=0.25, unless=_KEY_DATA, when=at_limit),
        *_key.strength_rules(AT_LIMIT),
        from_cast_iron(shear),
        *shear.rules("16*M_t*D/(pi*(D^4 - d^4))", why="As a hollow shaft.", at_limit=AT_LIMIT),
        Assume(f"L = {length}*d", why=USUAL, unless=_KEY_DATA, when=at_limit),
        Handbook(f"L = {whole}", why=why, weight=0.5, reversible=True, when=at_limit),
        Assume(f"L = {length}*d", why=USUAL, when={**IN_PROPORTION, **(when or {})}),
        Assume(f"l = {key}", why=why, weight=0.25, when=IN_PROPORTION),
    ]
