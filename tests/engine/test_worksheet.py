"""Design procedures: trials, checks and enlarging a size."""

import math

import pytest

from solver import InputError
from solver.engine import Multiples, Relation, Topic
from tests.engine.small_topics import numbers, run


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
