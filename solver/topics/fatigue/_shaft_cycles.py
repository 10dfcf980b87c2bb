"""The cycles of load on a round shaft, and the nominal stresses that they set up."""

from dataclasses import replace

from solver.engine import Assume, Option, Quantity, Relation, Require, Rule
from solver.topics._common import POWER, SPEED, power_and_torque
from solver.topics._options import told_by_the_data
from solver.topics.fatigue import _notches
from solver.topics.fatigue._cycles import cycle_of

CYCLES = {
    "M_": cycle_of("moment", "M", "N*m", "moment", amplitude=("reversed_moment", "bending_moment")),
    "T_": cycle_of("torque", "T", "N*m", "torque", mean=("steady_torque", "torque"), amplitude=("reversed_torque",)),
    "F_": cycle_of("axial_load", "F", "N", "axial load", mean=("steady_axial_load",)),
    "sigma_": cycle_of("stress", "sigma", "MPa", "stress"),
    "tau_": cycle_of("shear_stress", "tau", "MPa", "shear stress"),
    "sigma_y": cycle_of("cross_stress", "sigma", "MPa", "stress across", subscript="y"),
}

QUANTITIES = [
    *(quantity for quantities, _ in CYCLES.values() for quantity in quantities),
    POWER,
    SPEED,
    Quantity("transverse_load", "W", "N", "Steady transverse load"),
    Quantity("span", "L", "mm", "Span, with the load at its middle", usual=(20, 10000)),
    Quantity("arm", "L_c", "mm", "Overhang of the load", aliases=("overhang",), usual=(10, 5000)),
    replace(_notches.DIAMETER, aliases=(*_notches.DIAMETER.aliases, "outer_diameter")),
    Quantity("inner_diameter", "d_i", "mm", "Inner diameter"),
    Quantity("diameter_ratio", "k_i", "", "Inner over outer diameter", below=1),
    Quantity("axial_load_factor", "k_x", "", "Load factor for axial load", at_most=1),
    Quantity("axial_concentration_factor", "K_ta", "", "Concentration factor in tension", at_least=1),
    Quantity("axial_notch_factor", "K_fa", "", "Notch factor in tension", at_least=1),
]


def _names(prefix: str) -> tuple[str, ...]:
    return tuple(quantity.name for quantity in CYCLES[prefix][0])


def options(quantities: list[Quantity]) -> list[Option]:
    own_notch = ("axial_concentration_factor", "axial_notch_factor")
    mean = told_by_the_data(quantities, "mean", "Sense of the mean", {"compressive": ()}, "tensile")
    return [
        told_by_the_data(
            quantities,
            "bending",
            "Bending or axial load",
            {"present": (*_names("M_"), *_names("F_"), "transverse_load")},
        ),
        told_by_the_data(quantities, "torsion", "Torque", {"present": (*_names("T_"), "power")}),
        told_by_the_data(quantities, "axial", "Axial load", {"present": _names("F_")}),
        told_by_the_data(quantities, "axial_notch", "Notch factor in tension", {"own": own_notch}, "as-in-bending"),
        told_by_the_data(quantities, "section", "Section", {"hollow": ("inner_diameter", "diameter_ratio")}, "solid"),
        told_by_the_data(quantities, "across", "Second normal stress", {"present": _names("sigma_y")}),
        replace(mean, implied_when={"compressive": ("F_m < 0", "sigma_m < 0")}),
    ]


CUBES = {"solid": "pi*d^3", "hollow": "pi*d^3*(1 - k_i^4)"}
_SQUARES = {"solid": "pi*d^2", "hollow": "pi*d^2*(1 - k_i^2)"}
TENSILE, COMPRESSIVE = {"mean": "tensile"}, {"mean": "compressive"}
_AS_IF_BENT = "The axial part is scaled so that the notch factor for bending serves for both."


def _stresses(section: str) -> list[Rule]:
    cube, square, when = CUBES[section], _SQUARES[section], {"section": section}
    alone, pulled = {**when, "axial": "none"}, {**when, "axial": "present"}
    common, own = {**pulled, "axial_notch": "as-in-bending"}, {**pulled, "axial_notch": "own"}
    return [
        Relation(f"sigma_m = 32*M_m/({cube})", when=alone),
        Relation(f"sigma_a = 32*M_a/({cube})", when=alone),
        Relation(f"sigma_m = 32*M_m/({cube}) + 4*F_m/({square})", when=pulled | TENSILE),
        Relation(
            f"sigma_m = 4*F_m/({square}) - 32*M_m/({cube})",
            why="On the side where bending adds to the compression.",
            when=pulled | COMPRESSIVE,
        ),
        Relation(f"sigma_a = 32*M_a/({cube}) + 4*F_a/(k_x*{square})", when=common),
        Relation(f"sigma_a = 32*M_a/({cube}) + 4*K_fa*F_a/(K_f*k_x*{square})", why=_AS_IF_BENT, when=own),
        Relation(f"tau_m = 16*T_m/({cube})", when=when),
        Relation(f"tau_a = 16*T_a/({cube})", when=when),
    ]


_ROTATION = "Rotation reverses the stress that a steady load sets up."
RELATIONS: list[Rule] = [
    *(relation for _, relations in CYCLES.values() for relation in relations),
    power_and_torque(torque="T_m"),
    Relation("M_a = W*L/4", why=_ROTATION),
    Relation("M_a = W*L_c", why=_ROTATION),
    Relation("d_i = k_i*d", weight=0.5),
    Relation("K_fa = 1 + q*(K_ta - 1)"),
    *(rule for section in CUBES for rule in _stresses(section)),
]


def _zero(prefix: str, part: str, why: str, *unless: str, **when: str) -> Assume:
    return Assume(f"{prefix}{part} = 0", why=why, unless=(f"{prefix}max", f"{prefix}min", *unless), when=when)


ABSENT_LOADS: list[Rule] = [
    _zero("M_", "m", "Rotation reverses the bending stress.", "sigma_m", bending="present"),
    _zero("T_", "a", "The torque is steady.", "tau_a", torsion="present"),
    _zero("F_", "a", "The axial load is steady.", axial="present"),
    _zero("F_", "m", "The axial load is fully reversed.", axial="present"),
    _zero("M_", "a", "No alternating moment is stated.", "W", "sigma_a", bending="present"),
    _zero("T_", "m", "No steady torque is stated.", "P", "tau_m", torsion="present"),
    *(_zero("sigma_", part, "None is stated.", bending="none") for part in "ma"),
    *(_zero("tau_", part, "None is stated.", torsion="none") for part in "am"),
    *(_zero("sigma_y", part, "None is stated.", across="present") for part in "ma"),
]

LIMITS: list[Rule] = [
    *(Require(f"{name}max >= {name}min", "the greatest value cannot be less than the least") for name in CYCLES),
    *(
        Require(f"{name}_m >= 0", "the larger peak of each load must be counted as positive")
        for name in ("M", "T", "tau")
    ),
    *(
        Require(f"{name}_m >= 0", "the mean is taken as tensile unless mean: compressive is given", when=TENSILE)
        for name in ("F", "sigma")
    ),
    Require("sigma_m <= 0", "a compressive mean is negative", when=COMPRESSIVE),
    Require("d_i < d", "the bore must be smaller than the outside"),
]
