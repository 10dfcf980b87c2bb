"""Bolts under an eccentric load in the plane of the joint."""

from solver.engine import Assume, Quantity, Relation, Rule, Topic, Worksheet
from solver.topics._shear_theory import SHEAR_THEORY, in_shear
from solver.topics.bolts import _stresses, _threads
from solver.topics.fastener_groups import _groups
from solver.topics.fastener_groups._layout import read_group

EXAMPLE = ("2 rows of 2",)

QUANTITIES = [
    _stresses.SHEAR_STRESS,
    _stresses.STRENGTH,
    _stresses.SHEAR_STRENGTH,
    _stresses.FACTOR_OF_SAFETY,
    *_threads.THREAD_QUANTITIES,
    Quantity("shear_planes", "m", "", "Shear planes of a bolt", usual=(1, 2)),
    Quantity("plate_thickness", "t", "mm", "Plate thickness", aliases=("thickness",)),
    Quantity("bearing_stress", "sigma_b", "MPa", "Bearing on the bolt", aliases=("crushing_stress",)),
]

RULES = [
    *_threads.on_section("tau = R/(m*{A})"),
    Relation("n_s = tau_y/tau"),
    Relation("sigma_b = R/(d*t)"),
    *_threads.THREAD_RELATIONS,
    Assume("m = 1", why="The bolts are in single shear.", weight=0),
    *in_shear("tau_y", "sigma_y"),
    *_threads.THREAD_FALLBACKS,
]


def design(sheet: Worksheet) -> None:
    """The size of the bolts."""
    _groups.forces(sheet)
    _threads.choose_size(sheet, ("shear_stress", "factor_of_safety"))


def for_layout(lines: tuple[str, ...]) -> Topic:
    members = [*_groups.members(read_group(lines)), *QUANTITIES, *RULES]
    return Topic(
        "bolt-group",
        "Eccentrically loaded bolts in shear",
        [member for member in members if isinstance(member, Quantity)],
        [member for member in members if isinstance(member, Rule)],
        [
            _groups.DIRECTION,
            SHEAR_THEORY,
            _threads.section_option("core", stress_area=("stress_area",), shank=("shank_area",)),
        ],
        {"design": design, "forces": _groups.forces},
        about="Equal bolts under a load in the plane of the joint, with friction neglected. For a load that tilts the "
        f"base, see `bolted-bracket`. {_groups.ABOUT}",
        layout=lines,
        for_layout=for_layout,
    )


TOPIC = for_layout(EXAMPLE)
