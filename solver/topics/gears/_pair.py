"""What spur, helical and bevel pairs share: speeds, teeth, proportions and the transmitted force."""

from dataclasses import replace

from solver.engine import WHOLE_NUMBERS, Assume, Handbook, Option, Quantity, Relation, Require, Series, Table
from solver.engine.rules import Rule, Settings
from solver.topics._common import POWER, power_and_torque, radius_of, rim_velocity

MODULES = Series(Table(__file__, "modules.csv"), "m", "standard module")
STANDARD_MODULES = [float(row["m"]) for row in MODULES.table.rows]
WHEELS = {1: "pinion", 2: "gear"}
"""By the subscript of each."""


def module(symbol: str, title: str, *aliases: str) -> Quantity:
    smaller = "it would leave too few teeth"
    return Quantity(
        "module", symbol, "mm", title, aliases=aliases, usual=(1, 25), sizes=MODULES, prefer=("smaller", smaller)
    )


def _teeth(wheel: str, symbol: str, most: int, *aliases: str) -> Quantity:
    return Quantity(
        f"{wheel}_teeth",
        symbol,
        "",
        f"Teeth on the {wheel}",
        aliases=aliases,
        whole=True,
        usual=(12, most),
        sizes=WHOLE_NUMBERS,
        rounding="nearest",
        prefer=("larger", "so few teeth would interfere"),
    )


def _radius(diameter: Quantity, symbol: str) -> tuple[Quantity, Relation]:
    radius, half = radius_of(diameter, symbol)
    return replace(radius, aliases=(radius.name.replace("_", "_pitch_"),)), half


def _diameter(wheel: str, symbol: str, *aliases: str) -> Quantity:
    title, names = f"{wheel.capitalize()} pitch diameter", (f"{wheel}_pitch_diameter", *aliases)
    return Quantity(f"{wheel}_diameter", symbol, "mm", title, aliases=names, usual=(20, 2000), limit="target")


PINION_DIAMETER, GEAR_DIAMETER = _diameter("pinion", "d_1", "pitch_diameter"), _diameter("gear", "d_2")
PINION_RADIUS, HALF_THE_PINION = _radius(PINION_DIAMETER, "r_1")
GEAR_RADIUS, HALF_THE_GEAR = _radius(GEAR_DIAMETER, "r_2")
CENTRE_DISTANCE = Quantity(
    "centre_distance", "a", "mm", "Centre distance", aliases=("center_distance",), usual=(30, 2000), limit="target"
)

# The first aim listed gives way to a rounded size, and a pair changes its size sooner than its ratio.
QUANTITIES = [
    PINION_DIAMETER,
    GEAR_DIAMETER,
    PINION_RADIUS,
    GEAR_RADIUS,
    POWER,
    Quantity("pinion_speed", "n_1", "rpm", "Pinion speed", aliases=("speed", "speed_rpm"), usual=(10, 15000)),
    Quantity("gear_speed", "n_2", "rpm", "Gear speed", usual=(2, 10000), limit="target"),
    Quantity(
        "ratio",
        "i",
        "",
        "Speed ratio",
        aliases=("speed_ratio", "velocity_ratio", "gear_ratio"),
        at_least=1,
        usual=(1, 10),
        limit="target",
    ),
    _teeth("pinion", "z_1", 100, "teeth"),
    _teeth("gear", "z_2", 300, "wheel_teeth"),
    Quantity("face_width", "b", "mm", "Face width", aliases=("face",), usual=(8, 300), rounding="down"),
    Quantity("face_ratio", "k_b", "", "Face width in modules", aliases=("face_to_module_ratio",), usual=(6, 20)),
    Quantity("velocity", "v", "m/s", "Pitch line velocity", aliases=("pitch_line_velocity",), usual=(0.3, 40)),
    Quantity("torque", "M_t", "N*m", "Torque on the pinion", aliases=("pinion_torque",)),
    Quantity("gear_torque", "M_t2", "N*m", "Torque on the gear"),
    Quantity("normal_force", "F_n", "N", "Normal force", aliases=("resultant_force", "tooth_force")),
    Quantity("addendum", "h_a", "mm", "Addendum"),
    Quantity("dedendum", "h_f", "mm", "Dedendum"),
    Quantity("whole_depth", "h", "mm", "Whole depth", aliases=("tooth_depth",)),
    Quantity("working_depth", "h_w", "mm", "Working depth"),
    Quantity("clearance", "c", "mm", "Clearance", aliases=("bottom_clearance",), above=None),
    Quantity("fillet_radius", "r_f", "mm", "Fillet radius"),
    Quantity("tooth_thickness", "s", "mm", "Tooth thickness"),
    *(
        Quantity(f"{wheel}_{circle}_diameter", f"d_{letter}{k}", "mm", f"{wheel.capitalize()} {circle} diameter")
        for circle, letter in (("outside", "a"), ("root", "f"))
        for k, wheel in WHEELS.items()
    ),
]

STRAIGHT_TEETH = [
    Quantity("pressure_angle", "alpha", "deg", "Pressure angle", below=45, usual=(14, 25)),
    Quantity("circular_pitch", "p", "mm", "Circular pitch"),
    Quantity("diametral_pitch", "P_d", "1/mm", "Diametral pitch"),
]
PARALLEL_SHAFTS = [
    Quantity("tangential_force", "F_t", "N", "Tangential force", aliases=("transmitted_load",)),
    Quantity("radial_force", "F_r", "N", "Radial force", aliases=("separating_force",)),
]
VIRTUAL_TEETH = [
    Quantity(
        f"virtual_teeth_{wheel}",
        f"z_v{k}",
        "",
        f"Virtual teeth, {wheel}",
        aliases=(f"formative_teeth_{wheel}",),
        usual=(12, 600),
    )
    for k, wheel in WHEELS.items()
]

TOOTH_FORM = Option(
    "tooth_form",
    "Tooth form",
    {"full-depth": "full-depth involute", "stub": "stub involute", "composite": "composite"},
    default="full-depth",
    reason="It is the standard form.",
    aliases=("tooth_system",),
)
FULL_DEPTH, STUB, COMPOSITE = ({"tooth_form": form} for form in TOOTH_FORM.choices)
FULL_HEIGHT = {"tooth_form": ("full-depth", "composite")}


def strength_first(quantities: list[Quantity]) -> list[Quantity]:
    """Rounding a size that was found from a stress or a load then changes that, and leaves the pair's aims alone."""
    return sorted(
        quantities, key=lambda quantity: quantity.limit not in ("max", "min") and quantity.symbol not in ("F_b", "F_w")
    )


def by_pressure_angle(for_14_5: str, for_20: str, alpha: str, when: Settings) -> list[Rule]:
    """A formula for teeth of full height, which handbooks give for two pressure angles."""
    nearest = "That for the nearest standard pressure angle."
    return [
        Handbook(text, valid=f"{least}° <= {alpha} <= {most}°", why=why, when={**when, **FULL_HEIGHT})
        for text, least, most, why in (
            (for_14_5, 14.4, 14.6, ""),
            (for_20, 19.9, 20.1, ""),
            (for_14_5, 12, 17.25, nearest),
            (for_20, 17.25, 30, nearest),
        )
    ]


def circles(k: int, slant: str = "", when: Settings | None = None) -> list[Rule]:
    """The tips and roots of external teeth. `slant` turns a height along the tooth into a radial one."""
    return [
        Handbook(f"d_a{k} = d_{k} + 2*h_a{slant}", weight=0.25, reversible=True, when=when or {}),
        Handbook(f"d_f{k} = d_{k} - 2*h_f{slant}", weight=0.25, reversible=True, when=when or {}),
    ]


def depths(m: str) -> list[Rule]:
    """The standard proportions of a tooth whose module is `m`."""
    return [
        Handbook(f"h_a = {m}", weight=0.25, reversible=True, when=FULL_HEIGHT),
        Handbook(f"h_a = 0.8*{m}", weight=0.25, reversible=True, when=STUB),
        Handbook(f"h_f = 1.25*{m}", weight=0.25, when=FULL_DEPTH),
        Handbook(f"h_f = 1.157*{m}", weight=0.25, when=COMPOSITE),
        Handbook(f"h_f = {m}", weight=0.25, when=STUB),
        Handbook(f"r_f = 0.4*{m}", weight=0.25),
    ]


def rules(m: str, alpha: str, *other_angles: str) -> list[Rule]:
    """`m` and `alpha` are the topic's module and pressure angle, which is assumed unless another angle is known."""
    return [
        Relation("i = n_1/n_2", weight=0.5),
        Relation("i = z_2/z_1", weight=0.5),
        Relation("i = d_2/d_1", weight=0.5),
        HALF_THE_PINION,
        HALF_THE_GEAR,
        rim_velocity("v", "d_1", "n_1"),
        rim_velocity("v", "d_2", "n_2"),
        power_and_torque("P", "M_t", "n_1"),
        power_and_torque("P", "M_t2", "n_2"),
        Relation("M_t2 = i*M_t"),
        Relation("F_t = P/v"),
        Relation("F_t = 2*M_t/d_1"),
        Relation("F_t = 2*M_t2/d_2"),
        Relation("h = h_a + h_f", weight=0.25),
        Relation("h_w = 2*h_a", weight=0.25),
        Relation("c = h_f - h_a", weight=0.25),
        Relation(f"s = pi*{m}/2", weight=0.25),
        Assume(f"{alpha} = 14.5°", why="That of the composite system.", when=COMPOSITE),
        Assume(
            f"{alpha} = 20°",
            why="The standard angle.",
            unless=other_angles,
            when={"tooth_form": ("full-depth", "stub")},
        ),
        Require("z_1 > 5", "a pinion needs more than five teeth"),
    ]
