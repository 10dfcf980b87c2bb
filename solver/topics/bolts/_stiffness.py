"""The stiffness of a bolt and of the members that it clamps, from their sizes."""

from solver.engine import Assume, Handbook, Option, Quantity, Relation, Require, Rule


def _modulus(name: str, symbol: str, title: str, *aliases: str) -> Quantity:
    return Quantity(name, symbol, "MPa", title, aliases=aliases, usual=(4e4, 2.2e5))


QUANTITIES = [
    Quantity("grip", "l", "mm", "Grip", aliases=("grip_length", "member_thickness"), usual=(10, 300)),
    Quantity("bolt_length", "l_b", "mm", "Length of bolt that stretches", usual=(10, 400)),
    Quantity("threaded_length", "l_t", "mm", "Threaded length within the grip", usual=(3, 60)),
    _modulus("bolt_modulus", "E_b", "Modulus of the bolt", "modulus", "elastic_modulus"),
    _modulus("member_modulus", "E_m", "Modulus of the members"),
    Quantity("member_diameter", "D_m", "mm", "Outside diameter of the members", usual=(15, 200)),
    Quantity("member_bore", "d_h", "mm", "Bore of the members", aliases=("hole_diameter",)),
    Quantity("member_area", "A_m", "mm^2", "Area of the members"),
    Quantity("plate_stiffness", "k_p", "N/mm", "Stiffness of the plates"),
    Quantity("gasket_stiffness", "k_g", "N/mm", "Stiffness of the gasket"),
    Quantity("gasket_thickness", "t_g", "mm", "Thickness of the gasket"),
    Quantity("gasket_area", "A_g", "mm^2", "Area of gasket to a bolt"),
    Quantity("gasket_modulus", "E_g", "MPa", "Modulus of the gasket"),
]

OPTIONS = [
    Option(
        "members",
        "Members compressed as",
        {"cones": "two 30° cones", "cones-45": "two 45° cones", "cylinder": "a hollow cylinder"},
        default="cones",
        reason="The pressure spreads from washer faces of diameter $1.5*d$.",
        implied_by={"cylinder": ("member_diameter", "member_area")},
    ),
    Option(
        "gasket",
        "Gasket",
        {"none": "none", "counted": "in series with the plates"},
        default="none",
        reason="None is described.",
        implied_by={"counted": ("gasket_stiffness", "gasket_thickness", "gasket_modulus")},
    ),
]

# The stiffness of the members, which is `k_m` with no gasket and `k_p` with one.
_MEMBERS = {
    "cones": "0.5774*pi*E_m*d/(2*ln(5*(0.5774*l + 0.5*d)/(0.5774*l + 2.5*d)))",
    "cones-45": "pi*E_m*d/(2*ln(5*(l + 0.5*d)/(l + 2.5*d)))",
    "cylinder": "A_m*E_m/l",
}

RULES: list[Rule] = [
    Relation("A_m = pi/4*(D_m^2 - d_h^2)"),
    Relation("k_g = A_g*E_g/t_g"),
    Relation("k_m = 1/(1/k_p + 1/k_g)", why="They act in series.", when={"gasket": "counted"}),
    Handbook("k_b = A_d*E_b/l_b", why="The bolt is taken as a plain bar.", unless=("l_t",), weight=1.5),
    Handbook(
        "k_b = A_d*A_t*E_b/(A_d*l_t + A_t*(l_b - l_t))", why="The plain and threaded lengths act in series.", weight=2
    ),
    *(
        Handbook(f"{subject} = {formula}", weight=2, when={"members": members, "gasket": gasket})
        for subject, gasket in (("k_m", "none"), ("k_p", "counted"))
        for members, formula in _MEMBERS.items()
    ),
    Handbook("l_b = l", weight=0, when={"gasket": "none"}),
    Handbook("l_b = l + t_g", weight=0.25, when={"gasket": "counted"}),
    Assume("d_h = d", why="The clearance of the hole is neglected.", weight=0),
    Assume("A_g = A_m", why="The gasket covers the members.", weight=0, when={"members": "cylinder"}),
    Assume("E_b = 207000[MPa]", why="For steel.", allowed=(200e3, 210e3)),
    Assume("E_m = E_b", why="The members are of the same material as the bolt.", weight=0),
    Require("D_m > d_h", "the members must be wider than their bore"),
    Require("l_b >= l_t", "the threaded length must lie within the bolt's length"),
]
