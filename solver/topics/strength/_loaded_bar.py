"""The stresses in a bar under a pull, a shear, a bending moment and a torque, in any combination."""

from collections.abc import Sequence

from solver.engine import Handbook, Option, Quantity, Relation, Require, Rule
from solver.topics._common import POWER, SPEED, power_and_torque
from solver.topics._options import When, having, told_by_the_data
from solver.topics.strength._sections import CIRCULAR
from solver.topics.strength._stress_state import stress
from solver.topics.strength._theories import judged_by, shear_limit

QUANTITIES = [
    Quantity("axial_load", "F", "N", "Axial load", aliases=("load", "tensile_load", "pull"), above=None),
    Quantity("compressive_load", "F_c", "N", "Compressive load", aliases=("thrust",)),
    Quantity("shear_load", "V", "N", "Direct shear load", aliases=("shear_force",), at_least=0),
    Quantity("bending_moment", "M", "N*m", "Bending moment", aliases=("moment",), at_least=0),
    Quantity("torque", "T", "N*m", "Torque", aliases=("twisting_moment", "torsional_moment"), at_least=0),
    POWER,
    SPEED,
    stress("direct_stress", "sigma_d", "Direct stress", "axial_stress"),
    Quantity("bending_stress", "sigma_b", "MPa", "Bending stress", at_least=0),
    Quantity("direct_shear_stress", "tau_d", "MPa", "Direct shear stress", at_least=0),
    Quantity(
        "torsional_stress", "tau_t", "MPa", "Torsional shear stress", aliases=("torsional_shear_stress",), at_least=0
    ),
    Quantity("equivalent_torque", "T_e", "N*m", "Equivalent torque"),
    Quantity("equivalent_moment", "M_e", "N*m", "Equivalent bending moment"),
    Quantity("design_moment", "M_d", "N*m", "Moment of equal severity"),
    Quantity("design_load", "F_d", "N", "Pull of equal severity"),
]
LOADS = {
    "axial": ("axial_load", "compressive_load", "direct_stress"),
    "bending": ("bending_moment", "bending_stress"),
    "torsion": ("torque", "power", "torsional_stress"),
    "direct_shear": ("shear_load", "direct_shear_stress"),
}
STRETCHED = {"sense": "tensile", "fibre": "tensile"}
_TITLES = {"axial": "Axial load", "bending": "Bending", "torsion": "Torsion", "direct_shear": "Direct shear"}


def options(quantities: Sequence[Quantity], **further: tuple[str, ...]) -> list[Option]:
    """`further` has any other quantities that tell of each kind of load."""
    shearing = ("shear_stress", *LOADS["torsion"], *LOADS["direct_shear"], *further.get("torsion", ()))
    pushed, negative = {"compressive": ("compressive_load",)}, {"compressive": ("F < 0", "sigma_d < 0")}
    return [
        *(
            told_by_the_data(quantities, kind, _TITLES[kind], {"present": (*names, *further.get(kind, ()))})
            for kind, names in LOADS.items()
        ),
        told_by_the_data(quantities, "any_shear", "Shear of any kind", {"present": shearing}),
        told_by_the_data(quantities, "sense", "Sense of the axial load", pushed, "tensile", negative),
        told_by_the_data(quantities, "fibre", "Side of the bend examined", pushed, "tensile", negative),
    ]


_SHAFT = {
    "max-normal": "(M + sqrt(M^2 + T^2))/2",
    "max-shear": "sqrt(M^2 + T^2)",
    "distortion-energy": "sqrt(M^2 + 0.75*T^2)",
    "max-strain": "((1 - nu)*M + (1 + nu)*sqrt(M^2 + T^2))/2",
    "strain-energy": "sqrt(M^2 + (1 + nu)*T^2/2)",
}
_BOLT = {
    "max-normal": "(F + sqrt(F^2 + 4*V^2))/2",
    "max-shear": "sqrt(F^2 + 4*V^2)",
    "distortion-energy": "sqrt(F^2 + 3*V^2)",
    "max-strain": "((1 - nu)*F + (1 + nu)*sqrt(F^2 + 4*V^2))/2",
    "strain-energy": "sqrt(F^2 + 2*(1 + nu)*V^2)",
}


def _short_cuts(load: str, over: str, formulas: dict[str, str], when: When) -> list[Rule]:
    """Where every stress goes with the same power of the size, the theory can be applied to the loads."""
    when = {**when, "in_compression": "same", **STRETCHED}
    why = "The theory, written in terms of the loads."
    return [
        *(
            Relation(f"{load} = {f}", why=why, weight=2, when={**when, **judged_by(name)})
            for name, f in formulas.items()
        ),
        Relation(f"sigma_e = {load}/{over}", when={**when, "theory": tuple(formulas)}),
    ]


def rules(when: When, shortened: str = "sigma_b") -> list[Rule]:
    """`shortened` is the bending stress on the compressive side."""

    def under(**loads: bool) -> When:
        return {**when, **having(**loads)}

    def on_side(fibre: str, formula: str, axial: bool) -> Relation:
        why, case = f"On the {fibre} side of the bend.", {**under(axial=axial, bending=True), "fibre": fibre}
        return Relation(formula, "Normal stress", why=why, weight=1 if axial else 0, when=case)

    shaft = {**under(axial=False, bending=True, torsion=True, direct_shear=False), "section": CIRCULAR}
    bolt = under(axial=True, bending=False, torsion=False, direct_shear=True)
    return [
        Relation("F = -F_c", why="Compression is negative.", weight=0, when={**when, "sense": "compressive"}),
        power_and_torque(torque="T"),
        Relation("sigma_d = F/A", when=when),
        Relation("sigma_b = M/Z", when=when),
        Relation("tau_d = V/A", why="The average over the section.", when=when),
        Relation("tau_t = T/Z_p", when=when),
        on_side("tensile", "sigma_x = sigma_d + sigma_b", axial=True),
        on_side("compressive", f"sigma_x = sigma_d - {shortened}", axial=True),
        on_side("tensile", "sigma_x = sigma_b", axial=False),
        on_side("compressive", f"sigma_x = -{shortened}", axial=False),
        Relation("sigma_x = sigma_d", "Normal stress", weight=0, when=under(axial=True, bending=False)),
        Handbook("sigma_x = 0", "Normal stress", weight=0, when=under(axial=False, bending=False)),
        Relation("tau_xy = 0", weight=0, when=under(any_shear=False)),
        Relation("tau_xy = tau_t + tau_d", when=under(torsion=True, direct_shear=True)),
        Relation("tau_xy = tau_t", weight=0, when=under(torsion=True, direct_shear=False)),
        Relation("tau_xy = tau_d", weight=0, when=under(torsion=False, direct_shear=True)),
        Relation("tau_max = sqrt((sigma_x/2)^2 + tau_xy^2)", weight=2, when={**when, "fibre": "tensile"}),
        # The sign makes the rearranged form give the negative root.
        Relation("tau_max = sqrt((-sigma_x/2)^2 + tau_xy^2)", weight=2, when={**when, "fibre": "compressive"}),
        Relation("sigma_1 = sigma_x/2 + tau_max", when=when),
        Relation("sigma_2 = sigma_x/2 - tau_max", when=when),
        Relation("T_e = sqrt(M^2 + T^2)", when=shaft),
        Relation("M_e = (M + T_e)/2", when=shaft),
        Relation("tau_max = T_e/Z_p", when=shaft),
        *_short_cuts("M_d", "Z", _SHAFT, shaft),
        *_short_cuts("F_d", "A", _BOLT, bolt),
        shear_limit("tau_e = tau_max", when, weight=0),
        Require(
            "F >= 0", "a load that is to be found as a push is `compressive_load`", when={**when, "sense": "tensile"}
        ),
        *(
            Require("sigma_x >= 0", "the stretched fibre is in tension", when={**when, **STRETCHED, **loaded})
            for loaded in (having(axial=True), having(axial=False, bending=True))
        ),
        Require(
            "sigma_x <= 0",
            "the shortened fibre is in compression",
            when={**when, "sense": "compressive", "fibre": "compressive"},
        ),
        Require("F <= 0", "a compressive axial load is negative", when={**when, "sense": "compressive"}),
    ]
