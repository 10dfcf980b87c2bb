"""What cotter and knuckle joints share: the rod, its load, the allowable stresses, and the method of design."""

from solver.engine import (
    Assume,
    Handbook,
    Multiples,
    Option,
    Quantity,
    Relation,
    Series,
    Table,
)
from solver.topics._shear_theory import in_shear

ROD_SIZES = Series(
    Table(__file__, "rod_sizes.csv"), "d", "standard diameter", beyond=Multiples(20, "mm", "multiple of 20 mm")
)
ROUND_ROD = Quantity("rod_diameter", "d", "mm", "Rod diameter", aliases=("rod",), usual=(6, 200), sizes=ROD_SIZES)
BY_STRENGTH, BY_PROPORTION = {"method": "strength"}, {"method": "proportions"}
ROD_FOR_TENSION = Handbook("d = sqrt(4*P/(pi*sigma_t))", why="From tension in the rod.")


def method(default: str, reason: str) -> Option:
    choices = {"strength": "each size from its strength", "proportions": "usual proportions, then checks"}
    return Option("method", "Method", choices, default=default, reason=reason)


def crushing(times_tension: int, why: str) -> list[Assume]:
    """Crushing in terms of tension, for the allowable stress and for the strength."""
    multiple = f"{times_tension}*" if times_tension > 1 else ""
    return [Assume(f"sigma_c = {multiple}sigma_t", why=why), Assume(f"sigma_yc = {multiple}sigma_y", why=why)]


def proportions(*formulas: str) -> list[Assume]:
    return [Assume(formula, why="The usual proportion.", weight=0.25, when=BY_PROPORTION) for formula in formulas]


def quantities(key: str, rod: Quantity) -> list[Quantity]:
    """`key` is the cotter or the pin, which may be allowed stresses of its own."""

    def stress(name: str, symbol: str, title: str, *aliases: str) -> Quantity:
        return Quantity(name, symbol, "MPa", title, aliases=aliases, usual=(15, 900))

    return [
        Quantity("load", "P", "N", "Axial load", aliases=("force", "pull", "safe_load"), usual=(1e3, 2e6)),
        rod,
        Quantity("cylinder_diameter", "D", "mm", "Bore of the cylinder", usual=(50, 1500)),
        Quantity("pressure", "p", "MPa", "Pressure on the piston", aliases=("steam_pressure",), usual=(0.2, 30)),
        stress("tensile_stress", "sigma_t", "Allowable tension", "allowable_tensile_stress", "tension"),
        stress("shear_stress", "tau", "Allowable shear", "allowable_shear_stress"),
        stress("crushing_stress", "sigma_c", "Allowable crushing", "allowable_crushing_stress", "compressive_stress"),
        stress("yield_strength", "sigma_y", "Strength in tension", "tensile_strength", "ultimate_strength"),
        stress("shear_strength", "tau_y", "Strength in shear", "ultimate_shear_strength"),
        stress("compressive_strength", "sigma_yc", "Strength in crushing", "crushing_strength"),
        Quantity("factor_of_safety", "n_s", "", "Factor of safety", aliases=("rod_factor_of_safety",), usual=(1, 10)),
        Quantity(f"{key}_factor_of_safety", "n_k", "", f"Factor of safety of the {key}", usual=(1, 10)),
        stress(f"{key}_allowable_tension", "sigma_k", f"Allowable tension, {key}"),
        stress(f"{key}_allowable_shear", "tau_k", f"Allowable shear, {key}"),
    ]


RULES = [
    Relation("sigma_t = sigma_y/n_s", weight=0.5),
    Relation("tau = tau_y/n_s", weight=0.5),
    Relation("sigma_c = sigma_yc/n_s", weight=0.5),
    Relation("sigma_k = sigma_y/n_k", weight=0.5),
    Relation("tau_k = tau_y/n_k", weight=0.5),
    Relation("P = pi*D^2*p/4"),
    *in_shear("tau_y", "sigma_y"),
    *in_shear("tau", "sigma_t"),
    Assume("sigma_k = sigma_t", why="All the parts are of one material.", weight=0, unless=("n_k",)),
    Assume("tau_k = tau", why="All the parts are of one material.", weight=0, unless=("n_k",)),
]
