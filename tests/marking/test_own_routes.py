"""Answers that take the student's own route, in the manner of a handbook. Their numbers are worked by calculator."""

import pytest

from solver.marking.reading.reader import read_answer, written_lines
from tests.marking.test_marking import BELT, CONE, marked


def having(verdict, reference, answer):
    return [name for name, step in marked(reference, answer)[1].items() if step.verdict == verdict]


@pytest.mark.parametrize(
    ("line", "values"),
    [
        ("P = 2.5 x 4.1 = 10.25 kW (eq 14.5a)", [10.25]),
        ("Ft = 5000/5.027 = 994.6 N (Cs = 1)", [994.6, 1]),
        ("b = 27.26 say 30 mm, a = 60 mm", [27.26, 30, 60]),
        ("d = 7.35 mm, use M8", [7.35, 8]),
        ("a = 25% of y = 5.2 mm", [5.2]),
        ("T1 = 2 T2", []),
        ("Tc = 0.01 b x 25^2", []),
    ],
)
def test_results_are_told_from_references_and_formulas(line, values):
    reading = read_answer(written_lines(line))
    assert ([claim.value for claim in reading.claims], reading.unread) == (values, [])


def test_a_colon_after_a_result_starts_a_statement_and_a_numbered_symbol_is_a_name():
    claims = read_answer(written_lines("Try m = 5 mm: z1 = 200/5 = 40\nBearing O: C10 = 1.2 x 1624 = 1949 N")).claims
    assert [claim.name for claim in claims] == ["Try m", "z1", "Bearing O C10"]


@pytest.mark.parametrize(
    "lines", ["1/FS = 300/800 + 100/400 = 0.625\nFS = 1.6", "Goodman: 1/n = 0.375 + 0.25 = 0.625\nn = 1.6"]
)
def test_the_value_of_one_side_of_an_equation_is_not_its_unknown(lines):
    result, steps = marked("design-notes/goodman-vessel", f"sm = (400 + 200)/2 = 300 MPa\n{lines}")
    assert steps["factor_of_safety"].verdict == "correct"
    assert all(step.verdict != "wrong" for step in result.steps)


def test_stages_that_lead_to_a_right_result_are_no_slips():
    answer = """r2 = 125 - 60 sin 14 = 110.5 mm
    R = (125 + 110.5)/2 = 117.8 mm
    Wn = 286/(0.18 x 0.1178) = 13488 N
    W = 13488 sin 14 = 3263 N"""
    assert having("wrong", CONE, answer) == []
    assert having("correct", CONE, answer)[:2] == ["mean_diameter", "axial_force"]


def test_a_slip_costs_one_step_though_the_solution_works_that_step_later():
    answer = """v = pi x 750 x 500/60000 = 19.63 m/s
    m = 0.125 x 0.006 x 1000 = 0.75 kg/m
    Tc = 0.75 x 19.63 = 14.72 N
    T = 2.75 x 125 x 6 = 2062 N
    T1 = 2062 - 14.72 = 2047 N"""
    assert having("wrong", BELT, answer) == ["centrifugal_tension"]


def test_a_speed_left_in_rpm_is_one_slip():
    answer = """p = 800/(0.066 x 0.045) = 269400 Pa
    f = 2 x pi^2 x (0.00827 x 2800/269400)/0.0015 = 1.131
    Mt = 1.131 x 800 x 0.0225 = 20.36 N-m
    P = 2 x pi x 2800 x 20.36 = 358200 W"""
    steps = marked("vtu-18me62-2023/9b", answer)[1]
    assert (steps["friction"].slip, steps["power_loss"].verdict) == ("unit", "carried")


def test_a_slip_in_a_named_method_does_not_pass_for_another_method():
    line = "mu = (33/10^8) x (0.011 x 900/1.4) x 1000 = 0.002334"
    verdicts = [
        marked("vtu-18me62-2023/10a", f"{name}\n{line}")[1]["friction"].verdict for name in ("By Petroff", "By McKee")
    ]
    assert verdicts == ["correct", "confirm"]


def test_a_size_rounded_from_a_slip_is_carried():
    answer = "t = 2 x 1500000/(pi x 50^2 x 56) = 6.821 mm\nLeg h = 6.821 x 0.707 = 4.822 mm\nProvide 5 mm fillet weld."
    assert "leg" in having("carried", "design-notes/circular-fillet", answer)


@pytest.mark.parametrize(
    ("reference", "answer", "step"),
    [
        (
            "vtu-18me62-2023/5",
            "v = pi x 0.08 x 1200/60 = 5.027 m/s\nCv = 6.1/(6.1 + 5.027) = 0.5482",
            "velocity_factor",
        ),
        ("vtu-18me62-2023/2b", "W = 60 x 200 = 12000 N\nBending load Wb = 1.89 d^3", "bending_load"),
        (
            "design-notes/circular-fillet",
            "h = 2 x 1500000/(0.707 x pi x 50^2 x 56) = 9.648, say 10 mm",
            "check_shear_stress",
        ),
        ("me423-quiz2/1", "Crushing: l = 2 x 14330 x 1.2/(9 x 372) = 10.27 mm\nUse a 14 x 9 x 12 key", "a.key_length"),
        (
            "vtu-18me62-2023/3",
            "Ft = 27000 x 1.5/12.57 = 3222 N\nCv = 6/(6 + 12.57) = 0.3231\nm = 5 mm\nb = 50 mm\n"
            "y = 0.124 - 0.684/40 = 0.1069\n"
            "Beam strength = 172 x 0.3231 x 50 x 0.1069 x pi x 5 = 4666 N",
            "induced_stress",
        ),
    ],
    ids=["other constants", "left in the unknown", "sized for the limit", "in a designation", "strength for stress"],
)
def test_what_may_be_sound_goes_to_a_person(reference, answer, step):
    found = marked(reference, answer)[1][step]
    assert (found.verdict, found.awarded) == ("confirm", 0)
