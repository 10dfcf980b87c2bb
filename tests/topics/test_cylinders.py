"""What cylinders do that a table of expected values cannot show."""

import math

import pytest

from solver import InputError
from tests.support import solve_text, words


@pytest.mark.parametrize(("formula", "stress"), [("lame", 90), ("barlow", 90), ("birnie", 120), ("max-shear", 190)])
def test_a_pressure_that_no_wall_holds_is_refused(formula, stress):
    given = f"formula: {formula}, bore: 100 mm, pressure: 100 MPa, stress: {stress} MPa, poisson_ratio: 0.3"
    with pytest.raises(InputError, match="no single wall"):
        solve_text(f"topic: thick-cylinder\ngiven: {{{given}}}\nfind: design")


def test_a_wall_too_thick_for_the_thin_formula_is_remarked_on():
    given = "diameter: 100 mm, pressure: 20 MPa, stress: 80 MPa"
    assert "thick-wall" in words(solve_text(f"topic: thin-cylinder\ngiven: {{{given}}}\nfind: thickness"))


def test_a_weak_girth_joint_sets_the_thickness():
    given = "pressure: 2 MPa, diameter: 1520 mm, stress: 100 MPa, efficiency: 0.9, girth_efficiency: 0.3"
    solution = solve_text(f"topic: thin-cylinder\ngiven: {{{given}}}\nfind: design")
    assert solution.value("thickness", "mm") == math.ceil(2 * 1520 / (4 * 100 * 0.3))
