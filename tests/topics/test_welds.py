"""What welds do that a table of expected values cannot show."""

import cmath
import math

import pytest

from solver import InputError
from tests.support import solve_text


def test_a_chosen_weld_that_is_too_small_fails():
    given = "diameter: 50 mm, torque: 1500 N*m, shear_stress: 56 MPa"
    assert solve_text(f"topic: circular-weld\ngiven: {{{given}}}\nchoose: {{leg: 6 mm}}\nfind: design").failed_checks


@pytest.mark.parametrize(
    "topic, given, cause",
    [
        ("fillet-weld", "load: 9 kN, leg: 10 mm, transverse_length: 90 mm, shear_stress: 60 MPa", "no parallel weld"),
        (
            "circular-weld",
            "diameter: 50 mm, torque: 900 N*m, moment: 600 N*m, shear_stress: 60 MPa",
            "loading: torsion or combined",
        ),
        (
            "unsymmetrical-weld",
            "welds: sides-and-end, width: 100 mm, centroid: 28 mm, load: 50 kN, load_per_length: 400 N/mm",
            "too long to be balanced",
        ),
    ],
)
def test_a_weld_that_cannot_be_made_is_refused(topic, given, cause):
    with pytest.raises(InputError, match=cause):
        solve_text(f"topic: {topic}\ngiven: {{{given}}}\nfind: design")


WELD_RUNS = {
    "line": [(0, 1j)],
    "two-vertical": [(0, 1j), (1, 1 + 1j)],
    "two-horizontal": [(0, 1), (1j, 1 + 1j)],
    "channel": [(1, 0), (0, 1j), (1j, 1 + 1j)],
    "channel-reversed": [(0, 1), (1, 1 + 1j), (1 + 1j, 1j)],
    "angle": [(0, 1j), (1j, 1 + 1j)],
    "angle-reversed": [(1j, 1 + 1j), (1 + 1j, 1)],
    "u": [(0, 1j), (1j, 1 + 1j), (1 + 1j, 1)],
    "box": [(0, 1), (1, 1 + 1j), (1 + 1j, 1j), (1j, 0)],
}


@pytest.mark.parametrize("pattern", WELD_RUNS)
@pytest.mark.parametrize("loading, angle", [("torsion", 55), ("torsion", -40), ("bending", 70)])
def test_welds_under_an_inclined_load_agree_with_a_sum_along_them(pattern, loading, angle):
    runs = [[complex(60 * end.real, 90 * end.imag) for end in run] for run in WELD_RUNS[pattern]]
    bits = [(a + (b - a) * (k + 0.5) / 200, abs(b - a) / 200) for a, b in runs for k in range(200)]
    length = sum(size for _, size in bits)
    centroid = sum(at * size for at, size in bits) / length
    ends = [end - centroid for run in runs for end in run]
    load = cmath.rect(9000, math.radians(angle - 90))
    anticlockwise = (complex(120, 20).conjugate() * load).imag
    if loading == "torsion":
        polar = sum(abs(at - centroid) ** 2 * size for at, size in bits)
        greatest = max(abs(load / length + 1j * end * anticlockwise / polar) for end in ends)
    else:
        inertia = sum((at - centroid).imag ** 2 * size for at, size in bits)
        normal = max(abs(load.real / length - anticlockwise * end.imag / inertia) for end in ends)
        greatest = math.hypot(normal / 2, load.imag / length)
    given = f"pattern: {pattern}, loading: {loading}, load_angle: {angle} deg, load: 9 kN, width: 60 mm, depth: 90 mm"
    given += ", eccentricity: 120 mm, load_height: 20 mm"
    solution = solve_text(f"topic: eccentric-weld\ngiven: {{{given}}}\nfind: load_per_length")
    assert solution.value("load_per_length", "N/mm") == pytest.approx(greatest, rel=1e-3)


def test_an_inclined_load_may_be_placed_by_its_overhang_beyond_a_circle():
    given = "pattern: circle, diameter: 100 mm, load: 9 kN, load_angle: 30 deg, overhang: 150 mm"
    solution = solve_text(f"topic: eccentric-weld\ngiven: {{{given}}}\nfind: load_per_length")
    moment = 9000 * 200 * math.cos(math.radians(30))
    expected = 9000 / (math.pi * 100) + moment * 50 / (math.pi * 100**3 / 4)
    assert solution.value("load_per_length", "N/mm") == pytest.approx(expected)
