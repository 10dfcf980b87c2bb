"""What is printed: options and their cases, figures, cautions and warnings."""

import math

import pytest

from solver import InputError
from solver.engine import Handbook, Option, Quantity, Relation, Topic
from tests.engine.small_topics import numbers, run
from tests.support import solve_text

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


def test_an_option_that_the_data_imply_does_not_print_its_default():
    option = Option("sense", "Sense", ("up", "down"), default="up", reason="Usual.", implied_when={"down": ("a > 5",)})
    topic = Topic("t", "T", numbers("ab"), [Relation("b = 2*a", when={"sense": "down"})], [option])
    assert list(run(topic, "b", a=6)[0]) == ["b"]


def test_a_short_result_prints_exactly_and_only_what_leads_to_it_takes_more_figures():
    rules = [Relation("e = a/b"), Relation("x = e*c"), Relation("y = a/7")]
    steps, _ = run(Topic("t", "T", numbers("abcexy"), rules), "x y", a=1, b=3, c=300)
    assert {name: step.value.printed for name, step in steps.items()} == {"e": 0.333333, "x": 100, "y": 0.14286}


def test_a_difference_of_near_equal_values_gets_more_figures():
    topic = Topic("t", "T", numbers("abc"), [Relation("b = sqrt(a^2 + 1)"), Relation("c = b - a")])
    steps, _ = run(topic, "c", a=300)
    assert steps["c"].value.printed == pytest.approx(1 / (math.sqrt(90001) + 300), rel=5e-4)


def test_a_formula_used_outside_its_range_prints_a_caution():
    steps, _ = run(Topic("t", "T", numbers("ax"), [Relation("x = 2*a", valid="a < 5")]), "x", a=7)
    assert "outside that range" in steps["caution"].why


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


def test_a_given_that_only_another_choice_uses_gets_a_warning():
    topic = Topic("t", "T", numbers("abcx"), TWO_WAYS, [Option("way", "Way", ("one", "two"))])
    assert run(topic, "x", a=1, c=2, way=("one",))[1].warnings == ("c is not used when way is one",)
    assert run(topic, "x", a=1, c=2, way=("one", "two"))[1].warnings == ()


def test_too_little_data_names_a_choice_that_needs_no_more():
    topic = Topic("t", "T", numbers("abcx"), TWO_WAYS, [Option("way", "Way", ("one", "two"), default="two")])
    with pytest.raises(InputError) as caught:
        run(topic, "x", a=1)
    assert caught.value.fix == "Give c. These data would do for way: one, if that is meant."
