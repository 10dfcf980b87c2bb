"""Single-plate and multi-plate friction clutches."""

from collections.abc import Callable

from solver.engine import Assume, Multiples, Option, Quantity, Relation, Topic, Worksheet
from solver.topics._common import power_and_torque, radius_of
from solver.topics.clutches import _capacity, _faces, _rotor
from solver.topics.clutches._faces import PRESSURE, WEAR
from solver.topics.shafts import _mounting

MEAN_DIAMETER = Quantity("mean_diameter", "D_m", "mm", "Mean diameter", aliases=("friction_diameter",), usual=(40, 900))
MEAN_RADIUS, HALF_THE_MEAN = radius_of(MEAN_DIAMETER, "R_m")

QUANTITIES = [
    *_faces.QUANTITIES,
    *_capacity.QUANTITIES,
    MEAN_DIAMETER,
    MEAN_RADIUS,
    Quantity("face_width", "b", "mm", "Radial width of the lining", aliases=("width",)),
    Quantity("radius_to_width", "q", "", "Mean radius over face width", above=0.5, usual=(1, 8)),
    Quantity("area", "A", "mm^2", "Area of one face"),
    Quantity(
        "max_pressure",
        "p_max",
        "MPa",
        "Greatest pressure",
        aliases=("pressure", "allowable_pressure", "peak_pressure"),
        usual=(0.05, 2.5),
        limit="max",
    ),
    Quantity("mean_pressure", "p_av", "MPa", "Average pressure", aliases=("average_pressure",), limit="max"),
    Quantity("wear_constant", "C", "N/mm", "Pressure times radius"),
    Quantity(
        "faces",
        "i",
        "",
        "Number of friction faces",
        aliases=("friction_surfaces", "friction_faces", "active_surfaces", "pairs"),
        usual=(1, 20),
        sizes=Multiples(2, "", "whole even number"),
    ),
    Quantity("driving_discs", "z_1", "", "Driving discs", aliases=("driving_plates",), usual=(1, 11)),
    Quantity("driven_discs", "z_2", "", "Driven discs", aliases=("driven_plates",), usual=(1, 11)),
    Quantity("discs", "z", "", "Discs in all", aliases=("total_discs", "total_plates"), above=1, usual=(2, 21)),
    Quantity("springs", "z_s", "", "Number of springs", usual=(1, 16)),
    Quantity("force_per_spring", "F_s", "N", "Force in each spring"),
    Quantity("spring_stiffness", "k_s", "N/mm", "Stiffness of each spring", usual=(5, 200)),
    Quantity("spring_compression", "y", "mm", "Compression of the springs"),
    Quantity("wear_per_surface", "w", "mm", "Wear of each surface", usual=(0.1, 2)),
    Quantity("total_wear", "w_t", "mm", "Wear in all", usual=(0.5, 12)),
    Quantity("worn_force", "F_w", "N", "Axial force once worn"),
    Quantity("worn_torque", "M_w", "N*m", "Torque once worn"),
    Quantity("worn_power", "P_w", "kW", "Power once worn"),
    *_mounting.QUANTITIES,
    *_rotor.STARTING,
]

OPTIONS = [
    _faces.THEORY,
    *_capacity.OPTIONS,
    Option("plates", "Kind of clutch", {"single": "single plate", "multiple": "multi-plate"}),
    Option("proportions", "Proportions", {"greatest-torque": "for the greatest torque"}),
]

BEST_INNER_RATIO = 0.577
BEST_RATIO = "This proportion gives a worn lining its greatest torque for its outer diameter."
BOTH_SIDES = "A single plate, lined on both sides."
RULES = [
    *_capacity.friction_torque("i*mu*F_a*D_m/2", {}),
    *_capacity.friction_torque("i*mu*pi*p_max*(D_o^3 - D_i^3)/12", _capacity.SIZING_A_NEW_LINING),
    *_capacity.RULES,
    Relation("D_m = (D_o + D_i)/2", when=WEAR),
    Relation("D_m = 2*(D_o^3 - D_i^3)/(3*(D_o^2 - D_i^2))", "Mean friction diameter", when=PRESSURE),
    Relation(
        "F_a = pi*p_max*D_i*(D_o - D_i)/2", why="The pressure is greatest at the inner edge.", weight=2, when=WEAR
    ),
    Relation("F_a = pi*p_max*(D_o^2 - D_i^2)/4", weight=2, when=PRESSURE),
    Relation("C = p_max*D_i/2", when=WEAR),
    Relation("A = pi*(D_o^2 - D_i^2)/4"),
    Relation("A = pi*D_m*b", when=WEAR),
    Relation("p_av = F_a/A"),
    HALF_THE_MEAN,
    Relation("b = (D_o - D_i)/2", weight=0.5),
    Relation("D_o = D_m + b", weight=0.5, when=WEAR),
    Relation("D_i = D_m - b", weight=0.5, when=WEAR),
    Relation("D_m = 2*q*b", weight=0.5, when=WEAR),
    Relation("k = (2*q + 1)/(2*q - 1)", weight=0.5),
    Relation("D_i = D_o/sqrt(3)", why=BEST_RATIO, when={"proportions": "greatest-torque"} | WEAR),
    Relation("i = z_1 + z_2 - 1", weight=0.5),
    Relation("z = i + 1", weight=0.5),
    Relation("F_a = z_s*F_s", weight=0.5),
    Relation("F_s = k_s*y"),
    Relation("w_t = 2*i*w", why="Two surfaces meet at each face.", weight=0.5),
    Relation("F_w = F_a - z_s*k_s*w_t", why="The springs lengthen by the wear."),
    Relation("M_w = i*mu*F_w*D_m/2", weight=1.5),
    power_and_torque("P_w", "M_w"),
    *_faces.RULES,
    Assume("i = 2", why=BOTH_SIDES, when={"plates": "single"}),
    Assume("D_i = D_o/sqrt(3)", why=BEST_RATIO, unless=("k", "x", "q", "b", "D_m"), when={"plates": "multiple"}),
    Assume("z_2 = i/2", why="Each driven disc lies between two driving discs.", unless=("z_1",)),
]


def design(sheet: Worksheet) -> None:
    """The size of the lining, the number of discs and the axial force."""
    _mounting.design(sheet)
    sheet.section("Lining")
    sheet.find_if_possible("torque")
    counted = any(map(sheet.has, ("faces", "discs", "driving_discs")))
    outer, inner = (sheet.states(f"{edge}_diameter") or sheet.has(f"{edge}_radius") for edge in ("outer", "inner"))
    if counted:
        _size_lining(sheet, outer, inner)
    elif (sheet.option("plates") or ("multiple" if outer and inner else "single")) == "multiple":
        _choose_discs(sheet, outer, inner)
    else:
        sheet.decide("faces", 2, BOTH_SIDES, weight=0)
        _size_lining(sheet, outer, inner)
    sheet.section("Axial force")
    sheet.report("outer_diameter", "inner_diameter", "axial_force")
    _capacity.check(sheet)


def _size_lining(sheet: Worksheet, outer_is_given: bool, inner_is_given: bool) -> None:
    if not outer_is_given:
        if not inner_is_given and not sheet.can_find("outer_diameter"):
            sheet.decide("inner_ratio", BEST_INNER_RATIO, BEST_RATIO)
        sheet.adopt("outer_diameter")
    sheet.find("outer_diameter", "inner_diameter")


def _choose_discs(sheet: Worksheet, outer_is_given: bool, inner_is_given: bool) -> None:
    if inner_is_given and not outer_is_given and not sheet.can_find("outer_diameter", assuming=False):
        sheet.decide("inner_ratio", BEST_INNER_RATIO, BEST_RATIO)
    sheet.adopt("inner_diameter")
    sheet.find("outer_diameter")
    sheet.section("Discs")
    sheet.adopt("faces")
    sheet.report("faces", "driven_discs", "driving_discs")


def _whole(name: str, title: str) -> Callable[[Worksheet], None]:
    """The procedure that a question gets by asking for a number of discs, which rounds the faces first."""

    def count(sheet: Worksheet) -> None:
        sheet.section(title)
        if not sheet.has("faces") and sheet.can_find("faces"):
            sheet.adopt("faces")
        sheet.report(name)

    count.__doc__ = title
    return count


TOPIC = Topic(
    "plate-clutch",
    "Plate clutch",
    QUANTITIES,
    RULES,
    OPTIONS,
    procedures={
        "design": design,
        "discs": _whole("discs", "Discs in all"),
        "driving_discs": _whole("driving_discs", "Driving discs"),
        "driven_discs": _whole("driven_discs", "Driven discs"),
    },
    about="Single-plate and multi-plate clutches at the point of slip. Each pair of surfaces in contact is one face, "
    "so a plate lined on both sides has two. Under uniform pressure the mean diameter is the one at which the "
    "friction acts. A design finds the number of discs where both diameters are stated or `plates` is `multiple`, and "
    "otherwise the diameters. Asking for discs rounds the faces up to an even number; asking for `faces` does not. "
    "A rotor is brought from rest to `speed`; for two free rotors use `clutch-engagement`.",
)
