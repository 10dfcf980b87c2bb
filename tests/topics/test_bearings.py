"""What the bearing topics do that a table of values cannot show."""

import pytest

from solver import InputError
from tests.support import solve_text, words

SELECTION = """
topic: rolling-bearing
given: {radial_load: 5 kN, axial_load: 3 kN, speed: 1440 rpm, life_hours: 1000 h, bore: 50 mm}
find: select
"""
JOURNAL = """
topic: journal-bearing
given:
  {diameter: 50 mm, length: 100 mm, load: 2 kN, speed: 100 rpm, viscosity: 0.02 Pa*s, clearance_ratio: 0.001,
   oil_temperature: 70 degC, ambient_temperature: 30 degC}
find: [cooling]
"""


def test_each_bearing_tried_has_its_own_thrust_factor():
    solution = solve_text(SELECTION)
    assert solution.value("thrust_factor_trial_1", "") == pytest.approx(1.2845, rel=1e-4)
    assert solution.value("thrust_factor", "") == pytest.approx(1.4049, rel=1e-4)


def test_a_chosen_bearing_that_is_too_light_fails_its_check():
    assert solve_text(SELECTION + "choose: {selected_bearing: 6010}").failed_checks


def test_a_chosen_bearing_must_fit_the_shaft():
    with pytest.raises(InputError, match="does not fit"):
        solve_text(SELECTION + "choose: {selected_bearing: 6312}")


@pytest.mark.parametrize(
    ("change", "cause"),
    [
        ({"radial_load": "80 kN"}, "lasts long enough"),
        ({"bore": "52 mm"}, "no bore of 52 mm"),
        ({"bearing_type": "roller"}, "ball bearings only"),
        ({"bearing": "6210"}, "still to be selected"),
    ],
)
def test_a_selection_that_cannot_be_made_says_why(change, cause):
    with pytest.raises(InputError, match=cause):
        solve_text(SELECTION, **change)


def test_a_shaft_between_bores_takes_the_next_one_up():
    assert solve_text(SELECTION.replace("bore: 50", "shaft_diameter: 52")).value("bore", "mm") == 55


def test_a_slow_journal_needs_no_cooling():
    assert any("no artificial cooling" in step.why for step in solve_text(JOURNAL).steps)


def test_the_performance_table_is_refused_for_another_length():
    with pytest.raises(InputError, match="table_length_ratio"):
        solve_text(JOURNAL + "choose: {friction_formula: raimondi-boyd}")


def test_a_bearing_that_cools_itself_needs_no_flow_of_oil():
    given = "heat_generated: 10 W, heat_dissipated: 15 W, oil_rise: 10 K"
    assert solve_text(f"topic: journal-bearing\ngiven: {{{given}}}\nfind: oil_flow").value("oil_flow", "kg/s") == 0


@pytest.mark.parametrize("kind", ["ball", "roller"])
def test_a_roller_bearing_is_told_that_the_thrust_factors_are_for_balls(kind):
    given = f"bearing_type: {kind}, radial_load: 5 kN, axial_load: 3 kN, static_rating: 20 kN"
    solution = solve_text(f"topic: rolling-bearing\ngiven: {{{given}}}\nfind: equivalent_load")
    assert ("give X and Y for rollers" in words(solution)) == (kind == "roller")


@pytest.mark.parametrize("length", [50, 100])
def test_the_rise_of_the_cooling_oil_does_not_decide_the_friction(length):
    solution = solve_text(JOURNAL.replace("cooling", "friction"), length=f"{length} mm", oil_rise="10 K")
    pressure = 2000 / (50 * length)
    assert solution.value("friction") == pytest.approx(33e-8 * 0.02 * 100 / pressure / 0.001 + 0.002)
