import math
import re

import pytest
from hypothesis import assume, given
from hypothesis import strategies as st

from solver import InputError
from solver.documents.typesetting.latex import LATEX
from solver.maths.algebra import solve_for, tidy
from solver.maths.dimensions import check_dimensions
from solver.maths.evaluation import NoValueError, evaluate
from solver.maths.notations import TEXT, as_python
from solver.maths.parser import parse, parse_comparison
from solver.maths.roots import find_roots, scan_points
from solver.maths.substitution import working
from solver.maths.tree import Call, Neg, Op, Sym, number
from solver.maths.units import parse_unit
from tests.support import CALCULATOR

trees = st.recursive(
    st.sampled_from([Sym("a"), Sym("b"), Sym("c"), number(2), number(0.5), number(3e7)]),
    lambda inner: st.one_of(
        st.builds(Op, st.sampled_from("+-*/"), inner, inner),
        st.builds(Op, st.just("^"), inner, st.sampled_from([number(2), number(3), Neg(number(1))])),
        st.builds(Neg, inner),
        st.builds(lambda node: Call("abs", (node,)), inner),
    ),
    max_leaves=8,
)
values = st.fixed_dictionaries({name: st.sampled_from([-6.0, -0.25, 1.2e-5, -3.1e-7, 7.0, 4.4e8]) for name in "abc"})


def value_of(tree, numbers):
    """What the tree should give. Trees with no value, or one lost to cancellation, are passed over."""
    try:
        value = evaluate(tree, numbers)
        nudged = evaluate(tree, {name: each * (1 + 1e-12 * ord(name)) for name, each in numbers.items()})
    except NoValueError:
        value = nudged = 0
    assume(value and math.isclose(value, nudged, rel_tol=1e-8))
    return pytest.approx(value, rel=1e-6, abs=0)


@given(trees, values)
def test_the_python_line_gives_the_value(tree, numbers):
    assert value_of(tree, numbers) == eval(as_python(tree, numbers), CALCULATOR)


@given(trees, values)
def test_the_printed_line_read_back_gives_the_value(tree, numbers):
    printed = TEXT.formula(tree, numbers)
    assume("|" not in printed)
    assert value_of(tree, numbers) == evaluate(parse(printed), {})


@given(trees, values)
def test_the_latex_line_read_back_gives_the_value(tree, numbers):
    printed = LATEX.formula(tree, numbers).replace(r"\left|", "abs(").replace(r"\right|", ")")
    printed = re.sub(r"\\left|\\right", "", printed).replace(r"\times", "*")
    while "{" in printed:
        printed = re.sub(
            r"\\frac\{([^{}]*)\}\{([^{}]*)\}", r"((\1)/(\2))", re.sub(r"\^\{([^{}]*)\}", r"^(\1)", printed)
        )
    assert value_of(tree, numbers) == evaluate(parse(printed), {})


@given(trees, st.fixed_dictionaries({name: st.sampled_from([-6.0, -0.3, 1.7, 11.0]) for name in "abc"}))
def test_tidying_keeps_the_value(tree, numbers):
    assert value_of(tree, numbers) == evaluate(tidy(tree), numbers)


@given(st.text("abe1.2+-*/^(), []°=πm", max_size=25))
def test_any_text_parses_or_is_refused(text):
    try:
        assert TEXT.formula(parse(text))
    except InputError as error:
        assert error.fix


@pytest.mark.parametrize(
    ("formula", "numbers", "printed"),
    [
        ("a + b*c", {"a": 5, "b": -2, "c": 3}, "5 + (−2 × 3)"),
        ("a - b", {"a": 5, "b": -6}, "5 − (−6)"),
        ("a^2", {"a": -3}, "(−3)²"),
        ("a/b", {"a": 1, "b": 1.2e-5}, "1/(1.2 × 10⁻⁵)"),
        ("a - (b - c)", None, "a − (b − c)"),
        ("E*I*N*gamma*lambda", None, "E I N γ λ"),
    ],
)
def test_brackets_stand_where_they_are_needed(formula, numbers, printed):
    assert TEXT.formula(parse(formula), numbers) == printed


@pytest.mark.parametrize(
    ("formula", "units", "result", "line"),
    [
        ("pi*d*n", {"d": "mm", "n": "rpm"}, "m/s", "pi*7*7/60000"),
        ("a + b", {"a": "m", "b": "mm"}, "mm", "7*1000 + 7"),
        ("cbrt(16*T/(pi*tau))", {"T": "N*m", "tau": "MPa"}, "mm", "cbrt(16*7*1000/(pi*7))"),
        ("F*sin(alpha)", {"F": "N", "alpha": "deg"}, "N", "7*sin(radians(7))"),
        ("atan(a/b)", {"a": "mm", "b": "mm"}, "deg", "degrees(atan(7/7))"),
        ("F*(a - 160°)/(b - 160°)", {"F": "N", "a": "deg", "b": "deg"}, "N", "7*(7 - 160)/(7 - 160)"),
        ("a/b", {"a": "deg", "b": "rad"}, "", "radians(7)/7"),
    ],
)
def test_unit_factors_are_written_out(formula, units, result, line):
    tree = working(parse(formula), {name: parse_unit(unit) for name, unit in units.items()}, parse_unit(result))
    assert as_python(tree, dict.fromkeys(units, 7)) == line


@pytest.mark.parametrize(
    ("equation", "unknown", "printed"),
    [
        ("tau = 8*F*C*K/(pi*d^2)", "d", "√(8 F C K/(π τ))"),
        ("F = T - T/R", "T", "F/(1 − 1/R)"),
        ("R = exp(mu*theta)", "mu", "(ln R)/θ"),
    ],
)
def test_a_rearrangement_reads_like_a_textbook(equation, unknown, printed):
    assert TEXT.formula(solve_for(parse_comparison(equation), unknown)) == printed


@pytest.mark.parametrize(
    "text", ["__import__('os')", "a.b", "2 x", "(a", "log(2)", "f(x)", "1e999", "(" * 99 + "1" + ")" * 99]
)
def test_what_is_not_a_formula_is_refused(text):
    with pytest.raises(InputError, match="cannot read the formula"):
        parse(text)


@pytest.mark.parametrize("equation", ["a = a + F", "a = a*sin(a)", "a = a^F", "Q = F*a*t/t0", "t = t - t0"])
def test_dimensions_that_disagree_are_refused(equation):
    units = {"a": "mm", "F": "N", "t": "degC", "t0": "degC", "Q": "J"}
    with pytest.raises(InputError):
        check_dimensions(parse_comparison(equation), {name: parse_unit(unit) for name, unit in units.items()})


def test_close_roots_are_both_found_and_a_pole_is_not():
    roots = find_roots(lambda x: evaluate(parse("(x - 3)*(x - 3.01)/(x - 7.3)"), {"x": x}), scan_points(0, math.inf, 1))
    assert roots == pytest.approx([3, 3.01])


def test_a_root_on_the_edge_of_a_table_is_found_though_no_sign_changes():
    def imbalance(x):
        if x > 5:
            raise NoValueError("lies outside the table")
        return (x - 2) * (x - 5)

    assert find_roots(imbalance, [1.1, 3.3, 4.4, 6.7]) == pytest.approx([2, 5])
