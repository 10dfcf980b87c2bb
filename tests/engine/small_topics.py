"""Making a small topic of pure numbers, and working a problem in it."""

from functools import partial

from solver.engine import Quantity
from solver.engine.precision import with_enough_figures
from solver.engine.problem import Problem
from solver.engine.solving import work
from solver.maths.units import read_amount


def numbers(names, **details):
    return [Quantity(name, name, "", f"Number {name}", **details) for name in names]


def run(topic, find, choose=None, **stated):
    def read(values):
        return {name: value if isinstance(value, tuple) else read_amount(str(value)) for name, value in values.items()}

    working = with_enough_figures(partial(work, Problem(topic, read(stated), read(choose or {}), find.split())))
    return {step.name: step for step in working.steps}, working
