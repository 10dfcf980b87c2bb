"""What riveted joints do that a table of expected values cannot show."""

from tests.support import solve_text, words


def test_a_riveted_seam_names_the_way_in_which_it_would_fail():
    given = "rows: 1, thickness: 6 mm, diameter: 20 mm, pitch: 70 mm, tensile_stress: 120 MPa, shear_stress: 90 MPa"
    for crushing, mode in ((150, "first by crushing"), (300, "first by shearing")):
        question = f"topic: riveted-joint\ngiven: {{{given}, crushing_stress: {crushing} MPa}}\nfind: strengths"
        assert mode in words(solve_text(question))
