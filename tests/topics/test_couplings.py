"""What couplings do that a table of expected values cannot show."""

import math

import pytest

from tests.support import solve_text

DUTY = "power: 15 kW, speed: 200 rpm, shear_stress: 40 MPa"
TORQUE = 15e6 * 60 / (2 * math.pi * 200)


def flange(more):
    return solve_text(f"topic: flange-coupling\ngiven: {{{DUTY}, {more}}}\nfind: design")


def design(topic, more):
    solution = solve_text(f"topic: {topic}\ngiven: {{{DUTY}, {more}}}\nfind: design")
    assert not solution.failed_checks
    return solution


def test_a_weak_key_lengthens_the_hub():
    solution = flange("crushing_stress: 50 MPa")
    assert not solution.failed_checks
    assert solution.value("hub_length", "mm") == solution.value("key_length", "mm") == 128


def test_a_given_hub_that_is_too_short_fails_its_key():
    assert flange("crushing_stress: 50 MPa, hub_length: 70 mm").failed_checks


def test_a_weak_iron_widens_the_hub_and_the_bolt_circle():
    solution = flange("flange_shear_stress: 2 MPa")
    assert not solution.failed_checks
    assert solution.value("bolt_circle", "mm") > solution.value("hub_diameter", "mm") > 120


def test_given_bolts_that_are_too_thin_fail():
    assert flange("bolt_diameter: 6 mm").failed_checks


def test_a_given_pin_that_is_too_thin_fails():
    given = f"{{{DUTY}, bearing_pressure: 0.5 MPa, pin_diameter: 12 mm}}"
    assert solve_text(f"topic: bushed-pin-coupling\ngiven: {given}\nfind: design").failed_checks


def test_bolts_are_thickened_where_a_given_flange_would_crush_them():
    solution = design("flange-coupling", "flange_thickness: 10 mm, bolt_crushing_stress: 20 MPa")
    assert solution.value("least_bolt_diameter", "mm") == pytest.approx(TORQUE / (4 * 75) / (10 * 20))
    assert solution.value("bolt_diameter", "mm") == 12


@pytest.mark.parametrize("crushing", [20, 100])
def test_bolts_asked_for_by_name_meet_both_shear_and_crushing(crushing):
    bolts = "bolts: 4, bolt_circle: 150 mm, flange_thickness: 10 mm, bolt_shear_stress: 40 MPa"
    question = f"topic: flange-coupling\ngiven: {{{bolts}, bolt_crushing_stress: {crushing} MPa, %s}}\nfind: %s"
    diameter = max(math.sqrt(4 * 3000 / (math.pi * 40)), 3000 / (10 * crushing))
    sized = solve_text(question % ("torque: 900 N*m", "bolt_diameter"))
    assert sized.value("bolt_diameter", "mm") == pytest.approx(diameter)
    rated = solve_text(question % (f"bolt_diameter: {diameter} mm", "torque"))
    assert rated.value("torque", "N*m") == pytest.approx(900)


def test_the_neck_of_a_pin_is_thickened_to_meet_its_limit():
    solution = design("bushed-pin-coupling", "neck_shear_stress: 5 MPa")
    force = 2 * TORQUE / (5 * solution.value("pin_circle", "mm"))
    assert 4 * force / (math.pi * solution.value("neck_diameter", "mm") ** 2) <= 5


def test_a_bush_of_given_proportions_keeps_its_pins_close_to_the_hub():
    solution = design("bushed-pin-coupling", "bearing_pressure: 0.5 MPa, bush_ratio: 1")
    assert solution.value("pin_circle", "mm") == pytest.approx(100 + solution.value("bush_diameter", "mm") + 12)


@pytest.mark.parametrize("diameter", range(36, 46, 2))
def test_a_bush_of_any_given_diameter_has_a_bore(diameter):
    solution = solve_text(f"topic: bushed-pin-coupling\ngiven: {{{DUTY}, bush_diameter: {diameter} mm}}\nfind: bush")
    assert diameter - solution.value("bush_bore", "mm") in (pytest.approx(12), pytest.approx(18))


def test_the_key_of_a_clamp_meets_a_stated_crushing_stress():
    solution = design("clamp-coupling", "bolt_stress: 70 MPa, crushing_stress: 60 MPa")
    assert solution.value("key_length", "mm") == math.ceil(4 * TORQUE / (50 * 9 * 60))
