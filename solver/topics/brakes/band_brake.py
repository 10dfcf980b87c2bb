"""Simple band brakes, with one end of the band anchored at the fulcrum."""

from dataclasses import replace

from solver.engine import Topic, Worksheet
from solver.topics.brakes import _band_levers, _bands, _hoist, _lever

QUANTITIES = [
    *_bands.QUANTITIES,
    *_bands.LINING_QUANTITIES,
    *_band_levers.QUANTITIES,
    *_lever.QUANTITIES,
    *_bands.SHAFT,
]

OPTIONS = [
    replace(_band_levers.ROTATION, implied_by={"tight-end": ("tight_arm",), "slack-end": ("slack_arm",)}),
    _bands.TENSION_RADIUS,
    *_hoist.OPTIONS,
]

RULES = [
    *_bands.RULES,
    *_bands.LINING_RULES,
    *_band_levers.RULES,
    *_band_levers.SIMPLE,
    _bands.USUAL_THICKNESS,
    *_lever.RULES,
]


def design(sheet: Worksheet) -> None:
    """The forces, and the size of the brake."""
    _bands.design(sheet)
    _lever.design(sheet)


TOPIC = Topic(
    "band-brake",
    "Simple band brake",
    QUANTITIES,
    RULES,
    OPTIONS,
    procedures={"design": design},
    about="The band passes over the drum. Its left end is anchored at the fulcrum and the lever pulls its right end, "
    "which is the slack one when the drum turns clockwise. For a figure drawn another way, state the rotation as "
    "`slack-end` or `tight-end`. Arms are measured from the fulcrum, square to their forces.",
)
