"""What cotter and knuckle joints do that a table of expected values cannot show."""

import pytest

from solver import InputError
from tests.support import solve_text, words

STRESSES = "load: 100 kN, tensile_stress: 100 MPa, shear_stress: 65 MPa, crushing_stress: 150 MPa"


def design(topic, choose="", given=STRESSES):
    return solve_text(f"topic: {topic}\ngiven: {{{given}}}\nchoose: {{{choose}}}\nfind: design")


@pytest.mark.parametrize("topic", ["cotter-joint", "knuckle-joint"])
@pytest.mark.parametrize("method", ["strength", "proportions"])
@pytest.mark.parametrize("shear, crushing", [(65, 150), (15, 200), (90, 40)])
def test_a_designed_joint_passes_a_check_of_every_mode(topic, method, shear, crushing):
    given = f"load: 80 kN, tensile_stress: 100 MPa, shear_stress: {shear} MPa, crushing_stress: {crushing} MPa"
    designed = design(topic, f"method: {method}", given)
    sizes = ", ".join(f"{entry.name}: {entry.value.exact} mm" for entry in designed.results)
    checked = solve_text(f"topic: {topic}\ngiven: {{{given}, {sizes}}}\nfind: check")
    assert len(checked.results) == {"cotter-joint": 11, "knuckle-joint": 9}[topic]
    assert not designed.failed_checks and not checked.failed_checks


@pytest.mark.parametrize(
    "topic, name",
    [("knuckle-joint", "pin_diameter"), ("cotter-joint", "cotter_width"), ("cotter-joint", "rod_diameter")],
)
def test_a_chosen_size_that_fails_is_kept_and_reported(topic, name):
    solution = design(topic, f"{name}: 30 mm")
    assert solution.value(name, "mm") == 30 and solution.failed_checks


def test_a_size_that_a_given_ratio_fixes_is_still_checked():
    assert design("cotter-joint", given=f"{STRESSES}, width_ratio: 3").failed_checks


def test_a_cotter_design_checks_every_mode_and_leaves_no_thin_end():
    solution = design("cotter-joint")
    rod = solution.value("rod_diameter", "mm")
    assert sum(step.name.startswith("check_") for step in solution.steps) == 11
    for end in ("spigot_end", "socket_end"):
        assert solution.value(f"least_{end}", "mm") < 0.75 * rod <= solution.value(end, "mm")


def test_a_tight_knuckle_pin_is_not_checked_in_bending():
    for fit, checks in (("loose", 9), ("tight", 8)):
        steps = design("knuckle-joint", f"pin_fit: {fit}").steps
        assert len({step.name.rstrip("_12") for step in steps if step.name.startswith("check_")}) == checks


def test_an_eye_narrower_than_its_pin_is_refused():
    with pytest.raises(InputError, match="wider than its pin"):
        design("knuckle-joint", given=f"{STRESSES}, pin_diameter: 50 mm, eye_diameter: 45 mm")


@pytest.mark.parametrize("topic", ["cotter-joint", "sleeve-cotter-joint"])
@pytest.mark.parametrize("crushing, is_crushed", [(95, True), (130, False)])
def test_a_spigot_sized_for_tension_says_if_it_would_crush(topic, crushing, is_crushed):
    # Tension needs 36.86 mm, on which a cotter a quarter as thick bears at 117.8 MPa.
    given = f"load: 40 kN, tensile_stress: 55 MPa, crushing_stress: {crushing} MPa"
    solution = solve_text(f"topic: {topic}\ngiven: {{{given}}}\nfind: spigot_diameter")
    assert ("too small for crushing" in words(solution)) == is_crushed


def test_a_size_asked_for_by_name_says_how_else_it_would_fail():
    given = "load: 40 kN, rod_diameter: 30 mm, eye_thickness: 10 mm, crushing_stress: 100 MPa"
    solution = solve_text(f"topic: knuckle-joint\ngiven: {{{given}}}\nfind: pin_diameter")
    assert "would fail by crushing of the eye" in words(solution)
