"""Saying how to round, and asking for results before and after."""

from math import ceil, pi, sqrt

import pytest

from solver import InputError
from tests.support import assert_prints_what_it_computes, solve_text

WAHL = 23 / 20 + 0.615 / 6
SPRING = "topic: helical-spring\ngiven: {load: 1250 N, index: 6, shear_stress: 545 MPa, deflection: 30 mm}\n"
WIRE = sqrt(8 * 1250 * 6 * WAHL / (pi * 545))


def results(text, **values):
    solution = solve_text(text, **values)
    assert_prints_what_it_computes(solution)
    assert solution.warnings == ()
    return {entry.name: entry.value.exact for entry in solution.results if entry.value}


def coils(wire):
    return 30 * 80000 * wire / (8 * 1250 * 6**3)


@pytest.mark.parametrize(
    ("how", "size"),
    [
        ("up to 1 mm", 7),
        ("round up to the nearest 5 mm", 10),
        ("up to a whole millimetre", 7),
        ("down to 0.5 mm", 6.5),
        ("nearest even", 6),
        ("next even number", 8),
        ("next lower odd", 5),
        ("multiple of 4 mm", 8),
        ("up to 1/8 in", 9.525),
    ],
)
@pytest.mark.parametrize("design", ["", "design, "])
def test_each_way_of_rounding_holds_in_and_out_of_a_design(how, size, design):
    found = results(
        SPRING + f"choose: {{wire_diameter: {how}}}\nfind: [{design}unrounded_wire_diameter, mean_diameter]"
    )
    assert found["least_wire_diameter"] == pytest.approx(WIRE)
    assert found["mean_diameter"] == pytest.approx(6 * size)


def test_two_roundings_follow_each_other_whatever_order_they_are_written_in():
    choose = "choose: {active_coils: up, wire_diameter: up to 1 mm}\n"
    found = results(SPRING + choose + "find: [required_active_coils, actual_deflection, actual_shear_stress]")
    assert found["least_active_coils"] == pytest.approx(coils(7))
    assert found["actual_deflection"] == pytest.approx(30 * ceil(coils(7)) / coils(7))
    assert found["actual_shear_stress"] == pytest.approx(545 * (WIRE / 7) ** 2)


def test_a_size_rounded_below_what_is_needed_fails():
    assert solve_text(SPRING + "choose: {wire_diameter: down to 1 mm}\nfind: mean_diameter").failed_checks


def test_a_result_is_rounded_without_upsetting_what_led_to_it():
    text = SPRING.replace("shear_stress: 545 MPa", "wire_diameter: 7 mm") + "choose: {free_length: up to 20 mm}\n"
    found = results(text + "find: [active_coils, unrounded_free_length, pitch]")
    assert found["active_coils"] == pytest.approx(coils(7))
    assert found["least_free_length"] == pytest.approx((coils(7) + 2) * 7 + 30 + coils(7) + 1)
    assert found["pitch"] == pytest.approx((120 - 14) / coils(7))


def test_a_ratio_follows_the_rounded_size_and_can_be_rounded_itself():
    text = "topic: leaf-spring\ngiven: {load: 6 kN, span: 1 m, leaves: 10, stress: 300 MPa, width: 6 t}\n"
    assert results(text + "choose: {thickness: up to 1 mm}\nfind: width") == {"width": 48}
    assert results(text + "choose: {thickness: up to 1 mm, width: up to 5 mm}\nfind: width") == {"width": 50}


@pytest.mark.parametrize("chosen", ["}\nchoose: {wire_diameter: 8 mm}", ", adopted_wire_diameter: 8 mm}"])
def test_the_size_needed_is_found_beside_a_chosen_one(chosen):
    found = results(SPRING.replace("}", chosen) + "find: [minimum_wire_diameter, active_coils]")
    assert found == pytest.approx({"least_wire_diameter": WIRE, "active_coils": coils(8)})


def test_asking_before_and_after_takes_the_standard_size_and_asking_before_alone_rounds_nothing():
    assert results(SPRING + "find: [unrounded_active_coils, active_coils]")["active_coils"] == ceil(coils(WIRE))
    assert results(SPRING + "find: required_wire_diameter") == pytest.approx({"wire_diameter": WIRE})


def test_a_given_that_is_no_limit_gives_way_when_its_actual_value_is_asked():
    text = "topic: flat-belt\ngiven: {driver_diameter: 200 mm, driver_speed: 1000 rpm, driven_speed: 300 rpm}\n"
    found = results(text + "choose: {driven_diameter: nearest 50 mm}\nfind: actual_driven_speed")
    assert found == pytest.approx({"actual_driven_speed": 200 * 1000 / 650})


def test_set_rounds_or_replaces_a_rounding():
    text = SPRING + "find: [unrounded_wire_diameter, mean_diameter]"
    assert results(text, wire_diameter="up to 2 mm")["mean_diameter"] == 48
    found = results(text + "\nchoose: {wire_diameter: up to 2 mm}", wire_diameter="9 mm")
    assert found == pytest.approx({"least_wire_diameter": WIRE, "mean_diameter": 54})


def test_trials_run_over_the_stated_steps():
    text = "topic: spur-gear\nfind: design\nchoose: {module: up to 3.5 mm}\ngiven: {power: 20 kW, speed: 1000 rpm, "
    assert results(text + "ratio: 3, pinion_teeth: 20, allowable_stress: 140 MPa}")["module"] == pytest.approx(7)


@pytest.mark.parametrize(
    ("lines", "cause", "fix"),
    [
        ("choose: {free_length: standard}", "no standard sizes", "up to 5 mm"),
        ("choose: {free_length: multiple of 5 mm}", "which way", "up to 5 mm"),
        ("choose: {wire_diameter: up to 5 N}", "is a length", "5 mm"),
        ("choose: {wire_diameter: up to 5}", "is a length", "5 mm"),
        ("choose: {wire_diameter: up to 0 mm}", "steps of", "above 0"),
        ("choose: {wire_diameter: up a bit}", "cannot tell", "for example"),
        ("choose: {wire_diameter: down to 50 mm}", "cannot be rounded", "finer"),
        ("choose: {load: up to 100 N}", "stated twice", "Remove"),
    ],
)
def test_a_rounding_that_cannot_be_done_is_named_at_its_line(lines, cause, fix):
    with pytest.raises(InputError) as caught:
        solve_text(SPRING + lines + "\nfind: pitch")
    assert cause in caught.value.cause and fix in caught.value.fix and caught.value.place.line == 3


def test_before_and_after_needs_a_way_to_round():
    with pytest.raises(InputError, match="no standard sizes to round to"):
        solve_text(SPRING + "find: [unrounded_free_length, free_length]")


def test_a_size_found_at_no_margin_leaves_the_aims_alone():
    found = results("""\
topic: bevel-gear
given: {pinion_teeth: 20, power: 30 kW, speed: 750 rpm, ratio: 3, static_stress: 100 MPa, face_width: cone_distance/3}
find: [unrounded_module, module, gear_diameter]
""")
    assert found["gear_diameter"] == pytest.approx(60 * found["module"])


@pytest.mark.parametrize(("how", "value"), [("up to 5 mm", -20), ("down to 5 mm", -25), ("nearest 10 mm", -20)])
def test_a_negative_value_is_rounded_along_the_number_line(how, value):
    text = "topic: helical-spring\ngiven: {wire_diameter: 5 mm}\ndefine: {gap: d - 27 mm}\nfind: gap\n"
    assert results(text + f"choose: {{gap: {how}}}") == {"gap": value}


def test_a_chosen_size_holds_when_only_what_follows_from_it_is_asked():
    found = results("""\
topic: spur-gear
given: {pinion_teeth: 18, power: 12 kW, pinion_speed: 960 rpm, gear_speed: 240 rpm, static_stress: 110 MPa,
  face_ratio: 10, velocity_formula: ordinary}
choose: {module: 7 mm}
find: centre_distance
""")
    assert found == pytest.approx({"centre_distance": 7 * (18 + 72) / 2})


def test_a_count_that_is_asked_for_is_shown_whole_too():
    solution = solve_text("topic: v-belt\ngiven: {power: 32 kW, power_per_belt: 5 kW}\nfind: belts")
    assert (solution.value("belts"), solution.value("rounded_belts")) == (pytest.approx(6.4), 7)


def test_an_actual_value_with_nothing_rounded_says_so():
    given = "{pitch: 15.875 mm, driver_teeth: 19, driven_teeth: 57, centre_distance: 640 mm}"
    with pytest.raises(InputError, match="Nothing is rounded"):
        solve_text(f"topic: roller-chain\ngiven: {given}\nfind: [links, actual_centre_distance]")
