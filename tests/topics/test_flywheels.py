"""Diagrams that cannot be those of a steady cycle, and the weight of a wheel."""

import pytest

from solver import InputError
from tests.support import solve_text, words


def fluctuation(given):
    return solve_text(f"topic: flywheel\ngiven: {{{given}}}\nfind: energy_fluctuation")


def areas(*sizes):
    return "energy_scale: 2 J/mm^2, " + ", ".join(f"area_{i}: {size} mm^2" for i, size in enumerate(sizes, 1))


def test_areas_without_their_signs_are_refused():
    with pytest.raises(InputError, match="below the mean torque negative"):
        fluctuation(areas(100, 150, 120, 70))


def test_areas_that_nearly_close_are_worked_and_remarked_on():
    assert "do not quite add up" in words(fluctuation(areas(100, -150, 120, -60)))
    assert "do not quite add up" not in words(fluctuation(areas(100, -150, 120, -70)))


@pytest.mark.parametrize(("more", "cause"), [("order: 4", "2 or 3"), ("order: 2, cosine_torque: 50 N*m", "no cosine")])
def test_harmonics_with_no_formula_are_refused(more, cause):
    with pytest.raises(InputError, match=cause):
        fluctuation(f"sine_torque: 900 N*m, load_sine_torque: 300 N*m, {more}")


@pytest.mark.parametrize(("gravity", "mass"), [("", 1000 / 9.81), (", gravity: 10 m/s^2", 100)])
def test_the_weight_of_a_flywheel_heeds_the_gravity_that_is_given(gravity, mass):
    solution = solve_text(f"topic: flywheel\ngiven: {{weight: 1000 N{gravity}}}\nfind: mass")
    assert solution.value("mass", "kg") == pytest.approx(mass)
