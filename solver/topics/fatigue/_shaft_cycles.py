"""The cycles of load on a round shaft, and the nominal stresses that they set up."""

from dataclasses import replace

from solver.engine import Assume, Option, Quantity, Relation, Require, Rule
from solver.topics._common import POWER, SPEED, power_and_torque
from solver.topics._options import told_by_the_data
from solver.topics.fatigue import _mean_stress, _notches
from solver.topics.fatigue._cycle import cycle_of
from solver.topics.fatigue._mean_stress import COMPRESSIVE, TENSILE

_CYCLES = {
    "M": cycle_of("moment", "M", "N*m", "moment", amplitude=("reversed_moment", "bending_moment")),
    "T": cycle_of("torque", "T", "N*m", "torque", mean=("steady_torque", "torque"), amplitude=("reversed_torque",)),
    "F": cycle_of("axial_load", "F", "N", "axial load", mean=("steady_axial_load",)),
    "sigma": cycle_of("stress", "sigma", "MPa", "stress"),
    "tau": cycle_of("shear_stress", "tau", "MPa", "shear stress"),
    "sigma_y": cycle_of("cross_stress", "sigma", "MPa", "stress across", subscript="y"),
}

QUANTITIES = [
    *(quantity for cycle in _CYCLES.values() for quantity in cycle.quantities),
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


def options(quantities: list[Quantity]) -> list[Option]:
    own_notch = ("axial_concentration_factor", "axial_notch_factor")
    return [
        told_by_the_data(
            quantities,
            "bending",
            "Bending or axial load",
            {"present": (*_CYCLES["M"].names, *_CYCLES["F"].names, "transverse_load")},
        ),
        told_by_the_data(quantities, "torsion", "Torque", {"present": (*_CYCLES["T"].names, "power")}),
        told_by_the_data(quantities, "axial", "Axial load", {"present": _CYCLES["F"].names}),
        told_by_the_data(quantities, "axial_notch", "Notch factor in tension", {"own": own_notch}, "as-in-bending"),
        told_by_the_data(quantities, "section", "Section", {"hollow": ("inner_diameter", "diameter_ratio")}, "solid"),
        told_by_the_data(quantities, "across", "Second normal stress", {"present": _CYCLES["sigma_y"].names}),
        _mean_stress.sense_option(quantities),
    ]


CUBES = {"solid": "pi*d^3", "hollow": "pi*d^3*(1 - k_i^4)"}
_SQUARES = {"solid": "pi*d^2", "hollow": "pi*d^2*(1 - k_i^2)"}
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
    *(relation for cycle in _CYCLES.values() for relation in cycle.relations),
    power_and_torque(torque="T_m"),
    Relation("M_a = W*L/4", why=_ROTATION),
    Relation("M_a = W*L_c", why=_ROTATION),
    Relation("d_i = k_i*d", weight=0.5),
    Relation("K_fa = 1 + q*(K_ta - 1)"),
    *(rule for section in CUBES for rule in _stresses(section)),
]


def _zero(symbol: str, why: str, *unless: str, **when: str) -> Assume:
    """A mean or an amplitude that is taken as zero, unless a peak of its cycle is known."""
    peaks = (symbol[:-1] + peak for peak in ("max", "min"))
    return Assume(f"{symbol} = 0", why=why, unless=(*peaks, *unless), when=when)


ABSENT_LOADS: list[Rule] = [
    _zero("M_m", "Rotation reverses the bending stress.", "sigma_m", bending="present"),
    _zero("T_a", "The torque is steady.", "tau_a", torsion="present"),
    _zero("F_a", "The axial load is steady.", axial="present"),
    _zero("F_m", "The axial load is fully reversed.", axial="present"),
    _zero("M_a", "No alternating moment is stated.", "W", "sigma_a", bending="present"),
    _zero("T_m", "No steady torque is stated.", "P", "tau_m", torsion="present"),
    _zero("sigma_m", "None is stated.", bending="none"),
    _zero("sigma_a", "None is stated.", bending="none"),
    _zero("tau_a", "None is stated.", torsion="none"),
    _zero("tau_m", "None is stated.", torsion="none"),
    _zero("sigma_ym", "None is stated.", across="present"),
    _zero("sigma_ya", "None is stated.", across="present"),
]

REQUIREMENTS: list[Rule] = [
    *(cycle.order_of_peaks for cycle in _CYCLES.values()),
    *(
        Require(f"{name}_m >= 0", "the larger peak of each load must be counted as positive")
        for name in ("M", "T", "tau")
    ),
    *_mean_stress.of_its_sense("F_m"),
    *_mean_stress.of_its_sense("sigma_m"),
    Require("d_i < d", "the bore must be smaller than the outside"),
]
