"""The planner and the worksheet, on small topics made for the purpose."""

import math

import pytest
from hypothesis import given
from hypothesis import strategies as st

from solver import InputError
from solver.engine import Assume, Handbook, Lookup, Multiples, Option, Quantity, Relation, Table, Topic
from solver.engine.marks import with_marks
from solver.engine.planning.loop_solver import LoopSolver
from solver.trace.solution import Section
from solver.trace.steps import Remark
from tests.engine.small_topics import numbers, run
from tests.support import solve_text


def test_three_relations_that_share_three_unknowns():
    rules = [Relation("a = x + y + z"), Relation("b = x - y + 2*z"), Relation("c = 3*x + y - z")]
    steps, _ = run(Topic("t", "T", numbers("abcxyz"), rules), "x y z", a=6, b=5, c=2)
    assert [steps[name].value.exact for name in "xyz"] == pytest.approx([1, 2, 3])


def test_a_root_is_picked_by_the_usual_range_and_says_why():
    quantities = [*numbers("a"), *numbers("x", usual=(4, 9))]
    steps, _ = run(Topic("t", "T", quantities, [Relation("a = x*(7 - x)")]), "x", a=10)
    assert steps["x"].value.exact == pytest.approx(5)
    assert "The root 2 is passed over" in steps["x"].why


def test_no_root_is_an_error_that_names_the_data():
    with pytest.raises(InputError, match="no value of the number x") as caught:
        run(Topic("t", "T", numbers("ax"), [Relation("a = x*(7 - x)")]), "x", a=13)
    assert caught.value.about == ("a",)


def test_one_fact_stated_twice_fixes_nothing():
    with pytest.raises(InputError, match="too little data"):
        run(Topic("t", "T", numbers("axy"), [Relation("y = a*x"), Relation("x = y/a")]), "x", a=2)


def test_an_identity_that_passes_through_a_narrow_range_fixes_nothing():
    rules = [
        Handbook("e = 0.7*x + 0.1", valid="0.5 < x < 0.6"),
        Relation("y = e*a/3"),
        Relation("z = e*b"),
        Relation("z = 3*y*b/a"),
    ]
    with pytest.raises(InputError, match="too little data"):
        run(Topic("t", "T", numbers("abexyz"), rules), "x", a=0.7, b=1.3)


def test_a_root_beside_a_pole_is_found():
    rules = [Relation("s = P/(pi*(x^2 - d^2)/4 - (x - d)*t)")]
    steps, _ = run(Topic("t", "T", numbers("sPxdt"), rules), "x", s=100, P=80000, d=182, t=11)
    centre = 2 * 11 / math.pi
    assert steps["x"].value.exact == pytest.approx(centre + math.sqrt((182 - centre) ** 2 + 3200 / math.pi))


@pytest.mark.parametrize("formula", ["a = 3*cos(x)", "a = 2*cos(x) + cos(2*x)"])
@pytest.mark.parametrize("a", [3, 3.0001])
def test_a_root_on_the_end_of_its_range_is_found(formula, a):
    topic = Topic("t", "T", [*numbers("a"), *numbers("x", at_least=0, below=1)], [Relation(formula)])
    assert run(topic, "x", a=a)[0]["x"].value.exact == 0
    with pytest.raises(InputError):
        run(topic, "x", a=3.1)


def test_an_unknown_that_cancels_means_too_little_data_and_not_impossible_data():
    rules = [Relation("a = 2*x/y"), Relation("b = 3*x/y")]
    with pytest.raises(InputError, match="too little data"):
        run(Topic("t", "T", numbers("abxy"), rules), "x", a=4, b=7)
    with pytest.raises(InputError, match="too little data to find the torque"):
        solve_text(
            "topic: parallel-key\nfind: design\n"
            "given: {shaft_diameter: 50 mm, shear_stress: 42 MPa, crushing_stress: 70 MPa}"
        )


def test_a_loop_that_has_no_bearing_on_the_target_is_not_solved(monkeypatch):
    monkeypatch.delattr(LoopSolver, "solve")
    rules = [Relation("b = y + sin(y)"), Relation("x = k*a"), Assume("k = 3")]
    assert run(Topic("t", "T", numbers("abkxy"), rules), "x", a=2, b=1)[0]["x"].value.exact == 6


def test_what_is_asked_takes_its_own_rule_of_thumb_only_after_all_else():
    rules = [Relation("s = k*F/x"), Relation("y = 2*x"), Assume("x = d/4"), Assume("k = 2")]
    topic = Topic("t", "T", numbers("dskFxy"), rules)
    assert run(topic, "x", d=8, F=30, s=10)[0]["x"].value.exact == 6
    assert run(topic, "x", d=8, F=30)[0]["x"].value.exact == 2
    assert run(topic, "y", d=8, F=30, s=10)[0]["x"].value.exact == 2


def test_what_is_asked_keeps_a_rule_that_takes_the_governing_one_of_several():
    rules = [Relation("s = k*F/x"), Handbook("x = max(a, b)"), Assume("k = 2")]
    assert run(Topic("t", "T", numbers("abskFx"), rules), "x", a=7, b=9, F=30, s=10)[0]["x"].value.exact == 9


def test_the_next_assumption_is_tried_where_the_first_is_ruled_out():
    rules = [Relation("x = k*a"), Assume("k = 3", unless=("b",)), Assume("k = 5")]
    topic = Topic("t", "T", numbers("abkx"), rules)
    assert [run(topic, "x", a=1, **more)[0]["x"].value.exact for more in ({}, {"b": 1})] == [3, 5]


def test_a_given_that_another_overrides_gets_a_warning():
    quantities = [*numbers("kqxy"), *(Quantity(name, name, "mm", name) for name in "dhs")]
    rules = [Relation("y = 2*x"), Handbook("x = k*q"), Handbook("x = d/h"), Relation("s = x*d")]
    topic = Topic("t", "T", quantities, rules)
    assert run(topic, "y", x=3, k=2)[1].warnings == (
        "k is not used, because x is given; leave x out to have it worked out",
    )
    assert len(run(topic, "y", x=3, d="2 mm", h="5 mm")[1].warnings) == 2
    assert run(topic, "y", x=3, d="2 mm")[1].warnings == ()
    assert run(topic, "y", k=2, q=4, s="9 mm")[1].warnings == ()


def test_a_factor_beside_the_value_that_it_would_correct_gets_a_warning():
    solution = solve_text(
        "topic: fluctuating-stress\nfind: factor_of_safety\n"
        "given: {endurance_limit: 265 MPa, surface_factor: 0.8, ultimate_strength: 600 MPa, yield_strength: 400 MPa,"
        " mean_stress: 100 MPa, alternating_stress: 50 MPa}"
    )
    assert [warning.split(";")[0] for warning in solution.warnings] == [
        "surface_factor is not used, because endurance_limit is given"
    ]


def test_a_short_result_prints_exactly_and_only_what_leads_to_it_takes_more_figures():
    rules = [Relation("e = a/b"), Relation("x = e*c"), Relation("y = a/7")]
    steps, _ = run(Topic("t", "T", numbers("abcexy"), rules), "x y", a=1, b=3, c=300)
    assert {name: step.value.printed for name, step in steps.items()} == {"e": 0.333333, "x": 100, "y": 0.14286}


def test_an_assumption_is_made_only_when_needed():
    topic = Topic(
        "t", "T", numbers("abkx"), [Relation("x = k*a"), Relation("b = k + x"), Assume("k = 3", why="Usual.")]
    )
    assumed, _ = run(topic, "x", a=2)
    solved, _ = run(topic, "x", a=2, b=15)
    assert (assumed["k"].kind, assumed["x"].value.exact) == ("assumption", 6)
    assert solved["x"].value.exact == pytest.approx(10)
    assert all(step.kind != "assumption" for step in solved.values())
    with pytest.raises(InputError, match="too little data"):
        run(topic, "k", a=2)


def test_a_difference_of_near_equal_values_gets_more_figures():
    topic = Topic("t", "T", numbers("abc"), [Relation("b = sqrt(a^2 + 1)"), Relation("c = b - a")])
    steps, _ = run(topic, "c", a=300)
    assert steps["c"].value.printed == pytest.approx(1 / (math.sqrt(90001) + 300), rel=5e-4)


def test_a_table_is_interpolated_and_not_extrapolated(tmp_path):
    (tmp_path / "k.csv").write_text("# title: Factors\n# source: Made up.\n$a$,$k$\n1,10\n3,20\n5,60\n")
    topic = Topic("t", "T", numbers("ak"), [Lookup("k", Table(str(tmp_path / "t.py"), "k.csv"), by="a")])
    steps, _ = run(topic, "k", a=3.5)
    assert (steps["k"].value.exact, steps["k"].table.rows) == (30, (("3", "20"), ("5", "60")))
    with pytest.raises(InputError, match="outside the table"):
        run(topic, "k", a=6)


def test_a_formula_used_outside_its_range_prints_a_caution():
    steps, _ = run(Topic("t", "T", numbers("ax"), [Relation("x = 2*a", valid="a < 5")]), "x", a=7)
    assert "outside that range" in steps["caution"].why


TWO_WAYS = [Relation("b = 2*a"), Relation("x = b + 1", when={"way": "one"}), Relation("x = b + c", when={"way": "two"})]


def test_each_choice_of_an_option_is_worked_and_common_steps_only_once():
    topic = Topic("t", "T", numbers("abcx"), TWO_WAYS, [Option("way", "Way", ("one", "two"))])
    steps, _ = run(topic, "x", a=1, c=2, way=("one", "two"))
    assert {name: step.value.exact for name, step in steps.items()} == {"b": 2, "x_one": 3, "x_two": 4}


def test_a_given_can_imply_an_option():
    option = Option("way", "Way", ("one", "two"), default="one", reason="Usual.", implied_by={"two": ("c",)})
    topic = Topic("t", "T", numbers("abcx"), TWO_WAYS, [option])
    assert list(run(topic, "x", a=1)[0]) == ["b", "way", "x"]
    assert {name: step.value.exact for name, step in run(topic, "x", a=1, c=5)[0].items()} == {"b": 2, "x": 7}


def bar_topic(procedure):
    quantities = [*numbers("Fsw"), *numbers("d", sizes=Multiples(1, "", "whole number"))]
    return Topic("t", "T", quantities, [Relation("s = F/d^2")], procedures={"design": procedure})


def by_trial(sheet):
    if not sheet.try_sizes("d", lambda trial: trial.check("s <= w", "Safe.", "Too weak."), [1, 2, 3, 4, 5]):
        sheet.no_design("no size is strong enough", "Lower F.", "F")


def test_trials_show_the_last_failure_and_keep_the_first_success():
    steps, working = run(bar_topic(by_trial), "design", F=100, w=7)
    assert (steps["d_trial_1"].value.exact, steps["s_trial_1"].rejected, steps["d"].value.exact) == (3, True, 4)
    assert not working.failed_checks


def test_a_pinned_size_that_fails_is_reported_and_is_no_error():
    steps, working = run(bar_topic(by_trial), "design", {"d": 2}, F=100, w=7)
    assert steps["s"].value.exact == 25
    assert [check.why for check in working.failed_checks] == ["Too weak."]


def test_where_no_size_passes_the_error_says_so():
    with pytest.raises(InputError, match="no design exists"):
        run(bar_topic(by_trial), "design", F=1000, w=7)


def test_a_size_that_fails_a_check_is_enlarged():
    def design(sheet):
        sheet.decide("d", 2, "A first guess.")
        if not sheet.check("s <= w", "Safe.", "Too weak."):
            sheet.enlarge("d", "s <= w")
            sheet.check("s <= w", "Safe.", "Too weak.")

    steps, working = run(bar_topic(design), "design", F=100, w=7)
    assert steps["least_d"].value.exact == pytest.approx(math.sqrt(100 / 7))
    assert (steps["d"].value.exact, working.failed_checks) == (4, ())


@given(st.lists(st.sampled_from([0, 0.25, 1, 2]), min_size=1, max_size=40), st.integers(0, 60))
def test_marks_are_halves_that_sum_exactly(weights, halves):
    steps = tuple(Remark(name=str(index), weight=weight) for index, weight in enumerate(weights))
    (section,) = with_marks([Section("", steps)], halves / 2, {})
    assert sum(step.marks for step in section.steps) == halves / 2
    for step in section.steps:
        assert step.marks * 2 % 1 == 0
        assert not any(weights) or abs(step.marks - halves / 2 * step.weight / sum(weights)) < 0.5


def test_an_option_that_the_data_imply_does_not_print_its_default():
    option = Option("sense", "Sense", ("up", "down"), default="up", reason="Usual.", implied_when={"down": ("a > 5",)})
    topic = Topic("t", "T", numbers("ab"), [Relation("b = 2*a", when={"sense": "down"})], [option])
    assert list(run(topic, "b", a=6)[0]) == ["b"]


def test_a_formula_that_leaves_a_factor_out_is_not_used_to_find_that_factor():
    rules = [Relation("t = k*m"), Relation("p = 2*m"), Handbook("p = 2*t", reversible=True, unless=("k",))]
    rules += [Handbook("s = t/4", reversible=True), Assume("k = 1", why="None is given.")]
    assert run(Topic("t", "T", numbers("tkmps"), rules), "k", p=4, s=1)[0]["k"].value.exact == 2
