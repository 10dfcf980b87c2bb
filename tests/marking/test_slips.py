"""A slip is named at its own line and charged once, and what follows from it carries."""

from math import exp, pi, radians, sin

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from tests.marking.answers import BELT, CONE, GOOD_CONE, JOURNAL, marked, question_file, verdicts, wrong_lines

SINE = sin(radians(14))


def cone(torque=286, force_factor=1.0, coefficient=2, diameter=235.5):
    """The whole answer, carried on rightly from the values that are given here."""
    force = float(f"{coefficient * 1000 * torque * SINE / (0.18 * diameter) * force_factor:.4g}")
    inner = diameter - 60 * SINE
    return f"""T = {torque} Nm, b = 60 mm, mu = 0.18
    Dm = 250 - 60 sin 14 = {diameter} mm
    Fa = {coefficient} x {torque}000 x sin 14/(0.18 x {diameter}) = {force:g} N
    p = {force:g}/(pi x {diameter} x 60 x sin 14) = {force / (pi * diameter * 60 * SINE):.4g} MPa
    Di = {diameter} - 60 sin 14 = {inner:.1f} mm
    pmax = {force:g}/(pi x {inner:.1f} x 60 x sin 14) = {force / (pi * inner * 60 * SINE):.4g} MPa"""


@pytest.mark.parametrize(
    ("answer", "line", "lost"),
    [
        (cone(force_factor=0.1), 3, 2),
        (cone(force_factor=1.02), 3, 1),
        (cone(force_factor=3624 / 3264), 3, 1),
        (cone(torque=268), 1, 1),
        (cone(diameter=253.5), 2, 1),
        (cone(coefficient=4), 3, 2),
    ],
    ids=["decimal", "small", "swapped", "datum in the list", "first line", "coefficient"],
)
def test_one_slip_is_found_at_its_line_and_costs_marks_once(answer, line, lost):
    result, steps = marked(CONE, answer)
    assert (wrong_lines(result), result.awarded, result.pending) == ([line], 10 - lost, 0)
    assert steps["mean_pressure"].verdict == steps["max_pressure"].verdict == "carried"


@settings(max_examples=40)
@given(st.floats(1.03, 3) | st.floats(0.3, 0.97))
def test_any_slip_in_arithmetic_costs_something_and_no_more_than_its_item(factor):
    result, steps = marked(CONE, cone(force_factor=factor))
    assert wrong_lines(result) == [3]
    assert 10 - steps["axial_force"].marks <= result.awarded < 10


def test_what_is_carried_earns_the_share_that_is_set():
    full, steps = marked(CONE, cone(force_factor=0.1))
    halved = marked(CONE, cone(force_factor=0.1), carried_credit=0.5)[0]
    assert halved.awarded == full.awarded - (steps["mean_pressure"].marks + steps["max_pressure"].marks) / 2


@pytest.mark.parametrize(
    ("line", "slip"),
    [
        ("Fa = 2 x 286000 x sin 14/(0.18 x 235.5) = 32640 N", "power-of-ten"),
        ("Fa = 2 x 286000 x sin 14/(0.18 x 235.5) = 13367 N", "radians"),
        ("Fa = 2 x 286000 x sin 14/(0.18 x 235.5) = 3264 kN", "unit"),
        ("Fa = 2 x 286 x sin 14/(0.18 x 235.5) = 3.264 N", "unit"),
        ("Fa = 2 x 268000 x sin 14/(0.18 x 235.5) = 3059 N", "miscopied"),
        ("Fa = 0.18 x 235.5/(2 x 286000 x sin 14) = 0.0003063 N", "inverted"),
        ("Fa = 2 x 286000 x sin 14/(0.18 x 235.5) = -3264 N", "sign"),
        ("Fa = 2 x 286000 x sin 14/(0.18 x 117.75) = 6529 N", "radius-diameter"),
        ("Fa = 2 x 286000 x cos 14/(0.18 x 235.5) = 13093 N", "formula"),
        ("Fa = 2 x 286000 x sin 14/(0.18 x 235.5) = 3750 N", "arithmetic"),
    ],
)
def test_each_kind_of_slip_is_named(line, slip):
    step = marked(CONE, f"Dm = 250 - 60 sin 14 = 235.5 mm\n{line}")[1]["axial_force"]
    assert (step.verdict, step.slip) == ("wrong", slip)


def test_a_slip_on_another_route_is_found_and_what_follows_is_carried():
    answer = """v = pi x 0.75 x 500/60 = 19.63 m/s
    net stress s = 2.75 - 1000 x 19.63^2/10^6 = 2.365 MPa
    e^(0.3 x 2.618) = 2.193
    k = 1.193/2.193 = 5.44
    P = 2.365 x 5.44 x 19.63 x 125 x 6/1000 = 189.4 kW"""
    result, steps = marked(BELT, answer)
    assert (wrong_lines(result), steps["line_4"].reason) == (
        [4],
        "5.44 is ten times 0.544; 1.193/2.193 is less than 1.",
    )
    assert steps["power"].verdict == "carried" and steps["power"].awarded < steps["power"].marks


def test_a_small_slip_in_a_subtraction():
    answer = """v = pi x 750 x 500/60000 = 19.63 m/s
    Tc = 0.75 x 19.63^2 = 289 N
    T = 2.75 x 125 x 6 = 2062.5 N
    T1 = 2062.5 - 289 = 1803.5 N"""
    slack = 1803.5 / exp(0.3 * radians(150))
    result, steps = marked(BELT, f"{answer}\nT2 = 1803.5/e^(0.3 x 2.618) = {slack:.1f} N")
    assert (wrong_lines(result), steps["slack_tension"].verdict) == ([4], "carried")


def test_a_slip_is_in_one_step_though_the_solution_works_that_step_later():
    answer = """v = pi x 750 x 500/60000 = 19.63 m/s
    m = 0.125 x 0.006 x 1000 = 0.75 kg/m
    Tc = 0.75 x 19.63 = 14.72 N
    T = 2.75 x 125 x 6 = 2062 N
    T1 = 2062 - 14.72 = 2047 N"""
    assert wrong_lines(marked(BELT, answer)[0]) == [3]


def test_a_speed_left_in_rpm_twice_is_one_slip():
    answer = """p = 800/(0.066 x 0.045) = 269400 Pa
    f = 2 x pi^2 x (0.00827 x 2800/269400)/0.0015 = 1.131
    Mt = 1.131 x 800 x 0.0225 = 20.36 N-m
    P = 2 x pi x 2800 x 20.36 = 358200 W"""
    steps = marked(JOURNAL, answer)[1]
    assert (steps["friction"].slip, steps["power_loss"].verdict) == ("unit", "carried")


def test_a_wrong_coefficient_in_an_equation_is_found_in_the_equation():
    answer = f"K = 1.2525\n350 = 1.2525 x 16 x 500 x 6/(pi d^2)\nd = {(1.2525 * 48000 / (pi * 350)) ** 0.5:.3f} mm"
    assert wrong_lines(marked("vtu-18me62-2023/1c", answer)[0]) == [2]


def test_a_size_that_is_rounded_from_a_slip_costs_no_more():
    answer = "t = 2 x 1500000/(pi x 50^2 x 56) = 6.821 mm\nLeg h = 6.821 x 0.707 = 4.822 mm\nProvide 5 mm fillet weld."
    result, _ = marked("design-notes/circular-fillet", answer)
    assert (wrong_lines(result), result.awarded) == ([2], result.marks - 1)


def test_a_line_that_is_no_step_is_held_against_its_own_numbers_and_costs_nothing():
    result, steps = marked(CONE, GOOD_CONE + "zeta = 17.3 x 4.1 = 91.7")
    assert (steps["line_6"].slip, result.awarded) == ("arithmetic", 10)


def test_two_results_under_each_other_s_names(tmp_path):
    question = """
    marks: 4
    given: {F: 500 N, a: 20 deg}
    text: Find the radial and the axial part of {F} at {a} to the radius.
    steps:
      - {name: F_r, title: Radial force, formula: F*cos(a), unit: N}
      - {name: F_a, title: Axial force, formula: F*sin(a), unit: N}
    find: [F_r, F_a]
    """
    result, _ = marked(question_file(tmp_path, question), "Fr = 500 sin 20 = 171 N\nFa = 500 cos 20 = 469.8 N")
    assert result.awarded < 4 and wrong_lines(result)


def test_a_wrong_theory_earns_nothing_for_the_steps_that_it_does_without(tmp_path):
    question = """
    marks: 10
    topic: shaft
    text: A shaft carries {torque} and {bending_moment}. Find its diameter for {shear_stress}.
    given: {torque: 660 N*m, bending_moment: 1200 N*m, shear_stress: 42 MPa}
    find: diameter
    """
    answer = f"T = 660000 Nmm\nd = (16 x 660000/(pi x 42))^(1/3) = {(16 * 660000 / (pi * 42)) ** (1 / 3):.1f} mm"
    result, _ = marked(question_file(tmp_path, question), answer)
    assert wrong_lines(result) == [2] and result.awarded <= 3


@pytest.mark.parametrize("load", ["F", "W"])
def test_the_first_number_of_a_formula_is_not_taken_for_miscopied_data(load):
    # 6 x 5.3 is 31.8; the later lines are worked from 42.2 by calculator.
    answer = f"""K = 23/20 + 0.615/6 = 1.2525
    d = sqrt(8 x 500 x 6 x 1.2525/(pi x 350)) = 5.23 mm, say 5.3 mm
    D = 6 x 5.3 = 42.2 mm
    Do = 42.2 + 5.3 = 47.5 mm
    Di = 42.2 - 5.3 = 36.9 mm
    tau = 8 {load} D K/(pi d^3) = 8 x 500 x 42.2 x 1.2525/(pi x 5.3^3) = 452 MPa
    i = 20 x 82700 x 5.3^4/(8 x 500 x 42.2^3) = 4.34, say 5
    y = 8 {load} D^3 i/(G d^4) = 8 x 500 x 42.2^3 x 5/(82700 x 5.3^4) = 23.03 mm
    k = 500/23.03 = 21.71 N/mm
    """
    found = verdicts(marked("vtu-18me62-2023/1c", answer)[1])
    assert [name for name, verdict in found.items() if verdict == "wrong"] == ["mean_diameter"]
    assert found["outer_diameter"] == found["stiffness"] == "carried"
