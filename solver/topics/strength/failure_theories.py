"""The theories of failure, for a state of stress or for a round bar under its loads."""

from dataclasses import replace

from solver.engine import Relation, Topic, Worksheet
from solver.topics._material import POINT_OF_FAILURE
from solver.topics.strength import _loaded_bar, _stress_state, _theories
from solver.topics.strength._sections import CIRCULAR, Sections

SECTIONS = Sections(CIRCULAR, ("A", "Z", "Z_p"))
QUANTITIES = [
    *_stress_state.QUANTITIES,
    _stress_state.stress("greatest_of_three", "sigma_max", "Greatest of the three"),
    _stress_state.stress("least_of_three", "sigma_min", "Least of the three"),
    *_loaded_bar.QUANTITIES,
    *SECTIONS.quantities,
    *_theories.QUANTITIES,
]

OPTIONS = [
    *_theories.options(QUANTITIES),
    replace(
        _stress_state.STATE,
        choices={**_stress_state.STATES, "bar": "that in a loaded bar"},
        implied_by={
            "bar": tuple(name for names in _loaded_bar.LOADS.values() for name in names),
            **_stress_state.STATE.implied_by,
        },
    ),
    *_stress_state.options(QUANTITIES),
    SECTIONS.option,
    *_loaded_bar.options(QUANTITIES),
]

BAR = {"state": "bar"}

RULES = [
    *_stress_state.RELATIONS,
    *_loaded_bar.rules(BAR),
    *SECTIONS.rules,
    *_theories.equivalents(_theories.IN_PLANE, _stress_state.PLANE),
    *_theories.equivalents(_theories.IN_BAR, BAR),
    Relation(
        "sigma_e = sigma_x",
        why="In simple tension the theories agree.",
        when={**BAR, **_loaded_bar.STRETCHED, "any_shear": "none", "axial": "present"},
    ),
    *_theories.equivalents(_theories.IN_SOLID, _stress_state.SOLID, "sigma_max", "sigma_min"),
    Relation("sigma_max = max(sigma_1, sigma_2, sigma_3)", weight=0.25, when=_stress_state.SOLID),
    Relation("sigma_min = min(sigma_1, sigma_2, sigma_3)", weight=0.25, when=_stress_state.SOLID),
    *_stress_state.ABSENT_STRESSES,
    _theories.shear_limit("tau_e = max(sigma_1 - sigma_2, sigma_1, -sigma_2)/2", _stress_state.PLANE, weight=2),
    _theories.shear_limit("tau_e = (sigma_max - sigma_min)/2", _stress_state.SOLID, weight=2),
    *_theories.STRENGTH_RULES,
    _stress_state.NO_SECOND_STRESS,
    POINT_OF_FAILURE,
]


def design(sheet: Worksheet) -> None:
    """The diameter, and the margin that it leaves."""
    _theories.design(sheet)


TOPIC = Topic(
    "failure-theories",
    "Theories of failure",
    QUANTITIES,
    RULES,
    OPTIONS,
    procedures={"design": design, "check": _theories.check},
    about="The factor of safety for given stresses, or the size or the load of a round bar, bolt or shaft under a "
    "pull, a direct shear, a bending moment and a torque. Tension is positive, and a stress or a load that is not "
    f"named is absent. {_theories.ABOUT} For other sections, cranks and eccentric loads, see combined-loading.",
)
