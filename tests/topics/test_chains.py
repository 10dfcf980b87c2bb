"""Choosing and checking a roller chain."""

import pytest

from solver import InputError
from tests.support import solve_text

DRIVE = "topic: roller-chain\ngiven: {power: 40 kW, speed: 2000 rpm, ratio: 2, strands: 1}\nfind: design"


def test_too_much_power_at_speed_asks_for_more_strands():
    with pytest.raises(InputError, match="no design exists") as caught:
        solve_text(DRIVE)
    assert "strands" in caught.value.fix
    assert not solve_text(DRIVE, strands="5").failed_checks


def test_sprockets_that_would_touch_are_refused():
    with pytest.raises(InputError, match="must not touch"):
        solve_text(DRIVE, power="2 kW", centre_distance="90 mm")


@pytest.mark.parametrize(("power", "fails"), [("2 kW", False), ("10 kW", True)])
def test_a_named_chain_is_checked_against_its_rating(power, fails):
    assert bool(solve_text(DRIVE, chain="08A", power=power).failed_checks) == fails


def test_a_rating_needs_the_chain_that_it_belongs_to():
    with pytest.raises(InputError, match="not the chain that it belongs to"):
        solve_text(DRIVE, rating="50 kW")


@pytest.mark.parametrize("driven", ["driven_teeth: 19", "driven_speed: 600 rpm", "ratio: 0.5"])
def test_a_drive_that_raises_the_speed_is_rated_on_its_driven_sprocket(driven):
    given = f"chain: 12A, driver_teeth: 38, driver_speed: 300 rpm, {driven}"
    solution = solve_text(f"topic: roller-chain\ngiven: {{{given}}}\nfind: capacity")
    plates = 0.004 * 19**1.08 * 600**0.9 * 0.75 ** (3 - 0.07 * 0.75) * 0.7457
    assert solution.value("capacity", "kW") == pytest.approx(plates, rel=1e-3)
