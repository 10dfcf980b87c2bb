"""What springs do that a table of expected values cannot show."""

import math

import pytest

from solver import InputError
from tests.support import solve_text, words

THREE = "given: {stiffness_1: 10 N/mm, stiffness_2: 20 N/mm, stiffness_3: 30 N/mm}\nfind: stiffness"


@pytest.mark.parametrize(
    ("layout", "stiffness"),
    [
        ("3 springs in series", 60 / 11),
        ("1 parallel 2 parallel 3", 60),
        ("(1 in parallel with 2) in series with 3", 15),
        ("2 series ((3 parallel 1))", 40 / 3),
    ],
)
def test_an_arrangement_is_read_as_written(layout, stiffness):
    solution = solve_text(f"topic: spring-combination\nlayout: [{layout}]\n{THREE}")
    assert solution.value("stiffness", "N/mm") == pytest.approx(stiffness)


@pytest.mark.parametrize(
    ("layout", "cause"),
    [
        ("1 series 2 parallel 3", "without brackets"),
        ("1 series 1", "each once"),
        ("9 in series", "each once"),
        ("(1 series 2", "bracket open"),
        ("1 series 2)", "between each two"),
        ("1 beside 2", "between each two"),
        ("1 2 series", "between each two"),
        ("() 1 series 2", "between each two"),
    ],
)
def test_an_arrangement_that_cannot_be_read_is_refused_at_its_line(layout, cause):
    with pytest.raises(InputError, match=cause) as refusal:
        solve_text(f"topic: spring-combination\nlayout: [{layout}]\n{THREE}")
    assert refusal.value.place.line == 2


def test_a_load_that_does_not_reach_the_inner_spring_is_refused():
    given = "outer_stiffness: 20 N/mm, inner_stiffness: 10 N/mm, length_difference: 15 mm, load: 200 N"
    with pytest.raises(InputError, match="reach the inner spring"):
        solve_text(f"topic: concentric-springs\ngiven: {{{given}}}\nfind: inner_load")


def test_a_load_below_the_initial_tension_is_refused():
    with pytest.raises(InputError, match="initial tension"):
        solve_text(
            "topic: extension-spring\ngiven: {load: 20 N, initial_tension: 30 N, stiffness: 2 N/mm}\nfind: deflection"
        )


def test_the_leaves_step_up_to_the_span():
    solution = solve_text("topic: leaf-spring\ngiven: {span: 1 m, band_width: 100 mm, leaves: 6}\nfind: lengths")
    assert "From 250 mm, each leaf is 150 mm longer than the last, until leaf 6" in words(solution)


DUTY = "load: 500 N, shear_stress: 350 MPa, shear_modulus: 82.7 GPa, index: 6"


def design(given, topic="helical-spring"):
    return solve_text(f"topic: {topic}\ngiven: {{{given}}}\nfind: design")


@pytest.mark.parametrize("length", ["free_length: 100 mm", "pitch: 10 mm"])
@pytest.mark.parametrize("aim", ["deflection: 20 mm", "stiffness: 25 N/mm"])
def test_a_given_length_leaves_the_wire_to_the_stress_and_the_coils_to_the_deflection(length, aim):
    solution = design(f"{DUTY}, {aim}, {length}")
    # The stress needs 5.23 mm, and the next gauge is 5.385 mm; 20*82700*5.385/(8*500*6^3) is 10.3 coils.
    assert solution.value("wire_diameter", "mm") == pytest.approx(5.385)
    assert solution.value("active_coils", "") == 11 and not solution.failed_checks


@pytest.mark.parametrize(
    "given",
    [
        f"{DUTY}, free_length: 80 mm",
        "min_load: 200 N, load: 400 N, fitted_length: 90 mm, loaded_length: 80 mm, inner_diameter: 25 mm, "
        "shear_stress: 400 MPa",
    ],
)
def test_coils_that_follow_from_lengths_are_rounded(given):
    solution = design(given)
    assert solution.value("active_coils", "") == math.ceil(solution.value("least_active_coils", ""))


def test_the_usual_gap_is_assumed_where_nothing_else_fixes_the_coils():
    given = "load: 500 N, deflection: 20 mm, free_length: 100 mm, wire_diameter: 5 mm"
    solution = solve_text(f"topic: helical-spring\ngiven: {{{given}}}\nfind: active_coils")
    # 100 = 5*(i + 2) + 20 + 1*(i + 1)
    assert solution.value("active_coils", "") == pytest.approx(11.5)


@pytest.mark.parametrize(
    "topic, given, cause",
    [
        ("helical-spring", "free_length: 80 mm", "clearance at full load"),
        ("rectangular-wire-spring", "free_length: 100 mm, width_ratio: 1.5", "room for the deflection"),
        ("concentric-springs", "free_length: 40 mm", "room for the deflection"),
        ("extension-spring", "free_length: 50 mm", "length of the body"),
    ],
)
def test_a_free_length_too_short_for_the_design_is_refused(topic, given, cause):
    with pytest.raises(InputError, match=cause):
        design(f"{DUTY}, deflection: 20 mm, {given}", topic)


@pytest.mark.parametrize(
    "question",
    [
        "topic: spring-impact\ngiven: {moving_mass: 10 kg, gravity: 10 m/s^2}",
        "topic: spring-combination\nlayout: [2 in series]\ngiven: {mass: 10 kg, gravity: 10 m/s^2}",
    ],
)
def test_a_given_gravity_is_used(question):
    assert solve_text(f"{question}\nfind: weight").value("weight", "N") == pytest.approx(100)


def test_an_uncorrected_torsion_spring_has_one_stress_at_both_fibres():
    given = "moment: 4 N*m, wire_diameter: 4 mm, stress_formula: none"
    solution = solve_text(f"topic: torsion-spring\ngiven: {{{given}}}\nfind: outer_stress")
    assert solution.value("outer_stress", "MPa") == pytest.approx(32 * 4000 / (math.pi * 4**3))


@pytest.mark.parametrize(
    ("given", "choose", "is_unrounded"),
    [
        ("solid_length: 100 mm", "", True),
        ("deflection: 28 mm", "", False),
        ("deflection: 28 mm", "active_coils: up to 0.5", False),
    ],
)
def test_a_design_says_when_it_leaves_the_coils_unrounded(given, choose, is_unrounded):
    given = f"load: 1200 N, shear_stress: 420 MPa, index: 6, {given}"
    solution = solve_text(f"topic: helical-spring\ngiven: {{{given}}}\nchoose: {{{choose}}}\nfind: design")
    assert ("not rounded" in words(solution)) == is_unrounded


def test_coils_given_as_the_turns_of_a_torsion_spring_draw_a_warning():
    solution = solve_text("topic: torsion-spring\ngiven: {turns: 6}\nfind: angle")
    assert "turns is 6" in solution.warnings[0]
