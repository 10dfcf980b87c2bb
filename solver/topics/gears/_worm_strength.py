"""The strength and the wear of a worm wheel's teeth, by the Lewis and Buckingham equations."""

from solver.engine import Assume, Handbook, Lookup, Option, Quantity, Relation, Table, Worksheet

MATERIALS = Table(__file__, "worm_materials.csv")

QUANTITIES = [
    Quantity("service_factor", "C_s", "", "Service factor", usual=(0.8, 2.5)),
    Quantity("design_torque", "M_d", "N*m", "Design wheel torque"),
    Quantity("tangential_load", "F_t", "N", "Design tooth load"),
    Quantity("velocity_factor", "C_v", "", "Velocity factor", at_most=1, usual=(0.4, 1)),
    Quantity("form_factor", "y", "", "Lewis form factor", aliases=("lewis_factor",), usual=(0.08, 0.18)),
    Quantity(
        "allowable_stress", "sigma_0", "MPa", "Allowable static stress", aliases=("static_stress",), usual=(30, 170)
    ),
    Quantity("beam_strength", "F_b", "N", "Permissible tooth load"),
    Quantity("endurance_limit", "sigma_e", "MPa", "Flexural endurance limit", usual=(80, 250)),
    Quantity("endurance_strength", "F_e", "N", "Endurance strength", aliases=("static_load",)),
    Quantity("dynamic_load", "F_d", "N", "Dynamic load"),
    Quantity("basic_wear_factor", "K_0", "MPa", "Basic load-stress factor", usual=(0.3, 1.1)),
    Quantity("wear_factor", "K", "MPa", "Load-stress factor", aliases=("load_stress_factor",), usual=(0.3, 1.6)),
    Quantity("wear_load", "F_w", "N", "Wear load"),
    Quantity("strength_power", "P_b", "kW", "Power for strength"),
    Quantity("wear_power", "P_w", "kW", "Power for wear"),
    Quantity("safe_power", "P_s", "kW", "Safe power"),
]

OPTIONS = [
    Option(
        "materials",
        "Worm and wheel",
        MATERIALS.choices("materials"),
        default="hardened steel on phosphor bronze",
        reason="The usual pair. The bronze wheel is the weaker member.",
    ),
    Option(
        "lewis_module",
        "Module for strength",
        ("normal", "axial"),
        default="normal",
        reason="The tooth bends in its normal plane.",
    ),
]

LEWIS, BY_MATERIALS = {"rating_formula": "lewis"}, {"materials": "materials"}
RULES = [
    Relation("M_d = C_s*P/(2*pi*n_2)", why="To be safe, all the power is taken to reach the wheel."),
    Relation("F_t = 2*M_d/d_2"),
    Relation("F_b = sigma_0*C_v*b*pi*y*m_n", weight=2, when={"lewis_module": "normal"}),
    Relation("F_b = sigma_0*C_v*b*pi*y*m", weight=2, when={"lewis_module": "axial"}),
    Relation("F_e = sigma_e*b*pi*y*m_n", when={"lewis_module": "normal"}),
    Relation("F_e = sigma_e*b*pi*y*m", when={"lewis_module": "axial"}),
    Relation("F_d = F_t/C_v"),
    Relation("F_w = d_2*b*K", weight=2),
    Relation("P_b = F_b*v_2/C_s", when=LEWIS),
    Relation("P_w = F_w*C_v*v_2/C_s", when=LEWIS),
    Assume("C_s = 1", why="A steady load, for 8 to 10 hours a day.", allowed=(1, 1.5)),
    Handbook("C_v = 6/(6 + v_2)", holds_in={"v_2": "m/s"}),
    Handbook("y = 0.154 - 0.912/z_2", valid="alpha > 17°"),
    Handbook("y = 0.124 - 0.684/z_2", valid="alpha <= 17°"),
    Assume("b = 0.75*d_1", why="A wider wheel would wrap too far round the worm."),
    Lookup("sigma_0", MATERIALS, row=BY_MATERIALS),
    Lookup("K_0", MATERIALS, row=BY_MATERIALS),
    Handbook("K = K_0", why="The lead angle is at most 10°.", valid="gamma <= 10°", weight=0),
    Handbook(
        "K = 1.25*K_0", why="For lead angles from 10° to 25°; unverified.", valid="10° < gamma <= 25°", weight=0.5
    ),
    Handbook("K = 1.5*K_0", why="For lead angles above 25°; unverified.", valid="gamma > 25°", weight=0.5),
    Handbook("P_s = min(P_b, P_w)"),
]


def is_strong(sheet: Worksheet) -> bool:
    sheet.find("tangential_load")
    return sheet.check("F_b >= F_t", "The teeth are strong enough.", "The teeth are too weak.")


def resists_wear(sheet: Worksheet) -> bool:
    sheet.find("dynamic_load")
    wears = "The teeth would wear too fast: the wheel must be larger or harder."
    return sheet.check("F_w >= F_d", "The teeth are safe against wear.", wears)
