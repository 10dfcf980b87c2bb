"""Band brakes with both ends of the band on the lever."""

from solver.engine import Option, Quantity, Relation, Topic
from solver.topics.brakes import _band_levers, _bands, _hoist

QUANTITIES = [
    *_bands.QUANTITIES,
    *_bands.LINING_QUANTITIES,
    *_band_levers.QUANTITIES,
    _band_levers.OTHER_ARM,
    Quantity("self_locking_friction", "mu_lock", "", "Coefficient for self-locking"),
    Quantity("self_locking_arm", "b_lock", "mm", "Other arm for self-locking"),
    Quantity("self_locking_band_arm", "a_lock", "mm", "Pulled arm for self-locking"),
    *_bands.SHAFT,
]


OPTIONS = [
    _band_levers.ROTATION,
    Option(
        "lever_kind",
        "Lever",
        _band_levers.TWO_ARMED_KINDS,
        default="differential",
        reason="The other end helps the operating force.",
    ),
    _band_levers.LOCKING,
    _bands.TENSION_RADIUS,
    *_hoist.OPTIONS,
]

HELPED_BY_TIGHT = _band_levers.SLACK_PULLED | _band_levers.DIFFERENTIAL
HELPED_BY_SLACK = _band_levers.TIGHT_PULLED | _band_levers.DIFFERENTIAL
LONGER, SHORTER = (f"With this arm or a {word} one, no operating force is needed." for word in ("longer", "shorter"))
RULES = [
    *_bands.RULES,
    *_bands.LINING_RULES,
    *_band_levers.RULES,
    *_band_levers.TWO_ARMED,
    Relation(
        "mu_lock = ln(a/b)/theta",
        why="Turning so that the tight end helps the lever, the brake locks once the tension ratio reaches $a/b$.",
        weight=1.5,
        when=_band_levers.DIFFERENTIAL,
    ),
    Relation("b_lock = a/R", why=LONGER, weight=1.5, when=HELPED_BY_TIGHT),
    Relation("b_lock = a*R", why=LONGER, weight=1.5, when=HELPED_BY_SLACK),
    Relation("a_lock = b*R", why=SHORTER, weight=1.5, when=HELPED_BY_TIGHT),
    Relation("a_lock = b/R", why=SHORTER, weight=1.5, when=HELPED_BY_SLACK),
    _bands.USUAL_THICKNESS,
]

TOPIC = Topic(
    "differential-band-brake",
    "Differential band brake",
    QUANTITIES,
    RULES,
    OPTIONS,
    procedures={"design": _bands.design},
    about="The pulled end resists the operating force, and is the slack one when the drum turns clockwise. The other "
    "end helps that force, or resists it too on an additive (two-way) lever. For a figure drawn another way, state "
    "the rotation as `slack-end` or `tight-end`. To work both rotations give `band_arm` and `other_arm`, which stay "
    "put when the tensions change places.",
)
