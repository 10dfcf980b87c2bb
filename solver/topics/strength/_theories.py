"""The theories of failure, each as the stress in simple tension that is as severe as the real state."""

from collections.abc import Mapping, Sequence

from solver.engine import Assume, Handbook, Option, Quantity, Relation, Rule, Worksheet
from solver.topics import _material
from solver.topics._options import When, told_by_the_data
from solver.topics.strength._sizing import design_section
from solver.topics.strength._stress_state import VON_MISES_IN_PLANE, VON_MISES_IN_SOLID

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
    _material.allowable("governing_shear_stress", "tau_e", "Governing shear stress", "allowable_shear_stress"),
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

_TWO_LIMITS = ("min(sigma_e, tau_e) > 0[MPa]",)
"""It can be tested only where an allowable stress is given both in tension and in shear."""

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
    also=_material.other_names_of(
        "max-normal", "max-shear", "distortion-energy", "max-strain", "strain-energy", "coulomb-mohr"
    ),
    implied_when={"max-normal": _TWO_LIMITS},
)


def options(quantities: Sequence[Quantity]) -> list[Option]:
    different = {"different": ("compressive_strength", "strength_ratio")}
    compression = told_by_the_data(quantities, "in_compression", "Strength in compression", different, "same")
    allowables = told_by_the_data(
        quantities, "allowables", "Allowable stresses", {"two": ()}, "one", {"two": _TWO_LIMITS}
    )
    return [THEORY, _material.BASIS, compression, allowables]


def shear_limit(formula: str, when: When, weight: float) -> Handbook:
    """It holds under every theory, and names them so that each has its own result where several are compared."""
    return Handbook(formula, weight=weight, reversible=True, when={**when, "theory": tuple(THEORY.choices)})


def judged_by(theory: str) -> When:
    """Given allowable stresses in tension and in shear, the maximum shear stress theory heeds only the second."""
    return {"theory": theory, "allowables": "one"} if theory == "max-shear" else {"theory": theory}


ABOUT = (
    "The theories also go by the names of Rankine (`max-normal`), Guest or Tresca (`max-shear`), von Mises and Hencky "
    "(`distortion-energy`), St Venant (`max-strain`) and Haigh (`strain-energy`); list several to compare them. "
    "`compressive_strength` counts in `max-normal`, `coulomb-mohr` and `modified-mohr`. Give a strength with a "
    "`factor_of_safety`, or an `allowable_stress` in simple tension. An `allowable_shear_stress` limits the greatest "
    "shear stress on any plane; beside it, unless a theory is named, `allowable_stress` limits the greatest normal "
    "stress, and `design` meets both."
)

EQUALLY_STRONG = "The material is taken as equally strong in tension and compression."

IN_PLANE = {
    "max-shear": "max(sigma_1 - sigma_2, sigma_1, -sigma_2)",
    "distortion-energy": VON_MISES_IN_PLANE,
    "max-strain": "max(abs(sigma_1 - nu*sigma_2), abs(sigma_2 - nu*sigma_1), nu*abs(sigma_1 + sigma_2))",
    "strain-energy": "sqrt(sigma_1^2 + sigma_2^2 - 2*nu*sigma_1*sigma_2)",
    "coulomb-mohr": "max(sigma_1, sigma_1 - k*sigma_2, -k*sigma_2)",
    "modified-mohr": "max(sigma_1, (1 - k)*sigma_1 - k*sigma_2, -k*sigma_2)",
}
IN_BAR = IN_PLANE | {
    "max-shear": "sigma_1 - sigma_2",
    "max-strain": "max(sigma_1 - nu*sigma_2, nu*sigma_1 - sigma_2)",
    "coulomb-mohr": "sigma_1 - k*sigma_2",
    "modified-mohr": "max(sigma_1, (1 - k)*sigma_1 - k*sigma_2)",
}
"""With one normal stress and a shear, the principal stresses are of opposite signs."""
IN_SOLID = {
    "max-shear": "sigma_max - sigma_min",
    "distortion-energy": VON_MISES_IN_SOLID,
    "max-strain": "max(abs(sigma_1 - nu*(sigma_2 + sigma_3)), abs(sigma_2 - nu*(sigma_3 + sigma_1)),"
    " abs(sigma_3 - nu*(sigma_1 + sigma_2)))",
    "strain-energy": "sqrt(sigma_1^2 + sigma_2^2 + sigma_3^2"
    " - 2*nu*(sigma_1*sigma_2 + sigma_2*sigma_3 + sigma_3*sigma_1))",
    "coulomb-mohr": "max(sigma_max, sigma_max - k*sigma_min, -k*sigma_min)",
    "modified-mohr": "max(sigma_max, (1 - k)*sigma_max - k*sigma_min, -k*sigma_min)",
}


def equivalents(formulas: Mapping[str, str], when: When, high: str = "sigma_1", low: str = "sigma_2") -> list[Rule]:
    """`high` and `low` are the greatest and the least principal stresses."""
    alike, unlike = ({**when, "theory": "max-normal", "in_compression": kind} for kind in ("same", "different"))
    return [
        Relation(f"sigma_e = max({high}, -{low})", why=EQUALLY_STRONG, weight=2, when=alike),
        Relation(f"sigma_e = max({high}, -k*{low})", weight=2, when=unlike),
        *(Relation(f"sigma_e = {each}", weight=2, when={**when, **judged_by(name)}) for name, each in formulas.items()),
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


def design(sheet: Worksheet) -> None:
    """The size of the section, and the margin that it leaves."""
    design_section(sheet, "equivalent_stress", "governing_shear_stress")


def check(sheet: Worksheet) -> None:
    """Whether the part is safe."""
    sheet.section("Stress")
    for stress in list(filter(sheet.states, ("equivalent_stress", "governing_shear_stress"))) or ["equivalent_stress"]:
        sheet.check_limit(stress)
        sheet.report(stress)
    if sheet.has("yield_strength") or sheet.has("ultimate_strength") or sheet.has("shear_yield_strength"):
        sheet.section("Safety")
        if sheet.states("factor_of_safety"):
            sheet.check_limit("factor_of_safety")
        else:
            sheet.check("n_s >= 1", "The part does not fail.", "The part fails.")
        sheet.report("factor_of_safety")
