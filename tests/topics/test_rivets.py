"""What riveted joints do that a table of expected values cannot show."""

import pytest

from tests.support import solve_text, words


def test_a_riveted_seam_names_the_way_in_which_it_would_fail():
    given = "rows: 1, thickness: 6 mm, diameter: 20 mm, pitch: 70 mm, tensile_stress: 120 MPa, shear_stress: 90 MPa"
    for crushing, mode in ((150, "first by crushing"), (300, "first by shearing")):
        question = f"topic: riveted-joint\ngiven: {{{given}, crushing_stress: {crushing} MPa}}\nfind: strengths"
        assert mode in words(solve_text(question))


@pytest.mark.parametrize("rows, has_room", [(1, False), (2, True)])
def test_a_seam_round_a_boiler_fails_where_its_heads_have_no_room(rows, has_room):
    # 145 holes of 28.5 mm lie on a circle 4461 mm round, so one row has a pitch of 31 mm and two have 61 mm.
    given = f"shell_diameter: 1400 mm, plate_thickness: 20 mm, pressure: 1.8 MPa, shear_stress: 30 MPa, rows: {rows}"
    solution = solve_text(f"topic: circumferential-joint\ngiven: {{{given}}}\nfind: design")
    assert bool(solution.failed_checks) != has_room


def test_a_given_bearing_stress_counts_against_crushing():
    given = "rows: 1, thickness: 6 mm, diameter: 20 mm, pitch: 65 mm, tensile_stress: 100 MPa, shear_stress: 80 MPa"
    solution = solve_text(f"topic: riveted-joint\ngiven: {{{given}, bearing_stress: 100 MPa}}\nfind: efficiency")
    assert solution.value("efficiency", "%") == pytest.approx(100 * 20 / 65)
