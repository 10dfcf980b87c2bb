"""A question's own quantities and relations, and givens that are formulas."""

from math import pi, sqrt

import pytest

import solver
from solver import InputError
from solver.bank.question import read_question
from solver.bank.yaml_file import parse_yaml
from solver.variants.drawing import Drawer
from tests.support import assert_prints_what_it_computes, solve_text, words

WAHL = 23 / 20 + 0.615 / 6
SPRING = """\
topic: helical-spring
marks: 6
given:
  load: 500 N
  index: 6
  wire_diameter: 5 mm
  active_coils: 8
"""
SHAFT = "topic: shaft\ngiven:\n  torque: 900 N*m\n"
DEFLECTION = 8 * 500 * 30**3 * 8 / (80000 * 5**4)
FREE_LENGTH = 10 * 5 + DEFLECTION + 9


def solved(text, **values):
    solution = solve_text(text, **values)
    assert_prints_what_it_computes(solution)
    assert solution.warnings == ()
    return solution


def hollow_diameter(ratio, stress=45):
    return (16 * 900e3 / (pi * stress * (1 - ratio**4))) ** (1 / 3)


def test_a_new_quantity_takes_its_unit_and_title_from_its_line():
    solution = solved(SPRING + "define: {room_needed: free length + 2 outer_diameter}\nfind: room needed")
    step = solution.steps[-1]
    assert (step.title, step.value.unit.text, step.why) == ("Room needed", "mm", "As the question states.")
    assert step.value.exact == pytest.approx(FREE_LENGTH + 70) and step.marks and step.asked


def test_a_new_quantity_is_solved_backwards_when_it_is_given():
    text = "topic: helical-spring\ngiven: {mass: 0.2 kg, surge: 150 Hz}\nfind: stiffness\n"
    solution = solved(text + "define: {surge: {title: Surge frequency, symbol: f, unit: Hz, formula: sqrt(k/m)/2}}")
    assert solution.value("stiffness", "N/m") == pytest.approx(0.2 * 300**2)


def test_a_relation_is_solved_together_with_the_topics():
    text = "topic: helical-spring\ngiven: {index: 6, bore: 53 mm}\ndefine: {gap: 2 mm}\nfind: wire_diameter\n"
    solution = solved(text + "relations: [outside diameter + 2 gap = bore]")
    assert solution.value("wire_diameter") == pytest.approx(49 / 7)
    assert [entry.name for entry in solution.given] == ["index", "bore", "gap"]


def test_a_quantity_with_only_a_unit_is_found_from_the_relations():
    text = SPRING + "define: {spare: {unit: mm}}\nrelations: [spare^2 + D^2 = (50 mm)^2]\nfind: spare"
    assert solved(text).value("spare") == pytest.approx(40)


def test_a_books_formula_replaces_the_topics():
    solution = solved(SPRING + "define: {pitch: free length/(total coils - 1)}\nfind: pitch")
    assert solution.value("pitch") == pytest.approx(FREE_LENGTH / 9)
    assert "own formula" in words(solution)


@pytest.mark.parametrize(
    "line",
    ["stiffness: G*d^4/(8.8*D^3*i)", "deflection: 8.8*F*D^3*i/(G*d^4)"],
)
def test_a_replaced_formula_takes_its_restatements_with_it(line):
    solution = solved(SPRING + f"define:\n  {line}\nfind: [stiffness, deflection, energy]")
    assert solution.value("deflection") == pytest.approx(1.1 * DEFLECTION)
    assert solution.value("stiffness") == pytest.approx(500 / (1.1 * DEFLECTION))


def test_a_replaced_formula_sizes_a_design():
    text = "topic: helical-spring\ngiven: {load: 500 N, index: 6, shear_stress: 350 MPa, deflection: 20 mm}\n"
    solution = solved(text + "define: {shear_stress: 9*F*D/(pi*d^3)}\nfind: design")
    assert solution.value("least_wire_diameter") == pytest.approx(sqrt(9 * 500 * 6 / (pi * 350)))


def test_an_empirical_formula_names_its_units():
    text = "topic: spur-gear\ngiven: {velocity: 240 m/min}\nfind: velocity_factor\n"
    solution = solved(text + "define: {velocity_factor: {formula: 8/(8 + v), holds_in: {v: m/s}}}")
    assert solution.value("velocity_factor") == pytest.approx(8 / 12)


@pytest.mark.parametrize(
    "line",
    [
        "outer_diameter: 1.25*inner_diameter",
        "outer_diameter: 1.25 times the inner diameter",
        "outside dia: 1.25 × d_i",
        "inner_diameter: 0.8 d",
        "inner_diameter: four fifths of the outer diameter",
        "inner_diameter: 80 % of outer_diameter",
        "inner_radius: 0.8*outer_radius",
        "inner_radius: 0.4 d",
        "outer_diameter: 25% more than the inner diameter",
        "inner_diameter: 20 per cent less than d",
    ],
)
@pytest.mark.parametrize(("find", "step"), [("diameter", "diameter"), ("design", "least_diameter")])
def test_a_ratio_is_data_in_any_wording(line, find, step):
    solution = solved(SHAFT + f"  shear_stress: 45 MPa\n  {line}\nfind: {find}")
    assert solution.value(step) == pytest.approx(hollow_diameter(0.8))


def test_a_formula_with_a_constant_is_solved_by_iteration():
    solution = solved(SHAFT + "  shear_stress: 45 MPa\n  inner_diameter: d - 12 mm\nfind: [diameter, inner_diameter]")
    outer, inner = solution.value("diameter"), solution.value("inner_diameter")
    assert outer - inner == pytest.approx(12) and outer == pytest.approx(hollow_diameter(inner / outer))


def test_a_letter_is_a_symbol_where_its_unit_would_not_fit():
    text = "topic: leaf-spring\ngiven: {thickness: 8 mm, width: 9 t}\nfind: width"
    assert solved(text).value("width") == 72


def test_a_ratio_takes_the_place_of_the_one_that_a_design_would_assume():
    text = "topic: spur-gear\nfind: design\ngiven: {power: 20 kW, speed: 1000 rpm, ratio: 3, pinion_teeth: 20, "
    solution = solved(text + "allowable_stress: 140 MPa, face_width: 12*m}")
    assert solution.value("face_width") == pytest.approx(12 * solution.value("module"))


@pytest.mark.parametrize("width", ["10 m", "10m"])
def test_metres_where_modules_were_likely_meant_are_refused_with_both_spellings(width):
    with pytest.raises(InputError, match="a unit or the module") as caught:
        solve_text(f"topic: spur-gear\ngiven: {{module: 4 mm, face_width: {width}}}\nfind: face_ratio")
    assert "10*m" in caught.value.fix and "10000 mm" in caught.value.fix
    assert caught.value.place.line == 2


@pytest.mark.parametrize(("width", "ratio"), [("10*m", 10), ("10000 mm", 2500), ("0.05 m", 12.5)])
def test_a_width_with_one_sound_reading_is_taken(width, ratio):
    solution = solve_text(f"topic: spur-gear\ngiven: {{module: 4 mm, face_width: {width}}}\nfind: face_ratio")
    assert solution.value("face_ratio") == pytest.approx(ratio)


def test_a_bare_number_takes_the_unit_that_its_name_says():
    text = "topic: rolling-bearing\nfind: life\ngiven: {years: 5, hours_per_day: 8, days_per_year: 300, %s: 1000}"
    assert solved(text % "speed_rpm").value("life") == pytest.approx(5 * 300 * 8 * 60 * 1000 / 1e6)
    with pytest.raises(InputError, match="speed has no unit"):
        solve_text(text % "speed")


@pytest.mark.parametrize(("aim", "coils"), [("0.2*free_length", 28), ("0.8*mean_diameter", 14)])
def test_a_formula_for_an_aim_gives_way_to_whole_coils(aim, coils):
    # With 7.01 mm wire a coil deflects 2.1398 mm, so these aims need 27.35 and 13.10 coils.
    given = f"load: 1.2 kN, shear_stress: 420 MPa, index: 5, deflection: {aim}"
    solution = solved(f"topic: helical-spring\nfind: design\ngiven: {{{given}}}")
    deflection = 8 * 1200 * 5**3 * coils / (80000 * 7.01)
    assert solution.value("active_coils") == coils
    assert solution.value("free_length") == pytest.approx((coils + 2) * 7.01 + deflection + coils + 1)


def test_a_limit_that_the_answer_breaks_unheeded_gets_a_warning():
    text = "topic: beam-bending\nfind: diameter\n"
    text += "given: {loading: central-load, load: 5 kN, span: 2 m, stress: 100 MPa, deflection: %s}"
    # The 63.4 mm that the stress needs deflects about 5 mm in steel.
    (warning,) = solve_text(text % "2 mm").warnings
    assert "deflection is not used" in warning and "find: design" in warning
    assert solve_text(text % "8 mm").warnings == ()


@pytest.mark.parametrize(
    "lines",
    [
        "shear_stress: 360 MPa / 8",
        "shear_stress: 0.5*Sy/margin\n  Sy: 720 MPa\n  margin: 8",
        "tau: 3.6 × 10^2 N/mm2 / 8",
    ],
)
def test_a_strength_over_a_factor_is_a_step(lines):
    solution = solved(SHAFT + f"  {lines}\nfind: diameter")
    assert (solution.steps[0].name, solution.steps[0].value.exact) == ("shear_stress", pytest.approx(45))
    assert solution.value("diameter") == pytest.approx(hollow_diameter(0))
    assert "shear_stress" in solver.to_json([solution])["solutions"][0]["formulas"]


def test_a_worked_allowable_stress_is_the_limit_of_a_design():
    text = "topic: helical-spring\ngiven: {load: 500 N, index: 6, deflection: 20 mm, shear_stress: 700 MPa/2}\n"
    check = next(step for step in solved(text + "find: design").steps if step.kind == "check")
    assert check.right.exact == 350 and check.holds


def test_radius_and_diameter_stand_for_each_other():
    solution = solved(SPRING.replace("wire_diameter: 5", "wire_radius: 2.5") + "find: [shear_stress, outside_radius]")
    assert (solution.steps[0].name, solution.steps[0].value.exact) == ("wire_diameter", 5)
    assert solution.value("shear_stress") == pytest.approx(8 * 500 * 6 * WAHL / (pi * 25))
    assert solution.value("outer_radius") == 17.5


def test_a_chosen_radius_is_the_chosen_size():
    text = "topic: helical-spring\ngiven: {load: 500 N, index: 6, deflection: 20 mm, shear_stress: 350 MPa}\n"
    solution = solved(text + "choose: {wire_radius: 3 mm}\nfind: design")
    assert solution.value("least_wire_diameter") == pytest.approx(sqrt(8 * 500 * 6 * WAHL / (pi * 350)))
    assert solution.value("mean_diameter") == 36


@pytest.mark.parametrize(
    ("given", "newtons"), [("50 kg", 490.5), ("0.05 t", 490.5), ("50 kg\n  gravity: 9.8 m/s^2", 490)]
)
def test_a_mass_is_weighed(given, newtons):
    solution = solved(SPRING.replace("500 N", given) + "find: deflection")
    assert solution.value("deflection") == pytest.approx(DEFLECTION * newtons / 500)
    assert solution.value("gravity") == pytest.approx(newtons / 50)


def test_a_weight_gives_a_mass():
    text = "topic: flat-belt\ngiven: {mass_per_length: 9.81 N/m, velocity: 20 m/s}\nfind: centrifugal_tension"
    assert solved(text).value("centrifugal_tension") == pytest.approx(400)


def test_a_constant_in_radians_per_second_is_converted_to_turns():
    text = "topic: shaft\ngiven: {power: 10 kW, speed: 200 rad/s / 4}\nfind: torque"
    assert solved(text).value("torque") == pytest.approx(200, rel=1e-6)


def test_set_replaces_own_values_formulas_and_diameters():
    text = SHAFT + "  shear_stress: strength/8\n  diameter_ratio: 0.5\ndefine: {strength: 360 MPa}\nfind: diameter"
    assert solved(text, strength="480 MPa").value("diameter") == pytest.approx(hollow_diameter(0.5, 60))
    assert solved(text, shear_stress="strength/4").value("diameter") == pytest.approx(hollow_diameter(0.5, 90))
    assert solved(SPRING + "find: mean_diameter", wire_radius="3 mm").value("mean_diameter") == 36


def test_what_if_changes_an_own_quantity_or_a_radius():
    text = SHAFT.replace("torque: 900 N*m", "diameter: 40 mm") + "  Sy: 360 MPa\n  shear_stress: Sy/8\nfind: torque\n"
    solution = solved(text + "what_if: {compare: torque, cases: [change: {Sy: +25 %}, change: {radius: +10 %}]}")
    assert solution.value("comparison.change_1") == pytest.approx(25)
    assert solution.value("comparison.change_2") == pytest.approx(33.1)


def test_parts_share_own_quantities_and_pass_results_into_formulas():
    solution = solved("""\
given: {Sy: 360 MPa, outside_dia: 40 mm}
parts:
  - {name: first, topic: shaft, given: {shear_stress: Sy/8}, find: torque}
  - name: second
    topic: shaft
    define: {before: {unit: N*m, value: first.twisting_moment}}
    given: {torque: before + 100 N*m}
    find: shear_stress
""")
    assert solution.value("second.shear_stress") == pytest.approx(45 + 16e5 / (pi * 40**3))


def test_variants_draw_own_values_and_leave_formulas_alone():
    text = """\
topic: leaf-spring
marks: 4
text: Leaves are {width} wide, where t is {thickness} less {wear}.
given: {width: 9 t, thickness: 30 mm}
define: {wear: 25 mm, worn_width: width - wear}
find: worn_width
"""
    drawer = Drawer(read_question(parse_yaml(text, "q.yaml"), "q"))
    variants = [drawer.draw(1, student) for student in "abcd"]
    assert {name for variant in variants for name in variant.values} == {"thickness", "wear"}
    for solution in (variant.solution for variant in variants):
        assert solution.value("worn_width") == pytest.approx(9 * solution.value("thickness") - solution.value("wear"))


def test_an_own_formula_is_marked_and_carries_a_slip(tmp_path):
    (tmp_path / "q.yaml").write_text(SPRING + "define: {room: D_o + 4 mm}\nfind: room", encoding="utf-8")
    answer = "D = 6*5 = 30 mm\nDo = 30 + 5 = 37 mm\nroom = 37 + 4 = 41 mm\n"
    report = solver.Checker(tmp_path / "q.yaml").check_text(answer)
    verdicts = {step["name"]: step["verdict"] for step in solver.to_json(report)["results"][0]["steps"]}
    assert verdicts == {"mean_diameter": "correct", "outer_diameter": "wrong", "room": "carried"}


@pytest.mark.parametrize(
    ("lines", "line", "cause", "fix"),
    [
        ("  free_length: 3*lod", 8, "nothing named 'lod'", "load"),
        ("  free_length: 3*load", 8, "must be a length, but 3 F is a force", "unit"),
        ("  free_length: D + 3", 8, "is a length, but 3 is a pure number", "unit"),
        ("  free_length: 2*free_length", 8, "itself", "relations"),
        ("  free_length: 2*ends", 8, "is an option", "quantity"),
        ("  free_length: 2*(D", 8, "bracket", "Add"),
        ("  free_length: D/(C - 6)", 8, "divides by zero", "Check"),
        ("  free_length: -2*d", 8, "must be above 0", "sign"),
        ("  mean_diameter: 7*d", 8, "contradict", "leave one out"),
        ("  unused_thing: 4 mm", 8, "nothing named 'unused_thing'", ""),
        ("define: {k: 2.5}", 8, "already the topic's stiffness", "another name"),
        ("define: {room: }", 8, "not defined", "value or a formula"),
        ("define: {room: {value: 2 mm, formula: D}}", 8, "both", "Keep one"),
        ("define: {room: {formula: D, unit: N}}", 8, "is a length, but N is a force", "mm"),
        ("define: {room: {formula: D, symbol: F}}", 8, "taken", "another"),
        ("define: {room: {formla: D}}", 8, "unknown key", "formula"),
        ("define: {2x: 3 mm}", 8, "cannot name", "letter"),
        ("define: {ends: 2*C}", 8, "already the topic's ends", "another name"),
        ("define: {room: 'integral(F, y, 0, y)'}", 8, "only a derivation", "result"),
        ("define: {pitch: F/2}", 8, "must be a length", "unit"),
        ("relations: [D + d]", 8, "one =", "like"),
        ("relations: [D > d]", 8, "one =", "like"),
        ("relations: [D + F = d]", 8, "is a length, but F is a force", "units"),
        ("relations: [2 = 2]", 8, "no quantity", "Remove"),
        ("relations: [D_o = 9*d]", 8, "contradict", "leave one out"),
    ],
)
def test_a_fault_is_named_at_its_line(lines, line, cause, fix):
    with pytest.raises(InputError) as caught:
        solve_text(SPRING + lines + "\nfind: pitch")
    assert cause in caught.value.cause and fix in caught.value.fix
    assert caught.value.place.line == line


@pytest.mark.parametrize(
    ("topic", "given", "cause"),
    [
        ("flat-belt", "lap: 0.6*360", "no unit"),
        ("flat-belt", "lap: 360 - larger_lap", "beside an angle"),
        ("spur-gear", "face_width: 10 mm + 2 m", "a unit or a symbol"),
    ],
)
def test_a_formula_with_two_readings_is_refused(topic, given, cause):
    with pytest.raises(InputError, match=cause):
        solve_text(f"topic: {topic}\ngiven: {{{given}}}\nfind: power")


@pytest.mark.parametrize(
    "lines",
    [
        "stress_x: 2*stress_y}",
        "}\nrelations: [stress_x = 2*stress_y]",
        "biaxiality: 2}\ndefine: {biaxiality: stress_x/stress_y}",
    ],
)
def test_what_a_relation_holds_is_not_neglected(lines):
    text = "topic: failure-theories\nfind: stress_x\ngiven: {yield_strength: 300 MPa, theory: distortion-energy, "
    assert solved(text + lines).value("stress_x") == pytest.approx(600 / sqrt(3))


@pytest.mark.parametrize("lines", ["shear_stress: 700 MPa/2", "S: 1400 MPa, shear_stress: S/4"])
def test_a_defined_share_of_a_strength_is_an_allowable_stress(lines):
    solution = solved(
        f"topic: helical-spring\ngiven: {{load: 500 N, index: 6}}\ndefine: {{{lines}}}\nfind: wire_diameter"
    )
    assert solution.value("wire_diameter") == pytest.approx(sqrt(8 * 500 * 6 * WAHL / (pi * 350)))
