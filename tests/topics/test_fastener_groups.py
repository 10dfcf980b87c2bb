"""What groups of bolts and rivets do that a table of expected values cannot show."""

import cmath
import math

import pytest

from solver import InputError
from tests.support import solve_text


def group(layout, given, find="forces"):
    return solve_text(f"topic: rivet-group\nlayout: [{layout}]\ngiven: {{{given}}}\nfind: [{find}]")


@pytest.mark.parametrize("picture", ["xx/xx/xx", "x../x../xxx", "..x/..x/xxx", "x...x/..x..", "xxx/.x./.x.", "xxx..x/"])
@pytest.mark.parametrize("angle", [None, 40, -70, 150])
@pytest.mark.parametrize("arm", [5, 400])
def test_no_fastener_carries_more_than_the_greatest_force(picture, angle, arm):
    rows = picture.split("/")
    places = [complex(70 * x, -45 * y) for y, row in enumerate(rows) for x, mark in enumerate(row) if mark == "x"]
    places = [at - sum(places) / len(places) for at in places]
    direct = cmath.rect(9000 / len(places), math.radians((angle or 0) - 90))
    expected = max(abs(direct - 1j * at * 9000 * arm / sum(abs(each) ** 2 for each in places)) for at in places)
    given = f"load: 9 kN, eccentricity: {arm} mm, column_spacing: 70 mm, row_spacing: 45 mm"
    solution = group(picture, f"{given}, load_angle: {angle} deg" if angle else given)
    assert solution.value("max_force", "N") == pytest.approx(expected, rel=1e-4)


@pytest.mark.parametrize(
    "layout, cause",
    [
        ("a heap of 4", "does not describe a group"),
        ("1 row of 1", "2 to 24 fasteners"),
        ("900 rows of 900", "2 to 24 fasteners"),
        (". . / . .", "2 to 24 fasteners"),
        ("x x, x .", "one line"),
        ("x x, x x x", "one line|does not describe"),
    ],
)
def test_a_layout_that_is_no_group_is_refused(layout, cause):
    with pytest.raises(InputError, match=cause):
        group(layout, "load: 9 kN, eccentricity: 90 mm, spacing: 70 mm")


def test_a_load_on_the_wrong_side_of_a_group_is_refused():
    points = "x_1: 0 mm, y_1: 0 mm, x_2: 100 mm, y_2: 0 mm"
    with pytest.raises(InputError, match=r"mirror|eccentricity"):
        group("2 points", f"{points}, load: 9 kN, load_x: -200 mm")


@pytest.mark.parametrize("thickness, diameter", [(5, 45), (20, 16)])
def test_bolts_are_of_a_standard_size_that_neither_shears_nor_crushes(thickness, diameter):
    # The worst bolt carries 10 988 N. Shear needs a core of 12.5 mm, which is M16, and crushing needs 220 mm/t.
    given = "load: 9 kN, eccentricity: 350 mm, spacing: 120 mm, shear_stress: 90 MPa, crushing_stress: 50 MPa"
    given += f", plate_thickness: {thickness} mm"
    solution = solve_text(f"topic: bolt-group\nlayout: [2 rows of 2]\ngiven: {{{given}}}\nfind: design")
    assert solution.value("diameter", "mm") == pytest.approx(diameter) and not solution.failed_checks
