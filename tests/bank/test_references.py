"""Finding questions by an id or a loose reference."""

import pytest

import solver
from solver import InputError


@pytest.mark.parametrize(
    ("reference", "labels"),
    [
        ("VTU 18ME62 Q1", ["1a", "1b", "1c"]),
        ("vtu 18me62 q1(c)", ["1c"]),
        ("18ME62 2023 question 2 a", ["2a"]),
        ("vtu-18me62-2023/2a", ["2a"]),
    ],
)
def test_loose_references(reference, labels):
    assert [solution.id for solution in solver.solve(reference)] == [f"vtu-18me62-2023/{label}" for label in labels]


@pytest.mark.parametrize("reference", ["VTU 18ME62 Q99", "no such thing", "missing.yaml", "", "vtu-18me62-2023/../x"])
def test_a_reference_to_nothing_is_an_error(reference):
    with pytest.raises(InputError):
        solver.solve(reference)
