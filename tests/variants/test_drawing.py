import hashlib

import pytest

from solver.bank.question import read_question
from solver.bank.yaml_file import parse_yaml
from solver.errors import InputError
from solver.variants.drawing import Drawer

SPRING = """
topic: helical-spring
text: Index {index}, shortening {deflection} under {load}, at {shear_stress} and {shear_modulus}.
given: {load: 500 N, deflection: 20 mm, shear_stress: 350 MPa, shear_modulus: 82.7 GPa, index: 6}
find: design
"""
TUBE = """
text: A tube of {D} by {d} carries {F}.
given: {D: 50 mm, d: 46 mm, F: 2 kN, k: 3 m}
steps: [{name: sigma, formula: 4*F/(pi*(D^2 - d^2)), unit: MPa}]
"""
PARTS = """
text: A force {F} at {L}, then a force {second.F}.
given: {F: 2 kN, L: 1 m}
parts:
  - {name: first, steps: [{name: M, formula: F*L}]}
  - {name: second, given: {F: 7 kN, M: first.M}, steps: [{name: T, formula: M + F*L}]}
"""


def drawer(text):
    return Drawer(read_question(parse_yaml(f"marks: 10\n{text}", "q.yaml"), "q"))


def draws(text, count=12):
    one = drawer(text)
    return [one.draw(0, f"s{number}") for number in range(count)]


@pytest.mark.parametrize(
    ("written", "values"),
    [
        ("400 to 500 N step 50", ("400 N", "450 N", "500 N")),
        ("0.1 kN to 300 N step 100 N", ("0.1 kN", "0.2 kN", "0.3 kN")),
        ("{from: 400, to: 520, step: 50}", ("400 N", "450 N", "500 N")),
        ("[450, 0.6 kN]", ("450 N", "0.6 kN")),
    ],
)
def test_ways_to_write_the_values(written, values):
    assert [each.values for each in drawer(f"{SPRING}vary:\n  load: {written}").ranges] == [values]


@pytest.mark.parametrize(
    ("vary", "message"),
    [
        ("lode: [1]", "q.yaml:8: lode is not a given that can vary\n  Did you mean load"),
        ("load: 400 to 500", "cannot read"),
        ("load: 500 to 400 step 10", "does not run upward"),
        ("load: 400 to 500 step 0", "does not run upward"),
        ("load: 1 to 1e9 step 1", "over 10000 values"),
        ("load: [4 mm]", "must be a force"),
        ("load: [-4]", "cannot be -4 N"),
        ("load: []", "no values"),
    ],
)
def test_faults_in_a_range_are_named(vary, message):
    with pytest.raises(InputError, match=message):
        drawer(f"{SPRING}vary:\n  {vary}")


def test_a_seed_and_an_id_fix_the_numbers_for_good():
    one = drawer(f"{SPRING}vary: {{load: 400 to 900 N step 1}}")
    ticket = int(hashlib.sha256(b'[1, "1rv21me001", "q", "load", 0]').hexdigest(), 16)
    assert one.draw(1, "1RV21ME001").values == one.draw(1, " 1rv21me001").values == {"load": f"{400 + ticket % 501} N"}
    assert one.draw(2, "1RV21ME001").values != one.draw(1, "1RV21ME001").values


def test_without_ranges_values_are_round_and_near_and_constants_stay():
    for values, solution, _ in draws(SPRING):
        assert set(values) == {"load", "deflection", "shear_stress"}
        assert solution.value("load") in range(380, 621, 20)
        assert f"under {values['load']}" in solution.text
        assert solution.figures[0].sizes["load"] == solution.value("load")


def test_a_bore_stays_inside_its_tube_and_a_hidden_given_stays():
    assert all(each.solution.value("sigma") > 0 and "k" not in each.values for each in draws(TUBE, 40))


def test_a_number_typed_in_the_text_is_never_contradicted():
    typed = TUBE.replace("carries {F}", "carries {F}, and 2 kN is a lot")
    assert all("F" not in each.values for each in draws(typed))
    with pytest.raises(InputError, match="typed out"):
        drawer(f"{typed}vary: {{F: [1, 3]}}")
    with pytest.raises(InputError, match="does not show it"):
        drawer(f"{TUBE}vary: {{k: [1, 3]}}")


def test_notes_with_typed_numbers_are_left_out():
    (variant,) = draws(f"{TUBE}vary: {{F: [3]}}\nnotes: ['It prints 20 kN for {{F}}.', 'The {{F}} is steady.']", 1)
    assert variant.solution.notes == ("The 3 kN is steady.",)


def test_a_shared_given_changes_only_the_parts_that_take_it():
    (variant,) = draws(f"{PARTS}vary: {{first.F: [3], L: [2]}}", 1)
    assert variant.solution.value("second.T", "kN*m") == pytest.approx(3 * 2 + 7 * 2)
    assert variant.solution.text == "A force 3 kN at 2 m, then a force 7 kN."
    with pytest.raises(InputError, match="different values"):
        drawer(f"{PARTS}vary: {{F: [3]}}")


@pytest.mark.parametrize(("load", "kept"), [(502, True), (900, False), (150, False)])
def test_a_pinned_size_stays_only_while_it_fits(load, kept):
    pinned = f"{SPRING}choose: {{wire_diameter: 5.3 mm}}\nnotes: [The wire is a stock size.]\n"
    ((_, solution, _),) = draws(f"{pinned}vary: {{load: [{load}]}}", 1)
    assert (solution.value("wire_diameter") == pytest.approx(5.3)) == kept == bool(solution.notes)
    assert not solution.failed_checks


def test_a_draw_that_fails_a_check_is_drawn_again():
    stated = SPRING.replace("Index", "Wire {wire_diameter}, index") + "choose: {wire_diameter: 5.3 mm}\n"
    assert {each.values["load"] for each in draws(f"{stated}vary: {{load: [400, 450, 900, 950]}}")} == {
        "400 N",
        "450 N",
    }
    with pytest.raises(InputError, match=r"no draw for q gave a sound design.*a check fails"):
        draws(f"{stated}vary: {{load: [900, 950]}}")


@pytest.mark.parametrize(
    "text", [f"{SPRING}vary: fixed", "text: Why?\npoints: [Because.]", f"{TUBE}options: [6.63 MPa, 9 MPa, 12 MPa]"]
)
def test_questions_that_keep_their_numbers(text):
    one = drawer(text)
    assert one.draw(0, "a") == ({}, one.original, "")
    assert not one.remark
