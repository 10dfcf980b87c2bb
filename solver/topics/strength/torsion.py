"""Stress and twist in a round bar under a torque."""

from dataclasses import replace

from solver.engine import Handbook, Quantity, Relation, Rule, Topic, Worksheet
from solver.topics import _material
from solver.topics._common import POWER, SPEED, power_and_torque
from solver.topics._criteria import governing
from solver.topics._options import told_by_the_data
from solver.topics.strength import _shear_limit
from solver.topics.strength._sections import CIRCULAR, Sections
from solver.topics.strength._sizing import report_sizes

SECTIONS = Sections(CIRCULAR, ("A", "J", "Z_p"))

QUANTITIES = [
    POWER,
    SPEED,
    Quantity("mean_torque", "T_m", "N*m", "Mean torque"),
    Quantity("peak_ratio", "K_s", "", "Greatest over mean torque", aliases=("service_factor",), usual=(1, 3)),
    Quantity("torque", "T", "N*m", "Torque", aliases=("twisting_moment", "max_torque")),
    *SECTIONS.quantities,
    Quantity("length", "L", "mm", "Length", usual=(20, 50000)),
    Quantity("length_ratio", "k_L", "", "Length in diameters"),
    _material.SHEAR_MODULUS,
    Quantity(
        "shear_stress",
        "tau",
        "MPa",
        "Shear stress",
        aliases=("allowable_shear_stress", "max_shear_stress"),
        usual=(2, 900),
    ),
    Quantity("twist", "theta", "deg", "Angle of twist", aliases=("angle_of_twist",), usual=(0.01, 90)),
    Quantity("induced_shear_stress", "tau'", "MPa", "Induced shear stress"),
    Quantity("induced_twist", "theta'", "deg", "Induced twist", usual=(0.01, 90)),
    Quantity("diameter_for_strength", "d_tau", "mm", "Diameter for strength"),
    Quantity("diameter_for_rigidity", "d_theta", "mm", "Diameter for rigidity"),
    Quantity("torque_for_strength", "T_tau", "N*m", "Torque for strength"),
    Quantity("torque_for_rigidity", "T_theta", "N*m", "Torque for rigidity"),
    Quantity("solid_share", "u", "", "Share of a solid bar's capacity that is needed", below=1),
    Quantity("bore_stress", "tau_i", "MPa", "Shear stress at the bore", aliases=("inner_shear_stress",)),
    Quantity("shear_strain", "gamma", "", "Shear strain at the surface", usual=(1e-5, 0.02)),
    Quantity("stiffness", "k_t", "N*m", "Torque for a radian of twist", aliases=("torsional_stiffness",)),
    Quantity("energy", "U", "J", "Strain energy", aliases=("strain_energy",)),
    Quantity("solid_diameter", "d_s", "mm", "Solid bar of equal strength", aliases=("equivalent_solid_diameter",)),
    Quantity("weight_saving", "s_w", "%", "Saving in weight", below=100),
    *_shear_limit.QUANTITIES,
]

OPTIONS = [
    SECTIONS.option,
    told_by_the_data(QUANTITIES, "running", "Torque", {"varying": ("peak_ratio", "mean_torque")}, "steady"),
    *_shear_limit.OPTIONS,
]
HOLLOW = {"section": "hollow"}


def _diameters(section: str, bore: str) -> list[Rule]:
    """`bore` is the factor by which a bore weakens the section."""
    when = {"section": section}
    return [
        Handbook(f"d_tau = cbrt(16*T/(pi*tau{bore}))", weight=2, when=when),
        Handbook(f"d_theta = (32*T*L/(pi*G*theta{bore}))^(1/4)", unless=("k_L",), weight=2, when=when),
        Handbook(f"d_theta = cbrt(32*T*k_L/(pi*G*theta{bore}))", weight=2, when=when),
    ]


RULES: list[Rule] = [
    replace(power_and_torque(torque="T"), when={"running": "steady"}),
    replace(power_and_torque(torque="T_m"), when={"running": "varying"}),
    Relation("T = K_s*T_m", when={"running": "varying"}),
    *SECTIONS.rules,
    Relation("L = k_L*d", weight=0.5),
    Relation("tau' = T/Z_p"),
    Relation("theta' = T*L/(G*J)"),
    Relation("tau_i = T*d_i/(2*J)", when=HOLLOW),
    Relation("gamma = T/(G*Z_p)"),
    Relation("k_t = G*J/L"),
    Relation("U = T^2*L/(2*G*J)"),
    Relation("Z_p = pi*d_s^3/16", when=HOLLOW),
    Relation("s_w = 1 - 4*A/(pi*d_s^2)", when=HOLLOW),
    *_shear_limit.RULES,
    _material.STEEL_RIGIDITY,
    *_diameters("round", ""),
    *_diameters("hollow", "*(1 - k_d^4)"),
    Handbook("T_tau = tau*Z_p", valid="Z_p > 0[mm^3]", weight=2),
    Handbook("T_theta = G*J*theta/L", valid="J > 0[mm^4]", weight=2),
    governing("d = max(d_tau, d_theta)"),
    *(
        Handbook(
            f"u = max(16*T/(pi*tau*d^3), {twisting})",
            why="The larger of the shares for the stress and for the twist.",
            valid="d > 0[mm]",
            unless=unless,
            weight=3,
            when=HOLLOW,
        )
        for twisting, unless in (("32*T*L/(pi*G*theta*d^4)", ("k_L",)), ("32*T*k_L/(pi*G*theta*d^3)", ()))
    ),
    Handbook("k_d = (1 - u)^(1/4)", when=HOLLOW),
    governing("T = min(T_tau, T_theta)"),
    Handbook("tau = T/Z_p", reversible=True, weight=2),
    Handbook("theta = T*L/(G*J)", reversible=True, weight=2),
]
_CONDITIONS = {"shear_stress": "tau' <= tau", "twist": "theta' <= theta"}


def design(sheet: Worksheet) -> None:
    """The diameter for strength and for stiffness."""
    limited = _shear_limit.limits_set(sheet, _CONDITIONS)
    if not limited:
        sheet.no_design("neither the stress nor the twist is limited", "Give shear_stress, twist or both.")
    sheet.section("Torque")
    sheet.find("torque", *limited)
    sheet.section("Diameter")
    sheet.adopt("diameter", *(_CONDITIONS[name] for name in limited))
    report_sizes(sheet, "diameter")
    sheet.section("Check")
    for name in limited:
        sheet.check(_CONDITIONS[name], "It is within the limit.", "It is beyond the limit.")


TOPIC = Topic(
    "torsion",
    "Torsion of round bars",
    QUANTITIES,
    RULES,
    OPTIONS,
    procedures={"design": design},
    about="A solid or hollow bar in pure, elastic torsion. `design` sizes it for an allowable `shear_stress` and an "
    "allowable `twist`, takes the larger, and rounds it to a whole millimetre. With both limits, a `diameter` or a "
    "`torque` asked for by name is the one that governs, unrounded. For a transmission shaft with standard sizes, "
    "keyways and bending, see shaft.",
)
