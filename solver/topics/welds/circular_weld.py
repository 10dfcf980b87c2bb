"""A fillet weld round a shaft or a tube, where it meets a plate."""

from solver.engine import Assume, Option, Quantity, Relation, Require, Topic, Worksheet
from solver.topics._common import POWER, SPEED, power_and_torque, radius_of
from solver.topics._shear_theory import SHEAR_THEORY
from solver.topics.welds import _welds

DIAMETER = Quantity("diameter", "d", "mm", "Shaft diameter", aliases=("shaft_diameter",), usual=(10, 500))
RADIUS, HALF_THE_DIAMETER = radius_of(DIAMETER, "r")

QUANTITIES = [
    DIAMETER,
    RADIUS,
    *_welds.FILLET_QUANTITIES,
    Quantity("torque", "T", "N*m", "Torque", aliases=("twisting_moment",), usual=(5, 1e5)),
    POWER,
    SPEED,
    Quantity("load", "F", "N", "Load", aliases=("force",), at_least=0, usual=(100, 1e6)),
    Quantity("arm", "e", "mm", "Distance from the plate", aliases=("eccentricity", "overhang")),
    Quantity("moment", "M", "N*m", "Bending moment", aliases=("bending_moment",), usual=(5, 1e5)),
    _welds.THROAT_AREA,
    _welds.POLAR_MOMENT,
    Quantity("section_modulus", "Z", "mm^3", "Section modulus"),
    Quantity("direct_stress", "tau_d", "MPa", "Direct shear stress", at_least=0),
    Quantity("torsional_stress", "tau_t", "MPa", "Torsional stress"),
    Quantity("bending_stress", "sigma_b", "MPa", "Bending stress"),
    _welds.NORMAL_STRESS,
    Quantity("shaft_stress", "tau_s", "MPa", "Torsional stress in the shaft"),
]

OPTIONS = [
    Option(
        "loading",
        "Loading",
        {"torsion": "torsion", "bending": "bending", "combined": "bending and torsion", "axial": "axial"},
        default="torsion",
        reason="No other load is given.",
        implied_by={"combined": ("torsional_stress",), "bending": ("arm", "moment", "bending_stress")},
    ),
    Option(
        "ring",
        "Throat section",
        {"thin": "a thin ring", "thick": "a thick ring"},
        default="thin",
        reason="It is small beside the shaft.",
    ),
    _welds.COMBINATION,
    SHEAR_THEORY,
]

TORSION, BENDING, COMBINED = ({"loading": choice} for choice in ("torsion", "bending", "combined"))
BENT = {"loading": ("bending", "combined")}
THIN, THICK = {"ring": "thin"}, {"ring": "thick"}


def _with_bending(shear: str, when: dict[str, str], why: str = "") -> list[Relation]:
    return [
        Relation(f"tau = sqrt((sigma_b/2)^2 + {shear}^2)", weight=2, why=why, when=when | {"combination": "max-shear"}),
        Relation(f"tau = sqrt(sigma_b^2 + {shear}^2)", weight=2, why=why, when=when | {"combination": "vector"}),
        Relation(f"sigma_max = sigma_b/2 + sqrt((sigma_b/2)^2 + {shear}^2)", weight=2, when=when),
    ]


RULES = [
    Relation("tau = 2*T/(pi*t*d^2)", weight=2, when=TORSION | THIN),
    Relation("tau = T*(d/2 + t)/J", weight=2, when=TORSION | THICK),
    Relation("tau_t = 2*T/(pi*t*d^2)", weight=2, when=COMBINED | THIN),
    Relation("tau_t = T*(d/2 + t)/J", weight=2, when=COMBINED | THICK),
    *_with_bending("tau_d", BENDING),
    *_with_bending("(tau_t + tau_d)", COMBINED, "The two shears are added, which errs on the safe side."),
    Relation("tau = F/(pi*d*t)", weight=2, when={"loading": "axial"}),
    Relation("tau_d = F/(pi*d*t)", when=BENT),
    Relation("sigma_b = 4*M/(pi*t*d^2)", weight=2, when=BENT),
    Relation("M = F*e"),
    Relation("T = pi*d^3*tau_s/16", why="For a solid shaft."),
    Relation("A = pi*d*t"),
    Relation("Z = pi*t*d^2/4"),
    Relation("J = pi*t*d^3/4", when=THIN),
    Relation("J = pi*((d + 2*t)^4 - d^4)/32", when=THICK),
    HALF_THE_DIAMETER,
    power_and_torque(torque="T"),
    *_welds.FILLET_RULES,
    Assume("F = 0[N]", why="The moment is a pure couple.", unless=("e",), when=BENT),
    Require("F <= 0[N]", "a force on the shaft needs loading: bending, combined or axial", when=TORSION),
    Require("M <= 0[N*m]", "a moment needs loading: bending or combined", when={"loading": ("torsion", "axial")}),
    Require("T <= 0[N*m]", "a torque needs loading: torsion or combined", when={"loading": ("bending", "axial")}),
]


def design(sheet: Worksheet) -> None:
    """The size of the weld."""
    _welds.size_leg(sheet, "normal_stress")


TOPIC = Topic(
    "circular-weld",
    "Circular fillet weld",
    QUANTITIES,
    RULES,
    OPTIONS,
    procedures={"design": design},
    about="One fillet all round a shaft, in torsion, bending, both, or tension. In bending the throat is always a thin "
    "ring, and the direct shear is spread evenly over it.",
)
