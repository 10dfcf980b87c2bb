"""What a brake's numbers alone cannot show."""

import math

import pytest

from solver import InputError
from solver.sketches import draft
from tests.support import solve_text, words

BLOCK = """
topic: block-brake
given: {torque: 200 N*m, drum_radius: 200 mm, friction: 0.4, pivot_to_shoe: 100 mm, lever_length: 500 mm, offset: 50 mm}
find: [effort]
"""
BAND = """
topic: band-brake
given: {torque: 1000 N*m, drum_diameter: 500 mm, wrap: 240 deg, friction: 0.3, stress: 70 MPa}
find: design
"""


def test_a_block_brake_locks_itself_one_way_round_only():
    assert "self-locking" in words(solve_text(BLOCK, offset="300 mm", rotation="anticlockwise"))
    assert "self-locking" not in words(solve_text(BLOCK, offset="300 mm", rotation="clockwise"))


@pytest.mark.parametrize("pivot", ["above", "below"])
@pytest.mark.parametrize("rotation", ["clockwise", "anticlockwise", "self-energising", "de-energising"])
def test_the_block_brakes_free_body_carries_the_equation_that_is_worked(pivot, rotation):
    solution = solve_text(BLOCK, pivot=pivot, rotation=rotation)
    (caption,) = (label.text for label in draft(solution.figures[0]).placed if "wise:" in label.text)
    assert solution.value("effort", "N") == pytest.approx(400 if "−" in caption else 600)
    assert ("−" in caption) == (caption.startswith("Clockwise") == (pivot == "below"))


def test_a_band_that_is_chosen_too_narrow_fails():
    assert not solve_text(BAND).failed_checks
    assert solve_text(BAND, width="20 mm", thickness="2 mm").failed_checks


def test_a_differential_band_brake_locks_itself_beyond_the_self_locking_arm():
    question = BAND.replace("band-brake", "differential-band-brake").replace(
        "stress: 70 MPa", "stress: 70 MPa, band_arm: 100 mm, other_arm: 25 mm, lever_length: 500 mm"
    )
    assert "self-locking" not in words(solve_text(question))
    assert "self-locking" in words(solve_text(question, other_arm="30 mm"))


def test_a_pair_of_shoes_is_refused_if_the_leading_one_locks():
    with pytest.raises(InputError, match="must not lock itself"):
        solve_text(
            "topic: internal-shoe-brake\nfind: [torque]\n"
            "given: {r: 150 mm, a: 40 mm, l: 150 mm, w: 40 mm, end_angle: 120 deg, mu: 0.5, pressure: 1 MPa}"
        )


@pytest.mark.parametrize(
    ("shoe", "factor"),
    [
        ({}, 1),
        ({"shoe_angle": "40 deg"}, 1),
        ({"shoe_angle": "90 deg", "shoe": "short"}, 1),
        ({"shoe_angle": "90 deg"}, 4 * math.sin(math.pi / 4) / (math.pi / 2 + 1)),
    ],
)
def test_a_long_block_locks_itself_at_a_lower_friction(shoe, factor):
    solution = solve_text(BLOCK.replace("effort", "self_locking_friction"), offset="250 mm", **shoe)
    assert solution.value("self_locking_friction") == pytest.approx(100 / 250 / factor)
