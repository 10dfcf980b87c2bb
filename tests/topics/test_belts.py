"""Counting belts, and rounding their lengths and pulleys."""

import pytest

from solver import InputError
from tests.support import solve_text

DRIVE = """
topic: v-belt
given: {power: 20 kW, velocity: 15 m/s, lap: 160 deg, friction: 0.25, max_tension: 500 N, mass_per_length: 0.2 kg/m}
find: design
"""


@pytest.mark.parametrize(("belts", "fails"), [(3, True), (4, False)])
def test_a_stated_number_of_belts_is_checked(belts, fails):
    assert bool(solve_text(DRIVE + f"choose: {{belts: {belts}}}").failed_checks) == fails
    assert bool(solve_text(DRIVE, belts=str(belts)).failed_checks) == fails


def test_a_belt_too_fast_to_grip_is_refused():
    with pytest.raises(InputError, match="centrifugal"):
        solve_text(DRIVE, velocity="55 m/s")


SELECTION = """
topic: v-belt-selection
given: {power: 3 kW, driver_speed: 1440 rpm, driven_speed: 500 rpm, driver_diameter: 100 mm, centre_distance: 500 mm}
find: design
"""


def test_a_standard_length_moves_the_centres_and_leaves_the_pulleys():
    solution = solve_text(SELECTION)
    assert solution.value("driven_diameter", "mm") == pytest.approx(288)
    assert solution.figures[0].printed["centre_distance"].exact == solution.value("actual_centre_distance", "mm") != 500


def test_a_standard_pulley_gives_an_actual_speed():
    solution = solve_text(SELECTION + "choose: {driven_diameter: standard}")
    assert solution.value("actual_driven_speed", "rpm") == pytest.approx(1440 * 100 / 280)


def test_centres_too_far_apart_for_any_standard_belt_are_refused():
    with pytest.raises(InputError, match="no standard belt of section A"):
        solve_text(SELECTION, centre_distance="4 m")
