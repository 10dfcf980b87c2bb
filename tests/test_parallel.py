import os
import warnings

import pytest

from solver.errors import InputError, StepmarkWarning
from solver.parallel import run_all


def halve(number):
    if number == 3:
        raise InputError("three is odd")
    if number == 5:
        raise KeyError(number)
    if number == 7:
        os._exit(1)
    warnings.warn("halved", StepmarkWarning, stacklevel=1)
    return number // 2


@pytest.mark.parametrize("workers", [1, 2])
def test_a_failure_stops_nothing_and_a_warning_is_given_once(workers):
    with pytest.warns(StepmarkWarning) as caught:
        outcomes = run_all(halve, [2, 3, 4, 5, 6], workers=workers)
    assert [outcome.value for outcome in outcomes] == [1, None, 2, None, 3]
    assert outcomes[1].error.cause == "three is odd"
    assert "KeyError" in outcomes[3].error.cause
    assert [str(each.message) for each in caught] == ["halved"]


@pytest.mark.filterwarnings("ignore:halved")
def test_a_worker_that_dies_costs_only_its_own_item():
    outcomes = run_all(halve, [2, 7, *range(8, 24, 2)], workers=2)
    assert [outcome.value for outcome in outcomes] == [1, None, *range(4, 12)]
    assert "died" in outcomes[1].error.cause


def test_no_items():
    assert run_all(halve, []) == []
