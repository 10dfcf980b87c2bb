"""Two helical compression springs, one inside the other."""

from solver.engine import Assume, Handbook, Notice, Option, Quantity, Relation, Require, Topic, Worksheet
from solver.topics.springs import _coil, _members

MEMBERS = {1: "outer", 2: "inner"}

QUANTITIES = [
    Quantity("load", "F", "N", "Load on the pair", aliases=("total_load", "force")),
    Quantity("deflection", "y", "mm", "Deflection", aliases=("compression",), usual=(1, 500)),
    Quantity("stiffness", "k", "N/mm", "Combined stiffness", aliases=("combined_stiffness",)),
    Quantity("length_difference", "e", "mm", "Outer spring's extra length", above=None),
    Quantity("engaging_load", "F_e", "N", "Load at which the inner spring is reached"),
    Quantity("energy", "U", "J", "Energy stored"),
    _coil.SHEAR_MODULUS,
    _coil.INDEX,
    Quantity(
        "shear_stress", "tau", "MPa", "Allowable shear stress", aliases=("allowable_shear_stress",), usual=(100, 1200)
    ),
    Quantity("wire_ratio", "r", "", "Outer wire over inner wire", usual=(1.1, 2.5)),
    Quantity("adopted_wire_ratio", "r_d", "", "Ratio of the wires adopted", usual=(1.1, 2.5)),
    Quantity("radial_clearance", "c", "mm", "Radial clearance between the springs", above=None),
    *(
        quantity
        for i, member in MEMBERS.items()
        for quantity in (
            *_members.quantities(i, f"{member}_{{}}", f"{{}}, {member}"),
            Quantity(f"{member}_total_coils", f"i_t{i}", "", f"Total coils, {member}"),
            Quantity(f"{member}_solid_length", f"l_s{i}", "mm", f"Solid length, {member}"),
        )
    ),
    Quantity("solid_length", "l_s", "mm", "Solid length of the pair"),
    Quantity("free_length", "l_0", "mm", "Free length"),
]

OPTIONS = [
    Option(
        "sharing",
        "Sharing of the load",
        {"by-stiffness": "by their stiffnesses", "equal-stress": "for equal stress and solid length"},
        default="by-stiffness",
        reason="One plate presses on both springs.",
        implied_by={"equal-stress": ("shear_stress", "wire_ratio")},
    ),
    _coil.STRESS_FORMULA,
    _coil.WIRE_SIZES,
]

BY_STIFFNESS, EQUAL_STRESS = {"sharing": "by-stiffness"}, {"sharing": "equal-stress"}

RULES = [
    *(rule for i in MEMBERS for rule in _members.rules(i)),
    Relation("F = F_1 + F_2", weight=0.5),
    Relation("k = k_1 + k_2"),
    Relation("U = U_1 + U_2", weight=0.5),
    Relation("c = (D_1 - d_1 - D_2 - d_2)/2"),
    Relation("l_s = max(l_s1, l_s2)", weight=0.5),
    Relation("r_d = d_1/d_2", weight=0.5),
    Relation("y_1 = y", weight=0, when=BY_STIFFNESS),
    Relation("y_2 = y - e", weight=0.5, when=BY_STIFFNESS),
    Relation("y = (F + k_2*e)/k", why="The two loads add up to the whole.", weight=2, when=BY_STIFFNESS),
    Relation("F_e = k_1*e", when=BY_STIFFNESS),
    Relation("F_1 = F*r^2/(1 + r^2)", why="Each load is as the area of its wire.", weight=1.5, when=EQUAL_STRESS),
    Handbook("C_1 = C", valid="C > 1", weight=0),
    Handbook("C_2 = C", valid="C > 1", weight=0),
    Assume("e = 0[mm]", why="The springs are of the same free length.", weight=0, when=BY_STIFFNESS),
    Assume(
        "r = C/(C - 2)",
        why="So that the radial clearance is half the difference of the wire diameters.",
        weight=1.5,
        when=EQUAL_STRESS,
    ),
    *(
        rule
        for i in MEMBERS
        for rule in (
            Handbook(f"tau_{i} = tau", weight=0, when=EQUAL_STRESS),
            Handbook(f"y_{i} = y", weight=0, when=EQUAL_STRESS),
            Assume(f"i_t{i} = i_{i} + 2", why="The ends are squared and ground."),
            Relation(f"l_s{i} = i_t{i}*d_{i}", weight=0.5),
        )
    ),
    _coil.STEEL_IN_SHEAR,
    _coil.WITH_LENGTH_TO_SPARE,
    Require("y > e", "the load must be enough to reach the inner spring", when=BY_STIFFNESS),
    _coil.ROOM_TO_DEFLECT,
    Require("C > 2", "the index must exceed 2 to leave room for an inner spring", when=EQUAL_STRESS),
    Notice("c <= 0[mm]", "The inner spring does not fit inside the outer one.", when=BY_STIFFNESS),
]


def design(sheet: Worksheet) -> None:
    """The wire and the coils of both springs."""
    if sheet.scratch().option("sharing") != "equal-stress":
        sheet.no_design("there is no allowable stress to design for", "Give shear_stress.", "load")
    sheet.section("Sharing the load")
    sheet.decide("index", 6, "No index is given; 6 is easy to wind.", weight=0)
    sheet.find("outer_load", "inner_load")
    sheet.section("Wires")
    for i, member in MEMBERS.items():
        _coil.adopt_wire(sheet, f"{member}_wire_diameter", f"tau_{i} <= tau")
    fit = "c > 0[mm]", "The inner spring fits. Wind it to the other hand.", "The inner spring does not fit."
    if not sheet.check(*fit) and not sheet.states("outer_wire_diameter"):
        sheet.enlarge("outer_wire_diameter", "r_d >= r", sizes=_coil.wire_sizes(sheet))
        sheet.check(*fit)
    for i, member in MEMBERS.items():
        sheet.report(f"{member}_wire_diameter", f"{member}_mean_diameter")
        sheet.check(f"tau_{i} <= tau", "The wire is strong enough.", "The wire is overstressed.")
    if sheet.has("deflection"):
        sheet.section("Coils")
        for i, member in MEMBERS.items():
            sheet.adopt(f"{member}_active_coils", f"y_{i} >= y")
            sheet.report(f"{member}_active_coils", f"{member}_total_coils")
        sheet.find("solid_length")
        sheet.report("free_length")


TOPIC = Topic(
    "concentric-springs",
    "Concentric springs",
    QUANTITIES,
    RULES,
    OPTIONS,
    procedures={"design": design},
    about="Give the sizes of both springs to find how they share a load. `length_difference` is how much longer the "
    "outer one is, negative if it is the shorter, and `deflection` is the outer one's. Or give `shear_stress` and "
    "`index` to design a pair of one material for equal stress. Each is then sized for its own share of the load and "
    "the common deflection; the small shift of load that rounding causes is neglected.",
)
