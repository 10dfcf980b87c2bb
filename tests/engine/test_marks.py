"""Sharing out marks."""

from hypothesis import given
from hypothesis import strategies as st

from solver.engine.marks import with_marks
from solver.trace.solution import Section
from solver.trace.steps import Remark


@given(st.lists(st.sampled_from([0, 0.25, 1, 2]), min_size=1, max_size=40), st.integers(0, 60))
def test_marks_are_halves_that_sum_exactly(weights, halves):
    steps = tuple(Remark(name=str(index), weight=weight) for index, weight in enumerate(weights))
    (section,) = with_marks([Section("", steps)], halves / 2, {})
    assert sum(step.marks for step in section.steps) == halves / 2
    for step in section.steps:
        assert step.marks * 2 % 1 == 0
        assert not any(weights) or abs(step.marks - halves / 2 * step.weight / sum(weights)) < 0.5
