"""The planner, on small topics made for the purpose."""

import math

import pytest

from solver import InputError
from solver.engine import Assume, Handbook, Lookup, Relation, Table, Topic
from solver.engine.planning.loop_solver import LoopSolver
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


@pytest.mark.parametrize("valid", ["0.5 < x < 0.6", "1.01 < x < 1.017"])
def test_an_identity_that_passes_through_a_narrow_range_fixes_nothing(valid):
    rules = [
        Handbook("e = 0.7*x + 0.1", valid=valid),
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


def test_a_table_is_interpolated_and_not_extrapolated(tmp_path):
    (tmp_path / "k.csv").write_text("# title: Factors\n# source: Made up.\n$a$,$k$\n1,10\n3,20\n5,60\n")
    topic = Topic("t", "T", numbers("ak"), [Lookup("k", Table(str(tmp_path / "t.py"), "k.csv"), by="a")])
    steps, _ = run(topic, "k", a=3.5)
    assert (steps["k"].value.exact, steps["k"].table.rows) == (30, (("3", "20"), ("5", "60")))
    with pytest.raises(InputError, match="outside the table"):
        run(topic, "k", a=6)


def test_a_formula_that_leaves_a_factor_out_is_not_used_to_find_that_factor():
    rules = [Relation("t = k*m"), Relation("p = 2*m"), Handbook("p = 2*t", reversible=True, unless=("k",))]
    rules += [Handbook("s = t/4", reversible=True), Assume("k = 1", why="None is given.")]
    assert run(Topic("t", "T", numbers("tkmps"), rules), "k", p=4, s=1)[0]["k"].value.exact == 2


def test_a_loop_that_a_zero_leaves_with_no_value_is_not_searched(monkeypatch):
    monkeypatch.delattr(LoopSolver, "_search")
    rules = [Relation("r = v/x"), Relation("a = (x + sin(x))*r + a*r/(r + v)"), Assume("x = 3"), Relation("y = x")]
    topic = Topic("t", "T", [*numbers("axy"), *numbers("rv", at_least=0)], rules)
    assert run(topic, "y", a=2, v=0)[0]["x"].value.exact == 3


def test_what_is_asked_keeps_its_own_formula_against_a_route_that_rests_on_a_rule_of_thumb():
    rules = [Relation("s = k*F/x"), Handbook("x = d/4"), Assume("s = y")]
    assert run(Topic("t", "T", numbers("dskFxy"), rules), "x", d=8, k=2, F=30, y=10)[0]["x"].value.exact == 2


def test_what_is_asked_keeps_its_own_formula_against_a_route_that_assumes_no_margin():
    rules = [Relation("n = S/x"), Handbook("x = d/4"), Assume("n = 1")]
    topic = Topic("t", "T", [*numbers("dSx"), *numbers("n", limit="min")], rules)
    assert run(topic, "x", d=8, S=300)[0]["x"].value.exact == 2
