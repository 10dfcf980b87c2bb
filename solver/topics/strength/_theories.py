"""The theories of failure, each as the stress in simple tension that is as severe as the real state."""

from collections.abc import Mapping, Sequence

from solver.engine import Assume, Handbook, Option, Quantity, Relation, Rule, Worksheet
from solver.topics import _material
from solver.topics._options import When, told_by_the_data

QUANTITIES = [
    Quantity(
        "equivalent_stress",
        "sigma_e",
        "MPa",
        "Equivalent tensile stress",
        aliases=("allowable_stress", "permissible_stress", "working_stress", "design_stress"),
        limit="max",
        usual=(5, 1500),
    ),
    Quantity("von_mises_stress", "sigma'", "MPa", "Von Mises stress"),
    *_material.STRENGTHS,
    Quantity(
        "compressive_strength",
        "S_c",
        "MPa",
        "Compressive strength",
        aliases=("compressive_yield_strength", "ultimate_compressive_strength"),
        usual=(100, 2500),
    ),
    Quantity("strength_ratio", "k", "", "Tensile over compressive strength", usual=(0.15, 1.3)),
    Quantity("shear_yield_strength", "S_sy", "MPa", "Yield strength in shear", usual=(50, 1200)),
    _material.POISSON_RATIO,
]

THEORY = Option(
    "theory",
    "Theory of failure",
    {
        "max-normal": "maximum normal stress theory",
        "max-shear": "maximum shear stress theory",
        "distortion-energy": "distortion energy theory",
        "max-strain": "maximum strain theory",
        "strain-energy": "total strain energy theory",
        "coulomb-mohr": "Coulomb–Mohr theory",
        "modified-mohr": "modified Mohr theory",
    },
    default="max-shear",
    reason="None is named, and this one is safe for a ductile metal.",
    aliases=("criterion", "failure_theory"),
    also={
        "max-normal": ("rankine", "max-principal-stress", "maximum-principal-stress", "maximum-normal-stress"),
        "max-shear": ("tresca", "guest", "max-shear-stress", "maximum-shear-stress"),
        "distortion-energy": ("von-mises", "hencky", "shear-strain-energy", "maximum-distortion-energy", "octahedral"),
        "max-strain": ("st-venant", "saint-venant", "max-principal-strain", "maximum-principal-strain"),
        "strain-energy": ("haigh", "beltrami", "total-strain-energy", "maximum-strain-energy"),
        "coulomb-mohr": ("mohr-coulomb", "mohr"),
    },
)


def options(quantities: Sequence[Quantity]) -> list[Option]:
    different = {"different": ("compressive_strength", "strength_ratio")}
    compression = told_by_the_data(quantities, "in_compression", "Strength in compression", different, "same")
    return [THEORY, _material.BASIS, compression]


ABOUT = (
    "The theories also go by the names of Rankine (`max-normal`), Guest or Tresca (`max-shear`), von Mises and Hencky "
    "(`distortion-energy`), St Venant (`max-strain`) and Haigh (`strain-energy`); list several to compare them. "
    "`compressive_strength` counts in `max-normal`, `coulomb-mohr` and `modified-mohr`. Give a strength with a "
    "`factor_of_safety`, or an `allowable_stress` in simple tension."
)

EQUALLY_STRONG = "The material is taken as equally strong in tension and compression."
VON_MISES_IN_PLANE = "sqrt(sigma_1^2 - sigma_1*sigma_2 + sigma_2^2)"
VON_MISES_IN_SOLID = "sqrt(((sigma_1 - sigma_2)^2 + (sigma_2 - sigma_3)^2 + (sigma_3 - sigma_1)^2)/2)"


def _by_extremes(high: str, low: str) -> dict[str, str]:
    return {
        "coulomb-mohr": f"max({high}, {high} - k*{low}, -k*{low})",
        "modified-mohr": f"max({high}, (1 - k)*{high} - k*{low}, -k*{low})",
    }


IN_PLANE = {
    "max-shear": "max(sigma_1 - sigma_2, sigma_1, -sigma_2)",
    "distortion-energy": VON_MISES_IN_PLANE,
    "max-strain": "max(abs(sigma_1 - nu*sigma_2), abs(sigma_2 - nu*sigma_1), nu*abs(sigma_1 + sigma_2))",
    "strain-energy": "sqrt(sigma_1^2 + sigma_2^2 - 2*nu*sigma_1*sigma_2)",
    **_by_extremes("sigma_1", "sigma_2"),
}
IN_BAR = IN_PLANE | {
    "max-shear": "sigma_1 - sigma_2",
    "max-strain": "max(sigma_1 - nu*sigma_2, nu*sigma_1 - sigma_2)",
    "coulomb-mohr": "sigma_1 - k*sigma_2",
    "modified-mohr": "max(sigma_1, (1 - k)*sigma_1 - k*sigma_2)",
}
"""With one normal stress and a shear, the principal stresses are of opposite signs."""
GREATEST, LEAST = "sigma_max", "sigma_min"
IN_SOLID = {
    "max-shear": f"{GREATEST} - {LEAST}",
    "distortion-energy": VON_MISES_IN_SOLID,
    "max-strain": "max("
    + ", ".join(f"abs(sigma_{i} - nu*(sigma_{j} + sigma_{k}))" for i, j, k in ("123", "231", "312"))
    + ")",
    "strain-energy": "sqrt(sigma_1^2 + sigma_2^2 + sigma_3^2"
    " - 2*nu*(sigma_1*sigma_2 + sigma_2*sigma_3 + sigma_3*sigma_1))",
    **_by_extremes(GREATEST, LEAST),
}


def equivalents(formulas: Mapping[str, str], when: When, high: str = "sigma_1", low: str = "sigma_2") -> list[Rule]:
    """`high` and `low` are the greatest and the least principal stresses."""
    normal = {"same": f"max({high}, -{low})", "different": f"max({high}, -k*{low})"}
    return [
        *(
            Relation(
                f"sigma_e = {formula}",
                why=EQUALLY_STRONG * (kind == "same"),
                weight=2,
                when={**when, "theory": "max-normal", "in_compression": kind},
            )
            for kind, formula in normal.items()
        ),
        *(Relation(f"sigma_e = {each}", weight=2, when={**when, "theory": name}) for name, each in formulas.items()),
        Relation(f"sigma' = {formulas['distortion-energy']}", weight=1.5, when=when),
    ]


_SHEAR_YIELD = {"max-normal": "S_y", "max-shear": "S_y/2", "distortion-energy": "S_y/sqrt(3)"}
STRENGTH_RULES: list[Rule] = [
    *(Relation(f"k = {own}/S_c", weight=0.5, when={"basis": basis}) for basis, own in _material.STRENGTH_ON.items()),
    Assume("k = 1", why="No compressive strength is stated.", when={"in_compression": "same"}),
    _material.STEEL_POISSON,
    *(Handbook(f"S_sy = {each}", reversible=True, when={"theory": name}) for name, each in _SHEAR_YIELD.items()),
    Handbook("S_sy = S_y/(1 + k)", reversible=True, when={"theory": "coulomb-mohr"}),
    *_material.margin("sigma_e"),
]


def check(sheet: Worksheet) -> None:
    """Whether the part is safe."""
    sheet.section("Stress")
    sheet.check_limit("equivalent_stress")
    sheet.report("equivalent_stress")
    if sheet.has("yield_strength") or sheet.has("ultimate_strength") or sheet.has("shear_yield_strength"):
        sheet.section("Safety")
        if sheet.states("factor_of_safety"):
            sheet.check_limit("factor_of_safety")
        else:
            sheet.check("n_s >= 1", "The part does not fail.", "The part fails.")
        sheet.report("factor_of_safety")
