"""The load that gear teeth can carry without wear, by Buckingham, and the hardness that it needs."""

from solver.engine import Assume, Handbook, Multiples, Option, Quantity, Relation
from solver.engine.rules import Rule
from solver.topics.gears._pair import WHEELS

QUANTITIES = [
    *(
        Quantity(f"{wheel}_hardness", f"H_{k}", "", f"Brinell hardness, {wheel}", above=30, usual=(100, 650))
        for k, wheel in WHEELS.items()
    ),
    Quantity("ratio_factor", "Q", "", "Ratio factor", usual=(1, 2)),
    Quantity(
        "hardness",
        "H",
        "",
        "Brinell hardness",
        aliases=("surface_hardness", "bhn"),
        above=30,
        usual=(100, 650),
        sizes=Multiples(10, "", "multiple of 10"),
    ),
    Quantity("surface_endurance_limit", "sigma_es", "MPa", "Surface endurance limit", usual=(200, 1800)),
    Quantity("load_stress_factor", "K", "MPa", "Load-stress factor", aliases=("wear_factor",), usual=(0.15, 8)),
    Quantity("least_load_stress_factor", "K_min", "MPa", "Least load-stress factor"),
    Quantity("wear_load", "F_w", "N", "Wear load", aliases=("wear_strength", "limiting_wear_load"), limit="target"),
    Quantity("required_strength", "F_req", "N", "Dynamic load with its margin"),
    Quantity("endurance_limit", "sigma_e", "MPa", "Endurance limit in bending", usual=(50, 900)),
    Quantity("endurance_strength", "F_en", "N", "Endurance strength", aliases=("static_tooth_load",)),
    Quantity("wear_safety", "n_w", "", "Factor of safety in wear", limit="min"),
    Quantity("dynamic_bending_safety", "n_bd", "", "Safety in bending, on the dynamic load", limit="min"),
    Quantity("dynamic_wear_safety", "n_wd", "", "Safety in wear, on the dynamic load", limit="min"),
    Quantity("power_for_wear", "P_w", "kW", "Safe power in wear"),
    Quantity("rated_power", "P_r", "kW", "Rated power"),
]

OPTIONS = [
    Option(
        "wear_formula",
        "Wear method",
        {"endurance": "by the surface endurance limit", "hardness": "by the hardness, for 20° steel teeth"},
        default="endurance",
        reason="It allows for the pressure angle and both materials.",
    ),
    Option(
        "wear_margin",
        "Margin in wear",
        {"actual": "whatever the data give", "none": "none beyond the factor of safety"},
        implied_by={"none": ("hardness", "surface_endurance_limit", "load_stress_factor")},
    ),
]

JUST_HARD_ENOUGH = Assume("K = K_min", why="The teeth are just hard enough.", when={"wear_margin": "none"})
STEEL_FIT = "A fit for steel; unverified."


def rules(alpha: str, slope: str = "", face: str = "b") -> list[Rule]:
    """The wear load is that of spur teeth divided by `slope`, on the width `face`."""
    over, times = (f"/{slope}", f"*{slope}") if slope else ("", "")
    return [
        Relation(f"F_w = d_1*{face}*Q*K{over}", weight=2),
        Relation(f"K_min = n_s*F_d{times}/(d_1*{face}*Q)", why="The wear load must reach the dynamic load.", weight=2),
        Relation("F_req = n_s*F_d", weight=0.25),
        Relation(f"K = sigma_es^2*sin({alpha})*(1/E_1 + 1/E_2)/1.4", when={"wear_formula": "endurance"}),
        Relation("K = 0.16[MPa]*(H/100)^2", when={"wear_formula": "hardness"}),
        Relation("n_w = F_w/F_e"),
        Relation("n_bd = F_b/F_d"),
        Relation("n_wd = F_w/F_d"),
        Relation("P_w = F_w*C_v*v/(n_s*C_s)", weight=2),
        Relation("P_r = min(P_b, P_w)"),
        Relation("H = (H_1 + H_2)/2", weight=0.5),
        Assume(
            "H = H_1", why="The pinion's teeth work most often, so its hardness is used.", weight=0.25, unless=("H_2",)
        ),
        Assume("H = H_2", why="Only the gear's hardness is given.", weight=0.25),
        Handbook("sigma_es = 2.75[MPa]*H - 70[MPa]", why=STEEL_FIT, weight=0.5, reversible=True),
        Handbook("sigma_e = 1.75[MPa]*H", why=STEEL_FIT, weight=0.5),
    ]
