"""What the topics for steady loads say and refuse."""

import math

import pytest

from solver import InputError
from tests.support import solve_text, words

HEATED = "elastic_modulus: 200 GPa, expansion_coefficient: 1e-5 /K"


def solve(topic, given, find, more=""):
    return solve_text(f"topic: {topic}\ngiven: {{{given}}}\nfind: {find}\n{more}")


def test_a_stated_factor_of_safety_invents_no_stress():
    given = "stress_x: 80 MPa, shear_stress: 30 MPa, yield_strength: 400 MPa, factor_of_safety: 2"
    assert solve("failure-theories", given, "max_principal_stress").value(
        "max_principal_stress", "MPa"
    ) == pytest.approx(90)


def test_a_negative_axial_load_is_judged_on_its_compressive_side():
    given = "axial_load: -6 kN, eccentricity: 10 mm, width: 10 mm, depth: 60 mm, yield_strength: 100 MPa"
    assert solve("combined-loading", given, "factor_of_safety").value("factor_of_safety", "") == pytest.approx(5)


def test_a_load_at_failure_says_that_it_has_no_margin():
    assert "point of failure" in words(solve("failure-theories", "diameter: 20 mm, yield_strength: 300 MPa", "torque"))


def test_a_fall_in_temperature_is_told_from_the_data():
    solution = solve("thermal-stress", f"initial_temperature: 80 °C, final_temperature: 30 °C, {HEATED}", "stress")
    assert solution.value("stress", "MPa") == pytest.approx(100)
    assert "tensile" in words(solution)


@pytest.mark.parametrize("change", ["temperature_rise: 50 K", "temperature_fall: 50 K"])
def test_a_gap_that_never_closes_leaves_no_stress(change):
    assert solve("thermal-stress", f"length: 1 m, gap: 2 mm, {change}, {HEATED}", "stress").value("stress", "MPa") == 0


def test_a_short_column_is_not_left_to_euler_unremarked():
    given = "diameter: 40 mm, length: 300 mm, yield_strength: 300 MPa, formula: euler"
    assert "overstates" in words(solve("column", given, "critical_load"))


def test_a_chosen_section_that_is_too_small_fails():
    given = "axial_load: 20 kN, eccentricity: 30 mm, allowable_stress: 100 MPa"
    assert solve("combined-loading", given, "design", "choose: {diameter: 25 mm}").failed_checks


@pytest.mark.parametrize(
    ("topic", "given", "find", "cause"),
    [
        ("principal-stresses", "principal_stress_1: 10 MPa, principal_stress_2: 90 MPa", "max_shear_stress", "greater"),
        ("direct-stress", "load: 9 kN, diameter: 40 mm, wall_thickness: 4 mm", "stress", "hollow"),
        ("direct-stress", "load: 9 kN, area: 90 mm^2, allowable_stress: 80 MPa", "design", "no shape"),
        (
            "beam-bending",
            "loading: off-centre-load, load: 1 kN, length: 1 m, load_position: 2 m",
            "shear_force",
            "between",
        ),
        ("impact", "weight: 1 kN, length: 1 m, load_position: 2 m", "static_moment", "between"),
        ("pin-shear", "load: 9 kN, bearing_stress: 20 MPa", "design", "two sizes"),
        ("torsion", "torque: 90 N m", "design", "neither"),
    ],
)
def test_data_that_settle_nothing_are_refused(topic, given, find, cause):
    with pytest.raises(InputError, match=cause):
        solve(topic, given, find)


def test_a_load_between_walls_is_not_taken_for_an_end_load():
    with pytest.raises(InputError, match="joint_load"):
        solve("composite-bar", "area_1: 500 mm^2, load: 1 kN", "stress_1", "layout: [2 between walls]")


def test_a_composite_bar_says_how_its_parts_are_joined():
    with pytest.raises(InputError, match="how they are joined"):
        solve("composite-bar", "load: 1 kN", "stress_1", "layout: [2 parts]")


@pytest.mark.parametrize("ratio", [1, 1.5, 2, 3, 5, 10])
def test_a_twisted_rectangle_is_close_to_saint_venants_series(ratio):
    odd = range(1, 40, 2)
    stiffness = (1 - 192 / (math.pi**5 * ratio) * sum(math.tanh(n * math.pi * ratio / 2) / n**5 for n in odd)) / 3
    peak = 1 - 8 / math.pi**2 * sum(1 / (n**2 * math.cosh(n * math.pi * ratio / 2)) for n in odd)
    exact = 1e5 * peak / (stiffness * ratio * 20**3)
    section = "side: 20 mm" if ratio == 1 else f"width: 20 mm, depth: {20 * ratio} mm"
    found = solve("combined-loading", f"{section}, torque: 100 N*m", "torsional_stress")
    assert found.value("torsional_stress", "MPa") == pytest.approx(exact, rel=0.002 if ratio == 1 else 0.042)


def test_a_nearly_straight_beam_has_the_stress_of_a_straight_one():
    given = "moment: 100 N*m, width: 10 mm, depth: 10 mm, inner_radius: 1900 mm"
    solution = solve_text(f"topic: curved-beam\ngiven: {{{given}}}\nfind: stresses")
    assert solution.value("inner_stress", "MPa") == pytest.approx(600, rel=3e-3)
    assert solution.value("outer_stress", "MPa") == pytest.approx(-600, rel=3e-3)


def test_an_overloaded_hook_fails_its_check():
    given = "load: 50 kN, diameter: 40 mm, inner_radius: 40 mm, stress: 100 MPa"
    assert solve_text(f"topic: curved-beam\ngiven: {{{given}}}\nfind: stresses").failed_checks


SHAFT = "bending_moment: 3 kN*m, torque: 4 kN*m"


def diameter_for(shear=math.inf, tension=math.inf):
    return max(16 * 5e6 / (math.pi * shear), 32 * 4e6 / (math.pi * tension)) ** (1 / 3)


@pytest.mark.parametrize(("shear", "tension"), [(60, 100), (60, 70), (40, 200)])
def test_a_design_meets_allowable_stresses_in_both_shear_and_tension(shear, tension):
    given = f"{SHAFT}, allowable_shear_stress: {shear} MPa, allowable_stress: {tension} MPa"
    solution = solve("failure-theories", given, "design")
    assert solution.value("diameter", "mm") == math.ceil(diameter_for(shear, tension))
    assert not solution.failed_checks


def test_each_theory_takes_its_own_allowable_stress():
    given = f"{SHAFT}, allowable_shear_stress: 60 MPa, allowable_stress: 100 MPa, theory: [max-normal, max-shear]"
    solution = solve("failure-theories", given, "diameter")
    assert solution.value("diameter_max_normal", "mm") == pytest.approx(diameter_for(tension=100))
    assert solution.value("diameter_max_shear", "mm") == pytest.approx(diameter_for(shear=60))


@pytest.mark.parametrize(("diameter", "is_safe"), [(75, False), (76, True)])
def test_a_given_bar_is_checked_against_an_allowable_shear_stress(diameter, is_safe):
    solution = solve("failure-theories", f"{SHAFT}, allowable_shear_stress: 60 MPa, diameter: {diameter} mm", "check")
    assert bool(solution.failed_checks) != is_safe


def test_an_allowable_shear_stress_holds_on_planes_that_cut_the_free_face():
    given = "stress_x: 100 MPa, stress_y: 60 MPa, allowable_shear_stress: 40 MPa"
    solution = solve("failure-theories", given, "check")
    assert solution.value("actual_governing_shear_stress", "MPa") == pytest.approx(50)
    assert solution.failed_checks


@pytest.mark.parametrize(("stress", "extension"), [(100, 2), (100, 0.7)])
def test_a_struck_bar_is_designed_for_both_its_stress_and_its_extension(stress, extension):
    given = f"weight: 1 kN, height: 20 mm, length: 2 m, E: 200 GPa, stress: {stress} MPa, deflection: {extension} mm"
    stretch = min(extension, stress * 2000 / 200e3)
    area = 2 * 1000 * (20 + stretch) * 2000 / (200e3 * stretch**2)
    solution = solve("impact", given, "design")
    assert solution.value("diameter", "mm") == math.ceil(math.sqrt(4 * area / math.pi))
    assert not solution.failed_checks


def test_a_column_is_checked_for_both_its_factor_of_safety_and_its_stress():
    given = "load: 50 kN, eccentricity: 10 mm, length: 1 m, S_y: 300 MPa, factor_of_safety: 2, allowable_stress: 60 MPa"
    checks = {step.name for step in solve("column", given, "design").steps if step.kind == "check"}
    assert checks == {"check_factor_of_safety", "check_max_stress"}


@pytest.mark.parametrize("topic", ["curved-beam", "beam-bending"])
@pytest.mark.parametrize("section", ["round", "circle"])
def test_a_section_has_the_same_names_in_straight_and_curved_beams(topic, section):
    solution = solve(topic, f"section: {section}, diameter: 20 mm", "area")
    assert solution.value("area", "mm^2") == pytest.approx(100 * math.pi)


def test_a_tube_whose_sizes_are_fixed_is_checked_and_not_enlarged():
    given = "load: 90 kN, inner_diameter: 20 mm, diameter_ratio: 0.8, length: 1 m, stress: 100 MPa, extension: 1 mm"
    solution = solve("direct-stress", given, "design")
    assert solution.value("diameter", "mm") == pytest.approx(25)
    assert solution.failed_checks


def test_a_shear_strength_follows_the_theory_that_is_named():
    given = "yield_strength: 300 MPa, factor_of_safety: 2, shear_theory: distortion-energy"
    assert solve("torsion", given, "shear_stress").value("shear_stress", "MPa") == pytest.approx(86.6, rel=1e-3)
