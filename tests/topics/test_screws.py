"""What power screws do that a table of expected values cannot show."""

import pytest

from solver import InputError
from tests.support import solve_text

SCREW = "major_diameter: 40 mm, pitch: 7 mm, load: 10 kN, friction: 0.1"


def screw(given, find):
    return solve_text(f"topic: power-screw\ngiven: {{{given}}}\nfind: {find}")


@pytest.mark.parametrize("starts, verdict", [(1, "is self-locking"), (3, "overhauls")])
def test_self_locking_is_a_verdict_and_no_failure(starts, verdict):
    solution = screw(f"{SCREW}, starts: {starts}", "self_locking")
    assert verdict in solution.steps[-1].why and not solution.failed_checks


def test_a_negative_lowering_torque_is_explained():
    solution = screw(f"{SCREW}, starts: 3", "lowering_torque")
    assert solution.value("lowering_torque", "N*m") < 0
    assert any("runs down by itself" in step.why for step in solution.steps)


def test_a_collar_of_unknown_size_is_not_ignored():
    with pytest.raises(InputError, match="too little data"):
        screw(f"{SCREW}, collar_friction: 0.1", "torque")


def test_a_given_screw_that_is_too_small_fails():
    assert screw(f"{SCREW}, compressive_stress: 10 MPa", "design").failed_checks


def test_no_standard_screw_carries_too_great_a_load():
    with pytest.raises(InputError, match="no design exists"):
        screw("load: 900 kN, friction: 0.1, compressive_stress: 60 MPa", "design")


def test_the_cup_and_the_body_of_a_jack_are_in_whole_millimetres():
    solution = solve_text("topic: screw-jack\ngiven: {load: 50 kN, lift: 250 mm}\nfind: design")
    # A 36 mm screw has a 63 mm head, and its nut a 74 mm collar: 63/4, 2.25*74 and 1.75*167 are each rounded up.
    expected = {"collar_inner_diameter": 16, "base_inner_diameter": 167, "base_outer_diameter": 293}
    assert {name: solution.value(name, "mm") for name in expected} == pytest.approx(expected)
