"""The bending moment that one load, pulley or spur gear puts on a shaft."""

from dataclasses import replace
from typing import NamedTuple

from solver.engine import Assume, Handbook, Option, Quantity, Relation, Require, Rule
from solver.topics._common import capstan
from solver.topics._criteria import Criterion
from solver.topics._options import When
from solver.topics.shafts._shafting import PRESSURE_ANGLE, USUAL_TOOTH

DEFLECTION = Criterion(Quantity("deflection", "y", "mm", "Deflection at the load", usual=(0.01, 10)), "shaft")

BELT = [
    Quantity("pulley_diameter", "D", "mm", "Pulley diameter", usual=(50, 3000)),
    Quantity("tight_tension", "T_1", "N", "Tight side tension"),
    Quantity("slack_tension", "T_2", "N", "Slack side tension"),
    Quantity("tension_ratio", "R", "", "Tension ratio", above=1, usual=(1.5, 6)),
    Quantity("friction", "mu", "", "Coefficient of friction", usual=(0.1, 0.6)),
    Quantity("lap", "beta", "deg", "Angle of lap", aliases=("contact_angle", "wrap"), usual=(90, 300)),
    Quantity("belt_pull", "F_b", "N", "Pull of the belt"),
    Quantity("pulley_weight", "W_p", "N", "Weight of the wheel", aliases=("gear_weight",), at_least=0),
]
GEAR = [
    Quantity("gear_diameter", "D_g", "mm", "Pitch diameter of the gear", aliases=("pitch_diameter",)),
    Quantity("gear_teeth", "z", "", "Teeth of the gear", aliases=("teeth",), usual=(12, 200)),
    Quantity("module", "m_g", "mm", "Module of the gear", usual=(1, 25)),
    PRESSURE_ANGLE,
    Quantity("tangential_force", "F_t", "N", "Tangential tooth force"),
]
BENDING = [
    Quantity("load", "W", "N", "Whole transverse load", aliases=("central_load", "transverse_load")),
    Quantity("span", "L", "mm", "Span between the bearings"),
    Quantity("overhang", "a", "mm", "Overhang"),
    Quantity("load_position", "x", "mm", "Distance from a bearing to the load"),
    Quantity("bending_moment", "M_b", "N*m", "Bending moment", aliases=("moment",), at_least=0),
    Quantity("equivalent_torque", "T_e", "N*m", "Equivalent torque", aliases=("equivalent_twisting_moment",)),
    Quantity("equivalent_moment", "M_e", "N*m", "Equivalent moment", aliases=("equivalent_bending_moment",)),
    Quantity("stress_from_bending", "sigma_b", "MPa", "Stress from the bending moment alone", at_least=0),
    Quantity("critical_speed", "n_c", "rpm", "Critical speed", aliases=("whirling_speed",), usual=(200, 30000)),
    Quantity("load_for_deflection", "W_y", "N", "Load that the deflection allows"),
    Quantity("span_for_deflection", "L_y", "mm", "Span that the deflection allows"),
    Quantity("moment_for_deflection", "M_y", "N*m", "Bending moment for deflection"),
    Quantity("moment_for_shear", "M_s", "N*m", "Bending moment for shear stress"),
    Quantity("moment_for_bending", "M_n", "N*m", "Bending moment for normal stress"),
    Quantity("allowable_equivalent_moment", "M_a", "N*m", "Equivalent moment that the normal stress allows"),
    Quantity("diameter_for_deflection", "d_y", "mm", "Diameter for deflection"),
    Quantity("diameter_for_bending", "d_b", "mm", "Diameter for normal stress"),
]

OPTIONS = [
    Option(
        "support",
        "Place of the load",
        {
            "central": "midway between the bearings",
            "offset": "between the bearings",
            "overhung": "overhung",
            "distributed": "spread evenly over the span",
        },
        default="central",
        reason="That is where it bends the shaft most.",
        implied_by={"overhung": ("overhang",), "offset": ("load_position",)},
    ),
    Option(
        "belt",
        "Run of the belt",
        ("vertical", "horizontal"),
        default="vertical",
        reason="Its pull then adds to the weight, which is the worst case.",
    ),
]

_MOMENTS = {"central": "{W}*{L}/4", "offset": "{W}*x*({L} - x)/{L}", "overhung": "{W}*a", "distributed": "{W}*{L}/8"}

RULES = [
    Relation("M_t = (T_1 - T_2)*D/2"),
    Relation("T_1 = R*T_2"),
    capstan(angle="beta"),
    Relation("F_b = T_1 + T_2", weight=0.5),
    Relation("W = F_b + W_p", weight=0.5, when={"belt": "vertical"}),
    Relation("W = sqrt(F_b^2 + W_p^2)", when={"belt": "horizontal"}),
    Relation("D_g = m_g*z", weight=0.5),
    Relation("F_t = 2*M_t/D_g"),
    Relation("W = F_t/cos(phi) + W_p", why="At worst the tooth force adds to the weight."),
    Handbook("W = F_t/cos(phi)", "Normal tooth force", reversible=True, unless=("W_p",)),
    *(Relation(f"M_b = {moment.format(W='W', L='L')}", when={"support": name}) for name, moment in _MOMENTS.items()),
    replace(USUAL_TOOTH, unless=("F_b",)),
    Assume("W_p = 0[N]", why="It is not given, so it is neglected.", unless=("F_t",)),
    Handbook(
        "n_c = sqrt(g/y)/(2*pi)",
        why="The load is the weight of one rotor, and the shaft's own mass is neglected.",
        weight=2,
        reversible=True,
        when={"support": ("central", "offset", "overhung")},
    ),
    Require("T_1 > T_2", "the tight side must pull harder than the slack side"),
    Require("L > x", "the load must lie between the bearings"),
]


class _Deflection(NamedTuple):
    """The deflection at the load is `number*W*lengths/(divisor*d^4)`."""

    number: int
    lengths: str
    divisor: str


_DEFLECTIONS = {
    "central": _Deflection(4, "L^3", "3*pi*E"),
    "offset": _Deflection(64, "x^2*(L - x)^2", "3*pi*E*L"),
    "overhung": _Deflection(64, "a^2*(L + a)", "3*pi*E"),
    "distributed": _Deflection(5, "L^3", "6*pi*E"),
}


def deflections(bore: str, when: When) -> list[Rule]:
    """The deflection, and the diameter that keeps to it."""
    why = "A uniform shaft, simply supported at its bearings."
    rules: list[Rule] = []
    for support, (number, lengths, divisor) in _DEFLECTIONS.items():
        placed, load = {**when, "support": support}, f"{number}*W*{lengths}"
        rules += DEFLECTION.rules(f"{load}/({divisor}*d^4{bore})", placed, why)
        rules.append(Relation(f"d_y = ({load}/({divisor}*y{bore}))^(1/4)", why=why, weight=2, when=placed))
    return rules


def allowed_moments(bore: str, when: When) -> list[Rule]:
    """The bending moment at which the deflection reaches its limit, by way of the load or of the span."""
    rules: list[Rule] = []
    for support, (number, lengths, divisor) in _DEFLECTIONS.items():
        placed, moment, allowed = {**when, "support": support}, _MOMENTS[support], f"{divisor}*d^4{bore}*y"
        rules += [
            Handbook(f"W_y = {allowed}/({number}*{lengths})", valid="d > 0[mm]", weight=2, when=placed),
            Handbook(f"M_y = {moment.format(W='W_y', L='L')}", valid="W_y > 0[N]", unless=("W",), when=placed),
        ]
        if lengths == "L^3":
            rules += [
                Handbook(f"L_y = cbrt({allowed}/({number}*W))", valid="d > 0[mm]", weight=2, when=placed),
                Handbook(f"M_y = {moment.format(W='W', L='L_y')}", valid="L_y > 0[mm]", unless=("L",), when=placed),
            ]
    return rules
