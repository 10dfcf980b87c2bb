"""What every coupling shares: its shafts, its keys and the hub or sleeve that holds them."""

from collections.abc import Sequence
from dataclasses import replace

from solver.engine import (
    WHOLE_MILLIMETRES,
    Assume,
    Handbook,
    Option,
    Quantity,
    Relation,
    Require,
    Rule,
    Series,
    Table,
    Worksheet,
)
from solver.engine.sizes import Sizes
from solver.topics._criteria import Criterion, size_for, stress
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
ONE_CASTING = "The hub and the flange are one casting."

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
    Quantity("shear_modulus", "G", "MPa", "Modulus of rigidity", usual=(25e3, 90e3)),
    Quantity("yield_strength", "sigma_y", "MPa", "Yield strength of the shaft", usual=(150, 1500)),
    Quantity("key_yield_strength", "sigma_yk", "MPa", "Yield strength of the key", usual=(150, 1500)),
    Quantity("key_compressive_strength", "sigma_yc", "MPa", "Key's yield strength in compression", usual=(150, 2000)),
    Quantity("cast_iron_strength", "sigma_u", "MPa", "Tensile strength of the cast iron", usual=(100, 400)),
    Quantity("cast_iron_safety", "n_c", "", "Factor of safety of the cast iron", usual=(2, 10)),
    Quantity("factor_of_safety", "n_s", "", "Factor of safety", usual=(1, 10)),
    *(
        replace(each, aliases=each.aliases[1:]) if each.name in ("key_width", "key_height") else each
        for each in _key.QUANTITIES
    ),
    Quantity("key_length", "l", "mm", "Key length", usual=(6, 500)),
]

RULES = [
    *TORQUE_RULES,
    Relation("tau = 0.5*sigma_y/n_s", "Allowable shaft stress", weight=0.5),
    Relation("tau_k = 0.5*sigma_yk/n_s", "Allowable key shear stress", weight=0.5),
    Relation("sigma_c = sigma_yc/n_s", "Allowable crushing stress", weight=0.5, when={"key_stresses": "compressive"}),
    Assume("n_c = n_s", why="As for the steel.", weight=0, when=FROM_CAST_IRON),
    Relation("sigma_c = sigma_yk/n_s", "Allowable crushing stress", weight=0.5, when={"key_stresses": "yield"}),
    Assume("G = 80000[MPa]", why="A round value for steel.", allowed=(78000, 84000)),
    Assume("m = 20", why="The usual length over which twist is limited."),
    Handbook(
        "d = max(cbrt(16*M_t/(pi*tau)), cbrt(32*M_t*m/(pi*G*theta)))",
        why="The larger of the diameters for the stress and for the twist.",
        valid="M_t > 0[N*m]",
        weight=3,
    ),
    Handbook(
        "M_t = min(pi*tau*d^3/16, pi*G*theta*d^3/(32*m))",
        why="The smaller of the torques for the stress and for the twist.",
        valid="d > 0[mm]",
        weight=3,
    ),
    *SHAFT.rules("16*M_t/(pi*d^3)"),
    *TWIST.rules("32*M_t*m/(pi*G*d^3)"),
    *_key.SECTION_RULES,
    Require("D > d", "the coupling must be wider than its shaft"),
]


def options(quantities: Sequence[Quantity], *procedures: str) -> list[Option]:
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


def borrow(sheet: Worksheet, criterion: Criterion, source: Criterion, why: str, times: float = 1) -> None:
    """Where no allowable stress is given for one part, take it from another's."""
    if not criterion.is_limited(sheet) and source.is_limited(sheet):
        sheet.decide(criterion.stated.name, times * sheet.find(source.stated.name), why, weight=0)


def verify(sheet: Worksheet, name: str, *criteria: Criterion, sizes: Sizes = WHOLE_MILLIMETRES) -> None:
    """Check a size that was set by proportion, and enlarge it if it fails."""
    failed = [criterion for criterion in criteria if not criterion.check(sheet)]
    if failed and not sheet.states(name):
        sheet.enlarge(name, *(criterion.condition for criterion in failed), sizes=sizes)
        for criterion in failed:
            criterion.check(sheet)


def design_shaft(sheet: Worksheet) -> None:
    sheet.section("Shaft")
    fixed = sheet.states("shaft_diameter")
    for criterion in size_for(sheet, "shaft_diameter", [SHAFT, TWIST]):
        if fixed:
            criterion.check(sheet)
    sheet.find("torque")
    sheet.report("shaft_diameter")


def design_body(sheet: Worksheet, shear: Criterion, like: Criterion | None = None) -> None:
    sheet.section(shear.part.capitalize())
    if sheet.states("cast_iron_strength"):
        sheet.find(shear.stated.name)
    if like:
        borrow(sheet, shear, like, ONE_CASTING)
    sheet.find(f"{shear.part}_diameter", f"{shear.part}_length")
    verify(sheet, f"{shear.part}_diameter", shear)
    sheet.report(f"{shear.part}_diameter")


def design_key(sheet: Worksheet, part: str, keys: int) -> None:
    sheet.section("Key")
    length = f"{part}_length"
    sheet.find("key_width", "key_height", "key_length")
    borrow(sheet, _key.SHEAR, SHAFT, "The key is of the same steel as the shaft.")
    borrow(sheet, _key.CRUSHING, _key.SHEAR, "Steel is about twice as strong in crushing as in shear.", times=2)
    if sheet.states(length):
        _key.SHEAR.check(sheet)
        _key.CRUSHING.check(sheet)
    else:
        verify(sheet, "key_length", _key.SHEAR, _key.CRUSHING)
        if (needed := keys * sheet.find("key_length")) > 1.0001 * sheet.find(length):
            sheet.decide(length, needed, f"The {part} is lengthened to suit the key.")
    sheet.report(length, "key_width", "key_height", "key_length")
