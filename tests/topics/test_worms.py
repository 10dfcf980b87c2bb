"""The verdicts of a worm design, and the proportions that it chooses."""

import pytest

from tests.support import solve_text, words

DESIGN = """
topic: worm-gear
given: {power: 2 kW, worm_speed: 1200 rpm, ratio: 30, centre_distance: 160 mm}
find: design
"""


@pytest.mark.parametrize(("lead_angle", "verdict"), [("4 deg", "locks itself"), ("12 deg", "does not lock")])
def test_a_flat_thread_locks_itself_and_that_is_no_failure(lead_angle, verdict):
    solution = solve_text(f"topic: worm-gear\ngiven: {{lead_angle: {lead_angle}, friction: 0.1}}\nfind: self_locking")
    assert verdict in words(solution)
    assert not solution.failed_checks


def test_a_hot_drive_is_told_to_add_cooling():
    assert "add fins" in words(solve_text(DESIGN))
    assert "unaided" in words(solve_text(DESIGN, power="1 kW"))


def test_too_much_power_for_the_centre_distance_fails():
    assert solve_text(DESIGN, power="15 kW").failed_checks


@pytest.mark.parametrize("ratio", [7.5, 12, 18.3, 25, 27, 40, 50, 72])
@pytest.mark.parametrize("distance", [100, 180, 225, 350])
def test_any_ratio_and_centre_distance_give_a_fair_worm(ratio, distance):
    solution = solve_text(DESIGN, ratio=str(ratio), centre_distance=f"{distance} mm")
    assert 6 <= solution.value("quotient") <= 20
    assert solution.value("wheel_teeth") / solution.value("starts") == pytest.approx(ratio, rel=0.02)
    span = solution.value("worm_diameter", "mm") + solution.value("wheel_diameter", "mm")
    assert span / 2 == pytest.approx(distance, rel=0.15)
