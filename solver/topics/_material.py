"""What families share about a material: its elastic constants, its expansion, its strengths and its failure."""

from dataclasses import replace

from solver.engine import Assume, Handbook, Notice, Option, Quantity, Relation, Rule

ELASTIC_MODULUS = Quantity(
    "elastic_modulus", "E", "MPa", "Young's modulus", aliases=("youngs_modulus",), usual=(5e3, 4e5)
)
SHEAR_MODULUS = Quantity(
    "shear_modulus", "G", "MPa", "Modulus of rigidity", aliases=("modulus_of_rigidity",), usual=(5e3, 1.5e5)
)
POISSON_RATIO = Quantity(
    "poisson_ratio", "nu", "", "Poisson's ratio", aliases=("poissons_ratio",), at_least=0, at_most=0.5
)
STEEL_MODULUS = Assume("E = 207000[MPa]", why="For steel.", allowed=(200000, 210000))
STEEL_RIGIDITY = Assume("G = 80000[MPa]", why="For steel.", allowed=(78000, 84000))
STEEL_POISSON = Assume("nu = 0.3", why="For steel.", allowed=(0.25, 0.33))

EXPANSION = Quantity(
    "expansion_coefficient",
    "alpha",
    "1/K",
    "Coefficient of expansion",
    aliases=("coefficient_of_expansion", "thermal_expansion"),
    usual=(1e-6, 4e-5),
)
TEMPERATURES = [
    Quantity("initial_temperature", "T_0", "degC", "Initial temperature", above=-273.15, usual=(-50, 500)),
    Quantity("final_temperature", "T_1", "degC", "Final temperature", above=-273.15, usual=(-50, 500)),
    Quantity(
        "temperature_rise",
        "Delta_T",
        "K",
        "Rise in temperature",
        aliases=("temperature_change",),
        above=None,
        usual=(-300, 500),
    ),
]
WARMING = Relation("Delta_T = T_1 - T_0", weight=0.5)

ULTIMATE_STRENGTH = Quantity(
    "ultimate_strength", "S_ut", "MPa", "Ultimate strength", aliases=("ultimate", "tensile_strength"), usual=(150, 2200)
)
YIELD_STRENGTH = Quantity(
    "yield_strength", "S_y", "MPa", "Yield strength", aliases=("yield_stress",), usual=(100, 2000)
)
FACTOR_OF_SAFETY = Quantity("factor_of_safety", "n_s", "", "Factor of safety", usual=(0.8, 8), limit="min")
LEAST_SAFETY = replace(FACTOR_OF_SAFETY, usual=(1, 10))
"""For a joint or an element, whose design works the factor out afresh and holds it against the one given."""
FIXED_SAFETY = replace(LEAST_SAFETY, limit=None)
"""For one whose factor only turns its strengths into allowable stresses."""
STRENGTHS = [YIELD_STRENGTH, ULTIMATE_STRENGTH, FACTOR_OF_SAFETY]
BASIS = Option(
    "basis",
    "Factor of safety based on",
    {"yield": "the yield strength", "ultimate": "the ultimate strength"},
    default="yield",
    reason="A ductile part fails when it yields.",
    implied_by={"yield": ("yield_strength",), "ultimate": ("ultimate_strength",)},
)
STRENGTH_ON = {"yield": "S_y", "ultimate": "S_ut"}
"""The symbol of the strength on each basis."""


def margin(stress: str, why: str = "", factor: str = "n_s", **when: str | tuple[str, ...]) -> list[Rule]:
    """The allowable stress as a strength over a factor of safety.

    List it after any loads that are taken as zero, so that a stated factor is not used to invent one.
    """
    return [
        *(
            Handbook(
                f"{stress} = {strength}/{factor}",
                "Allowable stress",
                why=why,
                reversible=True,
                when={**when, "basis": basis},
            )
            for basis, strength in STRENGTH_ON.items()
        ),
        Notice("n_s < 0.999", "The factor of safety is below 1, so the part fails.", when=when),
    ]


POINT_OF_FAILURE = Assume("n_s = 1", why="No margin is stated, so this is the point of failure.")

_THEORY_NAMES = {
    "max-normal": ("rankine", "max-principal-stress", "maximum-principal-stress", "maximum-normal-stress"),
    "max-shear": ("tresca", "guest", "max-shear-stress", "maximum-shear-stress"),
    "distortion-energy": ("von-mises", "hencky", "shear-strain-energy", "maximum-distortion-energy", "octahedral"),
    "max-strain": ("st-venant", "saint-venant", "max-principal-strain", "maximum-principal-strain"),
    "strain-energy": ("haigh", "beltrami", "total-strain-energy", "maximum-strain-energy"),
    "coulomb-mohr": ("mohr-coulomb", "mohr"),
}


def other_names_of(*theories: str) -> dict[str, tuple[str, ...]]:
    """For the `also=` of an option whose choices are theories of failure."""
    return {theory: _THEORY_NAMES[theory] for theory in theories}


def allowable(name: str, symbol: str, title: str, *aliases: str) -> Quantity:
    """A stress whose given value is a ceiling in a design."""
    return Quantity(name, symbol, "MPa", title, aliases=aliases, limit="max", usual=(1, 1500))
