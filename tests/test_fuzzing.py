"""Any formula, value, file or answer is either read or refused with a fix. Set STEPMARK_FUZZ=5000 for a long run."""

import json
import math
import os
from contextlib import contextmanager
from functools import cache

from hypothesis import example, given, settings
from hypothesis import strategies as st

import solver
from solver import InputError
from solver.cli.solution_text import solution_text
from solver.documents.content.composer import Composer
from solver.documents.typesetting.latex import LATEX
from solver.maths.units import read_amount
from tests.support import ROOT, solve_text

fuzzed = settings(max_examples=int(os.environ.get("STEPMARK_FUZZ", "100")))

NUMBERS = ["0", "1", "2", "0.5", "3.7", "90", "1e-9", "1e30", "1e-200", "1e300"]
FUNCTIONS = ["sin", "tan", "asin", "acos", "sqrt", "cbrt", "exp", "ln", "log10", "abs", "floor", "ceil", "cosh"]
UNITS = ["", "mm", "m^2", "N", "MPa", "rpm", "deg", "rad", "degC", "K", "%", "kg/m^3", "um^9", "GPa^5", "1/s"]
VALUE_PIECES = [*NUMBERS, *UNITS, *" .,:/*^()-×·°½²⁻√'\"e", "10", " to ", "sq", "per", "million", "dB", "π", "_", "０"]
ANSWER_PIECES = [
    *NUMBERS,
    *UNITS[1:],
    *FUNCTIONS,
    *" =====≈()[]{}^_/*x-+.,:;<>|°√π∫½²₁%$\n\n",
    *["500", "5.3", "1.2525", "31.8", "1,200", "x 10^", "e999", "9" * 400, "K", "d", "D", "i", "say", "Q1c", "max"],
    *[r"\frac", r"\sqrt", r"\cancel", "~~", "<sup>", "k*y", "U", "dy", "(a)"],
]


def formulas(*names):
    leaves = st.sampled_from([*names, *names, *NUMBERS, "pi", "2[mm]", "30°"])
    return st.recursive(
        leaves,
        lambda inner: st.one_of(
            st.builds("({}{}{})".format, inner, st.sampled_from("+-**//^"), inner),
            st.builds("{}({})".format, st.sampled_from([*FUNCTIONS, "-"]), inner),
            st.builds("{}({}, {})".format, st.sampled_from(["min", "max"]), inner, inner),
        ),
        max_leaves=6,
    )


amounts = st.builds(
    "{}{} {}".format, st.sampled_from(["", "", "-"]), st.sampled_from(NUMBERS[:-2]), st.sampled_from(UNITS)
)


@contextmanager
def read_or_refused():
    try:
        yield
    except InputError as error:
        assert error.cause
        assert error.fix


def assert_it_prints(solution):
    json.dumps(solver.to_json([solution]), allow_nan=False)
    assert list(solution_text(solution))
    assert list(Composer(LATEX, sketches=False).solution(solution, "q"))


@fuzzed
@given(st.lists(st.sampled_from(VALUE_PIECES), max_size=7).map("".join), st.sampled_from(NUMBERS))
def test_any_value(text, start):
    for written in (text, f"{start} {text}"):
        with read_or_refused():
            amount = read_amount(written)
            assert math.isfinite(amount.value * amount.unit.scale)


@fuzzed
@given(formulas("a", "b") | st.builds("{} = {}".format, formulas("a", "y"), formulas("b", "y")), amounts, amounts)
def test_any_formula(formula, a, b):
    with read_or_refused():
        assert_it_prints(solve_text(f"given: {{a: {a}, b: {b}}}\nsteps: [{{name: y, formula: '{formula}'}}]"))


@settings(max_examples=fuzzed.max_examples // 5)
@given(formulas("a", "b"), formulas("a", "y"))
@example("a", "min(a, sqrt(-1))")
@example("a", "floor(exp(exp(exp(9))))")
def test_any_derivation(premise, line):
    with read_or_refused():
        assert_it_prints(solve_text(f"derive: [{{premise: 'y = {premise}'}}, {{line: 'b = {line}'}}]"))


@settings(max_examples=fuzzed.max_examples // 2)
@given(st.sampled_from(sorted((ROOT / "question_bank").glob("*/[!p]*.yaml"))), st.data())
def test_any_damage_to_a_file(file, data):
    lines = file.read_text(encoding="utf-8").splitlines()
    at = data.draw(st.integers(0, len(lines) - 1))
    value = data.draw(amounts | st.sampled_from(["", "[]", "{}", "[[1]]", "{a: {b: 1}}", "[{a: 1}]", "“a”", "*a", "²"]))
    lines[at] = f"{lines[at].partition(':')[0]}: {value}"
    with read_or_refused():
        assert_it_prints(solve_text("\n".join(lines)))


@cache
def checker(reference):
    return solver.Checker(reference)


@fuzzed
@given(
    st.sampled_from(["vtu-18me62-2023/1c", "vtu-18me62-2023/7a", "examples/belt-maximum-power"]),
    st.lists(
        st.lists(st.sampled_from(ANSWER_PIECES), max_size=20).map("".join)
        | st.builds("{} = {} = {}".format, st.sampled_from("KdDiyv"), formulas("500", "6", "T"), amounts),
        max_size=5,
    ),
)
@example("vtu-18me62-2023/1c", ["9" * 400, "K = 500 = 0", "K = 500 = 0"])
def test_any_answer(reference, lines):
    with read_or_refused():
        report = checker(reference).check_text("\n".join(lines))
        assert 0 <= report.awarded <= report.marks
        json.dumps(solver.to_json(report), allow_nan=False)
