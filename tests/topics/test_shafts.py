"""What shafts do that a table of expected values cannot show."""

import math

import pytest

from solver import InputError
from tests.support import solve_text, words


def test_a_chosen_shaft_that_is_too_thin_fails_its_check():
    solution = solve_text(
        "topic: shaft\ngiven: {torque: 1 kN*m, shear_stress: 40 MPa}\nchoose: {diameter: 45 mm}\nfind: design"
    )
    assert solution.failed_checks


def test_a_bore_wider_than_the_shaft_is_refused():
    with pytest.raises(InputError, match=r"bore|diameter_ratio"):
        solve_text("topic: shaft\ngiven: {torque: 1 kN*m, diameter: 40 mm, bore: 50 mm}\nfind: shear_stress")


def test_no_bore_is_found_where_even_a_solid_shaft_twists_too_far():
    given = "{torque: 4 kN*m, diameter: 80 mm, shear_stress: 50 MPa, twist: 0.5 deg, length: 1 m, G: 80 GPa}"
    with pytest.raises(InputError, match="solid shaft's capacity"):
        solve_text(f"topic: shaft\ngiven: {given}\nfind: diameter_ratio")


@pytest.mark.parametrize(
    ("layout", "cause"),
    [
        ("bearing A, load C down", "two bearings"),
        ("bearing A, load A down, bearing B", "used twice"),
        ("bearing A, cam C down, bearing B", "not part of"),
        ("bearing A, load C, bearing B", "does not describe a load"),
        ("bearing A, gear C tangential up radial down, bearing B", "right angles"),
        ("bearing A, load C down, bearing B", "B must lie beyond C"),
    ],
)
def test_an_impossible_layout_is_refused(layout, cause):
    given = "{load_c: 1 kN, position_c: 600 mm, position_b: 500 mm}"
    with pytest.raises(InputError, match=cause):
        solve_text(f"topic: shaft-loads\nlayout: [{layout}]\ngiven: {given}\nfind: reactions")


def test_a_load_is_limited_by_whichever_stress_governs():
    given = "{torque: 500 N*m, diameter: 50 mm, span: 1 m, shear_stress: 60 MPa, normal_stress: 50 MPa}"
    solution = solve_text(f"topic: shaft\ngiven: {given}\nfind: load")
    moment = solution.value("load", "N") * 1000 / 4
    assert 16 * (moment + math.hypot(moment, 500e3)) / (math.pi * 50**3) == pytest.approx(50)


def test_a_shaft_sized_as_a_short_column_says_when_it_is_not_one():
    given = "{torque: 50 N*m, bending_moment: 40 N*m, thrust: 500 N, column_length: 1.2 m, shear_stress: 50 MPa}"
    assert "rule for a long column" in words(solve_text(f"topic: shaft\ngiven: {given}\nfind: diameter"))


def test_the_deflection_limits_the_load_where_the_stress_allows_more():
    given = "{torque: 300 N*m, diameter: 66 mm, span: 900 mm, shear_stress: 50 MPa, deflection: 0.3 mm, E: 207 GPa}"
    solution = solve_text(f"topic: shaft\ngiven: {given}\nfind: load")
    assert solution.value("load", "N") == pytest.approx(0.3 * 48 * 207e3 * (math.pi * 66**4 / 64) / 900**3, rel=1e-3)
