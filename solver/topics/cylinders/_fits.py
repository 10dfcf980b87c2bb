"""One cylinder shrunk on another: the pressure between them, its stresses, and the heat to assemble them."""

from solver.engine import Assume, Option, Quantity, Relation, Require
from solver.topics._material import ELASTIC_MODULUS, EXPANSION, POISSON_RATIO, STEEL_MODULUS, STEEL_POISSON


def quantities(outer: str, inner: str) -> list[Quantity]:
    """`outer` and `inner` are what the topic calls the two members."""
    return [
        Quantity(
            "diameter",
            "d",
            "mm",
            "Diameter at the joint",
            aliases=("shaft_diameter", "junction_diameter", "common_diameter", "interface_diameter"),
            usual=(10, 800),
        ),
        Quantity("outer_diameter", "d_o", "mm", "Outside diameter", aliases=("hub_diameter",), usual=(15, 1500)),
        Quantity("inner_diameter", "d_i", "mm", "Bore", aliases=("bore",), at_least=0, usual=(5, 600)),
        Quantity(
            "contact_pressure",
            "p",
            "MPa",
            "Contact pressure",
            aliases=("shrinkage_pressure", "interface_pressure", "junction_pressure"),
            usual=(1, 400),
        ),
        Quantity(
            "interference",
            "delta",
            "mm",
            "Diametral interference",
            aliases=("diametral_interference", "shrinkage_allowance"),
            usual=(0.004, 1),
        ),
        Quantity("radial_interference", "delta_r", "mm", "Radial interference", usual=(0.002, 0.5)),
        Quantity("expansion", "delta_o", "mm", f"Growth of the {outer}'s bore"),
        Quantity("contraction", "delta_i", "mm", f"Shrinkage of the {inner}'s diameter"),
        Quantity(f"{outer}_wall_factor", "C_o", "", f"Wall factor of the {outer}", at_least=1, usual=(1.1, 12)),
        Quantity(f"{inner}_wall_factor", "C_i", "", f"Wall factor of the {inner}", at_least=1, usual=(1, 12)),
        ELASTIC_MODULUS,
        POISSON_RATIO,
        Quantity(f"{outer}_modulus", "E_o", "MPa", f"Young's modulus of the {outer}", usual=ELASTIC_MODULUS.usual),
        Quantity(f"{inner}_modulus", "E_i", "MPa", f"Young's modulus of the {inner}", usual=ELASTIC_MODULUS.usual),
        Quantity(f"{outer}_poisson_ratio", "nu_o", "", f"Poisson's ratio of the {outer}", below=0.5),
        Quantity(f"{inner}_poisson_ratio", "nu_i", "", f"Poisson's ratio of the {inner}", below=0.5),
        Quantity(f"{outer}_bore_stress", "sigma_3", "MPa", f"Hoop stress of the fit, {outer}'s bore"),
        Quantity(f"{outer}_outside_stress", "sigma_4", "MPa", f"Hoop stress of the fit, {outer}'s outside"),
        Quantity(f"{inner}_bore_stress", "sigma_1", "MPa", f"Hoop stress of the fit, {inner}'s bore", above=None),
        Quantity(f"{inner}_outside_stress", "sigma_2", "MPa", f"Hoop stress of the fit, {inner}'s outside", above=None),
        EXPANSION,
        Quantity("clearance", "c", "mm", "Clearance for assembly", at_least=0),
        Quantity("temperature_rise", "Delta_T", "K", f"Rise in temperature of the {outer}"),
        Quantity("room_temperature", "T_0", "degC", "Room temperature", above=-273, usual=(5, 45)),
        Quantity("temperature", "T", "degC", f"Temperature of the heated {outer}", above=-273),
    ]


def materials(outer: str, inner: str) -> Option:
    own = tuple(f"{member}_{name}" for member in (outer, inner) for name in ("modulus", "poisson_ratio"))
    return Option(
        "materials",
        "Materials",
        {"same": "the same", "different": "different"},
        default="same",
        reason="No second material is given.",
        implied_by={"different": own},
    )


SAME, DIFFERENT = {"materials": "same"}, {"materials": "different"}
OUTER_WALL, INNER_WALL = "(d_o^2 - d^2)", "(d^2 - d_i^2)"


def hollow_rules(when: dict[str, str]) -> list[Relation]:
    """For an inner member with a bore."""
    ratio = f"(d^2 + d_i^2)/{INNER_WALL}"
    return [
        Relation(f"delta = 2*p*d^3*(d_o^2 - d_i^2)/(E*{OUTER_WALL}*{INNER_WALL})", weight=3, when=when | SAME),
        Relation(f"C_i = {ratio}", weight=0.5, when=when),
        Relation("delta_i = p*d/E*(C_i - nu)", weight=1.5, when=when | SAME),
        Relation("delta_i = p*d/E_i*(C_i - nu_i)", weight=1.5, when=when | DIFFERENT),
        Relation(f"sigma_1 = -2*p*d^2/{INNER_WALL}", when=when),
        Relation(f"sigma_2 = -p*{ratio}", when=when),
    ]


RULES = [
    Relation("delta = 2*delta_r", weight=0.5),
    Relation(f"C_o = (d_o^2 + d^2)/{OUTER_WALL}", weight=0.5),
    Relation("delta_o = p*d/E*(C_o + nu)", weight=1.5, when=SAME),
    Relation("delta_o = p*d/E_o*(C_o + nu_o)", weight=1.5, when=DIFFERENT),
    Relation("delta = delta_o + delta_i"),
    Relation(f"sigma_3 = p*(d_o^2 + d^2)/{OUTER_WALL}", weight=1.5),
    Relation(f"sigma_4 = 2*p*d^2/{OUTER_WALL}"),
    Relation("Delta_T = (delta + c)/(alpha*d)", weight=1.5),
    Relation("T = T_0 + Delta_T", weight=0.5),
    Assume("c = 0[mm]", why="The heated part just slips on.", weight=0),
    STEEL_MODULUS,
    STEEL_POISSON,
    Assume("E_o = E", why="No other modulus is given for it.", weight=0, when=DIFFERENT),
    Assume("E_i = E", why="No other modulus is given for it.", weight=0, when=DIFFERENT),
    Assume("nu_o = nu", why="No other ratio is given for it.", weight=0, when=DIFFERENT),
    Assume("nu_i = nu", why="No other ratio is given for it.", weight=0, when=DIFFERENT),
    Assume("alpha = 0.000012[1/K]", why="For steel.", allowed=(11e-6, 12.5e-6)),
    Require("d_o > d", "the outside diameter must exceed that of the joint"),
    Require("d > d_i", "the bore must be smaller than the joint"),
]
