"""Sound answers that take the student's own route, or make their own choices."""

from math import cos, exp, pi, radians, sin, sqrt

import pytest

from tests.marking.answers import (
    BELT,
    CONE,
    GOOD_CONE,
    SPRING,
    THICKER_WIRE,
    assert_full_marks,
    marked,
    question_file,
    verdicts,
    wrong_lines,
)

SHAFT = """
marks: 6
topic: shaft
text: A shaft carries {power} at {speed}. Its shear stress may reach {shear_stress}. Design it.
given: {power: 20 kW, speed: 200 rpm, shear_stress: 42 MPa}
find: design
"""


def test_what_was_not_asked_earns_nothing_and_costs_nothing(tmp_path):
    shaft, torque = question_file(tmp_path, SHAFT), 20e6 / (2 * pi * 200 / 60)
    answer = f"T = 60 x 20 x 10^6/(2 pi x 200) = {torque:.0f} N-mm\n"
    check = f"tau = 16 x {torque:.0f}/(pi x 50^3) = {16 * torque / (pi * 50**3):.1f} MPa, safe\n"
    size = f"d = (16 x {torque:.0f}/(pi x 42))^(1/3) = {(16 * torque / (pi * 42)) ** (1 / 3):.2f} mm, say 50 mm\n"
    assert_full_marks(shaft, answer + size)
    assert_full_marks(shaft, answer + size + check)
    assert_full_marks(CONE, GOOD_CONE + f"w = 2 pi x 600/60 = {20 * pi:.2f} rad/s")


def test_another_route_by_radii_and_the_normal_force():
    assert_full_marks(
        CONE,
        """r2 = 125 - 60 sin 14 = 110.5 mm
        R = (125 + 110.5)/2 = 117.8 mm
        Wn = 286/(0.18 x 0.1178) = 13488 N
        W = 13488 sin 14 = 3263 N
        pn = 13488/(2 pi x 117.8 x 60) = 0.3037 MPa
        pmax = 0.3037 x 117.8/110.5 = 0.3238 MPa""",
    )


def test_a_handbook_s_closed_form_stands_for_the_steps_in_it():
    speed, ratio = pi * 0.75 * 500 / 60, exp(0.3 * radians(150))
    power = (2.75 - speed**2 / 1000) * (1 - 1 / ratio) * speed * 750 / 1000
    answer = f"""v = pi x 0.75 x 500/60 = {speed:.2f} m/s
    P = 125 x 6 x (2.75 - 1000 x {speed:.2f}^2/10^6)(1 - 1/e^(0.3 x 2.618)) x {speed:.2f}/1000 = {power:.2f} kW"""
    items = {item.name: item for item in marked(BELT, answer)[0].items}
    assert all(items[name].awarded == items[name].marks for name in ("tight_tension", "slack_tension", "power"))


def test_working_that_is_left_in_an_unknown_counts_once_the_unknown_is_found():
    load = 20000 * 1.5 / (pi * 31 * 1000 / 60000)
    answer = f"Cs = 1.5\nFt = 20000 x 1.5 x 60000/(pi x 31 x 1000 m) = {load:.0f}/m N\nTake m = 5 mm"
    assert marked("vtu-18me62-practice/spur", answer)[1]["tangential_load"].verdict == "correct"


def test_a_service_factor_may_be_taken_inside_the_equivalent_load():
    load = 1.5 * (0.56 * 4905 + 1.8 * 2452)
    answer = f"""Lh = 40 x 52 x 5 = 10400 h
    L = 60 x 300 x 10400/10^6 = 187.2 million rev
    X = 0.56, Y = 1.8, service factor 1.5
    P = 1.5 x (0.56 x 4905 + 1.8 x 2452) = {load:.0f} N
    C = {load:.0f} x 187.2^(1/3) = {load * 187.2 ** (1 / 3):.0f} N
    Select bearing 6312."""
    assert_full_marks("vtu-18me62-2023/10b", answer)


def test_another_wire_and_a_clash_allowance_of_15_per_cent():
    deflection = 8 * 500 * 36**3 * 12 / (82700 * 6**4)
    free = 84 + 1.15 * deflection
    answer = f"""{THICKER_WIRE}n' = 12 + 2 = 14
    y = 8 x 500 x 36^3 x 12/(82700 x 6^4) = {deflection:.2f} mm
    Ls = 14 x 6 = 84 mm
    Lf = 84 + {deflection:.2f} + 0.15 x {deflection:.2f} = {free:.1f} mm
    p = {free:.1f}/(14 - 1) = {free / 13:.2f} mm"""
    assert_full_marks(SPRING, answer)
    assert marked(SPRING, answer.rpartition("\n")[0])[1]["free_length"].awarded == 1


def test_another_size_is_marked_on_its_own_terms_and_is_pointed_out():
    steps = marked(SPRING, THICKER_WIRE)[1]
    assert set(verdicts(steps).values()) == {"correct"}
    assert (steps["mean_diameter"].expected, steps["active_coils"].expected) == (36, 12)
    assert "own choice; the solution has 5.3 mm" in steps["wire_diameter"].reason


def test_a_size_that_is_too_small_is_wrong_once():
    result, steps = marked(SPRING, THICKER_WIRE.partition("say")[0] + "say 5 mm\nD = 6 x 5 = 30 mm")
    assert wrong_lines(result) == [2] and "unsafe" in steps["wire_diameter"].reason


def test_a_worked_length_may_be_rounded_and_used():
    coils = 20 * 82700 * 5.3**4 / (8 * 500 * 32**3)
    answer = THICKER_WIRE.partition("say")[0] + "say 5.3 mm\nD = 6 x 5.3 = 31.8 say 32 mm\n"
    result, steps = marked(SPRING, f"{answer}n = 20 x 82700 x 5.3^4/(8 x 500 x 32^3) = {coils:.2f}, so 10 coils")
    assert wrong_lines(result) == []
    assert steps["active_coils"].awarded == steps["active_coils"].marks


def test_a_count_is_rounded_in_words():
    answer = "Pd = 1.2 x 11 = 13.2 kW\nPower per belt = 4.06 kW\nNumber of belts = 13.2/4.06 = 3.25, so 4 belts"
    assert marked("examples/v-belt-selection", answer)[1]["belts"].verdict == "correct"


@pytest.mark.parametrize("factor", [1, 1.25])
def test_a_stated_service_factor_is_the_student_s_choice(factor):
    load = 20000 * factor / 8.116
    result, steps = marked("vtu-18me62-practice/spur", f"Cs = {factor}\nFt = 20000 x {factor}/8.116 = {load:.0f} N")
    assert wrong_lines(result) == []
    assert (steps["tangential_load"].verdict, steps["tangential_load"].expected) == (
        "correct",
        pytest.approx(load, rel=1e-3),
    )


def test_another_named_method_is_no_error():
    result, steps = marked(SPRING, "Ks = 1 + 0.5/6 = 1.083\nd = sqrt(8 x 500 x 6 x 1.083/(pi x 350)) = 4.862 mm")
    assert steps["wahl_factor"].verdict == steps["least_wire_diameter"].verdict == "correct"
    assert "direct shear" in result.notes[0]


def test_a_slip_in_a_named_method_does_not_pass_for_another_method():
    line = "mu = (33/10^8) x (0.011 x 900/1.4) x 1000 = 0.002334"
    petroff, mckee = (marked("vtu-18me62-2023/10a", f"By {name}\n{line}")[1] for name in ("Petroff", "McKee"))
    assert petroff["friction"].verdict == "correct" and mckee["friction"].verdict in ("wrong", "confirm")


def test_no_exponent_is_guessed_that_makes_an_error_right():
    answer = f"""L = 1000 x 60 x 1440/10^6 = 86.4 million rev
    P = 0.56 x 5 + 1.4 x 3 = 7 kN
    C = 7 x 86.4^0.3 = {7 * 86.4**0.3:.2f} kN"""
    assert wrong_lines(marked("design-notes/bearing-selection", answer)[0]) == [3]


def test_choosing_a_size_and_checking_it_is_as_good_as_working_it_out(tmp_path):
    torque = 20e6 / (2 * pi * 200 / 60)
    answer = (
        f"T = 9550 x 20/200 = 955 N m\nTry d = 50 mm\ntau = 16 x 955000/(pi x 50^3) = {16 * torque / (pi * 50**3):.1f}"
    )
    assert_full_marks(question_file(tmp_path, SHAFT), answer + " MPa < 42 MPa, safe")


@pytest.mark.parametrize(
    "lines", ["1/FS = 300/800 + 100/400 = 0.625\nFS = 1.6", "Goodman: 1/n = 0.375 + 0.25 = 0.625\nn = 1.6"]
)
def test_the_value_of_one_side_of_an_equation_is_not_its_unknown(lines):
    result, steps = marked("design-notes/goodman-vessel", f"sm = (400 + 200)/2 = 300 MPa\n{lines}")
    assert (steps["factor_of_safety"].verdict, wrong_lines(result)) == ("correct", [])


def test_a_sum_that_is_zero_is_no_result_of_zero():
    answer = f"Force A + Force B = 0\n{GOOD_CONE}"
    assert_full_marks(CONE, answer)


def test_a_sound_line_that_is_not_understood_goes_to_a_person():
    force = 77.3 * sqrt(41.9) * cos(radians(14)) / sin(radians(9.1))
    answer = f"Dm = 250 - 60 sin 14 = 235.5 mm\nZ = 77.3 x sqrt(41.9) x cos 14/sin 9.1 = {force:.0f} N"
    (query,) = marked(CONE, answer)[0].queries
    assert (query.name, query.line.number) == ("axial_force", 2)


def test_working_from_other_data_goes_to_a_person_and_says_so():
    answer = "Dm = 410 - 75 sin 11 = 395.7 mm\nFa = 2 x 520000 x sin 11/(0.22 x 395.7) = 2280 N\n"
    answer += "p = 2280/(pi x 395.7 x 75 x sin 11) = 0.1282 MPa\nDi = 395.7 - 75 sin 11 = 381.4 mm"
    result, _ = marked(CONE, answer)
    assert (result.awarded, result.pending) == (0, 10) and "does not answer" in result.notes[0]
