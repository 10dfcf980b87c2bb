"""What bolts do that a table of expected values cannot show."""

import pytest

from solver import InputError
from tests.support import solve_text, words


def test_a_chosen_bolt_that_is_too_small_fails():
    question = "topic: bolt\ngiven: {load: 20 kN, stress: 100 MPa}\nchoose: {diameter: 10 mm}\nfind: design"
    assert solve_text(question).failed_checks


def test_no_standard_bolt_carries_too_great_a_load():
    with pytest.raises(InputError, match="no design exists"):
        solve_text("topic: bolt\ngiven: {load: 900 kN, stress: 100 MPa}\nfind: design")


@pytest.mark.parametrize("stiffness", ["joint_constant: 0.25", "diameter: 12 mm, grip: 40 mm"])
def test_a_joint_that_would_open_is_not_worked_as_closed_unless_asked(stiffness):
    question = f"topic: bolted-joint\nfind: bolt_load\ngiven: {{load: 30 kN, {stiffness}, preload: "
    with pytest.raises(InputError, match="must keep the joint closed"):
        solve_text(question + "5 kN}")
    with pytest.raises(InputError, match=r"keeps the joint closed|cannot open"):
        solve_text(question + "40 kN, joint: open}")
    assert solve_text(question + "5 kN, joint: open}").value("bolt_load", "kN") == pytest.approx(30)
    assert "suppose that it stays closed" in words(solve_text(question + "5 kN, joint: taken-closed}"))
    assert "too small" not in words(solve_text(question + "40 kN}"))


def test_bolts_that_do_not_divide_among_the_rows_are_refused():
    given = "load: 5 kN, eccentricity: 100 mm, distance_1: 150 mm, distance_2: 50 mm, bolts: 5, stress: 50 MPa"
    with pytest.raises(InputError, match="whole number of bolts"):
        solve_text(f"topic: bolted-bracket\ngiven: {{{given}}}\nfind: design")


@pytest.mark.parametrize("topic", ["bolt", "bolted-bracket"])
def test_the_strength_in_shear_follows_the_theory_named(topic):
    question = f"topic: {topic}\ngiven: {{strength: 400 MPa, shear_theory: distortion-energy}}\nfind: shear_strength"
    assert solve_text(question).value("shear_strength", "MPa") == pytest.approx(0.577 * 400)
