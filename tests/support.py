"""Helpers that several test files share."""

import math
import time
from functools import cache
from pathlib import Path

from solver.bank.question import read_question
from solver.bank.references import find_questions, whole_bank
from solver.bank.solving import solve_question
from solver.bank.yaml_file import parse_yaml, read_yaml
from solver.maths.numbers import rounded
from solver.trace.as_json import solutions_as_json
from solver.trace.steps import Calculation

ROOT = Path(__file__).parent.parent
CALCULATOR = {**vars(math), "__builtins__": {"abs": abs, "min": min, "max": max}}


def solve_text(text, **values):
    """The solution to a question written in a test. It is worth 10 marks unless it says otherwise."""
    if "\nmarks:" not in f"\n{text}":
        text += "\nmarks: 10"
    return solve_question(read_question(parse_yaml(text, "q.yaml"), "q"), values)


@cache
def validation_cases():
    """Each worked example by name, as its record in the file and its question."""
    cases = {}
    for file in sorted((ROOT / "tests" / "validation").glob("*.yaml")):
        for item in read_yaml(file).items():
            record = item.record(("name", "bank", "question", "expect", "tolerance", "passes"))
            name = record["bank"].word() or record["name"].word()
            assert name not in cases, f"{name} names two cases"
            found = find_questions([name]) if "bank" in record else [read_question(record["question"], name)]
            cases[name] = record, found[0]
    return cases


@cache
def every_question():
    """The bank and the worked examples, by id."""
    return {q.id: q for q in (*whole_bank(), *(question for _, question in validation_cases().values()))}


@cache
def solution_of(question_id):
    return solve_question(every_question()[question_id])


def assert_prints_what_it_computes(solution):
    records = solutions_as_json([solution])["solutions"][0]["steps"]
    for step, record in zip(solution.steps, records, strict=True):
        if isinstance(step, Calculation) and step.value.exact:
            on_a_calculator = eval(record["substitution"], CALCULATOR)
            assert step.value.printed in [rounded(on_a_calculator, figures) for figures in (5, 6, 7, 9, 12)], record
            assert math.isclose(step.value.printed, step.value.exact, rel_tol=3e-4), record
    assert sum(step.marks for step in solution.steps) == solution.marks
    assert all(step.marks * 2 % 1 == 0 for step in solution.steps)
    assert len({step.name for step in solution.steps}) == len(solution.steps)


def words(solution):
    return " ".join(step.why for step in solution.steps)


def wait_until(condition, seconds=120):
    """For what another process does. The limit only keeps a failure from hanging."""
    deadline = time.monotonic() + seconds
    while not condition():
        assert time.monotonic() < deadline, "it never happened"
        time.sleep(0.05)
