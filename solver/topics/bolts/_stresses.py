"""A bolt that carries a tension `F` and a shear `F_s` together."""

from solver.engine import WHOLE_NUMBERS, Handbook, Option, Quantity, Relation, Rule, Worksheet
from solver.topics._options import When
from solver.topics.bolts._threads import area_symbol, choose_size, on_section, try_threads

TENSILE_STRESS = Quantity(
    "stress",
    "sigma_t",
    "MPa",
    "Tensile stress",
    aliases=("tensile_stress", "allowable_tensile_stress", "allowable_stress"),
    usual=(20, 1000),
    limit="max",
)
SHEAR_STRESS = Quantity(
    "shear_stress",
    "tau",
    "MPa",
    "Shear stress",
    aliases=("allowable_shear_stress", "max_shear_stress"),
    usual=(15, 600),
    limit="max",
)
STRENGTH = Quantity("strength", "sigma_y", "MPa", "Strength", aliases=("yield_strength", "proof_strength"))
SHEAR_STRENGTH = Quantity("shear_strength", "tau_y", "MPa", "Strength in shear")
BOLTS = Quantity("bolts", "n", "", "Number of bolts", aliases=("number_of_bolts",), usual=(1, 48), sizes=WHOLE_NUMBERS)

EQUIVALENT_LOADS = [
    Quantity("equivalent_tension", "F_te", "N", "Equivalent tension", aliases=("equivalent_tensile_load",)),
    Quantity("equivalent_shear", "F_se", "N", "Equivalent shear", aliases=("equivalent_shear_load",)),
    Quantity("needed_area", "A_n", "mm^2", "Area that meets both limits"),
]
THEORY = Option(
    "theory",
    "Theory of failure",
    {
        "max-shear": "maximum shear stress",
        "max-normal": "maximum normal stress",
        "distortion-energy": "distortion energy",
        "both": "maximum shear and maximum normal stress",
    },
    default="max-shear",
    reason="The bolts are ductile.",
    also={"max-shear": ("tresca", "guest"), "max-normal": ("rankine",), "distortion-energy": ("von-mises",)},
    implied_by={"max-normal": ("stress",)},
    # The ratio is known only if both stresses are.
    implied_when={"both": ("tau/sigma_t > 0",)},
)


def combined(when: When) -> list[Rule]:
    """List these last, so that a section is equated to the area needed only when nothing else fixes one of them."""
    shear, normal, energy, both = ({**when, "theory": (theory,)} for theory in THEORY.choices)
    return [
        Relation("F_te = (F + sqrt(F^2 + 4*F_s^2))/2", weight=2, when=when),
        Relation("F_se = sqrt(F^2 + 4*F_s^2)/2", weight=2, when=when),
        *on_section(Relation("tau = F_se/{A}", weight=2, when=shear)),
        *on_section(Relation("sigma_t = F_te/{A}", weight=2, when=normal)),
        *on_section(Relation("sigma_t = sqrt(F^2 + 3*F_s^2)/{A}", weight=2, when=energy)),
        Relation("n_s = tau_y/tau", when=shear),
        Relation("n_s = sigma_y/sigma_t", when={**when, "theory": ("max-normal", "distortion-energy")}),
        Relation("A_n = max(F_te/sigma_t, F_se/tau)", weight=2, when=both),
        *on_section(Handbook("{A} = A_n", weight=0, unless=("d",), when=both)),
        *on_section(Handbook("A_n = {A}", weight=0, when=both)),
        *on_section(Handbook("tau = F_se/{A}", when=normal)),
        *on_section(Handbook("sigma_t = F_te/{A}", when=shear)),
    ]


def size_bolt(sheet: Worksheet, loading: str, load_is_fixed: bool = True) -> None:
    """Choose the thread. `loading` is `tension`, `shear` or `combined`."""
    theory = sheet.scratch().option("theory") if loading == "combined" else ""
    if theory != "both":
        stress = "shear_stress" if loading == "shear" or theory == "max-shear" else "stress"
        choose_size(sheet, (stress, "factor_of_safety"), load_is_fixed)
        return
    sheet.section("Section needed")
    sheet.find("needed_area")
    enough = f"{area_symbol(sheet)} >= A_n"
    try_threads(sheet, lambda trial: trial.check(enough, "The bolt is strong enough.", "The bolt is overstressed."))
