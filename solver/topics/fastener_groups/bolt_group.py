"""Bolts under an eccentric load in the plane of the joint."""

from solver.engine import Assume, Quantity, Relation, Topic, Worksheet
from solver.topics._material import LEAST_SAFETY
from solver.topics._shear_theory import SHEAR_THEORY, in_shear
from solver.topics.bolts import _stresses, _threads
from solver.topics.fastener_groups import _groups

EXAMPLE = ("2 rows of 2",)

QUANTITIES = [
    _stresses.SHEAR_STRESS,
    _stresses.STRENGTH,
    _stresses.SHEAR_STRENGTH,
    LEAST_SAFETY,
    *_threads.QUANTITIES,
    Quantity("shear_planes", "m", "", "Shear planes of a bolt", usual=(1, 2)),
    Quantity("plate_thickness", "t", "mm", "Plate thickness", aliases=("thickness",)),
    Quantity("bearing_stress", "sigma_b", "MPa", "Bearing on the bolt", aliases=("crushing_stress",), limit="max"),
]

OPTIONS = [_groups.DIRECTION, SHEAR_THEORY, _threads.ON_THE_CORE]

RULES = [
    *_threads.on_section(Relation("tau = R/(m*{A})", weight=2)),
    Relation("n_s = tau_y/tau"),
    Relation("sigma_b = R/(d*t)"),
    *_threads.RELATIONS,
    Assume("m = 1", why="The bolts are in single shear.", weight=0),
    *in_shear("tau_y", "sigma_y"),
    *_threads.ASSUMPTIONS,
]


def design(sheet: Worksheet) -> None:
    """The size of the bolts."""
    _groups.forces(sheet)
    if sheet.states("bearing_stress") and sheet.has("plate_thickness"):
        _threads.try_threads(sheet, _neither_shears_nor_crushes, section_is_known=False)
    else:
        _threads.choose_size(sheet, ("shear_stress", "factor_of_safety"))


def _neither_shears_nor_crushes(sheet: Worksheet) -> bool:
    verdicts = [sheet.check_limit(limit) for limit in ("shear_stress", "factor_of_safety", "bearing_stress")]
    return all(verdicts)


def for_layout(layout: tuple[str, ...]) -> Topic:
    quantities, rules = _groups.quantities_and_rules(layout)
    return Topic(
        "bolt-group",
        "Eccentrically loaded bolts in shear",
        [*quantities, *QUANTITIES],
        [*rules, *RULES],
        OPTIONS,
        procedures={"design": design, "forces": _groups.forces},
        about="Equal bolts under a load in the plane of the joint, with friction neglected. For a load that tilts the "
        f"base, see `bolted-bracket`. {_groups.ABOUT}",
        layout=layout,
        for_layout=for_layout,
    )


TOPIC = for_layout(EXAMPLE)
