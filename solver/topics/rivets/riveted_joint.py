"""Riveted lap and butt joints, worked for one pitch length."""

from solver.engine import Assume, Topic
from solver.topics.rivets import _seams

QUANTITIES = _seams.QUANTITIES

OPTIONS = [_seams.JOINT, *_seams.OPTIONS]

RULES = [
    *_seams.RELATIONS,
    Assume("k = 2", why="Both sections carry their full share; boiler codes allow 1.875.", allowed=(1.75, 2)),
    *_seams.ASSUMPTIONS,
]

TOPIC = Topic(
    "riveted-joint",
    "Riveted joint",
    QUANTITIES,
    RULES,
    OPTIONS,
    procedures={"design": _seams.design, "strengths": _seams.strengths},
    about="A long seam, worked for one pitch of its outer row. A double-riveted joint has `rows: 2`; in a butt joint, "
    "count one side only. If only one of the hole and the rivet is given, it serves for both. Give the allowable "
    "stresses, or the ultimate ones with a factor of safety: `strength` is then the safe load, `rupture_load` breaks "
    "the joint, and `plate_stress`, `rivet_stress` and `bearing_stress` are the stresses at work. `pitch` asked for "
    "by name makes the plate as strong as the rivets; `design` also keeps it within its limits. See `boiler-joint` "
    "for a shell, `diamond-joint` for a bar of given width, and `rivet-group` for an eccentric load.",
)
