"""The torque that a plate or cone clutch must carry, with any service factor, and the friction that carries it."""

from solver.engine import Handbook, Option, Quantity, Relation, Rule, Worksheet
from solver.topics.clutches import _faces, _rotor
from solver.topics.shafts import _mounting

QUANTITIES = [
    Quantity(
        "service_factor", "K_s", "", "Service factor", aliases=("overload_factor", "factor_of_safety"), usual=(1, 3)
    ),
    Quantity("design_torque", "M_d", "N*m", "Design torque", aliases=("torque_capacity",)),
]

OPTIONS = [
    Option(
        "margin",
        "Torque of the friction",
        {"zero": "just the torque carried", "allowed": "the torque carried, or more", "factored": "the design torque"},
        implied_by={
            "factored": tuple(quantity.name for quantity in QUANTITIES),
            "allowed": ("design",),
            "zero": tuple(quantity.name for quantity in _faces.QUANTITIES),
        },
    ),
    # A formula in the pressure alone sizes a new lining outright. With both diameters known, the working passes
    # through the axial force instead. `lining` comes first, so that it is settled before that formula is in force.
    Option(
        "lining",
        "Size of the lining",
        {"sought": "to be found", "known": "known"},
        implied_by={"sought": tuple(quantity.name for quantity in _faces.QUANTITIES)},
        implied_when={"known": ("D_o > D_i",)},
    ),
    Option("sized_by", "Lining sized by", ("pressure",), implied_when={"pressure": ("p_max > 0[MPa]",)}),
]

SIZING_A_NEW_LINING = _faces.PRESSURE | {"lining": "sought", "sized_by": "pressure"}
RULES = [
    Relation("M_d = K_s*M_t", weight=0.5),
    Relation(_mounting.shear("M_d"), when={"margin": "factored"}),
    Relation(_mounting.shear("M_t"), when={"margin": ("zero", "allowed")}),
    *_rotor.RULES,
    *_rotor.driven_by("M_d", {"margin": "factored"}),
    *_rotor.driven_by("M_t", {"margin": ("zero", "allowed")}),
]


def friction_torque(formula: str, when: dict[str, str]) -> list[Rule]:
    """Friction carries the design torque, which is the torque itself unless there is a service factor."""
    with_margin = when | {"margin": ("allowed", "factored")}
    return [
        Relation(f"M_t = {formula}", weight=2, when=when | {"margin": "zero"}),
        Relation(f"M_d = {formula}", weight=2, when=with_margin),
        Handbook(f"M_t = {formula}", weight=2, reversible=True, unless=("K_s",), when=with_margin),
    ]


def check(sheet: Worksheet) -> None:
    """Hold the pressures against their limits, and the friction of a stated force against the torque."""
    if sheet.states("axial_force") and not sheet.states("service_factor") and sheet.can_find("design_torque"):
        sheet.check("M_d >= M_t", "The clutch carries the torque.", "The clutch slips.")
    for name in ("max_pressure", "mean_pressure"):
        _faces.check_lining(sheet, name)
