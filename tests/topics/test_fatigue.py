"""What the fatigue and fracture topics say and refuse."""

import math

import pytest

from solver import InputError
from tests.support import solve_text, words

STEEL = "ultimate_strength: 600 MPa, endurance_limit: 200 MPa"


def solve(topic, given, find, more=""):
    return solve_text(f"topic: {topic}\ngiven: {{{given}}}\nfind: {find}\n{more}")


def test_a_stress_within_the_endurance_limit_has_no_number_of_cycles():
    solution = solve("fatigue-life", f"{STEEL}, stress_amplitude: 150 MPa", "life")
    assert "infinite life" in words(solution)
    assert "cycles" not in [step.name for step in solution.steps]


@pytest.mark.parametrize(("stress", "said"), [(150, "ends at a million"), (580, "low-cycle")])
def test_a_life_off_the_line_is_flagged(stress, said):
    assert said in words(solve("fatigue-life", f"{STEEL}, stress_amplitude: {stress} MPa", "cycles"))


@pytest.mark.parametrize(
    "cycle",
    [
        "max_stress: 400 MPa, min_stress: -100 MPa",
        "stress_amplitude: 250 MPa, mean_stress: 50 MPa",
        "max_stress: 400 MPa, stress_amplitude: 250 MPa",
        "max_stress: 400 MPa, stress_ratio: 0",
        "max_load: 40 kN, min_load: 0 kN, diameter: 10 mm",
    ],
)
def test_a_mean_stress_is_never_ignored_in_a_life(cycle):
    with pytest.raises(InputError, match="needs a criterion"):
        solve("fatigue-life", f"{STEEL}, {cycle}", "cycles")


@pytest.mark.parametrize(
    ("cycle", "cause"),
    [
        ("max_stress: 50 MPa, min_stress: -200 MPa, mean: tensile", "mean: compressive"),
        ("max_stress: 200 MPa, min_stress: -50 MPa, mean: compressive", "is negative"),
        ("max_moment: 50 N m, min_moment: -200 N m, diameter: 20 mm, mean: compressive", "side of a beam"),
    ],
)
def test_a_mean_of_the_wrong_sense_is_refused(cycle, cause):
    with pytest.raises(InputError, match=cause):
        solve("fluctuating-stress", f"{STEEL}, {cycle}", "factor_of_safety")


def test_a_chosen_size_that_is_too_small_fails():
    given = f"{STEEL}, max_load: 100 kN, min_load: 0 kN, factor_of_safety: 2"
    assert solve("fluctuating-stress", given, "design", "choose: {diameter: 20 mm}").failed_checks


def test_torsion_alone_takes_no_bending():
    given = "max_torque: 500 N m, min_torque: 0 N m, bending_moment: 90 N m, diameter: 40 mm, criterion: torsion"
    with pytest.raises(InputError, match="no other load"):
        solve("shaft-fatigue", f"{given}, yield_strength: 400 MPa, endurance_limit: 200 MPa", "factor_of_safety")


def test_no_cycles_remain_once_the_life_is_spent():
    with pytest.raises(InputError):
        solve("cumulative-damage", "life_1: 5000, cycles_1: 6000, life_2: 90000", "cycles_2", "layout: [2 levels]")


def test_the_levels_must_be_counted():
    with pytest.raises(InputError, match="number of levels"):
        solve("cumulative-damage", "life_1: 5000", "life", "layout: [many]")


def test_a_crack_past_its_critical_size_runs():
    given = "stress: 400 MPa, crack_length: 20 mm, toughness: 40 MPa m^0.5"
    assert "the crack runs" in words(solve("fracture", given, "factor_of_safety"))


def test_a_compressive_mean_is_told_from_the_data():
    solution = solve("fluctuating-stress", f"{STEEL}, max_stress: 50 MPa, min_stress: -200 MPa", "factor_of_safety")
    assert solution.value("factor_of_safety", "") == pytest.approx(200 / 125)


def test_loads_that_act_together_at_a_notch_are_not_taken_one_at_a_time():
    given = "diameter: 30 mm, moment: 300 N m, torque: 400 N m, concentration_factor: 1.5"
    with pytest.raises(InputError, match="their own factor"):
        solve("stress-concentration", given, "max_stress")


def test_a_thrust_on_a_shaft_is_told_from_its_sign():
    given = f"{STEEL}, diameter: 40 mm, bending_moment: 500 N m, steady_axial_load: -60 kN"
    amplitude, mean = 32 * 500e3 / (math.pi * 40**3), 4 * 60e3 / (math.pi * 40**2)
    found = solve("shaft-fatigue", given, "factor_of_safety").value("factor_of_safety", "")
    assert found == pytest.approx(1 / (amplitude / 200 + mean / 600))


def test_a_steady_moment_keeps_a_compressive_mean_from_being_ignored():
    given = "diameter: 40 mm, max_moment: 500 N m, min_moment: 100 N m, torque: 90 N m, steady_axial_load: -9 kN"
    with pytest.raises(InputError, match="cannot be ignored"):
        solve("shaft-fatigue", f"{given}, {STEEL}, compressive_mean: ignored", "factor_of_safety")


@pytest.mark.parametrize("criterion, is_idle", [("soderberg", True), ("torsion", False)])
def test_a_strength_in_shear_that_the_criterion_ignores_is_remarked_on(criterion, is_idle):
    given = f"{STEEL}, yield_strength: 450 MPa, shear_yield_strength: 240 MPa, diameter: 50 mm, criterion: {criterion}"
    solution = solve("shaft-fatigue", f"{given}, max_torque: 2000 N m, min_torque: -800 N m", "factor_of_safety")
    assert ("is not used" in words(solution)) == is_idle
