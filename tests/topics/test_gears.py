"""How the design of a pair of gears responds when its first choice will not do."""

import math

import pytest

from solver import InputError
from tests.support import solve_text, words

SPUR = """
topic: spur-gear
given: {power: 20 kW, pinion_speed: 1000 rpm, ratio: 3, allowable_stress: 200 MPa, %s}
find: design
"""


def test_soft_teeth_get_a_larger_module():
    free, soft = (solve_text(SPUR % data) for data in ("pinion_teeth: 24", "pinion_teeth: 24, hardness: 250"))
    assert soft.value("module", "mm") > free.value("module", "mm")
    assert soft.value("wear_load", "N") >= soft.value("dynamic_load", "N")
    assert not soft.failed_checks


def test_a_design_never_picks_a_hardness_beyond_its_method():
    solution = solve_text(SPUR % "pinion_teeth: 18", allowable_stress="500 MPa")
    assert solution.value("hardness", "") <= 400
    assert not solution.failed_checks


@pytest.mark.parametrize(
    "data", ["pinion_diameter: 120 mm, hardness: 150", "pinion_teeth: 24, module: 2 mm"], ids=["worn", "weak"]
)
def test_a_pair_that_cannot_be_mended_is_said_to_fail(data):
    solution = solve_text(SPUR % data)
    assert solution.failed_checks
    assert "the pair fails" in words(solution)


def test_a_pinion_too_small_for_any_module_has_no_design():
    with pytest.raises(InputError, match="no design exists"):
        solve_text(SPUR % "pinion_diameter: 30 mm")


def test_whole_teeth_keep_the_centre_distance():
    solution = solve_text(SPUR % "centre_distance: 300 mm")
    assert solution.value("module", "mm") * solution.value("pinion_teeth", "") == pytest.approx(150)


def test_rounded_teeth_move_the_centre_distance():
    solution = solve_text(SPUR % "centre_distance: 317 mm")
    teeth = solution.value("pinion_teeth", "") + solution.value("gear_teeth", "")
    assert solution.value("actual_centre_distance", "mm") == pytest.approx(solution.value("module", "mm") * teeth / 2)


def test_a_material_is_chosen_where_none_is_given():
    solution = solve_text(SPUR.replace("allowable_stress: 200 MPa, ", "") % "pinion_teeth: 24")
    assert "common gear steel" in words(solution)
    assert not solution.failed_checks


def test_too_few_teeth_interfere():
    assert solve_text("topic: spur-gear\ngiven: {pinion_teeth: 12, gear_teeth: 48}\nfind: interference").failed_checks


PAIR = """
topic: spur-gear
given: {pinion_speed: 1440 rpm, ratio: 4, pinion_teeth: 20, module: 4 mm, face_width: 40 mm, %s}"""


@pytest.mark.parametrize(
    ("data", "wanted"),
    [("power: 10 kW", "wear_load"), ("power: 10 kW", "bending_safety"), ("allowable_stress: 200 MPa", "radial_force")],
)
def test_teeth_are_not_taken_as_just_good_enough_to_fill_a_gap_in_the_data(data, wanted):
    with pytest.raises(InputError, match="too little data"):
        solve_text(f"{PAIR % data}\nfind: {wanted}")


def test_a_gear_of_ungraded_iron_does_not_borrow_the_stress_of_a_steel_pinion():
    with pytest.raises(InputError, match="depends on its grade"):
        solve_text(PAIR % "power: 10 kW, pinion_stress: 200 MPa, gear_material: cast iron" + "\nfind: design")


DRIVE = "power: 10 kW, pinion_speed: 960 rpm, ratio: 3, pinion_teeth: 20, static_stress: 120 MPa"


def test_a_design_is_sized_for_a_given_safety_in_bending():
    # By Lewis and Barth, the safety is 1.92 with a module of 5 mm and 2.95 with 6 mm.
    solution = solve_text(f"topic: spur-gear\ngiven: {{{DRIVE}, bending_safety: 2.5}}\nfind: design")
    assert solution.value("module", "mm") == 6 and not solution.failed_checks


@pytest.mark.parametrize("limit", ["bending_safety: 3", "contact_stress: 300 MPa", "wear_safety: 5"])
def test_a_design_that_misses_a_given_limit_says_so(limit):
    sizes = "module: 5 mm, face_width: 50 mm"
    assert solve_text(f"topic: spur-gear\ngiven: {{{DRIVE}, {sizes}, {limit}}}\nfind: design").failed_checks


def test_a_rating_keeps_the_strengths_that_are_given():
    pair = "pinion_speed: 960 rpm, ratio: 3, pinion_teeth: 20, module: 5 mm, face_width: 50 mm, hardness: 300"
    solution = solve_text(f"topic: spur-gear\ngiven: {{{pair}, beam_strength: 9 kN, wear_load: 7 kN}}\nfind: rating")
    velocity = math.pi * 0.1 * 16
    assert solution.value("rated_power", "kW") == pytest.approx(7 * velocity * 3 / (3 + velocity))


def test_a_hardness_given_for_the_gear_alone_is_heeded():
    solution = solve_text(f"topic: spur-gear\ngiven: {{{DRIVE}, gear_hardness: 250}}\nfind: design")
    assert solution.value("surface_endurance_limit", "MPa") == pytest.approx(2.75 * 250 - 70)
    assert "only if the pinion is about as hard as the gear" in words(solution)


def test_interference_in_an_internal_mesh_is_refused_with_its_cause():
    with pytest.raises(InputError, match="only for an external mesh or a rack"):
        solve_text("topic: spur-gear\ngiven: {pinion_teeth: 14, gear_teeth: 60, mesh: internal}\nfind: interference")


def test_a_narrow_bevel_face_does_not_decide_the_cone_angle():
    given = "pinion_teeth: 199, gear_teeth: 255, module: 42.9 mm, face_width: 19.9 mm"
    solution = solve_text(f"topic: bevel-gear\ngiven: {{{given}}}\nfind: virtual_teeth_pinion")
    assert solution.value("pitch_cone_angle", "deg") == pytest.approx(math.degrees(math.atan(199 / 255)))
