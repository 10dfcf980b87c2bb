"""Pins, bolts or rivets in single or double shear, and the pressure with which they bear."""

from solver.engine import WHOLE_MILLIMETRES, Handbook, Option, Quantity, Relation, Rule, Topic, Worksheet
from solver.topics._criteria import governing
from solver.topics._options import told_by_the_data
from solver.topics.strength import _shear_limit

QUANTITIES = [
    Quantity("load", "F", "N", "Load", aliases=("force", "shear_load", "pull")),
    Quantity("torque", "T", "N*m", "Torque"),
    Quantity("pitch_diameter", "D_p", "mm", "Diameter on which the pins act", aliases=("pitch_circle_diameter",)),
    Quantity("pins", "z", "", "Number of pins", aliases=("number", "bolts", "rivets"), usual=(1, 50)),
    Quantity("diameter", "d", "mm", "Pin diameter", aliases=("pin_diameter",), usual=(1, 400), sizes=WHOLE_MILLIMETRES),
    Quantity("length", "l", "mm", "Length in bearing", aliases=("thickness", "plate_thickness", "bearing_length")),
    Quantity("length_ratio", "k_l", "", "Length over diameter"),
    Quantity("shear_area", "A_s", "mm^2", "Area in shear"),
    Quantity("bearing_area", "A_b", "mm^2", "Projected area"),
    Quantity("shear_stress", "tau", "MPa", "Shear stress", aliases=("allowable_shear_stress",), usual=(2, 800)),
    Quantity(
        "bearing_stress",
        "sigma_b",
        "MPa",
        "Bearing stress",
        aliases=("bearing_pressure", "crushing_stress", "allowable_bearing_pressure"),
        usual=(0.2, 800),
    ),
    Quantity("induced_shear_stress", "tau'", "MPa", "Induced shear stress"),
    Quantity("induced_bearing_stress", "sigma_b'", "MPa", "Induced bearing stress"),
    Quantity("diameter_for_shear", "d_s", "mm", "Diameter for shear"),
    Quantity("diameter_for_bearing", "d_b", "mm", "Diameter for bearing"),
    Quantity("shear_capacity", "F_s", "N", "Load allowed by shear"),
    Quantity("bearing_capacity", "F_b", "N", "Load allowed by bearing"),
    *_shear_limit.QUANTITIES,
]

OPTIONS = [
    Option("shear", "Shear", ("single", "double"), default="single", reason="It is the weaker arrangement."),
    told_by_the_data(QUANTITIES, "sharing", "Pins", {"several": ("pins",)}, "one"),
    *_shear_limit.OPTIONS,
]

SEVERAL = {"sharing": "several"}
_MORE = "The larger of the numbers for shear and for bearing."
_PINS = {"one": "", "several": "z*"}
"""The factor for the number of pins, as it stands in a formula."""


def _diameters(sharing: str, count: str) -> list[Rule]:
    when = {"sharing": sharing}
    return [
        Handbook(f"d_s = sqrt(4*F/({count}pi*tau))", weight=2, when={**when, "shear": "single"}),
        Handbook(f"d_s = sqrt(4*F/(2*{count}pi*tau))", weight=2, when={**when, "shear": "double"}),
        Handbook(f"d_b = F/({count}l*sigma_b)", unless=("k_l",), weight=2, when=when),
        Handbook(f"d_b = sqrt(F/({count}k_l*sigma_b))", weight=2, when=when),
    ]


RULES: list[Rule] = [
    Relation("F = 2*T/D_p"),
    Relation("l = k_l*d", weight=0.5),
    *(
        Relation(f"A_s = {planes}{count}pi*d^2/4", when={"shear": shear, "sharing": sharing})
        for shear, planes in (("single", ""), ("double", "2*"))
        for sharing, count in _PINS.items()
    ),
    *(Relation(f"A_b = {count}d*l", when={"sharing": sharing}) for sharing, count in _PINS.items()),
    Relation("tau' = F/A_s"),
    Relation("sigma_b' = F/A_b"),
    *_shear_limit.RULES,
    Handbook("F_s = tau*A_s"),
    Handbook("F_b = sigma_b*A_b"),
    *(rule for sharing, count in _PINS.items() for rule in _diameters(sharing, count)),
    governing("d = max(d_s, d_b)"),
    governing("z = max(4*F/(pi*d^2*tau), F/(d*l*sigma_b))", _MORE, weight=3, when={"shear": "single", **SEVERAL}),
    governing("z = max(4*F/(2*pi*d^2*tau), F/(d*l*sigma_b))", _MORE, weight=3, when={"shear": "double", **SEVERAL}),
    governing("F = min(F_s, F_b)"),
    Handbook("tau = F/A_s", reversible=True, weight=2),
    Handbook("sigma_b = F/A_b", reversible=True, weight=2),
]
_CONDITIONS = {"shear_stress": "tau' <= tau", "bearing_stress": "sigma_b' <= sigma_b"}


def design(sheet: Worksheet) -> None:
    """The diameter of the pin."""
    sheet.section("Diameter")
    limited = _limits(sheet)
    has_length = sheet.has("length") or sheet.has("length_ratio")
    sizing = [name for name in limited if name == "shear_stress" or has_length]
    if not sizing:
        sheet.no_design("bearing alone cannot settle two sizes", "Give length, length_ratio or shear_stress.")
    sheet.adopt("diameter", *(_CONDITIONS[name] for name in sizing))
    sheet.report("diameter")
    if "bearing_stress" in limited and not sheet.states("length"):
        sheet.report("length")
    sheet.section("Check")
    for name in sizing:
        sheet.check(_CONDITIONS[name], "The pin is safe.", "The pin is overloaded.")


def capacity(sheet: Worksheet) -> None:
    """The load that the joint can carry."""
    sheet.section("Capacity")
    loads = {name: sheet.find(name) for name in (each.replace("stress", "capacity") for each in _limits(sheet))}
    weakest = min(loads, key=loads.__getitem__)
    sheet.report(*loads)
    sheet.conclude(f"The joint can carry {sheet.printed(weakest)}, as set by {weakest.removesuffix('_capacity')}.")


def _limits(sheet: Worksheet) -> list[str]:
    limited = _shear_limit.limits_set(sheet, _CONDITIONS)
    if not limited:
        sheet.no_design("no stress is limited", "Give shear_stress, bearing_stress or both.")
    sheet.find(*limited)
    return limited


TOPIC = Topic(
    "pin-shear",
    "Shear and bearing of pins",
    QUANTITIES,
    RULES,
    OPTIONS,
    procedures={"design": design, "capacity": capacity},
    about="Average stresses in pins that share a load equally and do not bend. `length` is the thickness of the plate "
    "or the length of the bush that bears the whole load. Where both stresses are limited, the diameter or the load "
    "is the one that governs. A cross pin through a shaft is in double shear, with the shaft's "
    "diameter as its `pitch_diameter`.",
)
