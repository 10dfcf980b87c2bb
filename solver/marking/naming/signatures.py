"""The marks that the usual slips leave: what a number that was used says beside the one that was needed."""

from __future__ import annotations

import math
from typing import NamedTuple

from solver.marking.digits import close, miscopy_of, swaps_of, tens_apart
from solver.marking.model.targets import Target
from solver.marking.slips import CLOSELY, figure, times_ten
from solver.trace.verdicts import Slip

TELLING, LIKELY, POSSIBLE = 4.0, 2.5, 1.5
"""How much a sign says for a slip, by how seldom it would fit by chance."""
_POWERS = (2, 3, 1 / 2, 1 / 3, 3 / 2, 2 / 3)


class Sign(NamedTuple):
    strength: float
    slip: Slip
    reason: str
    meant: Target | None = None
    """What belongs in the line, and is not there."""


def beside(used: float, meant: float, target: Target | None, slack: float = CLOSELY) -> Sign | None:
    """Where the number that was meant is known."""
    if not (used and meant):
        return None
    ratio = used / meant
    if ratio < 0:
        return Sign(LIKELY, "sign", f"The sign is wrong: it is {figure(meant)}.") if close(ratio, -1, slack) else None
    factor, behind = max(ratio, 1 / ratio), (target, *target.behind) if target else ()
    if (power := tens_apart(used, meant, slack)) and (abs(power) < 4 or not power % 3):
        return Sign(TELLING, "power-of-ten" if power % 3 else "unit", f"{times_ten(power, used, meant)}.")
    is_timed = not target or any(each.unit.turns or each.unit.text in ("h", "min") for each in behind)
    if is_timed and any(close(factor, each, CLOSELY) for each in (60, 3600, 1000 / 60)):
        return Sign(
            LIKELY + 1, "unit", f"{figure(used)} should be {figure(meant)}: seconds, minutes and hours are mixed."
        )
    if close(factor, 180 / math.pi, slack):
        return Sign(TELLING, "radians", "Degrees and radians are mixed.")
    if close(factor, 2, slack) and target and any(each in target.name for each in ("diam", "radi", "bore")):
        reason = f"{figure(used)} is used for {target.called}, {figure(meant)}: radius and diameter are mixed."
        return Sign(LIKELY + 1, "radius-diameter", reason)
    if miscopy_of(used, meant):
        strength = TELLING if miscopy_of(used, meant, swaps_only=True) else LIKELY
        return Sign(strength, "miscopied", f"{figure(used)} is miscopied from {figure(meant)}.")
    return None


def in_its_use(used: float, needed: float, slack: float, text: str) -> Sign | None:
    """A slip in how a number is used, whatever it stands for."""
    if close(needed, -used, slack):
        return Sign(LIKELY + 0.5, "sign", f"The sign before {figure(used)} is wrong.")
    if abs(needed) < slack * used or (close(needed, 1, slack) and used != 1):
        return Sign(POSSIBLE, "formula", f"{figure(used)} does not belong in this line.")
    if needed <= 0 or used <= 0:
        return None
    if close(needed * used, 1, slack):
        return Sign(LIKELY, "inverted", f"{figure(used)} is on the wrong side of the fraction.")
    if used not in (1, 2, 4, 8) and used < 1e30 and any(close(needed, used**power, slack) for power in _POWERS):
        return Sign(LIKELY, "formula", f"The power of {figure(used)} is wrong.")
    if "sin" in text or "cos" in text or "tan" in text:
        angle = math.radians(used)
        others = (math.pi / 2 - angle, math.atan(math.sin(angle)), math.asin(min(abs(math.tan(angle)), 1)))
        if any(close(math.radians(needed), each, slack) for each in others):
            return Sign(LIKELY, "formula", f"The wrong one of sine, cosine and tangent is taken of {figure(used)}°.")
    if close(max(needed / used, used / needed), 2, slack):
        return Sign(
            POSSIBLE + 0.5, "formula", f"{figure(used)} should be {figure(used * (2 if needed > used else 0.5))} here."
        )
    if meant := next((each for each in swaps_of(used) if close(needed, each, min(slack, CLOSELY))), 0):
        return Sign(LIKELY, "miscopied", f"Two digits of {figure(meant)} have changed places.")
    found = beside(used, needed, None, slack)
    return (
        found._replace(strength=found.strength - POSSIBLE)
        if found and found.slip in ("unit", "power-of-ten", "radians")
        else None
    )


def in_a_power(used: float, needed: float, slack: float) -> Sign | None:
    meant = next((each for each in (4, 10 / 3, 0.3, *_POWERS) if close(needed, each, slack)), None)
    return Sign(LIKELY + 1, "formula", f"The power {figure(used)} should be {figure(meant)}.") if meant else None
