"""The stresses at a point, in a plane or in three dimensions, and their principal values."""

from collections.abc import Sequence

from solver.engine import Assume, Handbook, Option, Quantity, Relation, Require, Rule
from solver.topics._options import When, told_by_the_data


def stress(name: str, symbol: str, title: str, *aliases: str) -> Quantity:
    """Of either sign, tension being positive."""
    return Quantity(
        name,
        symbol,
        "MPa",
        title,
        aliases=aliases,
        above=None,
        prefer=("larger", "either would do, and the more tensile is taken"),
    )


_MINOR = ("min_principal_stress", "minor_principal_stress")
STRESS_X = stress("stress_x", "sigma_x", "Normal stress along x", "normal_stress", "normal_stress_x")
SHEAR_XY = stress("shear_stress", "tau_xy", "Shear stress", "shear_stress_xy", "shear_xy")
MAX_SHEAR = Quantity("max_shear_stress", "tau_max", "MPa", "Greatest shear stress", at_least=0)
PRINCIPAL = [
    stress("max_principal_stress", "sigma_1", "Major principal stress", "principal_stress_1", "major_principal_stress"),
    stress("second_principal_stress", "sigma_2", "Second principal stress", "principal_stress_2", *_MINOR),
    MAX_SHEAR,
]
QUANTITIES = [
    STRESS_X,
    stress("stress_y", "sigma_y", "Normal stress along y", "normal_stress_y"),
    stress("stress_z", "sigma_z", "Normal stress along z", "normal_stress_z"),
    SHEAR_XY,
    stress("shear_stress_yz", "tau_yz", "Shear stress in the yz plane", "shear_yz"),
    stress("shear_stress_zx", "tau_zx", "Shear stress in the zx plane", "shear_zx", "shear_stress_xz"),
    stress("centre", "sigma_c", "Centre of Mohr's circle", "average_stress"),
    Quantity("circle_radius", "R", "MPa", "Radius of Mohr's circle", at_least=0),
    *PRINCIPAL,
    stress("third_principal_stress", "sigma_3", "Third principal stress", "principal_stress_3"),
    Quantity("absolute_max_shear_stress", "tau_abs", "MPa", "Greatest shear on any plane", at_least=0),
    stress("first_invariant", "I_1", "First invariant"),
    Quantity("second_invariant", "I_2", "MPa^2", "Second invariant", above=None),
    Quantity("third_invariant", "I_3", "MPa^3", "Third invariant", above=None),
    Quantity("root_spread", "rho", "MPa", "Spread of the roots"),
    Quantity("root_cosine", "c", "", "Cosine for the roots", above=None, usual=(-1, 1)),
    Quantity("root_angle", "phi", "deg", "Angle for the roots", at_least=0, at_most=60),
]

STATES = {"plane": "plane stress", "triaxial": "triaxial, with z a principal axis", "general": "three-dimensional"}
STATE = Option(
    "state",
    "State of stress",
    STATES,
    default="plane",
    reason="No stress is stated on the third face.",
    implied_by={
        "general": ("shear_stress_yz", "shear_stress_zx"),
        "triaxial": ("stress_z", "third_principal_stress"),
    },
)
_COMPONENTS = ("stress_x", "stress_y", "stress_z", "shear_stress", "shear_stress_yz", "shear_stress_zx")
_IN_PLANE = {"sigma_x": "stress_x", "sigma_y": "stress_y", "tau_xy": "shear_stress"}


def options(quantities: Sequence[Quantity]) -> list[Option]:
    """A stress that is named, if only in the formula of another, is never taken as zero."""
    return [
        told_by_the_data(quantities, "axes", "Axes of the given stresses", {"any": _COMPONENTS}, "principal"),
        *(
            told_by_the_data(quantities, f"has_{name}", f"Whether ${symbol}$ acts", {"yes": (name,)}, "no")
            for symbol, name in _IN_PLANE.items()
        ),
    ]


PLANE, TRIAXIAL, GENERAL = ({"state": name} for name in STATES)
CIRCLE = {"state": ("plane", "triaxial")}
"""The states in which Mohr's circle for the xy plane gives two of the principal stresses."""
_COMPONENTS_IN_CIRCLE: When = {**CIRCLE, "axes": "any"}
_TRIAXIAL = {**TRIAXIAL, "axes": "any"}
SOLID = {"state": ("triaxial", "general")}

VON_MISES_IN_PLANE = "sqrt(sigma_1^2 - sigma_1*sigma_2 + sigma_2^2)"
VON_MISES_IN_SOLID = "sqrt(((sigma_1 - sigma_2)^2 + (sigma_2 - sigma_3)^2 + (sigma_3 - sigma_1)^2)/2)"

_CUBIC = "The principal stresses are the roots of $sigma^3 - I_1*sigma^2 + I_2*sigma - I_3 = 0$."
_DOUBLE_ROOT = "Two of the roots are equal."

RELATIONS: list[Rule] = [
    Relation("sigma_c = (sigma_x + sigma_y)/2", when=_COMPONENTS_IN_CIRCLE),
    Relation("R = sqrt(((sigma_x - sigma_y)/2)^2 + tau_xy^2)", weight=2, when=_COMPONENTS_IN_CIRCLE),
    Relation("sigma_1 = sigma_c + R", when=PLANE),
    Relation("sigma_2 = sigma_c - R", when=PLANE),
    Relation("tau_max = R", why="In the plane of the stresses.", weight=0.5, when=PLANE),
    Relation("tau_max = (sigma_1 - sigma_2)/2", why="In the plane of the stresses.", when=PLANE),
    Relation("sigma_c = (sigma_1 + sigma_2)/2", when=PLANE),
    Handbook(
        "tau_abs = max(sigma_1 - sigma_2, sigma_1, -sigma_2)/2", why="The third principal stress is zero.", when=PLANE
    ),
    Handbook("sigma_1 = max(sigma_c + R, sigma_z)", when=_TRIAXIAL),
    Handbook("sigma_3 = min(sigma_c - R, sigma_z)", when=_TRIAXIAL),
    Handbook("sigma_2 = min(sigma_c + R, max(sigma_c - R, sigma_z))", when=_TRIAXIAL),
    Relation("I_1 = sigma_x + sigma_y + sigma_z", when=SOLID),
    Handbook(
        "I_2 = sigma_x*sigma_y + sigma_y*sigma_z + sigma_z*sigma_x - tau_xy^2 - tau_yz^2 - tau_zx^2", when=GENERAL
    ),
    Handbook(
        "I_3 = sigma_x*sigma_y*sigma_z + 2*tau_xy*tau_yz*tau_zx - sigma_x*tau_yz^2 - sigma_y*tau_zx^2"
        " - sigma_z*tau_xy^2",
        when=GENERAL,
    ),
    Handbook("rho = 2*sqrt(I_1^2 - 3*I_2)/3", why=_CUBIC, weight=0.5, when=GENERAL),
    Handbook("c = 4*(2*I_1^3 - 9*I_1*I_2 + 27*I_3)/(27*rho^3)", weight=0.5, when=GENERAL),
    Handbook("phi = acos(c)/3", valid="-0.9999999 < c < 0.9999999", weight=0.5, when=GENERAL),
    Handbook("phi = 0°", why=_DOUBLE_ROOT, valid="c > 0", weight=0.5, when=GENERAL),
    Handbook("phi = 60°", why=_DOUBLE_ROOT, valid="c < 0", weight=0.5, when=GENERAL),
    Handbook("sigma_1 = I_1/3 + rho*cos(phi)", when=GENERAL),
    Handbook("sigma_2 = I_1/3 + rho*cos(120° - phi)", when=GENERAL),
    Handbook("sigma_3 = I_1/3 + rho*cos(120° + phi)", when=GENERAL),
    Handbook("tau_max = (sigma_1 - sigma_3)/2", valid="sigma_1 >= sigma_2 >= sigma_3", when=SOLID),
    *(
        Handbook(
            f"tau_max = abs(sigma_{i} - sigma_{k})/2",
            why="These two are the extremes.",
            valid=f"(sigma_{i} - sigma_{j})*(sigma_{j} - sigma_{k}) >= 0",
            when=SOLID,
        )
        for i, j, k in ("123", "132", "213")
    ),
    Relation("tau_abs = tau_max", weight=0, when=SOLID),
    Require("sigma_1 >= sigma_2", "the major principal stress is the greater, with its sign", when=PLANE),
]

_ANY = {"state": tuple(STATES)}
_PRESENT_IN: dict[str, When] = {
    "tau_yz": GENERAL,
    "tau_zx": GENERAL,
    "tau_xy": _ANY,
    "sigma_z": SOLID,
    "sigma_y": _ANY,
    "sigma_x": _ANY,
}
_UNNAMED = {symbol: {f"has_{name}": "no"} for symbol, name in _IN_PLANE.items()}
_ALONG_PRINCIPAL_AXES = {"axes": "principal", **PLANE}
_ALONG_X = "The x axis is taken along the major stress."
ABSENT_STRESSES = [
    *(
        Assume(f"{name} = 0", why="None is stated.", when={**when, "axes": "any", **_UNNAMED.get(name, {})})
        for name, when in _PRESENT_IN.items()
    ),
    Assume("sigma_x = sigma_1", why=_ALONG_X, weight=0, when=_ALONG_PRINCIPAL_AXES),
    Handbook("sigma_y = sigma_2", weight=0, when=_ALONG_PRINCIPAL_AXES),
    Handbook("tau_xy = 0", why="A principal plane carries no shear.", weight=0, when=_ALONG_PRINCIPAL_AXES),
]
NO_SECOND_STRESS = Assume("sigma_2 = 0", why="None is stated.", when={"axes": "principal", **_ANY})
