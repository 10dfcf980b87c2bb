"""What keys and splines do that a table of expected values cannot show."""

import math

import pytest

from solver import InputError
from tests.support import solve_text

SPLINES = "splines: 8, minor_diameter: 52 mm, major_diameter: 60 mm, width: 10 mm"


def spline(given, find):
    return solve_text(f"topic: spline\ngiven: {{{SPLINES}, {given}}}\nfind: {find}")


def test_a_given_key_that_is_too_short_fails_its_check():
    given = "{torque: 900 N*m, shaft_diameter: 45 mm, length: 30 mm, shear_stress: 60 MPa, crushing_stress: 120 MPa}"
    assert solve_text(f"topic: parallel-key\ngiven: {given}\nfind: design").failed_checks


def test_an_sae_fit_with_eight_splines_is_refused():
    given = "{splines: 8, fit: sliding, major_diameter: 50 mm, length: 60 mm, bearing_pressure: 7 MPa}"
    with pytest.raises(InputError, match="4, 6, 10 or 16"):
        solve_text(f"topic: spline\ngiven: {given}\nfind: torque")


@pytest.mark.parametrize("shear", [5, 50])
def test_a_splined_hub_is_long_enough_for_both_the_pressure_and_the_shear(shear):
    given = f"torque: 900 N*m, bearing_pressure: 30 MPa, spline_shear_stress: {shear} MPa"
    needed = 900e3 / 28 / 8 / min(30 * 4, shear * 10)
    assert spline(given, "length").value("length", "mm") == pytest.approx(needed)
    designed = spline(given, "design")
    assert designed.value("length", "mm") == math.ceil(needed)
    assert not designed.failed_checks


@pytest.mark.parametrize(
    "limits",
    [
        {"bearing_pressure": 30, "shaft_shear_stress": 20},
        {"bearing_pressure": 30, "spline_shear_stress": 5},
        {"spline_shear_stress": 5, "shaft_shear_stress": 90},
        {"bearing_pressure": 6, "spline_shear_stress": 5, "shaft_shear_stress": 20},
    ],
)
def test_splines_carry_the_torque_that_their_weakest_part_allows(limits):
    torque_per_stress = {
        "bearing_pressure": 8 * 4 * 60 * 28,
        "spline_shear_stress": 8 * 10 * 60 * 28,
        "shaft_shear_stress": math.pi * 52**3 / 16,
    }
    given = ", ".join(f"{name}: {stress} MPa" for name, stress in limits.items())
    least = min(torque_per_stress[name] * stress for name, stress in limits.items())
    assert spline(f"length: 60 mm, {given}", "torque").value("torque", "N*mm") == pytest.approx(least)


def test_a_short_hub_takes_a_larger_spline():
    given = "torque: 900 N*m, shaft_shear_stress: 60 MPa, bearing_pressure: 20 MPa, length: 50 mm"
    solution = solve_text(f"topic: spline\ngiven: {{{given}}}\nfind: design")
    assert 8 * 900e3 / (8 * 50 * (60**2 - 52**2)) > 20 > 8 * 900e3 / (8 * 50 * (65**2 - 56**2))
    assert solution.value("minor_diameter", "mm") == 56
    assert not solution.failed_checks
