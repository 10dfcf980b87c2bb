"""Why a wire rope cannot be found, or fails."""

import pytest

from solver import InputError
from tests.support import solve_text

HOIST = """
topic: wire-rope
given: {load: 12 kN, depth: 900 m, construction: 6x37, sheave_diameter: 800 mm, acceleration: 2.5 m/s^2,
        ultimate_strength: 1800 MPa, factor_of_safety: 3}
find: design
"""


def test_a_small_sheave_leaves_no_rope_and_is_blamed():
    with pytest.raises(InputError, match=r"no design exists.*best is 1\.9.*12 mm.*so small a sheave"):
        solve_text(HOIST, sheave_diameter="80 mm")


def test_a_rope_too_long_to_carry_itself_is_blamed_on_its_weight():
    with pytest.raises(InputError, match=r"no design exists.*its own weight"):
        solve_text(HOIST, depth="5800 m")


def test_a_chosen_rope_that_is_too_thin_fails_its_check():
    assert solve_text(HOIST + "choose: {rope_diameter: 8 mm}").failed_checks
