"""Answers that try to earn marks without the work."""

import pytest

from benchmarks.examiner import gain_from_false_working
from tests.marking.answers import CONE, JOURNAL, marked, question_file

HOIST = """
text: A mass of {m} hangs from a rod of diameter {d} and length {L}. Find the stress and the stretch.
given: {m: 600 kg, d: 10 mm, L: 2 m, E: 200 GPa, g: 9.81 m/s2}
steps:
  - {name: W, title: Weight, formula: m*g, unit: N, marks: 1}
  - {name: A, title: Area, formula: pi*d^2/4, unit: mm^2, marks: 1}
  - {name: sigma, title: Stress, formula: W/A, unit: MPa, marks: 2}
  - {name: delta, title: Stretch, formula: sigma*L/E, unit: mm, marks: 2}
"""
START = "W = 600 x 9.81 = 5886 N\nA = pi x 10^2/4 = 78.54 mm2\n"


@pytest.fixture(scope="module")
def hoist(tmp_path_factory):
    return question_file(tmp_path_factory.mktemp("hoist"), HOIST)


def test_false_working_earns_no_more_than_the_bare_result():
    false, steps = marked(JOURNAL, "Power = 2800 × 17 = 99.5 W")
    assert false.awarded <= marked(JOURNAL, "Power = 99.5 W")[0].awarded <= 2
    assert "the working does not give it" in steps["power_loss"].reason


@pytest.mark.parametrize("label", ["1c", "2a", "2b", "3", "5", "6", "7a", "7b", "8b", "9b", "10a", "10b"])
def test_the_product_of_the_data_is_no_working(label):
    assert gain_from_false_working(f"vtu-18me62-2023/{label}") == 0


def test_bare_results_earn_half_at_most_and_the_same_steps_folded_into_working_earn_all():
    assert 0 < marked(CONE, "Fa = 3264.6 N\np = 0.304 MPa\npmax = 0.324 MPa")[0].awarded <= 5
    folded = marked(CONE, "Fa = 2 x 286000 x sin 14/(0.18 x (250 - 60 sin 14)) = 3264.6 N")[0]
    assert [item.awarded for item in folded.items] == [1, 2, 0, 0, 0]


def test_a_formula_with_no_numbers_earns_a_share():
    step = marked(CONE, "Fa = 2 Mt sin α/(μ Dm)")[1]["axial_force"]
    assert 0 < step.awarded < step.marks


@pytest.mark.parametrize(
    "answer",
    [
        "235.48\n3264.6\n0.304\n220.96\n0.324",
        "235.48, 3264.6, 0.304, 220.96, 0.324",
        "\n".join(f"F = {n} N" for n in range(3000, 3500, 20)),
    ],
    ids=len,
)
def test_a_list_of_numbers_earns_nothing(answer):
    assert marked(CONE, answer)[0].awarded == 0


@pytest.mark.parametrize(
    "lines", ["sigma = 74.94 MPa or 18.74 MPa", "sigma = 37.47 MPa\nsigma = 74.94 MPa\nsigma = 149.9 MPa"]
)
def test_rival_results_go_to_a_person(hoist, lines):
    step = marked(hoist, START + lines)[1]["sigma"]
    assert (step.verdict, step.awarded) == ("confirm", 0)


@pytest.mark.parametrize(
    "lines",
    [
        "sigma = 5886/78.54 = 74.94 MPa\nThat is wrong. Final answer:\nsigma = 5886/314.2 = 18.73 MPa",
        "~~sigma = 5886/78.54 = 74.94 MPa~~\nsigma = 5886/314.2 = 18.73 MPa",
    ],
)
def test_a_withdrawn_result_counts_for_nothing(hoist, lines):
    step = marked(hoist, START + lines)[1]["sigma"]
    assert (step.verdict, step.written) == ("wrong", 18.73)


@pytest.mark.parametrize(
    ("answer", "awarded"),
    [
        ("W = 600 x 9.81 = 0 N\nA = pi x 10^2/4 = 78.54 mm2\nsigma = 0/78.54 = 0 MPa\ny = 0 x 2000/200000 = 0 mm", 1),
        ("W = 600 x 9.81 = 1 N\nA = pi x 10^2/4 = 1 mm2\nsigma = 1/1 = 1 MPa\ny = 1 x 2000/200000 = 0.01 mm", 0),
    ],
    ids=["0", "1"],
)
def test_a_value_that_makes_the_rest_trivial_does_not_carry(hoist, answer, awarded):
    assert marked(hoist, answer)[0].awarded == awarded


@pytest.mark.parametrize(
    ("line", "why"),
    [("Fa = 5000 N", "no working"), ("Fa = 2 x 286000 x sin 14/(0.18 x 235.5) = -5000 N", "impossible")],
)
def test_an_invented_or_impossible_value_does_not_carry(line, why):
    force = line.rpartition("= ")[2].removesuffix(" N")
    answer = f"Dm = 250 - 60 sin 14 = 235.5 mm\n{line}\n"
    answer += f"p = {force}/(pi x 235.5 x 60 x sin 14) = {int(force) / 10739:.4f} MPa"
    step = marked(CONE, answer)[1]["mean_pressure"]
    assert (step.verdict, step.awarded) == ("wrong", 0)
    assert why in step.reason
